//! The bounds on the least E* that need no search.

use balanced_sequences::exponent::asymptotic_from_periods;
use balanced_sequences::search::{Search, asymptotic_bounds, asymptotic_threshold};
use balanced_sequences::{Error, Integer, Quadratic, Sturmian};

fn power_of_two(exponent: usize) -> Integer {
    std::iter::repeat_n(2, exponent).product()
}

fn constant(letters: usize) -> Quadratic {
    (asymptotic_bounds(letters).unwrap().upper - 1) * power_of_two(letters - 2)
}

#[test]
fn the_bounds_hold_the_threshold_between_them() {
    for letters in 2..=12 {
        let (bounds, least) =
            (asymptotic_bounds(letters).unwrap(), asymptotic_threshold(letters).unwrap());
        assert!(bounds.lower <= least.asymptotic && least.asymptotic <= bounds.upper, "{letters}");
        assert_eq!(bounds.lower == bounds.upper, least.proved_in.is_some());
        assert_eq!(bounds.better_in.is_some(), least.proved_in.is_none());
    }
    for letters in [0, 1, 1001, usize::MAX] {
        assert!(matches!(asymptotic_bounds(letters), Err(Error::OutOfRange { .. })));
    }
}

#[test]
fn large_alphabets_are_near_the_floor() {
    for letters in (21..=100).chain([255, 400, 999, 1000]) {
        let bounds = asymptotic_bounds(letters).unwrap();
        let [first, second] = &bounds.periods;
        assert_eq!(first * second, power_of_two(letters - 2));
        assert_eq!(asymptotic_from_periods(&bounds.slope, first, second).unwrap(), bounds.upper);
        assert!(bounds.lower <= bounds.upper && bounds.better_in.is_none());
        assert!((bounds.upper - 1) * first * second * 100 < 434, "{letters}");
    }
    let constants = [21, 24, 28, 41, 55].map(|letters| constant(letters).to_decimal(3));
    assert_eq!(constants, ["3.657", "3.931", "3.687", "3.881", "3.887"]);
}

#[test]
fn the_slide_picks_as_well_as_walking_every_slope() {
    // All the multiples p of 5 for which 2ᵏ divides p² − 65, below 5·2ᵏ, with their slopes.
    let (mut roots, mut slopes) = (vec![Integer::from(0)], Vec::new());
    for k in 0..=68 {
        let modulus = power_of_two(k);
        roots.retain(|p| (p * p - 65) % &modulus == Ok(0.into()));
        for p in &roots {
            let theta = Quadratic::new(p, 1, 65, &modulus * 5).unwrap();
            slopes.push((k, Sturmian::new(theta.continued_fraction().unwrap()).unwrap()));
        }
        roots = roots.iter().flat_map(|p| [p.clone(), p + &modulus * 5]).collect();
    }
    for letters in 2..=70 {
        let upper = asymptotic_bounds(letters).unwrap().upper;
        for (k, slope) in slopes.iter().filter(|(k, _)| k + 2 <= letters && k % 2 == letters % 2) {
            let [first, second] = [letters - 2 - k, letters - 2 + k].map(|n| power_of_two(n / 2));
            let walked = asymptotic_from_periods(slope, first, second).unwrap();
            assert!(upper <= walked, "{letters} letters, k = {k}");
        }
    }
}

/// The constant of a slope under the periods n and 2ᵏn.
fn slid(slope: &Quadratic, n: &Integer, k: usize) -> Quadratic {
    let (slope, longer) = (slope.continued_fraction().unwrap(), n * power_of_two(k));
    let walked = asymptotic_from_periods(&Sturmian::new(slope).unwrap(), n, &longer).unwrap();
    (walked - 1) * n * longer
}

/// A whole number just above a place of the ladder, forty turns on.
fn just_above(place: Quadratic) -> Integer {
    let eta = Quadratic::sqrt(65).unwrap() + 8;
    (0..40).try_fold(place, |y, _| y * &eta).unwrap().floor() + 1
}

/// The proof of the upper limit in Chapter 18, with its letters.
#[test]
fn each_new_slope_has_the_good_place_of_the_first() -> Result<(), Error> {
    let gamma = Quadratic::new(7, 1, 65, 2)?;
    for (k, y, bound) in [(0, "1", "2 + sqrt(65)/5"), (1, "[0;(3,3,1)]", "(11 + sqrt(65))/5")] {
        let (theta, y) = (Quadratic::new(-5, 1, 65, 5 << k)?, y.parse::<Quadratic>()?);
        let bound = bound.parse::<Quadratic>()?.to_decimal(20);
        assert_eq!(slid(&theta, &just_above(y.clone()), k).to_decimal(20), bound);
        let mut power = Quadratic::from(1);
        for h in 1..=7 {
            power = (power * &gamma)?;
            let l = 2 * h + 2 - k;
            let [r, s, _, _] = (&power * 10).parts();
            let is_in_m = |p: &i64| (&r - &s * *p) % (5 << l) == Ok(0.into());
            let p = (-5..5 << l).step_by(5).find(is_in_m).expect("s is odd");
            let mu = (&power * Quadratic::ratio(2, 1 << l)?)?;
            let constant = slid(&Quadratic::new(p, 1, 65, 5 << l)?, &just_above((mu * &y)?), l);
            assert_eq!(constant.to_decimal(20), bound, "k = {k}, h = {h}");
        }
    }
    Ok(())
}

#[test]
fn the_second_family_scores_what_the_book_says() -> Result<(), Error> {
    let (slope, k) = ("(986657953339937 + sqrt(14401))/(119*2^45)".parse()?, 45);
    assert_eq!(slid(&slope, &power_of_two((329 - 2 - k) / 2), k).to_decimal(3), "3.616");
    Ok(())
}

#[test]
fn a_stopped_search_is_never_worse() {
    for letters in [21, 28] {
        let stopped = Search::new(letters).unwrap().stop_when(|_| true).least_asymptotic();
        let upper = asymptotic_bounds(letters).unwrap().upper;
        assert!(stopped.unwrap_err().to_string().contains(&format!("E* = {upper}")));
    }
}
