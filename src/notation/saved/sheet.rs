//! A saved text as rows of cells, without its comments, its brackets and its final dots.

use crate::error::{Error, Result};
use crate::word::text::unquoted;

/// The first of these that stands between two things parts the cells. Without one, spaces do.
const SEPARATORS: [char; 5] = [';', ',', '&', '|', '\t'];

pub(super) struct Sheet<'a> {
    /// The text as it was saved.
    whole: &'a str,
    /// What is left of it within the wrappings.
    bare: &'a str,
    first_line: usize,
    line_end: char,
    pub(super) separator: Option<char>,
    /// Whether square brackets made it a list.
    pub(super) is_array: bool,
}

/// A line that holds something.
#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    pub(super) line: usize,
    pub(super) text: &'a str,
    separator: Option<char>,
}

/// What stands between two separators, without its quotes.
#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub(super) line: usize,
    pub(super) text: &'a str,
    pub(super) is_quoted: bool,
}

impl<'a> Sheet<'a> {
    /// Among characters, a bar or an ampersand is a letter, and a tab is a space.
    pub(super) fn new(whole: &'a str, is_characters: bool) -> Self {
        let line_end = if whole.contains('\n') { '\n' } else { '\r' };
        let length = |lines: &mut dyn Iterator<Item = &str>| -> usize {
            lines.take_while(|line| is_idle(line)).map(str::len).sum()
        };
        let rest = &whole[length(&mut whole.split_inclusive(line_end))..];
        let rest = &rest[..rest.len() - length(&mut rest.split_inclusive(line_end).rev())];
        let (bare, is_array) = unwrapped(rest);
        let before = &whole[..bare.as_ptr().addr() - whole.as_ptr().addr()];
        let first_line = before.matches(line_end).count() + 1;
        let mut sheet = Self { whole, bare, first_line, line_end, separator: None, is_array };
        let signs = if is_characters || is_array { &SEPARATORS[..2] } else { &SEPARATORS[..] };
        sheet.separator = signs.iter().copied().find(|&sign| {
            bare.contains(sign) && sheet.rows().any(|row| trimmed(row.text).contains(sign))
        });
        sheet
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        let separator = self.separator;
        let lines = (self.first_line..).zip(self.bare.split(self.line_end));
        let rows = lines.map(move |(line, text)| Row { line, text, separator });
        rows.filter(|row| !is_idle(row.text) && !row.inside().is_empty())
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = Cell<'a>> + Clone + use<'a> {
        self.rows().flat_map(Row::cells)
    }

    /// The lines as they were saved, brackets and all.
    pub(super) fn saved_lines(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        let lines = self.whole.trim_start_matches('\u{feff}').split(self.line_end);
        lines.filter(|line| !is_idle(line)).map(|line| line.trim_end_matches('\r'))
    }

    /// Refuses a cell at the edge of a grid that some rows fill and others do not.
    ///
    /// A separator that begins or ends every line is harmless. The first row may be a header with an
    /// empty corner, and the last may be short.
    pub(super) fn check_cells(&self) -> Result<()> {
        let Some(separator) = self.separator.filter(|_| !self.is_array) else { return Ok(()) };
        let shapes = self.rows().map(|row| {
            let is_empty = |cell: &&str| trimmed(cell).is_empty();
            let cells = || row.text.split(separator);
            let first = cells().take_while(is_empty).count();
            let last = cells().rev().take_while(is_empty).count();
            (row.line, cells().count(), [first, last])
        });
        let Some((_, width, [corner, _])) = shapes.clone().next() else { return Ok(()) };
        let mut shapes = shapes.skip(usize::from(corner > 0 && width == 2)).peekable();
        let Some(&(mut earlier, _, edges)) = shapes.peek() else { return Ok(()) };
        let mut gap = None;
        while let Some((line, own_width, own_edges)) = shapes.next() {
            let is_last = shapes.peek().is_none();
            if own_width != width && !is_last {
                return Ok(());
            }
            let differs = own_edges[0] != edges[0] || own_edges[1] != edges[1] && !is_last;
            if differs && own_width == width {
                gap = gap.or(Some(if own_edges > edges { line } else { earlier }));
            }
            earlier = line;
        }
        gap.map_or(Ok(()), |line| Err(empty_cell(line)))
    }
}

impl<'a> Row<'a> {
    /// The row without the separators at its ends.
    pub(super) fn inside(self) -> &'a str {
        self.text.trim_matches(|sign| is_padding(sign) || Some(sign) == self.separator)
    }

    pub(super) fn cells(self) -> impl Iterator<Item = Cell<'a>> + Clone {
        let Self { line, separator, .. } = self;
        let parts = move |sign: char| separator.map_or(sign.is_whitespace(), |own| sign == own);
        let pieces = self.inside().split(parts);
        pieces.filter(move |piece| separator.is_some() || !piece.is_empty()).map(move |piece| {
            let piece = trimmed(piece);
            let inside = unquoted(piece);
            Cell { line, text: inside.unwrap_or(piece), is_quoted: inside.is_some() }
        })
    }

    /// Whether its first cell is empty, as pandas and R leave the heading of an index.
    pub(super) fn has_empty_corner(self) -> bool {
        let corner = self.separator.and_then(|separator| self.text.split(separator).next());
        corner.is_some_and(|corner| matches!(trimmed(corner), "" | "\"\""))
    }
}

pub(super) fn empty_cell(line: usize) -> Error {
    Error::Layout {
        line,
        problem: "an empty cell leaves a letter out; fill it, or put # before a title".to_owned(),
    }
}

/// The text within Sage's label, brackets or quotes, and whether those were square brackets.
fn unwrapped(text: &str) -> (&str, bool) {
    let text = without_dots(text);
    let start = trimmed(text);
    let within = |opening, closing| start.strip_prefix(opening)?.strip_suffix(closing);
    if let Some(items) = within('[', ']') {
        return (without_dots(items), true);
    }
    let in_quotes = unquoted(start).filter(|inside| !inside.contains(&start[..1]));
    let inside = start.strip_prefix("word:").or(within('(', ')')).or(within('{', '}'));
    match inside.or(in_quotes) {
        Some(inside) => (without_dots(inside), false),
        None if start == "ε" => (&text[..0], false),
        None => (text, false),
    }
}

/// A prefix of a sequence often ends in dots.
fn without_dots(text: &str) -> &str {
    text.trim_end_matches(|last| is_padding(last) || ".…⋯·".contains(last))
}

/// Whether a line is blank, a comment, a fence of Markdown, or a note to Excel on the separator.
fn is_idle(line: &str) -> bool {
    let line = line.trim_start_matches(is_padding);
    match line.as_bytes() {
        // A spreadsheet's errors, such as #N/A and #REF!, stand for letters that are lost.
        [b'#', ..] => {
            let cell = line.split(SEPARATORS).next().unwrap_or(line).trim_end();
            cell != "#N/A" && (cell.contains(char::is_lowercase) || !cell.ends_with(['!', '?']))
        }
        [] | [b'`', b'`', b'`', ..] | [b's', b'e', b'p', b'=', ..] => true,
        _ => false,
    }
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(is_padding)
}

/// White space, a byte order mark, or the sign with which DOS ends a file.
fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{1a}')
}
