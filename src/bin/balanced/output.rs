//! What the commands share in printing.

use std::io::{self, Write};

use balanced_sequences::BalancedSequence;
use balanced_sequences::report::Report;
use clap::Args;
use serde::Serialize;

use crate::failure::{Failure, Fallible};
use crate::steps::{Steps, advised};

/// The flags that choose what is shown of a result, besides `--json`.
#[derive(Args, Default)]
pub struct Presentation {
    /// Show the paper's working, stage by stage
    #[arg(long)]
    pub explain: bool,
    #[command(flatten)]
    pub latex: Latex,
    #[command(flatten)]
    pub steps: Steps,
}

#[derive(Args, Clone, Default)]
pub struct Latex {
    /// Print LaTeX, for a document that loads amsmath
    #[arg(long)]
    pub latex: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Text,
    Json,
    Latex,
}

impl Latex {
    pub fn format(&self, json: bool) -> Fallible<Format> {
        match (json, self.latex) {
            (false, false) => Ok(Format::Text),
            (true, false) => Ok(Format::Json),
            (false, true) => Ok(Format::Latex),
            (true, true) => Err(Failure::BadInput("give --json or --latex, not both".to_owned())),
        }
    }
}

impl Presentation {
    pub fn report(&self, sequence: &BalancedSequence) -> Fallible<Report> {
        let report = self
            .steps
            .watch(|| Report::new(sequence))
            .map_err(|error| Failure::BadInput(advised(&error)))?;
        if !self.explain {
            return Ok(report);
        }
        report.with_working().map_err(|error| {
            Failure::BadInput(format!("{error}; the answer is available without --explain"))
        })
    }
}

/// Writes a report as one JSON object, without a newline. The keys of `extra`, a struct or `()`,
/// come first.
pub fn write_json(
    out: &mut impl Write,
    extra: impl Serialize,
    report: &impl Serialize,
) -> io::Result<()> {
    #[derive(Serialize)]
    struct Object<T, R> {
        #[serde(flatten)]
        extra: T,
        #[serde(flatten)]
        report: R,
    }
    Ok(serde_json::to_writer(out, &Object { extra, report })?)
}

/// The extra key of a result that has a name.
#[derive(Serialize)]
pub struct Named<T> {
    pub name: T,
}

/// Whether a terminal would obey a character, or show nothing for it.
pub fn is_unprintable(character: char) -> bool {
    // After a letter, an accent is left alone.
    !matches!(character, ' '..='~') && format!("a{character}").escape_debug().count() > 2
}

/// Text that the user gave, with its unprintable characters spelled out.
pub fn printable(text: &str) -> String {
    let shown = |c| if is_unprintable(c) { c.escape_debug().to_string() } else { c.to_string() };
    text.chars().map(shown).collect()
}
