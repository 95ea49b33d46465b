//! A table with a header row, as spreadsheets, pandas and R save it.

use std::io::Read;
use std::sync::Arc;

use balanced_sequences::{Error, Limit};
use csv::{ReaderBuilder, StringRecord};

use super::cells::cell_text;
use super::entry::{Content, Entry, Sink};
use super::header::{Header, MOST_COLUMNS, is_number};
use super::keys::meaning;
use super::lines::{Lines, Span, is_padding};

/// On a tie the last wins. It is the tab, so that a single column may have commas in it.
pub const DELIMITERS: &[u8] = b" |,;\t";
/// A row's quoted cells may span so many lines. Past that, its quote counts as not closed.
const MOST_LINES_IN_A_ROW: usize = 100;
/// No header is longer, in bytes.
const LONGEST_HEADER: usize = 1 << 20;

/// The sign in a line such as `sep=|`, which is how a file tells Excel.
pub fn named_delimiter(line: &str) -> Option<u8> {
    let (key, sign) = line.trim_matches([' ', '"', '\n']).split_once('=')?;
    let &[sign] = sign.as_bytes() else { return None };
    key.eq_ignore_ascii_case("sep").then_some(sign)
}

/// The header that a line is, with the delimiter that gives it most columns. A space is the last resort.
pub fn header(line: &str, delimiters: &[u8]) -> Option<Header> {
    let lower = (line.len() <= LONGEST_HEADER).then(|| line.to_lowercase())?;
    let start = line.trim_start_matches(is_padding).chars().next();
    let is_quoted = start == Some('"');
    let headers = delimiters.iter().filter_map(|&delimiter| {
        // R parts quoted cells by spaces. Any other line with spaces is prose, as is a comment with bars.
        let is_prose = delimiter == b' ' && !is_quoted || delimiter == b'|' && start == Some('#');
        // Most lines above a list are settled by a look for these words, and need no parser.
        let has_key = |piece: &str| {
            (piece.contains("slope") || piece.contains("freq")) && is_number(&meaning(piece))
        };
        if is_prose || !lower.split(char::from(delimiter)).any(has_key) {
            return None;
        }
        let line = unpadded(line, delimiter);
        let headings = cells(&parser(line.as_bytes(), delimiter).records().next()?.ok()?);
        let meanings = Vec::from_iter(headings.iter().map(|heading| meaning(heading)));
        let header = Header { delimiter, headings, meanings, is_quoted };
        header.meanings.iter().any(is_number).then_some(header)
    });
    headers.max_by_key(|header| (header.delimiter != b' ', header.headings.len()))
}

pub fn read(header: Header, lines: &mut Lines, sink: Sink) {
    let (header, mut record) = (Arc::new(header), StringRecord::new());
    let span = Span::new(lines, |taken, _| taken.len() < MOST_LINES_IN_A_ROW);
    let mut rows = parser(span, header.delimiter);
    while let Some(mut line) =
        rows.get_mut().lines.find(|line| !line.trimmed().is_empty() && !line.is_fence())
    {
        if line.text.matches(char::from(header.delimiter)).count()
            > Limit::InputLength.maximum() / 2
        {
            sink(Entry::new(&[line], Err(Error::TooLarge(Limit::InputLength).to_string())));
            continue;
        }
        line.text = unpadded(&line.text, header.delimiter);
        rows.get_mut().begin(line);
        let is_read = rows.read_record(&mut record).is_ok();
        let taken = &rows.get_ref().taken;
        // A quote that is left open ends at the start of the next quoted cell, and so one is odd.
        let quotes = || taken.iter().map(|line| line.text.matches('"').count()).sum::<usize>();
        if !is_read || taken.len() > 1 && quotes() % 2 == 1 {
            sink(Entry::new(&taken[..1], Err("a quote is not closed".to_owned())));
            let mut span = rows.into_inner();
            span.lines.give_back(span.taken.drain(1..));
            rows = parser(span, header.delimiter);
            continue;
        }
        let cells = cells(&record);
        if !record.iter().all(|cell| cell.chars().all(is_padding)) && cells != header.headings {
            let cells = header.fitted(cells, taken[0].text.starts_with('"'));
            sink(Entry::new(taken, cells.map(|cells| Content::Row(Arc::clone(&header), cells))));
        }
    }
}

fn parser<R: Read>(input: R, delimiter: u8) -> csv::Reader<R> {
    ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(input)
}

fn cells(record: &StringRecord) -> Vec<String> {
    record.iter().take(MOST_COLUMNS + 1).map(|cell| cell_text(cell).to_owned()).collect()
}

/// People type a space between a delimiter and a quote, which CSV does not allow.
fn unpadded(line: &str, delimiter: u8) -> String {
    let mut pieces = Vec::from_iter(line.split('"'));
    for outside in pieces.iter_mut().step_by(2) {
        let trimmed = outside.trim_end_matches(' ');
        if delimiter != b' ' && trimmed.bytes().last().is_none_or(|last| last == delimiter) {
            *outside = trimmed;
        }
    }
    pieces.join("\"")
}
