//! What the book's tools share: how they tell of their progress, and how they call cargo.

mod stage;

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

pub use stage::{Progress, stage};

/// The variable in which the launcher names the file of the compiled WebAssembly module.
pub const MODULE: &str = "BOOK_MODULE";

/// The target folder of the module and the API, which use the same compiled macros. It is not the
/// usual one, since the module's compiler may differ, and other crates' documentation may be there.
pub const WEB_FOLDER: &str = "target/book-web";

pub const USAGE: &str = "\
Usage: cargo book [--pdf | PAGE...]

Builds the book and the library's API into target/book, and runs every snippet.
With --pdf it also prints the book, for which it needs Chromium or Chrome.
Given pages, as in `cargo book words factors`, it checks and renews only those, and keeps the rest.
The WebAssembly module, which runs the snippets in the page, is built again only if `calculator`
is among them.";

/// The repository's root.
pub fn root() -> Result<PathBuf, &'static str> {
    let tool = env::var_os("CARGO_MANIFEST_DIR").ok_or("run this as `cargo book`")?;
    Ok(Path::new(&tool).ancestors().nth(3).ok_or("the tool has left book/tools")?.to_owned())
}

/// A quiet cargo, which writes faults for people and everything else as JSON on standard output.
pub fn cargo(root: &Path, command: &str) -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.args([command, "--quiet", "--message-format=json-render-diagnostics"]).current_dir(root);
    cargo
}

/// A call of cargo that builds these programs of the workspace, and only what they need.
///
/// Naming the whole workspace gives each dependency the same features whichever programs are
/// asked for. So no crate is compiled twice, least of all the library.
pub fn build_programs(root: &Path, programs: &[&str]) -> Command {
    let mut cargo = cargo(root, "build");
    cargo.arg("--workspace").args(programs.iter().flat_map(|program| ["--bin", program]));
    cargo
}

/// Another program of the workspace, which cargo has put beside the running one.
pub fn sibling(name: &str) -> std::io::Result<PathBuf> {
    Ok(env::current_exe()?.with_file_name(name).with_extension(env::consts::EXE_EXTENSION))
}
