//! A place in a tree, which keeps the convergents of its quotients as it moves.

use super::packed::Packed;
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::number::advance;
use crate::research::window::Family;

/// Machine integers hold all that a guess computes, if the ends of the tail and PP' are below this.
pub(super) const LARGEST: i128 = 1 << 40;
/// A window would outgrow that. A lower bar may do with shorter ones.
pub(crate) const TOO_LONG: Error = Error::TooLarge(Limit::Quotients);

/// A window, and the least rank that the quotient after it may have.
pub(crate) struct Branch {
    pub(crate) window: Packed,
    pub(crate) quotients: Vec<u64>,
    pub(crate) rank: usize,
    /// The last two convergents of the quotients.
    convergents: [[i128; 2]; 2],
}

impl Branch {
    pub(crate) fn new(family: &Family, window: Packed) -> Result<Self> {
        let (root, quotients) = (Packed::root(window.phase()), Vec::with_capacity(64));
        let mut branch = Self { window: root, quotients, rank: 0, convergents: [[0, 1], [1, 0]] };
        window.ranks().try_for_each(|rank| branch.push(family.quotient(rank), rank))?;
        Ok(branch)
    }

    /// It grows as the square root of the precision to which the tail is known.
    pub(crate) fn size(&self) -> i128 {
        self.convergents.iter().flatten().sum()
    }

    /// The tail as a numerator and a denominator, if what follows the quotients is this, or infinite.
    pub(super) fn tail(&self, rest: Option<u64>) -> [i128; 2] {
        let [previous, current] = self.convergents;
        rest.map_or(current, |rest| [0, 1].map(|i| current[i] * i128::from(rest) + previous[i]))
    }

    /// Runs a task on the branch that has one more quotient, and comes back.
    pub(crate) fn with<E: From<Error>>(
        &mut self,
        quotient: u64,
        task: impl FnOnce(&mut Self) -> Result<(), E>,
    ) -> Result<(), E> {
        let before = (self.window, self.convergents);
        self.push(quotient, self.rank)?;
        task(self)?;
        self.quotients.pop();
        (self.window, self.convergents) = before;
        Ok(())
    }

    fn push(&mut self, quotient: u64, rank: usize) -> Result<()> {
        let fits = self.size() * i128::from(quotient) < LARGEST;
        let Some(window) = self.window.then(rank).filter(|_| fits) else {
            return Err(TOO_LONG);
        };
        let [previous, current] = &mut self.convergents;
        (0..2).for_each(|i| advance(&mut previous[i], &mut current[i], &quotient.into()));
        self.window = window;
        self.quotients.push(quotient);
        Ok(())
    }
}
