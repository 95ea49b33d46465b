//! `balanced least`.

mod asymptotic;
mod bounds;
mod published;
mod sizes;

use std::fmt::Display;
use std::io::Write;
use std::path::PathBuf;

use balanced_sequences::report::Report;
use balanced_sequences::search::{self, Leaf, LowerBound, Proof, Search, Tree};
use balanced_sequences::{Error, Quadratic};
use clap::{ArgGroup, Args};
use serde::Serialize;
use serde_json::{Value, json};

use crate::failure::{Failure, Fallible};
use crate::numbers::count;
use crate::output::{Format, Latex, write_json};
use crate::patience::Patience;
use crate::search::grounds;
use crate::sequence::Periods;
use published::Published;
use sizes::{Sizes, sizes};

const EXAMPLES: &str = "Examples:
  balanced least 7 --proof
  balanced least 5..12 --latex
  balanced least 13 --json
  balanced least 11 --asymptotic
  balanced least 55 --asymptotic --bounds
  balanced least 13 --asymptotic --certificate 13.jsonl
  balanced least --asymptotic --period-a 5 --period-b 7

For E, the lower bound is computed for 5 to 12 letters, and is a theorem for the other sizes.
For E*, a theorem gives over half of the even sizes up to 1000, and the others are searched up to 40.
The status is 1 if no sequence is found that meets the bound.";

/// Find the least critical exponent over D letters, and a sequence that has it
#[derive(Args)]
#[command(after_help = EXAMPLES, group(ArgGroup::new("size").required(true).args(["letters", "period_a"])))]
#[command(mut_arg("period_a", |period| period.requires("asymptotic")), mut_arg("period_b", |period| period.conflicts_with("letters")))]
pub struct Least {
    /// The number of letters, or a range such as 5..12 for a table
    #[arg(value_name = "D", value_parser = sizes, allow_negative_numbers = true)]
    letters: Option<Sizes>,
    /// Find the least E* in place of the least E
    #[arg(long)]
    asymptotic: bool,
    /// With D and --asymptotic, give proved bounds at once, with no search
    #[arg(long, requires = "asymptotic", conflicts_with_all = ["period_a", "certificate", "max_windows"])]
    bounds: bool,
    #[command(flatten)]
    periods: Periods,
    /// With D and --asymptotic, hold so many windows of about 100 bytes [default: 4e7]
    #[arg(long, value_name = "N", value_parser = count, requires = "asymptotic", conflicts_with = "period_a")]
    max_windows: Option<u64>,
    /// Show the trees that prove a computed lower bound on E
    #[arg(long)]
    proof: bool,
    /// With --asymptotic, search, and write the whole proof for check.py; - is standard output
    #[arg(long, value_name = "FILE", requires = "asymptotic")]
    certificate: Option<PathBuf>,
    #[command(flatten)]
    latex: Latex,
    #[command(flatten)]
    patience: Patience,
}

/// The keys that this command adds to a result.
#[derive(Default, Serialize)]
struct Keys {
    /// A report on a sequence has this key itself.
    #[serde(skip_serializing_if = "Option::is_none")]
    letters: Option<usize>,
    lower_bound: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    proved_in: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    period_a: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    period_b: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    proof: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    published: Option<Published>,
}

impl Least {
    pub fn run(&self, json: bool, out: &mut impl Write) -> Fallible {
        let format = self.latex.format(json)?;
        if self.proof && self.asymptotic {
            return Err(Failure::BadInput(
                "--proof is for E; for E*, --certificate FILE writes the proof".to_owned(),
            ));
        } else if self.proof && format == Format::Latex {
            return Err(Failure::BadInput(
                "--proof is shown as text or as JSON, not as LaTeX".to_owned(),
            ));
        }
        match self.letters.clone() {
            Some(Sizes::Range(range)) => sizes::run(self, range, format, out),
            Some(Sizes::One(letters)) => self.one(Some(letters), format, out),
            None => self.one(None, format, out),
        }
    }

    /// The result for one size, or else for the two periods.
    fn one(&self, letters: Option<usize>, format: Format, out: &mut impl Write) -> Fallible {
        match letters {
            Some(letters) if !self.asymptotic => self.critical(letters, format, out),
            Some(letters) if self.bounds => bounds::run(letters, format, out),
            _ => asymptotic::run(self, letters, format, out),
        }
    }

    fn search(&self, letters: usize) -> Fallible<search::Least> {
        let clock = self.patience.start(60);
        let least = Search::new(letters)?.stop_when(clock.stop("prefixes of slopes")).least();
        least.map_err(|error| match error {
            Error::LeastNotFound { .. } => Failure::NothingFound(format!(
                "none found among those tried: no sequence over {letters} letters met a lower bound before {}",
                clock.cause(clock.has_run_out())
            )),
            error => error.into(),
        })
    }

    fn critical(&self, letters: usize, format: Format, out: &mut impl Write) -> Fallible {
        let least = self.search(letters)?;
        let (report, value) = (Report::new(&least.sequence)?, &least.exponents.critical);
        let (lower_bound, citation, proof) = match &least.lower_bound {
            LowerBound::Computed(proof) => ("computed", None, self.proof.then_some(proof)),
            LowerBound::Cited(citation) => ("cited", Some(citation), None),
        };
        let keys = Keys {
            lower_bound,
            source: citation.map(|citation| citation.source),
            proved_in: citation.and_then(|citation| citation.proved_in),
            proof: proof.filter(|_| format == Format::Json).map(trees_as_json),
            published: Published::above(value, letters),
            ..Keys::default()
        };
        let subject = format!("critical exponent over {letters} letters");
        print(
            out,
            format,
            &subject,
            value,
            &grounds(&least.lower_bound),
            keys,
            (&report, report.to_latex()),
        )?;
        let proof = proof.filter(|_| format == Format::Text);
        for tree in proof.iter().flat_map(|proof| &proof.trees) {
            writeln!(out, "\ny = {}, y' = {}", tree.colour_a, tree.colour_b)?;
            for leaf in &tree.leaves {
                writeln!(out, "  {leaf}, so E ≥ {}", leaf.exponent()?)?;
            }
        }
        Ok(())
    }
}

/// Writes the least `value` of a `subject`, the `grounds` of its lower bound, and the report on a
/// sequence that has it, which comes with its LaTeX.
fn print(
    out: &mut impl Write,
    format: Format,
    subject: &str,
    value: &Quadratic,
    grounds: &str,
    keys: Keys,
    (report, latex): (impl Serialize + Display, String),
) -> Fallible {
    let note =
        keys.published.as_ref().map(|published| published.note(format) + "\n").unwrap_or_default();
    match format {
        Format::Json => write_json(out, keys, &report)?,
        Format::Latex => {
            write!(out, "The least {subject} is ${}$.\n{note}\n{latex}", value.to_latex())?
        }
        Format::Text => write!(
            out,
            "The least {subject} is {value}.\nThe lower bound is {grounds}.\n{note}\n{report}"
        )?,
    }
    Ok(writeln!(out)?)
}

fn trees_as_json(proof: &Proof) -> Value {
    let leaf = |leaf: &Leaf| {
        let distance = [leaf.distance.a.to_string(), leaf.distance.b.to_string()];
        json!({"prefix": leaf.prefix, "at_least": leaf.at_least, "factor": leaf.factor.to_string(), "distance": distance})
    };
    let tree = |tree: &Tree| {
        let leaves: Value = tree.leaves.iter().map(leaf).collect();
        json!({"colour_a": tree.colour_a.to_string(), "colour_b": tree.colour_b.to_string(), "leaves": leaves})
    };
    proof.trees.iter().map(tree).collect()
}
