//! The slope of a circuit, and its E*.

use super::packed::Packed;
use crate::error::Result;
use crate::exponent::walk::asymptotic_from_periods;
use crate::number::{ContinuedFraction, Fraction, Quadratic};
use crate::research::window::Family;
use crate::sequence::Sturmian;

/// A periodic slope of a family, with its E*.
#[derive(Clone, Debug)]
pub(crate) struct Member {
    pub(crate) slope: Sturmian,
    pub(crate) periods: [u64; 2],
    pub(crate) asymptotic: Quadratic,
}

impl Member {
    pub(crate) fn new(periods: [u64; 2], preperiod: &[u64], period: &[u64]) -> Result<Self> {
        let [preperiod, period] = [preperiod, period].map(|part| part.iter().copied());
        let slope = Sturmian::new(ContinuedFraction::new(0, preperiod, period)?)?;
        let asymptotic = asymptotic_from_periods(&slope, periods[0], periods[1])?;
        Ok(Self { slope, periods, asymptotic })
    }

    /// The slope that goes to the nearest lattice of a circuit, and then round it for ever.
    pub(crate) fn of_cycle(family: &Family, windows: &[Packed], cycle: &[usize]) -> Result<Self> {
        let mut cycle = Vec::from_iter(cycle.iter().map(|&index| windows[index]));
        let nearest = (0..cycle.len()).min_by_key(|&place| cycle[place]).unwrap_or(0);
        cycle.rotate_left(nearest);
        let firsts = cycle.iter().filter_map(|window| window.ranks().next());
        let period = Vec::from_iter(firsts.map(|rank| family.quotient(rank)));
        let preperiod = [family.beginning, &family.phases.way_to(cycle[0].phase())].concat();
        Self::new(family.periods, &preperiod, &period)
    }

    /// E* − 1, rounded up.
    pub(crate) fn height(&self) -> Fraction {
        Fraction::at_least(&(&self.asymptotic - 1))
    }

    /// Gives way to a member with a lower E*, or with the same and a shorter slope.
    pub(crate) fn improve(&mut self, other: Self) {
        let length = |member: &Self| member.slope.slope().to_string().len();
        let order = other.asymptotic.cmp(&self.asymptotic);
        if order.then_with(|| length(&other).cmp(&length(self))).is_lt() {
            *self = other;
        }
    }
}
