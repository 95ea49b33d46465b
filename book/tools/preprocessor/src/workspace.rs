//! Builds the library and the program, and finds what cargo built.

use std::collections::{BTreeMap, BTreeSet};
use std::env;
use std::ffi::OsString;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use anyhow::{Context, Result};
use book_launcher::build_program;
use serde_json::Value;

use crate::edition::Edition;

pub(crate) const LIBRARY: &str = "balanced_sequences";

/// The feature that this program was built with. With another, cargo would compile the library again.
const FEATURE: Option<&str> = if cfg!(feature = "pdf") {
    Some("pdf")
} else if cfg!(feature = "site") {
    Some("site")
} else {
    None
};

/// The repository, freshly built.
pub struct Workspace {
    pub root: PathBuf,
    /// The files of each library crate: its rlib, and its metadata, which may be only in the rmeta.
    pub libraries: BTreeMap<String, Vec<PathBuf>>,
    /// Where the compiled snippets and the rendered pages are kept.
    pub cache: PathBuf,
    pub edition: Edition,
    program: LazyLock<Option<PathBuf>, Box<dyn FnOnce() -> Option<PathBuf> + Send>>,
}

impl Workspace {
    /// Asks cargo for the exact files, since `target/` may hold many builds of each crate.
    ///
    /// It returns once the library is there. The snippets then run while the program compiles.
    pub fn build(root: &Path) -> Result<Self> {
        let mut cargo = build_program(root, "balanced", FEATURE);
        let mut cargo = cargo.stdout(Stdio::piped()).spawn().context("cannot run cargo")?;
        let lines = BufReader::new(cargo.stdout.take().expect("it is piped")).lines();
        let mut messages =
            lines.map_while(Result::ok).filter_map(|line| line.parse::<Value>().ok());

        let mut libraries = BTreeMap::<_, Vec<_>>::new();
        let package = loop {
            let message = messages.next().context("the library does not build")?;
            let Some(files) = message["filenames"].as_array() else { continue };
            let name = message["target"]["name"].as_str().unwrap_or_default();
            let files = files.iter().filter_map(Value::as_str).map(PathBuf::from);
            libraries.entry(name.to_owned()).or_default().extend(files);
            if name == LIBRARY {
                break message["package_id"].as_str().unwrap_or_default().to_owned();
            }
        };
        let program = move || {
            let files =
                messages.filter_map(|message| message["executable"].as_str().map(PathBuf::from));
            files.last().filter(|_| cargo.wait().is_ok_and(|status| status.success()))
        };
        Ok(Self {
            root: root.to_owned(),
            cache: libraries[LIBRARY][0].ancestors().nth(2).context("no target folder")?.to_owned(),
            libraries,
            edition: Edition::new(root, package.rsplit(['@', '#']).next().unwrap_or_default()),
            program: LazyLock::new(Box::new(program)),
        })
    }

    /// The program `balanced`, once it is compiled.
    pub fn program(&self) -> Result<&Path> {
        self.program.as_deref().context("the program does not build")
    }

    /// A call of the compiler that may use these crates.
    pub fn rustc(&self, crates: &[&str]) -> Command {
        let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
        rustc.current_dir(&self.root).arg("--edition=2024");
        for name in crates {
            for file in &self.libraries[*name] {
                rustc.arg("--extern").arg(assignment(name, file));
            }
        }
        let files = self.libraries.values().flatten();
        for folder in BTreeSet::from_iter(files.filter_map(|file| file.parent())) {
            rustc.arg("-L").arg(assignment("dependency", folder));
        }
        rustc
    }
}

impl Drop for Workspace {
    /// Waits for cargo, which must not outlive the book's build.
    fn drop(&mut self) {
        LazyLock::force(&self.program);
    }
}

pub(crate) fn assignment(key: impl AsRef<Path>, value: &Path) -> OsString {
    [key.as_ref(), value].map(Path::as_os_str).join("=".as_ref())
}
