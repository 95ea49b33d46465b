//! `balanced table`.

use std::io::{self, Write};

use balanced_sequences::report::Report;
use balanced_sequences::{BalancedSequence, ConstantGap, named};
use clap::Args;

use crate::failure::Fallible;
use crate::output::{Format, Named, Presentation, write_json};
use crate::tabular::{LONGEST_SPELLED, Tabular, sequence_cells};

const EXAMPLES: &str = "Examples:
  balanced table
  balanced table --latex > table.tex
  balanced table --json";

/// Compute the paper's Table 3: the sequences x3 to x10 with their exponents
#[derive(Args, Default)]
#[command(after_help = EXAMPLES)]
pub struct Table {
    #[command(flatten)]
    presentation: Presentation,
}

pub struct TableRow {
    pub letters: usize,
    pub sequence: BalancedSequence,
    pub report: Report,
}

impl Table {
    pub fn run(&self, json: bool, out: &mut impl Write) -> Fallible {
        let format = self.presentation.latex.format(json)?;
        let rows = named::table_3().map(|(letters, sequence)| {
            Ok(TableRow { letters, report: self.presentation.report(&sequence)?, sequence })
        });
        let rows = rows.collect::<Fallible<Vec<_>>>()?;
        match format {
            Format::Text => write_text(out, &rows)?,
            Format::Latex => write_latex(out, &rows)?,
            Format::Json => return Ok(write_array(out, &rows)?),
        }
        for TableRow { letters, report, .. } in rows.iter().filter(|_| self.presentation.explain) {
            match format {
                Format::Latex => {
                    writeln!(out, "\n\\section*{{$d = {letters}$}}\n\n{}", report.to_latex())?;
                }
                _ => writeln!(out, "\nd = {letters}\n======\n\n{report}")?,
            }
        }
        Ok(())
    }
}

pub fn write_text(out: &mut impl Write, rows: &[TableRow]) -> io::Result<()> {
    let mut lines = vec![["d", "slope", "y", "y'", "E", "E*"].map(String::from)];
    lines.extend(rows.iter().map(|TableRow { letters, sequence, report }| {
        [
            letters.to_string(),
            sequence.sturmian().slope().to_string(),
            rota(sequence.colour_a()),
            rota(sequence.colour_b()),
            report.exponents().critical.to_string(),
            report.exponents().asymptotic.to_string(),
        ]
    }));
    write_columns(out, &lines)
}

fn rota(rota: &ConstantGap) -> String {
    match rota.period() {
        ..=LONGEST_SPELLED => rota.to_string(),
        period => format!("{} letters, period {period}", rota.word().alphabet().len()),
    }
}

pub fn write_columns<const N: usize>(
    out: &mut impl Write,
    lines: &[[String; N]],
) -> io::Result<()> {
    let width = |column: usize| lines.iter().map(|line| line[column].len()).max().unwrap_or(0);
    for line in lines {
        for (column, cell) in line[..N - 1].iter().enumerate() {
            write!(out, "{cell:0$}  ", width(column))?;
        }
        writeln!(out, "{}", line[N - 1])?;
    }
    Ok(())
}

pub fn write_latex(out: &mut impl Write, rows: &[TableRow]) -> io::Result<()> {
    let mut table = Tabular::begin(out, "$d$", 'r')?;
    for TableRow { letters, sequence, report } in rows {
        writeln!(table, "{letters} & {}", sequence_cells(sequence, report.exponents()))?;
    }
    table.end()
}

/// One object to a line, which `batch` can read back.
fn write_array(out: &mut impl Write, rows: &[TableRow]) -> io::Result<()> {
    for (index, TableRow { letters, report, .. }) in rows.iter().enumerate() {
        writeln!(out, "{}", if index == 0 { "[" } else { "," })?;
        write_json(out, Named { name: format!("x{letters}") }, report)?;
    }
    writeln!(out, "\n]")
}
