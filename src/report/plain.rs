//! Blocks as plain text.

use std::fmt;

use super::blocks::{Block, Span, Term};
use crate::display::join;

/// Text is wrapped at this column.
const WIDTH: usize = 78;
/// A cell that is wider than this does not widen its column.
const WIDEST_COLUMN: usize = 48;

pub(super) fn block(block: Block) -> String {
    match block {
        Block::Heading(title) => format!("{title}\n{}", "-".repeat(title.chars().count())),
        Block::Paragraph(spans) => wrapped(&spans, |terms| join(terms, "")),
        Block::Table(headings, rows) => {
            let cells = |row: Vec<Vec<Term>>| row.iter().map(|cell| join(cell, "")).collect();
            aligned(&Vec::from_iter([headings].into_iter().chain(rows).map(cells)))
        }
    }
}

/// Breaks lines between words, and never inside a formula.
pub(super) fn wrapped(spans: &[Span], formula: fn(&[Term]) -> String) -> String {
    // No letter's name holds a control character, so this one can mark the breaks.
    let marked = spans.iter().map(|span| match span {
        Span::Text(text) => text.replace(' ', "\0"),
        Span::Formula(terms) => formula(terms),
    });
    let (mut text, mut column) = (String::new(), 0);
    for word in marked.collect::<String>().split('\0') {
        let width = word.chars().count();
        if column > 0 && column + width > WIDTH {
            text.push('\n');
            column = 0;
        } else if column > 0 {
            text.push(' ');
        }
        text += word;
        column += width + 1;
    }
    text
}

fn aligned(rows: &[Vec<String>]) -> String {
    let widths = Vec::from_iter((0..rows[0].len()).map(|column| {
        let widths = rows.iter().map(|row| row[column].chars().count());
        widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0)
    }));
    let lines = rows.iter().map(|row| {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("  {cell:width$}"));
        cells.collect::<String>().trim_end().to_owned()
    });
    join(lines, "\n")
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Symbols(symbols) => f.write_str(symbols),
            Self::Number(number) => number.fmt(f),
            Self::Slope(slope) => slope.fmt(f),
            Self::Matrix(rows) => write!(f, "{rows:?}"),
            Self::Set(members) => write!(f, "{{{}}}", members.join(", ")),
            Self::Bispecial(level, step) => write!(f, "b({level}, {step})"),
            Self::Letters(word, true) if word.len() == 1 => word.fmt(f),
            Self::Letters(word, spaced) => f.write_str(&join(word, if *spaced { " " } else { "" })),
        }
    }
}
