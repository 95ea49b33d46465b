//! Least exponents, searches under a bound, and the enumeration of rotas.

use std::collections::HashSet;

use balanced_sequences::search::{
    LowerBound, Outcome, Search, at_most, constant_gap_sequences, least,
};
use balanced_sequences::{BalancedSequence, Error, Quadratic};

fn fraction(numerator: usize, denominator: usize) -> Quadratic {
    Quadratic::ratio(numerator, denominator).unwrap()
}

fn found(letters: usize, bound: &Quadratic) -> (BalancedSequence, Quadratic) {
    let Outcome::Found(found) = at_most(letters, bound).unwrap() else {
        panic!("nothing over {letters} letters is at most {bound}");
    };
    assert_eq!(found.sequence.alphabet().len(), letters);
    assert_eq!(found.sequence.exponents().unwrap(), found.exponents);
    assert!(found.exponents.critical <= *bound);
    (found.sequence, found.exponents.critical)
}

#[test]
fn five_to_twelve_letters_are_computed() {
    for (letters, denominator) in (5..).zip([2, 3, 5, 5, 7, 8, 9, 10]) {
        let least = least(letters).unwrap();
        assert_eq!(least.exponents.critical, fraction(denominator + 1, denominator));
        assert_eq!(least.sequence.alphabet().len(), letters);
        assert_eq!(least.lower_bound.value(), least.exponents.critical);
        assert!(matches!(least.lower_bound, LowerBound::Computed(proof) if proof.check().is_ok()));

        let prefix = least.sequence.prefix(2000).unwrap();
        assert!(prefix.is_balanced());
        assert_eq!(prefix.critical_exponent().unwrap(), least.exponents.critical);
    }
}

#[test]
fn other_sizes_meet_a_cited_bound() {
    let values = ["(5 + sqrt(5))/2", "(4 + sqrt(2))/2", "(5 + sqrt(5))/4", "12/11", "13/12"];
    for (letters, value) in [2, 3, 4, 13, 14].into_iter().zip(values) {
        let least = least(letters).unwrap();
        assert_eq!(least.exponents.critical.to_string(), value);
        assert_eq!(least.sequence.alphabet().len(), letters);
        assert!(matches!(least.lower_bound, LowerBound::Cited(_)));
    }
}

#[test]
fn every_size_from_11_to_120_reaches_the_bound() {
    for letters in 11..=120 {
        let bound = fraction(letters - 1, letters - 2);
        let (sequence, exponent) = found(letters, &bound);
        assert_eq!(exponent, bound);
        assert!(sequence.prefix(1500).unwrap().critical_exponent().unwrap() <= bound);
    }
}

#[test]
fn the_answer_turns_exactly_at_the_least_exponent() {
    let hair = Quadratic::ratio(1, 10_i128.pow(36)).unwrap();
    for letters in 2..=14 {
        let least = least(letters).unwrap().exponents.critical;
        found(letters, &least);
        found(letters, &(&least + &hair).unwrap());
        let Outcome::NoneExists(lower_bound) =
            at_most(letters, &(&least - &hair).unwrap()).unwrap()
        else {
            panic!("{letters} letters have no proof below {least}");
        };
        assert_eq!(lower_bound.value(), least);
    }
}

#[test]
fn every_bound_gets_a_definite_answer() {
    let mut bounds: Vec<_> =
        (2..16).flat_map(|n| [fraction(n + 1, n), fraction(2 * n + 3, 2 * n + 1)]).collect();
    bounds.extend([fraction(119, 100), fraction(2, 1), fraction(4, 1), fraction(usize::MAX, 1)]);
    bounds.extend([Quadratic::sqrt(2).unwrap(), Quadratic::new(8, 1, 2, 8).unwrap()]);
    for letters in (2..=15).chain([40]) {
        let least = least(letters).unwrap().exponents.critical;
        for bound in &bounds {
            if *bound >= least {
                found(letters, bound);
            } else {
                let outcome = at_most(letters, bound).unwrap();
                let Outcome::NoneExists(lower_bound) = outcome else {
                    panic!("{letters}, {bound}: {outcome:?}")
                };
                assert!(*bound < lower_bound.value() && lower_bound.value() <= least);
                assert_eq!(
                    matches!(lower_bound, LowerBound::Computed(_)),
                    (5..=12).contains(&letters)
                );
            }
        }
    }
}

#[cfg(feature = "parallel")]
#[test]
fn the_number_of_threads_does_not_change_the_answer() {
    let answers = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let answer =
            |letters| least(letters).map(|least| (least.sequence, least.lower_bound)).unwrap();
        pool.install(|| [6, 8, 13, 37, 60].map(answer))
    };
    let alone = answers(1);
    assert_eq!(answers(2), alone);
    assert_eq!(answers(7), alone);
}

#[test]
fn a_stopped_search_claims_nothing() {
    for (letters, bound) in [(7, fraction(119, 100)), (7, fraction(6, 5)), (99, fraction(98, 97))] {
        let search = Search::new(letters).unwrap().stop_when(|_| true);
        assert!(matches!(search.at_most(&bound), Ok(Outcome::NoneFound(effort)) if effort.stopped));
        assert!(matches!(search.least(), Err(Error::LeastNotFound { .. })));
    }
    // By now it has a sequence, but not yet the best.
    let search = Search::new(8).unwrap().stop_when(|effort| effort.pairs > 8);
    assert!(matches!(search.least(), Err(Error::LeastNotFound { .. })));
}

#[test]
fn absurd_questions_are_refused() {
    for letters in [0, 1, 1001, 1_000_000, usize::MAX] {
        assert!(matches!(least(letters), Err(Error::OutOfRange { .. })));
        assert!(matches!(at_most(letters, &2.into()), Err(Error::OutOfRange { .. })));
    }
    for bound in [1.into(), 0.into(), (-3).into(), fraction(5, 6), Quadratic::sqrt(2).unwrap() - 1]
    {
        assert!(matches!(at_most(7, &bound), Err(Error::ExponentTooSmall { .. })));
    }
    assert!(constant_gap_sequences(0, 1).is_err() && constant_gap_sequences(14, 1).is_err());
}

#[test]
fn constant_gap_sequences_have_the_known_counts() {
    for (letters, count) in (1..).zip([1, 1, 3, 10, 39, 160, 691, 3081, 14095]) {
        let sequences: Vec<_> = constant_gap_sequences(letters, 1).unwrap().collect();
        assert_eq!(sequences.len(), count);
        assert_eq!(sequences.iter().collect::<HashSet<_>>().len(), count);
        assert!(sequences.iter().all(|sequence| sequence.word().alphabet().len() == letters));
    }
}

#[test]
fn a_least_gap_only_filters() {
    for least_gap in 0..=8 {
        let all = constant_gap_sequences(7, 1).unwrap();
        let filtered: Vec<_> = all.filter(|sequence| sequence.gaps(1)[0] >= least_gap).collect();
        assert_eq!(constant_gap_sequences(7, least_gap).unwrap().collect::<Vec<_>>(), filtered);
    }
}

/// After a first split all gaps have a common factor. OEIS A296195 exceeds A050385 by 30 at 13.
#[test]
#[ignore = "slow; run it with --release"]
fn thirty_sequences_over_13_letters_do_not_come_from_splitting() {
    let sequences = constant_gap_sequences(13, 6).unwrap();
    assert_eq!(
        sequences
            .filter(|sequence| sequence.gaps(1).into_iter().fold(0, num_integer::gcd) == 1)
            .count(),
        30
    );
}

#[test]
fn a_tree_of_long_repetitions_is_checked_leaf_by_leaf_and_can_be_stopped() {
    use balanced_sequences::search::{SlopeOutcome, slope_at_most};
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    let (a, b) = ("a".parse().unwrap(), "b".parse().unwrap());
    let bound = "(5 + sqrt(5))/2 - 10^-3".parse().unwrap();
    let asked = AtomicUsize::new(0);
    let ask = |patience| slope_at_most(&a, &b, &bound, |_| asked.fetch_add(1, Relaxed) >= patience);
    assert!(matches!(ask(usize::MAX), Ok(SlopeOutcome::NoneExists(least)) if least > bound));
    let all_but_the_last = asked.swap(0, Relaxed) - 1;
    assert!(matches!(ask(all_but_the_last), Ok(SlopeOutcome::NoneFound(effort)) if effort.stopped));
}
