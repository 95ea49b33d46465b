//! The settings that the searches share. Each search adds its own methods.

use std::fmt;

use super::rotas::check_letters;
use crate::budget::Effort;
use crate::error::Result;

/// The largest alphabet that is searched.
pub(super) const MOST_LETTERS: usize = 1000;
/// With these the search stays within 4 GiB.
pub(super) const MOST_WINDOWS: usize = 40_000_000;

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
    pub(super) letters: usize,
    pub(super) max_windows: usize,
    pub(super) stop_when: Box<dyn Fn(Effort) -> bool + Send + Sync + 'a>,
}

impl<'a> Search<'a> {
    /// A search over exactly `letters` letters, which nothing stops.
    ///
    /// # Errors
    /// [`Error::OutOfRange`](crate::Error::OutOfRange) unless there are 2 to 1000 letters. The one sequence over a single
    /// letter has an infinite exponent.
    ///
    /// ```
    /// # use balanced_sequences::search::Search;
    /// assert!(Search::new(1000).is_ok() && Search::new(1001).is_err());
    /// ```
    pub fn new(letters: usize) -> Result<Self> {
        check_letters(letters, 2, MOST_LETTERS)?;
        Ok(Self { letters, max_windows: MOST_WINDOWS, stop_when: Box::new(|_| false) })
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
}

impl fmt::Debug for Search<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Search").field("letters", &self.letters).finish_non_exhaustive()
    }
}
