//! The corridor of `sturmian.md`, glued into a circle.

use std::f64::consts::TAU;

use balanced_sequences::Sturmian;

use crate::kit::*;

const RADIUS: f64 = 128.0;
const CENTRE: Point = (NARROW / 2.0, 172.0);

/// The point at a distance from the centre, so many turns clockwise from the top.
fn at(laps: f64, distance: f64) -> Point {
    let (sine, cosine) = (TAU * laps).sin_cos();
    (CENTRE.0 + distance * sine, CENTRE.1 - distance * cosine)
}

fn curve(from: f64, to: f64, distance: impl Fn(f64) -> f64) -> impl Iterator<Item = Point> {
    let pieces = (60.0 * (to - from)).ceil().max(1.0);
    let laps = (0..=pieces as u32).map(move |piece| from + (to - from) * f64::from(piece) / pieces);
    laps.map(move |laps| at(laps, distance(laps)))
}

/// For a `slope`, the cuts that decide a `length` of letters, and the height over so many moves, `turns`.
pub(crate) fn circle(parameters: &Parameters) -> Result<Figure> {
    let sequence: Sturmian = parameters.get("slope")?;
    let (length, turns): (usize, usize) = (parameters.get("length")?, parameters.get("turns")?);
    let (share, word) = (sequence.frequency_a(), sequence.prefix(length)?);
    let turn = share.to_f64();
    let mut svg = Svg::new(NARROW, 2.0 * CENTRE.1);

    // In turns, the error of a word is that for the slope times the frequency of b.
    let [lowest, highest] = error_range(&word, &sequence.slope().value());
    let scale = sequence.frequency_b();
    let (lowest, highest) = ((lowest * &scale)?.to_f64(), (highest * &scale)?.to_f64());
    svg.polygon(curve(-lowest, 1.0 - highest, |_| RADIUS).chain([CENTRE]), Ink::GREEN.tinted());
    for (letter, from, to) in [("b", 0.0, 1.0 - turn), ("a", 1.0 - turn, 1.0)] {
        svg.polyline(curve(from, to, |_| RADIUS), ink(&letter.parse()?).thick());
        svg.letter(at((from + to) / 2.0, RADIUS + 27.0), letter);
    }
    for cut in 0..=length {
        let laps = -(cut as f64) * turn;
        svg.line(at(laps, RADIUS - 7.0), at(laps, RADIUS + 7.0), Ink::TEXT.thick());
        svg.small_text(at(laps, RADIUS + 16.0), cut, Anchor::Middle, Ink::TEXT);
    }

    let last = turn * (turns + 1) as f64;
    let spiral = |laps: f64| 30.0 + (RADIUS - 48.0) * laps / last.max(3.0);
    svg.polyline(curve(turn, last, spiral), Ink::MUTED);
    let letters = sequence.prefix(turns + length)?;
    let visits = letters.occurrences(&word)?;
    for position in 0..=turns {
        let laps = turn * (position + 1) as f64;
        let colour = if visits.contains(&position) { Ink::GREEN.thick() } else { Ink::MUTED };
        svg.circle(at(laps, spiral(laps)), 9.5, colour.opaque());
        svg.small_text(at(laps, spiral(laps)), position, Anchor::Middle, Ink::TEXT);
    }

    let mut strip = Strip::new(&letters).continues();
    for ends in visits.windows(2) {
        strip = strip.bracket_below(ends[0]..ends[1], "return");
    }
    let laps = (share * (turns + 1)).floor();
    let title = format!("Moves: {turns}. Turns: {laps}. Arc of {word}.");
    let alt =
        format!("A circle with {} cuts. {title} Visits to that arc: {}.", length + 1, visits.len());
    Ok(Figure::new(alt).titled(title, svg).panel(strip))
}
