//! The least E over an alphabet, by the method of Chapter 15.

mod check;
mod cited;
mod continuations;
mod explore;
mod forced;
mod interval;
mod outcome;
mod proof;
mod rounds;
mod slope;
mod target;

pub use cited::Citation;
pub use outcome::{Found, Least, LowerBound, Outcome};
pub use proof::{Leaf, Proof, Tree};
pub use slope::{SlopeOutcome, slope_at_most};

use super::search::Search;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::number::Quadratic;
use cited::cited;
use rounds::run;
use target::Target;

/// The largest alphabet whose lower bound is computed.
const LARGEST_PROVED: usize = 12;
/// The largest alphabet whose least sequence the paper's algorithm confirms. Its cost grows with the periods.
const LARGEST_CONFIRMED: usize = 25;

/// The least critical exponent of a balanced sequence over exactly `letters` letters.
///
/// For 5 to 12 letters the search improves on its own best sequence until it has a [`Proof`] that
/// nothing does. For the other sizes it looks for a sequence that meets a [`Citation`]. Up to
/// 25 letters, the paper's algorithm then confirms both exponents of that sequence.
///
/// # Errors
/// [`Error::OutOfRange`] unless there are 2 to 1000 letters. [`Error::LeastNotFound`] if the two
/// halves do not meet.
///
/// ```
/// use balanced_sequences::search::least;
///
/// assert_eq!(least(7)?.exponents.critical.to_string(), "6/5");
/// assert!(least(1).is_err());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn least(letters: usize) -> Result<Least> {
    Search::new(letters)?.least()
}

/// Looks for a balanced sequence over exactly `letters` letters with E ≤ `bound`.
///
/// # Errors
/// [`Error::OutOfRange`] unless there are 2 to 1000 letters. [`Error::ExponentTooSmall`] unless
/// the bound exceeds 1.
///
/// ```
/// use balanced_sequences::Quadratic;
/// use balanced_sequences::search::{Outcome, at_most};
///
/// let bound = Quadratic::ratio(12, 11)?;
/// let Outcome::Found(found) = at_most(13, &bound)? else { unreachable!() };
/// assert_eq!(found.exponents.critical, bound);
/// assert!(at_most(13, &1.into()).is_err());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn at_most(letters: usize, bound: &Quadratic) -> Result<Outcome> {
    Search::new(letters)?.at_most(bound)
}

impl Search<'_> {
    /// As [`at_most`]. A search that is stopped gives [`Outcome::NoneFound`].
    ///
    /// # Errors
    /// [`Error::ExponentTooSmall`] unless the bound exceeds 1.
    ///
    /// ```
    /// # use balanced_sequences::search::{Outcome, Search};
    /// assert!(matches!(Search::new(5)?.at_most(&"7/5".parse()?)?, Outcome::NoneExists(_)));
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn at_most(&self, bound: &Quadratic) -> Result<Outcome> {
        let target = Target::at_most(bound)?;
        match cited(self.letters).filter(|citation| *bound < citation.bound) {
            Some(citation) => Ok(Outcome::NoneExists(LowerBound::Cited(citation))),
            None => run(self.letters, &target, &Budget::until(&*self.stop_when)),
        }
    }

    /// As [`least`].
    ///
    /// # Errors
    /// [`Error::LeastNotFound`] if the search is stopped, or the two halves do not meet.
    ///
    /// ```
    /// # use balanced_sequences::search::Search;
    /// assert_eq!(Search::new(5)?.least()?.exponents.critical, "3/2");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn least(&self) -> Result<Least> {
        let (letters, budget) = (self.letters, Budget::until(&*self.stop_when));
        let not_found = Error::LeastNotFound { letters };
        let citation = cited(letters);
        // Without a citation, any sequence will do for a start.
        let start = citation.as_ref().map_or(u64::MAX.into(), |citation| citation.bound.clone());
        let Outcome::Found(mut best) = run(letters, &Target::at_most(&start)?, &budget)? else {
            return Err(not_found);
        };
        let mut lower_bound = citation.map(LowerBound::Cited);
        while lower_bound.is_none() {
            match run(letters, &Target::below(&best.exponents.critical), &budget)? {
                Outcome::Found(better) => best = better,
                Outcome::NoneExists(proved) => lower_bound = Some(proved),
                Outcome::NoneFound(_) => return Err(not_found),
            }
        }
        let meets = |lower_bound: &LowerBound| lower_bound.value() == best.exponents.critical;
        let Some(lower_bound) = lower_bound.filter(meets) else { return Err(not_found) };
        if letters <= LARGEST_CONFIRMED {
            best.confirm()?;
        }
        Ok(Least { sequence: best.sequence, exponents: best.exponents, lower_bound })
    }
}
