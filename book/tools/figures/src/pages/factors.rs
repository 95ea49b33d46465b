//! Figures, tables and values of `factors.md`.

use balanced_sequences::{ExtensionGraph, Language, Word};

use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("tree", tree),
    Item::Figure("graphs", graphs),
    Item::Figure("returns", returns),
    Item::Figure("extension", extension),
];

/// The longest prefix that a strip may show.
const LONGEST_STRIP: usize = 200;

/// Lays out the tree of the prefixes of sorted words, one word to a row. For each word, the number
/// of letters that it shares with the words above it, and the row on which those are drawn.
pub(super) fn branchings(words: &[Word]) -> Vec<(usize, usize)> {
    let branching = |row: usize| {
        let above = row.checked_sub(1).map_or(&[][..], |above| &words[above]);
        let shared = above.iter().zip(&words[row]).take_while(|(x, y)| x == y).count();
        (shared, words.iter().take_while(|word| !word.starts_with(&above[..shared])).count())
    };
    (0..words.len()).map(branching).collect()
}

/// A drawing of an extension graph.
fn bipartite(graph: &ExtensionGraph) -> Bipartite {
    Bipartite::new(graph.edges().iter().cloned())
}

/// The factors up to a length, each a path from the root.
fn tree(parameters: &Parameters) -> Result<Figure> {
    const ROW: f64 = 36.0;
    let length: usize = parameters.get("length")?;
    let sequence = parameters.sequence()?;
    let (words, last_special) =
        (sequence.factors(length)?, sequence.right_special_factors(length)?);
    let branchings = branchings(&words);
    let mut special = branchings[1..].to_vec();
    special.extend(
        last_special.iter().flat_map(|word| words.binary_search(word)).map(|row| (length, row)),
    );
    let draw = |width: f64| {
        let column = (width / (length + 1) as f64).min(64.0);
        let mut svg = Svg::new(column * (length + 1) as f64, ROW * (words.len() + 1) as f64);
        let at =
            |depth: usize, row: usize| (column * (depth as f64 + 0.5), ROW * (row as f64 + 1.5));
        for depth in 0..=length {
            svg.small_text((at(depth, 0).0, ROW / 2.0), depth, Anchor::Middle, Ink::MUTED);
        }
        for (row, &(shared, parent)) in branchings.iter().enumerate() {
            svg.polyline([at(shared, parent), at(shared, row), at(length, row)], Ink::MUTED);
        }
        for &(depth, row) in &special {
            let (x, y) = at(depth, row);
            svg.rectangle((x - 15.0, y - 15.0), (30.0, 30.0), Ink::TEXT.thick().opaque());
        }
        svg.text(at(0, 0), "ε", Anchor::Middle, Ink::TEXT);
        for (row, (word, &(shared, _))) in words.iter().zip(&branchings).enumerate() {
            for (position, letter) in word.iter().enumerate().skip(shared) {
                svg.letter(at(position + 1, row), letter);
            }
        }
        svg
    };
    let alt = format!("A tree whose paths spell the factors of length {length}: {words:?}.");
    Ok(Figure::new(alt).panel(draw))
}

/// The extension graphs of all the factors up to a length.
fn graphs(parameters: &Parameters) -> Result<Figure> {
    let sequence = parameters.sequence()?;
    let mut graphs = Vec::new();
    for length in 0..=parameters.get("length")? {
        for factor in sequence.factors(length)? {
            graphs.push((format!("{factor:?}"), sequence.extension_graph(&factor)?));
        }
    }
    Ok(titled_graphs(&graphs))
}

/// Extension graphs side by side, each under its title.
pub(super) fn titled_graphs(graphs: &[(String, ExtensionGraph)]) -> Figure {
    let described =
        graphs.iter().map(|(title, graph)| format!(" For {title} the edges are {graph}."));
    let figure = Figure::new(format!("Extension graphs.{}", String::from_iter(described)));
    graphs.iter().fold(figure, |figure, (title, graph)| figure.titled(title, bipartite(graph)))
}

/// A prefix with the occurrences of a factor marked above it, and its return words below.
pub(crate) fn returns(parameters: &Parameters) -> Result<Figure> {
    let (sequence, factor) = (parameters.sequence()?, parameters.get::<Word>("factor")?);
    let length = parameters.get::<usize>("length")?.min(LONGEST_STRIP);
    let (prefix, words) = (sequence.prefix(length)?, sequence.return_words(&factor)?);
    let starts = prefix.occurrences(&factor)?;
    let derived = sequence.derived_sequence(&factor, starts.len().saturating_sub(1))?;

    let mut strip = Strip::new(&prefix).dim(0..starts.first().map_or(length, |&first| first));
    for &start in &starts {
        strip = strip.bracket_above(start..start + factor.len(), "");
    }
    for (pair, place) in starts.windows(2).zip(&derived) {
        strip = strip.bracket_below(pair[0]..pair[1], format!("r{}", subscript(place)));
    }
    let shown = derived.alphabet().len();
    let alt = format!(
        "In the first {length} letters, {factor:?} occurs at {starts:?}. Of its {} return words, \
         {shown} lie between these occurrences, in the order {derived:?}.",
        words.len()
    );
    let mut figure = Figure::new(alt).panel(strip.continues());
    for (place, word) in words.iter().enumerate().take(shown) {
        figure = figure.panel(Strip::new(word).name(format!("r{} =", subscript(place))));
    }
    if shown < words.len() {
        let note =
            format!("still to come: {} of {} return words", words.len() - shown, words.len());
        let mut svg = Svg::new(text_width(&note) + 8.0, 30.0);
        svg.text((4.0, 15.0), note, Anchor::Start, Ink::MUTED);
        figure = figure.panel(svg);
    }
    Ok(figure)
}

/// One prefix, cut below at a Sturmian factor and above at its shortest bispecial extension.
fn extension(parameters: &Parameters) -> Result<Figure> {
    let (sequence, factor) = (parameters.sequence()?, parameters.get::<Word>("factor")?);
    let prefix = sequence.sturmian().prefix(parameters.get("length")?)?;
    let bispecial = sequence.sturmian().bispecial_extension(&factor)?.word()?;
    let mut strip = Strip::new(&prefix).continues();
    for pair in prefix.occurrences(&bispecial)?.windows(2) {
        strip = strip.bracket_above(pair[0]..pair[1], pair[1] - pair[0]);
    }
    for pair in prefix.occurrences(&factor)?.windows(2) {
        strip = strip.bracket_below(pair[0]..pair[1], pair[1] - pair[0]);
    }
    let alt = format!(
        "The returns to {bispecial} and to {factor} have the same lengths, in the same order."
    );
    Ok(Figure::new(alt).panel(strip))
}
