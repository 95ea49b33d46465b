//! The language of a constant gap sequence. One period holds the start of every factor.

use std::collections::{HashMap, HashSet};

use super::{Sides, Source, afford, place};
use crate::error::{Error, Result};
use crate::number::Integer;
use crate::sequence::ConstantGap;
use crate::word::{Letter, Word};

impl ConstantGap {
    /// Takes letters one at a time, and tells whether they still spell a factor.
    ///
    /// It keeps the shifts that fit. While n > 1 of them do, under Per/n letters have been read.
    pub(super) fn reader(&self) -> impl FnMut(&Letter) -> bool {
        let (period, mut shifts) = (&**self.word(), Vec::from_iter(0..self.period()));
        move |letter| {
            shifts.retain_mut(|shift| {
                let fits = period[*shift] == *letter;
                *shift = (*shift + 1) % period.len();
                fits
            });
            !shifts.is_empty()
        }
    }

    /// Where the factors of a length first occur that are special on these sides. A neighbour
    /// varies exactly if it is another letter one gap later.
    pub(super) fn special_shifts(&self, length: usize, [left, right]: Sides) -> Vec<usize> {
        let (word, period) = (self.word(), self.period());
        let varies =
            |place: usize, gap: usize| word[place % period] != word[(place + gap) % period];
        let is_special = |&(shift, gap): &(usize, usize)| {
            (!left || varies(shift + period - 1, gap))
                && (!right || varies(shift + length % period, gap))
        };
        self.first_shifts(length).into_iter().filter(is_special).map(|(shift, _)| shift).collect()
    }

    /// The returns to a factor within one period, after which they repeat.
    fn lap(&self, factor: &Word) -> Result<impl Iterator<Item = Word>> {
        let (shifts, prefix) = (self.shifts(factor)?, self.prefix(2 * self.period())?);
        let gap = self.period() / shifts.len();
        Ok(shifts.into_iter().map(move |shift| prefix.window(shift, gap)))
    }
}

impl Source for ConstantGap {
    fn known_letters(&self) -> Vec<&Letter> {
        self.word().iter().collect()
    }

    fn contains(&self, word: &Word) -> bool {
        word.iter().all(self.reader())
    }

    fn list(&self, length: usize, special: Sides) -> Result<Vec<Word>> {
        let shifts = self.special_shifts(length, special);
        if shifts.is_empty() {
            return Ok(Vec::new());
        }
        afford(&shifts.len().into(), length)?;
        let prefix = self.prefix(self.period() + length)?;
        Ok(shifts.into_iter().map(|shift| prefix.window(shift, length)).collect())
    }

    fn count(&self, length: usize) -> Result<Integer> {
        Ok(self.first_shifts(length).len().into())
    }

    fn extensions(&self, factor: &Word) -> Result<Vec<(Letter, Letter)>> {
        let letter = |position: usize| self.word()[position % self.period()].clone();
        let sides = |shift| (letter(shift + self.period() - 1), letter(shift + factor.len()));
        Ok(self.shifts(factor)?.into_iter().map(sides).collect())
    }

    /// Beyond β a graph is one edge, and that of a longest bispecial factor is several, apart.
    fn threshold(&self) -> Integer {
        (self.beta() + 1).into()
    }

    fn returns(&self, factor: &Word) -> Result<Vec<Word>> {
        let mut met = HashSet::new();
        Ok(self.lap(factor)?.filter(|word| met.insert(word.clone())).collect())
    }

    fn derived(&self, factor: &Word, length: usize) -> Result<Vec<usize>> {
        let mut places = HashMap::new();
        let lap = Vec::from_iter(self.lap(factor)?.map(|word| place(&mut places, word)));
        Ok(lap.into_iter().cycle().take(length).collect())
    }

    /// Unless the factor is whole periods, its powers part from the sequence within one period more.
    fn longest_power(&self, factor: &Word) -> Result<usize> {
        if factor.len().is_multiple_of(self.period()) {
            return Err(Error::InfiniteIndex { word: factor.to_string() });
        }
        let mut accepts = self.reader();
        Ok(factor.iter().cycle().take_while(|letter| accepts(letter)).count())
    }
}
