use balanced_sequences::{BalancedSequence, ConstantGap, Letter, Limit};
use serde_json::{Value, json};

use crate::support::{self, Run, assert_contains, refusal, run_with_input, text};

fn identify(input: impl AsRef<[u8]>) -> Run {
    run_with_input(&["identify", "-", "--json"], input)
}

/// The answer to a text that must be read without a doubt.
#[track_caller]
fn answer(input: impl AsRef<[u8]>) -> Value {
    let run = identify(&input);
    assert_eq!((run.status, &*run.err), (0, ""), "{}", String::from_utf8_lossy(input.as_ref()));
    serde_json::from_str(&run.out).unwrap()
}

#[track_caller]
fn assert_refused(input: impl AsRef<[u8]>, cause: &str) {
    let run = identify(input);
    assert_eq!((run.status, &*run.out), (2, ""));
    assert_contains(&run.err, cause);
}

fn names(colour_a: &str, colour_b: &str) -> Vec<String> {
    let sequence = BalancedSequence::parse("[0;1,(2)]", colour_a, colour_b).unwrap();
    sequence.letters().take(300).map(Letter::to_string).collect()
}

#[test]
fn the_cases_have_their_values() {
    for line in include_str!("../cases/identify.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let word = case["word"].as_str().unwrap();
        let found = support::json(&["identify", "--word", word]);
        assert_eq!(found["length"], word.len());
        for (key, wanted) in case.as_object().unwrap() {
            match (key.as_str(), wanted.as_str()) {
                ("name" | "word", _) => {}
                ("colour_a" | "colour_b", Some(wanted)) => {
                    let own = ConstantGap::new(found[key].as_str().unwrap()).unwrap();
                    assert_eq!(own.gap(wanted), Ok(wanted.len()), "{line}");
                }
                ("slope_above" | "slope_below", _) => assert_eq!(&found[key]["exact"], wanted),
                _ => assert_eq!(&found[key], wanted, "{key} in {line}"),
            }
        }
    }
}

#[test]
fn every_result_says_how_the_text_was_read() {
    let table = answer("n,letter\n1,a\n2,b\n3,a");
    let account = ["read", "header", "indexed", "first_letters"].map(|key| &table[key]);
    assert_eq!(json!(account), json!(["names", "n,letter", true, ["a", "b", "a"]]));
    assert_contains(&text(&["identify", "--word", "aba"]), "read      as characters: a b a\n");
}

#[test]
fn balance_plays_no_part_in_the_reading() {
    assert_eq!(answer("0,1,0,0\n0,1,0,1\n")["balanced"], false);
    for part in ["begins a b a a b a, and as names aba aba", "--read characters or --read names"] {
        assert_refused("aba aba", part);
    }
    for (reading, length) in [("characters", 6), ("names", 2)] {
        let found = support::json(&["identify", "--word", "aba aba", "--read", reading]);
        assert_eq!((&found["length"], &found["read"]), (&json!(length), &json!(reading)));
    }
}

#[test]
fn the_output_of_prefix_is_read() {
    for (a, b, flags) in [
        ("01", "2324", &[][..]),
        ("[9,10]", "[1,11,1,0]", &[]),
        ("αβ", "x x' x y", &[]),
        ("red green", "[blue]", &[]),
        ("[10,11]", "[22,23,22,24]", &["--json"]),
    ] {
        let prefix = ["prefix", "--slope", "[0;1,(2)]", "-a", a, "-b", b, "-n", "300"];
        let found = answer(text(&[&prefix, flags].concat()));
        assert_eq!(found["guess"], "[0;1,(2)]");
        assert_eq!(found["colour_a"], ConstantGap::new(a).unwrap().to_string());
    }
}

#[test]
fn text_is_utf_8_or_marked_utf_16() {
    let wide = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    assert_eq!(answer(wide("\u{feff}αβα\r\n")), answer("αβα"));
    assert_eq!(answer(b"# Dvo\xf8\xe1k\naba"), answer("\u{feff}aba"));
    for file in [wide("aba"), b"ab\xe9ab".into(), b"\x1f\x8b\x08\0".into()] {
        assert_refused(file, "not text in UTF-8, or in UTF-16 with its mark");
    }
    assert_refused("# only a comment\n", "no letters");
    assert_contains(&refusal(&["identify", "0102"]), "use --word");
}

#[test]
fn a_word_past_the_limit_is_refused() {
    assert_refused(vec![b'0'; Limit::WordLength.maximum() + 1], "the limit is 20000000 letters");
}

#[test]
fn each_verdict_says_what_is_proved() {
    let fraenkel = "0102010".repeat(6);
    for (word, sentence, ruled_out) in [
        ("0110100110010110", "The factor 00 at position 5 has 2.", true),
        (&fraenkel, "More letters cannot help.", true),
        ("000", "More letters could help.", false),
        ("", "More letters could help.", false),
        ("012012012", "Other rotas may fit too", false),
    ] {
        assert_contains(&text(&["identify", "--word", word]), sentence);
        assert_eq!(support::json(&["identify", "--word", word])["ruled_out"], ruled_out);
    }
    let evidence = json!({"letter": "0", "length": 2, "positions": [5, 1]});
    assert_eq!(answer("0110100110010110")["evidence"], evidence);
    assert_eq!(answer("ab")["slope_below"], Value::Null);
}

#[test]
fn the_text_calls_the_guess_a_guess_and_gives_its_command() {
    let word = names("01", "2324").concat();
    let output = text(&["identify", "--word", &word]);
    for part in [
        "guess     [0;1,(2)] = sqrt(2)/2",
        "word's E  3/2",
        "No other rotas fit",
        r#"balanced exponent --slope "[0;1,(2)]" -a 01 -b 2324"#,
    ] {
        assert_contains(&output, part);
    }
    let begins = answer(word)["begins"].as_str().unwrap().to_owned();
    assert_contains(&text(&["bounds", "--begins", &begins, "--then-quotients", "1,2"]), "E*");
}
