"""Spoils true certificates. The checker must accept just those that are still proofs."""

import re
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from itertools import pairwise
from random import Random
from typing import Any

import pytest

import oracle
from support import certificate, dump, flaw, true_sequence

Lines = list[Any]
Spoiler = Callable[[Lines, Random], None]

SUBJECTS: list[int | tuple[int, int]] = [3, 4, 5, 6, (4, 4), (6, 4)]
ROUNDS = 12
SPOILERS: list[Spoiler] = []


def spoiler(function: Spoiler) -> Spoiler:
    SPOILERS.append(function)
    return function


def leaves(lines: Lines, *sizes: int) -> list[int]:
    """Where the leaves are that have one of these sizes, or else where all are."""
    every = [i for i, line in enumerate(lines) if isinstance(line, list)]
    return [i for i in every if len(lines[i]) in sizes] or every


def sections(lines: Lines, key: str) -> list[slice]:
    """Where each forest is, or each tree."""
    heads = [i for i, line in enumerate(lines) if isinstance(line, dict)]
    stops = [i for i in heads if key in lines[i] or "periods" in lines[i]] + [len(lines)]
    return [slice(i, end) for i, end in pairwise(stops) if key in lines[i]]


def any_part(lines: Lines, random: Random) -> slice:
    """A leaf, a tree or a forest."""
    single = [slice(i, i + 1) for i in leaves(lines)]
    parts = random.choice([single, sections(lines, "phase"), sections(lines, "periods")])
    return random.choice(parts)


def lattice_of(lines: Lines, leaf: int) -> Any:
    return next(line["phase"] for line in lines[leaf::-1] if isinstance(line, dict))


@spoiler
def leave_out_a_leaf(lines: Lines, random: Random) -> None:
    del lines[random.choice(leaves(lines))]


@spoiler
def leave_out_a_lattice(lines: Lines, random: Random) -> None:
    del lines[random.choice(sections(lines, "phase"))]


@spoiler
def leave_out_a_pair(lines: Lines, random: Random) -> None:
    del lines[random.choice(sections(lines, "periods"))]


@spoiler
def leave_out_a_heading(lines: Lines, random: Random) -> None:
    del lines[random.choice(sections(lines, random.choice(["phase", "periods"]))).start]


@spoiler
def stop_early(lines: Lines, random: Random) -> None:
    del lines[any_part(lines, random).start :]


@spoiler
def repeat_a_part(lines: Lines, random: Random) -> None:
    part = any_part(lines, random)
    lines[part] *= 2


@spoiler
def move_a_part(lines: Lines, random: Random) -> None:
    part = any_part(lines, random)
    moved, lines[part] = lines[part], []
    place = random.choice([len(lines), *(s.start for s in sections(lines, "phase"))])
    lines[place:place] = moved


@spoiler
def put_one_tree_for_another(lines: Lines, random: Random) -> None:
    lost, kept = random.choices(sections(lines, "phase"), k=2)
    heading = random.choice([lines[lost.start], lines[kept.start]])
    lines[lost] = [heading, *lines[kept][1:]] if lost != kept else []


@spoiler
def change_a_heading(lines: Lines, random: Random) -> None:
    key = random.choice(["phase", "periods"])
    numbers = lines[random.choice(sections(lines, key)).start][key]
    numbers[random.randrange(len(numbers))] += random.choice([-1, 1, numbers[-1], -numbers[-1]])


@spoiler
def exchange_two_leaves(lines: Lines, random: Random) -> None:
    i, j = random.sample(leaves(lines), 2)
    lines[i], lines[j] = lines[j], lines[i]


@spoiler
def change_a_depth(lines: Lines, random: Random) -> None:
    lines[random.choice(leaves(lines))][0] += random.choice([-2, -1, 1])


@spoiler
def change_a_level(lines: Lines, random: Random) -> None:
    leaf = lines[random.choice(leaves(lines, 5))]
    leaf[2] = random.randint(-2, leaf[0] + 1)


@spoiler
def nudge_a_vector(lines: Lines, random: Random) -> None:
    lines[random.choice(leaves(lines, 4, 5))][random.choice([-1, -2])] += random.choice([-1, 1])


@spoiler
def change_a_vector_within_its_lattice(lines: Lines, random: Random) -> None:
    i = random.choice(leaves(lines, 4, 5))
    (g, r, h), (ell, kappa) = lattice_of(lines, i), lines[i][-2:]
    times, u, v = random.choice([-1, 0, 1, 1, 2]), random.randint(-1, 1), random.randint(-1, 1)
    lines[i][-2:] = times * ell + u * g, times * kappa + u * r + v * h


@spoiler
def change_a_rule(lines: Lines, random: Random) -> None:
    leaf = lines[random.choice(leaves(lines, 4, 5))]
    leaf[1:] = random.choice([[2], [3, *leaf[-2:]], [1, 0, *leaf[-2:]]])


@spoiler
def open_closed_leaves(lines: Lines, random: Random) -> None:
    for i in random.choices(leaves(lines, 2, 4, 5), k=random.choice([1, 1, 3])):
        del lines[i][1:]


@spoiler
def open_a_whole_tree(lines: Lines, random: Random) -> None:
    """Every window of the tree, which keeps its shape and can only spoil the graph."""
    tree = lines[random.choice(sections(lines, "phase"))][1:]
    for leaf, word in zip(tree, oracle.ranges([leaf[0] for leaf in tree]) or [], strict=True):
        if len(word) > 1 and word[-1] == 1:
            del leaf[1:]


@spoiler
def close_an_open_leaf(lines: Lines, random: Random) -> None:
    i = random.choice(leaves(lines, 1))
    g, r, h = lattice_of(lines, i)
    vector = random.choice([[0, h], [g, r], [g, r + h], [0, 0]])
    lines[i][1:] = random.choice([[2], [3, *vector], [1, random.randrange(2), *vector]])


@spoiler
def move_the_claim_a_hair(lines: Lines, random: Random) -> None:
    claimed = lines[0]["asymptotic"]
    x = oracle.evaluate(claimed["exact"]) + random.choice([-1, 1]) * Decimal(10) ** -30
    claimed["exact"] = f"{int(x * 10**45)}/{10**45}"


@spoiler
def change_a_number_in_the_claim(lines: Lines, random: Random) -> None:
    claimed = lines[0]["asymptotic"]
    found = random.choice(list(re.finditer(r"\d+", claimed["exact"])))
    claimed["exact"] = (
        f"{found.string[: found.start()]}{int(found[0]) + 1}{found.string[found.end() :]}"
    )
    x = oracle.evaluate(claimed["exact"])
    claimed["decimal"] = str(x.quantize(Decimal(10) ** -12, ROUND_HALF_UP))


@spoiler
def change_the_decimal(lines: Lines, random: Random) -> None:
    claimed = lines[0]["asymptotic"]
    claimed["decimal"] = str(Decimal(claimed["decimal"]) + random.choice([-1, 1]) / Decimal(10**12))


@spoiler
def name_another_alphabet(lines: Lines, random: Random) -> None:
    lines[0]["letters"] += random.choice([-1, 1, 2])


@spoiler
def take_the_claim_of_another_alphabet(lines: Lines, random: Random) -> None:
    lines[0] = certificate(random.choice([2, *SUBJECTS]))[0]


@spoiler
def change_the_scope_or_the_periods(lines: Lines, random: Random) -> None:
    claim = lines[0]
    other = {"scope": "periods" if claim["scope"] == "letters" else "letters"}
    exchanged = {"period_a": claim["period_b"], "period_b": claim["period_a"]}
    claim |= random.choice([other, exchanged, {"period_b": str(2 * int(claim["period_b"]))}])


@spoiler
def change_the_slope(lines: Lines, random: Random) -> None:
    old, new = random.choice([("(", "1,("), ("(", "2,("), (")", ",1)"), (")", ",2)"), ("1", "2")])
    lines[0]["slope"] = lines[0]["slope"].replace(old, new, 1)


@spoiler
def claim_a_runner_up(lines: Lines, random: Random) -> None:
    """All that this says of its sequence is true, so that only the forests can give it away."""
    p, q = int(lines[0]["period_a"]), int(lines[0]["period_b"])
    words = [random.choices([1, 1, 2, 3], k=random.randint(1, 3)) for _ in range(11)]
    rivals = [true_sequence(start, period, p, q) for start, period in pairwise(words)]
    lines[0] |= min(rivals, key=lambda rival: Decimal(rival["asymptotic"]["decimal"]))


@pytest.mark.parametrize("subject", [2, *SUBJECTS], ids=str)
def test_both_accept_the_programs_certificate(subject: int | tuple[int, int]) -> None:
    lines = certificate(subject)
    assert flaw(lines) is None
    assert oracle.is_proof(lines)


@pytest.mark.parametrize("spoil", SPOILERS, ids=lambda spoil: spoil.__name__)
def test_only_a_proof_passes(spoil: Spoiler) -> None:
    random, rejected = Random(spoil.__name__), 0
    for subject in SUBJECTS * ROUNDS:
        lines = certificate(subject)
        spoil(lines, random)
        found = flaw(lines)
        assert (found is None) == oracle.is_proof(lines), f"{found}:\n{dump(lines)}"
        rejected += found is not None
    assert rejected >= ROUNDS
