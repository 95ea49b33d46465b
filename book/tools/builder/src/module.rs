//! Packs the WebAssembly modules, which the launcher has compiled, as scripts.

use std::io::Write;
use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use book_launcher::MODULES;
use flate2::Compression;
use flate2::write::ZlibEncoder;

use crate::files;

/// Puts the modules in the place of `book/src/modules/*.js`, or says why there are none.
pub fn add(output: &Path) -> Result<()> {
    let Some(folder) = env::var_os(MODULES) else {
        eprintln!(
            "warning: Rust's WebAssembly target is missing, and neither rustup nor micromamba \
             could fetch it.\nThe book is complete, but its calculator is off and its figures are \
             static.\nRun `rustup target add wasm32-unknown-unknown`, and then `cargo book` again."
        );
        return Ok(());
    };
    for name in ["calculator", "figures"] {
        let module = fs::read(Path::new(&folder).join(format!("{name}-module.wasm")))?;
        // A page opened from a file may load a script, but may not fetch anything.
        let mut packer = ZlibEncoder::new(Vec::new(), Compression::default());
        packer.write_all(&module)?;
        let packed = BASE64_STANDARD.encode(packer.finish()?);
        let script = format!("globalThis.packedModule = \"{packed}\";\n");
        files::write(&output.join(format!("modules/{name}.js")), script)
            .context("cannot write a module into the book")?;
    }
    Ok(())
}
