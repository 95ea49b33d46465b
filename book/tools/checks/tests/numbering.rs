//! The numbers of the book's own results, and the shape that the paper's chapters share.

use book_checks::pages;
use book_preprocessor::{Page, number_results};

fn numbered(texts: [(&str, Option<u32>, &str); 2]) -> Result<[String; 2], String> {
    let page = |(name, chapter, text): (&str, _, &str)| {
        (Page { path: format!("book/src/{name}").into(), text: text.to_owned() }, chapter)
    };
    let mut pages = texts.map(page);
    number_results(&mut pages).map_err(|error| error.to_string())?;
    Ok(pages.map(|(page, _)| page.text))
}

#[test]
fn our_results_get_letters_and_the_papers_keep_their_numbers() {
    let chapter = "> ### Definition. Gap {#gap}\n> ### Lemma. One {#one}\n\
        > ### Theorem 3. Theirs {#theorem-3}\n> ### Theorem. Two {#two .key}\nSee [](#one).";
    let other = "> ### Lemma. Aside {#aside}\n[](a.md#two), [](a.md#theorem-3), [it](a.md#one)";
    let [chapter, other] = numbered([("a.md", Some(12), chapter), ("b.md", None, other)]).unwrap();
    assert_eq!(
        chapter,
        "> ### Definition. Gap {#gap}\n> ### Lemma 12.A. One {#one}\n\
        > ### Theorem 3. Theirs {#theorem-3}\n> ### Theorem 12.B. Two {#two .key}\n\
        See [Lemma 12.A](#one)."
    );
    assert_eq!(
        other,
        "> ### Lemma. Aside {#aside}\n\
        [Theorem 12.B](a.md#two), [Theorem 3](a.md#theorem-3), [it](a.md#one)"
    );
}

#[test]
fn a_link_without_text_must_lead_to_a_box() {
    let error =
        numbered([("a.md", Some(1), "## Title {#title}"), ("b.md", None, "\n[](a.md#title)")]);
    assert!(error.unwrap_err().contains("book/src/b.md:2: the link has no text"));
}

#[test]
fn twelve_chapters_lean_on_the_tour_and_have_their_side_roads_at_the_back() {
    let chapters = pages().into_iter().filter(|(_, text)| text.contains("{{#tour}}"));
    let chapters = Vec::from_iter(chapters);
    assert_eq!(chapters.len(), 12);
    for (name, text) in chapters {
        let (main_road, _) = text.split_once("## What to keep {#keep}").expect(&name);
        assert!(main_road.contains("tour.md#stop-"), "{name} names no stop");
        let is_side_road = |line: &str| line.starts_with("## ") && line.contains(".optional");
        assert!(!main_road.lines().any(is_side_road), "{name} has a side road on the way");
    }
}
