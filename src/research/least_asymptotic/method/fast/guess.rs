//! Guessing, in machine integers, which rule and which vector may close a branch.
//!
//! The guesses are Euclid's vectors. Unlike the lattice walk, this one follows both ends of an
//! interval, and takes L to be 1/2, so it proves nothing.

use super::branch::{Branch, LARGEST};
use crate::number::Fraction;
use crate::research::window::{Family, Phase, Reason};

/// A promise is a period over its overhang, in units of one over this.
const UNIT: i128 = 1 << 16;

/// The value of E* − 1 at which a leaf is closed.
pub(crate) struct Bar {
    pub(crate) height: Fraction,
    /// A repetition with more promise than this does not reach the bar.
    promise: i128,
}

impl Bar {
    pub(crate) fn new(height: Fraction) -> Self {
        let promise = (&height.1 * UNIT).div_floor(&height.0).to_i128();
        Self { height, promise: promise.map_or(LARGEST * UNIT, |promise| promise + 1) }
    }
}

pub(crate) enum Verdict {
    Closed(Reason),
    /// The promise is that of the worst repetition that was seen.
    Open {
        promise: u64,
    },
}

/// Tries each reason that looks as if it reaches the bar, until one `holds`.
pub(crate) fn guess_reasons(
    family: &Family,
    branch: &Branch,
    bar: &Bar,
    holds: impl Fn(Reason) -> bool,
) -> Verdict {
    let (phase, least) = (family.phases.all[branch.window.phase()], family.quotient(branch.rank));
    // Rule 2 gives about a quarter of the quotient, over PP'.
    let is_large =
        (i128::from(least) + 6).min(LARGEST) * bar.promise >= 4 * UNIT * i128::from(phase.area());
    if is_large && holds(Reason::Minkowski) {
        return Verdict::Closed(Reason::Minkowski);
    }
    let tail = [Some(least), family.ceiling()].map(|rest| branch.tail(rest));
    if tail[0][0].max(tail[1][0]) >= LARGEST {
        return Verdict::Open { promise: 0 };
    }
    guess_vectors(phase, &branch.quotients, tail, bar, holds)
}

/// A vector at the window's first level, with its errors at the two ends of the tail.
#[derive(Clone, Copy)]
struct Measured {
    vector: [i128; 2],
    errors: [i128; 2],
}

impl Measured {
    fn plus(self, times: i128, other: Self) -> Self {
        let sum = |own: [i128; 2], other: [i128; 2]| [0, 1].map(|i| own[i] + times * other[i]);
        Self { vector: sum(self.vector, other.vector), errors: sum(self.errors, other.errors) }
    }

    /// Twice the scaled length, if L is 1/2.
    fn length(self) -> i128 {
        self.vector[0] + 2 * self.vector[1]
    }
}

/// Walks the level's lattice for as long as both ends of the tail agree, and tries rules 3 and 1 on each vector.
fn guess_vectors(
    phase: Phase,
    quotients: &[u64],
    tail: [[i128; 2]; 2],
    bar: &Bar,
    holds: impl Fn(Reason) -> bool,
) -> Verdict {
    let measured = |l: i128, kappa: i128| Measured {
        vector: [l, kappa],
        errors: tail.map(|[p, q]| kappa * q - l * p),
    };
    let [row, shift, column] = [phase.row, phase.shift, phase.column].map(i128::from);
    let (mut older, mut newer) = (measured(row, shift - column), measured(0, column));
    let (mut previous, mut current, mut level) = (measured(1, 0), measured(0, 1), 0);
    let mut worst = LARGEST * UNIT;
    loop {
        let (length, errors) = (newer.length(), newer.errors.map(i128::abs));
        let mut closes = |period: i128, overhang: i128, reason| {
            let is_worse = length > 0 && period * UNIT < worst * overhang;
            worst = if is_worse { divide(period * UNIT, overhang) } else { worst };
            length > 0 && period * UNIT <= bar.promise * overhang && holds(reason)
        };
        let [low, high] = tail.map(|[p, q]| 2 * p + q);
        let end = usize::from(errors[0] * high < errors[1] * low);
        let reason = Reason::Dirichlet(newer.vector);
        if closes(errors[end].min(LARGEST << 20) * length.min(LARGEST), [low, high][end], reason) {
            return Verdict::Closed(reason);
        }
        while let Some(&quotient) = quotients.get(level) {
            let step = |end: usize| {
                let (wide, narrow) = (previous.errors[end].abs(), current.errors[end].abs());
                let room = wide + narrow - errors[end];
                if room < 0 { -1 } else { divide(room, narrow.max(1)) }
            };
            let step = step(0).min(step(1)).min(quotient.into());
            if step < quotient.into() || level + 1 == quotients.len() {
                let overhang = previous.plus(step + 1, current).length();
                let reason = Reason::Repetition(level, newer.vector);
                if step >= 0 && closes(length, overhang, reason) {
                    return Verdict::Closed(reason);
                }
                break;
            }
            (previous, current, level) = (current, previous.plus(step, current), level + 1);
        }
        let size = |vector: Measured| vector.errors[0] + vector.errors[1];
        if newer.errors[0].signum() * newer.errors[1].signum() < 0 || size(newer) == 0 {
            return Verdict::Open { promise: worst as u64 };
        }
        (older, newer) = (newer, older.plus(divide(size(older).abs(), size(newer).abs()), newer));
    }
}

/// Dividing 64 bits is one instruction, and dividing 128 is a subroutine.
fn divide(left: i128, right: i128) -> i128 {
    match (u64::try_from(left), u64::try_from(right)) {
        (Ok(left), Ok(right)) => (left / right).into(),
        _ => left / right,
    }
}
