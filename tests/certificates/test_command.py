"""check.py as people run it: its statuses, its messages, and its page."""

import ast
import gzip
import json
import os
import pty
import re
import subprocess
import sys
from typing import Any

import pytest

from support import CHECK, STORED, certificate, dump, parse, true_sequence

TEXT = STORED.read_text()
CLAIM = parse(TEXT)[0]
PROVED = (
    "Proved: the least E* over 4 letters is (5 + sqrt(5))/4. "
    "It is reached by the slope [0;(1)] with the periods 2 and 2.\n"
)


def run(*arguments: str, given: str | bytes = b"") -> tuple[int, str, str]:
    data = given.encode() if isinstance(given, str) else given
    command = [sys.executable, "-I", "-S", str(CHECK), *arguments]
    done = subprocess.run(command, input=data, capture_output=True, timeout=120, check=False)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def with_line(number: int, line: str) -> str:
    lines = TEXT.splitlines()
    lines[number - 1] = line
    return "\n".join(lines) + "\n"


def with_claim(**keys: Any) -> str:
    return with_line(1, json.dumps(CLAIM | keys))


def with_exact(text: str) -> str:
    return with_claim(asymptotic=CLAIM["asymptotic"] | {"exact": text})


def test_the_stored_certificate_passes() -> None:
    assert run(str(STORED)) == (0, PROVED, "")


def test_the_verdict_on_two_periods_claims_no_more() -> None:
    status, verdict, _ = run("-", given=dump(certificate((4, 4))))
    assert status == 0
    assert verdict.startswith("Proved: the least E* with the periods 4 and 4 is 5/4. ")


SAME = {
    "a byte order mark": "\ufeff" + TEXT,
    "Windows line ends": TEXT.replace("\n", "\r\n"),
    "no last line end": TEXT.rstrip(),
    "blank lines": TEXT.replace("]}\n", "]}\n\n") + " \n",
    "spaces": dump(parse(TEXT)),
    "sorted keys": with_line(1, json.dumps(CLAIM, sort_keys=True)),
    "another key": with_claim(note="τ"),
}


@pytest.mark.parametrize("name", SAME)
def test_harmless_changes_are_read(name: str) -> None:
    assert run("-", given=SAME[name]) == (0, PROVED, "")


def test_a_radicand_may_hold_a_square() -> None:
    assert run("-", given=with_exact("(10 + sqrt(20))/8"))[0] == 0


UNKNOWN = "no line of the format"
LONG = true_sequence([], [1], 1, 1) | {"period_b": str(10**30), "letters": 152}
SET_OUT = "".join(json.dumps(line, indent=2) + "\n" for line in parse(TEXT))
BAD: dict[str, tuple[str | bytes, int, int, str]] = {
    "nothing": ("", 2, 1, '"format"'),
    "a later format": (with_claim(format=2), 2, 1, '"format"'),
    "true for 1": (with_claim(format=True), 2, 1, '"format"'),
    "a float for the letters": (with_claim(letters=4.0), 2, 1, '"letters"'),
    "a key twice": (TEXT.replace('"letters":4', '"letters":5,"letters":4'), 2, 1, '"letters"'),
    "two claims": (TEXT.replace("{", '{"asymptotic":{"exact":"2"},', 1), 2, 1, '"asymptotic"'),
    "a value twice": (TEXT.replace('{"exact"', '{"exact":"2","exact"'), 2, 1, '"exact"'),
    "another scope": (with_claim(scope="all"), 2, 1, '"scope"'),
    "a period of 0": (with_claim(period_a="0"), 2, 1, '"period_a"'),
    "other digits": (with_claim(period_a="２"), 2, 1, '"period_a"'),
    "a quotient of 0": (with_claim(slope="[0;0,(1)]"), 2, 1, '"slope"'),
    "a rational slope": (with_claim(slope="[0;1,2]"), 2, 1, '"slope"'),
    "a slope above 1": (with_claim(slope="[1;(1)]"), 2, 1, '"slope"'),
    "brackets left out": (with_exact("5 + sqrt(5)/4"), 2, 1, '"exact"'),
    "a division by 0": (with_exact("1/0"), 2, 1, '"exact"'),
    "a negative radicand": (with_exact("sqrt(-5)"), 2, 1, '"exact"'),
    "too high": (with_exact(f"({5 * 10**30 + 4} + {10**30}*sqrt(5))/{4 * 10**30}"), 1, 1, "below"),
    "too low": (with_exact(f"({5 * 10**30 - 4} + {10**30}*sqrt(5))/{4 * 10**30}"), 1, 1, "above"),
    "a billion letters": (with_claim(letters=10**9), 1, 1, "need 4 letters"),
    "a large prime": (with_claim(period_b=str(2**89 - 1)), 2, 1, "a million letters"),
    "an endless lap": (with_claim(**LONG), 2, 1, "walk is too long"),
    "a vast quotient": (with_claim(slope=f"[0;({10**3000})]"), 1, 1, "above"),
    "5000 digits": (with_line(4, f"[{'9' * 5000}]"), 2, 4, "line is too long"),
    "a vast depth": (with_line(4, f"[{10**12}]"), 2, 4, "leaf is too big"),
    "a negative depth": (with_line(4, "[-1]"), 1, 4, "shorter"),
    "a leaf that skips levels": (with_line(5, "[0,3,0,2]"), 1, 5, "shorter"),
    "deep brackets": (with_line(4, "[" * 3000), 2, 4, "not JSON"),
    "true in a leaf": (with_line(5, "[2,true,1,2,2]"), 2, 5, UNKNOWN),
    "a float in a leaf": (with_line(4, "[2.0]"), 2, 4, UNKNOWN),
    "an empty leaf": (with_line(4, "[]"), 2, 4, UNKNOWN),
    "a fourth rule": (with_line(4, "[2,4]"), 2, 4, "kinds of leaf"),
    "null": (with_line(4, "null"), 2, 4, UNKNOWN),
    "a short lattice": (with_line(3, '{"phase":[2,0]}'), 2, 3, UNKNOWN),
    "a lattice twice": (with_line(3, '{"phase":[1,0,4],"phase":[2,0,2]}'), 2, 3, UNKNOWN),
    "a negative lattice": (with_line(3, '{"phase":[-2,0,-2]}'), 1, 3, "no such lattice"),
    "a lattice of other periods": (with_line(3, '{"phase":[1,0,4]}'), 1, 3, "no such lattice"),
    "negative periods": (with_line(2, '{"periods":[-2,-2]}'), 1, 2, "positive"),
    "vast periods": (with_line(2, f'{{"periods":[1,{10**30}]}}'), 1, 3, "no such lattice"),
    "a vector of 0": (with_line(7, "[1,1,0,0,0]"), 1, 7, "rule 1 needs"),
    "a vector off the lattice": (with_line(7, "[1,1,0,0,1]"), 1, 7, "not in the lattice"),
    "a weak rule": (with_line(7, "[1,2]"), 1, 7, "falls short"),
    "an open range": (with_line(9, "[0]"), 1, 9, "must be a window"),
    "a fork": (
        TEXT.replace("[2,1,1,2,2]\n[1,3,2,2]\n[1,1,0,0,2]", "[2]\n[1,3,2,2]\n[1]", 1),
        1,
        9,
        "two circuits meet",
    ),
    "cut after a line": (TEXT[: TEXT.rindex("[")], 1, 66, "ends without a leaf"),
    "cut within a line": (TEXT[:-3], 2, 67, "not JSON"),
    "null after the end": (TEXT + "null\n", 1, 68, "more than the proof needs"),
    "UTF-16": (TEXT.encode("utf-16"), 2, 1, "iconv -f UTF-16"),
    "UTF-16, high byte first": (("\ufeff" + TEXT).encode("utf-16-be"), 2, 1, "iconv -f UTF-16"),
    "UTF-16 with no mark": (TEXT.encode("utf-16-le"), 2, 1, "iconv -f UTF-16"),
    "gzip": (gzip.compress(TEXT.encode()), 2, 1, "gzip -dc"),
    "gzip with no line end": (gzip.compress(b" " * 5000, 0, mtime=0), 2, 1, "gzip -dc"),
    "set out by jq": (SET_OUT, 2, 1, "jq -c"),
    "set out on Windows": (SET_OUT.replace("\n", "\r\n"), 2, 1, "jq -c"),
    "a stray byte": (with_line(30, "?").encode().replace(b"?", b"\xff"), 2, 30, "UTF-8"),
}


@pytest.mark.parametrize("name", BAD)
def test_bad_input_gets_one_line(name: str) -> None:
    given, expected, line, cause = BAD[name]
    status, verdict, message = run("-", given=given)
    assert (status, verdict) == (expected, ""), message
    assert re.fullmatch(f"line {line}: .*{re.escape(cause)}.*\n", message)


def test_usage_and_files_that_are_not_there() -> None:
    assert run("--help")[0] == 0
    assert run() == run("one", "two") == (2, "", run("--help")[1])
    for name in ("no-such-file.jsonl", str(CHECK.parent)):
        status, verdict, message = run(name)
        assert (status, verdict, message.count("\n")) == (2, "", 1)
        assert name in message


def test_only_a_terminal_sees_progress() -> None:
    padded = TEXT + "\n" * 50_000
    assert run("-", given=padded) == (0, PROVED, "")
    screen, terminal = pty.openpty()
    command = [sys.executable, str(CHECK), "-"]
    subprocess.run(command, input=padded.encode(), stderr=terminal, check=True)
    os.close(terminal)
    assert os.read(screen, 100).startswith(b"line 50,000")
    os.close(screen)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="it needs a device that is full")
@pytest.mark.parametrize("argument", [str(STORED), "--help"])
def test_a_verdict_that_cannot_be_written_is_status_2(argument: str) -> None:
    command = [sys.executable, str(CHECK), argument]
    reader, writer = os.pipe()
    os.close(reader)
    with open("/dev/full", "wb") as full, open(writer, "wb") as closed:
        for output, cause in [(full, "No space left on device"), (closed, "Broken pipe")]:
            done = subprocess.run(command, stdout=output, stderr=subprocess.PIPE, check=False)
            assert done.returncode == 2
            assert done.stderr.decode() == f"cannot write to standard output: {cause}\n"
            assert subprocess.call(command, stdout=output, stderr=output) == 2


def test_the_page_lists_the_whole_checker_in_order() -> None:
    page = CHECK.with_name("certificates.md").read_text(encoding="utf-8")
    listed = " ".join(re.findall(r"\{\{#listing book/src/check\.py (.*?)\}\}", page)).split()
    body = ast.parse(CHECK.read_text(encoding="utf-8")).body
    expected = ["head"]
    for node in body:
        if isinstance(node, ast.ClassDef) and node.name not in listed:
            methods = [part.name for part in node.body if isinstance(part, ast.FunctionDef)]
            expected += [f"{node.name}.{name}" for name in ["head", *methods]]
        elif isinstance(node, ast.FunctionDef | ast.ClassDef):
            expected.append(node.name)
    assert listed == expected
