//! Section 9: the finitely many factors that may beat the limits, and the critical exponent.

use std::collections::BTreeMap;

use super::asymptotic::{Class, Cycle, asymptotic_exponent, class_limit, cycle, limit_at};
use super::bispecials::{Bispecial, bispecial, bispecials, extension};
use super::shortest_return::{Returns, exponent, returns, shortest_return};
use crate::error::Result;
use crate::number::Quadratic;
use crate::sequence::{BalancedSequence, Counts, Level};
use crate::word::Word;

/// The projection of some members of the paper's L^short, with the working for its shortest return.
///
/// ```
/// use balanced_sequences::{exponent, named};
///
/// let first = &exponent::short_factors(&named::x(9)?)?[0];
/// assert_eq!(first.word.as_ref().unwrap(), "a");
/// assert_eq!(first.returns.shortest, 6);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShortFactor {
    /// The factor of the Sturmian sequence. It is `None` only for a bispecial factor of more than
    /// [`LONGEST_WORD`](crate::Repetition::LONGEST_WORD) letters, which `returns.extension` names as b(N, m).
    pub word: Option<Word>,
    /// Its sets S and Ŝ, its shortest return and its exponent.
    pub returns: Returns,
}

/// Short factors of one length that share their counts and their extension, and so their working.
pub struct Group {
    pub words: Vec<Word>,
    pub counts: Counts,
    pub extension: Bispecial,
}

/// The two exponents, and what they came from.
pub struct Solution {
    pub cycle: Cycle,
    pub classes: Vec<Class>,
    pub short_list: Vec<ShortFactor>,
    pub asymptotic: Quadratic,
    pub critical: Quadratic,
    pub attained: bool,
}

/// The factors of one length that are not long.
pub fn short_groups(sequence: &BalancedSequence, length: usize) -> Vec<Group> {
    let sturmian = sequence.sturmian();
    let short = sturmian.counted_factors(length).filter(|(_, counts)| !sequence.is_long(counts));
    let mut groups = BTreeMap::new();
    for (word, counts) in short {
        let extension = extension(sturmian, &word).expect("it is a factor");
        let key = (counts.a.clone(), extension.counts.total());
        let new_group = Group { words: Vec::new(), counts, extension };
        groups.entry(key).or_insert(new_group).words.push(word);
    }
    groups.into_values().collect()
}

/// The bispecial factors below level h that are long and not empty.
pub fn low_bispecials(sequence: &BalancedSequence, h: usize) -> impl Iterator<Item = Bispecial> {
    let low = sequence.sturmian().levels().take(h).flat_map(bispecials);
    low.skip(1).filter(|b| sequence.is_long(&b.counts))
}

/// The working for the projections of L^short. A long one is not spelled out.
pub fn short_list(sequence: &BalancedSequence, h: usize) -> Vec<ShortFactor> {
    let by_length = (1..).map(|length| short_groups(sequence, length));
    let mut list = Vec::new();
    for group in by_length.take_while(|groups| !groups.is_empty()).flatten() {
        let shared = returns(sequence, group.counts, group.extension);
        for word in group.words {
            list.push(ShortFactor { word: Some(word), returns: shared.clone() });
        }
    }
    for b in low_bispecials(sequence, h) {
        list.push(ShortFactor { word: None, returns: returns(sequence, b.counts.clone(), b) });
    }
    list
}

/// The levels, of those given, before the first that passes the test of Proposition 9.
pub fn early_levels(cycle: &Cycle, levels: impl Iterator<Item = Level>) -> Vec<Level> {
    let is_settled = |level: &Level| {
        let limit = limit_at(cycle, level.index);
        let error = level.previous.total() - limit * level.current.total();
        error.abs() <= 2 * limit
    };
    levels.take_while(|level| !is_settled(level)).collect()
}

/// The class whose first member is `b`, and whose early members have these levels.
pub fn class<'a>(
    sequence: &BalancedSequence,
    cycle: &Cycle,
    b: Bispecial,
    early: impl Iterator<Item = &'a Level>,
) -> Result<Class> {
    let (offset, step) = (b.level - cycle.preperiod, b.step.clone());
    let ratio_limit = limit_at(cycle, b.level).clone();
    let first = returns(sequence, b.counts.clone(), b);
    let asymptotic = class_limit(&first, &ratio_limit)?;

    // By Corollary 6, every member has the pairs of the first.
    let early_exponents: Vec<_> = early
        .map(|level| bispecial(level, step.clone()))
        .map(|b| exponent(&b.counts, &shortest_return(&b, &first.minimal_pairs)))
        .collect();
    let fractions = early_exponents.iter().map(Quadratic::from);
    let critical = fractions.fold(asymptotic.clone(), Quadratic::max);
    Ok(Class { offset, step, first, ratio_limit, asymptotic, early_exponents, critical })
}

/// All the classes, in order of i and then of m (Definition 6).
pub fn classes(sequence: &BalancedSequence, cycle: &Cycle) -> Result<Vec<Class>> {
    let high_levels = || sequence.sturmian().levels().skip(cycle.preperiod);
    let early = early_levels(cycle, high_levels());
    let mut classes = Vec::new();
    for (offset, level) in high_levels().take(cycle.length).enumerate() {
        for b in bispecials(level) {
            let members = early.iter().skip(offset).step_by(cycle.length);
            classes.push(class(sequence, cycle, b, members)?);
        }
    }
    Ok(classes)
}

/// The whole algorithm.
pub fn solve(sequence: &BalancedSequence) -> Result<Solution> {
    let cycle = cycle(sequence)?;
    let classes = classes(sequence, &cycle)?;
    let short_list = short_list(sequence, cycle.preperiod);
    let asymptotic = asymptotic_exponent(&classes);

    let early = classes.iter().flat_map(|class| &class.early_exponents);
    let short = short_list.iter().map(|factor| &factor.returns.exponent);
    let fractions = early.chain(short).map(Quadratic::from);
    let best_fraction = fractions.fold(1.into(), Quadratic::max);

    let attained = best_fraction >= asymptotic;
    let critical = best_fraction.max(asymptotic.clone());
    Ok(Solution { cycle, classes, short_list, asymptotic, critical, attained })
}
