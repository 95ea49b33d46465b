//! Proved bounds on E and E* when the quotients are not periodic (Remark 7 of the paper).

use std::ops::RangeInclusive;

use super::early::Early;
use super::floor::least_asymptotic;
use super::late::{Late, VIEW_BYTES, late};
use super::scan::scan;
use super::slopes::Slopes;
use crate::budget::Budget;
use crate::error::{Error, Result, check_range};
use crate::limits::Limit;
use crate::number::{Fraction, Integer, Quadratic};
use crate::research::window::{Family, Pane, Phase};
use crate::sequence::{BalancedSequence, ConstantGap};

const MOST_DIGITS: usize = 500;
/// The steps of a [`Budget`] that finding and keeping one lattice costs, for each quotient.
const PER_PHASE: usize = 200;
/// The lower bound on E for a list may take so many steps.
const STEPS_FOR_PREFIXES: u64 = 25_000_000;

/// Where E and E* lie, for each of some slopes. See [`Slopes::bounds`].
///
/// ```
/// let slopes = "[0]".parse::<balanced_sequences::exponent::Beginning>()?.then_quotients("1,2")?;
/// let bounds = slopes.bounds(&"a".parse()?, &"b".parse()?, 6)?;
/// assert_eq!(*bounds.asymptotic.start(), "(5 + sqrt(5))/2");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bounds {
    /// E lies between these.
    pub critical: RangeInclusive<Quadratic>,
    /// E* lies between these.
    pub asymptotic: RangeInclusive<Quadratic>,
}

impl Slopes {
    /// Bounds that hold for each of these slopes, with these rotas.
    ///
    /// Each upper bound is within 10^−`digits` of the best possible. So is each lower bound after a
    /// morphism. After a list, the lower bounds are the best that a fixed amount of work proves.
    ///
    /// # Errors
    /// A letter in both rotas, more than 500 digits, or a need past [`Limit::Work`] or [`Limit::Memory`].
    ///
    /// ```
    /// let slopes = "[0;3,1]".parse::<balanced_sequences::exponent::Beginning>()?;
    /// let slopes = slopes.then_morphism("3->3,1; 1->1,3")?;
    /// let critical = slopes.bounds(&"01234".parse()?, &"56789".parse()?, 12)?.critical;
    /// assert!(*critical.start() == "3/2" && *critical.end() == "3/2");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn bounds(
        &self,
        colour_a: &ConstantGap,
        colour_b: &ConstantGap,
        digits: usize,
    ) -> Result<Bounds> {
        check_range("the number of digits", &digits, 0, MOST_DIGITS)?;
        let colourings =
            if self.beginning.is_a_frequent { [colour_b, colour_a] } else { [colour_a, colour_b] };
        let (periods, beginning) =
            (colourings.map(|rota| rota.period() as u64), &self.beginning.quotients);
        colour_a.check_disjoint(colour_b)?;
        let mut budget = Budget::new();
        // Each lattice starts with a view for each quotient, and both the steps and the memory limit those.
        let most_views = Limit::Memory.maximum() / VIEW_BYTES;
        let most = (budget.limit() / PER_PHASE as u64).min(most_views as u64) as usize;
        let Some(family) =
            Family::new(periods, beginning, Some(&self.list), most / self.list.len(), &budget)?
        else {
            return budget.spend(PER_PHASE * most_views).and(Err(Error::TooLarge(Limit::Memory)));
        };
        let scale: Integer = std::iter::repeat_n(10, digits).product();

        // Each quotient adds at least 0.4 digits to what is known of L.
        let mut radius = 3 * digits + 8;
        let Late { bounds: [attained, upper], widened } = loop {
            let stretches =
                self.substitution.as_ref().map(|rule| rule.stretches(&family, radius, &mut budget));
            match late(&family, stretches.transpose()?.as_ref(), &(&scale * 2), &mut budget)? {
                Some(late) => break late,
                None => radius *= 2,
            }
        };
        let only = self.substitution.as_ref().map(|rule| {
            let ranks = rule.fixed_point(2 * radius + 200).into_iter();
            beginning.iter().copied().chain(ranks.map(|rank| self.list[rank])).collect()
        });
        let mut early = Early { family: &family, colourings, only, budget };
        let greatest = early.greatest(&widened, attained.clone())?;

        let scale = scale * 100;
        let down = |excess: &Fraction| 1 + shortened(excess, &scale, false);
        let up = |excess: &Fraction| 1 + shortened(excess, &scale, true);
        let (asymptotic, critical) = if self.substitution.is_some() {
            (down(&attained), down(&greatest))
        } else {
            let asymptotic = least_asymptotic(&family, &early.budget)?;
            let floor = Fraction::at_least(&(&asymptotic - 1));
            early.budget = early.budget.another(STEPS_FOR_PREFIXES);
            let least = early.least(floor.clone())?;
            let critical = if least > floor { down(&least) } else { asymptotic.clone() };
            (asymptotic.clone(), critical.max(asymptotic))
        };
        Ok(Bounds {
            critical: critical..=up((&upper).max(&greatest)),
            asymptotic: asymptotic..=up(&upper),
        })
    }
}

/// The fraction itself if its denominator is within the scale, and else a neighbour with that denominator.
fn shortened(fraction: &Fraction, scale: &Integer, upwards: bool) -> Quadratic {
    let exact = fraction.value();
    if exact.parts()[3] <= *scale {
        return exact;
    }
    Quadratic::fraction((exact * scale).floor() + i32::from(upwards), scale.clone())
}

/// Bounds on the greatest limit of one level's repetitions, from its window alone: the lattice, and
/// `radius` quotients on each side. The window begins no earlier than the slope does.
///
/// # Errors
/// A level or a radius outside 1 to 10,000, a quotient past 10¹⁸, or work past [`Limit::Work`].
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// let x4 = named::x(4)?;
/// assert!(exponent::window_bounds(&x4, 40, 20)?.contains(&x4.exponents()?.asymptotic));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn window_bounds(
    sequence: &BalancedSequence,
    level: usize,
    radius: usize,
) -> Result<RangeInclusive<Quadratic>> {
    check_range("the level", &level, 1, Limit::Quotients.maximum())?;
    check_range("the radius", &radius, 1, Limit::Quotients.maximum())?;
    let quotients = sequence.sturmian().working_slope().quotients().skip(1).take(level + radius);
    let quotients =
        quotients.map(|quotient| super::slopes::quotient(&quotient)).collect::<Result<Vec<_>>>()?;
    let (past, future) = quotients.split_at(level);
    let periods = sequence.sturmian().oriented(sequence.colours().map(|rota| rota.period() as u64));
    let phase = past.iter().copied().fold(Phase::first(periods), Phase::after);
    let recent = &past[level.saturating_sub(radius)..];
    let pane = Pane::new(recent, future, [Fraction::whole(1), Fraction::INFINITY]);
    let limits = |vector: &_, step: &_| pane.limits(vector, step);
    let bounds = scan(&pane, phase, &Fraction::ZERO, limits, &mut Budget::new())?;
    Ok(1 + bounds.lower.value()..=1 + bounds.upper.value())
}
