//! Turns the book's markup, which `book/README.md` describes, into what mdBook renders.
//!
//! Rendering a page is also its test: every snippet, command, figure and formula must succeed.
//! With their features, `site` then makes the whole site of the pages, and `pdf` prints it.

pub mod book;
mod calculator;
mod code;
mod command;
mod computed;
mod edition;
mod files;
mod heading;
mod kept;
mod listing;
#[cfg_attr(not(feature = "typesetter"), path = "no_math.rs")]
mod math;
pub mod mdbook;
mod memory;
mod numbering;
mod page;
pub mod paper;
#[cfg(feature = "pdf")]
pub mod pdf;
#[cfg(feature = "typesetter")]
mod plain_text;
mod playable;
#[cfg(feature = "typesetter")]
mod practice;
mod process;
mod runner;
mod scan;
#[cfg(feature = "site")]
pub mod site;
pub mod snippets;
mod workspace;

use std::cmp::Reverse;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use anyhow::{Error, Result, ensure};
use book_launcher::Progress;

pub use heading::number_chapter;
pub use listing::opened_item;
use math::Typesetter;
pub use numbering::number_results;
pub use workspace::Workspace;

/// A page as its author wrote it.
pub struct Page {
    /// Its file, relative to the repository's root.
    pub path: PathBuf,
    /// Its Markdown.
    pub text: String,
}

/// A page that is ready for mdBook, unless it has faults.
#[derive(Debug, Default)]
pub struct Rendered {
    /// Markdown in which the formulas, outputs and figures are HTML.
    pub markdown: String,
    /// How many snippets ran.
    pub snippets: usize,
    /// The lines of its snippets, commands, figures and tables.
    pub computed: Vec<usize>,
    /// The lines of the snippets that did not run, because one of them does not compile.
    pub not_run: Vec<usize>,
    /// Each fault with its line.
    pub faults: Vec<(usize, Error)>,
}

/// Renders pages on all cores.
pub fn render_pages(workspace: &Workspace, pages: &[Page]) -> Vec<Rendered> {
    render_pages_telling(workspace, pages, &Progress::default())
}

/// The same, as part of a stage.
fn render_pages_telling(
    workspace: &Workspace,
    pages: &[Page],
    progress: &Progress,
) -> Vec<Rendered> {
    let results: Vec<OnceLock<_>> = pages.iter().map(|_| OnceLock::new()).collect();
    // The longest pages are the slowest, and one that started last would end alone.
    let mut order = Vec::from_iter(0..pages.len());
    order.sort_by_key(|&index| Reverse(pages[index].text.len()));
    let next = AtomicUsize::new(0);
    let work = || {
        let typesetter = Typesetter::new();
        loop {
            let turn = next.fetch_add(1, Ordering::Relaxed);
            let Some(&index) = order.get(turn) else { break };
            progress.set(format!("page {} of {}", turn + 1, pages.len()));
            results[index].get_or_init(|| page::render(&pages[index], workspace, &typesetter));
        }
    };
    thread::scope(|scope| {
        // Pages wait for searches that they share, so a spare thread keeps the cores busy.
        let threads = thread::available_parallelism().map_or(1, usize::from) + 1;
        for _ in 0..threads.min(pages.len()) {
            scope.spawn(work);
        }
    });
    results.into_iter().filter_map(OnceLock::into_inner).collect()
}

/// Fails if any page has a fault. The message lists each with its file and line.
pub fn check(pages: &[Page], rendered: &[Rendered]) -> Result<()> {
    let mut report = Vec::new();
    for (page, rendered) in pages.iter().zip(rendered) {
        let message =
            |(line, error): &_| format!("error: {}:{line}: {error:#}", page.path.display());
        report.extend(rendered.faults.iter().map(message));
    }
    ensure!(report.is_empty(), report.join("\n\n"));
    Ok(())
}

/// How a program ends, once it has told of any error.
pub fn conclude(result: Result<()>) -> ExitCode {
    let Err(error) = result else { return ExitCode::SUCCESS };
    // The faults of pages come as a list, in which each has this word already.
    eprintln!("error: {}", format!("{error:#}").trim_start_matches("error: "));
    ExitCode::FAILURE
}
