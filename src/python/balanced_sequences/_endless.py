"""Indexing and iterating where there is no last letter."""

import itertools
import operator
from typing import NoReturn, SupportsIndex


class NoEnd(IndexError, ValueError):
    """What a list raises for a bad index, and a refusal like the others."""


class Stream(itertools.chain[str]):
    """Letters without end. ``list`` and ``join`` ask for a length first, and so do not hang."""

    def __length_hint__(self) -> NoReturn:
        raise NoEnd("the sequence has no end: take a slice, such as x[:100]")


def position(index: SupportsIndex) -> int:
    """An index, which cannot count from the end."""
    if (place := operator.index(index)) < 0:
        raise NoEnd("the sequence has no end, so a position cannot be negative")
    return place


def positions(part: slice) -> range:
    """The positions of a slice, which must be finitely many."""
    step = 1 if part.step is None else operator.index(part.step)
    if (part.stop if step > 0 else part.start) is None:
        raise NoEnd("the sequence has no end, so a slice needs one, as in x[5:100]")
    start = 0 if part.start is None else position(part.start)
    return range(start, -1 if part.stop is None else position(part.stop), step)
