//! Finds a Chromium that works, and has it print a file.

mod browser;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result, bail};

use browser::OLDEST;

const NAMES: [&str; 5] =
    ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];
const USUAL_PLACES: [&str; 2] = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
];
/// How long a browser may take for one line. The book may take ten times as long.
pub const PATIENCE: Duration = Duration::from_secs(120);

/// The browser that `CHROMIUM` names, or else all that are installed.
pub fn candidates() -> Vec<PathBuf> {
    match env::var_os("CHROMIUM").filter(|file| !file.is_empty()) {
        Some(file) => vec![file.into()],
        None => {
            installed(&Vec::from_iter(env::split_paths(&env::var_os("PATH").unwrap_or_default())))
        }
    }
}

/// Each browser once, however many links lead to it.
fn installed(folders: &[PathBuf]) -> Vec<PathBuf> {
    let on_path = NAMES.iter().flat_map(|name| folders.iter().map(move |folder| folder.join(name)));
    let (files, mut seen) = (on_path.chain(USUAL_PLACES.map(PathBuf::from)), HashSet::new());
    files.filter(|file| file.canonicalize().is_ok_and(|real| seen.insert(real))).collect()
}

#[derive(Debug)]
pub struct Chromium {
    program: PathBuf,
    scratch: PathBuf,
    patience: Duration,
}

impl Chromium {
    /// The first candidate that prints a trial page. To be installed is not enough: Ubuntu denies
    /// its sandbox to a Chromium that was only unpacked, and one from snap sees few folders.
    ///
    /// Every file that the browser reads or writes will be in `scratch`.
    pub fn first_working(
        candidates: Vec<PathBuf>,
        scratch: &Path,
        patience: Duration,
    ) -> Result<Self> {
        fs::create_dir_all(scratch)?;
        let mut faults = String::new();
        for program in candidates {
            let chromium = Self { program, scratch: scratch.to_owned(), patience };
            match chromium.try_out() {
                Ok(()) => {
                    let others = if faults.is_empty() { "" } else { ", but these do not:" };
                    eprintln!("  {} works{others}{faults}", chromium.program.display());
                    return Ok(chromium);
                }
                Err(fault) => faults += &format!("\n  {}: {fault:#}", chromium.program.display()),
            }
        }
        bail!(
            "the PDF needs Chromium or Chrome, version {OLDEST} or later, and none {}\n\
             Install one (on Debian, `apt install chromium`), or set CHROMIUM to its file.",
            if faults.is_empty() { "was found.".to_owned() } else { format!("works:{faults}") }
        )
    }

    fn try_out(&self) -> Result<()> {
        let folder = tempfile::tempdir_in(&self.scratch)?;
        let page = folder.path().join("trial.html");
        fs::write(&page, "<!DOCTYPE html>Trial")?;
        self.print_within(&page, self.patience).map(drop)
    }

    pub fn print(&self, document: &Path) -> Result<Vec<u8>> {
        self.print_within(document, 10 * self.patience)
            .with_context(|| self.program.display().to_string())
    }

    fn print_within(&self, document: &Path, time: Duration) -> Result<Vec<u8>> {
        let folder = tempfile::tempdir_in(&self.scratch)?;
        browser::print(&self.program, folder.path(), document, time)
    }
}

#[cfg(all(test, unix))]
mod tests;
