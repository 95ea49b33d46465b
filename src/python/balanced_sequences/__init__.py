"""Exact critical exponents of balanced sequences.

>>> x9 = BalancedSequence("[0;2,3,(2)]", "01", "234567284365274863254768")
>>> str(x9.exponents().critical)
'7/6'

Bad input raises ``ValueError``. Long work releases the GIL, and stops on Ctrl-C.
"""

from . import named
from ._identify import Identity, Imbalance, identify
from ._native import NoneExists, NotSettled
from ._number import Quadratic
from ._search import (
    Bounds,
    Interval,
    Least,
    Threshold,
    ThresholdBounds,
    asymptotic_bounds,
    asymptotic_threshold,
    at_most,
    bounds,
    least,
    least_asymptotic,
)
from ._sequence import (
    BalancedSequence,
    Bispecial,
    Exponents,
    Repetition,
    Walnut,
    Working,
    asymptotic_from_periods,
)
from ._word import ConstantGap, Word, constant_gap_sequences

__all__ = [
    "BalancedSequence",
    "Bispecial",
    "Bounds",
    "ConstantGap",
    "Exponents",
    "Identity",
    "Imbalance",
    "Interval",
    "Least",
    "NoneExists",
    "NotSettled",
    "Quadratic",
    "Repetition",
    "Threshold",
    "ThresholdBounds",
    "Walnut",
    "Word",
    "Working",
    "asymptotic_bounds",
    "asymptotic_from_periods",
    "asymptotic_threshold",
    "at_most",
    "bounds",
    "constant_gap_sequences",
    "identify",
    "least",
    "least_asymptotic",
    "named",
]

# A pickle names a class by its module, and only this one is public.
for _name in set(__all__) - {"named"}:
    globals()[_name].__module__ = __name__
