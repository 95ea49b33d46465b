//! The slopes with a given beginning and a choice of quotients, for one pair of periods.

use super::pane::Ends;
use super::phase::{Phase, Phases};
use crate::budget::Budget;
use crate::error::Result;
use crate::number::Fraction;

/// All the lattices of levels are reached with 1 and 2. A few more quotients make the way shorter.
const GENERATORS: [u64; 5] = [1, 2, 3, 4, 5];

pub(crate) struct Family<'a> {
    /// Those of the rare and of the frequent letter.
    pub(crate) periods: [u64; 2],
    pub(crate) beginning: &'a [u64],
    /// The quotients that may follow, in rising order, or `None` for all. The place of one is its *rank*.
    list: Option<&'a [u64]>,
    pub(crate) phases: Phases,
}

impl<'a> Family<'a> {
    /// It is `None` if there are more than `most` lattices.
    pub(crate) fn new(
        periods: [u64; 2],
        beginning: &'a [u64],
        list: Option<&'a [u64]>,
        most: usize,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let first = beginning.iter().copied().fold(Phase::first(periods), Phase::after);
        let phases = Phases::reached(first, list.unwrap_or(&GENERATORS), most, budget)?;
        Ok(phases.map(|phases| Self { periods, beginning, list, phases }))
    }

    pub(crate) fn quotient(&self, rank: usize) -> u64 {
        self.list.map_or(rank as u64 + 1, |list| list[rank])
    }

    pub(crate) fn quotients(&self) -> impl Iterator<Item = u64> {
        (0..self.list.map_or(usize::MAX, <[u64]>::len)).map(|rank| self.quotient(rank))
    }

    /// A number above every tail, if there is one.
    pub(crate) fn ceiling(&self) -> Option<u64> {
        Some(self.list?.last()? + 1)
    }

    /// The number of the lattice that follows a lattice and the quotient of a rank.
    pub(crate) fn after(&self, phase: usize, rank: usize) -> usize {
        self.phases.after(phase, self.quotient(rank))
    }

    /// Where a tail lies whose first quotient is `least` or more.
    pub(crate) fn beyond(&self, least: u64) -> Ends {
        [Fraction::whole(least), self.ceiling().map_or(Fraction::INFINITY, Fraction::whole)]
    }
}
