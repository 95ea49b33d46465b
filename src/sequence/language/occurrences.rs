//! Where a factor of a Sturmian sequence occurs.
//!
//! It starts wherever the height of the zigzag lies in one interval. That interval falls into
//! parts, and all the heights of a part lead back to the factor by the same return word.

use std::collections::{BTreeMap, HashSet};
use std::ops::Range;
use std::rc::Rc;

use super::{Sealed, afford};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::number::Integer;
use crate::sequence::Sturmian;
use crate::sequence::zigzag::{indices, prefix_counts, read_from};
use crate::word::{ToWord, Word};

/// What it costs to read a letter.
const READ_STEPS: usize = 3;
/// What it costs to pass from one occurrence to the next.
const VISIT_STEPS: usize = 10;

/// The occurrences of a factor, from one of which to the next the numbers of `a` and `b` are
/// multiples of two gaps.
pub(super) struct Occurrences<'a> {
    sturmian: &'a Sturmian,
    pub(super) factor: Vec<usize>,
    pub(super) gaps: [usize; 2],
    /// The heights from which the factor is read.
    pub(super) starts: Range<i128>,
}

/// A return word, with the heights from which it is read.
pub(super) struct Return {
    pub(super) letters: Vec<usize>,
    pub(super) counts: [usize; 2],
    pub(super) heights: Range<i128>,
}

/// The numbers of `a` and `b` before an occurrence, modulo the periods, and the return from it.
type Visit = ([usize; 2], Rc<Return>);

impl<'a> Occurrences<'a> {
    pub(super) fn new(sturmian: &'a Sturmian, factor: &Word, gaps: [usize; 2]) -> Self {
        let factor = indices(factor);
        Self { starts: sturmian.heights(&factor), sturmian, factor, gaps }
    }

    /// The numbers of `a` and `b` before the first occurrence that has these shifts modulo the gaps.
    pub(super) fn first(&self, shifts: [usize; 2]) -> Result<[usize; 2]> {
        self.distance(self.sturmian.approximation()[0], 0, shifts, &mut Budget::new())
    }

    /// The return word that starts at a height.
    pub(super) fn return_from(&self, height: i128, budget: &mut Budget) -> Result<Return> {
        let counts = self.distance(height, 1, [0, 0], budget)?;
        let length = counts[0] + counts[1];
        Limit::WordLength.check(length)?;
        let letters = Vec::from_iter(read_from(height, self.sturmian.approximation()).take(length));
        budget.spend((length + self.factor.len()) * READ_STEPS)?;
        let heights = self.sturmian.heights(&[&*letters, &self.factor].concat());
        Ok(Return { letters, counts, heights })
    }

    /// Gives one occurrence after another, from the one that has these counts before it.
    pub(super) fn visits(
        &self,
        mut before: [usize; 2],
        periods: [usize; 2],
    ) -> impl FnMut(&mut Budget) -> Result<Visit> {
        let mut height = self.sturmian.approximation()[0] + self.sturmian.error(before);
        let mut known = BTreeMap::<i128, Rc<Return>>::new();
        move |budget: &mut Budget| {
            budget.spend(VISIT_STEPS)?;
            let next = match known.range(..=height).next_back() {
                Some((_, below)) if below.heights.contains(&height) => below.clone(),
                _ => {
                    let new = Rc::new(self.return_from(height, budget)?);
                    known.entry(new.heights.start).or_insert(new).clone()
                }
            };
            let here = [0, 1].map(|i| before[i] % periods[i]);
            before = [0, 1].map(|i| here[i] + next.counts[i]);
            height += self.sturmian.error(next.counts);
            Ok((here, next))
        }
    }

    /// The counts of the first stretch from a height that the factor follows, among those with at
    /// least `fewest` letters and with these residues modulo the gaps.
    fn distance(
        &self,
        height: i128,
        fewest: usize,
        residues: [usize; 2],
        budget: &mut Budget,
    ) -> Result<[usize; 2]> {
        for counts in prefix_counts(read_from(height, self.sturmian.approximation())).skip(fewest) {
            budget.spend(READ_STEPS)?;
            let is_start = self.starts.contains(&(height + self.sturmian.error(counts)));
            if is_start && (0..2).all(|i| counts[i] % self.gaps[i] == residues[i]) {
                return Ok(counts);
            }
        }
        unreachable!("the sequence has no end")
    }
}

impl Sturmian {
    /// Witnesses of well distributed occurrences (Definition 3). For each pair of residues, the
    /// shortest prefix that the factor follows and whose numbers of `a` and `b` have those
    /// residues. There are `modulus`² of them, and the shortest comes first.
    ///
    /// # Errors
    /// As for [`Language`](crate::Language), and [`Error::DivisionByZero`] for the modulus 0.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// let prefixes = named::fibonacci().well_distributed_prefixes("ab", 2)?;
    /// assert_eq!(prefixes, ["", "aba", "abaab", "abaababa"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn well_distributed_prefixes(
        &self,
        factor: impl ToWord,
        modulus: usize,
    ) -> Result<Vec<Word>> {
        let factor = self.subject().factor(factor)?;
        if modulus == 0 {
            return Err(Error::DivisionByZero);
        }
        afford(&(Integer::from(modulus) * modulus), 0)?;
        let occurrences = Occurrences::new(self, &factor, [1, 1]);
        let first = occurrences.first([0, 0])?;
        let (mut visit, mut budget) = (occurrences.visits(first, [modulus; 2]), Budget::usual());
        let (mut met, mut lengths) = (HashSet::new(), Vec::new());
        let mut position = first[0] + first[1];
        loop {
            Limit::WordLength.check(position)?;
            let (residues, next) = visit(&mut budget)?;
            if met.insert(residues) {
                lengths.push(position);
            }
            if lengths.len() == modulus * modulus {
                break;
            }
            position += next.letters.len();
        }
        let prefix = self.prefix(position)?;
        Ok(lengths.into_iter().map(|length| prefix.window(0, length)).collect())
    }
}
