//! Section 8: the cycle of the levels, and the asymptotic critical exponent.

use std::iter::successors;

use num_rational::BigRational;

use super::bispecials::bispecial;
use super::shortest_return::Returns;
use crate::error::Result;
use crate::number::{Integer, Quadratic, advance};
use crate::sequence::{BalancedSequence, Level};

/// The class C(i, m): the shades of the bispecial factors b(h + i + tH, m) for t = 0, 1, 2, …
/// (Definition 6). They all have the same set S.
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// let class = exponent::class(&named::running_example(), 0, 2)?;
/// assert_eq!(class.first.minimal_pairs, [(2, 2)]);
/// assert_eq!(class.asymptotic.to_string(), "3/2");
/// assert_eq!(class.early_exponents[0].to_string(), "91/62");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Class {
    /// The paper's i.
    pub offset: usize,
    /// The paper's m.
    pub step: Integer,
    /// The working for the first member b(h + i, m), which has S(i, m) and Ŝ(i, m).
    /// The derived slope of its extension is θ_{i,m}.
    pub first: Returns,
    /// L_i.
    pub ratio_limit: Quadratic,
    /// E*(i, m), the limit of I(h + i + tH, m) (Equation 13).
    pub asymptotic: Quadratic,
    /// I(h + i + tH, m) for each t below the N₀ of Proposition 9. Later values are below the limit.
    pub early_exponents: Vec<BigRational>,
    /// E(i, m), the greatest of the limit and the early exponents.
    pub critical: Quadratic,
}

/// What all the classes of one sequence share.
pub struct Cycle {
    /// h.
    pub preperiod: usize,
    /// z₀, …, z_{M−1}.
    pub period: Vec<Integer>,
    /// H.
    pub length: usize,
    /// A⁽ⁱ⁾, for each i below M.
    pub matrices: Vec<[[Integer; 2]; 2]>,
    /// λ.
    pub eigenvalue: Quadratic,
    /// L_i, for each i below M.
    pub ratio_limits: Vec<Quadratic>,
}

/// h: the least level that is past the preperiod of the slope, and from which every bispecial
/// factor is [long](BalancedSequence::is_long) (Remark 8).
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// assert_eq!(exponent::long_preperiod(&named::running_example()), 2);
/// ```
pub fn long_preperiod(sequence: &BalancedSequence) -> usize {
    let sturmian = sequence.sturmian();
    let is_short = |level: &Level| !sequence.is_long(&bispecial(level, 0.into()).counts);
    let short_levels = sturmian.levels().take_while(is_short).count();
    short_levels.max(sturmian.working_slope().preperiod().len())
}

/// One period of the slope, as it reads from the level N on: a_{N+1}, …, a_{N+M} (Equation 6).
pub fn period_from(sequence: &BalancedSequence, level: usize) -> Vec<Integer> {
    let slope = sequence.sturmian().working_slope();
    (1..=slope.period().len()).map(|j| slope.quotient(level + j)).collect()
}

/// The states (j, X, Y) of the levels h, h + 1, h + 2, … (Definition 5 and Lemma 8).
pub fn states(sequence: &BalancedSequence, h: usize) -> impl Iterator<Item: Eq> {
    let moduli = sequence.colours().map(|rota| rota.period());
    let residue =
        |a: &Integer, b: &Integer| [a.residue(moduli[0]) as u64, b.residue(moduli[1]) as u64];
    let z = Vec::from_iter(period_from(sequence, h).iter().map(|z| residue(z, z)));
    let level = sequence.sturmian().levels().nth(h).expect("the levels have no end");
    let [x, y] = [level.previous, level.current].map(|counts| residue(&counts.a, &counts.b));
    successors(Some((0, x, y)), move |&(j, x, y)| {
        let next = [0, 1].map(|i| (z[j][i] * y[i] + x[i]) % moduli[i] as u64);
        Some(((j + 1) % z.len(), y, next))
    })
}

/// H, the least i > 0 with h + i ∼ h, if it is among these states (Lemma 8).
pub fn class_period(mut states: impl Iterator<Item: Eq>) -> Option<usize> {
    let first = states.next()?;
    (1..).zip(states).find(|(_, state)| *state == first).map(|(i, _)| i)
}

/// A = B(z₀)⋯B(z_{M−1}), by rows (Equation 8).
pub fn period_matrix(period: &[Integer]) -> [[Integer; 2]; 2] {
    let mut matrix = [[1, 0], [0, 1]].map(|row| row.map(Integer::from));
    for quotient in period {
        // Multiplying a row by B(z) is one move of the recurrence.
        for [previous, current] in &mut matrix {
            advance(previous, current, quotient);
        }
    }
    matrix
}

/// λ, the eigenvalue of absolute value below 1 (Lemma 9).
pub fn eigenvalue([[a, b], [c, d]]: &[[Integer; 2]; 2]) -> Result<Quadratic> {
    (a + d - discriminant_root(&(a - d), b, c)?) / 2
}

/// √(x² + 4yz). A factor common to the three comes out of the root, however large it is.
fn discriminant_root(x: &Integer, y: &Integer, z: &Integer) -> Result<Quadratic> {
    let common = x.gcd(y).gcd(z);
    Ok(Quadratic::sqrt(((x * x + 4 * y * z) / (&common * &common))?)? * common)
}

/// L = (a − λ)/b, the limit of Q_{N−1}/Q_N (Lemma 9 and Equation 7).
pub fn ratio_limit([[a, b], _]: &[[Integer; 2]; 2], eigenvalue: &Quadratic) -> Result<Quadratic> {
    (a - eigenvalue) / b
}

/// All of the above.
pub fn cycle(sequence: &BalancedSequence) -> Result<Cycle> {
    let h = long_preperiod(sequence);
    let period = period_from(sequence, h);
    let length = class_period(states(sequence, h)).expect("the first state comes again");
    let matrix = |i| period_matrix(&period_from(sequence, h + i));
    let matrices: Vec<_> = (0..period.len()).map(matrix).collect();
    let eigenvalue = eigenvalue(&matrices[0])?;
    let limits = matrices.iter().map(|matrix| ratio_limit(matrix, &eigenvalue));
    let ratio_limits = limits.collect::<Result<_>>()?;
    Ok(Cycle { preperiod: h, period, length, matrices, eigenvalue, ratio_limits })
}

/// The limit that belongs to a level N ≥ h (Equation 11).
pub fn limit_at(cycle: &Cycle, level: usize) -> &Quadratic {
    &cycle.ratio_limits[(level - cycle.preperiod) % cycle.period.len()]
}

/// E*(i, m), from the working of the class's first member and from L_i (Equation 13).
pub fn class_limit(first: &Returns, limit: &Quadratic) -> Result<Quadratic> {
    // Measured in units of |r| = Q_N, the length of s tends to m + L.
    let s = &first.extension.step + limit;
    let lengths = first.minimal_pairs.iter().map(|pair| &s * pair.rare + pair.frequent);
    let shortest = lengths.min().expect("S is not empty");
    Ok(1 + (1 + s).over(&shortest)?)
}

/// E*, the greatest E*(i, m) (Equation 12).
pub fn asymptotic_exponent(classes: &[Class]) -> Quadratic {
    let limits = classes.iter().map(|class| &class.asymptotic);
    limits.max().expect("there is a class").clone()
}
