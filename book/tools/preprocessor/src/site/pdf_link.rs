//! The link to the PDF, which stands in the menu bar only if the build has one.

use std::fs;
use std::path::Path;

use anyhow::Result;

/// The PDF's file, beside the pages.
pub const NAME: &str = "balanced-sequences.pdf";
const BUTTONS: &str = r#"<div class="right-buttons">"#;

/// Adds the link to each page that mdBook has just built.
pub(crate) fn add(output: &Path) -> Result<()> {
    let linked =
        format!(r#"{BUTTONS}<a class="pdf" href="{NAME}" title="The whole book as a PDF">PDF</a>"#);
    for entry in fs::read_dir(output)? {
        let file = entry?.path();
        if file.extension().is_some_and(|end| end == "html") {
            fs::write(&file, fs::read_to_string(&file)?.replacen(BUTTONS, &linked, 1))?;
        }
    }
    Ok(())
}
