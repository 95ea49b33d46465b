//! The returns to a factor of a colouring.
//!
//! Let the factor's colours have the gaps n and n′. It occurs where its projection does and the
//! shifts are right modulo n and n′.

use std::collections::{HashMap, HashSet, hash_map::Entry};

use super::occurrences::Occurrences;
use super::{LETTER_STEPS, ReturnWords, WORD_LETTERS};
use crate::budget::Budget;
use crate::error::Result;
use crate::limits::Limit;
use crate::sequence::BalancedSequence;
use crate::sequence::zigzag::indices;
use crate::word::Word;

/// What it costs to pass from one occurrence to the next.
const VISIT_STEPS: usize = 10;
/// What it costs to look one return up among those already met.
const RETURN_STEPS: usize = 200;
/// What it costs to find where a word first occurs.
const PLACE_STEPS: usize = 500;

/// The projection of a return, as a list of the two return words to the factor's projection.
type Path = Vec<u8>;

pub(super) struct Returns<'a> {
    sequence: &'a BalancedSequence,
    projection: Vec<usize>,
    occurrences: Occurrences,
    gaps: [usize; 2],
    shifts: [usize; 2],
}

impl<'a> Returns<'a> {
    /// The factor is given as its projection, and its colours for `a` and for `b`.
    pub(super) fn new(
        sequence: &'a BalancedSequence,
        (projection, colours): (Word, [Word; 2]),
    ) -> Result<Self> {
        let rotas = sequence.colours();
        let shifts = [rotas[0].shifts(&colours[0])?, rotas[1].shifts(&colours[1])?];
        Ok(Self {
            sequence,
            occurrences: Occurrences::new(sequence.sturmian(), &projection)?,
            projection: indices(&projection),
            gaps: [0, 1].map(|i| rotas[i].period() / shifts[i].len()),
            shifts: shifts.map(|shifts| shifts[0]),
        })
    }

    /// The first so many returns.
    pub(super) fn first(&self, wanted: usize) -> Result<ReturnWords> {
        let mut next = self.reader(self.sequence.colours().map(|rota| rota.period()));
        let (mut returns, mut places, mut budget) =
            (ReturnWords::default(), HashMap::new(), Budget::new());
        for _ in 0..wanted {
            let place = match places.entry(next(&mut budget)?) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(new) => {
                    let (shifts, path) = new.key();
                    let letters = self.spell(path, &mut budget)?.into_iter();
                    let word = self.sequence.paint(letters, *shifts).collect();
                    *new.insert(returns.place(word))
                }
            };
            returns.order.push(place);
        }
        Ok(returns)
    }

    /// All the return words, in order of first occurrence.
    ///
    /// A long factor occurs at the same places if simple rotas of n and n′ letters are the colours,
    /// so by Proposition 5 the returns have nn′ + 1 projections. By Corollary 1 each of those has
    /// every shade that starts with the factor.
    pub(super) fn every_word(&self) -> Result<Vec<Word>> {
        let (mut next, mut paths, mut budget) =
            (self.reader(self.gaps), HashSet::new(), Budget::new());
        while paths.len() <= self.gaps[0].saturating_mul(self.gaps[1]) {
            paths.insert(next(&mut budget)?.1);
        }
        let (mut found, mut size) = (Vec::new(), 0_usize);
        for path in paths {
            let letters = self.spell(&path, &mut budget)?;
            let complete = [&*letters, &self.projection].concat();
            let [first, second] = self.shades(&complete, &mut budget)?;
            let shades = first.len().saturating_mul(second.len());
            size = size.saturating_add(shades.saturating_mul(letters.len()));
            // Spelling has paid for the letters of one shade.
            let steps =
                shades.saturating_mul(PLACE_STEPS + complete.len() + letters.len() * LETTER_STEPS);
            budget.spend(steps - letters.len() * LETTER_STEPS)?;
            Limit::WordLength.check(size)?;
            for &(a, gap_a) in &first {
                for &(b, gap_b) in &second {
                    let place =
                        self.sequence.sturmian().first_place(&complete, [gap_a, gap_b], [a, b]);
                    found.push((
                        place,
                        self.sequence.paint(letters.iter().copied(), [a, b]).collect(),
                    ));
                }
            }
        }
        found.sort_unstable();
        Ok(found.into_iter().map(|(_, word)| word).collect())
    }

    /// For each rota, the shift and the gap of each way to colour these letters that starts as the
    /// factor does.
    fn shades(&self, letters: &[usize], budget: &mut Budget) -> Result<[Vec<(usize, usize)>; 2]> {
        let rotas = self.sequence.colours();
        budget.spend(rotas[0].period() + rotas[1].period())?;
        Ok([0, 1].map(|i| {
            let mut shifts =
                rotas[i].first_shifts(letters.iter().filter(|&&letter| letter == i).count());
            shifts.retain(|(shift, _)| shift % self.gaps[i] == self.shifts[i]);
            shifts
        }))
    }

    /// Gives one return after another, each with the shifts at its start modulo two numbers.
    fn reader(&self, moduli: [usize; 2]) -> impl FnMut(&mut Budget) -> Result<([usize; 2], Path)> {
        let (mut visits, mut start, mut path) =
            (self.occurrences.visits(moduli), None, Path::new());
        move |budget| loop {
            budget.spend(VISIT_STEPS)?;
            let (here, which) = visits.next().expect("a factor recurs");
            let occurs = (0..2).all(|i| here[i] % self.gaps[i] == self.shifts[i]);
            let ended = occurs.then(|| (start.replace(here), std::mem::take(&mut path)));
            path.push(which as u8);
            if let Some((Some(start), path)) = ended {
                return budget.spend(RETURN_STEPS).map(|()| (start, path));
            }
        }
    }

    fn spell(&self, path: &Path, budget: &mut Budget) -> Result<Vec<usize>> {
        let pieces = path.iter().map(|&which| &self.occurrences.return_words[usize::from(which)]);
        let size = pieces.clone().map(Vec::len).fold(WORD_LETTERS, usize::saturating_add);
        budget.spend(size.saturating_mul(LETTER_STEPS))?;
        Ok(pieces.flatten().copied().collect())
    }
}
