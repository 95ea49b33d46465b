//! The first stage: a tree for each lattice.

use super::fast::{Bar, Branch, Packed, Verdict, guess_reasons};
use super::leaf::Window;
use crate::error::{Error, Result};
use crate::number::Fraction;
use crate::research::window::Family;

/// Splits a branch by its next quotient, again and again, until each part `is_leaf`.
fn grow<E: From<Error>>(
    family: &Family,
    branch: &mut Branch,
    is_leaf: &mut impl FnMut(&Branch) -> Result<bool, E>,
) -> Result<(), E> {
    for (rank, quotient) in family.quotients().enumerate() {
        branch.rank = rank;
        if is_leaf(branch)? {
            break;
        }
        branch.with(quotient, |longer| grow(family, longer, is_leaf))?;
    }
    Ok(())
}

/// Looks for a rule by which the branch makes E* − 1 reach the bar.
fn examine(family: &Family, branch: &Branch, bar: &Bar) -> Verdict {
    let phase = family.phases.all[branch.window.phase()];
    guess_reasons(family, branch, bar, |reason| {
        let beyond = family.beyond(family.quotient(branch.rank));
        let bound = reason.bound(phase, &branch.quotients, beyond);
        bound.is_some_and(|bound| bound >= bar.height)
    })
}

/// Grows the tree of a window until each leaf is closed or has this size. It adds the open leaves
/// to a list, each with its promise, and returns how many branches it examined.
pub(super) fn grow_to_size(
    family: &Family,
    window: Packed,
    size: i128,
    bar: &Bar,
    open: &mut Vec<(Packed, u64)>,
) -> Result<usize> {
    let mut examined = 0;
    grow::<Error>(family, &mut Branch::new(family, window)?, &mut |branch| {
        examined += 1;
        match examine(family, branch, bar) {
            Verdict::Open { .. } if branch.rank > 0 || branch.size() < size => return Ok(false),
            Verdict::Open { promise } => open.push((branch.window, promise)),
            Verdict::Closed(_) => {}
        }
        Ok(true)
    })?;
    Ok(examined)
}

/// Grows the whole tree of a lattice again, around the windows that stayed open. `visit` gets each
/// leaf in order.
pub(crate) fn leaves<E: From<Error>>(
    family: &Family,
    phase: usize,
    open: &[Packed],
    height: &Fraction,
    mut visit: impl FnMut(Window) -> Result<(), E>,
) -> Result<(), E> {
    let (entries, bar) = (family.phases.all[phase].entries(), &Bar::new(height.clone()));
    let mut open = open[open.partition_point(|window| window.phase() < phase)..].iter().peekable();
    grow(family, &mut Branch::new(family, Packed::root(phase))?, &mut |branch| {
        let reason = if open.next_if(|next| **next == branch.window && branch.rank == 0).is_some() {
            None
        } else if open.peek().is_some_and(|next| !branch.window.is_before(**next)) {
            return Ok(false);
        } else {
            let Verdict::Closed(reason) = examine(family, branch, bar) else { return Ok(false) };
            Some(reason)
        };
        let (quotients, at_least) = (branch.quotients.clone(), family.quotient(branch.rank));
        visit(Window { phase: entries, quotients, at_least, reason }).map(|()| true)
    })
}
