"""A sequence as an endless row of letters, its bispecial factors, and its automaton."""

import pickle
from itertools import islice, pairwise

import numpy
import pytest
import sympy

from balanced_sequences import BalancedSequence, Quadratic, Word, asymptotic_threshold, named

X5 = named.x(5)
NAMED = BalancedSequence("phi", ["red", "blue"], [10, 1, 0])


@pytest.mark.parametrize("sequence", [X5, NAMED])
def test_indices_slices_and_iteration_agree_with_a_prefix(sequence):
    prefix = sequence.prefix(5000)
    assert list(islice(sequence, 5000)) == list(prefix)
    assert [sequence[place] for place in (0, numpy.int64(77))] == [prefix[0], prefix[77]]
    for part in numpy.s_[:9, 5:40, 7:7, 9:2, 3:900:7, 50::-3, 40:3:-1, 1:5000:2000]:
        assert sequence[part] == prefix[part]
    far = 10**30
    assert sequence[far : far + 9] == sequence.prefix(9, far)
    assert list(sequence[: 3 * far : far]) == [sequence[n * far] for n in range(3)]


def test_in_asks_for_a_letter_or_a_factor():
    assert all(value in X5 for value in ("203", 3, [2, 0], X5[100:200], ""))
    assert not any(value in X5 for value in ("00", 7, "z", None))
    assert ("red" in NAMED, 10 in NAMED, ["red", "red"] in NAMED) == (True, True, False)


@pytest.mark.parametrize(
    "call",
    [Word, list, tuple, "".join, X5.is_factor, Word("0").__add__, X5.__contains__]
    + [lambda x: x[-1], lambda x: x[3:], lambda x: x[::-1], lambda x: x[: 10**30]],
)
def test_what_needs_an_end_is_refused(call):
    with pytest.raises(ValueError):
        call(X5)


def test_other_packages_take_a_sequence_as_one_object():
    assert numpy.array([X5, NAMED]).shape == (2,)
    with pytest.raises(sympy.SympifyError):
        sympy.sympify(X5)


@pytest.mark.parametrize("sequence", [X5, NAMED])
def test_the_frequencies_are_those_of_a_long_prefix(sequence):
    frequencies, prefix = sequence.frequencies(), list(sequence[:10_000])
    assert (list(frequencies), sum(frequencies.values())) == (sequence.alphabet(), 1)
    assert all(abs(10_000 * share - prefix.count(name)) < 2 for name, share in frequencies.items())
    assert sequence.frequency_a / sequence.frequency_b == sequence.slope


def test_the_shortest_returns_are_those_of_a_long_prefix():
    letters, plain = X5[:5000], BalancedSequence(X5.slope)[:5000]
    for row in islice(X5.bispecials(), 1, 7):
        shades = {letters[at : at + row.length] for at in plain.occurrences(row.word())}
        distances = [b - a for shade in shades for a, b in pairwise(letters.occurrences(shade))]
        assert min(distances) == row.shortest_return
        assert row.exponent == 1 + Quadratic(row.length) / row.shortest_return


def test_late_rows_close_in_on_the_asymptotic_exponent():
    sequence = asymptotic_threshold(22).sequence()
    rows = list(islice(sequence.bispecials(), 300))
    greatest = max(row.exponent for row in rows[200:])
    assert abs(greatest - sequence.exponents().asymptotic) < 1e-20
    assert pickle.loads(pickle.dumps(rows[-1])) == rows[-1]
    with pytest.raises(ValueError, match="too long"):
        rows[-1].word()


def test_the_automaton_comes_with_its_commands():
    walnut = NAMED.to_walnut("mine")
    assert walnut.automaton.startswith("lsd_mine\n")
    assert walnut.commands[0] == "ost mine [0 2] [1];"
    assert walnut.letters == {"0": 0, "1": 1, "10": 2, "blue": 3, "red": 4}
    assert X5.to_walnut().query in str(X5.to_walnut())
    for name in ("my word", 5):
        with pytest.raises(ValueError, match="name"):
            X5.to_walnut(name)
