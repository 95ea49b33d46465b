//! The whole of the paper's algorithm in one call.

use num_rational::BigRational;

use super::answer::Repetition;
use super::estimate::Estimate;
use crate::error::Result;
use crate::number::{Convergent, Integer, Quadratic};
use crate::paper::{self, Class, ShortFactor, Solution};
use crate::sequence::BalancedSequence;

/// Every intermediate value of the paper's algorithm for one sequence (Sections 8 and 9).
///
/// ```
/// let working = balanced_sequences::named::running_example().working()?;
/// assert_eq!((working.long_preperiod, working.class_period), (2, 6));
/// assert_eq!((working.classes.len(), working.short_factors.len()), (12, 11));
/// assert_eq!(working.critical.to_string(), "15/8");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Working {
    /// h.
    pub long_preperiod: usize,
    /// z₀, …, z_{M−1}: the period of the working slope as it reads after h quotients.
    pub period: Vec<Integer>,
    /// H.
    pub class_period: usize,
    /// p_N/q_N of the working slope, for N from 0 to h + H.
    pub convergents: Vec<Convergent>,
    /// A⁽ⁱ⁾, by rows, for each i below M.
    pub period_matrices: Vec<[[Integer; 2]; 2]>,
    /// λ.
    pub eigenvalue: Quadratic,
    /// L_i, for each i below M.
    pub ratio_limits: Vec<Quadratic>,
    /// The classes C(i, m), in order of i and then of m.
    pub classes: Vec<Class>,
    /// E*.
    pub asymptotic: Quadratic,
    /// The projections of L^short.
    pub short_factors: Vec<ShortFactor>,
    /// E^short, or `None` if there is no short factor.
    pub short_exponent: Option<BigRational>,
    /// E.
    pub critical: Quadratic,
    /// Whether some factor has exponent E.
    pub attained: bool,
}

impl BalancedSequence {
    /// Runs the paper's algorithm, and keeps all of its working.
    ///
    /// Its cost grows with the product of the two periods, and with the sum of the partial
    /// quotients. [`Self::exponents`] has neither weakness.
    ///
    /// # Errors
    /// Work past [`Limit::Working`](crate::Limit::Working).
    ///
    /// ```
    /// # use balanced_sequences::BalancedSequence;
    /// assert!(BalancedSequence::parse("[0;(3)]", "01", "23")?.working().is_ok());
    /// assert!(BalancedSequence::parse("[0;(3000000000)]", "01", "23")?.working().is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn working(&self) -> Result<Working> {
        let estimate = Estimate::new(self);
        let cycle = estimate.cycle()?;
        estimate.classes(&cycle)?;
        estimate.short_list(cycle.preperiod)?;

        let Solution { cycle, classes, short_list, asymptotic, critical, attained } =
            paper::solve(self)?;
        let short_exponent = short_list.iter().map(|short| &short.returns.exponent).max().cloned();
        let levels = cycle.preperiod + cycle.length + 1;
        Ok(Working {
            long_preperiod: cycle.preperiod,
            period: cycle.period,
            class_period: cycle.length,
            convergents: self.sturmian().working_slope().convergents().take(levels).collect(),
            period_matrices: cycle.matrices,
            eigenvalue: cycle.eigenvalue,
            ratio_limits: cycle.ratio_limits,
            classes,
            asymptotic,
            short_factors: spelled_out(short_list)?,
            short_exponent,
            critical,
            attained,
        })
    }
}

/// The nonempty factors of the Sturmian sequence that are not [long](BalancedSequence::is_long),
/// and its nonempty bispecial factors below level h. They come by length, then in dictionary order.
///
/// # Errors
/// Work past [`Limit::Working`](crate::Limit::Working).
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// let words: Vec<_> = exponent::short_factors(&named::x(9)?)?.into_iter().flat_map(|short| short.word).collect();
/// assert_eq!(words, ["a", "b", "ab", "ba", "bb", "bbb", "bbabb", "bbabbabb"]);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn short_factors(sequence: &BalancedSequence) -> Result<Vec<ShortFactor>> {
    let h = paper::long_preperiod(sequence);
    Estimate::new(sequence).short_list(h)?;
    spelled_out(paper::short_list(sequence, h))
}

/// The short list in order, with the bispecial factors spelled out where they are not too long.
fn spelled_out(mut factors: Vec<ShortFactor>) -> Result<Vec<ShortFactor>> {
    for ShortFactor { word, returns } in &mut factors {
        if word.is_none() && returns.counts.total() <= Repetition::LONGEST_WORD {
            *word = Some(returns.extension.word()?);
        }
    }
    factors.sort_by_cached_key(|factor| (factor.returns.counts.total(), factor.word.clone()));
    Ok(factors)
}

/// E, as the greatest of E^short and all the E(i, m) (Section 9).
///
/// # Errors
/// Work past [`Limit::Working`](crate::Limit::Working).
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// assert_eq!(exponent::critical_exponent(&named::x(9)?)?.to_string(), "7/6");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn critical_exponent(sequence: &BalancedSequence) -> Result<Quadratic> {
    Ok(sequence.working()?.critical)
}
