//! The lattice of the opening question, and the walk along it.

use balanced_sequences::exponent::{WalkStep, lattice_walk};
use balanced_sequences::{BalancedSequence, ContinuedFraction, Counts, Quadratic, Sturmian};

use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("lattice", lattice),
    Item::Figure("cell", cell),
    Item::Figure("offers", offers),
    Item::Table("steps", steps),
    Item::Figure("fitting", fitting),
];

/// The cell's frame is at most so many times as long as the vector that the arrow adds.
const LONGEST_ARROW: f64 = 24.0;
/// The fewest offers that are drawn, and the fewest of them that lie past the preperiod.
const FEWEST_OFFERS: usize = 16;
const FEWEST_LIMITS: usize = 6;

fn sequence() -> Result<BalancedSequence> {
    Ok(BalancedSequence::parse("[0;(2)]", "01", "234")?)
}

fn lattice(_: &Parameters) -> Result<Figure> {
    let sequence = sequence()?;
    let slope = sequence.sturmian().slope().value().to_f64();
    let walk: Vec<_> = lattice_walk(&sequence, 6)?.iter().map(|step| place(&step.period)).collect();
    let columns = (0..=25).step_by(sequence.colour_b().period());
    let rows = (0..=11).step_by(sequence.colour_a().period());
    let marked = columns.flat_map(|q| rows.clone().map(move |p| (f64::from(q), f64::from(p))));

    let mut plot = Plot::lattice(0..=25, 0..=11)
        .axes("q (letters b)", "p (letters a)")
        .straight(slope, 0.0, Ink::BLUE)
        .points(marked, Marker::Dot, Ink::MUTED)
        .points(walk.clone(), Marker::Ring, Ink::ORANGE)
        .line_key(Ink::BLUE, "the line p = qθ")
        .key(Marker::Ring, Ink::ORANGE, "closer than all before");
    for (index, &point) in walk.iter().enumerate() {
        // Each name stands on its point's side of the line, and the even points lie below it.
        let offset = if index % 2 == 0 { (18.0, 4.0) } else { (-16.0, -11.0) };
        let name = format!("f{}", subscript(index));
        plot = plot.label(point, offset, name, Anchor::Middle, Ink::TEXT);
    }
    let alt = "A grid of marked points and a rising line. Six circled points lie on alternate sides of the line, each closer to it than the one before.";
    Ok(Figure::new(alt).panel(plot))
}

/// A move's offer, and the limit of its state if it lies past the preperiod.
fn offer(sturmian: &Sturmian, step: &WalkStep) -> Result<(Quadratic, Option<Quadratic>)> {
    let WalkStep { period, bispecial: (level, step), coordinates: [previous, current], .. } = step;
    let offer = 1 + Quadratic::ratio(sturmian.bispecial(*level, step)?.length(), period.total())?;
    let slope = sturmian.working_slope();
    let Some(place) = level.checked_sub(slope.preperiod().len()) else { return Ok((offer, None)) };
    let mut backwards = slope.period().to_vec();
    backwards.rotate_left(place % slope.period().len());
    backwards.reverse();
    let ratio = ContinuedFraction::new(0, Vec::new(), backwards)?.value();
    Ok((offer, Some(1 + ((1 + step + &ratio) / (current + previous * &ratio))?)))
}

/// The move of a sequence's walk with an `index`, in the scaled lengths and errors of its level.
pub(crate) fn cell(parameters: &Parameters) -> Result<Figure> {
    let (sequence, index): (_, usize) = (parameters.sequence()?, parameters.get("index")?);
    let (sturmian, walk) = (sequence.sturmian(), lattice_walk(&sequence, index + 2)?);
    let WalkStep { bispecial: (level, step), coordinates: [previous, current], .. } = &walk[index];
    let (bispecial, slope) = (sturmian.bispecial(*level, step)?, sturmian.slope().value());
    let error = |f: &Counts| &slope * &f.b - &f.a;
    let (unit, length) = (error(&bispecial.frequent_return), bispecial.frequent_return.total());
    let scaled = |f: &Counts| -> Result<Point> {
        Ok((Quadratic::ratio(f.total(), &length)?.to_f64(), (error(f) / &unit)?.to_f64()))
    };
    let [older, newer, next] = [index - 1, index, index + 1].map(|j| scaled(&walk[j].period));
    let (older, newer, next) = (older?, newer?, next?);
    let width = 1.0 + scaled(&bispecial.rare_return)?.1.abs();
    let sum = |i: f64, k: f64| (i * older.0 + k * newer.0, i * older.1 + k * newer.1);
    let right = 1.15 * next.0.min(LONGEST_ARROW * newer.0);
    let top = 1.2 * width.max(older.1.abs());

    // A point of the frame holds f_{j−1} at most so many times, by Cramer's rule.
    let area = (older.0 * newer.1 - older.1 * newer.0).abs();
    let rows = ((newer.0 * top + newer.1.abs() * right) / area) as i32;
    let lattice = (-rows..=rows).map(f64::from).flat_map(|i| {
        let first = (-i * older.0 / newer.0).ceil();
        (0..=(right / newer.0) as u8).map(move |k| sum(i, first + f64::from(k)))
    });
    let mut plot = Plot::new(0.0..=right, -top..=top)
        .axes("scaled length", "scaled error")
        .region([(0.0, 0.0), older, sum(1.0, 1.0), newer], Ink::BLUE)
        .straight(0.0, 0.0, Ink::TEXT)
        .straight(0.0, width, Ink::GREEN.dashed())
        .straight(0.0, -width, Ink::GREEN.dashed())
        .points(lattice, Marker::Dot, Ink::MUTED)
        .endless()
        .arrow_to_ring(older, next, Ink::ORANGE.thick())
        .points([older, newer, next], Marker::Ring, Ink::ORANGE);
    for (j, point) in (index - 1..).zip([older, newer, next]) {
        let offset = (16.0, -14.0 * point.1.signum());
        plot = plot.label(point, offset, format!("f{}", subscript(j)), Anchor::Middle, Ink::TEXT);
    }
    let offer = offer(sturmian, &walk[index])?.0.to_f64();
    let coordinates = format!("(ℓ, κ) = ({previous}, {current})");
    let title = format!("W = {}, {coordinates}", bispecial_label(*level, step));
    let alt = format!(
        "The cell of move {index} of the walk, which offers {offer:.3}. W = b({level}, {step}), {coordinates}."
    );
    Ok(Figure::new(alt).titled(title, plot))
}

/// The first moves of a walk, which go some way past the preperiod however long that is.
fn past_the_preperiod(sequence: &BalancedSequence) -> Result<Vec<WalkStep>> {
    let preperiod = sequence.sturmian().working_slope().preperiod().len();
    let mut steps = FEWEST_OFFERS;
    loop {
        let mut walk = lattice_walk(sequence, steps)?;
        let within = walk.iter().take_while(|step| step.bispecial.0 < preperiod).count();
        if within + FEWEST_LIMITS <= steps {
            walk.truncate(FEWEST_OFFERS.max(within + FEWEST_LIMITS));
            return Ok(walk);
        }
        steps *= 2;
    }
}

/// The first offers of a sequence's walk, with their limits.
pub(crate) fn offers(parameters: &Parameters) -> Result<Figure> {
    let sequence = parameters.sequence()?;
    let walk = past_the_preperiod(&sequence)?;
    let (mut offers, mut limits, mut gaps) = (Vec::new(), Vec::new(), Vec::new());
    for (index, step) in walk.iter().enumerate() {
        let (across, (offer, limit)) = (index as f64, offer(sequence.sturmian(), step)?);
        offers.push((across, offer.to_f64()));
        let Some(limit) = limit else { continue };
        limits.push((across, limit.to_f64()));
        gaps.push((across, ((offer - limit)? * step.period.total()).to_f64()));
    }
    let highest = offers.iter().chain(&limits).fold(1.0, |top, point| point.1.max(top));
    let widest = gaps.iter().fold(2.5, |top, point| point.1.abs().max(top));
    let across = || -0.5..=walk.len() as f64 - 0.5;
    let ticks =
        || (0..walk.len()).step_by(walk.len().div_ceil(8)).map(|index| (index as f64, index));
    let room = 0.1 * (highest - 1.0);
    let values = Plot::new(across(), 1.0 - room..=highest + room)
        .height(170.0)
        .axes("", "exponent")
        .x_ticks(ticks())
        .points(limits, Marker::Ring, Ink::GREEN)
        .points(offers, Marker::Dot, Ink::BLUE)
        .key(Marker::Dot, Ink::BLUE, "offer")
        .key(Marker::Ring, Ink::GREEN, "its limit");
    let (above, below): (Vec<_>, Vec<_>) = gaps.iter().partition(|point| point.1 > 0.0);
    let alt =
        format!("Offers close in on their limits. Offers above their limit: {}.", above.len());
    let magnified = Plot::new(across(), -1.1 * widest..=1.1 * widest)
        .height(130.0)
        .axes("j", "(offer − limit) × period")
        .x_ticks(ticks())
        .straight(0.0, 0.0, Ink::GREEN)
        .points(below, Marker::Dot, Ink::BLUE)
        .points(above, Marker::Triangle, Ink::RED)
        .key(Marker::Triangle, Ink::RED, "above its limit");
    Ok(Figure::new(alt).panel(values.above(magnified)))
}

fn steps(_: &Parameters) -> Result<Table> {
    let sequence = sequence()?;
    let headings =
        ["$j$", "$f_j$", "$W(f_j)$", r"$(\ell', \kappa')$", r"$(\ell, \kappa)$", "offer", "limit"];
    let (mut table, mut older) =
        (Table::new(headings), Counts::new(sequence.colour_a().period(), 0));
    for (index, step) in lattice_walk(&sequence, 7)?.into_iter().enumerate() {
        let (offer, limit) = offer(sequence.sturmian(), &step)?;
        let WalkStep { period, bispecial: (level, step), coordinates: [previous, current], .. } =
            step;
        // By Cramer's rule, in a basis of determinant ±1.
        let basis = sequence.sturmian().bispecial(level, 0)?;
        let cross = |f: &Counts, g: &Counts| &f.a * &g.b - &f.b * &g.a;
        let (s, r) = (&basis.rare_return, &basis.frequent_return);
        let cells = [
            index.to_string(),
            period.to_string(),
            bispecial_tex(level, step),
            format!("({}, {})", cross(&older, r) * cross(s, r), cross(s, &older) * cross(s, r)),
            format!("({previous}, {current})"),
            offer.to_decimal(3),
            limit.ok_or("the slope has a preperiod")?.to_decimal(3),
        ];
        table.row(cells.map(math));
        older = period;
    }
    Ok(table)
}

/// The first two bispecial factors of a `level`, each with a longest factor that has no letter a.
fn fitting(parameters: &Parameters) -> Result<Figure> {
    let (sequence, level) = (parameters.sequence()?, parameters.get("level")?);
    let mut figure = Figure::new(
        "Two bispecial factors. In the first, the longest run of b is its prefix. The second has a longer run in its middle.",
    );
    for step in 0..2 {
        let word = sequence.sturmian().bispecial(level, step)?.word()?;
        let run = |start: usize| {
            start..start + word[start..].iter().take_while(|&letter| letter == "b").count()
        };
        let longest = (0..word.len())
            .rev()
            .map(run)
            .max_by_key(|run| run.len())
            .ok_or("the factor is empty")?;
        let strip = Strip::new(&word).highlight(longest).bracket_below(run(0), "prefix");
        figure = figure.titled(format!("W = {}", bispecial_label(level, step)), strip);
    }
    Ok(figure)
}
