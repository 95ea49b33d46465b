//! Folders as a whole.

use std::path::{Path, PathBuf};
use std::{fs, io};

/// The files at any depth in a folder, in order and relative to it. Those that tools make are left out.
pub fn within(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = PathBuf::from(entry.file_name());
        if !entry.file_type()?.is_dir() {
            files.push(name);
        } else if !["target", "node_modules", ".git"].iter().any(|made| name == Path::new(made)) {
            files.extend(within(&entry.path())?.iter().map(|file| name.join(file)));
        }
    }
    files.sort();
    Ok(files)
}

/// Copies a folder over another, and leaves whatever else is there.
#[cfg(feature = "site")]
pub fn copy(from: &Path, to: &Path) -> io::Result<()> {
    within(from)?.iter().try_for_each(|file| write(&to.join(file), fs::read(from.join(file))?))
}

/// Writes a file, and the folders that it needs.
pub fn write(file: &Path, contents: impl AsRef<[u8]>) -> io::Result<()> {
    fs::create_dir_all(file.with_file_name(""))?;
    fs::write(file, contents)
}
