//! The ladder over the saw, the live figure of `golden-floor.md`.

use balanced_sequences::exponent::asymptotic_from_periods;
use balanced_sequences::{ContinuedFraction, Quadratic, Sturmian};

use crate::kit::*;

/// The levels between the preperiod and the piece that is drawn, in which the start is forgotten.
const LEVELS_LEFT_OUT: usize = 12;
/// The greatest error that is drawn, over the least.
const SPAN: u32 = 100;

/// The errors from `foot` up to `tip`, which share a longest bispecial factor W.
struct Tooth {
    foot: Quadratic,
    tip: Quadratic,
    /// |W| + 2.
    length: Quadratic,
}

struct Rung {
    error: Quadratic,
    weight: Quadratic,
}

/// The teeth of the piece that is drawn, from the right. Errors are divided by 1 + θ.
fn teeth(slope: &ContinuedFraction) -> Result<Vec<Tooth>> {
    let theta = slope.value();
    let scale = (&theta + 1).reciprocal()?;
    // The lengths and the errors of two successive convergents.
    let mut older = (Quadratic::from(1), scale.clone());
    let mut newer = (Quadratic::from(1), (&theta * &scale)?);
    let mut teeth: Vec<Tooth> = Vec::new();
    for level in 0.. {
        while older.1 > newer.1 {
            let (length, tip) = ((&older.0 + &newer.0)?, (&older.1 + &newer.1)?);
            if teeth.first().is_some_and(|first| &tip * SPAN <= first.tip) {
                return Ok(teeth);
            }
            if level >= slope.preperiod().len() + LEVELS_LEFT_OUT {
                teeth.push(Tooth { foot: older.1.clone(), tip, length: length.clone() });
            }
            older = (length, (&older.1 - &newer.1)?);
        }
        (older, newer) = (newer, older);
    }
    Ok(teeth)
}

/// The rungs below `tip` and within the span, by Euclid's algorithm in the lattice of the periods.
fn rungs(theta: &Quadratic, [first, second]: [u32; 2], tip: &Quadratic) -> Result<Vec<Rung>> {
    let scale = (theta + 1).reciprocal()?;
    // The denominators of two successive convergents of α, and the errors of their vectors.
    let mut older = (Quadratic::from(1), (theta * &scale)? * second);
    let mut newer = (Quadratic::from(0), &scale * first);
    let mut rungs = Vec::new();
    loop {
        let quotient = (&older.1 / &newer.1)?.floor();
        let next = ((older.0 + &newer.0 * &quotient)?, (older.1 - &newer.1 * &quotient)?);
        (older, newer) = (newer, next);
        if &newer.1 * SPAN < *tip {
            return Ok(rungs);
        }
        if newer.1 < *tip {
            let weight = (&scale * first / (&newer.0 * &newer.1)?)?;
            rungs.push(Rung { error: newer.1.clone(), weight });
        }
    }
}

/// What the figure shows, with the logarithm of the error across.
struct Marks {
    saw: Vec<Point>,
    heights: Vec<Point>,
    /// The heights, times the weights of their rungs.
    products: Vec<Point>,
}

fn marks(sturmian: &Sturmian, first: u32, second: u32) -> Result<Marks> {
    let periods = if sturmian.is_a_frequent() { [second, first] } else { [first, second] };
    let teeth = teeth(sturmian.working_slope())?;
    let tip = &teeth[0].tip;
    let place = |error: &Quadratic, tooth: &Tooth| -> Result<Point> {
        Ok(((error / tip)?.to_f64().log10(), (error * &tooth.length)?.to_f64()))
    };
    let (mut saw, mut heights, mut products) = (Vec::new(), Vec::new(), Vec::new());
    for tooth in teeth.iter().rev() {
        let (foot, tip) = (place(&tooth.foot, tooth)?, place(&tooth.tip, tooth)?);
        let along = (0..=6).map(|sixths| (tip.0 - foot.0) * f64::from(sixths) / 6.0);
        saw.extend(along.map(|across| (foot.0 + across, foot.1 * 10_f64.powf(across))));
    }
    for Rung { error, weight } in rungs(&sturmian.working_slope().value(), periods, tip)? {
        let tooth = teeth.iter().find(|tooth| tooth.foot <= error).ok_or("a rung has no tooth")?;
        let (across, height) = place(&error, tooth)?;
        heights.push((across, height));
        products.push((across, height * weight.to_f64()));
    }
    Ok(Marks { saw, heights, products })
}

fn constant(sturmian: &Sturmian, first: u32, second: u32) -> Result<Quadratic> {
    Ok((asymptotic_from_periods(sturmian, first, second)? - 1) * first * second)
}

fn frame(low: f64, high: f64) -> Plot {
    Plot::new(-f64::from(SPAN).log10()..=0.0, low..=high).x_ticks([
        (-2.0, "1/100"),
        (-1.0, "1/10"),
        (0.0, "1"),
    ])
}

/// The saw of a `slope`, and the ladder of the periods `first` and `second`, both taken `times` over.
pub(crate) fn ladder(parameters: &Parameters) -> Result<Figure> {
    let (sturmian, times): (Sturmian, u32) = (parameters.get("slope")?, parameters.get("times")?);
    let (first, second): (u32, u32) = (parameters.get("first")?, parameters.get("second")?);
    let (first, second) = (first * times, second * times);
    let constant = constant(&sturmian, first, second)?;
    let Marks { saw: outline, heights, products } = marks(&sturmian, first, second)?;

    let highest = |points: &[Point], least: f64| points.iter().fold(least, |top, p| p.1.max(top));
    let top = 1.05 * highest(&outline, 2.0);
    let saw = heights
        .iter()
        .fold(frame(1.0, top), |plot, &(across, _)| {
            plot.line([(across, 1.0), (across, top)], Ink::ORANGE.dotted())
        })
        .height(160.0)
        .axes("", "height g")
        .line(outline, Ink::BLUE)
        .endless()
        .points(heights, Marker::Dot, Ink::ORANGE)
        .line_key(Ink::BLUE, "the saw")
        .line_key(Ink::ORANGE.dotted(), "a rung");
    let golden_floor = (3.0 + 5_f64.sqrt()) / 2.0;
    let bottom = products.iter().fold(2.0, |bottom, point| point.1.floor().min(bottom));
    let weighed = frame(bottom, 1.15 * highest(&products, constant.to_f64().max(4.0)))
        .height(130.0)
        .axes("error, as a share of the greatest shown", "weight × height")
        .straight(0.0, golden_floor, Ink::MUTED)
        .straight(0.0, constant.to_f64(), Ink::GREEN.dashed())
        .points(products, Marker::Dot, Ink::ORANGE)
        .line_key(Ink::GREEN.dashed(), "the constant C")
        .line_key(Ink::MUTED, "τ²");
    let title = format!("Periods {first} and {second}: C ≈ {constant:.3}");
    let alt = format!("A ladder over the saw of the slope {}. {title}.", sturmian.slope());
    Ok(Figure::new(alt).titled(title, saw.above(weighed)))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each of these ladders goes through a whole lap within the piece that is drawn.
    #[test]
    fn the_highest_product_is_the_constant_of_the_walk() -> Result<()> {
        let colourings = [
            ("[0;(1)]", 1, 1),
            ("[0;(2)]", 1, 1),
            ("[0;1,(2)]", 1, 2),
            ("[1;(2)]", 2, 1),
            ("[0;3,(4)]", 1, 2),
        ];
        for (slope, first, second) in colourings {
            for times in [1, 2, 7, 999] {
                let (sturmian, first, second) = (slope.parse()?, first * times, second * times);
                let products = marks(&sturmian, first, second)?.products;
                let highest = products.iter().fold(0.0, |top, point| point.1.max(top));
                let expected = constant(&sturmian, first, second)?.to_f64();
                assert!((highest - expected).abs() < 1e-3, "{slope}, {first}, {second}: {highest}");
            }
        }
        Ok(())
    }

    #[test]
    fn the_tallest_saws_and_the_sparsest_ladders_have_finite_marks() -> Result<()> {
        for slope in ["[0;(99)]", "[99;(1,99)]", "[0;99,99,99,99,(1)]"] {
            for (first, second, times) in [("1", "32", "1"), ("32", "31", "999")] {
                let settings =
                    [("slope", slope), ("first", first), ("second", second), ("times", times)];
                let html = ladder(&Parameters::from_iter(settings))?.to_html();
                assert!(!html.contains("NaN") && !html.contains("inf"), "{settings:?}");
            }
        }
        Ok(())
    }
}
