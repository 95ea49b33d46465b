//! What `batch` computes, and how it streams.

use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::time::Duration;

use balanced_sequences::Quadratic;
use serde_json::Value;

use crate::support::{assert_contains, batch, command, error, finish, refusal, run, run_batch};

#[test]
fn every_case_gets_its_value_or_its_refusal() {
    for name in ["named", "random", "large", "spellings", "pasted"] {
        let path = format!("{}/tests/cases/{name}.jsonl", env!("CARGO_MANIFEST_DIR"));
        let (cases, run) = (std::fs::read_to_string(&path).unwrap(), run(&["batch", &path]));
        assert_eq!(run.status, if matches!(name, "spellings" | "pasted") { 2 } else { 0 });
        assert_eq!(run.out.lines().count(), cases.lines().count());
        for (index, (case, answer)) in cases.lines().zip(run.out.lines()).enumerate() {
            let [case, answer] = [case, answer].map(|line| line.parse::<Value>().unwrap());
            if case.get("refuse").is_some() {
                assert_eq!(answer, serde_json::json!({"line": index + 1, "error": error(&answer)}));
                continue;
            }
            assert_eq!(answer["name"], case["name"]);
            let value = |text: &Value| text.as_str().unwrap().parse::<Quadratic>().unwrap();
            for key in ["critical", "asymptotic"] {
                assert_eq!(value(&answer[key]["exact"]), value(&case[key]), "{case}");
            }
            assert!(case.get("attained").is_none_or(|attained| *attained == answer["attained"]));
        }
    }
}

#[test]
fn output_is_valid_input() {
    let awkward = [r#"["m","o","d"]"#, "[10]", r#"["x'","y"]"#, r#"["ω","*"]"#, r#"["-","<"]"#];
    let lines = awkward.map(|word| format!("{{\"slope\": \"√2\", \"colour_a\": {word}}}\n"));
    let first = run_batch(lines.concat() + include_str!("../cases/random.jsonl"));
    assert_eq!((first.status, &run_batch(&first.out).out), (0, &first.out));
}

#[test]
fn answers_keep_the_order_of_the_lines() {
    let line = |number| match number % 7 {
        0 => "oops\n".to_owned(),
        _ => format!("{{\"name\": {number}, \"slope\": [0, [{number}]]}}\n"),
    };
    let answers = batch((1..=3000).map(line).collect::<String>());
    assert_eq!(answers.len(), 3000);
    for (number, answer) in (1..).zip(answers) {
        assert_eq!(answer[if number % 7 == 0 { "line" } else { "name" }], number);
    }
}

#[test]
fn a_line_is_answered_before_the_next_is_written() {
    let mut child = command(&["batch", "-"]).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, answers) = mpsc::channel();
    std::thread::spawn(move || {
        BufReader::new(stdout).lines().try_for_each(|line| sender.send(line))
    });

    let good = |end: &str| format!("{{\"slope\": \"√2\"}}{end}").into_bytes();
    for (line, expected) in [
        (good("\n"), "critical"),
        (good("\r"), "critical"),
        (b"\n{}\n".to_vec(), r#""line":3"#),
        (good("\n\n# more to come\n"), "critical"),
    ] {
        // One byte at a time, so that reads may end anywhere.
        for byte in line {
            stdin.write_all(&[byte]).unwrap();
            std::thread::sleep(Duration::from_millis(1));
        }
        assert_contains(&answers.recv_timeout(Duration::from_secs(60)).unwrap().unwrap(), expected);
    }
    drop(stdin);
    assert_contains(&finish(child).err, "refused 1 of 4 lines, starting with line 3");
}

#[test]
fn a_file_that_cannot_be_read_is_bad_input() {
    assert_contains(&refusal(&["batch", "no-such-file"]), "cannot read 'no-such-file'");
    assert_contains(&refusal(&["batch", "."]), "cannot read '.'");
}
