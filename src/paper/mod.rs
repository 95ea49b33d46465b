//! The algorithm of Sections 5 to 9 of the paper, in plain functions.
//!
//! Read the files in the order below, or start from [`solve`] and work backwards. Chapters 8 to 12
//! of the book list every function beside its theorem. Nothing here stops a computation that is
//! too long, so the callers in `exponent` estimate each one first.

// Section 5
mod bispecials;
// Section 6
mod shortest_return;
// Section 7
mod bounds;
// Section 8
mod asymptotic;
// Section 9
mod critical;

pub use {asymptotic::*, bispecials::*, bounds::*, critical::*, shortest_return::*};
