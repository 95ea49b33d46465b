//! Infinite sequences: Sturmian, constant gap, and the one coloured by the other.

mod balanced;
mod constant_gap;
mod counts;
mod directive;
mod identify;
mod language;
mod level;
mod position;
mod sturmian;
mod zigzag;

pub use balanced::BalancedSequence;
pub use constant_gap::ConstantGap;
pub(crate) use constant_gap::GapRun;
pub use counts::Counts;
pub use directive::Directive;
pub use identify::{Identity, Recipe};
pub use language::{ExtensionGraph, Language};
pub(crate) use level::{Level, is_bispecial_length};
pub(crate) use position::first_visit;
pub use sturmian::Sturmian;
pub(crate) use zigzag::prefix_counts;
