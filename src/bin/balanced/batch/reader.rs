//! Tells from its first lines which kind of file the input is: JSON, a table, or a plain list of slopes.

use std::collections::VecDeque;

use balanced_sequences::Sturmian;

use super::cells::check_no_row_number;
use super::entry::{Content, Entry, Sink};
use super::lines::{Line, Lines};
use super::{json, table};

/// The title above a header may have so many bytes.
const LONGEST_TITLE: u64 = 1 << 20;

pub fn read(lines: &mut Lines, sink: Sink) {
    // These lines are skipped if a header follows, and refused if none does.
    let mut title = VecDeque::<Line>::new();
    let mut delimiters = table::DELIMITERS.to_vec();
    while let Some(line) = lines.next() {
        let text = line.trimmed();
        if is_json(text) {
            lines.give_back(title.into_iter().chain([line]));
            return json::read(lines, sink);
        } else if let Some(header) = table::header(&line.text, &delimiters) {
            return table::read(header, lines, sink);
        } else if line.is_idle() {
            continue;
        } else if check_no_row_number(text).is_ok() && text.parse::<Sturmian>().is_ok() {
            lines.give_back(title.into_iter().chain([line]));
            for line in lines.filter(|line| !line.is_idle()) {
                sink(slope(line));
            }
            return;
        }
        if let Some(named) = table::named_delimiter(&line.text) {
            delimiters = vec![named];
        }
        while let Some(old) = title.pop_front_if(|old| line.end - old.end > LONGEST_TITLE) {
            sink(headless(old));
        }
        title.push_back(line);
    }
    for line in title {
        sink(headless(line));
    }
}

/// No slope starts in one of these ways.
fn is_json(text: &str) -> bool {
    let second = text.get(1..).and_then(|rest| rest.trim_start().chars().next());
    match text.chars().next() {
        Some('{') => second.is_none_or(|next| "\"'}".contains(next)),
        Some('[') => second.is_none_or(|next| "\"'{]".contains(next)),
        _ => false,
    }
}

/// A line of a plain list.
fn slope(line: Line) -> Entry {
    let text = line.trimmed();
    let content = check_no_row_number(text).map(|()| Content::Slope(text.to_owned()));
    Entry::new(&[line], content)
}

/// A line that is no slope, in a file that has shown no header.
fn headless(line: Line) -> Entry {
    let text = line.trimmed();
    match text.parse::<Sturmian>() {
        Err(error) if check_no_row_number(text).is_ok() => {
            let advice = "a table needs a header row, with a column called slope";
            Entry::new(&[line], Err(format!("slope: {error}; {advice}")))
        }
        _ => slope(line),
    }
}
