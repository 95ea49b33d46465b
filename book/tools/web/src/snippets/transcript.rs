//! What the running snippet has printed and asserted, and why it stopped.

use std::cell::RefCell;
use std::fmt::{self, Arguments, Debug, Write};
use std::panic::{Location, PanicHookInfo};

use crate::{Reply, texts};

/// No more bytes of output are kept.
const LONGEST_OUTPUT: usize = 20_000;
/// No more bytes of a value, or of a panic's message, are shown.
const LONGEST_VALUE: usize = 160;

#[derive(Default)]
struct Transcript {
    line_above: u32,
    output: String,
    assertions: Vec<Assertion>,
    /// The line of the snippet at which it stopped.
    last_line: Option<u32>,
    /// The key of the input at fault, which may be empty, and the message.
    fault: Option<(String, String)>,
}

#[derive(Default)]
struct Assertion {
    line: u32,
    runs: u64,
    failures: u64,
    /// What the first failure showed.
    finding: String,
}

thread_local!(static TRANSCRIPT: RefCell<Transcript> = RefCell::default());

pub(super) fn begin(line_above: u32) {
    TRANSCRIPT.set(Transcript { line_above, ..Transcript::default() });
}

/// A text that stops its writer once it is long enough, and then ends in dots.
struct Short(String, usize);

impl Write for Short {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let kept = &text[..text.floor_char_boundary(self.1)];
        self.0 += kept;
        self.1 -= kept.len();
        if kept.len() == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}

fn shortened(text: Arguments, room: usize) -> String {
    let mut short = Short(String::new(), room);
    if short.write_fmt(text).is_ok() { short.0 } else { short.0 + "…" }
}

#[inline(never)]
pub fn print(text: Arguments) {
    if let Some(room) = LONGEST_OUTPUT.checked_sub(TRANSCRIPT.with_borrow(|now| now.output.len())) {
        let text = shortened(text, room);
        TRANSCRIPT.with_borrow_mut(|now| now.output += &text);
    }
}

#[inline(never)]
pub fn print_line(text: Arguments) {
    print(format_args!("{text}\n"));
}

#[inline(never)]
pub fn assertion(line: u32, holds: bool) {
    note_assertion(line, holds, &|| "now false".to_owned());
}

/// An assertion on one value.
#[inline(never)]
pub fn now(line: u32, holds: bool, value: &dyn Debug) {
    note_assertion(line, holds, &|| format!("now {}", shown(value)));
}

/// An assertion that two values are equal.
#[inline(never)]
pub fn sides(line: u32, holds: bool, left: &dyn Debug, right: &dyn Debug) {
    note_assertion(line, holds, &|| format!("now {}, not {}", shown(left), shown(right)));
}

/// A value as `Debug` has it, but with each fraction on one bar.
fn shown(value: &dyn Debug) -> String {
    let text = shortened(format_args!("{value:?}"), LONGEST_VALUE);
    let mut pieces = text.split("Ratio { numer: ");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |text, piece| {
        text + &piece.replacen(", denom: ", "/", 1).replacen(" }", "", 1)
    })
}

fn note_assertion(line: u32, holds: bool, finding: &dyn Fn() -> String) {
    TRANSCRIPT.with_borrow_mut(|Transcript { assertions, .. }| {
        let place = assertions.iter().position(|old| old.line == line).unwrap_or(assertions.len());
        if place == assertions.len() {
            assertions.push(Assertion { line, ..Assertion::default() });
        }
        let assertion = &mut assertions[place];
        if !holds && assertion.failures == 0 {
            assertion.finding = finding();
        }
        assertion.runs += 1;
        assertion.failures += u64::from(!holds);
    });
}

/// Notes where the snippet stops, if that is a line of the snippets and not of the library.
pub(super) fn note_line(place: &Location) {
    if place.file().ends_with("snippets.rs") {
        TRANSCRIPT.with_borrow_mut(|now| now.last_line = Some(place.line()));
    }
}

pub(super) fn note_fault(key: String, message: String) {
    TRANSCRIPT.with_borrow_mut(|now| now.fault = Some((key, message)));
}

pub fn note_panic(panic: &PanicHookInfo) {
    let message = panic.payload_as_str().unwrap_or_default().replace('\n', " ");
    note_fault(
        String::new(),
        shortened(format_args!("The program stopped: {message}"), LONGEST_VALUE),
    );
    if let Some(place) = panic.location() {
        note_line(place);
    }
}

/// All that has happened. The line at which it stopped is the text `stop`.
pub(crate) fn reply() -> Reply {
    let Transcript { line_above, output, assertions, last_line, fault } = TRANSCRIPT.take();
    let mut text = texts([("output", output)]);
    if let Some(line) = last_line {
        text.insert("stop".to_owned(), (line - line_above).to_string());
    }
    for Assertion { line, runs, failures, finding } in assertions {
        let (verdict, note) = match (failures, runs) {
            (0, 1) => ("holds", "holds".to_owned()),
            (0, _) => ("holds", format!("holds all {runs} times")),
            (_, 1) => ("fails", finding),
            _ if finding == "now false" => {
                ("fails", format!("false in {failures} of {runs} cases"))
            }
            _ => ("fails", format!("{finding} (the first of {failures} in {runs} cases)")),
        };
        text.insert(format!("{verdict} {}", line - line_above), note);
    }
    let mut reply = Reply { text, ..Reply::default() };
    if let Some((key, message)) = fault {
        reply.faults.insert(key, message);
    }
    reply
}
