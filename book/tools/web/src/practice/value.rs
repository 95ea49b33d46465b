//! What a reader types as an answer, read by its value.

use std::fmt;

use balanced_sequences::exponent::Pair;
use balanced_sequences::{Counts, Integer, Quadratic, Sturmian, Word};
use book_figures::kit::Result;

/// An answer has at most so many characters.
const LONGEST: usize = 2000;
/// Dots stand for at most so many numbers.
const LONGEST_RANGE: usize = 100;

/// An answer, or one member of it.
#[derive(Clone, PartialEq)]
pub enum Value {
    Number(Quadratic),
    Word(Word),
    Pair(usize, usize),
}

/// How a value must be written.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A number in any notation.
    Number,
    /// A number as a continued fraction, where to expand it is the task.
    Expansion,
    /// A number as anything but a continued fraction, where to evaluate it is the task.
    ClosedForm,
    Word,
    Pair,
}

impl Value {
    pub fn of(number: impl Into<Quadratic>) -> Self {
        Self::Number(number.into())
    }

    pub fn of_pair(pair: &Pair) -> Self {
        Self::Pair(pair.rare, pair.frequent)
    }

    pub fn of_integers(first: &Integer, second: &Integer) -> Result<Self> {
        let (first, second) = first.to_usize().zip(second.to_usize()).ok_or("this is too large")?;
        Ok(Self::Pair(first, second))
    }

    pub fn of_counts(counts: &Counts) -> Result<Self> {
        Self::of_integers(&counts.a, &counts.b)
    }

    pub fn number(&self) -> Result<&Quadratic> {
        let Self::Number(number) = self else { return Err("It is no number.".into()) };
        Ok(number)
    }

    pub fn natural(&self) -> Result<usize> {
        let number = self.number()?;
        if *number < 0 || *number != number.floor() {
            return Err("It must be one of 0, 1, 2, …".into());
        }
        Ok(number.floor().to_usize().ok_or("It is far too large.")?)
    }

    /// The Sturmian sequence that has it as its slope.
    pub fn sturmian(&self) -> Result<Sturmian> {
        let number = self.number()?;
        if *number < 0 || number.to_rational().is_some() {
            return Err("A slope is positive and irrational.".into());
        }
        Ok(Sturmian::new(number.continued_fraction()?)?)
    }

    pub fn word(&self) -> Result<&Word> {
        let Self::Word(word) = self else { return Err("It is no word.".into()) };
        Ok(word)
    }

    pub fn pair(&self) -> Result<(usize, usize)> {
        let Self::Pair(first, second) = *self else { return Err("It is no pair.".into()) };
        Ok((first, second))
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => f.write_str(&written(number)),
            Self::Word(word) => write!(f, "{word}"),
            Self::Pair(first, second) => write!(f, "({first}, {second})"),
        }
    }
}

/// A number with the signs that one writes by hand.
pub fn written(number: &Quadratic) -> String {
    let root = format!("sqrt({})", number.parts()[2]);
    let sign = format!("√{}", number.parts()[2]);
    number.to_string().replace(&root, &sign).replace('*', "").replace('-', "−")
}

impl Kind {
    pub fn read(self, text: &str) -> Result<Value> {
        check_length(text)?;
        let text = text.trim();
        let is_expansion = text.contains([',', ';']) || text.starts_with("[(");
        match self {
            Self::Expansion if !is_expansion => {
                Err("write it as a continued fraction, such as [2;1,(3,4)]".into())
            }
            Self::ClosedForm if is_expansion => {
                Err("write it with a square root, such as (1 + sqrt(7))/3".into())
            }
            Self::Word => Ok(Value::Word(word(text)?)),
            Self::Pair => pair(text),
            _ => Ok(Value::Number(number(text)?)),
        }
    }

    /// The members of a list or a set.
    pub fn read_all(self, text: &str) -> Result<Vec<Value>> {
        check_length(text)?;
        let text = text.replace(r"\{", "{").replace(r"\}", "}").replace(" and ", ", ");
        let text = text.replace("...", "…").replace("..", "…").replace('…', ",…,");
        let text = text.trim().trim_matches('$').trim_end_matches('.');
        if ["none", "∅", "{}"].contains(&text.to_lowercase().as_str()) {
            return Ok(Vec::new());
        }
        if self == Self::Pair {
            let is_filled = |piece: &&str| !piece.trim_matches([' ', ',', ']', '}']).is_empty();
            let pieces = text.split_inclusive([')', ']']).filter(is_filled);
            return pieces.map(pair).collect();
        }
        let text = unwrapped(text);
        let pieces = match members(text, &[',', ';']) {
            pieces if pieces.len() > 1 && self != Self::Word => pieces,
            _ if self != Self::Word && text.contains(['+', '-', '−']) => vec![text],
            _ => members(text, &[',', ';', ' ']),
        };
        let mut values: Vec<Value> = Vec::new();
        for (index, piece) in pieces.iter().enumerate() {
            if *piece != "…" {
                values.push(self.read(piece)?);
                continue;
            }
            let first = values.last().and_then(|value| value.natural().ok());
            let last = pieces.get(index + 1).and_then(|piece| piece.parse::<usize>().ok());
            let ends =
                first.zip(last).filter(|(first, last)| last.abs_diff(*first) < LONGEST_RANGE);
            let (first, last) = ends.ok_or("write out what the dots stand for")?;
            values.extend((first..last).skip(1).map(Value::of));
        }
        Ok(values)
    }
}

fn check_length(text: &str) -> Result<()> {
    if text.len() > LONGEST { Err("it is too long".into()) } else { Ok(()) }
}

/// How many places a text has after its point, if it is a decimal.
pub fn decimal_places(text: &str) -> Option<u16> {
    let (whole, places) = text.trim().split_once('.')?;
    let are_digits = whole.bytes().chain(places.bytes()).all(|byte| byte.is_ascii_digit());
    places.len().try_into().ok().filter(|&places| are_digits && places > 0)
}

/// The library takes no decimals, since none is a slope. As an answer, 1.5 is 3/2.
fn number(text: &str) -> Result<Quadratic> {
    Ok(match decimal_places(text) {
        Some(places) => {
            let digits = text.replace('.', "");
            format!("{:0>1}/10^{places}", digits.trim_start_matches('0')).parse()?
        }
        None => text.parse()?,
    })
}

/// Spaces only group the letters, since no answer has a letter of several characters.
fn word(text: &str) -> Result<Word> {
    Ok(String::from_iter(text.to_lowercase().split_whitespace()).parse()?)
}

fn pair(text: &str) -> Result<Value> {
    let pieces = text.trim_start_matches("b_").split(|c| "()[]{},; $".contains(c));
    let entries = Vec::from_iter(pieces.filter(|piece| !piece.is_empty()).map(str::parse));
    match entries[..] {
        [Ok(first), Ok(second)] => Ok(Value::Pair(first, second)),
        _ => Err("write a pair as two small natural numbers in brackets, such as (7, 12)".into()),
    }
}

/// The pieces between the separators that stand outside all brackets.
fn members<'a>(text: &'a str, separators: &[char]) -> Vec<&'a str> {
    let mut depth = 0;
    let pieces = text.split(|c| {
        depth += nesting(c);
        depth == 0 && separators.contains(&c)
    });
    pieces.map(str::trim).filter(|piece| !piece.is_empty()).collect()
}

/// The text without a pair of brackets round the whole.
fn unwrapped(text: &str) -> &str {
    let mut depth = 0;
    let end = text.find(|c| {
        depth += nesting(c);
        depth == 0
    });
    let is_wrapped = text.starts_with(['(', '[', '{']) && end == Some(text.len() - 1);
    if is_wrapped { &text[1..text.len() - 1] } else { text }
}

fn nesting(c: char) -> i32 {
    i32::from("([{".contains(c)) - i32::from(")]}".contains(c))
}
