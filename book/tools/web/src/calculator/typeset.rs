//! Numbers as HTML, which `book/theme/live/calculator.css` sets in the fonts of the formulas.

use balanced_sequences::{BalancedSequence, BigInt, Integer, Quadratic};

const PLACES: u16 = 12;
/// With more digits than this before its point, a decimal is written with a power of ten.
const MOST_WHOLE_DIGITS: usize = 12;
/// With more digits than this, a number is set small and may wrap, so that it fits on a phone.
const MOST_DIGITS: usize = 16;
/// A slope with more characters than this is only described.
const LONGEST_SLOPE: usize = 34;
/// A number with more characters than this is plain text in a box that scrolls.
const LONGEST_TYPESET: usize = 200;
/// The sign of a square root, stretched to the height of what follows it.
const RADICAL: &str = r#"<svg viewBox="0 0 10 20" preserveAspectRatio="none"><path d="M0.5 12.5l2 -1.5l3 8.5l4.5 -19.2"/></svg>"#;

/// The exact value, and then its decimal unless it is an integer.
pub fn exponent(value: &Quadratic) -> String {
    let exact = format!(r#"<span class="exact">= {}</span>"#, number(value));
    let (decimal, scaled) = (value.to_decimal(PLACES), value * 10u64.pow(PLACES.into()));
    let (whole, _) = decimal.split_once('.').unwrap_or_default();
    let decimal = match decimal.trim_end_matches('0') {
        _ if *value == value.floor() => return exact,
        // A decimal that breaks across lines reads as another number, so it must stay short.
        _ if whole.len() > MOST_WHOLE_DIGITS => {
            let power = BigInt::from(10).pow(whole.len() as u32 - 1);
            let mantissa = (value / power).expect("a power of ten is not zero");
            format!("≈&nbsp;{mantissa:.9} × 10{}", script('^', &(whole.len() - 1).to_string()))
        }
        _ if decimal.starts_with("1.000000") => {
            let zeros =
                (value - 1).reciprocal().expect("1 is an integer").floor().to_string().len();
            let mantissa = (value - 1) * BigInt::from(10).pow(zeros as u32);
            format!("≈&nbsp;1 + {mantissa:.6} × 10{}", script('^', &format!("−{zeros}")))
        }
        trimmed if scaled == scaled.floor() => format!("=&nbsp;{trimmed}"),
        _ => format!("≈&nbsp;{decimal}"),
    };
    format!(r#"{exact} <span class="decimal">{decimal}</span>"#)
}

/// Markup that is raised for the sign `^`, and lowered for `_`. A copy of it keeps the sign, and
/// brackets where it needs them, though the page shows neither.
pub fn script(sign: char, html: &str) -> String {
    let tag = if sign == '^' { "sup" } else { "sub" };
    let unseen = |text: &str| format!(r#"<span class="unseen" aria-hidden="true">{text}</span>"#);
    let is_bracketed = html.starts_with('(') && html.ends_with(')');
    if is_bracketed || html.chars().all(char::is_alphanumeric) {
        return format!("{}<{tag}>{html}</{tag}>", unseen(&sign.to_string()));
    }
    format!("{}<{tag}>{html}</{tag}>{}", unseen(&format!("{sign}(")), unseen(")"))
}

/// How the input was understood, in a sentence.
pub fn definition(sequence: &BalancedSequence) -> String {
    let slope = sequence.sturmian().slope();
    let written = slope.to_string();
    let formula = if written.len() > LONGEST_SLOPE {
        let (before, within) = (slope.preperiod().len(), slope.period().len());
        format!("a slope with a preperiod of length {before} and a period of length {within}")
    } else {
        let list = |quotients: &[Integer]| {
            String::from_iter(quotients.iter().map(|quotient| format!("{quotient},&#8239;")))
        };
        let barred = format!(
            r#"[{};&#8239;{}<span class="period">{}</span>]"#,
            slope.quotient(0),
            list(slope.preperiod()),
            list(slope.period()).trim_end_matches(",&#8239;"),
        );
        let value = slope.value();
        let short = value.to_string().len() <= LONGEST_SLOPE;
        let closed = if short { format!(" = {}", number(&value)) } else { String::new() };
        format!("the slope {}{closed}", math(&written, &barred))
    };
    format!(
        "It has {} letters, {formula}, and rotas of periods {} and {}.",
        sequence.alphabet().len(),
        sequence.colour_a().period(),
        sequence.colour_b().period(),
    )
}

/// A natural number in full, or rounded to three digits if it is long.
pub fn brief(integer: &Integer) -> String {
    let digits = integer.to_string();
    if digits.len() <= 7 {
        return digits;
    }
    // Half a unit of the third digit, which may carry into a new first one.
    let half = Integer::from(BigInt::from(10).pow(digits.len() as u32 - 4) * 5);
    let digits = (integer + half).to_string();
    format!("{}.{}e{}", &digits[..1], &digits[1..3], digits.len() - 1)
}

/// Digits and signs, which scroll in a box if they are many.
pub fn wrapped_if_long(text: &str) -> String {
    if text.len() > LONGEST_TYPESET {
        return format!(r#"<span class="long endless" tabindex="0">{text}</span>"#);
    }
    format!(r#"<span class="{}">{text}</span>"#, size(text))
}

fn size(text: &str) -> &'static str {
    if text.bytes().filter(u8::is_ascii_digit).count() > MOST_DIGITS { "long" } else { "short" }
}

/// The numerator of (a + b√d)/c, with the root set as the caller likes, and c unless it is 1.
pub fn closed_form(value: &Quadratic, root: fn(&Integer) -> String) -> (String, Option<Integer>) {
    let [rational, coefficient, radicand, denominator] = value.parts();
    let size = |term: &Integer| term.max(&-term).to_string();
    let mut above = String::new();
    if rational != 0 || coefficient == 0 {
        above = format!("{}{}", if rational < 0 { "−" } else { "" }, size(&rational));
    }
    if coefficient != 0 {
        above += match (above.is_empty(), coefficient < 0) {
            (true, false) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (false, true) => " − ",
        };
        above.extend(Some(size(&coefficient)).filter(|times| times != "1"));
        above += &root(&radicand);
    }
    (above, Some(denominator).filter(|below| *below != 1))
}

fn number(value: &Quadratic) -> String {
    let plain = value.to_string();
    if plain.len() > LONGEST_TYPESET {
        return wrapped_if_long(&plain);
    }
    let root = |radicand: &Integer| {
        format!(r#"<span class="root">{RADICAL}<span>{radicand}</span></span>"#)
    };
    let html = match closed_form(value, root) {
        (above, Some(below)) => {
            format!(r#"<span class="fraction"><span>{above}</span><span>{below}</span></span>"#)
        }
        (above, None) => above,
    };
    math(&plain, &html)
}

/// A drawing whose glyphs are attributes, so that a copy holds the plain form and nothing else.
pub fn math(plain: &str, html: &str) -> String {
    let mut drawing = String::new();
    for piece in html.split_inclusive('>') {
        let (text, tag) = piece.split_at(piece.find('<').unwrap_or(piece.len()));
        drawing.extend((!text.is_empty()).then(|| format!(r#"<span data-g="{text}"></span>"#)));
        drawing += tag;
    }
    format!(
        r#"<span class="number {}" role="img" aria-label="{plain}"><span class="plain">{plain}</span>{drawing}</span>"#,
        size(plain)
    )
}
