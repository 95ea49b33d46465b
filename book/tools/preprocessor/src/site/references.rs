//! Cuts out what each anchor stands for, so that `book/theme/references.js` can show it in place,
//! and the glossary's terms, so that `book/theme/search.js` can put their definitions first.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use dom_query::{Document, NodeRef};
use serde_json::{Value, json};

use super::pages::{BuiltPage, rest_of_section};
use crate::files;

/// The most paragraphs that are taken from running text.
const MOST_PARAGRAPHS: usize = 4;

/// Writes a script for each anchor that has a box, the list of them, and the list of terms.
pub fn add(pages: &[BuiltPage], output: &Path) -> Result<()> {
    let mut anchors = BTreeMap::<_, Vec<_>>::new();
    for BuiltPage { name, title, document, .. } in pages {
        for target in document.select("main :is(a, h2, h3, h4)[id]").nodes() {
            let (anchor, blocks) =
                (target.id_attr().unwrap_or_default().to_string(), blocks(target));
            if blocks.is_empty() {
                continue;
            }
            let cutting = json!({ "html": standalone(&blocks, name), "context": title });
            let script = format!("document.currentScript.cutting = {cutting};\n");
            files::write(&output.join(format!("references/{name}/{anchor}.js")), script)?;
            anchors.entry(name).or_default().push(anchor);
        }
    }
    let script = format!("window.glossaryTerms = {};\n", json!(terms(pages)));
    files::write(&output.join("references/terms.js"), script)?;
    let script = format!("window.referenceAnchors = {};\n", json!(anchors));
    Ok(files::write(&output.join("references/index.js"), script)?)
}

/// Each term, with the place that defines it. An entry's italics are further terms for that place.
fn terms(pages: &[BuiltPage]) -> Vec<Value> {
    let mut terms = Vec::new();
    for BuiltPage { name, document, .. } in pages {
        for entry in document.select("main li:has(a[id^='term-'])").iter() {
            let href = entry.select("a[href]").attr_or("href", "");
            let address =
                if href.starts_with('#') { format!("{name}.html{href}") } else { href.into() };
            let Some(page) =
                pages.iter().find(|page| address.starts_with(&format!("{}.html", page.name)))
            else {
                continue;
            };
            for term in entry.select("strong, em").iter() {
                let title = term.text().to_string();
                let trail = format!("{} » Definition: {title}", page.title);
                let body = entry.text().replace('†', "");
                terms.push(
                    json!({ "address": address, "title": title, "trail": trail, "body": body }),
                );
            }
        }
    }
    terms
}

/// What a reader should see for an anchor. A section has nothing: a link to it goes there.
fn blocks<'a>(target: &NodeRef<'a>) -> Vec<NodeRef<'a>> {
    let anchor = target.id_attr().unwrap_or_default();
    let holder = |kind: &str| target.ancestors_it(None).find(|ancestor| ancestor.is(kind));
    let is_text = |block: &NodeRef| block.is("p, ul, ol");
    if let Some(whole) = holder("blockquote, li") {
        return vec![whole];
    }
    if let Some(paragraph) = holder("p") {
        // An equation needs the words that lead up to it, and a term those that define it.
        let is_equation = anchor.starts_with("equation-");
        let mut blocks = Vec::from_iter(
            paragraph.prev_element_sibling().filter(|block| is_equation && is_text(block)),
        );
        let mut is_defined = is_equation;
        for block in [paragraph]
            .into_iter()
            .chain(rest_of_section(&paragraph).take_while(is_text))
            .take(MOST_PARAGRAPHS)
        {
            blocks.push(block);
            is_defined |= block.is(":has(em)");
            if is_defined
                && block
                    .text()
                    .split(" [Equation")
                    .next()
                    .is_some_and(|text| text.trim_end().ends_with('.'))
            {
                break;
            }
        }
        return blocks;
    }
    let following: Vec<_> = if target.has_class("remark") {
        let is_table = anchor.starts_with("table-");
        let kind = if is_table { "figure.table, .table-wrapper" } else { "figure:not(.table)" };
        rest_of_section(target).filter(|block| block.is(kind)).collect()
    } else if anchor.starts_with("erratum-") {
        rest_of_section(target).filter(is_text).take(MOST_PARAGRAPHS).collect()
    } else {
        return Vec::new();
    };
    [*target].into_iter().chain(following).collect()
}

/// The blocks as HTML that can stand on any page.
fn standalone(blocks: &[NodeRef], page: &str) -> String {
    let html = |block: &NodeRef| match block.is("li") {
        true => format!("<p>{}</p>", block.inner_html()),
        false => block.html().to_string(),
    };
    let copy = Document::fragment(String::from_iter(blocks.iter().map(html)));
    copy.select("script").remove();
    copy.select("[id], [data-figure]").remove_attrs(&["id", "data-figure"]);
    for link in copy.select("a[href^='#']").nodes() {
        match link.has_class("header") {
            true => link.remove_attr("href"),
            false => link.set_attr("href", &format!("{page}.html{}", link.attr_or("href", ""))),
        }
    }
    copy.html_root().inner_html().to_string()
}
