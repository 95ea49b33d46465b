use serde_json::json;

use crate::support::{assert_contains, json, refusal, text};

const RUNNING: [&str; 7] = ["exponent", "--slope", "[0;3,2,(3,1)]", "-a", "01", "-b", "234235"];

fn running(flags: &[&'static str]) -> Vec<&'static str> {
    [&RUNNING, flags].concat()
}

#[test]
fn json_has_exactly_the_documented_keys() {
    let colour_b = "234567284365274863254768";
    let mut result = json(&["exponent", "--slope", "(6+√2)/17", "-a", "0101", "-b", colour_b]);
    let word = result["witness"]["word"].take();
    assert_eq!((word.as_array().unwrap().len(), &word[0]), (7, &word[6]));
    let expected = json!({
        "slope": "[0;2,3,(2)]", "colour_a": "01", "colour_b": colour_b,
        "critical": {"exact": "7/6", "decimal": "1.166666666667"},
        "asymptotic": {"exact": "(13 + 2*sqrt(2))/14", "decimal": "1.130601937482"},
        "attained": true,
        "witness": {"period": "6", "length": "7", "word": null, "position": "68"},
        "slope_value": {"exact": "(6 + sqrt(2))/17", "decimal": "0.436130209551"},
        "letters": 9,
        "frequencies": {
            "a": {"exact": "(8 + sqrt(2))/31", "decimal": "0.303684308464"},
            "b": {"exact": "(23 - sqrt(2))/31", "decimal": "0.696315691536"},
        },
    });
    assert_eq!(result, expected);
}

#[test]
fn text_tells_exact_decimals_from_rounded_ones() {
    let output = text(&RUNNING);
    assert_contains(&output, "15/8 = 1.875\n");
    assert_contains(&output, "(15 + sqrt(21))/12 ≈ 1.631881307913\n");
    assert_contains(&output, "(length 15, period 8, position 178)\n");
    assert_contains(&text(&["exponent", "--slope", "[1;(1)]"]), "witness   none");
    assert_contains(&text(&["exponent", "--slope", "[0;20000,(1)]"]), "too long to print");
}

#[test]
fn a_frequency_or_a_leading_minus_sign_is_read() {
    let slope = |flag, value| json(&["exponent", flag, value])["slope"].take();
    assert_eq!(slope("--slope", "-1+sqrt(2)"), "[0;(2)]");
    assert_eq!(slope("--frequency-a", "-1/2+sqrt(5)/2"), "[1;(1)]");
    assert_eq!(slope("--frequency-b", "-1/2+sqrt(5)/2"), "[0;(1)]");
    assert_eq!(json(&["exponent", "--slope", "√2", "-a", "-+"])["colour_a"], "-+");
}

#[test]
fn the_working_has_the_values_of_examples_25_to_30() {
    let working = json(&running(&["--explain"]))["working"].take();
    for (pointer, value) in [
        ("/letters_exchanged", json!(false)),
        ("/working_slope", json!("[0;3,2,(3,1)]")),
        ("/period_a", json!(2)),
        ("/period_b", json!(6)),
        ("/beta_a", json!(0)),
        ("/beta_b", json!(2)),
        ("/long_preperiod", json!(2)),
        ("/slope_period", json!(["3", "1"])),
        ("/class_period", json!(6)),
        (
            "/convergents/5",
            json!({"level": 5, "numerator": "34", "denominator": "117",
                   "numerator_residue": 0, "denominator_residue": 3}),
        ),
        ("/period_matrices/0", json!([["1", "1"], ["3", "4"]])),
        ("/eigenvalue/exact", json!("(5 - sqrt(21))/2")),
        ("/ratio_limits/1/exact", json!("(-3 + sqrt(21))/6")),
        ("/classes/2/offset", json!(0)),
        ("/classes/2/step", json!("2")),
        ("/classes/2/returns/minimal_pairs", json!([{"rare": 2, "frequent": 2}])),
        ("/classes/2/asymptotic/exact", json!("3/2")),
        ("/classes/2/settling_round", json!(1)),
        ("/classes/2/early_exponents/0/exact", json!("91/62")),
        ("/classes/2/critical/exact", json!("3/2")),
        (
            "/short_factors/2",
            json!({"word": ["a", "b"], "returns": {
                "counts": {"a": "1", "b": "1"}, "extension": {"level": 1, "step": "1"},
                "frequent_return": {"a": "1", "b": "3"}, "rare_return": {"a": "1", "b": "4"},
                "derived_slope": "[0;(1,3)]", "gaps_a": [2], "gaps_b": [3, 6],
                "minimal_pairs": [{"rare": 0, "frequent": 2}], "shortest_return": "8",
                "exponent": {"exact": "5/4", "decimal": "1.250000000000"},
            }}),
        ),
        ("/short_exponent/exact", json!("15/8")),
    ] {
        assert_eq!(working.pointer(pointer), Some(&value), "{pointer}");
    }
}

#[test]
fn the_working_reads_in_the_notation_of_the_paper() {
    let output = text(&running(&["--explain"])).split_whitespace().collect::<Vec<_>>().join(" ");
    for part in [
        "Per(y′) = 6 and β(y′) = 2",
        "h = 2",
        "H = 6",
        "λ = (5 - sqrt(21))/2",
        "0 2 [0;1,(1,3)] (0, 1) (1, 5) {(2, 2)} 3/2",
        "1 0.8234 0.5275 1",
        "1 0 3 50/31 ≈ 1.6129 < 1.6319",
        "bbbabbb {2} {6} {(0, 2)} 8 15/8",
        "E = 15/8",
    ] {
        assert_contains(&output, part);
    }
    assert!(!output.contains("exchanged"));
    assert_contains(
        &text(&running(&["--explain", "--latex"])),
        r"$\lambda = \frac{5 - \sqrt{21}}{2}",
    );
}

#[test]
fn the_stages_are_numbered_as_in_the_book() {
    let stages = [
        "1. The rotas",
        "2. The convergents",
        "3. The cycle",
        "4. The limits",
        "5. The classes",
        "6. The early members",
        "7. The short list",
        "8. The critical exponent",
    ];
    let [plain, latex] =
        [&["--explain"][..], &["--explain", "--latex"]].map(|flags| text(&running(flags)));
    for stage in stages {
        assert_contains(&plain, &format!("\n{stage} ("));
        assert_contains(&latex, &format!(r"\subsection*{{{stage} ("));
    }
    assert_contains(&plain, "stages 6 and 7");
}

#[test]
fn a_class_shows_the_residues_of_its_return_words() {
    // Level 2 has r = (2, 3), and s = (1, 1) or (3, 4). Above slope 1 they still count a first.
    for ([slope, a, b], rows) in [
        (
            ["[0;1,(2)]", "01", "2324"],
            "0 0 [0;(2)] (0, 3) (1, 1) {(2, 2)} 3/2 = 1.5 0 1 [0;1,(2)] (0, 3) (1, 0)",
        ),
        (
            ["[1;(2)]", "2324", "01"],
            "0 0 [0;(2)] (3, 0) (1, 1) {(2, 2)} 3/2 = 1.5 0 1 [0;1,(2)] (3, 0) (0, 1)",
        ),
    ] {
        let output = text(&["exponent", "--slope", slope, "-a", a, "-b", b, "--explain"]);
        let output = output.split_whitespace().collect::<Vec<_>>().join(" ");
        assert_contains(&output, &format!("i m θ_{{i,m}} r s Ŝ(i,m) E*(i,m) {rows}"));
    }
}

#[test]
fn a_bispecial_factor_has_a_notation_of_its_own() {
    assert_contains(&text(&running(&["--explain"])), " b(1, 0) ");
    assert_contains(&text(&running(&["--explain", "--latex"])), " $b_{1,0}$ ");
}

#[test]
fn above_slope_1_the_letters_are_exchanged() {
    let arguments = ["exponent", "--slope", "[1;(1)]", "-a", "0102", "-b", "34", "--explain"];
    assert_contains(&text(&arguments), "the letters are exchanged");
    assert_contains(&text(&arguments), "p_N mod 2  q_N mod 4");
    let convergent = json!({"level": 4, "numerator": "3", "denominator": "5",
                            "numerator_residue": 1, "denominator_residue": 1});
    assert_eq!(json(&arguments)["working"]["convergents"][4], convergent);
}

#[test]
fn a_working_that_is_too_long_is_refused_with_a_way_out() {
    let arguments = ["exponent", "--slope", "[0;(3000000000)]"];
    assert_contains(&refusal(&[&arguments[..], &["--explain"]].concat()), "without --explain");
    assert_contains(&text(&arguments), "E*");
}

#[test]
fn names_stay_text_in_latex() {
    let output = text(&["exponent", "--slope", "√2", "-a", "[%,&,#,_,~]", "-b", "α字<", "--latex"]);
    assert_contains(&output, r"\texttt{\%\&\#\_\textasciitilde{}}");
    assert_contains(&output, r"\texttt{$\alpha$[U+5B57]<{}}");
}

#[test]
fn bad_input_is_refused_with_its_flag_and_cause() {
    for (arguments, cause) in [
        (&["--slope", "3/4"][..], "--slope: 3/4 is rational"),
        (&["--slope", "[0;2,0,(1)]"], "zero"),
        (&["--frequency-b", "√2"], "--frequency-b: the frequency"),
        (&["--slope", "√2", "-a", "011"], "--colour-a: not constant gap"),
        (&["--slope", "√2", "-a", "01", "-b", "12"], "the letter 1 is in both"),
        (&["--slope", "√2", "--frequency-a", "1/√2"], "cannot be used with"),
        (&["--slope", "√2", "--json", "--latex"], "not both"),
        (&["-a", "01"], "--slope"),
    ] {
        assert_contains(&refusal(&[&["exponent"], arguments].concat()), cause);
    }
}

#[test]
fn a_missing_value_or_colouring_is_named_as_the_cause() {
    for flags in [&["-b", "--json"][..], &["-a", "-b"], &["-a", "--colour-b=23"]] {
        assert_contains(&refusal(&[&["exponent", "--slope", "√2"], flags].concat()), "is missing");
    }
    assert_contains(&refusal(&["exponent", "--slope", "√2", "-a", "ab"]), "stays as it is");
    assert_eq!(json(&["exponent", "--slope", "-1+√2", "-a", "-1,1"])["colour_a"], "[-1,1]");
}

#[test]
fn a_result_says_how_many_letters_it_read() {
    for (a, b, letters, shares) in [
        ("(a1a2a3)ω", "b", 5, "5 (4 for a, 1 for b)"),
        ("red green", "blue", 6, "6 (2 for a, 4 for b)"),
    ] {
        let arguments = ["exponent", "--slope", "√2", "-a", a, "-b", b];
        assert_contains(&text(&arguments), &format!("letters   {shares}\n"));
        assert_contains(
            &text(&[&arguments[..], &["--latex"]].concat()).replace('\n', " "),
            &format!("${letters}$ letters"),
        );
        assert_eq!(json(&arguments)["letters"], letters);
    }
    assert_eq!(text(&["least", "7", "--json"]).matches(r#""letters":"#).count(), 1);
}

#[test]
fn the_frequencies_give_the_slope_back() {
    for slope in ["[0;1,(2)]", "[3;(1,4)]"] {
        let result = json(&["exponent", "--slope", slope]);
        for letter in ["a", "b"] {
            let frequency = result["frequencies"][letter]["exact"].as_str().unwrap();
            let again = json(&["exponent", &format!("--frequency-{letter}={frequency}")]);
            assert_eq!(again["slope"], slope);
            assert_contains(
                &text(&["exponent", "--slope", slope]),
                &format!("{frequency} for {letter}"),
            );
        }
    }
}
