use crate::support::{assert_contains, batch, json, text};

#[test]
fn no_command_means_the_table() {
    assert_eq!(text(&[]), text(&["table"]));
    assert_eq!(json(&[]), json(&["table"]));
}

#[test]
fn every_format_has_the_values_of_table_3() {
    let cases = include_str!("../cases/named.jsonl").lines().take(8);
    let (rows, plain) = (json(&["table"]), text(&["table"]));
    assert_eq!((rows.as_array().unwrap().len(), plain.lines().count()), (8, 9));
    for ((index, case), line) in cases.enumerate().zip(plain.lines().skip(1)) {
        let case: serde_json::Value = serde_json::from_str(case).unwrap();
        for key in ["name", "slope", "colour_a", "colour_b", "attained"] {
            assert_eq!(rows[index][key], case[key]);
        }
        for key in ["critical", "asymptotic"] {
            assert_eq!(rows[index][key]["exact"], case[key]);
            assert_contains(line, case[key].as_str().unwrap());
        }
    }
    assert_contains(&text(&["table", "--latex"]), r"$\frac{7}{6}$ & $\frac{13 + 2\sqrt{2}}{14}$");
}

#[test]
fn the_table_can_be_explained() {
    assert_eq!(json(&["table", "--explain"])[6]["working"]["class_period"], 8);
    assert_eq!(text(&["table", "--explain"]).matches("8. The critical exponent").count(), 8);
}

#[test]
fn the_table_is_valid_input() {
    let array = text(&["table", "--json", "--explain"]);
    assert_eq!(batch(array), *json(&["table"]).as_array().unwrap());
}
