"""Numbers beside those of NumPy and SymPy, and in the tables of pandas."""

import io
import json
import math
import types
from fractions import Fraction

import numpy
import pandas
import pytest
import sympy

from balanced_sequences import BalancedSequence, ConstantGap, Quadratic, Word, identify, named

HALVES, ROOT = Quadratic("3/2"), Quadratic("sqrt(2)")


def test_an_array_is_worked_on_item_by_item():
    array = numpy.array([1, 2])
    assert list(HALVES * array) == list(array * HALVES) == [Fraction(3, 2), 3]
    assert list(ROOT - pandas.Series(array)) == [ROOT - 1, ROOT - 2]
    assert list(ROOT < array) == [False, True]
    assert ROOT + numpy.int64(1) == numpy.int64(1) + ROOT == ROOT + numpy.array(1) == ROOT + 1


def test_sympy_takes_over_what_is_not_quadratic():
    x = sympy.Symbol("x")
    assert HALVES + x == x + HALVES == x + sympy.Rational(3, 2)
    assert ROOT * sympy.pi == sympy.sqrt(2) * sympy.pi
    assert ROOT**x == sympy.sqrt(2) ** x
    assert HALVES * sympy.Array([1, 2]) == sympy.Array([sympy.Rational(3, 2), 3])
    assert isinstance(ROOT * sympy.sqrt(2), Quadratic)


def test_sympy_typesets_and_returns_a_number():
    assert sympy.latex(HALVES) == r"\frac{3}{2}"
    assert r"\sqrt{2}" in sympy.latex([ROOT])
    large = (10**5000 + 3 * ROOT) / (10**4500 + 1)
    assert Quadratic(large.to_sympy()) == large


def test_a_rational_number_and_an_irrational_one_are_each_taken_for_what_they_are():
    assert [sympy.sympify(q) for q in (HALVES, ROOT)] == [sympy.Rational(3, 2), sympy.sqrt(2)]
    assert sympy.Rational(3, 2) == HALVES and sympy.Integer(2) * ROOT == sympy.sqrt(8)
    array = numpy.array([HALVES, ROOT])
    assert list(array.astype(float)) == [1.5, math.sqrt(2)]
    assert array.mean() == (HALVES + ROOT) / 2


@pytest.mark.parametrize(
    "kind",
    [numpy.array, pandas.Series, sympy.Array, sympy.Matrix, lambda items: sympy.Tuple(*items)],
)
def test_two_integers_are_no_number(kind):
    with pytest.raises(ValueError, match="no period|expected a number"):
        Quadratic(kind([7, 6]))


GAPS = [None, math.nan, numpy.float32("nan"), pandas.NA, pandas.NaT, sympy.nan]


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (pandas.DataFrame({"0": [0, 1], "1": [1, 0]}), "one column"),
        (pandas.DataFrame({"letter": [0, 1]}), "one column"),
        (numpy.array([[0, 1], [1, 0]]), "one column"),
        (sympy.eye(2), "one column"),
        ({0: "a", 1: "b"}, "not a dict"),
        (types.MappingProxyType({0: "a", 1: "b"}), "not a mappingproxy"),
        (bytearray(b"01"), "not a bytearray"),
        *(([0, 1, gap], "position 2 is missing") for gap in GAPS),
        (pandas.Series([0, 1, None], dtype="Int64"), "position 2 is missing"),
        (pandas.Series(["a", "b", None]), "position 2 is missing"),
        (numpy.ma.array([0, 1, 0], mask=[0, 0, 1]), "position 2 is missing"),
    ],
)
def test_a_table_is_no_word_and_a_missing_value_is_no_letter(value, cause):
    for read in (Word, identify, ConstantGap, named.x(5).is_factor, Word("01").count):
        with pytest.raises(ValueError, match=cause):
            read(value)


def test_a_column_is_a_word_and_any_text_may_name_a_letter():
    assert Word(pandas.Series([0, 1, 0], index=[7, 8, 9])) == Word(numpy.array([0, 1, 0]))
    assert list(Word(["None", "nan"])) == ["None", "nan"]
    assert None not in Word(["None", "nan"])


def test_a_table_of_sequences_is_written_as_text_that_reads_back():
    sequences = [sequence for _, sequence in named.table_3()]
    keys = ["slope", "colour_a", "colour_b"]
    table = pandas.DataFrame({key: [getattr(each, key) for each in sequences] for key in keys})
    lines = table.to_json(orient="records", lines=True, default_handler=str).splitlines()
    rows = pandas.read_csv(io.StringIO(table.to_csv(index=False)), dtype=str).to_dict("records")
    for records in (map(json.loads, lines), rows):
        assert [BalancedSequence(**record) for record in records] == sequences
