//! What spreadsheets and data frames do to a cell: how to see that they did, and how to stop them.

use super::keys::shortened;
use super::lines::is_padding;
use super::values::is_natural;

/// What R, pandas and spreadsheets write for a value that is missing, or for a number that overflows.
const MISSING: &str = "NA N/A n/a #N/A <NA> NaN nan None null NULL inf Inf Infinity";
/// Excel shows and saves a longer number as 1.23457E+11.
const KEPT_DIGITS: usize = 11;
/// Beside digits, the start of one of these words makes a number, a time or a date.
const WORDS_IN_NUMBERS: &str = "e t am pm january february march april may june july august \
    september october november december";

/// Why a cell is more likely a spreadsheet's work than a rota, if it is.
pub fn doubt(cell: &str, is_comma_separated: bool) -> Option<String> {
    // Among commas, 1,0 is more likely two letters than the number 1.
    let is_short_list = is_comma_separated && cell.len() == "1,0".len();
    let cause = if is_formatted(cell) || is_decimal_zero(cell) && !is_short_list {
        "was formatted as a number; keep the column as text, and put a list in square brackets"
    } else if MISSING.split(' ').any(|mark| mark == cell)
        || cell.starts_with('#') && cell.ends_with(['!', '?'])
    {
        "marks a missing value; leave the cell empty, or write its letters as a list"
    } else {
        return None;
    };
    Some(format!("'{}' {cause}", shortened(cell)))
}

/// Refuses a slope after a number that stands apart, as in `2 sqrt(3)` or `(2) -1+sqrt(3)`.
pub fn check_no_row_number(text: &str) -> Result<(), String> {
    let Some((first, rest)) = text.split_once(char::is_whitespace) else { return Ok(()) };
    let in_brackets = first.strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']']));
    let mut rest = rest.trim_start().chars();
    let goes_on = match rest.next() {
        Some('+' | '-' | '−') => rest.next().is_some_and(char::is_whitespace),
        // Walnut writes a slope as two lists, such as [0] [1].
        Some('[') => first.starts_with('['),
        next => next.is_some_and(|sign| "*/^×·÷=".contains(sign)),
    };
    if goes_on || !is_natural(in_brackets.unwrap_or(first)) {
        return Ok(());
    }
    Err(format!(
        "{} may be a factor or the number of the line; write a product with *, and give numbered \
         lines a header row such as n,slope, with commas or tabs between the cells",
        shortened(first)
    ))
}

/// Whether a cell is a whole number with a decimal comma, such as `234,0`.
pub fn is_decimal_zero(cell: &str) -> bool {
    cell.split_once(',').is_some_and(|(whole, places)| {
        is_natural(whole)
            && !whole.starts_with('0')
            && is_natural(places)
            && places.trim_matches('0').is_empty()
    })
}

/// Whether a cell is a number with a point, with groups of three digits, or like `2,3E+03`.
fn is_formatted(cell: &str) -> bool {
    let groups = Vec::from_iter(cell.split(',').take(8));
    let is_grouped = groups.len() > 1
        && !cell.starts_with('0')
        && groups.iter().all(|group| is_natural(group) && group.len() <= 3)
        && groups[1..].iter().all(|group| group.len() == 3);
    let is_scientific = || cell.contains(['e', 'E']) && cell.contains(['+', ',']);
    let is_number = || {
        cell.starts_with(|first: char| first.is_ascii_digit() || ".-".contains(first))
            && cell.replace([',', '.'], "").parse::<f64>().is_ok()
    };
    is_grouped || (cell.contains('.') || groups.len() < 3 && is_scientific()) && is_number()
}

/// Puts an apostrophe before text that a spreadsheet would run, or save as other text.
pub fn guarded(text: String) -> String {
    if needs_guard(&text) { format!("'{text}") } else { text }
}

/// A cell without the spaces around it, or else without the apostrophe that [`guarded`] gave it.
pub fn cell_text(cell: &str) -> &str {
    let guarded = cell.trim_start().strip_prefix('\'').filter(|text| needs_guard(text));
    guarded.unwrap_or(cell.trim_matches(is_padding))
}

fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    if text.starts_with(is_padding) || text.ends_with(is_padding) {
        return true;
    }
    if is_natural(text) {
        return text.len() > KEPT_DIGITS || text.len() > 1 && text.starts_with('0');
    }
    text.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || ["true", "false"].iter().any(|truth| text.eq_ignore_ascii_case(truth))
        || looks_like_a_quantity(text)
}

/// Whether some locale reads a text as a number, a sum of money, a time or a date.
fn looks_like_a_quantity(text: &str) -> bool {
    let is_mark = |mark: char| mark.is_ascii_digit() || " \u{a0}.,:/+-%()$£€¥".contains(mark);
    let is_part = |word: &str| {
        let word = word.to_lowercase();
        WORDS_IN_NUMBERS
            .split(' ')
            .any(|known| known == word || word.len() > 2 && known.starts_with(&word))
    };
    // A name such as e1 has no digits before its e.
    text.contains(|digit: char| digit.is_ascii_digit())
        && !text.starts_with(['e', 'E', 't', 'T'])
        && text.split(is_mark).all(|word| word.is_empty() || is_part(word))
}
