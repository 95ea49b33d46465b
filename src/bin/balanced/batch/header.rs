//! The header of a table, and what it makes of the cells of a row.

use balanced_sequences::{Field, Quadratic};

use super::cells::check_no_row_number;
use super::keys::Meaning;
use super::record::{Record, Value};
use super::values::is_natural;

/// Excel has so many.
pub const MOST_COLUMNS: usize = 16_384;

#[derive(Debug)]
pub struct Header {
    pub delimiter: u8,
    pub headings: Vec<String>,
    pub meanings: Vec<Meaning>,
    pub is_quoted: bool,
}

/// Whether a column holds a slope or a frequency.
pub fn is_number(meaning: &Meaning) -> bool {
    matches!(meaning, Meaning::Known(key) if Field::NUMBERS.iter().any(|field| field.key() == *key))
}

impl Header {
    pub fn record<'a>(&'a self, cells: &'a [String]) -> Record<'a> {
        let mut record = Record::default();
        record.is_comma_separated = self.delimiter == b',';
        for ((heading, meaning), cell) in self.headings.iter().zip(&self.meanings).zip(cells) {
            record.add(heading.into(), meaning, Value::Cell(cell));
        }
        record
    }

    /// The cells of a row, each under its heading.
    pub fn fitted(&self, mut cells: Vec<String>, is_quoted: bool) -> Result<Vec<String>, String> {
        let columns = self.headings.len();
        // A comma too many is often one in a slope or a list, but a tab or a quote is no accident.
        let is_deliberate = self.delimiter == b'\t' || self.is_quoted && is_quoted;
        if cells.len() == columns + 1 && is_deliberate && self.has_row_name(&cells) {
            cells.remove(0);
        }
        if columns == 1 {
            check_no_row_number(&cells[0])?;
        }
        if cells.len() > MOST_COLUMNS || cells.iter().skip(columns).any(|cell| !cell.is_empty()) {
            let advice = match self.delimiter {
                b'\t' => "give each column a heading",
                _ => "put a slope or a list in double quotes",
            };
            return Err(format!(
                "the row has more cells than the {columns} of the header; {advice}"
            ));
        }
        Ok(cells)
    }

    /// Whether the one cell too many is the first. R writes the row's name or number there, and
    /// gives that column no heading.
    fn has_row_name(&self, cells: &[String]) -> bool {
        let has_number = |cells: &[String]| {
            let mut columns = self.meanings.iter().zip(cells);
            columns.any(|(meaning, cell)| {
                is_number(meaning)
                    && cell.parse::<Quadratic>().is_ok_and(|x| x.to_rational().is_none())
            })
        };
        // Any two of these signs will do, so that one bad cell gets its own refusal.
        let is_numbered = is_natural(&cells[0]) && !cells[cells.len() - 1].is_empty();
        let signs = [is_numbered, has_number(&cells[1..]), !has_number(cells)];
        signs.into_iter().filter(|&sign| sign).count() >= 2
    }
}
