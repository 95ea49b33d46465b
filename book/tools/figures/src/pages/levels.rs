//! The exponents I(N, m) level by level: the live figures of `asymptotic-exponent.md` and
//! `critical-exponent.md`.

use balanced_sequences::{BalancedSequence, Integer, Quadratic, exponent};

use crate::kit::*;

/// The highest limits have a marker each, and all lower ones share a cross.
const SERIES: [(Marker, Ink); 4] = [
    (Marker::Dot, Ink::BLUE),
    (Marker::Square, Ink::ORANGE),
    (Marker::Triangle, Ink::GREEN),
    (Marker::Diamond, Ink::PURPLE),
];

/// A candidate for E with at most so many characters is written exactly too.
const SHORT_FRACTION: usize = 7;

/// A bispecial factor b(N, m), with I(N, m) over its level.
struct Member {
    level: usize,
    step: Integer,
    point: Point,
}

fn members(sequence: &BalancedSequence, levels: usize) -> Result<Vec<Member>> {
    let mut members = Vec::new();
    for factor in sequence.sturmian().bispecials().take_while(|factor| factor.level < levels) {
        let value = exponent::bispecial_exponent(sequence, factor.level, &factor.step)?;
        let point = (factor.level as f64, Quadratic::from(&value).to_f64());
        members.push(Member { level: factor.level, step: factor.step, point });
    }
    Ok(members)
}

/// A frame for so many levels, from just below 1 to a little above the highest exponent.
fn frame(levels: usize, highest: f64, right: f64) -> Plot {
    let room = 0.04 * (highest - 1.0);
    let ticks = (0..levels).step_by(levels.div_ceil(if levels > 13 { 8 } else { 13 }).max(1));
    Plot::new(-0.5..=right, 1.0 - room..=highest + 3.0 * room)
        .x_ticks(ticks.map(|level| (level as f64, level)))
}

/// An exponent above 1, with at least three digits of its excess.
fn decimal(exponent: &Quadratic) -> String {
    exponent.to_decimal(3 + (-(exponent - 1).to_f64().log10()) as u16)
}

/// I(N, m) over so many `levels`. Classes that share a limit share a line and a marker.
pub(crate) fn approach(parameters: &Parameters) -> Result<Figure> {
    let (sequence, levels) = (parameters.sequence()?, parameters.get::<usize>("levels")?);
    let (classes, members) = (exponent::classes(&sequence)?, members(&sequence, levels)?);
    let (start, period) = (exponent::long_preperiod(&sequence), exponent::class_period(&sequence)?);

    let mut limits: Vec<&Quadratic> = Vec::new();
    while limits.len() < SERIES.len() {
        let others = classes.iter().map(|class| &class.asymptotic);
        let Some(next) = others.filter(|limit| !limits.contains(limit)).max() else { break };
        limits.push(next);
    }
    let (mut irregular, mut lower) = (Vec::new(), Vec::new());
    let mut series = vec![Vec::new(); limits.len()];
    for Member { level, step, point } in &members {
        let offset = level.checked_sub(start).map(|past| past % period);
        let class = classes.iter().find(|c| Some(c.offset) == offset && c.step == *step);
        match class.map(|class| limits.iter().position(|limit| **limit == class.asymptotic)) {
            None => irregular.push(*point),
            Some(None) => lower.push(*point),
            Some(Some(rank)) => series[rank].push(*point),
        }
    }

    let highest = members.iter().fold(limits[0].to_f64(), |top, member| top.max(member.point.1));
    let mut plot = frame(levels, highest, 1.15 * levels as f64).axes("level N", "I(N, m)");
    for (points, marker, ink, meaning) in [
        (irregular, Marker::Circle, Ink::TEXT, "irregular start"),
        (lower, Marker::Cross, Ink::MUTED, "has a lower limit"),
    ] {
        if !points.is_empty() {
            plot = plot.points(points, marker, ink).key(marker, ink, meaning);
        }
    }
    let mut line_above = f64::INFINITY;
    for ((limit, points), (marker, ink)) in limits.iter().zip(series).zip(SERIES) {
        // A label needs room above its line. The key gives every limit anyway.
        let height = limit.to_f64();
        plot = if line_above - height > 0.1 * (highest - 1.0) {
            plot.level(height, decimal(limit), ink.dashed())
        } else {
            plot.straight(0.0, height, ink.dashed())
        };
        line_above = height;
        plot = plot.line(points.clone(), ink).points(points, marker, ink);
        plot = plot.key(marker, ink, format!("tends to {}", decimal(limit)));
    }
    if levels < start + period {
        let last = start + period - 1;
        plot = plot.note(format!("Not every list has begun. The last starts at level {last}."));
    }
    let alt = format!(
        "The exponents I(N, m) of {levels} levels. From level {start} on they fall into interleaved \
         series, whose highest limits are about {}.",
        Vec::from_iter(limits.into_iter().map(decimal)).join(", "),
    );
    Ok(Figure::new(alt).panel(plot))
}

/// The best I(N, m) of each of so many `levels`, against the three candidates for E.
pub(crate) fn spike(parameters: &Parameters) -> Result<Figure> {
    let (sequence, levels) = (parameters.sequence()?, parameters.get::<usize>("levels")?);
    let working = sequence.working()?;
    let mut best: Vec<Point> = Vec::new();
    for Member { level, point, .. } in members(&sequence, levels)? {
        match best.get_mut(level) {
            Some(known) => known.1 = known.1.max(point.1),
            None => best.push(point),
        }
    }

    // Each early level has one member with the step 0, and the early levels follow on from h.
    let first_steps = working.classes.iter().filter(|class| class.step == 0);
    let early_levels: usize = first_steps.map(|class| class.early_exponents.len()).sum();
    let (low, high) = best.split_at(working.long_preperiod.min(levels));
    let (early, settled) = high.split_at(early_levels.min(high.len()));
    let early_exponents = working.classes.iter().flat_map(|class| &class.early_exponents);
    let candidates = [
        (
            "the short list",
            working.short_exponent.as_ref().map(Quadratic::from),
            Ink::TEXT.dotted(),
        ),
        ("an early member", early_exponents.map(Quadratic::from).max(), Ink::ORANGE),
        ("the limit E*", Some(working.asymptotic), Ink::GREEN.dashed()),
    ];

    let mut plot = frame(levels, working.critical.to_f64(), levels as f64 - 0.5)
        .axes("level N", "best I(N, m)")
        .line(best.clone(), Ink::FAINT.thick());
    let (mut winner, mut values) = (None, Vec::new());
    for (name, value, ink) in candidates {
        let Some(value) = value else { continue };
        let ink = if value == working.critical { ink.thick() } else { ink };
        winner = winner.or((value == working.critical).then_some(name));
        let meaning = match value.to_string() {
            exact if exact.len() <= SHORT_FRACTION => {
                format!("{name}: {exact} ≈ {}", decimal(&value))
            }
            _ => format!("{name}: {}", decimal(&value)),
        };
        plot = plot.straight(0.0, value.to_f64(), ink).line_key(ink, &meaning);
        values.push(meaning);
    }
    for (points, marker, ink, meaning) in [
        (low, Marker::Circle, Ink::TEXT, "below h"),
        (early, Marker::Triangle, Ink::ORANGE, "early"),
        (settled, Marker::Dot, Ink::BLUE, "settled"),
    ] {
        if !points.is_empty() {
            plot = plot.points(points.to_vec(), marker, ink).key(marker, ink, meaning);
        }
    }
    let winner = winner.ok_or("E is none of its candidates")?;
    let title = format!("E ≈ {}, from {winner}", decimal(&working.critical));
    let alt = format!(
        "The best exponent of each of {levels} levels, with lines for {}. {title}.",
        values.join("; "),
    );
    Ok(Figure::new(alt).titled(title, plot))
}
