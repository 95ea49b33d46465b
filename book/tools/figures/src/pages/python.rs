//! The figures of `python.md`.

use balanced_sequences::{BalancedSequence, Quadratic, named};

use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[Item::Figure("ratios", ratios), Item::Figure("sweep", sweep)];

fn ratios(_: &Parameters) -> Result<Figure> {
    let (x9, mut points) = (named::x(9)?, Vec::new());
    for factor in x9.sturmian().bispecials().skip(1).take(60) {
        let (length, shortest) = (factor.length(), x9.shortest_return(&factor)?);
        let ratio = Quadratic::ratio(length.clone(), shortest)?.to_f64();
        points.push((Quadratic::from(length).to_f64().log10(), 1.0 + ratio));
    }
    let (right, top) =
        points.iter().fold((0.0, 1.0), |(x, y), point| (point.0.max(x), point.1.max(y)));
    let powers = [(0.0, "1"), (3.0, "10³"), (6.0, "10⁶"), (9.0, "10⁹")];
    let plot = Plot::new(-0.3..=right + 0.5, 1.0..=top + 0.02)
        .axes("length", "exponent")
        .x_ticks(powers)
        .level(x9.exponents()?.asymptotic.to_f64(), "E*", Ink::GREEN.dashed())
        .points(points, Marker::Dot, Ink::BLUE);
    Ok(Figure::new("The exponents fall into a repeating pattern, whose peaks approach E*.")
        .panel(plot))
}

fn sweep(_: &Parameters) -> Result<Figure> {
    let mut points = Vec::new();
    for [i, j, k] in (0..125).map(|n| [n / 25, n / 5, n].map(|digit| 1 + digit % 5)) {
        let sequence = BalancedSequence::parse(&format!("[0;{i},{j},({k})]"), "01", "2324")?;
        points.push((
            sequence.sturmian().slope().value().to_f64(),
            sequence.exponents()?.critical.to_f64(),
        ));
    }
    let highest = points.iter().fold(1.0, |top, point| point.1.max(top));
    let plot = Plot::new(0.0..=1.0, 1.0..=highest + 0.3).axes("slope", "E").points(
        points,
        Marker::Dot,
        Ink::BLUE,
    );
    Ok(Figure::new("Exponents scatter widely over the slopes, and none is below 3/2.").panel(plot))
}
