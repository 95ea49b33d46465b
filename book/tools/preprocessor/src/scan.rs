//! Finds the parts of a page that are more than Markdown.
//!
//! pulldown-cmark finds the code, but the formulas are found here. Its own rules would end a formula
//! at a bar in a table or at a line that starts with `+`, and see none in a `<summary>`.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

/// What a summary holds, and the class that its fold then has.
const FOLDS: [(&str, &str); 3] =
    [("hecked by the library<", "about-code"), (">Solution<", "answer"), (">Hint<", "answer")];

/// A part of a page.
pub enum Part<'a> {
    Code {
        tag: String,
        body: String,
    },
    Formula {
        tex: String,
        display: bool,
        punctuation: &'a str,
    },
    /// `{{#name arguments}}` within a line.
    Inline {
        name: &'a str,
        arguments: &'a str,
    },
    /// A directive on a line of its own, and the rest of its paragraph.
    Block {
        name: &'a str,
        arguments: &'a str,
        caption: String,
    },
    Heading(&'a str),
    /// The `<summary>` tag of a folded proof.
    Proof,
    /// The `<details` of a fold that has a class, by its summary.
    Fold(&'static str),
    /// A mistake in the markup.
    Fault(&'static str),
}

/// The parts of a page in order, each with the line on which it starts and its range of bytes.
pub fn numbered_parts(text: &str) -> impl Iterator<Item = (usize, Range<usize>, Part<'_>)> {
    let mut parts = parts(text);
    parts.sort_by_key(|(range, _)| range.start);
    let (mut line, mut counted) = (1, 0);
    parts.into_iter().map(move |(range, part)| {
        line += text[counted..range.start].matches('\n').count();
        counted = range.start;
        (line, range, part)
    })
}

/// The parts of a page in order, each with its range of bytes.
pub fn parts(text: &str) -> Vec<(Range<usize>, Part<'_>)> {
    let mut code = code_ranges(text).into_iter().peekable();
    let (mut parts, mut folds, mut at) = (Vec::new(), Vec::new(), 0);
    while let Some(first) = text[at..].chars().next() {
        while code.next_if(|(range, _)| range.start < at).is_some() {}
        let rest = &text[at..];
        let (length, part) = if let Some((range, part)) =
            code.next_if(|(range, _)| range.start == at)
        {
            (text[range].trim_end().len(), part)
        } else if !matches!(first, '\\' | '$' | '{' | '#' | '<') {
            (first.len_utf8(), None)
        } else if rest.starts_with(r"\$") || rest.starts_with(r"\\") || rest.starts_with(r"\{") {
            (2, None)
        } else if rest.starts_with("<!--") {
            (rest.find("-->").unwrap_or(rest.len()), None)
        } else if first == '$' {
            let (length, part) = formula(text, at);
            (length, Some(part))
        } else if rest.starts_with("{{#") {
            let (length, part) = directive(text, at);
            (length, Some(part))
        } else if first == '#'
            && starts_line(text, at)
            && rest.trim_start_matches('#').starts_with(' ')
        {
            (line(rest).len(), Some(Part::Heading(line(rest))))
        } else if rest.starts_with("<summary>Proof") {
            ("<summary>".len(), Some(Part::Proof))
        } else if rest.starts_with("</summary>") && paragraph(rest).trim_end() != "</summary>" {
            (1, Some(Part::Fault("leave a blank line after `</summary>`")))
        } else if rest.starts_with("<details") {
            folds.push(at);
            let kind = FOLDS.iter().find(|(summary, _)| paragraph(rest).contains(summary));
            ("<details".len(), kind.map(|(_, class)| Part::Fold(class)))
        } else if rest.starts_with("</details>") && folds.pop().is_none() {
            (1, Some(Part::Fault("this `</details>` closes nothing")))
        } else {
            (1, None)
        };
        parts.extend(part.map(|part| (at..at + length, part)));
        at += length;
    }
    parts.extend(
        folds.into_iter().map(|at| (at..at, Part::Fault("this `<details>` is never closed"))),
    );
    parts
}

/// The code blocks, and with no part the spans of inline code.
fn code_ranges(text: &str) -> Vec<(Range<usize>, Option<Part<'_>>)> {
    let mut ranges = Vec::new();
    let mut events = Parser::new_ext(text, Options::ENABLE_FOOTNOTES).into_offset_iter();
    while let Some((event, range)) = events.next() {
        match event {
            Event::Code(_) => ranges.push((range, None)),
            Event::Start(Tag::CodeBlock(kind)) => {
                let tag = match kind {
                    CodeBlockKind::Fenced(tag) => tag.to_string(),
                    CodeBlockKind::Indented => String::new(),
                };
                let mut body = String::new();
                for (event, _) in
                    events.by_ref().take_while(|(event, _)| *event != Event::End(TagEnd::CodeBlock))
                {
                    if let Event::Text(code) = event {
                        body += &code;
                    }
                }
                ranges.push((range, Some(Part::Code { tag, body })));
            }
            _ => {}
        }
    }
    ranges
}

/// The formula that opens at `at`, and its length with any punctuation that must stay on its line.
fn formula(text: &str, at: usize) -> (usize, Part<'_>) {
    let rest = paragraph(&text[at..]);
    let delimiter = if rest.starts_with("$$") { "$$" } else { "$" };
    let (mut depth, mut characters) = (0, rest.char_indices().skip(delimiter.len()));
    while let Some((index, c)) = characters.next() {
        match c {
            '\\' => drop(characters.next()),
            '{' => depth += 1,
            '}' => depth -= 1,
            // A dollar sign within braces belongs to something like `\text{if $n$ is odd}`.
            '$' if depth <= 0 && rest[index..].starts_with(delimiter) => {
                let (display, end) = (delimiter == "$$", index + delimiter.len());
                let after = if display { "" } else { &rest[end..] };
                let remaining = after.trim_start_matches(['.', ',', ';', ':', ')', '?']);
                let punctuation = &after[..after.len() - remaining.len()];
                let tex = unquote(&rest[delimiter.len()..index], &container(text, at));
                return (end + punctuation.len(), Part::Formula { tex, display, punctuation });
            }
            _ => {}
        }
    }
    (
        rest.len(),
        Part::Fault(
            "bad TeX: a `$` or a `{` is not closed within its paragraph (a dollar sign is `\\$`)",
        ),
    )
}

fn directive(text: &str, at: usize) -> (usize, Part<'_>) {
    let (line, paragraph) = (line(&text[at..]), paragraph(&text[at..]));
    let name = line["{{#".len()..].split([' ', '}']).next().unwrap_or_default();
    let rest = &line["{{#".len() + name.len()..];
    if !["run", "figure", "table", "listing", "try", "code", "tour"].contains(&name) {
        return match rest.split_once("}}") {
            Some((arguments, after)) => {
                (line.len() - after.len(), Part::Inline { name, arguments: arguments.trim() })
            }
            None => (line.len(), Part::Fault("the directive does not end with `}}` on its line")),
        };
    }
    match rest.trim_end().strip_suffix("}}") {
        Some(arguments) if starts_line(text, at) => {
            // A command has no caption, so that several may follow each other.
            let whole = if name == "run" { line } else { paragraph };
            let caption = unquote(&whole[line.len()..], &container(text, at)).trim().to_owned();
            (whole.len(), Part::Block { name, arguments: arguments.trim(), caption })
        }
        _ => (line.len(), Part::Fault("this directive takes a whole line, and ends with `}}`")),
    }
}

fn line(text: &str) -> &str {
    text.lines().next().unwrap_or_default()
}

/// The text up to its first blank line.
fn paragraph(text: &str) -> &str {
    let lines = text
        .split_inclusive('\n')
        .take_while(|line| !line.trim_start_matches(['>', ' ']).trim().is_empty());
    text[..lines.map(str::len).sum()].trim_end()
}

fn before_on_line(text: &str, at: usize) -> &str {
    text[..at].rsplit('\n').next().unwrap_or_default()
}

fn starts_line(text: &str, at: usize) -> bool {
    before_on_line(text, at).chars().all(|c| c == '>' || c == ' ')
}

/// What a further line needs in front of it to stay in the same quotations and list items.
pub fn container(text: &str, at: usize) -> String {
    let markers = before_on_line(text, at).chars().take_while(|c| "> -+*.)0123456789".contains(*c));
    markers.map(|c| if c == '>' { c } else { ' ' }).collect()
}

/// Removes the container's `>` from each line after the first.
fn unquote(text: &str, container: &str) -> String {
    let mut lines: Vec<&str> = text.split('\n').collect();
    for _ in container.matches('>') {
        for line in &mut lines[1..] {
            *line = line.trim_start().strip_prefix('>').unwrap_or(line);
        }
    }
    lines.join("\n")
}
