//! Figures, tables and values of `colouring.md`.

use balanced_sequences::{BalancedSequence, ConstantGap, Identity, Letter, Quadratic, Sturmian};

use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("lanes", lanes),
    Item::Figure("phases", phases),
    Item::Figure("colouring", colouring),
    Item::Figure("torus", torus),
    Item::Figure("closing-in", closing_in),
];

/// A `length` of the sequence with a `period`, above a row for each letter with its gap.
fn lanes(parameters: &Parameters) -> Result<Figure> {
    let sequence: ConstantGap = parameters.get("period")?;
    let prefix = sequence.prefix(parameters.get("length")?)?;
    let mut strip = Strip::new(&prefix).name("y");
    for own in prefix.alphabet() {
        let lane = prefix.iter().map(|letter| if *letter == own { letter.name() } else { "" });
        strip = strip.row(lane).name(format!("gap {}", sequence.gap(&own)?));
    }
    let alt = format!("The sequence {prefix}, taken apart into evenly spaced rows of one letter.");
    Ok(Figure::new(alt).panel(strip.wrap_at_multiples_of(4)))
}

/// The phases `first` and `second` of the sequence with a `period`, framed where they agree.
fn phases(parameters: &Parameters) -> Result<Figure> {
    let sequence: ConstantGap = parameters.get("period")?;
    let phases: [usize; 2] = [parameters.get("first")?, parameters.get("second")?];
    let length = 2 * sequence.period() - 1;
    let [upper, lower] = phases.map(|phase| sequence.shifted(phase).prefix(length));
    let (upper, lower) = (upper?, lower?);
    let differences: Vec<_> = (0..length).filter(|&index| upper[index] != lower[index]).collect();
    let [before, after, ..] = differences[..] else {
        return Err("the two phases must differ twice".into());
    };
    let mut strip = Strip::default().bracket_below(before + 1..after, "bispecial");
    for (phase, row) in phases.iter().zip([&upper, &lower]) {
        strip = strip.row(row).name(format!("phase {phase}")).highlight(before + 1..after);
    }
    let alt = format!("{upper} above {lower}. A block on which they agree is framed.");
    Ok(Figure::new(alt).panel(strip))
}

/// The Sturmian sequence of any `slope`, the letters that `a` and `b` deal to it, and the result.
pub(crate) fn colouring(parameters: &Parameters) -> Result<Figure> {
    const LENGTH: usize = 18;
    let colours = |letter| match parameters.optional(letter)? {
        Some(colours) => Result::Ok(colours),
        None => Ok(ConstantGap::new(letter)?),
    };
    let sequence = BalancedSequence::new(parameters.get("slope")?, colours("a")?, colours("b")?)?;
    let (plain, coloured) = (sequence.sturmian().prefix(LENGTH)?, sequence.prefix(LENGTH)?);
    let dealt_to = |team: &'static str| {
        let pairs = plain.iter().zip(&coloured);
        pairs.map(move |(letter, colour)| {
            (letter == team).then_some(colour).map_or("", Letter::name)
        })
    };
    let strip = Strip::new(&plain)
        .name("u")
        .row(dealt_to("a"))
        .name("y")
        .row(dealt_to("b"))
        .name("y′")
        .row(&coloured)
        .name("v")
        .continues();
    Ok(Figure::new(format!("The Sturmian word {plain} is coloured to give {coloured}."))
        .panel(strip))
}

/// The hands of two dials, with the frequencies `first` and `second`, plotted against each other.
pub(crate) fn torus(parameters: &Parameters) -> Result<Figure> {
    let frequencies: [Quadratic; 2] = [parameters.get("first")?, parameters.get("second")?];
    let [wide, high] = frequencies.each_ref().map(Quadratic::to_f64);
    let (mut clashes, mut others) = (Vec::new(), Vec::new());
    // At the positions 0 and 1, both hands are at a corner of the box.
    for position in 2..302 {
        let has_passed =
            |share: &Quadratic| (share * position).floor() > (share * (position - 1)).floor();
        let series = if frequencies.iter().all(has_passed) { &mut clashes } else { &mut others };
        series.push(((f64::from(position) * wide).fract(), (f64::from(position) * high).fract()));
    }
    let title = format!("Clashes: {}", clashes.len());
    let band = |wide, high| [(0.0, 0.0), (wide, 0.0), (wide, high), (0.0, high)];
    let plot = Plot::new(0.0..=1.0, 0.0..=1.0)
        .height(290.0)
        .x_ticks([(0.0, "0"), (wide, "ρᵢ"), (1.0, "1")])
        .y_ticks([(0.0, "0"), (high, "ρⱼ"), (1.0, "1")])
        .region(band(wide, 1.0), Ink::ORANGE)
        .region(band(1.0, high), Ink::BLUE)
        .region(band(wide, high), Ink::RED.thick())
        .points(others, Marker::Speck, Ink::TEXT)
        .points(clashes, Marker::Cross, Ink::RED);
    let alt = format!("Points in a square, with a box in one corner. {title}.");
    Ok(Figure::new(alt).titled(title, plot.draw(NARROW)))
}

/// The slopes that the first letters of a Sturmian sequence allow, for a `slope` below 1. One plot runs
/// from the length `first` to `middle`, and a magnified one from there to `last`.
fn closing_in(parameters: &Parameters) -> Result<Figure> {
    let sequence: Sturmian = parameters.get("slope")?;
    let [first, middle, last] = ["first", "middle", "last"].map(|key| parameters.get(key));
    let (first, middle, last) = (first?, middle?, last?);
    let alt =
        "Two staircases close in on the slope from above and from below, as letters are read.";
    let mut figure = Figure::new(alt);
    for (from, to) in [(first, middle), (middle, last)] {
        figure = figure.titled(format!("Letters {from} to {to}"), funnel(&sequence, from, to)?);
    }
    Ok(figure)
}

fn funnel(sequence: &Sturmian, from: usize, to: usize) -> Result<Plot> {
    let (mut stairs, mut bounds) = ([Vec::new(), Vec::new()], Vec::new());
    for length in from..=to {
        let Identity::Colouring(recipe) = sequence.prefix(length)?.identify() else {
            return Err("both letters must have occurred".into());
        };
        let below = recipe.slope_below.ok_or("the first interval must be finite")?;
        for (stair, bound) in stairs.iter_mut().zip([recipe.slope_above, below]) {
            stair.extend([length, to.min(length + 1)].map(|x| (x as f64, bound.to_f64())));
            bounds.push(bound);
        }
    }
    let [lower, upper] = stairs;
    let (low, high) = (lower[0].1, upper[0].1);
    // The earlier bounds get their labels first, and the later ones where there is room.
    let (room, mut ticks) = ((high - low) / 10.0, Vec::<(f64, Quadratic)>::new());
    for bound in bounds {
        if ticks.iter().all(|(other, _)| (other - bound.to_f64()).abs() > room) {
            ticks.push((bound.to_f64(), bound));
        }
    }
    let slope = sequence.slope().value();
    Ok(Plot::new(from as f64..=to as f64, low - room..=high + room)
        .height(190.0)
        .axes("letters read", "slope")
        .y_ticks(ticks)
        .region(lower.iter().chain(upper.iter().rev()).copied(), Ink::BLUE)
        .straight(0.0, slope.to_f64(), Ink::ORANGE.dashed())
        .line_key(Ink::ORANGE.dashed(), "the true slope"))
}
