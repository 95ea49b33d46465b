//! Which factors of one length are equal, found by doubling the length.

use std::collections::HashMap;

use super::Word;

const NONE: u32 = u32::MAX;

/// The factors of one length, by their starts. Each lengthening takes time linear in the word.
pub(super) struct Blocks {
    pub(super) length: usize,
    /// Where each first occurs.
    first: Vec<u32>,
    /// Where each occurs next.
    next: Vec<u32>,
    /// Room that each lengthening uses again: `first` for the two ends of the new factors, and for
    /// each left end the latest factors with three right ends.
    ends: Vec<u32>,
    latest: Vec<[u32; 3]>,
}

impl Blocks {
    /// The single letters. No word that fits in memory has 2³² of them.
    pub(super) fn letters(word: &Word) -> Self {
        let (mut first, mut next) = (vec![0; word.len()], vec![NONE; word.len()]);
        for positions in word.positions_by_letter() {
            for &position in &positions {
                first[position] = positions[0] as u32;
            }
            for pair in positions.windows(2) {
                next[pair[0]] = pair[1] as u32;
            }
        }
        Self { length: 1, first, next, ends: Vec::new(), latest: Vec::new() }
    }

    /// Goes on to factors that are longer by at most their own length. Two are equal if their two
    /// ends are. Most left ends go with few right ends, so the pass stays close together in memory.
    pub(super) fn lengthen(&mut self, by: usize) {
        std::mem::swap(&mut self.first, &mut self.ends);
        let Self { length, first, next, ends, latest } = self;
        let mut overflow = HashMap::new();
        first.clear();
        latest.clear();
        next.clear();
        for (start, (&left, &right)) in ends.iter().zip(ends.iter().skip(by)).enumerate() {
            latest.push([NONE; 3]);
            next.push(NONE);
            let is_own = |slot: &&mut u32| **slot == NONE || ends[**slot as usize + by] == right;
            let slot = latest[left as usize].iter_mut().find(is_own);
            let slot = slot.unwrap_or_else(|| overflow.entry((left, right)).or_insert(NONE));
            let earlier = std::mem::replace(slot, start as u32) as usize;
            first.push(first.get(earlier).copied().unwrap_or(start as u32));
            if let Some(link) = next.get_mut(earlier) {
                *link = start as u32;
            }
        }
        *length += by;
    }

    /// The start of the first occurrence of each.
    pub(super) fn distinct(&self) -> impl Iterator<Item = usize> {
        (0..self.first.len()).filter(|&start| self.first[start] as usize == start)
    }

    /// For each start, the distance to the next occurrence.
    pub(super) fn distances(&self) -> impl Iterator<Item = Option<usize>> {
        (0..).zip(&self.next).map(|(start, &next)| (next != NONE).then(|| next as usize - start))
    }
}
