//! The lower bounds that are theorems, and need no search. Nothing else is stored.

use super::LARGEST_PROVED;
use crate::number::Quadratic;

/// A published lower bound on the critical exponents of balanced sequences over an alphabet.
///
/// ```
/// use balanced_sequences::search::{LowerBound, least};
///
/// let LowerBound::Cited(citation) = least(3)?.lower_bound else { unreachable!() };
/// assert!(citation.source.starts_with("Rampersad"));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Citation {
    /// The exponent that no sequence stays below.
    pub bound: Quadratic,
    /// Who proved it, and where.
    pub source: &'static str,
    /// The address of a proof in the book, from the book's folder, if it has one.
    pub proved_in: Option<&'static str>,
}

/// The bound for this many letters, unless it is one that the search computes.
pub(super) fn cited(letters: usize) -> Option<Citation> {
    let (bound, source) = match letters {
        2 => (Quadratic::new(5, 1, 5, 2), "Carpi and de Luca, 2000"),
        3 => (Quadratic::new(4, 1, 2, 2), "Rampersad, Shallit and Vandomme, arXiv:1801.05334"),
        4 => (Quadratic::new(5, 1, 5, 4), "Peltomäki, as reported in arXiv:2108.07503"),
        ..=LARGEST_PROVED => return None,
        _ => (
            Quadratic::ratio(letters - 1, letters - 2),
            "Dvořáková, Opočenská, Pelantová and Shur, arXiv:2112.02854",
        ),
    };
    let proved_in = Some(match letters {
        ..=4 => "least-asymptotic.html#small-alphabets",
        _ => "least-exponents.html#general-bound",
    });
    Some(Citation { bound: bound.expect("no denominator is zero"), source, proved_in })
}
