//! The site under `mdbook build` and `mdbook serve`.
//!
//! mdBook empties its folder at each build. So `book.toml` names this program as a second backend,
//! which runs after the first and adds the API, the module and the references.

use std::path::Path;
use std::{env, fs, io};

use anyhow::{Context, Result};
use mdbook_renderer::RenderContext;

use super::complete;
use crate::{book, files, mdbook};

/// Where `book.toml` finds this program. A backend starts in its own folder, which may lie outside
/// the workspace, so it cannot be a call of cargo.
const PROGRAM: &str = "target/book-backend";

/// Renders the markup, and puts this program in place for the second step.
pub fn preprocess() -> Result<()> {
    mdbook::answer(|context, book| {
        let root = Path::new(context["root"].as_str().context("mdBook named no root")?);
        let program = root.join(PROGRAM).with_extension(env::consts::EXE_EXTENSION);
        fs::create_dir_all(program.with_file_name(""))?;
        fs::copy(env::current_exe()?, program)?;
        book::preprocess(context, book)
    })
}

/// Completes the pages that mdBook has just built.
pub fn finish() -> Result<()> {
    let RenderContext { root, book, config, destination, .. } =
        RenderContext::from_json(io::stdin().lock())?;
    // With two backends, each has a folder within the build's.
    let build = destination.parent().context("mdBook named no folder")?;
    let output = build.join("html");
    complete(&root, &book, &output, || Ok(()))?;
    if config.get::<String>(&format!("output.html.{}", mdbook::SERVING))?.is_none() {
        files::copy(&output, build).context("cannot copy the site into the build's folder")?;
    }
    Ok(())
}
