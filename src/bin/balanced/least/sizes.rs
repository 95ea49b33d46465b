//! `balanced least 5..12`: a range of sizes as one table.

use std::io::Write;
use std::ops::RangeInclusive;

use balanced_sequences::report::{PeriodsReport, Report};
use balanced_sequences::search::{Search, Threshold};

use super::{Least, Published, asymptotic};
use crate::failure::{Failure, Fallible};
use crate::numbers::letters;
use crate::output::Format;
use crate::table::{TableRow, write_columns, write_latex, write_text};
use crate::tabular::{Tabular, periods_cells};

#[derive(Clone)]
pub enum Sizes {
    One(usize),
    Range(RangeInclusive<usize>),
}

/// Both ends of a range belong to it.
pub fn sizes(text: &str) -> Result<Sizes, &'static str> {
    let Some((first, last)) = text.split_once("..") else { return letters(text).map(Sizes::One) };
    let range = letters(first)?..=letters(last.strip_prefix('=').unwrap_or(last))?;
    if range.is_empty() {
        Err("a range goes upwards, as in 5..12")
    } else {
        Ok(Sizes::Range(range))
    }
}

/// Nothing is printed unless every size is settled.
pub fn run(
    command: &Least,
    sizes: RangeInclusive<usize>,
    format: Format,
    out: &mut impl Write,
) -> Fallible {
    if command.certificate.is_some() || command.proof && format != Format::Json {
        return Err(Failure::BadInput("a proof is for one size, and not for a range".to_owned()));
    }
    // A size out of range is refused before any search.
    Search::new(*sizes.start())?;
    Search::new(*sizes.end())?;
    match format {
        Format::Json => array(command, sizes, out),
        _ if command.bounds => sizes.into_iter().try_for_each(|letters| {
            command.one(Some(letters), format, out)?;
            Ok(writeln!(out)?)
        }),
        _ if command.asymptotic => asymptotic_table(command, sizes, format, out),
        _ => critical_table(command, sizes, format, out),
    }
}

/// One result to a line, which `batch` can read back.
fn array(command: &Least, sizes: RangeInclusive<usize>, out: &mut impl Write) -> Fallible {
    let mut lines = Vec::new();
    for letters in sizes {
        let mut line = Vec::new();
        command.one(Some(letters), Format::Json, &mut line)?;
        lines.push(String::from_utf8_lossy(line.trim_ascii_end()).into_owned());
    }
    Ok(writeln!(out, "[\n{}\n]", lines.join(",\n"))?)
}

fn critical_table(
    command: &Least,
    sizes: RangeInclusive<usize>,
    format: Format,
    out: &mut impl Write,
) -> Fallible {
    let mut rows = Vec::new();
    for letters in sizes {
        let sequence = command.search(letters)?.sequence;
        rows.push(TableRow { letters, report: Report::new(&sequence)?, sequence });
    }
    match format {
        Format::Latex => write_latex(out, &rows)?,
        _ => write_text(out, &rows)?,
    }
    for TableRow { letters, report, .. } in &rows {
        if let Some(published) = Published::above(&report.exponents().critical, *letters) {
            writeln!(out, "\n{}", published.note(format))?;
        }
    }
    Ok(())
}

fn asymptotic_table(
    command: &Least,
    sizes: RangeInclusive<usize>,
    format: Format,
    out: &mut impl Write,
) -> Fallible {
    let mut rows = Vec::new();
    for letters in sizes {
        let Threshold { slope, periods: [first, second], .. } =
            asymptotic::threshold(command, letters)?;
        rows.push((letters, PeriodsReport::new(&slope, first, second)?));
    }
    if format == Format::Latex {
        let mut table = Tabular::begin(out, "$d$", 'r')?;
        for (letters, report) in &rows {
            writeln!(table, "{letters} & {}", periods_cells(report))?;
        }
        return Ok(table.end()?);
    }
    let mut lines = vec![["d", "slope", "period a", "period b", "E*"].map(String::from)];
    lines.extend(rows.iter().map(|(letters, PeriodsReport { slope, periods, asymptotic, .. })| {
        let [first, second] = periods.each_ref().map(ToString::to_string);
        [letters.to_string(), slope.to_string(), first, second, asymptotic.to_string()]
    }));
    Ok(write_columns(out, &lines)?)
}
