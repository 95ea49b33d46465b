"""The package as a user meets it. The mathematics has its tests in Rust."""

import doctest
import inspect
import itertools
import math
import operator
import pickle
import signal
import sys
import threading
import time
import typing
from decimal import Decimal
from fractions import Fraction

import numpy
import pytest
import sympy

import balanced_sequences as bs
from balanced_sequences import BalancedSequence, ConstantGap, Quadratic, Word, named

X9 = BalancedSequence("[0;2,3,(2)]", "01", "234567284365274863254768")


def test_the_docstrings_hold():
    finder, runner = doctest.DocTestFinder(), doctest.DocTestRunner()
    for name, thing in [("package", bs), *((name, getattr(bs, name)) for name in bs.__all__)]:
        assert thing.__doc__
        for example in finder.find(thing, name, module=False, globs=dict(vars(bs))):
            runner.run(example)
    assert (runner.failures, runner.tries > 4) == (0, True)


def test_exponents_come_with_a_witness_and_the_working():
    result = X9.exponents()
    assert (str(result.critical), round(float(result.asymptotic), 4)) == ("7/6", 1.1306)
    witness = result.witness
    assert X9.prefix(witness.length, start=witness.position) == witness.word
    assert witness.word.exponent() == result.critical
    assert X9.working().steps["class_period"] == 8
    assert not BalancedSequence("phi").exponents().is_attained()


@pytest.mark.parametrize(
    "slope",
    [
        r"\frac{6+\sqrt2}{17}",
        [0, 2, 3, [2]],
        ([0, 2, 3], [2]),
        ((0, 2, 3), (2,)),
        [numpy.int64(0), 2, 3, numpy.array([2])],
        (6 + sympy.sqrt(2)) / 17,
        sympy.continued_fraction((6 + sympy.sqrt(2)) / 17),
        (6 + Quadratic("sqrt(2)")) * Fraction(1, 17),
    ],
)
def test_a_slope_may_come_in_any_exact_form(slope):
    assert BalancedSequence(slope, [0, 1], X9.colour_b) == X9


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: BalancedSequence(0.618), "not exact"),
        (lambda: BalancedSequence(sympy.Float(0.618)), "not exact"),
        (lambda: BalancedSequence(numpy.float32(0.5)), "not exact"),
        (lambda: BalancedSequence([0, 1.5, [2]]), "whole number"),
        (lambda: BalancedSequence(Fraction(1, 3)), "rational"),
        (lambda: BalancedSequence(sympy.pi), "slope: expected"),
        (lambda: BalancedSequence(sympy.Symbol("phi")), "variable"),
        (lambda: BalancedSequence("phi", range(10**12)), "too long"),
        (lambda: BalancedSequence(object()), "expected a number"),
        (lambda: BalancedSequence(), "exactly one"),
        (lambda: BalancedSequence("phi", 102), "leading 0"),
        (lambda: BalancedSequence("phi", [0, 1, 1]), "colour_a: not constant gap"),
        (lambda: BalancedSequence("phi", iter("01")), "finite word"),
        (lambda: X9.prefix("3/2"), "length: expected a whole number"),
        (lambda: bs.at_most(bound=2, colour_a="011"), "colour_a: not constant gap"),
        (lambda: bs.bounds(then_quotients=[1], colour_a="01", colour_b="12"), "colour_b: "),
        (lambda: X9.prefix(-1), "length must lie"),
        (lambda: X9.prefix(10**9), "too long"),
        (lambda: X9.prefix(1, start=-1), "negative"),
        (lambda: X9.return_words("00"), "not a factor"),
        (lambda: X9.exponents(max_steps=5), "max_steps raises it"),
        (lambda: Quadratic("sqrt(2)") + Quadratic("sqrt(3)"), "different fields"),
        (lambda: X9.exponents(max_steps=math.nan), "max_steps must be"),
        (lambda: X9.factors(10**5, max_steps=math.inf), "too long to hold"),
        (lambda: BalancedSequence(Word("12")), "expected a number"),
        (lambda: BalancedSequence(Decimal("1.6")), "not exact"),
        (lambda: named.x(11), "between 3 and 10"),
        (lambda: bs.at_most(6), "give a bound"),
        (lambda: bs.at_most(6, math.inf), "finite"),
        (lambda: bs.at_most(6, numpy.float32(4 / 3)), "not exact"),
        (lambda: bs.least(5, time_limit="1"), "seconds"),
        (lambda: bs.least(1), "between 2 and"),
        (lambda: bs.bounds(then_morphism={1: [1, 2], 2: [2]}), "not primitive"),
        (lambda: bs.bounds(then_quotients=[]), "empty"),
    ],
)
def test_bad_input_is_a_value_error_that_names_the_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


@pytest.mark.parametrize("text", ["1000", "1e3", "1_000", "1000.0", "10^3", "100*10^1"])
def test_a_whole_number_is_read_as_the_program_reads_it(text):
    assert X9.prefix(text, start=text) == X9.prefix(1000, start=1000)


def test_numbers_compare_hash_and_convert():
    root, sixth = Quadratic("sqrt(8)"), Quadratic(Fraction(7, 6))
    assert root == 2 * sympy.sqrt(2) == root.to_sympy() == sympy.sympify(root)
    assert len({root, Quadratic("4/sqrt(2)"), sixth, Fraction(7, 6), Quadratic(2), 2.0}) == 3
    assert 2 < root < math.inf and root != math.sqrt(8) and root != "sqrt(8)"
    assert not any(compare(root, math.nan) for compare in (operator.le, operator.ge))
    assert sorted([root, 3, sixth, Fraction(1, 2)]) == [Fraction(1, 2), sixth, root, 3]
    assert f"{root:.20f} {sixth:>4} {1 - sixth:.1e}" == "2.82842712474619009760  7/6 -1.7e-01"
    assert (f"{root:.3}", round(root, 2), round(root), root**2, root**-2) == (
        "2.83",
        Fraction(283, 100),
        3,
        8,
        0.125,
    )
    assert Quadratic("3/2") == Decimal("1.5")
    assert root._repr_latex_() == r"$\displaystyle 2\sqrt{2}$"
    assert root.continued_fraction() == ([2], [1, 4])
    assert BalancedSequence([0, 10**5000, [1]]).slope < Fraction(1, 10**5000)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_values_survive_a_pickle(protocol):
    values = [
        X9,
        bs.least(5),
        X9.exponents(),
        X9.working(),
        Word("[10]"),
        ConstantGap([10]),
        Quadratic(0),
    ]
    assert pickle.loads(pickle.dumps(values, protocol)) == values
    assert eval(repr(X9), vars(bs)) == X9


def test_the_language_agrees_with_a_long_prefix():
    text = X9.prefix(200_000)
    assert X9.factors(5) == text.factors(5)
    assert X9.factor_complexity(5) == len(text.factors(5))
    places = text.occurrences("023")
    returns = {text[start:end] for start, end in itertools.pairwise(places)}
    assert set(X9.return_words("023")) == returns
    assert set(X9.complete_return_words([0, 2, 3])) == {word + "023" for word in returns}
    both = set(X9.left_special_factors(2)) & set(X9.right_special_factors(2))
    assert set(X9.bispecial_factors(2)) == both != set()
    assert (Word([0, 1, 0]).count(0), Word([0, 1]).index(1), 1 in Word("01")) == (2, 1, True)
    assert text.is_balanced() and text.critical_exponent() == Fraction(7, 6)


def test_searches_and_bounds():
    assert bs.least(7).exponents().critical == Fraction(6, 5)
    assert bs.least_asymptotic(5).exponents().asymptotic == Fraction(3, 2)
    assert bs.least_asymptotic(period_a=4, period_b=4).exponents().asymptotic == 1.25
    assert bs.at_most(bound=1.5, colour_a="01", colour_b="2324").exponents().critical == 1.5
    with pytest.raises(bs.NoneExists, match="6/5"):
        bs.at_most(7, 1.19)
    with pytest.raises(bs.NotSettled, match="best so far"):
        bs.least_asymptotic(20, time_limit=0)
    lower, upper = bs.bounds([0], then_morphism={1: [1, 2], 2: [2, 1]}).asymptotic
    assert lower.to_decimal(9) == upper.to_decimal(9) == "4.721181952"
    assert bs.asymptotic_from_periods("[0;2,3,(2)]", 2, 24) == X9.exponents().asymptotic
    assert len(bs.constant_gap_sequences(5)) == 39


def test_a_least_exponent_comes_with_its_sequence():
    least, asymptotic = bs.least(7), bs.least_asymptotic(6)
    assert least.value == least.exponents().critical == Fraction(6, 5)
    assert (
        asymptotic.value == asymptotic.exponents().asymptotic == Quadratic("(75 + 3*sqrt(65))/80")
    )
    assert pickle.loads(pickle.dumps(least)).value == least.value
    assert eval(repr(least), vars(bs)) == least
    with pytest.raises(bs.NotSettled, match="windows"):
        bs.least_asymptotic(9, max_windows=10)


@pytest.mark.parametrize("letters", range(2, 9))
def test_a_rounded_bound_proves_nothing_false(letters):
    least = bs.least(letters).value
    assert bs.at_most(letters, float(least)).exponents().critical == least
    try:
        assert bs.at_most(letters, math.nextafter(float(least), 0)).exponents().critical == least
    except ValueError as error:
        assert "within rounding" in str(error)
    with pytest.raises(bs.NoneExists):
        bs.at_most(letters, float(least) - 0.001)


@pytest.mark.parametrize("bound", [1.3333, "1.3333", Decimal("1.3333"), numpy.float64(1.3333)])
def test_a_decimal_bound_is_exact(bound):
    with pytest.raises(bs.NoneExists, match="4/3"):
        bs.at_most(6, bound)


def test_the_named_sequences_are_the_papers():
    assert named.x(9) == dict(named.table_3())[9] == X9
    assert [len(sequence.alphabet()) for _, sequence in named.table_3()] == list(range(3, 11))
    starts = [str(each().prefix(8)) for each in (named.fibonacci, named.g, named.running_example)]
    assert starts == ["abaababa", "03104230", "23402351"]


def test_a_sequence_and_its_slope_as_latex():
    assert X9.slope.to_latex(continued_fraction=True) == r"[0; 2, 3, \overline{2}]"
    assert X9.exponents().to_latex() == r"E = \frac{7}{6}, \quad E^* = \frac{13 + 2\sqrt{2}}{14}"
    paragraph = BalancedSequence("phi", ["a_1", "%"], "23").to_latex()
    assert all(part in paragraph for part in [r"\overline{1}", r"a\_1", r"\%", r"\sqrt{5}"])


@pytest.mark.parametrize(
    ("method", "arguments"),
    [
        *((method, ()) for method in (X9.exponents, X9.working, X9.to_latex)),
        *((method, (3,)) for method in (X9.factors, X9.bispecial_factors)),
        *((method, (3,)) for method in (X9.left_special_factors, X9.right_special_factors)),
        *((method, ("0",)) for method in (X9.return_words, X9.complete_return_words, X9.index)),
        (named.g().factor_complexity, (1,)),
    ],
)
def test_max_steps_is_the_limit_wherever_work_is_counted(method, arguments):
    with pytest.raises(ValueError, match="max_steps raises it"):
        method(*arguments, max_steps=1)
    for plenty in (math.inf, 10**400):
        assert method(*arguments, max_steps=plenty) == method(*arguments)


def test_every_parameter_has_a_true_type():
    things = [getattr(module, name) for module in (bs, named) for name in module.__all__]
    methods = [
        method for thing in things if inspect.isclass(thing) for method in vars(thing).values()
    ]
    functions = [function for function in things + methods if inspect.isfunction(function)]
    # Python gives these any object.
    open_to_all = ("__eq__", "__contains__")
    for function in functions:
        name = function.__name__
        if name not in open_to_all and (name.startswith("__") or not name.startswith("_")):
            hints = typing.get_type_hints(function)
            hints.pop("return", None)
            assert not {object, typing.Any} & set(hints.values()), function
    assert len(functions) > 100


@pytest.mark.skipif(sys.platform == "win32", reason="it needs signals between threads")
@pytest.mark.parametrize(
    "slow",
    [
        lambda: bs.least_asymptotic(21, time_limit=100),
        lambda: bs.asymptotic_from_periods("[0;(3,1,2)]", 10**9 + 7, 10**9 + 9, max_steps=3e10),
    ],
)
def test_long_work_lets_other_threads_run_and_stops_on_ctrl_c(slow):
    # A job in the background starts with this signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        slow()
    for _ in range(600):
        before = time.process_time()
        time.sleep(0.1)
        if time.process_time() - before < 0.005:
            return
    pytest.fail("the work goes on after the interrupt")
