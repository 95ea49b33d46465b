//! The headings of theorems, examples and the like.

use anyhow::{Result, bail};

/// The first words that name a kind of item, each with the style of its box.
pub const KINDS: [(&str, &str); 11] = [
    ("Theorem", "result"),
    ("Proposition", "result"),
    ("Lemma", "result"),
    ("Corollary", "result"),
    ("Observation", "result"),
    ("Definition", "definition"),
    ("Example", "example"),
    ("Exercise", "exercise"),
    ("Remark", "remark"),
    ("Table", "remark"),
    ("Figure", "remark"),
];

/// Sets off the label and the marks of `### Theorem 1. Title {#theorem-1 .cited}`.
pub fn decorate(heading: &str) -> Result<String> {
    let (hashes, rest) = heading.trim_end().split_once(' ').unwrap_or((heading, ""));
    let (title, attributes) = match rest.strip_suffix('}').and_then(|rest| rest.rsplit_once('{')) {
        Some((title, attributes)) => (title.trim(), attributes),
        None => (rest.trim(), ""),
    };
    let (mut title, mut style) = (title.to_owned(), String::new());

    let label = title.split_inclusive(". ").next().unwrap_or_default().trim_end().to_owned();
    let (word, number) = label.split_once(' ').unwrap_or((label.trim_end_matches('.'), ""));
    if let Some((_, class)) = KINDS.iter().find(|(kind, _)| *kind == word && hashes != "#") {
        style = format!(" .{class}");
        if number.chars().all(|c| c.is_ascii_digit() || c.is_ascii_uppercase() || c == '.') {
            title = format!(r#"<span class="label">{label}</span>{}"#, &title[label.len()..]);
        }
    }
    for class in attributes.split_whitespace().filter_map(|attribute| attribute.strip_prefix('.')) {
        let mark = match class {
            "cited" | "corrected" | "key" => class,
            "optional" => "side road",
            _ => bail!("a mark is `.cited`, `.corrected`, `.key` or `.optional`, not `.{class}`"),
        };
        title += &format!(r#" <span class="status {class}">{mark}</span>"#);
    }
    Ok(match format!("{attributes}{style}").trim() {
        "" => format!("{hashes} {title}"),
        attributes => format!("{hashes} {title} {{{attributes}}}"),
    })
}

/// Puts a chapter's number above the title that opens its page. The title keeps its anchor.
pub fn number_chapter(page: &str, number: u32) -> String {
    let Some((title, rest)) = page.strip_prefix("# ").and_then(|page| page.split_once('\n')) else {
        return page.to_owned();
    };
    let anchor = title
        .to_lowercase()
        .replace(|c: char| c.is_ascii_punctuation() && c != '-', "")
        .replace(' ', "-");
    format!(
        "# <span class=\"chapter-number\">Chapter {number}</span> {title} {{#{anchor}}}\n{rest}"
    )
}
