//! Holding a size, or the work of a computation, to its limit.

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed};

use crate::error::{Error, Result};
use crate::limits::Limit;

impl Limit {
    pub(crate) fn check(self, size: usize) -> Result<()> {
        if size > self.maximum() { Err(Error::TooLarge(self)) } else { Ok(()) }
    }
}

/// Another limit in place of [`Limit::Work`], and a way to watch the work and to stop it.
///
/// It holds for the exponents, the bounds and the language of a sequence.
///
/// ```
/// use balanced_sequences::{Error, Work, named};
///
/// let x9 = named::x(9)?;
/// assert!(Work::new().max_steps(u64::MAX).run(|| x9.exponents()).is_ok());
/// let refusal = Work::new().max_steps(10).run(|| x9.exponents());
/// assert!(matches!(refusal, Err(Error::OutOfSteps { limit: 10, .. })));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Work {
    max_steps: Option<u64>,
    stop: Option<Rc<dyn Fn(u64) -> bool>>,
}

thread_local!(static IN_FORCE: RefCell<Work> = const { RefCell::new(Work::new()) });

/// The caller's test for stopping is made after about so many steps.
const WATCHED_EVERY: u64 = 1 << 20;

impl Work {
    /// The usual limit, which nothing watches.
    ///
    /// ```
    /// assert_eq!(balanced_sequences::Work::new().run(|| 6 * 7), 42);
    /// ```
    pub const fn new() -> Self {
        Self { max_steps: None, stop: None }
    }

    /// Allows each computation so many steps. Past them the answer is [`Error::OutOfSteps`].
    ///
    /// ```
    /// # use balanced_sequences::{Work, named};
    /// assert!(Work::new().max_steps(0).run(|| named::g().exponents()).is_err());
    /// ```
    pub fn max_steps(self, steps: u64) -> Self {
        Self { max_steps: Some(steps), ..self }
    }

    /// Calls `stop` with the steps so far, about once in a million. If it returns true, the answer is
    /// [`Error::Stopped`].
    ///
    /// ```
    /// # use balanced_sequences::{Error, Work, exponent::asymptotic_from_periods};
    /// let slope = "[0;(3,1,2)]".parse()?;
    /// let outcome = Work::new().stop_when(|_| true).run(|| asymptotic_from_periods(&slope, 997, 991));
    /// assert_eq!(outcome, Err(Error::Stopped));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn stop_when(self, stop: impl Fn(u64) -> bool + 'static) -> Self {
        Self { stop: Some(Rc::new(stop)), ..self }
    }

    /// Runs a task on this thread, with these settings for all that it computes.
    ///
    /// ```
    /// # use balanced_sequences::{Work, named};
    /// assert!(Work::new().max_steps(10_000).run(|| named::g().exponents()).is_ok());
    /// ```
    pub fn run<T>(self, task: impl FnOnce() -> T) -> T {
        /// Puts the earlier settings back, after a panic too.
        struct Earlier(Work);
        impl Drop for Earlier {
            fn drop(&mut self) {
                IN_FORCE.set(std::mem::take(&mut self.0));
            }
        }
        let _earlier = Earlier(IN_FORCE.replace(self));
        task()
    }
}

impl fmt::Debug for Work {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Work").field("max_steps", &self.max_steps).finish_non_exhaustive()
    }
}

/// How much a search has tried. See [`Search::stop_when`](crate::search::Search::stop_when).
///
/// ```
/// use balanced_sequences::search::{Outcome, Search};
///
/// let outcome = Search::new(9)?.stop_when(|_| true).at_most(&"8/7".parse()?)?;
/// assert!(matches!(outcome, Outcome::NoneFound(effort) if effort.prefixes == 0));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Effort {
    /// The pairs of rotas that it has begun.
    pub pairs: usize,
    /// The prefixes of slopes that it has examined, counting each visit.
    pub prefixes: u64,
    /// Whether the caller has stopped it.
    pub stopped: bool,
}

/// Counts the steps of one computation, on any number of threads, and says when it must end.
///
/// A step is about one operation on machine integers. In a search it is one prefix or window.
pub(crate) struct Budget<'a> {
    max_steps: Option<u64>,
    stop: &'a (dyn Fn(Effort) -> bool + Sync),
    spent: AtomicU64,
    pairs: AtomicUsize,
    stopped: AtomicBool,
    /// Up to here [`Self::spend`] need not look at the limit, or call the caller.
    free_until: u64,
}

impl<'a> Budget<'a> {
    /// A budget under the caller's [`Work`], which only the caller's own thread can ask.
    pub(crate) fn new() -> Self {
        Self::under(IN_FORCE.with_borrow(|work| work.max_steps), &|effort| {
            IN_FORCE.with_borrow(|work| work.stop.clone()).is_some_and(|stop| stop(effort.prefixes))
        })
    }

    /// A budget with the usual limit, whatever the caller's [`Work`] says.
    pub(crate) fn usual() -> Self {
        Self::under(None, &|_| false)
    }

    /// A budget for a search, which only `stop` ends.
    pub(crate) fn until(stop: &'a (dyn Fn(Effort) -> bool + Sync)) -> Self {
        Self::under(Some(u64::MAX), stop)
    }

    /// A fresh budget of so many steps, which the same caller can stop.
    pub(crate) fn another(&self, steps: u64) -> Self {
        Self::under(Some(steps), self.stop)
    }

    fn under(max_steps: Option<u64>, stop: &'a (dyn Fn(Effort) -> bool + Sync)) -> Self {
        let (spent, pairs, stopped) = Default::default();
        let free_until = max_steps.unwrap_or(u64::MAX).min(WATCHED_EVERY);
        Self { max_steps, stop, spent, pairs, stopped, free_until }
    }

    pub(crate) fn limit(&self) -> u64 {
        self.max_steps.unwrap_or(Limit::Work.maximum() as u64)
    }

    pub(crate) fn effort(&self) -> Effort {
        let (pairs, prefixes) = (self.pairs.load(Relaxed), self.spent.load(Relaxed));
        Effort { pairs, prefixes, stopped: self.stopped.load(Relaxed) }
    }

    pub(crate) fn begin_pair(&self) {
        self.pairs.fetch_add(1, Relaxed);
    }

    /// Counts steps on one thread, and mostly does nothing else.
    #[inline]
    pub(crate) fn spend(&mut self, steps: usize) -> Result<()> {
        let spent = self.spent.get_mut();
        *spent = spent.saturating_add(steps as u64);
        if *spent <= self.free_until {
            return Ok(());
        }
        self.free_until = spent.saturating_add(WATCHED_EVERY).min(self.limit());
        self.report(0)
    }

    /// Forgives the steps of an abandoned try, before which so many had been spent.
    pub(crate) fn rewind(&mut self, spent: u64) {
        *self.spent.get_mut() = spent;
    }

    /// Counts steps from any thread, looks at the limit, and asks the caller.
    #[cold]
    pub(crate) fn report(&self, steps: usize) -> Result<()> {
        if self.spent.fetch_add(steps as u64, Relaxed) + steps as u64 > self.limit() {
            let chosen = self.max_steps.map(|limit| Error::OutOfSteps { limit });
            return Err(chosen.unwrap_or(Error::TooLarge(Limit::Work)));
        }
        if self.stopped.load(Relaxed) || (self.stop)(self.effort()) {
            self.stopped.store(true, Relaxed);
            return Err(Error::Stopped);
        }
        Ok(())
    }

    /// Asks the caller at every few thousandth turn of a loop whose steps do not count.
    pub(crate) fn watch(&self, turn: usize) -> Result<()> {
        if turn % 4096 == 4095 { self.report(0) } else { Ok(()) }
    }
}
