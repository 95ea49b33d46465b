//! A repetition and the two places of its overhang, for `repetitions.md`.

use std::ops::Range;

use balanced_sequences::{BalancedSequence, Letter, Word};

use crate::kit::*;

/// The length of the prefix in which a repetition is looked for. The caption names it.
const SEARCHED_LETTERS: usize = 1000;
/// With more letters than this between its first and its last period, a repetition is abridged.
const LONGEST_MIDDLE: usize = 24;
/// The letters that are then kept at either end of the middle.
const KEPT_LETTERS: usize = 3;

/// A repetition that stops at both ends, with up to two letters on either side of it.
#[derive(Clone)]
struct Repetition {
    window: Word,
    /// The overhang at the start of the repetition.
    first: Range<usize>,
    /// The overhang again, one period later.
    second: Range<usize>,
}

impl Repetition {
    /// The first of the longest with this period in the prefix that is searched.
    fn longest(sequence: &BalancedSequence, period: usize) -> Result<Self> {
        let prefix = sequence.prefix(SEARCHED_LETTERS)?;
        let breaks: Vec<_> = (0..prefix.len().saturating_sub(period))
            .filter(|&position| prefix[position] != prefix[position + period])
            .collect();
        let runs = breaks.windows(2).map(|ends| ends[0] + 1..ends[1]);
        let run = runs.rev().max_by_key(Range::len).ok_or_else(|| {
            UnfitSlope(format!(
                "no repetition of period {period} stops at both ends within the first {SEARCHED_LETTERS} letters. Try smaller quotients."
            ))
        })?;
        let shown = run.start.saturating_sub(2)..prefix.len().min(run.end + period + 2);
        let [first, second] =
            [0, period].map(|by| run.start + by - shown.start..run.end + by - shown.start);
        Ok(Self { window: prefix[shown].iter().collect(), first, second })
    }

    /// The positions in the window that are too many to draw.
    fn left_out(&self) -> Option<Range<usize>> {
        let middle = self.second.start..self.first.end;
        (middle.len() > LONGEST_MIDDLE)
            .then(|| middle.start + KEPT_LETTERS..middle.end - KEPT_LETTERS)
    }
}

/// The longest repetition with a `period` in a sequence, above two copies of its overhang.
pub(crate) fn overhang(parameters: &Parameters) -> Result<Figure> {
    let period = parameters.get("period")?;
    let repetition = Repetition::longest(&parameters.sequence()?, period)?;
    let Repetition { window, mut first, mut second } = repetition.clone();
    let overhang = first.len();
    let mut letters: Vec<_> = window.iter().map(Letter::name).collect();
    let mut gap = 0..0;
    if let Some(left_out) = repetition.left_out() {
        gap = left_out.start..left_out.start + 1;
        first.end -= left_out.len() - 1;
        second.end -= left_out.len() - 1;
        letters.drain(gap.end..left_out.end);
        letters[gap.start] = "…";
    }

    let mut strip = Strip::new(&letters)
        .name("u")
        .dim(0..first.start)
        .dim(gap.clone())
        .dim(second.end..letters.len())
        .highlight(first.start..second.end)
        .bracket_above(first.start..second.start, "period")
        .bracket_above(second.clone(), "overhang");
    if overhang == 0 {
        let title = format!("Period {period}: the overhang w is empty");
        let alt =
            format!("A single period between its neighbours, with nothing repeated. {title}.");
        return Ok(Figure::new(alt).titled(title, strip));
    }
    for place in [second, first] {
        let blanks = std::iter::repeat_n(&"", place.start);
        strip = strip.row(blanks.chain(&letters[place])).name("w").dim(gap.clone());
    }
    let title = format!("Exponent 1 + {overhang}/{period}");
    let alt = format!(
        "A repetition of {} letters with period {period}. Its overhang is copied twice below it, aligned once with its end and once with its start. {title}.",
        period + overhang,
    );
    Ok(Figure::new(alt).titled(title, strip))
}

/// The two places of that overhang, with their neighbours.
pub(super) fn ends(parameters: &Parameters) -> Result<Figure> {
    let Repetition { window, first, second } =
        Repetition::longest(&parameters.sequence()?, parameters.get("period")?)?;
    let padded = |range: &Range<usize>| &window[range.start - 1..=range.end];
    let inside = 1..first.len() + 1;
    let strip = Strip::new(padded(&first)).name("first").highlight(inside.clone());
    let strip = strip.row(padded(&second)).name("second").highlight(inside.clone());
    let strip = strip
        .bracket_below(0..1, "≠")
        .bracket_below(inside.end..inside.end + 1, "≠")
        .bracket_below(inside, "w");
    let alt = "Two occurrences of the same word, one above the other. The letters before them differ, and so do the letters after them.";
    Ok(Figure::new(alt).panel(strip))
}
