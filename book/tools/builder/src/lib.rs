//! Builds the book into `target/book`.

mod api;
mod files;
mod module;
pub mod pages;
pub mod pdf_link;
mod references;
mod source;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{fs, io, thread};

use anyhow::{Context, Error, Result, bail, ensure};
use book_launcher::{USAGE, sibling, stage};
use mdbook_driver::MDBook;
use mdbook_driver::builtin_preprocessors::CmdPreprocessor;
use tracing_subscriber::filter::LevelFilter;

use pages::BuiltPage;

const REPOSITORY: &str = "output.html.git-repository-url";
const HAS_PDF: &str = "preprocessor.book.pdf";

/// Whether mdBook has warned, as it does of unbalanced HTML. That fails the build.
static WARNED: AtomicBool = AtomicBool::new(false);

/// The finished site.
pub struct Site {
    pub output: PathBuf,
    pub pages: Vec<BuiltPage>,
}

/// The whole of a program that builds from the book, and returns the file to open.
pub fn run(build: impl FnOnce(&mut MDBook) -> Result<PathBuf>) -> ExitCode {
    tracing_subscriber::fmt()
        .with_max_level(LevelFilter::WARN)
        .with_writer(|| {
            WARNED.store(true, Ordering::Relaxed);
            io::stderr()
        })
        .with_target(false)
        .without_time()
        .init();
    match load().and_then(|mut book| build(&mut book)) {
        Ok(page) => {
            println!("Open {}", page.display());
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn load() -> Result<MDBook> {
    let root = book_launcher::root().map_err(Error::msg)?;
    let mut book = MDBook::load(&root)?;
    if book.config.get::<String>(REPOSITORY)?.is_none()
        && let Some(address) = source::repository(&root)
    {
        book.config.set(REPOSITORY, address)?;
    }
    // The launcher has compiled the preprocessor already, and need not be asked again.
    let command = shlex::try_quote(&sibling("book-preprocessor")?.to_string_lossy())?.into_owned();
    book.with_preprocessor(CmdPreprocessor::new("book".into(), command, root, false));
    Ok(book)
}

/// Builds every page, the API and the module. With `has_pdf`, the caller must add the PDF.
pub fn build_all(book: &mut MDBook, has_pdf: bool) -> Result<Site> {
    let (root, output) = (book.root.clone(), book.build_dir_for("html"));
    book.config.set(HAS_PDF, has_pdf)?;
    // mdBook empties the output folder, so what is made meanwhile waits in another.
    let waiting = tempfile::tempdir()?;
    let pages = thread::scope(|scope| {
        let additions = scope.spawn(|| {
            stage("Making the API, and packing the source and the module", |_| {
                api::add(&root, waiting.path())?;
                source::add_archive(&root, waiting.path())?;
                module::add(waiting.path())
            })
        });
        render(book)?;
        let pages = add_references(book, &output)?;
        additions.join().expect("the additions do not panic").map(|()| pages)
    })?;
    files::copy(waiting.path(), &output).context("cannot copy the additions into the book")?;
    Ok(Site { output, pages })
}

/// Renews the named pages, and returns the file of the first.
pub fn build_pages(book: &mut MDBook, names: &[String]) -> Result<PathBuf> {
    let output = book.build_dir_for("html");
    let named = names.iter().map(|name| find_page(book, name)).collect::<Result<Vec<_>>>()?;
    book.config.set("preprocessor.book.only", &named)?;
    book.config.set(HAS_PDF, output.join(pdf_link::NAME).exists())?;
    // mdBook empties the folder that it builds into, and knows nothing of the API or the module.
    let scratch = tempfile::tempdir()?;
    book.config.build.build_dir = scratch.path().to_owned();
    render(book)?;
    if output.join("modules").is_dir() {
        fs::remove_dir_all(scratch.path().join("modules"))?;
    }
    files::copy(scratch.path(), &output).context("cannot copy the pages into the book")?;
    add_references(book, &output)?;
    if named.iter().any(|page| page.ends_with("calculator.md")) {
        module::add(&output)?;
    }
    Ok(output.join(&named[0]).with_extension("html"))
}

fn render(book: &MDBook) -> Result<()> {
    stage("Building the pages", |_| book.build())?;
    ensure!(!WARNED.load(Ordering::Relaxed), "mdBook gave the warnings above");
    if book.config.get(HAS_PDF)? == Some(true) {
        pdf_link::add(&book.build_dir_for("html"))?;
    }
    Ok(())
}

fn add_references(book: &MDBook, output: &Path) -> Result<Vec<BuiltPage>> {
    stage("Adding the references", |_| {
        let pages = pages::read(book, output)?;
        references::add(&pages, output).map(|()| pages)
    })
}

/// The source path of the page called `words`, `words.md` or `book/src/words.md`.
fn find_page(book: &MDBook, name: &str) -> Result<PathBuf> {
    let mut paths = book.book.chapters().filter_map(|chapter| chapter.path.clone());
    match paths.find(|path| path.file_stem() == Path::new(name).file_stem()) {
        Some(path) => Ok(path),
        None => bail!("book/src/SUMMARY.md lists no page `{name}`\n\n{USAGE}"),
    }
}
