//! The bounds on the live figures that show the paper's method, and their parameters.

use balanced_sequences::{BalancedSequence, Counts, Integer, exponent};

use super::prepared::{Prepared, definition, small_quotients};
use super::{Change, Refusal, Settings};
use crate::kit::Parameters;
use crate::pages::{bispecials, convergent_arrows, tour_picture};

const GREATEST_PERIOD: usize = 24;
const MOST_LEVELS: usize = 80;
/// Each level has as many marks as its quotient says.
const GREATEST_QUOTIENT: u8 = 30;
const MOST_CLASSES: usize = 2000;
/// The short list grows with the square of the length at which factors become long.
const LONGEST_SHORT_FACTOR: usize = 150;

fn with_number(sequence: &BalancedSequence, key: &'static str, number: usize) -> Parameters {
    definition(sequence).into_iter().chain([(key, number.to_string())]).collect()
}

/// The parameters of a figure without colours, whose counter runs from 1 to `most` at this slope.
fn counted(settings: &mut Settings, change: Change, key: &'static str, most: usize) -> Prepared {
    // A new slope may have less room than the old one.
    if change.edited == "slope" && settings.number::<usize>(key)? > most {
        settings.set(key, most);
    }
    let number = settings.stepped(key, change, 1..=most)?.to_string();
    let slope = settings.sequence()?.sturmian().slope().to_string();
    Ok(Parameters::from_iter([("slope", slope), (key, number)]))
}

pub(super) fn choose_convergent(settings: &mut Settings, change: Change) -> Prepared {
    match convergent_arrows::last_index(settings.sequence()?.sturmian().slope()) {
        0 => Err(Refusal::at("slope")(format!(
            "this figure has room for slopes below {}",
            convergent_arrows::SHEET + 1
        ))),
        most => counted(settings, change, "last", most),
    }
}

pub(super) fn choose_palindrome(settings: &mut Settings, change: Change) -> Prepared {
    let most = bispecials::last_rank(settings.sequence()?.sturmian());
    counted(settings, change, "rank", most)
}

pub(super) fn choose_period(settings: &mut Settings, change: Change) -> Prepared {
    let sequence = settings.sequence()?;
    let period = settings.stepped("period", change, 1..=GREATEST_PERIOD)?;
    Ok(with_number(&sequence, "period", period))
}

pub(super) fn choose_levels(settings: &mut Settings, change: Change) -> Prepared {
    let sequence = settings.sequence()?;
    few_classes(&sequence)?;
    let levels = settings.stepped("levels", change, 2..=MOST_LEVELS)?;
    Ok(with_number(&sequence, "levels", levels))
}

pub(super) fn choose_candidates(settings: &mut Settings, change: Change) -> Prepared {
    let parameters = choose_levels(settings, change)?;
    few_short_factors(&settings.sequence()?)?;
    Ok(parameters)
}

pub(super) fn choose_layer(settings: &mut Settings, change: Change) -> Prepared {
    let sequence = settings.sequence()?;
    few_classes(&sequence)?;
    few_short_factors(&sequence)?;
    let layer = settings.stepped("layer", change, 1..=tour_picture::LAYERS)?;
    Ok(with_number(&sequence, "layer", layer))
}

fn few_classes(sequence: &BalancedSequence) -> Result<(), Refusal> {
    small_quotients(sequence, GREATEST_QUOTIENT)?;
    let blame = longer_colouring(sequence);
    let period = sequence.sturmian().working_slope().period();
    let steps: usize = period.iter().filter_map(Integer::to_usize).sum();
    let rounds = exponent::class_period(sequence).map_err(Refusal::at(blame))? / period.len();
    Refusal::past("slope", steps, MOST_CLASSES, "classes")?;
    Refusal::past(
        blame,
        steps.saturating_mul(rounds),
        MOST_CLASSES,
        "classes. Try a shorter period",
    )
}

fn few_short_factors(sequence: &BalancedSequence) -> Result<(), Refusal> {
    let prefix = sequence.sturmian().prefix(LONGEST_SHORT_FACTOR).map_err(Refusal::at("slope"))?;
    if !sequence.is_long(&Counts::of(&prefix)) {
        return Err(Refusal::at("slope")(
            "the short list is too long for this figure. Try smaller quotients, or shorter rotas.",
        ));
    }
    Ok(())
}

fn longer_colouring(sequence: &BalancedSequence) -> &'static str {
    if sequence.colour_a().period() > sequence.colour_b().period() { "a" } else { "b" }
}
