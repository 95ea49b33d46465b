//! The language of a constant gap sequence. One period holds the start of every factor.

use super::{ReturnWords, Source, afford};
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
}

impl Source for ConstantGap {
    fn known_letters(&self) -> Vec<&Letter> {
        self.word().iter().collect()
    }

    fn contains(&self, word: &Word) -> bool {
        word.iter().all(self.reader())
    }

    fn list(&self, length: usize) -> Result<Vec<Word>> {
        let shifts = self.first_shifts(length);
        afford(&shifts.len().into(), length)?;
        let prefix = self.prefix(self.period() + length)?;
        Ok(shifts.into_iter().map(|shift| prefix.window(shift, length)).collect())
    }

    fn count(&self, length: usize) -> Result<Integer> {
        Ok(self.first_shifts(length).len().into())
    }

    fn branches(&self, length: usize) -> Result<Vec<Word>> {
        if self.threshold() <= length { Ok(Vec::new()) } else { self.list(length + 1) }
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

    /// The gap divides the period, so the returns repeat after one period.
    fn returns(&self, factor: &Word, wanted: Option<usize>) -> Result<ReturnWords> {
        let (shifts, prefix) = (self.shifts(factor)?, self.prefix(2 * self.period())?);
        let gap = self.period() / shifts.len();
        let mut returns = ReturnWords::default();
        let lap: Vec<_> =
            shifts.iter().map(|&shift| returns.place(prefix.window(shift, gap))).collect();
        returns.order = lap.into_iter().cycle().take(wanted.unwrap_or(0)).collect();
        Ok(returns)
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
