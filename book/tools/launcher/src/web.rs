//! The calls of cargo that make the WebAssembly module and the API.

use std::path::Path;
use std::process::Command;

use crate::{cargo, quiet_cargo};

pub const TARGET: &str = "wasm32-unknown-unknown";

/// The target folder of both, which use the same compiled macros. In the usual one they would wait
/// for the tools, and other crates' documentation may be there.
pub const FOLDER: &str = "target/book-web";

/// The first two make the module a sixth smaller. The third caps its memory at 512 MiB.
const LINKER_FLAGS: [&str; 3] = ["--strip-all", "--compress-relocations", "--max-memory=536870912"];

/// A build for WebAssembly, which still lacks its package.
fn cargo_for_target(root: &Path) -> Command {
    let mut cargo = cargo(root, "build");
    cargo.args(["--target", TARGET, "--target-dir", FOLDER]);
    // These displace any flags for the user's own processor.
    let flags = LINKER_FLAGS.map(|flag| format!("-Clink-arg={flag}"));
    cargo.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
    cargo
}

/// Builds this crate for WebAssembly, which takes a moment and needs the target and its linker.
/// A failure gives the compiler's first line.
pub fn try_target(root: &Path) -> Result<(), String> {
    let package = ["--package", "book-launcher"];
    // Cargo would vouch for an earlier trial, even if the target has been removed since.
    let mut clean = quiet_cargo(root, "clean");
    clean.args(package).args(["--target", TARGET, "--target-dir", FOLDER]).output().ok();

    let trial = cargo_for_target(root).args(package).output();
    let trial = trial.map_err(|error| format!("cannot run cargo: {error}"))?;
    let errors = String::from_utf8_lossy(&trial.stderr);
    trial.status.success().then_some(()).ok_or(errors.lines().next().unwrap_or_default().into())
}

/// A build of the module's package.
pub fn build(root: &Path) -> Command {
    let mut cargo = cargo_for_target(root);
    cargo.args(["--package", "book-web", "--profile", "web"]);
    cargo
}

/// A run of rustdoc on the library.
pub fn document(root: &Path) -> Command {
    let mut cargo = cargo(root, "doc");
    cargo
        .args(["--package", "balanced-sequences", "--lib", "--no-deps"])
        // The other features would only take time.
        .args(["--no-default-features", "--features", "json"])
        .args(["--profile", "web", "--target-dir", FOLDER]);
    cargo
}
