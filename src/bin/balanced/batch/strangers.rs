//! Keys that `batch` does not know. They are ignored, unless they may hold a rota that is lacking.

use balanced_sequences::ConstantGap;

use super::keys::{COLOURINGS, shortened};

/// So many unknown keys are tried in pairs.
const MOST_PAIRED: usize = 32;

/// An unknown key, and its value if that could be the text of a rota.
pub type Stranger<'a> = (&'a str, String);

/// Refuses a record that `lacks` a rota, of `a` or of `b`, which these keys may be meant to give.
pub fn check<'a>(
    strangers: impl Iterator<Item = Stranger<'a>>,
    lacks: [bool; 2],
) -> Result<(), String> {
    let with_period =
        |(key, text): Stranger<'a>| Some((key, ConstantGap::new(&*text).ok()?.period(), text));
    let valid = Vec::from_iter(strangers.filter_map(with_period).take(MOST_PAIRED));
    let advice = "rename or remove what is meant, or give the rotas with -a and -b";
    for (index, (key, period, text)) in valid.iter().enumerate() {
        let is_pair = |(_, other_period, other_text): &&(&str, usize, String)| {
            lacks == [true; 2]
                && period.max(other_period) > &1
                && ConstantGap::parse_pair(Some(text), Some(other_text)).is_ok()
        };
        if let Some((other, ..)) = valid[index + 1..].iter().find(is_pair) {
            let [key, other] = [key, other].map(|key| shortened(key));
            return Err(format!(
                "the unknown keys '{key}' and '{other}' may be meant as colour_a and colour_b; {advice}"
            ));
        }
        if let Some(side) = letter_in(key).filter(|&side| lacks[side] && *period > 1) {
            let (key, meant) = (shortened(key), COLOURINGS[side]);
            return Err(format!("the unknown key '{key}' may be meant as {meant}; {advice}"));
        }
    }
    Ok(())
}

/// 0 if a key has the word `a` in it, as `rota_a` has, and 1 for `b`.
fn letter_in(key: &str) -> Option<usize> {
    let mut words = key.split(|character: char| !character.is_alphanumeric());
    words.find_map(|word| ["a", "b"].iter().position(|letter| word.eq_ignore_ascii_case(letter)))
}
