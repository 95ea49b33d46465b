//! A lower bound on E*, as data.

use super::method::Window;
use crate::number::Quadratic;

/// Why no balanced sequence over an alphabet, or no colouring with two periods, has a lower E*.
///
/// ```
/// let proof = balanced_sequences::search::least_asymptotic(4)?.proof;
/// assert_eq!(proof.bound, "(5 + sqrt(5))/4");
/// proof.check()?;
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AsymptoticProof {
    /// The size of the alphabet, or `None` if the proof speaks only of the periods of its forests.
    pub letters: Option<usize>,
    /// Every sequence has at least this E*.
    pub bound: Quadratic,
    /// One for each pair of periods with 1 + τ²/(PP') at most the bound.
    pub forests: Vec<Forest>,
}

/// The windows for one pair of periods: a tree for each lattice.
///
/// ```
/// let proof = balanced_sequences::search::least_asymptotic(3)?.proof;
/// assert_eq!((proof.forests[0].periods, proof.forests[0].phases), ([1, 2], 3));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Forest {
    /// P and P'.
    pub periods: [u64; 2],
    /// The number of lattices that a level can have.
    pub phases: usize,
    /// The number of leaves that a rule closes.
    pub closed: u64,
    /// The number of the other leaves.
    pub open: u64,
    /// The number of circuits among those.
    pub cycles: usize,
    /// The leaves, tree by tree and in order. If there are more than [`Self::MOST_KEPT`], each tree
    /// was checked and then dropped, and this is empty.
    pub leaves: Vec<Window>,
}

impl Forest {
    /// The most leaves that a forest keeps.
    pub const MOST_KEPT: u64 = 100_000;
}
