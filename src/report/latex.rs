//! Blocks as LaTeX.

use super::blocks::{Block, Term};
use super::latex_letters::letters;
use super::plain::wrapped;
use crate::display::join;

/// The symbols of the formulas, as plain text and as LaTeX.
const SYMBOLS: [(&str, &str); 18] = [
    ("θ", r"\theta"),
    ("β", r"\beta"),
    ("λ", r"\lambda"),
    ("ω", r"\omega"),
    ("Ψ", r"\Psi"),
    ("ℓ", r"\ell "),
    ("Ŝ", r"\hat{\mathcal{S}}"),
    ("≤", r"\le"),
    ("≈", r"\approx"),
    ("−", "-"),
    ("′", "'"),
    ("E*", "E^*"),
    ("A^(i)", "A^{(i)}"),
    ("E^short", r"E^{\mathrm{short}}"),
    ("Per", r"\operatorname{Per}"),
    ("gap", r"\operatorname{gap}"),
    ("mod", r"\bmod"),
    ("y", r"\mathbf{y}"),
];

/// A `tabular` cannot break across pages, so a table starts again after so many rows.
const ROWS_PER_TABULAR: usize = 25;

pub(super) fn block(block: Block) -> String {
    match block {
        Block::Heading(title) => format!(r"\subsection*{{{title}}}"),
        Block::Paragraph(spans) => wrapped(&spans, formula),
        Block::Table(headings, rows) => {
            let line =
                |row: Vec<Vec<Term>>| join(row.iter().map(|cell| formula(cell)), " & ") + " \\\\\n";
            let (columns, headings) = ("l".repeat(headings.len()), line(headings));
            let tabular = |lines: &[String]| {
                format!(
                    "\\begin{{center}}\\footnotesize\\renewcommand{{\\arraystretch}}{{1.4}}\\setlength{{\\tabcolsep}}{{3pt}}\n\
                     \\begin{{tabular}}{{{columns}}}\n{headings}\\hline\n{}\\end{{tabular}}\n\\end{{center}}",
                    lines.concat()
                )
            };
            join(Vec::from_iter(rows.map(line)).chunks(ROWS_PER_TABULAR).map(tabular), "\n\n")
        }
    }
}

fn formula(terms: &[Term]) -> String {
    let terms = terms.iter().map(|term| match term {
        Term::Symbols(symbols) => {
            SYMBOLS.iter().fold(symbols.clone(), |text, (plain, tex)| text.replace(plain, tex))
        }
        Term::Number(number) => number.to_latex(),
        Term::Slope(slope) => slope.to_latex(),
        Term::Matrix(rows) => {
            let rows = join(rows.iter().map(|row| join(row, " & ")), r" \\ ");
            format!(r"\begin{{pmatrix}} {rows} \end{{pmatrix}}")
        }
        Term::Set(members) => format!(r"\{{{}\}}", members.join(", ")),
        Term::Bispecial(level, step) => format!("b_{{{level},{step}}}"),
        Term::Letters(word, spaced) => letters(word, *spaced),
    });
    format!("${}$", join(terms, ""))
}
