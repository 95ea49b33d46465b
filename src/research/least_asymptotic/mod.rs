//! The least asymptotic critical exponent, over an alphabet or for two periods.
//!
//! Each pair of periods is settled by its [windows](method), checked, and then dropped.
//! The pairs with few lattices go first, since they are cheap and mostly hold the best sequence.

mod bounds;
mod certificate;
mod check;
pub(crate) mod fast;
#[cfg(feature = "files")]
mod file;
pub(crate) mod method;
mod periods;
mod proof;
mod threshold;

pub use bounds::{ThresholdBounds, asymptotic_bounds};
#[cfg(feature = "files")]
pub use file::CertificateFile;
pub use proof::{AsymptoticProof, Forest};
pub use threshold::{Threshold, asymptotic_threshold};

use check::Visit;
use fast::Guesser;

use super::search::{MOST_WINDOWS, Search};
use crate::budget::{Budget, Effort};
use crate::error::{Error, Obstacle, Result, check_range};
use crate::exponent::answer::Exponents;
use crate::limits::Limit;
use crate::number::{Integer, Quadratic};
use crate::research::rotas::check_letters;
use crate::research::window::{Family, MOST_PHASES};
use crate::sequence::BalancedSequence;
use method::{Bracket, Halt, Member, Settler, golden_floor, leaves, reserve_for};

/// Up to here the Fibonacci colouring, from which the search starts, can be written out.
const MOST_LETTERS: usize = 40;
const LONGEST_PERIOD: u64 = Limit::ColouringPeriod.maximum() as u64;
/// Of PP'/gcd(P, P')², which is a little below the number of lattices.
const GREATEST_INDEX: usize = 4_000_000;

/// The least E*, with both halves of the argument. See [`least_asymptotic`].
///
/// ```
/// let least = balanced_sequences::search::least_asymptotic(8)?;
/// assert_eq!(least.exponents.asymptotic, least.proof.bound);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LeastAsymptotic {
    /// A sequence that has the least E*, with the fewest letters that its periods allow.
    pub sequence: BalancedSequence,
    /// Its exponents. The critical one need not be the least possible.
    pub exponents: Exponents,
    /// Why no sequence does better. The checker has passed it.
    pub proof: AsymptoticProof,
}

/// The least asymptotic critical exponent of a balanced sequence over exactly `letters` letters.
///
/// From 19 letters on it needs more room than it has by default. [`Search::least_asymptotic`] can be stopped.
///
/// # Errors
/// [`Error::OutOfRange`] unless there are 2 to 40 letters. [`Error::Unsettled`] if it runs out of room.
///
/// ```
/// let least = balanced_sequences::search::least_asymptotic(9)?;
/// assert_eq!(least.exponents.asymptotic, "(21 - 2*sqrt(5))/16");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn least_asymptotic(letters: usize) -> Result<LeastAsymptotic> {
    check_letters(letters, 2, MOST_LETTERS)?;
    Search::new(letters)?.least_asymptotic()
}

/// The least E* over all slopes, for rotas with these periods. `stop` is as for
/// [`Search::stop_when`].
///
/// # Errors
/// [`Error::OutOfRange`] for a period that is 0 or past [`Limit::ColouringPeriod`], or if
/// PP'/gcd(P, P')² exceeds 4,000,000. [`Error::Unsettled`] if it is stopped or runs out of room.
///
/// ```
/// use balanced_sequences::search::least_asymptotic_for_periods;
///
/// assert_eq!(least_asymptotic_for_periods(4, 4, |_| false)?.exponents.asymptotic, "5/4");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn least_asymptotic_for_periods(
    period_a: impl Into<Integer>,
    period_b: impl Into<Integer>,
    stop: impl Fn(Effort) -> bool + Sync,
) -> Result<LeastAsymptotic> {
    let period = |period: Integer| -> Result<u64> {
        check_range("a period", &period, 1, LONGEST_PERIOD.into())?;
        Ok(u64::try_from(period).expect("it is in range"))
    };
    let pair = [period(period_a.into())?, period(period_b.into())?];
    let index = Integer::from(periods::cyclic_index(pair));
    check_range("PP'/gcd(P, P')²", &index, 1, GREATEST_INDEX.into())?;
    least(None, pair, MOST_WINDOWS, &Budget::until(&stop))
}

impl Search<'_> {
    /// Lets [`Self::least_asymptotic`] hold so many windows, of about 100 bytes each, in place of
    /// 40 million. It never holds more than four thousand million.
    ///
    /// ```
    /// # use balanced_sequences::search::Search;
    /// assert!(Search::new(9)?.max_windows(10).least_asymptotic().is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    #[must_use]
    pub fn max_windows(self, windows: usize) -> Self {
        Self { max_windows: windows.min(4_000_000_000), ..self }
    }

    /// As [`least_asymptotic`].
    ///
    /// # Errors
    /// If the search is stopped, [`Error::Unsettled`] has what it has proved and found.
    ///
    /// ```
    /// # use balanced_sequences::{Error, search::Search};
    /// let outcome = Search::new(17)?.stop_when(|effort| effort.prefixes > 1000).least_asymptotic();
    /// assert!(matches!(outcome, Err(Error::Unsettled { .. })));
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn least_asymptotic(&self) -> Result<LeastAsymptotic> {
        check_letters(self.letters, 2, MOST_LETTERS)?;
        let even_split = [1 << ((self.letters - 2) / 2), 1 << ((self.letters - 1) / 2)];
        least(Some(self.letters), even_split, self.max_windows, &Budget::until(&*self.stop_when))
    }
}

/// `first` is the only pair of periods, or else the one with the greatest product and the fewest lattices.
fn least(
    letters: Option<usize>,
    first: [u64; 2],
    most_windows: usize,
    budget: &Budget,
) -> Result<LeastAsymptotic> {
    let mut best = Member::new(first, &[], &[1])?;
    let least_product = (2 / (&best.asymptotic - 1))?.floor().try_into().unwrap_or(u64::MAX);
    let mut pairs = letters.map_or(vec![first], |letters| periods::pairs(letters, least_product));
    pairs.sort_by_key(|&pair| pair != first);

    let mut forests = Vec::new();
    for pair in pairs {
        if golden_floor(pair) > best.asymptotic {
            continue;
        }
        let mut bracket =
            if pair == first { Bracket::rising(pair) } else { Bracket::at_once(pair) };
        match forest(pair, &mut bracket, &mut best, most_windows, budget) {
            Ok(forest) => forests.push(forest),
            Err(halt) => {
                let proved = letters.map_or(Ok(bracket.proved), |d| fall_back(d, &mut best))?;
                return Err(unsettled(halt, &proved, &best));
            }
        }
    }
    forests.retain(|forest| golden_floor(forest.periods) <= best.asymptotic);
    let proof = AsymptoticProof { letters, bound: best.asymptotic, forests };
    proof.check_pairs()?;
    let sequence = periods::coloured(best.slope, best.periods)?;
    Ok(LeastAsymptotic { exponents: sequence.exponents()?, sequence, proof })
}

/// Shows that no slope beats the best member under these periods, and has the checker pass that.
fn forest(
    periods: [u64; 2],
    bracket: &mut Bracket,
    best: &mut Member,
    most_windows: usize,
    budget: &Budget,
) -> Result<Forest, Halt> {
    let family = Family::new(periods, &[], None, MOST_PHASES, budget)?.ok_or(Halt::TooMany)?;
    let open =
        bracket.close::<Guesser>(&mut Settler { family: &family, best, most_windows, budget })?;
    let height = best.height();
    let tree =
        |phase, visit: Visit<Halt>| leaves::<Guesser, _>(&family, phase, &open, &height, visit);
    let mut forest = check::check_forest(&family, &best.asymptotic, tree, budget)?;
    if forest.closed + forest.open <= Forest::MOST_KEPT {
        // A leaf that is kept takes as much memory as five windows in a graph.
        reserve_for(5 * (forest.closed + forest.open) as usize)?;
        for phase in 0..forest.phases {
            tree(phase, &mut |leaf| {
                forest.leaves.push(leaf);
                Ok(())
            })?;
        }
    }
    Ok(forest)
}

/// The lower bound that needs no search. The sequence that needs none replaces a worse `best`.
fn fall_back(letters: usize, best: &mut Member) -> Result<Quadratic> {
    let ThresholdBounds { lower, upper, slope, periods, .. } = asymptotic_bounds(letters)?;
    let periods = periods.map(|period| period.try_into().expect("it is at most 2³⁸"));
    best.improve(Member { slope, periods, asymptotic: upper });
    Ok(lower)
}

fn unsettled(halt: Halt, proved: &Quadratic, best: &Member) -> Error {
    let obstacle = match halt {
        Halt::TooMany => Obstacle::TooManyWindows,
        Halt::TooLong => Obstacle::WindowsTooLong,
        Halt::Failed(Error::Stopped) => Obstacle::Stopped,
        Halt::Failed(Error::OutOfMemory) => Obstacle::OutOfMemory,
        Halt::Failed(error) => return error,
    };
    let Member { slope, periods: [first, second], asymptotic } = best;
    Error::Unsettled {
        obstacle,
        cause: obstacle.in_words(),
        lower_bound: format!("{proved} ≈ {proved:.15}"),
        best: format!(
            "the slope {} with the periods {first} and {second}, which has E* = {asymptotic} ≈ {asymptotic:.15}",
            slope.slope()
        ),
    }
}
