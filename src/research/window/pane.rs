//! What a window shows at one of its levels, and the three rules that bound E* − 1 from below.

use super::phase::Coordinates;
use crate::number::{Fraction, Integer};

/// The two ends of an interval, the lower first.
pub(crate) type Ends = [Fraction; 2];

/// Where x = \[a_{N+1}; a_{N+2}, …\] and L = Q_{N−1}/Q_N can lie.
pub(crate) struct Pane {
    pub(crate) tail: Ends,
    pub(crate) ratio: Ends,
}

impl Pane {
    /// The level between these quotients, when the tail after them all lies within `beyond`.
    pub(crate) fn new(past: &[u64], future: &[u64], beyond: Ends) -> Self {
        let behind = |[low, high]: Ends, &quotient: &u64| {
            [high, low].map(|Fraction(p, q)| Fraction(&p * quotient + q, p))
        };
        let unknown = [Fraction::whole(1), Fraction::INFINITY];
        let [low, high] = past.iter().fold(unknown, behind);
        let tail = future.iter().rev().fold(beyond, behind);
        Self { tail, ratio: [high.reciprocal(), low.reciprocal()] }
    }

    /// The greatest m ≤ x with |κ − ℓx| < 1 + x − m: first for every x, then for some x.
    /// The tail must be finite.
    pub(crate) fn steps(&self, [l, kappa]: &Coordinates) -> [Integer; 2] {
        let [least, greatest] = floors(&self.tail, &Integer::ONE);
        let [above_low, above_high] = floors(&self.tail, &(l + 1));
        let [below_low, below_high] = floors(&self.tail, &(l - 1));
        [
            least.min(above_low + 1 - kappa).min(kappa - below_high),
            greatest.min(above_high + 1 - kappa).min(kappa - below_low),
        ]
    }

    /// The least and the greatest of (1 + m + L)/(κ + ℓL).
    pub(crate) fn limits(&self, [l, kappa]: &Coordinates, step: &Integer) -> Ends {
        let at = |Fraction(r, s): &Fraction| Fraction((step + 1) * s + r, kappa * s + l * r);
        let [first, second] = self.ratio.each_ref().map(at);
        if first < second { [first, second] } else { [second, first] }
    }

    /// Rule 1: a vector of the lattice repeats the bispecial factor of its step.
    pub(crate) fn repetition(&self, vector: &Coordinates) -> Option<Fraction> {
        let is_period = vector.iter().all(|entry| *entry >= 0) && &vector[0] + &vector[1] > 0;
        let [step, _] = (is_period && self.tail[1].1 > 0).then(|| self.steps(vector))?;
        let [least, _] = (step >= 0).then(|| self.limits(vector, &step))?;
        Some(least)
    }

    /// Rule 2: (1 + m + L)(1 + x − m)/((x + L)PP'), for the step m in the middle of the level.
    pub(crate) fn minkowski(&self, area: u64) -> Fraction {
        let step = self.tail[0].0.div_floor(&(&self.tail[0].1 * 2));
        self.least_corner(|Fraction(p, q), Fraction(r, s)| {
            let (overhang, width) = ((&step + 1) * s + r, p + q - &step * q);
            Fraction(overhang * width, (p * s + r * q) * area)
        })
    }

    /// Rule 3: (x + L)/(|κ − ℓx|(κ + ℓL)), for a vector of the lattice with a positive length.
    pub(crate) fn dirichlet(&self, [l, kappa]: &Coordinates) -> Option<Fraction> {
        let length = |Fraction(r, s): &Fraction| kappa * s + l * r;
        self.ratio.iter().all(|end| length(end) > 0).then(|| {
            self.least_corner(|Fraction(p, q), end @ Fraction(r, s)| {
                Fraction(p * s + r * q, (kappa * q - l * p).abs() * length(end))
            })
        })
    }

    fn least_corner(&self, rule: impl Fn(&Fraction, &Fraction) -> Fraction) -> Fraction {
        let at = |x| rule(x, &self.ratio[0]).min(rule(x, &self.ratio[1]));
        at(&self.tail[0]).min(at(&self.tail[1]))
    }
}

/// The least and the greatest floor of `times` an irrational between two finite ends.
pub(crate) fn floors([low, high]: &Ends, times: &Integer) -> [Integer; 2] {
    let [low, high] = if *times < 0 { [high, low] } else { [low, high] };
    let short_of_end = i32::from(*times != 0);
    [(times * &low.0).div_floor(&low.1), (times * &high.0 - short_of_end).div_floor(&high.1)]
}
