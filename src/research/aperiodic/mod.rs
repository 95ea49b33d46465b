//! Bounds on E and E* when the quotients come from a morphism or a list. Chapter 16 has the proofs.
//!
//! `late` finds the greatest E*, `early` what E has beyond it, and `floor` the least E* of a list.

mod bounds;
mod early;
mod floor;
mod late;
mod morphic;
mod scan;
mod slopes;

pub use bounds::{Bounds, window_bounds};
pub(crate) use slopes::quotient;
pub use slopes::{Beginning, Slopes};
