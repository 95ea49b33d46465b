//! What may stand around a number in a copied text: wrappings, names, and its other forms.

use std::ops::Range;

use crate::number::{Integer, Quadratic};
use crate::word::text::{Cursor, Parsed, enclosed, integer, split_label, unquoted};

/// The calls by which other systems make a number from a list of quotients.
const CALLS: [&str; 4] = [
    "continued_fraction_reduce",
    "continued_fraction",
    "FromContinuedFraction",
    "ContinuedFraction",
];

/// The places of the sides of a chain of equalities, without quotes and braces around the whole.
pub(super) fn sides(text: &str) -> Vec<Range<usize>> {
    let mut chain = text;
    for _ in 0..crate::limits::Limit::Nesting.maximum() {
        let formula = chain.trim();
        let formula = formula.strip_suffix([',', '.', ';']).unwrap_or(formula).trim_end();
        let holds_more = |inside: &&str| {
            inside.trim_start_matches(['{', ' ']).starts_with('[') || inside.contains('=')
        };
        let called = || within(CALLS.iter().find_map(|call| formula.strip_prefix(call))?, "([");
        let braced = || within(formula, "{").filter(holds_more);
        let Some(inside) = unquoted(formula).or_else(braced).or_else(called) else { break };
        chain = inside;
    }
    let start = |side: &str| side.as_ptr().addr() - text.as_ptr().addr();
    chain.splitn(MOST_SIDES, ['=', '≈']).map(|side| start(side)..start(side) + side.len()).collect()
}

const MOST_SIDES: usize = 8;

/// What a bracket of one of these kinds encloses, if it opens the text and closes only at its end.
fn within<'a>(text: &'a str, kinds: &str) -> Option<&'a str> {
    enclosed(text).filter(|(opening, _)| kinds.contains(*opening)).map(|(_, inside)| inside)
}

/// Whether a side is a name such as `θ_9` or `slope`, and no formula.
pub(super) fn is_name(side: &str) -> bool {
    split_label(&format!("{side}=")).is_some_and(|(name, _)| {
        let name = name.strip_prefix('\\').filter(|command| *command != "frac").unwrap_or(name);
        !name.is_empty()
            && name.chars().all(char::is_alphabetic)
            && !name.to_lowercase().contains("sqrt")
    })
}

/// The bounds that a decimal such as `1.618…` sets on the number that it stands for.
pub(super) fn decimal(side: &str) -> Option<[Quadratic; 2]> {
    let digits = side.trim_end_matches(['.', '…', ',', ' ']).replace(char::is_whitespace, "");
    let (whole, places) = digits.split_once('.')?;
    let units = format!("0{whole}{places}");
    if digits.len() >= 1000 || !units.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let units = integer(&units).ok()?;
    let scale: Integer = places.bytes().map(|_| 10).product();
    Some([-1, 1].map(|off| Quadratic::fraction(&units + off, scale.clone())))
}

/// Refuses Wikipedia's copy of a formula, which holds its bare symbols and then its LaTeX.
pub(super) fn check_not_doubled(cursor: &Cursor) -> Parsed<()> {
    let styled =
        [r"{\displaystyle", r"{\textstyle"].iter().find_map(|style| cursor.input.find(style));
    let Some(at) = styled else { return Ok(()) };
    let before = cursor.input[..at].trim_end();
    let ends_a_value =
        before.ends_with(|last: char| last.is_alphanumeric() || ")]¯".contains(last));
    if before.contains('\\') || !ends_a_value {
        return Ok(());
    }
    Err(cursor
        .refuse_input(at, "the formula seems to stand here twice; keep only the part in braces"))
}

/// Refuses a fraction that was set on two lines, if a copy has lost where its sum ends.
///
/// Wikipedia puts a word joiner at each end of one, older pages put its bar on a line of its own, and
/// others use the fraction slash.
pub(super) fn check_not_flattened(cursor: &Cursor) -> Parsed<()> {
    let text = cursor.input;
    if text.is_ascii() && !text.contains('\n') {
        return Ok(());
    }
    #[derive(Clone, Copy, Default)]
    struct Group {
        has_term: bool,
        has_sum: bool,
        bars: usize,
        stacked: Option<usize>,
    }
    let has_joiner = text.contains('\u{2060}');
    let (mut group, mut outer, mut previous) = (Group::default(), Vec::new(), ' ');
    for (at, character) in text.char_indices().chain([(text.len(), '=')]) {
        match character {
            '(' | '[' | '{' => outer.push(std::mem::take(&mut group)),
            ')' | ']' | '}' | '=' | '≈' | '\u{2060}' => {
                if let Some(at) =
                    group.stacked.filter(|_| group.has_sum && (group.bars == 1 || has_joiner))
                {
                    let problem = "a stacked fraction was flattened, so its numerator and denominator are \
                        not known; put in brackets, as in (1 + √5)/2 or 1 + (√5/2)";
                    return Err(cursor.refuse_input(at, problem));
                }
                let closed = matches!(character, ')' | ']' | '}').then(|| outer.pop()).flatten();
                group = closed.map_or(Group::default(), |group| Group { has_term: true, ..group });
            }
            '+' | '-' | '−' | '–' => {
                group.has_sum |= group.has_term && !matches!(previous, '^' | '*' | '/')
            }
            '/' | '⁄' if !"⁰¹²³⁴⁵⁶⁷⁸⁹".contains(previous) || character == '/' => {
                let is_alone = previous == '\n' && text[at + 1..].starts_with(['\r', '\n']);
                group.bars += 1;
                group.stacked =
                    group.stacked.or((has_joiner || character == '⁄' || is_alone).then_some(at));
            }
            _ => group.has_term |= !character.is_whitespace(),
        }
        previous = character;
    }
    Ok(())
}
