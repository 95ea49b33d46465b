//! The beginning of a slope, and the rule by which it goes on.
//!
//! ```text
//! list     = quotient {[","] quotient}, perhaps in brackets
//! morphism = quotient arrow list {[";" | ","] quotient arrow list}
//! ```

use std::str::FromStr;

use super::closed_form::ClosedForm;
use super::written_number::{self, Number};
use crate::error::{Error, Result};
use crate::research::aperiodic::{Beginning, Slopes, quotient};
use crate::word::text::{Cursor, Dialect, Parsed};

const ARROWS: [&str; 8] = ["->", "=>", "→", "↦", "⟶", ":", r"\to", r"\mapsto"];

/// Reads a finite continued fraction, such as `[0;2,3]` or `[0]`.
impl FromStr for Beginning {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        let Number::Finite(quotients) = Number::read(text)? else {
            let problem = "a beginning is a finite continued fraction, such as [0;2,3] or [0]";
            return Err(Cursor::new(text, Dialect::Number)?.refuse(0, problem).into());
        };
        Self::new(&quotients)
    }
}

impl Beginning {
    /// The slopes that go on with any quotients from a list, such as `1,2` or `1,10^6`.
    ///
    /// # Errors
    /// A list that cannot be read or is empty, or a quotient that is 0 or past 10¹⁸.
    ///
    /// ```
    /// let beginning: balanced_sequences::exponent::Beginning = "[0;5]".parse()?;
    /// assert!(beginning.then_quotients("1, 2").is_ok() && beginning.then_quotients("0, 1").is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn then_quotients(&self, list: &str) -> Result<Slopes> {
        let mut cursor = Cursor::new(list, Dialect::Number)?;
        let quotients = read_list(&mut cursor)?;
        if cursor.peek().is_some() {
            return Err(cursor.expected("\",\" or the end").into());
        }
        self.with_list(quotients)
    }

    /// The slope that goes on with the fixed point of a primitive morphism, such as
    /// `1->1,2; 2->2,1`. The fixed point starts with the letter of the first rule.
    ///
    /// # Errors
    /// Rules that cannot be read, [`Error::ImageCount`], [`Error::NoFixedPoint`], [`Error::NotPrimitive`],
    /// or a quotient that is 0 or past 10¹⁸.
    ///
    /// ```
    /// let beginning: balanced_sequences::exponent::Beginning = "[0]".parse()?;
    /// assert!(beginning.then_morphism("1->1,2; 2->1").is_ok());
    /// assert!(beginning.then_morphism("1->1,2; 2->2").is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn then_morphism(&self, morphism: &str) -> Result<Slopes> {
        let (mut cursor, mut rules) = (Cursor::new(morphism, Dialect::Number)?, Vec::new());
        while rules.is_empty() || cursor.peek().is_some() {
            let letter = read_quotient(&mut cursor)?;
            if !eat_arrow(&mut cursor) {
                return Err(cursor.expected("an arrow, as in 1->1,2; 2->2,1").into());
            }
            rules.push((letter, read_list(&mut cursor)?));
            let _ = cursor.eat(";") || cursor.eat(",");
        }
        self.with_rules(&rules)
    }
}

/// Stops before a quotient that an arrow follows.
fn read_list(cursor: &mut Cursor) -> Parsed<Vec<u64>> {
    let (closing, mut list) = (cursor.open("([{"), Vec::new());
    while cursor.sees_digit() || cursor.peek() == Some('-') {
        let (start, quotient) = (cursor.at, read_quotient(cursor)?);
        if eat_arrow(cursor) {
            cursor.at = start;
            break;
        }
        list.push(quotient);
        cursor.eat(",");
    }
    if list.is_empty() {
        return Err(match cursor.peek() {
            None | Some(';' | ')' | ']' | '}') => {
                cursor.refuse(cursor.at, "the list of quotients is empty")
            }
            _ => cursor.expected("a quotient"),
        });
    }
    closing.map_or(Ok(()), |closing| cursor.expect(closing)).map(|()| list)
}

fn read_quotient(cursor: &mut Cursor) -> Parsed<u64> {
    let start = cursor.skip_spaces();
    let value = written_number::quotient(&mut ClosedForm::new(cursor))?;
    if value < 1 {
        let kind = if value == 0 { "zero" } else { "negative" };
        let problem = format!("a {kind} partial quotient: each must be at least 1");
        return Err(cursor.refuse(start, &problem));
    }
    cursor.locate(start, quotient(&value))
}

fn eat_arrow(cursor: &mut Cursor) -> bool {
    ARROWS.iter().any(|arrow| cursor.eat(arrow))
}
