//! What E has beyond E*: the repetitions of the first levels, with their true lengths.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::iter::{once, zip};

use super::scan::scan;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::exponent::walk::longest_fit;
use crate::limits::Limit;
use crate::number::{Fraction, Integer, advance};
use crate::research::window::{Coordinates, Ends, Family, Pane, Phase, floors};
use crate::sequence::{ConstantGap, GapRun, is_bispecial_length};

/// The prefixes of the slopes of a family, for two rotas.
pub(super) struct Early<'a> {
    pub(super) family: &'a Family<'a>,
    /// Those of the rare and of the frequent letter.
    pub(super) colourings: [&'a ConstantGap; 2],
    /// A long prefix of the slope, if the family has only one.
    pub(super) only: Option<Vec<u64>>,
    pub(super) budget: Budget<'a>,
}

/// The gaps of the rare and of the frequent letter. `None` stands for the whole period.
type ShortGaps = [Option<GapRun>; 2];

/// The steps of a [`Budget`] for one quotient of a prefix, in each lattice.
const PER_QUOTIENT: usize = 16;
/// The lower bound for a list looks so many quotients past the beginning.
const DEEPEST: usize = 48;

impl<'a> Early<'a> {
    /// Raises `best` to the greatest overhang over period among the first levels, for any slope.
    /// Those are the levels of the beginning, those that follow a `widened` past, and all at which a
    /// short overhang could still do better.
    pub(super) fn greatest(
        &mut self,
        widened: &[(usize, Vec<u64>)],
        mut best: Fraction,
    ) -> Result<Fraction> {
        let (family, beginning) = (self.family, self.family.beginning);
        for level in 0..beginning.len() {
            best = self.at_level(beginning.to_vec(), level, best)?;
        }
        for (phase, past) in widened {
            let prefix = [beginning, past].concat();
            let reached =
                past.iter().fold(0, |phase, &quotient| family.phases.after(phase, quotient));
            self.budget.spend(PER_QUOTIENT * prefix.len())?;
            if reached == *phase && self.only.as_ref().is_none_or(|only| only.starts_with(&prefix))
            {
                best = self.at_level(prefix, beginning.len() + past.len(), best)?;
            }
        }
        let mut pending = vec![beginning.to_vec()];
        while let Some(prefix) = pending.pop() {
            // No period of this level or a later one is shorter than Q_{N−1}.
            let [shortest, _] = lengths(&prefix);
            let reaches = self.lattices(&prefix).into_iter().filter_map(|(_, reach)| reach);
            if reaches.map(|[_, most]| Fraction(most, shortest.clone())).any(|ratio| ratio > best) {
                best = self.at_level(prefix.clone(), prefix.len(), best)?;
                pending.extend(self.longer(&prefix)?);
            }
        }
        Ok(best)
    }

    /// Raises `floor` to an overhang over period that every slope reaches, as far as the budget goes.
    /// It always lengthens the prefix that has shown the least.
    pub(super) fn least(&mut self, floor: Fraction) -> Result<Fraction> {
        // With each prefix goes its first level that may yet show more.
        let mut prefixes = BinaryHeap::from([(Reverse(floor), self.family.beginning.to_vec(), 0)]);
        loop {
            let (Reverse(lower), prefix, earliest) =
                prefixes.pop().expect("each prefix leaves a longer one");
            if prefix.len() == self.family.beginning.len() + DEEPEST {
                return Ok(lower);
            }
            for longer in self.longer(&prefix)? {
                let (mut shown, mut first) = (lower.clone(), earliest);
                for level in earliest..longer.len() {
                    let [least, most] = match self.offers(&longer, level, &shown) {
                        Err(Error::OutOfSteps { .. }) => return Ok(lower),
                        bounds => bounds?,
                    };
                    shown = shown.max(least);
                    if first == level && most <= shown {
                        first += 1;
                    }
                }
                prefixes.push((Reverse(shown), longer, first));
            }
        }
    }

    /// Raises `best` to the best of one level, over all the slopes that have a prefix.
    fn at_level(&mut self, prefix: Vec<u64>, level: usize, mut best: Fraction) -> Result<Fraction> {
        let mut pending = vec![prefix];
        while let Some(prefix) = pending.pop() {
            if prefix.len() > level {
                let [lower, upper] = self.offers(&prefix, level, &best)?;
                best = best.max(lower);
                if upper <= best {
                    continue;
                }
            }
            pending.extend(self.longer(&prefix)?);
        }
        Ok(best)
    }

    fn longer(&self, prefix: &[u64]) -> Result<Vec<Vec<u64>>> {
        let next = match &self.only {
            Some(only) => vec![*only.get(prefix.len()).ok_or(Error::TooLarge(Limit::Work))?],
            None => self.family.quotients().collect(),
        };
        Ok(next.into_iter().map(|quotient| [prefix, &[quotient]].concat()).collect())
    }

    /// Bounds on the best repetition of one level, in any lattice.
    fn offers(&mut self, prefix: &[u64], level: usize, floor: &Fraction) -> Result<Ends> {
        let (past, future) = prefix.split_at(level);
        let pane = Pane::new(&[], future, self.family.beyond(self.family.quotient(0)));
        let [previous, current] = lengths(past);
        let cost = PER_QUOTIENT
            * prefix.len()
            * current.cost(&Integer::ONE).max(pane.tail[0].0.cost(&Integer::ONE));
        let [mut lower, mut upper] = [Fraction::ZERO, floor.clone()];
        let occurs = |length: &_| is_bispecial_length(prefix.iter().map(|&a| a.into()), length);
        for (short_gaps, reach) in self.lattices(prefix) {
            self.budget.spend(cost)?;
            let gaps = [0, 1].map(|i| {
                short_gaps[i].map_or(self.colourings[i].period(), |short| short.gap) as u64
            });
            let ratio = |[l, kappa]: &Coordinates, step: &Integer| -> Ends {
                let (bispecial, period) =
                    ((step + 1) * &current + &previous - 2, kappa * &current + l * &previous);
                let overhang = |end: usize| match &reach {
                    Some(ends) => longest_fit(bispecial.clone(), &ends[end], short_gaps, occurs),
                    None => bispecial.clone(),
                };
                [0, 1].map(|end| Fraction(overhang(end), period.clone()))
            };
            let phase = past.iter().copied().fold(Phase::first(gaps), Phase::after);
            let bounds = scan(&pane, phase, &upper, ratio, &mut self.budget)?;
            [lower, upper] = [lower.max(bounds.lower), bounds.upper];
        }
        Ok([lower, upper])
    }

    /// Each pair of gaps, with the least and the greatest reach that the prefix allows.
    fn lattices(&self, prefix: &[u64]) -> Vec<(ShortGaps, Option<[Integer; 2]>)> {
        let [low, high] = Pane::new(&[], prefix, self.family.beyond(self.family.quotient(0))).tail;
        // One over the frequency is 1 + x for the rare letter, and 1 + 1/x for the other.
        let odds = [[low.clone(), high.clone()], [high.reciprocal(), low.reciprocal()]];
        let reach = |(short, odds): (Option<GapRun>, &Ends)| {
            let too_many = short?.longest + 1;
            Some(floors(odds, &too_many.into()).map(|others| others + too_many))
        };
        let lesser = |[a, b]: [Integer; 2], [c, d]: [Integer; 2]| [a.min(c), b.min(d)];
        let [rare, frequent] = self.colourings.map(ConstantGap::short_gaps);
        let choices = |short: &'a [GapRun]| once(None).chain(short.iter().copied().map(Some));
        let pairs = choices(rare).flat_map(|a| choices(frequent).map(move |b| [a, b]));
        pairs.map(|gaps| (gaps, zip(gaps, &odds).filter_map(reach).reduce(lesser))).collect()
    }
}

/// Q_{N−1} and Q_N after these quotients.
fn lengths(quotients: &[u64]) -> [Integer; 2] {
    let [mut previous, mut current] = [Integer::ONE, Integer::ONE];
    for &quotient in quotients {
        advance(&mut previous, &mut current, &quotient.into());
    }
    [previous, current]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{ContinuedFraction, Quadratic};
    use crate::sequence::{BalancedSequence, Sturmian};

    /// Every list of these quotients up to a length, the empty one first.
    fn lists(quotients: &[u64], length: usize) -> Vec<Vec<u64>> {
        let mut all = vec![Vec::new()];
        if length > 0 {
            for rest in lists(quotients, length - 1) {
                all.extend(quotients.iter().map(|&first| [&[first], &rest[..]].concat()));
            }
        }
        all
    }

    /// By the paper's algorithm, among the slopes with a short preperiod and a short period.
    fn least_exponent(
        beginning: &[u64],
        list: &[u64],
        [a, b]: [&ConstantGap; 2],
    ) -> Result<Quadratic> {
        let mut exponents = Vec::new();
        for preperiod in &lists(list, 3) {
            for period in &lists(list, 4)[1..] {
                let slope =
                    ContinuedFraction::new(0, [beginning, preperiod].concat(), period.clone())?;
                let sequence = BalancedSequence::new(Sturmian::new(slope)?, a.clone(), b.clone())?;
                exponents.push(sequence.working()?.critical);
            }
        }
        Ok(exponents.into_iter().min().expect("there is a slope"))
    }

    #[test]
    fn the_least_overhang_is_that_of_the_best_slope() -> Result<()> {
        let cases: [(&str, &str, &[u64], &[u64]); 7] = [
            ("0", "1", &[], &[1, 2]),
            ("0", "12", &[], &[1, 2]),
            ("01", "23", &[3], &[1, 2]),
            ("01", "2324", &[], &[1, 2]),
            ("0102", "34", &[1, 1], &[2, 3]),
            ("01", "234235", &[3, 2], &[1, 3]),
            ("0", "123415321435", &[], &[1, 2]),
        ];
        for (a, b, beginning, list) in cases {
            let colourings = [&ConstantGap::new(a)?, &ConstantGap::new(b)?];
            let (periods, usual) = (colourings.map(|rota| rota.period() as u64), Budget::usual());
            let family = Family::new(periods, beginning, Some(list), 1000, &usual)?.unwrap();
            let excess = |steps| {
                Early { family: &family, colourings, only: None, budget: usual.another(steps) }
                    .least(Fraction::ZERO)
            };
            let bound = |steps| excess(steps).map(|excess| 1 + excess.value());
            let least = least_exponent(beginning, list, colourings)?;
            for steps in [0, 1000, 30_000] {
                assert!(bound(steps)? <= least, "{a} and {b} in {steps} steps");
            }
            let shortfall = (&least - bound(3_000_000)?)?;
            assert!(
                shortfall >= 0 && &shortfall * 1_000_000 < 1,
                "{a} and {b}: {shortfall:.9} below {least}"
            );
        }
        Ok(())
    }
}
