//! The convergents as grid points, the live figure of `continued-fractions.md`.

use balanced_sequences::{ContinuedFraction, Counts, Integer};

use crate::kit::*;

/// The most squares across the sheet, and up it.
pub(crate) const SHEET: u8 = 45;

/// The last index that is worth drawing: that of the first convergent beyond the largest sheet.
pub(crate) fn last_index(slope: &ContinuedFraction) -> usize {
    slope.convergents().take_while(|c| c.numerator <= SHEET && c.denominator <= SHEET).count()
}

/// The arrows from one convergent to the next but one. They run on to the first beyond the sheet.
fn run(mut plot: Plot, [mut from, step, end]: [Point; 3], corner: Point, ink: Ink) -> Plot {
    while from != end {
        let to = (from.0 + step.0, from.1 + step.1);
        if to.0 > corner.0 || to.1 > corner.1 {
            return plot.arrow(from, end, ink);
        }
        plot = plot.arrow(from, to, ink).points((to != end).then_some(to), Marker::Circle, ink);
        from = to;
    }
    plot
}

/// The convergents of a `slope` up to the index `last`, as grid points with the steps between them.
pub(crate) fn approach(parameters: &Parameters) -> Result<Figure> {
    let (slope, last): (ContinuedFraction, usize) =
        (parameters.get("slope")?, parameters.get("last")?);
    if last == 0 {
        return Err("the first arrow ends at the index 1".into());
    }
    let proper =
        slope.convergents().take(last + 1).map(|c| Counts::new(c.numerator, c.denominator));
    let vectors: Vec<_> = [Counts::new(1, 0)].into_iter().chain(proper).collect();
    let points: Vec<_> = vectors.iter().map(place).collect();

    // The sheet has the shape of the last convergent, but is never a sliver. If that one is out of
    // reach, a smaller sheet shows the start of the way there more clearly.
    let size = |(across, up): Point| across.max(up);
    let (across, up) = points[last + 1];
    let shrink = match size((across, up)) {
        whole if whole <= f64::from(SHEET) => 1.0,
        whole => (1.5 * size(points[last])).clamp(12.0, f64::from(SHEET)) / whole,
    };
    let side = |own: f64, other: f64| (shrink * own.max(other / 3.0)).ceil().max(2.0) + 1.0;
    let corner = (side(across, up), side(up, across));
    let mut plot = Plot::lattice(0..=corner.0 as i32, 0..=corner.1 as i32).axes("q", "p").straight(
        slope.value().to_f64(),
        0.0,
        Ink::MUTED,
    );
    // Odd convergents lie above the line, and even ones below it.
    let sides =
        [(Marker::Square, Ink::ORANGE, (-3.0, -15.0)), (Marker::Dot, Ink::BLUE, (19.0, 3.0))];
    for (index, &point) in points.iter().enumerate() {
        let (marker, ink, offset) = sides[index % 2];
        if let Some(&[step, end]) = points.get(index + 1..index + 3) {
            plot = run(plot, [point, step, end], corner, ink);
        }
        plot = plot.points([point], marker, ink);
        // On a large sheet the early convergents crowd into the corner, with no room for names.
        if index + 3 >= points.len() || size(corner) <= 14.0 {
            plot = plot.label(point, offset, name(index), Anchor::Middle, ink);
        }
    }
    let plot = plot.key(Marker::Square, Ink::ORANGE, "odd N, above the line").key(
        Marker::Dot,
        Ink::BLUE,
        "even N, below it",
    );
    let title = rule(last, &slope.quotient(last), &vectors[last + 1]);
    let alt = format!(
        "A line through a grid. Chains of arrows approach it, from above and from below. The last is {title}."
    );
    Ok(Figure::new(alt).titled(title, plot))
}

/// The name of a convergent, by its place in the list that starts at c₋₁.
fn name(place: usize) -> String {
    format!("c{}", subscript(place as isize - 1))
}

/// How the convergent with an index is made from the two before it.
fn rule(index: usize, quotient: &Integer, vector: &Counts) -> String {
    let [older, newer, next] = [index - 1, index, index + 1].map(name);
    let sum = format!("{next} = {older} + {} {newer}", abridged(quotient));
    if vector.total() < 100_000 { format!("{sum} = {vector}") } else { sum }
}
