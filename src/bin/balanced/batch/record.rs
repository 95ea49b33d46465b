//! The description of one sequence, from an object of JSON or a row of a table.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;

use balanced_sequences::{BalancedSequence, ConstantGap, Field, Integer};
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::cells::{doubt, is_decimal_zero};
use super::keys::{COLOURINGS, Key, Meaning, NAME, PERIODS, meaning, shortened};
use super::strangers;
use super::values::{PANDAS, colouring, is_natural, number, string};
use crate::numbers::whole;
use crate::output::is_unprintable;
use crate::sequence::{self, Colourings};

/// A value as it was written, so that no number loses a digit.
#[derive(Clone, Copy)]
pub enum Value<'a> {
    Json(&'a RawValue),
    /// In a cell, text and numbers look alike.
    Cell(&'a str),
}

#[derive(Default)]
pub struct Record<'a> {
    values: BTreeMap<Key, Value<'a>>,
    unknown: Vec<(Cow<'a, str>, Value<'a>)>,
    /// The first fault among its keys.
    refusal: Option<String>,
    /// What is wrong with its keys if it lacks a rota.
    doubt: Option<String>,
    /// Whether commas part its cells, so that they are unlikely to be decimal signs too.
    pub is_comma_separated: bool,
}

impl<'a> Record<'a> {
    pub fn of_slope(slope: Value<'a>) -> Self {
        Self { values: BTreeMap::from([(Field::Slope.key(), slope)]), ..Self::default() }
    }

    /// An object, or else a slope alone.
    pub fn of_json(json: &'a RawValue) -> Result<Self, String> {
        if !json.get().starts_with('{') {
            return Ok(Self::of_slope(Value::Json(json)));
        }
        json.deserialize_map(Self::default()).map_err(|error| format!("not valid JSON: {error}"))
    }

    pub fn add(&mut self, written: Cow<'a, str>, meaning: &Meaning, value: Value<'a>) {
        match meaning {
            Meaning::Known(key) if self.values.contains_key(key) => self.refuse(format!(
                "{key} is given twice, the second time as '{}'",
                shortened(&written)
            )),
            Meaning::Known(key) => _ = self.values.insert(key, value),
            Meaning::Harmless => {}
            Meaning::Own => self.unknown.push((written, value)),
            Meaning::Doubtful(doubt) => {
                self.doubt.get_or_insert_with(|| doubt.clone());
                self.unknown.push((written, value));
            }
            Meaning::Refused(refusal) => self.refuse(refusal.clone()),
        }
    }

    fn refuse(&mut self, refusal: String) {
        self.refusal.get_or_insert(refusal);
    }

    /// Refuses it if a key that would be ignored may be meant for a rota that it lacks.
    pub fn with_keys_checked(mut self, usual: &Colourings) -> Self {
        let has_periods = PERIODS.iter().all(|key| self.value(key).is_some());
        let lacks = COLOURINGS.map(|key| !has_periods && !self.values.contains_key(key));
        if let Some(doubt) = self.doubt.take().filter(|_| lacks.contains(&true)) {
            self.refuse(doubt);
        }
        let lacks = [lacks[0] && usual.colour_a.is_none(), lacks[1] && usual.colour_b.is_none()];
        let strangers = self.unknown.iter().filter_map(|(key, value)| {
            Some((&**key, self.colouring_text(*value).ok()?.into_owned()))
        });
        if let Some(Err(refusal)) =
            lacks.contains(&true).then(|| strangers::check(strangers, lacks))
        {
            self.refuse(refusal);
        }
        self
    }

    /// What is wrong with its keys, if anything is.
    pub fn fault(&self) -> Option<&String> {
        self.refusal.as_ref()
    }

    pub fn unknown_keys(&self) -> impl Iterator<Item = &str> {
        self.unknown.iter().map(|(key, _)| &**key)
    }

    /// The name as JSON, with escapes for what a terminal should not get.
    pub fn name(&self) -> Option<Box<RawValue>> {
        let json = match *self.values.get(NAME)? {
            Value::Json(json) => json.get().to_owned(),
            Value::Cell("") => return None,
            Value::Cell(text) => serde_json::Value::from(text).to_string(),
        };
        let mut name = String::new();
        for character in json.chars() {
            match character {
                // A tab can only stand between tokens.
                '\t' => name.push(' '),
                _ if is_unprintable(character) => {
                    let units = &*character.encode_utf16(&mut [0; 2]).to_vec();
                    name.extend(units.iter().map(|unit| format!("\\u{unit:04x}")));
                }
                _ => name.push(character),
            }
        }
        Some(RawValue::from_string(name).expect("escapes keep JSON valid"))
    }

    /// A value as it was written, but a string without its quotes and escapes.
    pub fn text(&self, key: Key) -> Option<String> {
        Some(match self.value(key)? {
            Value::Json(json) => {
                serde_json::from_str(json.get()).unwrap_or_else(|_| json.get().to_owned())
            }
            Value::Cell(text) => text.to_owned(),
        })
    }

    /// `null` and an empty cell count as absent.
    fn value(&self, key: Key) -> Option<Value<'a>> {
        self.values.get(key).copied().filter(|value| match value {
            Value::Json(json) => json.get() != "null",
            Value::Cell(text) => !text.is_empty(),
        })
    }

    fn colouring_text(&self, value: Value<'a>) -> Result<Cow<'a, str>, String> {
        match value {
            Value::Cell(text) => doubt(text, self.is_comma_separated).map_or(Ok(text.into()), Err),
            Value::Json(json) if json.get().starts_with('"') => string(json.get()).map(Cow::from),
            Value::Json(json) => colouring(json.get()).map(Cow::from),
        }
    }

    /// The sequence, with the `usual` rota for each letter that has none.
    pub fn sequence(&self, usual: &Colourings) -> Result<BalancedSequence, String> {
        let mut texts = BTreeMap::new();
        for &field in Field::ALL {
            let text = match self.value(field.key()) {
                None => continue,
                Some(value) if !Field::NUMBERS.contains(&field) => self.colouring_text(value),
                Some(Value::Cell(text)) => Ok(text.into()),
                Some(Value::Json(json)) if json.get().starts_with('"') => {
                    string(json.get()).map(Cow::from)
                }
                Some(Value::Json(json)) => number(json.get()).map(Cow::from),
            };
            texts.insert(field.key(), text.map_err(|cause| format!("{field}: {cause}"))?);
        }
        sequence::parse(
            |field| texts.get(field.key()).map(|text| &**text).or(usual.text(field)),
            |field| field.to_string(),
        )
    }

    /// The two periods, if the record has them and no rota. Beside one they must be the sequence's.
    pub fn periods(&self, sequence: &BalancedSequence) -> Result<Option<[Integer; 2]>, String> {
        let [first, second] = PERIODS.map(|key| {
            let period = self.text(key).map(|text| whole(&text)).transpose();
            period.map_err(|error| format!("{key}: {error}"))
        });
        let periods = [first?, second?];
        if COLOURINGS.iter().all(|key| self.value(key).is_none()) {
            return match periods {
                [Some(first), Some(second)] => Ok(Some([first, second])),
                [None, None] => Ok(None),
                [first, _] => Err(format!("{} is missing", PERIODS[usize::from(first.is_some())])),
            };
        }
        for (side, colouring) in [sequence.colour_a(), sequence.colour_b()].into_iter().enumerate()
        {
            if periods[side].as_ref().is_some_and(|period| *period != colouring.period()) {
                return Err(format!(
                    "{} is not {}, the least period of {}; give two rotas or two periods",
                    PERIODS[side],
                    colouring.period(),
                    COLOURINGS[side]
                ));
            }
        }
        Ok(None)
    }

    /// A rota that is a number, with its key. In a cell any digits may be one, so there it takes
    /// a rota that would still be valid with a 0 in front, or one that ends like `1,0`.
    pub fn number_as_colouring(&self) -> Option<(Key, &'a str)> {
        COLOURINGS.into_iter().zip(COLOURINGS.into_iter().rev()).find_map(|(key, other)| {
            let could_have_had_one = |digits: &str| {
                !digits.starts_with('0')
                    && self.text(other).is_none_or(|other| !other.contains('0'))
                    && format!("0{digits}").parse::<ConstantGap>().is_ok()
            };
            let number = match self.value(key)? {
                Value::Json(json) if is_natural(json.get()) => json.get(),
                Value::Cell(text) if is_natural(text) && could_have_had_one(text) => text,
                Value::Cell(text) if is_decimal_zero(text) => text,
                _ => return None,
            };
            Some((key, number))
        })
    }
}

impl<'a> Visitor<'a> for Record<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut entries: M) -> Result<Self, M::Error> {
        while let Some((written, value)) = entries.next_entry::<String, &RawValue>()? {
            let meaning = meaning(&written);
            self.add(written.into(), &meaning, Value::Json(value));
        }
        let is_nested =
            |value| matches!(value, &Value::Json(json) if json.get().starts_with(['{', '[']));
        if self.values.is_empty() && self.unknown.iter().any(|(_, value)| is_nested(value)) {
            self.refuse(format!("the object has no slope of its own; {PANDAS}"));
        }
        Ok(self)
    }
}
