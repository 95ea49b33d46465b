//! The rotas over a given number of letters.

mod enumerate;
mod progressions;
mod splitting;

pub use enumerate::constant_gap_sequences;
pub(crate) use enumerate::{check_letters, named_from};
pub(crate) use progressions::{Progressions, least_factor, spelled};
pub(crate) use splitting::splittings;
