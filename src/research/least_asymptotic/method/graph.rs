//! The second and third stages: the arrows between the open windows, and their components.

use std::collections::{HashMap, VecDeque};
use std::ops::Range;

use super::batches::map_windows;
use super::packed::Packed;
use crate::budget::Budget;
use crate::error::Result;
use crate::research::window::Family;

const NONE: u32 = u32::MAX;

/// A window is known here by its place in a sorted list, in which none is empty or begins another.
pub(crate) struct Graph {
    /// The windows that each one leads to. They stand side by side.
    pub(crate) arrows: Vec<Range<u32>>,
    /// The number of each window's component.
    pub(crate) component: Vec<u32>,
}

/// An arrow leads from a·w to each window of the lattice after a that begins with w or begins w.
pub(crate) fn draw_arrows(
    family: &Family,
    windows: &[Packed],
    budget: &Budget,
) -> Result<Vec<Range<u32>>> {
    map_windows(windows, budget, |window| {
        let rank = window.ranks().next().expect("no window is empty");
        let rest = window.shifted(rank, family.after(window.phase(), rank));
        let first = windows.partition_point(|other| other.is_before(rest));
        let fitting = windows[first..].iter().take_while(|other| !rest.is_before(**other));
        first as u32..(first + fitting.count()) as u32
    })
}

/// Numbers the components, so that no arrow leads to a greater number. A search in depth keeps the
/// windows that wait for their number in runs, each of which is known to lie in one component.
fn find_components(arrows: &[Range<u32>], budget: &Budget) -> Result<Vec<u32>> {
    let (mut component, mut place) = (vec![NONE; arrows.len()], vec![NONE; arrows.len()]);
    let (mut waiting, mut run_starts, mut count) = (Vec::new(), Vec::new(), 0);
    let mut path = vec![(NONE, 0..arrows.len() as u32)];
    while let Some((here, untried)) = path.last_mut() {
        let Some(next) = untried.next().map(|next| next as usize) else {
            if let Some(start) = run_starts.pop_if(|start| start == here) {
                waiting.drain(start as usize..).for_each(|each| component[each as usize] = count);
                count += 1;
            }
            path.pop();
            continue;
        };
        if place[next] == NONE {
            budget.watch(next)?;
            place[next] = waiting.len() as u32;
            waiting.push(next as u32);
            run_starts.push(place[next]);
            path.push((place[next], arrows[next].clone()));
        } else if component[next] == NONE {
            while run_starts.pop_if(|start| *start > place[next]).is_some() {}
        }
    }
    Ok(component)
}

impl Graph {
    pub(crate) fn new(arrows: Vec<Range<u32>>, budget: &Budget) -> Result<Self> {
        Ok(Self { component: find_components(&arrows, budget)?, arrows })
    }

    /// The windows that this one leads to within its component.
    pub(crate) fn ways_on(&self, window: usize) -> impl Iterator<Item = usize> {
        let arrows = self.arrows[window].clone().map(|next| next as usize);
        arrows.filter(move |&next| self.component[next] == self.component[window])
    }

    /// A shortest circuit through a window that lies on one, starting from that window.
    pub(crate) fn cycle(&self, start: usize, budget: &Budget) -> Result<Vec<usize>> {
        let (mut came_from, mut queue) = (HashMap::new(), VecDeque::from([start]));
        while !came_from.contains_key(&start) {
            let window = queue.pop_front().expect("the window lies on a cycle");
            budget.watch(window)?;
            for next in self.ways_on(window) {
                came_from.entry(next).or_insert_with(|| {
                    queue.push_back(next);
                    window
                });
            }
        }
        let back = |&window: &usize| (window != start).then(|| came_from[&window]);
        let mut cycle = Vec::from_iter(std::iter::successors(Some(came_from[&start]), back));
        cycle.reverse();
        Ok(cycle)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::research::window::MOST_PHASES;

    /// Some leaves of a random tree, in order.
    fn leaves(ranks: Vec<usize>, random: &mut fastrand::Rng) -> Vec<Vec<usize>> {
        if !ranks.is_empty() && random.usize(..4) < ranks.len() {
            return Vec::from_iter((random.usize(..4) > 0).then_some(ranks));
        }
        (0..3).flat_map(|rank| leaves([&ranks[..], &[rank]].concat(), random)).collect()
    }

    /// The fewest arrows, and at least one, from each window to each, by Floyd's algorithm.
    fn distances(is_arrow: &[Vec<bool>]) -> Vec<Vec<usize>> {
        let row = |row: &Vec<bool>| row.iter().map(|&is| if is { 1 } else { 1 << 20 }).collect();
        let mut distance: Vec<Vec<usize>> = is_arrow.iter().map(row).collect();
        let all = 0..is_arrow.len();
        for middle in all.clone() {
            for (from, to) in all.clone().flat_map(|from| all.clone().map(move |to| (from, to))) {
                distance[from][to] =
                    distance[from][to].min(distance[from][middle] + distance[middle][to]);
            }
        }
        distance
    }

    #[test]
    fn arrows_components_and_cycles_are_those_of_their_definitions() {
        let (mut random, budget, mut cycles) = (fastrand::Rng::with_seed(17), Budget::usual(), 0);
        for periods in [[1, 1], [1, 2], [3, 1], [2, 4]].repeat(8) {
            let family = Family::new(periods, &[], None, MOST_PHASES, &budget).unwrap().unwrap();
            let phases = &family.phases.all;
            let plain = Vec::from_iter((0..phases.len()).flat_map(|phase| {
                leaves(Vec::new(), &mut random).into_iter().map(move |ranks| (phase, ranks))
            }));
            let packed = Vec::from_iter(plain.iter().map(|(phase, ranks)| {
                ranks.iter().fold(Packed::root(*phase), |window, &rank| window.then(rank).unwrap())
            }));
            let is_arrow = Vec::from_iter(plain.iter().map(|(phase, ranks)| {
                Vec::from_iter(plain.iter().map(|(next, other)| {
                    phases[*phase].after(ranks[0] as u64 + 1) == phases[*next]
                        && ranks[1..].iter().zip(other).all(|(a, b)| a == b)
                }))
            }));
            let distance = distances(&is_arrow);
            let leads = |from: usize, to: usize| from == to || distance[from][to] < 1 << 20;

            let graph =
                Graph::new(draw_arrows(&family, &packed, &budget).unwrap(), &budget).unwrap();
            for from in 0..plain.len() {
                for (to, &expected) in is_arrow[from].iter().enumerate() {
                    assert_eq!(graph.arrows[from].contains(&(to as u32)), expected);
                    let [own, other] = [from, to].map(|window| graph.component[window]);
                    assert_eq!(own == other, leads(from, to) && leads(to, from));
                    assert!(!leads(from, to) || own >= other);
                }
                if distance[from][from] < 1 << 20 {
                    let cycle = graph.cycle(from, &budget).unwrap();
                    assert_eq!((cycle[0], cycle.len()), (from, distance[from][from]));
                    let mut steps = cycle.iter().zip(cycle.iter().cycle().skip(1));
                    assert!(steps.all(|(&from, &to)| is_arrow[from][to]));
                    cycles += 1;
                }
            }
        }
        assert!(cycles > 100);
    }
}
