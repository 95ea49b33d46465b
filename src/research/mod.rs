//! What the book adds to the paper, in Chapters 15 to 18. Nothing before those chapters needs it.
//!
//! Each module uses only those above it. Users reach them through `search` and `exponent`.

// The rotas of an alphabet
pub(crate) mod rotas;
// What the searches share
pub(crate) mod search;
// Chapter 15
pub(crate) mod least_critical;
// Chapter 16: what one window says
pub(crate) mod window;
// Chapters 17 and 18
pub(crate) mod least_asymptotic;
// Chapter 16: the bounds, of which the floor needs Chapter 17
pub(crate) mod aperiodic;
