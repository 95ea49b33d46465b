//! `cargo book --pdf`: the built pages as one document, which Chromium prints.
//!
//! Chromium sets the formulas and draws the figures just as it does on the screen, so there is one
//! source for both. It cannot refer to a page by its number. So the document is printed, the numbers
//! are read from the PDF and written in, and it is printed again until they stay as they are.

mod chromium;
mod layout;
mod printed;

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use book_launcher::stage;
use mdbook_driver::MDBook;

use crate::site::{Site, build_all, pdf_link};
use chromium::{Chromium, PATIENCE, candidates};
use layout::Layout;
use printed::Printed;

const MOST_PASSES: usize = 6;

/// Builds the whole site with its PDF, and returns the file of that.
pub fn build(book: &mut MDBook) -> Result<PathBuf> {
    let scratch = book.root.join("target/book-pdf");
    let chromium = stage("Looking for a browser that can print", |_| {
        Chromium::first_working(candidates(), &scratch, PATIENCE)
    })?;
    let address = book.config.get::<String>("output.html.site-url")?;
    let address = address.filter(|address| address.starts_with("http"));
    let Site { output, pages } = build_all(book, true)?;
    let layout =
        stage("Arranging the pages for paper", |_| Layout::new(&pages, address.as_deref()));
    print(&chromium, &layout, &output).context("cannot print the PDF")
}

fn print(chromium: &Chromium, layout: &Layout, output: &Path) -> Result<PathBuf> {
    // It stands among the pages, whose style sheets and fonts it uses.
    let document = tempfile::Builder::new().prefix("paper").suffix(".html").tempfile_in(output)?;
    let mut numbers = HashMap::new();
    for pass in 1..=MOST_PASSES {
        fs::write(&document, layout.to_html(&numbers))?;
        let name = format!("Printing the PDF, pass {pass}");
        let printed = stage(&name, |_| Printed::read(&chromium.print(document.path())?))?;
        let found = printed.page_numbers()?;
        if found == numbers {
            let file = output.join(pdf_link::NAME);
            stage("Adding the bookmarks", |_| printed.finish(&layout.contents, &file))?;
            return Ok(file);
        }
        numbers = found;
    }
    bail!("its page numbers still move after {MOST_PASSES} passes")
}
