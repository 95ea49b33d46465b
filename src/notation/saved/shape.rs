//! The rules by which the shape of a text decides its reading.

use std::collections::HashSet;

use super::index::{TELLING, Trend};
use super::names::{
    LONG, common_width, is_character, is_label, is_missing, is_numbered, is_spelt, may_be_word,
};
use super::sheet::{Cell, Row, Sheet};
use super::tally::Tally;
use super::{Reading, SavedWord};
use crate::error::{Error, excerpt};
use crate::word::{Letter, Word};

/// An index is looked for in so many columns.
const COLUMNS: usize = 3;
/// Without separators, no more names can be spelt like words of a language.
const MOST_SPELT: usize = 1000;

pub(super) enum Refusal {
    /// The text can be read in two ways, for this reason.
    Doubt(String),
    /// It cannot be read at all.
    Fault(Error),
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Fault(error)
    }
}

type Result<T = ()> = std::result::Result<T, Refusal>;

fn doubt<T>(line: usize, problem: &str) -> Result<T> {
    Err(Refusal::Doubt(format!("line {line}: {problem}")))
}

pub(super) fn read(sheet: &Sheet) -> Result<SavedWord> {
    let saved = |word, reading, header: Option<Row>, is_indexed| {
        let header = header.map(|row| row.text.trim().to_owned());
        Ok(SavedWord { word, reading, header, is_indexed })
    };
    if sheet.is_array {
        let tally = names(sheet.cells())?;
        if sheet.separator.is_none() && tally.word.len() > 1 {
            check_pieces(&tally)?;
        }
        check_not_cut(sheet, &tally)?;
        return saved(tally.word, Reading::Names, None, false);
    }
    if let Some((tally, header)) = indexed(sheet)? {
        return saved(tally.word, Reading::Names, header, true);
    }
    let header = header_of_column(sheet);
    let rows = sheet.rows().skip(usize::from(header.is_some()));
    let cells = rows.clone().flat_map(Row::cells);
    let has_separators =
        sheet.separator.is_some() && rows.clone().any(|row| row.cells().nth(1).is_some());
    if !has_separators && reading_of_pieces(cells.clone(), header.is_some())? == Reading::Characters
    {
        let word = Tally::read(cells, Reading::Characters)?.word;
        return saved(word, Reading::Characters, header, false);
    }
    let tally = names(cells)?;
    if !has_separators {
        check_pieces(&tally)?;
        check_spelling(&tally)?;
    }
    check_no_stray_label(&tally, header.is_some())?;
    if header.is_none() {
        check_first_line(sheet, &tally.word)?;
    }
    check_not_cut(sheet, &tally)?;
    saved(tally.word, Reading::Names, header, false)
}

/// A letter in each cell, unless one may be a whole word or marks a missing value.
fn names<'a>(cells: impl Iterator<Item = Cell<'a>>) -> Result<Tally> {
    let tally = Tally::read(cells, Reading::Names)?;
    for member in &tally.alphabet {
        let name = member.letter.name();
        if may_be_word(name) {
            return doubt(member.first_line, &one_or_several(name));
        } else if is_missing(name) && !member.is_quoted {
            return doubt(member.first_line, &format!("{name} may mark a letter that is missing"));
        }
    }
    Ok(tally)
}

fn one_or_several(piece: &str) -> String {
    format!("\"{}\" may be one letter or several", excerpt(piece))
}

/// The letters beside or below an index, and the header if there is one.
fn indexed<'a>(sheet: &Sheet<'a>) -> Result<Option<(Tally, Option<Row<'a>>)>> {
    let mut rows = sheet.rows();
    let (Some(first), Some(second)) = (rows.next(), rows.next()) else { return Ok(None) };
    if second.cells().nth(1).is_none() && first.cells().nth(1).is_none() {
        return Ok(None);
    }
    if rows.next().is_none() {
        let across = Trend::of(first.cells().map(|cell| cell.text));
        if across.counts() && across.entries >= TELLING && across.entries == second.cells().count()
        {
            return Ok(Some((names(second.cells())?, None)));
        }
    }

    let is_numbered = |row: Row| row.cells().take(1).all(|cell| cell.text.parse::<i64>().is_ok());
    let header = (first.has_empty_corner() && !second.has_empty_corner() || !is_numbered(first))
        .then_some(first);
    let rows = sheet.rows().skip(usize::from(header.is_some()));
    let down =
        |column| Trend::of(rows.clone().filter_map(|row| Some(row.cells().nth(column)?.text)));
    let index = down(0);
    if index.counts() {
        let misfit = rows.clone().find(|row| row.cells().take(3).count() != 2);
        match misfit {
            None if index.entries >= TELLING || header.is_some() => {
                let letters = rows.filter_map(|row| row.cells().nth(1));
                return Ok(Some((names(letters)?, header)));
            }
            None => {
                return doubt(first.line, "the first column may be an index, or may hold letters");
            }
            Some(row) if index.may_count() => {
                return doubt(
                    row.line,
                    "the first column counts, so one letter should stand beside it",
                );
            }
            Some(_) => {}
        }
    } else if index.may_count() || index.rises() && rows.clone().all(|row| row.cells().count() == 2)
    {
        let line = rows.clone().nth(index.first_break.unwrap_or(0)).unwrap_or(first).line;
        return doubt(
            line,
            "the first column looks like an index, but there is a gap in the indices",
        );
    }
    match (1..COLUMNS).find(|&column| down(column).may_count()) {
        Some(column) => doubt(first.line, &format!("column {} looks like an index", column + 1)),
        None => Ok(None),
    }
}

/// A first line above a column, with a label in it that the column could not spell.
fn header_of_column<'a>(sheet: &Sheet<'a>) -> Option<Row<'a>> {
    let (first, below) = (sheet.rows().next()?, sheet.rows().skip(1));
    // A line with nothing below it is no header.
    below.clone().next()?;
    let is_heading = |cell: Cell| is_label(cell.text) && !is_missing(cell.text);
    if !first.cells().any(is_heading) || below.clone().any(|row| row.cells().nth(1).is_some()) {
        return None;
    }
    // The first of some wrapped lines is no header.
    if common_width(sheet.rows().map(Row::inside)).is_some() {
        return None;
    }
    let mut own = HashSet::<char>::from_iter(first.inside().chars().filter(|c| c.is_alphabetic()));
    let mut used = below.flat_map(|row| row.text.chars()).filter(|c| c.is_alphabetic());
    let is_spelt_below = used.any(|character| own.remove(&character) && own.is_empty());
    (!is_spelt_below && !own.is_empty()).then_some(first)
}

/// Decides between characters and names, where only spaces and line ends part the pieces.
fn reading_of_pieces<'a>(
    cells: impl Iterator<Item = Cell<'a>> + Clone,
    is_list: bool,
) -> Result<Reading> {
    if cells.clone().nth(1).is_none() {
        return Ok(Reading::Characters);
    }
    let Some(longer) = cells.clone().find(|cell| !is_character(cell.text)) else {
        return Ok(Reading::Names);
    };
    match common_width(cells.map(|cell| cell.text)) {
        Some(width) if width >= LONG => Ok(Reading::Characters),
        // Groups and wrapped lines have one width. A header or brackets show that they are a list.
        Some(_) if !is_list => {
            // A piece that is no letters in either reading has a plainer fault.
            Tally::read([longer].into_iter(), Reading::Characters)?;
            doubt(longer.line, &one_or_several(longer.text))
        }
        _ => Ok(Reading::Names),
    }
}

/// With no separator to vouch for it, a name is one character, a numbered one, or a word.
fn check_pieces(tally: &Tally) -> Result {
    let is_name = |name: &str| is_character(name) || is_numbered(name) || is_spelt(name);
    match tally.alphabet.iter().find(|member| !is_name(member.letter.name())) {
        Some(member) => doubt(member.first_line, &one_or_several(member.letter.name())),
        None => Ok(()),
    }
}

/// Pieces of one word are spelt with each other's characters, as `ab` and `aab` are. Names are not.
fn check_spelling(tally: &Tally) -> Result {
    let is_word = |name: &str| !is_character(name) && is_spelt(name);
    let words = Vec::from_iter(tally.alphabet.iter().filter(|own| is_word(own.letter.name())));
    for word in &words {
        let name = word.letter.name();
        let spells = |other: &Letter| name.chars().all(|own| other.name().contains(own));
        if words.len() > MOST_SPELT
            || words.iter().any(|other| other.letter != word.letter && spells(&other.letter))
        {
            return doubt(word.first_line, &one_or_several(name));
        }
    }
    Ok(())
}

/// Refuses a label or a sign that occurs once among other letters. It may be a note, or stand for a gap.
fn check_no_stray_label(tally: &Tally, has_header: bool) -> Result {
    let is_odd = |name: &str| is_label(name) || !name.contains(char::is_alphanumeric);
    let is_mixed = tally.alphabet.iter().any(|member| !is_odd(member.letter.name()));
    let mut once = tally.alphabet.iter().filter(|member| member.count == 1);
    match once.find(|member| is_odd(member.letter.name())) {
        Some(stray) if is_mixed || has_header => {
            let name = excerpt(stray.letter.name());
            let problem =
                format!("\"{name}\" occurs only once; if it is no letter, put # before its line");
            doubt(stray.first_line, &problem)
        }
        _ => Ok(()),
    }
}

/// Refuses a first line that may be a header: it never comes again, or it numbers the columns.
fn check_first_line(sheet: &Sheet, word: &Word) -> Result {
    let mut rows = sheet.rows();
    let (Some(first), Some(_)) = (rows.next(), rows.next()) else { return Ok(()) };
    let (line, below) = word.split_at(first.cells().count());
    let across = Trend::of(line.iter().skip(1).map(Letter::name));
    let suspects = match line {
        [_, _, _, .., last] if across.counts() || across.may_count() => std::slice::from_ref(last),
        [_, _, ..] if line.iter().any(|letter| letter.name().parse::<i64>().is_ok()) => {
            return Ok(());
        }
        _ => line,
    };
    let suspects = HashSet::<&Letter>::from_iter(suspects);
    if below.iter().any(|letter| suspects.contains(letter)) {
        return Ok(());
    }
    let text = excerpt(first.inside());
    doubt(first.line, &format!("\"{text}\" may be a header; if it is, put # before it"))
}

/// Refuses lines of one width, if each name that a line end touches may be half of a longer one.
fn check_not_cut(sheet: &Sheet, tally: &Tally) -> Result {
    let parts = |sign: char| sign.is_whitespace() || Some(sign) == sheet.separator;
    let longest = tally.alphabet.iter().map(|own| own.letter.name().len()).max().unwrap_or(0);
    let lines = sheet.saved_lines();
    if longest < 2
        || common_width(lines.clone()).is_none()
        || !lines.clone().any(|line| line.trim().contains(parts))
    {
        return Ok(());
    }
    let halves = lines.clone().zip(lines.skip(1)).filter_map(|(above, below)| {
        let (end, start) = (above.rsplit(parts).next()?, below.split(parts).next()?);
        (!end.is_empty() && !start.is_empty()).then_some(end.len() + start.len())
    });
    match halves.max() {
        Some(joined) if longest >= joined => Err(Refusal::Doubt(
            "the lines have one width, so a name may have been cut in two; if so, join them".into(),
        )),
        _ => Ok(()),
    }
}
