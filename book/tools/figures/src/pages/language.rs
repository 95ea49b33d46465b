//! Figures, tables and values of `language.md`.

use balanced_sequences::{BalancedSequence, Language, Word, named};

use super::factors::{branchings, titled_graphs};
use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("phases", phases),
    Item::Figure("projected-graph", projected_graph),
    Item::Table("complexity", complexity),
    Item::Figure("forks", forks),
];

/// The sequences **g** and **g′**, which has the two rotas exchanged.
fn g_and_g_prime() -> Result<[BalancedSequence; 2]> {
    let g = named::g();
    let exchanged =
        BalancedSequence::new(g.sturmian().clone(), g.colour_b().clone(), g.colour_a().clone())?;
    Ok([g, exchanged])
}

/// The phases that the rotas reach when they start from `start` and colour a Sturmian word.
fn phases_after(sequence: &BalancedSequence, start: (usize, usize), word: &Word) -> String {
    let a = (start.0 + word.count("a")) % sequence.colour_a().period();
    let b = (start.1 + word.count("b")) % sequence.colour_b().period();
    format!("({a}, {b})")
}

/// A Sturmian prefix above its colouring, with the phases at each occurrence of a factor.
fn phases(parameters: &Parameters) -> Result<Figure> {
    let (sequence, factor) = (parameters.sequence()?, parameters.get::<Word>("factor")?);
    let length = parameters.get("length")?;
    let plain = sequence.sturmian().prefix(length)?;
    let rows = Strip::new(&plain).row(&sequence.prefix(length)?);
    let mut strip = rows.wrap_at_multiples_of(length / 4).continues();
    let mut seen = Vec::new();
    for start in plain.occurrences(&factor)? {
        let phases = phases_after(&sequence, (0, 0), &sequence.sturmian().prefix(start)?);
        strip = strip.bracket_below(start..start + factor.len(), &phases);
        seen.push(phases);
    }
    let alt = format!("The occurrences of {factor} start at the phases {}.", seen.join(", "));
    Ok(Figure::new(alt).panel(strip))
}

/// The extension graphs of a factor and of its projection.
fn projected_graph(parameters: &Parameters) -> Result<Figure> {
    let (sequence, factor) = (parameters.sequence()?, parameters.get::<Word>("factor")?);
    let projection = sequence.projection(&factor)?;
    Ok(titled_graphs(&[
        (factor.to_string(), sequence.extension_graph(&factor)?),
        (projection.to_string(), sequence.sturmian().extension_graph(&projection)?),
    ]))
}

/// Table 1, with the values below each threshold in bold.
fn complexity(parameters: &Parameters) -> Result<Table> {
    let lengths = 0..=parameters.get::<usize>("length")?;
    let mut table = Table::new([math("n")].into_iter().chain(lengths.clone().map(math)));
    for (sequence, prime) in g_and_g_prime()?.iter().zip(["", "'"]) {
        let mut row = vec![math(format!(r"\mathcal{{C}}_{{\seq{{g}}{prime}}}(n)"))];
        for length in lengths.clone() {
            let count = sequence.factor_complexity(length)?;
            let is_early = sequence.dendric_threshold()? > length;
            row.push(if is_early { math(format!(r"\mathbf{{{count}}}")) } else { math(count) });
        }
        table.row(row);
    }
    Ok(table)
}

/// The tree of the complete return words to a long factor, with the phases at each fork.
fn forks(parameters: &Parameters) -> Result<Figure> {
    const ROW: f64 = 38.0;
    let (sequence, factor) = (parameters.sequence()?, parameters.get::<Word>("factor")?);
    let mut words = sequence.complete_return_words(&factor)?;
    words.sort();
    let projection = sequence.projection(&factor)?;
    let start = (0..sequence.colour_a().period())
        .flat_map(|a| (0..sequence.colour_b().period()).map(move |b| (a, b)))
        .find(|&(a, b)| sequence.colour(&projection, a, b).as_ref() == Ok(&factor))
        .ok_or("no phases give this factor")?;
    let branchings = branchings(&words);
    let mut labels = Vec::new();
    for (word, &(shared, _)) in words.iter().zip(&branchings) {
        let fork = sequence.projection(Word::from_iter(&word[..shared]))?;
        labels.push(phases_after(&sequence, start, &fork));
    }

    let longest = words.iter().map(|word| word.len()).max().unwrap_or(0);
    let draw = |width: f64| {
        let margin = text_width(&factor.to_string()) + 16.0;
        let step = (width - margin - 56.0) / (longest - factor.len()) as f64;
        let at = |length: usize, row: usize| {
            (margin + step * (length - factor.len()) as f64, ROW * (row as f64 + 0.5))
        };
        let mut svg = Svg::new(width, ROW * words.len() as f64);
        svg.text((margin - 10.0, ROW / 2.0), &factor, Anchor::End, Ink::TEXT);
        for (row, (word, &(shared, parent))) in words.iter().zip(&branchings).enumerate() {
            let fork = shared.max(factor.len());
            let (corner, leaf) = (at(fork, row), at(word.len(), row));
            svg.polyline([at(fork, parent), corner, leaf], Ink::MUTED);
            svg.marker(leaf, Marker::Square, Ink::ORANGE);
            let length = word.len() - factor.len();
            svg.text((leaf.0 + 10.0, leaf.1), length, Anchor::Start, Ink::ORANGE);
            if row > 0 {
                let place = (corner.0 + 4.0, corner.1 - ROW / 2.0);
                svg.small_text(place, &labels[row], Anchor::Start, Ink::BLUE);
            }
        }
        for &(shared, parent) in &branchings[1..] {
            svg.marker(at(shared, parent), Marker::Dot, Ink::BLUE);
        }
        svg
    };
    let alt = format!(
        "A tree that grows from {factor}. It has {} leaves, and forks at the phases {}.",
        words.len(),
        labels[1..].join(", ")
    );
    Ok(Figure::new(alt).panel(draw))
}
