//! Standard Sturmian sequences of quadratic slope.
//!
//! A sequence is its slope. Its letters come from a fraction so close to the slope that the two
//! lines cut the grid alike for 2⁶⁴ letters, more than anyone can read. Each costs one addition.

use std::fmt;
use std::sync::Arc;

use super::Counts;
use crate::error::{Error, Result};
use crate::number::{ContinuedFraction, Quadratic, advance};
use crate::word::{Letter, Word};

/// The standard Sturmian sequence over `a` and `b` whose slope is frequency(`a`)/frequency(`b`)
/// (Section 5 of the paper).
///
/// It starts with its more frequent letter: `b` for a slope below 1, and `a` for a slope above.
///
/// ```
/// use balanced_sequences::Sturmian;
///
/// let sequence: Sturmian = "[0;3,2,(3,1)]".parse()?;
/// assert_eq!(sequence.prefix(13)?, "bbbabbbabbbba");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Sturmian(Arc<Slopes>);

#[derive(PartialEq, Eq, Hash)]
struct Slopes {
    given: ContinuedFraction,
    working: ContinuedFraction,
    /// The letters `a` and `b` in a standard word of more than 2⁶⁴ letters.
    approximation: [i128; 2],
}

impl Sturmian {
    /// The sequence with this slope.
    ///
    /// # Errors
    /// [`Error::NegativeSlope`].
    ///
    /// ```
    /// # use balanced_sequences::{ContinuedFraction, Sturmian};
    /// assert_eq!(Sturmian::new(ContinuedFraction::new(1, [], [1])?)?.prefix(8)?, "abaababa");
    /// assert!(Sturmian::new(ContinuedFraction::new(-1, [], [1])?).is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn new(slope: ContinuedFraction) -> Result<Self> {
        if slope.quotient(0) < 0 {
            return Err(Error::NegativeSlope { value: slope.value().to_string() });
        }
        let working = if slope.quotient(0) == 0 { slope.clone() } else { slope.reciprocal() };
        Ok(Self(Arc::new(Slopes { approximation: approximate(&slope), given: slope, working })))
    }

    /// The sequence in which `a` has this frequency.
    ///
    /// # Errors
    /// A frequency that is rational or not between 0 and 1, or whose slope is past a [`Limit`](crate::Limit).
    ///
    /// ```
    /// # use balanced_sequences::{Quadratic, Sturmian};
    /// let sequence = Sturmian::with_frequency_a(&Quadratic::new(-1, 1, 5, 2)?)?;
    /// assert_eq!(sequence.slope().to_string(), "[1;(1)]");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn with_frequency_a(frequency: &Quadratic) -> Result<Self> {
        Self::new(odds_against(frequency)?.reciprocal().within_limits()?)
    }

    /// The sequence in which `b` has this frequency.
    ///
    /// # Errors
    /// As for [`Self::with_frequency_a`].
    ///
    /// ```
    /// # use balanced_sequences::{Quadratic, Sturmian};
    /// let sequence = Sturmian::with_frequency_b(&Quadratic::new(-1, 1, 5, 2)?)?;
    /// assert_eq!(sequence.slope().to_string(), "[0;(1)]");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn with_frequency_b(frequency: &Quadratic) -> Result<Self> {
        Self::new(odds_against(frequency)?.within_limits()?)
    }

    /// The slope θ, as it was given.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::fibonacci().slope().value().to_string(), "(1 + sqrt(5))/2");
    /// ```
    pub fn slope(&self) -> &ContinuedFraction {
        &self.0.given
    }

    /// Whichever of θ and 1/θ is below 1. The paper's a_N, p_N and q_N belong to this number,
    /// with p_N counting the rare letter.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::fibonacci().working_slope().to_string(), "[0;(1)]");
    /// ```
    pub fn working_slope(&self) -> &ContinuedFraction {
        &self.0.working
    }

    /// Whether the slope is above 1, so that `a` is the frequent letter.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert!(named::fibonacci().is_a_frequent());
    /// ```
    pub fn is_a_frequent(&self) -> bool {
        self.slope().quotient(0) > 0
    }

    /// The frequency of `a`, which is θ/(1 + θ).
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::fibonacci().frequency_a().to_decimal(3), "0.618");
    /// ```
    pub fn frequency_a(&self) -> Quadratic {
        1 - self.frequency_b()
    }

    /// The frequency of `b`, which is 1/(1 + θ).
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::fibonacci().frequency_b().to_string(), "(3 - sqrt(5))/2");
    /// ```
    pub fn frequency_b(&self) -> Quadratic {
        self.slope().frequency().value()
    }

    /// The letters, without end and in constant memory.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::fibonacci().letters().take(1000).filter(|&letter| letter == "a").count(), 618);
    /// ```
    pub fn letters(&self) -> impl Iterator<Item = &'static Letter> + use<> {
        let letters = Letter::binary();
        self.indices().map(|index| &letters[index])
    }

    /// The first letters, as a word.
    ///
    /// # Errors
    /// A length past [`Limit::WordLength`](crate::Limit::WordLength).
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::fibonacci().prefix(5)?, "abaab");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn prefix(&self, length: usize) -> Result<Word> {
        Word::of_length(length, self.letters())
    }

    /// Whether some factor has exactly these numbers of letters (Lemma 6).
    ///
    /// ```
    /// # use balanced_sequences::{Counts, named};
    /// assert!(named::fibonacci().has_factor_with(&Counts::new(2, 0)));
    /// assert!(!named::fibonacci().has_factor_with(&Counts::new(0, 2)));
    /// ```
    pub fn has_factor_with(&self, Counts { a, b }: &Counts) -> bool {
        let slope = self.slope().value();
        *a >= 0 && *b >= 0 && &slope * (b - 1) - 1 < *a && &slope * (b + 1) + 1 > *a
    }

    /// Counts of `a` and `b` in the ratio of the slope, so nearly that θ·b − a has the same sign
    /// for either whenever a and b are the counts of a word in memory.
    pub(crate) fn approximation(&self) -> [i128; 2] {
        self.0.approximation
    }

    /// Turns values for `a` and `b` into values for the rare and the frequent letter, and back.
    pub(crate) fn oriented<T>(&self, [first, second]: [T; 2]) -> [T; 2] {
        if self.is_a_frequent() { [second, first] } else { [first, second] }
    }
}

/// The other letter's frequency over this one, which is 1/ρ − 1.
fn odds_against(frequency: &Quadratic) -> Result<ContinuedFraction> {
    if *frequency <= 0 || *frequency >= 1 {
        return Err(Error::FrequencyOutOfRange { value: frequency.to_string() });
    }
    let expansion = frequency.continued_fraction()?;
    Ok(expansion.spliced([expansion.quotient(1) - 1], 2))
}

/// The first fraction on the way to the slope, in the Stern–Brocot tree, whose terms sum to more
/// than 2⁶⁴. It may lie between two convergents, so a huge quotient does not make it huge.
fn approximate(slope: &ContinuedFraction) -> [i128; 2] {
    const ENOUGH: i128 = 1 << 64;
    let (mut earlier, mut latest) = ([0_i128, 1], [1, 0]);
    for quotient in slope.quotients() {
        let (room, stride) = (ENOUGH - earlier[0] - earlier[1], latest[0] + latest[1]);
        let fitting = quotient.to_i128().filter(|quotient| quotient.saturating_mul(stride) <= room);
        let times = fitting.unwrap_or_else(|| room / stride + 1);
        advance(&mut earlier[0], &mut latest[0], &times);
        advance(&mut earlier[1], &mut latest[1], &times);
        if fitting.is_none() {
            break;
        }
    }
    latest
}

impl fmt::Debug for Sturmian {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Sturmian").field(self.slope()).finish()
    }
}
