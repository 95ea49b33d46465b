//! From a directive to a sequence, and from exact numbers to places on a plot.

use balanced_sequences::{BalancedSequence, Counts, Integer, Letter, Quadratic, Word, named};

use super::{Ink, Parameters, Point, Result};

impl Parameters {
    /// The sequence given by `name` (`x3` to `x10`, `f`, `g`, `running`), or by `slope`, `a` and `b`.
    pub fn sequence(&self) -> Result<BalancedSequence> {
        let Some(name) = self.optional::<String>("name")? else {
            let text = |key| self.get::<String>(key);
            return Ok(BalancedSequence::parse(&text("slope")?, &text("a")?, &text("b")?)?);
        };
        match name.as_str() {
            "f" => Ok(named::fibonacci().into()),
            "g" => Ok(named::g()),
            "running" => Ok(named::running_example()),
            _ => named::table_3()
                .find_map(|(letters, sequence)| (name == format!("x{letters}")).then_some(sequence))
                .ok_or_else(|| format!("no sequence is named `{name}`").into()),
        }
    }
}

/// The ink that goes with the tile of `a` or `b`.
pub fn ink(letter: &Letter) -> Ink {
    if letter == "a" { Ink::ORANGE } else { Ink::BLUE }
}

/// The error of each prefix of a word, from the empty one on.
pub fn prefix_errors(word: &Word, slope: &Quadratic) -> Vec<Quadratic> {
    let prefixes = (0..=word.len()).filter_map(|length| word.factor(..length));
    prefixes.map(|prefix| slope * prefix.count("b") - prefix.count("a")).collect()
}

/// The lowest and the highest of those errors.
pub fn error_range(word: &Word, slope: &Quadratic) -> [Quadratic; 2] {
    let errors = prefix_errors(word, slope);
    let ends = [errors.iter().min(), errors.iter().max()];
    ends.map(|end| end.expect("a word has the empty prefix").clone())
}

/// Where counts of letters go on a plot: the letters b across, and the letters a up.
pub fn place(Counts { a, b }: &Counts) -> Point {
    (Quadratic::from(b).to_f64(), Quadratic::from(a).to_f64())
}

/// A number in full if it fits in a label, and otherwise by its first digits.
pub fn abridged(number: &Integer) -> String {
    let digits = number.to_string();
    match digits.len() {
        0..=12 => digits,
        count => format!("{}… ({count} digits)", &digits[..4]),
    }
}
