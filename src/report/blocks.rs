//! Headings, paragraphs and tables that keep their values typed, so that any format can set them.

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::number::{ContinuedFraction, Integer, Quadratic, decimal_places};
use crate::sequence::Counts;
use crate::word::Word;

/// The decimal places of a value in a stage of the working.
pub(super) const STEP_PLACES: u16 = 4;

/// One part of the [working](super::Report::working_blocks). The wording is not stable.
#[non_exhaustive]
pub enum Block<'a> {
    /// The title of a stage.
    Heading(&'static str),
    /// Running text.
    Paragraph(Vec<Span>),
    /// The headings of the columns, and the rows, which are made as they are read. Each cell is a
    /// formula.
    Table(Vec<Vec<Term>>, Box<dyn Iterator<Item = Vec<Vec<Term>>> + 'a>),
}

/// A piece of a paragraph.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Span {
    /// Words, with the spaces around them.
    Text(String),
    /// A formula, which should stay on one line.
    Formula(Vec<Term>),
}

/// A piece of a formula. It prints as plain text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Term {
    /// Digits and the paper's symbols. `_` and `^` lower and raise what follows, as in `Q_{N−1}`.
    Symbols(String),
    /// An exact number.
    Number(Quadratic),
    /// A continued fraction.
    Slope(ContinuedFraction),
    /// A matrix, by rows.
    Matrix(Box<[[Integer; 2]; 2]>),
    /// The members of a set.
    Set(Vec<String>),
    /// A word, and whether spaces part its letters. Their names are the user's own text.
    Letters(Word, bool),
    /// The bispecial factor b(N, m), by its level and its step. Each is digits or symbols.
    Bispecial(String, String),
}

/// A value that can stand in a formula.
pub(super) trait Typeset {
    fn terms(&self) -> Vec<Term>;
}

macro_rules! typeset {
    ($($($type:ty),+ => |$value:ident| $terms:expr);*) => {$($(
        impl Typeset for $type {
            fn terms(&self) -> Vec<Term> {
                let $value = self;
                $terms
            }
        }
    )+)*};
}
typeset!(
    usize, isize, Integer, Counts, String, &str => |value| vec![Term::Symbols(value.to_string())];
    BigRational => |value| vec![Term::Number(value.into())];
    Quadratic => |value| with_decimal(value, STEP_PLACES);
    ContinuedFraction => |slope| vec![Term::Slope(slope.clone())];
    Term => |term| vec![term.clone()];
    Vec<Term> => |terms| terms.clone()
);

/// A number with its decimal to so many places: `7/6 ≈ 1.1667`, `3/2 = 1.5`, or just `2`.
fn with_decimal(value: &Quadratic, places: u16) -> Vec<Term> {
    let (decimal, scale) = (value.to_decimal(places), BigInt::from(10).pow(places.into()));
    let decimal = match value.to_rational() {
        Some(rational) if rational.is_integer() => String::new(),
        Some(rational) if (scale % rational.denom()).bits() == 0 => {
            format!(" = {}", decimal.trim_end_matches('0'))
        }
        _ => format!(" ≈ {decimal}"),
    };
    vec![Term::Number(value.clone()), Term::Symbols(decimal)]
}

pub(super) fn exponent(value: &Quadratic) -> Vec<Term> {
    with_decimal(value, decimal_places(value))
}

pub(super) fn bispecial(level: impl ToString, step: impl ToString) -> Term {
    Term::Bispecial(level.to_string(), step.to_string())
}

pub(super) fn set(members: &[impl ToString]) -> Term {
    Term::Set(members.iter().map(ToString::to_string).collect())
}

/// A template has its formulas between dollar signs, and in them `#` for each value.
pub(super) fn paragraph(template: &str, values: &[&dyn Typeset]) -> Block<'static> {
    let mut values = values.iter();
    let mut formula = |text: &str| {
        let terms = text.split('#').enumerate().flat_map(|(index, symbols)| {
            let value = (index > 0).then(|| values.next().expect("each # has a value").terms());
            value.into_iter().flatten().chain(symbols.terms())
        });
        Span::Formula(terms.collect())
    };
    let parts = template.split('$').enumerate();
    let spans =
        parts.map(|(i, part)| if i % 2 == 0 { Span::Text(part.into()) } else { formula(part) });
    Block::Paragraph(spans.collect())
}

pub(super) fn row<const N: usize>(cells: [&dyn Typeset; N]) -> [Vec<Term>; N] {
    cells.map(Typeset::terms)
}

pub(super) fn table<'a, const N: usize>(
    headings: [impl Typeset; N],
    rows: impl Iterator<Item = [Vec<Term>; N]> + 'a,
) -> Block<'a> {
    Block::Table(headings.iter().map(Typeset::terms).collect(), Box::new(rows.map(Vec::from)))
}
