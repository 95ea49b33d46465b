//! The figure of `teaching.md`.

use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[Item::Figure("needs", needs)];

/// Each chapter in order: its short name, its column and row, and the chapters that it rests on.
const CHAPTERS: [(&str, (u8, u8), &[usize]); 18] = [
    ("Words", (1, 0), &[]),
    ("Factors", (1, 1), &[1]),
    ("Fractions", (2, 1), &[]),
    ("Sturmian", (2, 2), &[2, 3]),
    ("Colouring", (1, 3), &[4]),
    ("Language", (1, 4), &[5]),
    ("Repetitions", (0, 4), &[2]),
    ("Bispecials", (2, 4), &[4]),
    ("Returns", (1, 5), &[6, 7, 8]),
    ("Bounds", (1, 6), &[9]),
    ("E*", (1, 7), &[10]),
    ("E", (1, 8), &[11]),
    ("Table 3", (0, 9), &[12]),
    ("The walk", (1, 9), &[12]),
    ("Least E", (0, 10), &[13, 14]),
    ("Any slope", (1, 10), &[14]),
    ("Least E*", (1, 11), &[15, 16]),
    ("The floor", (1, 12), &[17]),
];

fn needs(_: &Parameters) -> Result<Figure> {
    let centre =
        |(column, row): (u8, u8)| (56.0 + 114.0 * f64::from(column), 15.0 + 50.0 * f64::from(row));
    let (mut svg, mut alt) = (Svg::new(NARROW, 630.0), "Which chapter needs which.".to_owned());
    for (number, (name, place, needed)) in (1..).zip(CHAPTERS) {
        let (x, y) = centre(place);
        let ink = if number <= 12 { Ink::BLUE } else { Ink::MUTED.dashed() };
        svg.rectangle((x - 54.0, y - 13.0), (108.0, 26.0), ink);
        svg.text((x, y), format!("{number} {name}"), Anchor::Middle, Ink::TEXT);
        for earlier in needed {
            let (from_x, from_y) = centre(CHAPTERS[earlier - 1].1);
            let lean = (x - from_x) / 4.0;
            svg.arrow((from_x + lean, from_y + 13.0), (x - lean, y - 14.0), Ink::MUTED);
            alt += &format!(" {number} needs {earlier}.");
        }
    }
    Ok(Figure::new(alt).panel(svg))
}
