//! Builds the book into `target/book`.

mod api;
pub mod backend;
mod gathering;
mod module;
pub mod pages;
pub mod pdf_link;
mod references;
mod source;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::{fs, io, thread};

use anyhow::{Context, Error, Result, bail, ensure};
use book_launcher::{USAGE, stage};
use mdbook_driver::MDBook;
use mdbook_driver::book::Book;
use mdbook_html::HtmlHandlebars;
use mdbook_renderer::{RenderContext, Renderer};
use serde_json::json;
use tracing_subscriber::filter::LevelFilter;

use crate::files;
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

/// Loads the book, builds from it, and names the file that the build returns.
pub fn run(build: impl FnOnce(&mut MDBook) -> Result<PathBuf>) -> Result<()> {
    tracing_subscriber::fmt()
        .with_max_level(LevelFilter::WARN)
        .with_writer(|| {
            WARNED.store(true, Ordering::Relaxed);
            io::stderr()
        })
        .with_target(false)
        .without_time()
        .init();
    println!("Open {}", build(&mut load()?)?.display());
    Ok(())
}

fn load() -> Result<MDBook> {
    let root = book_launcher::root().map_err(Error::msg)?;
    let mut book = MDBook::load(&root)?;
    if book.config.get::<String>(REPOSITORY)?.is_none()
        && let Some(address) = source::repository(&root)
    {
        book.config.set(REPOSITORY, address)?;
    }
    Ok(book)
}

fn output(book: &MDBook) -> PathBuf {
    book.root.join(&book.config.build.build_dir)
}

/// Builds every page, the API and the module. With `has_pdf`, the caller must add the PDF.
pub fn build_all(book: &mut MDBook, has_pdf: bool) -> Result<Site> {
    let output = output(book);
    book.config.set(HAS_PDF, has_pdf)?;
    let pages = complete(&book.root, &book.book, &output, || render(book, &output))?;
    Ok(Site { output, pages })
}

/// Adds all that mdBook does not make to the pages, which are in `output` once `render` has run.
fn complete(
    root: &Path,
    book: &Book,
    output: &Path,
    render: impl FnOnce() -> Result<()>,
) -> Result<Vec<BuiltPage>> {
    // mdBook empties the output folder, so what is made meanwhile waits in another.
    let waiting = tempfile::tempdir()?;
    let pages = thread::scope(|scope| {
        let module = scope.spawn(|| module::add(root, book, waiting.path()));
        let others = scope.spawn(|| {
            stage("Making the API, and packing the source", |_| {
                source::add_archive(root, waiting.path())?;
                api::add(root, waiting.path())
            })
        });
        render()?;
        let pages = add_references(book, output)?;
        for addition in [module, others] {
            addition.join().expect("the additions do not panic")?;
        }
        anyhow::Ok(pages)
    })?;
    files::copy(waiting.path(), output).context("cannot copy the additions into the book")?;
    Ok(pages)
}

/// Renews the named pages, and returns the file of the first.
pub fn build_pages(book: &mut MDBook, names: &[String]) -> Result<PathBuf> {
    let output = output(book);
    let named = names.iter().map(|name| find_page(book, name)).collect::<Result<Vec<_>>>()?;
    book.config.set("preprocessor.book.only", &named)?;
    book.config.set(HAS_PDF, output.join(pdf_link::NAME).exists())?;
    // mdBook empties the folder that it builds into, and knows nothing of the API or the module.
    let scratch = tempfile::tempdir()?;
    render(book, scratch.path())?;
    if output.join("modules").is_dir() {
        fs::remove_dir_all(scratch.path().join("modules"))?;
    }
    files::copy(scratch.path(), &output).context("cannot copy the pages into the book")?;
    add_references(&book.book, &output)?;
    if named.iter().any(|page| page.ends_with("calculator.md")) {
        module::add(&book.root, &book.book, &output)?;
    }
    Ok(output.join(&named[0]).with_extension("html"))
}

/// Does what mdBook would with our preprocessor and its own backend, within this process.
fn render(book: &MDBook, output: &Path) -> Result<()> {
    let mut pages = json!(book.book);
    crate::book::preprocess(&json!({ "root": book.root, "config": book.config }), &mut pages)?;
    let pages = serde_json::from_value(pages)?;
    let context = RenderContext::new(&book.root, pages, book.config.clone(), output);
    stage("Building the pages", |_| HtmlHandlebars::new().render(&context))?;
    ensure!(!WARNED.load(Ordering::Relaxed), "mdBook gave the warnings above");
    if book.config.get(HAS_PDF)? == Some(true) {
        pdf_link::add(output)?;
    }
    Ok(())
}

fn add_references(book: &Book, output: &Path) -> Result<Vec<BuiltPage>> {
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
