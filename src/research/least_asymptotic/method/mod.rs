//! The least E* of a family of slopes, by the method of Chapter 17.
//!
//! `trees`, `graph`, `member` and `settle` are the method, one function to a stage. `bracket` chooses
//! the bars that it is run with. Nothing in `fast` can make a wrong bound pass.

mod bracket;
mod fast;
mod graph;
mod leaf;
mod member;
mod settle;
mod trees;

pub(crate) use bracket::{Bracket, golden_floor};
pub(crate) use fast::{Packed, TOO_LONG, TOO_MANY, reserve_for};
pub(crate) use graph::{Graph, draw_arrows};
pub use leaf::Window;
pub(crate) use member::Member;
pub(crate) use settle::Settler;
pub(crate) use trees::leaves;
