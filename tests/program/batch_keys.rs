//! The keys of a line, and values that are not strings.

use serde_json::Value;

use crate::support::{assert_contains, batch, error, run_batch, run_with_input};

/// The answers to objects with these contents.
fn answers(contents: impl IntoIterator<Item = String>) -> Vec<Value> {
    batch(contents.into_iter().map(|content| format!("{{{content}}}\n")).collect::<String>())
}

fn with_slope(rest: &str) -> Value {
    answers([format!(r#""slope": "√2", {rest}"#)]).remove(0)
}

#[test]
fn numbers_and_lists_stand_for_strings() {
    let big = "123456789012345678901234567890";
    for (value, word) in [
        ("12", "12"),
        ("1234567890123456789012345678901234567890", "1234567890"),
        ("[0, 1]", "01"),
        ("[12]", "[12]"),
        (r#"["x", "y", 10]"#, "[x,y,10]"),
        (&format!("[{big}, 0]"), &format!("[{big},0]")),
        (r#"["0 mod 2", "1 mod 2"]"#, "01"),
        ("null", "a"),
    ] {
        assert_eq!(with_slope(&format!(r#""colour_a": {value}"#))["colour_a"], word);
    }
    let slopes = [format!("[0, {big}, [2]]"), format!(r#"["0", "{big}", ["2"]]"#)];
    for answer in answers(slopes.map(|slope| format!(r#""slope": {slope}, "frequency_a": null"#))) {
        assert_eq!(answer["slope"], format!("[0;{big},(2)]"));
    }
}

#[test]
fn a_list_may_be_as_long_as_a_string() {
    let list = format!("[{}100000]", "100000,".repeat(999_999));
    assert_eq!(with_slope(&format!(r#""colour_a": {list}"#))["colour_a"], "[100000]");
}

#[test]
fn a_value_that_could_be_misread_is_refused() {
    let colourings = ["1.5", "1e2", "-1", "true", "{}", "[]", "[[0]]", "[0, null]", r#"["x,y"]"#];
    let slopes = ["0.436", "2", "true", "{}", "[0, 2]", r#"[0, "1,2", [2]]"#];
    for value in colourings {
        assert_contains(error(&with_slope(&format!(r#""colour_b": {value}"#))), "colour_b: ");
    }
    for answer in answers(slopes.map(|value| format!(r#""slope": {value}"#))) {
        assert_contains(error(&answer), "slope: ");
    }
}

#[test]
fn a_name_is_copied_whatever_its_type() {
    for name in ["null", "1.50", "123456789012345678901234567890", r#"{"z": [1], "a": "\""}"#] {
        let run = run_batch(format!(r#"{{"slope": "√2", "name": {name}}}"#));
        assert_contains(&run.out, &format!(r#"{{"name":{name},"slope""#));
    }
}

#[test]
fn other_spellings_of_a_key_are_understood() {
    let keys =
        ["color_a", "Colour-A", "colour a", "colourA", " colour_a", "a", "a_color", "colouring_a"];
    for key in keys {
        assert_eq!(with_slope(&format!(r#""{key}": "01""#))["colour_a"], "01", "{key}");
    }
    let answer = &answers([r#""NAME": 1, "freqB": "1/√2", "B": "01""#.to_owned()])[0];
    assert!(answer["name"] == 1 && answer["slope"] == "[0;(2)]" && answer["colour_b"] == "01");
}

#[test]
fn no_typo_of_a_key_is_dropped() {
    let mut typos =
        ["colour", "colors", "frequency", "y", "y'", "colour_1"].map(String::from).to_vec();
    for key in ["slope", "frequency_a", "colour_a", "color_b", "name"] {
        for place in (0..key.len()).filter(|&place| &key[place..=place] != "_") {
            let (before, after) = (&key[..place], &key[place + 1..]);
            typos.extend(["", "x"].map(|letter| format!("{before}{letter}{after}")));
            typos.push(format!("{before}x{}", &key[place..]));
        }
    }
    typos.extend(["slpoe", "coluor_a", "nmae"].map(String::from));
    typos.extend(
        ["col_a", "clr-b", "colour_a_word", "letter_b_color", "y_a", "y2"].map(String::from),
    );
    let lines = typos.iter().map(|key| format!(r#""slope": "√2", "{key}": "01""#));
    for (key, answer) in typos.iter().zip(answers(lines)) {
        // Leaving out the u of colour gives a key that is understood.
        let understood = answer["colour_a"] == "01";
        assert!(understood || error(&answer).contains("did you mean"), "{key}");
    }
}

#[test]
fn keys_of_the_user_and_of_the_output_are_ignored() {
    let keys = "note comment id d source date time scale column count sequence colour_a_period \
                slope_decimal letters lower_bound line error y";
    let extra: String =
        keys.split(' ').map(|key| format!(r#", "{key}": [{{"slope": 1}}]"#)).collect();
    let colourings = r#""colour_a": "01", "colour_b": "23""#;
    assert_eq!(with_slope(&format!("{colourings}{extra}")), with_slope(colourings));
}

#[test]
fn keys_that_clash_are_refused() {
    assert_contains(error(&with_slope(r#""slope": "√3""#)), "slope is given twice");
    assert_contains(error(&with_slope(r#""a": "01", "color_a": "23""#)), "colour_a is given twice");
    assert_contains(error(&with_slope(r#""frequency_a": "1/√2""#)), "only one of");
    assert_contains(error(&answers([String::new()])[0]), "is needed");
}

#[test]
fn an_unknown_key_never_stands_in_for_a_colouring_unseen() {
    for table in [
        "slope,rota_a,rota_b\nphi,01,2324",
        "slope,note,first,second\nphi,,0,12",
        "slope,word_b\nphi,23",
        "slope,a,word_b\nphi,01,23",
        r#"{"slope": "phi", "u": [0, 1], "v": "0 mod 2; 1 mod 2"}"#,
    ] {
        assert_contains(error(&batch(table)[0]), "may be meant as colour_");
    }
    for table in ["slope,note\nphi,ok", ",slope,note\n12,phi,ok", "slope,u,v\nphi,0,1"] {
        assert_eq!(batch(table), batch("phi"), "{table}");
    }
    let insisted =
        run_with_input(&["batch", "-", "-a", "a", "-b", "b"], "slope,id,note\nphi,12,ok");
    assert_eq!(insisted.out, run_batch("phi").out);
}

#[test]
fn ignored_keys_are_named_once() {
    let run = run_batch(format!("slope,note,critical,year\n{}", "phi,a note,2,1999\n".repeat(500)));
    assert_eq!(run.err, "warning: these keys are not known, and are ignored: 'note', 'year'\n");
}
