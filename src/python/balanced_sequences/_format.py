"""Rounding and formatting: ``decimal`` prints the digits, in the layout of ``Fraction``."""

import decimal
import math
import re
from decimal import Decimal

from . import _convert

# The integers a, b, d and c of (a + b√d)/c, where c is positive and d is no square unless b is 0.
Parts = tuple[int, int, int, int]

MOST_PLACES = 65535
SPECIFICATION = re.compile(
    r"(?:(?P<fill>.)?(?P<align>[<>=^]))?(?P<sign>[-+ ]?)(?P<no_negative_zero>z?)(?P<alternate>#?)"
    r"(?P<zeros>0?)(?P<width>[0-9]*)(?P<separator>[,_]?)(?:\.(?P<precision>[0-9]+))?"
    r"(?P<style>[eEfFgG%s]?)",
    re.DOTALL,
)
# The caller's own context must have no say.
EXACT = decimal.Context(
    decimal.MAX_PREC, decimal.ROUND_HALF_EVEN, decimal.MIN_EMIN, decimal.MAX_EMAX, clamp=0, traps=[]
)


def floor(parts: Parts, scale: int = 1) -> int:
    """The floor of the number times a scale."""
    a, b, d, c = parts
    root = math.isqrt((b * scale) ** 2 * d)
    return (a * scale + (-root - 1 if b * scale < 0 else root)) // c


def stand_in(parts: Parts, places: int) -> Decimal:
    """A decimal that rounds to so many places, or to fewer, just as the number does.

    It is the middle of the floor and the ceiling at the next place, and so a tie only if that is.
    """
    scale = 10 ** (places + 1)
    return EXACT.scaleb(5 * (floor(parts, scale) - floor(parts, -scale)), -places - 2)


def formatted(parts: Parts, exact_text: str, specification: str) -> str:
    """The exact text with no type and no precision, and otherwise a correctly rounded decimal."""
    given = SPECIFICATION.fullmatch(specification)
    if given is None:
        raise ValueError(f"{specification!r} is not a format for a Quadratic")
    style, width, align = given["style"], int(given["width"] or 0), given["align"]
    comma, fill = given["separator"] and ",", given["fill"] or given["zeros"] or " "

    if style in ("", "s") and given["precision"] is None:
        if given["no_negative_zero"] or given["zeros"] and width:
            raise ValueError(f'the format {specification!r} is for decimals: add a type, as in "f"')
        text = re.sub("[0-9]+", lambda digits: format(Decimal(digits[0]), comma), exact_text)
        text += "/1" if given["alternate"] and (parts[1], parts[3]) == (0, 1) else ""
        text = text if text[0] == "-" else given["sign"].strip("-") + text
    elif style == "s":
        raise ValueError(f"the format {specification!r} would cut the number short")
    else:
        precision = _convert.count(int(given["precision"] or 6), "the precision", MOST_PLACES)
        digits, suffix = _rounded(parts, style, precision, bool(given["alternate"]))
        digits = digits.copy_abs() if given["no_negative_zero"] and not digits else digits
        zeros = f"0{max(width - len(suffix), 1)}" if fill == "0" and align in (None, "=") else ""
        text = format(digits, f"{given['sign']}{zeros}{comma}f") + suffix

    text = text.replace(",", given["separator"])
    if align == "=" and text[0] in "+- ":
        return text[0] + text[1:].rjust(width - 1, fill)
    align = align or ("<" if style == "s" else ">")
    return format(text, f"{fill}{align.replace('=', '>')}{width}")


def _rounded(parts: Parts, style: str, precision: int, is_alternate: bool) -> tuple[Decimal, str]:
    """The digits to print, and what follows them. ``decimal`` has other rules for an exponent."""
    if style in ("f", "F", "%"):
        power, suffix = (-2, "%") if style == "%" else (0, "")
        value, places = stand_in(parts, precision - power), precision
    else:
        context = EXACT.copy()
        context.prec = precision + 1 if style in ("e", "E") else max(precision, 1)
        # A number other than 0 is at least 1/(c·(|a| + |b|√d)), so it has no more leading zeros.
        zeros = sum(part.bit_length() for part in parts) // 3 + 2
        value = context.normalize(stand_in(parts, zeros + context.prec))
        power = value.adjusted()
        places, suffix = context.prec - 1, f"{'E' if style.isupper() else 'e'}{power:+03}"
        # With no type, as for a float, a plain decimal keeps a digit after its point.
        if style not in ("e", "E") and -4 <= power < context.prec - (style == ""):
            places, power, suffix = places - power, 0, ""
        if style not in ("e", "E") and not is_alternate:
            places = max(power - int(value.as_tuple().exponent), 0 if style or suffix else 1)
    digits = EXACT.quantize(EXACT.scaleb(value, -power), EXACT.scaleb(1, -places))
    return digits, "." + suffix if is_alternate and not places else suffix
