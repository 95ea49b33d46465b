//! The greatest E* of a family, by always widening the window whose upper bound is highest.

use std::collections::{BTreeMap, BinaryHeap};

use super::morphic::Stretches;
use super::scan::scan;
use crate::budget::Budget;
use crate::error::Result;
use crate::limits::Limit;
use crate::number::{Fraction, Integer};
use crate::research::window::{Ends, Family, Pane};

/// A level with its lattice, and the quotients on its two sides.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct View {
    phase: usize,
    past: Vec<u64>,
    future: Vec<u64>,
    /// Where it occurs in the runs, if there are any.
    places: Vec<usize>,
}

/// What the widening found.
pub(super) struct Late {
    /// Some slope has E* − 1 above the first, and none above the second.
    pub(super) bounds: Ends,
    /// The views that were widened to the left. Only a level with all of such a past, and no more
    /// since the beginning, lies in no window.
    pub(super) widened: Vec<(usize, Vec<u64>)>,
}

/// The steps of a [`Budget`] for each quotient of a view that is kept.
const PER_QUOTIENT: usize = 8;
/// The bytes for a view without its quotients, with room for the heap to grow.
pub(super) const VIEW_BYTES: usize = 320;

/// Widens until the bounds are within 1/`scale`. It is `None` if a window grows past the radius of the runs.
pub(super) fn late(
    family: &Family,
    stretches: Option<&Stretches>,
    scale: &Integer,
    budget: &mut Budget,
) -> Result<Option<Late>> {
    let mut fresh = Vec::new();
    for phase in 0..family.phases.all.len() {
        let places = stretches.map_or(Vec::new(), |stretches| stretches.places[phase].clone());
        let view = View { phase, places, ..View::default() };
        fresh.extend(widen(family, &view, false, stretches, budget)?);
    }
    // Theorem 5.
    let mut attained = Fraction::whole(family.phases.all[0].area()).reciprocal();
    let (mut views, mut widened, mut bytes) = (BinaryHeap::new(), Vec::new(), 0);
    loop {
        for view in fresh {
            let pane = Pane::new(&view.past, &view.future, family.beyond(family.quotient(0)));
            let limits = |vector: &_, step: &_| pane.limits(vector, step);
            let bounds = scan(&pane, family.phases.all[view.phase], &attained, limits, budget)?;
            attained = attained.max(bounds.lower);
            if bounds.upper > attained {
                bytes += VIEW_BYTES + 16 * (view.past.len() + view.future.len());
                Limit::Memory.check(bytes)?;
                views.push((bounds.upper, bounds.is_certain, view));
            }
        }
        let top = views.pop();
        let upper = top.as_ref().map_or(&attained, |(upper, ..)| upper.max(&attained)).clone();
        let near = Fraction(&attained.0 * scale + &attained.1, &attained.1 * scale);
        let Some((_, is_certain, top)) = top.filter(|_| upper > near) else {
            return Ok(Some(Late { bounds: [attained, upper], widened }));
        };
        if stretches.is_some_and(|all| top.past.len().max(top.future.len()) >= all.radius) {
            return Ok(None);
        }
        // A window grows on the right until its repetition is certain, and then on the left.
        fresh = widen(family, &top, is_certain, stretches, budget)?;
        // Its past may stay, among the widened.
        bytes -= VIEW_BYTES / 2 + 16 * top.future.len() + 8 * top.past.len();
        if is_certain {
            widened.push((top.phase, top.past));
        }
    }
}

/// The views with one more quotient, on the left or on the right.
fn widen(
    family: &Family,
    view @ View { past, future, .. }: &View,
    leftwards: bool,
    stretches: Option<&Stretches>,
    budget: &mut Budget,
) -> Result<Vec<View>> {
    let mut places: BTreeMap<u64, Vec<usize>> = BTreeMap::new();
    match stretches {
        None => places.extend(family.quotients().map(|quotient| (quotient, Vec::new()))),
        Some(stretches) => {
            for &place in &view.places {
                let next = if leftwards { place - past.len() - 1 } else { place + future.len() };
                places.entry(stretches.quotients[next]).or_default().push(place);
            }
        }
    }
    let length = 8 + past.len() + future.len();
    budget.spend(view.places.len() + PER_QUOTIENT * length * places.len())?;
    let wider = |(quotient, places)| {
        let (mut past, mut future) = (past.clone(), future.clone());
        if leftwards {
            past.insert(0, quotient)
        } else {
            future.push(quotient)
        }
        View { phase: view.phase, past, future, places }
    };
    Ok(places.into_iter().map(wider).collect())
}
