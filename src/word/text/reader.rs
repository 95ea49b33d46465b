//! Words: a row of letters within any number of wrappings.
//!
//! ```text
//! word = "(" word ")", in brackets of any kind, quotes or dollars | "word:" word
//!      | "y =" word | word "^ω" | "\overline" word | row
//! row  = name {"," name} | name {" " name} | {character}
//! ```
//!
//! A comma, a space or a square bracket makes the letters names. Otherwise each character is one.

use super::fault::Parsed;
use super::lexer::{Cursor, closing, split_label, unquoted};
use super::tex::Dialect;
use crate::display::join;
use crate::error::{Error, excerpt};
use crate::limits::Limit;
use crate::slices::primitive_root;
use crate::word::{Letter, Word};

/// From so many letters on, it pays to save memory.
const LONG: usize = 1000;
/// A letter looks among so many others for one whose name it can share.
const SHARED: usize = 8;

/// What the word is for. Only a period may be written as an ω-power.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Finite,
    Period,
}

pub(crate) fn read(text: &str, role: Role) -> Parsed<Word> {
    read_among(text, role, [])
}

/// Reads a word over these letters, and refuses to take the name of one of them for a row of others.
pub(crate) fn read_among<'a>(
    text: &str,
    role: Role,
    letters: impl IntoIterator<Item = &'a Letter>,
) -> Parsed<Word> {
    let cursor = Cursor::new(text, Dialect::Word)?;
    let reader = Reader { cursor: &cursor, role, has_tex_groups: text.contains('\\') };
    let row = reader.unwrapped()?;
    let word = reader.row(&row)?;
    let name = row.text.replace(['{', '}'], "");
    if word.len() != 1 && letters.into_iter().any(|letter| *letter == *name) {
        let (name, apart) = (excerpt(&name), excerpt(&join(&word, " ")));
        let other = match word.len() {
            0 => "nothing for the empty word".to_owned(),
            count => format!("{apart} for {count} letters"),
        };
        let problem =
            format!("{name} is ambiguous here; write [{name}] for one letter and {other}");
        return Err(cursor.refuse(reader.offset(row.text), &problem));
    }
    Ok(word)
}

struct Reader<'a> {
    cursor: &'a Cursor<'a>,
    role: Role,
    /// Whether braces are TeX's, which show nothing, and not those of a list.
    has_tex_groups: bool,
}

/// The letters' text, and what was around it.
#[derive(Default)]
struct Row<'a> {
    text: &'a str,
    /// The innermost bracket.
    bracket: Option<char>,
    is_quoted: bool,
    is_power: bool,
    /// Whether an ω stands straight after the letters.
    is_bare_base: bool,
}

impl<'a> Reader<'a> {
    fn unwrapped(&self) -> Parsed<Row<'a>> {
        let text = &*self.cursor.text;
        let mut row = Row { text, ..Row::default() };
        for _ in 0..=Limit::Nesting.maximum() {
            let text = row.text.trim();
            // A formula often comes with the punctuation of its sentence.
            let formula = text.strip_suffix(['.', ',']).unwrap_or(text).trim_end();
            if let Some(base) = strip_power(formula, false).or(text.strip_prefix(r"\overline")) {
                if self.role == Role::Finite || row.is_power {
                    let problem = "expected a finite word such as 0102, but this one has no end";
                    return Err(self.cursor.refuse(self.offset(text), problem));
                }
                (row.text, row.is_power, row.is_bare_base) = (base, true, true);
            } else if let Some((opening, inside)) =
                enclosed(if row.bracket.is_none() { formula } else { text })
            {
                (row.text, row.is_bare_base) = (inside, false);
                row.is_quoted = row.bracket == Some('[') && matches!(opening, '"' | '\'');
                if opening == '(' || opening == '[' || opening == '{' && !self.has_tex_groups {
                    row.bracket = Some(opening);
                }
            } else if let Some(letters) = text.strip_prefix("word:") {
                row.text = letters;
            } else if let Some(("y" | r"\yy", letters)) = split_label(text)
                && row.bracket.is_none()
            {
                row.text = letters;
            } else if let Some(digit) = formula.strip_suffix(['ω', '𝜔']).map(str::trim_end)
                && matches!(digit.as_bytes(), [b'0'..=b'9'])
                && (self.role, row.bracket, row.is_power) == (Role::Period, None, false)
            {
                // A PDF loses the raising of 0^ω, and one digit needs no brackets.
                (row.text, row.is_power) = (digit, true);
            } else {
                return Ok(Row { text, ..row });
            }
        }
        self.cursor.locate(self.offset(row.text), Err(Error::TooLarge(Limit::Nesting)))
    }

    fn row(&self, row: &Row<'a>) -> Parsed<Word> {
        let text = row.text;
        let is_list = row.bracket == Some('[') || text.contains(',');
        let is_spaced = text.contains(char::is_whitespace);
        // Letters of one name share it, since a long list is mostly a few names again and again.
        let mut known: Vec<(&str, Letter)> = Vec::new();
        let named = |name: &'a str| match known.iter().find(|known| known.0 == name) {
            Some((_, letter)) => Ok(letter.clone()),
            None => self.named(name.trim(), row.is_quoted).inspect(|letter| {
                if known.len() < SHARED {
                    known.push((name, letter.clone()));
                }
            }),
        };
        let word: Word = if text.contains(',') {
            let names = text.strip_suffix(',').unwrap_or(text).split(',');
            names.map(named).collect::<Parsed<_>>()?
        } else if is_list || is_spaced {
            text.split_whitespace().map(named).collect::<Parsed<_>>()?
        } else if text == "ε" && row.bracket.is_none() {
            Word::default()
        } else if self.role == Role::Period
            && text.len() > LONG
            && let Some(root) = text.get(..primitive_root(text.as_bytes()).len())
            && !root.starts_with(is_attached)
        {
            // Three periods show every fault that more would.
            self.characters(&text[..text.len().min(3 * root.len())])?
        } else {
            self.characters(text)?
        };

        let (is_period, has_commas) = (self.role == Role::Period, text.contains(','));
        let is_bare_list = has_commas && row.bracket.is_none();
        let is_unpunctuated = (is_list || is_spaced) && !has_commas && !row.is_quoted;
        let is_in_braces = !is_list && !is_spaced && row.bracket == Some('{');
        let is_angled = || text.starts_with('<') && text.ends_with('>');
        let (at, advice) = if row.is_bare_base && word.len() > 1 {
            (0, "it is ambiguous how much repeats; put the period in brackets, as in (01)^ω")
        } else if is_period
            && is_unpunctuated
            && (word.iter().any(looks_like_a_word) || !is_list && looks_like_pieces(&word))
        {
            (0, "these digits are ambiguous; write 0102 for four letters and [01,02] for two")
        } else if is_period && is_bare_list && word.len() == 1 && !word.is_compact() {
            let comma = text.len() - 1;
            (comma, "a final comma is ambiguous; write 12 for two letters and [12] for one")
        } else if is_period && is_bare_list && is_angled() && text.matches(['<', '>']).count() == 2
        {
            (0, "angle brackets are ambiguous; write a list as [0,1,0,2]")
        } else if is_period && !is_list && word.windows(3).any(is_joined_by_a_sign) {
            (0, "a sign between letters is ambiguous; write each letter, as in [0,1,2] or [0,-,2]")
        } else if is_in_braces && !row.is_power && word.len() > 1 {
            (0, "braces are ambiguous here; write [10] for one letter and 10 for two")
        } else if is_period && !is_list && !row.is_power && ends_in_stray_power(&word) {
            let end = text.len();
            (end, "the last sign is ambiguous; write (01)^ω for a power and [0,1,ω] for a letter")
        } else {
            return Ok(word);
        };
        Err(self.cursor.refuse(self.offset(text) + at, advice))
    }

    /// One letter for each character, with the accents, primes and subscripts that follow it.
    fn characters(&self, text: &'a str) -> Parsed<Word> {
        let (mut letters, mut rest) = (Vec::<Letter>::with_capacity(text.len()), text);
        while let Some(first) = rest.chars().next() {
            let after = rest[first.len_utf8()..].trim_start_matches(is_attached);
            let name = &rest[..rest.len() - after.len()];
            if first == '_' && !letters.is_empty() {
                let problem = "a subscript is ambiguous here; write a list such as [a_1,a_2]";
                return Err(self.cursor.refuse(self.offset(name), problem));
            }
            if !(self.has_tex_groups && matches!(name, "{" | "}")) {
                let recent = letters.iter().rev().take(SHARED).find(|letter| **letter == name);
                let new = || Letter::new(name).or_else(|error| self.refuse_name(name, error));
                letters.push(recent.cloned().map_or_else(new, Ok)?);
            }
            rest = after;
        }
        Ok(letters.into())
    }

    /// The letter with a name that may be quoted, or set in TeX.
    fn named(&self, text: &'a str, is_quoted: bool) -> Parsed<Letter> {
        let name = unquoted(text).unwrap_or(text);
        if self.role == Role::Period && name == text && !is_quoted && looks_like_a_class(name) {
            let problem = "this is ambiguous; write 1 mod 4 for a class, each letter of a range, and \"4n+1\" for one letter";
            return Err(self.cursor.refuse(self.offset(name), problem));
        }
        let letter = if self.has_tex_groups {
            Letter::new(name.replace(['{', '}'], "").trim())
        } else {
            Letter::new(name)
        };
        letter.or_else(|error| self.refuse_name(name, error))
    }

    fn refuse_name(&self, name: &str, error: Error) -> Parsed<Letter> {
        let Error::LetterName { character: Some(found), .. } = error else {
            return Err(self.cursor.refuse(self.offset(name), "expected a letter"));
        };
        let problem = match found {
            '.' | '…' | '·' => "dots cannot stand for letters; write each one".to_owned(),
            '^' | '(' => "a word is one row of letters, as in 0102 or (0102)^ω".to_owned(),
            _ if found.is_whitespace() => {
                "separate all the letters by commas, or all by spaces".to_owned()
            }
            _ => format!(
                "\"{}\" cannot be part of a letter; write a word as 0102, [10,11] or (01)^ω",
                excerpt(found.encode_utf8(&mut [0; 4]))
            ),
        };
        Err(self.cursor.refuse(self.offset(name) + name.find(found).unwrap_or(0), &problem))
    }

    /// Where a part of the plain text starts.
    fn offset(&self, part: &str) -> usize {
        part.as_ptr().addr() - self.cursor.text.as_ptr().addr()
    }
}

/// The text before a final `^ω`, `^{ω}` or `^∞`. After a round bracket, `ω` or `*` will do, since
/// a PDF loses the raising and Sage writes a star.
pub(crate) fn strip_power(text: &str, after_bracket: bool) -> Option<&str> {
    let is_endless = |exponent: &str| {
        let exponent = exponent.trim_matches(['{', '}', '(', ')', ' ']);
        matches!(exponent, "ω" | "𝜔" | "w" | "omega" | "∞" | "*")
    };
    if let Some((base, exponent)) = text.rsplit_once('^') {
        // The brackets of the exponent are its own, and not those of a wrapping.
        let count = |brackets| exponent.matches::<[char; 2]>(brackets).count();
        return (is_endless(exponent) && count(['{', '(']) == count(['}', ')'])).then_some(base);
    }
    let base = text.strip_suffix(['ω', '𝜔', '∞', '*'])?.trim_end();
    (after_bracket || base.ends_with([')', ']'])).then_some(base)
}

/// The opening bracket or quote, and what it encloses, if it closes only at the very end.
pub(crate) fn enclosed(text: &str) -> Option<(char, &str)> {
    let opening = text.chars().next().filter(|&first| "([{$\"'".contains(first))?;
    let Some(closing) = closing(opening) else {
        let width = if text.starts_with("$$") { 2 } else { 1 };
        let inside = text[width..].strip_suffix(&text[..width])?;
        return (!inside.contains(opening)).then_some((opening, inside));
    };
    let inside = text[1..].strip_suffix(closing)?;
    let depth = inside.bytes().try_fold(0_usize, |depth, byte| match byte {
        _ if char::from(byte) == opening => Some(depth + 1),
        _ if closing.as_bytes() == [byte] => depth.checked_sub(1),
        _ => Some(depth),
    });
    (depth == Some(0)).then_some((opening, inside))
}

/// Whether a character belongs to the one before it: an accent, a prime, a subscript or a variant.
pub(crate) fn is_attached(character: char) -> bool {
    matches!(character,
        '\'' | '′'..='‴' | '₀'..='₉' | '\u{300}'..='\u{36f}' | '\u{1ab0}'..='\u{1aff}'
        | '\u{1dc0}'..='\u{1dff}' | '\u{20d0}'..='\u{20ff}' | '\u{fe00}'..='\u{fe0f}'
        | '\u{fe20}'..='\u{fe2f}' | '\u{1f3fb}'..='\u{1f3ff}')
}

/// Whether digits are more likely a word, or a piece of one broken across lines, than one name.
fn looks_like_a_word(letter: &Letter) -> bool {
    let digits = letter.name().as_bytes();
    digits.iter().all(u8::is_ascii_digit) && (digits.len() > 7 || matches!(digits, [b'0', _, ..]))
}

/// Whether a few long numerals could be one rota, written in groups or across lines.
fn looks_like_pieces(word: &Word) -> bool {
    const MOST_PIECES: usize = 100;
    let is_numeral = |letter: &Letter| letter.name().bytes().all(|byte| byte.is_ascii_digit());
    word.len() <= MOST_PIECES
        && word.iter().all(is_numeral)
        && word.iter().any(|letter| letter.name().len() > 2)
        && read(&join(word, ""), Role::Finite).is_ok_and(|joined| joined.cyclic_gaps().is_ok())
}

/// Whether three letters are more likely two with a separator, or a range such as `0-9`.
fn is_joined_by_a_sign(letters: &[Letter]) -> bool {
    matches!(letters[1].name(), "-" | "−" | "–" | "+" | "/" | "|")
        && is_alphanumeric(&letters[0])
        && is_alphanumeric(&letters[2])
}

fn is_alphanumeric(letter: &Letter) -> bool {
    letter.name().starts_with(char::is_alphanumeric)
}

/// Whether a name such as `4n+1`, `1%4` or `0-9` is more likely a residue class or a range.
fn looks_like_a_class(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_digit())
        && name.contains(['+', '%', '-', '−', '–'])
}

/// Whether the last letter is an ω among no other Greek, as when `a^ω` is copied from a PDF, or a
/// star or ∞ after letters and digits.
fn ends_in_stray_power(word: &Word) -> bool {
    let is_greek = |letter: &Letter| letter.name().contains(|first| matches!(first, 'Α'..='ω'));
    word.split_last().is_some_and(|(last, before)| match last.name() {
        _ if before.is_empty() => false,
        "ω" | "𝜔" => !before.iter().any(is_greek),
        "*" | "∞" => before.iter().all(is_alphanumeric),
        _ => false,
    })
}
