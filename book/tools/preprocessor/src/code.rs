//! Code blocks, and the rule that all Rust runs.

use crate::snippets::Snippet;
use anyhow::{Error, Result, bail, ensure};

/// A code block as Markdown, and the snippet if it is one. `tag` is what follows its opening fence,
/// and `before` is the page up to there.
pub fn prepare(tag: &str, code: &str, before: &str) -> Result<(String, Option<Snippet>)> {
    ensure!(!code.contains("{{#"), "a code block takes no directive; `listing` shows real source");
    let words: Vec<&str> = tag.split([',', ' ', '\t']).filter(|word| !word.is_empty()).collect();
    match words[..] {
        [] => {
            bail!("fence this code and tag it: `rust` to run it, or else `text`, `sh` or the like")
        }
        ["rust"] => {
            let snippet = Snippet::new(code, before).map_err(Error::msg)?;
            // mdBook makes a class of the name, by which the page's script finds the snippet.
            let tag = format!("rust,{}", snippet.name);
            Ok((fenced(&tag, &snippet.program.with_frame_hidden()), Some(snippet)))
        }
        [language] if !looks_like_rust(language) => Ok((fenced(tag, code), None)),
        _ => bail!("`{tag}` is no tag of this book: a snippet is tagged `rust`, and always runs"),
    }
}

pub fn fenced(tag: &str, code: &str) -> String {
    let fence = "`".repeat(code.split(|c| c != '`').map(str::len).fold(2, usize::max) + 1);
    format!("{fence}{tag}\n{code}{fence}\n")
}

/// Whether a reader, rustdoc or pandoc would take a block with this tag for Rust, as with `{.rust}`.
fn looks_like_rust(tag: &str) -> bool {
    let tag = tag.to_lowercase();
    tag.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| {
        ["rs", "ignore", "no_run", "should_panic", "compile_fail"].contains(&word)
            || word.starts_with("rust")
            || word.starts_with("edition")
    })
}
