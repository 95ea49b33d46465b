//! Exact questions about the factors of an infinite sequence (Sections 2 to 4 of the paper).
//!
//! Each kind of sequence is a [`Source`] of a few facts, and [`Language`] builds the rest on them.
//! No answer is a guess from a prefix. Lists cost what it takes to write them down, and are
//! refused before that is too much.

mod coloured;
mod graph;
mod occurrences;
mod periodic;
mod returns;

use std::collections::{HashMap, HashSet};

use num_rational::BigRational;

pub use graph::ExtensionGraph;

use super::{BalancedSequence, ConstantGap, Sturmian};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::number::{Integer, ratio};
use crate::word::{Letter, ToWord, Word};

/// What it costs to store a letter and to sort or hash it.
const LETTER_STEPS: usize = 20;
/// What a word in a list costs apart from its letters, counted in letters.
const WORD_LETTERS: usize = 10;

/// The factors of an infinite sequence: a [`Sturmian`], a [`ConstantGap`] or a
/// [`BalancedSequence`] (Section 2 of the paper). Every answer holds for the whole sequence.
///
/// # Errors
/// A question about one factor gives [`Error::ForeignLetter`] or [`Error::NotAFactor`] for a word
/// that does not occur, and fails on text that is not a word. Any question gives
/// [`Error::TooLarge`] if its answer is too long to find or to hold.
///
/// ```
/// use balanced_sequences::{Language, named};
///
/// let fibonacci = named::fibonacci();
/// assert_eq!(fibonacci.return_words("aa")?, ["aabab", "aab"]);
/// assert!(fibonacci.return_words("bb").is_err());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub trait Language: Sealed {
    /// Whether the word occurs. One with a foreign letter does not.
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert!(named::g().is_factor("24013")?);
    /// assert!(!named::g().is_factor("24014")?);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn is_factor(&self, word: impl ToWord) -> Result<bool> {
        let Subject { source, .. } = self.subject();
        Ok(source.contains(&word.among(source.known_letters())?))
    }

    /// The factors of a length, in dictionary order.
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().factors(3)?, ["aab", "aba", "baa", "bab"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn factors(&self, length: usize) -> Result<Vec<Word>> {
        self.subject().sorted(length, [false, false])
    }

    /// The number of factors of a length, found without listing them (Proposition 4).
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::g().factor_complexity(3)?, 30);
    /// assert_eq!(named::g().factor_complexity(999_999)?, 8_000_000);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn factor_complexity(&self, length: usize) -> Result<Integer> {
        self.subject().source.count(length)
    }

    /// The factors of a length that follow at least two different letters, in dictionary order.
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().left_special_factors(4)?, ["abaa"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn left_special_factors(&self, length: usize) -> Result<Vec<Word>> {
        self.subject().sorted(length, [true, false])
    }

    /// The factors of a length that precede at least two different letters, in dictionary order.
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().right_special_factors(4)?, ["aaba"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn right_special_factors(&self, length: usize) -> Result<Vec<Word>> {
        self.subject().sorted(length, [false, true])
    }

    /// The factors of a length that are both left and right special, in dictionary order.
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().bispecial_factors(3)?, ["aba"]);
    /// assert!(named::fibonacci().bispecial_factors(4)?.is_empty());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn bispecial_factors(&self, length: usize) -> Result<Vec<Word>> {
        self.subject().sorted(length, [true, true])
    }

    /// The pairs of letters that can stand on the two sides of a factor (Example 1).
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().extension_graph("a")?.to_string(), "a-b, b-a, b-b");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn extension_graph(&self, factor: impl ToWord) -> Result<ExtensionGraph> {
        let subject = self.subject();
        Ok(ExtensionGraph::new(subject.source.extensions(&subject.factor(factor)?)?))
    }

    /// The least length from which on every extension graph is a tree. For a colouring it is one
    /// more than the length of the longest short factor (Proposition 2, corrected).
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().dendric_threshold()?, 0);
    /// assert_eq!(named::g().dendric_threshold()?, 4);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn dendric_threshold(&self) -> Result<Integer> {
        Ok(self.subject().source.threshold())
    }

    /// The words that lead from one occurrence of a factor to the next, in the order in which
    /// they first occur (Example 2).
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().return_words("abaaba")?, ["abaab", "aba"]);
    /// assert_eq!(named::g().return_words("230")?.len(), 9);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn return_words(&self, factor: impl ToWord) -> Result<Vec<Word>> {
        let subject = self.subject();
        subject.source.returns(&subject.factor(factor)?)
    }

    /// Each [return word](Self::return_words) followed by the factor, so that it starts and ends
    /// with the factor.
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().complete_return_words("b")?, ["baab", "bab"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn complete_return_words(&self, factor: impl ToWord) -> Result<Vec<Word>> {
        let factor = self.subject().factor(factor)?;
        let words = self.return_words(&factor)?;
        afford(&words.len().into(), factor.len())?;
        words.iter().map(|word| word.concat(&factor)).collect()
    }

    /// The first letters of the derived sequence: the sequence cut at each occurrence of a factor,
    /// with each piece replaced by its place 0, 1, … among the [return words](Self::return_words).
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().derived_sequence("aa", 8)?, "01001010");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn derived_sequence(&self, factor: impl ToWord, length: usize) -> Result<Word> {
        let subject = self.subject();
        let factor = subject.factor(factor)?;
        Limit::WordLength.check(length)?;
        let order = subject.source.derived(&factor, length)?;
        let letters = Vec::from_iter((0..=*order.iter().max().unwrap_or(&0)).map(Letter::from));
        Ok(order.into_iter().map(|place| &letters[place]).collect())
    }

    /// The greatest exponent e for which the factor raised to e is still a factor (Example 18).
    ///
    /// # Errors
    /// Also [`Error::EmptyWord`], and [`Error::InfiniteIndex`] for whole periods of a
    /// [`ConstantGap`].
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().index("aba")?.to_string(), "3");
    /// assert_eq!(named::fibonacci().index("ab")?.to_string(), "5/2");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    fn index(&self, factor: impl ToWord) -> Result<BigRational> {
        let subject = self.subject();
        let factor = subject.factor(factor)?;
        if factor.is_empty() {
            return Err(Error::EmptyWord { property: "index" });
        }
        Ok(ratio(&subject.source.longest_power(&factor)?.into(), &factor.len().into()))
    }
}

/// Whether a factor must be left special, and whether right special.
type Sides = [bool; 2];

/// What a kind of sequence must know about its own factors.
trait Source {
    /// Each letter of the alphabet, at least once.
    fn known_letters(&self) -> Vec<&Letter>;
    fn contains(&self, word: &Word) -> bool;
    /// The factors of the length that are special on these sides, in any order and with few repeats.
    fn list(&self, length: usize, special: Sides) -> Result<Vec<Word>>;
    fn count(&self, length: usize) -> Result<Integer>;
    /// The edges of its extension graph, in any order and perhaps with repeats.
    fn extensions(&self, factor: &Word) -> Result<Vec<(Letter, Letter)>>;
    fn threshold(&self) -> Integer;
    /// The return words to a factor, in order of first occurrence.
    fn returns(&self, factor: &Word) -> Result<Vec<Word>>;
    /// For each of the first returns to a factor, the [`place`] of its word.
    fn derived(&self, factor: &Word, length: usize) -> Result<Vec<usize>>;
    /// The length of the longest power of a non-empty factor that is a factor too.
    fn longest_power(&self, factor: &Word) -> Result<usize>;
}

/// The place of a return word in the order of first occurrence. A new one takes the next place.
fn place(places: &mut HashMap<Word, usize>, word: Word) -> usize {
    let next = places.len();
    *places.entry(word).or_insert(next)
}

/// Keeps [`Language`] from being implemented elsewhere, so that it may grow. It is not exported.
pub trait Sealed {
    fn subject(&self) -> Subject;
}

/// A sequence, with what messages call it.
pub struct Subject {
    source: Box<dyn Source>,
    name: &'static str,
}

impl Subject {
    fn sorted(&self, length: usize, special: Sides) -> Result<Vec<Word>> {
        let mut factors = self.source.list(length, special)?;
        factors.sort_unstable();
        factors.dedup();
        Ok(factors)
    }

    /// The word, if it is a factor, and otherwise the reason why it is not.
    fn factor(&self, word: impl ToWord) -> Result<Word> {
        let word = word.among(self.source.known_letters())?;
        if self.source.contains(&word) {
            return Ok(word);
        }
        self.check_letters(&word)?;
        Err(Error::NotAFactor { word: word.to_string(), sequence: self.name })
    }

    fn check_letters(&self, word: &Word) -> Result<()> {
        let alphabet: HashSet<_> = self.source.known_letters().into_iter().collect();
        match word.iter().find(|letter| !alphabet.contains(letter)) {
            Some(letter) => {
                Err(Error::ForeignLetter { letter: letter.to_string(), sequence: self.name })
            }
            None => Ok(()),
        }
    }
}

impl Language for Sturmian {}
impl Sealed for Sturmian {
    fn subject(&self) -> Subject {
        let source = Box::new(BalancedSequence::from(self.clone()));
        Subject { source, name: "the Sturmian sequence" }
    }
}

impl Language for ConstantGap {}
impl Sealed for ConstantGap {
    fn subject(&self) -> Subject {
        Subject { source: Box::new(self.clone()), name: "the constant gap sequence" }
    }
}

impl Language for BalancedSequence {}
impl Sealed for BalancedSequence {
    fn subject(&self) -> Subject {
        Subject { source: Box::new(self.clone()), name: "the coloured sequence" }
    }
}

/// Refuses a list of so many words of a length, if it is too much to build or to hold.
fn afford(words: &Integer, length: usize) -> Result<()> {
    let size = (words * (Integer::from(length) + WORD_LETTERS)).to_usize().unwrap_or(usize::MAX);
    Budget::new().spend(size.saturating_mul(LETTER_STEPS)).and(Limit::WordLength.check(size))
}
