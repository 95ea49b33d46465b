//! JSON: objects one after another, or the items of an array, on one line each or on several.

use serde_json::value::RawValue;

use super::entry::{Content, Entry, Sink};
use super::lines::{Line, Lines, Span, is_padding};
use super::values::syntax_message;

const ONE_BY_ONE: &str = "batch reads JSON objects, one after another or in an array";

pub fn read(lines: &mut Lines, sink: Sink) {
    let mut span = Span::new(lines, goes_on);
    // The refusal that is due if the array which is open never ends.
    let mut unclosed = None;
    while let Some(line) = span.lines.find(|line| !line.is_idle()) {
        span.begin(line);
        while let Some(rest) = rest_of_line(&mut span) {
            let content = match rest.as_bytes() {
                [b'[', ..] if unclosed.is_none() && opens_array(rest) => {
                    let cause = "the array is not closed".to_owned();
                    unclosed = Some(Entry::new(&span.taken, Err(cause)));
                    span.at += 1;
                    continue;
                }
                [b']', ..] if unclosed.take().is_some() => {
                    span.at += 1;
                    continue;
                }
                [b'{' | b'"', ..] => value(&mut span),
                [b'[', b'\'', ..] => {
                    Err("not valid JSON: from Python, write json.dumps(records)".to_owned())
                }
                _ if unclosed.is_some() => value(&mut span),
                _ => Err(format!("{ONE_BY_ONE}, but this does not start with '{{'")),
            };
            let is_broken = content.is_err();
            sink(Entry::new(&span.taken, content));
            if is_broken {
                // The other lines of a broken object are not worth a refusal each.
                while (span.taken.len() > 1 || span.taken[0].trimmed() == "{") && span.extend() {}
                break;
            }
        }
    }
    if let Some(record) = unclosed {
        sink(record);
    }
}

/// Moves past commas and spaces, and returns what is then left of the line, if anything is.
fn rest_of_line<'s>(span: &'s mut Span) -> Option<&'s str> {
    span.taken.drain(..span.taken.len() - 1);
    let text = &span.taken[0].text;
    let rest = text[span.at..].trim_start_matches(|sign| sign == ',' || is_padding(sign));
    span.at = text.len() - rest.len();
    Some(rest).filter(|rest| !rest.is_empty())
}

/// A list of quotients opens with a square bracket too.
fn opens_array(text: &str) -> bool {
    text[1..].trim_start().chars().next().is_none_or(|next| "{\"]".contains(next))
}

fn value(span: &mut Span) -> Result<Content, String> {
    let first_line = span.taken[0].number;
    let mut stream = serde_json::Deserializer::from_reader(&mut *span).into_iter::<Box<RawValue>>();
    let value = stream.next().expect("something is left of the line");
    let value = value.map_err(|error| syntax_message(&error, first_line))?;
    // The parser has seen one byte more, to find the end of a number.
    span.at -= usize::from(!value.get().starts_with(['{', '[', '"']));
    Ok(Content::Json(value))
}

/// The layout decides how far an object can go, so one that is never closed does not swallow the next.
fn goes_on(taken: &[Line], line: &Line) -> bool {
    let indentation = |line: &Line| line.text.len() - line.text.trim_start().len();
    let is_inside = |first: char| "\"},".contains(first);
    line.trimmed().chars().next().is_none_or(is_inside)
        || indentation(line) > indentation(&taken[0])
}
