//! A number as a whole text: a continued fraction, or else a closed form.
//!
//! ```text
//! fraction = "[" item {("," | ";") item} "]", or the same in braces
//!          | "[" [list] "]" [","] "[" list "]", or with Python's tuples, perhaps in brackets
//! item     = quotient | barred digits | "\overline" (digit | "{" list "}")
//!          | "(" list ")" ["*" | "^ω"], in brackets of any kind
//! list     = quotient {("," | ";") quotient} [","]
//! quotient = {"+" | "-"} digits [exponent]
//! ```
//!
//! TeX's braces may stand around a quotient and, within square brackets, around an item.
//! In a text with no comma or semicolon, spaces may part the quotients.

use super::closed_form::ClosedForm;
use super::wrapping::{check_not_doubled, check_not_flattened, decimal, is_name, sides};
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::number::{ContinuedFraction, Integer, Matrix, Quadratic};
use crate::sequence::Sturmian;
use crate::word::text::{BAR, Cursor, DECIMAL, Dialect, Parsed, strip_power};

/// A number in the form in which it was written.
pub(super) enum Number {
    Periodic(ContinuedFraction),
    Finite(Vec<Integer>),
    Closed(Quadratic),
}

impl Number {
    /// Reads a number, or a chain of equalities whose sides are names, decimals and forms of one number.
    pub(super) fn read(text: &str) -> Parsed<Self> {
        let mut cursor = Cursor::new(text, Dialect::Number)?;
        check_not_doubled(&cursor).and(check_not_flattened(&cursor))?;
        let plain = cursor.text.clone();
        let mut sides = sides(&plain);
        let last = sides.len() - 1;
        let names =
            sides[..last].iter().take_while(|side| is_name(&plain[(*side).clone()])).count();
        let (mut number, mut decimals) = (None::<Self>, Vec::new());
        for side in sides.split_off(names) {
            let written = &plain[side.clone()];
            if let Some(bounds) = decimal(written).filter(|_| last > names) {
                decimals.push((side.start, bounds));
                continue;
            }
            cursor.narrow(&plain, side.clone());
            let next = match Self::side(&mut cursor) {
                Err(_) if number.is_some() && is_name(written) => continue,
                next => next?,
            };
            if number.as_ref().is_some_and(|number| number.value() != next.value()) {
                return Err(cursor.refuse(side.start, SIDES_DIFFER));
            }
            number = number.filter(|number| matches!(number, Self::Periodic(_))).or(Some(next));
        }
        let Some(number) = number else { return Err(cursor.refuse(decimals[0].0, DECIMAL)) };
        for (at, [low, high]) in decimals {
            if !(low..=high).contains(&number.value()?) {
                return Err(cursor.refuse(at, SIDES_DIFFER));
            }
        }
        Ok(number)
    }

    fn side(cursor: &mut Cursor) -> Parsed<Self> {
        let start = cursor.skip_spaces();
        let number = if is_pair(cursor.rest()) || are_two_lists(cursor.rest()) {
            Quotients::new(cursor).pair()?
        } else if is_fraction(cursor.rest()) {
            Quotients::new(cursor).fraction()?
        } else {
            Self::Closed(ClosedForm::new(cursor).formula()?)
        };
        let is_closed = matches!(number, Self::Closed(_));
        cursor.skip_spaces();
        match cursor.rest().as_bytes() {
            [] => Ok(number),
            [b',' | b';', rest @ ..] if is_closed && rest.contains(&b',') => {
                let problem = "a continued fraction needs its brackets, as in [0;2,3,(2)]";
                Err(cursor.refuse(start, problem))
            }
            [b',' | b'.', b'0'..=b'9', ..] | [b'.']
                if cursor.text[..cursor.at].ends_with(|last: char| last.is_ascii_digit()) =>
            {
                Err(cursor.refuse(start, DECIMAL))
            }
            // A formula often comes with the punctuation of its sentence.
            [b',' | b'.' | b';', rest @ ..] if rest.trim_ascii().is_empty() => Ok(number),
            _ if is_closed => Err(cursor.expected("one of + - * / ^, or the end")),
            _ => Err(cursor.expected("nothing after the continued fraction")),
        }
    }

    pub(super) fn value(&self) -> Result<Quadratic> {
        match self {
            Self::Periodic(fraction) => Ok(fraction.value()),
            Self::Closed(value) => Ok(value.clone()),
            Self::Finite(quotients) => {
                Limit::Quotients.check(quotients.len() - 1)?;
                Limit::Bits.check(quotients.iter().map(Integer::bits).sum())?;
                let [[numerator, _], [denominator, _]] = Matrix::of_quotients(quotients).0;
                Ok(Quadratic::fraction(numerator, denominator))
            }
        }
    }

    pub(super) fn frequency(self) -> Result<Quadratic> {
        match self {
            Self::Finite(_) => Err(Error::NoPeriod),
            other => other.value(),
        }
    }

    pub(super) fn continued_fraction(self) -> Result<ContinuedFraction> {
        match self {
            Self::Periodic(fraction) => Ok(fraction),
            Self::Finite(_) => Err(Error::NoPeriod),
            Self::Closed(value) => value.continued_fraction(),
        }
    }

    pub(super) fn sturmian(self) -> Result<Sturmian> {
        match self {
            Self::Closed(slope) if slope < 0 => {
                Err(Error::NegativeSlope { value: slope.to_string() })
            }
            other => Sturmian::new(other.continued_fraction()?),
        }
    }
}

/// Square brackets and braces also group, as in `{1 + \sqrt5}/2`, but then they hold no list.
fn is_fraction(text: &str) -> bool {
    let is_arithmetic = |sign: char| sign.is_ascii_alphabetic() || "+-/√φτ".contains(sign);
    text.starts_with(['[', '{'])
        && (text.contains([',', ';'])
            || !text.split(r"\overline").any(|part| part.contains(is_arithmetic)))
}

/// Whether only spaces part the quotients. A sign after a list ends it, as Walnut's semicolon does.
fn is_spaced(text: &str) -> bool {
    let mut lists = text.split(']').map(|list| list.trim_start_matches([',', ';', ' ']));
    !lists.any(|list| list.contains([',', ';', BAR]))
}

/// Whether two lists stand in one pair of brackets.
fn is_pair(text: &str) -> bool {
    text.strip_prefix(['(', '[']).is_some_and(|inside| are_two_lists(inside.trim_start()))
}

/// Whether a list of quotients comes first, with a second one after it.
fn are_two_lists(text: &str) -> bool {
    let Some((items, after)) =
        text.strip_prefix(['(', '[']).and_then(|list| list.split_once([')', ']']))
    else {
        return false;
    };
    // To Python, (1) is no tuple, and here it would be a period.
    let is_list = text.starts_with('[') || items.contains(',') || items.trim().is_empty();
    let after = after.trim_start();
    let second = after
        .strip_prefix(',')
        .map_or(after.starts_with('['), |rest| rest.trim_start().starts_with(['(', '[']));
    is_list
        && second
        && !items.contains(|item: char| item.is_alphabetic() || "([{√/".contains(item))
}

/// The partial quotients that have been read so far.
struct Quotients<'s, 'a> {
    form: ClosedForm<'s, 'a>,
    quotients: Vec<Integer>,
    /// Whether spaces alone part the quotients, found out when it first matters.
    is_spaced: Option<bool>,
}

/// How a quotient is marked as part of the period.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    None,
    /// Bars side by side make one bar.
    Bar,
    Brackets,
}

impl<'s, 'a> Quotients<'s, 'a> {
    fn new(cursor: &'s mut Cursor<'a>) -> Self {
        Self { form: ClosedForm::new(cursor), quotients: Vec::new(), is_spaced: None }
    }

    fn fraction(mut self) -> Parsed<Number> {
        let closing = self.form.cursor.open("[{").unwrap_or("}");
        let (mut period_start, mut previous) = (None, Mark::None);
        loop {
            let (at, count) = (self.form.cursor.skip_spaces(), self.quotients.len());
            // Within square brackets, braces would be TeX's, which mark nothing.
            let mark = match closing {
                "]" => self.in_braces(|this| this.item("(["))?,
                _ => self.item("({")?,
            };
            if previous != Mark::None && (previous, mark) != (Mark::Bar, Mark::Bar) {
                let problem = "nothing may follow the period; it comes last, as in [0;2,3,(2)]";
                return Err(self.form.cursor.refuse(at, problem));
            }
            period_start = period_start.or((mark != Mark::None).then_some(count));
            previous = mark;
            if !self.separator(closing)? {
                return self.finish(period_start);
            }
        }
    }

    /// The preperiod, with the integer part, and the period.
    fn pair(mut self) -> Parsed<Number> {
        let cursor = &mut *self.form.cursor;
        let closing = is_pair(cursor.rest()).then(|| cursor.open("([")).flatten().unwrap_or("");
        self.python_list()?;
        let start = self.quotients.len();
        self.form.cursor.eat(",");
        self.python_list()?;
        self.form.cursor.expect(closing)?;
        if self.quotients.is_empty() {
            return Err(Error::NoPeriod.into());
        }
        let period_start = (self.quotients.len() > start).then_some(start);
        self.finish(period_start)
    }

    fn python_list(&mut self) -> Parsed<()> {
        let closing = self.form.cursor.open("([").unwrap_or(")");
        if self.form.cursor.eat(closing) { Ok(()) } else { self.list(closing) }
    }

    fn finish(self, period_start: Option<usize>) -> Parsed<Number> {
        let mut quotients = self.quotients;
        let Some(start) = period_start else { return Ok(Number::Finite(quotients)) };
        if start == 0 {
            // A period that takes in the integer part starts again one place later.
            quotients.push(quotients[0].clone());
        }
        let (preperiod, period) = quotients[1..].split_at(start.saturating_sub(1));
        Ok(Number::Periodic(ContinuedFraction::new(&quotients[0], preperiod, period)?))
    }

    /// Reads something within any number of TeX's braces.
    fn in_braces<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let depth = std::iter::from_fn(|| self.form.cursor.open("{")).count();
        let value = rule(self)?;
        (0..depth).try_for_each(|_| self.form.cursor.expect("}")).map(|()| value)
    }

    fn item(&mut self, period_brackets: &str) -> Parsed<Mark> {
        let cursor = &mut *self.form.cursor;
        let at = cursor.at;
        if let Some(closing) = cursor.open(period_brackets) {
            self.list(closing)?;
            let cursor = &mut *self.form.cursor;
            let ending = cursor.rest().find([']', ',']).unwrap_or(0);
            if strip_power(cursor.rest()[..ending].trim_end(), true) == Some("") {
                cursor.at += ending;
            }
            Ok(Mark::Brackets)
        } else if cursor.eat(r"\overline") {
            if cursor.eat("{") {
                self.list("}")?;
            } else if let [b'0'..=b'9', b'0'..=b'9', ..] = cursor.rest().as_bytes() {
                return Err(cursor.refuse(at, PARTLY_BARRED));
            } else {
                self.quotient()?;
            }
            Ok(Mark::Bar)
        } else if let Some(quotient) = cursor.barred_natural()? {
            self.push(at, quotient).map(|()| Mark::Bar)
        } else {
            self.quotient().map(|()| Mark::None)
        }
    }

    fn list(&mut self, closing: &str) -> Parsed<()> {
        self.in_braces(Self::quotient)?;
        while self.separator(closing)? && !self.form.cursor.eat(closing) {
            self.in_braces(Self::quotient)?;
        }
        Ok(())
    }

    /// Moves past a separator or the closing bracket, and says whether the list goes on.
    fn separator(&mut self, closing: &str) -> Parsed<bool> {
        let cursor = &mut *self.form.cursor;
        if cursor.eat(",") || self.quotients.len() == 1 && cursor.eat(";") {
            while cursor.eat(BAR.encode_utf8(&mut [0; 4])) {}
            Ok(true)
        } else if cursor.eat(closing) {
            Ok(false)
        } else if cursor.text[..cursor.at].ends_with(' ')
            && cursor.peek().is_some_and(|next| next.is_ascii_digit() || next == '[')
            && *self.is_spaced.get_or_insert_with(|| is_spaced(&cursor.text))
        {
            Ok(true)
        } else if cursor.rest().starts_with(BAR)
            || cursor.text[..cursor.at].ends_with(BAR) && cursor.sees_digit()
        {
            Err(cursor.refuse(cursor.at, PARTLY_BARRED))
        } else {
            Err(cursor.expected(&format!("\",\" or \"{closing}\"")))
        }
    }

    fn quotient(&mut self) -> Parsed<()> {
        let (at, quotient) = (self.form.cursor.skip_spaces(), quotient(&mut self.form)?);
        self.push(at, quotient)
    }

    fn push(&mut self, at: usize, quotient: Integer) -> Parsed<()> {
        let index = self.quotients.len();
        if index > 0 && quotient < 1 {
            let error = Error::QuotientNotPositive { index, value: quotient.to_string() };
            return self.form.cursor.locate(at, Err(error));
        }
        self.quotients.push(quotient);
        Ok(())
    }
}

/// Digits with any signs, and perhaps with an exponent.
pub(super) fn quotient(form: &mut ClosedForm) -> Parsed<Integer> {
    let (at, negative) = (form.cursor.skip_spaces(), form.cursor.signs());
    if let [b'0', b'0'..=b'9', ..] = form.cursor.rest().as_bytes() {
        let problem = "a leading zero is ambiguous; write a quotient such as 1005 with no comma";
        return Err(form.cursor.refuse(at, problem));
    }
    let mut size = form.cursor.natural()?;
    if !matches!(form.cursor.peek(), Some(',' | ';' | ')' | ']' | '}')) {
        let (is_digit, end) = (size < 10, form.cursor.at);
        let power = whole(&form.raised(size.into())?);
        size = power.ok_or_else(|| form.cursor.refuse(at, "a quotient must be a whole number"))?;
        // Many authors write a run of equal quotients as a power, and nobody writes 8 as 2³.
        if is_digit && form.cursor.at > end && size < 1000 {
            let problem = "a small power is ambiguous; for 2^3 write 8, or 2,2,2";
            return Err(form.cursor.refuse(at, problem));
        }
    }
    Ok(if negative { -size } else { size })
}

const SIDES_DIFFER: &str = "the two sides of the equation differ";

const PARTLY_BARRED: &str = "a bar over part of a quotient is ambiguous; \
    put the period in round brackets, as in [0;1,(12)]";

/// The number as an integer, if it is one.
pub(super) fn whole(number: &Quadratic) -> Option<Integer> {
    Some(number.floor()).filter(|floor| number == floor)
}
