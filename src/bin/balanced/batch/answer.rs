//! From one line of input to its results.

use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use balanced_sequences::BalancedSequence;
use balanced_sequences::report::{PeriodsReport, Report, latex_text};
use clap::Args;
use serde::Serialize;
use serde_json::json;

use super::entry::{Content, Entry};
use super::keys::NAME;
use super::notes::Notes;
use super::record::{Record, Value};
use super::spreadsheet;
use crate::output::{Latex, Named, write_json};
use crate::sequence::Colourings;
use crate::steps::{Steps, advised};
use crate::tabular::{periods_cells, refusal_cells, sequence_cells};

#[derive(Args, Clone)]
pub struct Options {
    #[command(flatten)]
    pub colourings: Colourings,
    /// Print CSV
    #[arg(long, conflicts_with = "latex")]
    pub csv: bool,
    #[command(flatten)]
    pub latex: Latex,
    #[command(flatten)]
    steps: Steps,
}

#[derive(Serialize)]
pub struct Refusal {
    pub line: u64,
    pub error: String,
}

/// What has been answered so far.
#[derive(Default)]
pub struct Tally {
    pub answers: u64,
    pub refusals: u64,
    pub first_refusal: Option<Refusal>,
    pub notes: Notes,
    pub bytes_read: u64,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Answer {
    Sequence {
        #[serde(flatten)]
        report: Box<Report>,
        #[serde(skip)]
        sequence: BalancedSequence,
    },
    Periods(Box<PeriodsReport>),
}

impl Options {
    /// Writes the result of a record, or its refusal.
    pub fn answer(&self, entry: &Entry, out: &mut impl Write, tally: &mut Tally) -> io::Result<()> {
        let record = match &entry.content {
            Ok(Content::Json(json)) => Record::of_json(json),
            Ok(Content::Slope(text)) => Ok(Record::of_slope(Value::Cell(text))),
            Ok(Content::Row(header, cells)) => Ok(header.record(cells)),
            Err(cause) => Err(cause.clone()),
        };
        let record = record.map(|record| record.with_keys_checked(&self.colourings));
        let answer = record.as_ref().map_err(String::clone).and_then(|record| self.compute(record));
        let answer = answer.map_err(|error| Refusal { line: entry.line, error });
        let record = record.as_ref().ok();
        self.write(record, &answer, out)?;

        tally.bytes_read = entry.end;
        tally.answers += 1;
        if let Err(refusal) = answer {
            tally.refusals += 1;
            tally.first_refusal.get_or_insert(refusal);
        } else if let Some(record) = record {
            tally.notes.add(entry.line, record);
        }
        Ok(())
    }

    fn write(
        &self,
        record: Option<&Record>,
        answer: &Result<Answer, Refusal>,
        out: &mut impl Write,
    ) -> io::Result<()> {
        if self.csv {
            let answer = match answer {
                Ok(answer) => json!(answer),
                Err(Refusal { line, error }) => json!({ "error": format!("line {line}: {error}") }),
            };
            spreadsheet::write_row(out, record, &answer)?;
        } else if self.latex.latex {
            let name = record.and_then(|record| record.text(NAME)).unwrap_or_default();
            let cells = match answer {
                Ok(Answer::Sequence { report, sequence }) => {
                    sequence_cells(sequence, report.exponents())
                }
                Ok(Answer::Periods(report)) => periods_cells(report),
                Err(Refusal { line, error }) => refusal_cells(*line, error),
            };
            writeln!(out, r"\texttt{{{}}} & {cells}", latex_text(&name))?;
        } else {
            let name = record.and_then(Record::name).map(|name| Named { name });
            match answer {
                Ok(answer) => write_json(out, name, answer)?,
                Err(refusal) => serde_json::to_writer(&mut *out, refusal)?,
            }
            writeln!(out)?;
        }
        Ok(())
    }

    /// A panic would end the worker and lose the rest of its job without a word, so it is a refusal.
    fn compute(&self, record: &Record) -> Result<Answer, String> {
        let compute = || {
            record.fault().cloned().map_or(Ok(()), Err)?;
            let sequence = record.sequence(&self.colourings)?;
            let periods = record.periods(&sequence)?;
            let answer = self.steps.work().run(|| match periods {
                Some([a, b]) => {
                    PeriodsReport::new(sequence.sturmian(), a, b).map(Box::new).map(Answer::Periods)
                }
                None => Report::new(&sequence)
                    .map(|report| Answer::Sequence { report: report.into(), sequence }),
            });
            answer.map_err(|error| advised(&error))
        };
        catch_unwind(AssertUnwindSafe(compute))
            .unwrap_or_else(|_| Err("the program failed on this line; please report it".to_owned()))
    }
}
