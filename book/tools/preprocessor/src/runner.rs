//! Compiles a page's snippets into one program, and runs each in a process of its own.

use std::env::consts::EXE_EXTENSION;
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::snippets::Program;
use anyhow::{Context, Result, ensure};

use crate::process;
use crate::workspace::{LIBRARY, Workspace, assignment};

/// A snippet that tells its reader to use this flag is itself compiled with optimisation.
const RELEASE: &str = "--release";

/// A program, with the line of the page on which its fence opens.
pub struct Placed {
    pub line: usize,
    pub program: Program,
}

/// The compiled snippets of one page.
pub struct Runner(PathBuf);

impl Runner {
    /// Compiles the snippets, unless neither they nor the library have changed since the last time.
    pub fn compile(page: &Path, snippets: &[&Placed], workspace: &Workspace) -> Result<Self> {
        let source = program_source(snippets);
        let file = &workspace.libraries[LIBRARY][0];
        let library = fs::metadata(file)?;
        let mut hasher = DefaultHasher::new();
        (page, &source, file, library.modified()?, library.len()).hash(&mut hasher);

        let name = page.file_stem().context("the page has no name")?;
        let folder = workspace.cache.join("compiled-snippets").join(name);
        let executable =
            folder.join(format!("{:016x}", hasher.finish())).with_extension(EXE_EXTENSION);
        fs::create_dir_all(&folder)?;
        // Another build may be at the same page.
        let turn = File::create(folder.with_added_extension("lock"))?;
        turn.lock()?;
        if executable.is_file() {
            return Ok(Self(executable));
        }
        for older in fs::read_dir(&folder)?.flatten() {
            // This only saves space, so a file that is in use may stay.
            let _ = fs::remove_file(older.path());
        }

        let input = folder.join("snippets.rs");
        let output = input.with_extension(EXE_EXTENSION);
        fs::write(&input, &source)?;
        let mut rustc = workspace.rustc(&[LIBRARY]);
        rustc.arg(&input).arg("-o").arg(&output).arg("-Cstrip=debuginfo");
        rustc.args(["-Ccodegen-units=1", "-Coverflow-checks=on"]);
        rustc.arg("--remap-path-prefix").arg(assignment(&input, page));
        if source.contains(RELEASE) {
            rustc.arg("-Copt-level=2");
        }
        let compiled = rustc.output().context("cannot run rustc")?;
        let messages = String::from_utf8_lossy(&compiled.stderr);
        ensure!(
            compiled.status.success(),
            "a snippet on this page does not compile\n{}",
            messages.trim_end()
        );
        eprint!("{messages}");
        fs::rename(output, &executable)?;
        Ok(Self(executable))
    }

    /// Runs one snippet, and returns what it printed.
    pub fn run(&self, snippet: &Placed) -> Result<String> {
        let finished = process::run(Command::new(&self.0).arg(snippet.line.to_string()), "")?;
        ensure!(
            finished.status == Some(0),
            "the snippet failed\n{}{}",
            finished.stdout,
            finished.stderr.trim()
        );
        Ok(finished.stdout)
    }
}

/// A program that runs the snippet named by its argument.
///
/// Each snippet is a module that keeps the line numbers that it has on the page, and the wrapping
/// takes the place of its fences. Compiler errors and panics then point into the page.
fn program_source(snippets: &[&Placed]) -> String {
    let (mut source, mut arms) = (String::new(), String::new());
    for Placed { line, program } in snippets {
        source += &"\n".repeat((line - 1).saturating_sub(source.lines().count()));
        source += &format!(
            "mod line_{line} {{ {} pub fn run() -> std::process::ExitCode {{ std::process::Termination::report(main()) }} }}\n",
            program.line_for_line()
        );
        arms += &format!(r#"Some("{line}") => line_{line}::run(), "#);
    }
    source
        + &format!(
            "fn main() -> std::process::ExitCode {{ match std::env::args().nth(1).as_deref() {{ {arms} _ => unreachable!() }} }}"
        )
}
