//! What the method asks of whoever guesses for it.

use super::branch::Branch;
use super::graph::Graph;
use crate::budget::Budget;
use crate::error::Result;
use crate::number::Fraction;
use crate::research::window::{Family, Reason};

/// Chooses what the method tries. A poor choice costs time, and proves nothing false.
pub(crate) trait Guide: Sync {
    /// A guide for the bar at which E* − 1 has this height.
    fn aiming_at(height: &Fraction) -> Self;

    /// Proposes reasons to close the branch, until one `holds`.
    fn guess_reasons(
        &self,
        family: &Family,
        branch: &Branch,
        holds: impl Fn(Reason) -> bool,
    ) -> Verdict;

    /// Proposes circuits, among the windows that are left, whose slopes may lower the bar.
    fn promising_cycles(
        graph: Graph,
        is_left: Vec<bool>,
        promise: &[u64],
        budget: &Budget,
    ) -> Result<Vec<Vec<usize>>>;
}

pub(crate) enum Verdict {
    Closed(Reason),
    /// The greater the promise, the lower the guide expects E* to be for a slope with this window.
    Open {
        promise: u64,
    },
}

/// The value of E* − 1 at which a leaf is closed, and a guide that aims at it.
pub(super) struct Bar<G> {
    pub(super) height: Fraction,
    pub(super) guide: G,
}

impl<G: Guide> Bar<G> {
    pub(super) fn new(height: Fraction) -> Self {
        Self { guide: G::aiming_at(&height), height }
    }
}
