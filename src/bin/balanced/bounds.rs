//! `balanced bounds`.

use std::io::Write;
use std::ops::RangeInclusive;

use balanced_sequences::exponent::Beginning;
use balanced_sequences::report::JsonNumber;
use balanced_sequences::{Error, Integer, Quadratic};
use clap::{ArgGroup, Args};

use crate::failure::{Failure, Fallible};
use crate::numbers::whole;
use crate::sequence::{Colourings, not_a_flag};
use crate::steps::{Steps, advised};

const EXAMPLES: &str = r#"Examples:
  balanced bounds --begins "[0]" --then-morphism "1->1,2; 2->2,1"
  balanced bounds --begins "[0;2,3]" --then-quotients 1,2 -a 01 -b 2324 --digits 6"#;

const MOST_DIGITS: u16 = 500;
/// From so many digits on, they are the likely cause of too much work.
const MANY_DIGITS: u16 = 100;

/// Bound E and E* for slopes whose quotients are not periodic
#[derive(Args)]
#[command(after_help = EXAMPLES, group(ArgGroup::new("then").required(true)))]
pub struct Bounds {
    /// A finite continued fraction, such as "[0;2,3]" or "[0]"
    #[arg(long, value_name = "CF", allow_hyphen_values = true, value_parser = not_a_flag)]
    begins: String,
    /// Go on with the fixed point of a primitive morphism, from the letter of its first rule
    #[arg(long, value_name = "M", group = "then", allow_hyphen_values = true, value_parser = not_a_flag)]
    then_morphism: Option<String>,
    /// Go on with any quotients from a list
    #[arg(long, value_name = "L", group = "then", allow_hyphen_values = true, value_parser = not_a_flag)]
    then_quotients: Option<String>,
    /// How many decimal places must be sure, up to 500, except in the lower bounds after a list
    #[arg(long, value_name = "N", default_value_t = 12, value_parser = digits, allow_negative_numbers = true)]
    digits: u16,
    #[command(flatten)]
    colourings: Colourings,
    #[command(flatten)]
    steps: Steps,
}

impl Bounds {
    pub fn run(&self, json: bool, out: &mut impl Write) -> Fallible {
        let blame =
            |flag: &'static str| move |error: Error| Failure::BadInput(format!("{flag}: {error}"));
        let beginning: Beginning = self.begins.parse().map_err(blame("--begins"))?;
        let slopes = match (&self.then_morphism, self.then_quotients.as_deref()) {
            (Some(morphism), _) => {
                beginning.then_morphism(morphism).map_err(blame("--then-morphism"))
            }
            (None, list) => {
                beginning.then_quotients(list.unwrap_or("")).map_err(blame("--then-quotients"))
            }
        }?;
        let [colour_a, colour_b] = self.colourings.build()?;
        let bounds = self.steps.watch(|| slopes.bounds(&colour_a, &colour_b, self.digits.into()));
        let bounds = bounds.map_err(|error| {
            let fewer = if self.digits >= MANY_DIGITS { "; fewer --digits need less" } else { "" };
            Failure::BadInput(advised(&error) + fewer)
        })?;
        let [letters_a, letters_b] = [colour_a, colour_b].map(|y| y.word().alphabet().len());
        let letters = letters_a + letters_b;
        let [critical, asymptotic] =
            [&bounds.critical, &bounds.asymptotic].map(|range| self.ends(range));
        if json {
            let object = |ends: [(&Quadratic, String); 2]| {
                let [lower, upper] =
                    ends.map(|(end, decimal)| JsonNumber::with_decimal(end, decimal));
                format!(r#"{{"lower":{lower},"upper":{upper}}}"#)
            };
            return Ok(writeln!(
                out,
                r#"{{"critical":{},"asymptotic":{},"letters":{letters}}}"#,
                object(critical),
                object(asymptotic)
            )?);
        }
        for (name, [(lower, below), (upper, above)]) in [("E ", critical), ("E*", asymptotic)] {
            if lower == upper {
                writeln!(out, "{name} = {lower}")?;
            } else {
                writeln!(out, "{below} ≤ {name} ≤ {above}")?;
            }
        }
        if self.colourings.colour_a.is_some() || self.colourings.colour_b.is_some() {
            writeln!(out, "over {letters} letters ({letters_a} for a, {letters_b} for b)")?;
        }
        Ok(())
    }

    /// Each end with its decimal, rounded outwards.
    fn ends<'a>(&self, range: &'a RangeInclusive<Quadratic>) -> [(&'a Quadratic, String); 2] {
        let places = self.digits + 2;
        let scale: Integer = std::iter::repeat_n(10, places.into()).product();
        let (lower, upper) = (range.start(), range.end());
        let decimal = |units| {
            Quadratic::ratio(units, &scale).expect("the scale is positive").to_decimal(places)
        };
        [(lower, decimal((lower * &scale).floor())), (upper, decimal(-(-upper * &scale).floor()))]
    }
}

fn digits(text: &str) -> Result<u16, String> {
    let digits = whole(text).ok().and_then(|digits| u16::try_from(digits.to_usize()?).ok());
    digits
        .filter(|&digits| digits <= MOST_DIGITS)
        .ok_or_else(|| format!("expected a whole number from 0 to {MOST_DIGITS}"))
}
