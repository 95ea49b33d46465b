//! `balanced least --asymptotic --bounds`.

use std::io::Write;

use balanced_sequences::Quadratic;
use balanced_sequences::report::{JsonNumber, PeriodsReport};
use balanced_sequences::search::{ThresholdBounds, asymptotic_bounds};
use serde_json::json;

use crate::failure::Fallible;
use crate::output::{Format, write_json};

pub fn run(letters: usize, format: Format, out: &mut impl Write) -> Fallible {
    let ThresholdBounds { lower, upper, slope, periods: [first, second], better_in, .. } =
        asymptotic_bounds(letters)?;
    let report = PeriodsReport::new(&slope, first, second)?;
    let subject = format!("The least asymptotic critical exponent over {letters} letters");
    let closing = match better_in {
        _ if lower == upper => "The two are equal, so this is its value.\n".to_owned(),
        Some(address) if format == Format::Text => {
            format!("The book has its exact value: see {address}.\n")
        }
        Some(_) => "The table in Chapter 17 of the book has its exact value.\n".to_owned(),
        None => String::new(),
    };
    match format {
        Format::Json => {
            let [lower, upper] = [&lower, &upper].map(JsonNumber::new);
            let keys =
                json!({"letters": letters, "lower": lower, "upper": upper, "better_in": better_in});
            write_json(out, keys, &report)?;
        }
        Format::Latex => {
            let (lower, upper, sequence) = (lower.to_latex(), upper.to_latex(), report.to_latex());
            write!(
                out,
                "{subject} is at least ${lower}$, and at most ${upper}$.\n{closing}\n{sequence}"
            )?;
        }
        Format::Text => {
            let [lower, upper] = [&lower, &upper].map(|bound| with_constant(bound, letters));
            write!(
                out,
                "{subject} is\n  at least  {lower}, by the gap theorem, and\n  at most   {upper}, by the sequence below.\n{closing}\n{report}"
            )?;
        }
    }
    Ok(writeln!(out)?)
}

/// A bound, and the same as 1 + c/2^(d − 2), which shows how close two of them are.
fn with_constant(bound: &Quadratic, letters: usize) -> String {
    let constant = (2..letters).fold(bound - 1, |constant, _| constant * 2);
    format!("{bound} ≈ 1 + {constant:.6}/2^{}", letters - 2)
}
