//! One axis of a plot, and its ticks.

use std::fmt::Display;
use std::ops::RangeInclusive;

/// Ticks this far apart are written with a power of ten.
const LONG_STEP: f64 = 1e5;

pub(super) struct Axis {
    pub(super) low: f64,
    pub(super) high: f64,
    pub(super) name: String,
    ticks: Option<Vec<(f64, String)>>,
}

impl Axis {
    pub(super) fn new(range: RangeInclusive<f64>) -> Self {
        let (low, high) = range.into_inner();
        let high = if high > low { high } else { low + 1.0 };
        Self { low, high, name: String::new(), ticks: None }
    }

    pub(super) fn span(&self) -> f64 {
        self.high - self.low
    }

    pub(super) fn set_ticks(&mut self, ticks: impl IntoIterator<Item = (f64, impl Display)>) {
        let shown = ticks.into_iter().filter(|(value, _)| (self.low..=self.high).contains(value));
        self.ticks = Some(shown.map(|(value, label)| (value, label.to_string())).collect());
    }

    pub(super) fn multiples(&self, step: f64) -> impl Iterator<Item = f64> {
        let (first, last) = ((self.low / step - 1e-9).ceil(), (self.high / step + 1e-9).floor());
        (first as i64..=last as i64).map(move |count| count as f64 * step)
    }

    /// The given ticks, or else at most about `room` multiples of 1, 2 or 5 times a power of ten.
    pub(super) fn ticks(&self, room: f64, integers: bool) -> Vec<(f64, String)> {
        if let Some(ticks) = &self.ticks {
            return ticks.clone();
        }
        // An axis between two integers some way apart counts something.
        let counts =
            integers || (self.span() >= 3.0 && self.low.fract() == 0.0 && self.high.fract() == 0.0);
        let step_for = |room: f64| {
            round_step((self.span() / room.max(1.0)).max(if counts { 1.0 } else { 0.0 }))
        };
        // A single tick gives no scale.
        let is_enough = self.multiples(step_for(room)).nth(1).is_some();
        let step = step_for(if is_enough { room } else { 2.0 * room });
        let zeros = (step.log10() + 1e-9).floor();
        let label = |value: f64| {
            if step >= LONG_STEP && value != 0.0 {
                format!("{:.0}e{zeros:.0}", value / 10f64.powf(zeros))
            } else {
                format!("{value:.digits$}", digits = -zeros as usize)
            }
        };
        self.multiples(step).map(|value| (value, label(value).replace('-', "−"))).collect()
    }
}

/// The first of 1, 2 or 5 times a power of ten that is at least so large.
fn round_step(least: f64) -> f64 {
    let power = 10f64.powf(least.log10().floor());
    let steps = [1.0, 2.0, 5.0].map(|factor| factor * power);
    steps.into_iter().find(|&step| step >= least).unwrap_or(10.0 * power)
}
