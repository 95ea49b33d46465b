//! Intervals of slopes, cut out by the beginning of a continued fraction.

/// A Parikh vector, which also stands for the slope `a / b`.
///
/// The search works on machine integers. No interval is longer than [`LONGEST`] and no period
/// exceeds 2^20, so a vector stays below 2^68 and a product of two below 2^112.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Vector {
    pub a: i128,
    pub b: i128,
}

/// The greatest length of an end of an interval.
pub(super) const LONGEST: i128 = 1 << 40;

impl Vector {
    pub fn length(self) -> i128 {
        self.a + self.b
    }

    /// `self + times * other`.
    pub fn plus(self, times: i128, other: Self) -> Self {
        Self { a: self.a + times * other.a, b: self.b + times * other.b }
    }

    /// The determinant, which is positive when `self` has the greater slope.
    pub fn above(self, other: Self) -> i128 {
        self.a * other.b - self.b * other.a
    }
}

/// The irrational slopes between two neighbours of the Stern–Brocot tree.
///
/// Their Sturmian sequences share every bispecial factor up to the one whose two return words
/// have the Parikh vectors `low` and `high` (Proposition 8).
#[derive(Clone, Copy, Debug)]
pub(super) struct Interval {
    pub low: Vector,
    pub high: Vector,
}

impl Interval {
    const ALL: Self = Self { low: Vector { a: 0, b: 1 }, high: Vector { a: 1, b: 0 } };

    /// The slopes that begin with `quotients`, the last of which is only a lower bound.
    ///
    /// Also tells whether the quotients ran out before the ends outgrew [`LONGEST`]. If not, the
    /// interval is that of the quotients that fit.
    pub fn of(quotients: impl IntoIterator<Item = u32>) -> (Self, bool) {
        let mut slopes = Self::ALL;
        for (index, quotient) in quotients.into_iter().enumerate() {
            let Self { low, high } = &mut slopes;
            let (moved, step) = if index.is_multiple_of(2) { (low, *high) } else { (high, *low) };
            let next = moved.plus(quotient.into(), step);
            if next.length() > LONGEST {
                return (slopes, false);
            }
            *moved = next;
        }
        (slopes, true)
    }

    /// The simplest fraction inside.
    pub fn mediant(self) -> Vector {
        self.low.plus(1, self.high)
    }

    /// The length of the last bispecial factor that the slopes share.
    pub fn bispecial_length(self) -> i128 {
        self.mediant().length() - 2
    }

    /// The number of letters `a` among the first `length` letters of that factor.
    pub fn letters_a(self, length: i128) -> i128 {
        let mediant = self.mediant();
        (length + 1) * mediant.a / mediant.length()
    }

    /// The widest interval around this one whose bispecial factor has at least `length` letters,
    /// which must not exceed [`Self::bispecial_length`].
    pub fn ancestor(self, length: i128) -> Self {
        let target = self.mediant();
        let mut ancestor = Self::ALL;
        while ancestor.bispecial_length() < length {
            let missing = length - ancestor.bispecial_length();
            let Self { low, high } = ancestor;
            let (under, over) = (target.above(low), high.above(target));
            let enough = |step: Vector| (missing - 1) / step.length() + 1;
            if under > over {
                ancestor.low = low.plus(((under - 1) / over).min(enough(high)), high);
            } else {
                ancestor.high = high.plus(((over - 1) / under).min(enough(low)), low);
            }
        }
        ancestor
    }
}
