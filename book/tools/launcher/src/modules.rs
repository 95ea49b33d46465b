//! Compiles the WebAssembly modules behind the calculator and the live figures.

use std::path::{Path, PathBuf};

use book_launcher::{WEB_FOLDER, cargo};

use crate::compiler::{Programs, TARGET};
use crate::{Result, compile};

/// The folder that holds the modules, unless no compiler for them can be had.
pub fn build(root: &Path) -> Result<Option<PathBuf>> {
    let Some(compiler) = Programs::default().find_compiler(&root.join("target/tools/rust-wasm"))
    else {
        return Ok(None);
    };
    let target = root.join(WEB_FOLDER);
    let mut cargo = cargo(root, "build");
    cargo
        .args(["--package", "book-web", "--bins"])
        .args(["--profile", "web", "--target", TARGET, "--target-dir"])
        .arg(&target)
        // This saves a tenth of the size, and displaces any flags for the user's own processor.
        .env("CARGO_ENCODED_RUSTFLAGS", "-Clink-arg=--compress-relocations");
    compiler.configure(&mut cargo)?;
    compile("the WebAssembly modules", &mut cargo)?;
    Ok(Some(target.join(TARGET).join("web")))
}
