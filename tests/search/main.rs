//! The search for least exponents, its proofs, and an independent check of them.

mod answers;
mod asymptotic;
mod backtracking;
mod bounds;
mod proofs;
