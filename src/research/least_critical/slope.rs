//! A slope for two given rotas.

use super::Found;
use super::check::check_tree;
use super::explore::{Explored, explore};
use super::target::Target;
use crate::budget::{Budget, Effort};
use crate::error::{Error, Result};
use crate::number::Quadratic;
use crate::sequence::ConstantGap;

/// With more prefixes than this, the tree would outgrow memory.
const MOST_PREFIXES: usize = 1 << 22;

/// The answer to "is there a slope with E ≤ X for these rotas?". See [`slope_at_most`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum SlopeOutcome {
    /// Yes, this one.
    Found(Box<Found>),
    /// No: by a finite tree that the checker has passed, every slope has at least this exponent.
    NoneExists(Quadratic),
    /// Unknown: the search was stopped, ran out of things to try, or found a tree too large to check.
    NoneFound(Effort),
}

/// Looks for a slope that has E ≤ `bound` with these rotas. `stop` is as for
/// [`Search::stop_when`](crate::search::Search::stop_when).
///
/// # Errors
/// A letter in both rotas, or [`Error::ExponentTooSmall`] unless the bound exceeds 1.
///
/// ```
/// use balanced_sequences::search::{SlopeOutcome, slope_at_most};
///
/// let ask = |bound: &str| slope_at_most(&"01".parse()?, &"2324".parse()?, &bound.parse()?, |_| false);
/// assert!(matches!(ask("3/2")?, SlopeOutcome::Found(_)));
/// assert!(matches!(ask("149/100")?, SlopeOutcome::NoneExists(least) if least == "3/2"));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn slope_at_most(
    colour_a: &ConstantGap,
    colour_b: &ConstantGap,
    bound: &Quadratic,
    stop: impl Fn(Effort) -> bool + Sync,
) -> Result<SlopeOutcome> {
    let (target, budget) = (Target::at_most(bound)?, Budget::until(&stop));
    colour_a.check_disjoint(colour_b)?;
    match explore([colour_a.clone(), colour_b.clone()], &target, MOST_PREFIXES, false, &budget) {
        Explored::Found(found) => return Ok(SlopeOutcome::Found(found)),
        Explored::Closed(tree) => {
            let least = tree.bound();
            let leaves = tree.leaves().map(|leaf| budget.report(0).and(leaf));
            match check_tree([colour_a, colour_b], leaves, &least) {
                Err(Error::Stopped | Error::TooLarge(_)) => {}
                checked => return checked.map(|()| SlopeOutcome::NoneExists(least.into())),
            }
        }
        Explored::Open => {}
    }
    Ok(SlopeOutcome::NoneFound(Effort { pairs: 1, ..budget.effort() }))
}
