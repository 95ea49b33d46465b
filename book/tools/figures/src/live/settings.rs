//! The values of a live figure's controls, and the bounds on them.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use balanced_sequences::{BalancedSequence, ConstantGap, SequenceText};

use super::{Change, Refusal};

/// The most characters in a control, and in a slope's continued fraction.
const LONGEST_TEXT: usize = 300;
/// The most letters in the period of a rota.
const LONGEST_PERIOD: usize = 64;
/// The most characters in the name of a letter.
const LONGEST_NAME: usize = 10;

/// The text of each control, by its key.
#[derive(Clone, Debug, Default)]
pub struct Settings(pub BTreeMap<String, String>);

impl Settings {
    pub(super) fn set(&mut self, key: &str, value: impl Display) {
        self.0.insert(key.to_owned(), value.to_string());
    }

    pub(super) fn text(&self, key: &'static str) -> Result<&str, Refusal> {
        let text = self.0.get(key).map_or("", |text| text.trim());
        Refusal::past(key, text.chars().count(), LONGEST_TEXT, "characters")?;
        Ok(text)
    }

    pub(super) fn number<T: FromStr>(&self, key: &'static str) -> Result<T, Refusal> {
        self.text(key)?.parse().map_err(|_| Refusal::at(key)("enter a whole number, from 0 on"))
    }

    /// A number within a range, moved by "Previous" and "Next".
    pub(super) fn stepped(
        &mut self,
        key: &'static str,
        change: Change,
        range: RangeInclusive<usize>,
    ) -> Result<usize, Refusal> {
        let (least, most) = (*range.start(), *range.end());
        let typed = self.text(key)?.parse().ok().filter(|number| range.contains(number));
        let typed: usize = typed.ok_or_else(|| {
            Refusal::at(key)(format!("enter a whole number from {least} to {most}"))
        })?;
        let number = typed.saturating_add_signed(change.moves.into()).clamp(least, most);
        self.set(key, number);
        Ok(number)
    }

    /// The sequence of `slope`, `a` and `b`. A letter with an empty rota stays as it is.
    pub(super) fn sequence(&self) -> Result<BalancedSequence, Refusal> {
        let colouring = |key| self.text(key).map(|text| Some(text).filter(|text| !text.is_empty()));
        let (number, colourings) = (self.text("slope")?, [colouring("a")?, colouring("b")?]);
        let text = SequenceText::slope(number).colour_a(colourings[0]).colour_b(colourings[1]);
        let sequence =
            text.parse().map_err(|error| Refusal::advised(&error, number, colourings))?;
        let slope = sequence.sturmian().slope().to_string();
        Refusal::past("slope", slope.len(), LONGEST_TEXT, "characters of continued fraction")?;
        check_colouring("a", sequence.colour_a())?;
        check_colouring("b", sequence.colour_b())?;
        Ok(sequence)
    }
}

fn check_colouring(key: &'static str, colouring: &ConstantGap) -> Result<(), Refusal> {
    Refusal::past(key, colouring.period(), LONGEST_PERIOD, "letters in a period")?;
    let names = colouring.word().iter().map(|letter| letter.name().chars().count());
    Refusal::past(key, names.max().unwrap_or(0), LONGEST_NAME, "characters in a letter's name")
}
