//! What makes the method fast, and is no part of its proof.

mod batches;
mod branch;
mod guess;
mod packed;
mod promising;

pub(crate) use batches::{Grown, TOO_MANY, grow_all, map_windows, reserve_for};
pub(crate) use branch::{Branch, TOO_LONG};
pub(super) use guess::{Bar, Verdict, guess_reasons};
pub(crate) use packed::Packed;
pub(super) use promising::promising_cycles;
