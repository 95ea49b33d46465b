//! A sequence in the files and the commands of the prover Walnut.

use std::collections::BTreeMap;

use serde::Serialize;

use super::automaton;
use crate::display::join;
use crate::error::{Error, Result};
use crate::number::Quadratic;
use crate::sequence::BalancedSequence;
use crate::word::Letter;

/// A sequence as a word automaton for the prover Walnut, in which place 0 is our position 0.
///
/// [`serde::Serialize`] gives an object with the four public fields.
///
/// ```
/// use balanced_sequences::{named, report::Walnut};
///
/// let walnut = Walnut::new(&named::x(5)?, "five")?;
/// assert!(walnut.automaton.starts_with("lsd_five"));
/// assert_eq!(walnut.commands, ["ost five [0 2] [2];", "reverse five_msd five;"]);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Walnut {
    /// The commands that define the numeration, and turn the automaton into `NAME_msd`, which reads
    /// the highest digit first.
    pub commands: Vec<String>,
    /// The text of the file `NAME.txt`, for Walnut's `Word Automata Library`.
    pub automaton: String,
    /// Walnut's number for each letter. If all are numerals they keep their values, and otherwise
    /// they are numbered from 0, in the order of the alphabet.
    pub letters: BTreeMap<String, usize>,
    /// If E is rational, the query whether any exponent exceeds it. It can need gigabytes.
    pub query: Option<String>,
    #[serde(skip)]
    name: String,
}

impl Walnut {
    /// Builds the automaton. The name is that of the word and of its numeration.
    ///
    /// # Errors
    /// [`Error::WalnutName`], [`Error::AutomatonTooLarge`], [`Error::OutOfRange`] for a quotient
    /// above 1289, which Walnut cannot add with, and those of [`BalancedSequence::exponents`].
    pub fn new(sequence: &BalancedSequence, name: &str) -> Result<Self> {
        let is_identifier = name.starts_with(|first: char| first.is_ascii_alphabetic())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        // Walnut 6.2 takes any numeration with `neg` in its name for one with a negative base.
        if !is_identifier || name.contains("neg") {
            return Err(Error::WalnutName { name: name.to_owned() });
        }
        let states = automaton::states(sequence)?;
        let (letters, mut automaton) = (numbered(&sequence.alphabet()), format!("lsd_{name}\n"));
        for (state, (letter, targets)) in states.into_iter().enumerate() {
            automaton += &format!("\n{state} {}\n", letters[letter.name()]);
            for (digit, target) in targets.into_iter().enumerate() {
                automaton += &format!("{digit} -> {target}\n");
            }
        }
        let commands = vec![numeration(sequence, name), format!("reverse {name}_msd {name};")];
        let query = query(&sequence.exponents()?.critical, name);
        Ok(Self { commands, automaton, letters, query, name: name.to_owned() })
    }

    /// The commands and the query, with comments that say what to do.
    ///
    /// ```
    /// # use balanced_sequences::{named, report::Walnut};
    /// assert!(Walnut::new(&named::x(5)?, "five")?.instructions().contains("Library/five.txt"));
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn instructions(&self) -> String {
        let Self { commands, letters, query, name, .. } = self;
        // Walnut 6.2 has no comments, but skips a line that ends in a colon as one bad command.
        let mut lines =
            vec![format!("# Save the automaton as Word Automata Library/{name}.txt, and load it:")];
        lines.extend_from_slice(commands);
        if letters.iter().any(|(letter, number)| *letter != number.to_string()) {
            let pairs = letters.iter().map(|(letter, number)| format!("{letter} is @{number}"));
            lines
                .insert(0, format!("# Walnut numbers the letters, so that {}:", join(pairs, ", ")));
        }
        if let Some(query) = query {
            let warning =
                "# FALSE proves that no exponent exceeds E. This can need gigabytes of memory:";
            lines.extend([warning.to_owned(), query.clone()]);
        }
        lines.join("\n")
    }
}

/// Walnut's outputs have 31 bits and a sign.
fn numbered(alphabet: &[Letter]) -> BTreeMap<String, usize> {
    let value = |letter: &Letter| {
        let value = usize::try_from(letter.name().parse::<i32>().ok()?).ok()?;
        (value.to_string() == letter.name()).then_some(value)
    };
    let values: Option<Vec<_>> = alphabet.iter().map(value).collect();
    let numbers = values.unwrap_or_else(|| (0..alphabet.len()).collect());
    alphabet.iter().map(Letter::to_string).zip(numbers).collect()
}

/// The rare letter has the frequency \[0; a_1 + 1, a_2, …\].
fn numeration(sequence: &BalancedSequence, name: &str) -> String {
    let (slope, periodic) =
        (sequence.sturmian().working_slope(), automaton::first_periodic_level(sequence));
    let head = (1..=periodic).map(|index| slope.quotient(index) + usize::from(index == 1));
    let period = slope.quotients().skip(periodic + 1).take(slope.period().len());
    format!("ost {name} [0 {}] [{}];", join(head, " "), join(period, " "))
}

/// Asks for a position i and a period p at which too long an overhang m repeats.
fn query(critical: &Quadratic, name: &str) -> Option<String> {
    let [overhang, irrational, _, period] = (critical - 1).parts();
    // Without a dot, these letters would be read as quantifiers.
    let word = format!("{}{name}_msd", if name.starts_with(['A', 'E', 'I']) { "." } else { "" });
    (irrational == 0).then(|| {
        format!(
            "eval {name}_exceeds \"?msd_{name} Ei,p,m p>=1 & {period}*m>{overhang}*p & \
             Aj (j>=i & j<i+m) => {word}[j]={word}[j+p]\";"
        )
    })
}
