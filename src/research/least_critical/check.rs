//! The checker of proofs. It uses nothing of the search, of the lattice walk or of the paper's
//! algorithm: it enumerates the rotas in another way, and tests each leaf by counting letters.

use std::collections::HashMap;

use num_rational::BigRational;

use super::{LARGEST_PROVED, Leaf, Proof, Tree};
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::number::Integer;
use crate::research::rotas::{check_letters, named_from};
use crate::sequence::{ConstantGap, Counts};
use crate::word::Letter;

/// A slope as a fraction in lowest terms, where 1/0 stands for infinity.
type Fraction = [Integer; 2];

impl Proof {
    /// Verifies the proof.
    ///
    /// It derives the pairs of rotas again, and finds a tree for each. It makes sure that the
    /// leaves of each tree cover all slopes from 0 to infinity, and that each leaf's repetition
    /// occurs for all its slopes, keeps its colours and reaches the bound.
    ///
    /// # Errors
    /// [`Error::InvalidProof`] names the first flaw. [`Error::OutOfRange`] unless there are 2 to 12
    /// letters. [`Error::TooLarge`] for a leaf past [`Limit::Quotients`].
    ///
    /// ```
    /// # use balanced_sequences::search::{LowerBound, least};
    /// let LowerBound::Computed(mut proof) = least(7)?.lower_bound else { unreachable!() };
    /// proof.check()?;
    /// proof.trees.pop();
    /// assert!(proof.check().unwrap_err().to_string().ends_with("there is no tree"));
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn check(&self) -> Result<()> {
        check_letters(self.letters, 2, LARGEST_PROVED)?;
        for Tree { colour_a, colour_b, leaves } in &self.trees {
            check_tree([colour_a, colour_b], leaves.iter().cloned().map(Ok), &self.bound)?;
        }
        // A tree over more letters is of no use here, and may be too large to compare.
        let pairs = self.trees.iter().map(|tree| [&tree.colour_a, &tree.colour_b]);
        let is_small = |colouring: &&ConstantGap| colouring.word().alphabet().len() < self.letters;
        let shapes: Vec<_> =
            pairs.filter(|pair| pair.iter().all(is_small)).map(|pair| pair.map(shape)).collect();

        // When the two least gaps have the sum s, some letter recurs within s - 1 places.
        let needs_tree = |&sum: &usize| BigRational::new(sum.into(), (sum - 1).into()) < self.bound;
        let Some(least_sum) = (2..=self.letters).find(needs_tree) else { return Ok(()) };
        for letters_a in 1..=self.letters / 2 {
            let letters_b = self.letters - letters_a;
            // No least gap exceeds the number of letters, because the frequencies sum to 1.
            for colour_a in named_from(0, letters_a, least_sum.saturating_sub(letters_b))? {
                let shape_a = shape(&colour_a);
                for colour_b in
                    named_from(letters_a, letters_b, least_sum.saturating_sub(shape_a[0]))?
                {
                    let pair = [shape_a.clone(), shape(&colour_b)];
                    if !shapes.iter().any(|tree| *tree == pair || tree.iter().rev().eq(&pair)) {
                        return Err(flaw([&colour_a, &colour_b], "there is no tree".to_owned()));
                    }
                }
            }
        }
        Ok(())
    }
}

pub(super) fn flaw(colourings: [&ConstantGap; 2], flaw: String) -> Error {
    Error::InvalidProof { colourings: colourings.map(ToString::to_string), flaw }
}

/// The gap at each place, in the least rotation, which starts with the least gap. Two rotas
/// have the same shape exactly when they differ by a renaming and a rotation.
fn shape(colouring: &ConstantGap) -> Vec<usize> {
    let word = colouring.word();
    let gaps: Vec<usize> =
        word.iter().map(|letter| word.len() / word.count(letter.name())).collect();
    let rotations = (0..gaps.len()).map(|shift| [&gaps[shift..], &gaps[..shift]].concat());
    rotations.min().expect("a rota has a letter")
}

pub(super) fn check_tree(
    colourings: [&ConstantGap; 2],
    leaves: impl Iterator<Item = Result<Leaf>>,
    bound: &BigRational,
) -> Result<()> {
    let refuse = |text: String| Err(flaw(colourings, text));
    let mut intervals = HashMap::new();
    for leaf in leaves {
        let leaf = &leaf?;
        Limit::Quotients.check(leaf.prefix.len())?;
        let [low, high] = ends(leaf);
        if let Some(fault) = fault(colourings, leaf, [&low, &high], bound) {
            return refuse(format!("the leaf {} {fault}", leaf.slopes()));
        }
        intervals.insert(low, high);
    }
    let mut reached = [Integer::ZERO, Integer::ONE];
    while reached[1] != 0 {
        let Some(next) = intervals.remove(&reached) else {
            let [rise, run] = reached;
            return refuse(format!("no leaf covers the slopes just above {rise}/{run}"));
        };
        reached = next;
    }
    Ok(())
}

/// The ends of a leaf's interval, the lower first: its last quotient is `at_least`, or infinite.
fn ends(leaf: &Leaf) -> [Fraction; 2] {
    let mut ends = [[Integer::ZERO, Integer::ONE], [Integer::ONE, Integer::ZERO]];
    for (index, &quotient) in leaf.prefix.iter().chain([&leaf.at_least]).enumerate() {
        let (moved, step) = (index % 2, 1 - index % 2);
        ends[moved] = [0, 1].map(|term| &ends[moved][term] + &ends[step][term] * quotient);
    }
    ends
}

/// Why a repetition does not close its leaf, if it does not.
fn fault(
    colourings: [&ConstantGap; 2],
    leaf: &Leaf,
    [low, high]: [&Fraction; 2],
    bound: &BigRational,
) -> Option<&'static str> {
    let Counts { a, b } = &leaf.distance;
    let [letters_a, letters_b] = ["a", "b"].map(|name| leaf.factor.count(name));
    let [y, y_prime] = colourings.map(ConstantGap::word);
    let (period, overhang) = (a + b, leaf.factor.len());
    let inside = [&low[0] + &high[0], &low[1] + &high[1]];
    if letters_a + letters_b != leaf.factor.len() || *a < 0 || *b < 0 {
        Some("is not made of letters a and b")
    } else if period == 0 || BigRational::new((&period + overhang).into(), period.into()) < *bound {
        Some("does not reach the bound")
    } else if room(leaf, low) < 0 || room(leaf, high) < 0 || room(leaf, &inside) <= 0 {
        Some("does not hold for all its slopes")
    } else if !recurs(y, letters_a, a) || !recurs(y_prime, letters_b, b) {
        Some("does not keep its colours")
    } else {
        None
    }
}

/// A concave function of the slope, which is positive where the repetition occurs.
///
/// Draw the factor as a staircase. The room is the width of the strip that a Sturmian staircase
/// stays in, less the width that the factor takes, less the drift across the distance.
fn room(leaf: &Leaf, [rise, run]: &Fraction) -> Integer {
    let (mut height, mut lowest, mut highest) = (Integer::ZERO, Integer::ZERO, Integer::ZERO);
    for letter in &leaf.factor {
        height = if *letter == "a" { height + run } else { height - rise };
        lowest = lowest.min(height.clone());
        highest = highest.max(height.clone());
    }
    let drift = &leaf.distance.a * run - &leaf.distance.b * rise;
    rise + run - (highest - lowest) - drift.abs()
}

/// Whether some `length` colours in a row stand again `distance` places later.
fn recurs(period: &[Letter], length: usize, distance: &Integer) -> bool {
    let shift = distance.residue(period.len());
    let colour = |place: usize| &period[place % period.len()];
    (0..period.len())
        .any(|start| (start..start + length).all(|place| colour(place) == colour(place + shift)))
}
