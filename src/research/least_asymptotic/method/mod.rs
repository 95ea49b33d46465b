//! The least E* of a family of slopes, by the method of Chapter 17.
//!
//! `trees`, `graph`, `member` and `settle` are the method, one function to a stage. `bracket` chooses
//! the bars that it is run with. `packed`, `branch` and `batches` hold its windows.
//!
//! The method guesses nothing. It asks a [`Guide`] what to try, and works out each answer exactly.

mod batches;
mod bracket;
mod branch;
mod graph;
mod guide;
mod halt;
mod leaf;
mod member;
mod packed;
mod settle;
mod trees;

pub(crate) use batches::reserve_for;
pub(crate) use bracket::{Bracket, golden_floor};
pub(crate) use branch::{Branch, LARGEST};
pub(crate) use graph::{Graph, draw_arrows};
pub(crate) use guide::{Guide, Verdict};
pub(crate) use halt::Halt;
pub use leaf::Window;
pub(crate) use member::Member;
pub(crate) use packed::Packed;
pub(crate) use settle::Settler;
pub(crate) use trees::leaves;
