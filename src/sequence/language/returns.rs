//! The returns to a factor of a colouring.
//!
//! Let the factor's colours have the gaps n and n′. It occurs where its projection does and the
//! shifts are right modulo n and n′.

use std::collections::{HashMap, hash_map::Entry};

use super::occurrences::Occurrences;
use super::place;
use crate::budget::Budget;
use crate::error::Result;
use crate::limits::Limit;
use crate::sequence::BalancedSequence;
use crate::word::Word;

/// What it costs to colour a letter and to keep it.
const PAINT_STEPS: usize = 14;
/// What it costs to find where a word first occurs.
const PLACE_STEPS: usize = 500;

impl BalancedSequence {
    /// The occurrences of a factor's projection at its gaps, and the shifts that its colours need.
    fn occurrences(&self, factor: &Word) -> Result<(Occurrences<'_>, [usize; 2])> {
        let ((projection, colours), rotas) = (self.parts(factor), self.colours());
        let shifts = [rotas[0].shifts(&colours[0])?, rotas[1].shifts(&colours[1])?];
        let gaps = [0, 1].map(|i| rotas[i].period() / shifts[i].len());
        let occurrences = Occurrences::new(self.sturmian(), &projection, gaps);
        Ok((occurrences, shifts.map(|shifts| shifts[0])))
    }

    /// For each of the first returns to a factor, the place of its word among the return words.
    pub(super) fn first_returns(&self, factor: &Word, length: usize) -> Result<Vec<usize>> {
        let (occurrences, shifts) = self.occurrences(factor)?;
        let periods = self.colours().map(|rota| rota.period());
        let mut visit = occurrences.visits(occurrences.first(shifts)?, periods);
        let (mut words, mut known, mut budget) = (HashMap::new(), HashMap::new(), Budget::new());
        let next = |_| {
            let (here, next) = visit(&mut budget)?;
            let unknown = match known.entry((here, next.heights.start)) {
                Entry::Occupied(known) => return Ok(*known.get()),
                Entry::Vacant(unknown) => unknown,
            };
            budget.spend(PLACE_STEPS + next.letters.len() * PAINT_STEPS)?;
            let word = self.paint(next.letters.iter().copied(), here).collect();
            Ok(*unknown.insert(place(&mut words, word)))
        };
        (0..length).map(next).collect()
    }

    /// All the return words to a factor, in order of first occurrence. By Corollary 1, each
    /// projection has every shade that starts as the factor does.
    pub(super) fn all_returns(&self, factor: &Word) -> Result<Vec<Word>> {
        let ((occurrences, shifts), rotas) = (self.occurrences(factor)?, self.colours());
        let (mut found, mut size, mut budget) = (Vec::new(), 0, Budget::new());
        let mut heights = occurrences.starts.clone();
        while !heights.is_empty() {
            let next = occurrences.return_from(heights.start, &mut budget)?;
            heights.start = next.heights.end;
            let complete = [&*next.letters, &occurrences.factor].concat();
            budget.spend(rotas[0].period() + rotas[1].period())?;
            let [first, second] = [0, 1].map(|i| {
                let mut own = rotas[i].first_shifts(complete.iter().filter(|&&is| is == i).count());
                own.retain(|(shift, _)| shift % occurrences.gaps[i] == shifts[i]);
                own
            });
            for &(a, gap_a) in &first {
                for &(b, gap_b) in &second {
                    size += next.letters.len();
                    Limit::WordLength.check(size)?;
                    budget
                        .spend(PLACE_STEPS + complete.len() + next.letters.len() * PAINT_STEPS)?;
                    let start = self.sturmian().first_place(&complete, [gap_a, gap_b], [a, b]);
                    found.push((start, self.paint(next.letters.iter().copied(), [a, b]).collect()));
                }
            }
        }
        found.sort_unstable();
        Ok(found.into_iter().map(|(_, word)| word).collect())
    }
}
