//! Which field a key of a line stands for. A key that is nearly right is never passed over.

use balanced_sequences::Field;

use crate::output::printable;

/// A key in its proper spelling: that of a [`Field`], [`NAME`], or one of [`PERIODS`].
pub type Key = &'static str;

pub const NAME: Key = "name";
pub const COLOURINGS: [Key; 2] = [Field::ColourA.key(), Field::ColourB.key()];

pub const PERIODS: [Key; 2] = ["period_a", "period_b"];

/// The words that a key may be made of, with the keys that each can mean. Where those are two,
/// the letter `a` or `b` before or after the word chooses between them.
const WORDS: [(&[&str], &[Key]); 5] = [
    (&[Field::Slope.key()], &[Field::Slope.key()]),
    (&[NAME], &[NAME]),
    (&["frequency", "frequencies", "freq"], &[Field::FrequencyA.key(), Field::FrequencyB.key()]),
    (&["colour", "color", "colours", "colors", "colouring", "coloring", ""], &COLOURINGS),
    (&["period"], &PERIODS),
];
/// What the program prints besides the keys that it reads.
const OUTPUT_KEYS: [&str; 18] = [
    "critical",
    "critical_decimal",
    "asymptotic",
    "asymptotic_decimal",
    "slope_value",
    "slope_decimal",
    "frequencies",
    "published",
    "attained",
    "witness",
    "working",
    "letters",
    "lower_bound",
    "source",
    "proved_in",
    "proof",
    "line",
    "error",
];

/// What a key of an object, or the heading of a column, stands for.
#[derive(Debug)]
pub enum Meaning {
    Known(Key),
    /// The program prints it, or it is the empty heading that pandas and R give an index.
    Harmless,
    /// It is the user's own.
    Own,
    /// It could be a rota or a period, so a record that lacks a rota gets this refusal.
    Doubtful(String),
    /// It has a typo or lacks its letter.
    Refused(String),
}

/// A key is understood whatever its case and punctuation.
pub fn meaning(written: &str) -> Meaning {
    let mut keys = Field::ALL.iter().map(|field| field.key()).chain([NAME]).chain(PERIODS);
    if let Some(key) = keys.find(|&key| key == written) {
        return Meaning::Known(key);
    } else if OUTPUT_KEYS.contains(&written) || written.is_empty() {
        return Meaning::Harmless;
    }
    let plain = plain(written);
    let mut near = None;
    for (words, keys) in WORDS {
        for word in words {
            if plain.len() > word.len() + 5 {
                continue;
            }
            let spellings = match *keys {
                [a, b] => vec![
                    (format!("{word}a"), a),
                    (format!("{word}b"), b),
                    (format!("a{word}"), a),
                    (format!("b{word}"), b),
                ],
                _ => vec![(word.to_string(), keys[0])],
            };
            for (spelling, key) in spellings {
                if spelling == plain {
                    return Meaning::Known(key);
                }
                let typos = if word.len() >= 6 { 2 } else { 1 };
                if !word.is_empty() && strsim::osa_distance(&spelling, &plain) <= typos {
                    near = Some(keys);
                }
            }
        }
    }
    match near {
        // A table may well have a period of its own.
        Some(keys) if keys == PERIODS => Meaning::Doubtful(near_miss(written, keys)),
        Some(keys) => Meaning::Refused(near_miss(written, keys)),
        None if may_be_colouring(written) => Meaning::Doubtful(near_miss(written, &COLOURINGS)),
        None => Meaning::Own,
    }
}

/// Whether a key of the user's own could stand for a rota that the line lacks: the paper's
/// y or y′, or a word for a colour beside a letter, as in `col_a` and `colour_b_word`.
fn may_be_colouring(written: &str) -> bool {
    let lower = written.to_lowercase();
    let words = || lower.split(|character: char| !character.is_alphanumeric());
    matches!(&*plain(written), "y" | "yprime" | "yp" | "ya" | "yb" | "y1" | "y2")
        || words().any(|word| matches!(word, "a" | "b"))
            && words().any(|word| matches!(word, "col" | "clr") || word.starts_with("colo"))
}

fn near_miss(written: &str, keys: &[Key]) -> String {
    format!("unknown key '{}'; did you mean {}?", shortened(written), keys.join(" or "))
}

fn plain(written: &str) -> String {
    written.to_lowercase().replace(|character: char| !character.is_alphanumeric(), "")
}

/// A key or a value as it may stand in a message.
pub fn shortened(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => printable(&text[..end]) + "…",
        None => printable(text),
    }
}
