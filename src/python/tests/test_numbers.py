"""Quadratic against Fraction on rational values, and against long decimals on the others."""

import decimal
import itertools
import math
import numbers
import operator
import pickle
import random
import statistics
import sys
from decimal import Decimal
from fractions import Fraction

import pytest

from balanced_sequences import BalancedSequence, Quadratic, Word, at_most, named

ARITHMETIC = [
    *(operator.add, operator.sub, operator.mul, operator.truediv),
    *(operator.floordiv, operator.mod, divmod),
]
COMPARISONS = [operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge]
TO_INTEGER = [math.floor, math.ceil, math.trunc, int, round]
SIGNS = [operator.pos, operator.neg, abs]


@pytest.fixture
def chance():
    with decimal.localcontext(decimal.Context(prec=400)):
        yield random.Random(16)


def whole(chance):
    size = 10 ** chance.choice([0, 1, 2, 5, 17, 40])
    return chance.randint(-size, size)


def fraction(chance):
    """Halves and tenths make ties."""
    return Fraction(whole(chance), chance.choice([1, 2, 8, 20, 2000, abs(whole(chance)) + 1]))


def irrational(chance, radicand):
    """A number and its decimal. Some lie so near an integer that a float cannot tell the side."""
    b, c = whole(chance) or 1, chance.choice([1, abs(whole(chance)) + 1])
    root = b * Decimal(radicand).sqrt()
    a = chance.choice([whole(chance), -round(root), c * whole(chance) - round(root)])
    return (a + b * Quadratic(f"sqrt({radicand})")) / c, (a + root) / c


def is_near(number, expected):
    a, b, d, c = map(Decimal, number.parts())
    return abs((a + b * d.sqrt()) / c - expected) <= (1 + abs(expected)) * Decimal("1e-150")


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except (ZeroDivisionError, ValueError) as error:
        return ZeroDivisionError if isinstance(error, ZeroDivisionError) else ValueError


def kind(value):
    if isinstance(value, tuple):
        return tuple(map(kind, value))
    return Fraction if isinstance(value, Quadratic) else type(value)


def specification(chance, styles):
    pieces = [
        ["", "", "<", "*^", "_>", "x=", "0="],
        ["", "+", " ", "-"],
        ["", "#"],
        ["", "1", "12", "33", "012", "013", "030"],
        ["", ",", "_"],
        ["", ".0", ".1", ".3", ".9", ".25"],
        styles,
    ]
    return "".join(map(chance.choice, pieces))


def test_rational_numbers_compute_as_fractions_do(chance):
    for _ in range(300):
        x, y = fraction(chance), chance.choice([fraction(chance), whole(chance)])
        near = float(y)
        for function in ARITHMETIC + COMPARISONS:
            for ours, theirs in [
                ((Quadratic(x), Quadratic(y)), (x, y)),
                ((Quadratic(x), y), (x, y)),
                ((y, Quadratic(x)), (y, x)),
                ((Quadratic(x), near), (x, near)),
                ((near, Quadratic(x)), (near, x)),
            ]:
                got, expected = outcome(function, *ours), outcome(function, *theirs)
                assert (got, kind(got)) == (expected, kind(expected)), (function, ours)
        power = chance.randint(-4, 4)
        assert outcome(pow, Quadratic(x), power) == outcome(pow, x, power)
        assert outcome(pow, round(x), Quadratic(power)) == outcome(pow, Fraction(round(x)), power)


def test_rational_numbers_round_and_convert_as_fractions_do(chance):
    for _ in range(500):
        x, places = fraction(chance), chance.randint(-4, 5)
        for function in [*TO_INTEGER, *SIGNS, float, complex, bool, hash, str]:
            got, expected = function(Quadratic(x)), function(x)
            assert (got, kind(got)) == (expected, kind(expected)), (function, x)
        assert round(Quadratic(x), places) == round(x, places)
        assert Quadratic(x).as_integer_ratio() == x.as_integer_ratio()
        assert Quadratic(x).is_integer() == (x.denominator == 1)


def test_irrational_numbers_compute_and_round_as_long_decimals_do(chance):
    for _ in range(300):
        radicand = chance.choice([2, 5, 12, 10**20 + 1])
        (x, left), (y, right) = irrational(chance, radicand), irrational(chance, radicand)
        for function in ARITHMETIC[:4]:
            assert is_near(function(x, y), function(left, right)), (function, x, y)
        for function in COMPARISONS:
            assert function(x, y) == function(left, right)
            assert function(x, float(x)) == function(left, Decimal(float(left)))
        times, rest = divmod(x, y)
        assert (x // y, x % y, times * y + rest) == (times, rest, x)
        assert 0 <= rest / y < 1
        assert all(is_near(function(x), function(left)) for function in SIGNS)
        assert all(function(x) == function(left) for function in [*TO_INTEGER, float]), x
        places, power = chance.randint(-4, 60), chance.randint(-3, 3)
        assert round(x, places) == Fraction(round(left, places))
        assert is_near(x**power, left**power)


@pytest.mark.skipif(
    sys.version_info < (3, 14), reason="Fraction has all its formats from Python 3.14"
)
def test_formats_are_those_of_fraction(chance):
    for _ in range(20_000):
        x, form = fraction(chance), specification(chance, [*"eEfFgG%", "", "", ""])
        expected = outcome(format, x, form)
        # A float also takes a precision with no type, and zeros after an alignment.
        if expected is not ValueError or not ("." in form or form.endswith(tuple("eEfFgG%"))):
            assert outcome(format, Quadratic(x), form) == expected, (x, form)


def test_formats_are_those_of_a_float_that_is_exact(chance):
    for _ in range(5000):
        x = chance.randint(-(10**5), 10**5) * 2.0 ** chance.choice([-40, -20, -5, -1, 0, 20])
        x, form = chance.choice([x] * 30 + [0.0, 99.96875]), specification(chance, [*"eEfFgG%", ""])
        is_decimal = "." in form or form.endswith(tuple("eEfFgG%"))
        if is_decimal:
            assert format(Quadratic(Fraction(x)), form) == format(x, form), (x, form)


def test_the_digits_of_an_irrational_number_are_those_of_a_long_decimal(chance):
    for _ in range(300):
        (x, digits), places = irrational(chance, chance.choice([2, 7])), chance.randint(0, 70)
        for form in [f"90.{places}f", f"+,.{places}f", f"*<90.{places}%"]:
            assert format(x, form) == format(digits, form)
        for form in [f".{places}e", f".{places + 1}g"]:
            assert Decimal(format(x, form)) == Decimal(format(digits, form))


@pytest.mark.parametrize(
    ("value", "form", "expected"),
    [
        ("sqrt(2)", "25.20f", "   1.41421356237309504880"),
        ("1/8", ".2f", "0.12"),
        ("-1/1000", ".1f", "-0.0"),
        ("-1/1000", "z.1f", "0.0"),
        ("10^400 * sqrt(2)", ".3e", "1.414e+400"),
        ("3/2", "8", "     3/2"),
        ("3/2", "8s", "3/2     "),
        ("3", "+#", "+3/1"),
        ("-12345/2", "=12,", "-   12,345/2"),
        ("phi", "+", "+(1 + sqrt(5))/2"),
        *(("3/2", form, ValueError) for form in ["08", "d", ".2s", "z", ".99999f"]),
    ],
)
def test_formats(value, form, expected):
    assert outcome(format, Quadratic(value), form) == expected


def test_no_digit_is_rounded_twice_or_by_the_callers_context():
    speck = Quadratic("sqrt(2)") / 10**60
    with decimal.localcontext(decimal.Context(1, decimal.ROUND_UP, traps=[decimal.Inexact])):
        for tie, below, even, above in [("1/8", "12", "12", "13"), ("3/8", "37", "38", "38")]:
            for shift, digits in [(-speck, below), (0, even), (speck, above)]:
                x = Quadratic(tie) + shift
                assert f"{x:.2f} {-x:.2g} {x:.0%}" == f"0.{digits} -0.{digits} {digits}%"
                assert f"{x:.1e}" == f"{digits[0]}.{digits[1]}e-01"
                assert round(x, 2) == Fraction(int(digits), 100)


def test_every_exponent_is_a_quadratic_with_all_that_a_fraction_has():
    x5, word = named.x(5), Word("01201")
    exponents = [word.exponent(), word.critical_exponent(), x5.index("2031")]
    exponents += [x5.exponents().critical, Quadratic("sqrt(2)") ** 2 / 3]
    for q in [*exponents, *pickle.loads(pickle.dumps(exponents))]:
        assert isinstance(q, Quadratic) and isinstance(q, numbers.Rational)
        assert all(hasattr(q, name) for name in dir(Fraction) if not name.startswith("_"))
        same = Fraction(str(q))
        assert Fraction(q) == Fraction(q.numerator, q.denominator) == 2 * Fraction(q, 2) == same
        assert q.limit_denominator(2) == same.limit_denominator(2)
        assert Decimal(0) < q
    assert Quadratic.from_float(0.1) == Fraction(0.1) != Quadratic.from_decimal(Decimal("0.1"))


def test_an_irrational_number_does_not_pass_for_a_fraction():
    root = type(Quadratic(2))("sqrt(2)")
    assert not isinstance(root, numbers.Rational)
    assert not hasattr(root, "numerator") and not hasattr(root, "denominator")
    for call in (Fraction, Quadratic.as_integer_ratio, Quadratic.limit_denominator):
        with pytest.raises(TypeError):
            call(root)


@pytest.mark.parametrize(
    "name",
    [
        *("mean", "fmean", "geometric_mean", "harmonic_mean", "median", "median_low", "mode"),
        *("variance", "pvariance", "stdev", "pstdev", "quantiles"),
    ],
)
def test_statistics_are_right_or_a_type_error(name):
    function, fractions = getattr(statistics, name), [Fraction(7, 6), Fraction(3, 2), Fraction(4)]
    assert function(list(map(Quadratic, fractions))) == function(fractions)
    for others in ([Quadratic("3/2")], [Fraction(3, 2), 2, 5], [Quadratic("sqrt(8)")]):
        data = [Quadratic("sqrt(2)"), *others]
        try:
            found = function(data)
        except TypeError:
            continue
        found = list(map(float, found)) if name == "quantiles" else float(found)
        assert found == pytest.approx(function(list(map(float, data))))


@pytest.mark.parametrize("value", [(7, 6), [7, 6], [7], [], ["7", "6"]])
def test_a_list_without_a_period_is_refused(value):
    for call in (Quadratic, BalancedSequence, lambda bound: at_most(9, bound)):
        with pytest.raises(ValueError, match="no period, and so is ambiguous"):
            call(value)


def test_a_continued_fraction_is_a_pair_of_lists():
    pair = Quadratic("sqrt(7)").continued_fraction()
    assert (repr(pair), Quadratic(pair)) == ("([2], [1, 1, 1, 4])", Quadratic("sqrt(7)"))
    assert type(pickle.loads(pickle.dumps(pair))) is tuple
    with pytest.raises(ValueError, match="rational"):
        Quadratic("3/2").continued_fraction()


def test_an_operator_takes_numbers_and_text_and_nothing_else():
    two = Quadratic(2)
    assert two + "1/2" == "5" / two == two + Decimal("0.5") == Fraction(5, 2)
    others = [[1, 2], (1, [2]), range(3), None, Word("12"), b"1", object()]
    for other, function in itertools.product(others, [*ARITHMETIC, pow, operator.lt]):
        with pytest.raises(TypeError):
            function(two, other)
        if (function, other) != (operator.mod, b"1"):
            with pytest.raises(TypeError):
                function(other, two)
    assert Quadratic(12) != Word("12") and isinstance(two, numbers.Real)


def test_a_power_is_exact_or_refused():
    assert Quadratic(8) ** Fraction(-3, 2) == Quadratic("sqrt(2)/32")
    assert Quadratic("3 + sqrt(8)") ** "1/2" == Quadratic("1 + sqrt(2)")
    assert (Quadratic(-1) ** (10**30 + 1), Quadratic(4) ** 0.5) == (-1, 2.0)
    for base, exponent in [(2, "1/3"), (2, "phi"), ("phi", "1/2"), (-1, "1/2"), (3, 10**30)]:
        assert outcome(pow, Quadratic(base), Quadratic(exponent)) is ValueError
    assert Fraction(2, 3) ** Quadratic(2) == Fraction(4, 9)
    assert 2.0 ** Quadratic("sqrt(2)") == 2.0 ** math.sqrt(2)


def test_two_fields_meet_only_in_a_product_of_roots():
    two, three = Quadratic("-sqrt(2)/5"), Quadratic("sqrt(3)")
    assert (two * three, three / two) == (Quadratic("-sqrt(6)/5"), Quadratic("-5*sqrt(6)/2"))
    assert three // two == -7
    assert outcome(operator.add, two, three) is outcome(operator.mul, two + 1, three) is ValueError


def test_equal_numbers_hash_alike_whatever_square_their_radicands_hold():
    prime = 2**61 - 1
    assert len({Quadratic(f"sqrt({3 * prime**2})"), prime * Quadratic("sqrt(3)")}) == 1


def test_a_division_by_zero_is_a_refusal_too():
    with pytest.raises(ValueError, match="zero"):
        Quadratic(1) / 0


def test_size_is_no_obstacle():
    root, huge = Quadratic("sqrt(2)"), 10**30_000
    assert round(root, 5000) == Fraction((math.isqrt(8 * 10**10_000) + 1) // 2, 10**5000)
    assert len(f"{root:.5000f}") == 5002 and len(f"{root * 10**5000:,.0f}") == 5001 + 1666
    assert root < huge and pickle.loads(pickle.dumps(root * huge)) == root * huge
    assert Quadratic(10**500) > Decimal("1e400") and root != Decimal("1e999999999")
    assert "0" * 4999 in repr(BalancedSequence([0, 10**5000, [1]]).exponents())
    assert "0" * 4999 in repr(BalancedSequence([0, 10**5000, [1]], "01", "23").exponents())
    with pytest.raises(OverflowError):
        float(Quadratic(huge))
    with pytest.raises(ValueError, match="expected a number"):
        Quadratic({huge})
