//! E* from a slope and two periods.

use balanced_sequences::report::PeriodsReport;
use balanced_sequences::{ConstantGap, Error, Integer};
use book_figures::live::Refusal;

use super::{Input, advised, colourings, copies, typeset};
use crate::{Reply, Texts, texts};

/// The controls `period_a` and `period_b` that stand for the rotas in `a` and `b`.
pub fn of_colourings(values: &Texts) -> Result<Reply, Refusal> {
    let [a, b] = colourings(values);
    let pair =
        ConstantGap::parse_pair(a, b).map_err(|error| Refusal::advised(&error, "", [a, b]))?;
    let [a, b] = pair.map(|colouring| colouring.period().to_string());
    let text = texts([("period_a", a), ("period_b", b)]);
    Ok(Reply { text, ..Reply::default() })
}

/// Reads the controls `period_a` and `period_b`.
pub fn asymptotic(input: &Input, values: &Texts) -> Result<Reply, Refusal> {
    let text = |key| values.get(key).map_or("", |text| text.trim());
    let period = |key| match text(key).parse::<Integer>() {
        Ok(period) if period > 0 => Ok(period),
        Err(error @ Error::TooLarge(_)) => Err(Refusal::at(key)(error)),
        _ => Err(Refusal::at(key)("enter a whole number from 1 on, such as 24, 1e6 or 10^6")),
    };
    let report =
        PeriodsReport::new(input.sequence.sturmian(), period("period_a")?, period("period_b")?);
    let report =
        report.map_err(advised("Periods that share more of their factors need less work"))?;
    let written = [text("period_a"), text("period_b")];
    let Input { kind, number, .. } = input;
    let rust = format!(
        "use balanced_sequences::{{Integer, Result, SequenceText, exponent}};

fn main() -> Result<()> {{
    let sequence = SequenceText::{kind}({number:?}).parse()?;
    let (a, b): (Integer, Integer) = ({:?}.parse()?, {:?}.parse()?);
    println!(\"E* = {{}}\", exponent::asymptotic_from_periods(sequence.sturmian(), a, b)?);
    Ok(())
}}
",
        written[0], written[1]
    );
    let [first, second] = written.map(copies::shell_word);
    let text = texts([
        ("latex", report.to_latex()),
        ("json", serde_json::to_string(&report).expect("a report is JSON")),
        (
            "command",
            format!("{} --period-a={first} --period-b={second}", copies::command(input, false)),
        ),
        ("rust", rust),
    ]);
    let html = texts([("asymptotic", typeset::exponent(&report.asymptotic))]);
    Ok(Reply { html, text, ..Reply::default() })
}
