//! Why a reader's input is refused, and what to do about it.

use std::fmt::Display;

use balanced_sequences::{ConstantGap, Error, Field, FieldError};

/// Why a reader's input is refused.
#[derive(Debug)]
pub struct Refusal {
    /// The key of the control at fault, or nothing if no one control is.
    pub key: &'static str,
    /// The cause, as plain text.
    pub message: String,
}

impl Refusal {
    /// Blames a control for an error.
    pub fn at<E: Display>(key: &'static str) -> impl Fn(E) -> Self {
        move |error| Self { key, message: error.to_string() }
    }

    /// Refuses what has more than `most` of something.
    pub(super) fn past(
        key: &'static str,
        size: usize,
        most: usize,
        unit: &str,
    ) -> Result<(), Self> {
        if size <= most {
            return Ok(());
        }
        Err(Self { key, message: format!("this figure has room for at most {most} {unit}") })
    }

    /// The library's refusal of a sequence with these texts, and the way out on a page with fields.
    pub fn advised(error: &FieldError, number: &str, colourings: [Option<&str>; 2]) -> Self {
        let (key, text) = match error.field() {
            Field::ColourA => ("a", colourings[0].unwrap_or_default()),
            Field::ColourB => ("b", colourings[1].unwrap_or_default()),
            _ if number.trim().is_empty() => {
                return Self::at("slope")("enter a number, such as [0;1,(2)] or (sqrt(5) - 1)/2");
            }
            _ => return Self::at("slope")(error),
        };
        let joined = String::from_iter(text.split_whitespace());
        let advice = match error.error() {
            Error::SharedLetter { letter, .. } if colourings.contains(&None) => format!(
                "An empty rota leaves the letter {letter} as it is. Give {letter} a rota of its own, or use another letter here."
            ),
            Error::SharedLetter { .. } => "Rename it in one of them.".to_owned(),
            // A field turns a line end that is pasted into it into a space.
            _ if joined != text.trim() && joined.parse::<ConstantGap>().is_ok() => {
                "If this is one word that a line end has broken, delete the space.".to_owned()
            }
            Error::NotConstantGap { .. } => {
                "Each letter must come back at one fixed distance, also when the word starts again, as in 012 or 0102.".to_owned()
            }
            _ => return Self::at(key)(error),
        };
        Self { key, message: format!("{error}. {advice}") }
    }
}
