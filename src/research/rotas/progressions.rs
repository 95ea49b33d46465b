//! Constant gap sequences as residue classes, the form in which they are enumerated.

use num_integer::lcm;

use crate::error::Result;
use crate::limits::Limit;
use crate::sequence::ConstantGap;
use crate::word::{Letter, Word};

/// The gap and the first position of each letter of a constant gap sequence.
pub(crate) type Progressions = Vec<(usize, usize)>;

/// The least prime that divides a number above 1.
pub(crate) fn least_factor(number: usize) -> Option<usize> {
    (2..=number).find(|&divisor| number.is_multiple_of(divisor))
}

/// Writes the sequence out, with letters numbered from `first_name` in order of appearance.
pub(crate) fn spelled(classes: &Progressions, first_name: usize) -> Result<ConstantGap> {
    let mut period = 1;
    for &(gap, _) in classes {
        period = lcm(period, gap);
        Limit::ColouringPeriod.check(period)?;
    }
    let mut classes = classes.clone();
    classes.sort_unstable_by_key(|&(_, start)| start);
    let mut letters = vec![None; period];
    for (name, (gap, start)) in (first_name..).zip(classes) {
        let letter = Letter::from(name);
        for place in letters[start..].iter_mut().step_by(gap) {
            *place = Some(letter.clone());
        }
    }
    ConstantGap::new(letters.into_iter().flatten().collect::<Word>())
}
