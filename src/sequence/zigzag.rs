//! The factors of a Sturmian sequence, found without a search.
//!
//! A word is a zigzag that rises by θ at each `b` and falls by 1 at each `a`. It is a factor when it
//! fits in a corridor of width 1 + θ. The book's chapter on Sturmian sequences has the picture.

use std::ops::{AddAssign, Neg, Range};

use super::{Counts, Sturmian};
use crate::error::Error;
use crate::word::{Letter, Word};

impl Sturmian {
    /// The letters as 0 for `a` and 1 for `b`.
    pub(crate) fn indices(&self) -> impl Iterator<Item = usize> + use<> {
        let [a, b] = self.approximation();
        read_from(a, [a, b])
    }

    /// The error θ·b − a of some counts, in the units of the [approximation](Self::approximation).
    pub(super) fn error(&self, [a, b]: [usize; 2]) -> i128 {
        let [p, q] = self.approximation();
        p * b as i128 - q * a as i128
    }

    /// The counts of the two prefixes of a word that have the lowest and the highest error.
    pub(crate) fn extremes(&self, letters: &[usize]) -> [[usize; 2]; 2] {
        let prefixes = || prefix_counts(letters.iter().copied());
        let lowest = prefixes().min_by_key(|&counts| self.error(counts));
        let highest = prefixes().max_by_key(|&counts| self.error(counts));
        [lowest, highest].map(|counts| counts.expect("there is the empty prefix"))
    }

    /// The heights from which a word is read, in the same units. There are none unless it is a factor.
    pub(super) fn heights(&self, letters: &[usize]) -> Range<i128> {
        let [lowest, highest] = self.extremes(letters).map(|counts| self.error(counts));
        -lowest..self.error([0, 1]) - self.error([1, 0]) - highest
    }

    /// The counts whose error is |I_u| = 1 + θ − (highest − lowest), if the word u is a factor.
    pub(crate) fn slack(&self, u: &Word) -> Option<Counts> {
        let [lowest, highest] = self.extremes(&indices(u));
        let width = self.error([0, 1]) - self.error([1, 0]);
        let is_binary = u.iter().all(|letter| matches!(letter.name(), "a" | "b"));
        let is_factor = is_binary && self.error(highest) - self.error(lowest) < width;
        let [lowest, highest] = [lowest, highest].map(|[a, b]| Counts::new(a, b));
        is_factor.then(|| Counts::new(-1, 1) - (highest - lowest))
    }

    /// The refusal of a word that has no [slack](Self::slack).
    pub(crate) fn not_a_factor(word: &Word) -> Error {
        Error::NotAFactor { word: word.to_string(), sequence: "the Sturmian sequence" }
    }

    /// A factor of twice this length, given as by [`Self::indices`], whose windows of this length
    /// are all the factors of this length, each once: a prefix reversed, then `ab`, then the prefix.
    pub(crate) fn universal_indices(&self, length: usize) -> Vec<usize> {
        let Some(shorter) = length.checked_sub(1) else { return Vec::new() };
        let prefix: Vec<_> = self.indices().take(shorter).collect();
        prefix.iter().rev().chain(&[0, 1]).chain(&prefix).copied().collect()
    }

    /// The factors of a length, each with its counts.
    pub(crate) fn counted_factors(&self, length: usize) -> impl Iterator<Item = (Word, Counts)> {
        let indices = self.universal_indices(length);
        let text: Word = indices.iter().map(|&index| &Letter::binary()[index]).collect();
        let before = Vec::from_iter(prefix_counts(indices).map(|[a, b]| Counts::new(a, b)));
        let factor = move |at| (text.window(at, length), &before[at + length] - &before[at]);
        (0..=length).map(factor)
    }
}

/// The counts of each prefix of a word, from the empty one on.
pub(crate) fn prefix_counts(
    letters: impl IntoIterator<Item = usize>,
) -> impl Iterator<Item = [usize; 2]> {
    let mut letters = letters.into_iter();
    let longer = move |&[a, b]: &[usize; 2]| letters.next().map(|is_b| [a + 1 - is_b, b + is_b]);
    std::iter::successors(Some([0, 0]), longer)
}

/// The letters from a height on, in the corridor of the slope a/b. Heights are in units of 1/b.
pub(super) fn read_from<T>(mut height: T, [a, b]: [T; 2]) -> impl Iterator<Item = usize>
where
    T: Clone + Ord + Neg<Output = T> + AddAssign,
{
    std::iter::repeat_with(move || {
        let is_b = height < b;
        height += if is_b { a.clone() } else { -b.clone() };
        usize::from(is_b)
    })
}

/// The letters of a Sturmian factor, as 0 for `a` and 1 for `b`.
pub(super) fn indices(factor: &Word) -> Vec<usize> {
    factor.iter().map(|letter| usize::from(letter == "b")).collect()
}
