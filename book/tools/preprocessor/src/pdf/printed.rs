//! What is read from Chromium's PDF, and what is added to it.

use std::collections::HashMap;
use std::path::Path;

use anyhow::{Context, Result};
use lopdf::{Dictionary, Document, Object, ObjectId, dictionary, text_string};

use super::layout::Entry;

pub struct Printed(Document);

impl Printed {
    pub fn read(bytes: &[u8]) -> Result<Self> {
        Ok(Self(Document::load_mem(bytes).context("cannot read Chromium's PDF")?))
    }

    fn destinations(&self) -> Result<&Dictionary> {
        Ok(self.0.catalog()?.get_deref(b"Dests", &self.0)?.as_dict()?)
    }

    /// The page of each anchor that a link leads to.
    pub fn page_numbers(&self) -> Result<HashMap<String, u32>> {
        let pages = HashMap::<_, _>::from_iter(
            self.0.get_pages().into_iter().map(|(number, id)| (id, number)),
        );
        let number = |(name, place): (&Vec<u8>, &Object)| {
            let page =
                place.as_array()?.first().context("a link leads to no page")?.as_reference()?;
            Ok((String::from_utf8_lossy(name).into_owned(), pages[&page]))
        };
        self.destinations()?.iter().map(number).collect()
    }

    /// Adds the bookmarks, and saves the PDF.
    pub fn finish(mut self, contents: &[Entry], file: &Path) -> Result<()> {
        let outline = self.0.new_object_id();
        let mut top = self.bookmarks(contents, outline)?;
        top.set("Type", "Outlines");
        top.set("Count", i64::try_from(contents.len())?);
        self.0.set_object(outline, top);
        let catalog = self.0.catalog_mut()?;
        catalog.set("Outlines", outline);
        catalog.set("PageMode", "UseOutlines");
        self.0.save(file)?;
        Ok(())
    }

    /// Adds a bookmark for each entry, and returns what their parent must say of them.
    fn bookmarks(&mut self, entries: &[Entry], parent: ObjectId) -> Result<Dictionary> {
        let ids = Vec::from_iter(entries.iter().map(|_| self.0.new_object_id()));
        for (index, entry) in entries.iter().enumerate() {
            let mut bookmark = self.bookmarks(&entry.sections, ids[index])?;
            bookmark.set("Title", text_string(&entry.plain_title));
            bookmark.set("Parent", parent);
            bookmark.set("Dest", self.destinations()?.get(entry.anchor.as_bytes())?.clone());
            for (key, neighbour) in [("Prev", index.wrapping_sub(1)), ("Next", index + 1)] {
                ids.get(neighbour).inspect(|&&id| bookmark.set(key, id));
            }
            self.0.set_object(ids[index], bookmark);
        }
        // A count below zero says that they start folded away.
        let count = -i64::try_from(ids.len())?;
        Ok(match (ids.first(), ids.last()) {
            (Some(&first), Some(&last)) => {
                dictionary! { "First" => first, "Last" => last, "Count" => count }
            }
            _ => Dictionary::new(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_parent_of_bookmarks_counts_them() {
        let entry = |sections| Entry { anchor: "place".into(), sections, ..Entry::default() };
        let contents = [entry(vec![entry(vec![]), entry(vec![]), entry(vec![])]), entry(vec![])];
        let mut document = Document::new();
        let catalog = document.add_object(dictionary! { "Dests" => dictionary! { "place" => 0 } });
        document.trailer.set("Root", catalog);
        let file = tempfile::NamedTempFile::new().unwrap();
        Printed(document).finish(&contents, file.path()).unwrap();

        let saved = Document::load(file.path()).unwrap();
        let follow = |keys: &[&str]| {
            keys.iter().fold(saved.catalog().unwrap(), |at, key| {
                at.get_deref(key.as_bytes(), &saved).and_then(Object::as_dict).unwrap()
            })
        };
        let count = |keys| follow(keys).get(b"Count").and_then(Object::as_i64).ok();
        assert_eq!(count(&["Outlines"]), Some(2));
        assert_eq!(count(&["Outlines", "First"]), Some(-3));
        assert_eq!(count(&["Outlines", "Last"]), None);
    }
}
