//! The public stages that concern a whole sequence (Sections 7 to 9).

use num_rational::BigRational;

use super::estimate::Estimate;
use crate::error::{Result, check_range};
use crate::number::{Integer, Quadratic};
use crate::paper::{self, Class, Cycle, long_preperiod};
use crate::sequence::{BalancedSequence, Level, Sturmian};

/// E*(**u**) = 2 + limsup (a_{N+1} + Q_{N−1}/Q_N). No colouring of **u** has a greater E*.
///
/// # Errors
/// Work past [`Limit::Working`](crate::Limit::Working).
///
/// ```
/// use balanced_sequences::exponent;
///
/// assert_eq!(exponent::sturmian_asymptotic_exponent(&"[0;(2)]".parse()?)?.to_string(), "3 + sqrt(2)");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn sturmian_asymptotic_exponent(sturmian: &Sturmian) -> Result<Quadratic> {
    Ok(paper::sturmian_asymptotic_exponent(&Estimate::new(&sturmian.clone().into()).cycle()?))
}

/// E(**u**) = 2 + sup (a_{N+1} + (Q_{N−1} − 2)/Q_N). No colouring of **u** has a greater E.
///
/// # Errors
/// Work past [`Limit::Working`](crate::Limit::Working).
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// assert_eq!(exponent::sturmian_critical_exponent(&named::fibonacci())?.to_string(), "(5 + sqrt(5))/2");
/// assert_eq!(exponent::sturmian_critical_exponent(&"[0;7,(1)]".parse()?)?, 8);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn sturmian_critical_exponent(sturmian: &Sturmian) -> Result<Quadratic> {
    let uncoloured = sturmian.clone().into();
    let estimate = Estimate::new(&uncoloured);
    let cycle = estimate.cycle()?;
    let settled = cycle.preperiod + cycle.length * early_members(&estimate, &cycle, 0)?.len();
    estimate.uncoloured_exponents(settled)?;
    Ok(paper::sturmian_critical_exponent(&cycle, sturmian.levels().take(settled)))
}

/// The exponent that a large quotient a_{N+1} forces, (2 + a_{N+1} + (Q_{N−1} − 2)/Q_N)/P, where P
/// is the least common multiple of the two periods (Lemma 7). It is `None` where the lemma does
/// not apply: unless N > 1 and 1 + a_{N+1} ≥ P.
///
/// # Errors
/// A level whose convergent is past [`Limit::Bits`](crate::Limit::Bits).
///
/// ```
/// use balanced_sequences::{BalancedSequence, exponent};
///
/// let sequence = BalancedSequence::parse("[0;1,1,20,(1)]", "01", "234")?;
/// assert_eq!(exponent::large_quotient_bound(&sequence, 2)?.unwrap().to_string(), "11/3");
/// assert_eq!(exponent::large_quotient_bound(&sequence, 3)?, None);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn large_quotient_bound(
    sequence: &BalancedSequence,
    level: usize,
) -> Result<Option<BigRational>> {
    let bound = paper::large_quotient_bound(sequence, &sequence.sturmian().level(level)?);
    Ok(bound.and_then(|bound| bound.to_rational()))
}

/// H: after how many levels the quotients repeat, and so do the convergents modulo the two
/// periods (Definition 5 and Lemma 8).
///
/// # Errors
/// A search past [`Limit::Working`](crate::Limit::Working).
///
/// ```
/// # use balanced_sequences::{exponent, named};
/// assert_eq!(exponent::class_period(&named::running_example())?, 6);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn class_period(sequence: &BalancedSequence) -> Result<usize> {
    Estimate::new(sequence).class_period()
}

/// A⁽ⁱ⁾, by rows: the matrix that takes (Q_{N−1}, Q_N) one period of the slope further, starting
/// from N = h + i (Equation 8). The offset i counts modulo the length M of that period.
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// assert_eq!(exponent::period_matrix(&named::running_example(), 0), [[1, 1], [3, 4]]);
/// ```
pub fn period_matrix(sequence: &BalancedSequence, offset: usize) -> [[Integer; 2]; 2] {
    let offset = offset % sequence.sturmian().working_slope().period().len();
    paper::period_matrix(&paper::period_from(sequence, long_preperiod(sequence) + offset))
}

/// λ: the eigenvalue of absolute value below 1 that all the matrices A⁽ⁱ⁾ share (Corollary 7).
///
/// # Errors
/// A discriminant past [`Limit::Bits`](crate::Limit::Bits).
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// assert_eq!(exponent::eigenvalue(&named::running_example())?.to_string(), "(5 - sqrt(21))/2");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn eigenvalue(sequence: &BalancedSequence) -> Result<Quadratic> {
    paper::eigenvalue(&period_matrix(sequence, 0))
}

/// L_i: the limit of Q_{N−1}/Q_N along N = h + i, h + i + M, h + i + 2M, … (Equations 7 and 11).
///
/// # Errors
/// As for [`eigenvalue`].
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// assert_eq!(exponent::ratio_limit(&named::running_example(), 1)?.to_string(), "(-3 + sqrt(21))/6");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn ratio_limit(sequence: &BalancedSequence, offset: usize) -> Result<Quadratic> {
    paper::ratio_limit(&period_matrix(sequence, offset), &eigenvalue(sequence)?)
}

/// The class C(i, m), where i is the offset and m the step.
///
/// # Errors
/// An offset outside 0 ≤ i < H, a step outside 0 ≤ m < z_i, or work past [`Limit::Working`](crate::Limit::Working).
///
/// ```
/// # use balanced_sequences::{exponent, named};
/// assert_eq!(exponent::class(&named::x(9)?, 2, 1)?.first.minimal_pairs, [(6, 10)]);
/// assert!(exponent::class(&named::x(9)?, 8, 0).is_err());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn class(
    sequence: &BalancedSequence,
    offset: usize,
    step: impl Into<Integer>,
) -> Result<Class> {
    let estimate = Estimate::new(sequence);
    let cycle = estimate.cycle()?;
    let early = early_members(&estimate, &cycle, offset)?;
    let first = sequence.sturmian().bispecial(cycle.preperiod + offset, step)?;
    estimate.class(&first, paper::limit_at(&cycle, first.level))?;
    for level in &early {
        estimate.exponent(&paper::bispecial(level, first.step.clone()))?;
    }
    paper::class(sequence, &cycle, first, early.iter())
}

/// All the classes, in order of i and then of m.
///
/// # Errors
/// Work past [`Limit::Working`](crate::Limit::Working).
///
/// ```
/// # use balanced_sequences::{exponent, named};
/// assert_eq!(exponent::classes(&named::running_example())?.len(), 12);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn classes(sequence: &BalancedSequence) -> Result<Vec<Class>> {
    let estimate = Estimate::new(sequence);
    let cycle = estimate.cycle()?;
    estimate.classes(&cycle)?;
    paper::classes(sequence, &cycle)
}

/// E*, as the greatest E*(i, m) (Equation 12).
///
/// # Errors
/// Work past [`Limit::Working`](crate::Limit::Working).
///
/// ```
/// # use balanced_sequences::{exponent, named};
/// assert_eq!(exponent::asymptotic_exponent(&named::running_example())?.to_string(), "(15 + sqrt(21))/12");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn asymptotic_exponent(sequence: &BalancedSequence) -> Result<Quadratic> {
    Ok(paper::asymptotic_exponent(&classes(sequence)?))
}

/// The least N₀ that passes the test of Proposition 9 at the offset i. From there on, no
/// I(h + i + tH, m) reaches E*(i, m).
///
/// # Errors
/// An offset outside 0 ≤ i < H, or work past [`Limit::Working`](crate::Limit::Working).
///
/// ```
/// # use balanced_sequences::{exponent, named};
/// assert_eq!(exponent::settling_round(&named::running_example(), 1)?, 1);
/// assert_eq!(exponent::settling_round(&named::running_example(), 2)?, 0);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn settling_round(sequence: &BalancedSequence, offset: usize) -> Result<usize> {
    let estimate = Estimate::new(sequence);
    Ok(early_members(&estimate, &estimate.cycle()?, offset)?.len())
}

/// The levels h + i + tH that are not settled.
fn early_members(estimate: &Estimate, cycle: &Cycle, offset: usize) -> Result<Vec<Level>> {
    check_range("the offset i", &offset, 0, cycle.length - 1)?;
    estimate.early_levels(cycle, cycle.preperiod + offset, cycle.length)
}
