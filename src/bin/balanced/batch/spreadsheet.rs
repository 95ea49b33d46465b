//! Results as CSV that a spreadsheet neither runs nor rounds.

use std::io::{self, Write};

use balanced_sequences::Field;
use serde_json::Value;

use super::cells::guarded;
use super::keys::{COLOURINGS, NAME, PERIODS};
use super::record::Record;

/// Each column, with its place in a result's JSON if it has one.
const COLUMNS: [(&str, &str); 15] = [
    (NAME, ""),
    (Field::Slope.key(), "/slope"),
    ("slope_decimal", "/slope_value/decimal"),
    (Field::ColourA.key(), "/colour_a"),
    (Field::ColourB.key(), "/colour_b"),
    ("critical", "/critical/exact"),
    ("critical_decimal", "/critical/decimal"),
    ("asymptotic", "/asymptotic/exact"),
    ("asymptotic_decimal", "/asymptotic/decimal"),
    ("attained", "/attained"),
    ("error", "/error"),
    (PERIODS[0], "/period_a"),
    (PERIODS[1], "/period_b"),
    (Field::FrequencyA.key(), ""),
    (Field::FrequencyB.key(), ""),
];

pub fn write_header(out: &mut impl Write) -> io::Result<()> {
    write_cells(out, COLUMNS.map(|(heading, _)| heading))
}

/// Writes a result, or else an `error` beside the texts that the record has.
pub fn write_row(out: &mut impl Write, record: Option<&Record>, answer: &Value) -> io::Result<()> {
    // Without the key that is at fault, the other texts would read back as another sequence.
    let is_echoed = |record: &Record| answer.get("error").is_some() && record.fault().is_none();
    let cell = |(heading, place): (&'static str, &str)| match answer
        .pointer(place)
        .filter(|_| !place.is_empty())
    {
        Some(Value::String(word)) if COLOURINGS.contains(&heading) => guarded(as_list(word)),
        Some(Value::String(period)) if PERIODS.contains(&heading) => guarded(period.clone()),
        Some(Value::String(text)) => text.clone(),
        Some(other) => other.to_string(),
        None => {
            let record = record.filter(|record| heading == NAME || is_echoed(record));
            guarded(harmless(&record.and_then(|record| record.text(heading)).unwrap_or_default()))
        }
    };
    write_cells(out, COLUMNS.map(cell))
}

/// A text as it is, but for the characters that steer a terminal or reverse what follows them.
fn harmless(text: &str) -> String {
    let steers = |sign: char| {
        sign.is_control() && !matches!(sign, '\n' | '\t')
            || matches!(sign, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    text.chars()
        .map(|sign| if steers(sign) { sign.escape_debug().to_string() } else { sign.into() })
        .collect()
}

/// As a list, 01 cannot turn into 1, nor NA into an empty cell.
fn as_list(word: &str) -> String {
    if word.starts_with('[') || word.len() == 1 || !word.is_ascii() {
        return word.to_owned();
    }
    format!("[{}]", Vec::from_iter(word.chars().map(String::from)).join(","))
}

/// Every cell but a plain number is quoted, so that no reader splits one at a semicolon.
fn write_cells(out: &mut impl Write, cells: [impl AsRef<[u8]>; COLUMNS.len()]) -> io::Result<()> {
    let has_separator = cells.iter().any(|cell| cell.as_ref().contains(&b';'));
    let style =
        if has_separator { csv::QuoteStyle::NonNumeric } else { csv::QuoteStyle::Necessary };
    let mut writer = csv::WriterBuilder::new().quote_style(style).from_writer(Vec::new());
    writer.write_record(cells)?;
    out.write_all(&writer.into_inner().map_err(csv::IntoInnerError::into_error)?)
}
