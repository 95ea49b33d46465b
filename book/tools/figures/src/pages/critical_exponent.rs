//! Figures and tables of `critical-exponent.md`. Each takes any sequence.

use balanced_sequences::{Quadratic, exponent};

use super::asymptotic_exponent::list_pairs;
use super::levels::spike;
use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("witness", witness),
    Item::Figure("spike", spike),
    Item::Table("short-factors", short_factors),
    Item::Table("early-members", early_members),
];

/// The short list, with the working of Theorem 4 for each entry.
fn short_factors(parameters: &Parameters) -> Result<Table> {
    let gaps = |gaps: &[usize]| gaps.iter().map(math).collect::<Vec<_>>().join("\u{a0}or\u{a0}");
    let mut table = Table::new([
        "$u$",
        "$b_{N,m}$",
        "$s$, $r$",
        "gaps",
        r"$\hat\Pairs(u)$",
        "$R(u)$",
        "$I(u)$",
    ])
    .align("l");
    for factor in exponent::short_factors(&parameters.sequence()?)? {
        let word = factor.word.ok_or("a short factor is too long to print")?;
        let (returns, extension) = (&factor.returns, &factor.returns.extension);
        table.row([
            math(format!(r"\word{{{word}}}")),
            math(bispecial_tex(extension.level, &extension.step)),
            format!("{}, {}", math(&extension.rare_return), math(&extension.frequent_return)),
            format!("{}; {}", gaps(&returns.gaps_a), gaps(&returns.gaps_b)),
            list_pairs(&returns.minimal_pairs),
            math(&returns.shortest),
            math(&returns.exponent),
        ]);
    }
    Ok(table)
}

/// The members of classes that Proposition 9 leaves to be examined, beside their limits.
fn early_members(parameters: &Parameters) -> Result<Table> {
    let working = parameters.sequence()?.working()?;
    let mut table = Table::new(["$b_{N,m}$", "class", "$I(N,m)$", "its limit"]);
    for class in &working.classes {
        for (round, value) in class.early_exponents.iter().enumerate() {
            let level = working.long_preperiod + class.offset + round * working.class_period;
            table.row([
                math(bispecial_tex(level, &class.step)),
                math(format!("C({}, {})", class.offset, class.step)),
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
