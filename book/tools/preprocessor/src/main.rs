//! The mdBook preprocessor: reads the book from mdBook, and writes it back rendered.

mod mdbook;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{fs, io};

use anyhow::{Context, Result, ensure};
use book_launcher::stage;
use book_preprocessor::{
    Page, Rendered, Workspace, check, number_chapter, number_results, paper, render_pages_telling,
};

fn main() -> ExitCode {
    match preprocess() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error:#}");
            ExitCode::FAILURE
        }
    }
}

fn preprocess() -> Result<()> {
    let (context, mut book) = mdbook::read(&io::read_to_string(io::stdin())?)?;
    let config = &context["config"];
    let folder = Path::new(config["book"]["src"].as_str().unwrap_or("src"));
    let mut pages = Vec::new();
    mdbook::edit_chapters(&mut book["items"], &mut |path, number, text| {
        pages.push((Page { path: folder.join(path), text: text.clone() }, number));
    });
    number_results(&mut pages)?;
    let pages = Vec::from_iter(pages.into_iter().map(|(page, _)| page));
    ensure!(!pages.is_empty(), "error: the book has no pages, so nothing was checked");

    let root = context["root"].as_str().context("mdBook named no root")?;
    let mut workspace = Workspace::build(Path::new(root))?;
    let (html, own) = (&config["output"]["html"], &config["preprocessor"]["book"]);
    let address = |key: &str| html[key].as_str().filter(|address| address.starts_with("http"));
    workspace.edition.repository =
        address("git-repository-url").map(|address| address.trim_end_matches('/').to_owned());
    workspace.edition.site = address("site-url").map(str::to_owned);
    workspace.edition.has_pdf = own["pdf"] == true;
    let mut contents = if context["renderer"] == "test" {
        test(&workspace, &pages)?;
        // The snippets have run. mdBook would run them again, without the library.
        HashMap::new()
    } else {
        let only: Option<Vec<PathBuf>> = serde_json::from_value(own["only"].clone())?;
        let is_named = |page: &Page| {
            only.as_ref().is_none_or(|only| only.iter().any(|name| page.path.ends_with(name)))
        };
        build(&workspace, pages, is_named)?
    };
    let mut has_had_chapters = false;
    mdbook::edit_chapters(&mut book["items"], &mut |path, number, text| {
        *text = contents.remove(&folder.join(path)).unwrap_or_default();
        if let Some(number) = number {
            *text = number_chapter(text, number);
            has_had_chapters = true;
        } else if has_had_chapters {
            *text += "\n<div class=\"in-the-manual\"></div>\n";
        }
    });
    Ok(serde_json::to_writer(io::BufWriter::new(io::stdout()), &book)?)
}

fn render(workspace: &Workspace, pages: &[Page]) -> Vec<Rendered> {
    if pages.is_empty() {
        return Vec::new();
    }
    stage("Running the snippets, commands and figures", |progress| {
        render_pages_telling(workspace, pages, progress)
    })
}

fn test(workspace: &Workspace, pages: &[Page]) -> Result<()> {
    let rendered = render(workspace, pages);
    let report = paper::report(pages, &rendered);
    check(pages, &rendered).map_err(|faults| anyhow::anyhow!("{faults}\n\n{report}"))?;
    let snippets: usize = rendered.iter().map(|page| page.snippets).sum();
    eprintln!(
        "Pages checked: {}. Snippets run: {snippets}, and all passed.\n\n{report}",
        pages.len()
    );
    Ok(())
}

/// The Markdown of every page. One that is not named stays as it was last rendered.
fn build(
    workspace: &Workspace,
    pages: Vec<Page>,
    is_named: impl Fn(&Page) -> bool,
) -> Result<HashMap<PathBuf, String>> {
    let kept = workspace.cache.join("book-pages");
    let copy = |path: &Path| kept.join(path.file_name().unwrap_or_default());
    fs::create_dir_all(&kept)?;

    let paths: Vec<PathBuf> = pages.iter().map(|page| page.path.clone()).collect();
    let (named, mut others): (Vec<_>, Vec<_>) = pages.into_iter().partition(is_named);
    others.retain(|page| !copy(&page.path).exists());
    let rendered = render(workspace, &named);
    check(&named, &rendered)?;
    let snippets: usize = rendered.iter().map(|page| page.snippets).sum();
    eprintln!("Pages checked: {}. Snippets run: {snippets}, and all passed.", named.len());

    let fresh = named.iter().zip(rendered).chain(others.iter().zip(render(workspace, &others)));
    for (page, rendered) in fresh.filter(|(_, rendered)| rendered.faults.is_empty()) {
        fs::write(copy(&page.path), rendered.markdown)?;
    }
    let missing = "# Not built\n\nThis page has a fault. Run `cargo book` to see it.\n";
    let content = |path: &Path| fs::read_to_string(copy(path)).unwrap_or_else(|_| missing.into());
    Ok(paths.into_iter().map(|path| (path.clone(), content(&path))).collect())
}
