//! The whole book: what `mdbook test` checks, with no mdBook installed.

use std::fs;
use std::path::Path;

use book_checks::{pages, root};
use book_preprocessor::{Page, Workspace, check, opened_item, render_pages};

#[test]
fn every_snippet_command_figure_and_formula_succeeds() {
    let page = |(name, text)| Page { path: Path::new("book/src").join(name), text };
    let pages: Vec<Page> = pages().into_iter().map(page).collect();
    let rendered = render_pages(&Workspace::build(&root()).unwrap(), &pages);
    check(&pages, &rendered).unwrap_or_else(|error| panic!("{error:#}"));
    for (page, rendered) in pages.iter().zip(rendered) {
        let fences = page.text.lines().filter(|line| line.trim_end().ends_with("```rust")).count();
        assert!(rendered.snippets >= fences, "a snippet of {} did not run", page.path.display());
    }
}

#[test]
fn the_summary_lists_every_page() {
    let summary = fs::read_to_string(root().join("book/src/SUMMARY.md")).unwrap();
    for (name, _) in pages() {
        assert!(summary.contains(&format!("]({name})")), "SUMMARY.md leaves out {name}");
    }
}

#[test]
fn the_chapters_list_every_function_of_the_papers_algorithm() {
    let text = String::from_iter(pages().into_iter().map(|(_, text)| text));
    let mut functions = 0;
    for entry in fs::read_dir(root().join("src/paper")).unwrap().flatten() {
        let source = fs::read_to_string(entry.path()).unwrap();
        let directive = format!("{{{{#listing src/paper/{} ", entry.file_name().display());
        let listings = text.lines().filter_map(|line| line.strip_prefix(&directive));
        let listed = Vec::from_iter(listings.flat_map(|names| names.split([' ', '}'])));
        for name in source.lines().filter(|line| line.contains("fn ")).filter_map(opened_item) {
            assert!(listed.contains(&name), "no page lists `{name}` with {directive}...}}}}");
            functions += 1;
        }
    }
    assert!(functions > 0, "src/paper has no function");
}

#[test]
fn the_readme_and_the_workflow_name_the_compiler_of_the_manifest() {
    let version = env!("CARGO_PKG_RUST_VERSION");
    for (file, words) in [
        ("README.md", format!(") {version} or later")),
        (".github/workflows/book.yml", format!("RUSTUP_TOOLCHAIN: \"{version}\"")),
    ] {
        assert!(
            fs::read_to_string(root().join(file)).unwrap().contains(&words),
            "{file} lacks `{words}`"
        );
    }
}
