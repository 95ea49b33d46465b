//! Builds the library and the program, and finds what cargo built.

use std::collections::{BTreeMap, BTreeSet};
use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use book_launcher::build_program;
use serde_json::{Deserializer, Value};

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
    /// The program `balanced`.
    pub program: PathBuf,
}

impl Workspace {
    /// Asks cargo for the exact files, since `target/` may hold many builds of each crate.
    pub fn build(root: &Path) -> Result<Self> {
        let mut cargo = build_program(root, "balanced", FEATURE);
        let built = cargo.stderr(Stdio::inherit()).output().context("cannot run cargo")?;
        ensure!(built.status.success(), "the library or the program does not build");

        let (mut libraries, mut program) = (BTreeMap::<_, Vec<_>>::new(), None);
        for message in Deserializer::from_slice(&built.stdout).into_iter::<Value>() {
            let message = message?;
            if message["executable"].is_string() {
                program = Some(message);
            } else if let Some(files) = message["filenames"].as_array() {
                let name = message["target"]["name"].as_str().unwrap_or_default();
                let files = files.iter().filter_map(Value::as_str).map(PathBuf::from);
                libraries.entry(name.to_owned()).or_default().extend(files);
            }
        }
        let program = program.context("cargo named no program")?;
        let field = |key| program[key].as_str().unwrap_or_default();
        let version = field("package_id").rsplit(['@', '#']).next().unwrap_or_default();
        Ok(Self {
            root: root.to_owned(),
            cache: libraries[LIBRARY][0].ancestors().nth(2).context("no target folder")?.to_owned(),
            libraries,
            edition: Edition::new(root, version),
            program: field("executable").into(),
        })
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

pub(crate) fn assignment(key: impl AsRef<Path>, value: &Path) -> OsString {
    [key.as_ref(), value].map(Path::as_os_str).join("=".as_ref())
}
