//! Where a reader gets the source: from the repository if it is known, or else from the site.

use std::env;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::files;

fn git(root: &Path, arguments: &[&str]) -> Option<String> {
    root.join(".git").exists().then_some(())?;
    let output = Command::new("git").args(arguments).current_dir(root).output().ok()?;
    String::from_utf8(output.stdout).ok().filter(|_| output.status.success())
}

/// The repository's address, as GitHub Actions gives it or as the remote `origin` does.
pub fn repository(root: &Path) -> Option<String> {
    match (env::var("GITHUB_SERVER_URL"), env::var("GITHUB_REPOSITORY")) {
        (Ok(server), Ok(name)) => Some(format!("{server}/{name}")),
        _ => on_github(git(root, &["remote", "get-url", "origin"])?.trim()),
    }
}

/// The page of a remote on GitHub, without any password. Of other remotes no page is known.
fn on_github(remote: &str) -> Option<String> {
    let address = remote.split_once("://").map_or(remote, |(_, rest)| rest);
    let path = address.rsplit('@').next()?.strip_prefix("github.com")?.strip_prefix([':', '/'])?;
    let name = path.trim_end_matches('/').trim_end_matches(".git");
    (name.split('/').count() == 2).then(|| format!("https://github.com/{name}"))
}

/// Packs the files that git tracks, or without git all of them.
pub fn add_archive(root: &Path, output: &Path) -> Result<()> {
    let names = match git(root, &["ls-files", "-z"]) {
        Some(names) => names.split_terminator('\0').map(PathBuf::from).collect(),
        None => files::within(root)?,
    };
    let file = File::create(output.join("balanced-sequences.tar.gz"))?;
    let mut archive = tar::Builder::new(GzEncoder::new(file, Compression::default()));
    archive.mode(tar::HeaderMode::Deterministic);
    for name in names.iter().filter(|name| root.join(name).is_file()) {
        archive
            .append_path_with_name(root.join(name), Path::new("balanced-sequences").join(name))?;
    }
    archive.into_inner()?.finish()?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::on_github;

    #[test]
    fn only_a_remote_on_github_gives_an_address_and_never_its_password() {
        for remote in [
            "git@github.com:o/r.git",
            "https://user:secret@github.com/o/r/",
            "ssh://git@github.com/o/r",
        ] {
            assert_eq!(on_github(remote).as_deref(), Some("https://github.com/o/r"));
        }
        for remote in ["../r", "https://example.org/o/r", "https://github.com.example.org/o/r"] {
            assert_eq!(on_github(remote), None);
        }
    }
}
