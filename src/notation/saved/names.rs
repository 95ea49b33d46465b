//! What one piece of a text looks like.

use crate::word::text::is_attached;

/// From so many characters on, a piece is more likely a row of letters than a name.
pub(super) const LONG: usize = 10;
/// What R, pandas and JSON write for a value that is missing.
const MISSING: [&str; 8] = ["NA", "N/A", "<NA>", "NaN", "nan", "None", "null", "NULL"];

/// Each character, with the accents, primes and subscripts that follow it.
pub(super) fn characters(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        text = text.trim_start();
        let first = text.chars().next()?;
        let rest = text[first.len_utf8()..].trim_start_matches(is_attached);
        let character;
        (character, text) = text.split_at(text.len() - rest.len());
        Some(character)
    })
}

pub(super) fn is_character(piece: &str) -> bool {
    piece.len() == 1 || characters(piece).nth(1).is_none()
}

pub(super) fn is_missing(piece: &str) -> bool {
    MISSING.contains(&piece)
}

/// The digits of a whole number, without its sign.
fn digits(piece: &str) -> Option<&str> {
    let digits = piece.strip_prefix(['-', '+', '−']).unwrap_or(piece);
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some(digits)
}

/// Whether a piece has several characters and is no numeral, as `red` and `x1`.
pub(super) fn is_label(piece: &str) -> bool {
    !is_character(piece) && digits(piece).is_none()
}

/// Whether a piece may be a whole word even between commas, as `0100` may.
pub(super) fn may_be_word(piece: &str) -> bool {
    piece.len() > 2 && (piece.starts_with('0') || piece.chars().nth(LONG - 1).is_some())
}

/// Whether a piece is a numeral of up to three digits with no leading 0, alone or after a letter.
pub(super) fn is_numbered(piece: &str) -> bool {
    let after_letter = piece.strip_prefix(char::is_alphabetic);
    let number = after_letter.map_or(piece, |rest| rest.strip_prefix('_').unwrap_or(rest));
    digits(number).is_some_and(|digits| {
        matches!(digits.as_bytes(), [_] | [b'1'..=b'9', _] | [b'1'..=b'9', _, _])
    })
}

/// Whether a piece is spelt like a word of a language, as `red` is.
pub(super) fn is_spelt(piece: &str) -> bool {
    piece.chars().all(char::is_alphabetic) && !may_be_word(piece)
}

/// The width that all the pieces have, but for a last one that may be narrower.
pub(super) fn common_width<'a>(pieces: impl Iterator<Item = &'a str>) -> Option<usize> {
    let mut widths = pieces.map(|piece| piece.chars().count());
    let width = widths.next()?;
    let other = widths.find(|&own| own != width);
    (other.is_none_or(|other| other < width) && widths.next().is_none()).then_some(width)
}
