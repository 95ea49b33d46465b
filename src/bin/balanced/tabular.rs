//! Sequences and their exponents as a table in LaTeX.

use std::io::{self, Write};

use balanced_sequences::report::{PeriodsReport, latex_text};
use balanced_sequences::{BalancedSequence, ConstantGap, Exponents};

use crate::output::printable;

/// A `tabular` cannot break across pages, so another starts after so many rows.
const ROWS_PER_TABULAR: usize = 25;
/// A rota with a longer period is only described.
pub const LONGEST_SPELLED: usize = 64;
const END: &str = r"\end{tabular}}";

/// Takes rows of one line each, and puts `tabular`s around them.
pub struct Tabular<W> {
    out: W,
    head: String,
    rows: usize,
}

impl<W: Write> Tabular<W> {
    /// The first column has this heading, and is aligned by `l` or `r`.
    pub fn begin(mut out: W, heading: &str, alignment: char) -> io::Result<Self> {
        let head = format!(
            r"{{\footnotesize\setlength{{\tabcolsep}}{{3pt}}\noindent
\begin{{tabular}}{{{alignment}lllll}}
{heading} & $\theta$ & $\mathbf{{y}}$ & $\mathbf{{y}}'$ & $E$ & $E^*$ \\
\hline"
        );
        writeln!(out, "{head}").map(|()| Self { out, head, rows: 0 })
    }

    pub fn end(mut self) -> io::Result<()> {
        writeln!(self.out, "{END}")
    }
}

impl<W: Write> Write for Tabular<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let Some(row) = bytes.split_inclusive(|&byte| byte == b'\n').next() else { return Ok(0) };
        if self.rows == ROWS_PER_TABULAR {
            writeln!(self.out, "{END}\n\n{}", self.head)?;
            self.rows = 0;
        }
        self.rows += usize::from(row.ends_with(b"\n"));
        self.out.write_all(row).map(|()| row.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// A row from its second cell on. So are the next two.
pub fn sequence_cells(sequence: &BalancedSequence, exponents: &Exponents) -> String {
    format!(
        r"${}$ & {} & {} & ${}$ & ${}$ \\[3pt]",
        sequence.sturmian().slope().to_latex(),
        colouring(sequence.colour_a()),
        colouring(sequence.colour_b()),
        exponents.critical.to_latex(),
        exponents.asymptotic.to_latex(),
    )
}

pub fn periods_cells(PeriodsReport { slope, periods, asymptotic, .. }: &PeriodsReport) -> String {
    let ([first, second], slope, asymptotic) = (periods, slope.to_latex(), asymptotic.to_latex());
    format!(r"${slope}$ & period ${first}$ & period ${second}$ & & ${asymptotic}$ \\[3pt]")
}

/// The page shows that a line is missing, and a comment says why.
pub fn refusal_cells(line: u64, cause: &str) -> String {
    format!(r"\multicolumn{{5}}{{l}}{{Line {line} was refused.}} \\[3pt] % {}", printable(cause))
}

fn colouring(colouring: &ConstantGap) -> String {
    let (word, period) = (colouring.word(), colouring.period());
    if period > LONGEST_SPELLED {
        return format!("${}$ letters, period ${period}$", word.alphabet().len());
    }
    let names = Vec::from_iter(word.iter().map(|letter| latex_text(letter.name())));
    let is_spaced = word.iter().any(|letter| letter.name().chars().count() > 1);
    let letters = match &names[..] {
        // Alone, a long name would look like a row of short ones.
        [name] if is_spaced => format!("[{name}]"),
        _ => names.join(if is_spaced { r"\ " } else { "" }),
    };
    format!(r"$(\texttt{{{letters}}})^\omega$")
}
