//! `balanced batch`: a file of sequences in, JSON Lines, CSV or LaTeX out.

mod answer;
mod cells;
mod entry;
mod header;
mod json;
mod keys;
mod lines;
mod notes;
mod pipeline;
mod reader;
mod record;
mod spreadsheet;
mod strangers;
mod table;
mod values;

use std::io::{self, IsTerminal, Read, Write};
use std::path::PathBuf;

use clap::Args;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::failure::{Failure, Fallible};
use crate::input::{self, unreadable};
use crate::output::Format;
use crate::tabular::Tabular;
use answer::{Options, Refusal, Tally};
use notes::Notes;
use pipeline::Event;

const EXAMPLES: &str = r#"The file is JSON Lines, a JSON array, CSV or TSV with a header row, or a list of slopes.
Each record has one of the keys slope, frequency_a and frequency_b, and perhaps colour_a,
colour_b and name. With period_a and period_b in place of the rotas, it gets E* alone.
-a and -b stand in for the rotas that it lacks. A bad line gives
{"line": N, "error": "..."} in its place, the other lines go on, and the exit status is 2.

Examples:
  balanced batch sequences.jsonl > results.jsonl
  balanced batch slopes.txt -a 01 -b 2324 --csv > results.csv
  balanced batch sequences.csv --latex > table.tex
  echo '{"slope": "[0;(1)]", "colour_a": "01", "colour_b": "23"}' | balanced batch -"#;

/// Compute the exponents of every sequence in a file
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Batch {
    /// The file to read, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    options: Options,
}

impl Batch {
    pub fn run(&self, json: bool, out: &mut impl Write) -> Fallible {
        if json && self.options.csv {
            return Err(Failure::BadInput("give --json or --csv, not both".to_owned()));
        }
        let format = self.options.latex.format(json)?;
        self.options.colourings.check()?;
        let input = input::open(&self.file).map_err(|error| unreadable(&self.file, error))?;
        let progress = self.progress();
        if self.options.csv {
            spreadsheet::write_header(out)?;
        }
        if format != Format::Latex {
            return self.answer(input, &progress, out);
        }
        let mut table = Tabular::begin(out, "name", 'l')?;
        let outcome = self.answer(input, &progress, &mut table);
        table.end()?;
        outcome
    }

    fn answer(
        &self,
        input: impl Read + Send + 'static,
        progress: &ProgressBar,
        out: &mut impl Write,
    ) -> Fallible {
        let shares_terminal = io::stdout().is_terminal();
        let (mut total, mut told) = (Tally::default(), Notes::default());
        for event in pipeline::run(input, &self.options) {
            match event {
                Event::Output(bytes) => {
                    // Results on the screen show the progress, and a bar would cut into them.
                    if shares_terminal {
                        progress.finish_and_clear();
                    }
                    out.write_all(&bytes)?;
                    out.flush()?;
                }
                Event::Done(job) => {
                    total.answers += job.answers;
                    total.refusals += job.refusals;
                    total.first_refusal = total.first_refusal.or(job.first_refusal);
                    for warning in told.news(job.notes) {
                        // A warning that cannot be shown is no reason to lose the results.
                        let _ = progress.suspend(|| writeln!(io::stderr(), "warning: {warning}"));
                    }
                    progress.set_position(job.bytes_read);
                    progress.set_message(format!("{} lines", total.answers));
                }
                Event::ReadFailed(error) => return Err(unreadable(&self.file, error)),
            }
        }
        let Tally { answers, refusals, first_refusal, .. } = total;
        first_refusal.map_or(Ok(()), |Refusal { line, error }| {
            Err(Failure::BadInput(format!(
                "refused {refusals} of {answers} lines, starting with line {line}: {error}"
            )))
        })
    }

    /// A bar, which indicatif draws only if standard error is a terminal.
    fn progress(&self) -> ProgressBar {
        if self.file.as_os_str() == "-" {
            return if io::stdin().is_terminal() { ProgressBar::hidden() } else { bar(None) };
        }
        bar(self.file.metadata().ok().filter(|about| about.is_file()).map(|about| about.len()))
    }
}

fn bar(size: Option<u64>) -> ProgressBar {
    let (bar, template) = match size {
        Some(size) => (ProgressBar::new(size), "{wide_bar} {percent}%, {msg}, {eta} left"),
        None => (ProgressBar::no_length(), "{spinner} {msg} in {elapsed}"),
    };
    let style = ProgressStyle::with_template(template).expect("the templates are valid");
    bar.with_style(style).with_message("0 lines").with_finish(ProgressFinish::AndClear)
}
