//! What mdBook sends a preprocessor, read as plain JSON.
//!
//! mdBook's own crate has types for it, but brings regex, toml and tracing into every first build.

use std::io;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

/// Another series sends the book in another shape.
const SERIES: &str = "0.5";

/// The setting of `output.html` that only `mdbook serve` makes.
pub(crate) const SERVING: &str = "live-reload-endpoint";

/// Acts as a preprocessor: reads the context and the book from mdBook, and writes the book back.
pub fn answer(edit: impl FnOnce(&Value, &mut Value) -> Result<()>) -> Result<()> {
    let (context, mut book) = read(&io::read_to_string(io::stdin())?)?;
    edit(&context, &mut book)?;
    Ok(serde_json::to_writer(io::BufWriter::new(io::stdout()), &book)?)
}

fn read(input: &str) -> Result<(Value, Value)> {
    let expected = "expected a book from mdBook on standard input";
    let (context, book): (Value, Value) = serde_json::from_str(input).context(expected)?;
    let found = context["mdbook_version"].as_str().context(expected)?;
    ensure!(
        found.starts_with(&format!("{SERIES}.")),
        "this book needs mdBook {SERIES}, and this is mdBook {found}.\n\
         Install it with `cargo install mdbook --locked --version '^{SERIES}'`, \
         or run `cargo book` and `cargo test`, which need no mdBook."
    );
    ensure!(book["items"].is_array(), expected);
    Ok((context, book))
}

/// Visits the path, the number and the text of each chapter that is no draft, in order.
pub(crate) fn edit_chapters(
    items: &mut Value,
    edit: &mut impl FnMut(&str, Option<u32>, &mut String),
) {
    let items = items.as_array_mut().into_iter().flatten();
    for chapter in items.filter_map(|item| item.get_mut("Chapter")) {
        let number = chapter["number"][0].as_u64().and_then(|number| number.try_into().ok());
        let path = chapter["path"].as_str().map(str::to_owned);
        if let (Some(path), Value::String(text)) = (path, &mut chapter["content"]) {
            edit(&path, number, text);
        }
        edit_chapters(&mut chapter["sub_items"], edit);
    }
}
