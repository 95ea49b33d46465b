//! A leaf of a tree, as a proof holds it.

use std::fmt;

use crate::display::join;
use crate::research::window::Reason;

/// A leaf of a [`Forest`](crate::search::Forest): a lattice, the quotients that follow, and a least value for the next one.
///
/// ```
/// let proof = balanced_sequences::search::least_asymptotic(2)?.proof;
/// assert!(proof.forests[0].leaves[0].to_string().starts_with("⟨(1, 0), (0, 1)⟩ 1,"));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Window {
    /// \[g, r, h\], for the lattice of the (ℓ, κ) that (g, r) and (0, h) span.
    pub phase: [u64; 3],
    /// The quotients.
    pub quotients: Vec<u64>,
    /// The quotient after them is at least this.
    pub at_least: u64,
    /// The rule that closes the leaf. Without one it belongs to the graph.
    pub reason: Option<Reason>,
}

impl fmt::Display for Window {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [row, shift, column] = self.phase;
        let last =
            (self.at_least > 1 || self.quotients.is_empty()).then(|| format!("≥{}", self.at_least));
        let quotients = join(self.quotients.iter().map(u64::to_string).chain(last), ",");
        write!(f, "⟨({row}, {shift}), (0, {column})⟩ {quotients}: ")?;
        match self.reason {
            None => write!(f, "open"),
            Some(Reason::Repetition(level, [l, k])) => {
                write!(f, "rule 1, ({l}, {k}) at level {level}")
            }
            Some(Reason::Minkowski) => write!(f, "rule 2"),
            Some(Reason::Dirichlet([l, k])) => write!(f, "rule 3, ({l}, {k})"),
        }
    }
}
