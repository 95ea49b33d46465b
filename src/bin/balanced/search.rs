//! `balanced search`.

use std::io::Write;

use balanced_sequences::report::Report;
use balanced_sequences::search::{
    self, Citation, Effort, Found, LowerBound, Outcome, Search, SlopeOutcome,
};
use balanced_sequences::{Error, Quadratic, Work};
use clap::{ArgGroup, Args};

use crate::failure::{Failure, Fallible};
use crate::numbers::letters;
use crate::output::{Format, Latex, write_json};
use crate::patience::{Clock, Patience};
use crate::sequence::{Colourings, not_a_flag};

const EXAMPLES: &str = r#"Examples:
  balanced search --letters 13 --at-most 12/11
  balanced search --letters 7 --at-most 119/100
  balanced search --letters 4 --at-most "(5+sqrt(5))/4" --json
  balanced search -a 012 -b 3456 --at-most 4/3

If there is no result the status is 1, and the message starts with "none exists",
which is proved, or with "none found among those tried", which is not."#;

/// Find a balanced sequence with E ≤ X: over exactly D letters, or for two rotas
#[derive(Args)]
#[command(after_help = EXAMPLES, group(ArgGroup::new("over").required(true).multiple(true).args(["letters", "colour_a", "colour_b"])))]
pub struct SearchCommand {
    /// The number of letters
    #[arg(long, value_name = "D", value_parser = letters, allow_negative_numbers = true, conflicts_with_all = ["colour_a", "colour_b"])]
    letters: Option<usize>,
    #[command(flatten)]
    colourings: Colourings,
    /// A rational or quadratic number, such as 12/11, 1.19 or "2+sqrt(2)/2"
    #[arg(long, value_name = "X", allow_hyphen_values = true, value_parser = not_a_flag)]
    at_most: String,
    #[command(flatten)]
    latex: Latex,
    #[command(flatten)]
    patience: Patience,
}

impl SearchCommand {
    pub fn run(&self, json: bool, out: &mut impl Write) -> Fallible {
        let (format, bound) = (self.latex.format(json)?, bound(&self.at_most)?);
        let found = self.find(&bound, self.patience.start(60))?;
        let (report, letters) = (Report::new(&found.sequence)?, found.sequence.alphabet().len());
        match format {
            Format::Json => write_json(out, (), &report)?,
            Format::Text => {
                write!(out, "Found over {letters} letters, with E ≤ {bound}.\n\n{report}")?
            }
            Format::Latex => write!(out, "{}", report.to_latex())?,
        }
        Ok(writeln!(out)?)
    }

    fn find(&self, bound: &Quadratic, clock: Clock) -> Fallible<Box<Found>> {
        let none_found = |Effort { stopped, prefixes, pairs, .. }| {
            let (cause, plural) = (clock.cause(stopped), if pairs == 1 { "" } else { "s" });
            format!(
                "none found among those tried: {cause} after {prefixes} prefixes of slopes for {pairs} pair{plural} of rotas"
            )
        };
        let stop = clock.stop("prefixes of slopes");
        Err(Failure::NothingFound(if let Some(letters) = self.letters {
            match Search::new(letters)?.stop_when(stop).at_most(bound)? {
                Outcome::Found(found) => return Ok(found),
                Outcome::NoneExists(lower_bound) => format!(
                    "none exists: every balanced sequence over {letters} letters has E ≥ {}\nThis lower bound is {}.",
                    lower_bound.value(),
                    grounds(&lower_bound)
                ),
                Outcome::NoneFound(effort) => none_found(effort),
            }
        } else {
            let [colour_a, colour_b] = self.colourings.build()?;
            // With long periods, the exponent of a single slope can outlast the time limit.
            let work = Work::new().stop_when(move |_| clock.has_run_out());
            match work.run(|| search::slope_at_most(&colour_a, &colour_b, bound, stop))? {
                SlopeOutcome::Found(found) => return Ok(found),
                SlopeOutcome::NoneExists(least) => format!(
                    "none exists: with these rotas, of {} and {} letters, every slope has E ≥ {least}\nThis lower bound is computed: a finite tree, checked.",
                    colour_a.word().alphabet().len(),
                    colour_b.word().alphabet().len()
                ),
                SlopeOutcome::NoneFound(effort) => none_found(effort),
                _ => "none found among those tried".to_owned(),
            }
        }))
    }
}

/// A slope cannot be a decimal, but a bound can: 1.19 is exactly 119/100.
fn bound(text: &str) -> Fallible<Quadratic> {
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let value = match text.trim().split_once('.') {
        Some((whole, places))
            if digits(whole.trim_start_matches(['-', '+']))
                && digits(places)
                && text.contains(char::is_numeric) =>
        {
            format!("{whole}{places}/1{}", "0".repeat(places.len())).parse()
        }
        _ => text.parse(),
    };
    value.map_err(|error| {
        Failure::BadInput(match error {
            // The library's reason for refusing a decimal holds only for slopes.
            Error::Syntax { problem, .. } if problem.starts_with("a decimal") => {
                "--at-most: a decimal must stand alone, as digits with one point, such as 1.19"
                    .to_owned()
            }
            error => format!("--at-most: {error}"),
        })
    })
}

/// The end of the sentence "the lower bound is …".
pub fn grounds(lower_bound: &LowerBound) -> String {
    match lower_bound {
        LowerBound::Cited(Citation { source, proved_in: Some(address), .. }) => {
            format!("proved in the book, at {address}.\nIts source is {source}")
        }
        LowerBound::Cited(citation) => format!("cited: {}", citation.source),
        LowerBound::Computed(proof) if proof.trees.is_empty() => {
            "computed: some letter always recurs that soon".to_owned()
        }
        LowerBound::Computed(proof) => {
            let leaves: usize = proof.trees.iter().map(|tree| tree.leaves.len()).sum();
            format!(
                "computed: {} finite trees with {leaves} leaves, all checked",
                proof.trees.len()
            )
        }
    }
}
