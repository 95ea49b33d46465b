"""A finite word gives its recipe away."""

import pickle
import textwrap
from fractions import Fraction

import pandas
import pytest

from balanced_sequences import Identity, Imbalance, Word, bounds, identify, named


def test_a_stretch_of_x9_is_recognised() -> None:
    x9 = named.x(9)
    word = x9.prefix(2000)
    found = identify(word)
    assert found == identify(str(word)) == identify([int(letter) for letter in word])
    assert (found.balanced, found.unique, found.ruled_out) == (True, True, False)
    assert found.guess == x9
    assert found.begins is not None and found.begins[:5] == (0, 2, 3, 2, 2)
    assert pickle.loads(pickle.dumps(found)) == found


def test_the_beginning_goes_into_bounds() -> None:
    found = identify(named.x(5).prefix(120))
    assert (found.slope_above, found.slope_below) == (Fraction(12, 17), Fraction(17, 24))
    assert found.begins is not None
    ends = bounds(found.begins, then_quotients=[2], colour_a=found.colour_a, colour_b="2324")
    assert ends.critical.lower <= Fraction(3, 2) <= ends.critical.upper


def test_each_lack_of_a_recipe_has_its_cause() -> None:
    assert identify("0110100110010110").evidence == Imbalance("0", 2, (5, 1))
    for word, ruled_out in [("0102010" * 6, True), ("000", False), ("", False)]:
        found = identify(word)
        assert (found.balanced, found.colour_a, found.ruled_out) == (True, None, ruled_out)
    assert (identify("ab").slope_below, identify("ab").begins) == (None, None)


def test_the_limit_is_that_on_a_word() -> None:
    with pytest.raises(ValueError, match="20000000 letters"):
        identify("0" * 20_000_001)


def test_the_alphabet_has_one_limit_for_text_and_for_a_list():
    letters = range(1_000_001)
    for word, read in [(letters, None), (" ".join(map(str, letters)), "names")]:
        with pytest.raises(ValueError, match="1000000 different letters"):
            identify(word, read=read)


WORD = named.x(5).prefix(120)
COLUMN = pandas.Series(list(WORD), name="letter")


@pytest.mark.parametrize(
    ("text", "account"),
    [
        (str(WORD), ("characters", None, False)),
        (textwrap.fill(str(WORD), 50), ("characters", None, False)),
        (str(list(WORD)), ("names", None, False)),
        (COLUMN.to_csv(index=False), ("names", "letter", False)),
        (COLUMN.to_csv(), ("names", ",letter", True)),
        (COLUMN.to_csv(sep=" ", header=False), ("names", None, True)),
    ],
)
def test_the_result_says_how_a_text_was_read(text, account):
    found = identify(text)
    assert (found.read, found.header, found.indexed) == account
    assert found.first_letters == WORD[:10]
    assert found == identify(WORD) and hash(found) == hash(identify(WORD))


def test_a_list_needs_no_reading():
    for found in map(identify, [WORD, list(WORD)]):
        assert (found.read, found.header, found.indexed) == (None, None, False)
        assert found.first_letters is None
    for word, read in [(WORD, "names"), ("01", "letters"), ("01", True)]:
        with pytest.raises(ValueError, match="^read "):
            identify(word, read=read)


def test_the_shape_decides_and_never_the_balance():
    assert not identify("0,1,0,0\n0,1,0,1").balanced
    with pytest.raises(ValueError, match='a a b b.*aabb abab.*read="characters" or read="names"'):
        identify("aabb abab")
    assert identify("aabb abab", read="characters") == identify("aabbabab")
    assert identify("aabb abab", read="names").first_letters == Word(["aabb", "abab"])


def test_a_pickle_need_not_say_how_its_text_was_read():
    stored = Identity.__new__(Identity)
    vars(stored).update(balanced=True, ruled_out=False)
    assert repr(pickle.loads(pickle.dumps(stored))) == repr(Identity(True, False))
