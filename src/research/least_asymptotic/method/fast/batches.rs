//! Work on millions of windows: on all cores, and with an eye on the caller and on memory.

use super::packed::Packed;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::parallel;

/// So many windows go to a core at a time, and so many such batches are held at a time.
const BATCH: usize = 256;
/// What the graph of the windows takes at the worst moment, for each of them.
const BYTES_PER_WINDOW: usize = 80;

/// There would be more windows than were allowed. A lower bar may do with fewer.
pub(crate) const TOO_MANY: Error = Error::TooLarge(Limit::Memory);

/// Open windows in order, and the promise of each.
pub(crate) type Grown = Result<(Vec<Packed>, Vec<u64>)>;

/// What `work` makes of each window, in order.
pub(crate) fn map_windows<T: Send>(
    windows: &[Packed],
    budget: &Budget,
    work: impl Fn(Packed) -> T + Sync,
) -> Result<Vec<T>> {
    reserve_for(windows.len())?;
    let mut all = Vec::with_capacity(windows.len());
    for group in windows.chunks(BATCH * BATCH) {
        all.extend(parallel::map(group.len(), |index| work(group[index])));
        budget.report(0)?;
    }
    Ok(all)
}

/// The open leaves that `grow` finds under the windows. With
/// those that are `held` elsewhere, they must not number more than `most`.
pub(crate) fn grow_all(
    windows: Vec<Packed>,
    [held, most]: [usize; 2],
    budget: &Budget,
    grow: impl Fn(Packed, &mut Vec<(Packed, u64)>) -> Result<usize> + Sync,
) -> Grown {
    let mut all = (Vec::new(), Vec::new());
    for group in windows.chunks(BATCH * BATCH) {
        let batches = Vec::from_iter(group.chunks(BATCH));
        let grow_batch = |index: usize| {
            let mut open = Vec::new();
            let examined = batches[index].iter().map(|&window| grow(window, &mut open));
            budget.report(examined.sum::<Result<_, _>>()?)?;
            Ok::<_, Error>(open)
        };
        for open in parallel::map(batches.len(), grow_batch) {
            all.extend(open?);
        }
        if held + all.0.len() > most {
            return Err(TOO_MANY);
        }
        reserve_for(held + all.0.len())?;
        // The caller's own thread may have had no batch.
        budget.report(0)?;
    }
    Ok(all)
}

/// Asks for the memory of a graph before it is built, since an allocation that fails would abort.
pub(crate) fn reserve_for(windows: usize) -> Result<()> {
    let bytes = windows.saturating_mul(BYTES_PER_WINDOW);
    std::hint::black_box(&mut Vec::<u8>::new()).try_reserve(bytes).or(Err(Error::OutOfMemory))
}
