//! Renders one page, and collects its faults.

use std::ops::Range;

use crate::snippets::Snippet;
use anyhow::{Result, anyhow, bail, ensure};

use crate::math::Typesetter;
use crate::runner::{Placed, Runner};
use crate::scan::{self, Part};
use crate::workspace::Workspace;
use crate::{
    Page, Rendered, calculator, code, command, computed, heading, listing, memory, playable,
};

/// Renders a page, as far as its faults allow.
pub fn render(page: &Page, workspace: &Workspace, typesetter: &Typesetter) -> Rendered {
    let renderer = Renderer { workspace, typesetter };
    let text = page.text.replace("\r\n", "\n");

    let (mut result, mut edits, mut snippets) = (Rendered::default(), Vec::new(), Vec::new());
    let mut playables = Vec::new();
    for (line, range, part) in scan::numbered_parts(&text) {
        let is_computed = matches!(part, Part::Block { name: "run" | "figure" | "table", .. });
        match renderer.replace(part, &text[..range.start]) {
            Ok((markdown, snippet)) => {
                result.computed.extend((is_computed || snippet.is_some()).then_some(line));
                if let Some(snippet) = snippet {
                    playables.push(playable::describe(&snippet));
                    snippets.push((edits.len(), Placed { line, program: snippet.program }));
                }
                edits.push((range, markdown));
            }
            Err(error) => result.faults.push((line, error)),
        }
    }

    let all: Vec<&Placed> = snippets.iter().map(|(_, snippet)| snippet).collect();
    if let Some(first) = all.first() {
        match Runner::compile(&page.path, &all, workspace) {
            Ok(runner) => {
                for (edit, snippet) in &snippets {
                    match runner.run(snippet) {
                        Ok(output) => edits[*edit].1 += &command::output_html(&output),
                        Err(error) => result.faults.push((snippet.line, error)),
                    }
                }
            }
            Err(error) => {
                result.not_run = all.iter().map(|snippet| snippet.line).collect();
                let place = first_error_line(&error.to_string(), page);
                let blamed = all.iter().rfind(|snippet| Some(snippet.line) <= place);
                result.faults.push((blamed.unwrap_or(first).line, error));
            }
        }
    }
    let markdown = apply(&text, edits) + &playable::script(playables);
    Rendered { markdown, snippets: snippets.len(), ..result }
}

/// The line of the page that rustc's first error points to.
fn first_error_line(messages: &str, page: &Page) -> Option<usize> {
    let (_, error) = messages.split_once("\nerror")?;
    let (_, place) = error.split_once(&format!("{}:", page.path.display()))?;
    place.split(':').next()?.parse().ok()
}

struct Renderer<'a> {
    workspace: &'a Workspace,
    typesetter: &'a Typesetter,
}

impl Renderer<'_> {
    /// The Markdown that takes a part's place, and the snippet if it is one.
    fn replace(&self, part: Part, before: &str) -> Result<(String, Option<Snippet>)> {
        let markdown = match part {
            Part::Code { tag, body } => return code::prepare(&tag, &body, before),
            Part::Formula { tex, display, punctuation } => {
                self.typesetter.render(&tex, display, punctuation)?
            }
            Part::Heading(line) => {
                let (hashes, title) = line.split_at(line.find(' ').unwrap_or(0));
                heading::decorate(&format!("{hashes} {}", self.nested(title.trim())?))?
            }
            Part::Proof => r#"<summary class="proof">"#.to_owned(),
            Part::Fold(class) => format!(r#"<details class="{class}""#),
            Part::Block { name: "run", arguments, .. } => {
                command::render(arguments, self.workspace)?
            }
            Part::Block { name: "listing", arguments, caption } => {
                listing::render(arguments, &self.nested(&caption)?, self.workspace)?
            }
            Part::Block { name: name @ ("try" | "code" | "tour"), arguments, caption } => {
                let is_paragraph = arguments.is_empty() && !caption.is_empty();
                ensure!(is_paragraph, "write the paragraph of `{name}` on the next line");
                let class = match name {
                    "try" => "try about-code on-screen",
                    "code" => "about-code",
                    _ => "on-the-tour",
                };
                format!("<div class=\"{class}\">\n\n{}\n\n</div>\n", self.nested(&caption)?)
            }
            Part::Block { name, arguments, caption } => self.computed(name, arguments, &caption)?,
            Part::Inline { name, arguments } => match name {
                "value" => self.computed(name, arguments, "")?,
                "source" => self.workspace.edition.source(),
                "pdf" => self.workspace.edition.pdf().to_owned(),
                "edition" => self.workspace.edition.name(),
                "bibtex" => self.workspace.edition.bibtex(),
                #[cfg(feature = "typesetter")]
                "practice" => crate::practice::render(arguments)?,
                // `mdbook test` sets no page, and `cargo test` checks the answers.
                #[cfg(not(feature = "typesetter"))]
                "practice" => String::new(),
                "calculator" => calculator::address(arguments)?,
                _ => bail!("there is no directive `{name}`; book/README.md lists them"),
            },
            Part::Fault(message) => return Err(anyhow!(message)),
        };
        Ok((markdown, None))
    }

    fn computed(&self, kind: &str, arguments: &str, caption: &str) -> Result<String> {
        let folder = self.workspace.cache.join("book-computed");
        let compute = || computed::render(kind, arguments, caption);
        self.nested(&memory::recall(&folder, (kind, arguments, caption), compute)?)
    }

    /// Renders Markdown that a part holds or produces.
    fn nested(&self, text: &str) -> Result<String> {
        let mut edits = Vec::new();
        for (range, part) in scan::parts(text) {
            let (markdown, snippet) = self.replace(part, "")?;
            ensure!(snippet.is_none(), "a snippet belongs on the page itself");
            edits.push((range, markdown));
        }
        Ok(apply(text, edits))
    }
}

/// Replaces each range, and keeps every new line inside the quotation or list that it stands in.
fn apply(text: &str, edits: Vec<(Range<usize>, String)>) -> String {
    let (mut result, mut copied) = (String::new(), 0);
    for (range, replacement) in edits {
        result += &text[copied..range.start];
        result += &replacement.replace('\n', &format!("\n{}", scan::container(text, range.start)));
        copied = range.end;
    }
    result + &text[copied..]
}
