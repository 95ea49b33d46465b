//! The values of a record, from JSON to the texts that the library reads.

use std::borrow::Cow;

use balanced_sequences::{Error, Letter, Limit};
use serde_json::value::RawValue;

use super::keys::shortened;

pub const PANDAS: &str =
    "from pandas, use to_json(orient=\"records\", lines=True, default_handler=str) or to_csv()";
const BACKSLASH: &str = r"in JSON, a backslash is written \\";
/// What JSON makes of the LaTeX commands that start with one of its escapes, if their backslash
/// is not doubled. The first two are `\f` and `\b`.
const SWALLOWED_COMMANDS: [&str; 13] = [
    "\x0c", "\x08", "\tt", "\text", "\tfrac", "\tau", "\theta", "\times", "\rm", "\rho", "\right",
    "\rangle", "\nu",
];

pub fn string(value: &str) -> Result<String, String> {
    let text: String =
        serde_json::from_str(value).map_err(|error| format!("not valid JSON: {error}"))?;
    match SWALLOWED_COMMANDS.iter().any(|trace| text.contains(trace)) {
        true => Err(format!("a LaTeX command has turned into a control character; {BACKSLASH}")),
        false => Ok(text),
    }
}

pub fn is_natural(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Refuses a list that no text could hold, before any of it is built.
fn check_items(value: &str) -> Result<(), String> {
    let is_too_long =
        value.bytes().filter(|&byte| byte == b',').count() > Limit::InputLength.maximum() / 2;
    if is_too_long { Err(Error::TooLarge(Limit::InputLength).to_string()) } else { Ok(()) }
}

/// A number, or a list of quotients such as `[0,2,3,[2]]`, any of which may be in quotes.
pub fn number(value: &str) -> Result<String, String> {
    check_items(value)?;
    let mut quoted = value.split('"').skip(1).step_by(2);
    if value.starts_with(['{', 't', 'f']) || !quoted.all(is_natural) {
        let advice = match value {
            "true" | "false" => String::new(),
            "{}" => format!("; {PANDAS}"),
            _ => format!("; each sequence needs an object of its own: {PANDAS}"),
        };
        return Err(format!(
            "expected a string or a list of integers, not {}{advice}",
            shortened(value)
        ));
    }
    Ok(value.replace('"', ""))
}

/// The digits of a natural number, a list of letters, or a list of residue classes.
pub fn colouring(value: &str) -> Result<String, String> {
    if is_natural(value) {
        return Ok(value.to_owned());
    }
    let wrong = || {
        let advice = if value.starts_with('{') { format!("; {PANDAS}") } else { String::new() };
        format!("expected a string or a list of letters, not {}{advice}", shortened(value))
    };
    check_items(value)?;
    let items: Vec<&RawValue> = serde_json::from_str(value).map_err(|_| wrong())?;
    let names = items.into_iter().map(RawValue::get).map(|item| match item.starts_with('"') {
        true if !item.contains('\\') => Ok(Cow::from(&item[1..item.len() - 1])),
        true => string(item).map(Cow::from),
        false if is_natural(item.trim_start_matches('-')) => Ok(item.into()),
        false => Err(wrong()),
    });
    let names = names.collect::<Result<Vec<_>, _>>()?;
    if names.iter().all(|name| name.contains(' ') && name.contains("mod")) {
        return Ok(names.join("; "));
    }
    // Numerals need no quotes, which would count towards the limit on the length of a text.
    if names.len() > 1 && names.iter().all(|name| is_natural(name)) {
        return Ok(format!("[{}]", names.join(",")));
    }
    for name in &names {
        Letter::new(name).map_err(|error| error.to_string())?;
    }
    Ok(format!(r#"["{}"]"#, names.join(r#"",""#)))
}

/// What is wrong with a value that starts on this line.
pub fn syntax_message(error: &serde_json::Error, line: u64) -> String {
    if !error.is_syntax() || error.column() == 0 {
        return "not valid JSON: a bracket or a quote is not closed".to_owned();
    }
    let message = error.to_string();
    let cause = message.split(" at line ").next().unwrap_or_default();
    let cause = format!("{cause} on line {}", line + error.line() as u64 - 1);
    if cause.starts_with("invalid escape") {
        format!("not valid JSON: {cause}; {BACKSLASH}")
    } else if cause.starts_with("invalid number") {
        format!("not valid JSON: {cause}; a word such as 0102 needs double quotes")
    } else if cause.starts_with("key must be a string") || cause.starts_with("expected value") {
        format!(
            "not valid JSON: {cause}; from Python, write json.dumps(record) and not str(record)"
        )
    } else {
        format!("not valid JSON: {cause}")
    }
}
