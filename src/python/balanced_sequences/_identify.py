"""From a finite word to its colourings and slopes."""

from dataclasses import dataclass, field, replace
from typing import Literal

from . import _convert, _native
from ._number import Quadratic, quadratic
from ._sequence import BalancedSequence
from ._types import WordLike
from ._word import ConstantGap, Word, written


@dataclass(frozen=True)
class Imbalance:
    """The factor of this length at the first position has the letter twice more than the other."""

    letter: str
    length: int
    positions: tuple[int, int]


@dataclass(frozen=True)
class Identity:
    """What ``identify`` finds. The fields are the keys of the program's ``identify``.

    With these colourings, the word is a factor for exactly the irrational slopes between
    ``slope_above`` and ``slope_below``, where ``None`` is infinity. They all start with the
    quotients ``begins``. ``guess`` is a sequence with one of them, and is only a guess.

    ``unique`` says that no other colourings fit, and ``ruled_out`` that none do. Both are proved
    when they are true. If there are no colourings and none is ruled out, more letters could help.

    The last four fields say how a text was read: by which reading, without which header, whether
    an index was dropped, and how the word then begins. They take no part in ``==``.
    """

    balanced: bool
    ruled_out: bool
    evidence: Imbalance | None = None
    colour_a: ConstantGap | None = None
    colour_b: ConstantGap | None = None
    unique: bool = False
    slope_above: Quadratic | None = None
    slope_below: Quadratic | None = None
    begins: tuple[int, ...] | None = None
    guess: BalancedSequence | None = None
    read: str | None = field(default=None, compare=False)
    header: str | None = field(default=None, compare=False)
    indexed: bool = field(default=False, compare=False)
    first_letters: Word | None = field(default=None, compare=False)


def identify(word: WordLike, *, read: Literal["characters", "names"] | None = None) -> Identity:
    """The colourings and the slopes that have a finite word as a factor, or why there are none.

    Text is read as the program reads a file, by its shape. If that allows two readings, ``read``
    chooses: each character is a letter, or each piece between separators is a name.

    >>> found = identify("012403104201340120431024")
    >>> str(found.colour_b), str(found.slope_above), str(found.slope_below)
    ('0203', '2/3', '8/11')
    """
    if read not in (None, "characters", "names"):
        raise ValueError(f'read must be "characters" or "names", not {_convert.shown(read)}')
    if read is not None and not isinstance(word, str):
        raise ValueError("read goes with text: each item of a list is one letter")
    given = word if isinstance(word, str) else written(word)
    verdict, account = _native.identify(given, None if read is None else read == "names")
    found = _identity(*verdict)
    if account is None:
        return found
    read_as, header, indexed, first = account
    return replace(
        found, read=read_as, header=header, indexed=indexed, first_letters=Word._of(first)
    )


def _identity(
    ruled_out: bool, evidence: "_native._Evidence | None", recipe: "_native._Recipe | None"
) -> Identity:
    if evidence is not None:
        letter, length, more, fewer = evidence
        return Identity(False, ruled_out, Imbalance(letter, length, (more, fewer)))
    if recipe is None:
        return Identity(True, ruled_out)
    colour_a, colour_b, unique, above, below, begins, guess = recipe
    return Identity(
        balanced=True,
        ruled_out=ruled_out,
        colour_a=ConstantGap._of(colour_a),
        colour_b=ConstantGap._of(colour_b),
        unique=unique,
        slope_above=quadratic(above),
        slope_below=None if below is None else quadratic(below),
        begins=tuple(begins) or None,
        guess=None if guess is None else BalancedSequence._of(guess),
    )
