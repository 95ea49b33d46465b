//! What a search returns.

use super::{Citation, Proof, check};
use crate::budget::Effort;
use crate::error::Result;
use crate::exponent::answer::Exponents;
use crate::exponent::working::Working;
use crate::number::Quadratic;
use crate::sequence::BalancedSequence;

/// The answer to "is there a balanced sequence over d letters with E ≤ X?".
///
/// ```
/// use balanced_sequences::Quadratic;
/// use balanced_sequences::search::{Outcome, at_most};
///
/// let bound = Quadratic::ratio(119, 100)?;
/// assert!(matches!(at_most(7, &bound)?, Outcome::NoneExists(_)));
/// assert!(matches!(at_most(9, &bound)?, Outcome::Found(_)));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug)]
pub enum Outcome {
    /// Yes, this one.
    Found(Box<Found>),
    /// No: every sequence has at least this exponent, which exceeds X.
    NoneExists(LowerBound),
    /// Unknown: the search was stopped, or ran out of things to try.
    NoneFound(Effort),
}

/// A sequence that was found, with its exact exponents. See [`at_most`](super::at_most).
///
/// ```
/// use balanced_sequences::search::{Outcome, at_most};
///
/// let Outcome::Found(found) = at_most(6, &"3/2".parse()?)? else { unreachable!() };
/// assert_eq!(found.sequence.alphabet().len(), 6);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Found {
    /// The sequence. Its letters are `0`, `1`, …, those that colour `a` first.
    pub sequence: BalancedSequence,
    /// Its exponents.
    pub exponents: Exponents,
}

impl Found {
    /// Computes the exponents again, by the paper's algorithm in place of the lattice walk.
    pub(super) fn confirm(&self) -> Result<()> {
        let Working { critical, asymptotic, .. } = self.sequence.working()?;
        if critical == self.exponents.critical && asymptotic == self.exponents.asymptotic {
            return Ok(());
        }
        let finding = format!("the paper's algorithm finds E = {critical} and E* = {asymptotic}");
        Err(check::flaw(self.sequence.colours(), finding))
    }
}

/// The least critical exponent over an alphabet, with both halves of the argument. See
/// [`least`](super::least).
///
/// ```
/// let least = balanced_sequences::search::least(8)?;
/// assert_eq!(least.exponents.critical, least.lower_bound.value());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Least {
    /// A sequence that has the least exponent.
    pub sequence: BalancedSequence,
    /// Its exponents. The asymptotic one need not be the least possible.
    pub exponents: Exponents,
    /// Why no sequence does better.
    pub lower_bound: LowerBound,
}

/// Why no balanced sequence over an alphabet stays below some exponent.
///
/// ```
/// use balanced_sequences::search::{LowerBound, least};
///
/// let lower_bound = least(13)?.lower_bound;
/// assert_eq!(lower_bound.value().to_string(), "12/11");
/// assert!(matches!(lower_bound, LowerBound::Cited(_)));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LowerBound {
    /// The search proved it, and the checker agreed.
    Computed(Proof),
    /// It is a published theorem.
    Cited(Citation),
}

impl LowerBound {
    /// The exponent.
    ///
    /// ```
    /// assert_eq!(balanced_sequences::search::least(6)?.lower_bound.value(), "4/3");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn value(&self) -> Quadratic {
        match self {
            Self::Computed(proof) => Quadratic::from(&proof.bound),
            Self::Cited(citation) => citation.bound.clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::research::least_critical::least;

    #[test]
    fn the_exponents_of_another_sequence_are_not_confirmed() -> Result<()> {
        let (five, six) = (least(5)?, least(6)?);
        let found = Found { sequence: five.sequence, exponents: six.exponents };
        assert!(found.confirm().unwrap_err().to_string().contains("finds E = 3/2"));
        Found { exponents: five.exponents, ..found }.confirm()
    }
}
