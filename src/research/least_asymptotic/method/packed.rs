//! A window packed into one number, so that millions fit and sort quickly.

use crate::research::window::MOST_PHASES;

/// The number of a lattice, and then the ranks of some quotients among those allowed.
///
/// The rank i takes i ones and a zero, and one more one ends the number. So windows sort as words do,
/// and those that begin with a window differ from it by less than the value of that last one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Packed(u128);

const RANK_BITS: u32 = u128::BITS - MOST_PHASES.ilog2();

impl Packed {
    /// The window with no quotient.
    pub(crate) fn root(phase: usize) -> Self {
        Self((phase as u128) << RANK_BITS | 1 << (RANK_BITS - 1))
    }

    pub(crate) fn phase(self) -> usize {
        (self.0 >> RANK_BITS) as usize
    }

    /// The window with one more quotient, if there is room.
    pub(crate) fn then(self, rank: usize) -> Option<Self> {
        let end = self.0.trailing_zeros();
        let new_end = end.checked_sub(u32::try_from(rank).ok()?)?.checked_sub(1)?;
        let ones = (2 << end) - (4 << new_end);
        Some(Self(self.0 - (1 << end) + ones + (1 << new_end)))
    }

    pub(crate) fn ranks(self) -> impl Iterator<Item = usize> {
        let mut bits = self.0 << (u128::BITS - RANK_BITS);
        std::iter::from_fn(move || {
            let rank = (bits << 1 != 0).then(|| bits.leading_ones())?;
            bits <<= rank + 1;
            Some(rank as usize)
        })
    }

    /// Whether this window sorts before the other, and neither begins with the other.
    pub(crate) fn is_before(self, other: Self) -> bool {
        let last_one = |window: Self| 1 << window.0.trailing_zeros();
        self.0 + last_one(self) <= other.0 - last_one(other)
    }

    /// The window without its first quotient, which has this rank and leads to this lattice.
    pub(crate) fn shifted(self, rank: usize, phase: usize) -> Self {
        Self((phase as u128) << RANK_BITS | self.0 << (rank + 1) & ((1 << RANK_BITS) - 1))
    }
}
