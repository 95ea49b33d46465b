//! Figures, tables and values of `bispecials.md`.

use balanced_sequences::{Bispecial, Directive, Sturmian, Word};

use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("returns", returns),
    Item::Figure("blocks", blocks),
    Item::Figure("fan", fan),
    Item::Table("chain", chain),
];

/// The shortest and the longest strip that is cut into return words.
const FEWEST_LETTERS: usize = 22;
const MOST_LETTERS: usize = 96;

/// Brackets the return words between the occurrences `starts`, calling the first one r.
pub(super) fn name_returns(strip: Strip, prefix: &Word, starts: &[usize]) -> Strip {
    let pieces: Vec<_> = starts.windows(2).map(|ends| ends[0]..ends[1]).collect();
    pieces.iter().fold(strip, |strip, piece| {
        let is_first = prefix[piece.clone()] == prefix[pieces[0].clone()];
        strip.bracket_above(piece.clone(), if is_first { "r" } else { "s" })
    })
}

/// The rank of the last bispecial factor that fits in the strip, with its first return word.
pub(crate) fn last_rank(sequence: &Sturmian) -> usize {
    let fits = |b: &Bispecial| b.length() + b.frequent_return.total() <= MOST_LETTERS;
    sequence.bispecials().skip(1).take_while(fits).count()
}

/// The sequence of a `slope`, cut at the bispecial factor with a `rank`.
pub(crate) fn returns(parameters: &Parameters) -> Result<Figure> {
    let sequence: Sturmian = parameters.get("slope")?;
    let bispecial = sequence.bispecials().nth(parameters.get("rank")?).ok_or("no such factor")?;
    let word = bispecial.word()?;
    let (frequent, rare) = (bispecial.frequent_return.total(), bispecial.rare_return.total());
    // The derived sequence starts with so many r as its slope's first quotient says, and then s.
    let before_rare =
        &frequent * (sequence.working_slope().quotient(bispecial.level + 1) - &bispecial.step);
    let end_of_rare = before_rare + &rare;
    let is_in_reach = end_of_rare <= MOST_LETTERS;
    let wanted = &frequent + if is_in_reach { end_of_rare.clone() } else { bispecial.length() };
    let length = wanted.to_usize().unwrap_or(MOST_LETTERS).clamp(FEWEST_LETTERS, MOST_LETTERS);

    let longer = sequence.prefix(length + word.len())?;
    let strip = Strip::new(&longer[..length]).name("u").continues();
    let strip = name_returns(strip, &longer, &longer.occurrences(&word)?);
    let title = format!("Length {}, with |r| = {frequent} and |s| = {rare}", word.len());
    let alt = format!(
        "A Sturmian sequence cut at each occurrence of {word}, into pieces r and s. {title}."
    );
    let strip = strip.bracket_below(0..word.len(), "the factor");
    let late = format!("The first s ends after {} letters.", abridged(&end_of_rare));
    Ok(Figure::new(alt).titled(title, |width: f64| {
        let mut svg = strip.draw(width);
        if !is_in_reach {
            svg.note(&late, width);
        }
        svg
    }))
}

fn blocks(parameters: &Parameters) -> Result<Figure> {
    let source = parameters.get::<Sturmian>("slope")?.prefix(parameters.get("length")?)?;
    let factor: Word = parameters.get("factor")?;
    let morphism = Directive::D.morphism();
    let (mut spaced, mut starts) = (Vec::new(), vec![0]);
    for letter in &source {
        spaced.resize(spaced.len() + morphism.apply(letter)?.len() - 1, "");
        spaced.push(letter.name());
        starts.push(spaced.len());
    }
    let first = *source.occurrences(&factor)?.last().ok_or("the factor is not in the prefix")?;
    let image = starts[first]..starts[first + factor.len()];
    let lift = image.start..image.end + 1;
    let strip = Strip::new(spaced).name("u′").highlight(image.clone());
    let strip = strip.row(&morphism.apply(&source)?).name("u").highlight(lift.clone());
    let alt = format!(
        "The word {source} above its image under D. The factor {factor} is framed, and below it its image with one more b."
    );
    let strip = strip.bracket_above(image, "w").bracket_below(lift, "D(w) b");
    Ok(Figure::new(alt).panel(strip.continues()))
}

fn fan(parameters: &Parameters) -> Result<Figure> {
    let sequence: Sturmian = parameters.get("slope")?;
    let levels: usize = parameters.get("levels")?;
    let slope = sequence.slope().value().to_f64();
    // Height is distance from the line: on square paper the later strides would lie on top of it.
    let shear = |(across, up): Point| (across, up - slope * across);
    let (right, _) = place(&sequence.bispecial(levels, 0)?.frequent_return);
    let mut plot = Plot::new(-1.0..=right + 2.0, -0.55..=1.15)
        .axes("q, the number of letters b", "p − qθ, the height above the line")
        .height(300.0)
        .straight(0.0, 0.0, Ink::MUTED.dashed());
    for bispecial in sequence.bispecials().take_while(|bispecial| bispecial.level < levels) {
        let from = shear(place(&bispecial.rare_return));
        let to = shear(place(&(&bispecial.rare_return + &bispecial.frequent_return)));
        let ink = [Ink::BLUE, Ink::ORANGE][bispecial.level % 2];
        let label = bispecial_label(bispecial.level, &bispecial.step);
        let offset = (9.0, if from.1 > 0.0 { -12.0 } else { 14.0 });
        plot = plot.arrow(from, to, ink).points([from], Marker::Dot, ink);
        plot = plot.label(from, offset, label, Anchor::Start, Ink::TEXT);
    }
    let convergents = (0..=levels)
        .map(|level| Ok(shear(place(&sequence.bispecial(level, 0)?.frequent_return))))
        .collect::<Result<Vec<_>>>()?;
    let plot = plot
        .points(convergents, Marker::Ring, Ink::TEXT)
        .key(Marker::Ring, Ink::TEXT, "a convergent")
        .line_key(Ink::MUTED.dashed(), "the line p = qθ");
    let alt = "The rare return words close in on the line of the slope, from above on even levels and from below on odd ones. Each level starts and ends at a convergent.";
    Ok(Figure::new(alt).panel(plot))
}

fn chain(parameters: &Parameters) -> Result<Table> {
    let sequence: Sturmian = parameters.get("slope")?;
    let typed = |word: &Word| match word.len() {
        0 => math(r"\varepsilon"),
        _ => math(format!(r"\word{{{word}}}")),
    };
    let mut table = Table::new(["$n$", "$b_{N,m}$", "$b_n$", "$r$", "$s$"]).align("cclll");
    for (rank, bispecial) in sequence.bispecials().take(parameters.get("rows")?).enumerate() {
        let [frequent, rare] = bispecial.return_words()?;
        let name = math(bispecial_tex(bispecial.level, &bispecial.step));
        table.row([math(rank), name, typed(&bispecial.word()?), typed(&frequent), typed(&rare)]);
    }
    Ok(table)
}
