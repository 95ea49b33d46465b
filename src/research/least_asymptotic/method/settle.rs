//! The last two stages, and the loop: value the single circuits, and lengthen what is left.

use std::mem::{replace, take};

use super::batches::{Grown, grow_all};
use super::graph::{Graph, draw_arrows};
use super::guide::{Bar, Guide};
use super::halt::Halt;
use super::member::Member;
use super::packed::Packed;
use super::trees::grow_to_size;
use crate::budget::Budget;
use crate::error::Result;
use crate::number::Fraction;
use crate::research::window::Family;

/// A family, the best slope that is known, and the limits within which to look for a better one.
pub(crate) struct Settler<'a> {
    pub(crate) family: &'a Family<'a>,
    pub(crate) best: &'a mut Member,
    pub(crate) most_windows: usize,
    pub(crate) budget: &'a Budget<'a>,
}

impl Settler<'_> {
    /// Shows that no slope has E* below both 1 + `height` and the best member, which it improves on
    /// the way. It returns the windows that stay open, in order.
    pub(super) fn settle<G: Guide>(&mut self, height: &Fraction) -> Result<Vec<Packed>, Halt> {
        let mut left = Vec::from_iter((0..self.family.phases.all.len()).map(Packed::root));
        let (mut aside, mut size) = (Vec::new(), 2);
        while !left.is_empty() {
            size += 1 + size * 2 / 3;
            let bar = Bar::<G>::new(self.best.height().min(height.clone()));
            let (windows, promise) = self.lengthen(take(&mut left), size, &bar, aside.len())?;
            let arrows = draw_arrows(self.family, &windows, self.budget)?;
            let graph = Graph::new(arrows, self.budget)?;
            let is_left = self.value_cycles(&windows, &graph)?;
            for (&window, &is_left) in windows.iter().zip(&is_left) {
                if is_left { left.push(window) } else { aside.push(window) }
            }
            for cycle in G::promising_cycles(graph, is_left, &promise, self.budget)? {
                self.value(&windows, &cycle)?;
            }
        }
        aside.sort();
        Ok(aside)
    }

    /// The open windows of this size that the given ones grow into, and the promise of each.
    fn lengthen(
        &self,
        windows: Vec<Packed>,
        size: i128,
        bar: &Bar<impl Guide>,
        held: usize,
    ) -> Grown {
        let grow = |window, open: &mut _| grow_to_size(self.family, window, size, bar, open);
        grow_all(windows, held, self.most_windows, self.budget, grow)
    }

    /// Values each component that is a single circuit, and says of each window whether it is left.
    /// It is if its component has a fork, or is a circuit that is too long to value.
    fn value_cycles(&mut self, windows: &[Packed], graph: &Graph) -> Result<Vec<bool>> {
        let component = |window: usize| graph.component[window] as usize;
        let mut is_left = vec![false; windows.len()];
        for window in 0..windows.len() {
            is_left[component(window)] |= graph.ways_on(window).nth(1).is_some();
        }
        let mut is_seen = is_left.clone();
        for window in 0..windows.len() {
            let is_new = !replace(&mut is_seen[component(window)], true);
            if is_new && graph.ways_on(window).next().is_some() {
                let cycle = graph.cycle(window, self.budget)?;
                is_left[component(window)] = !self.value(windows, &cycle)?;
            }
        }
        Ok((0..windows.len()).map(|window| is_left[component(window)]).collect())
    }

    /// Offers the slope of a circuit as the best member, and says whether the walk could value it.
    fn value(&mut self, windows: &[Packed], cycle: &[usize]) -> Result<bool> {
        self.budget.report(0)?;
        let member = Member::of_cycle(self.family, windows, cycle);
        Ok(member.map(|member| self.best.improve(member)).is_ok())
    }
}
