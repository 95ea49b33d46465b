//! Tests or renders the pages of a whole book, which comes in mdBook's JSON.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use book_launcher::stage;
use serde_json::Value;

use crate::kept::KeptPages;
use crate::{
    Page, Rendered, Workspace, check, mdbook, number_chapter, number_results, paper,
    render_pages_telling,
};

/// Runs everything on the pages, and reports by the paper's items.
pub fn test(context: &Value, book: &mut Value) -> Result<()> {
    let pages = pages(context, book)?;
    let rendered = render(&workspace(context)?, &pages);
    let report = paper::report(&pages, &rendered);
    check(&pages, &rendered).map_err(|faults| anyhow!("{faults}\n\n{report}"))?;
    eprintln!("{}\n\n{report}", summary(&rendered));
    // mdBook would run the snippets again, without the library.
    mdbook::edit_chapters(&mut book["items"], &mut |_, _, text| text.clear());
    Ok(())
}

/// Turns the markup of each page into the Markdown that mdBook renders.
pub fn preprocess(context: &Value, book: &mut Value) -> Result<()> {
    let (pages, workspace) = (pages(context, book)?, workspace(context)?);
    let config = &context["config"];
    let kept = KeptPages::open(&workspace, folder(context))?;
    let only: Option<Vec<PathBuf>> =
        serde_json::from_value(config["preprocessor"]["book"]["only"].clone())?;
    let is_served = !config["output"]["html"][mdbook::SERVING].is_null();
    let is_due = |page: &Page| match &only {
        Some(names) => names.iter().any(|name| page.path.ends_with(name)),
        None => !(is_served && kept.is_current(page)),
    };
    let mut contents = renew(&workspace, &kept, pages, is_due)?;

    let mut has_had_chapters = false;
    mdbook::edit_chapters(&mut book["items"], &mut |path, number, text| {
        *text = contents.remove(&folder(context).join(path)).unwrap_or_default();
        if let Some(number) = number {
            *text = number_chapter(text, number);
            has_had_chapters = true;
        } else if has_had_chapters {
            *text += "\n<div class=\"in-the-manual\"></div>\n";
        }
    });
    Ok(())
}

fn folder(context: &Value) -> &Path {
    Path::new(context["config"]["book"]["src"].as_str().unwrap_or("src"))
}

/// The pages in order, with the book's own results numbered.
fn pages(context: &Value, book: &mut Value) -> Result<Vec<Page>> {
    let (folder, mut pages) = (folder(context), Vec::new());
    mdbook::edit_chapters(&mut book["items"], &mut |path, number, text| {
        pages.push((Page { path: folder.join(path), text: text.clone() }, number));
    });
    ensure!(!pages.is_empty(), "the book has no pages, so nothing was checked");
    for (Page { path, .. }, _) in &pages {
        ensure!(
            path.parent() == Some(folder),
            "{}: a page is known by its file's name, so it must stand beside SUMMARY.md",
            path.display()
        );
    }
    number_results(&mut pages)?;
    Ok(pages.into_iter().map(|(page, _)| page).collect())
}

fn workspace(context: &Value) -> Result<Workspace> {
    let root = context["root"].as_str().context("mdBook named no root")?;
    let mut workspace = Workspace::build(Path::new(root))?;
    let html = &context["config"]["output"]["html"];
    let address = |key: &str| html[key].as_str().filter(|address| address.starts_with("http"));
    workspace.edition.repository =
        address("git-repository-url").map(|address| address.trim_end_matches('/').to_owned());
    workspace.edition.site = address("site-url").map(str::to_owned);
    workspace.edition.has_pdf = context["config"]["preprocessor"]["book"]["pdf"] == true;
    Ok(workspace)
}

fn render(workspace: &Workspace, pages: &[Page]) -> Vec<Rendered> {
    if pages.is_empty() {
        return Vec::new();
    }
    stage("Running the snippets, commands and figures", |progress| {
        render_pages_telling(workspace, pages, progress)
    })
}

fn summary(rendered: &[Rendered]) -> String {
    let snippets: usize = rendered.iter().map(|page| page.snippets).sum();
    format!("Pages checked: {}. Snippets run: {snippets}, and all passed.", rendered.len())
}

/// The Markdown of every page. One that is not due stays as it was last rendered.
fn renew(
    workspace: &Workspace,
    kept: &KeptPages,
    pages: Vec<Page>,
    is_due: impl Fn(&Page) -> bool,
) -> Result<HashMap<PathBuf, String>> {
    let render_and_keep = |pages: &[Page]| -> Result<Vec<Rendered>> {
        let rendered = render(workspace, pages);
        for (page, rendered) in pages.iter().zip(&rendered) {
            if rendered.faults.is_empty() {
                kept.write(page, &rendered.markdown)?;
            }
        }
        Ok(rendered)
    };
    let paths = Vec::from_iter(pages.iter().map(|page| page.path.clone()));
    let (due, mut others): (Vec<_>, Vec<_>) = pages.into_iter().partition(is_due);
    let rendered = render_and_keep(&due)?;
    check(&due, &rendered)?;
    eprintln!("{}", summary(&rendered));
    others.retain(|page| kept.read(&page.path).is_none());
    render_and_keep(&others)?;

    let missing = "# Not built\n\nThis page has a fault. Run `cargo book` to see it.\n";
    let content = |path: &Path| kept.read(path).unwrap_or_else(|| missing.into());
    Ok(paths.into_iter().map(|path| (path.clone(), content(&path))).collect())
}
