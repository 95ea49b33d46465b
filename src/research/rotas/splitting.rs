//! The rotas that the search tries: those made by splitting a letter again and again.
//!
//! From 13 letters on there are others. No proof relies on this list, since the checker makes its
//! own in another way.

use std::collections::BTreeSet;

use super::progressions::{Progressions, least_factor};

/// The sequences over `letters` letters with the given least gap, each in at least one rotation.
pub(crate) fn splittings(letters: usize, least_gap: usize) -> Vec<Progressions> {
    let all = with_gaps_from(letters, least_gap, true);
    all.into_iter().filter(|classes| classes[0].0 == least_gap).collect()
}

/// The sequences that have no gap below `least_gap`. If it `may_rotate` them, it keeps each in some
/// rotation, and otherwise in all.
///
/// The first split deals the positions out to a prime number of parts, each again such a sequence.
fn with_gaps_from(letters: usize, least_gap: usize, may_rotate: bool) -> BTreeSet<Progressions> {
    if letters == least_gap {
        return BTreeSet::from([(0..letters).map(|start| (letters, start)).collect()]);
    }
    let mut sequences = BTreeSet::new();
    for parts in 2..=letters {
        let part_gap = least_gap.div_ceil(parts);
        let Some(spare) = letters.checked_sub(parts * part_gap) else { continue };
        if least_factor(parts) != Some(parts) {
            continue;
        }
        // Each entry holds the parts dealt so far, the letters still spare and the most that one
        // more part may take. A rotation brings the largest part to the front.
        let mut dealt = vec![(Progressions::new(), spare, spare)];
        for part in 0..parts {
            let leads = part == 0 && may_rotate;
            let mut longer = Vec::new();
            for (classes, spare, most) in dealt {
                for extra in 0..=spare.min(most) {
                    let most = if leads { extra } else { most };
                    if spare - extra > most * (parts - part - 1) {
                        continue;
                    }
                    for inner in with_gaps_from(part_gap + extra, part_gap, leads) {
                        let spread = |(gap, start)| (gap * parts, start * parts + part);
                        let joined = classes.iter().copied().chain(inner.into_iter().map(spread));
                        longer.push((joined.collect(), spare - extra, most));
                    }
                }
            }
            dealt = longer;
        }
        sequences.extend(dealt.into_iter().map(|(mut classes, ..)| {
            classes.sort_unstable();
            classes
        }));
    }
    sequences
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splitting_gives_the_known_counts() {
        let counts = (1..=8).map(|letters| with_gaps_from(letters, 1, false).len());
        assert_eq!(counts.collect::<Vec<_>>(), [1, 1, 3, 10, 39, 160, 691, 3081]);
    }

    #[test]
    fn every_sequence_is_kept_in_some_rotation() {
        for letters in 1..=7 {
            for sequence in with_gaps_from(letters, 1, false) {
                let kept = splittings(letters, sequence[0].0);
                let rotated = |shift: usize| {
                    let classes = sequence.iter().map(|&(gap, start)| (gap, (start + shift) % gap));
                    Vec::from_iter(BTreeSet::from_iter(classes))
                };
                assert!(
                    (0..1 << letters).any(|shift| kept.contains(&rotated(shift))),
                    "{sequence:?}"
                );
            }
        }
    }
}
