//! Looking among the forks for a good slope, which lowers the bar early.

use std::ops::Range;

use crate::budget::Budget;
use crate::error::Result;
use crate::research::least_asymptotic::method::Graph;

/// So many circuits are worth a walk in each round.
const CYCLES_TRIED: usize = 4;

/// Circuits among the kept windows whose worst window has much promise, the best first.
pub(super) fn cycles(
    mut graph: Graph,
    mut kept: Vec<bool>,
    promise: &[u64],
    budget: &Budget,
) -> Result<Vec<Vec<usize>>> {
    let (mut windows, mut cycles) = (Vec::from_iter(0..kept.len()), Vec::new());
    loop {
        graph = Graph::new(among(graph, &kept), budget)?;
        windows = windows.into_iter().zip(kept).filter_map(|(w, keep)| keep.then_some(w)).collect();
        let is_on_cycle = |index: &usize| graph.ways_on(*index).next().is_some();
        let mut on_cycles = Vec::from_iter((0..windows.len()).filter(is_on_cycle));
        if on_cycles.is_empty() {
            return Ok(cycles.into_iter().rev().take(CYCLES_TRIED).collect());
        }
        // Try the window that a quarter of them fall short of, and go on with those that beat it.
        let dropped = on_cycles.len() / 4;
        let (_, &mut start, better) = on_cycles
            .select_nth_unstable_by_key(dropped, |&index| (promise[windows[index]], index));
        cycles.push(graph.cycle(start, budget)?.into_iter().map(|index| windows[index]).collect());
        kept = vec![false; windows.len()];
        for &index in better.iter() {
            kept[index] = true;
        }
    }
}

/// The arrows among the windows that are kept.
fn among(graph: Graph, kept: &[bool]) -> Vec<Range<u32>> {
    // The new number of a window is how many are kept before it.
    let (mut before, mut count) = (vec![0], 0);
    for &keep in kept {
        if keep {
            count += 1;
        }
        before.push(count);
    }
    let arrows = graph.arrows.iter().zip(kept).filter(|(_, keep)| **keep);
    arrows.map(|(to, _)| before[to.start as usize]..before[to.end as usize]).collect()
}
