"""Balanced sequences, and their exponents."""

from __future__ import annotations

import itertools
import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NoReturn, SupportsIndex, overload

from . import _convert, _endless, _native
from ._number import NumberLike, Quadratic, quadratic
from ._types import Whole, WordLike
from ._word import Colouring, ConstantGap, Word, colourings, written

if TYPE_CHECKING:
    from typing_extensions import Self

# So many letters in a row cost about as much as the jump to the first of them.
BLOCK = 1024


@dataclass(frozen=True)
class Repetition:
    """A factor of exponent ``length/period``, which starts at ``position``.

    ``word`` is ``None`` above 10,000 letters. ``prefix(length, start=position)`` still gives them.
    """

    period: int
    length: int
    position: int
    word: Word | None

    def __repr__(self) -> str:
        numbers = self.period, self.length, self.position
        period, length, position = map(_convert.digits, numbers)
        return (
            f"Repetition(period={period}, length={length}, position={position}, word={self.word!r})"
        )


@dataclass(frozen=True)
class Exponents:
    """E and E*, and a factor of exponent E with the least period, if any factor reaches E."""

    critical: Quadratic
    asymptotic: Quadratic
    witness: Repetition | None

    def is_attained(self) -> bool:
        """Whether some factor has exponent exactly E."""
        return self.witness is not None

    def to_latex(self) -> str:
        """Both exponents as LaTeX, without dollar signs."""
        return rf"E = {self.critical.to_latex()}, \quad E^* = {self.asymptotic.to_latex()}"

    # The names by which Sage, SymPy and notebooks ask.
    _latex_ = to_latex

    def _latex(self, printer: object) -> str:
        return self.to_latex()

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self.to_latex()}$"


@dataclass(frozen=True)
class Working:
    """The stages of the paper's algorithm. ``steps`` has the keys of the program's ``working``."""

    text: str
    latex: str = field(repr=False)
    steps: dict[str, Any] = field(repr=False, compare=False)

    def __repr__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Bispecial:
    """The bispecial factor b(N, m) of a Sturmian sequence: N is its ``level`` and m its ``step``.

    ``shortest_return`` is the length of the shortest return word to any of its shades in the
    colouring, and ``exponent`` is 1 + ``length``/``shortest_return``.
    """

    level: int
    step: int
    length: int
    shortest_return: int
    exponent: Quadratic
    _sequence: BalancedSequence = field(repr=False)

    def word(self) -> Word:
        """Its letters ``a`` and ``b``. They are refused if they are too many to hold."""
        return BalancedSequence(self._sequence._texts()[0])[: self.length]

    def __repr__(self) -> str:
        step, length, back = map(_convert.digits, (self.step, self.length, self.shortest_return))
        return (
            f"Bispecial(level={self.level}, step={step}, length={length}, "
            f"shortest_return={back}, exponent={self.exponent!r})"
        )


@dataclass(frozen=True)
class Walnut:
    """A sequence for the prover Walnut. It prints as the instructions for loading it.

    ``automaton`` is the text of a file for its ``Word Automata Library``, ``commands`` load that
    file, and ``letters`` has Walnut's number for each letter. ``query`` asks whether any exponent
    exceeds E, and is ``None`` if E is irrational.
    """

    commands: list[str]
    automaton: str = field(repr=False)
    letters: dict[str, int]
    query: str | None
    _instructions: str = field(repr=False)

    def __str__(self) -> str:
        return self._instructions


class BalancedSequence:
    """The Sturmian sequence of a slope, with its letters a and b coloured.

    The slope is frequency(a)/frequency(b), as anything that ``Quadratic`` takes. Sage's
    ``CharacteristicSturmianWord`` calls a frequency the slope, so for that give ``frequency_a``.
    Each letter takes its colours in turn from its rota, which is anything that ``ConstantGap``
    takes. A letter without one stays as it is.
    Wherever work is counted, ``max_steps`` replaces its limit, and may be infinite.

    ``x[5]`` is a letter, ``x[5:20]`` a word, and ``iter(x)`` has no end. ``in`` asks for a letter
    or a factor.

    >>> BalancedSequence([0, 1, [2]], "01", [2, 3, 2, 4]).prefix(10)
    Word('2031240213')
    """

    _sequence: _native.Sequence
    _known_long_names: frozenset[str] | None = None
    # Otherwise SymPy would try to convert every letter.
    _iterable = False

    def __init__(
        self,
        slope: NumberLike | None = None,
        colour_a: Colouring | None = None,
        colour_b: Colouring | None = None,
        *,
        frequency_a: NumberLike | None = None,
        frequency_b: NumberLike | None = None,
    ) -> None:
        numbers = {"slope": slope, "frequency_a": frequency_a, "frequency_b": frequency_b}
        given = {key: _convert.number(value) for key, value in numbers.items() if value is not None}
        if len(given) != 1:
            raise ValueError("give exactly one of slope, frequency_a and frequency_b")
        first, second = colourings(colour_a, colour_b)
        self._sequence = _native.Sequence({**given, "colour_a": first, "colour_b": second})

    @classmethod
    def _of(cls, handle: _native.Sequence) -> Self:
        sequence = cls.__new__(cls)
        sequence._sequence = handle
        return sequence

    @property
    def slope(self) -> Quadratic:
        """The frequency of a divided by that of b."""
        return quadratic(self._sequence.slope())

    @property
    def frequency_a(self) -> Quadratic:
        """The frequency of a, which all its colours share."""
        return quadratic(self._sequence.frequency_a())

    @property
    def frequency_b(self) -> Quadratic:
        """The frequency of b."""
        return 1 - self.frequency_a

    @property
    def colour_a(self) -> ConstantGap:
        """The rota for a."""
        return ConstantGap._of(self._sequence.colourings()[0])

    @property
    def colour_b(self) -> ConstantGap:
        """The rota for b."""
        return ConstantGap._of(self._sequence.colourings()[1])

    def alphabet(self) -> list[str]:
        """The letters, in order."""
        return (self.colour_a.word() + self.colour_b.word()).alphabet()

    def frequencies(self) -> dict[str, Quadratic]:
        """The frequency of each letter, in the order of the alphabet."""
        found = {}
        for rota, shared in (self.colour_a, self.frequency_a), (self.colour_b, self.frequency_b):
            counts, period = Counter(rota.word()), rota.period()
            shares = {count: shared * count / period for count in set(counts.values())}
            found.update({letter: shares[count] for letter, count in counts.items()})
        return {letter: found[letter] for letter in self.alphabet()}

    def exponents(self, *, max_steps: float | None = None) -> Exponents:
        """E, E* and a witness."""
        critical, asymptotic, found = self._sequence.exponents(_convert.limit(max_steps))
        witness = None
        if found is not None:
            period, length, position, letters = found
            witness = Repetition(period, length, position, self._word(letters) if letters else None)
        return Exponents(quadratic(critical), quadratic(asymptotic), witness)

    def working(self, *, max_steps: float | None = None) -> Working:
        """The paper's algorithm, stage by stage. It has a limit of its own, which is met sooner."""
        text, latex, result = self._sequence.working(_convert.limit(max_steps))
        return Working(text, latex, json.loads(result)["working"])

    def to_latex(self, *, max_steps: float | None = None) -> str:
        """The slope, the rotas and the exponents, as paragraphs of LaTeX for ``amsmath``."""
        return self._sequence.latex(_convert.limit(max_steps))

    def bispecials(self) -> Iterator[Bispecial]:
        """The bispecial factors of the Sturmian sequence, shortest first and without end.

        >>> [row.shortest_return for _, row in zip(range(4), BalancedSequence("phi").bispecials())]
        [1, 1, 2, 3]
        """
        rows = _native.Bispecials(self._sequence)
        while True:
            level, step, length, shortest_return, exponent = rows.next_row()
            yield Bispecial(level, step, length, shortest_return, quadratic(exponent), self)

    def to_walnut(self, name: str = "balanced") -> Walnut:
        """The sequence as an automaton for Walnut. Save it as ``name`` with the ending ``.txt``."""
        if not isinstance(name, str):
            raise ValueError(f"the name must be text, not {_convert.shown(name)}")
        fields, instructions = self._sequence.walnut(name)
        return Walnut(**json.loads(fields), _instructions=instructions)

    def to_sage(self) -> Any:
        """An infinite word of Sage, over the alphabet of this sequence."""
        from sage.combinat.words.words import InfiniteWords

        block = lru_cache(maxsize=64)(self._block)
        return InfiniteWords(self.alphabet())(lambda n: block(n // BLOCK)[n % BLOCK], caching=False)

    def prefix(self, length: Whole, start: Whole = 0) -> Word:
        """So many letters from a position on, which is counted from 0 and may have any size."""
        place = _convert.integer(start, "start")
        return self._word(self._sequence.letters(_convert.count(length, "length"), place))

    def is_factor(self, word: WordLike) -> bool:
        """Whether a word occurs anywhere."""
        return self._sequence.is_factor(written(word, self._long_names))

    def factor_complexity(self, length: Whole, *, max_steps: float | None = None) -> int:
        """The number of factors of a length."""
        size = _convert.count(length, "length")
        return self._sequence.factor_complexity(size, _convert.limit(max_steps))

    def factors(self, length: Whole, *, max_steps: float | None = None) -> list[Word]:
        """All the factors of a length, in dictionary order."""
        return self._factors(length, max_steps, left=False, right=False)

    def left_special_factors(self, length: Whole, *, max_steps: float | None = None) -> list[Word]:
        """The factors of a length that two different letters can precede."""
        return self._factors(length, max_steps, left=True, right=False)

    def right_special_factors(self, length: Whole, *, max_steps: float | None = None) -> list[Word]:
        """The factors of a length that two different letters can follow."""
        return self._factors(length, max_steps, left=False, right=True)

    def bispecial_factors(self, length: Whole, *, max_steps: float | None = None) -> list[Word]:
        """The factors of a length that are special on both sides."""
        return self._factors(length, max_steps, left=True, right=True)

    def return_words(self, factor: WordLike, *, max_steps: float | None = None) -> list[Word]:
        """The words from the start of one occurrence of a factor to the start of the next."""
        return self._returns(factor, max_steps, complete=False)

    def complete_return_words(
        self, factor: WordLike, *, max_steps: float | None = None
    ) -> list[Word]:
        """The return words to a factor, each followed by it."""
        return self._returns(factor, max_steps, complete=True)

    def index(self, factor: WordLike, *, max_steps: float | None = None) -> Quadratic:
        """The greatest exponent to which a factor is repeated."""
        word = written(factor, self._long_names)
        return quadratic(self._sequence.index(word, _convert.limit(max_steps)))

    def _factors(
        self, length: Whole, max_steps: float | None, *, left: bool, right: bool
    ) -> list[Word]:
        size, steps = _convert.count(length, "length"), _convert.limit(max_steps)
        return list(map(self._word, self._sequence.factors(size, left, right, steps)))

    def _returns(self, factor: WordLike, max_steps: float | None, *, complete: bool) -> list[Word]:
        word, steps = written(factor, self._long_names), _convert.limit(max_steps)
        return list(map(self._word, self._sequence.return_words(word, complete, steps)))

    def _block(self, number: int) -> list[str]:
        return list(self.prefix(BLOCK, number * BLOCK))

    def _word(self, letters: _native.Letters) -> Word:
        return Word._of(letters, self._long_names)

    @property
    def _long_names(self) -> frozenset[str]:
        if self._known_long_names is None:
            first, second = (rota.word().long_names() for rota in self._sequence.colourings())
            self._known_long_names = frozenset(first | second)
        return self._known_long_names

    def _texts(self) -> tuple[str, str, str]:
        return self._sequence.continued_fraction(), str(self.colour_a), str(self.colour_b)

    @overload
    def __getitem__(self, index: SupportsIndex) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> Word: ...
    def __getitem__(self, index: SupportsIndex | slice) -> str | Word:
        if not isinstance(index, slice):
            return self.prefix(1, _endless.position(index))[0]
        if not (places := _endless.positions(index)):
            return self.prefix(0)
        if places[_convert.LONGEST_WORD :]:
            raise ValueError(f"the word is too long: the limit is {_convert.LONGEST_WORD} letters")
        first, last = sorted((places[0], places[-1]))
        if abs(places.step) <= BLOCK and last - first < _convert.LONGEST_WORD:
            return self.prefix(last - first + 1, first)[:: places.step]
        return self._word(_native.Letters([self[place] for place in places]))

    def __iter__(self) -> Iterator[str]:
        return _endless.Stream.from_iterable(map(self._block, itertools.count()))

    def __length_hint__(self) -> NoReturn:
        _endless.Stream().__length_hint__()

    def __contains__(self, value: object) -> bool:
        factor = self.prefix(0)._sought(value)
        return factor is not None and self._sequence.is_factor(factor)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, BalancedSequence):
            return NotImplemented
        return self._texts() == other._texts()

    def __hash__(self) -> int:
        return hash(self._texts())

    def __reduce__(self) -> tuple[Any, ...]:
        return BalancedSequence, self._texts()

    def __repr__(self) -> str:
        return f"BalancedSequence{self._texts()}"


def asymptotic_from_periods(
    slope: NumberLike, period_a: Whole, period_b: Whole, *, max_steps: float | None = None
) -> Quadratic:
    """E* for any two rotas with these periods, which may have any size."""
    first, second = _convert.integer(period_a, "period_a"), _convert.integer(period_b, "period_b")
    sequence = BalancedSequence(slope)._sequence
    return quadratic(sequence.asymptotic_from_periods(first, second, _convert.limit(max_steps)))
