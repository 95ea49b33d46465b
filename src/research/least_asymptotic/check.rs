//! The checker of an [`AsymptoticProof`]. It trusts nothing that the search chose, but it shares the
//! search's lattices, rules, arrows and walk. The book's `check.py` shares none of them.

use std::collections::{BTreeSet, HashMap};

use super::method::{Graph, Member, Packed, Window, draw_arrows, golden_floor};
use super::{AsymptoticProof, Forest};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::number::{Fraction, Quadratic};
use crate::parallel;
use crate::research::rotas::check_letters;
use crate::research::window::Family;

/// What is shown each leaf of a tree in turn.
pub(super) type Visit<'a, E> = &'a mut dyn FnMut(Window) -> Result<(), E>;

impl AsymptoticProof {
    /// Verifies the proof.
    ///
    /// # Errors
    /// [`Error::InvalidProof`] with the first flaw. A forest that did not keep its leaves cannot be
    /// checked again.
    ///
    /// ```
    /// let mut proof = balanced_sequences::search::least_asymptotic(5)?.proof;
    /// proof.check()?;
    /// proof.forests.pop();
    /// assert!(proof.check().is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn check(&self) -> Result<()> {
        self.check_pairs()?;
        self.forests.iter().try_for_each(|forest| forest.check(&self.bound))
    }

    /// Each letter beyond the first two, or each p − 1 of them, multiplies one period by 2, or by p.
    pub(super) fn check_pairs(&self) -> Result<()> {
        let Some(letters) = self.letters else { return Ok(()) };
        check_letters(letters, 2, super::MOST_LETTERS)?;
        let matters = |product: u64| golden_floor([1, product]) < self.bound;
        let mut by_spare = vec![BTreeSet::new(); letters - 1];
        by_spare[letters - 2].insert([1, 1]);
        for spare in (1..letters - 1).rev() {
            for [first, second] in std::mem::take(&mut by_spare[spare]) {
                for factor in 2..=spare + 1 {
                    let (left, times) = (spare + 1 - factor, factor as u64);
                    if matters((first * second * times) << left) {
                        let grown = [[first * times, second], [first, second * times]];
                        by_spare[left].extend(grown.map(|[a, b]| [a.min(b), a.max(b)]));
                    }
                }
            }
        }
        // A composite factor wastes letters, and then a multiple of the pair stands for it.
        let is_covered = |pair: &[u64; 2]| {
            let divides = |[a, b]: [u64; 2]| a % pair[0] == 0 && b % pair[1] == 0;
            self.forests
                .iter()
                .any(|Forest { periods: [a, b], .. }| divides([*a, *b]) || divides([*b, *a]))
        };
        match by_spare[0].iter().find(|pair| matters(pair[0] * pair[1]) && !is_covered(pair)) {
            Some(&pair) => Err(invalid(pair, "the pair is missing".into())),
            None => Ok(()),
        }
    }
}

impl Forest {
    fn check(&self, bound: &Quadratic) -> Result<()> {
        let mut trees: HashMap<_, Vec<_>> = HashMap::new();
        for leaf in &self.leaves {
            trees.entry(leaf.phase).or_default().push(leaf);
        }
        let missing = || invalid(self.periods, "lattices are missing".into());
        if !self.periods.iter().all(|period| (1..=super::LONGEST_PERIOD).contains(period)) {
            return Err(missing());
        }
        // There is a leaf for each lattice, and that bounds the work.
        let (most, budget) = (2 * self.leaves.len() + 9, Budget::usual());
        let family = Family::new(self.periods, &[], None, most, &budget)?.ok_or_else(missing)?;
        let tree = |number: usize, visit: Visit<Error>| {
            let leaves = trees.get(&family.phases.all[number].entries()).into_iter().flatten();
            leaves.copied().cloned().try_for_each(visit)
        };
        check_forest(&family, bound, tree, &budget).map(drop)
    }
}

/// Verifies the tree of each lattice and then their graph. It returns what it counted.
pub(super) fn check_forest<E: From<Error> + Send>(
    family: &Family,
    bound: &Quadratic,
    tree: impl Fn(usize, Visit<E>) -> Result<(), E> + Sync,
    budget: &Budget,
) -> Result<Forest, E> {
    let (periods, phases) = (family.periods, family.phases.all.len());
    let bar = Fraction::at_least(&(bound - 1));
    let (mut open, mut leaves) = (Vec::new(), 0);
    for first in (0..phases).step_by(1024) {
        let check = |offset| check_tree(family, first + offset, &tree, &bar, budget);
        for outcome in parallel::map((phases - first).min(1024), check) {
            let (count, windows) = outcome?;
            leaves += count as u64;
            open.extend(windows);
        }
        budget.report(0)?;
    }
    let cycles = check_graph(family, &open, bound, budget)?;
    let open = open.len() as u64;
    Ok(Forest { periods, phases, closed: leaves - open, open, cycles, leaves: Vec::new() })
}

/// Sees that the leaves join up and that each reason holds. It returns their number, and the open ones.
fn check_tree<E: From<Error>>(
    family: &Family,
    number: usize,
    tree: impl Fn(usize, Visit<E>) -> Result<(), E>,
    bar: &Fraction,
    budget: &Budget,
) -> Result<(usize, Vec<Packed>), E> {
    let phase = family.phases.all[number];
    let flaw = |flaw| E::from(invalid(family.periods, flaw));
    // The slopes that are not yet covered begin with these quotients, or with later ones.
    let (mut due, mut open, mut count) = (vec![1], Vec::new(), 0);
    tree(number, &mut |leaf| {
        let Window { ref quotients, at_least, reason, .. } = leaf;
        if !is_due(&leaf, &due) {
            return Err(flaw(format!("a leaf is missing before {leaf}")));
        }
        quotients.clone_into(&mut due);
        if let Some(last) = due.last_mut() {
            *last += 1;
        }
        if let Some(reason) = reason {
            let bound = reason.bound(phase, quotients, family.beyond(at_least));
            if bound.is_none_or(|bound| bound < *bar) {
                return Err(flaw(format!("the reason of {leaf} falls short")));
            }
        } else {
            let window = packed(&leaf, number);
            open.push(window.ok_or_else(|| flaw(format!("{leaf} is no window")))?);
        }
        count += 1;
        Ok(budget.watch(count)?)
    })?;
    if due.is_empty() {
        return Ok((count, open));
    }
    let way = family.phases.way_to(number);
    Err(flaw(format!("in the lattice after {way:?}, a leaf that begins {due:?} is missing")))
}

/// Whether the leaf is the quotients that are due, followed by ones alone.
fn is_due(leaf: &Window, due: &[u64]) -> bool {
    let mut entries = leaf.quotients.iter().chain([&leaf.at_least]);
    let begins_so = entries.by_ref().take(due.len()).eq(due);
    !due.is_empty() && begins_so && entries.all(|&quotient| quotient == 1)
}

/// The leaf as a window of the lattice with this number, if it is a window and is not too long.
fn packed(leaf: &Window, number: usize) -> Option<Packed> {
    if leaf.quotients.is_empty() || leaf.at_least != 1 {
        return None;
    }
    let mut window = Packed::root(number);
    for &quotient in &leaf.quotients {
        window = window.then(quotient as usize - 1)?;
    }
    Some(window)
}

/// Sees that every endless path ends in a circuit that is no better than the bound, and counts those.
fn check_graph(
    family: &Family,
    windows: &[Packed],
    bound: &Quadratic,
    budget: &Budget,
) -> Result<usize> {
    let flaw = |flaw: &str| Err(invalid(family.periods, flaw.to_owned()));
    let graph = Graph::new(draw_arrows(family, windows, budget)?, budget)?;
    let (mut is_valued, mut cycles) = (vec![false; windows.len()], 0);
    for (window, mut arrows) in graph.arrows.iter().cloned().enumerate() {
        if arrows.any(|next| graph.component[next as usize] > graph.component[window]) {
            return flaw("an arrow leads back to an earlier component");
        }
        match graph.ways_on(window).count() {
            0 => continue,
            1 if is_valued[window] => continue,
            1 => cycles += 1,
            _ => return flaw("a component has two circuits"),
        }
        let cycle = graph.cycle(window, budget)?;
        for &each in &cycle {
            is_valued[each] = true;
        }
        let Member { slope, asymptotic, .. } = Member::of_cycle(family, windows, &cycle)?;
        if asymptotic < *bound {
            return flaw(&format!("the slope {} has E* = {asymptotic}", slope.slope()));
        }
    }
    Ok(cycles)
}

fn invalid(periods: [u64; 2], flaw: String) -> Error {
    Error::InvalidProof { colourings: periods.map(|period| format!("period {period}")), flaw }
}
