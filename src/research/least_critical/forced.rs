//! Repetitions that occur for every slope of an interval.
//!
//! This is the lattice walk, stopped where the slopes of the interval part company. It shares no code
//! with that walk, which needs the exact tails of one slope, and here there are only two rational ends.

use super::interval::{Interval, Vector};
use super::target::Target;
use crate::sequence::ConstantGap;

/// A piece of the interval's bispecial factor that recurs, with the same colours, at `distance`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Forced {
    pub start: i128,
    pub length: i128,
    pub distance: Vector,
}

/// Looks for forbidden repetitions under one pair of rotas.
pub(super) struct Finder<'a> {
    /// The gaps that span each lattice of distances, and the most letters `a` and `b` that keep
    /// their colours across them.
    lattices: Vec<(Vector, Vector)>,
    target: &'a Target,
}

impl<'a> Finder<'a> {
    pub fn new(colour_a: &ConstantGap, colour_b: &ConstantGap, target: &'a Target) -> Self {
        let mut lattices = Vec::new();
        for (gap_a, most_a) in table(colour_a) {
            for (gap_b, most_b) in table(colour_b) {
                lattices.push((Vector { a: gap_a, b: gap_b }, Vector { a: most_a, b: most_b }));
            }
        }
        Self { lattices, target }
    }

    /// A repetition that the target forbids and that all slopes of the interval have.
    pub fn forced(&self, slopes: Interval) -> Option<Forced> {
        self.lattices.iter().find_map(|&(gaps, most)| {
            let mut repetitions = approximations(gaps, slopes).map_while(|distance| {
                let length = self.target.forbidden_overhang(distance.length())?;
                // Longer distances need longer factors, so once none fits, none will.
                let start = first_factor(slopes, length, most)?;
                Some(Forced { start, length, distance })
            });
            repetitions.find(|repetition| occurs(repetition, slopes))
        })
    }
}

/// Each gap of a rota, with the greatest length of a factor that has it.
fn table(colouring: &ConstantGap) -> impl Iterator<Item = (i128, i128)> {
    let short =
        colouring.short_gaps().iter().map(|short| (short.gap as i128, short.longest as i128));
    short.chain([(colouring.period() as i128, i128::MAX)])
}

/// The vectors of the lattice that best approximate all the slopes, shortest first.
fn approximations(gaps: Vector, slopes: Interval) -> impl Iterator<Item = Vector> {
    let (mut low, mut high) = (Vector { a: 0, b: gaps.b }, Vector { a: gaps.a, b: 0 });
    let axes = if gaps.b < gaps.a { [low, high] } else { [high, low] };
    let mut parted = false;
    axes.into_iter().chain(std::iter::from_fn(move || {
        if parted {
            return None;
        }
        let down = high.above(slopes.high) / slopes.high.above(low);
        if down > 0 {
            high = high.plus(down, low);
            return Some(high);
        }
        let up = slopes.low.above(low) / high.above(slopes.low);
        parted = up == 0;
        low = low.plus(up.max(1), high);
        Some(low)
    }))
}

/// Where the bispecial factor first has `length` letters in a row, at most `most` of each kind.
fn first_factor(slopes: Interval, length: i128, most: Vector) -> Option<i128> {
    let last_start = slopes.bispecial_length() - length;
    if last_start < 0 {
        return None;
    }
    let fits = |letters_a: i128| letters_a <= most.a && length - letters_a <= most.b;
    // By balance a factor has this many letters `a`, or one more.
    let fewest = slopes.letters_a(length - 1);
    if !fits(fewest) && !fits(fewest + 1) {
        return None;
    }
    (0..=last_start).find(|&start| fits(slopes.letters_a(start + length) - slopes.letters_a(start)))
}

/// Lemma 6 in the derived sequence of the first bispecial factor that holds the piece.
fn occurs(repetition: &Forced, slopes: Interval) -> bool {
    let returns = slopes.ancestor(repetition.start + repetition.length);
    let room = |slope: Vector| {
        slope.above(returns.low) + returns.high.above(slope)
            - repetition.distance.above(slope).abs()
    };
    // The room is concave in the slope, so this makes it positive everywhere between the ends.
    room(slopes.low) >= 0 && room(slopes.high) >= 0 && room(slopes.mediant()) > 0
}
