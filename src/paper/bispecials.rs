//! Section 5: the bispecial factors of a Sturmian sequence, known by their counts of letters.

use std::iter::successors;

use crate::number::{ContinuedFraction, Integer};
use crate::sequence::{Counts, Level, Sturmian};
use crate::word::Word;

/// The bispecial factor b(N, m) of a Sturmian sequence, with its two return words (Proposition 8).
///
/// Here 0 ≤ m < a_{N+1}, and the quotients are those of the
/// [working slope](Sturmian::working_slope). Counts are always of `a` and then `b`.
///
/// ```
/// use balanced_sequences::Sturmian;
///
/// let sequence: Sturmian = "[0;3,2,(3,1)]".parse()?;
/// let bispecial = sequence.bispecial(1, 1)?;
/// assert_eq!(bispecial.word()?, "bbbabbb");
/// assert_eq!(bispecial.return_words()?, ["bbba", "bbbab"]);
/// assert_eq!(bispecial.rare_return, (1, 4));
/// assert_eq!(bispecial.derived_slope().to_string(), "[0;(1,3)]");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bispecial {
    /// The paper's N.
    pub level: usize,
    /// The paper's m.
    pub step: Integer,
    /// The letters of the factor itself.
    pub counts: Counts,
    /// The letters of r, the return word that comes first and is the more frequent.
    pub frequent_return: Counts,
    /// The letters of s, the other return word.
    pub rare_return: Counts,
    pub(crate) sequence: Sturmian,
}

/// The bispecial factor b(N, m) (Proposition 8).
pub fn bispecial(level: &Level, step: Integer) -> Bispecial {
    let r = level.current.clone();
    let s = &level.current * &step + &level.previous;
    Bispecial {
        level: level.index,
        step,
        counts: &r + &s - Counts::new(1, 1),
        frequent_return: r,
        rare_return: s,
        sequence: level.sequence.clone(),
    }
}

/// θ′ = \[0; a_{N+1} − m, a_{N+2}, …\] (Proposition 8).
pub fn derived_slope(b: &Bispecial) -> ContinuedFraction {
    let slope = b.sequence.working_slope();
    let worn_down = slope.quotient(b.level + 1) - &b.step;
    slope.spliced([Integer::ZERO, worn_down], b.level + 2)
}

/// The bispecial factors of one level, shortest first (Remark 4).
pub fn bispecials(level: Level) -> impl Iterator<Item = Bispecial> {
    let steps = successors(Some(Integer::ZERO), |m| Some(m + 1));
    steps.map_while(move |m| (m < level.quotient).then(|| bispecial(&level, m)))
}

/// The shortest bispecial factor that contains a word, if that is a factor (Remark 1).
pub fn extension(sturmian: &Sturmian, u: &Word) -> Option<Bispecial> {
    let slack = sturmian.slack(u)?;
    sturmian.levels().find_map(|level| {
        // By Cramer's rule, the slack is ±(x·previous + y·current).
        let (x, y) = (slack.cross(&level.current), level.previous.cross(&slack));
        let m = &x * y + 1;
        (x.abs() == 1 && m >= 0 && m < level.quotient).then(|| bispecial(&level, m))
    })
}
