//! Packs the WebAssembly module, which the launcher has compiled, as a script.

use std::io::Write;
use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use book_launcher::MODULE;
use flate2::Compression;
use flate2::write::ZlibEncoder;

use crate::files;

/// Puts the module in the place of `book/src/modules/library.js`, or says why there is none.
pub fn add(output: &Path) -> Result<()> {
    let Some(file) = env::var_os(MODULE) else {
        eprintln!(
            "warning: Rust's WebAssembly target is missing, and neither rustup nor micromamba \
             could fetch it.\nThe book is complete, but its calculator is off, and its snippets and \
             figures are static.\nRun `rustup target add wasm32-unknown-unknown`, and then `cargo book` again."
        );
        return Ok(());
    };
    // A page opened from a file may load a script, but may not fetch anything.
    let mut packer = ZlibEncoder::new(Vec::new(), Compression::best());
    packer.write_all(&fs::read(file)?)?;
    let packed = BASE64_STANDARD.encode(packer.finish()?);
    let script = format!("document.currentScript.packed = \"{packed}\";\n");
    files::write(&output.join("modules/library.js"), script)
        .context("cannot write the module into the book")
}
