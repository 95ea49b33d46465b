//! Compiles the WebAssembly module behind the snippets, the live figures and the calculator.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Error, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use book_launcher::web::{self, TARGET};
use book_launcher::{compile, stage};
use flate2::Compression;
use flate2::write::ZlibEncoder;
use mdbook_driver::book::Book;

use super::gathering;
use crate::files;

/// Puts the module in the place of `book/src/modules/library.js`, or says why there is none.
pub fn add(root: &Path, book: &Book, output: &Path) -> Result<()> {
    if let Err(cause) = web::try_target(root).or_else(|_| fetch_target(root)) {
        eprintln!(
            "warning: Rust cannot build for WebAssembly here:\n  {cause}\n\
             The book is complete, but its calculator is off, and its snippets and figures are static.\n\
             Run `rustup target add {TARGET}`. A Rust that is not rustup's needs its own package \
             of that target, and the linker lld. Then build the book again."
        );
        return Ok(());
    }
    let folder = root.join(web::FOLDER);
    let snippets = folder.join("snippets.rs");
    gathering::write(book, &snippets)?;
    let mut cargo = web::build(root);
    cargo.args(["--bin", "module"]).env("BOOK_SNIPPETS", snippets);
    compile("the WebAssembly module", &mut cargo).map_err(Error::msg)?;

    // A page opened from a file may load a script, but may not fetch anything.
    let mut packer = ZlibEncoder::new(Vec::new(), Compression::best());
    packer.write_all(&fs::read(folder.join(TARGET).join("web/module.wasm"))?)?;
    let packed = BASE64_STANDARD.encode(packer.finish()?);
    let script = format!("document.currentScript.packed = \"{packed}\";\n");
    files::write(&output.join("modules/library.js"), script)
        .context("cannot write the module into the book")
}

/// Asks rustup, which may be missing. Only the second trial says whether that has helped.
fn fetch_target(root: &Path) -> Result<(), String> {
    stage("Asking rustup for Rust's WebAssembly target", |_| {
        Command::new("rustup").args(["target", "add", TARGET]).current_dir(root).output().ok()
    });
    web::try_target(root)
}
