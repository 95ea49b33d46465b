//! The tree of prefixes of the slope, for one pair of rotas.

use std::collections::VecDeque;

use num_rational::BigRational;

use super::continuations::promising_slopes;
use super::forced::{Finder, Forced};
use super::interval::Interval;
use super::target::Target;
use super::{Found, Leaf, Tree};
use crate::budget::Budget;
use crate::error::Result;
use crate::sequence::{BalancedSequence, ConstantGap, Counts, Sturmian};
use crate::word::{Letter, Word};

/// How many prefixes are examined between two reports to the caller.
const REPORT_EVERY: usize = 32;

/// What a look at the top of the tree showed.
pub(super) enum Explored {
    /// A sequence meets the target.
    Found(Box<Found>),
    /// The tree is finite, so none does.
    Closed(ClosedTree),
    /// Some prefixes survive, or the caller asked to stop.
    Open,
}

/// A finite tree, whose repetitions are not yet written out.
pub(super) struct ClosedTree {
    colourings: [ConstantGap; 2],
    leaves: Vec<(Vec<u32>, Forced)>,
}

/// Examines up to `most` prefixes, those with the least sum of quotients first.
///
/// The last quotient of a prefix is a lower bound, so each prefix has two children: that quotient
/// is exactly so, or it is greater.
pub(super) fn explore(
    colourings: [ConstantGap; 2],
    target: &Target,
    most: usize,
    short_laps_only: bool,
    budget: &Budget,
) -> Explored {
    let [colour_a, colour_b] = &colourings;
    let finder = Finder::new(colour_a, colour_b, target);
    let mut pending = VecDeque::from([vec![0]]);
    let mut leaves = Vec::new();
    let mut too_deep = false;
    for examined in 1..=most {
        let Some(mut quotients) = pending.pop_front() else {
            _ = budget.report((examined - 1) % REPORT_EVERY);
            let tree = ClosedTree { colourings, leaves };
            return if too_deep { Explored::Open } else { Explored::Closed(tree) };
        };
        if examined.is_multiple_of(REPORT_EVERY) && budget.report(REPORT_EVERY).is_err() {
            return Explored::Open;
        }
        let (slopes, true) = Interval::of(quotients.iter().copied()) else {
            too_deep = true;
            continue;
        };
        if let Some(repetition) = finder.forced(slopes) {
            leaves.push((quotients, repetition));
            continue;
        }
        let periods = short_laps_only.then(|| [colour_a.period(), colour_b.period()]);
        for slope in promising_slopes(&quotients, periods, &finder) {
            if !short_laps_only && budget.report(0).is_err() {
                return Explored::Open;
            }
            // A slope that is past the library's limits is merely one that was not tried.
            if let Ok(sturmian) = Sturmian::new(slope)
                && let Ok(sequence) =
                    BalancedSequence::new(sturmian, colour_a.clone(), colour_b.clone())
                && let Ok(exponents) = sequence.exponents()
                && target.allows(&exponents.critical)
            {
                return Explored::Found(Box::new(Found { sequence, exponents }));
            }
        }
        pending.push_back([&quotients[..], &[1]].concat());
        *quotients.last_mut().expect("a prefix has an integer part") += 1;
        pending.push_back(quotients);
    }
    Explored::Open
}

impl ClosedTree {
    /// The exponent that every slope reaches.
    pub fn bound(&self) -> BigRational {
        let exponents = self.leaves.iter().map(|(_, Forced { length, distance, .. })| {
            BigRational::new((distance.length() + length).into(), distance.length().into())
        });
        exponents.min().expect("a finite tree has a leaf")
    }

    /// The leaves in the order of their quotients. Each is written out only when it is asked for.
    pub fn leaves(mut self) -> impl Iterator<Item = Result<Leaf>> {
        self.leaves.sort_unstable_by(|(left, _), (right, _)| left.cmp(right));
        self.leaves.into_iter().map(|(mut prefix, Forced { start, length, distance })| {
            let (slopes, _) = Interval::of(prefix.iter().copied());
            let is_b = |place| slopes.letters_a(place + 1) == slopes.letters_a(place);
            let letters = (start..).map(|place| &Letter::binary()[usize::from(is_b(place))]);
            let factor = Word::of_length(length.try_into().unwrap_or(usize::MAX), letters)?;
            let at_least = prefix.pop().expect("a prefix has an integer part");
            Ok(Leaf { prefix, at_least, factor, distance: Counts::new(distance.a, distance.b) })
        })
    }

    pub fn written_out(self) -> Result<Tree> {
        let [colour_a, colour_b] = self.colourings.clone();
        Ok(Tree { colour_a, colour_b, leaves: self.leaves().collect::<Result<_>>()? })
    }
}
