//! What one window says of the exponents, whatever the rest of the slope is.

mod family;
mod pane;
mod phase;
mod reason;

pub(crate) use family::Family;
pub(crate) use pane::{Ends, Pane, floors};
pub(crate) use phase::{Coordinates, MOST_PHASES, Phase};
pub use reason::Reason;
