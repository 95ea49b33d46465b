//! The pages as they were last rendered, each with a stamp of all that went into it.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use crate::{Page, Workspace, files};

/// The code that a page may run or list, beside that in the pages' own folder.
const CODE: [&str; 2] = ["src", "book/tools"];

pub struct KeptPages {
    folder: PathBuf,
    /// It has taken in what is the same for every page.
    shared: DefaultHasher,
}

impl KeptPages {
    pub fn open(workspace: &Workspace, pages: &Path) -> io::Result<Self> {
        let mut shared = DefaultHasher::new();
        let edition = &workspace.edition;
        (&edition.repository, &edition.site, edition.has_pdf).hash(&mut shared);
        fs::metadata(env::current_exe()?)?.modified()?.hash(&mut shared);
        for folder in CODE.map(Path::new).into_iter().chain([pages]) {
            let folder = workspace.root.join(folder);
            for file in files::within(&folder)? {
                if file.extension().is_some_and(|end| end == "rs" || end == "py") {
                    fs::read(folder.join(file)).ok().hash(&mut shared);
                }
            }
        }
        Ok(Self { folder: workspace.cache.join("kept-pages"), shared })
    }

    /// Whether neither the page nor any code has changed since it was kept.
    pub fn is_current(&self, page: &Page) -> bool {
        let kept = fs::read_to_string(self.file(&page.path));
        kept.is_ok_and(|kept| kept.starts_with(&self.stamp(page)))
    }

    pub fn read(&self, path: &Path) -> Option<String> {
        let kept = fs::read_to_string(self.file(path)).ok()?;
        kept.split_once('\n').map(|(_stamp, markdown)| markdown.to_owned())
    }

    pub fn write(&self, page: &Page, markdown: &str) -> io::Result<()> {
        files::write(&self.file(&page.path), self.stamp(page) + markdown)
    }

    fn file(&self, page: &Path) -> PathBuf {
        self.folder.join(page.file_name().unwrap_or_default())
    }

    fn stamp(&self, page: &Page) -> String {
        let mut hasher = self.shared.clone();
        page.text.hash(&mut hasher);
        format!("{:016x}\n", hasher.finish())
    }
}
