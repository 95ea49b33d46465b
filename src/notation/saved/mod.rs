//! A finite word as people save it. The shape of the text decides how it is read, and the word that
//! comes out never does. The book's page on the program has the rules in one table.

mod index;
mod names;
mod shape;
mod sheet;
mod tally;

use std::fmt;

use crate::display::join;
use crate::error::{Error, Result, excerpt};
use crate::word::Word;
use sheet::Sheet;
use tally::Tally;

/// So many letters show how a text was read.
const SHOWN: usize = 10;

/// What counts as one letter of a text.
///
/// ```
/// assert_eq!(balanced_sequences::Reading::Names.to_string(), "names");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reading {
    /// Each character is a letter, with its accents and primes. Spaces and line ends mean nothing.
    Characters,
    /// Each piece between separators is a letter.
    Names,
}

/// A word from a file or a paste, and how it was read. It prints as that account.
///
/// ```
/// use balanced_sequences::SavedWord;
///
/// let saved = SavedWord::read("n,letter\n1,a\n2,b\n3,a\n", None)?;
/// assert_eq!(saved.word, "aba");
/// assert_eq!(saved.to_string(), r#"as names, without the header "n,letter" and the index: a b a"#);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SavedWord {
    /// The letters.
    pub word: Word,
    /// What counted as one letter.
    pub reading: Reading,
    /// The first line, if it was a header.
    pub header: Option<String>,
    /// Whether a column or a row only numbered the letters.
    pub is_indexed: bool,
}

impl SavedWord {
    /// Reads a row of letters, a list, a column, a grid or a numbered table.
    ///
    /// Without a `reading`, the shape of the text decides. With one, nothing is a header or an index.
    ///
    /// # Errors
    /// [`Error::Ambiguous`] if the shape allows two readings, and [`Error::Layout`] if a cell is empty
    /// or is no letter. The word is held to [`Limit::WordLength`](crate::Limit::WordLength) and
    /// [`Limit::Alphabet`](crate::Limit::Alphabet).
    ///
    /// ```
    /// use balanced_sequences::{Reading, SavedWord};
    ///
    /// assert!(SavedWord::read("aabb abab", None).is_err());
    /// assert_eq!(SavedWord::read("aabb abab", Some(Reading::Characters))?.word.len(), 8);
    /// assert_eq!(SavedWord::read("aabb abab", Some(Reading::Names))?.word.len(), 2);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn read(text: &str, reading: Option<Reading>) -> Result<Self> {
        let plain = |word, reading| Self { reading, ..Self::from(word) };
        if let Some(word) = typeset(text).filter(|_| reading != Some(Reading::Names)) {
            return Ok(plain(word, Reading::Characters));
        }
        let sheet = Sheet::new(text, reading == Some(Reading::Characters));
        sheet.check_cells()?;
        let Some(reading) = reading else {
            return shape::read(&sheet).map_err(|refusal| refusal.into_error(&sheet));
        };
        Ok(plain(Tally::read(sheet.cells(), reading)?.word, reading))
    }

    /// The first few letters, from which a person sees whether the text was read as it was meant.
    ///
    /// ```
    /// # use balanced_sequences::SavedWord;
    /// assert_eq!(SavedWord::read("abaababaabaab", None)?.first_letters(), "abaababaab");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn first_letters(&self) -> Word {
        self.word.window(0, self.word.len().min(SHOWN))
    }
}

/// Letters that needed no reading count as names.
impl From<Word> for SavedWord {
    fn from(word: Word) -> Self {
        Self { word, reading: Reading::Names, header: None, is_indexed: false }
    }
}

/// A formula of TeX on one line, if each of its letters is one character.
fn typeset(text: &str) -> Option<Word> {
    let text = text.trim();
    let is_formula = text.contains(['\\', '$']) && !text.contains(['\n', '\r']);
    is_formula.then(|| text.parse().ok()).flatten().filter(Word::is_compact)
}

/// The first of some names, with dots if there are more.
fn beginning<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    let shown = join(names.by_ref().take(SHOWN).map(excerpt), " ");
    if names.next().is_some() { shown + " …" } else { shown }
}

impl shape::Refusal {
    /// A doubt is shown with the beginnings of both readings.
    fn into_error(self, sheet: &Sheet) -> Error {
        let problem = match self {
            Self::Doubt(problem) => problem,
            Self::Fault(error) => return error,
        };
        let names = || sheet.cells().map(|cell| cell.text);
        Error::Ambiguous {
            problem,
            as_characters: beginning(names().flat_map(names::characters)),
            as_names: beginning(names()),
        }
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Characters => "characters",
            Self::Names => "names",
        })
    }
}

impl fmt::Display for SavedWord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "as {}", self.reading)?;
        let header = self.header.as_ref().map(|line| format!("the header \"{}\"", excerpt(line)));
        let index = self.is_indexed.then(|| "the index".to_owned());
        let skipped = Vec::from_iter(header.into_iter().chain(index));
        if !skipped.is_empty() {
            write!(f, ", without {}", skipped.join(" and "))?;
        }
        if self.word.is_empty() {
            return write!(f, ": ε");
        }
        write!(f, ": {}", beginning(self.word.iter().map(|letter| letter.name())))
    }
}
