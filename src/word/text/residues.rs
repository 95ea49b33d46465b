//! A rota as residue classes, one for each letter, that cover each position exactly once.
//!
//! ```text
//! classes = class {[";" | "," | "."] class}
//! class   = [name ("=" | "≡")] {"-"} digits "mod" digits
//! ```
//!
//! Brackets and quotes say nothing here, so `1 (mod 4)` and `1 \pmod{4}` need no rules of their own.

use num_integer::Integer as _;

use super::fault::Parsed;
use super::lexer::Cursor;
use super::tex::Dialect;
use crate::error::Error;
use crate::limits::Limit;
use crate::word::{Letter, Word};

/// For each position of one period, the number of the class that covers it, in written order.
pub(crate) struct Cover(Vec<usize>);

struct ResidueClass {
    residue: usize,
    modulus: usize,
    at: usize,
}

impl Cover {
    /// Reads the classes, or nothing if the text is not of this kind.
    pub(crate) fn read(text: &str) -> Parsed<Option<Self>> {
        // Most rotas are settled by this one look.
        if text.is_ascii() && !text.contains(['m', 'M']) {
            return Ok(None);
        }
        let mut cursor = Cursor::new(text, Dialect::Word)?;
        if !has_modulus(&cursor.text) {
            return Ok(None);
        }
        let (mut classes, mut period) = (Vec::new(), 1_usize);
        while skip_brackets(&mut cursor).peek().is_some() {
            let class = ResidueClass::read(&mut cursor)?;
            period = (period / period.gcd(&class.modulus)).saturating_mul(class.modulus);
            cursor.locate(class.at, Limit::ColouringPeriod.check(period))?;
            classes.push(class);
            let _ = skip_brackets(&mut cursor).eat(";") || cursor.eat(",") || cursor.eat(".");
        }

        // The first overlap ends this, so each position is visited at most once.
        let mut owners = vec![None::<usize>; period];
        for (number, class) in classes.iter().enumerate() {
            for position in (class.residue..owners.len()).step_by(class.modulus) {
                if let Some(earlier) = owners[position].replace(number) {
                    let classes = [&classes[earlier], class].map(|c| (c.residue, c.modulus));
                    let error = Error::ClassesOverlap { classes, position };
                    return cursor.locate(class.at, Err(error));
                }
            }
        }
        if let Some(residue) = owners.iter().position(Option::is_none) {
            return Err(Error::ClassesLeaveGap { residue, modulus: owners.len() }.into());
        }
        Ok(Some(Self(owners.into_iter().flatten().collect())))
    }

    /// One period, whose letters are the next names, one for each class.
    pub(crate) fn named(&self, names: impl Iterator<Item = Letter>) -> Word {
        let classes = self.0.iter().max().map_or(0, |last| last + 1);
        let names = Vec::from_iter(names.take(classes));
        self.0.iter().map(|&owner| &names[owner]).collect()
    }
}

impl ResidueClass {
    fn read(cursor: &mut Cursor) -> Parsed<Self> {
        let at = cursor.at;
        cursor.name();
        if !(cursor.eat("=") || cursor.eat("≡")) {
            cursor.at = at;
        }
        let (negative, residue) = (cursor.eat("−") ^ cursor.signs(), cursor.natural()?);
        let keyword = skip_brackets(cursor).at;
        if !matches!(&*cursor.name().to_ascii_lowercase(), "mod" | "modulo") {
            cursor.at = keyword;
            return Err(cursor.expected("\"mod\", as in 0 mod 2; 1 mod 4; 3 mod 4"));
        }
        let modulus_at = skip_brackets(cursor).at;
        let modulus = cursor.natural()?.to_usize().unwrap_or(usize::MAX);
        if modulus == 0 {
            return Err(cursor.refuse(modulus_at, "a modulus must be at least 1"));
        }
        cursor.locate(modulus_at, Limit::ColouringPeriod.check(modulus))?;
        let residue = if negative { -residue } else { residue }.residue(modulus);
        Ok(Self { residue, modulus, at })
    }
}

fn is_filler(character: char) -> bool {
    character.is_whitespace() || "()[]{}$".contains(character)
}

fn skip_brackets<'s, 'a>(cursor: &'s mut Cursor<'a>) -> &'s mut Cursor<'a> {
    let rest = cursor.rest().trim_start_matches(|next| is_filler(next) || "\"'".contains(next));
    cursor.at = cursor.text.len() - rest.len();
    cursor
}

/// Whether `mod` follows a number, with a space before it or a number after it. The letters of a
/// list such as `[0,mod,2]` or `["0mod2"]` do not.
fn has_modulus(text: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    let text = text.to_ascii_lowercase();
    let is_quoted = text.contains(['"', '\'']);
    text.match_indices("mod").any(|(start, _)| {
        let (before, after) = (&text[..start], &text[start + "mod".len()..]);
        let after = after.strip_prefix("ulo").unwrap_or(after);
        before.trim_end_matches(is_filler).ends_with(is_digit)
            && !after.starts_with(char::is_alphabetic)
            && (before.ends_with(is_filler)
                || !is_quoted && after.trim_start_matches(is_filler).starts_with(is_digit))
    })
}
