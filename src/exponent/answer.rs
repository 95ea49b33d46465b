//! The answer without the working: E, E* and a repetition that attains E.

use super::walk::{self, Offer};
use crate::error::Result;
use crate::number::{Integer, Quadratic};
use crate::sequence::{BalancedSequence, prefix_counts};
use crate::word::Word;

/// The two exponents of a sequence (Section 4 of the paper).
///
/// ```
/// let exponents = balanced_sequences::named::x(9)?.exponents()?;
/// assert_eq!(exponents.critical.to_string(), "7/6");
/// assert_eq!(exponents.asymptotic.to_decimal(4), "1.1306");
/// assert!(exponents.is_attained());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exponents {
    /// E, the supremum of the exponents of all factors.
    pub critical: Quadratic,
    /// E*, the greatest limit of the exponents of ever longer factors.
    pub asymptotic: Quadratic,
    /// A factor of exponent E with the least possible period, or `None` if no factor reaches E.
    pub witness: Option<Repetition>,
}

impl Exponents {
    /// Whether some factor has exponent exactly E.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert!(named::x(5)?.exponents()?.is_attained());
    /// assert!(!named::x(4)?.exponents()?.is_attained());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn is_attained(&self) -> bool {
        self.witness.is_some()
    }
}

/// A factor with a period. Its exponent is `length`/`period`.
///
/// ```
/// let witness = balanced_sequences::named::x(9)?.exponents()?.witness.unwrap();
/// assert_eq!([witness.period, witness.length], [6, 7]);
/// assert_eq!(witness.word.unwrap().minimal_period()?, 6);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repetition {
    /// The least period of the factor.
    pub period: Integer,
    /// Its length.
    pub length: Integer,
    /// Its letters, unless they are more than [`Self::LONGEST_WORD`].
    pub word: Option<Word>,
    /// A place at which it starts, counted from 0. Another with the same exponent may start earlier.
    /// See [`BalancedSequence::letters_from`].
    pub position: Integer,
}

impl Repetition {
    /// The length up to which a repetition is spelled out.
    pub const LONGEST_WORD: usize = 10_000;
}

impl BalancedSequence {
    /// E and E*, exactly, and a repetition that attains E if there is one.
    ///
    /// This is the lattice walk. [`Self::working`] reaches the same values as the paper does.
    ///
    /// # Errors
    /// Work past [`Limit::Work`](crate::Limit::Work).
    ///
    /// ```
    /// # use balanced_sequences::BalancedSequence;
    /// let exponents = BalancedSequence::parse("[0;(1)]", "01", "23")?.exponents()?;
    /// assert_eq!(exponents.critical.to_string(), "(5 + sqrt(5))/4");
    /// assert_eq!(exponents.witness, None);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn exponents(&self) -> Result<Exponents> {
        let (asymptotic, best) = walk::run(self)?;
        let period = best.period.total();
        let length = &period + &best.overhang;
        if asymptotic.cmp_fraction(&length, &period).is_gt() {
            return Ok(Exponents { critical: asymptotic.clone(), asymptotic, witness: None });
        }
        let critical = Quadratic::fraction(length.clone(), period.clone());
        let spelled = length.to_usize().filter(|&length| length <= Repetition::LONGEST_WORD);
        let spelled = spelled.map(|length| self.spell(&best, length));
        let position = self.locate(&best, &length, spelled.as_deref());
        let word = spelled.map(|letters| self.paint(letters.into_iter(), best.shifts()).collect());
        let witness = Some(Repetition { period, length, word, position });
        Ok(Exponents { critical, asymptotic, witness })
    }

    /// Finds the offered repetition among the Sturmian factors of its length, as 0 for `a` and 1 for `b`.
    fn spell(&self, offer: &Offer, length: usize) -> Vec<usize> {
        let text = self.sturmian().universal_indices(length);
        let before = Vec::from_iter(prefix_counts(text.iter().copied()));
        let counts =
            |at: usize, length: usize| [0, 1].map(|i| before[at + length][i] - before[at][i]);
        let overhang = offer.overhang.to_usize().expect("the overhang is part of the word");
        let period = length - overhang;
        let fits = |start| {
            offer.period.b == counts(start, period)[1]
                && offer.keeps_gaps(counts(start, overhang).map(Integer::from))
        };
        let mut agreements = 0;
        for position in 0..text.len() - period {
            agreements = if text[position] == text[position + period] { agreements + 1 } else { 0 };
            if agreements >= overhang {
                let start = position + 1 - overhang;
                if fits(start) {
                    return text[start..start + length].to_vec();
                }
            }
        }
        unreachable!("every offer of the walk is a factor")
    }
}
