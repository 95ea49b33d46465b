//! The tables of `tour.md`. Each takes any sequence whose slope is below 1.

use balanced_sequences::exponent;

use super::asymptotic_exponent::{list_gaps, residues};
use super::shortest_return::best_pair;
use super::tour_picture::picture;
use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("picture", picture),
    Item::Table("words", words),
    Item::Table("entries", entries),
    Item::Table("short", short),
];

/// The entries 0 to `last`, spelled out.
fn words(parameters: &Parameters) -> Result<Table> {
    let (sequence, last) = (parameters.sequence()?, parameters.get::<usize>("last")?);
    let mut table = Table::new(["entry", "slope", "$r$", "$s$", "palindrome"]).align("cllll");
    for (entry, palindrome) in sequence.sturmian().bispecials().take(last + 1).enumerate() {
        let [frequent, rare] = palindrome.return_words()?;
        table.row([
            entry.to_string(),
            math(palindrome.derived_slope().to_latex()),
            breakable(&frequent, 10),
            breakable(&rare, 10),
            if entry == 0 { "empty".to_owned() } else { breakable(&palindrome.word()?, 10) },
        ]);
    }
    Ok(table)
}

/// The entries `first` to `last`, by their residues, with the shortest return of each.
fn entries(parameters: &Parameters) -> Result<Table> {
    let sequence = parameters.sequence()?;
    let (first, last) = (parameters.get::<usize>("first")?, parameters.get::<usize>("last")?);
    let mut table = Table::new(["entry", "slope", "$r$", "$s$", "return"]).align("cl");
    for (entry, palindrome) in
        sequence.sturmian().bispecials().enumerate().take(last + 1).skip(first)
    {
        let returns = exponent::bispecial_returns(&sequence, palindrome.level, &palindrome.step)?;
        table.row([
            entry.to_string(),
            math(palindrome.derived_slope().to_latex()),
            math(residues(&sequence, &palindrome.frequent_return)?),
            math(residues(&sequence, &palindrome.rare_return)?),
            way_back(&returns)?,
        ]);
    }
    Ok(table)
}

/// The short blocks, each with the entry that it borrows.
fn short(parameters: &Parameters) -> Result<Table> {
    let sequence = parameters.sequence()?;
    let mut table = Table::new(["$w$", "entry", "gaps", "return", "length", "score"]).align("l");
    for factor in exponent::short_factors(&sequence)? {
        let returns = &factor.returns;
        if sequence.is_long(&returns.counts) {
            continue;
        }
        let entry =
            sequence.sturmian().bispecials().take_while(|b| *b != returns.extension).count();
        table.row([
            breakable(&factor.word.ok_or("a short factor is too long to print")?, 10),
            entry.to_string(),
            format!("{}; {}", list_gaps(&returns.gaps_a), list_gaps(&returns.gaps_b)),
            way_back(returns)?,
            math(&returns.shortest),
            math(&returns.exponent),
        ]);
    }
    Ok(table)
}

/// The return words in a shortest return, as in `2r + s`.
fn way_back(returns: &exponent::Returns) -> Result<String> {
    let best = best_pair(returns)?;
    let terms =
        [(best.frequent, "r"), (best.rare, "s")].into_iter().filter_map(|term| match term {
            (0, _) => None,
            (1, word) => Some(word.to_owned()),
            (count, word) => Some(format!("{count}{word}")),
        });
    Ok(math(Vec::from_iter(terms).join(" + ")))
}
