//! The choice of a browser, among shell scripts that fail as real ones do.

use std::os::unix::fs::{PermissionsExt, symlink};
use std::sync::Mutex;

use super::*;

/// A script cannot start while another thread's child still has it open for writing.
static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());

// Each mock is a script, in which `$real` is the browser that is installed.
const WORKING: &str = r#"exec "$real" "$@""#;
const NEVER_EXITING: &str = r#""$real" "$@"; exec sleep 600"#;
const NO_SANDBOX: &str =
    "echo '[1:1:FATAL:zygote.cc] No usable sandbox!' >&2; seq 100 >&2; kill -TERM $$";
const HANGING: &str = "exec sleep 600";
/// Ubuntu's `chromium-browser`, where the snap is missing.
const STUB: &str = "echo 'This command requires the chromium snap to be installed.'; exit 1";
/// It sees nothing outside the project.
const SNAP: &str = r#"for word; do case $word in *"$home"/target/*) ;; */*) exit 1 ;; esac; done
exec "$real" "$@""#;

/// Installs mocks under the first names, and returns the name of the chosen one or else the error.
fn choose(mocks: &[&str], patience: Duration) -> Result<String, String> {
    let _alone = ONE_AT_A_TIME.lock();
    let real = candidates().into_iter().next().expect("these tests need Chromium or Chrome");
    let home = tempfile::tempdir().unwrap();
    let folders = [home.path().join("bin"), home.path().join("link to bin")];
    fs::create_dir(&folders[0]).unwrap();
    symlink(&folders[0], &folders[1]).unwrap();
    for (name, mock) in NAMES.iter().zip(mocks) {
        let (home, real) = (home.path().display(), real.display());
        let script = format!("#!/bin/sh\nhome='{home}'\nreal='{real}'\n{mock}\n");
        fs::write(folders[0].join(name), script).unwrap();
        fs::set_permissions(folders[0].join(name), fs::Permissions::from_mode(0o755)).unwrap();
    }
    let mut candidates = installed(&folders);
    candidates.retain(|file| file.starts_with(&home));
    assert_eq!(candidates.len(), mocks.len());
    match Chromium::first_working(candidates, &home.path().join("target/scratch"), patience) {
        Ok(chosen) => Ok(chosen.program.file_name().unwrap().display().to_string()),
        Err(error) => Err(format!("{error:#}")),
    }
}

#[test]
fn a_browser_that_cannot_print_is_passed_over() {
    assert_eq!(choose(&[NO_SANDBOX, STUB, WORKING, WORKING], PATIENCE).unwrap(), "google-chrome");
}

#[test]
fn a_browser_that_prints_and_never_exits_will_do() {
    assert_eq!(choose(&[NEVER_EXITING], PATIENCE).unwrap(), "chromium");
}

#[test]
fn a_browser_from_snap_needs_no_folder_outside_the_project() {
    assert_eq!(choose(&[SNAP], PATIENCE).unwrap(), "chromium");
}

#[test]
fn a_failure_gives_the_cause_for_each_browser() {
    let error = choose(&[NO_SANDBOX, STUB], PATIENCE).unwrap_err();
    for cause in ["No usable sandbox!", "SIGTERM", "chromium snap", "set CHROMIUM"] {
        assert!(error.contains(cause), "{error}");
    }
    assert!(error.lines().count() < 10, "{error}");
    assert!(choose(&[], PATIENCE).unwrap_err().contains("none was found"));
}

#[test]
fn a_browser_that_hangs_is_stopped() {
    let error = choose(&[HANGING], Duration::from_millis(200)).unwrap_err();
    assert!(error.contains("it was stopped after"), "{error}");
}

#[test]
fn an_old_browser_is_refused() {
    let products = ["HeadlessChrome/130.0.999.1", "Chrome/131.0.1", "Chrome"];
    let is_accepted = products.map(|product| browser::check_version(product).is_ok());
    assert_eq!(is_accepted, [false, true, false]);
}
