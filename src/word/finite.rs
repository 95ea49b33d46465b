//! The type of finite words. A word is a window on shared letters, so cloning one, or cutting a
//! factor out of one, copies nothing.

use std::cmp::Ordering;
use std::collections::{BTreeMap, HashMap};
use std::hash::{Hash, Hasher};
use std::ops::{Deref, Range, RangeBounds};
use std::sync::Arc;

use super::blocks::Blocks;
use super::{Letter, ToWord};
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::slices::borders;

/// A finite word (Section 2 of the paper).
///
/// It dereferences to a slice of [`Letter`]s, which gives it `len`, `iter`, indexing and the
/// like. Words sort as in a dictionary. It prints as text that reads back: with spaces between
/// its letters when a name is longer than one character, and in square brackets where that is not
/// enough.
///
/// ```
/// use balanced_sequences::Word;
///
/// let word: Word = "abaab".parse()?;
/// assert_eq!(word.len(), 5);
/// assert_eq!(word.exponent()?.to_string(), "5/3");
/// assert_eq!("[0,1,10]".parse::<Word>()?.to_string(), "0 1 10");
/// assert_eq!("[10]".parse::<Word>()?.to_string(), "[10]");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Word {
    letters: Arc<Vec<Letter>>,
    window: Range<usize>,
}

impl Word {
    /// The factor at these positions, or `None` if they run past the end.
    ///
    /// ```
    /// # use balanced_sequences::Word;
    /// let word: Word = "abaab".parse()?;
    /// assert_eq!(word.factor(1..4).unwrap(), "baa");
    /// assert_eq!(word.factor(3..9), None);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn factor(&self, positions: impl RangeBounds<usize>) -> Option<Self> {
        let (start, end) = (positions.start_bound().cloned(), positions.end_bound().cloned());
        let length = self.get((start, end))?.len();
        let start = self.len() - self[(start, std::ops::Bound::Unbounded)].len();
        Some(self.window(start, length))
    }

    /// [`Self::factor`] for positions that are known to exist.
    pub(crate) fn window(&self, start: usize, length: usize) -> Self {
        let start = self.window.start + start;
        debug_assert!(start + length <= self.window.end);
        Self { letters: self.letters.clone(), window: start..start + length }
    }

    /// The distinct factors of a length, in dictionary order.
    ///
    /// Finding them takes about log(`length`) passes over the word. Sorting them reads each up to where
    /// it differs from its neighbours.
    ///
    /// ```
    /// # use balanced_sequences::Word;
    /// assert_eq!("abaab".parse::<Word>()?.factors(2), ["aa", "ab", "ba"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn factors(&self, length: usize) -> Vec<Self> {
        if length == 0 || length > self.len() {
            return Vec::from_iter((length == 0).then(Self::default));
        }
        let mut blocks = Blocks::letters(self);
        while blocks.length < length {
            blocks.lengthen(blocks.length.min(length - blocks.length));
        }
        let mut factors = Vec::from_iter(blocks.distinct().map(|start| self.window(start, length)));
        factors.sort_unstable();
        factors
    }

    /// The positions, counted from 0, at which a factor starts. Occurrences may overlap.
    ///
    /// # Errors
    /// Text that is not a word.
    ///
    /// ```
    /// # use balanced_sequences::Word;
    /// assert_eq!("ababa".parse::<Word>()?.occurrences("aba")?, [0, 2]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn occurrences(&self, factor: impl ToWord) -> Result<Vec<usize>> {
        let factor = factor.among(self)?;
        if factor.is_empty() {
            return Ok((0..=self.len()).collect());
        }
        // With a mark between factor and word, an occurrence ends where the border is the factor.
        let marked: Vec<_> =
            factor.iter().map(Some).chain([None]).chain(self.iter().map(Some)).collect();
        let borders = borders(&marked);
        let ends = (0..borders.len()).filter(|&end| borders[end] == factor.len());
        Ok(ends.map(|end| end - 2 * factor.len() - 1).collect())
    }

    /// How often the letter with this name occurs, written |w|_a in the paper. The name may stand
    /// in square brackets.
    ///
    /// ```
    /// # use balanced_sequences::Word;
    /// assert_eq!("abaab".parse::<Word>()?.count("a"), 3);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn count(&self, name: &str) -> usize {
        let name = name.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(name);
        self.iter().filter(|letter| *letter == name).count()
    }

    /// The Parikh vector: each letter that occurs, with the number of its occurrences.
    ///
    /// ```
    /// # use balanced_sequences::Word;
    /// let vector = "abaab".parse::<Word>()?.parikh_vector();
    /// assert_eq!(format!("{vector:?}"), "{a: 3, b: 2}");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    #[doc(alias = "abelian_vector")]
    pub fn parikh_vector(&self) -> BTreeMap<Letter, usize> {
        let mut counts = BTreeMap::new();
        for letter in self.iter() {
            *counts.entry(letter.clone()).or_default() += 1;
        }
        counts
    }

    /// The letters that occur, in order.
    ///
    /// ```
    /// # use balanced_sequences::Word;
    /// assert_eq!("2324".parse::<Word>()?.alphabet(), ["2", "3", "4"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn alphabet(&self) -> Vec<Letter> {
        self.parikh_vector().into_keys().collect()
    }

    /// This word followed by another.
    ///
    /// # Errors
    /// Text that is not a word, or a result past [`Limit::WordLength`].
    ///
    /// ```
    /// # use balanced_sequences::Word;
    /// assert_eq!("aba".parse::<Word>()?.concat("ab")?, "abaab");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn concat(&self, other: impl ToWord) -> Result<Self> {
        let other = other.among(self)?;
        Self::of_length(self.len() + other.len(), self.iter().chain(other.iter()))
    }

    /// The word repeated, and cut at this length: a fractional power of it (Section 2).
    ///
    /// # Errors
    /// A length past [`Limit::WordLength`], or a positive length for the empty word.
    ///
    /// ```
    /// # use balanced_sequences::Word;
    /// assert_eq!("aba".parse::<Word>()?.repeat_to(8)?, "abaabaab");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn repeat_to(&self, length: usize) -> Result<Self> {
        if self.is_empty() && length > 0 {
            return Err(Error::EmptyWord { property: "longer powers" });
        }
        Self::of_length(length, self.iter().cycle())
    }

    /// The word read backwards.
    ///
    /// ```
    /// # use balanced_sequences::Word;
    /// assert_eq!("aab".parse::<Word>()?.reversed(), "baa");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    #[doc(alias = "reversal")]
    pub fn reversed(&self) -> Self {
        self.iter().rev().collect()
    }

    /// Whether the word reads the same backwards.
    ///
    /// ```
    /// # use balanced_sequences::Word;
    /// assert!("abaaba".parse::<Word>()?.is_palindrome());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn is_palindrome(&self) -> bool {
        self.iter().eq(self.iter().rev())
    }

    /// The first letters of a stream, unless they are too many to hold.
    pub(crate) fn of_length<'a>(
        length: usize,
        letters: impl Iterator<Item = &'a Letter>,
    ) -> Result<Self> {
        Limit::WordLength.check(length)?;
        let mut taken = Vec::with_capacity(length);
        taken.extend(letters.take(length).cloned());
        Ok(taken.into())
    }

    /// Whether every name is one character, so that the word needs no separators.
    pub(crate) fn is_compact(&self) -> bool {
        self.iter().all(|letter| letter.name().chars().nth(1).is_none())
    }

    /// The gap of the letter at each position when the word is repeated for ever, if each has one.
    pub(crate) fn cyclic_gaps(&self) -> Result<Vec<usize>> {
        let mut gaps = vec![0; self.len()];
        for positions in self.positions_by_letter() {
            let (first, last) = (positions[0], positions[positions.len() - 1]);
            let around = first + self.len() - last;
            let mut distances = positions.windows(2).map(|pair| pair[1] - pair[0]).chain([around]);
            let gap = distances.next().unwrap_or(around);
            if let Some(other) = distances.find(|&distance| distance != gap) {
                return Err(Error::NotConstantGap {
                    letter: self[first].to_string(),
                    gaps: [gap.min(other), gap.max(other)],
                });
            }
            for &position in positions.iter() {
                gaps[position] = gap;
            }
        }
        Ok(gaps)
    }

    /// For each distinct letter, in the order of first occurrence, its positions.
    pub(crate) fn positions_by_letter(&self) -> Vec<Vec<usize>> {
        let mut numbers = HashMap::new();
        let mut positions = Vec::<Vec<usize>>::new();
        for (position, letter) in self.iter().enumerate() {
            let number = *numbers.entry(letter).or_insert_with(|| {
                positions.push(Vec::new());
                positions.len() - 1
            });
            positions[number].push(position);
        }
        positions
    }
}

impl Deref for Word {
    type Target = [Letter];
    #[inline]
    fn deref(&self) -> &[Letter] {
        &self.letters[self.window.clone()]
    }
}

impl From<Vec<Letter>> for Word {
    fn from(letters: Vec<Letter>) -> Self {
        Self { window: 0..letters.len(), letters: Arc::new(letters) }
    }
}

impl FromIterator<Letter> for Word {
    fn from_iter<I: IntoIterator<Item = Letter>>(letters: I) -> Self {
        Vec::from_iter(letters).into()
    }
}

impl<'a> FromIterator<&'a Letter> for Word {
    fn from_iter<I: IntoIterator<Item = &'a Letter>>(letters: I) -> Self {
        letters.into_iter().cloned().collect()
    }
}

impl<'a> IntoIterator for &'a Word {
    type Item = &'a Letter;
    type IntoIter = std::slice::Iter<'a, Letter>;
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl PartialEq for Word {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Eq for Word {}

impl Ord for Word {
    fn cmp(&self, other: &Self) -> Ordering {
        (**self).cmp(other)
    }
}

impl PartialOrd for Word {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Word {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}
