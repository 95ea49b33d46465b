//! Quadratic slopes to try, made by repeating the end of a prefix that has survived.

use num_integer::gcd;

use super::forced::Finder;
use super::interval::Interval;
use crate::number::ContinuedFraction;
use crate::slices::primitive_root;

/// The most partial quotients in a period.
const LONGEST_PERIOD: usize = 5;
/// The most partial quotients in a lap of the lattice walk.
const LONGEST_CYCLE: usize = 24;

/// The periodic continuations of `quotients` that are worth an exact computation.
///
/// Each move of the lattice walk is a chance to fail, so a slope is promising when its walk
/// closes its loop soon and nothing is forced as far as machine integers reach. Without the
/// `periods` of the rotas, any length of lap will do.
pub(super) fn promising_slopes(
    quotients: &[u32],
    periods: Option<[usize; 2]>,
    finder: &Finder,
) -> impl Iterator<Item = ContinuedFraction> {
    (1..quotients.len().min(LONGEST_PERIOD + 1)).filter_map(move |length| {
        let (head, period) = quotients.split_at(quotients.len() - length);
        let tried_before = head[1..].last() == period.last() || primitive_root(period) != period;
        if tried_before || periods.is_some_and(|periods| !cycles_soon(head, period, periods)) {
            return None;
        }
        let (slopes, _) = Interval::of(head.iter().chain(period.iter().cycle()).copied());
        if finder.forced(slopes).is_some() {
            return None;
        }
        ContinuedFraction::new(head[0], head[1..].iter().copied(), period.iter().copied()).ok()
    })
}

/// Whether the lattice of the two periods, seen from the convergents, soon looks the same again.
fn cycles_soon(head: &[u32], period: &[u32], periods: [usize; 2]) -> bool {
    // A common factor only scales the lattice.
    let moduli = periods.map(|length| (length / gcd(periods[0], periods[1])) as u64);
    // For each letter, its counts in two successive convergents.
    let step = |rows: [[u64; 2]; 2], &quotient: &u32| {
        [0, 1].map(|i| [rows[i][1], (rows[i][1] * u64::from(quotient) + rows[i][0]) % moduli[i]])
    };
    let first = head.iter().fold([[0, 1], [1, 0]], step);
    let mut rows = first;
    (0..LONGEST_CYCLE / period.len()).any(|_| {
        rows = period.iter().fold(rows, step);
        let determinant = |i: usize| (rows[i][0] * first[i][1]).abs_diff(rows[i][1] * first[i][0]);
        (0..2).all(|i| determinant(i).is_multiple_of(moduli[i]))
    })
}
