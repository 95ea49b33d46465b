"""Breaks the search in one way at a time. The checker must refuse just the proofs that turn false.

A copy of the library is built once with all the faults, and a variable chooses among them. That
takes a few minutes, so it is done only by `BREAK_THE_SEARCH=1 .ci/certificates`.
"""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

import oracle
from support import ROOT, flaw, parse

PANE, PHASE, GRAPH = "window/pane.rs", "window/phase.rs", "least_asymptotic/method/graph.rs"
ARROWS = "first as u32..(first + fitting.count()) as u32"


def among(condition: str) -> str:
    return f"first as u32..(first + fitting.filter(|w| {condition}).count()) as u32"


# Each fault replaces one expression of a file in src/research.
FAULTS = {
    "rule 1 takes a step too many": (
        PANE,
        "self.limits(vector, &step)",
        "self.limits(vector, &(&step + 1))",
    ),
    "rule 1 takes a step that is only possible": (
        PANE,
        "self.steps(vector)",
        "{ let [_, m] = self.steps(vector); [m.clone(), m] }",
    ),
    "rule 1 takes the better end of L": (PANE, "first < second", "first > second"),
    "rule 2 has half the area": (
        PANE,
        "(p * s + r * q) * area",
        "(p * s + r * q) * area.div_ceil(2)",
    ),
    "rule 3 drops a term of the length": (
        PANE,
        "(kappa * q - l * p).abs() * length(end)",
        "(kappa * q - l * p).abs() * kappa * s",
    ),
    "the rules see one end of x": (
        PANE,
        "at(&self.tail[0]).min(at(&self.tail[1]))",
        "at(&self.tail[0])",
    ),
    "the rules see one end of L": (
        PANE,
        "rule(x, &self.ratio[0]).min(rule(x, &self.ratio[1]))",
        "rule(x, &self.ratio[0])",
    ),
    "a quotient is taken to be one greater": (
        PHASE,
        "i128::from(quotient) * row",
        "i128::from(quotient + 1) * row",
    ),
    "no arrow leads to a longer window": (
        GRAPH,
        ARROWS,
        among("w.ranks().count() <= rest.ranks().count()"),
    ),
    "no arrow leads to a shorter window": (
        GRAPH,
        ARROWS,
        among("w.ranks().count() >= rest.ranks().count()"),
    ),
    "no arrow leads to the rest itself": (
        GRAPH,
        ARROWS,
        among("**w != rest"),
    ),
    "only the first arrow is drawn": (
        GRAPH,
        ARROWS,
        "first as u32..(first + fitting.count().min(1)) as u32",
    ),
    "the arrows stay in their lattice": (
        GRAPH,
        "family.after(window.phase(), rank)",
        "window.phase()",
    ),
}
# The windows of one round have one size, so the search itself never draws such an arrow.
HARMLESS = "no arrow leads to a shorter window"

SUBJECTS = [[str(letters)] for letters in range(3, 7)] + [
    ["--period-a", str(p), "--period-b", str(q)]
    for p, q in [(1, 3), (1, 4), (3, 3), (4, 4), (2, 3), (6, 4), (1, 5), (5, 5), (2, 8), (7, 7)]
]


def broken_sources() -> dict[str, str]:
    sources = {file: (ROOT / "src/research" / file).read_text() for file, _, _ in FAULTS.values()}
    for number, (file, right, wrong) in enumerate(FAULTS.values()):
        assert sources[file].count(right) == 1, f"`{right}` must stand once in {file}"
        choice = f"(if *crate::FAULT == {number} {{ {wrong} }} else {{ {right} }})"
        sources[file] = sources[file].replace(right, choice)
    return sources


def test_each_fault_still_has_its_place() -> None:
    assert "".join(broken_sources().values()).count("crate::FAULT") == len(FAULTS)


@pytest.fixture(scope="module")
def program() -> Path:
    if "BREAK_THE_SEARCH" not in os.environ:
        pytest.skip("set BREAK_THE_SEARCH to build a broken search")
    copy = ROOT / "target/broken"
    for folder in ("src", "benches", "tests"):
        shutil.copytree(ROOT / folder, copy / folder, dirs_exist_ok=True)
    shutil.copy(ROOT / "Cargo.lock", copy)
    manifest = (ROOT / "Cargo.toml").read_text()
    (copy / "Cargo.toml").write_text(re.sub(r"(?m)^(default-)?members = .*$", "", manifest))
    for file, source in broken_sources().items():
        (copy / "src/research" / file).write_text(source)
    (copy / "src/lib.rs").write_text(
        "#![allow(unused_parens)]\n"
        + (ROOT / "src/lib.rs").read_text()
        + "static FAULT: std::sync::LazyLock<usize> = "
        + 'std::sync::LazyLock::new(|| std::env::var("FAULT").unwrap().parse().unwrap());'
    )
    build = ["cargo", "build", "--quiet", "--bin", "balanced", "--target-dir", "target"]
    subprocess.run(build, cwd=copy, check=True)
    return copy / "target/debug/balanced"


@pytest.mark.parametrize("fault", FAULTS)
def test_the_checker_notices_whenever_the_proof_is_false(program: Path, fault: str) -> None:
    environment = os.environ | {"FAULT": str(list(FAULTS).index(fault))}
    verdicts = []
    for subject in SUBJECTS:
        arguments = ["least", *subject, "--asymptotic", "--certificate", "-", "--time-limit", "5"]
        done = subprocess.run(
            [program, *arguments], capture_output=True, env=environment, check=False
        )
        if done.returncode == 0:
            lines = parse(done.stdout.decode())
            verdicts.append(flaw(lines) is None)
            assert verdicts[-1] == oracle.is_proof(lines), subject
    print(f"{fault}: {verdicts.count(False)} of {len(verdicts)} certificates are refused")
    assert verdicts and all(verdicts) == (fault == HARMLESS)
