//! A whole sequence from the texts that define it.

use std::fmt;

use super::colouring::{Colouring, unused_names};
use super::written_number::Number;
use crate::display::pad;
use crate::error::{Error, pointer};
use crate::sequence::{BalancedSequence, ConstantGap, Sturmian};
use crate::word::text::{Fault, Parsed};
use crate::word::{Letter, Word};

/// The texts that define a balanced sequence (Definition 2): a slope or a frequency, and up to two
/// rotas.
///
/// A letter with no rota stays as it is. Residue classes are named, in written order and
/// those of `a` first, by the least natural numbers that are not otherwise used.
///
/// ```
/// use balanced_sequences::{Field, SequenceText};
///
/// let text = SequenceText::frequency_a("(√5 − 1)/2").colour_a("0 mod 2; 1 mod 2");
/// assert_eq!(text.parse()?.prefix(8)?, "0b10b1b0");
/// assert_eq!(text.colour_b("02").parse()?.prefix(8)?, "10312301");
/// assert_eq!(text.colour_b("233").parse().unwrap_err().field(), Field::ColourB);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct SequenceText<'a> {
    number: (Field, &'a str),
    colourings: [Option<&'a str>; 2],
}

/// One of the texts of a [`SequenceText`]. It prints as its key in JSON.
///
/// ```
/// assert_eq!(balanced_sequences::Field::ColourA.to_string(), "colour_a");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Field {
    /// The slope.
    Slope,
    /// The frequency of `a`.
    FrequencyA,
    /// The frequency of `b`.
    FrequencyB,
    /// The rota for `a`.
    ColourA,
    /// The rota for `b`.
    ColourB,
}

/// Why a [`SequenceText`] was refused, and where. It prints as one line, without the field's name.
///
/// ```
/// use balanced_sequences::{Error, Field, SequenceText};
///
/// let refusal = SequenceText::slope("sqrt(2)/0").parse().unwrap_err();
/// assert_eq!((refusal.field(), refusal.position()), (Field::Slope, Some(7)));
/// assert_eq!(refusal.to_string(), "division by zero (at character 8: sqrt(2)▸/0)");
/// assert_eq!(Error::from(refusal), Error::DivisionByZero);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldError {
    field: Field,
    fault: Fault,
}

impl<'a> SequenceText<'a> {
    /// Starts from the slope, frequency(`a`)/frequency(`b`).
    ///
    /// ```
    /// # use balanced_sequences::SequenceText;
    /// assert_eq!(SequenceText::slope("1/√2").parse()?.sturmian().slope(), "[0;1,(2)]");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn slope(text: &'a str) -> Self {
        Self { number: (Field::Slope, text), colourings: [None; 2] }
    }

    /// Starts from the frequency of `a`.
    ///
    /// ```
    /// # use balanced_sequences::SequenceText;
    /// assert_eq!(SequenceText::frequency_a("1/φ").parse()?.sturmian().slope(), "φ");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn frequency_a(text: &'a str) -> Self {
        Self { number: (Field::FrequencyA, text), colourings: [None; 2] }
    }

    /// Starts from the frequency of `b`.
    ///
    /// ```
    /// # use balanced_sequences::SequenceText;
    /// assert_eq!(SequenceText::frequency_b("1/φ").parse()?.sturmian().slope(), "1/φ");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn frequency_b(text: &'a str) -> Self {
        Self { number: (Field::FrequencyB, text), colourings: [None; 2] }
    }

    /// Takes each text from a function that looks it up. It is `None` unless exactly one of the
    /// slope and the two frequencies is there.
    ///
    /// ```
    /// # use balanced_sequences::SequenceText;
    /// let keys = std::collections::HashMap::from([("slope", "[0;(2)]"), ("colour_b", "01")]);
    /// let text = SequenceText::from_fields(|field| keys.get(field.key()).copied());
    /// assert_eq!(text, Some(SequenceText::slope("[0;(2)]").colour_b("01")));
    /// ```
    pub fn from_fields(text: impl Fn(Field) -> Option<&'a str>) -> Option<Self> {
        let mut numbers = Field::NUMBERS.iter().filter_map(|&field| Some((field, text(field)?)));
        let number = numbers.next().filter(|_| numbers.next().is_none())?;
        Some(Self { number, colourings: [Field::ColourA, Field::ColourB].map(&text) })
    }

    /// Sets the rota for `a`, or with `None` leaves that letter as it is.
    ///
    /// ```
    /// # use balanced_sequences::SequenceText;
    /// assert_eq!(SequenceText::slope("φ").colour_a("01").parse()?.prefix(5)?, "0b10b");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn colour_a(self, text: impl Into<Option<&'a str>>) -> Self {
        Self { colourings: [text.into(), self.colourings[1]], ..self }
    }

    /// Sets the rota for `b`, or with `None` leaves that letter as it is.
    ///
    /// ```
    /// # use balanced_sequences::SequenceText;
    /// assert_eq!(SequenceText::slope("φ").colour_b("01").parse()?.prefix(5)?, "a0aa1");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn colour_b(self, text: impl Into<Option<&'a str>>) -> Self {
        Self { colourings: [self.colourings[0], text.into()], ..self }
    }

    /// Reads the texts.
    ///
    /// # Errors
    /// A text that cannot be read or is past a [`Limit`](crate::Limit), a number that gives no
    /// Sturmian sequence, a rota that is empty or not constant gap, or a letter in both.
    ///
    /// ```
    /// # use balanced_sequences::SequenceText;
    /// assert!(SequenceText::slope("√2").parse().is_ok());
    /// assert!(SequenceText::slope("√4").parse().is_err());
    /// ```
    pub fn parse(&self) -> Result<BalancedSequence, FieldError> {
        let sturmian = self.number.0.blame(self.sturmian())?;
        let [a, b] = self.colourings;
        Ok(BalancedSequence::of_disjoint(sturmian, ConstantGap::parse_pair(a, b)?))
    }

    fn sturmian(&self) -> Parsed<Sturmian> {
        let number = Number::read(self.number.1)?;
        Ok(match self.number.0 {
            Field::FrequencyA => Sturmian::with_frequency_a(&number.frequency()?),
            Field::FrequencyB => Sturmian::with_frequency_b(&number.frequency()?),
            _ => number.sturmian(),
        }?)
    }
}

impl ConstantGap {
    /// Reads the rotas of `a` and of `b` as [`SequenceText`] does, but with no slope.
    ///
    /// # Errors
    /// A rota that cannot be read, is empty or is not constant gap, or a letter in both.
    ///
    /// ```
    /// # use balanced_sequences::ConstantGap;
    /// let [a, b] = ConstantGap::parse_pair(Some("0 mod 2; 1 mod 2"), Some("02"))?;
    /// assert_eq!([a.word(), b.word()], ["13", "02"]);
    /// assert!(ConstantGap::parse_pair(Some("ab"), None).is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn parse_pair(a: Option<&str>, b: Option<&str>) -> Result<[Self; 2], FieldError> {
        let read = |text: Option<&str>, index: usize| {
            let unchanged = || Ok(Colouring::Word(Word::from_iter([&Letter::binary()[index]])));
            text.map_or_else(unchanged, Colouring::read)
        };
        let colourings = [Field::ColourA.blame(read(a, 0))?, Field::ColourB.blame(read(b, 1))?];
        let mut names = unused_names(&colourings);
        let colour_a = Field::ColourA.blame(colourings[0].named(&mut names))?;
        let colour_b = Field::ColourB.blame(colourings[1].named(&mut names))?;
        let last_given = if b.is_some() { Field::ColourB } else { Field::ColourA };
        last_given.blame(colour_a.check_disjoint(&colour_b))?;
        Ok([colour_a, colour_b])
    }
}

impl BalancedSequence {
    /// Reads a slope and the rotas of `a` and of `b` (Definition 2), in any notation.
    /// [`SequenceText`] also takes frequencies, and says which text is at fault.
    ///
    /// # Errors
    /// As for [`SequenceText::parse`].
    ///
    /// ```
    /// # use balanced_sequences::BalancedSequence;
    /// let sequence = BalancedSequence::parse("[0;1,(2)]", "01", "2324")?;
    /// assert_eq!(sequence, BalancedSequence::parse("1/√2", "(01)^ω", "[2, 3, 2, 4]")?);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn parse(slope: &str, colour_a: &str, colour_b: &str) -> Result<Self, Error> {
        Ok(SequenceText::slope(slope).colour_a(colour_a).colour_b(colour_b).parse()?)
    }
}

impl Field {
    /// All the fields.
    pub const ALL: &[Self] =
        &[Self::Slope, Self::FrequencyA, Self::FrequencyB, Self::ColourA, Self::ColourB];
    /// The fields of which a sequence has exactly one.
    pub const NUMBERS: &[Self] = Self::ALL.split_at(3).0;

    /// The field's key in JSON.
    ///
    /// ```
    /// assert_eq!(balanced_sequences::Field::ColourA.key(), "colour_a");
    /// ```
    pub const fn key(self) -> &'static str {
        ["slope", "frequency_a", "frequency_b", "colour_a", "colour_b"][self as usize]
    }

    fn blame<T>(self, result: Result<T, impl Into<Fault>>) -> Result<T, FieldError> {
        result.map_err(|fault| FieldError { field: self, fault: fault.into() })
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, self.key())
    }
}

impl FieldError {
    /// The text at fault.
    ///
    /// ```
    /// # use balanced_sequences::{Field, SequenceText};
    /// let refusal = SequenceText::slope("φ").colour_a("011").parse().unwrap_err();
    /// assert_eq!(refusal.field(), Field::ColourA);
    /// ```
    pub fn field(&self) -> Field {
        self.field
    }

    /// The cause.
    ///
    /// ```
    /// # use balanced_sequences::{Error, SequenceText};
    /// let refusal = SequenceText::slope("[0;1,2]").parse().unwrap_err();
    /// assert_eq!(*refusal.error(), Error::NoPeriod);
    /// ```
    pub fn error(&self) -> &Error {
        &self.fault.error
    }

    /// How many characters (Unicode scalar values) of the text come before the fault, or `None`
    /// if the fault lies in the text as a whole.
    ///
    /// ```
    /// # use balanced_sequences::SequenceText;
    /// let position = |text| SequenceText::slope(text).parse().unwrap_err().position();
    /// assert_eq!([position("√2 + ?"), position("√4")], [Some(5), None]);
    /// ```
    pub fn position(&self) -> Option<usize> {
        match self.fault.error {
            Error::Syntax { position, .. } => Some(position),
            _ => self.fault.place.as_ref().map(|place| place.position),
        }
    }
}

impl fmt::Display for FieldError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(place) = &self.fault.place else { return self.error().fmt(f) };
        write!(f, "{} {}", self.error(), pointer(place.position, &place.context))
    }
}

impl std::error::Error for FieldError {}

impl From<FieldError> for Error {
    fn from(refusal: FieldError) -> Self {
        refusal.fault.error
    }
}
