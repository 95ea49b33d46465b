//! The paper's working as HTML that wraps on a phone.

use balanced_sequences::report::{Block, Span, Term};
use book_figures::kit::escape;

use super::typeset::{closed_form, math, script};

/// The page stops at the first row or block after so many bytes. The copies have all of it.
const LONGEST: usize = 200_000;
const GOES_ON: &str = "<p>The working goes on. Copy it as LaTeX or JSON to have all of it.</p>";
/// Where the book teaches each stage.
pub const PLACES: [&str; 8] = [
    "colouring.html#beta",
    "asymptotic-exponent.html#remark-8",
    "asymptotic-exponent.html#lemma-8",
    "asymptotic-exponent.html#limits",
    "asymptotic-exponent.html#asymptotic-formula",
    "critical-exponent.html#proposition-9",
    "critical-exponent.html#short-list",
    "critical-exponent.html#attained",
];

pub fn to_html<'a>(blocks: impl IntoIterator<Item = Block<'a>>) -> String {
    let (mut html, mut places) = (String::new(), PLACES.into_iter());
    for block in blocks {
        if html.len() > LONGEST {
            return html + GOES_ON;
        }
        match block {
            Block::Heading(title) => {
                let (name, items) = title.split_at(title.find(" (").unwrap_or(title.len()));
                let (name, items) = (escape(name), escape(items));
                let place = places.next().unwrap_or_default();
                html += &format!(r#"<h3><a href="{place}">{name}</a>{items}</h3>"#);
            }
            Block::Paragraph(spans) => {
                html += &format!("<p>{}</p>", String::from_iter(spans.iter().map(span)));
            }
            Block::Table(headings, mut rows) => {
                html += r#"<div class="table-wrapper" tabindex="0"><table>"#;
                html += &format!("<thead>{}</thead>", row("th", &headings));
                while html.len() <= LONGEST
                    && let Some(cells) = rows.next()
                {
                    html += &row("td", &cells);
                }
                html += "</table></div>";
            }
            _ => {}
        }
    }
    html
}

fn row(tag: &str, cells: &[Vec<Term>]) -> String {
    let cells = cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", formula(cell)));
    format!("<tr>{}</tr>", String::from_iter(cells))
}

fn span(span: &Span) -> String {
    match span {
        Span::Text(text) => escape(text),
        Span::Formula(terms) => formula(terms),
        _ => String::new(),
    }
}

pub fn formula(terms: &[Term]) -> String {
    let term = |term: &Term| match term {
        Term::Symbols(symbols) => with_indices(&escape(symbols)),
        Term::Number(number) => match closed_form(number, |radicand| format!("√{radicand}")) {
            (above, None) => above,
            (above, Some(below)) if above.contains(' ') => format!("({above})/{below}"),
            (above, Some(below)) => format!("{above}/{below}"),
        },
        Term::Matrix(rows) => {
            let entries = rows.iter().flatten().map(|entry| format!("<span>{entry}</span>"));
            let matrix = format!(r#"<span class="matrix">{}</span>"#, String::from_iter(entries));
            math(&term.to_string(), &matrix)
        }
        Term::Bispecial(level, step) => format!("b{}", script('_', &format!("{level},{step}"))),
        other => escape(&other.to_string()),
    };
    terms.iter().map(term).collect()
}

/// Lowers what follows `_` and raises what follows `^`: a word, or a group in brackets.
pub fn with_indices(symbols: &str) -> String {
    let Some(at) = symbols.find(['_', '^']) else { return symbols.to_owned() };
    let (sign, rest) = (char::from(symbols.as_bytes()[at]), &symbols[at + 1..]);
    let end = match rest.chars().next() {
        Some('{') => rest.find('}').map(|place| place + 1),
        Some('(') => rest.find(')').map(|place| place + 1),
        _ => rest.find(|c: char| !c.is_alphanumeric()),
    };
    let (index, after) = rest.split_at(end.unwrap_or(rest.len()));
    let index = with_indices(index.trim_matches(['{', '}']));
    format!("{}{}{}", &symbols[..at], script(sign, &index), with_indices(after))
}
