//! Section 7: bounds on the exponents of a colouring that need no set S.

use num_integer::lcm;
use num_rational::BigRational;

use super::asymptotic::Cycle;
use crate::number::{Integer, Quadratic, ratio};
use crate::sequence::{BalancedSequence, Level};

/// T_N = 2 + a_{N+1} + (Q_{N−1} − 2)/Q_N.
fn uncoloured_exponent(level: &Level) -> Quadratic {
    2 + &level.quotient + Quadratic::fraction(level.previous.total() - 2, level.current.total())
}

/// E*(**u**), the greatest limit of the T_N.
pub fn sturmian_asymptotic_exponent(cycle: &Cycle) -> Quadratic {
    let places = cycle.period.iter().zip(&cycle.ratio_limits);
    let limits = places.map(|(quotient, limit)| 2 + quotient + limit);
    limits.max().expect("a period is not empty")
}

/// E(**u**), the supremum of the T_N. The levels must run from 0 to one that is settled.
pub fn sturmian_critical_exponent(cycle: &Cycle, levels: impl Iterator<Item = Level>) -> Quadratic {
    let early = levels.map(|level| uncoloured_exponent(&level));
    early.fold(sturmian_asymptotic_exponent(cycle), Quadratic::max)
}

/// T_N/Λ, if N > 1 and a_{N+1} ≥ Λ − 1 (Lemma 7).
pub fn large_quotient_bound(sequence: &BalancedSequence, level: &Level) -> Option<Quadratic> {
    let [p, p_prime] = sequence.colours().map(|colours| colours.period() as u64);
    let common_period = lcm(p, p_prime);
    let applies = level.index > 1 && level.quotient >= common_period - 1;
    applies.then(|| (uncoloured_exponent(level) / common_period).expect("Λ is positive"))
}

/// 1 + 1/(Per(**y**)·Per(**y′**)), below which E* never falls (Theorem 5).
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// assert_eq!(exponent::period_bound(&named::running_example()).to_string(), "13/12");
/// ```
pub fn period_bound(sequence: &BalancedSequence) -> BigRational {
    let [p, p_prime] = sequence.colours().map(|colours| colours.period());
    let product = Integer::from(p) * p_prime;
    ratio(&(&product + 1), &product)
}
