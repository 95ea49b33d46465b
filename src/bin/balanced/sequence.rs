//! The texts that describe a sequence, from flags or from the keys of a line.

use balanced_sequences::{
    BalancedSequence, ConstantGap, Error, Field, FieldError, Integer, SequenceText,
};
use clap::{ArgGroup, Args};

use crate::failure::{Failure, Fallible};
use crate::numbers::whole;

#[derive(Args)]
#[command(next_help_heading = "Sequence", group(ArgGroup::new("sturmian").required(true)))]
pub struct Sequence {
    /// frequency(a)/frequency(b), such as "[0;2,3,(2)]" or "(6+sqrt(2))/17"
    #[arg(long, value_name = "S", group = "sturmian", allow_hyphen_values = true, value_parser = not_a_flag)]
    slope: Option<String>,
    /// The frequency of a, in place of the slope
    #[arg(long, value_name = "S", group = "sturmian", allow_hyphen_values = true, value_parser = not_a_flag)]
    frequency_a: Option<String>,
    /// The frequency of b, in place of the slope
    #[arg(long, value_name = "S", group = "sturmian", allow_hyphen_values = true, value_parser = not_a_flag)]
    frequency_b: Option<String>,
    #[command(flatten)]
    pub colourings: Colourings,
}

#[derive(Args, Clone)]
pub struct Colourings {
    /// The rota (constant gap word) that colours a: 0102, "[0,1,10]", "0 mod 2; 1 mod 2" [default: a]
    #[arg(short = 'a', long, alias = "color-a", value_name = "WORD", allow_hyphen_values = true, value_parser = not_a_flag)]
    pub colour_a: Option<String>,
    /// The rota that colours b [default: b]
    #[arg(short = 'b', long, alias = "color-b", value_name = "WORD", allow_hyphen_values = true, value_parser = not_a_flag)]
    pub colour_b: Option<String>,
}

/// Two periods, in place of two rotas.
#[derive(Args)]
pub struct Periods {
    /// The period of the rota for a, such as 24 or 2^100
    #[arg(long, value_name = "P", requires = "period_b", allow_hyphen_values = true, value_parser = not_a_flag)]
    period_a: Option<String>,
    /// The period of the rota for b
    #[arg(long, value_name = "P'", requires = "period_a", allow_hyphen_values = true, value_parser = not_a_flag)]
    period_b: Option<String>,
}

impl Sequence {
    /// The sequence, or a message that names the flag at fault.
    pub fn build(&self) -> Fallible<BalancedSequence> {
        let text = |field| match field {
            Field::Slope => self.slope.as_deref(),
            Field::FrequencyA => self.frequency_a.as_deref(),
            Field::FrequencyB => self.frequency_b.as_deref(),
            _ => self.colourings.text(field),
        };
        parse(text, flag).map_err(Failure::BadInput)
    }
}

impl Colourings {
    pub fn text(&self, field: Field) -> Option<&str> {
        match field {
            Field::ColourA => self.colour_a.as_deref(),
            Field::ColourB => self.colour_b.as_deref(),
            _ => None,
        }
    }

    /// Reads each alone, for a caller that pairs them with other rotas.
    pub fn check(&self) -> Fallible {
        for field in [Field::ColourA, Field::ColourB] {
            let outcome = self.text(field).map(str::parse::<ConstantGap>).transpose();
            outcome.map_err(|error| Failure::BadInput(format!("{}: {error}", flag(field))))?;
        }
        Ok(())
    }

    pub fn build(&self) -> Fallible<[ConstantGap; 2]> {
        let texts = [self.colour_a.as_deref(), self.colour_b.as_deref()];
        let pair = ConstantGap::parse_pair(texts[0], texts[1]);
        pair.map_err(|refusal| Failure::BadInput(message(&refusal, texts, flag)))
    }
}

impl Periods {
    pub fn build(&self) -> Fallible<Option<[Integer; 2]>> {
        let (Some(first), Some(second)) = (&self.period_a, &self.period_b) else { return Ok(None) };
        let read = |flag, text: &str| {
            whole(text).map_err(|error| Failure::BadInput(format!("{flag}: {error}")))
        };
        Ok(Some([read("--period-a", first)?, read("--period-b", second)?]))
    }
}

fn flag(field: Field) -> String {
    format!("--{}", field.key().replace('_', "-"))
}

/// The sequence with these texts. `label` gives what a message calls a field.
pub fn parse<'a>(
    text: impl Fn(Field) -> Option<&'a str>,
    label: fn(Field) -> String,
) -> Result<BalancedSequence, String> {
    let Some(texts) = SequenceText::from_fields(&text) else {
        let mut labels: Vec<_> = Field::NUMBERS.iter().map(|&field| label(field)).collect();
        let choices = format!("{1} and {0}", labels.pop().unwrap_or_default(), labels.join(", "));
        return Err(match Field::NUMBERS.iter().any(|&field| text(field).is_some()) {
            true => format!("only one of {choices} may be given"),
            false => format!("one of {choices} is needed"),
        });
    };
    let colourings = [Field::ColourA, Field::ColourB].map(&text);
    texts.parse().map_err(|refusal| message(&refusal, colourings, label))
}

fn message(
    refusal: &FieldError,
    colourings: [Option<&str>; 2],
    label: fn(Field) -> String,
) -> String {
    let hint = match refusal.error() {
        Error::SharedLetter { .. } if colourings.contains(&None) => {
            "; a letter with no rota stays as it is"
        }
        _ => "",
    };
    format!("{}: {refusal}{hint}", label(refusal.field()))
}

/// A value may start with a minus sign, so clap takes the next flag for one that is missing.
pub fn not_a_flag(text: &str) -> Result<String, &'static str> {
    match text.as_bytes() {
        [b'-', b'-', b'a'..=b'z', ..] | [b'-', b'a' | b'b' | b'n'] => {
            Err("this is a flag, so the value before it is missing")
        }
        _ => Ok(text.to_owned()),
    }
}
