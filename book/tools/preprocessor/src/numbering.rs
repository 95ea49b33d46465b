//! Numbers the book's own results by chapter and letter, and names them in links that have no text.

use std::collections::HashMap;

use anyhow::{Context, Result};

use crate::Page;
use crate::heading::KINDS;

/// Turns `Theorem. Title {#anchor}` into `Theorem 12.B. Title {#anchor}`, and `[](page.md#anchor)`
/// into a link called `Theorem 12.B`. Each page comes with its number, if it is a chapter.
pub fn number_results(pages: &mut [(Page, Option<u32>)]) -> Result<()> {
    let mut labels = HashMap::new();
    for (page, chapter) in pages.iter_mut() {
        let mut letters = 'A'..='Z';
        let mut lines = Vec::from_iter(page.text.split('\n').map(str::to_owned));
        for line in &mut lines {
            let Some((label, anchor)) = item(line) else { continue };
            let (mut label, address) = (label.to_owned(), format!("{}#{anchor}", file(page)));
            if let Some(chapter) = chapter.filter(|_| KINDS.contains(&(&label, "result"))) {
                let letter = letters.next().context(format!("{address} has no letter left"))?;
                let numbered = format!("{label} {chapter}.{letter}");
                *line = line.replacen(&label, &numbered, 1);
                label = numbered;
            }
            labels.insert(address, label);
        }
        page.text = lines.join("\n");
    }
    for (page, _) in pages {
        page.text = name_links(page, &labels)?;
    }
    Ok(())
}

fn file(page: &Page) -> String {
    page.path.file_name().unwrap_or_default().display().to_string()
}

/// The label and the anchor of the heading of a box, such as `> ### Lemma. Title {#anchor .key}`.
fn item(line: &str) -> Option<(&str, &str)> {
    let (label, rest) = line.strip_prefix("> ### ")?.split_once(". ")?;
    Some((label, rest.rsplit_once("{#")?.1.split([' ', '}']).next()?))
}

fn name_links(page: &Page, labels: &HashMap<String, String>) -> Result<String> {
    let mut pieces = page.text.split("[](");
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let target = piece.split(')').next().unwrap_or_default();
        let own = if target.starts_with('#') { file(page) } else { String::new() };
        let label = labels.get(&(own + target)).with_context(|| {
            let (path, line) = (page.path.display(), text.matches('\n').count() + 1);
            format!("error: {path}:{line}: the link has no text, and `{target}` is no box")
        })?;
        text += &format!("[{label}]({piece}");
    }
    Ok(text)
}
