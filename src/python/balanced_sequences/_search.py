"""The searches, and bounds for slopes that are not periodic."""

import os
import re
import sys
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from . import _convert, _native
from ._number import NumberLike, Quadratic, quadratic
from ._sequence import BalancedSequence
from ._types import Quotients, Whole
from ._word import Colouring, colourings

# A float that prints with more digits than this was computed, and not typed.
TYPED_DIGITS = 10
# What a few operations on floats may lose, in proportion to their result.
ROUNDING = Fraction(1, 10**13)


class Least(BalancedSequence):
    """The sequence that a search found, with the least exponent as its ``value``.

    That is its E if ``least`` found it, and its E* if ``least_asymptotic`` did.
    """

    value: Quadratic

    @classmethod
    def _found(cls, handle: _native.Sequence, value: _native.Number) -> "Least":
        least = cls._of(handle)
        least.value = quadratic(value)
        return least

    def __reduce__(self) -> tuple[Any, ...]:
        return Least, self._texts(), {"value": self.value}


@dataclass(frozen=True)
class Threshold:
    """The least E* over an alphabet, with a slope and two periods that have it.

    ``proved_in`` is the address of the book's theorem, or ``None`` if a search proved the value.
    """

    letters: int
    asymptotic: Quadratic
    slope: Quadratic
    period_a: int
    period_b: int
    proved_in: str | None
    _sequence: BalancedSequence | None = field(repr=False, compare=False)

    @property
    def value(self) -> Quadratic:
        """``asymptotic``, by the name that it has in a ``Least``."""
        return self.asymptotic

    def sequence(self) -> BalancedSequence:
        """The slope, coloured with the periods. It is refused above 40 letters."""
        if self._sequence is None:
            raise ValueError("the rotas are too long to write out; see period_a and period_b")
        return self._sequence


@dataclass(frozen=True)
class ThresholdBounds:
    """Where the least E* over an alphabet lies, with a slope and two periods whose E* is ``upper``.

    If the two differ and the book has the least E* itself, ``better_in`` is its address.
    """

    letters: int
    lower: Quadratic
    upper: Quadratic
    slope: Quadratic
    period_a: int
    period_b: int
    better_in: str | None


class Interval(NamedTuple):
    """Two numbers between which a value is proved to lie."""

    lower: Quadratic
    upper: Quadratic


@dataclass(frozen=True)
class Bounds:
    """Where E and E* lie."""

    critical: Interval
    asymptotic: Interval


def least(letters: Whole, *, time_limit: float | None = 60) -> Least:
    """A balanced sequence with the least critical exponent over exactly so many letters.

    For 7, 9 and 10 letters it is below the published value, as the book's errata explain.
    It raises ``NotSettled`` if the time runs out.
    """
    size = _convert.count(letters, "letters")
    return Least._found(*_native.least(size, _convert.seconds(time_limit)))


def least_asymptotic(
    letters: Whole | None = None,
    *,
    period_a: Whole | None = None,
    period_b: Whole | None = None,
    time_limit: float | None = 600,
    max_windows: float | None = None,
    certificate: str | os.PathLike[str] | None = None,
) -> Least:
    """A sequence with the least E* over so many letters, or else for two periods.

    If the time runs out, ``NotSettled`` gives the proved bound and the best sequence so far. So it
    does if a search over letters needs more than ``max_windows`` windows, of about 100 bytes each.

    ``certificate`` names a file for the whole proof, which the book's ``check.py`` reads. It gets
    that name only once it is whole, but a pipe or ``/dev/stdout`` is added to. A file that cannot
    be written raises ``OSError``.
    """
    if (letters is None) == (period_a is None and period_b is None):
        raise ValueError("give either letters, or period_a and period_b")
    if letters is None and max_windows is not None:
        raise ValueError("max_windows goes with letters, and not with periods")
    scope = (
        (_convert.integer(period_a, "period_a"), _convert.integer(period_b, "period_b"))
        if letters is None
        else _convert.count(letters, "letters")
    )
    limits = _convert.seconds(time_limit), _convert.limit(max_windows, "max_windows")
    path = None if certificate is None else _destination(certificate)
    return Least._found(*_native.least_asymptotic(scope, *limits, path))


def _destination(file: object) -> str:
    """The path of a certificate. It may name a stream, so what was printed goes out first."""
    if not isinstance(file, str | os.PathLike):
        raise ValueError(f"expected the path of a file, not a {type(file).__name__}")
    if (path := os.fsdecode(file)) == "-":
        raise ValueError('"-" is no file here: give "/dev/stdout", or "./-" for a file so named')
    for stream in (sys.stdout, sys.stderr):
        if stream is not None and not stream.closed:
            stream.flush()
    return path


def asymptotic_threshold(
    letters: Whole, *, time_limit: float | None = 600, max_windows: float | None = None
) -> Threshold:
    """The least E* over so many letters.

    A theorem gives it at once for over half of the even sizes up to 1000. The others are searched,
    as by ``least_asymptotic``, up to 40 letters. ``asymptotic_bounds`` answers for every size.

    >>> asymptotic_threshold(22).value
    Quadratic('(1185 - 72*sqrt(5))/1024')
    """
    size = _convert.count(letters, "letters")
    limits = _convert.seconds(time_limit), _convert.limit(max_windows, "max_windows")
    value, slope, (first, second), proved_in, handle = _native.asymptotic_threshold(size, *limits)
    sequence = None if handle is None else BalancedSequence._of(handle)
    return Threshold(size, quadratic(value), quadratic(slope), first, second, proved_in, sequence)


def asymptotic_bounds(letters: Whole) -> ThresholdBounds:
    """Proved bounds on the least E* over 2 to 1000 letters, at once and with no search.

    >>> round(float((asymptotic_bounds(28).upper - 1) * 2**26), 3)
    3.687
    """
    size = _convert.count(letters, "letters")
    lower, upper, slope, (first, second), better_in = _native.asymptotic_bounds(size)
    return ThresholdBounds(
        size, quadratic(lower), quadratic(upper), quadratic(slope), first, second, better_in
    )


def at_most(
    letters: Whole | None = None,
    bound: NumberLike | float | None = None,
    *,
    colour_a: Colouring | None = None,
    colour_b: Colouring | None = None,
    time_limit: float | None = 60,
) -> BalancedSequence:
    """A sequence with E ≤ ``bound``, over so many letters or else with these rotas.

    Without a result, it raises ``NoneExists``, which is proved, or ``NotSettled``, which is not.

    A float such as 1.19 is that decimal. One such as ``4/3`` has been rounded, so an exponent that
    rounds to it meets it, and ``NoneExists`` holds for all the numbers that it may stand for.
    """
    if (letters is None) == (colour_a is None and colour_b is None):
        raise ValueError("give either letters, or rotas")
    scope = (
        colourings(colour_a, colour_b) if letters is None else _convert.count(letters, "letters")
    )
    if bound is None:
        raise ValueError("give a bound")
    exact, rounded = _bound(bound)
    found = BalancedSequence._of(_native.search(scope, exact._number, _convert.seconds(time_limit)))
    if rounded is not None and float(critical := found.exponents().critical) > rounded:
        raise ValueError(
            f"the float {rounded} is within rounding of E = {critical}, which a sequence has: "
            f'give an exact bound, such as "{critical}"'
        )
    return found


def _bound(bound: Any) -> tuple[Quadratic, float | None]:
    """The greatest number that a bound may stand for, and the bound if it is a rounded float."""
    if isinstance(bound, str) and re.fullmatch(r"\s*[-+]?([0-9]+\.[0-9]*|\.[0-9]+)\s*", bound):
        return Quadratic(Decimal(bound)), None
    is_sage_float = _convert.is_from(bound, "sage.rings.real_mpfr", "sage.rings.real_double")
    if not (isinstance(bound, float) or is_sage_float and bound.prec() >= 53):
        return Quadratic(bound), None
    decimal = Decimal(repr(float(bound)))
    if not decimal.is_finite():
        raise ValueError(f"the bound must be finite, not {bound}")
    if len(decimal.as_tuple().digits) <= TYPED_DIGITS or decimal <= 1:
        return Quadratic(decimal), None
    return Quadratic(decimal) * (1 + ROUNDING), float(bound)


def bounds(
    begins: str | Quotients = "[0]",
    *,
    then_morphism: str | Mapping[Any, Whole | Collection[Whole]] | None = None,
    then_quotients: Whole | Collection[Whole] | None = None,
    colour_a: Colouring | None = None,
    colour_b: Colouring | None = None,
    digits: Whole = 12,
    max_steps: float | None = None,
) -> Bounds:
    """Proved bounds on E and E* for slopes that go on from a finite continued fraction.

    They go on with the fixed point of a primitive morphism, such as ``{1: [1, 2], 2: [2, 1]}``,
    from the letter of its first rule. Or they go on with any quotients from a list. The bounds are
    within 10^-digits of the best possible, except the lower ones for a list.
    """
    if (then_morphism is None) == (then_quotients is None):
        raise ValueError("give either then_morphism or then_quotients")
    rule = then_quotients if then_morphism is None else then_morphism
    if isinstance(rule, Mapping):
        rule = "; ".join(f"{_listed(key)}->{_listed(image)}" for key, image in rule.items())
    ends = _native.bounds(
        _listed(begins),
        _listed(rule),
        then_morphism is not None,
        colourings(colour_a, colour_b),
        _convert.count(digits, "digits"),
        _convert.limit(max_steps),
    )
    numbers = list(map(quadratic, ends))
    return Bounds(Interval(*numbers[:2]), Interval(*numbers[2:]))


def _listed(value: object) -> str:
    if isinstance(value, str):
        return value
    return _convert.quotients(list(value) if isinstance(value, set | frozenset) else value)
