//! Bounds on the least E* over any alphabet, from Chapter 18 and with no search.

use super::threshold::{lower_bound, power_of_two};
use crate::error::Result;
use crate::exponent::walk::asymptotic_from_periods;
use crate::number::{ContinuedFraction, Integer, Quadratic};
use crate::research::rotas::check_letters;
use crate::research::search::MOST_LETTERS;
use crate::sequence::Sturmian;

/// Up to here the book has the least E* itself.
const LARGEST_IN_TABLE: usize = 20;

/// Two numbers between which the least E* over an alphabet lies. See [`asymptotic_bounds`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ThresholdBounds {
    /// The size of the alphabet.
    pub letters: usize,
    /// No balanced sequence has a lower E*, by the gap theorem.
    pub lower: Quadratic,
    /// The E* of `slope` under `periods`. It equals `lower` where that theorem settles the size.
    pub upper: Quadratic,
    /// The slope that gives the upper bound.
    pub slope: Sturmian,
    /// The periods with which it is coloured.
    pub periods: [Integer; 2],
    /// If the bounds differ and the book has the least E* itself, its address from the book's folder.
    pub better_in: Option<&'static str>,
}

/// Proved bounds on the least E* of a balanced sequence over exactly `letters` letters, at once.
///
/// The upper one is the best of the Fibonacci word, the silver slope and the slopes in the field of
/// √65. From 21 letters on, `upper` − 1 is below 1.28 times `lower` − 1.
///
/// # Errors
/// [`OutOfRange`](crate::Error::OutOfRange) unless there are 2 to 1000 letters.
///
/// ```
/// let bounds = balanced_sequences::search::asymptotic_bounds(28)?;
/// let constants = [bounds.lower, bounds.upper].map(|bound| (bound - 1) * (1 << 26));
/// assert_eq!(constants.map(|constant| constant.to_decimal(3)), ["3.410", "3.687"]);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn asymptotic_bounds(letters: usize) -> Result<ThresholdBounds> {
    check_letters(letters, 2, MOST_LETTERS)?;
    let mut candidates = Vec::new();
    for (preperiod, period) in [(&[][..], &[1][..]), (&[1], &[2]), (&[], &[1, 1, 1, 1, 2])] {
        let slope = ContinuedFraction::new(0, preperiod.to_vec(), period.to_vec())?;
        candidates.push((Sturmian::new(slope)?, letters % 2));
    }
    if let Some((k, sign)) = best_place(letters)? {
        candidates.push((split_slope(k, sign)?, k));
    }
    let valued = candidates.into_iter().map(|(slope, k)| {
        let periods = [letters - 2 - k, letters - 2 + k].map(|twice| power_of_two(twice / 2));
        Ok((asymptotic_from_periods(&slope, &periods[0], &periods[1])?, slope, periods))
    });
    let best = valued.collect::<Result<Vec<_>>>()?.into_iter().min_by(|a, b| a.0.cmp(&b.0));
    let (lower, (upper, slope, periods)) = (lower_bound(letters)?, best.expect("there are three"));
    let better_in = (letters <= LARGEST_IN_TABLE && lower < upper)
        .then_some("least-asymptotic.html#least-asymptotic-table");
    Ok(ThresholdBounds { letters, lower, upper, slope, periods, better_in })
}

/// The slope (p + √65)/(5·2ᵏ) with small quotients, for k = 1 or k ≥ 3. Modulo 2ᵏ, the number p is
/// `sign` times a square root of 65, and 2ᵏ⁻¹ more if k is even.
fn split_slope(k: usize, sign: i32) -> Result<Sturmian> {
    // The root stays a multiple of 5, and is right in the binary digits below `digit`.
    let (mut root, mut digit) = (Integer::from(15), Integer::from(16));
    for _ in 4..k {
        if ((&root * &root - 65) % (&digit * 4))? != 0 {
            root += &digit * 5;
        }
        digit *= 2;
    }
    let p = root * sign + power_of_two(k - 1) * if k.is_multiple_of(2) { 5 } else { 0 };
    let theta = Quadratic::new(p, 1, 65, power_of_two(k) * 5)?;
    Sturmian::new((&theta - theta.floor()).continued_fraction()?)
}

/// The k and the sign whose slope has the least constant over this alphabet.
///
/// Each slope is the first of its parity with the ladder slid, and a slide by η changes nothing. So
/// floats find the place, and the first slope is walked there under periods of eight or nine digits.
fn best_place(letters: usize) -> Result<Option<(usize, i32)>> {
    let (eta, gamma) = (8.0 + 65_f64.sqrt(), (7.0 + 65_f64.sqrt()) / 2.0);
    let (first, mut estimates) = (if letters.is_multiple_of(2) { 4 } else { 1 }, Vec::new());
    // The other sign has the conjugate of γ, whose size is 4/γ.
    for (sign, slide) in [(1, 4.0 / gamma), (-1, gamma)] {
        let slope = split_slope(first, sign)?;
        for k in (first..=letters - 2).step_by(2) {
            let turns =
                (letters - 2 - k) as f64 * 2_f64.log(eta) + (k - first) as f64 * slide.log(eta);
            // A rung that stands exactly at a foot must not be rounded off its tooth.
            let n = eta.powf((turns / 2.0).rem_euclid(1.0) + 6.0 + 1e-11).ceil() as u64;
            let walked = asymptotic_from_periods(&slope, n, n << first)?;
            estimates.push(((walked - 1) * n * n, k, sign));
        }
    }
    Ok(estimates.into_iter().min().map(|(_, k, sign)| (k, sign)))
}
