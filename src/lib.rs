//! Exact critical exponents of balanced sequences.
//!
//! A balanced sequence is a [`Sturmian`] sequence whose two letters are coloured by two
//! [`ConstantGap`] sequences, its *rotas*. When the slope is a quadratic irrational, this crate
//! computes its critical exponent E and its asymptotic critical exponent E* exactly.
//!
//! ```
//! use balanced_sequences::BalancedSequence;
//!
//! let sequence = BalancedSequence::parse("[0;2,3,(2)]", "01", "234567284365274863254768")?;
//! let exponents = sequence.exponents()?;
//! assert_eq!(exponents.critical.to_string(), "7/6");
//! assert_eq!(exponents.asymptotic.to_string(), "(13 + 2*sqrt(2))/14");
//! # Ok::<(), balanced_sequences::Error>(())
//! ```
//!
//! "The paper" is F. Dolce, Ľ. Dvořáková and E. Pelantová, *On balanced sequences and their
//! critical exponent*, arXiv:2108.07503. The module [`exponent`] has its algorithm value by value,
//! and [`named`] has its sequences.
//!
//! A *colouring* is the coloured sequence, and a *shade* is a coloured factor. The bispecial factor
//! of level N and step m is b(N, m).
//!
//! The slope is frequency(`a`)/frequency(`b`). No floating-point number decides anything, and an
//! input that is too large is refused: see [`Limit`].

#![warn(missing_docs)]

mod budget;
#[macro_use]
mod display;
mod error;
pub mod exponent;
mod limits;
pub mod named;
mod notation;
mod number;
mod paper;
mod parallel;
#[cfg(feature = "json")]
pub mod report;
mod research;
pub mod search;
mod sequence;
mod slices;
mod word;

pub use budget::Work;
pub use error::{Error, Result};
pub use exponent::answer::{Exponents, Repetition};
pub use limits::Limit;
pub use notation::{Field, FieldError, Reading, SavedWord, SequenceText};
pub use num_bigint::BigInt;
pub use num_rational::BigRational;
pub use number::{ContinuedFraction, Convergent, Integer, Quadratic};
pub use paper::Bispecial;
pub use sequence::{
    BalancedSequence, ConstantGap, Counts, Directive, ExtensionGraph, Identity, Language, Recipe,
    Sturmian,
};
pub use word::{Imbalance, Letter, Morphism, ToWord, Word};
