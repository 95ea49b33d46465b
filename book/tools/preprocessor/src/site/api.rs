//! The library's documentation, as a part of the book.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::{Context, Result, ensure};
use book_launcher::web;
use serde_json::Value;

use crate::files;

/// Where the text of a page of rustdoc starts.
const TEXT: &str = r#"<section id="main-content""#;

/// Runs rustdoc, and returns the folder that it has written.
fn document(root: &Path) -> Result<PathBuf> {
    let documented =
        web::document(root).stderr(Stdio::inherit()).output().context("cannot run cargo")?;
    ensure!(documented.status.success(), "rustdoc failed on the library");

    // The folder depends on `build.target`, so cargo is asked where the front page went.
    let messages = serde_json::Deserializer::from_slice(&documented.stdout).into_iter::<Value>();
    let mut files = messages
        .flatten()
        .filter_map(|message| message["filenames"][0].as_str().map(PathBuf::from));
    let front_page = files.find(|file| file.ends_with("balanced_sequences/index.html"));
    Ok(front_page.context("cargo named no documentation")?.with_file_name(".."))
}

/// Documents the library in the folder `api`, with a way back to the book on each page.
pub fn add(root: &Path, output: &Path) -> Result<()> {
    let api = output.join("api");
    files::copy(&document(root)?, &api).context("cannot copy the API into the book")?;
    for page in
        files::within(&api)?.iter().filter(|file| file.extension().is_some_and(|end| end == "html"))
    {
        let up = "../".repeat(page.components().count());
        let link = format!(
            r#"<p style="margin: 8px 0"><a href="{up}library.html">← Back to the book, <i>Balanced Sequences</i></a></p>{TEXT}"#
        );
        fs::write(api.join(page), fs::read_to_string(api.join(page))?.replacen(TEXT, &link, 1))?;
    }
    Ok(())
}
