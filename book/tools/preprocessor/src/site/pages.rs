//! The pages that mdBook has built, read back.

use std::fs;
use std::path::Path;

use anyhow::Result;
use dom_query::{Document, NodeRef};
use mdbook_driver::book::{Book, BookItem};

/// A built page.
pub struct BuiltPage {
    /// Its file, without `.html`.
    pub name: String,
    /// Such as `Chapter 10. Bounds`, or `Errata`.
    pub title: String,
    /// The part of the book that starts with it.
    pub part: Option<String>,
    pub document: Document,
}

/// All the pages, in the order of the book.
pub fn read(book: &Book, folder: &Path) -> Result<Vec<BuiltPage>> {
    let (mut pages, mut part) = (Vec::new(), None);
    for item in book.iter() {
        match item {
            BookItem::PartTitle(title) => part = Some(title.clone()),
            BookItem::Separator => {}
            BookItem::Chapter(chapter) => {
                let Some(path) = &chapter.path else { continue };
                let number = chapter.number.as_ref().map(|number| format!("Chapter {number} "));
                pages.push(BuiltPage {
                    name: path.with_extension("").display().to_string(),
                    title: number.unwrap_or_default() + &chapter.name,
                    part: part.take(),
                    document: fs::read_to_string(folder.join(path).with_extension("html"))?.into(),
                });
            }
        }
    }
    Ok(pages)
}

/// The elements that follow one, up to the next heading or box.
pub fn rest_of_section<'a>(start: &NodeRef<'a>) -> impl Iterator<Item = NodeRef<'a>> + use<'a> {
    let siblings =
        std::iter::successors(start.next_element_sibling(), NodeRef::next_element_sibling);
    siblings.take_while(|element| !element.is("h1, h2, h3, h4, blockquote"))
}
