//! From cells to letters, each of which is made once and counted.

use std::borrow::Cow;
use std::collections::HashMap;

use super::Reading;
use super::names::characters;
use super::sheet::{Cell, empty_cell};
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::word::{Letter, Word};

pub(super) struct Tally {
    pub(super) word: Word,
    /// The different letters, in the order in which they first occur.
    pub(super) alphabet: Vec<Member>,
}

pub(super) struct Member {
    pub(super) letter: Letter,
    pub(super) first_line: usize,
    pub(super) count: usize,
    pub(super) is_quoted: bool,
}

impl Tally {
    pub(super) fn read<'a>(
        cells: impl Iterator<Item = Cell<'a>>,
        reading: Reading,
    ) -> Result<Self> {
        let (mut letters, mut alphabet) = (Vec::new(), Vec::<Member>::new());
        // Most names have one character of ASCII or two, and need no hashing.
        let (mut short, mut long) = (vec![None; 128 * 128], HashMap::new());
        let mut push = |cell: Cell<'a>| {
            let known = match *cell.text.as_bytes() {
                [byte] => &mut short[usize::from(byte)],
                [first @ 1..128, second] => {
                    &mut short[usize::from(first) * 128 + usize::from(second)]
                }
                _ => long.entry(cell.text).or_default(),
            };
            let number = *known.get_or_insert(alphabet.len());
            if number == alphabet.len() {
                Limit::Alphabet.check(number + 1)?;
                let Cell { line: first_line, is_quoted, .. } = cell;
                alphabet.push(Member { letter: letter(cell)?, first_line, count: 0, is_quoted });
            }
            alphabet[number].count += 1;
            letters.push(alphabet[number].letter.clone());
            Limit::WordLength.check(letters.len())
        };
        for cell in cells {
            match reading {
                _ if cell.text.is_empty() => return Err(empty_cell(cell.line)),
                Reading::Names => push(cell)?,
                Reading::Characters => {
                    characters(cell.text).try_for_each(|text| push(Cell { text, ..cell }))?
                }
            }
        }
        Ok(Self { word: letters.into(), alphabet })
    }
}

fn letter(Cell { line, text, is_quoted }: Cell) -> Result<Letter> {
    let problem = if text.contains([char::REPLACEMENT_CHARACTER, '\0']) {
        "this is not text in UTF-8, or in UTF-16 with its mark; save it as plain text in UTF-8"
            .into()
    } else if text.contains('#') && !is_quoted {
        "# is no letter outside quotes; give a comment a line of its own, and mend a cell such as #N/A"
            .into()
    } else {
        match Letter::new(&unescaped(text).unwrap_or(text.into())) {
            Ok(letter) => return Ok(letter),
            Err(error) => format!(
                "{error}; write the letters as 0102 or 0,1,0,2, and put # before any other line"
            ),
        }
    };
    Err(Error::Layout { line, problem })
}

/// A name that JSON has written with escapes such as `\u03b1`.
fn unescaped(name: &str) -> Option<Cow<'_, str>> {
    let (plain, escapes) = name.split_once("\\u")?;
    let mut units = Vec::from_iter(plain.encode_utf16());
    for escape in escapes.split("\\u") {
        let (code, rest) = escape.split_at_checked(4)?;
        units.push(u16::from_str_radix(code, 16).ok()?);
        units.extend(rest.encode_utf16());
    }
    String::from_utf16(&units).ok().map(Cow::from)
}
