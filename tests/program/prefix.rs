use balanced_sequences::{BalancedSequence, Letter};

use crate::support::{assert_contains, json, refusal, text};

#[test]
fn the_sequence_g_starts_as_in_example_5() {
    let output = text(&["prefix", "--slope", "[1;(1)]", "-a", "0102", "-b", "34", "-n", "13"]);
    assert_eq!(output, "0310423014023\n");
}

#[test]
fn names_of_any_size_come_out_whole_across_blocks() {
    let long = "n".repeat(17);
    for (colour_a, space) in [("αβ", ""), ("[10,11,12]", " "), (&format!("[x,{long}]"), " ")] {
        let sequence = BalancedSequence::parse("[0;1,(2)]", colour_a, "2324").unwrap();
        for length in [0, 1, 2, 70_000] {
            let names: Vec<_> = sequence.letters().take(length).map(Letter::name).collect();
            let n = length.to_string();
            let arguments = ["prefix", "--slope", "1/√2", "-a", colour_a, "-b", "2324", "-n", &n];
            assert_eq!(text(&arguments), names.join(space) + "\n");
            assert_eq!(json(&arguments), serde_json::json!(names));
        }
    }
}

#[test]
fn a_length_is_a_natural_number_or_a_power() {
    for length in ["1000", "1_000", "1e3", "10^3"] {
        assert_eq!(text(&["prefix", "--slope", "√2", "-n", length]).trim_end().len(), 1000);
    }
    for length in ["-1", "1.5", "", "ten", "1e-3"] {
        assert_contains(&refusal(&["prefix", "--slope", "√2", "-n", length]), "whole number");
    }
}

#[test]
fn every_whole_number_is_read_in_the_same_way() {
    let run = |length, start| text(&["prefix", "--slope", "phi", "-n", length, "--start", start]);
    for twenty in ["2*10^1", "2e1", "2_0", "20.0", " 4*5 ", "sqrt(400)"] {
        assert_eq!(run(twenty, twenty), run("20", "20"), "{twenty}");
    }
    assert_eq!(text(&["least", "2^2"]), text(&["least", "4"]));
}
