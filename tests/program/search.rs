//! `balanced least` and `balanced search`.

use serde_json::Value;

use crate::support::{assert_contains, json, refusal, run, text};

/// The message of a command that must find nothing.
fn nothing(arguments: &[&str]) -> String {
    let run = run(arguments);
    assert_eq!((run.status, &*run.out), (1, ""), "{arguments:?}");
    run.err
}

/// Asks `exponent` about the sequence of a result.
fn recomputed(result: &Value) -> Value {
    let [slope, a, b] = ["slope", "colour_a", "colour_b"].map(|key| result[key].as_str().unwrap());
    json(&["exponent", "--slope", slope, "-a", a, "-b", b])
}

#[test]
fn least_says_where_its_lower_bound_comes_from() {
    for (letters, exponent, kind) in [
        (4, "(5 + sqrt(5))/4", "cited"),
        (7, "6/5", "computed"),
        (12, "11/10", "computed"),
        (13, "12/11", "cited"),
    ] {
        let arguments = ["least", &letters.to_string()];
        let result = json(&arguments);
        assert_eq!(result["letters"], letters);
        assert_eq!(result["lower_bound"], kind);
        assert_eq!(result["source"].is_string(), kind == "cited");
        assert_eq!(result["critical"]["exact"], exponent);
        assert_eq!(recomputed(&result)["critical"], result["critical"]);
        let grounds = match result["proved_in"].as_str() {
            Some(address) => format!("proved in the book, at {address}"),
            None => format!("{kind}: "),
        };
        assert_eq!(result["proved_in"] == "least-exponents.html#general-bound", letters > 12);
        assert_contains(
            &text(&arguments),
            &format!("is {exponent}.\nThe lower bound is {grounds}"),
        );
    }
}

#[test]
fn least_shows_its_proof_on_request() {
    assert_contains(
        &text(&["least", "7", "--proof"]),
        "[0;1,≥2,…]: ba recurs after (3, 4), so E ≥ 9/7",
    );
    let leaf = serde_json::json!({"prefix": [0, 1], "at_least": 2, "factor": "ba", "distance": ["3", "4"]});
    assert_eq!(json(&["least", "7", "--proof"])["proof"][2]["leaves"][2], leaf);
    assert_eq!(json(&["least", "7"]).get("proof"), None);
}

#[test]
fn search_reads_fractions_decimals_and_quadratic_numbers() {
    for (letters, bound, exponent) in [
        ("7", "6/5", "6/5"),
        ("7", "1.20", "6/5"),
        ("3", "2+sqrt(2)/2", "(4 + sqrt(2))/2"),
        ("2", "4.", "(5 + sqrt(5))/2"),
        ("31", "30/29", "30/29"),
    ] {
        let result =
            json(&["search", "--letters", letters, "--at-most", bound, "--time-limit", "inf"]);
        assert_eq!(result["letters"].to_string(), letters);
        assert_eq!(result["critical"]["exact"], exponent);
        assert_eq!(recomputed(&result)["critical"], result["critical"]);
    }
}

#[test]
fn none_exists_is_told_from_none_found() {
    for (letters, bound, kind) in
        [("7", "119/100", "computed"), ("7", "1.19", "computed"), ("50", "1.02", "proved")]
    {
        let message = nothing(&["search", "--letters", letters, "--at-most", bound, "--json"]);
        assert!(message.starts_with("none exists"), "{message}");
        assert_contains(&message, kind);
    }
    for command in [
        &["search", "--letters", "7", "--at-most", "119/100"][..],
        &["least", "7"],
        &["least", "99"],
    ] {
        let message = nothing(&[command, &["--time-limit", "0"]].concat());
        assert!(message.starts_with("none found among those tried"), "{message}");
        assert_contains(&message, "time limit");
    }
}

#[test]
fn absurd_arguments_are_refused() {
    for letters in ["0", "1", "-7", "2.5", "1000000", "99999999999999999999999"] {
        assert_contains(&refusal(&["least", letters]), "letters");
        assert_contains(&refusal(&["search", "--letters", letters, "--at-most", "2"]), "letters");
    }
    for (bound, cause) in [
        ("1", "too small"),
        ("-1.5", "too small"),
        ("0.99", "too small"),
        ("1/0", "zero"),
        ("six", "--at-most: expected"),
        (".5", "too small"),
        ("1,2", "such as 1.19"),
        ("1+0.2", "such as 1.19"),
        ("--json", "is missing"),
    ] {
        assert_contains(&refusal(&["search", "--letters", "7", "--at-most", bound]), cause);
    }
    for limit in ["-1", "nan", "soon"] {
        assert_contains(&refusal(&["least", "7", "--time-limit", limit]), "number of seconds");
    }
}

#[test]
fn least_names_a_published_value_that_it_beats() {
    for (letters, published) in
        [("7", Some("5/4")), ("8", None), ("9", Some("7/6")), ("10", Some("8/7")), ("11", None)]
    {
        assert_eq!(json(&["least", letters])["published"]["value"]["exact"].as_str(), published);
        assert_eq!(text(&["least", letters]).contains("Hughes"), published.is_some());
    }
    assert_contains(&text(&["least", "7", "--latex"]), r"for 7 letters is $\frac{5}{4}$");
}

#[test]
fn a_range_of_sizes_is_one_table() {
    let table = text(&["least", "5..7"]);
    let sizes = table.lines().map_while(|line| line.split_whitespace().next());
    assert_eq!(Vec::from_iter(sizes), ["d", "5", "6", "7"]);
    assert_contains(&table, "for 7 letters is 5/4");
    for flags in [&[][..], &["--asymptotic"]] {
        let single = ["4", "5"].map(|size| json(&[&["least", size], flags].concat()));
        assert_eq!(json(&[&["least", "4..=5"], flags].concat()), Value::from(single.to_vec()));
        let latex = text(&[&["least", "4..5", "--latex"], flags].concat());
        assert!(
            latex.contains("$d$ &") && latex.contains("\n5 & ") && latex.contains(r"\frac{3}{2}")
        );
    }
    assert_contains(&text(&["least", "22..22", "--asymptotic"]), "1024      1024");
    for arguments in [&["7..5"][..], &["5.."], &["1..5"], &["5..5000"], &["5..6", "--proof"]] {
        assert_contains(&refusal(&[&["least"], arguments].concat()), "error");
    }
}
