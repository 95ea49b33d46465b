//! The picture of `tour.md`, which gains a layer at each of the six stops.

use std::collections::HashMap;

use balanced_sequences::exponent::{self, Returns};
use balanced_sequences::{BalancedSequence, Quadratic, Word};

use super::shortest_return::{Plane, best_pair};
use crate::kit::*;

pub(crate) const LAYERS: usize = 6;
/// The most letters in the repetition that is drawn.
const MOST_LETTERS: usize = 120;
/// How far into the sequence it is looked for. The first is mostly enough.
const SEARCHED_LETTERS: [usize; 2] = [1000, 20_000];
/// The width of a plot that leaves room for another beside it.
const HALF: f64 = 330.0;
/// The palindromes that the chart shows after the first long one.
const FURTHER_ENTRIES: usize = 12;

/// The shortest return of the first long palindrome, cut out of the sequence.
struct Return {
    /// The palindrome's number in the chain.
    entry: usize,
    returns: Returns,
    /// The letters from one occurrence to the end of the next.
    coloured: Word,
    /// Where the second starts.
    distance: usize,
}

impl Return {
    fn first_long(sequence: &BalancedSequence) -> Result<Self> {
        let message = "its first long palindrome comes back too late for this picture. \
            Try smaller numbers in the slope, or shorter rotas.";
        let too_long = || UnfitSlope(message.to_owned());
        // A palindrome of one to three letters makes a poor picture.
        let chain = sequence.sturmian().bispecials().take_while(|b| b.length() < MOST_LETTERS);
        let mut chain = chain.enumerate().skip_while(|(_, b)| b.length() <= 3);
        let (entry, palindrome) =
            chain.find(|(_, b)| sequence.is_long(&b.counts)).ok_or_else(too_long)?;
        let returns = exponent::bispecial_returns(sequence, palindrome.level, &palindrome.step)?;
        let block = palindrome.word()?;
        let fits = |distance: &usize| distance + block.len() <= MOST_LETTERS;
        let distance = returns.shortest.to_usize().filter(fits).ok_or_else(too_long)?;

        for length in SEARCHED_LETTERS {
            let row = sequence.prefix(length)?;
            let mut latest = HashMap::new();
            for start in sequence.projection(&row)?.occurrences(&block)? {
                let end = start + block.len();
                if latest
                    .insert(&row[start..end], start)
                    .is_some_and(|last| start - last == distance)
                {
                    let coloured = Word::from_iter(&row[start - distance..end]);
                    return Ok(Self { entry, returns, coloured, distance });
                }
            }
        }
        Err(too_long().into())
    }

    /// Layers 1 to 3: the colours, the letters a and b, and the return words.
    fn rows(&self, sequence: &BalancedSequence, layer: usize) -> Result<Strip> {
        let (length, distance) = (self.coloured.len(), self.distance);
        let framed =
            |strip: Strip| strip.highlight(0..length - distance).highlight(distance..length);
        let projection = sequence.projection(&self.coloured)?;
        let mut strip = framed(Strip::new(&self.coloured));
        if layer >= 2 {
            strip = framed(strip.name("v").row(&projection).name("u"));
        }
        if layer >= 3 {
            let palindrome = &self.returns.extension;
            let starts = projection.occurrences(&palindrome.word()?)?;
            for piece in starts.windows(2).map(|ends| ends[0]..ends[1]) {
                let is_frequent = palindrome.frequent_return.total() == piece.len();
                strip = strip.bracket_below(piece, if is_frequent { "r" } else { "s" });
            }
        }
        Ok(strip.bracket_above(0..distance, format!("back after {distance}")))
    }

    /// Layer 4: the return as a point of the plane.
    fn plane(&self, sequence: &BalancedSequence) -> Result<Plot> {
        let (plane, best) =
            (Plane::new(sequence, self.returns.clone())?, best_pair(&self.returns)?);
        let tip = plane.place(best.rare as f64, best.frequent as f64);
        let plot =
            plane.strip(plane.paper().height(170.0)).line_key(Ink::BLUE.dashed(), "the strip");
        Ok(plot
            .points(plane.places(&plane.matching()?), Marker::Circle, Ink::TEXT)
            .endless()
            .key(Marker::Circle, Ink::TEXT, "the lattice")
            .points([tip], Marker::Ring, Ink::ORANGE)
            .arrow_to_ring((0.0, 0.0), tip, Ink::ORANGE.thick())
            .line_key(Ink::ORANGE.thick(), format!("{} r and {} s", best.frequent, best.rare)))
    }

    /// Layers 5 and 6: the exponent of each entry, their limit, and then the short blocks.
    fn chart(&self, sequence: &BalancedSequence, layer: usize) -> Result<Plot> {
        let (working, last) = (sequence.working()?, self.entry + FURTHER_ENTRIES);
        let (mut long, mut short) = (Vec::new(), Vec::new());
        for (entry, palindrome) in sequence.sturmian().bispecials().enumerate().take(last + 1) {
            if entry > 0 && sequence.is_long(&palindrome.counts) {
                let value =
                    exponent::bispecial_exponent(sequence, palindrome.level, &palindrome.step)?;
                long.push((entry as f64, Quadratic::from(&value).to_f64()));
            }
        }
        for factor in working.short_factors.iter().filter(|f| !sequence.is_long(&f.returns.counts))
        {
            short.push((0.0, Quadratic::from(&factor.returns.exponent).to_f64()));
        }

        let ringed = long.iter().copied().filter(|point| point.0 == self.entry as f64);
        let entries = (2..=last).step_by(2 * last.div_ceil(16)).map(|n| (n as f64, n.to_string()));
        let top = 1.0 + 1.2 * (working.critical.to_f64() - 1.0);
        let limit = format!("E* ≈ {:.3}", working.asymptotic);
        let plot = Plot::new(-0.7..=last as f64 + 0.5, 1.0..=top)
            .height(190.0)
            .axes("entry", "score")
            .x_ticks(entries)
            .straight(0.0, working.asymptotic.to_f64(), Ink::GREEN.dashed())
            .line_key(Ink::GREEN.dashed(), limit)
            .points(long.clone(), Marker::Dot, Ink::BLUE)
            .key(Marker::Dot, Ink::BLUE, "long palindromes")
            .points(ringed, Marker::Ring, Ink::ORANGE);
        if layer < LAYERS {
            return Ok(plot);
        }
        let plot = plot
            .straight(0.0, working.critical.to_f64(), Ink::TEXT.dotted())
            .line_key(Ink::TEXT.dotted(), format!("E ≈ {:.3}", working.critical));
        Ok(match short.is_empty() {
            true => plot,
            false => plot.points(short, Marker::Diamond, Ink::PURPLE).key(
                Marker::Diamond,
                Ink::PURPLE,
                "short blocks",
            ),
        })
    }
}

/// The first `layer` layers, for any small sequence.
pub(crate) fn picture(parameters: &Parameters) -> Result<Figure> {
    let (sequence, layer) = (parameters.sequence()?, parameters.get::<usize>("layer")?);
    let found = Return::first_long(&sequence)?;
    let (block, best) = (found.coloured.len() - found.distance, best_pair(&found.returns)?);
    let sentences = [
        format!("A block of {block} colours comes back after {} letters.", found.distance),
        format!("Without its colours it is the palindrome {}.", found.returns.extension.word()?),
        format!("The way back is made of {} r and {} s.", best.frequent, best.rare),
        "That is a point of a lattice, inside a strip.".to_owned(),
        "A chart shows its exponent among those of the later palindromes, and their limit.".into(),
        "The chart also has the short blocks, and a line at the greatest exponent.".to_owned(),
    ];
    let alt = sentences.get(..layer).ok_or("the picture has six layers")?.join(" ");
    let mut figure = Figure::new(alt).panel(found.rows(&sequence, layer)?);
    // The two plots stand side by side where there is room.
    if layer >= 4 {
        let plane = found.plane(&sequence)?;
        figure = figure.panel(|width: f64| plane.draw(width.min(HALF)));
    }
    if layer >= 5 {
        let chart = found.chart(&sequence, layer)?;
        figure = figure.panel(|width: f64| chart.draw(width.min(HALF)));
    }
    Ok(figure)
}
