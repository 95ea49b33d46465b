//! Quadratic numbers from, to and beside the other types of number.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::{Integer, Quadratic};

impl<T: Into<Integer>> From<T> for Quadratic {
    fn from(value: T) -> Self {
        Self {
            rational: value.into(),
            coefficient: Integer::ZERO,
            radicand: Integer::ONE,
            denominator: Integer::ONE,
        }
    }
}

impl From<BigRational> for Quadratic {
    fn from(value: BigRational) -> Self {
        Self::from_rational(&value)
    }
}

impl From<&BigRational> for Quadratic {
    fn from(value: &BigRational) -> Self {
        Self::from_rational(value)
    }
}

impl Quadratic {
    /// The nearest `f64`, for plots and the like. It is infinite if the number is too large.
    ///
    /// ```
    /// # use balanced_sequences::Quadratic;
    /// assert_eq!(Quadratic::sqrt(2)?.to_f64(), 2_f64.sqrt());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn to_f64(&self) -> f64 {
        // An irrational is at least 1/(c·(|a| + |b|√d)) in size, so this many binary places hold
        // 64 digits of it. It then rounds as the middle of its last place does.
        let fraction = self.to_rational().unwrap_or_else(|| {
            let scale = BigInt::from(1) << (3 * self.bits() + 66);
            BigRational::new_raw(((self * &scale).floor() * 2 + 1).into(), scale * 2)
        });
        fraction.to_f64().expect("the denominator is not zero")
    }

    /// A fraction as a quadratic number.
    ///
    /// ```
    /// # use balanced_sequences::{BigRational, Quadratic};
    /// let half = BigRational::new(1.into(), 2.into());
    /// assert_eq!(Quadratic::from_rational(&half) * 2, 1);
    /// ```
    pub fn from_rational(value: &BigRational) -> Self {
        Self::fraction(value.numer().clone().into(), value.denom().clone().into())
    }
}

/// Lets a quadratic number be compared with a type that converts to one.
macro_rules! compared_with {
    ($other:ty) => {
        impl PartialEq<$other> for Quadratic {
            fn eq(&self, other: &$other) -> bool {
                self.partial_cmp(other) == Some(Ordering::Equal)
            }
        }

        impl PartialOrd<$other> for Quadratic {
            fn partial_cmp(&self, other: &$other) -> Option<Ordering> {
                Some(self.cmp(&other.clone().into()))
            }
        }
    };
}
compared_with!(i32);
compared_with!(Integer);
compared_with!(BigRational);

/// Lets that type stand on the left. No machine integer does: a second type that `i32` compares with
/// would break the type inference of other crates.
macro_rules! compared_from_the_left {
    ($left:ty) => {
        impl PartialEq<Quadratic> for $left {
            fn eq(&self, other: &Quadratic) -> bool {
                other == self
            }
        }

        impl PartialOrd<Quadratic> for $left {
            fn partial_cmp(&self, other: &Quadratic) -> Option<Ordering> {
                other.partial_cmp(self).map(Ordering::reverse)
            }
        }
    };
}
compared_from_the_left!(Integer);
compared_from_the_left!(BigRational);
