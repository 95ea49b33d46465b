//! Looking among the forks for a good slope, which lowers the bar early.

use std::ops::Range;

use super::super::graph::Graph;
use crate::budget::Budget;
use crate::error::Result;

/// So many circuits are worth a walk in each round.
const CYCLES_TRIED: usize = 4;

/// Circuits among the kept windows whose worst window has much promise, the best first.
pub(crate) fn promising_cycles(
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
        let dropped = on_cycles.len() / 4;
        let (_, &mut start, better) = on_cycles
            .select_nth_unstable_by_key(dropped, |&index| (promise[windows[index]], index));
        cycles.push(graph.cycle(start, budget)?.into_iter().map(|index| windows[index]).collect());
        kept = vec![false; windows.len()];
        better.iter().for_each(|&index| kept[index] = true);
    }
}

/// The arrows among the windows that are kept.
fn among(graph: Graph, kept: &[bool]) -> Vec<Range<u32>> {
    let mut before = vec![0];
    kept.iter().for_each(|&keep| before.push(before[before.len() - 1] + u32::from(keep)));
    let arrows = graph.arrows.iter().zip(kept).filter(|(_, keep)| **keep);
    arrows.map(|(to, _)| before[to.start as usize]..before[to.end as usize]).collect()
}
