//! Whether a column or a row numbers the letters.

/// So many entries tell an index from letters.
pub(super) const TELLING: usize = 5;

/// How the entries of a column or a row follow one another.
#[derive(Default)]
pub(super) struct Trend {
    pub(super) entries: usize,
    /// How many steps go up, and how many go down.
    moves: [usize; 2],
    /// How many of those are by 1.
    unit_moves: [usize; 2],
    /// The number of the first entry that is not 1 away from the one before.
    pub(super) first_break: Option<usize>,
}

impl Trend {
    pub(super) fn of<'a>(entries: impl Iterator<Item = &'a str>) -> Self {
        let (mut trend, mut previous) = (Self::default(), None);
        for entry in entries {
            let value = entry.parse::<i64>().ok();
            let step = value.zip(previous).map_or(0, |(now, before)| now.saturating_sub(before));
            let direction = usize::from(step < 0);
            if step != 0 {
                trend.moves[direction] += 1;
            }
            if step.unsigned_abs() == 1 {
                trend.unit_moves[direction] += 1;
            } else if trend.entries > 0 {
                trend.first_break.get_or_insert(trend.entries);
            }
            trend.entries += 1;
            previous = value;
        }
        trend
    }

    /// Whether it counts up by 1 all the way, or down.
    pub(super) fn counts(&self) -> bool {
        self.entries > 1 && self.unit_moves.contains(&(self.entries - 1))
    }

    /// Whether it has three entries or more, each above the last.
    pub(super) fn rises(&self) -> bool {
        self.entries > 2 && self.moves[0] == self.entries - 1
    }

    /// Whether it counts, or nearly: an index may have gaps, repeated rows or a fresh start.
    pub(super) fn may_count(&self) -> bool {
        let steps = self.entries.saturating_sub(1);
        let keeps_direction = self.moves.iter().any(|moves| moves + steps / 8 >= steps);
        let mostly_counts = self.unit_moves.iter().any(|moves| 4 * moves > 3 * steps);
        self.entries >= TELLING && (keeps_direction || mostly_counts)
    }
}
