"""Exact quadratic numbers."""

from __future__ import annotations

import math
import numbers
import operator
import sys
from collections.abc import Callable, Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, Protocol, SupportsIndex, TypeAlias, TypeVar, overload

from . import _convert, _format, _native
from ._types import Exact, Quotients

_Exact_co = TypeVar("_Exact_co", covariant=True)
_Float_co = TypeVar("_Float_co", covariant=True)


class DivisionByZero(ZeroDivisionError, ValueError):
    """What ``Fraction`` raises, and a refusal like the others."""


class NoPeriod(AttributeError, ValueError):
    """A refusal, after which Sage's ``continued_fraction`` expands a rational number by itself."""


class _Operator(Protocol[_Exact_co, _Float_co]):
    @overload
    def __call__(self, other: Operand, /) -> _Exact_co: ...
    @overload
    def __call__(self, other: float, /) -> _Float_co: ...


def _operator(
    exactly: Callable[[Quadratic, Quadratic], _Exact_co],
    roughly: Callable[[float, float], _Float_co],
    *,
    reflected: bool = False,
) -> _Operator[_Exact_co, _Float_co]:
    """An operator that is exact, unless the other operand is a float already."""

    def method(self: Quadratic, other: Operand | float) -> Any:
        if isinstance(other, float | complex):
            return roughly(other, float(self)) if reflected else roughly(float(self), other)
        exact = Quadratic(other) if isinstance(other, str) else _as_number(other)
        if exact is None:
            return NotImplemented
        return exactly(exact, self) if reflected else exactly(self, exact)

    return method  # type: ignore[return-value]  # The class binds `self`.


def _as_number(value: Any) -> Quadratic | None:
    """Beside an operator, text is read elsewhere, and a list is no continued fraction."""
    if isinstance(value, Iterable) and not _convert.is_from(value, "sage."):
        return None
    try:
        return Quadratic(value)
    except ValueError:
        return None


def _add(left: Quadratic, right: Quadratic) -> Quadratic:
    return quadratic(left._number.combine("+", right._number))


def _subtract(left: Quadratic, right: Quadratic) -> Quadratic:
    return quadratic(left._number.combine("-", right._number))


def _multiply(left: Quadratic, right: Quadratic) -> Quadratic:
    (a, _, d, _), (other_a, _, other_d, _) = left.parts(), right.parts()
    if a == other_a == 0 and 1 != d != other_d != 1:
        # The reader of text knows the one product that joins two fields: √2·√3 = √6.
        return Quadratic(f"({left}) * ({right})")
    return quadratic(left._number.combine("*", right._number))


def _divide(left: Quadratic, right: Quadratic) -> Quadratic:
    if not right:
        raise DivisionByZero("division by zero")
    return left * quadratic(Quadratic(1)._number.combine("/", right._number))


def _floor_divide(left: Quadratic, right: Quadratic) -> int:
    return math.floor(left / right)


def _divide_with_remainder(left: Quadratic, right: Quadratic) -> tuple[int, Quadratic]:
    times = left // right
    return times, left - right * times


def _remainder(left: Quadratic, right: Quadratic) -> Quadratic:
    return _divide_with_remainder(left, right)[1]


def _power(base: Quadratic, exponent: Quadratic) -> Quadratic:
    times, is_irrational, _, root = exponent.parts()
    if is_irrational or root > 2:
        raise ValueError("an exponent must be a whole number, or half of one")
    if root == 2:
        base = Quadratic(f"sqrt({base})")
    if times < 0:
        base, times = 1 / base, -times
    power = Quadratic(1)
    for bit in f"{times:b}":
        power = power * power * base if bit == "1" else power * power
    return power


class _Quotients(tuple[list[int], list[int]]):
    """Sage's ``continued_fraction(q)`` hands on this pair as it is, so it has Sage's methods."""

    def __getattr__(self, name: str) -> Any:
        sage = sys.modules.get("sage.rings.continued_fraction")
        return getattr(sage.continued_fraction(tuple(self)) if sage else (), name)

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (tuple(self),)


class Quadratic:
    """An exact real number (a + b√d)/c. Rationals are included.

    ``Quadratic(value)`` takes text in any of the book's notations, an integer, a ``Fraction``, a
    ``Decimal``, a list of quotients with a period, or an exact number of SymPy or Sage.

    It computes, compares, rounds and formats as a ``Fraction`` does. A rational one also hashes as
    one, has its attributes, and is a ``numbers.Rational``. An operator also takes text, and gives
    a float beside a float. A result that is not quadratic is refused.

    >>> Quadratic("[1;(2)]") * Quadratic("sqrt(2)") == 2
    True
    >>> divmod(Quadratic("sqrt(8)"), 1)
    (2, Quadratic('-2 + 2*sqrt(2)'))
    """

    __slots__ = ("_number",)
    _number: _native.Number

    def __init__(self, value: NumberLike) -> None:
        if isinstance(value, Quadratic):
            self._hold(value._number)
        elif terms := _convert.ratio(value):
            self._hold(_native.Number(terms[0], 0, 0, terms[1]))
        else:
            self._hold(_native.Number.parse(_convert.number(value)))

    def _hold(self, number: _native.Number) -> None:
        self._number = number
        # Not in `__new__`, since a pickle makes the object before it gives the value.
        if type(self) in (Quadratic, _Rational):
            self.__class__ = Quadratic if number.parts()[1] else _Rational

    @classmethod
    def from_number(cls, value: Quadratic | Exact | float) -> Quadratic:
        """The exact value of a number, even a float: as for a ``Fraction``, 0.1 is not 1/10."""
        return cls(Decimal.from_float(value) if isinstance(value, float) else value)

    from_float = from_decimal = from_number

    def parts(self) -> tuple[int, int, int, int]:
        """The integers a, b, d and c."""
        rational, coefficient, radicand, denominator = self._number.parts()
        return rational, coefficient, radicand, denominator

    def continued_fraction(self) -> tuple[list[int], list[int]]:
        """The preperiod, with the integer part, and the period of an irrational number."""
        if self.to_rational() is not None:
            raise NoPeriod(f"{self!s:.60} is rational, so its continued fraction has no period")
        return _Quotients(self._number.quotients())

    def to_rational(self) -> Fraction | None:
        """The same number as a ``Fraction``, if it is rational."""
        rational, coefficient, _, denominator = self.parts()
        return None if coefficient else Fraction(rational, denominator)

    def as_integer_ratio(self) -> tuple[int, int]:
        """The numerator and the denominator of a rational number."""
        rational, coefficient, _, denominator = self.parts()
        if coefficient:
            # `statistics` would take a ValueError to mean a NaN.
            raise TypeError(f"{self!s:.60} is irrational, and so no ratio of integers")
        return rational, denominator

    @property
    def numerator(self) -> int:
        """The numerator of a rational number, in lowest terms."""
        return self._term(0)

    @property
    def denominator(self) -> int:
        """The denominator of a rational number, which is positive."""
        return self._term(1)

    def _term(self, place: int) -> int:
        if self.to_rational() is None:
            raise AttributeError(f"{self!s:.60} is irrational; parts() gives its integers")
        return self.as_integer_ratio()[place]

    def limit_denominator(self, max_denominator: int = 1_000_000) -> Quadratic:
        """The fraction nearest to a rational number, among those with no greater denominator."""
        return Quadratic(Fraction(*self.as_integer_ratio()).limit_denominator(max_denominator))

    def is_integer(self) -> bool:
        """Whether the number is whole."""
        _, coefficient, _, denominator = self.parts()
        return (coefficient, denominator) == (0, 1)

    def to_decimal(self, places: SupportsIndex) -> str:
        """The number to so many places, as the program prints it: a tie rounds away from 0."""
        return self._number.decimal(_convert.count(places, "places", _format.MOST_PLACES))

    def to_latex(self, *, continued_fraction: bool = False) -> str:
        """The number as LaTeX, without dollar signs: its closed form, or its partial quotients."""
        return self._number.quotients_as_latex() if continued_fraction else self._number.latex()

    def to_sympy(self) -> Any:
        """The number as an expression of SymPy."""
        import sympy

        a, b, d, c = map(sympy.Integer, self.parts())
        return (a + b * sympy.sqrt(d)) / c

    def to_sage(self) -> Any:
        """The number in Sage: a rational, or an element of a real quadratic field."""
        from sage.rings.number_field.number_field import QuadraticField
        from sage.rings.rational_field import QQ

        a, b, d, c = self.parts()
        if not b:
            return QQ(a) / c
        return (a + b * QuadraticField(d, f"sqrt{_convert.digits(d)}").gen()) / c

    # The names by which SymPy, Sage and notebooks ask.
    _sympy_ = to_sympy
    _sage_ = to_sage
    _latex_ = to_latex

    def _latex(self, printer: object) -> str:
        return self.to_latex()

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self.to_latex()}$"

    def _in_ring(self, ring: Any) -> Any:
        from sage.rings.qqbar import AA

        return ring(AA(self.to_sage()))

    _algebraic_ = _integer_ = _real_mpfi_ = _in_ring

    def _mpfr_(self, field: Any) -> Any:
        # Sage may miss the last bit, so that bit is far past the ones that are kept.
        return field(self._in_ring(field.to_prec(2 * field.prec())))

    def _rational_(self) -> Any:
        from sage.rings.rational_field import QQ

        return self._in_ring(QQ)

    def _symbolic_(self, ring: Any) -> Any:
        a, b, d, c = map(ring, self.parts())
        return (a + b * d.sqrt()) / c

    @property
    def real(self) -> Quadratic:
        """The number itself."""
        return self

    @property
    def imag(self) -> int:
        """Zero."""
        return 0

    def conjugate(self) -> Quadratic:
        """The complex conjugate, as for every real number of Python: the number itself."""
        return self

    def __str__(self) -> str:
        return self._number.text()

    def __repr__(self) -> str:
        return f"Quadratic('{self}')"

    def __format__(self, specification: str) -> str:
        return _format.formatted(self.parts(), str(self), specification)

    def __float__(self) -> float:
        nearest = self._number.approximation()
        if math.isinf(nearest):
            raise OverflowError("the number is too large for a float")
        return nearest

    def __complex__(self) -> complex:
        return complex(float(self))

    def __floor__(self) -> int:
        return _format.floor(self.parts())

    def __ceil__(self) -> int:
        return -_format.floor(self.parts(), -1)

    def __trunc__(self) -> int:
        return math.ceil(self) if self < 0 else math.floor(self)

    __int__ = __trunc__

    @overload
    def __round__(self, places: None = None) -> int: ...
    @overload
    def __round__(self, places: SupportsIndex) -> Fraction: ...
    def __round__(self, places: SupportsIndex | None = None) -> int | Fraction:
        if places is None:
            return int(round(self, 0))
        shift = _convert.count(places, "places", _format.MOST_PLACES, -_format.MOST_PLACES)
        return round(Fraction(_format.stand_in(self.parts(), max(shift, 0))), shift)

    def __bool__(self) -> bool:
        return any(self.parts()[:2])

    def __hash__(self) -> int:
        # The radicand may hold a square, so b and d count only by b·|b|·d.
        a, b, d, c = self.parts()
        return hash((Fraction(a, c), Fraction(b * abs(b) * d, c * c)) if b else Fraction(a, c))

    def __reduce__(self) -> tuple[Any, ...]:
        return Quadratic, (0,), self.parts()

    def __setstate__(self, parts: tuple[int, int, int, int]) -> None:
        self._hold(_native.Number(*parts))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, complex):
            return other.imag == 0 and self == other.real
        return self._compare(operator.eq, other)

    def __lt__(self, other: Quadratic | Exact | float) -> bool:
        return self._compare(operator.lt, other)

    def __le__(self, other: Quadratic | Exact | float) -> bool:
        return self._compare(operator.le, other)

    def __gt__(self, other: Quadratic | Exact | float) -> bool:
        return self._compare(operator.gt, other)

    def __ge__(self, other: Quadratic | Exact | float) -> bool:
        return self._compare(operator.ge, other)

    def _compare(self, holds: Callable[[float, float], bool], other: object) -> bool:
        """Every finite float is a fraction, so no comparison rounds."""
        if isinstance(other, float):
            other = Decimal.from_float(other)
        if isinstance(other, Decimal) and not other.is_finite():
            return holds(0, math.nan if other.is_nan() else float(other))
        exact = _as_number(other)
        if exact is None:
            return NotImplemented  # type: ignore[no-any-return]
        return holds(self._number.compare(exact._number), 0)

    def __pos__(self) -> Quadratic:
        return self

    def __neg__(self) -> Quadratic:
        return self * -1

    def __abs__(self) -> Quadratic:
        return -self if self < 0 else self

    __add__ = __radd__ = _operator(_add, operator.add)
    __mul__ = __rmul__ = _operator(_multiply, operator.mul)
    __sub__ = _operator(_subtract, operator.sub)
    __rsub__ = _operator(_subtract, operator.sub, reflected=True)
    __truediv__ = _operator(_divide, operator.truediv)
    __rtruediv__ = _operator(_divide, operator.truediv, reflected=True)
    __floordiv__ = _operator(_floor_divide, operator.floordiv)
    __rfloordiv__ = _operator(_floor_divide, operator.floordiv, reflected=True)
    __mod__ = _operator(_remainder, operator.mod)
    __rmod__ = _operator(_remainder, operator.mod, reflected=True)
    __divmod__ = _operator(_divide_with_remainder, divmod)
    __rdivmod__ = _operator(_divide_with_remainder, divmod, reflected=True)
    __pow__ = _operator(_power, operator.pow)
    __rpow__ = _operator(_power, operator.pow, reflected=True)


class _Rational(Quadratic):
    """``Fraction``, ``Decimal`` and others know a rational number only by its class."""

    __slots__ = ()


numbers.Real.register(Quadratic)
numbers.Rational.register(_Rational)

Operand: TypeAlias = Quadratic | Exact | str
NumberLike: TypeAlias = Operand | Quotients


def quadratic(number: _native.Number) -> Quadratic:
    """A number that the library gave."""
    value = Quadratic.__new__(Quadratic)
    value._hold(number)
    return value
