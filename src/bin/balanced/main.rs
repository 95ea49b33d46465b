//! The program `balanced`: arguments in, text out.

mod batch;
mod bounds;
mod exponent;
mod failure;
mod identify;
mod input;
mod least;
mod numbers;
mod output;
mod patience;
mod prefix;
mod search;
mod sequence;
mod steps;
mod table;
mod tabular;
mod walnut;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use failure::{Failure, Fallible};
use output::printable;

const VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), env!("BALANCED_COMMIT"));

const EXAMPLES: &str = r#"Examples:
  balanced
  balanced exponent --slope "[0;1,(2)]" -a 01 -b 2324
  balanced exponent --slope "(1+sqrt(5))/2" -a 0102 -b 34 --explain
  balanced prefix --frequency-a "sqrt(2)-1" -n 40
  balanced walnut --name five --slope "[0;1,(2)]" -a 01 -b 2324 > five.txt
  balanced identify letters.txt
  balanced batch sequences.jsonl > results.jsonl
  balanced bounds --begins "[0]" --then-morphism "1->1,2; 2->2,1"
  balanced least 7
  balanced least 11 --asymptotic
  balanced search --letters 13 --at-most 12/11

Exit status: 0 done, 1 nothing found or not settled, 2 bad input or a failed write."#;

/// Exact critical exponents of balanced sequences. With no command, prints Table 3.
#[derive(Parser)]
#[command(name = "balanced", bin_name = "balanced", version = VERSION, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    /// Print JSON
    #[arg(long, global = true, display_order = 100)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    Table(table::Table),
    Exponent(exponent::Exponent),
    Prefix(prefix::Prefix),
    Walnut(walnut::WalnutCommand),
    Identify(identify::Identify),
    Batch(batch::Batch),
    Bounds(bounds::Bounds),
    Least(least::Least),
    Search(search::SearchCommand),
}

fn main() -> ExitCode {
    let mut out = BufWriter::new(io::stdout().lock());
    let outcome = match arguments() {
        Ok(arguments) => run(arguments, &mut out),
        Err(usage) if usage.use_stderr() => Err(Failure::Usage(usage)),
        Err(help) => help.print().map_err(Failure::from),
    };
    let flushed = out.flush().map_err(Failure::from);
    flushed.and(outcome).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn run(Arguments { command, json }: Arguments, out: &mut impl Write) -> Fallible {
    match command.unwrap_or_else(|| Command::Table(table::Table::default())) {
        Command::Table(table) => table.run(json, out),
        Command::Exponent(exponent) => exponent.run(json, out),
        Command::Prefix(prefix) => prefix.run(json, out),
        Command::Walnut(walnut) => walnut.run(json, out),
        Command::Identify(identify) => identify.run(json, out),
        Command::Batch(batch) => batch.run(json, out),
        Command::Bounds(bounds) => bounds.run(json, out),
        Command::Least(least) => least.run(json, out),
        Command::Search(search) => search.run(json, out),
    }
}

/// clap quotes a wrong argument as it stands, so its message is taken from a printable copy.
fn arguments() -> Result<Arguments, clap::Error> {
    Arguments::try_parse().map_err(|error| {
        let copy = std::env::args_os().map(|argument| printable(&argument.to_string_lossy()));
        Arguments::try_parse_from(copy).err().unwrap_or(error)
    })
}
