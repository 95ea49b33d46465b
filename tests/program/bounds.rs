//! `balanced bounds` and `balanced least --asymptotic`.

use crate::support::{assert_contains, json, refusal, run, text};

#[test]
fn decimals_are_rounded_outwards_to_two_more_places() {
    let arguments = [
        "bounds",
        "--begins",
        "[0]",
        "--then-morphism",
        "2->2,1,1; 1->1,2",
        "-a",
        "01234",
        "-b",
        "56789",
        "--digits",
        "3",
    ];
    let critical = &json(&arguments)["critical"];
    assert_eq!([&critical["lower"]["exact"], &critical["upper"]["exact"]], ["10/7"; 2]);
    assert_eq!(
        [&critical["lower"]["decimal"], &critical["upper"]["decimal"]],
        ["1.42857", "1.42858"]
    );
    assert_eq!(text(&arguments), "E  = 10/7\nE* = 6/5\nover 10 letters (5 for a, 5 for b)\n");
}

#[test]
fn a_morphism_may_be_written_in_several_ways() {
    let bounds = |morphism| text(&["bounds", "--begins", "[0]", "--then-morphism", morphism]);
    for other in ["1 → 1 2, 2 → 2 1", "1->[1,2]; 2->[2,1];", r"1 \mapsto 1,2; 2 \to 2,1"] {
        assert_eq!(bounds(other), bounds("1->1,2; 2->2,1"));
    }
}

#[test]
fn a_quotient_may_be_a_power_wherever_it_stands() {
    for (flag, rule) in [("--then-quotients", "N"), ("--then-morphism", "N->N,1; 1->N")] {
        let bounds = |n| text(&["bounds", "--begins", "[0]", flag, &rule.replace('N', n)]);
        assert_eq!(bounds("10^18"), bounds("1000000000000000000"));
    }
}

#[test]
fn the_digits_have_one_range_and_their_own_advice() {
    let with = |rest: &[&'static str]| {
        [&["bounds", "--begins", "[0]", "--then-quotients", "1", "--digits"], rest].concat()
    };
    for digits in ["501", "65536", "10^30", "-1", "1.5"] {
        assert_contains(&refusal(&with(&[digits])), "from 0 to 500");
    }
    assert_eq!(json(&with(&["5e2"]))["critical"]["upper"]["decimal"].as_str().unwrap().len(), 504);
    assert_contains(&refusal(&with(&["400", "--max-steps", "1e5"])), "fewer --digits");
    assert!(!refusal(&with(&["3", "--max-steps", "10"])).contains("--digits"));
}

#[test]
fn each_refusal_of_bounds_names_its_cause() {
    for (begins, flag, rule, cause) in [
        ("[0]", "--then-morphism", "1->1,2; 2->2", "not primitive"),
        ("[0]", "--then-morphism", "1->1,1; 2->1,2", "not primitive"),
        ("[0]", "--then-morphism", "1->2,1; 2->1,2", "fixed point"),
        ("[0]", "--then-morphism", "1->1", "fixed point"),
        ("[0]", "--then-morphism", "1->12; 2->21", "image of the letter 12, not 0; put commas"),
        ("[0]", "--then-morphism", "1->1,2; 2->1; 2->2", "image of the letter 2"),
        ("[0]", "--then-morphism", "0->0,1; 1->0", "zero partial quotient"),
        ("[0]", "--then-morphism", "1->1,2; 2->", "empty"),
        ("[0]", "--then-morphism", "1,2", "an arrow"),
        ("[0]", "--then-quotients", "1,0", "zero partial quotient"),
        ("[0]", "--then-quotients", "", "empty"),
        ("[0]", "--then-quotients", "10^18 + 1", "but found \"+\""),
        ("[0]", "--then-quotients", "10^19", "must lie between"),
        ("[0]", "--then-morphism", "1->1^3,2; 2->1", "a small power is ambiguous"),
        ("[0]", "--then-quotients", "[]", "empty"),
        ("[0;0]", "--then-quotients", "1", "zero partial quotient"),
        ("[0;(2)]", "--then-quotients", "1", "--begins: a beginning is a finite"),
        ("[-1;2]", "--then-quotients", "1", "negative"),
    ] {
        assert_contains(&refusal(&["bounds", "--begins", begins, flag, rule]), cause);
    }
    let cycle = |from: usize, n: usize| format!("{:?}", Vec::from_iter(from..from + n));
    let large = [
        "bounds",
        "--begins",
        "[0]",
        "--then-quotients",
        "1,2",
        "-a",
        &cycle(0, 997),
        "-b",
        &cycle(1000, 991),
    ];
    assert_contains(&refusal(&large), "too much work");
    assert_contains(&refusal(&["exponent", "--slope", "[0;1,2,2,...]"]), "balanced bounds");
}

#[test]
fn the_least_asymptotic_exponent_comes_with_its_periods() {
    let result = json(&["least", "6", "--asymptotic"]);
    assert_eq!(result["asymptotic"]["exact"], "(75 + 3*sqrt(65))/80");
    assert_eq!(
        [&result["period_a"], &result["period_b"], &result["lower_bound"]],
        ["1", "16", "computed"]
    );
    assert_eq!(result["letters"], 6);

    let result = json(&["least", "--asymptotic", "--period-a", "7", "--period-b", "5"]);
    assert_eq!([&result["period_a"], &result["asymptotic"]["exact"]], ["7", "(31 + sqrt(65))/35"]);
}

#[test]
fn every_alphabet_has_bounds() {
    let bounds = |letters| json(&["least", letters, "--asymptotic", "--bounds"]);
    let result = bounds("41");
    let [slope, first, second] =
        ["slope", "period_a", "period_b"].map(|key| result[key].as_str().unwrap());
    let walked = json(&["exponent", "--slope", slope, "--period-a", first, "--period-b", second]);
    assert_eq!((&result["upper"], &result["letters"]), (&walked["asymptotic"], &41.into()));
    assert_eq!(result["lower"]["exact"], "54975581389141/54975581388800");
    assert_eq!(bounds("102")["lower"], bounds("102")["upper"]);

    assert_eq!(bounds("40..42")[1], result);
    assert_contains(&text(&["least", "40..42", "--asymptotic", "--bounds"]), "over 42 letters");
    assert_eq!(run(&["least", "40..42", "--asymptotic"]).status, 1);

    let too_large = run(&["least", "41", "--asymptotic"]);
    assert_eq!((too_large.status, &*too_large.out), (1, ""));
    assert!(too_large.err.starts_with("not settled"));
    for key in ["lower", "upper"] {
        assert_contains(&too_large.err, result[key]["exact"].as_str().unwrap());
    }

    let table = bounds("7")["better_in"].as_str().unwrap().to_owned();
    assert_contains(&text(&["least", "7", "--asymptotic", "--bounds"]), &table);
    assert_contains(&text(&["least", "7", "--asymptotic", "--bounds", "--latex"]), "at least $");
    assert_contains(&refusal(&["least", "7", "--bounds"]), "--asymptotic");
    assert_contains(&refusal(&["least", "1001", "--asymptotic", "--bounds"]), "2 and 1000");
    let both = refusal(&["least", "7", "--asymptotic", "--bounds", "--certificate", "-"]);
    assert_contains(&both, "cannot be used with");
}

#[test]
fn an_unsettled_search_gives_both_halves_and_an_absurd_one_is_refused() {
    let run = run(&["least", "32", "--asymptotic", "--time-limit", "0"]);
    assert_eq!((run.status, &*run.out), (1, ""));
    for part in [
        "time limit",
        "lower bound over 32 letters is E* ≥",
        "best sequence so far is the slope [0;",
    ] {
        assert_contains(&run.err, part);
    }
    for letters in ["1", "100000"] {
        assert_contains(&refusal(&["least", letters, "--asymptotic"]), "between 2 and 1000");
    }
    assert_contains(
        &refusal(&["least", "--asymptotic", "--period-a", "2^100", "--period-b", "1"]),
        "a period is",
    );
    assert_contains(&refusal(&["least", "--period-a", "2", "--period-b", "1"]), "--asymptotic");
    assert_contains(
        &refusal(&["least", "5", "--asymptotic", "--period-a", "2", "--period-b", "1"]),
        "cannot be used with",
    );
}

#[test]
fn too_many_phases_are_refused_for_the_limit_that_they_meet() {
    let cycle = |from: usize, n: usize| format!("{:?}", Vec::from_iter(from..from + n));
    let (list, a, b) = (cycle(1, 1000), cycle(0, 97), cycle(100, 89));
    let arguments = ["bounds", "--begins", "[0]", "--then-quotients", &list, "-a", &a, "-b", &b];
    assert_contains(&refusal(&arguments), "--max-steps raises it");
    let unlimited = refusal(&[&arguments[..], &["--max-steps", "inf"]].concat());
    assert!(unlimited.contains("too much memory") && !unlimited.contains("--max-steps"));
}
