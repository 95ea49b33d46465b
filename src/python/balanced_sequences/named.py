"""The paper's sequences.

>>> from balanced_sequences import named
>>> named.x(5)
BalancedSequence('[0;1,(2)]', '01', '2324')
"""

from . import _convert, _native
from ._sequence import BalancedSequence
from ._types import Whole

__all__ = ["fibonacci", "g", "running_example", "table_3", "x"]


def x(letters: Whole) -> BalancedSequence:
    """The sequence x_d of Table 3, over 3 to 10 letters."""
    return BalancedSequence._of(_native.x(_convert.count(letters, "letters")))


def table_3() -> list[tuple[int, BalancedSequence]]:
    """Each row of Table 3: the number of letters d, and the sequence x_d."""
    return [(letters, x(letters)) for letters in range(3, 11)]


def fibonacci() -> BalancedSequence:
    """The Fibonacci word, in which ``a`` is the frequent letter (Example 2)."""
    return BalancedSequence(g().slope)


def g() -> BalancedSequence:
    """The Fibonacci word coloured by 0102 and 34 (Example 5)."""
    return BalancedSequence._of(_native.g())


def running_example() -> BalancedSequence:
    """The example of Sections 5 to 9: the slope [0;3,2,(3,1)], coloured by 01 and 234235."""
    return BalancedSequence._of(_native.running_example())
