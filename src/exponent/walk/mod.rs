//! The lattice walk: E and E* without a scan. The book's chapter of that name has the proofs.
//!
//! The counts of letters in the period of a repetition are a point of a lattice, one lattice for
//! each pair of gaps. Only the best approximations to the slope in that lattice matter, and
//! Euclid's algorithm lists them. Each offers one repetition.

mod greatest;
mod path;

use std::cmp::Ordering;

use greatest::GreatestLimit;
use path::Path;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::number::{Entry, Integer, Interruption, Quadratic, Tails};
use crate::paper::{self, Bispecial};
use crate::sequence::{BalancedSequence, ConstantGap, Counts, GapRun, Level, Sturmian};

/// A repetition: a period, and how many letters follow it that repeat its start.
pub(super) struct Offer {
    pub(super) period: Counts,
    pub(super) overhang: Integer,
    /// For `a` and for `b`, the gap of the overhang's colours, if it is below the period.
    pub(super) short_gaps: [Option<GapRun>; 2],
    /// The level and the step of the longest bispecial factor that recurs at the period.
    pub(super) bispecial: (usize, Integer),
}

impl Offer {
    /// Where the two rotas stand at its start.
    pub(super) fn shifts(&self) -> [usize; 2] {
        self.short_gaps.map(|short| short.map_or(0, |short| short.shift))
    }

    /// Whether an overhang with these counts can have its gaps.
    pub(super) fn keeps_gaps(&self, counts: [Integer; 2]) -> bool {
        (0..2).all(|i| self.short_gaps[i].is_none_or(|short| counts[i] <= short.longest))
    }
}

/// E*, and the best of the repetitions that could reach it.
pub(super) fn run(sequence: &BalancedSequence) -> Result<(Quadratic, Offer)> {
    let (rotas, tails) = (sequence.colours(), tails(sequence.sturmian()));
    let mut walk = Walk::new(sequence.sturmian(), &tails);
    let asymptotic = walk.asymptotic(rotas.map(|rota| rota.period().into()), false)?;

    let (choices_a, choices_b) = (walk.choices(rotas[0], 0)?, walk.choices(rotas[1], 1)?);
    for a in &choices_a {
        for b in &choices_b {
            if let Some(reach) = a.iter().chain(b).map(|(_, reach)| reach).min() {
                let short_gaps = [a, b].map(|choice| choice.as_ref().map(|(short, _)| *short));
                walk.short_factors(rotas, short_gaps, reach)?;
            }
        }
    }
    Ok((asymptotic, walk.best))
}

fn tails(sturmian: &Sturmian) -> Tails {
    Tails::new(sturmian.working_slope().preperiod(), sturmian.working_slope().period())
}

/// One move of the walk in the lattice of the two periods. See [`lattice_walk`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WalkStep {
    /// The point of the lattice: the counts of the period of a repetition.
    pub period: Counts,
    /// The level and the step of the longest bispecial factor that can recur at that distance.
    pub bispecial: (usize, Integer),
    /// The point again, as so many of the convergent N − 1 and so many of the convergent N.
    pub coordinates: [Integer; 2],
}

/// The first moves of the walk that [`BalancedSequence::exponents`] takes.
///
/// # Errors
/// Work past [`Limit::Work`].
///
/// ```
/// use balanced_sequences::{BalancedSequence, exponent};
///
/// let sequence = BalancedSequence::parse("[0;(2)]", "01", "234")?;
/// assert_eq!(exponent::lattice_walk(&sequence, 3)?[2].period, (2, 6));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn lattice_walk(sequence: &BalancedSequence, steps: usize) -> Result<Vec<WalkStep>> {
    let tails = tails(sequence.sturmian());
    let mut walk = Walk::new(sequence.sturmian(), &tails);
    let (mut path, mut level) =
        walk.start::<Integer>(sequence.colours().map(|rota| rota.period().into()))?;
    let step = |_| {
        path.step(&mut walk.budget)?;
        let Offer { period, bispecial, .. } = walk.measure(&path, &mut level)?;
        walk.budget.spend(period.b.bits())?;
        Ok(WalkStep { period, bispecial, coordinates: path.state.vector.clone() })
    };
    (0..steps).map(step).collect()
}

impl BalancedSequence {
    /// The length of the shortest return word to any shade of a bispecial factor (Theorem 4).
    ///
    /// It is the first point of a walk at which the factor can recur, so long rotas cost no scan.
    ///
    /// # Errors
    /// [`Error::NotAFactor`] for the factor of another slope, or work past [`Limit::Work`].
    ///
    /// ```
    /// let sequence = balanced_sequences::named::running_example();
    /// assert_eq!(sequence.shortest_return(&sequence.sturmian().bispecial(1, 0)?)?, 8);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn shortest_return(&self, factor: &Bispecial) -> Result<Integer> {
        if factor.sequence != *self.sturmian() {
            let word = format!("b({}, {}) of another slope", factor.level, factor.step);
            return Err(Error::NotAFactor { word, sequence: "the Sturmian sequence" });
        }
        let (tails, [gaps_a, gaps_b]) = (tails(self.sturmian()), paper::gaps(self, &factor.counts));
        let (mut walk, mut returns) = (Walk::new(self.sturmian(), &tails), Vec::new());
        for &a in &gaps_a {
            for &b in &gaps_b {
                let (mut path, mut level) = walk.start::<Integer>([a.into(), b.into()])?;
                path.step(&mut walk.budget)?;
                while (path.level, &path.step) < (factor.level, &factor.step) {
                    path.step(&mut walk.budget)?;
                }
                returns.push(walk.measure(&path, &mut level)?.period.total());
            }
        }
        Ok(returns.into_iter().min().expect("every factor has a gap"))
    }
}

/// E* of a Sturmian sequence under any two rotas with these periods, which alone matter (Theorem 5).
///
/// # Errors
/// A period below 1, a period past [`Limit::Bits`], or work past [`Limit::Work`].
///
/// ```
/// use balanced_sequences::exponent::asymptotic_from_periods;
///
/// assert_eq!(asymptotic_from_periods(&"[0;2,3,(2)]".parse()?, 2, 24)?, "(13 + 2*sqrt(2))/14");
/// assert!(asymptotic_from_periods(&"[0;(1)]".parse()?, 1_u128 << 100, 0).is_err());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn asymptotic_from_periods(
    sturmian: &Sturmian,
    period_a: impl Into<Integer>,
    period_b: impl Into<Integer>,
) -> Result<Quadratic> {
    let periods = [period_a.into(), period_b.into()];
    for period in &periods {
        Limit::Bits.check(period.bits())?;
        if *period < 1 {
            return Err(Error::PeriodNotPositive { value: period.to_string() });
        }
    }
    Walk::new(sturmian, &tails(sturmian)).asymptotic(periods, true)
}

/// The length of the longest factor of a bispecial factor that fits under the caps of these gaps.
///
/// The prefix of length `reach` − 1 always fits. A factor one letter longer fits only if it has other
/// counts than the prefix, and the bispecial factor has one unless `reach` is its period.
pub(crate) fn longest_fit(
    bispecial: Integer,
    reach: &Integer,
    short_gaps: [Option<GapRun>; 2],
    is_bispecial: impl Fn(&Integer) -> bool,
) -> Integer {
    if bispecial < *reach {
        bispecial
    } else if is_bispecial(&(bispecial - reach)) {
        most_letters(&(reach - 1), short_gaps)
    } else {
        most_letters(reach, short_gaps)
    }
}

fn most_letters(reach: &Integer, short_gaps: [Option<GapRun>; 2]) -> Integer {
    match short_gaps {
        [Some(a), Some(b)] => reach.clone().min((a.longest + b.longest).into()),
        _ => reach.clone(),
    }
}

/// The steps of a product from which an estimate is worth trying first.
const LONG_PRODUCT: usize = 500;

/// Those of `a` and of `b`, which span a lattice.
type Gaps = [Integer; 2];
/// A short gap, and the length of the shortest Sturmian prefix that has too many letters for it.
type Reach = (GapRun, Integer);
type Start<'a, T> = (Path<'a, T>, Level);
/// E*, or why a walk on these integers did not reach it.
type Asymptotic<T> = Result<Quadratic, <T as Entry>::Failure>;

struct Walk<'a> {
    sturmian: &'a Sturmian,
    tails: &'a Tails,
    budget: Budget<'static>,
    best: Offer,
}

impl<'a> Walk<'a> {
    fn new(sturmian: &'a Sturmian, tails: &'a Tails) -> Self {
        let (period, overhang, bispecial) = (Counts::new(0, 1), Integer::ZERO, (0, Integer::ZERO));
        let best = Offer { period, overhang, short_gaps: [None; 2], bispecial };
        Self { sturmian, tails, budget: Budget::new(), best }
    }

    /// Walks on machine integers, and starts again on integers of any size if those are too small.
    fn on_fitting_integers<T>(
        &mut self,
        small: impl FnOnce(&mut Self) -> Result<T, Interruption>,
        large: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let spent = self.budget.effort().prefixes;
        match small(self) {
            Ok(answer) => Ok(answer),
            Err(Interruption::Failed(error)) => Err(error),
            Err(Interruption::Overflow) => {
                self.budget.rewind(spent);
                large(self)
            }
        }
    }

    fn asymptotic(&mut self, periods: Gaps, settled: bool) -> Result<Quadratic> {
        self.on_fitting_integers(
            |walk| {
                let start = walk.start::<i64>(periods.clone())?;
                walk.long_factors(start, settled)
            },
            |walk| {
                let periods = periods.clone();
                let start = if settled { walk.late_start(periods) } else { walk.start(periods) };
                walk.long_factors(start?, settled)
            },
        )
    }

    /// Walks the lattice of the two periods until its moves repeat, and returns E*. It measures the
    /// offers until a level is `settled`.
    fn long_factors<T: Entry>(&mut self, start: Start<T>, mut settled: bool) -> Asymptotic<T> {
        let (mut path, mut level) = start;
        let mut limits = GreatestLimit::new(self.sturmian.working_slope().period());
        let (mut loop_start, mut laps) = (None, 0);
        // After two laps, an offer can only be worse than an earlier one, or than E*.
        while laps < if settled { 1 } else { 2 } {
            path.step(&mut self.budget)?;
            if !settled {
                self.measure(&path, &mut level).and_then(|offer| self.offer(offer))?;
            }
            let Some(place) = path.place_in_period() else { continue };
            settled = settled || limits.has_settled(place, &level, &mut self.budget)?;
            if laps == 0 {
                limits.offer(place, &path, &mut self.budget)?;
            }
            if loop_start.as_ref() == Some(&path.state) {
                laps += 1;
            } else if loop_start.is_none() && limits.is_on_loop(place, &path, &mut self.budget)? {
                loop_start = Some(path.state.clone());
            }
        }
        Ok(limits.value())
    }

    /// Walks the lattice of a pair of gaps whose overhang has at most `reach` letters.
    fn short_factors(
        &mut self,
        rotas: [&ConstantGap; 2],
        short_gaps: [Option<GapRun>; 2],
        reach: &Integer,
    ) -> Result<()> {
        let gaps = [0, 1].map(|i| short_gaps[i].map_or(rotas[i].period(), |short| short.gap));
        self.on_fitting_integers(
            |walk| walk.capped_offers::<i64>(gaps, short_gaps, reach),
            |walk| walk.capped_offers::<Integer>(gaps, short_gaps, reach),
        )
    }

    /// Makes the offers of that lattice, until the longest overhang could not match the best.
    fn capped_offers<T: Entry>(
        &mut self,
        gaps: [usize; 2],
        short_gaps: [Option<GapRun>; 2],
        reach: &Integer,
    ) -> Result<(), T::Failure> {
        let longest = most_letters(reach, short_gaps);
        let (mut path, mut level) = self.start::<T>(gaps.map(Integer::from))?;
        loop {
            path.step(&mut self.budget)?;
            let whole = self.measure(&path, &mut level)?;
            if longest == 0 || self.compare(&longest, &whole.period.total())?.is_lt() {
                return Ok(());
            }
            self.budget
                .spend(10 * level.index.saturating_mul(level.current.b.cost(&Integer::ONE)))?;
            let is_bispecial = |length: &_| self.sturmian.has_bispecial_of_length(length);
            let overhang = longest_fit(whole.overhang, reach, short_gaps, is_bispecial);
            self.offer(Offer { overhang, short_gaps, ..whole })?;
        }
    }

    /// The gaps of one letter's rota: `None` for the period, and then the short ones.
    fn choices(&mut self, rota: &ConstantGap, letter: usize) -> Result<Vec<Option<Reach>>> {
        // With x = 1/θ, the rare letter has frequency 1/(x + 1), and the frequent one x/(x + 1).
        let numerator = self.sturmian.oriented([[0, 1], [1, 0]])[letter];
        let mut choices = vec![None];
        for &short in rota.short_gaps() {
            let too_many = short.longest + 1;
            let over_frequency = [[too_many; 2], numerator].map(|row| row.map(Integer::from));
            choices.push(Some((short, self.tails.floor(over_frequency, 0, &mut self.budget)?)));
        }
        Ok(choices)
    }

    fn start<T: Entry>(&self, gaps: Gaps) -> Result<Start<'a, T>, T::Failure> {
        let path = Path::<T>::new(self.tails, &self.sturmian.oriented(gaps))?;
        Ok((path, Level::first(self.sturmian)))
    }

    /// Starts near the first offer, and perhaps past it, which is no loss to E*. A factor common to
    /// the gaps only scales the lattice, so the way there is walked without it, on small numbers.
    fn late_start(&mut self, gaps: Gaps) -> Result<Start<'a, Integer>> {
        let common = gaps[0].gcd(&gaps[1]);
        let (mut path, mut level) = self.start(gaps.map(|gap| gap.div_floor(&common)))?;
        while level.current.total() < common {
            path.step(&mut self.budget)?;
            self.measure(&path, &mut level)?;
        }
        let scaled = |[l, kappa]: [Integer; 2]| {
            let Counts { a, b } = &level.previous * &l + &level.current * &kappa;
            self.sturmian.oriented([a * &common, b * &common])
        };
        Ok((path.at_level_zero(scaled), Level::first(self.sturmian)))
    }

    /// The path's vector as a period, with its longest bispecial factor as the overhang.
    fn measure<T: Entry>(&mut self, path: &Path<T>, level: &mut Level) -> Result<Offer> {
        while level.index < path.level {
            self.budget.spend(8 * level.current.b.cost(&level.quotient))?;
            level.advance();
        }
        let ([l, kappa], step): ([Integer; 2], Integer) =
            (path.state.vector.clone().map(T::into), path.step.clone().into());
        self.budget.spend(16 * level.current.b.cost(&kappa))?;
        let overhang = level.current.total() * (&step + 1) + level.previous.total() - 2;
        let period = &level.previous * &l + &level.current * &kappa;
        Ok(Offer { period, overhang, short_gaps: [None; 2], bispecial: (path.level, step) })
    }

    /// How overhang/period compares with that of the best offer so far.
    fn compare(&mut self, overhang: &Integer, period: &Integer) -> Result<Ordering> {
        let best_period = self.best.period.total();
        let steps = overhang.cost(&best_period) + period.cost(&self.best.overhang);
        if steps > LONG_PRODUCT {
            // A few binary places take a time that is linear in the digits, and mostly decide.
            self.budget.spend(20 * period.max(&best_period).cost(&Integer::ONE))?;
            let scaled = |overhang: &Integer, period| (overhang * u64::MAX).div_floor(period);
            let order = scaled(overhang, period).cmp(&scaled(&self.best.overhang, &best_period));
            if order.is_ne() {
                return Ok(order);
            }
        }
        self.budget.spend(steps)?;
        Ok((overhang * best_period).cmp(&(period * &self.best.overhang)))
    }

    fn offer(&mut self, offer: Offer) -> Result<()> {
        let period = offer.period.total();
        let by_exponent = self.compare(&offer.overhang, &period)?;
        if by_exponent.then_with(|| self.best.period.total().cmp(&period)).is_gt() {
            self.best = offer;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::ContinuedFraction;

    #[test]
    fn a_walk_that_overflows_starts_again_at_no_cost() -> Result<()> {
        let sequence = BalancedSequence::parse("[0;2,10^30,(1)]", "0102", "345")?;
        let (rotas, tails) = (sequence.colours(), tails(sequence.sturmian()));
        let [mut small, mut large, mut both] =
            [(); 3].map(|()| Walk::new(sequence.sturmian(), &tails));
        let short = *rotas[0].short_gaps().last().expect("0 comes back sooner than 1");
        let (gaps, short_gaps, reach) = ([short.gap, 3], [Some(short), None], Integer::from(5));

        let outcome = small.capped_offers::<i64>(gaps, short_gaps, &reach);
        assert!(matches!(outcome, Err(Interruption::Overflow)));
        large.capped_offers::<Integer>(gaps, short_gaps, &reach)?;
        both.short_factors(rotas, short_gaps, &reach)?;
        assert!(large.best.overhang > 0);
        assert_eq!(
            (both.best.period, both.best.overhang),
            (large.best.period, large.best.overhang)
        );
        assert_eq!(both.budget.effort(), large.budget.effort());
        Ok(())
    }

    #[test]
    fn a_late_start_gives_the_same_limit() -> Result<()> {
        let mut random = fastrand::Rng::with_seed(3000);
        for _ in 0..500 {
            let [preperiod, period] = [random.usize(0..4), random.usize(1..4)]
                .map(|length| Vec::from_iter((0..length).map(|_| random.u32(1..9))));
            let slope =
                Sturmian::new(ContinuedFraction::new(random.u32(0..3), preperiod, period)?)?;
            let common = Integer::from(random.u64(1..1 << 40) >> random.u32(0..40) | 1);
            let gaps = [random.u32(1..8), random.u32(1..8)].map(|gap| &common * gap);
            let tails = tails(&slope);
            let mut walk = Walk::new(&slope, &tails);
            let (early, late) = (walk.start::<Integer>(gaps.clone())?, walk.late_start(gaps)?);
            assert_eq!(
                walk.long_factors(late, true)?,
                walk.long_factors(early, true)?,
                "{slope:?}"
            );
        }
        Ok(())
    }
}
