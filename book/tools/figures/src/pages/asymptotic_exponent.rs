//! Figures and tables of `asymptotic-exponent.md`. Each takes any sequence.

use std::f64::consts::TAU;

use balanced_sequences::exponent::{self, Pair};
use balanced_sequences::{BalancedSequence, Counts};

use super::levels::approach;
use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("approach", approach),
    Item::Figure("cycle", cycle),
    Item::Table("convergents", convergents),
    Item::Table("classes", classes),
];

/// Counts of letters modulo the two periods.
pub(super) fn residues(sequence: &BalancedSequence, counts: &Counts) -> Result<String> {
    let a = counts.a.modulo(sequence.colour_a().period())?;
    let b = counts.b.modulo(sequence.colour_b().period())?;
    Ok(format!("({a}, {b})"))
}

/// A cell that lists the gaps which the colours of a factor can have.
pub(super) fn list_gaps(gaps: &[usize]) -> String {
    gaps.iter().map(math).collect::<Vec<_>>().join("\u{a0}or\u{a0}")
}

/// A cell that lists pairs (ℓ, k).
pub(super) fn list_pairs(pairs: &[Pair]) -> String {
    pairs.iter().map(math).collect::<Vec<_>>().join(", ")
}

/// Table 2, for so many `levels` of a slope below 1. The two pairs of rows that show the period H are bold.
fn convergents(parameters: &Parameters) -> Result<Table> {
    let sequence = parameters.sequence()?;
    let first = exponent::long_preperiod(&sequence);
    let again = first + exponent::class_period(&sequence)?;
    let slope = sequence.sturmian().working_slope();

    let (first_rota, second_rota) = (sequence.colour_a().period(), sequence.colour_b().period());
    let mut table = Table::new([
        "$N$",
        "$a_N$",
        "$p_N$",
        "$q_N$",
        "$Q_N$",
        &math(format!(r"p_N \bmod {first_rota}")),
        &math(format!(r"q_N \bmod {second_rota}")),
    ])
    .align("rrrrr");
    for (level, convergent) in slope.convergents().take(parameters.get("levels")?).enumerate() {
        let marked = [first, again].iter().any(|&end| level == end || level + 1 == end);
        let cell = |residue: usize| match marked {
            true => math(format!(r"\underline{{\mathbf{{{residue}}}}}")),
            false => math(residue),
        };
        table.row([
            math(level),
            math(slope.quotient(level)),
            math(&convergent.numerator),
            math(&convergent.denominator),
            math(convergent.total()),
            cell(convergent.numerator.modulo(first_rota)?),
            cell(convergent.denominator.modulo(second_rota)?),
        ]);
    }
    Ok(table)
}

/// Each class, with the residues of its return words, its minimal pairs and its limit.
fn classes(parameters: &Parameters) -> Result<Table> {
    let sequence = parameters.sequence()?;
    let mut table = Table::new([
        "$i$",
        "$m$",
        r"$\theta_{i,m}$",
        "$r$",
        "$s$",
        r"$\hat\Pairs(i,m)$",
        "$E^*(i,m)$",
    ]);
    for class in exponent::classes(&sequence)? {
        let bispecial = &class.first.extension;
        table.row([
            math(class.offset),
            math(&class.step),
            math(bispecial.derived_slope().to_latex()),
            math(residues(&sequence, &bispecial.frequent_return)?),
            math(residues(&sequence, &bispecial.rare_return)?),
            list_pairs(&class.first.minimal_pairs),
            math(match class.asymptotic.to_rational() {
                Some(_) => class.asymptotic.to_latex(),
                None => format!(r"{} \approx {:.3}", class.asymptotic.to_latex(), class.asymptotic),
            }),
        ]);
    }
    Ok(table)
}

/// The H states on a wheel, each with its levels and the residues of its two convergents.
fn cycle(parameters: &Parameters) -> Result<Figure> {
    let sequence = parameters.sequence()?;
    let first = exponent::long_preperiod(&sequence);
    let states = exponent::class_period(&sequence)?;
    let on_wheel = |turn: f64| {
        let (sine, cosine) = (TAU * turn / states as f64).sin_cos();
        (165.0 + 122.0 * sine, 146.0 - 118.0 * cosine)
    };

    let mut wheel = Svg::new(330.0, 292.0);
    for offset in 0..states {
        let (level, turn) = (first + offset, offset as f64);
        let bispecial = sequence.sturmian().bispecial(level, 0)?;
        let previous = residues(&sequence, &bispecial.rare_return)?;
        let current = residues(&sequence, &bispecial.frequent_return)?;
        let (x, y) = on_wheel(turn);
        let levels = format!("{level}, {}, …", level + states);
        wheel
            .rectangle((x - 41.0, y - 22.0), (82.0, 44.0), Ink::BLUE.tinted())
            .text((x, y - 9.0), levels, Anchor::Middle, Ink::TEXT.thick())
            .small_text(
                (x, y + 11.0),
                (previous + &current).replace(' ', ""),
                Anchor::Middle,
                Ink::TEXT,
            )
            .arrow(on_wheel(turn + 0.39), on_wheel(turn + 0.61), Ink::TEXT);
    }
    wheel.text((165.0, 146.0), format!("H = {states}"), Anchor::Middle, Ink::TEXT);
    let alt = format!(
        "{states} states in a ring, with an arrow from each to the next. Level {first} has the \
         first state, and level {} has it again.",
        first + states,
    );
    Ok(Figure::new(alt).panel(wheel))
}
