//! The ratios I(N, m) of the first levels, with the limits of their classes, E* and E.
//!
//! The paper scans Per(y)·Per(y′) pairs for each ratio. The plot spends a fixed number of steps, so
//! on a large input it has fewer points, and it leaves out the classes.

use balanced_sequences::exponent::{self, Class};
use balanced_sequences::{BalancedSequence, Exponents, Integer, Quadratic};
use book_figures::kit::{Anchor, Figure, Ink, Marker, Plot, Point, Result};

use super::strips::panels;
use super::typeset::brief;

/// The most pairs that are scanned for the points, and again for the classes.
const PAIRS: usize = 30_000_000;
const FEWEST_LEVELS: usize = 12;
const MOST_LEVELS: usize = 36;
/// A level with more steps than this shows its first and its last ones.
const STEPS_IN_A_LEVEL: usize = 8;
const MOST_CLASSES: usize = 400;
/// Up to so many classes, a line leads each to its limit.
const JOINED_CLASSES: usize = 12;
/// Once E is so many times E*, the scale is logarithmic.
const LINEAR_RANGE: usize = 20;

/// The plot and its caption, or a sentence on why there is none.
pub fn ratios(sequence: &BalancedSequence, exponents: &Exponents) -> Result<String> {
    let scan = sequence.colour_a().period().saturating_mul(sequence.colour_b().period());
    if PAIRS / scan < FEWEST_LEVELS {
        return Ok("<p>With periods as long as these, the single ratios take too long to find. \
                   The exponents above do not need them, and are exact.</p>"
            .to_owned());
    }
    let classes = classes(sequence, scan).unwrap_or_default();
    let preperiod = exponent::long_preperiod(sequence);
    let class_period = classes.last().map_or(MOST_LEVELS, |class| class.offset + 1);
    let levels = (preperiod + 3 * class_period).clamp(FEWEST_LEVELS, MOST_LEVELS);
    let mut places: Vec<_> = (0..levels).flat_map(|level| steps(sequence, level)).collect();
    if let Some(unfinished) = places.get(PAIRS / scan).map(|place| place.level) {
        places.retain(|place| place.level < unfinished);
    }
    let levels = places.last().map_or(levels, |place| place.level + 1);

    // Heights are parts of E's own, so that they fit in a float however large E is.
    let is_logarithmic = exponents.critical.floor() > exponents.asymptotic.floor() * LINEAR_RANGE;
    let whole = exponents.critical.floor();
    let measure = |value: &Quadratic| -> Result<f64> {
        if is_logarithmic {
            return logarithm(value);
        }
        // Reading a decimal as a float would add 15 kB to the module.
        Ok(i128::try_from((((value - 1) / &whole)? * 10_u64.pow(18)).floor())? as f64 / 1e18)
    };
    let top = measure(&exponents.critical)?;
    let height = |value: &Quadratic| measure(value).map(|own| own / top);
    let mut points: Vec<Point> = Vec::new();
    for place in &places {
        let ratio = exponent::bispecial_exponent(sequence, place.level, &place.step)?;
        points.push((place.across, height(&Quadratic::from(&ratio))?));
    }

    let (far, asymptotic) = (1.1 * levels as f64, height(&exponents.asymptotic)?);
    let mut across: Vec<_> = (0..levels)
        .step_by(levels.div_ceil(8))
        .map(|level| (level as f64, level.to_string()))
        .collect();
    across.extend((!classes.is_empty()).then(|| (far, "∞".to_owned())));
    let mut up = vec![(0.0, "1".to_owned()), (1.0, label(&exponents.critical))];
    up.extend(
        (0.08..0.92).contains(&asymptotic).then(|| (asymptotic, label(&exponents.asymptotic))),
    );
    let mut plot = Plot::new(-0.03 * far..=1.03 * far, -0.04..=1.08)
        .axes("level N", if is_logarithmic { "I(N, m), on a logarithmic scale" } else { "I(N, m)" })
        .x_ticks(across)
        .y_ticks(up)
        .key(Marker::Dot, Ink::BLUE, "I(N, m)");

    let mut limits = Vec::new();
    for class in &classes {
        let limit = (far, height(&class.asymptotic)?);
        let members = places.iter().zip(&points).filter(|(place, _)| {
            let offset = place.level.checked_sub(preperiod).map(|past| past % class_period);
            offset == Some(class.offset) && place.step == class.step
        });
        if classes.len() <= JOINED_CLASSES {
            plot = plot.line(members.map(|(_, point)| *point).chain([limit]), Ink::FAINT.thick());
        }
        limits.push(limit);
    }
    if !limits.is_empty() {
        plot = plot.key(Marker::Diamond, Ink::PURPLE, "limit of a class");
    }
    plot = plot.straight(0.0, 1.0, Ink::ORANGE.thick());
    plot = if exponents.critical == exponents.asymptotic {
        plot.label((0.0, 1.0), (0.0, -13.0), "E = E*", Anchor::Start, Ink::ORANGE)
    } else {
        plot.straight(0.0, asymptotic, Ink::GREEN.dashed().thick())
            .line_key(Ink::ORANGE.thick(), "E")
            .line_key(Ink::GREEN.dashed().thick(), "E*")
    };
    let plot =
        plot.points(points, Marker::Dot, Ink::BLUE).points(limits, Marker::Diamond, Ink::PURPLE);

    let alt = format!(
        "The ratios I(N, m) of the first {levels} levels, with lines at E, about {}, and E*, about {}.",
        label(&exponents.critical),
        label(&exponents.asymptotic),
    );
    let mut html = panels(&Figure::new(alt).panel(plot));
    if places.iter().any(|place| place.step >= STEPS_IN_A_LEVEL) {
        html += "<p>A level with many steps shows only its first and last ones.</p>";
    }
    if classes.is_empty() {
        html += "<p>Drawing the limit of every class would take too long here. The greatest is \
                 <i>E</i>*, and the ratios may come near it only at later levels.</p>";
    }
    Ok(html)
}

/// A bispecial factor b(N, m), and where it stands on the horizontal axis.
struct Place {
    level: usize,
    step: Integer,
    across: f64,
}

/// The steps of a level that are drawn, evenly spread.
fn steps(sequence: &BalancedSequence, level: usize) -> impl Iterator<Item = Place> {
    let quotient = sequence.sturmian().working_slope().quotient(level + 1);
    let count = quotient.to_usize().map_or(STEPS_IN_A_LEVEL, |count| count.min(STEPS_IN_A_LEVEL));
    (0..count).map(move |index| Place {
        level,
        step: if 2 * index < count { index.into() } else { &quotient - (count - index) },
        across: level as f64 + index as f64 / count as f64,
    })
}

/// The classes, unless they are too many or too slow to find.
fn classes(sequence: &BalancedSequence, scan: usize) -> Option<Vec<Class>> {
    let period = sequence.sturmian().working_slope().period();
    let most = MOST_CLASSES.min(PAIRS / scan);
    let steps =
        period.iter().try_fold(0usize, |sum, quotient| sum.checked_add(quotient.to_usize()?));
    let steps = steps.filter(|&steps| steps <= most)?;
    let rounds = exponent::class_period(sequence).ok()? / period.len();
    (steps.saturating_mul(rounds) <= most).then(|| exponent::classes(sequence).ok())?
}

/// To base ten, for a value of at least 1 and of any size.
fn logarithm(value: &Quadratic) -> Result<f64> {
    let digits = value.to_decimal(6).replace('.', "");
    let (leading, rest) = digits.split_at(7);
    Ok(f64::from(leading.parse::<u32>()?).log10() + rest.len() as f64 - 6.0)
}

/// A value above 1, with about three digits of its excess.
fn label(value: &Quadratic) -> String {
    // What `brief` rounds must not be rounded before.
    if value.floor() >= 10_000_000 {
        return brief(&value.floor());
    }
    if value.floor() >= 1000 {
        return value.to_decimal(0);
    }
    let zeros = (0..12u16).find(|&zeros| ((value - 1) * 10u64.pow(zeros.into())).to_f64() >= 0.1);
    value.to_decimal(3 + zeros.unwrap_or(12))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_is_rounded_once() -> Result<()> {
        for (value, expected) in [
            ("1248750000000000", "1.25e15"),
            ("1244999999999999", "1.24e15"),
            ("9995000000", "1.00e10"),
            ("12349999 + 3/4", "1.23e7"),
            ("1234 + 3/4", "1235"),
            ("1 + 2/3", "1.667"),
        ] {
            assert_eq!(label(&value.parse()?), expected);
        }
        Ok(())
    }
}
