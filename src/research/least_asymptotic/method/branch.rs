//! A place in a tree, which keeps the convergents of its quotients as it moves.

use super::halt::Halt;
use super::packed::Packed;
use crate::number::advance;
use crate::research::window::Family;

/// Machine integers hold all that a guess computes, if the ends of the tail and PP' are below this.
pub(crate) const LARGEST: i128 = 1 << 40;

/// A window, and the least rank that the quotient after it may have.
pub(crate) struct Branch {
    pub(crate) window: Packed,
    pub(crate) quotients: Vec<u64>,
    pub(crate) rank: usize,
    /// The last two convergents of the quotients.
    convergents: [[i128; 2]; 2],
}

impl Branch {
    pub(crate) fn new(family: &Family, window: Packed) -> Result<Self, Halt> {
        let (root, quotients) = (Packed::root(window.phase()), Vec::with_capacity(64));
        let mut branch = Self { window: root, quotients, rank: 0, convergents: [[0, 1], [1, 0]] };
        for rank in window.ranks() {
            branch.push(family.quotient(rank), rank)?;
        }
        Ok(branch)
    }

    /// It grows as the square root of the precision to which the tail is known.
    pub(crate) fn size(&self) -> i128 {
        self.convergents.iter().flatten().sum()
    }

    /// The tail as a numerator and a denominator, if what follows the quotients is this, or infinite.
    pub(crate) fn tail(&self, rest: Option<u64>) -> [i128; 2] {
        let [previous, current] = self.convergents;
        rest.map_or(current, |rest| [0, 1].map(|i| current[i] * i128::from(rest) + previous[i]))
    }

    /// Runs a task on the branch that has one more quotient, and comes back.
    pub(crate) fn with<E: From<Halt>>(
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

    fn push(&mut self, quotient: u64, rank: usize) -> Result<(), Halt> {
        let fits = self.size() * i128::from(quotient) < LARGEST;
        let Some(window) = self.window.then(rank).filter(|_| fits) else {
            return Err(Halt::TooLong);
        };
        let [previous, current] = &mut self.convergents;
        for (previous, current) in previous.iter_mut().zip(current) {
            advance(previous, current, &quotient.into());
        }
        self.window = window;
        self.quotients.push(quotient);
        Ok(())
    }
}
