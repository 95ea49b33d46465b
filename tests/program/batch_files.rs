//! Files as people save them.

use serde_json::Value;

use crate::support::{assert_contains, batch, error, run_batch};

/// The name has code units whose bytes are those of a line feed and a carriage return.
const GOOD: &str = r#"{"name": "ĊčਅഅĀ😀", "slope": "√2", "colour_a": "αβ"}"#;

fn wide(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

fn encodings(text: &str) -> [Vec<u8>; 4] {
    let marked = format!("\u{feff}{text}");
    let big_endian = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
    [text.into(), wide(&marked), big_endian, marked.into()]
}

/// For each answer, 0 if it is that of the good line, and otherwise the line that it refuses.
fn outline(input: impl AsRef<[u8]>) -> Vec<u64> {
    static EXPECTED: std::sync::LazyLock<Value> =
        std::sync::LazyLock::new(|| batch(GOOD).remove(0));
    assert_eq!(EXPECTED["name"], "ĊčਅഅĀ😀");
    let line =
        |answer: &Value| if *answer == *EXPECTED { 0 } else { answer["line"].as_u64().unwrap() };
    batch(input).iter().map(line).collect()
}

#[test]
fn every_encoding_mark_and_line_end_reads_alike() {
    for end in ["\n", "\r\n", "\r"] {
        for first in ["", GOOD] {
            for file in encodings(&[first, " \t", "字 oops", GOOD].join(end)) {
                assert_eq!(outline(file), [0, 3, 0][usize::from(first.is_empty())..]);
            }
        }
    }
}

#[test]
fn an_empty_file_has_no_answers() {
    for text in ["\n", "\r\n\r\n", "\u{1a}"] {
        for file in encodings(text) {
            assert_eq!(outline(file), [0; 0], "{text:?}");
        }
    }
    assert_eq!([outline(""), outline("\u{feff}")], [[0; 0]; 2]);
}

#[test]
fn joined_files_keep_their_marks() {
    assert_eq!(outline(format!("\u{feff}{GOOD}\u{feff}{GOOD}\n\u{feff}{GOOD}")), [0, 0, 0]);
}

#[test]
fn what_does_not_decode_ends_the_run_with_its_cause() {
    let utf_32 = Vec::from_iter("\u{feff}phi\n".chars().flat_map(|c| u32::from(c).to_le_bytes()));
    let mixed = [format!("{GOOD}\n").into(), wide("\u{feff}phi\n")].concat();
    for (file, answers) in [
        (wide("phi\nphi\n"), 0),
        (utf_32, 0),
        (b"PK\x03\x04\x14\0\n\xff\n".into(), 0),
        (b"\x1f\x8b\x08\0\n\xff\n".into(), 0),
        (mixed, 1),
    ] {
        let run = run_batch(file);
        assert_eq!((run.status, run.out.lines().count(), run.err.lines().count()), (2, answers, 1));
        assert_contains(&run.err, "not text in UTF-8, or in UTF-16 with its mark");
    }
    assert_contains(error(&batch(b"name,slope\nDvo\xf8\xe1k,phi")[0]), "not valid UTF-8");
    let mut cut = wide("\u{feff}slope,a\nphi,012");
    cut.pop();
    assert_contains(error(&batch(cut)[0]), "colour_a");
}

#[test]
fn a_bad_line_costs_only_itself() {
    let deep = format!("{{\"slope\": {}}}", "[".repeat(50_000));
    for bad in [
        &b"\xff oops"[..],
        b"{\"name\": \"Dvo\xf8\xe1k\", \"slope\": \"[0;(1)]\"}",
        b"{",
        b"{\"slope\": \"",
        b"]",
        b"null",
        deep.as_bytes(),
    ] {
        assert_eq!(
            outline([bad, GOOD.as_bytes(), bad, GOOD.as_bytes()].join(&b'\n')),
            [1, 0, 3, 0]
        );
    }
}

#[cfg(unix)]
#[test]
fn an_endless_line_is_refused_at_the_limit() {
    assert_contains(&crate::support::refusal(&["batch", "/dev/zero"]), "line 1 is too long");
}

#[test]
fn arrays_and_indented_objects_are_understood() {
    assert_eq!(outline(format!("[\n  {GOOD},\n  {GOOD}\n]\n")), [0, 0]);
    assert_eq!(outline(format!("[{GOOD}, {GOOD}]")), [0, 0]);
    assert_eq!(outline(format!("[{GOOD},\n{GOOD}]")), [0, 0]);
    let answer = batch(GOOD).remove(0);
    assert_eq!(outline(format!("{answer:#}\n{GOOD}\n{answer:#}")), [0, 0, 0]);
    assert_eq!(outline(format!("{:#}", serde_json::json!([answer, answer]))), [0, 0]);
    assert_eq!(outline(format!("{GOOD} {GOOD}\n{}", GOOD.replace(", ", ",\n"))), [0, 0, 0]);
}

#[test]
fn a_broken_object_is_refused_once_and_a_cut_array_too() {
    let broken = "{\n  \"a\": 01,\n  \"slope\": [\n    0\n  ]\n}";
    assert_eq!(outline(format!("{broken}\n{{\n  \"slope\": 1,\n{GOOD}\n{{")), [1, 7, 0, 10]);
    assert_contains(error(&batch(broken)[0]), "invalid number on line 2");
    assert_eq!(outline(format!("[\n  {GOOD},\n  {GOOD},\n")), [0, 0, 1]);
    assert_eq!(outline(format!("[\n  {GOOD},\n  {{oops}},\n  {GOOD}, 5]")), [0, 3, 0, 4]);
}

#[test]
fn what_is_nearly_json_lines_gets_advice() {
    for (input, advice) in [
        ("{\"slope\": \"√2\"".to_owned(), "not closed"),
        (r#"{"slope": "\sqrt{2}"}"#.to_owned(), "backslash"),
        (r#"{"slope": "\frac{√2}{2}"}"#.to_owned(), "backslash"),
        (r#"{"slope": "\theta = √2"}"#.to_owned(), "backslash"),
        (r#"{"slope": "√2", "colour_a": "\tau\rho"}"#.to_owned(), "backslash"),
        (r#"{"slope": "√2", "colour_a": "{\rm 12}"}"#.to_owned(), "backslash"),
        (r#"{"slope": "√2", "colour_a": 0102}"#.to_owned(), "double quotes"),
    ] {
        assert_contains(error(&batch(input)[0]), advice);
    }
}
