//! What the live figures share when they turn their controls into parameters.

use balanced_sequences::BalancedSequence;

use super::Refusal;
use crate::kit::Parameters;

pub(super) type Prepared = Result<Parameters, Refusal>;

pub(super) fn definition(sequence: &BalancedSequence) -> [(&'static str, String); 3] {
    [
        ("slope", sequence.sturmian().slope().to_string()),
        ("a", sequence.colour_a().to_string()),
        ("b", sequence.colour_b().to_string()),
    ]
}

/// Refuses a slope with a quotient above `most`.
pub(super) fn small_quotients(sequence: &BalancedSequence, most: u8) -> Result<(), Refusal> {
    let slope = sequence.sturmian().working_slope();
    if slope.period().iter().chain(slope.preperiod()).any(|quotient| *quotient > most) {
        let message = format!("this figure has room for quotients up to {most}");
        return Err(Refusal { key: "slope", message });
    }
    Ok(())
}
