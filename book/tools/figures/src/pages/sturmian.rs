//! Figures, tables and values of `sturmian.md`.

use balanced_sequences::{Counts, Directive, Language, Letter, Sturmian, Word};

use super::circle::circle;
use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("cutting-line", cutting_line),
    Item::Figure("heights", heights),
    Item::Figure("intervals", intervals),
    Item::Figure("circle", circle),
    Item::Figure("counts", counts),
    Item::Figure("returns", returns),
    Item::Figure("thinning", thinning),
];

/// The line of any `slope` on a sheet of fixed size, and the letters that it spells.
pub(crate) fn cutting_line(parameters: &Parameters) -> Result<Figure> {
    const COLUMNS: f64 = 11.0;
    const ROWS: f64 = 8.0;
    const MARGIN: f64 = 30.0;
    const LOWEST_BAR: f64 = 0.1;
    let sequence: Sturmian = parameters.get("slope")?;
    // The frequencies give the direction, and stay finite however steep the line is.
    let (run, rise) = (sequence.frequency_b().to_f64(), sequence.frequency_a().to_f64());
    let norm = run.hypot(rise);

    // Each square that the line visits, with the letter and the point at which it leaves.
    let mut visits = Vec::new();
    let (mut column, mut row) = (0.0, 0.0);
    for letter in sequence.letters() {
        if column >= COLUMNS || row >= ROWS {
            break;
        }
        let square = (column, row);
        let time = if letter == "a" {
            row += 1.0;
            row / rise
        } else {
            column += 1.0;
            column / run
        };
        visits.push((square, letter, (time * run, time * rise)));
    }

    // A height is marked early, and only if it can be seen. One below the ceiling is the plainest.
    let early = visits.iter().rev().filter(|((x, _), ..)| *x < 8.0);
    let bar = early
        .map(|&((x, y), ..)| ((x, y), (x + 1.0) * rise / run - y))
        .filter(|&((_, y), height)| height >= LOWEST_BAR && y + height <= ROWS)
        .max_by_key(|&(_, height)| if height < 1.0 { 2 * (4.0 * height) as u8 } else { 1 });

    let sheet = |width: f64| {
        let unit = ((width - 2.0 * MARGIN) / COLUMNS).min(46.0);
        let pixel = |(x, y): Point| (MARGIN + unit * x, MARGIN + unit * (ROWS - y));
        let mut svg = Svg::new(unit * COLUMNS + 2.0 * MARGIN, unit * ROWS + 2.0 * MARGIN);
        for x in (0..=COLUMNS as u8).map(f64::from) {
            svg.line(pixel((x, 0.0)), pixel((x, ROWS)), Ink::FAINT);
        }
        for y in (0..=ROWS as u8).map(f64::from) {
            svg.line(pixel((0.0, y)), pixel((COLUMNS, y)), Ink::FAINT);
        }
        for &((x, y), ..) in &visits {
            svg.rectangle(pixel((x, y + 1.0)), (unit, unit), Ink::MUTED.tinted());
        }
        let crossings = visits.iter().map(|&(.., crossing)| pixel(crossing));
        svg.polyline([pixel((0.0, 0.0))].into_iter().chain(crossings), Ink::TEXT.thick());
        for &(_, letter, crossing) in &visits {
            // The two letters stand on opposite sides of the line, so they never collide.
            let (marker, side) =
                if letter == "a" { (Marker::Square, -1.0) } else { (Marker::Dot, 1.0) };
            let (x, y) = pixel(crossing);
            let label = |away: f64| (x + side * away * rise / norm, y + side * away * run / norm);
            // On a small sheet, tiles would hide the staircase.
            if width > NARROW {
                svg.letter(label(19.0), letter);
            } else {
                svg.text(label(16.0), letter, Anchor::Middle, ink(letter).thick());
            }
            svg.marker((x, y), marker, ink(letter));
        }
        if let Some(((x, y), height)) = bar {
            let (foot, top) = (pixel((x + 1.0, y)), pixel((x + 1.0, y + height)));
            svg.rectangle((top.0 - 4.0, top.1), (4.0, foot.1 - top.1), Ink::GREEN.tinted());
            svg.line((foot.0 - 2.0, foot.1), (foot.0 + 12.0, foot.1 + 14.0), Ink::GREEN);
            svg.text((foot.0 + 14.0, foot.1 + 17.0), "height x", Anchor::Start, Ink::GREEN.thick());
        }
        svg
    };
    let word = sequence.prefix(24)?;
    let alt = format!("A line of slope {} crosses a grid and spells {word}.", sequence.slope());
    Ok(Figure::new(alt).panel(sheet).panel(Strip::new(&word).continues()))
}

/// The heights of the mechanical rule for a `slope`, over a `length` of letters.
fn heights(parameters: &Parameters) -> Result<Figure> {
    let sequence: Sturmian = parameters.get("slope")?;
    let word = sequence.prefix(parameters.get("length")?)?;
    let slope = sequence.slope().value();
    let theta = slope.to_f64();
    let mut points = Vec::new();
    for (position, error) in prefix_errors(&word, &slope).iter().enumerate() {
        points.push((position as f64, theta + error.to_f64()));
    }
    let (left, right, top) = (-0.5, word.len() as f64 + 0.5, 1.0 + theta);
    let band = |low, high| [(left, low), (right, low), (right, high), (left, high)];
    let mut plot = Plot::new(left..=right, 0.0..=top)
        .height(200.0)
        .axes("", "height")
        .x_ticks(word.iter().enumerate().map(|(position, letter)| (position as f64, letter)))
        .y_ticks([(0.0, "0"), (theta, "θ"), (1.0, "1"), (top, "1 + θ")])
        .region(band(0.0, 1.0), Ink::BLUE)
        .region(band(1.0, top), Ink::ORANGE)
        .line(points.clone(), Ink::TEXT)
        .key(Marker::Square, Ink::ORANGE, "write a, subtract 1")
        .key(Marker::Dot, Ink::BLUE, "write b, add θ");
    for (letter, point) in word.iter().zip(points) {
        let marker = if letter == "a" { Marker::Square } else { Marker::Dot };
        plot = plot.points([point], marker, ink(letter));
    }
    Ok(Figure::new("A height zigzags in a corridor, rising below 1 and falling above it.")
        .panel(plot))
}

/// For a `slope`, the interval of each factor up to a `length`, marked with its last letter.
fn intervals(parameters: &Parameters) -> Result<Figure> {
    const HEIGHT: f64 = 320.0;
    let sequence: Sturmian = parameters.get("slope")?;
    let length: usize = parameters.get("length")?;
    let slope = sequence.slope().value();
    let window = (&slope + 1).to_f64();
    let level = |height: f64| 10.0 + HEIGHT * (1.0 - height / window);
    let mut cells = Vec::new();
    for column in 0..length {
        for factor in sequence.factors(column + 1)? {
            let [lowest, highest] = error_range(&factor, &slope);
            let (low, high) = (-lowest.to_f64(), window - highest.to_f64());
            cells.push((column, factor[column].clone(), level(high), level(low)));
        }
    }
    let alt = "Columns of cells marked a or b. Each column has one cell more than the one before.";
    Ok(Figure::new(alt).panel(|width: f64| {
        let step = ((width - 54.0) / length as f64).min(60.0);
        let left = |column: usize| 52.0 + step * column as f64;
        let mut svg = Svg::new(left(length) + 2.0, HEIGHT + 40.0);
        for (height, name) in [(0.0, "0"), (1.0, "1"), (window, "1 + θ")] {
            svg.small_text((46.0, level(height)), name, Anchor::End, Ink::MUTED);
        }
        for (column, letter, top, bottom) in &cells {
            let centre = (left(*column) + step / 2.0, (top + bottom) / 2.0);
            let size = (step - 3.0, bottom - top - 3.0);
            svg.rectangle((left(*column) + 1.5, top + 1.5), size, ink(letter).tinted());
            svg.text(centre, letter, Anchor::Middle, Ink::TEXT);
        }
        svg.small_text((46.0, HEIGHT + 28.0), "cells", Anchor::End, Ink::MUTED);
        for column in 0..length {
            let count = cells.iter().filter(|cell| cell.0 == column).count();
            let below = (left(column) + step / 2.0, HEIGHT + 28.0);
            svg.small_text(below, count, Anchor::Middle, Ink::MUTED);
        }
        svg
    }))
}

/// The band of Lemma 6 for a `slope`, on a grid that reaches so far `across` and `up`.
fn counts(parameters: &Parameters) -> Result<Figure> {
    let sequence: Sturmian = parameters.get("slope")?;
    let (across, up): (i32, i32) = (parameters.get("across")?, parameters.get("up")?);
    let theta = sequence.slope().value().to_f64();
    let edge = |k: i32, side: f64| (f64::from(k), f64::from(k) * theta + side * (1.0 + theta));
    let band = [edge(-1, -1.0), edge(across + 1, -1.0), edge(across + 1, 1.0), edge(-1, 1.0)];
    let occurring = (0..=across)
        .flat_map(|k| (0..=up).map(move |l| (k, l)))
        .filter(|&(k, l)| sequence.has_factor_with(&Counts::new(l, k)))
        .map(|(k, l)| (f64::from(k), f64::from(l)));
    let plot = Plot::lattice(0..=across, 0..=up)
        .axes("k, the number of b", "ℓ, the number of a")
        .region(band, Ink::BLUE.dashed())
        .endless()
        .straight(theta, 0.0, Ink::MUTED)
        .line([(0.0, f64::from(up)), (f64::from(up), 0.0)], Ink::ORANGE.dotted().thick())
        .points(occurring, Marker::Dot, Ink::BLUE)
        .key(Marker::Dot, Ink::BLUE, "counts a factor")
        .line_key(Ink::ORANGE.dotted().thick(), format!("length {up}"));
    Ok(Figure::new("A band around a line holds two grid points of each diagonal.").panel(plot))
}

/// A `length` of the sequence of a `slope`, cut into the return words to a `factor`.
fn returns(parameters: &Parameters) -> Result<Figure> {
    let sequence: Sturmian = parameters.get("slope")?;
    let (factor, length): (Word, usize) = (parameters.get("factor")?, parameters.get("length")?);
    let starts = sequence.prefix(length + factor.len())?.occurrences(&factor)?;
    let names = sequence.derived_sequence(&factor, starts.len())?;
    let mut strip = Strip::new(&sequence.prefix(length)?).continues();
    for (ends, name) in starts.windows(2).zip(&names) {
        strip = strip.bracket_below(ends[0]..ends[1], if name == "0" { "r" } else { "s" });
    }
    Ok(Figure::new(format!("A sequence cut before each {factor} into pieces r and s."))
        .panel(strip))
}

/// A `length` of the sequence of a `slope`, with the first `steps` morphisms undone one by one.
fn thinning(parameters: &Parameters) -> Result<Figure> {
    let sequence: Sturmian = parameters.get("slope")?;
    let (steps, length): (usize, usize) = (parameters.get("steps")?, parameters.get("length")?);
    let directives = sequence.directive_sequence().flat_map(|(directive, times)| {
        std::iter::repeat_n(directive, times.to_usize().unwrap_or(steps))
    });
    // A letter's fate depends on the next survivor, so read beyond what is shown.
    let mut row: Vec<_> = sequence.letters().take(length << steps).map(Letter::name).collect();
    let mut strip = Strip::new(&row[..length]).name("u");
    for directive in directives.take(steps) {
        let kept = if directive == Directive::D { "a" } else { "b" };
        let survivors: Vec<_> = (0..row.len()).filter(|&index| !row[index].is_empty()).collect();
        for pair in survivors.windows(2) {
            if row[pair[1]] == kept {
                row[pair[0]] = "";
            }
        }
        strip = strip.row(&row[..length]).name(format!("{directive:?}"));
    }
    Ok(Figure::new("A sequence above ever thinner copies of itself.").panel(strip.continues()))
}
