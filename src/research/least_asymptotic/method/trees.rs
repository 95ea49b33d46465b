//! The first stage: a tree for each lattice.

use super::branch::Branch;
use super::guide::{Bar, Guide, Verdict};
use super::halt::Halt;
use super::leaf::Window;
use super::packed::Packed;
use crate::number::Fraction;
use crate::research::window::Family;

/// Splits a branch by its next quotient, again and again, until each part `is_leaf`.
fn grow<E: From<Halt>>(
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
fn examine(family: &Family, branch: &Branch, bar: &Bar<impl Guide>) -> Verdict {
    let phase = family.phases.all[branch.window.phase()];
    bar.guide.guess_reasons(family, branch, |reason| {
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
    bar: &Bar<impl Guide>,
    open: &mut Vec<(Packed, u64)>,
) -> Result<usize, Halt> {
    let mut examined = 0;
    grow::<Halt>(family, &mut Branch::new(family, window)?, &mut |branch| {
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
pub(crate) fn leaves<G: Guide, E: From<Halt>>(
    family: &Family,
    phase: usize,
    open: &[Packed],
    height: &Fraction,
    mut visit: impl FnMut(Window) -> Result<(), E>,
) -> Result<(), E> {
    let entries = family.phases.all[phase].entries();
    let bar = Bar::<G>::new(height.clone());
    let first = open.partition_point(|window| window.phase() < phase);
    let mut open = open[first..].iter().copied().peekable();
    grow(family, &mut Branch::new(family, Packed::root(phase))?, &mut |branch| {
        let reason = match open.peek() {
            Some(&next) if next == branch.window && branch.rank == 0 => {
                open.next();
                None
            }
            // The next open window lies further down this branch.
            Some(&next) if !branch.window.is_before(next) => return Ok(false),
            _ => match examine(family, branch, &bar) {
                Verdict::Closed(reason) => Some(reason),
                Verdict::Open { .. } => return Ok(false),
            },
        };
        let (quotients, at_least) = (branch.quotients.clone(), family.quotient(branch.rank));
        visit(Window { phase: entries, quotients, at_least, reason })?;
        Ok(true)
    })
}
