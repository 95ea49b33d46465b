"""What people hold, as the text and the integers that the library reads."""

import contextlib
import math
import numbers
import operator
import sys
from collections.abc import Mapping, Sized
from decimal import Decimal
from typing import Any

from . import _native

LONGEST_WORD = 20_000_000
# A short Decimal such as 1e999999999 would fill the memory as a fraction.
GREATEST_POWER_OF_TEN = 100_000
# How None, a NaN and the missing values of pandas and NumPy print.
MISSING = frozenset({"None", "nan", "NaN", "<NA>", "NaT", "--"})
DECIMAL = (
    "a float is not exact: numbers that share their first digits can have very different "
    'exponents, so give text such as "[0;2,3,(2)]" or "(6 + sqrt(2))/17", or an exact number '
    "of SymPy or Sage"
)


def is_from(value: object, *modules: str) -> bool:
    """Whether the module of a value's type starts with one of these."""
    return type(value).__module__.startswith(modules)


def shown(value: object) -> str:
    """A value for a message."""
    try:
        return f"{value!r:.60}"
    except ValueError:
        return f"a {type(value).__name__} with very many digits"


def integer(value: Any, name: str) -> int:
    """An integer of Python, NumPy, SymPy or Sage, or text such as ``2^100`` or ``1e6``."""
    try:
        return _native.integer(value) if isinstance(value, str) else operator.index(value)
    except TypeError:
        raise ValueError(f"{name} must be a whole number, not {shown(value)}") from None
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


def count(value: Any, name: str, greatest: int = sys.maxsize, least: int = 0) -> int:
    """An integer from ``least`` to ``greatest``."""
    number = integer(value, name)
    if not least <= number <= greatest:
        raise ValueError(f"{name} must lie between {least} and {greatest}")
    return number


def limit(value: Any, name: str = "max_steps") -> int | None:
    """A limit on work. It may be a float, such as ``1e10`` or ``math.inf``."""
    return None if value is None else int(_amount(value, f"{name} must be a number"))


def seconds(value: Any) -> float:
    """A time limit, where ``None`` sets none."""
    demand = "the time limit must be a number of seconds"
    return math.inf if value is None else float(_amount(value, demand))


def _amount(value: Any, demand: str) -> Any:
    with contextlib.suppress(TypeError, ValueError, ArithmeticError):
        if hasattr(value, "__float__") and not getattr(value, "ndim", 0) and value >= 0:
            return min(sys.maxsize, value)
    raise ValueError(f"{demand}, and not negative")


def digits(value: Any, name: str = "a quotient") -> str:
    """An integer as text, past Python's own limit on digits too."""
    return _native.Number(integer(value, name), 0, 0, 1).text()


def ratio(value: Any) -> tuple[int, int] | None:
    """The terms of a rational number, which in Sage are methods."""
    if isinstance(value, Decimal):
        if not value.is_finite() or abs(value.adjusted()) > GREATEST_POWER_OF_TEN:
            raise ValueError(f"{shown(value)} is not finite, or has too many digits")
        return value.as_integer_ratio()
    if not isinstance(value, numbers.Rational):
        return None
    terms: list[Any] = [value.numerator, value.denominator]
    numerator, denominator = (int(term() if callable(term) else term) for term in terms)
    return numerator, denominator


def quotients(value: Any, depth: int = 0) -> str:
    """A list of quotients, in which a period is a list again."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if depth < 2 and isinstance(value, list | tuple | range):
        return "[" + ",".join(quotients(item, depth + 1) for item in value) + "]"
    return digits(value)


def number(value: Any) -> str:
    """A rational or quadratic number, or its continued fraction."""
    if isinstance(value, str):
        return value
    if isinstance(getattr(value, "_number", None), _native.Number):
        return str(value)
    if isinstance(value, Decimal):
        raise ValueError(DECIMAL.replace("float", "decimal"))
    if terms := ratio(value):
        return "/".join(map(digits, terms))
    if isinstance(value, list | tuple) or getattr(value, "ndim", 0) > 0:
        if (text := quotients(value)).count("[") < 2:
            raise ValueError(
                f"{shown(value)} has no period, and so is ambiguous: give a fraction as "
                '"7/6", and a continued fraction as [0, 1, [2]]'
            )
        return text
    if is_from(value, "sage.rings.continued_fraction"):
        return _sage_continued_fraction(value)
    if is_from(value, "sage.rings.number_field", "sage.rings.qqbar"):
        return _sage_algebraic(value)
    if isinstance(value, numbers.Real):
        raise ValueError(DECIMAL)
    if is_from(value, "sage.symbolic") or is_from(value, "sympy.") and not isinstance(value, Sized):
        if getattr(value, "free_symbols", None) or getattr(value, "variables", tuple)():
            raise ValueError(f"{value} has a variable, and so no one value")
        return _sympy_text(value) if is_from(value, "sympy.") else str(value)
    raise ValueError(f"expected a number, a list of quotients or text, not {shown(value)}")


def _sympy_text(expression: Any) -> str:
    """SymPy's own ``str`` stops at Python's limit on the digits of an integer."""
    from sympy.printing.str import StrPrinter

    printer = StrPrinter()
    printer._print_Integer, printer._print_Rational = digits, number
    return str(printer.doprint(expression))


def _sage_continued_fraction(fraction: Any) -> str:
    if not hasattr(fraction, "period"):
        if "infinite" in type(fraction).__name__:
            raise ValueError("this continued fraction has no known period; see bounds()")
        return number(fraction.value())
    return quotients([fraction.preperiod(), fraction.period()])


def _sage_algebraic(value: Any) -> str:
    """A generator may have any name and either sign, so the printed form would not do."""
    from sage.rings.qqbar import AA

    try:
        real = AA(value)
    except (TypeError, ValueError):
        raise ValueError(f"{value} has no real value: give its field a real embedding") from None
    coefficients = real.minpoly().list()
    if len(coefficients) == 2:
        return number(-coefficients[0])
    if len(coefficients) > 3:
        raise ValueError(f"{value} is not quadratic: it has degree {len(coefficients) - 1}")
    middle = -coefficients[1] / 2
    sign = "+" if real > middle else "-"
    return f"{number(middle)} {sign} sqrt({number(middle**2 - coefficients[0])})"


def names(value: Any) -> list[str]:
    """The letters of a finite word: a list, or a word of Sage."""
    if isinstance(value, numbers.Number):
        raise ValueError(
            f'a number such as {shown(value)} loses a leading 0: give text, such as "01"'
        )
    try:
        length = len(value)
    except (TypeError, OverflowError):
        raise ValueError(f"expected text or a finite word, not {shown(value)}") from None
    if isinstance(value, set | frozenset | Mapping | bytes | bytearray):
        raise ValueError(f"expected text or a list of letters, not a {type(value).__name__}")
    if isinstance(shape := getattr(value, "shape", None), tuple) and len(shape) > 1:
        raise ValueError(f"a table of shape {shape} is no word: give one column, or one row")
    if length > LONGEST_WORD:
        raise ValueError(f"the word is too long: the limit is {LONGEST_WORD} letters")
    letters = [str(letter) for letter in value]
    if not MISSING.isdisjoint(letters):
        for position, letter in enumerate(value):
            if letters[position] in MISSING and not isinstance(letter, str):
                raise ValueError(f"the letter at position {position} is missing: it is {letter}")
    return letters
