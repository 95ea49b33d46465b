//! How large an input may be.

use std::fmt;

/// A bound on the size of an input or a computation. Past it the answer is
/// [`Error::TooLarge`](crate::Error::TooLarge).
///
/// ```
/// use balanced_sequences::{Error, Limit, named};
///
/// let too_long = Limit::WordLength.maximum() + 1;
/// assert_eq!(named::fibonacci().prefix(too_long), Err(Error::TooLarge(Limit::WordLength)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// Bytes in one text that is read: a number, a word or a rota.
    InputLength,
    /// Brackets, roots and powers within one another in a text.
    Nesting,
    /// Partial quotients in the preperiod and period of a continued fraction, together.
    Quotients,
    /// Bits in a number, or in all the partial quotients of a continued fraction together.
    Bits,
    /// Letters in the period of a rota.
    ColouringPeriod,
    /// Letters in a word that is held in memory.
    WordLength,
    /// Steps of one computation. The count does not depend on the machine.
    /// [`Work`](crate::Work) sets another limit.
    Work,
    /// Steps of the paper's algorithm, which needs far more of them than the lattice walk.
    Working,
    /// Bytes in any one of the tables behind the bounds for a slope that is not periodic. They are
    /// estimated in the same way on every machine.
    Memory,
    /// Different letters in a [`SavedWord`](crate::SavedWord).
    Alphabet,
    /// Arrows in an automaton for Walnut. Past it the answer is
    /// [`Error::AutomatonTooLarge`](crate::Error::AutomatonTooLarge).
    Arrows,
}

impl Limit {
    /// The greatest size that is accepted.
    ///
    /// ```
    /// # use balanced_sequences::Limit;
    /// assert_eq!(Limit::Quotients.maximum(), 10_000);
    /// ```
    pub const fn maximum(self) -> usize {
        match self {
            Self::InputLength => 8_000_000,
            // Unoptimised, a level takes up to 20 kB of stack, and Windows gives a program 1 MB.
            Self::Nesting => 32,
            Self::Quotients => 10_000,
            Self::Bits => 65_536,
            Self::ColouringPeriod | Self::Alphabet | Self::Arrows => 1_000_000,
            Self::WordLength => 20_000_000,
            Self::Work | Self::Working => 200_000_000,
            Self::Memory => 1_000_000_000,
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (subject, unit) = match self {
            Self::InputLength => ("the text is too long", "bytes"),
            Self::Nesting => ("the text is nested too deeply", "levels"),
            Self::Quotients => (
                "the continued fraction is too long",
                "partial quotients in its preperiod and period",
            ),
            Self::Bits => ("the numbers are too large", "bits"),
            Self::ColouringPeriod => ("the period of the rota is too long", "letters"),
            Self::WordLength => ("the word is too long to hold in memory", "letters"),
            Self::Work => ("the computation is too much work", "steps"),
            Self::Working => ("the paper's working is too long for this sequence", "steps"),
            Self::Memory => ("the computation needs too much memory", "bytes"),
            Self::Alphabet => ("the alphabet of the word is too large", "different letters"),
            Self::Arrows => ("the automaton is too large", "arrows"),
        };
        write!(f, "{subject}: the limit is {} {unit}", self.maximum())
    }
}
