//! Guessing, in machine integers, which rule and which vector may close a branch.
//!
//! The guesses are Euclid's vectors. Unlike the lattice walk, this one follows both ends of an
//! interval, and takes L to be 1/2, so it proves nothing.

use crate::number::Fraction;
use crate::research::least_asymptotic::method::{Branch, LARGEST, Verdict};
use crate::research::window::{Family, Phase, Reason};

/// The *promise* of a repetition is its period over its overhang, in units of one over this.
const UNIT: i128 = 1 << 16;
/// The promise of a branch in which no repetition was seen.
const MOST_PROMISE: i128 = LARGEST * UNIT;

/// The two ends of the tail x, each as a numerator and a denominator.
type Tail = [[i128; 2]; 2];

/// The promise at which E* − 1 has this height, rounded up.
pub(super) fn promise_at(Fraction(numerator, denominator): &Fraction) -> i128 {
    let promise = (denominator * UNIT).div_floor(numerator);
    promise.to_i128().map_or(MOST_PROMISE, |promise| promise + 1)
}

/// Tries each reason that looks as if it reaches the bar, until one `holds`.
pub(super) fn reasons(
    family: &Family,
    branch: &Branch,
    promise_at_bar: i128,
    holds: impl Fn(Reason) -> bool,
) -> Verdict {
    let phase = family.phases.all[branch.window.phase()];
    let least = family.quotient(branch.rank);

    // Rule 2 gives about a quarter of the quotient, over PP'.
    let overhang = (i128::from(least) + 6).min(LARGEST);
    let period = 4 * i128::from(phase.area());
    if period * UNIT <= promise_at_bar * overhang && holds(Reason::Minkowski) {
        return Verdict::Closed(Reason::Minkowski);
    }

    let tail = [branch.tail(Some(least)), branch.tail(family.ceiling())];
    if tail.iter().any(|&[numerator, _]| numerator >= LARGEST) {
        return Verdict::Open { promise: 0 };
    }
    let trial = Trial { promise_at_bar, least_promise: MOST_PROMISE, holds };
    walk(phase, &branch.quotients, tail, trial)
}

/// Walks the level's lattice for as long as both ends of the tail agree, and tries rules 3 and 1 on
/// each vector.
fn walk(
    phase: Phase,
    quotients: &[u64],
    tail: Tail,
    mut trial: Trial<impl Fn(Reason) -> bool>,
) -> Verdict {
    let [row, shift, column] = phase.entries().map(i128::from);
    let mut older = Measured::new([row, shift - column], tail);
    let mut newer = Measured::new([0, column], tail);
    let mut level = Level::first(tail);
    loop {
        let is_period = newer.length() > 0;

        let (period, overhang) = newer.by_dirichlet(tail);
        let reason = Reason::Dirichlet(newer.vector);
        if is_period && trial.closes(period, overhang, reason) {
            return Verdict::Closed(reason);
        }

        if let Some(overhang) = level.climb(quotients, newer) {
            let reason = Reason::Repetition(level.index, newer.vector);
            if is_period && trial.closes(newer.length(), overhang, reason) {
                return Verdict::Closed(reason);
            }
        }

        if newer.error_may_vanish() {
            return Verdict::Open { promise: trial.least_promise as u64 };
        }
        let times = divide(older.total_error(), newer.total_error());
        (older, newer) = (newer, older.plus(times, newer));
    }
}

/// Weighs the repetitions that the walk meets. Only the likely ones get the exact test.
struct Trial<F> {
    promise_at_bar: i128,
    /// That of the worst repetition so far.
    least_promise: i128,
    holds: F,
}

impl<F: Fn(Reason) -> bool> Trial<F> {
    #[inline]
    fn closes(&mut self, period: i128, overhang: i128, reason: Reason) -> bool {
        if period * UNIT < self.least_promise * overhang {
            self.least_promise = divide(period * UNIT, overhang);
        }
        period * UNIT <= self.promise_at_bar * overhang && (self.holds)(reason)
    }
}

/// A vector (ℓ, κ) at the window's first level, with its error κq − ℓp at each end p/q of the tail.
#[derive(Clone, Copy)]
struct Measured {
    vector: [i128; 2],
    errors: [i128; 2],
}

impl Measured {
    fn new(vector: [i128; 2], tail: Tail) -> Self {
        let [l, kappa] = vector;
        Self { vector, errors: tail.map(|[p, q]| kappa * q - l * p) }
    }

    fn plus(self, times: i128, other: Self) -> Self {
        let sum = |own: [i128; 2], other: [i128; 2]| [0, 1].map(|i| own[i] + times * other[i]);
        Self { vector: sum(self.vector, other.vector), errors: sum(self.errors, other.errors) }
    }

    /// Twice κ + ℓL, if L is 1/2.
    fn length(self) -> i128 {
        let [l, kappa] = self.vector;
        l + 2 * kappa
    }

    fn total_error(self) -> i128 {
        (self.errors[0] + self.errors[1]).abs()
    }

    /// Then the ends of the tail disagree on the next vector.
    fn error_may_vanish(self) -> bool {
        self.errors[0].signum() * self.errors[1].signum() < 0 || self.total_error() == 0
    }

    /// The denominator and the numerator of rule 3, at the end of the tail where it gives less.
    fn by_dirichlet(self, tail: Tail) -> (i128, i128) {
        let [first_error, second_error] = self.errors.map(i128::abs);
        let [first_sum, second_sum] = tail.map(|[p, q]| 2 * p + q);
        let (error, sum) = if first_error * second_sum < second_error * first_sum {
            (second_error, second_sum)
        } else {
            (first_error, first_sum)
        };
        // The caps keep the products of a trial within 128 bits.
        (error.min(LARGEST << 20) * self.length().min(LARGEST), sum)
    }
}

/// A level within the window, with its two convergents.
struct Level {
    index: usize,
    previous: Measured,
    current: Measured,
}

impl Level {
    fn first(tail: Tail) -> Self {
        Self {
            index: 0,
            previous: Measured::new([1, 0], tail),
            current: Measured::new([0, 1], tail),
        }
    }

    /// The greatest step with which the vector passes the test at one end of the tail, or −1.
    fn greatest_step(&self, vector: Measured, end: usize) -> i128 {
        let wide = self.previous.errors[end].abs();
        let narrow = self.current.errors[end].abs();
        let room = wide + narrow - vector.errors[end].abs();
        if room < 0 { -1 } else { divide(room, narrow.max(1)) }
    }

    /// Goes up to the level of the longest bispecial factor that the vector repeats, but not out of
    /// the window. It returns that factor's length, if there is one.
    #[inline]
    fn climb(&mut self, quotients: &[u64], vector: Measured) -> Option<i128> {
        loop {
            let quotient = i128::from(*quotients.get(self.index)?);
            let step =
                self.greatest_step(vector, 0).min(self.greatest_step(vector, 1)).min(quotient);
            if step < 0 {
                return None;
            }
            if step < quotient || self.index + 1 == quotients.len() {
                return Some(self.previous.plus(step + 1, self.current).length());
            }
            (self.previous, self.current) =
                (self.current, self.previous.plus(quotient, self.current));
            self.index += 1;
        }
    }
}

/// Dividing 64 bits is one instruction, and dividing 128 is a subroutine.
fn divide(left: i128, right: i128) -> i128 {
    match (u64::try_from(left), u64::try_from(right)) {
        (Ok(left), Ok(right)) => (left / right).into(),
        _ => left / right,
    }
}
