//! The lattice of the two periods, as one level sees it.

use std::collections::HashMap;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::number::Integer;

/// No family has more lattices. They take about 100 bytes each.
pub(crate) const MOST_PHASES: usize = 1 << 23;

/// The coordinates (ℓ, κ) of a vector at some level.
pub(crate) type Coordinates = [Integer; 2];

/// A lattice of coordinates (ℓ, κ), spanned by (`row`, `shift`) and (0, `column`).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Phase {
    pub(crate) row: u64,
    /// It is below `column`, so that each lattice is written in one way.
    pub(crate) shift: u64,
    pub(crate) column: u64,
}

impl Phase {
    /// The lattice of level 0, for the periods of the rare and of the frequent letter.
    pub(crate) fn first([row, column]: [u64; 2]) -> Self {
        Self { row, shift: 0, column }
    }

    /// \[g, r, h\], as proofs write it.
    pub(crate) fn entries(self) -> [u64; 3] {
        [self.row, self.shift, self.column]
    }

    /// PP', which is the same at every level.
    pub(crate) fn area(self) -> u64 {
        self.row * self.column
    }

    /// The next level's lattice. There (ℓ, κ) has become (κ − aℓ, ℓ).
    pub(crate) fn after(self, quotient: u64) -> Self {
        let [row, shift, column] = [self.row, self.shift, self.column].map(i128::from);
        let mut older = [(shift - i128::from(quotient) * row).rem_euclid(column), row];
        let mut newer = [column, 0];
        while newer[0] != 0 {
            let times = older[0] / newer[0];
            (older, newer) = (newer, [older[0] % newer[0], older[1] - times * newer[1]]);
        }
        let shift = older[1].rem_euclid(newer[1]) as u64;
        Self { row: older[0] as u64, shift, column: newer[1].unsigned_abs() as u64 }
    }

    pub(crate) fn contains(self, [l, kappa]: &Coordinates) -> bool {
        let divide = |number: &Integer, by: u64| {
            Some(number.div_floor(&by.into())).filter(|times| times * by == *number)
        };
        divide(l, self.row)
            .is_some_and(|rows| divide(&(kappa - rows * self.shift), self.column).is_some())
    }
}

/// The lattices that some quotients lead to from one of them, numbered from the nearest on.
///
/// A quotient permutes them, so each also leads to every other.
pub(crate) struct Phases {
    pub(crate) all: Vec<Phase>,
    numbers: HashMap<Phase, usize>,
    /// The earlier lattice and the quotient by which each was found.
    found_by: Vec<(usize, u64)>,
}

impl Phases {
    /// It is `None` if there are `most` or more.
    pub(crate) fn reached(
        first: Phase,
        quotients: &[u64],
        most: usize,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let mut this =
            Self { all: vec![first], numbers: HashMap::from([(first, 0)]), found_by: vec![(0, 0)] };
        let mut number = 0;
        while let Some(&phase) = this.all.get(number) {
            if this.all.len() >= most.min(MOST_PHASES) {
                return Ok(None);
            }
            budget.watch(number)?;
            let more = quotients.len();
            this.numbers
                .try_reserve(more)
                .and(this.all.try_reserve(more))
                .and(this.found_by.try_reserve(more))
                .or(Err(Error::OutOfMemory))?;
            for &quotient in quotients {
                let next = phase.after(quotient);
                this.numbers.entry(next).or_insert_with(|| {
                    this.all.push(next);
                    this.found_by.push((number, quotient));
                    this.all.len() - 1
                });
            }
            number += 1;
        }
        Ok(Some(this))
    }

    /// The number of the lattice that follows the one with this number.
    pub(crate) fn after(&self, number: usize, quotient: u64) -> usize {
        self.numbers[&self.all[number].after(quotient)]
    }

    /// Quotients that lead from the first lattice to this one.
    pub(crate) fn way_to(&self, mut number: usize) -> Vec<u64> {
        let mut backwards = Vec::new();
        while number > 0 {
            backwards.push(self.found_by[number].1);
            number = self.found_by[number].0;
        }
        backwards.into_iter().rev().collect()
    }
}
