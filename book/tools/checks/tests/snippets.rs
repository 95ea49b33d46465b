//! The snippets are worth running.

use book_checks::{pages, root};
use book_preprocessor::snippets::on_page;

#[test]
fn a_snippet_that_prints_nothing_is_folded() {
    for (name, text) in pages() {
        for (start, snippet) in on_page(&text) {
            let before = &text[..start];
            let is_folded =
                before.matches("<details").count() > before.matches("</details").count();
            let line = before.lines().count() + 1;
            assert!(is_folded || snippet.program.source().contains("print"), "{name}:{line}");
        }
    }
}

#[test]
fn four_in_five_snippets_of_the_method_have_an_input() {
    let summary = std::fs::read_to_string(root().join("book/src/SUMMARY.md")).unwrap();
    let chapters =
        String::from_iter(summary.lines().filter(|line| line.starts_with("- [")).take(12));
    let pages = pages().into_iter().filter(|(name, _)| chapters.contains(&format!("({name})")));
    let snippets = Vec::from_iter(pages.flat_map(|(_, text)| Vec::from_iter(on_page(&text))));
    let offering = snippets.iter().filter(|(_, snippet)| !snippet.inputs.is_empty()).count();
    assert!(snippets.len() > 100 && 5 * offering >= 4 * snippets.len(), "{offering}");
}
