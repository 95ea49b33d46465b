//! Text where a word is wanted, and a word where text is.

use std::fmt;
use std::str::FromStr;

use super::text::{Role, read, read_among, written};
use super::{Letter, Word};
use crate::display::pad;
use crate::error::{Error, Result};

/// Whatever can stand for a word in an argument: a [`Word`], a [`Letter`], or text such as `"0102"`.
///
/// Where one of the letters at hand is called `10`, the text `"10"` could mean two things, and is
/// refused. `"[10]"` is that letter, and `"1 0"` is two.
///
/// ```
/// use balanced_sequences::{ToWord, Word};
///
/// let word = "1 0 10".to_word()?;
/// assert_eq!([word.occurrences("1 0")?, word.occurrences("[10]")?], [[0], [2]]);
/// assert!(word.occurrences("10").is_err());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub trait ToWord: Argument {
    /// The word.
    ///
    /// # Errors
    /// Text that is not a word.
    fn to_word(&self) -> Result<Word> {
        self.word_or_text().or_else(str::parse)
    }
}

/// What the crate asks of a [`ToWord`]. Nobody else can name this trait, so both may grow.
pub trait Argument {
    /// The word, or else the text that stands for it.
    fn word_or_text(&self) -> Result<Word, &str>;

    /// The word, where these are the letters at hand.
    fn among<'a>(&self, letters: impl IntoIterator<Item = &'a Letter>) -> Result<Word>
    where
        Self: Sized,
    {
        self.word_or_text().or_else(|text| Ok(read_among(text, Role::Finite, letters)?))
    }
}

macro_rules! arguments {
    ($($type:ty: |$this:ident| $value:expr),*) => {$(
        impl ToWord for $type {}
        impl Argument for $type {
            fn word_or_text(&self) -> Result<Word, &str> {
                let $this = self;
                $value
            }
        }
    )*};
}
arguments!(
    Word: |word| Ok(word.clone()),
    Letter: |letter| Ok(Word::from_iter([letter])),
    str: |text| Err(text),
    String: |text| Err(text)
);

impl<T: ToWord + ?Sized> ToWord for &T {}
impl<T: Argument + ?Sized> Argument for &T {
    fn word_or_text(&self) -> Result<Word, &str> {
        (*self).word_or_text()
    }
}

/// Reads `0102`, `10 11` or `[10,11]`. The empty text and `ε` are the empty word.
impl FromStr for Word {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        Ok(read(text, Role::Finite)?)
    }
}

/// Compares with the word that the text spells, or with the one letter that it names. Text that
/// cannot be read equals nothing.
impl PartialEq<str> for Word {
    fn eq(&self, text: &str) -> bool {
        self[..] == [text] || text.parse::<Self>().is_ok_and(|read| read == *self)
    }
}

impl PartialEq<&str> for Word {
    fn eq(&self, text: &&str) -> bool {
        self == *text
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &written(self, Role::Finite))
    }
}

/// As `Display`, but the empty word shows as ε.
impl fmt::Debug for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() { pad(f, "ε") } else { fmt::Display::fmt(self, f) }
    }
}
