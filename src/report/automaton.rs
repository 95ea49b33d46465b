//! The automaton that reads a position's Ostrowski digits, lowest first, and gives its letter.
//!
//! The digit of level N stands for so many copies of the convergent N. So it is at most a_{N+1},
//! and reaches that only after a 0 or at level 0. The letter is the rare one exactly when the
//! first digit is a_1. From then on a state needs only the rota of that letter: it holds the
//! level, the letter's count so far modulo the period, and whether the last digit was 0.

use std::iter::successors;

use crate::error::{Error, Result, check_range};
use crate::limits::Limit;
use crate::number::Integer;
use crate::sequence::{BalancedSequence, ConstantGap};
use crate::word::Letter;

/// Walnut numbers the triples of digits with 31 bits.
const GREATEST_DIGIT: usize = 1289;

/// A state's letter, and where each of the digits 0, 1, … leads.
pub(super) type State<'a> = (&'a Letter, Vec<usize>);

/// The level from which the quotients repeat. Level 0 is apart, since Walnut has a_1 + 1 there.
pub(super) fn first_periodic_level(sequence: &BalancedSequence) -> usize {
    sequence.sturmian().working_slope().preperiod().len().max(1)
}

/// The states, of which the first is the start.
pub(super) fn states(sequence: &BalancedSequence) -> Result<Vec<State<'_>>> {
    let (slope, periodic) = (sequence.sturmian().working_slope(), first_periodic_level(sequence));
    let quotients = Vec::from_iter(slope.quotients().skip(1).take(periodic + slope.period().len()));
    for quotient in &quotients {
        let name = "the automaton is too large for Walnut: a digit";
        check_range(name, quotient, 0, Integer::from(GREATEST_DIGIT))?;
    }
    let quotients = Vec::from_iter(quotients.iter().filter_map(Integer::to_usize));

    let [rare, frequent] = sequence.sturmian().oriented(sequence.colours());
    let rare = Part::new(rare, [0, 1], &quotients, periodic, 1);
    let frequent = Part::new(frequent, [1, quotients[0]], &quotients, periodic, 1 + rare.size().0);
    let (states, arrows) =
        (1 + rare.size().0 + frequent.size().0, rare.size().1 + frequent.size().1);
    let arrows = arrows + quotients[0] as u64 + 1;
    if arrows > Limit::Arrows.maximum() as u64 {
        return Err(Error::AutomatonTooLarge { states, arrows });
    }
    let from_start = (0..quotients[0]).map(|digit| frequent.state(0, digit, digit));
    let start =
        (&frequent.rota.word()[0], from_start.chain([rare.state(0, 0, quotients[0])]).collect());
    Ok([start].into_iter().chain(rare.states()).chain(frequent.states()).collect())
}

/// The states for one of the two Sturmian letters.
struct Part<'a> {
    rota: &'a ConstantGap,
    /// From level 1 until they repeat: the quotient, and the letter's count in the convergent.
    levels: Vec<(usize, usize)>,
    /// The place in that list which follows the last.
    again: usize,
    first_state: u64,
}

impl<'a> Part<'a> {
    /// The letter has these `counts` in the convergents 0 and 1. Levels past the limit are left out.
    fn new(
        rota: &'a ConstantGap,
        counts: [usize; 2],
        quotients: &[usize],
        periodic: usize,
        first_state: u64,
    ) -> Self {
        let next = |&(place, [previous, current]): &(usize, [usize; 2])| {
            let counts = [current, (quotients[place] * current + previous) % rota.period()];
            Some((if place + 1 == quotients.len() { periodic } else { place + 1 }, counts))
        };
        let all = successors(Some((1, counts.map(|count| count % rota.period()))), next);
        let lap_start = all.clone().nth(periodic - 1);
        let lap = all.clone().skip(periodic).take(Limit::Arrows.maximum());
        let length = periodic + lap.take_while(|&level| Some(level) != lap_start).count();
        let levels =
            all.take(length).map(|(place, [_, count])| (quotients[place], count)).collect();
        Self { rota, levels, again: periodic - 1, first_state }
    }

    /// The numbers of states and of arrows.
    fn size(&self) -> (u64, u64) {
        let arrows: u64 = self.levels.iter().map(|&(quotient, _)| 2 * quotient as u64 + 1).sum();
        let period = self.rota.period() as u64;
        (2 * period * self.levels.len() as u64, period * arrows)
    }

    /// The number of the state at a place among the levels, with a count, just after a digit.
    fn state(&self, place: usize, count: usize, digit: usize) -> usize {
        let (place, period) =
            (if place == self.levels.len() { self.again } else { place }, self.rota.period());
        self.first_state as usize + 2 * (place * period + count % period) + usize::from(digit > 0)
    }

    /// The states, in order of their numbers.
    fn states(&self) -> Vec<State<'a>> {
        let mut states = Vec::new();
        for (place, &(quotient, weight)) in self.levels.iter().enumerate() {
            for (count, letter) in self.rota.word().iter().enumerate() {
                let target = |digit| self.state(place + 1, count + digit * weight, digit);
                for greatest in [quotient, quotient - 1] {
                    states.push((letter, (0..=greatest).map(target).collect()));
                }
            }
        }
        states
    }
}
