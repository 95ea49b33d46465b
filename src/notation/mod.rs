//! Reading the notations that people use: those of LaTeX, Sage, SymPy and Mathematica, and what
//! comes out of a PDF. What is ambiguous is refused.

mod arithmetic;
mod builder;
mod closed_form;
mod colouring;
mod saved;
mod slopes;
mod wrapping;
mod written_number;

use std::str::FromStr;

pub use builder::{Field, FieldError, SequenceText};
use colouring::Colouring;
pub use saved::{Reading, SavedWord};
use written_number::{Number, whole};

use crate::error::{Error, Result};
use crate::number::{ContinuedFraction, Integer, Quadratic};
use crate::sequence::{ConstantGap, Sturmian};
use crate::word::Letter;
use crate::word::text::{Cursor, Dialect};

/// Reads any notation of a [`Quadratic`] whose value is whole, such as `-17` or `10^30`, and what
/// programs write for one: `1_000`, `1e6`, and `24.0` or `24,0`.
impl FromStr for Integer {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        let formula = as_formula(text);
        let Some(value) = whole(&formula.as_deref().unwrap_or(text).parse()?) else {
            let cursor = Cursor::new(text, Dialect::Number)?;
            return Err(cursor.refuse(0, "expected a whole number, such as 17 or 10^30").into());
        };
        Ok(value)
    }
}

/// A whole number as a program writes it, in the notation of formulas.
fn as_formula(text: &str) -> Option<String> {
    /// A float with more digits than this may have been rounded.
    const EXACT_DIGITS: usize = 15;
    let text = text.trim();
    if !text.bytes().all(|byte| byte.is_ascii_digit() || b"_eE+-*^.,".contains(&byte)) {
        return None;
    }
    let digits = text.strip_suffix(".0").or(text.strip_suffix(",0"));
    let digits = digits.filter(|digits| digits.len() <= EXACT_DIGITS).unwrap_or(text);
    Some(digits.replace('_', "").replace(['e', 'E'], "*10^"))
}

/// Reads a closed form such as `7/6` or `\frac{6+\sqrt2}{17}`, or a continued fraction.
impl FromStr for Quadratic {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        Number::read(text)?.value()
    }
}

/// Reads a continued fraction with a period, such as `[0;2,3,(2)]`, or an irrational closed form.
impl FromStr for ContinuedFraction {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        Number::read(text)?.continued_fraction()
    }
}

/// Reads the slope, as a continued fraction or a closed form.
impl FromStr for Sturmian {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        Number::read(text)?.sturmian()
    }
}

/// Reads a word, an ω-power such as `(01)^ω`, or residue classes such as `0 mod 2; 1 mod 2`,
/// which are named 0, 1, 2, … in written order.
impl FromStr for ConstantGap {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        Colouring::read(text)?.named((0..).map(Letter::from))
    }
}

/// Compares with the value of the text. Text that cannot be read equals nothing.
impl PartialEq<str> for Quadratic {
    fn eq(&self, text: &str) -> bool {
        text.parse::<Self>().is_ok_and(|read| read == *self)
    }
}

impl PartialEq<&str> for Quadratic {
    fn eq(&self, text: &&str) -> bool {
        self == *text
    }
}

/// Compares with the value of the text. Text that cannot be read equals nothing.
impl PartialEq<str> for ContinuedFraction {
    fn eq(&self, text: &str) -> bool {
        text.parse::<Self>().is_ok_and(|read| read == *self)
    }
}

impl PartialEq<&str> for ContinuedFraction {
    fn eq(&self, text: &&str) -> bool {
        self == *text
    }
}
