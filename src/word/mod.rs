//! Finite words over named letters, and the morphisms that map them.

mod as_text;
mod balance;
mod blocks;
mod finite;
mod letter;
mod morphism;
mod periods;
pub(crate) mod text;

pub use as_text::ToWord;
pub use balance::Imbalance;
pub use finite::Word;
pub use letter::Letter;
pub use morphism::Morphism;
