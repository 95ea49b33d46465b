//! The figures, tables and values that the library computes for the book.
//!
//! Each is a pure function of its [`Parameters`], so the same code draws a figure when the book is
//! built and, compiled to WebAssembly, in the reader's browser.

pub mod kit;
pub mod live;
mod pages;

use kit::{Figure, Item, Parameters, Result, Table};
pub use pages::shortest_return::tried_pair;

/// What an item produces.
pub enum Computed {
    /// A drawing.
    Figure(Figure),
    /// A table.
    Table(Table),
    /// Markdown to stand in a sentence.
    Value(String),
}

/// Computes the item with a name such as `words/beats`.
///
/// # Errors
///
/// There is no such item, a parameter is missing, malformed or unknown, or the item itself fails.
pub fn compute(name: &str, parameters: &Parameters) -> Result<Computed> {
    let (page, short_name) = name.split_once('/').unwrap_or((name, ""));
    let (_, items) = pages::PAGES
        .iter()
        .find(|(known, _)| *known == page)
        .ok_or_else(|| format!("`{name}` does not start with a page listed in pages/mod.rs"))?;
    let item = items
        .iter()
        .find(|item| item.name() == short_name)
        .ok_or_else(|| format!("the ITEMS of `{page}` have no `{short_name}`"))?;
    let computed = match item {
        Item::Figure(_, draw) => Computed::Figure(draw(parameters)?),
        Item::Table(_, fill) => Computed::Table(fill(parameters)?),
        Item::Value(_, write) => Computed::Value(write(parameters)?),
    };
    match parameters.first_unread() {
        Some(key) => Err(format!("`{name}` takes no parameter `{key}`").into()),
        None => Ok(computed),
    }
}
