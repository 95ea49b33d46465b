//! The least critical exponent of a balanced sequence over d letters (Section 10 of the paper).
//!
//! [`least`] computes it, and [`at_most`] looks for a sequence under any bound. [`Search`] does the
//! same with a way to watch and to stop. [`asymptotic_threshold`] asks the same of E*, and
//! [`least_asymptotic`] answers by a search alone.
//!
//! For each pair of rotas the search grows a tree of prefixes of the slope, and closes a leaf
//! when all its slopes have a repetition past the bound. If every tree is finite, the trees are a
//! [`Proof`]. Prefixes that survive are continued periodically, and the exact exponent decides.
//!
//! All arithmetic is exact. With the feature `parallel`, which is on by default, the search uses
//! all cores. A search that is not stopped gives the same answer on every run and every machine.

mod asymptotic;
mod check;
mod cited;
mod continuations;
mod enumerate;
mod explore;
mod forced;
mod interval;
mod outcome;
mod progressions;
mod proof;
mod rounds;
mod slope;
mod splitting;
mod target;

use std::fmt;

#[cfg(feature = "files")]
pub use asymptotic::CertificateFile;
pub use asymptotic::{
    AsymptoticProof, Forest, LeastAsymptotic, Threshold, asymptotic_threshold, least_asymptotic,
    least_asymptotic_for_periods,
};
pub use cited::Citation;
pub use enumerate::constant_gap_sequences;
pub use outcome::{Found, Least, LowerBound, Outcome};
pub use proof::{Leaf, Proof, Tree};
pub use slope::{SlopeOutcome, slope_at_most};

pub use crate::budget::Effort;
pub use crate::exponent::least::Window;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::number::Quadratic;
use cited::cited;
use rounds::run;
use target::Target;

/// The largest alphabet that is searched.
const MOST_LETTERS: usize = 1000;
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

/// A search over one size of alphabet that can be watched and stopped.
///
/// ```
/// use std::time::{Duration, Instant};
/// use balanced_sequences::search::Search;
///
/// let deadline = Instant::now() + Duration::from_secs(600);
/// let search = Search::new(21)?.stop_when(|_| Instant::now() > deadline);
/// assert_eq!(search.least()?.exponents.critical.to_string(), "20/19");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub struct Search<'a> {
    letters: usize,
    max_windows: usize,
    stop_when: Box<dyn Fn(Effort) -> bool + Send + Sync + 'a>,
}

impl<'a> Search<'a> {
    /// A search over exactly `letters` letters, which nothing stops.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless there are 2 to 1000 letters. The one sequence over a single
    /// letter has an infinite exponent.
    ///
    /// ```
    /// # use balanced_sequences::search::Search;
    /// assert!(Search::new(1000).is_ok() && Search::new(1001).is_err());
    /// ```
    pub fn new(letters: usize) -> Result<Self> {
        enumerate::check_letters(letters, 2, MOST_LETTERS)?;
        Ok(Self { letters, max_windows: asymptotic::MOST_WINDOWS, stop_when: Box::new(|_| false) })
    }

    /// Calls `stop` with the effort so far, often and from any thread, until it returns true.
    ///
    /// ```
    /// # use balanced_sequences::search::{Outcome, Search};
    /// let search = Search::new(50)?.stop_when(|effort| effort.prefixes > 100);
    /// let outcome = search.at_most(&balanced_sequences::Quadratic::ratio(49, 48)?)?;
    /// assert!(matches!(outcome, Outcome::NoneFound(effort) if effort.stopped));
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    #[must_use]
    pub fn stop_when(self, stop: impl Fn(Effort) -> bool + Send + Sync + 'a) -> Self {
        Self { stop_when: Box::new(stop), ..self }
    }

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
        let not_found = Err(Error::LeastNotFound { letters });
        let citation = cited(letters);
        // Without a citation, any sequence will do for a start.
        let start = citation.as_ref().map_or(u64::MAX.into(), |citation| citation.bound.clone());
        let Outcome::Found(mut best) = run(letters, &Target::at_most(&start)?, &budget)? else {
            return not_found;
        };
        let mut lower_bound = citation.map(LowerBound::Cited);
        while lower_bound.is_none() {
            match run(letters, &Target::below(&best.exponents.critical), &budget)? {
                Outcome::Found(better) => best = better,
                Outcome::NoneExists(proved) => lower_bound = Some(proved),
                Outcome::NoneFound(_) => return not_found,
            }
        }
        let meets = |lower_bound: &LowerBound| lower_bound.value() == best.exponents.critical;
        let Some(lower_bound) = lower_bound.filter(meets) else { return not_found };
        if letters <= LARGEST_CONFIRMED {
            best.confirm()?;
        }
        Ok(Least { sequence: best.sequence, exponents: best.exponents, lower_bound })
    }
}

impl fmt::Debug for Search<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Search").field("letters", &self.letters).finish_non_exhaustive()
    }
}
