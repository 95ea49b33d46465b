//! Where a certificate goes.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{self, Path, PathBuf};

use atomic_write_file::AtomicWriteFile;

use super::LeastAsymptotic;
use crate::budget::Effort;

/// No system follows more links in a row.
const MOST_LINKS: usize = 40;

/// A file that appears under its name only when its certificate is whole. It needs the feature `files`.
///
/// A pipe, a device or a file that the process has open, such as `/dev/stdout`, is added to instead.
///
/// ```no_run
/// use balanced_sequences::search::{CertificateFile, least_asymptotic};
///
/// let file = CertificateFile::create("7.jsonl".as_ref())?;
/// file.write(&least_asymptotic(7)?, |_| false)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct CertificateFile(Target);

#[derive(Debug)]
enum Target {
    StandardOutput,
    StandardError,
    Stream(File),
    Whole(PathBuf),
}

impl CertificateFile {
    /// Sees that the file can be written, which is worth knowing before a long search. The path `-`
    /// stands for standard output.
    ///
    /// # Errors
    /// Those of the system.
    pub fn create(path: &Path) -> io::Result<Self> {
        if path == "-" || is_open_as(path, io::stdout()) {
            return Ok(Self(Target::StandardOutput));
        } else if is_open_as(path, io::stderr()) {
            return Ok(Self(Target::StandardError));
        }
        let is_special = fs::metadata(path).is_ok_and(|existing| !existing.is_file());
        let links = links(path)?;
        if is_special
            || links.iter().any(|link| link.starts_with("/dev/fd") || link.starts_with("/proc"))
        {
            return Ok(Self(Target::Stream(File::options().append(true).open(path)?)));
        }
        // A link keeps pointing at the file.
        let end = links.last().map_or(path, PathBuf::as_path);
        AtomicWriteFile::open(end)?.discard()?;
        Ok(Self(Target::Whole(end.to_owned())))
    }

    /// Whether it is standard output, where nothing else should then be printed.
    pub fn is_standard_output(&self) -> bool {
        matches!(self.0, Target::StandardOutput)
    }

    /// Writes the proof, as [`LeastAsymptotic::write_certificate`] does.
    ///
    /// # Errors
    /// As for that. An earlier file of the name then stays as it was.
    pub fn write(
        self,
        least: &LeastAsymptotic,
        stop: impl Fn(Effort) -> bool + Sync,
    ) -> io::Result<()> {
        let write = |out: &mut dyn Write| least.write_certificate(out, &stop);
        match self.0 {
            Target::StandardOutput => write(&mut io::stdout()),
            Target::StandardError => write(&mut io::stderr()),
            Target::Stream(mut stream) => write(&mut stream),
            Target::Whole(path) => {
                let mut draft = AtomicWriteFile::open(path)?;
                write(&mut draft)?;
                draft.commit()
            }
        }
    }
}

/// The path, and each one that it leads to through symbolic links. The last need not exist.
fn links(path: &Path) -> io::Result<Vec<PathBuf>> {
    let target = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    Ok(std::iter::successors(Some(path::absolute(path)?), target).take(MOST_LINKS).collect())
}

/// Whether a path names the very file that a stream writes to.
#[cfg(unix)]
fn is_open_as(path: &Path, stream: impl std::os::fd::AsFd) -> bool {
    use std::os::unix::fs::MetadataExt;

    let open = stream.as_fd().try_clone_to_owned().and_then(|copy| File::from(copy).metadata());
    let identity = |file: fs::Metadata| (file.dev(), file.ino());
    fs::metadata(path).is_ok_and(|named| open.is_ok_and(|open| identity(open) == identity(named)))
}

/// Elsewhere a stream has no path, and a file that is open cannot be replaced.
#[cfg(not(unix))]
fn is_open_as(_: &Path, _: impl Write) -> bool {
    false
}
