//! Figures, tables and values of `words.md`.

use std::f64::consts::TAU;

use balanced_sequences::{Exponents, Morphism, Word, named};

use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("rhythms", rhythms),
    Item::Figure("dead-ends", dead_ends),
    Item::Figure("repetition", repetition),
    Item::Figure("growth", growth),
    Item::Figure("records", records),
    Item::Figure("windows", windows),
    Item::Figure("rota", rota),
];

/// The bars `first` and `second`, each round a circle.
fn rhythms(parameters: &Parameters) -> Result<Figure> {
    let [first, second]: [Word; 2] = [parameters.get("first")?, parameters.get("second")?];
    let alt = format!("The bars {first} and {second} round two circles, with their beats joined.");
    Ok(Figure::new(alt).panel(necklace(&first)?).panel(necklace(&second)?))
}

/// A bar round a circle. A polygon joins its beats, and each side is labelled with its gap.
fn necklace(bar: &Word) -> Result<Svg> {
    const CENTRE: f64 = 120.0;
    let at = |slot: f64, radius: f64| {
        let (sine, cosine) = (TAU * slot / bar.len() as f64).sin_cos();
        (CENTRE + radius * sine, CENTRE - radius * cosine)
    };
    let beats = bar.occurrences("a")?;
    let mut svg = Svg::new(2.0 * CENTRE, 2.0 * CENTRE);
    svg.circle((CENTRE, CENTRE), 80.0, Ink::MUTED)
        .polygon(beats.iter().map(|&beat| at(beat as f64, 80.0)), Ink::ORANGE.tinted().thick());
    for (slot, letter) in bar.iter().enumerate() {
        let (marker, ink) = match letter.name() {
            "a" => (Marker::Dot, Ink::ORANGE),
            _ => (Marker::Circle, Ink::MUTED),
        };
        svg.marker(at(slot as f64, 80.0), marker, ink).letter(at(slot as f64, 103.0), letter);
    }
    for (beat, next) in beats.iter().zip(beats.iter().cycle().skip(1)) {
        let gap = (next + bar.len() - beat) % bar.len();
        let side = 80.0 * (TAU * gap as f64 / bar.len() as f64 / 2.0).cos();
        svg.text(at(*beat as f64 + gap as f64 / 2.0, side - 14.0), gap, Anchor::Middle, Ink::TEXT);
    }
    Ok(svg)
}

/// The tree of words over two letters, each branch cut at its first square.
fn dead_ends(_: &Parameters) -> Result<Figure> {
    let mut svg = Svg::new(NARROW, 244.0);
    let root = branch(&mut svg, &Word::default(), &mut 0.0)?;
    svg.text(root, "start", Anchor::Middle, Ink::TEXT);
    let alt =
        "A tree of choices between a and b. Each branch ends in a square: aa, bb, abab or baba.";
    Ok(Figure::new(alt).panel(svg))
}

/// Draws what lies below a word, with its leaves from `left` on, and returns the word's own place.
fn branch(svg: &mut Svg, word: &Word, left: &mut f64) -> Result<Point> {
    const LEAF: f64 = 42.0;
    let y = 12.0 + 44.0 * word.len() as f64;
    let is_square =
        |half: &usize| word[word.len() - 2 * half..][..*half] == word[word.len() - half..];
    if let Some(half) = (1..=word.len() / 2).find(is_square) {
        let x = *left + LEAF / 2.0;
        *left += LEAF;
        let square: Word = word[word.len() - 2 * half..].iter().collect();
        svg.marker((x, y + 24.0), Marker::Cross, Ink::RED.thick());
        svg.small_text((x, y + 40.0), square, Anchor::Middle, Ink::RED);
        return Ok((x, y));
    }
    let mut children = Vec::new();
    for letter in ["a", "b"] {
        children.push((branch(svg, &word.concat(letter)?, left)?, letter));
    }
    let x = children.iter().map(|((x, _), _)| x / 2.0).sum();
    for (child, letter) in children {
        svg.line((x, y + 13.0), (child.0, child.1 - 13.0), Ink::MUTED).letter(child, letter);
    }
    Ok((x, y))
}

/// A `word` above a copy of itself that is shifted by its least period.
fn repetition(parameters: &Parameters) -> Result<Figure> {
    let word: Word = parameters.get("word")?;
    let (period, length) = (word.minimal_period()?, word.len());
    let shifted = std::iter::repeat_n("", period).chain(word.iter().map(|letter| letter.name()));
    let strip = Strip::new(&word)
        .row(shifted)
        .dim(length..length + period)
        .bracket_above(0..period, "period")
        .bracket_above(period..length, "overhang");
    let alt = format!("The word {word} agrees with a copy of itself moved {period} places right.");
    Ok(Figure::new(alt).panel(strip))
}

/// The first `steps` images of the letter a, under a morphism with equally long images `a` and `b`.
fn growth(parameters: &Parameters) -> Result<Figure> {
    let images: [(_, Word); 2] = [("a", parameters.get("a")?), ("b", parameters.get("b")?)];
    let morphism = Morphism::new(images)?;
    let mut rows: Vec<Word> = vec!["a".parse()?];
    for step in 0..parameters.get("steps")? {
        rows.push(morphism.apply(&rows[step])?);
    }
    let alt = format!("Rows of letters that grow from a under the morphism {morphism}.");
    Ok(Figure::new(alt).panel(|width: f64| {
        // A row that does not fit is left out.
        let width = width.min(480.0);
        let rows = rows.iter().take_while(|row| 24.0 * row.len() as f64 <= width);
        let mut svg = Svg::new(width, 44.0 * rows.clone().count() as f64 - 14.0);
        let mut parents: Vec<Point> = Vec::new();
        for (depth, row) in rows.enumerate() {
            let place = |index: usize| {
                (width * (index as f64 + 0.5) / row.len() as f64, 15.0 + 44.0 * depth as f64)
            };
            for (index, letter) in row.iter().enumerate() {
                let (x, y) = place(index);
                if let Some(parent) = parents.get(index * parents.len() / row.len()) {
                    svg.line((parent.0, parent.1 + 13.0), (x, y - 13.0), Ink::MUTED);
                }
                svg.letter((x, y), letter);
            }
            parents = (0..row.len()).map(place).collect();
        }
        svg
    }))
}

/// The best repetition with each period up to `periods`, in a `length` of a sequence.
fn records(parameters: &Parameters) -> Result<Figure> {
    let sequence = parameters.sequence()?;
    let alphabet = sequence.alphabet();
    let letters = sequence.letters().take(parameters.get("length")?);
    let prefix: Vec<_> = letters.filter_map(|letter| alphabet.binary_search(letter).ok()).collect();
    let periods: usize = parameters.get("periods")?;
    let Exponents { critical, asymptotic, .. } = sequence.exponents()?;

    let floor = 1.0 + 1.0 / SMALLEST_SHARE as f64;
    let decades = (0..=periods.ilog10()).map(|power| (f64::from(power), 10_u32.pow(power)));
    let corner = ((periods as f64).log10(), asymptotic.to_f64());
    let mut plot = Plot::new(0.0..=corner.0, floor..=critical.to_f64() + 0.04)
        .axes("period (logarithmic scale)", "record exponent")
        .x_ticks(decades)
        .level(critical.to_f64(), format!("E = {critical}"), Ink::ORANGE)
        .straight(0.0, corner.1, Ink::TEXT.dashed())
        .label(corner, (-2.0, -17.0), format!("E* = {asymptotic}"), Anchor::End, Ink::TEXT);
    for period in 1..=periods {
        let record = 1.0 + longest_overhang(&prefix, period) as f64 / period as f64;
        let top = ((period as f64).log10(), record);
        if record >= floor {
            plot =
                plot.line([(top.0, floor), top], Ink::BLUE).points([top], Marker::Dot, Ink::BLUE);
        }
    }
    let plot = plot.note(format!("Records below 1 + 1/{SMALLEST_SHARE} are left out."));
    let alt = "A spike for each period. An early one reaches E, and later ones come close to E*.";
    Ok(Figure::new(alt).panel(plot))
}

/// An overhang shorter than its period divided by this is not drawn.
const SMALLEST_SHARE: usize = 8;

/// The longest overhang with this period, if it is long enough to be drawn. Such an overhang
/// covers one of the positions that are sampled.
fn longest_overhang(letters: &[usize], period: usize) -> usize {
    let end = letters.len().saturating_sub(period);
    let agrees = |position: &usize| letters[*position] == letters[position + period];
    let around = |sample| {
        (0..sample).rev().take_while(agrees).count() + (sample..end).take_while(agrees).count()
    };
    (0..end).step_by(period.div_ceil(SMALLEST_SHARE)).filter(agrees).map(around).max().unwrap_or(0)
}

/// The bars `first` and `second`, with their extreme windows of a `width`.
fn windows(parameters: &Parameters) -> Result<Figure> {
    let width: usize = parameters.get("width")?;
    let mut figure = Figure::new("Two rhythms, each with the windows of fewest and of most beats.");
    for key in ["first", "second"] {
        let bar: Word = parameters.get(key)?;
        let beats = |start: &usize| bar.factor(*start..start + width).map(|word| word.count("a"));
        let starts = 0..=bar.len().saturating_sub(width);
        let extremes = [starts.clone().min_by_key(beats), starts.max_by_key(beats)];
        let mut strip = Strip::new(&bar);
        for start in extremes.into_iter().flatten() {
            let count = beats(&start).ok_or("the window is wider than the bar")?;
            let label = format!("{count} beat{}", if count == 1 { "" } else { "s" });
            strip = strip.bracket_below(start..start + width, label);
        }
        let title = if bar.concat(&bar)?.is_balanced() { "balanced" } else { "not balanced" };
        figure = figure.titled(title, strip);
    }
    Ok(figure)
}

/// A `length` of the paper's sequence on so many `letters`, with its worst repetition there.
fn rota(parameters: &Parameters) -> Result<Figure> {
    let prefix = named::x(parameters.get("letters")?)?.prefix(parameters.get("length")?)?;
    let worst = prefix.critical_factor()?;
    let start = prefix.occurrences(&worst)?[0];
    let (middle, end) = (start + worst.minimal_period()?, start + worst.len());
    let strip = Strip::new(&prefix)
        .bracket_above(start..middle, "period")
        .bracket_below(middle..end, "overhang")
        .wrap_at_multiples_of(start)
        .continues();
    Ok(Figure::new(format!("The schedule {prefix}, with the repetition {worst} marked."))
        .panel(strip))
}
