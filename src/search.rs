//! The least critical exponent of a balanced sequence over d letters (Section 10 of the paper).
//!
//! [`least`] computes it, and [`at_most`] looks for a sequence under any bound. [`Search`] does the
//! same with a way to watch and to stop. [`asymptotic_threshold`] asks the same of E*, and
//! [`least_asymptotic`] answers by a search alone. [`asymptotic_bounds`] needs no search.
//!
//! For each pair of rotas the search grows a tree of prefixes of the slope, and closes a leaf
//! when all its slopes have a repetition past the bound. If every tree is finite, the trees are a
//! [`Proof`]. Prefixes that survive are continued periodically, and the exact exponent decides.
//!
//! All arithmetic is exact. With the feature `parallel`, which is on by default, the search uses
//! all cores. A search that is not stopped gives the same answer on every run and every machine.

pub use crate::budget::Effort;
pub use crate::error::Obstacle;
#[cfg(feature = "files")]
pub use crate::research::least_asymptotic::CertificateFile;
pub use crate::research::least_asymptotic::method::Window;
pub use crate::research::least_asymptotic::{
    AsymptoticProof, Forest, LeastAsymptotic, Threshold, ThresholdBounds, asymptotic_bounds,
    asymptotic_threshold, least_asymptotic, least_asymptotic_for_periods,
};
pub use crate::research::least_critical::{
    Citation, Found, Leaf, Least, LowerBound, Outcome, Proof, SlopeOutcome, Tree, at_most, least,
    slope_at_most,
};
pub use crate::research::rotas::constant_gap_sequences;
pub use crate::research::search::Search;
