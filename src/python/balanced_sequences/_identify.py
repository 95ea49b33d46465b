"""From a finite word to its rotas and slopes."""

import json
import re
from dataclasses import dataclass, field
from typing import Literal

from . import _convert, _native
from ._number import Quadratic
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

    With these rotas, the word is a factor for exactly the irrational slopes between
    ``slope_above`` and ``slope_below``, where ``None`` is infinity. They all start with the
    quotients ``begins``. ``guess`` is a sequence with one of them, and is only a guess.

    ``unique`` says that no other rotas fit, and ``ruled_out`` that none do. Both are proved
    when they are true. If there are no rotas and none is ruled out, more letters could help.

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
    """The rotas and the slopes that have a finite word as a factor, or why there are none.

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
    text, found = _native.identify(given, None if read is None else read == "names")
    keys = json.loads(text)
    fields = {key: keys[key] for key in ("balanced", "ruled_out", "unique", "header", "indexed")}
    if isinstance(word, str):
        fields.update(read=keys["read"], first_letters=Word(keys["first_letters"]))
    if evidence := keys["evidence"]:
        fields["evidence"] = Imbalance(**evidence | {"positions": tuple(evidence["positions"])})
    if found:
        fields["colour_a"], fields["colour_b"] = map(ConstantGap._of, found[:2])
        fields["guess"] = found[2] and BalancedSequence._of(found[2])
        fields["begins"] = tuple(map(int, re.findall("[0-9]+", keys["begins"] or ""))) or None
        for key in ("slope_above", "slope_below"):
            fields[key] = keys[key] and Quadratic(keys[key]["exact"])
    return Identity(**fields)
