//! Integers of any size.
//!
//! A value is a machine integer while it fits in 128 bits, and a [`BigInt`] beyond. Every
//! operation checks for overflow, so each algorithm is written once and is quick on small input.
//! For WebAssembly the operations are not forced inline, since there the download matters more.

use std::borrow::{Borrow, Cow};
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::{BigInt, TryFromBigIntError};
use num_integer::Integer as _;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use crate::error::{Error, Result};

/// An integer of any size: a partial quotient, a count of letters or a length.
///
/// It converts to and from [`BigInt`] and the machine integers, and compares with the latter.
/// `/` and `%` round towards zero, as Rust's own do, but give a [`Result`] in place of a panic.
///
/// ```
/// use balanced_sequences::Integer;
///
/// let large = Integer::from(10_u64.pow(19));
/// assert_eq!((&large * &large * 100 + 1).to_string(), format!("1{:040}", 1));
/// assert_eq!(large.modulo(7)?, 3);
/// assert_eq!((&large / 10_u64.pow(17))?, 100);
/// assert!((&large / 0).is_err());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Integer(Size);

/// `Big` never holds a value that fits in `Small`, so the derived equality is right.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Size {
    Small(i128),
    Big(BigInt),
}
use Size::{Big, Small};

impl Integer {
    pub(crate) const ZERO: Self = Self(Small(0));
    pub(crate) const ONE: Self = Self(Small(1));

    /// The remainder in `0..modulus`.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`] if the modulus is zero.
    ///
    /// ```
    /// # use balanced_sequences::Integer;
    /// assert_eq!(Integer::from(-1).modulo(6)?, 5);
    /// assert!(Integer::from(1).modulo(0).is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn modulo(&self, modulus: usize) -> Result<usize> {
        if modulus == 0 {
            return Err(Error::DivisionByZero);
        }
        Ok(self.residue(modulus))
    }

    /// The same number as a `usize`, if it fits.
    ///
    /// ```
    /// # use balanced_sequences::Integer;
    /// assert_eq!(Integer::from(7).to_usize(), Some(7));
    /// assert_eq!(Integer::from(-7).to_usize(), None);
    /// ```
    pub fn to_usize(&self) -> Option<usize> {
        self.to_i128()?.to_usize()
    }

    pub(crate) fn to_i128(&self) -> Option<i128> {
        match self.0 {
            Small(value) => Some(value),
            Big(_) => None,
        }
    }

    /// [`Self::modulo`] for a modulus that is known to be positive.
    pub(crate) fn residue(&self, modulus: usize) -> usize {
        let remainder = match &self.0 {
            Small(value) => match u64::try_from(*value) {
                Ok(value) => (value % modulus as u64).to_usize(),
                Err(_) => value.rem_euclid(modulus as i128).to_usize(),
            },
            Big(value) if value.is_positive() => (value % modulus).to_usize(),
            Big(value) => value.mod_floor(&modulus.into()).to_usize(),
        };
        remainder.expect("a remainder is below its modulus")
    }

    #[inline]
    pub(crate) fn sign(&self) -> Ordering {
        match &self.0 {
            Small(value) => value.cmp(&0),
            Big(value) if value.is_positive() => Ordering::Greater,
            Big(_) => Ordering::Less,
        }
    }

    pub(crate) fn abs(&self) -> Self {
        if self.sign().is_lt() { -self } else { self.clone() }
    }

    /// The quotient rounded down. The divisor must not be zero.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub(crate) fn div_floor(&self, divisor: &Self) -> Self {
        #[inline(never)]
        fn wide(left: &Integer, right: &Integer) -> Integer {
            match (&left.0, &right.0) {
                (&Small(left), &Small(right)) if left != i128::MIN => {
                    num_integer::div_floor(left, right).into()
                }
                _ => left.big().div_floor(&right.big()).into(),
            }
        }
        match (self.word(), divisor.word()) {
            // Dividing 64 bits is one instruction, and dividing 128 is a subroutine.
            (Some(left), Some(right)) if left != i64::MIN => {
                num_integer::div_floor(left, right).into()
            }
            _ => wide(self, divisor),
        }
    }

    /// Euclid's algorithm. The binary one of num-bigint is slow when the sizes differ.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        let (mut larger, mut smaller) = (self.abs(), other.abs());
        while smaller != 0 {
            if let (Small(left), Small(right)) = (&larger.0, &smaller.0) {
                return smaller_gcd(*left % *right, *right);
            }
            let remainder = (&*larger.big() % &*smaller.big()).into();
            larger = std::mem::replace(&mut smaller, remainder);
        }
        larger
    }

    /// The square root, rounded down, of a number that is not negative.
    pub(crate) fn sqrt(&self) -> Self {
        match &self.0 {
            Small(value) => value.isqrt().into(),
            Big(value) => value.sqrt().into(),
        }
    }

    pub(crate) fn exact_sqrt(&self) -> Option<Self> {
        Some(self.sqrt()).filter(|root| root * root == *self)
    }

    pub(crate) fn bits(&self) -> usize {
        match &self.0 {
            Small(value) => (i128::BITS - value.unsigned_abs().leading_zeros()) as usize,
            Big(value) => value.bits().to_usize().unwrap_or(usize::MAX),
        }
    }

    /// The steps of a [`Budget`](crate::budget::Budget) that a product or quotient costs.
    #[inline]
    pub(crate) fn cost(&self, other: &Self) -> usize {
        match (self.word(), other.word()) {
            (Some(_), Some(_)) => 1,
            _ => 8 + (self.bits() / 64 + 2).saturating_mul(other.bits() / 64 + 2) / 8,
        }
    }

    /// The value, if it fits in a machine word.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub(super) fn word(&self) -> Option<i64> {
        self.to_i128()?.try_into().ok()
    }

    fn big(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Small(value) => Cow::Owned((*value).into()),
            Big(value) => Cow::Borrowed(value),
        }
    }
}

fn smaller_gcd(left: i128, right: i128) -> Integer {
    match (u64::try_from(left), u64::try_from(right)) {
        (Ok(left), Ok(right)) => left.gcd(&right).into(),
        _ => left.gcd(&right).into(),
    }
}

/// A fraction in lowest terms. The denominator must be positive.
pub(crate) fn ratio(numerator: &Integer, denominator: &Integer) -> BigRational {
    let common = numerator.gcd(denominator);
    BigRational::new_raw(numerator.div_floor(&common).into(), denominator.div_floor(&common).into())
}

impl From<BigInt> for Integer {
    fn from(value: BigInt) -> Self {
        Self(value.to_i128().map_or(Big(value), Small))
    }
}

macro_rules! conversions {
    ($($from:ty => $to:ty: $convert:expr),*) => {$(
        impl From<$from> for $to {
            fn from(value: $from) -> Self {
                $convert(value).into()
            }
        }
    )*};
}
conversions!(
    u128 => Integer: BigInt::from,
    &BigInt => Integer: BigInt::clone,
    &Integer => Integer: Integer::clone,
    &Integer => BigInt: Integer::clone,
    Integer => BigRational: BigInt::from
);

impl From<Integer> for BigInt {
    fn from(value: Integer) -> Self {
        match value.0 {
            Small(value) => value.into(),
            Big(value) => value,
        }
    }
}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(left), Small(right)) => left.cmp(right),
            (Big(left), Big(right)) => left.cmp(right),
            (Big(_), Small(_)) => self.sign(),
            (Small(_), Big(_)) => other.sign().reverse(),
        }
    }
}

impl PartialOrd for Integer {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

macro_rules! machine_integers {
    ($($machine:ty),*) => {$(
        impl From<$machine> for Integer {
            #[inline]
            fn from(value: $machine) -> Self {
                Self(Small(value as i128))
            }
        }

        impl TryFrom<&Integer> for $machine {
            type Error = TryFromBigIntError<()>;
            fn try_from(value: &Integer) -> Result<Self, Self::Error> {
                Self::try_from(&*value.big())
            }
        }

        impl TryFrom<Integer> for $machine {
            type Error = TryFromBigIntError<()>;
            fn try_from(value: Integer) -> Result<Self, Self::Error> {
                Self::try_from(&value)
            }
        }

        impl Operand for $machine {
            #[inline]
            fn operand(&self) -> Cow<'_, Integer> {
                Cow::Owned((*self).into())
            }
        }

        impl PartialEq<$machine> for Integer {
            #[inline]
            fn eq(&self, other: &$machine) -> bool {
                self.to_i128() == Some(*other as i128)
            }
        }

        impl PartialOrd<$machine> for Integer {
            #[inline]
            fn partial_cmp(&self, other: &$machine) -> Option<Ordering> {
                Some(self.cmp(&Self::from(*other)))
            }
        }
    )*};
}
machine_integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, usize);

/// The right side of an operator: an integer of any type, or a borrowed [`Integer`].
pub trait Operand {
    fn operand(&self) -> Cow<'_, Integer>;
}

impl<T: Borrow<Integer>> Operand for T {
    #[inline]
    fn operand(&self) -> Cow<'_, Integer> {
        Cow::Borrowed(self.borrow())
    }
}

macro_rules! operator {
    ($operator:ident, $method:ident, $checked:path) => {
        impl<T: Operand> $operator<T> for &Integer {
            type Output = Integer;
            #[cfg_attr(not(target_family = "wasm"), inline(always))]
            fn $method(self, other: T) -> Integer {
                #[cold]
                fn overflowing(left: &Integer, right: &Integer) -> Integer {
                    match (&left.0, &right.0) {
                        (Big(left), Big(right)) => left.$method(right),
                        (Big(left), Small(right)) => left.$method(right),
                        (Small(left), Big(right)) => left.$method(right),
                        (Small(left), Small(right)) => BigInt::from(*left).$method(right),
                    }
                    .into()
                }
                let other = other.operand();
                if let (Small(left), Small(right)) = (&self.0, &other.0)
                    && let Some(result) = $checked(*left, *right)
                {
                    return result.into();
                }
                overflowing(self, &other)
            }
        }

        impl<T: Operand> $operator<T> for Integer {
            type Output = Integer;
            #[cfg_attr(not(target_family = "wasm"), inline(always))]
            fn $method(self, other: T) -> Integer {
                (&self).$method(other)
            }
        }
    };
}
operator!(Add, add, i128::checked_add);
operator!(Sub, sub, i128::checked_sub);
operator!(Mul, mul, checked_product);

/// The product of two machine words is one instruction, and cannot overflow.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn checked_product(left: i128, right: i128) -> Option<i128> {
    match (i64::try_from(left), i64::try_from(right)) {
        (Ok(left), Ok(right)) => Some(i128::from(left) * i128::from(right)),
        _ => left.checked_mul(right),
    }
}

impl Neg for &Integer {
    type Output = Integer;
    #[inline]
    fn neg(self) -> Integer {
        Integer::ZERO - self
    }
}

impl Neg for Integer {
    type Output = Integer;
    #[inline]
    fn neg(self) -> Integer {
        -&self
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Small(value) => value.fmt(f),
            Big(value) => value.fmt(f),
        }
    }
}

printed_as!(Integer);
