//! The names of letters as LaTeX text that needs no package.

use crate::display::join;
use crate::word::Letter;

/// Each combining accent, with TeX's command, the Latin letters that have it built in, and their bases.
const ACCENTS: [(char, char, &str, &str); 12] = [
    ('\u{300}', '`', "ÀÈÌÒÙàèìòù", "AEIOUaeiou"),
    ('\u{301}', '\'', "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź", "AEIOUYaeiouyCcLlNnRrSsZz"),
    ('\u{302}', '^', "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ", "AEIOUaeiouCcGgHhJjSsWwYy"),
    ('\u{303}', '~', "ÃÑÕãñõĨĩŨũ", "ANOanoIiUu"),
    ('\u{304}', '=', "ĀāĒēĪīŌōŪū", "AaEeIiOoUu"),
    ('\u{306}', 'u', "ĂăĔĕĞğĬĭŎŏŬŭ", "AaEeGgIiOoUu"),
    ('\u{307}', '.', "ĊċĖėĠġİŻż", "CcEeGgIZz"),
    ('\u{308}', '"', "ÄËÏÖÜäëïöüÿŸ", "AEIOUaeiouyY"),
    ('\u{30a}', 'r', "ÅåŮů", "AaUu"),
    ('\u{30b}', 'H', "ŐőŰű", "OoUu"),
    ('\u{30c}', 'v', "ČčĎďĚěĽľŇňŘřŠšŤťŽž", "CcDdEeLlNnRrSsTtZz"),
    ('\u{327}', 'c', "ÇçĢģĶķĻļŅņŖŗŞşŢţ", "CcGgKkLlNnRrSsTt"),
];
const OTHER_LATIN: &str = "ßæÆœŒøØłŁı";
const OTHER_NAMES: &str = "ss ae AE oe OE o O l L i";

/// TeX may end a line, ragged, after each run of a few letters.
pub(super) fn letters(word: &[Letter], spaced: bool) -> String {
    // Alone, a long name would look like a row of short ones.
    if let [letter] = word
        && spaced
        && letter.name().chars().count() > 1
    {
        return format!(r"\texttt{{[{}]}}", latex_text(letter.name()));
    }
    let (space, run) = if spaced { (r"\ ", 6) } else { ("", 32) };
    let name = |letter: &Letter| latex_text(letter.name());
    let runs =
        word.chunks(run).map(|run| format!(r"\texttt{{{}}}", join(run.iter().map(name), space)));
    join(runs, &format!("{space}\\hfil\\allowbreak\\hfilneg\n"))
}

/// Any text, such as the name of a letter, as it may stand inside `\texttt{…}` with no package.
///
/// ```
/// assert_eq!(balanced_sequences::report::latex_text("5% of α"), r"5\%\ of\ $\alpha$");
/// ```
pub fn latex_text(text: &str) -> String {
    let mut pieces: Vec<String> = Vec::new();
    for character in text.chars() {
        let built_in = ACCENTS.iter().find_map(|&(_, command, letters, bases)| {
            let (_, base) = letters.chars().zip(bases.chars()).find(|pair| pair.0 == character)?;
            Some((command, base.to_string()))
        });
        let combining = || {
            let (_, command, ..) = ACCENTS.iter().find(|accent| accent.0 == character)?;
            Some((*command, pieces.pop_if(|last| last.len() == 1)?))
        };
        // The typewriter font lacks some accents, and an accent takes the place of a dot.
        let piece = match built_in.or_else(combining) {
            Some((command, base)) if matches!(&*base, "i" | "j") => {
                format!(r"\textrm{{\{command}{{\{base}}}}}")
            }
            Some((command, base)) => format!(r"\textrm{{\{command}{{{base}}}}}"),
            None => latex_character(character),
        };
        pieces.push(piece);
    }
    pieces.concat()
}

/// A character that the basic fonts lack is written as its code point.
fn latex_character(character: char) -> String {
    const GREEK: &str = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
    const GREEK_NAMES: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda \
        mu nu xi pi rho sigma tau upsilon varphi chi psi omega \
        Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega";
    let named = |letters: &str, names: &'static str| {
        names.split(' ').nth(letters.chars().position(|known| known == character)?)
    };
    match character {
        _ if character.is_ascii_alphanumeric() => character.to_string(),
        ' ' | '#' | '%' | '&' | '_' | '$' | '{' | '}' => format!(r"\{character}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        // The empty group keeps two signs from joining into a ligature.
        _ if character.is_ascii_punctuation() => format!("{character}{{}}"),
        '₀'..='₉' => format!("$_{}$", u32::from(character) - u32::from('₀')),
        '′' => "$'$".to_owned(),
        _ if let Some(name) = named(GREEK, GREEK_NAMES) => format!(r"$\{name}$"),
        _ if let Some(name) = named(OTHER_LATIN, OTHER_NAMES) => format!(r"\textrm{{\{name}}}"),
        _ => format!("[U+{:04X}]", u32::from(character)),
    }
}
