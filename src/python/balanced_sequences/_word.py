"""Finite words, and constant gap sequences."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator, Sequence, Sized
from functools import cached_property, total_ordering
from typing import Any, SupportsIndex, TypeAlias, overload

from . import _convert, _native
from ._number import Quadratic
from ._types import Letter, Whole, WordLike

AMBIGUOUS = (
    "this text is ambiguous: it may be one word in lines or groups, or a numbered list; give "
    '"".join(text.split()) for one word, text.split() for letters with long names, or a list of '
    "the letters without their numbers"
)


@total_ordering
class Word(Sequence[str]):
    """A finite word, as a sequence of the names of its letters.

    ``Word(value)`` takes text such as ``"0102"`` or ``"10 11"``, a list, or a word of Sage. Text
    that may be one word in pieces, or a numbered list, is refused.

    ``in``, ``count`` and ``index`` take a letter or a factor. A number is a letter, and so is text
    that names a letter of the word, or of the sequence that it came from. Words sort as in a
    dictionary, with numerals by their value.

    >>> Word("entente").exponent()
    Quadratic('7/3')
    >>> "ten" in Word("entente"), Word("entente").count("ente")
    (True, 2)
    """

    _letters: _native.Letters
    # The names of more than one character, here or in the word or sequence that this was cut from.
    _long_names: frozenset[str]

    def __init__(self, value: WordLike = "") -> None:
        self._letters = written(value)
        self._long_names = (
            value._long_names if isinstance(value, Word) else frozenset(self._letters.long_names())
        )

    @classmethod
    def _of(cls, letters: _native.Letters, long_names: frozenset[str] | None = None) -> Word:
        word = cls.__new__(cls)
        word._letters = letters
        word._long_names = frozenset(letters.long_names()) if long_names is None else long_names
        return word

    def alphabet(self) -> list[str]:
        """The letters that occur, in order."""
        return self._letters.alphabet()

    def is_palindrome(self) -> bool:
        """Whether the word reads the same backwards."""
        return self == self[::-1]

    def is_balanced(self) -> bool:
        """Whether the counts of each letter in equally long factors differ by at most 1."""
        return self._letters.is_balanced()

    def periods(self) -> list[int]:
        """All the periods, up to the length."""
        return self._letters.periods()

    def minimal_period(self) -> int:
        """The least period."""
        return self._letters.minimal_period()

    def exponent(self) -> Quadratic:
        """The length divided by the least period."""
        return Quadratic(len(self)) / self.minimal_period()

    def critical_factor(self) -> Word:
        """A factor of the greatest exponent."""
        return Word._of(self._letters.critical_factor(), self._long_names)

    def critical_exponent(self) -> Quadratic:
        """The greatest exponent of a factor."""
        return self.critical_factor().exponent()

    def factors(self, length: Whole) -> list[Word]:
        """The distinct factors of a length, in dictionary order."""
        factors = self._letters.factors(_convert.count(length, "length"))
        return [Word._of(factor, self._long_names) for factor in factors]

    def occurrences(self, factor: WordLike) -> list[int]:
        """The positions at which a factor starts."""
        return self._letters.occurrences(written(factor, self._long_names))

    def count(self, value: Letter | WordLike) -> int:
        """At how many positions a letter or a factor starts. Occurrences may overlap."""
        factor = self._sought(value)
        return 0 if factor is None else len(self._letters.occurrences(factor))

    def index(
        self, value: Letter | WordLike, start: SupportsIndex = 0, stop: SupportsIndex = sys.maxsize
    ) -> int:
        """Where a letter or a factor first occurs, if it lies wholly in ``self[start:stop]``."""
        if (place := self[start:stop]._find(value)) is None:
            raise ValueError(f"{_convert.shown(value)} does not occur")
        return slice(start, stop).indices(len(self))[0] + place

    def __contains__(self, value: object) -> bool:
        return self._find(value) is not None

    def _find(self, value: object) -> int | None:
        factor = self._sought(value)
        return None if factor is None else self._letters.find(factor)

    def _sought(self, value: Any) -> _native.Letters | None:
        """A letter or a factor as a word, or ``None`` for what cannot be a letter."""
        is_name = isinstance(value, str) and (len(value) == 1 or value in self._long_names)
        is_factor = isinstance(value, Iterable | Sized | ConstantGap) and not is_name
        if not is_factor:
            try:
                return _native.Letters(_convert.names([value]))
            except ValueError:
                return None
        factor = written(value, self._long_names)
        is_bare = self._long_names - {"ε"} and isinstance(value, str) and value.isalnum()
        if is_bare and self._letters.find(factor) is not None:
            raise ValueError(
                f"{value:.60} is ambiguous among letters with long names; "
                "give a list of one letter, or of several"
            )
        return factor

    def _sage_(self) -> Any:
        from sage.combinat.words.word import Word as SageWord

        return SageWord(list(self))

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> Word: ...
    def __getitem__(self, index: int | slice) -> str | Word:
        if isinstance(index, slice):
            return Word._of(self._letters.cut(index), self._long_names)
        if not (names := self._letters.cut(slice(index, index + 1 or None)).names()):
            raise IndexError("the word has no letter at this position")
        return names[0]

    def __iter__(self) -> Iterator[str]:
        return iter(self._letters.names())

    def __len__(self) -> int:
        return len(self._letters)

    def __add__(self, other: WordLike) -> Word:
        if not isinstance(other, Iterable):
            return NotImplemented
        theirs = other._long_names if isinstance(other, Word) else frozenset()
        joined = self._letters.concat(written(other, self._long_names))
        return Word._of(joined, self._long_names | theirs | joined.long_names())

    def __lt__(self, other: Word) -> bool:
        return self._letters < other._letters if isinstance(other, Word) else NotImplemented

    def __eq__(self, other: object) -> bool:
        return self._letters == other._letters if isinstance(other, Word) else NotImplemented

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __reduce__(self) -> tuple[type[Word], tuple[WordLike], dict[str, frozenset[str]]]:
        return Word, (tuple(self),), {"_inherited_names": self._long_names}

    def __setstate__(self, state: dict[str, frozenset[str]]) -> None:
        self._long_names |= state["_inherited_names"]

    def __str__(self) -> str:
        text = self._letters.text()
        is_clear = " " not in text or _are_short(self._letters) or _native.Letters.is_clear(text)
        return text if is_clear else f"[{text.replace(' ', ',')}]"

    def __repr__(self) -> str:
        return f"Word({str(self)!r})"


class ConstantGap:
    """A sequence in which each letter returns at one fixed distance, given by one period.

    It takes what ``Word`` does, and residue classes such as ``"0 mod 2; 1 mod 4; 3 mod 4"``.

    >>> ConstantGap("0102").gap("1")
    4
    """

    _rota: _native.Rota

    def __init__(self, period: Colouring) -> None:
        if isinstance(period, ConstantGap):
            self._rota = period._rota
        else:
            self._rota = _native.Rota(
                _period(period) if isinstance(period, str) else written(period)
            )

    @classmethod
    def _of(cls, rota: _native.Rota) -> ConstantGap:
        colouring = cls.__new__(cls)
        colouring._rota = rota
        return colouring

    def word(self) -> Word:
        """One least period."""
        return self._word

    @cached_property
    def _word(self) -> Word:
        return Word._of(self._rota.word())

    def period(self) -> int:
        """The length of the least period."""
        return len(self._rota.word())

    def beta(self) -> int:
        """The length of the longest bispecial factor, or -1 if there is none."""
        return self._rota.beta()

    def gap(self, factor: WordLike) -> int:
        """The distance at which a factor returns."""
        return self._rota.gap(written(factor, self.word()._long_names))

    def gaps(self, length: Whole) -> list[int]:
        """The gaps of the factors of a length."""
        return self._rota.gaps(_convert.count(length, "length"))

    def __eq__(self, other: object) -> bool:
        return self.word() == other.word() if isinstance(other, ConstantGap) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.word())

    def __reduce__(self) -> tuple[type[ConstantGap], tuple[Word]]:
        return ConstantGap, (self.word(),)

    def __str__(self) -> str:
        return self._rota.text()

    def __repr__(self) -> str:
        return f"ConstantGap({str(self)!r})"


Colouring: TypeAlias = ConstantGap | WordLike


def constant_gap_sequences(letters: Whole, least_gap: Whole = 1) -> list[ConstantGap]:
    """All the constant gap sequences on so many letters with no smaller gap, up to renaming."""
    sizes = _convert.count(letters, "letters"), _convert.count(least_gap, "least_gap")
    return list(map(ConstantGap._of, _native.constant_gap_sequences(*sizes)))


def written(value: WordLike, at_hand: frozenset[str] = frozenset()) -> _native.Letters:
    """The letters of an argument. What text means may depend on the long names at hand."""
    if isinstance(value, Word):
        return value._letters
    if not isinstance(value, str):
        return _native.Letters(_convert.names(value))
    if _has_lines(value) and not _native.Letters.is_clear(value):
        raise ValueError(AMBIGUOUS)
    letters = _native.Letters.parse(value, list(at_hand))
    has_pieces = "," not in value and len(value.split(maxsplit=1)) > 1
    if has_pieces and not (_are_short(letters, at_hand) or _native.Letters.is_clear(value)):
        raise ValueError(AMBIGUOUS)
    return letters


def _has_lines(text: str) -> bool:
    return len(text.strip().splitlines()) > 1


def _are_short(letters: _native.Letters, at_hand: frozenset[str] = frozenset()) -> bool:
    """Whether names are taken on trust in one row: ``10 11``, but not ``01 02`` or ``234 235``."""
    return all(len(name) <= 2 and name[0] != "0" for name in letters.long_names() - at_hand)


def colourings(a: Colouring | None, b: Colouring | None) -> tuple[str | None, str | None]:
    """Rotas as text, so that residue classes can take names that the other lacks."""
    return _colouring(a, "colour_a"), _colouring(b, "colour_b")


def _colouring(value: Colouring | None, name: str) -> str | None:
    if value is None:
        return None
    try:
        return _period(value) if isinstance(value, str) else str(ConstantGap(value))
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


def _period(text: str) -> str:
    """The library has its own rules for a period on one line, and for residue classes."""
    if _has_lines(text) and "mod" not in text.lower() and not _native.Letters.is_clear(text):
        raise ValueError(AMBIGUOUS)
    return text
