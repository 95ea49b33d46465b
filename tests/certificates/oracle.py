"""A slow second opinion on whether some lines are a proof, for small periods.

It has none of the checker's methods. A lattice is a set of residues, and the lattices are found by
following quotients. The rules are evaluated as the book prints them, every arrow is looked for by
comparing two windows, and a value is the best of all short vectors, to 100 digits.
"""

import re
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal, getcontext
from fractions import Fraction
from functools import cache
from itertools import product
from math import inf, isqrt
from typing import Any

getcontext().prec = 100
TIE = Decimal(10) ** -60
FAR = Fraction(10**100)  # Stands for an infinite tail.
TAU = (1 + Decimal(5).sqrt()) / 2

Residues = frozenset[tuple[int, int]]
Word = tuple[int, ...]
Window = tuple[Residues, Word]


def decimal(fraction: Fraction) -> Decimal:
    return Decimal(fraction.numerator) / fraction.denominator


def evaluate(text: str) -> Decimal:
    formula = re.sub(r"\d+", r"Decimal(\g<0>)", text)
    return Decimal(eval(formula, {"Decimal": Decimal, "sqrt": Decimal.sqrt}))


def continued(quotients: Sequence[int], tail: Any) -> Any:
    for a in reversed(quotients):
        tail = a + 1 / tail
    return tail


def cost(n: int) -> int:
    p = next((p for p in range(2, n + 1) if n % p == 0), None)
    return p - 1 + cost(n // p) if p else 0


@cache
def span(g: int, r: int, h: int) -> Residues:
    """The vectors of a lattice, modulo its index. That is also their number."""
    return frozenset((i * g, (i * r + k * h) % (g * h)) for i in range(h) for k in range(g))


@cache
def after(lattice: Residues, *quotients: int) -> Residues:
    for a in quotients:
        lattice = frozenset(((kappa - a * ell) % len(lattice), ell) for ell, kappa in lattice)
    return lattice


def holds(lattice: Residues, ell: int, kappa: int) -> bool:
    return (ell % len(lattice), kappa % len(lattice)) in lattice


def closure(start: Any, successors: Any) -> set[Any]:
    """All that one step or more can reach."""
    found, fresh = set(), set(successors(start))
    while fresh:
        found |= fresh
        fresh = {then for now in fresh for then in successors(now)} - found
    return found


def lattices(p: int, q: int) -> set[Residues]:
    return closure(span(p, 0, q), lambda lattice: [after(lattice, a) for a in (0, 1, 2)])


@cache
def level(lattice: Residues, ahead: Word) -> Decimal:
    """The limit of V_N, where these quotients repeat."""
    laps = 200 // len(ahead) + 1
    x, past = continued(ahead * laps, Decimal(1)), 1 / continued(ahead[::-1] * laps, Decimal(1))
    best, ell = Decimal(0), 0
    while best * ((ell - 1) * x - 1) < ahead[0] + 2:
        for kappa in range(max(0, int((ell - 1) * x) - 1), int((ell + 1) * x) + 3):
            if (ell or kappa) and holds(lattice, ell, kappa):
                for m in range(ahead[0] + 1):
                    if abs(kappa - ell * x) < 1 + x - m - TIE:
                        best = max(best, (1 + m + past) / (kappa + ell * past))
        ell += 1
    return best


@cache
def value(lattice: Residues, period: Word) -> Decimal:
    """E* - 1, where this period repeats from this lattice on."""
    now = after(lattice, period[0]), period[1:] + period[:1]
    levels = closure(now, lambda at: [(after(at[0], at[1][0]), at[1][1:] + at[1][:1])])
    return max(level(*at) for at in levels)


@cache
def bound(lattice: Residues, quotients: Word, rule: Word) -> Decimal | None:
    """What a rule shows of E* - 1, if it applies. The last quotient is only a least one."""
    n = len(quotients) - 1
    j = {1: rule[1:2], 2: (n,), 3: (0,)}[rule[0]][0]
    if rule[0] == 1 and not 0 <= j < n or rule[0] != 2 and not holds(lattice, *rule[-2:]):
        return None
    xs = [continued(quotients[j:n], tail) for tail in (Fraction(quotients[n]), FAR)]
    if j < n:
        xs[1] = continued(quotients[j : n - 1], Fraction(quotients[n - 1]))
    pasts = [1 / continued(quotients[:j][::-1], tail) for tail in (Fraction(1), FAR)]
    ell, kappa = rule[-2:] if rule[0] != 2 else (0, 0)
    if rule[0] == 1:
        for a in quotients[:j]:
            ell, kappa = kappa - a * ell, ell
        steps = [
            m
            for m in range(quotients[j] + 1)
            if all(abs(kappa - ell * x) <= 1 + x - m for x in xs)
            and abs(kappa - ell * sum(xs) / 2) < 1 + sum(xs) / 2 - m
        ]
        if not steps or ell < 0 or kappa < 0 or ell == kappa == 0:
            return None
        corners = [(1 + max(steps) + past, kappa + ell * past) for past in pasts]
    elif rule[0] == 2:
        m = quotients[n] // 2
        corners = [
            ((1 + m + y) * (1 + x - m), (x + y) * len(lattice)) for x, y in product(xs, pasts)
        ]
    elif kappa > 0 and kappa + ell > 0:
        corners = [(x + y, abs(kappa - ell * x) * (kappa + ell * y)) for x, y in product(xs, pasts)]
    else:
        return None
    return min(decimal(top / bottom) if bottom else Decimal(inf) for top, bottom in corners)


@cache
def least_circuit(windows: frozenset[Window]) -> Decimal | None:
    """The least value of a circuit, or nothing if some window has two arrows into its component."""

    @cache
    def arrows(window: Window) -> list[Window]:
        then, rest = after(window[0], window[1][0]), window[1][1:]
        near = [other for other in windows if other[0] == then]
        return [other for other in near if other[1][: len(rest)] == rest[: len(other[1])]]

    reach = {window: closure(window, arrows) for window in windows}
    inside = {now: [then for then in arrows(now) if now in reach[then]] for now in windows}
    if any(len(choices) > 1 for choices in inside.values()):
        return None
    least = Decimal(inf)
    for window in (window for window in windows if inside[window]):
        circuit = [window]
        while inside[circuit[-1]] != [window]:
            circuit += inside[circuit[-1]]
        least = min(least, value(window[0], tuple(word[0] for _, word in circuit)))
    return least


def sections(lines: list[Any], key: str) -> list[tuple[Word, list[Any]]] | None:
    """The lines under each heading with this key, or nothing if some come before any."""
    found: list[tuple[Word, list[Any]]] = []
    for line in lines:
        if isinstance(line, dict) and key in line:
            found.append((tuple(line[key]), []))
        elif not found:
            return None
        else:
            found[-1][1].append(line)
    return found


def ranges(depths: list[int]) -> list[Word] | None:
    """The quotients of each leaf, from cutting ranges in two, if the depths make a whole tree."""
    uncut: list[Word] = [(1,)]
    leaves = []
    for n in depths:
        while uncut and len(uncut[-1]) <= n:
            *known, least = uncut.pop()
            uncut += [(*known, least + 1), (*known, least, 1)]
        if not uncut or len(uncut[-1]) != n + 1:
            return None
        leaves.append(uncut.pop())
    return None if uncut else leaves


def is_forest(p: int, q: int, lines: list[Any], bar: Decimal) -> bool:
    trees = sections(lines, "phase")
    if not trees or any(g * h != p * q or not 0 <= r < h for (g, r, h), _ in trees):
        return False
    if len(trees) != len(lattices(p, q)) or {span(*name) for name, _ in trees} != lattices(p, q):
        return False
    windows = set()
    for name, leaves in trees:
        if not (words := ranges([leaf[0] for leaf in leaves])):
            return False
        for word, (n, *rule) in zip(words, leaves, strict=True):
            if not rule:
                if n == 0 or word[n] > 1:
                    return False
                windows.add((span(*name), word[:n]))
            elif (bound(span(*name), word, tuple(rule)) or 0) < bar - TIE:
                return False
    return (least_circuit(frozenset(windows)) or 0) > bar - TIE


def pairs(letters: int, bar: Decimal) -> list[Word]:
    products = [n for n in range(1, 2 ** (letters - 2) + 1) if cost(n) == letters - 2]
    products = [n for n in products if TAU**2 / n < bar - TIE]
    return [(p, n // p) for n in products for p in range(1, isqrt(n) + 1) if n % (p * p) == 0]


def is_proof(lines: list[Any]) -> bool:
    claim, forests = lines[0], sections(lines[1:], "periods")
    p, q, x = int(claim["period_a"]), int(claim["period_b"]), evaluate(claim["asymptotic"]["exact"])
    start, period = (tuple(map(int, re.findall(r"\d+", s))) for s in claim["slope"][2:].split("("))
    rounded = x.quantize(Decimal(10) ** -12, ROUND_HALF_UP)
    if claim["letters"] != 2 + cost(p * q) or claim["asymptotic"]["decimal"] != str(rounded):
        return False
    if abs(1 + value(after(span(p, 0, q), *start), period) - x) > TIE:
        return False
    due = pairs(claim["letters"], x - 1)
    if claim["scope"] == "periods":
        due = [(p, q)] if 1 + TAU**2 / (p * q) < x - TIE else []
    if forests is None or sorted(pair for pair, _ in forests) != sorted(due):
        return False
    return all(is_forest(pair[0], pair[1], trees, x - 1) for pair, trees in forests)
