//! `balanced prefix`.

use std::io::{self, Write};

use balanced_sequences::{BalancedSequence, Integer, Letter};
use clap::Args;

use crate::failure::Fallible;
use crate::numbers::{count, whole};
use crate::sequence::Sequence;

const EXAMPLES: &str = r#"Examples:
  balanced prefix --slope "[1;(1)]" -n 13
  balanced prefix --slope "[1;(1)]" -n 13 --start 10^100
  balanced prefix --slope "[0;1,(2)]" -a 01 -b 2324 -n 10^9 > letters.txt"#;

/// Output is written in blocks of about so many bytes.
const BLOCK: usize = 1 << 16;
/// A name of at most so many bytes is copied in one move, with whatever follows it.
const MOVE: usize = 16;

/// Print the first letters of a sequence
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Prefix {
    /// How many letters, such as 500, 1e6 or 10^6
    #[arg(short = 'n', long, value_name = "N", value_parser = count, allow_negative_numbers = true)]
    length: u64,
    /// The position of the first letter, counted from 0; it may have any size
    #[arg(long, value_name = "I", default_value = "0", value_parser = position, allow_negative_numbers = true)]
    start: Integer,
    #[command(flatten)]
    sequence: Sequence,
}

impl Prefix {
    pub fn run(&self, json: bool, out: &mut impl Write) -> Fallible {
        let sequence = self.sequence.build()?;
        if json {
            write!(out, "[")?;
            let quoted = |letter: &Letter| serde_json::Value::from(letter.name()).to_string();
            self.write(out, &sequence, ",", quoted)?;
            write!(out, "]")?;
        } else {
            let spaced = sequence.alphabet().iter().any(|letter| letter.name().chars().count() > 1);
            let separator = if spaced { " " } else { "" };
            self.write(out, &sequence, separator, Letter::to_string)?;
        }
        Ok(writeln!(out)?)
    }

    fn write(
        &self,
        out: &mut impl Write,
        sequence: &BalancedSequence,
        separator: &str,
        name: impl Fn(&Letter) -> String,
    ) -> Fallible {
        if self.start == 0 {
            return Ok(write_letters(out, sequence, self.length, separator, name)?);
        }
        for (count, letter) in (0..self.length).zip(sequence.letters_from(&self.start)?) {
            out.write_all(if count == 0 { "" } else { separator }.as_bytes())?;
            out.write_all(name(letter).as_bytes())?;
        }
        Ok(())
    }
}

fn position(text: &str) -> Result<Integer, String> {
    let position = whole(text)?;
    if position < 0 { Err("positions count from 0".to_owned()) } else { Ok(position) }
}

/// The periods of both rotas as they are printed, with a separator before each letter.
struct Painter {
    /// The letters, and then enough padding for a whole move from the last.
    bytes: Vec<u8>,
    colours: Vec<Colour>,
    /// Which colour the next `a` gets, and which the next `b`.
    due: [usize; 2],
}

struct Colour {
    start: usize,
    length: usize,
    next: usize,
}

impl Painter {
    fn new(sequence: &BalancedSequence, printed: impl Fn(&Letter) -> String) -> Self {
        let (mut bytes, mut colours) = (Vec::new(), Vec::new());
        let due = [sequence.colour_a(), sequence.colour_b()].map(|colouring| {
            let first = colours.len();
            for (place, letter) in colouring.word().iter().enumerate() {
                let (start, next) = (bytes.len(), first + (place + 1) % colouring.period());
                bytes.extend(printed(letter).bytes());
                colours.push(Colour { start, length: bytes.len() - start, next });
            }
            first
        });
        bytes.extend([0; MOVE]);
        Self { bytes, colours, due }
    }

    /// Prints the colours of some Sturmian letters into a block, and tells how much they fill.
    // Kept apart from its caller, the loop holds its state in registers.
    #[inline(never)]
    fn paint<'a>(&mut self, letters: impl Iterator<Item = &'a Letter>, block: &mut [u8]) -> usize {
        let (bytes, colours, [mut due_a, mut due_b]) = (&*self.bytes, &*self.colours, self.due);
        let mut filled = 0;
        for letter in letters {
            let is_b = letter.name() == "b";
            let Colour { start, length, next } = colours[if is_b { due_b } else { due_a }];
            (due_a, due_b) = if is_b { (due_a, next) } else { (next, due_b) };
            block[filled..filled + MOVE].copy_from_slice(&bytes[start..start + MOVE]);
            if length > MOVE {
                block[filled..filled + length].copy_from_slice(&bytes[start..start + length]);
            }
            filled += length;
        }
        self.due = [due_a, due_b];
        filled
    }
}

fn write_letters(
    out: &mut impl Write,
    sequence: &BalancedSequence,
    length: u64,
    separator: &str,
    name: impl Fn(&Letter) -> String,
) -> io::Result<()> {
    let mut painter = Painter::new(sequence, |letter| separator.to_owned() + &name(letter));
    let widest = painter.colours.iter().map(|colour| colour.length).fold(1, usize::max);
    let per_block = BLOCK.div_ceil(widest);
    let mut block = vec![0; per_block * widest + MOVE];
    let mut letters = sequence.sturmian().letters();
    for done in (0..length).step_by(per_block) {
        let count = (length - done).min(per_block as u64) as usize;
        let filled = painter.paint(letters.by_ref().take(count), &mut block);
        // The first letter has no separator before it.
        out.write_all(&block[if done == 0 { separator.len() } else { 0 }..filled])?;
    }
    Ok(())
}
