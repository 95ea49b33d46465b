//! What the book's tools share: how they tell of their progress, and how they call cargo.

mod stage;
pub mod web;

use std::env;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub use stage::{Progress, stage};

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

fn quiet_cargo(root: &Path, command: &str) -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.args([command, "--quiet"]).current_dir(root);
    cargo
}

/// A quiet cargo, which writes faults for people and everything else as JSON on standard output.
fn cargo(root: &Path, command: &str) -> Command {
    let mut cargo = quiet_cargo(root, command);
    cargo.arg("--message-format=json-render-diagnostics");
    cargo
}

/// A call of cargo that builds one program of the workspace, with a feature of the preprocessor.
///
/// Naming the whole workspace gives each dependency the same features whichever program is asked
/// for. So a tool and the program `balanced` share one build of the library.
pub fn build_program(root: &Path, program: &str, feature: Option<&str>) -> Command {
    let mut cargo = cargo(root, "build");
    cargo.args(["--workspace", "--bin", program]);
    // The pages keep every core busy already, so the searches can do without `parallel`.
    cargo.args(["--no-default-features", "--features=balanced-sequences/cli"]);
    cargo.args(feature.map(|feature| format!("--features=book-preprocessor/{feature}")));
    cargo
}

/// Runs one of these calls of cargo as a stage.
pub fn compile(what: &str, cargo: &mut Command) -> Result<(), String> {
    stage(&format!("Compiling {what}"), |progress| {
        let running = cargo.stdin(Stdio::null()).stdout(Stdio::piped()).spawn();
        let mut running = running.map_err(|error| format!("cannot run cargo: {error}"))?;
        let messages = BufReader::new(running.stdout.take().expect("it is piped")).lines();
        let crates = messages.map_while(|line| line.ok()).filter(|line| line.contains(".rmeta\""));
        for (done, _) in (1..).zip(crates) {
            progress.set(format!("{done} crates done"));
        }
        match running.wait() {
            Ok(status) if status.success() => Ok(()),
            _ => Err(format!("cannot compile {what}")),
        }
    })
}
