//! Every constant gap sequence over a given number of letters.
//!
//! The sequence is written from left to right. A letter's second occurrence fixes its gap, and so
//! all its places. The first place that is not yet fixed takes either a new letter or the second
//! occurrence of an old one. There is no third way, so nothing is missed, and each letter accounts
//! for two choices, so the enumeration ends without any bound on the gaps.

use num_integer::gcd;

use super::progressions::{Progressions, spelled};
use crate::error::{Result, check_range};
use crate::number::Integer;
use crate::sequence::ConstantGap;

/// There are about five times as many sequences with each further letter, and 7 million with 13.
const MOST_LETTERS: usize = 13;

/// All constant gap sequences over exactly `letters` letters with no gap below `least_gap`.
///
/// Sequences (Definition 1 of the paper) that differ by a renaming of letters count as one, and
/// rotations as different. The letters are `0`, `1`, … in order of appearance.
///
/// # Errors
/// [`Error::OutOfRange`](crate::Error::OutOfRange) unless there are 1 to 13 letters.
///
/// ```
/// use balanced_sequences::search::constant_gap_sequences;
///
/// let words = constant_gap_sequences(3, 1)?.map(|sequence| sequence.word().to_string());
/// assert_eq!(words.collect::<Vec<_>>(), ["0102", "0121", "012"]);
/// assert_eq!(constant_gap_sequences(6, 1)?.count(), 160);
/// assert_eq!(constant_gap_sequences(6, 6)?.count(), 1);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn constant_gap_sequences(
    letters: usize,
    least_gap: usize,
) -> Result<impl Iterator<Item = ConstantGap>> {
    named_from(0, letters, least_gap)
}

/// The same, with letters numbered from `first_name`.
pub(crate) fn named_from(
    first_name: usize,
    letters: usize,
    least_gap: usize,
) -> Result<impl Iterator<Item = ConstantGap>> {
    check_letters(letters, 1, MOST_LETTERS)?;
    let mut pending =
        vec![Unfinished { position: 0, fixed: Vec::new(), seen_once: Vec::new(), unused: letters }];
    let covers = std::iter::from_fn(move || {
        while let Some(unfinished) = pending.pop() {
            if !unfinished.is_full() {
                unfinished.continue_into(&mut pending, least_gap);
            } else if unfinished.unused == 0 {
                return Some(unfinished.fixed);
            }
        }
        None
    });
    Ok(covers.map(move |cover| spelled(&cover, first_name).expect("a cover has constant gaps")))
}

pub(crate) fn check_letters(letters: usize, least: usize, greatest: usize) -> Result<()> {
    check_range("the number of letters", &letters, least, greatest)
}

/// A sequence that is written up to `position`.
#[derive(Clone)]
struct Unfinished {
    position: usize,
    /// The letters that have occurred twice. Their classes are disjoint.
    fixed: Progressions,
    /// The places of the letters that have occurred once. They lie in no fixed class.
    seen_once: Vec<usize>,
    unused: usize,
}

impl Unfinished {
    /// Whether the fixed letters take every place, that is, their frequencies sum to 1.
    fn is_full(&self) -> bool {
        self.seen_once.is_empty() && {
            let add = |(taken, all): (Integer, Integer), &(gap, _): &(usize, usize)| {
                (taken * gap + &all, all * gap)
            };
            let (taken, all) = self.fixed.iter().fold((Integer::ZERO, Integer::ONE), add);
            taken == all
        }
    }

    /// Fills the first free place in every possible way.
    fn continue_into(mut self, pending: &mut Vec<Self>, least_gap: usize) {
        while self.fixed.iter().any(|&(gap, start)| self.position % gap == start) {
            self.position += 1;
        }
        let place = self.position;
        self.position += 1;
        if self.unused > 0 {
            let mut next = self.clone();
            next.unused -= 1;
            next.seen_once.push(place);
            pending.push(next);
        }
        for (index, &start) in self.seen_once.iter().enumerate() {
            let gap = place - start;
            // A class that started later than its gap would run into whatever stands before it.
            let fits = gap >= least_gap.max(start + 1)
                && self.fixed.iter().all(|&(other_gap, other)| {
                    !start.abs_diff(other).is_multiple_of(gcd(gap, other_gap))
                })
                && self.seen_once.iter().all(|&other| other == start || other % gap != start);
            if fits {
                let mut next = self.clone();
                next.seen_once.remove(index);
                next.fixed.push((gap, start));
                pending.push(next);
            }
        }
    }
}
