//! Positions, periods, slopes for given rotas, and the limit on steps.

use balanced_sequences::Quadratic;

use crate::support::{assert_contains, json, refusal, run, text};

fn cycle(from: usize, letters: usize) -> String {
    format!("{:?}", Vec::from_iter(from..from + letters))
}

#[test]
fn a_witness_is_found_where_its_position_says() {
    let sequence = ["--slope", "[0;2,2,2,2,2,2,2,2,2,9,(2)]", "-a", "01", "-b", "234"];
    let witness = &json(&[&["exponent"], &sequence[..]].concat())["witness"];
    let [position, length, period] =
        ["position", "length", "period"].map(|key| witness[key].as_str().unwrap());
    assert!(witness["word"].is_null());
    let letters = text(&[&["prefix", "-n", length, "--start", position], &sequence[..]].concat());
    let (letters, period) = (letters.trim().as_bytes(), period.parse().unwrap());
    assert_eq!(letters.len().to_string(), length);
    assert!(letters[period..] == letters[..letters.len() - period]);
}

#[test]
fn a_prefix_may_start_anywhere() {
    let prefix =
        |n, start| text(&["prefix", "--slope", "φ", "-a", "x1 x2", "-n", n, "--start", start]);
    assert!(prefix("1005", "0").ends_with(&format!(" {}", prefix("5", "1e3"))));
    assert!(prefix("9", "10^100").ends_with(&prefix("4", "10^100 + 5")));
    assert_contains(
        &refusal(&["prefix", "--slope", "φ", "-n", "1", "--start", "-1"]),
        "count from 0",
    );
}

#[test]
fn periods_give_the_asymptotic_exponent_with_enough_decimals() {
    let arguments = ["exponent", "--slope", "[0;(1)]", "--period-a", "2^25", "--period-b", "2^25"];
    assert_contains(&text(&arguments), "≈ 1.00000000000000");
    assert!(!text(&arguments).trim_end().ends_with("00000"));
    assert_eq!(json(&arguments)["period_a"], "33554432");
    assert_contains(&text(&[&arguments[..], &["--latex"]].concat()), "$P = 33554432$");
    assert_contains(&refusal(&[&arguments[..], &["-a", "01"]].concat()), "cannot be used with");
    assert_contains(
        &refusal(&["exponent", "--slope", "φ", "--period-a", "0", "--period-b", "1"]),
        "not positive",
    );
    assert_contains(&refusal(&["exponent", "--slope", "φ", "--period-a", "2"]), "--period-b");
}

#[test]
fn periods_with_a_huge_common_factor_are_answered() {
    for (slope, first, second) in
        [("[0;(1)]", "2^3000", "2^3000"), ("[2;7,(1,3)]", "2*10^1000", "3*10^1000")]
    {
        let result =
            json(&["exponent", "--slope", slope, "--period-a", first, "--period-b", second]);
        let exact = result["asymptotic"]["exact"].as_str().unwrap();
        // E* − 1 is a small multiple of 1/PP'.
        let scaled: Quadratic = format!("({exact} - 1) * {first} * {second}").parse().unwrap();
        assert!(scaled > 2 && scaled < 100, "{scaled:.3}");
    }
}

#[test]
fn a_slope_is_found_for_given_colourings_or_shown_not_to_exist() {
    let found = json(&["search", "-a", "01234", "-b", "56789", "--at-most", "9/8"]);
    assert_eq!([&found["critical"]["exact"], &found["colour_b"]], ["9/8", "56789"]);
    assert_eq!(found["letters"], 10);
    assert_eq!(
        json(&["search", "-a", &cycle(0, 47), "-b", &cycle(47, 49), "--at-most", "3"])["letters"],
        96
    );
    let none = run(&["search", "-a", "012", "-b", "3456", "--at-most", "1.2"]);
    assert_eq!((none.status, &*none.out), (1, ""));
    assert!(none.err.starts_with("none exists"));
    assert_contains(
        &refusal(&["search", "-a", "01", "--letters", "4", "--at-most", "2"]),
        "cannot be used with",
    );
    assert_contains(&refusal(&["search", "-a", "01", "-b", "12", "--at-most", "2"]), "in both");
}

#[test]
fn the_limit_on_steps_can_be_lowered_and_lifted() {
    let arguments =
        |steps| ["exponent", "--slope", "[0;(3,1,2)]", "-a", "01", "--max-steps", steps];
    assert_contains(&refusal(&arguments("10")), "the limit is 10 steps; --max-steps raises it");
    assert_eq!(text(&arguments("inf")), text(&arguments("1e6")));
    assert_contains(
        &refusal(&["bounds", "--begins", "[0]", "--then-quotients", "1,2", "--max-steps", "10"]),
        "the limit is 10 steps; --max-steps",
    );
}

#[test]
fn long_colourings_are_shown_as_classes_and_accents_as_letters() {
    let ruler = Vec::from_iter((0..12).map(|k| format!("{} mod {}", (1 << k) - 1, 2 << k)));
    let ruler = ruler.join("; ") + "; 4095 mod 4096";
    let arguments = ["exponent", "--slope", "[0;(1)]", "-a", &ruler, "-b", "é ř ø ı̈x e\u{301}e"];
    let (plain, latex) = (text(&arguments), text(&[&arguments[..], &["--latex"]].concat()));
    assert_contains(&plain, &ruler);
    assert!(plain.len() < 1000 && latex.len() < 2000);
    for part in [r"\bmod 4096", r"\'{e}", r"\v{r}", r"\textrm{\o}", r"\textrm{\'{e}}e"] {
        assert_contains(&latex, part);
    }
    assert_contains(&text(&["least", "7", "--latex"]), r"letters is $\frac{6}{5}$");
    assert_contains(
        &text(&["search", "--letters", "7", "--at-most", "2", "--latex"]),
        r"$\theta = ",
    );
}
