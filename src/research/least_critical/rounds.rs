//! The order in which pairs of rotas are explored.
//!
//! A pair's *surplus* is its number of letters less the sum of its two least gaps. Pairs enter by
//! rising surplus, and each round explores every open pair four times as far as the last. Rounds
//! count prefixes, and the first pair in the list wins, so neither time nor threads change the answer.

use std::sync::Arc;

use num_rational::BigRational;

use super::explore::{ClosedTree, Explored, explore};
use super::target::Target;
use super::{Found, LARGEST_PROVED, LowerBound, Outcome, Proof};
use crate::budget::Budget;
use crate::error::Result;
use crate::number::Quadratic;
use crate::parallel;
use crate::research::rotas::splittings;
use crate::research::rotas::{Progressions, spelled};

const FIRST_PREFIXES: usize = 64;
const LAST_PREFIXES: usize = FIRST_PREFIXES << 12;

struct PairOfColourings {
    colourings: [Arc<Progressions>; 2],
    /// How many the next round may examine.
    prefixes: usize,
    closed: Option<ClosedTree>,
}

/// Looks for a sequence over `letters` letters that meets the target, or a proof that none does.
pub(super) fn run(letters: usize, target: &Target, budget: &Budget) -> Result<Outcome> {
    // Least gaps with the sum s make some letter recur within s - 1 places.
    let recurrence = |sum: usize| BigRational::new(sum.into(), (sum - 1).into());
    let too_small =
        (2..=letters).rev().find(|&sum| !target.allows(&Quadratic::from(&recurrence(sum))));
    let surpluses = letters - too_small.unwrap_or(1);
    // Over large alphabets pairs with surplus are many and long, and seldom needed. They wait some
    // rounds, unless every tree closes sooner.
    let (mut surpluses, rounds_per_surplus) =
        if letters > LARGEST_PROVED { (0..surpluses.min(2), 4) } else { (0..surpluses, 1) };

    let mut pairs: Vec<PairOfColourings> = Vec::new();
    let is_open = |pair: &PairOfColourings| pair.closed.is_none() && pair.prefixes <= LAST_PREFIXES;
    for round in 0_usize.. {
        let all_settled = !pairs.iter().any(is_open);
        if all_settled && surpluses.is_empty() {
            break;
        }
        if (all_settled || round.is_multiple_of(rounds_per_surplus))
            && let Some(surplus) = surpluses.next()
        {
            for letters_a in 1..=letters / 2 {
                if budget.report(0).is_err() {
                    return Ok(Outcome::NoneFound(budget.effort()));
                }
                pairs.extend(pairs_with(letters_a, letters - letters_a, surplus));
            }
        }
        let open = pairs.iter_mut().filter(|pair| is_open(pair)).collect();
        if let Some(found) = parallel::first(open, |pair| pair.advance(target, budget)) {
            return Ok(Outcome::Found(found));
        }
    }

    let closed: Option<Vec<_>> = pairs.into_iter().map(|pair| pair.closed).collect();
    let Some(closed) = closed.filter(|_| letters <= LARGEST_PROVED) else {
        return Ok(Outcome::NoneFound(budget.effort()));
    };
    let bound = closed.iter().map(ClosedTree::bound).chain(too_small.map(recurrence)).min();
    let bound = bound.expect("each pair has a tree, or was left out for its gaps");
    let trees = closed.into_iter().map(ClosedTree::written_out).collect::<Result<_>>()?;
    let proof = Proof { letters, bound, trees };
    proof.check()?;
    Ok(Outcome::NoneExists(LowerBound::Computed(proof)))
}

/// The pairs with these numbers of letters and this surplus, each in one order.
fn pairs_with(letters_a: usize, letters_b: usize, surplus: usize) -> Vec<PairOfColourings> {
    let with_surplus =
        |letters: usize, own: usize| splittings(letters, letters - own).into_iter().map(Arc::new);
    let mut pairs = Vec::new();
    // A least gap is at least 1, so each rota has more letters than surplus.
    for surplus_a in (0..=surplus).filter(|&own| own < letters_a && surplus - own < letters_b) {
        let colours_b = Vec::from_iter(with_surplus(letters_b, surplus - surplus_a));
        for colour_a in with_surplus(letters_a, surplus_a) {
            let in_order =
                colours_b.iter().filter(|&colour_b| letters_a < letters_b || colour_a >= *colour_b);
            pairs.extend(in_order.map(|colour_b| PairOfColourings {
                colourings: [colour_a.clone(), colour_b.clone()],
                prefixes: FIRST_PREFIXES,
                closed: None,
            }));
        }
    }
    pairs
}

impl PairOfColourings {
    /// Plays one round. Once the caller has asked to stop, the pair lets its rounds go by.
    fn advance(&mut self, target: &Target, budget: &Budget) -> Option<Box<Found>> {
        let prefixes = self.prefixes;
        self.prefixes *= 4;
        budget.report(0).ok()?;
        if prefixes == FIRST_PREFIXES {
            budget.begin_pair();
        }
        let [classes_a, classes_b] = &self.colourings;
        // A pair whose period is past the library's limit stays open.
        let colourings = [spelled(classes_a, 0).ok()?, spelled(classes_b, classes_a.len()).ok()?];
        match explore(colourings, target, prefixes, true, budget) {
            Explored::Closed(tree) => self.closed = Some(tree),
            Explored::Open => {}
            Explored::Found(found) => return Some(found),
        }
        None
    }
}
