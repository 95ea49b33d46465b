//! The least E* over an alphabet, by the theorems of Chapter 18 wherever they give it.

use super::{LeastAsymptotic, MOST_LETTERS, periods};
use crate::error::{Result, check_range};
use crate::limits::Limit;
use crate::number::{ContinuedFraction, Integer, Quadratic};
use crate::research::search::Search;
use crate::sequence::{BalancedSequence, Sturmian};

/// The asymptotic repetition threshold of an alphabet. See [`asymptotic_threshold`].
///
/// ```
/// use balanced_sequences::search::asymptotic_threshold;
///
/// assert!(asymptotic_threshold(8)?.proved_in.is_some() && asymptotic_threshold(7)?.searched.is_some());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Threshold {
    /// The size of the alphabet.
    pub letters: usize,
    /// The least E*.
    pub asymptotic: Quadratic,
    /// A slope that has it.
    pub slope: Sturmian,
    /// The periods with which that slope is coloured.
    pub periods: [Integer; 2],
    /// If a theorem gives the value, its address in the book, from the book's folder.
    pub proved_in: Option<&'static str>,
    /// If not, what the search found and proved.
    pub searched: Option<LeastAsymptotic>,
}

impl Threshold {
    /// The slope, coloured with the periods.
    ///
    /// # Errors
    /// Above 40 letters the periods are past [`Limit::ColouringPeriod`].
    ///
    /// ```
    /// # use balanced_sequences::search::asymptotic_threshold;
    /// assert_eq!(asymptotic_threshold(22)?.sequence()?.alphabet().len(), 22);
    /// assert!(asymptotic_threshold(102)?.sequence().is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn sequence(&self) -> Result<BalancedSequence> {
        let [first, second] =
            self.periods.each_ref().map(|period| period.to_usize().unwrap_or(usize::MAX));
        Limit::ColouringPeriod.check(first.max(second))?;
        periods::coloured(self.slope.clone(), [first as u64, second as u64])
    }
}

/// The least E* of a balanced sequence over exactly `letters` letters.
///
/// The gap theorem gives it at once for over half of the even sizes. The others are searched, as by
/// [`least_asymptotic`](super::least_asymptotic). [`Search::asymptotic_threshold`] can be stopped.
/// [`asymptotic_bounds`](super::asymptotic_bounds) answers for every size.
///
/// # Errors
/// [`OutOfRange`](crate::Error::OutOfRange) unless there are 2 to 1000 letters, or 2 to 40 if they must be searched.
/// [`Unsettled`](crate::Error::Unsettled) if the search runs out of room.
///
/// ```
/// let threshold = balanced_sequences::search::asymptotic_threshold(22)?;
/// assert_eq!(threshold.asymptotic, "(1185 - 72*sqrt(5))/1024");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn asymptotic_threshold(letters: usize) -> Result<Threshold> {
    Search::new(letters)?.asymptotic_threshold()
}

impl Search<'_> {
    /// As [`asymptotic_threshold`].
    ///
    /// # Errors
    /// If a search is stopped, [`Unsettled`](crate::Error::Unsettled) has what is proved and what it has found.
    ///
    /// ```
    /// # use balanced_sequences::search::Search;
    /// assert!(Search::new(18)?.stop_when(|_| true).asymptotic_threshold().is_ok());
    /// assert!(Search::new(17)?.stop_when(|_| true).asymptotic_threshold().is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn asymptotic_threshold(&self) -> Result<Threshold> {
        let letters = self.letters;
        if let Some(constant) = constant_below_the_gap(letters)? {
            let period = power_of_two(letters / 2 - 1);
            return Ok(Threshold {
                letters,
                asymptotic: 1 + (constant / (&period * &period))?,
                slope: Sturmian::new(ContinuedFraction::new(0, [1], [1])?)?,
                periods: [period.clone(), period],
                proved_in: Some("golden-floor.html#even-alphabets"),
                searched: None,
            });
        }
        check_range("the size of an alphabet that must be searched", &letters, 2, MOST_LETTERS)?;
        let least = self.least_asymptotic()?;
        Ok(Threshold {
            letters,
            asymptotic: least.proof.bound.clone(),
            slope: least.sequence.sturmian().clone(),
            periods: least.sequence.colours().map(|rota| rota.period().into()),
            proved_in: None,
            searched: Some(least),
        })
    }
}

/// F(d), if the number d of letters is even and F(d) ≤ 3.41. It is then the least constant.
fn constant_below_the_gap(letters: usize) -> Result<Option<Quadratic>> {
    let tau = Quadratic::new(1, 1, 5, 2)?;
    let mut rest = Quadratic::from(power_of_two(letters / 2 - 1));
    while rest >= tau {
        rest = (rest / &tau)?;
    }
    let constant = (rest * (&tau * &tau)?)?;
    Ok((letters.is_multiple_of(2) && constant <= gap()?).then_some(constant))
}

/// The best lower bound on E* that the theorems give for an alphabet.
pub(super) fn lower_bound(letters: usize) -> Result<Quadratic> {
    let constant = constant_below_the_gap(letters)?.unwrap_or(gap()?);
    Ok(1 + (constant / power_of_two(letters - 2))?)
}

fn gap() -> Result<Quadratic> {
    Quadratic::ratio(341, 100)
}

pub(super) fn power_of_two(exponent: usize) -> Integer {
    std::iter::repeat_n(2, exponent).product()
}
