//! Why a window is closed.

use super::pane::{Ends, Pane};
use super::phase::{Coordinates, Phase};
use crate::number::{Fraction, Integer};

/// The rule by which a window, if it comes infinitely often, makes E* too large.
///
/// Each vector is given as (ℓ, κ) at the window's first level.
///
/// ```
/// use balanced_sequences::{exponent::Reason, search};
///
/// let proof = search::least_asymptotic(2)?.proof;
/// assert!(proof.forests[0].leaves.iter().any(|leaf| leaf.reason == Some(Reason::Dirichlet([0, 1]))));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// Rule 1: the vector repeats a bispecial factor of the level so many places into the window.
    Repetition(usize, [i128; 2]),
    /// Rule 2: the quotient after the window is large.
    Minkowski,
    /// Rule 3: the vector is close to the line.
    Dirichlet([i128; 2]),
}

impl Reason {
    /// What this reason proves of E* − 1, if the tail after the quotients lies within `beyond`.
    pub(crate) fn bound(self, phase: Phase, quotients: &[u64], beyond: Ends) -> Option<Fraction> {
        let in_phase =
            |vector: [i128; 2]| Some(vector.map(Integer::from)).filter(|v| phase.contains(v));
        match self {
            Self::Repetition(level, vector) => {
                let (past, future) = quotients.split_at_checked(level)?;
                let climb = |[l, kappa]: Coordinates, &quotient: &u64| [kappa - &l * quotient, l];
                Pane::new(past, future, beyond)
                    .repetition(&past.iter().fold(in_phase(vector)?, climb))
            }
            Self::Minkowski => Some(Pane::new(quotients, &[], beyond).minkowski(phase.area())),
            Self::Dirichlet(vector) => {
                Pane::new(&[], quotients, beyond).dirichlet(&in_phase(vector)?)
            }
        }
    }
}
