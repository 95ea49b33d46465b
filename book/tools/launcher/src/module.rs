//! Compiles the WebAssembly module behind the snippets, the live figures and the calculator.

use std::path::{Path, PathBuf};
use std::process::Command;

use book_launcher::{WEB_FOLDER, build_programs, cargo, sibling};

use crate::compiler::{Programs, TARGET};
use crate::{Result, compile};

/// The first two make the module a sixth smaller. The third caps its memory at 512 MiB.
const LINKER_FLAGS: [&str; 3] = ["--strip-all", "--compress-relocations", "--max-memory=536870912"];

/// Writes the snippets of all pages as one file of Rust, and returns that file.
pub fn gather_snippets(root: &Path) -> Result<PathBuf> {
    compile("the tool that gathers the snippets", &mut build_programs(root, &["book-snippets"]))?;
    let file = root.join(WEB_FOLDER).join("snippets.rs");
    let mut tool = Command::new(sibling("book-snippets")?);
    match tool.arg(root.join("book/src")).arg(&file).status()?.success() {
        true => Ok(file),
        false => Err("the snippets could not be gathered".into()),
    }
}

/// The module's file, unless no compiler for it can be had.
pub fn build(root: &Path, snippets: &Path) -> Result<Option<PathBuf>> {
    let Some(compiler) = Programs::default().find_compiler(&root.join("target/tools/rust-wasm"))
    else {
        return Ok(None);
    };
    let target = root.join(WEB_FOLDER);
    let mut cargo = cargo(root, "build");
    cargo
        .args(["--package", "book-web", "--bin", "module"])
        .args(["--profile", "web", "--target", TARGET, "--target-dir"])
        .arg(&target)
        .env("BOOK_SNIPPETS", snippets)
        // These displace any flags for the user's own processor.
        .env(
            "CARGO_ENCODED_RUSTFLAGS",
            LINKER_FLAGS.map(|flag| format!("-Clink-arg={flag}")).join("\x1f"),
        );
    compiler.configure(&mut cargo)?;
    compile("the WebAssembly module", &mut cargo)?;
    Ok(Some(target.join(TARGET).join("web/module.wasm")))
}
