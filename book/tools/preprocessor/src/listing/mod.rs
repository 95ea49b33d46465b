//! `{{#listing FILE NAME...}}`: functions and types, as they stand in the source.

mod python;
mod rust;

use std::fs;
use std::ops::RangeInclusive;

use anyhow::{Context, Result, ensure};
use book_figures::kit::escape;

use crate::code::fenced;
use crate::workspace::Workspace;
pub use rust::opened_item;

struct Language {
    tag: &'static str,
    most_lines: usize,
    item: FindItem,
}

/// Gives the text and the lines of the item that has a name.
type FindItem = fn(source: &str, name: &str) -> Result<(String, RangeInclusive<usize>)>;

/// A listing should fit on one screen with the theorem above it.
const RUST: Language = Language { tag: "rust,ignore", most_lines: 26, item: rust::item };
/// Python is listed with its documentation.
const PYTHON: Language = Language { tag: "python", most_lines: 45, item: python::item };

/// The Markdown for the named items of a file, whose path starts from the repository's root.
pub fn render(arguments: &str, caption: &str, workspace: &Workspace) -> Result<String> {
    let (file, names) = arguments.split_once(' ').context("name a file, and then its items")?;
    let source = fs::read_to_string(workspace.root.join(file))
        .with_context(|| format!("cannot list `{file}`"))?;
    let Language { tag, most_lines, item } = if file.ends_with(".py") { PYTHON } else { RUST };
    let items = names.split_whitespace().map(|name| item(&source, name));
    let (texts, places): (Vec<_>, Vec<_>) =
        items.collect::<Result<_>>().context(format!("in `{file}`"))?;
    let code = texts.join("\n");
    let lines = code.lines().count();
    ensure!(lines <= most_lines, "the listing has {lines} lines, and {most_lines} is the most");
    ensure!(!caption.is_empty(), "write a caption on the line after the directive");
    let first = places.into_iter().next().context("name the items to list")?;
    let file = match workspace.edition.address_of(file, first) {
        Some(address) => format!(r#"<a href="{}">{}</a>"#, escape(&address), escape(file)),
        None => escape(file),
    };
    let class = if tag == RUST.tag { "listing about-code" } else { "listing" };
    Ok(format!(
        "<figure class=\"{class}\">\n<div class=\"file\">{file}</div>\n\n{}\n<figcaption>\n\n{caption}\n\n</figcaption>\n</figure>\n",
        fenced(tag, &code),
    ))
}
