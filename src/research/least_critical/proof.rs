//! A lower bound on all critical exponents over an alphabet, as data.

use std::fmt;

use num_rational::BigRational;

use crate::display::join;
use crate::error::{Error, Result};
use crate::number::ratio;
use crate::sequence::{ConstantGap, Counts};
use crate::word::Word;

/// A proof that every balanced sequence over `letters` letters has E ≥ `bound`.
///
/// By Theorem 1 of the paper only colourings of Sturmian sequences matter. Most pairs of
/// rotas have gaps so small that a single letter recurs too soon. Each other pair has a
/// [`Tree`]. The fields are open to change, and [`Proof::check`] trusts none of them.
///
/// ```
/// use balanced_sequences::search::{LowerBound, least};
///
/// let LowerBound::Computed(mut proof) = least(7)?.lower_bound else { unreachable!() };
/// assert_eq!(proof.bound.to_string(), "6/5");
/// assert!(proof.check().is_ok());
/// proof.trees[0].leaves.pop();
/// assert!(proof.check().is_err());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proof {
    /// The size of the alphabet.
    pub letters: usize,
    /// The exponent that no sequence stays below.
    pub bound: BigRational,
    /// A tree for each pair of rotas that needs one, up to renaming, rotation and exchange.
    pub trees: Vec<Tree>,
}

/// The tree of prefixes of the slope for one pair of rotas, given by its leaves.
///
/// Each positive irrational slope, above 1 or below, belongs to one leaf.
///
/// ```
/// # use balanced_sequences::search::{LowerBound, least};
/// # let LowerBound::Computed(proof) = least(7)?.lower_bound else { unreachable!() };
/// let tree = &proof.trees[2];
/// assert_eq!((tree.colour_a.period(), tree.colour_b.period()), (3, 4));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tree {
    /// The rota y of the letters `a`.
    pub colour_a: ConstantGap,
    /// The rota y' of the letters `b`.
    pub colour_b: ConstantGap,
    /// The leaves, in the order of their partial quotients.
    pub leaves: Vec<Leaf>,
}

/// An interval of slopes, and a repetition that they all have.
///
/// The slopes are those whose continued fraction is `prefix`, then a partial quotient of
/// `at_least` or more, then anything. For each of them `factor` occurs twice with the same
/// colours, at the `distance` (Proposition 6 of the paper).
///
/// ```
/// # use balanced_sequences::search::{LowerBound, least};
/// # let LowerBound::Computed(proof) = least(7)?.lower_bound else { unreachable!() };
/// let leaf = proof.trees[0].leaves.last().unwrap();
/// assert_eq!(leaf.slopes(), "[≥1;…]");
/// assert!(leaf.exponent()? >= proof.bound);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Leaf {
    /// The partial quotients that are fixed, from the integer part on.
    pub prefix: Vec<u32>,
    /// The least value of the next one.
    pub at_least: u32,
    /// The factor that recurs, over the letters `a` and `b`.
    pub factor: Word,
    /// The letters `a` and `b` from the start of one occurrence to the start of the other.
    pub distance: Counts,
}

impl Leaf {
    /// The exponent of the repetition: 1 + the length of the factor over that of the distance.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`] if the distance has been set to nothing.
    ///
    /// ```
    /// # use balanced_sequences::search::{LowerBound, least};
    /// # let LowerBound::Computed(proof) = least(7)?.lower_bound else { unreachable!() };
    /// assert_eq!(proof.trees[2].leaves[2].exponent()?.to_string(), "9/7");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn exponent(&self) -> Result<BigRational> {
        let period = self.distance.total();
        if period == 0 {
            return Err(Error::DivisionByZero);
        }
        Ok(ratio(&(&period + self.factor.len()), &period))
    }

    /// The slopes as text, such as `[0;2,≥3,…]`, or `[0;2,…]` when the next quotient is free.
    ///
    /// ```
    /// # use balanced_sequences::search::{LowerBound, least};
    /// # let LowerBound::Computed(proof) = least(7)?.lower_bound else { unreachable!() };
    /// assert_eq!(proof.trees[2].leaves[2].slopes(), "[0;1,≥2,…]");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn slopes(&self) -> String {
        let mut quotients: Vec<String> = self.prefix.iter().map(u32::to_string).collect();
        if self.at_least > 1 || self.prefix.is_empty() {
            quotients.push(format!("≥{}", self.at_least));
        }
        quotients.push("…".to_owned());
        format!("[{};{}]", quotients[0], join(&quotients[1..], ","))
    }
}

impl fmt::Display for Leaf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {} recurs after {}", self.slopes(), self.factor, self.distance)
    }
}
