//! The least asymptotic exponents, and their checker.

use balanced_sequences::exponent::{Reason, asymptotic_from_periods};
use balanced_sequences::search::{
    AsymptoticProof, Obstacle, Search, asymptotic_threshold, constant_gap_sequences,
    least_asymptotic, least_asymptotic_for_periods,
};
use balanced_sequences::{ContinuedFraction, Error, Integer, Quadratic, Sturmian};
use serde_json::Value;

/// All slopes with a preperiod of up to two quotients and a period of up to three, none above 4.
fn short_slopes() -> Vec<Sturmian> {
    let words = |longest: u32| {
        (0..=longest).flat_map(|length| {
            (0..4_u32.pow(length))
                .map(move |n| Vec::from_iter((0..length).map(|i| 1 + n / 4_u32.pow(i) % 4)))
        })
    };
    let pairs =
        words(2).flat_map(|start| words(3).skip(1).map(move |period| (start.clone(), period)));
    pairs
        .map(|(start, period)| {
            Sturmian::new(ContinuedFraction::new(0, start, period).unwrap()).unwrap()
        })
        .collect()
}

fn flaw(proof: &AsymptoticProof, damage: impl FnOnce(&mut AsymptoticProof)) -> String {
    let mut proof = proof.clone();
    damage(&mut proof);
    proof.check().unwrap_err().to_string()
}

#[test]
fn the_listed_values_are_found_and_proved() {
    for line in include_str!("../cases/least-asymptotic.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let [letters, first, second] =
            ["letters", "period_a", "period_b"].map(|key| case[key].as_u64());
        let least = match letters {
            Some(letters) => least_asymptotic(letters as usize),
            None => least_asymptotic_for_periods(first.unwrap(), second.unwrap(), |_| false),
        };
        let (least, expected) = (least.unwrap(), case["asymptotic"].as_str().unwrap());
        assert_eq!(least.exponents.asymptotic, expected);
        assert_eq!(least.proof.bound, expected);
        match letters {
            Some(letters) => {
                assert_eq!(least.sequence.alphabet().len() as u64, letters);
                least.proof.check().unwrap();
            }
            None => assert_eq!(Some(least.sequence.colour_b().period() as u64), second),
        }
    }
}

#[test]
fn no_short_slope_beats_a_result_with_any_rotas() {
    let slopes = short_slopes();
    let periods = |letters| {
        std::collections::BTreeSet::from_iter(
            constant_gap_sequences(letters, 1).unwrap().map(|rota| rota.period()),
        )
    };
    for letters in 2..=7 {
        let least = least_asymptotic(letters).unwrap().exponents.asymptotic;
        for (first, second) in (1..letters).flat_map(|share| {
            periods(share)
                .into_iter()
                .flat_map(move |p| periods(letters - share).into_iter().map(move |q| (p, q)))
        }) {
            let floor = 1 + Quadratic::new(3, 1, 5, 2 * first * second).unwrap();
            for slope in slopes.iter().step_by(if floor < least { 1 } else { 20 }) {
                let value = asymptotic_from_periods(slope, first, second).unwrap();
                assert!(value >= least && value >= floor, "{slope:?}, {first}, {second}");
            }
        }
    }
}

#[test]
fn no_short_slope_beats_the_result_for_its_periods() {
    let (slopes, golden_square) = (short_slopes(), "(3 + sqrt(5))/2".parse::<Quadratic>().unwrap());
    for (first, second) in (1..=7).flat_map(|first| (first..=9).map(move |second| (first, second)))
    {
        let least = least_asymptotic_for_periods(second, first, |_| false).unwrap();
        least.proof.check().unwrap();
        assert!((&least.proof.bound - 1) * (first * second) >= golden_square);
        for slope in slopes.iter().step_by(7) {
            assert!(asymptotic_from_periods(slope, first, second).unwrap() >= least.proof.bound);
        }
    }
}

#[test]
fn a_value_that_others_approach_from_below_does_not_trap_the_search() {
    let least = least_asymptotic_for_periods(2, 8, |_| false).unwrap().exponents.asymptotic;
    let value = |slope: &str| asymptotic_from_periods(&slope.parse().unwrap(), 2, 8).unwrap();
    assert_eq!(least, value("[0;2,(2,1,3)]"));
    assert!(
        least < value("[0;2,(2,4,2,1,3)]") && value("[0;2,(2,4,2,1,3)]") < value("[0;2,(2,4)]")
    );
    let crowded = least_asymptotic_for_periods(8, 24, |_| false).unwrap();
    assert_eq!(crowded.exponents.asymptotic, "(36 - sqrt(10))/32");
}

#[test]
fn the_checker_names_each_kind_of_damage() {
    let proof = least_asymptotic(7).unwrap().proof;
    let last = proof.forests.len() - 1;
    for index in 0..=last {
        assert!(
            flaw(&proof, |proof| drop(proof.forests.remove(index))).contains("the pair is missing")
        );
    }
    let leaves = &proof.forests[last].leaves;
    let without_phase = |proof: &mut AsymptoticProof| {
        proof.forests[last].leaves.retain(|leaf| leaf.phase != leaves[200].phase)
    };
    assert!(flaw(&proof, without_phase).contains("the lattice after"));

    let mut only = proof.clone();
    (only.letters, only.forests) = (None, vec![proof.forests[last].clone()]);
    for index in (0..leaves.len()).step_by(17) {
        assert!(
            flaw(&only, |proof| drop(proof.forests[0].leaves.remove(index))).contains("is missing")
        );
        let altered = match leaves[index].reason {
            Some(Reason::Repetition(level, vector)) => {
                Reason::Repetition(level, vector.map(|entry| 64 * entry))
            }
            Some(Reason::Dirichlet([l, kappa])) => Reason::Dirichlet([-l, -kappa]),
            _ => Reason::Repetition(0, [0, 1 << 20]),
        };
        assert!(
            flaw(&only, |proof| proof.forests[0].leaves[index].reason = Some(altered))
                .contains("falls short")
        );
    }
    let outside_its_phase = |proof: &mut AsymptoticProof| {
        proof.forests[0].leaves[0].reason = Some(Reason::Dirichlet([0, 1]))
    };
    assert!(flaw(&only, outside_its_phase).contains("falls short"));
    let reopened = |proof: &mut AsymptoticProof| {
        proof.forests[0]
            .leaves
            .iter_mut()
            .filter(|leaf| leaf.at_least == 1 && !leaf.quotients.is_empty())
            .for_each(|leaf| leaf.reason = None);
    };
    assert!(flaw(&only, reopened).contains("two circuits"));
    let raised = |proof: &mut AsymptoticProof| {
        proof.bound = (&proof.bound + Quadratic::ratio(1, 10_u64.pow(9)).unwrap()).unwrap()
    };
    assert!(flaw(&only, raised).contains("has E* = (49 + sqrt(577))/64"));
}

#[test]
fn a_stopped_search_says_what_it_knows() {
    for patience in [0, 1000, 100_000] {
        let search = Search::new(17).unwrap().stop_when(|effort| effort.prefixes > patience);
        let Err(Error::Unsettled { lower_bound, best, .. }) = search.least_asymptotic() else {
            panic!()
        };
        assert!(lower_bound.starts_with("3277141/3276800 ") && best.contains("which has E* ="));
    }
    let stopped = Search::new(22).unwrap().stop_when(|_| true).least_asymptotic().unwrap_err();
    assert!(stopped.to_string().contains("E* ≥ (1185 - 72*sqrt(5))/1024"));
    assert!(matches!(least_asymptotic(41), Err(Error::OutOfRange { .. })));
    for (first, second) in [(0, 1), (1, 1_000_001), (999_983, 999_979)] {
        let outcome = least_asymptotic_for_periods(first, second, |_| false);
        assert!(matches!(outcome, Err(Error::OutOfRange { .. })));
    }
}

#[test]
fn the_theorem_and_the_search_agree() {
    for letters in [2, 4, 6, 8, 10, 12, 16] {
        let (threshold, least) =
            (asymptotic_threshold(letters).unwrap(), least_asymptotic(letters).unwrap());
        assert_eq!(threshold.asymptotic, least.proof.bound);
        assert_eq!(threshold.sequence().unwrap(), least.sequence);
        assert_eq!(threshold.searched.is_some(), [6, 10].contains(&letters));
    }
}

#[test]
fn the_theorem_answers_where_the_walk_puts_the_fibonacci_word_below_the_gap() {
    let (fibonacci, mut period, mut settled) =
        ("[0;(1)]".parse().unwrap(), Integer::from(1), Vec::new());
    for letters in (2..=1000).step_by(2) {
        let value = asymptotic_from_periods(&fibonacci, &period, &period).unwrap();
        let answer = |letters| Search::new(letters)?.stop_when(|_| true).asymptotic_threshold();
        if (&value - 1) * (&period * &period * 100) <= 341 {
            let threshold = answer(letters).unwrap();
            assert_eq!(
                (threshold.asymptotic, threshold.periods),
                (value, [period.clone(), period.clone()])
            );
            settled.push(letters);
        } else {
            assert!(answer(letters).is_err());
        }
        assert!(answer(letters + 1).is_err());
        period *= 2;
    }
    assert_eq!(settled[..12], [2, 4, 8, 12, 16, 18, 22, 26, 30, 34, 36, 40]);
}

#[test]
fn a_search_is_stopped_while_it_lists_the_phases() {
    let outcome = least_asymptotic_for_periods(1999, 2000, |_| true).unwrap_err().to_string();
    assert!(outcome.contains("stopped") && outcome.contains("E* ≥ (7996003 + sqrt(5))/7996000"));
}

#[test]
fn the_room_for_windows_alone_decides_whether_a_search_settles() {
    let outcome = |windows| Search::new(9).unwrap().max_windows(windows).least_asymptotic();
    let refusal = outcome(1000).unwrap_err();
    assert!(matches!(refusal, Error::Unsettled { obstacle: Obstacle::TooManyWindows, .. }));
    assert!(refusal.to_string().contains("more windows"));
    assert_eq!(outcome(2000).unwrap().proof.bound, "(21 - 2*sqrt(5))/16");
}

#[test]
#[ignore = "slow unless it is optimised"]
fn the_recorded_sizes_up_to_sixteen_are_found_again() {
    let expected = [
        "(228673 + 193*sqrt(30977))/262144",
        "(73 - 4*sqrt(5))/64",
        "(224640 - 843*sqrt(4094))/170624",
        "(303 - 21*sqrt(5))/256",
    ];
    for (letters, value) in (13..).zip(expected) {
        assert_eq!(least_asymptotic(letters).unwrap().exponents.asymptotic, value);
    }
}
