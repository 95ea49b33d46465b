//! The guesses that make the method fast. They are no part of its proof.

mod guess;
mod promising;

use super::method::{Branch, Graph, Guide, Verdict};
use crate::budget::Budget;
use crate::error::Result;
use crate::number::Fraction;
use crate::research::window::{Family, Reason};

/// The guide that every search uses.
pub(crate) struct Guesser {
    /// A repetition with more promise than this does not reach the bar.
    promise_at_bar: i128,
}

impl Guide for Guesser {
    fn aiming_at(height: &Fraction) -> Self {
        Self { promise_at_bar: guess::promise_at(height) }
    }

    fn guess_reasons(
        &self,
        family: &Family,
        branch: &Branch,
        holds: impl Fn(Reason) -> bool,
    ) -> Verdict {
        guess::reasons(family, branch, self.promise_at_bar, holds)
    }

    fn promising_cycles(
        graph: Graph,
        is_left: Vec<bool>,
        promise: &[u64],
        budget: &Budget,
    ) -> Result<Vec<Vec<usize>>> {
        promising::cycles(graph, is_left, promise, budget)
    }
}
