//! Figures and tables of `golden-floor.md`.

use std::collections::BTreeSet;

use balanced_sequences::exponent::asymptotic_from_periods;
use balanced_sequences::search::asymptotic_bounds;
use balanced_sequences::{ContinuedFraction, Quadratic, Sturmian};

use super::ladder::ladder;
use super::least_exponents::least;
use super::thresholds::{Colouring, LARGEST_LISTED, Proof, rows};
use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Table("doubling", doubling),
    Item::Figure("ladder", ladder),
    Item::Figure("spectrum", spectrum),
    Item::Figure("plot", plot),
    Item::Table("thresholds", thresholds),
];

const TOP_OF_GAP: f64 = 3.41;

fn doubling(_: &Parameters) -> Result<Table> {
    let mut table = Table::new(["$d$", "Your number", "$c$"]);
    for row in rows()?.iter().filter(|row| row.best.letters % 2 == 0) {
        let (yours, least) =
            (Colouring::fibonacci(row.best.letters)?.constant(), row.best.constant());
        let mark = if yours == least { "" } else { "**" };
        let cells = [format!("{mark}{yours:.3}{mark}"), format!("{mark}{least:.3}{mark}")];
        table.row([row.best.letters.to_string()].into_iter().chain(cells));
    }
    Ok(table)
}

/// A frame for constants, with the floor and the gap above it.
fn over_the_gap(right: f64, top: f64) -> Plot {
    let floor = (3.0 + 5_f64.sqrt()) / 2.0;
    let corners = [(0.0, floor), (right, floor), (right, TOP_OF_GAP), (0.0, TOP_OF_GAP)];
    let whole = (4..=top as u8).map(|tick| (f64::from(tick), tick.to_string()));
    Plot::new(0.0..=right, 2.45..=top)
        .y_ticks(
            [(floor, "τ²".to_owned()), (TOP_OF_GAP, "3.41".to_owned())].into_iter().chain(whole),
        )
        .region(corners, Ink::MUTED)
}

/// The small constants of many colourings, against the product of their periods.
fn spectrum(parameters: &Parameters) -> Result<Figure> {
    let (most, longest): (u8, u8) = (parameters.get("quotients")?, parameters.get("periods")?);
    let pairs =
        |last: u8| (1..=last).flat_map(move |one| (1..=last).map(move |other| [one, other]));
    let is_golden = |number: &ContinuedFraction| number.period() == [1];
    let (mut golden, mut others) = (BTreeSet::new(), BTreeSet::new());
    for (start, period) in (1..=most).flat_map(|start| pairs(most).map(move |two| (start, two))) {
        let sturmian = Sturmian::new(ContinuedFraction::new(0, [start], period)?)?;
        for [first, second] in pairs(longest) {
            let product = u32::from(first) * u32::from(second);
            let constant = (asymptotic_from_periods(&sturmian, first, second)? - 1) * product;
            if constant > 6 {
                continue;
            }
            let stretched = (sturmian.slope().value() * Quadratic::ratio(second, first)?)?;
            let both = is_golden(sturmian.slope()) && is_golden(&stretched.continued_fraction()?);
            if both { &mut golden } else { &mut others }.insert((product, constant));
        }
    }
    let lowest = others.iter().map(|(_, constant)| constant).min().ok_or("all are golden")?;
    let alt = format!(
        "Constants with two golden slopes reach down to the floor. The least of the others is {lowest:.4}."
    );
    let places = |points: &BTreeSet<(u32, Quadratic)>| {
        Vec::from_iter(points.iter().map(|(product, c)| (f64::from(*product), c.to_f64())))
    };
    let plot = over_the_gap(f64::from(longest).powi(2) + 3.0, 6.1)
        .axes("PP′", "C")
        .points(places(&others), Marker::Dot, Ink::BLUE)
        .points(places(&golden), Marker::Square, Ink::ORANGE)
        .key(Marker::Square, Ink::ORANGE, "θ and α both golden")
        .key(Marker::Dot, Ink::BLUE, "any other");
    Ok(Figure::new(alt).panel(plot))
}

fn plot(_: &Parameters) -> Result<Figure> {
    const LARGEST: usize = 102;
    let (mut formula, mut searched) = (vec![], vec![]);
    let (mut golden, mut silver, mut split) = (vec![], vec![], vec![]);
    for letters in 2..=LARGEST {
        let bounds = asymptotic_bounds(letters)?;
        let (marks, value) = match rows()?.iter().find(|row| row.best.letters == letters) {
            _ if bounds.lower == bounds.upper => (&mut formula, &bounds.upper),
            Some(row) => (&mut searched, &row.best.value),
            None if bounds.slope.slope().period() == [1] => (&mut golden, &bounds.upper),
            None if bounds.slope.slope().period() == [2] => (&mut silver, &bounds.upper),
            None => (&mut split, &bounds.upper),
        };
        marks.push((letters as f64, ((value - 1) * (1_u128 << (letters - 2))).to_f64()));
    }
    let alt = format!(
        "Up to {LARGEST} letters, the formula gives {} constants between the floor and 3.41. Searches give {} more, all above 3.41. The other sizes have upper bounds.",
        formula.len(),
        searched.len()
    );
    let plot = over_the_gap(LARGEST as f64 + 2.0, 4.7)
        .height(320.0)
        .axes("d", "c")
        .points(silver, Marker::Speck, Ink::TEXT)
        .points(split, Marker::Triangle, Ink::MUTED)
        .points(golden, Marker::Circle, Ink::ORANGE)
        .points(searched, Marker::Dot, Ink::BLUE)
        .points(formula, Marker::Square, Ink::ORANGE)
        .key(Marker::Square, Ink::ORANGE, "c(d) = F(d), by the theorem")
        .key(Marker::Dot, Ink::BLUE, "c(d), by a search")
        .key(Marker::Circle, Ink::ORANGE, "F(d), an upper bound")
        .key(Marker::Speck, Ink::TEXT, "a silver upper bound")
        .key(Marker::Triangle, Ink::MUTED, "an upper bound from √65");
    Ok(Figure::new(alt).panel(plot))
}

fn thresholds(_: &Parameters) -> Result<Table> {
    const HAND: &str = "[hand](least-asymptotic.md#small-alphabets)";
    const GAP: &str = "[gap](#even-alphabets)";
    const GENERAL: &str = "[hand](least-exponents.md#all-sizes)";
    let mut table =
        Table::new(["$d$", r"$\operatorname{RTB}$", "By", r"$\operatorname{RTB}^*$", "By"]);
    for letters in 2..=LARGEST_LISTED {
        let row = rows()?.iter().find(|row| row.best.letters == letters);
        let asymptotic_source = match row.map(|row| row.proof) {
            Some(Proof::Hand) => HAND,
            Some(Proof::Gap) => GAP,
            Some(Proof::BothCheckers) => "search",
            Some(Proof::OurChecker) => "search†",
            None => GAP,
        };
        let general = Quadratic::ratio(letters - 1, letters.max(3) - 2)?;
        let critical =
            if letters < 9 { least(letters)?.exponents.critical } else { general.clone() };
        let critical_source = match letters {
            // The thresholds are equal here, so the asymptotic one is the lower bound.
            ..=4 => asymptotic_source,
            _ if critical == general => GENERAL,
            _ => "[trees](least-exponents.md#finite-trees)",
        };
        let asymptotic = match row {
            Some(row) => math(row.best.value.to_latex()),
            None => {
                let constant = (asymptotic_bounds(letters)?.upper - 1) * (1_u64 << (letters - 2));
                format!(
                    r"open, $3.41 \le c < {:.2}$",
                    Quadratic::ratio((constant * 100).floor() + 1, 100)?
                )
            }
        };
        table.row([
            letters.to_string(),
            math(critical.to_latex()),
            critical_source.to_owned(),
            asymptotic,
            asymptotic_source.to_owned(),
        ]);
    }
    let general = r"$\frac{d-1}{d-2}$";
    table.row([r"larger, even, $F \le 3.41$", general, GENERAL, r"$1 + \tau^{2-n}/P$", GAP]);
    table.row(["larger, other", general, GENERAL, r"open, $3.41 \le c < 4.34$", GAP]);
    Ok(table)
}
