//! Where a repetition occurs. The book's chapter on the walk has the method.

use std::ops::Range;

use super::walk::Offer;
use crate::number::Integer;
use crate::sequence::{BalancedSequence, Counts, first_visit};

impl BalancedSequence {
    /// A place at which an offer of this length starts. If it has been `spelled`, as 0 for `a` and 1 for
    /// `b`, then with those letters.
    pub(super) fn locate(
        &self,
        offer: &Offer,
        length: &Integer,
        spelled: Option<&[usize]>,
    ) -> Integer {
        let (periods, shifts) = (self.colours().map(|rota| rota.period()), offer.shifts());
        let heights = |slope: &Counts| self.heights_of_offer(slope, offer);
        match spelled {
            Some(letters) => self.sturmian().first_place(letters, periods, shifts),
            None => self.sturmian().first_place_at(length, periods, shifts, heights),
        }
    }

    /// Heights at which the overhang stands, as a part of W(f), when W(f) recurs at the period f.
    fn heights_of_offer(&self, slope: &Counts, offer: &Offer) -> Option<Range<Integer>> {
        let (level, step) = (self.sturmian().levels().nth(offer.bispecial.0)?, &offer.bispecial.1);
        let mut errors =
            [&level.current * step + level.previous, level.current].map(|f| slope.cross(&f));
        errors.sort();
        let ([down, up], drift) = (errors, slope.cross(&offer.period));
        let low = -up - (&drift).min(&Integer::ZERO);
        let high = -down - (&drift).max(&Integer::ZERO);

        // From the height `more` on, a factor of this length has one letter `a` more.
        let (width, total) = (slope.total(), &offer.overhang * &slope.a);
        let fewest = total.div_floor(&width);
        let more = (&fewest + 1) * &width - total;
        let fits = |a: Integer| offer.keeps_gaps([a.clone(), &offer.overhang - a]);
        let fitting = match [fits(fewest.clone()), fits(fewest + 1)] {
            [true, true] => Integer::ZERO..width.clone(),
            [true, false] => Integer::ZERO..more,
            _ => more..width.clone(),
        };
        let climbed = (first_visit(slope, fitting, [1, 1], [0, 0])? + 1) * &slope.a;
        let start = &climbed - climbed.div_floor(&width) * width;
        Some(low + &start..high + start)
    }
}
