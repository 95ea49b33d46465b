//! Tables, written as Markdown.

use std::fmt::Display;

use balanced_sequences::Word;

/// Marks TeX as a formula, for a cell or a value: `math(exponent.to_latex())`.
pub fn math(tex: impl Display) -> String {
    format!("${tex}$")
}

/// The bispecial factor of a level and a step, in TeX: `b_{2,0}`.
pub fn bispecial_tex(level: usize, step: impl Display) -> String {
    format!("b_{{{level},{step}}}")
}

/// A word, for a cell, that a narrow screen may break after each run of so many letters.
pub fn breakable(word: &Word, run: usize) -> String {
    let typed = |piece| math(format!(r"\word{{{}}}", Word::from_iter(piece)));
    word.chunks(run).map(typed).collect::<Vec<_>>().join("<wbr>")
}

/// A table whose cells are Markdown with formulas. Outside a formula, write a bar as `\|`.
pub struct Table {
    header: Vec<String>,
    alignment: Vec<char>,
    rows: Vec<Vec<String>>,
}

impl Table {
    /// A table with these column headings, and centred columns.
    pub fn new(header: impl IntoIterator<Item: Display>) -> Self {
        Self { header: cells(header), alignment: Vec::new(), rows: Vec::new() }
    }

    /// Aligns the first columns, with a letter for each as in LaTeX: `"lcr"`.
    pub fn align(mut self, letters: &str) -> Self {
        self.alignment = letters.chars().collect();
        self
    }

    /// Adds a row.
    pub fn row(&mut self, row: impl IntoIterator<Item: Display>) -> &mut Self {
        self.rows.push(cells(row));
        self
    }

    /// The table as Markdown.
    ///
    /// # Errors
    ///
    /// A row is longer or shorter than the header. Markdown would drop or pad cells silently.
    pub fn to_markdown(&self) -> super::Result<String> {
        let columns = self.header.len();
        if let Some(row) = self.rows.iter().find(|row| row.len() != columns) {
            return Err(format!("the table has {columns} columns, but a row is {row:?}").into());
        }
        let rule = cells((0..columns).map(|column| match self.alignment.get(column) {
            Some('l') => ":--",
            Some('r') => "--:",
            _ => ":-:",
        }));
        let lines = [&self.header, &rule].into_iter().chain(&self.rows);
        Ok(lines.map(|row| format!("| {} |\n", row.join(" | "))).collect())
    }
}

fn cells(row: impl IntoIterator<Item: Display>) -> Vec<String> {
    row.into_iter().map(|cell| cell.to_string().replace('\n', " ")).collect()
}
