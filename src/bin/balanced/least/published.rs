//! The note on a least exponent that is not the published one.

use balanced_sequences::report::JsonNumber;
use balanced_sequences::{Quadratic, named};
use serde::Serialize;

use crate::output::Format;

const SOURCE: &str = "Table 3 of arXiv:2108.07503";
const CREDIT: &str =
    "Tyler B. Hughes, github.com/mathdiscoveries/balanced-sequences-critical-exponent";

#[derive(Serialize)]
pub struct Published {
    value: JsonNumber,
    source: &'static str,
    corrected_by: &'static str,
    #[serde(skip)]
    row: (usize, Quadratic),
}

impl Published {
    /// The exponent of the paper's sequence over so many letters, if it is above the least.
    pub fn above(least: &Quadratic, letters: usize) -> Option<Self> {
        let value = named::x(letters).ok()?.exponents().ok()?.critical;
        (value > *least).then(|| Self {
            value: JsonNumber::new(&value),
            source: SOURCE,
            corrected_by: CREDIT,
            row: (letters, value),
        })
    }

    pub fn note(&self, format: Format) -> String {
        let (letters, value) = &self.row;
        let value = match format {
            Format::Latex => format!("${}$", value.to_latex()),
            _ => value.to_string(),
        };
        format!(
            "The published value for {letters} letters is {value} ({SOURCE}), but it is not the least.\n\
             We learnt of a better sequence from {CREDIT} (not refereed)."
        )
    }
}
