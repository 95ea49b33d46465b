//! Letters. A letter is a shared name, so cloning one is cheap.

use std::cmp::Ordering;
use std::str::FromStr;
use std::sync::Arc;

use super::text::plain_character;
use crate::error::{Error, Result, is_invisible};

/// A letter, which is a name such as `a`, `17` or `red`.
///
/// Names that are numerals come first, in the order of their values. The rest follow as text.
///
/// ```
/// use balanced_sequences::Letter;
///
/// assert!(Letter::new("9")? < Letter::new("10")?);
/// assert_eq!(Letter::from(10), "10");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Letter(Arc<str>);

impl Letter {
    /// The letter with this name.
    ///
    /// # Errors
    /// [`Error::LetterName`] if the name is empty, or could not be read back from a written word:
    /// it has a space, an invisible character, a leading `'`, one of `, ; : = . … [ ] ( ) { } ^ $ \ "`,
    /// the mark of bytes that did not decode, or a typesetter's form of an ASCII character, such as a
    /// curly quote or a full-width digit.
    ///
    /// ```
    /// # use balanced_sequences::Letter;
    /// assert!(Letter::new("α'").is_ok());
    /// assert!(Letter::new("a,b").is_err());
    /// ```
    pub fn new(name: &str) -> Result<Self> {
        let leading_prime = name.starts_with('\'').then_some('\'');
        let character = leading_prime.or_else(|| name.chars().find(|&c| is_reserved(c)));
        if name.is_empty() || character.is_some() {
            return Err(Error::LetterName { name: name.to_owned(), character });
        }
        Ok(Self(name.into()))
    }

    /// The name.
    ///
    /// ```
    /// # use balanced_sequences::Letter;
    /// assert_eq!(Letter::from(7).name(), "7");
    /// ```
    pub fn name(&self) -> &str {
        &self.0
    }

    /// The letters `a` and `b` of every Sturmian sequence.
    pub(crate) fn binary() -> &'static [Self; 2] {
        static LETTERS: std::sync::LazyLock<[Letter; 2]> =
            std::sync::LazyLock::new(|| [Letter("a".into()), Letter("b".into())]);
        &LETTERS
    }

    fn sort_key(&self) -> (usize, &str) {
        let is_numeral = self.0.bytes().all(|byte| byte.is_ascii_digit());
        (if is_numeral { self.0.len() } else { usize::MAX }, &self.0)
    }
}

/// Whether a character means something else in a written word, or cannot be seen there.
fn is_reserved(character: char) -> bool {
    !character.is_ascii_alphanumeric()
        && (character.is_whitespace()
            || is_invisible(character)
            || r#",;:=.[](){}^$\"…·"#.contains(character)
            || character == char::REPLACEMENT_CHARACTER
            || plain_character(character) != character)
}

impl From<usize> for Letter {
    fn from(number: usize) -> Self {
        Self(number.to_string().into())
    }
}

impl Ord for Letter {
    fn cmp(&self, other: &Self) -> Ordering {
        if Arc::ptr_eq(&self.0, &other.0) {
            Ordering::Equal
        } else {
            self.sort_key().cmp(&other.sort_key())
        }
    }
}

impl PartialOrd for Letter {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq<str> for Letter {
    fn eq(&self, name: &str) -> bool {
        self.name() == name
    }
}

impl PartialEq<&str> for Letter {
    fn eq(&self, name: &&str) -> bool {
        self == *name
    }
}

printed_as!(Letter, |letter| letter.0);

/// The same as [`Letter::new`].
impl FromStr for Letter {
    type Err = Error;
    fn from_str(name: &str) -> Result<Self> {
        Self::new(name)
    }
}
