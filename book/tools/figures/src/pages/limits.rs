//! The limits, as the library has them.

use balanced_sequences::{Limit, Repetition};

use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Table("limits", limits),
    Item::Value("longest-witness", |_| Ok(grouped(Repetition::LONGEST_WORD))),
];

/// A number with commas between its thousands.
fn grouped(number: usize) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", grouped(number / 1000), number % 1000)
    }
}

fn limits(_: &Parameters) -> Result<Table> {
    let mut table = Table::new(["What is counted", "At most", "`Limit`"]).align("lrl");
    for (limit, meaning) in [
        (Limit::InputLength, "bytes in the text of a slope or a rota"),
        (Limit::Nesting, "brackets, roots and powers within one another"),
        (Limit::Quotients, "partial quotients in preperiod and period"),
        (Limit::Bits, "bits in a number, or in all the quotients together"),
        (Limit::ColouringPeriod, "letters in the period of a rota"),
        (Limit::WordLength, "letters in a word held in memory"),
        (Limit::Alphabet, "different letters in a saved word"),
        (Limit::Arrows, "arrows in an automaton for Walnut"),
        (Limit::Work, "steps of work in the walk, or in a question about factors"),
        (Limit::Working, "steps of work in the paper's algorithm"),
        (Limit::Memory, "bytes in any one table of `bounds`, as estimated"),
    ] {
        table.row([meaning.to_owned(), grouped(limit.maximum()), format!("`{limit:?}`")]);
    }
    Ok(table)
}
