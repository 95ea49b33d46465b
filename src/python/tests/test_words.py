"""A word is read as it was meant, and answers for factors as it does for letters."""

import itertools
import pickle
import random
import textwrap
import tracemalloc

import pytest

from balanced_sequences import BalancedSequence, ConstantGap, Word, named

X5 = named.x(5)
DIGITS, LETTERS = str(X5.prefix(200)), str(named.fibonacci().prefix(200))


def test_a_factor_is_found_where_a_string_finds_it():
    chance = random.Random(16)
    for _ in range(200):
        text, part = ("".join(chance.choices("012", k=chance.randint(0, n))) for n in (20, 3))
        start, stop = chance.randint(-len(text), len(text)), chance.randint(len(text) // 2, 25)
        word = Word(text)
        for factor in (part, Word(part), list(map(int, part))):
            assert (factor in word) == (part in text)
            assert word.count(factor) == sum(text.startswith(part, i) for i in range(len(text) + 1))
            if (place := text.find(part, start, stop)) >= 0:
                assert word.index(factor, start, stop) == place
            elif part:
                with pytest.raises(ValueError, match="does not occur"):
                    word.index(factor, start, stop)


def test_a_factor_is_found_wherever_it_lies_in_a_long_word():
    for length, place in itertools.product([1, 2, 31, 32, 33, 70], range(150)):
        word, factor = Word("0" * place + "1" * length), "1" * length
        assert word.index(factor) == word.index(factor, place) == place
        assert factor not in word[:-1]


def test_a_search_and_a_slice_copy_no_letters():
    word = X5.prefix(1_000_000)
    tracemalloc.start()
    try:
        answers = "203" in word, 4 in word, word.index("203", 1), word[-1], word[5:][:3]
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    text = str(word)
    assert answers == (True, True, text.index("203", 1), text[-1], Word(text[5:8]))
    assert peak < len(word) / 10


def test_a_word_is_cut_as_a_string_is():
    text, ends = "0120314", [None, -9, -7, -2, 0, 3, 7, 10**30]
    for part in itertools.starmap(slice, itertools.product(ends, ends, [None, 1, 2, -1, -3])):
        assert str(Word(text)[part]) == text[part]
    assert [Word(text)[place] for place in range(-7, 7)] == list(text * 2)
    for place in (-8, 7):
        with pytest.raises(IndexError):
            Word(text)[place]


def test_a_long_name_is_one_letter():
    word = Word("1 0 10 1 2 10")
    assert [word.count(part) for part in ("10", 10, "[10]", "1 0", [1, 0], "11")] == [
        2,
        2,
        2,
        1,
        1,
        0,
    ]
    assert 10 not in Word("10")
    for question in (word.count, word.index, word.__contains__):
        with pytest.raises(ValueError, match="ambiguous"):
            question("12")
    with pytest.raises(ValueError, match="ambiguous"):
        word + "10"


def test_a_letter_named_as_the_empty_word_is_not_taken_for_it():
    word = Word(["a", "ε", "b"])
    assert (word.index("ε"), word.index("εb"), len(Word("ε"))) == (1, 1, 0)
    for question in (word.occurrences, BalancedSequence("phi", ["ε"]).is_factor):
        with pytest.raises(ValueError, match="ambiguous"):
            question("ε")


def test_a_palindrome_and_an_exponent():
    assert [Word(text).is_palindrome() for text in ("", "010", "01")] == [True, True, False]
    with pytest.raises(ValueError, match="empty"):
        Word("").exponent()


def test_a_factor_remembers_the_long_names_of_its_sequence():
    sequence = BalancedSequence("phi", [1, 0], [10, 11])
    text = sequence.prefix(50)
    for word in [*sequence.factors(2), *text.factors(2), text[2:4], *sequence.return_words([0])]:
        for copy in (word, Word(word), pickle.loads(pickle.dumps(word))):
            assert sum(map(copy.count, sequence.alphabet())) == len(word)
    assert Word([1, 0]) in sequence.factors(2)


@pytest.mark.parametrize(
    "text",
    [
        textwrap.fill(DIGITS, 80),
        textwrap.fill(LETTERS, 80) + "\n",
        "\r\n".join(textwrap.wrap(DIGITS, 199)),
        f"[{textwrap.fill(DIGITS, 60)}]",
        f"word: {textwrap.fill(LETTERS, 60)}",
        f">x5\n{DIGITS}",
        "21\n13\n4",
        " ".join(textwrap.wrap(DIGITS, 80)),
        " ".join(textwrap.wrap(LETTERS, 5)),
        "20312 40213",
        "234 235",
        "01 00 10",
        "10 11\n11 10",
        "".join(f"{place} {letter}\n" for place, letter in enumerate(DIGITS)),
        "1 0\n2 1\n3 0\n",
        "0\ta\n1\tb",
        "n letter\n1 0\n2 1",
        "# rows\n1 0\n2 1\n# 3 is lost\n4 0",
        "1,0,\n2,1,\n3,0",
        "1 0 1 0\n4 2 0 1\n7 0 2 0\n10 1 0 2\n13 0",
        f"[{' '.join(textwrap.wrap(DIGITS, 10))}]",
    ],
)
def test_a_word_in_pieces_or_a_numbered_list_is_refused(text):
    for read in (Word, X5.is_factor, X5.prefix(9).occurrences, X5.prefix(9).__add__):
        with pytest.raises(ValueError, match="ambiguous"):
            read(text)


@pytest.mark.parametrize("text", ["xy\nxz", "(xy\nxz)^ω", "1 x\n2 y"])
def test_so_is_such_a_colouring(text):
    with pytest.raises(ValueError, match="ambiguous"):
        ConstantGap(text)
    with pytest.raises(ValueError, match="colour_b: .*ambiguous"):
        BalancedSequence("phi", "01", text)


@pytest.mark.parametrize(
    "text",
    [
        "0\n1\n0\n",
        "10 11 2\n2 12 10 11",
        "0 1\n2 3",
        "0 1 0 0\n1 0 1 0\n2 1",
        "red green red",
        "100 7 101",
        " 0 1 0 ",
    ],
)
def test_names_between_spaces_are_letters(text):
    assert list(Word(text)) == text.split()


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("10 11", [10, 11]),
        ("[234 235]", [234, 235]),
        ("01, 02", ["01", "02"]),
        ('[\n  "red",\n  "green"\n]', ["red", "green"]),
        ("word: 0102", "0102"),
        (r"$y = {\tt 0102}$", "0102"),
    ],
)
def test_the_notation_of_the_library_holds(text, names):
    assert Word(text) == Word(list(names))


def test_the_letters_at_hand_and_residue_classes_settle_the_doubt():
    assert BalancedSequence("phi", [234, 235]).is_factor("234 235")
    assert ConstantGap("0 mod 2\n1 mod 2") == ConstantGap("01")


def test_every_word_prints_as_text_that_reads_back():
    chance, names = random.Random(16), [0, 1, 10, 234, 235, 2024, "01", "aba", "a'", "x" * 30]
    names += ["#", "|", "&", "None", "red", "ε", "-1"]
    for _ in range(3000):
        word = Word(chance.choices(names, k=chance.randint(0, 4)))
        assert Word(str(word)) == word == eval(repr(word))


def test_words_sort_as_lists_of_factors_do():
    assert sorted(map(Word, ["b", "10 2", "2 10", "2", ""])) == list(
        map(Word, ["", "2", "2 10", "10 2", "b"])
    )
    returns = X5.return_words("3")
    assert list(map(str, sorted(returns))) == sorted(map(str, returns))
    assert Word("01") <= Word("01") < Word("1") and not Word("0") >= Word("00")
    for wrong in (lambda: Word("0") < "1", lambda: Word("0") + 1):
        with pytest.raises(TypeError):
            wrong()
