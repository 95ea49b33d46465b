//! `balanced walnut`.

use std::io::{self, Write};

use balanced_sequences::report::Walnut;
use clap::Args;

use crate::failure::Fallible;
use crate::output::write_json;
use crate::sequence::Sequence;

const EXAMPLES: &str = r#"Examples:
  balanced walnut --name five --slope "[0;1,(2)]" -a 01 -b 2324 > "Word Automata Library/five.txt"
  balanced walnut --frequency-a "sqrt(2)-1" --json

The automaton goes to standard output, and the commands that load it to standard error."#;

/// Write a sequence as a word automaton for the prover Walnut
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct WalnutCommand {
    /// The name of the word and of its numeration, which must be new to Walnut
    #[arg(long, default_value = "balanced")]
    name: String,
    #[command(flatten)]
    sequence: Sequence,
}

impl WalnutCommand {
    pub fn run(&self, json: bool, out: &mut impl Write) -> Fallible {
        let walnut = Walnut::new(&self.sequence.build()?, &self.name)?;
        if json {
            write_json(out, (), &walnut)?;
            return Ok(writeln!(out)?);
        }
        out.write_all(walnut.automaton.as_bytes())?;
        out.flush()?;
        Ok(writeln!(io::stderr(), "{}", walnut.instructions())?)
    }
}
