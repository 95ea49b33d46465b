//! The exponent that a search must not pass.

use crate::error::{Error, Result};
use crate::number::{Fraction, Quadratic};

/// What the search asks of a critical exponent E.
#[derive(Debug)]
pub(super) struct Target {
    bound: Quadratic,
    may_equal: bool,
    /// The bound less 1. An irrational one is rounded up, which can only close fewer leaves.
    excess: Fraction,
}

impl Target {
    /// E ≤ `bound`.
    pub fn at_most(bound: &Quadratic) -> Result<Self> {
        if *bound <= 1 {
            return Err(Error::ExponentTooSmall { value: bound.to_string() });
        }
        Ok(Self { may_equal: true, ..Self::below(bound) })
    }

    /// E < `bound`, where the bound exceeds 1.
    pub fn below(bound: &Quadratic) -> Self {
        Self { bound: bound.clone(), may_equal: false, excess: Fraction::at_least(&(bound - 1)) }
    }

    pub fn allows(&self, exponent: &Quadratic) -> bool {
        if self.may_equal { *exponent <= self.bound } else { *exponent < self.bound }
    }

    /// The length from which a factor may not recur at the distance `period`, unless it is huge.
    pub fn forbidden_overhang(&self, period: i128) -> Option<i128> {
        let Fraction(above, below) = &self.excess;
        let longest_allowed = (above * period - i32::from(!self.may_equal)).div_floor(below);
        longest_allowed.to_i128()?.checked_add(1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_overhang_is_the_first_that_the_bound_forbids() {
        let hair = 10_i128.pow(30);
        let bounds = [
            (6, 0, 5),
            (6 * hair - 1, 0, 5 * hair),
            (6 * hair + 1, 0, 5 * hair),
            (5, 1, 4),
            (7, 0, 1),
        ];
        for (rational, coefficient, denominator) in bounds {
            let bound = Quadratic::new(rational, coefficient, 5, denominator).unwrap();
            for target in [Target::at_most(&bound).unwrap(), Target::below(&bound)] {
                for period in 1..200 {
                    let allows = |overhang: i128| {
                        target.allows(&Quadratic::new(period + overhang, 0, 1, period).unwrap())
                    };
                    let overhang = target.forbidden_overhang(period).unwrap();
                    assert!(allows(overhang - 1) && !allows(overhang), "{target:?} at {period}");
                }
            }
        }
    }
}
