//! Exact numbers: integers, quadratic numbers and their continued fractions.

mod continued_fraction;
mod entry;
mod expansion;
mod fraction;
mod integer;
mod integer_ops;
mod json_number;
mod quadratic;
mod quadratic_conversions;
mod quadratic_ops;
mod quadratic_text;
mod radicand;
mod recurrence;
mod tails;

pub use continued_fraction::{ContinuedFraction, Convergent};
pub(crate) use entry::{Entry, Interruption};
pub(crate) use expansion::Surd;
pub(crate) use fraction::Fraction;
pub use integer::Integer;
pub(crate) use integer::ratio;
pub use json_number::JsonNumber;
pub(crate) use json_number::PLACES;
#[cfg(feature = "json")]
pub use json_number::decimal_places;
pub use quadratic::Quadratic;
pub(crate) use recurrence::advance;
pub(crate) use tails::{Matrix, Tails};
