//! The windows of the fixed point of a primitive morphism.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use crate::budget::Budget;
use crate::error::Result;
use crate::limits::Limit;
use crate::research::window::Family;

/// A primitive morphism on the ranks 0, 1, …, and the rank that its fixed point starts with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Substitution {
    pub(crate) images: Vec<Vec<usize>>,
    pub(crate) first: usize,
}

/// Each row of blocks ψᵏ(c)ψᵏ(c')… of the fixed point, with the lattices at which it begins. A row
/// has just enough blocks for a window that starts in the first, and from some order k on that is two.
type Joints = BTreeMap<Vec<usize>, BTreeSet<usize>>;

/// What matters of the block ψᵏ(c) of one letter.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Block {
    /// Its length, but no more than that of a window.
    length: usize,
    /// The lattice to which it leads from each lattice.
    moves: Vec<usize>,
}

/// The steps of a [`Budget`] for one look into a set or a table, and for keeping one level.
const LOOK_UP: usize = 12;
/// How far above the blocks a first look starts, which mostly finds every joint there could be.
const FIRST_LOOK: usize = 40;
/// Blocks are spelled out at an order at which none is longer than so many windows, or else at order 1.
const LONGEST_SPELLED: usize = 64;
/// The bytes for one number, with room for its list to grow.
const BYTES: usize = 16;

/// Runs of quotients in which every window of some radius occurs, and no other.
pub(super) struct Stretches {
    pub(super) radius: usize,
    pub(super) quotients: Vec<u64>,
    /// For each lattice, its places that have that radius of their run on both sides.
    pub(super) places: Vec<Vec<usize>>,
}

impl Substitution {
    /// A letter that no power of the morphism puts into the image of another, with that other.
    pub(crate) fn missing_letter(&self) -> Option<[usize; 2]> {
        // The first letter leads to itself, so it is enough that each letter leads to every letter.
        (0..self.images.len()).find_map(|from| {
            let (mut seen, mut pending) =
                (vec![false; self.images.len()], self.images[from].clone());
            while let Some(letter) = pending.pop() {
                if !std::mem::replace(&mut seen[letter], true) {
                    pending.extend(&self.images[letter]);
                }
            }
            Some([seen.iter().position(|seen| !seen)?, from])
        })
    }

    pub(super) fn fixed_point(&self, length: usize) -> Vec<usize> {
        let (mut letters, mut read) = (self.images[self.first].clone(), 1);
        while letters.len() < length {
            letters.extend(&self.images[letters[read]]);
            read += 1;
        }
        letters
    }

    pub(super) fn stretches(
        &self,
        family: &Family,
        radius: usize,
        budget: &mut Budget,
    ) -> Result<Stretches> {
        let (phases, width) = (family.phases.all.len(), 2 * radius);
        let (mut spelled, mut order) = (self.images.clone(), 1);
        let grown = |block: &Vec<usize>| block.iter().map(|&c| self.images[c].len()).sum::<usize>();
        while spelled.iter().any(|block| block.len() < width)
            && spelled.iter().all(|block| grown(block) <= LONGEST_SPELLED * width)
        {
            for block in &mut spelled {
                budget.spend(LOOK_UP * grown(block))?;
                *block = block.iter().flat_map(|&c| &self.images[c]).copied().collect();
            }
            Limit::Memory.check(BYTES * spelled.iter().map(Vec::len).sum::<usize>())?;
            order += 1;
        }
        budget.spend(LOOK_UP * self.images.len() * phases)?;
        let moves = |rank| (0..phases).map(|phase| family.after(phase, rank)).collect();
        let letters = (0..self.images.len()).map(|rank| Block { length: 1, moves: moves(rank) });
        let letters = Vec::from_iter(letters);

        let (mut quotients, mut places) = (Vec::new(), vec![Vec::new(); phases]);
        for (row, starts) in self.joints(letters.clone(), order, width, budget)? {
            let first = spelled[row[0]].len();
            for mut phase in starts {
                budget.spend(LOOK_UP * (first + width))?;
                Limit::Memory.check(2 * BYTES * (quotients.len() + first + width))?;
                let stretch = row.iter().flat_map(|&c| &spelled[c]).take(first + width);
                for (place, &rank) in stretch.enumerate() {
                    if (radius..radius + first).contains(&place) {
                        places[phase].push(quotients.len());
                    }
                    quotients.push(family.quotient(rank));
                    phase = letters[rank].moves[phase];
                }
            }
        }
        Ok(Stretches { radius, quotients, places })
    }

    /// All the joints of one order, for windows of so many quotients after their first.
    ///
    /// Those of each order give those of the order below. The blocks are eventually periodic in the
    /// order, and so are the joints, which we carry round that period until no new one turns up.
    fn joints(
        &self,
        letters: Vec<Block>,
        order: usize,
        width: usize,
        budget: &mut Budget,
    ) -> Result<Joints> {
        let mut joints = Joints::from([(self.images[self.first][..2].to_vec(), [0].into())]);
        let phases = letters[0].moves.len();
        let descend = |orders: &[Vec<Block>], joints: &Joints, budget: &mut Budget| {
            let split = |joints, blocks: &Vec<Block>| self.split(joints, blocks, width, budget);
            orders.iter().rev().try_fold(joints.clone(), split)
        };
        let (mut orders, mut seen, mut short) = (vec![letters], HashMap::new(), order);
        let repeated = loop {
            let last = orders.len() - 1;
            if orders[last].iter().any(|block| block.length < width) || last < order {
                short = short.max(last + 1);
            } else if let Some(earlier) = seen.insert(orders[last].clone(), last) {
                break earlier;
            } else if last == short + FIRST_LOOK {
                let found = descend(&orders[short..last], &joints, budget)?;
                if found.values().all(|starts| starts.len() == phases)
                    && descend(&orders[last..], &found, budget)?.keys().eq(found.keys())
                {
                    return descend(&orders[order..short], &found, budget);
                }
            }
            budget.spend(LOOK_UP * phases * self.images.iter().map(Vec::len).sum::<usize>())?;
            Limit::Memory.check(BYTES * orders.len() * self.images.len() * (phases + 4))?;
            let blocks = &orders[last];
            let joined = |image: &Vec<usize>| {
                let through = |phase| image.iter().fold(phase, |phase, &c| blocks[c].moves[phase]);
                let length = image.iter().map(|&c| blocks[c].length).sum::<usize>().min(width);
                Block { length, moves: (0..phases).map(through).collect() }
            };
            orders.push(self.images.iter().map(joined).collect());
        };
        loop {
            let more = descend(&orders[repeated..orders.len() - 1], &joints, budget)?;
            if more == joints {
                return descend(&orders[order..repeated], &joints, budget);
            }
            joints = more;
        }
    }

    /// The joints of one order lower that start within these. The `blocks` are of that order.
    fn split(
        &self,
        joints: Joints,
        blocks: &[Block],
        width: usize,
        budget: &mut Budget,
    ) -> Result<Joints> {
        let mut lower = Joints::new();
        for (row, starts) in joints {
            let image = Vec::from_iter(row.iter().flat_map(|&c| &self.images[c]).copied());
            let mut phases = Vec::from_iter(starts);
            for start in 0..self.images[row[0]].len() {
                let (mut end, mut length) = (start + 1, 0);
                while length < width {
                    (length, end) = (length + blocks[image[end]].length, end + 1);
                }
                budget.spend(LOOK_UP * phases.len() + end - start)?;
                Limit::Memory.check(BYTES * lower.len() * (blocks[0].moves.len() + end - start))?;
                lower.entry(image[start..end].to_vec()).or_default().extend(&phases);
                for phase in &mut phases {
                    *phase = blocks[image[start]].moves[*phase];
                }
            }
        }
        Ok(lower)
    }
}
