//! The two kinds of integer that the lattice walk runs on.

use std::ops::{Neg, Sub};

use super::Integer;
use crate::error::{Error, Result};

/// A tail is known to so many binary places, before any exact work.
pub(super) const PLACES: u32 = 40;

/// Why work on machine integers ended without an answer.
#[derive(Debug)]
pub(crate) enum Interruption {
    /// They are too small for it, so it must start again on integers of any size.
    Overflow,
    Failed(Error),
}

impl From<Error> for Interruption {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// An [`Integer`], or an `i64` that is refused well before it could overflow.
pub(crate) trait Entry:
    Clone + Ord + From<i32> + Into<Integer> + Neg<Output = Self> + Sub<Output = Self>
{
    /// How work on such integers may end early.
    type Failure: From<Error>;

    fn narrowed(value: &Integer) -> Result<Self, Self::Failure>;

    /// `self`·`factor` + `addend`.
    fn times_plus(&self, factor: &Self, addend: &Self) -> Result<Self, Self::Failure>;

    /// The floor of (ax + b)/(cx + d), if the first [`PLACES`] of x decide it.
    fn quick_floor(map: &[[Self; 2]; 2], places: impl FnOnce() -> Option<i64>) -> Option<Self>;
}

impl Entry for Integer {
    type Failure = Error;

    fn narrowed(value: &Integer) -> Result<Self> {
        Ok(value.clone())
    }

    fn times_plus(&self, factor: &Self, addend: &Self) -> Result<Self> {
        Ok(self * factor + addend)
    }

    fn quick_floor(_: &[[Self; 2]; 2], _: impl FnOnce() -> Option<i64>) -> Option<Self> {
        None
    }
}

/// Below this there is room to add, and to negate.
const LARGEST: u64 = 1 << 61;

#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn with_room(value: Option<i64>) -> Result<i64, Interruption> {
    match value {
        Some(value) if value.unsigned_abs() < LARGEST => Ok(value),
        _ => Err(Interruption::Overflow),
    }
}

impl Entry for i64 {
    type Failure = Interruption;

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn narrowed(value: &Integer) -> Result<Self, Interruption> {
        with_room(value.word())
    }

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn times_plus(&self, factor: &Self, addend: &Self) -> Result<Self, Interruption> {
        with_room(self.checked_mul(*factor).and_then(|product| product.checked_add(*addend)))
    }

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn quick_floor(map: &[[Self; 2]; 2], places: impl FnOnce() -> Option<i64>) -> Option<Self> {
        let (x, [[a, b], [c, d]]) = (i128::from(places()?), map.map(|row| row.map(i128::from)));
        let (above, below) = (a * x + (b << PLACES), c * x + (d << PLACES));
        let sign = if below < 0 { -1 } else { 1 };
        let floor = match (i64::try_from(sign * above), i64::try_from(sign * below)) {
            // Dividing 64 bits is one instruction, and dividing 128 is a subroutine.
            (Ok(above), Ok(below)) => above.checked_div_euclid(below)?,
            _ => (sign * above).checked_div_euclid(sign * below)?.try_into().ok()?,
        };
        // The map is monotone, so the floor holds if it also does one unit further on.
        let (wide, next) = (i128::from(floor), sign * (below + c));
        let rest = sign * (above + a) - wide.checked_mul(next)?;
        (0 <= rest && rest < next && floor.unsigned_abs() < LARGEST).then_some(floor)
    }
}
