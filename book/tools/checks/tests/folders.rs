//! Every page stands in `book/src` itself, where the other tests look for it.

use std::fs;
use std::path::{Path, PathBuf};

use book_checks::{pages, root};

/// The Markdown files at any depth in a folder.
fn markdown_within(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            files.extend(markdown_within(&path));
        } else if path.extension().is_some_and(|end| end == "md") {
            files.push(path);
        }
    }
    files
}

#[test]
fn no_page_is_in_a_subfolder() {
    let folder = root().join("book/src");
    let files = markdown_within(&folder);
    assert!(files.len() > pages().len());
    for file in files {
        assert_eq!(file.parent(), Some(&*folder), "move {} beside SUMMARY.md", file.display());
    }
}
