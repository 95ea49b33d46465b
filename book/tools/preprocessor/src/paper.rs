//! The paper's numbered items, and the computations of the book that reproduce each.

use std::ops::Range;

use crate::snippets::Program;

use crate::scan::{self, Part};
use crate::{Page, Rendered};

/// The paper's kinds of item, and how many it has of each.
const KINDS: [(&str, usize); 10] = [
    ("Definition", 6),
    ("Observation", 2),
    ("Lemma", 9),
    ("Proposition", 9),
    ("Theorem", 5),
    ("Corollary", 8),
    ("Remark", 9),
    ("Example", 30),
    ("Figure", 2),
    ("Table", 4),
];

/// The names of all the items, such as `Example 22`.
pub fn items() -> impl Iterator<Item = String> {
    KINDS.into_iter().flat_map(|(kind, count)| (1..=count).map(move |n| format!("{kind} {n}")))
}

/// An item in its place on a page.
pub struct Item {
    pub name: String,
    /// The lines from its heading to the next. An example that has no snippet there shares that of
    /// the item after it.
    pub lines: Range<usize>,
    pub programs: Vec<Program>,
}

/// The paper's items that a page holds.
pub fn items_on(text: &str) -> Vec<Item> {
    let (text, mut found) = (text.replace("\r\n", "\n"), Vec::<Item>::new());
    for (line, _, part) in scan::numbered_parts(&text) {
        let open = found.iter_mut().filter(|item| item.lines.contains(&line));
        match part {
            Part::Heading(heading) => {
                let title = heading.trim_start_matches(['#', ' ']).split(['.', '{']).next();
                let name = items().find(|name| Some(&**name) == title.map(str::trim_end));
                let waits = |item: &Item| {
                    name.is_some() && item.name.starts_with("Example") && item.programs.is_empty()
                };
                open.filter(|item| !waits(item)).for_each(|item| item.lines.end = line);
                found.extend(name.map(|name| Item {
                    name,
                    lines: line..usize::MAX,
                    programs: Vec::new(),
                }));
            }
            Part::Code { tag, body } if tag == "rust" => {
                open.for_each(|item| item.programs.push(Program::new(&body)))
            }
            _ => {}
        }
    }
    found
}

/// What `mdbook test` prints: a line for each item that has a computation, and their number.
pub fn report(pages: &[Page], rendered: &[Rendered]) -> String {
    let mut verdicts = Vec::new();
    for (page, rendered) in pages.iter().zip(rendered) {
        for Item { name, lines, programs } in items_on(&page.text) {
            let has_one = |of: &[usize]| of.iter().any(|line| lines.contains(line));
            // A picture beside a theorem checks nothing, but a table or a figure is its own result.
            let is_drawn = name.starts_with("Table") || name.starts_with("Figure");
            if rendered.faults.iter().any(|(line, _)| lines.contains(line)) {
                verdicts.push((name, "FAILED"));
            } else if has_one(&rendered.not_run) {
                verdicts.push((name, "not run"));
            } else if !programs.is_empty() || is_drawn && has_one(&rendered.computed) {
                verdicts.push((name, "ok"));
            }
        }
    }
    let order: Vec<String> = items().collect();
    verdicts.sort_by_key(|(name, _)| order.iter().position(|known| known == name));
    let lines = verdicts.iter().map(|(name, verdict)| format!("{name} ... {verdict}\n"));
    let named = |wanted| {
        verdicts
            .iter()
            .filter(move |(_, verdict)| *verdict == wanted)
            .map(|(name, _)| name.as_str())
    };
    let ending = match Vec::from_iter(named("FAILED")).join(", ") {
        failed if failed.is_empty() => String::new(),
        failed => format!(" FAILED: {failed}."),
    };
    format!(
        "{}\nReproduced {} of the {} items of the paper that have a computation, out of {} in all.{ending}",
        String::from_iter(lines),
        named("ok").count(),
        verdicts.len(),
        order.len(),
    )
}
