//! The public stages that concern one factor (Section 6).

use num_rational::BigRational;

use super::estimate::Estimate;
use crate::error::Result;
use crate::number::Integer;
use crate::paper::{self, Bispecial, Pair, Returns};
use crate::sequence::{BalancedSequence, Counts};
use crate::word::ToWord;

fn run(sequence: &BalancedSequence, counts: Counts, extension: Bispecial) -> Result<Returns> {
    Estimate::new(sequence).returns(&counts, &extension, 1)?;
    Ok(paper::returns(sequence, counts, extension))
}

/// All of Section 6 for one factor of the Sturmian sequence.
///
/// # Errors
/// [`Error::NotAFactor`](crate::Error::NotAFactor), or a scan past [`Limit::Working`](crate::Limit::Working).
///
/// ```
/// # use balanced_sequences::{exponent, named};
/// assert_eq!(exponent::returns(&named::x(9)?, "a")?.exponent.to_string(), "7/6");
/// assert!(exponent::returns(&named::x(9)?, "aa").is_err());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn returns(sequence: &BalancedSequence, factor: impl ToWord) -> Result<Returns> {
    let factor = factor.to_word()?;
    run(sequence, Counts::of(&factor), sequence.sturmian().bispecial_extension(&factor)?)
}

/// All of Section 6 for the bispecial factor b(N, m), which may be too long to write down.
///
/// # Errors
/// As for [`Sturmian::bispecial`](crate::Sturmian::bispecial), or a scan past [`Limit::Working`](crate::Limit::Working).
///
/// ```
/// # use balanced_sequences::{exponent, named};
/// assert_eq!(exponent::bispecial_returns(&named::x(9)?, 2, 0)?.minimal_pairs, [(6, 12)]);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn bispecial_returns(
    sequence: &BalancedSequence,
    level: usize,
    step: impl Into<Integer>,
) -> Result<Returns> {
    let bispecial = sequence.sturmian().bispecial(level, step)?;
    run(sequence, bispecial.counts.clone(), bispecial)
}

/// S(u): the pairs (ℓ, k) that lie between two occurrences of one shade of u, and have
/// k + ℓ ≤ Per(y)·Per(y′) (Definition 4). They come in order of k + ℓ.
///
/// # Errors
/// As for [`returns`].
///
/// ```
/// # use balanced_sequences::{exponent, named};
/// let pairs = exponent::return_pairs(&named::running_example(), "bbb")?;
/// assert_eq!(pairs, [(0, 2), (3, 5), (3, 7), (3, 9)]);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn return_pairs(sequence: &BalancedSequence, factor: impl ToWord) -> Result<Vec<Pair>> {
    Ok(returns(sequence, factor)?.pairs)
}

/// The length of the shortest return word to any shade of a factor (Theorem 4).
///
/// # Errors
/// As for [`returns`].
///
/// ```
/// # use balanced_sequences::{exponent, named};
/// assert_eq!(exponent::shortest_return(&named::running_example(), "bbb")?, 8);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn shortest_return(sequence: &BalancedSequence, factor: impl ToWord) -> Result<Integer> {
    Ok(returns(sequence, factor)?.shortest)
}

/// I(N, m): the greatest exponent that a shade of the bispecial factor b(N, m) makes with one
/// of its return words (Corollary 4 and Equation 5).
///
/// # Errors
/// As for [`bispecial_returns`].
///
/// ```
/// # use balanced_sequences::{exponent, named};
/// assert_eq!(exponent::bispecial_exponent(&named::running_example(), 1, 0)?.to_string(), "11/8");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn bispecial_exponent(
    sequence: &BalancedSequence,
    level: usize,
    step: impl Into<Integer>,
) -> Result<BigRational> {
    Ok(bispecial_returns(sequence, level, step)?.exponent)
}

impl PartialEq<(usize, usize)> for Pair {
    fn eq(&self, other: &(usize, usize)) -> bool {
        (self.rare, self.frequent) == *other
    }
}
