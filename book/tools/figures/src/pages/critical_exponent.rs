//! Figures and tables of `critical-exponent.md`. Each takes any sequence.

use balanced_sequences::{Quadratic, exponent};

use super::asymptotic_exponent::{list_gaps, list_pairs};
use super::levels::spike;
use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("witness", witness),
    Item::Figure("spike", spike),
    Item::Table("short-extensions", short_extensions),
    Item::Table("short-factors", short_factors),
    Item::Table("early-members", early_members),
];

/// The short list, with the bispecial factor that lends each word its return words.
fn short_extensions(parameters: &Parameters) -> Result<Table> {
    let mut table =
        Table::new(["$u$", "$b_{N,m}$", r"$\Parikh(r)$", r"$\Parikh(s)$", r"$\theta'$"]).align("l");
    for factor in exponent::short_factors(&parameters.sequence()?)? {
        let extension = &factor.returns.extension;
        table.row([
            spelled(&factor)?,
            math(bispecial_tex(extension.level, &extension.step)),
            math(&extension.frequent_return),
            math(&extension.rare_return),
            math(extension.derived_slope().to_latex()),
        ]);
    }
    Ok(table)
}

/// The short list, with the search of Theorem 4 for each word.
fn short_factors(parameters: &Parameters) -> Result<Table> {
    let mut table = Table::new([
        "$u$",
        r"$\gap(\yy, |u|_{\word a})$",
        r"$\gap(\yy', |u|_{\word b})$",
        r"$\hat\Pairs(u)$",
        "$R(u)$",
        "$I(u)$",
    ])
    .align("l");
    for factor in exponent::short_factors(&parameters.sequence()?)? {
        let returns = &factor.returns;
        table.row([
            spelled(&factor)?,
            list_gaps(&returns.gaps_a),
            list_gaps(&returns.gaps_b),
            list_pairs(&returns.minimal_pairs),
            math(&returns.shortest),
            math(&returns.exponent),
        ]);
    }
    Ok(table)
}

fn spelled(factor: &exponent::ShortFactor) -> Result<String> {
    let word = factor.word.as_ref().ok_or("a short factor is too long to print")?;
    Ok(math(format!(r"\word{{{word}}}")))
}

/// The members of classes that Proposition 9 leaves to be examined, beside their limits.
fn early_members(parameters: &Parameters) -> Result<Table> {
    let working = parameters.sequence()?.working()?;
    let mut table = Table::new(["$i$", "$m$", "$N$", "$I(N,m)$", "$E^*(i,m)$"]);
    for class in &working.classes {
        for (round, value) in class.early_exponents.iter().enumerate() {
            let level = working.long_preperiod + class.offset + round * working.class_period;
            table.row([
                math(class.offset),
                math(&class.step),
                math(level),
                math(format!(r"{value} \approx {:.3}", Quadratic::from(value))),
                math(class.asymptotic.to_decimal(3)),
            ]);
        }
    }
    Ok(table)
}

/// A repetition of exponent E, under its projection.
fn witness(parameters: &Parameters) -> Result<Figure> {
    let sequence = parameters.sequence()?;
    let word = sequence.exponents()?.witness.and_then(|repetition| repetition.word);
    let word = word.ok_or("no factor that can be drawn attains E")?;
    let (period, length) = (word.minimal_period()?, word.len());
    let projection = sequence.projection(&word)?;
    let strip = Strip::new(&projection)
        .name("u")
        .row(&word)
        .name("v")
        .colour_like(&projection)
        .wrap_at_multiples_of(period)
        .bracket_below(0..period, format!("period {period}"))
        .bracket_below(period..length, format!("overhang {}", length - period));
    let alt =
        format!("The factor {word}, of length {length} and period {period}, under its projection.");
    Ok(Figure::new(alt).panel(strip))
}
