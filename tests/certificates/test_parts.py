"""Each piece of the checker's mathematics, against the oracle or a published value."""

import json
import re
from decimal import Decimal
from io import StringIO
from math import floor, gcd
from random import Random
from typing import Any

import pytest

import oracle
from support import ROOT, checker, dump, exact, exponent, flaw, true_sequence


def approximate(x: Any) -> Decimal:
    return Decimal((x.a + x.b * Decimal(x.n).sqrt()) / x.c)


def any_lattice(random: Random) -> tuple[int, int, int]:
    h = random.randint(1, 6)
    return random.randint(1, 4), random.randrange(h), h


def test_numbers_of_any_two_fields_compare() -> None:
    """The parts are small, so that ties and square radicands are common."""
    random, ties = Random(1), 0
    for _ in range(6000):
        x, y = (
            checker.Surd(*random.choices(range(-4, 5), k=2), *random.choices([1, 2, 4, 5, 8], k=2))
            for _ in "xy"
        )
        difference = approximate(x) - approximate(y)
        assert x.reaches(y) == (difference > -oracle.TIE), (x, y)
        assert x.floor() == floor(approximate(x)), x
        assert x.at_most(y.a, y.b) == (approximate(x) * y.b <= y.a), (x, y)
        ties += abs(difference) < oracle.TIE and x.n != y.n
    assert ties > 10


def test_a_quotient_moves_a_lattice() -> None:
    random = Random(2)
    for _ in range(500):
        lattice, a = any_lattice(random), random.randint(1, 9)
        _, r, h = moved = checker.Lattice(*lattice).after(a)
        assert 0 <= r < h
        assert oracle.span(*moved) == oracle.after(oracle.span(*lattice), a)


@pytest.mark.parametrize("letters", range(2, 13))
def test_the_pairs_are_those_that_the_floor_leaves(letters: int) -> None:
    bars = [checker.Surd(c, 0, 1, 2 ** (letters - 2)) for c in (2, 3, 4, 5, 7, 1000)]
    for bar in [*bars, checker.Surd(3, 1, 5, 2 ** (letters - 1))]:
        expected = oracle.pairs(letters, approximate(bar))
        assert sorted(checker.pairs(letters - 2, bar)) == sorted(expected)


def test_the_rules_give_what_the_book_says() -> None:
    random, applied = Random(3), set()
    for _ in range(6000):
        g, r, h = any_lattice(random)
        quotients = random.choices([1, 1, 2, 3, 8], k=random.randint(1, 4))
        u, v = random.randint(-1, 2), random.randint(-1, 3)
        vector, j = [u * g, u * r + v * h], random.randint(-1, len(quotients))
        rule = random.choice([[1, j, *vector], [1, 0, *vector], [2], [3, *vector]])
        expected = oracle.bound(oracle.span(g, r, h), tuple(quotients), tuple(rule))
        if expected is None:
            with pytest.raises(checker.Flaw):
                checker.fractions(rule, quotients, g * h)
        else:
            corners = checker.fractions(rule, quotients, g * h)
            assert all(p > 0 and q >= 0 for p, q in corners)
            least = min(Decimal(p) / q for p, q in corners if q)
            assert abs(least - expected) < oracle.TIE, (quotients, rule)
            applied.add((rule[0], len(quotients)))
    assert len(applied) == 11  # Rule 1 needs a quotient that is known.


def test_a_test_that_is_always_an_equality_fails() -> None:
    """For (1, 1) and x between 3 and 4, the step 2 would need x - 1 < x - 1."""
    assert set(checker.fractions([1, 0, 1, 1], [3, 1], 1)) == {(2, 1), (3, 2)}


def test_the_walk_finds_the_best_vector() -> None:
    random = Random(4)
    for _ in range(60):
        start, period = (random.choices([1, 1, 2, 5], k=random.randint(n, 3)) for n in (0, 1))
        (g, r, h), p, q = any_lattice(random), random.randint(1, 4), random.randint(1, 6)
        expected = oracle.value(oracle.after(oracle.span(p, 0, q), *start), tuple(period))
        assert abs(approximate(exponent(start, period, p, q)) - 1 - expected) < oracle.TIE
        offers = checker.walk(checker.first_tail([], period), (g, r), (0, h))
        best = max(map(approximate, offers))
        assert abs(best - oracle.value(oracle.span(g, r, h), tuple(period))) < oracle.TIE


@pytest.mark.parametrize("name", ["periods", "least-asymptotic"])
def test_the_walk_gives_the_known_values(name: str) -> None:
    cases = map(json.loads, (ROOT / f"tests/cases/{name}.jsonl").read_text().splitlines())
    sequences = [case for case in cases if "slope" in case and "asymptotic" in case]
    assert sequences
    for case in sequences:
        parts = case["slope"].removeprefix("[0;").split("(")
        start, period = (list(map(int, re.findall(r"\d+", part))) for part in parts)
        x = exponent(start, period, int(case["period_a"]), int(case["period_b"]))
        assert abs(oracle.evaluate(exact(x)) - oracle.evaluate(case["asymptotic"])) < oracle.TIE


def test_circuits_are_found_unless_two_meet() -> None:
    random, outcomes = Random(5), set()
    for _ in range(4000):
        count = random.randint(1, 8)
        arrows = [
            random.sample(range(count), min(count, random.choice([0, 1, 1, 1, 2, 2])))
            for _ in range(count)
        ]
        reach = [oracle.closure(i, arrows.__getitem__) for i in range(count)]
        inside = sorted((i, j) for i in range(count) for j in arrows[i] if i in reach[j])
        if len(dict(inside)) < len(inside):
            with pytest.raises(checker.Flaw, match="two circuits meet"):
                list(checker.circuits(count, arrows.__getitem__))
            outcomes.add(-1)
        else:
            circuits = list(checker.circuits(count, arrows.__getitem__))
            steps = [
                (circuit[i - 1], circuit[i]) for circuit in circuits for i in range(len(circuit))
            ]
            assert sorted(steps) == inside
            outcomes.add(len(circuits))
    assert outcomes >= {-1, 0, 1, 2, 3}


def test_a_long_circuit_needs_no_recursion() -> None:
    count = 50_000
    assert list(checker.circuits(count, lambda i: [(i + 1) % count])) == [list(range(count))]


def test_any_graph_is_judged_as_the_oracle_does(monkeypatch: pytest.MonkeyPatch) -> None:
    """The trees are drawn by lot, and their closed leaves are taken on trust."""
    monkeypatch.setattr(checker, "fractions", lambda *_: [])
    random, outcomes = Random(6), set()
    for _ in range(400):
        p, q = random.choice([(1, 1), (1, 2), (2, 2), (1, 3), (2, 4), (1, 5)])
        n, common = p * q, gcd(p, q)
        names = [(g, r, n // g) for g in range(1, n + 1) if n % g == 0 for r in range(n // g)]
        lines: list[Any] = []
        windows = set()
        for name in (name for name in names if gcd(*name) == common):
            tree = any_tree(random, 0)
            lines += [{"phase": list(name)}, *tree]
            words = zip(tree, oracle.ranges([leaf[0] for leaf in tree]) or [], strict=True)
            windows |= {(oracle.span(*name), word[:-1]) for leaf, word in words if len(leaf) == 1}
        least = oracle.least_circuit(frozenset(windows))
        if least is None:
            outcomes.add("fork")
            with pytest.raises(checker.Flaw, match="two circuits meet"):
                judge(lines, n, common, 0)
        elif least.is_infinite():
            outcomes.add("no circuit")
            judge(lines, n, common, 1000)
        else:
            outcomes.add("circuits")
            judge(lines, n, common, least - Decimal(10) ** -30)
            with pytest.raises(checker.Flaw, match="beats the claim"):
                judge(lines, n, common, least + Decimal(10) ** -30)
    assert len(outcomes) == 3


def judge(lines: list[Any], product: int, common: int, bar: Decimal | int) -> None:
    rounded = checker.Surd(int(bar * 10**40), 0, 1, 10**40)
    checker.check_forest(checker.Reader(StringIO(dump(lines))), product, common, rounded)


def test_a_circuit_may_tie_with_the_bar_but_not_beat_it() -> None:
    """Without colours, rule 1 gives 3 for the quotient 2, and the Fibonacci word has τ²."""
    tree = dump([{"phase": [1, 0, 1]}, [1], [1, 1, 0, 0, 1], [0, 3, 0, 1]])
    tie = checker.Surd(3, 1, 5, 2)
    checker.check_forest(checker.Reader(StringIO(tree)), 1, 1, tie)
    with pytest.raises(checker.Flaw, match=r"the circuit \[1\] from the lattice \[1, 0, 1\] beats"):
        checker.check_forest(checker.Reader(StringIO(tree)), 1, 1, tie.image(10**30, 1, 0, 10**30))


def any_tree(random: Random, depth: int) -> list[list[int]]:
    """The leaves for all that may follow so many quotients."""
    if depth and random.random() < depth / 3:
        return [[depth] if random.random() < 0.45 else [depth, 2]]
    cuts = [any_tree(random, depth + 1) for _ in range(random.randint(1, 2))]
    return [*(leaf for leaves in cuts for leaf in leaves), [depth, 2]]


def test_the_gap_is_not_trusted() -> None:
    """It settles these alphabets, but the floor does not."""
    for k in (1, 3, 7, 50):
        claim = {"format": 1, "scope": "letters"} | true_sequence([], [1], 2**k, 2**k)
        assert flaw([claim]) == f"the file ends without a forest for the periods [1, {4**k}]"


def test_a_pair_on_the_floor_needs_no_forest() -> None:
    assert flaw([{"format": 1, "scope": "periods"} | true_sequence([], [1], 1, 1)]) is None
