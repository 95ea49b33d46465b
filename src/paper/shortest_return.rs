//! Section 6: the shortest return word to the shades of a factor.

use num_rational::BigRational;

use super::bispecials::{Bispecial, derived_slope};
use crate::number::{Integer, ratio};
use crate::sequence::{BalancedSequence, Counts, Sturmian, prefix_counts};

/// The paper's (ℓ, k): a stretch made of ℓ rare and k frequent return words (Observation 2).
///
/// It compares with the tuple `(ℓ, k)`.
///
/// ```
/// use balanced_sequences::exponent::Pair;
///
/// assert_eq!(Pair { rare: 3, frequent: 5 }, (3, 5));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pair {
    /// ℓ, the number of return words s.
    pub rare: usize,
    /// k, the number of return words r.
    pub frequent: usize,
}

printed_as!(Pair, |pair| format!("({}, {})", pair.rare, pair.frequent));

/// How soon a shade of a Sturmian factor u can come back, with the working (Theorem 4).
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// let returns = exponent::returns(&named::running_example(), "ab")?;
/// assert_eq!(returns.extension.word()?, "bbbabbb");
/// assert_eq!(returns.gaps_b, [3, 6]);
/// assert_eq!(returns.minimal_pairs, [(0, 2)]);
/// assert_eq!(returns.shortest, 8);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Returns {
    /// The letters of u.
    pub counts: Counts,
    /// The shortest bispecial factor that contains u. It gives r, s and the derived slope.
    pub extension: Bispecial,
    /// gap(y, |u|_a).
    pub gaps_a: Vec<usize>,
    /// gap(y′, |u|_b).
    pub gaps_b: Vec<usize>,
    /// S(u), in order of k + ℓ and then of ℓ.
    pub pairs: Vec<Pair>,
    /// Ŝ(u), in order of ℓ.
    pub minimal_pairs: Vec<Pair>,
    /// The length of the shortest return word to any shade of u.
    pub shortest: Integer,
    /// 1 + |u|/`shortest`. For the bispecial factor b(N, m) this is I(N, m).
    pub exponent: BigRational,
}

/// S₁: the pairs that count a factor of the derived sequence, in order of k + ℓ and then of ℓ.
fn strip(b: &Bispecial) -> impl Iterator<Item = Pair> + use<> {
    let derived = Sturmian::new(derived_slope(b)).expect("θ′ is positive");
    prefix_counts(derived.indices())
        .flat_map(|[l, k]| [Pair { rare: l, frequent: k + 1 }, Pair { rare: l + 1, frequent: k }])
}

/// One row of S₂: whether k·`in_r` + ℓ·`in_s` is a multiple of one of the gaps.
fn congruence(in_r: &Integer, in_s: &Integer, gaps: &[usize]) -> impl Fn(&Pair) -> bool {
    let reduce = |&n| [in_r.residue(n), in_s.residue(n), n].map(|x| x as u64);
    let reduced: Vec<_> = gaps.iter().map(reduce).collect();
    move |pair| {
        let (l, k) = (pair.rare as u64, pair.frequent as u64);
        reduced.iter().any(|&[r, s, n]| (k * r + l * s).is_multiple_of(n))
    }
}

/// gap(y, |u|_a) and gap(y′, |u|_b).
pub fn gaps(sequence: &BalancedSequence, counts: &Counts) -> [Vec<usize>; 2] {
    let length = |count: &Integer| count.to_usize().unwrap_or(usize::MAX);
    let gaps_a = sequence.colour_a().gaps(length(&counts.a));
    let gaps_b = sequence.colour_b().gaps(length(&counts.b));
    [gaps_a, gaps_b]
}

/// S = S₁ ∩ S₂ ∩ S₃, where the greatest sum k + ℓ is Per(y)·Per(y′) (Definition 4).
pub fn return_pairs(
    b: &Bispecial,
    [gaps_a, gaps_b]: &[Vec<usize>; 2],
    greatest_sum: usize,
) -> impl Iterator<Item = Pair> {
    let (r, s) = (&b.frequent_return, &b.rare_return);
    let keeps_colour_a = congruence(&r.a, &s.a, gaps_a);
    let keeps_colour_b = congruence(&r.b, &s.b, gaps_b);
    strip(b)
        .take_while(move |pair| pair.rare + pair.frequent <= greatest_sum)
        .filter(move |pair| keeps_colour_a(pair) && keeps_colour_b(pair))
}

/// R(u), the least k|r| + ℓ|s| (Theorem 4).
pub fn shortest_return(b: &Bispecial, pairs: &[Pair]) -> Integer {
    let (r, s) = (b.frequent_return.total(), b.rare_return.total());
    let lengths = pairs.iter().map(|pair| &r * pair.frequent + &s * pair.rare);
    lengths.min().expect("S is not empty, by the pigeonhole principle")
}

/// Ŝ: the pairs that have no other pair at or below them in both places, in order of ℓ (Remark 6).
///
/// ```
/// # use balanced_sequences::{exponent, named};
/// let pairs = exponent::return_pairs(&named::running_example(), "b")?;
/// assert_eq!(exponent::minimal_pairs(&pairs), [(0, 3), (1, 2)]);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn minimal_pairs(pairs: &[Pair]) -> Vec<Pair> {
    let mut sorted = pairs.to_vec();
    sorted.sort_unstable();
    let mut minimal: Vec<Pair> = Vec::new();
    for pair in sorted {
        if minimal.last().is_none_or(|kept| pair.frequent < kept.frequent) {
            minimal.push(pair);
        }
    }
    minimal
}

/// 1 + |u|/R(u), which for a bispecial factor is I(N, m) (Corollary 4 and Equation 5).
pub fn exponent(counts: &Counts, shortest: &Integer) -> BigRational {
    ratio(&(shortest + counts.total()), shortest)
}

/// All of the above, for a factor with these counts whose extension is `b`.
pub fn returns(sequence: &BalancedSequence, counts: Counts, b: Bispecial) -> Returns {
    let gaps = gaps(sequence, &counts);
    let greatest_sum = sequence.colour_a().period() * sequence.colour_b().period();
    let pairs: Vec<_> = return_pairs(&b, &gaps, greatest_sum).collect();
    let minimal_pairs = minimal_pairs(&pairs);
    let shortest = shortest_return(&b, &minimal_pairs);
    let exponent = exponent(&counts, &shortest);
    let ([gaps_a, gaps_b], extension) = (gaps, b);
    Returns { counts, extension, gaps_a, gaps_b, pairs, minimal_pairs, shortest, exponent }
}
