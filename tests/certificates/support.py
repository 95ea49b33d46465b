"""The checker as a module, and certificates from the program that BALANCED names."""

import importlib.util
import io
import json
import os
import subprocess
import sys
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[2]
CHECK = ROOT / "book/src/check.py"
# The program wrote this for four letters. It must pass for ever, so never write it again.
STORED = Path(__file__).with_name("format-1.jsonl")

# Whatever is left beside check.py is copied to the site.
sys.dont_write_bytecode = True
spec = importlib.util.spec_from_file_location("check", CHECK)
assert spec and spec.loader
checker: Any = importlib.util.module_from_spec(spec)
spec.loader.exec_module(checker)


@cache
def written(*arguments: str) -> str:
    program = os.environ.get("BALANCED", str(ROOT / "target/release/balanced"))
    command = [program, "least", *arguments, "--asymptotic", "--certificate", "-"]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def certificate(subject: int | tuple[int, int]) -> list[Any]:
    """The lines for a number of letters, or for a pair of periods."""
    if isinstance(subject, int):
        return parse(written(str(subject)))
    return parse(written("--period-a", str(subject[0]), "--period-b", str(subject[1])))


def parse(text: str) -> list[Any]:
    return [json.loads(line) for line in text.splitlines()]


def dump(lines: list[Any]) -> str:
    return "".join(json.dumps(line) + "\n" for line in lines)


def flaw(lines: list[Any]) -> str | None:
    """What the checker has against these lines, if anything."""
    try:
        checker.check(checker.Reader(io.StringIO(dump(lines))))
    except (checker.Flaw, checker.Unreadable) as error:
        return str(error)
    return None


def exact(x: Any) -> str:
    """A number of the checker, as a claim spells it."""
    sign = "-" if x.b < 0 else "+"
    root = f"{abs(x.b)}*sqrt({x.n})"
    top = f"({x.a} {sign} {root})" if x.a and x.b else root if x.b else x.a
    return f"{top}/{x.c}"


def number(x: Any) -> dict[str, str]:
    whole, places = divmod(x.image(2 * 10**12, 1, 0, 2).floor(), 10**12)
    return {"exact": exact(x), "decimal": f"{whole}.{places:012}"}


def exponent(start: list[int], period: list[int], p: int, q: int) -> Any:
    """E* by the checker's walk."""
    best, *others = checker.walk(checker.first_tail(start, period), (0, q), (p, 0))
    for offer in others:
        best = best if best.reaches(offer) else offer
    return best.image(1, 1)


def true_sequence(start: list[int], period: list[int], p: int, q: int) -> dict[str, Any]:
    """The keys of a claim about a sequence, which need not be the best."""
    return {
        "letters": 2 + checker.cost(p * q),
        "asymptotic": number(exponent(start, period, p, q)),
        "slope": f"[0;{''.join(f'{a},' for a in start)}({','.join(map(str, period))})]",
        "period_a": str(p),
        "period_b": str(q),
    }
