//! The paper's algorithm for E and E*, with a named function for each value.
//!
//! | Value | Function | In the paper |
//! |---|---|---|
//! | S(u) | [`return_pairs`] | Definition 4 |
//! | Ŝ(u) | [`minimal_pairs`] | Remark 6 |
//! | the shortest return | [`shortest_return`], or all of the above from [`returns`] | Theorem 4 |
//! | I(N, m) | [`bispecial_exponent`], or with its working from [`bispecial_returns`] | Equation 5 |
//! | bounds | [`sturmian_critical_exponent`], [`sturmian_asymptotic_exponent`], [`large_quotient_bound`], [`period_bound`] | Section 7 |
//! | h | [`long_preperiod`] | Remark 8 |
//! | H | [`class_period`] | Lemma 8 |
//! | A⁽ⁱ⁾, λ, L_i | [`period_matrix`], [`eigenvalue`], [`ratio_limit`] | Corollary 7 |
//! | C(i, m) | [`class`], [`classes`] | Definition 6 |
//! | E* | [`asymptotic_exponent`] | Equation 12 |
//! | N₀ | [`settling_round`] | Proposition 9 |
//! | the short factors | [`short_factors`] | Section 9 |
//! | E | [`critical_exponent`] | Section 9 |
//!
//! [`BalancedSequence::working`](crate::BalancedSequence::working) returns all of it at once.
//! For the answer alone, call [`BalancedSequence::exponents`](crate::BalancedSequence::exponents):
//! it walks along a lattice where the paper scans one, and reaches far larger inputs.
//!
//! If the quotients are not periodic (Remark 7), start from a [`Beginning`].
//!
//! For a slope above 1, the indices N and m, the quotients and the convergents are those of the
//! [working slope](crate::Sturmian::working_slope). Words and counts keep the letters `a` and `b`.

pub(crate) mod answer;
mod bispecial;
mod estimate;
mod factor_steps;
mod position;
mod sequence_steps;
pub(crate) mod walk;
pub(crate) mod working;

pub use factor_steps::{
    bispecial_exponent, bispecial_returns, return_pairs, returns, shortest_return,
};
pub use sequence_steps::{
    asymptotic_exponent, class, class_period, classes, eigenvalue, large_quotient_bound,
    period_matrix, ratio_limit, settling_round, sturmian_asymptotic_exponent,
    sturmian_critical_exponent,
};
pub use walk::{WalkStep, asymptotic_from_periods, lattice_walk};
pub use working::{Working, critical_exponent, short_factors};

// This file is a public face, as `lib.rs` is. No other file of the folder needs `research`.
pub use crate::paper::{
    Class, Pair, Returns, ShortFactor, long_preperiod, minimal_pairs, period_bound,
};
pub use crate::research::aperiodic::{Beginning, Bounds, Slopes, window_bounds};
pub use crate::research::window::Reason;
