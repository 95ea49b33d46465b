//! `balanced identify`.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use balanced_sequences::report::IdentityReport;
use balanced_sequences::{BalancedSequence, Error, Reading, SavedWord};
use clap::{ArgGroup, Args, ValueEnum};

use crate::failure::{Failure, Fallible};
use crate::input;
use crate::output::write_json;

const EXAMPLES: &str = r#"The letters may stand in a row, a list, a column, a grid or a numbered table, such as a
b-file of the OEIS. A line that starts with # is a comment.

Examples:
  balanced identify --word 203124021320412032140231204123021420312402
  balanced identify b003849.txt
  balanced identify --word "20312 40213 20412 03214" --read characters
  balanced prefix --slope "[0;1,(2)]" -a 01 -b 2324 -n 500 | balanced identify -"#;

/// No file is longer. This is room for the longest word with an index beside each letter.
const MOST_BYTES: u64 = 512 << 20;

/// Find the slopes of a finite word, and the rotas (constant gap words) that colour it
#[derive(Args)]
#[command(after_help = EXAMPLES, group(ArgGroup::new("letters").required(true)))]
pub struct Identify {
    /// The file to read, or - for standard input
    #[arg(group = "letters")]
    file: Option<PathBuf>,
    /// The letters themselves, in place of a file
    #[arg(long, value_name = "TEXT", group = "letters", allow_hyphen_values = true, value_parser = crate::sequence::not_a_flag)]
    word: Option<String>,
    /// What one letter is [default: the shape of the text decides]
    #[arg(long, value_name = "HOW")]
    read: Option<Choice>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Choice {
    /// Each character; spaces and line ends mean nothing
    Characters,
    /// Each piece between separators
    Names,
}

impl Identify {
    pub fn run(&self, json: bool, out: &mut impl Write) -> Fallible {
        let report = IdentityReport::new(match &self.file {
            Some(file) => self.read_file(file)?,
            None => self.read_text(self.word.as_deref().unwrap_or_default())?,
        });
        if json {
            write_json(out, (), &report)?;
            return Ok(writeln!(out)?);
        }
        writeln!(out, "{report}")?;
        if let Some(guess) = report.recipe().and_then(|recipe| recipe.guess.as_ref()) {
            writeln!(out, "For the exponents of the guess, run\n\n  {}", command(guess))?;
        }
        Ok(())
    }

    fn read_file(&self, file: &Path) -> Fallible<SavedWord> {
        let bytes = contents(file).map_err(|error| {
            let is_letters = error.kind() == io::ErrorKind::NotFound
                && !file.to_string_lossy().contains(['.', '/', '\\']);
            let advice =
                if is_letters { "; to give the letters themselves, use --word" } else { "" };
            input::unreadable(file, format!("{error}{advice}"))
        })?;
        // Bytes that do not decode are refused in a letter, and do no harm in a comment.
        let text = String::from_utf8_lossy(&bytes);
        let saved = self.read_text(&text)?;
        if saved.word.is_empty() && !matches!(text.trim(), "[]" | "ε") {
            return Err(input::unreadable(file, "it has no letters"));
        }
        Ok(saved)
    }

    fn read_text(&self, text: &str) -> Fallible<SavedWord> {
        let reading = self.read.map(|choice| match choice {
            Choice::Characters => Reading::Characters,
            Choice::Names => Reading::Names,
        });
        SavedWord::read(text, reading).map_err(|error| match error {
            Error::Ambiguous { .. } => Failure::BadInput(format!(
                "{error}\nIf one of these is right, give --read characters or --read names."
            )),
            _ => error.into(),
        })
    }
}

fn contents(file: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if input::open(file)?.take(MOST_BYTES + 1).read_to_end(&mut bytes)? as u64 > MOST_BYTES {
        return Err(io::Error::other(format!("it is too long: the limit is {MOST_BYTES} bytes")));
    }
    input::check_is_text(&bytes)?;
    Ok(bytes)
}

/// The command for the exponents of a sequence, quoted for a POSIX shell.
fn command(sequence: &BalancedSequence) -> String {
    let [a, b] = [sequence.colour_a(), sequence.colour_b()].map(|colouring| {
        let text = colouring.to_string();
        let is_plain = text.chars().all(char::is_alphanumeric);
        if is_plain { text } else { format!("'{}'", text.replace('\'', r"'\''")) }
    });
    format!("balanced exponent --slope \"{}\" -a {a} -b {b}", sequence.sturmian().slope())
}
