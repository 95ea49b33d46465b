//! Rearranges the pages of the site into a book for paper.

use std::collections::HashMap;

use crate::site::pages::BuiltPage;
use dom_query::{Document, NodeRef};

/// The pages that make no sense on paper.
const SCREEN_ONLY: [&str; 2] = ["calculator", "worksheet"];
/// The pages on which every link says where it leads.
const INDEXES: [&str; 2] = ["glossary", "concordance"];
/// The solutions come before the part of this name.
const AFTER_SOLUTIONS: &str = "The manual";

/// A line of the contents, and a bookmark.
#[derive(Default)]
pub struct Entry {
    pub anchor: String,
    pub plain_title: String,
    pub sections: Vec<Entry>,
    pub title: String,
}

/// The whole document, with a gap for each page number.
pub struct Layout {
    pub contents: Vec<Entry>,
    html: String,
}

impl Layout {
    /// Links to what is not on paper lead to the `site`. If its address is unknown, they become text.
    pub fn new(pages: &[BuiltPage], site: Option<&str>) -> Self {
        let pages = Vec::from_iter(pages.iter().filter(|page| !SCREEN_ONLY.contains(&&*page.name)));
        let names = Vec::from_iter(pages.iter().map(|page| page.name.as_str()));
        let (mut chapters, mut solutions) = (Vec::new(), String::new());
        for page in &pages {
            if page.part.as_deref() == Some(AFTER_SOLUTIONS) {
                let html = format!(r#"<h1 id="solutions">Hints and solutions</h1>{solutions}"#);
                chapters.push((
                    page.part.as_deref(),
                    "Hints and solutions",
                    Document::fragment(html),
                ));
            }
            let text = Document::fragment(page.document.select("main").inner_html());
            strip_for_paper(&text);
            link_within_one_document(&text, &page.name, &names, site);
            solutions += &take_solutions(&text, page);
            unfold(&text);
            chapters.push((
                page.part.as_deref().filter(|&part| part != AFTER_SOLUTIONS),
                &page.title,
                text,
            ));
        }

        let (mut contents, mut listed, mut body, mut heads) =
            (Vec::new(), String::new(), String::new(), String::new());
        for (index, (part, title, text)) in chapters.iter().enumerate() {
            let mut chapter = entry(&text.select("h1").nodes()[0], text.select("h2").nodes());
            (chapter.title, chapter.plain_title) =
                (title.trim_start_matches("Chapter ").to_owned(), title.to_string());
            listed.extend(part.map(|part| format!(r#"<div class="part">{part}</div>"#)));
            listed += &line(&chapter, "chapter");
            // The contents show the sections of the numbered chapters. The others need a link too,
            // since Chromium records a place for a bookmark only if a link leads there.
            for section in &chapter.sections {
                let shown = title.starts_with("Chapter") && section.plain_title != "In the paper";
                listed += &line(section, if shown { "section" } else { "unlisted" });
            }
            heads += &format!("@page chapter-{index} {{ @top-right {{ content: {title:?}; }} }}\n");
            body += &format!(
                r#"<section style="page: chapter-{index}">{}</section>"#,
                text.html_root().inner_html()
            );
            contents.push(chapter);
        }

        let first = &pages[0].document;
        let parts = [
            (
                "{{links}}",
                outer_html(
                    first,
                    "link[rel=stylesheet]:not([id], [media]), script[src^=highlight]",
                ),
            ),
            ("{{style}}", format!("{}{heads}", include_str!("paper.css"))),
            ("{{script}}", include_str!("fit.js").to_owned()),
            (
                "{{edition}}",
                pages
                    .iter()
                    .map(|page| page.document.select(".edition").text().to_string())
                    .collect(),
            ),
            ("{{contents}}", listed),
            ("{{body}}", body),
        ];
        let html = parts.iter().fold(include_str!("paper.html").to_owned(), |html, (gap, part)| {
            html.replacen(gap, part, 1)
        });
        Self { contents, html }
    }

    /// The document with these page numbers. One that is not yet known takes the room of most.
    pub fn to_html(&self, numbers: &HashMap<String, u32>) -> String {
        let fill = |(index, piece): (usize, &str)| match index % 2 {
            0 => piece.to_owned(),
            _ => numbers.get(piece).map_or("000".to_owned(), u32::to_string),
        };
        self.html.split(GAP).enumerate().map(fill).collect()
    }
}

/// Stands on both sides of an anchor whose page number goes there. No text has this character.
const GAP: char = '\u{f8ff}';

fn page_of(anchor: &str) -> String {
    format!("{GAP}{anchor}{GAP}")
}

fn outer_html(document: &Document, selector: &str) -> String {
    document.select(selector).nodes().iter().map(|node| node.html().to_string()).collect()
}

fn entry(heading: &NodeRef, sections: &[NodeRef]) -> Entry {
    let drawn = Document::fragment(heading.inner_html());
    drawn.select("a").rename("span");
    Entry {
        anchor: heading.id_attr().unwrap_or_default().to_string(),
        plain_title: heading.text().to_string(),
        sections: sections.iter().map(|section| entry(section, &[])).collect(),
        title: drawn.html_root().inner_html().to_string(),
    }
}

fn line(Entry { anchor, title, .. }: &Entry, class: &str) -> String {
    format!(
        r##"<a class="{class}" href="#{anchor}"><span>{title}</span><span>{}</span></a>"##,
        page_of(anchor)
    )
}

fn strip_for_paper(text: &Document) {
    text.select("script, .boring, .on-screen, svg.narrow").remove();
    text.select("[data-mathml]").remove_attr("data-mathml");
    text.select("a.header").remove_attr("href");
}

/// An anchor's name in the whole document. The PDF would spell any letter outside ASCII differently.
fn in_one_document(page: &str, anchor: &str) -> String {
    format!("{page}--{}", anchor.replace(|c: char| !c.is_ascii(), "_"))
}

/// Gives each anchor its page's name, and points the links at the new anchors.
fn link_within_one_document(text: &Document, page: &str, pages: &[&str], site: Option<&str>) {
    for element in text.select("[id]").nodes() {
        let anchor = if element.is("h1") {
            page.to_owned()
        } else {
            in_one_document(page, &element.attr_or("id", ""))
        };
        element.set_attr("id", &anchor);
    }
    for link in text.select("a[href]:not([href*='://'])").nodes() {
        let address = link.attr_or("href", "");
        let (file, anchor) = address.split_once('#').unwrap_or((&address, ""));
        let name = if file.is_empty() { page } else { file.trim_end_matches(".html") };
        if !pages.contains(&name) {
            match site.map(|site| site.trim_end_matches('/')) {
                Some(site) => link.set_attr("href", &format!("{site}/{address}")),
                None => link.remove_attr("href"),
            }
            continue;
        }
        let target =
            if anchor.is_empty() { name.to_owned() } else { in_one_document(name, anchor) };
        link.set_attr("href", &format!("#{target}"));
        // The paper's numbers are not in the book's order, so they alone lead nowhere on paper.
        let is_far_item = name != page
            && !anchor.is_empty()
            && link.text().ends_with(|c: char| c.is_ascii_digit())
            && !link.is(":has(.katex)");
        if INDEXES.contains(&page) || is_far_item {
            link.append_html(format!(
                r#"<span class="page-number"> (p.&nbsp;{})</span>"#,
                page_of(&target)
            ));
        }
    }
}

/// Moves the folds that follow each exercise out of a chapter, and leaves word of where they went.
fn take_solutions(text: &Document, page: &BuiltPage) -> String {
    let mut taken = String::new();
    for heading in text.select("blockquote > .exercise").nodes() {
        let Some(exercise) = heading.parent() else { continue };
        let following =
            std::iter::successors(exercise.next_element_sibling(), NodeRef::next_element_sibling);
        let folds = Vec::from_iter(following.take_while(|block| block.is("details")));
        if folds.is_empty() {
            continue;
        }
        let (anchor, title) = (heading.id_attr().unwrap_or_default(), entry(heading, &[]).title);
        let (there, back) = (page_of(&format!("{anchor}--solution")), page_of(&anchor));
        exercise.append_html(format!(r##"<p class="onward"><a href="#{anchor}--solution">Solution on p.&nbsp;{there}</a></p>"##));
        taken += &format!(
            r##"<h3 id="{anchor}--solution">{title} <a class="page-number" href="#{anchor}">p.&nbsp;{back}</a></h3>"##
        );
        for fold in &folds {
            fold.remove_from_parent();
            let fold = Document::fragment(fold.html());
            if folds.len() == 1 {
                fold.select("summary").first().remove();
            }
            unfold(&fold);
            taken += &fold.html_root().inner_html();
        }
    }
    match taken.is_empty() {
        true => taken,
        false => format!(r#"<h2 id="solutions--{}">{}</h2>{taken}"#, page.name, page.title),
    }
}

/// Opens the folds for good. A title that leads into a paragraph joins it, and so cannot be left behind.
fn unfold(text: &Document) {
    for summary in text.select("summary").nodes() {
        summary.parent().inspect(|fold| {
            fold.add_class(if summary.has_class("proof") { "fold proof" } else { "fold" })
        });
        match summary.next_element_sibling().filter(|next| next.is("p")) {
            Some(paragraph) => {
                let stop = if summary.text().ends_with('?') { "" } else { "." };
                paragraph.prepend_html(format!(
                    r#"<b class="fold-title">{}{stop}</b> "#,
                    summary.inner_html()
                ));
                summary.remove_from_parent();
            }
            None => {
                summary.rename("p");
                summary.set_attr("class", "fold-title");
            }
        }
    }
    text.select("details").rename("div");
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_leads_into_the_document_or_to_a_whole_address() {
        let addresses = |site| {
            let text = Document::fragment(
                r#"<a href="words.html#period"></a><a href="api/index.html"></a>
                <a href="calculator.html#v=1"></a><a href="https://example.org/"></a>"#,
            );
            link_within_one_document(&text, "factors", &["factors", "words"], site);
            let links = text.select("a[href]");
            Vec::from_iter(links.nodes().iter().map(|link| link.attr_or("href", "").to_string()))
        };
        assert_eq!(addresses(None), ["#words--period", "https://example.org/"]);
        for site in ["https://example.com/book", "https://example.com/book/"] {
            assert_eq!(
                addresses(Some(site))[1..3],
                ["api/index.html", "calculator.html#v=1"]
                    .map(|path| format!("https://example.com/book/{path}"))
            );
        }
    }
}
