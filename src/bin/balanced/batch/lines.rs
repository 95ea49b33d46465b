//! The numbered lines of the input as they arrive, in bounded memory.

use std::collections::VecDeque;
use std::io::{self, BufRead, Read};

use crate::input::check_is_text;

/// A line, or a record of several, may have so many bytes. That is room for the longest rotas.
const LONGEST_LINE: usize = 32 << 20;

#[derive(Clone, Default)]
pub struct Line {
    /// Its number in the file, from 1.
    pub number: u64,
    /// How many bytes of text there are up to its end.
    pub end: u64,
    /// It ends in a line feed, whatever it ended in.
    pub text: String,
    /// Whether some of its bytes did not decode.
    pub is_damaged: bool,
}

impl Line {
    pub fn trimmed(&self) -> &str {
        self.text.trim_matches(is_padding)
    }

    /// Whether it is blank, a comment, or the fence of a block that was copied from Markdown.
    pub fn is_idle(&self) -> bool {
        self.trimmed().is_empty() || self.trimmed().starts_with('#') || self.is_fence()
    }

    pub fn is_fence(&self) -> bool {
        self.trimmed().strip_prefix("```").is_some_and(|tag| tag.chars().all(char::is_alphanumeric))
    }
}

/// White space, byte order marks, and the sign with which DOS ends a file.
pub fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

/// The lines end early if the input fails, and [`Lines::finish`] then says why.
pub struct Lines<'a> {
    input: &'a mut dyn BufRead,
    given_back: VecDeque<Line>,
    count: u64,
    bytes: u64,
    is_after_return: bool,
    outcome: Option<io::Result<()>>,
}

impl<'a> Lines<'a> {
    pub fn new(input: &'a mut dyn BufRead) -> Self {
        let given_back = VecDeque::new();
        Self { input, given_back, count: 0, bytes: 0, is_after_return: false, outcome: None }
    }

    /// These lines come again, before the others.
    pub fn give_back(
        &mut self,
        lines: impl IntoIterator<Item = Line, IntoIter: DoubleEndedIterator>,
    ) {
        for line in lines.into_iter().rev() {
            self.given_back.push_front(line);
        }
    }

    pub fn next_if(&mut self, is_wanted: impl FnOnce(&Line) -> bool) -> Option<Line> {
        let line = self.next()?;
        if is_wanted(&line) {
            return Some(line);
        }
        self.give_back([line]);
        None
    }

    pub fn finish(self) -> io::Result<()> {
        self.outcome.unwrap_or(Ok(()))
    }

    /// A line ends in a line feed, a carriage return or both. It waits for no byte after the first.
    fn read_line(&mut self) -> io::Result<Line> {
        if self.is_after_return && self.input.fill_buf()?.starts_with(b"\n") {
            self.input.consume(1);
        }
        self.count += 1;
        let mut bytes = Vec::new();
        while !matches!(bytes.last(), Some(b'\n' | b'\r')) {
            let arrived = self.input.fill_buf()?;
            if arrived.is_empty() {
                self.outcome = Some(Ok(()));
                bytes.push(b'\n');
                break;
            }
            let end = arrived.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.map_or(arrived.len(), |end| end + 1);
            bytes.extend(&arrived[..length]);
            self.input.consume(length);
            if bytes.len() > LONGEST_LINE + 1 {
                let cause =
                    format!("line {} is too long: the limit is {LONGEST_LINE} bytes", self.count);
                return Err(io::Error::other(cause));
            }
        }
        check_is_text(&bytes)?;
        self.bytes += bytes.len() as u64;
        self.is_after_return = bytes.pop() == Some(b'\r');
        let text = String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').to_owned() + "\n";
        let is_damaged = str::from_utf8(&bytes).is_err();
        Ok(Line { number: self.count, end: self.bytes, text, is_damaged })
    }
}

impl Iterator for Lines<'_> {
    type Item = Line;

    fn next(&mut self) -> Option<Line> {
        if !self.given_back.is_empty() || self.outcome.is_some() {
            return self.given_back.pop_front();
        }
        self.read_line().map_err(|error| self.outcome = Some(Err(error))).ok()
    }
}

/// One record as a parser reads it: a line, and as many of the next as the parser asks for and may have.
pub struct Span<'l, 'a> {
    pub lines: &'l mut Lines<'a>,
    /// The lines so far, of which there is at least one.
    pub taken: Vec<Line>,
    /// How many bytes of the last have been read.
    pub at: usize,
    /// Whether a line may go on with a record that has these lines.
    goes_on: fn(&[Line], &Line) -> bool,
}

impl<'l, 'a> Span<'l, 'a> {
    pub fn new(lines: &'l mut Lines<'a>, goes_on: fn(&[Line], &Line) -> bool) -> Self {
        Self { lines, taken: vec![Line::default()], at: 0, goes_on }
    }

    pub fn begin(&mut self, line: Line) {
        self.taken.clear();
        self.taken.push(line);
        self.at = 0;
    }

    /// What is left of the last line.
    pub fn rest(&self) -> &[u8] {
        &self.taken[self.taken.len() - 1].text.as_bytes()[self.at..]
    }

    /// Takes one more line, if it may.
    pub fn extend(&mut self) -> bool {
        let (taken, goes_on) = (&self.taken, self.goes_on);
        let fits =
            |line: &Line| line.end - taken[0].end < LONGEST_LINE as u64 && goes_on(taken, line);
        let Some(line) = self.lines.next_if(fits) else { return false };
        self.taken.push(line);
        self.at = 0;
        true
    }
}

/// A record that can have no more lines fails, so that no parser takes it for whole.
impl Read for Span<'_, '_> {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.rest().is_empty() && !self.extend() {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        let length = self.rest().read(buffer)?;
        self.at += length;
        Ok(length)
    }
}
