//! The calculator's tasks, from the quickest to the slowest.

mod copies;
pub mod periods;
mod plot;
pub mod recipe;
pub mod strips;
mod typeset;
pub mod working;

use balanced_sequences::report::{Report, Walnut};
use balanced_sequences::{BalancedSequence, Error, Field, Limit, SequenceText};
use book_figures::live::Refusal;

use crate::{Reply, Texts, texts};

/// What the reader typed, and the sequence that it defines.
pub struct Input<'a> {
    /// `slope`, `frequency_a` or `frequency_b`.
    kind: &'a str,
    number: &'a str,
    colourings: [Option<&'a str>; 2],
    sequence: BalancedSequence,
}

impl<'a> Input<'a> {
    /// Reads the controls `kind`, `slope` (which holds the number of any kind), `a` and `b`.
    /// With `periods`, the rotas do not count.
    pub fn read(values: &'a Texts) -> Result<Self, Refusal> {
        let value = |key| values.get(key).map_or("", String::as_str);
        let (kind, number) = (value("kind"), value("slope"));
        let colourings =
            if values.contains_key("periods") { [None; 2] } else { colourings(values) };
        let text = SequenceText::from_fields(|field| match field {
            Field::ColourA => colourings[0],
            Field::ColourB => colourings[1],
            _ => (field.key() == kind).then_some(number),
        });
        let text = text.ok_or("choose a slope or a frequency").map_err(Refusal::at("slope"))?;
        let sequence =
            text.parse().map_err(|error| Refusal::advised(&error, number, colourings))?;
        Ok(Self { kind, number, colourings, sequence })
    }

    fn report(&self) -> Result<Report, Refusal> {
        Report::new(&self.sequence).map_err(advised("Shorter rotas need less work"))
    }
}

/// The controls `a` and `b`, unless they are empty.
fn colourings(values: &Texts) -> [Option<&str>; 2] {
    ["a", "b"].map(|key| values.get(key).map(String::as_str).filter(|text| !text.trim().is_empty()))
}

/// Refuses a computation. If it was too much work, the message says how to ask for less, or insist.
fn advised(less_work: &str) -> impl Fn(Error) -> Refusal {
    move |error| match error {
        Error::TooLarge(Limit::Work) => Refusal::at("")(format!(
            "{error}. {less_work}, and so does a slope with a shorter period. In the program, \
             --max-steps raises the limit."
        )),
        _ => Refusal::at("")(error),
    }
}

/// E, E*, the two strips, and the result in each form that can be copied.
pub fn exponents(input: &Input) -> Result<Reply, Refusal> {
    let report = input.report()?;
    let (sequence, exponents) = (&input.sequence, report.exponents());
    let html = texts([
        ("critical", typeset::exponent(&exponents.critical)),
        ("asymptotic", typeset::exponent(&exponents.asymptotic)),
        ("definition", typeset::definition(sequence)),
        ("prefix", strips::prefix(sequence)),
        ("witness", strips::witness(exponents.witness.as_ref())),
    ]);
    Ok(Reply { html, text: copies::all(input, &report, false), ..Reply::default() })
}

/// The plot of the ratios I(N, m).
pub fn ratios(input: &Input) -> Result<Reply, Refusal> {
    let plot = plot::ratios(&input.sequence, input.report()?.exponents());
    Ok(Reply { html: texts([("ratios", plot.map_err(Refusal::at(""))?)]), ..Reply::default() })
}

/// The file for Walnut, with its name and the commands that load it.
pub fn walnut(input: &Input) -> Result<Reply, Refusal> {
    let walnut = Walnut::new(&input.sequence, "balanced").map_err(Refusal::at(""))?;
    let (file, commands) = ("balanced.txt".to_owned(), walnut.instructions());
    let text = texts([("file", file), ("commands", commands), ("automaton", walnut.automaton)]);
    Ok(Reply { text, ..Reply::default() })
}

/// The paper's working, and copies that include it.
pub fn working(input: &Input) -> Result<Reply, Refusal> {
    let report = input.report()?.with_working().map_err(Refusal::at(""))?;
    let html = texts([("working", working::to_html(report.working_blocks()))]);
    Ok(Reply { html, text: copies::all(input, &report, true), ..Reply::default() })
}
