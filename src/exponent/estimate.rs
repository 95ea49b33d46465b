//! What the paper's algorithm costs, and the refusal of what costs too much.
//!
//! The stages in [`paper`] run to their end, however far off that is. So each public function first
//! adds up here what its stages will cost, and starts them only if the sum is within
//! [`Limit::Working`]. The sum stops at the limit, so a refusal is quick. The unit is about one
//! operation on machine integers, and a byte that is kept counts as one too.

use std::cell::Cell;

use super::answer::Repetition;
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::number::{Integer, Quadratic};
use crate::paper::{self, Bispecial, Cycle};
use crate::sequence::{BalancedSequence, Counts, Level};

/// Building and keeping one entry of the working: a short factor, a class or an early member.
const ENTRY: usize = 1500;
/// Reading one letter of a short factor, or keeping one of a bispecial factor.
const LETTER: usize = 10;
/// Keeping one pair of a set S.
const PAIR: usize = 20;
/// Copying one partial quotient into a derived slope.
const QUOTIENT: usize = 20;
/// Passing from one state to the next.
const STATE: usize = 15;
/// Making or testing one level, apart from the arithmetic on its convergents.
const LEVEL: usize = 100;
/// Up to this product of the periods, a set S is small enough to count as part of its entry.
const SHORT_STRIP: usize = 100;

/// Putting a fraction of this many bits in lowest terms, by Euclid's algorithm.
fn reduction(bits: usize) -> usize {
    bits.saturating_mul(10 + bits / 128)
}

/// The cost so far of one call.
pub(super) struct Estimate<'a> {
    sequence: &'a BalancedSequence,
    steps: Cell<usize>,
}

impl<'a> Estimate<'a> {
    pub(super) fn new(sequence: &'a BalancedSequence) -> Self {
        Self { sequence, steps: Cell::new(0) }
    }

    fn add(&self, steps: usize) -> Result<()> {
        self.steps.set(self.steps.get().saturating_add(steps));
        Limit::Working.check(self.steps.get())
    }

    /// H, which can be found only by running through the states. It has a limit to itself.
    pub(super) fn class_period(&self) -> Result<usize> {
        let states = paper::states(self.sequence, paper::long_preperiod(self.sequence));
        let affordable = states.take(1 + Limit::Working.maximum() / STATE);
        paper::class_period(affordable).ok_or(Error::TooLarge(Limit::Working))
    }

    /// The cycle. Each of its M limits takes about four reductions.
    pub(super) fn cycle(&self) -> Result<Cycle> {
        let period = self.sequence.sturmian().working_slope().period();
        let bits = period.iter().map(Integer::bits).sum();
        self.add(reduction(bits).saturating_mul(4 * period.len()))?;
        self.class_period()?;
        paper::cycle(self.sequence)
    }

    /// The early levels among `first`, `first` + `stride`, … Only the test tells how many they are.
    pub(super) fn early_levels(
        &self,
        cycle: &Cycle,
        first: usize,
        stride: usize,
    ) -> Result<Vec<Level>> {
        let to_make = |level: &Level| LEVEL + level.previous.b.bits() / 4;
        let to_test = |level: &Level| {
            let (length, limit) = (level.current.total(), paper::limit_at(cycle, level.index));
            LEVEL + 8 * length.cost(&length) + 3 * reduction(limit.bits())
        };
        let made = self.sequence.sturmian().levels().take_while(|l| self.add(to_make(l)).is_ok());
        let tested = made.skip(first).step_by(stride).take_while(|l| self.add(to_test(l)).is_ok());
        let early = paper::early_levels(cycle, tested);
        self.add(0).map(|()| early)
    }

    /// One exponent of a factor with the return words of `b`.
    pub(super) fn exponent(&self, b: &Bispecial) -> Result<()> {
        let longer = b.frequent_return.total().max(b.rare_return.total());
        self.add(ENTRY + reduction(longer.bits()))
    }

    /// The fractions T_N of the levels below this one.
    pub(super) fn uncoloured_exponents(&self, levels: usize) -> Result<()> {
        let mut levels = self.sequence.sturmian().levels().take(levels);
        levels.try_for_each(|level| self.add(reduction(level.current.total().bits())))
    }

    /// One scan of the strip, whose result is kept so many times.
    pub(super) fn returns(&self, counts: &Counts, b: &Bispecial, copies: usize) -> Result<()> {
        let (slope, gaps) = (self.sequence.sturmian().slope(), paper::gaps(self.sequence, counts));
        let [p, p_prime] = self.sequence.colours().map(|colours| colours.period());
        let sums = p.saturating_mul(p_prime);
        self.add(sums.saturating_mul(gaps[0].len() + gaps[1].len()))?;
        self.add(QUOTIENT * (slope.preperiod().len() + slope.period().len()))?;
        self.exponent(b)?;

        // The pairs lie evenly along the strip, so a sixteenth of it shows whether they are so many
        // that keeping them costs more than twice the scan. Only then are they counted.
        let pairs = |up_to| paper::return_pairs(b, &gaps, up_to);
        if sums > SHORT_STRIP && pairs(sums / 16).nth(sums / (4 * PAIR * copies)).is_some() {
            pairs(sums).try_for_each(|_| self.add(PAIR * copies))?;
        }
        Ok(())
    }

    /// The first member of a class, and its limit, which takes about four reductions.
    pub(super) fn class(&self, b: &Bispecial, limit: &Quadratic) -> Result<()> {
        self.add(4 * reduction(limit.bits()))?;
        self.returns(&b.counts, b, 1)
    }

    /// All the classes, with their early members.
    pub(super) fn classes(&self, cycle: &Cycle) -> Result<()> {
        let early = self.early_levels(cycle, cycle.preperiod, 1)?;
        early.into_iter().flat_map(paper::bispecials).try_for_each(|b| self.exponent(&b))?;
        let first = self.sequence.sturmian().levels().skip(cycle.preperiod).take(cycle.length);
        let mut members = first.flat_map(paper::bispecials);
        members.try_for_each(|b| self.class(&b, paper::limit_at(cycle, b.level)))
    }

    /// The short list, whose bispecial factors are spelled out up to a length.
    pub(super) fn short_list(&self, h: usize) -> Result<()> {
        for length in 1.. {
            self.add(2 * LETTER * length)?;
            let groups = paper::short_groups(self.sequence, length);
            if groups.is_empty() {
                break;
            }
            for group in groups {
                self.add((ENTRY + LETTER * length).saturating_mul(group.words.len()))?;
                self.returns(&group.counts, &group.extension, group.words.len())?;
            }
        }
        paper::low_bispecials(self.sequence, h).try_for_each(|b| {
            let spelled =
                b.length().to_usize().filter(|&length| length <= Repetition::LONGEST_WORD);
            self.add(LETTER * spelled.unwrap_or(0))?;
            self.returns(&b.counts, &b, 1)
        })
    }
}
