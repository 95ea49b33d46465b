//! Work on millions of windows: on all cores, and with an eye on the caller and on memory.

use super::halt::Halt;
use super::packed::Packed;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::parallel;

/// So many windows go to a core at a time, and so many such batches are held at a time.
const BATCH: usize = 256;
/// What the graph of the windows takes at the worst moment, for each of them.
const BYTES_PER_WINDOW: usize = 80;

/// Open windows in order, and the promise of each.
pub(super) type Grown = Result<(Vec<Packed>, Vec<u64>), Halt>;

/// What `work` makes of each window, in order.
pub(super) fn map_windows<T: Send>(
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

/// The open leaves that `grow` finds under the windows. With those that are `held` elsewhere, they
/// must not number more than `most`.
pub(super) fn grow_all(
    windows: Vec<Packed>,
    held: usize,
    most: usize,
    budget: &Budget,
    grow: impl Fn(Packed, &mut Vec<(Packed, u64)>) -> Result<usize, Halt> + Sync,
) -> Grown {
    let grow_batch = |batch: &[Packed]| -> Result<_, Halt> {
        let (mut open, mut examined) = (Vec::new(), 0);
        for &window in batch {
            examined += grow(window, &mut open)?;
        }
        budget.report(examined)?;
        Ok(open)
    };
    let (mut grown, mut promises) = (Vec::new(), Vec::new());
    for group in windows.chunks(BATCH * BATCH) {
        let batches = Vec::from_iter(group.chunks(BATCH));
        for open in parallel::map(batches.len(), |index| grow_batch(batches[index])) {
            let open = open?;
            grown.extend(open.iter().map(|&(window, _)| window));
            promises.extend(open.iter().map(|&(_, promise)| promise));
        }
        if held + grown.len() > most {
            return Err(Halt::TooMany);
        }
        reserve_for(held + grown.len())?;
        // The caller's own thread may have had no batch.
        budget.report(0)?;
    }
    Ok((grown, promises))
}

/// Asks for the memory of a graph before it is built, since an allocation that fails would abort.
pub(crate) fn reserve_for(windows: usize) -> Result<()> {
    let bytes = windows.saturating_mul(BYTES_PER_WINDOW);
    std::hint::black_box(&mut Vec::<u8>::new()).try_reserve(bytes).or(Err(Error::OutOfMemory))
}
