//! Figures, tables and values of `continued-fractions.md`.

use balanced_sequences::{ContinuedFraction, Integer};

use super::convergent_arrows::approach;
use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("squares", squares),
    Item::Table("convergents", convergents),
    Item::Figure("approach", approach),
    Item::Figure("records", records),
];

/// A sheet of a whole `width` and `height`, cut greedily into squares.
fn squares(parameters: &Parameters) -> Result<Figure> {
    let sheet: [u32; 2] = [parameters.get("width")?, parameters.get("height")?];
    let alt = format!("A sheet of {} by {}, cut into ever smaller squares.", sheet[0], sheet[1]);
    Ok(Figure::new(alt).panel(|width: f64| {
        let scale = (width.min(520.0) - 4.0) / f64::from(sheet[0]);
        let pixels = |length: u32| scale * f64::from(length);
        let mut svg = Svg::new(pixels(sheet[0]) + 4.0, pixels(sheet[1]) + 4.0);
        let mut rest = sheet;
        while !rest.contains(&0) {
            let along = usize::from(rest[0] < rest[1]);
            let side = rest[1 - along];
            let [x, y] = [0, 1].map(|axis| 2.0 + pixels(sheet[axis] - rest[axis]));
            let size = pixels(side);
            svg.rectangle((x, y), (size, size), [Ink::BLUE, Ink::ORANGE][along].tinted());
            if size > text_width(&side.to_string()) + 6.0 {
                svg.text((x + size / 2.0, y + size / 2.0), side, Anchor::Middle, Ink::TEXT);
            }
            rest[along] -= side;
        }
        svg
    }))
}

/// The pairs (p, q) of the convergents, from index −1 to the parameter `last`.
fn vectors(slope: &ContinuedFraction, last: usize) -> Vec<[Integer; 2]> {
    let proper = slope.convergents().take(last + 1).map(|c| [c.numerator, c.denominator]);
    [[1.into(), 0.into()]].into_iter().chain(proper).collect()
}

/// The convergents of a `slope` up to the index `last`, with their lengths and errors.
fn convergents(parameters: &Parameters) -> Result<Table> {
    let slope: ContinuedFraction = parameters.get("slope")?;
    let header = ["N", "a_N", "p_N", "q_N", "Q_N", "e_N"];
    let mut table = Table::new(header.map(math)).align("rrrrrr");
    for (index, [p, q]) in (-1_isize..).zip(vectors(&slope, parameters.get("last")?)) {
        let quotient = usize::try_from(index).map(|index| math(slope.quotient(index)));
        let error = (slope.value() * &q - &p).to_decimal(4);
        let total = &p + &q;
        table.row([
            math(index),
            quotient.unwrap_or_default(),
            math(p),
            math(q),
            math(total),
            math(error),
        ]);
    }
    Ok(table)
}

/// The least error for each denominator up to `last`, with the records among them.
fn records(parameters: &Parameters) -> Result<Figure> {
    let theta = parameters.get::<ContinuedFraction>("slope")?.value();
    let last: u32 = parameters.get("last")?;
    let mut plot = Plot::new(-2.0..=f64::from(last), -0.07..=0.5).axes("q", "size of the error");
    let mut record = None;
    let mut staircase: Vec<Point> = Vec::new();
    for q in 1..=last {
        let nearest = ((&theta * (2 * q) + 1) / 2)?.floor();
        let error = (&theta * q - &nearest).abs();
        let point = (f64::from(q), error.to_f64());
        staircase.extend(staircase.last().map(|&(_, height)| (point.0, height)));
        if record.as_ref().is_none_or(|record| error < *record) {
            record = Some(error);
            staircase.push(point);
            let name = format!("{nearest}/{q}");
            plot = plot.points([point], Marker::Square, Ink::ORANGE);
            plot = plot.label(point, (-4.0, 14.0), name, Anchor::Middle, Ink::ORANGE);
        } else {
            plot = plot.points([point], Marker::Circle, Ink::MUTED);
        }
    }
    let plot = plot.line(staircase, Ink::ORANGE).key(Marker::Square, Ink::ORANGE, "a convergent");
    let alt = "Errors scatter above a falling staircase, whose corners are the convergents.";
    Ok(Figure::new(alt).panel(plot))
}
