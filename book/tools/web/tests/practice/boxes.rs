//! `boxes.txt` has a line for each field: its exercise, the book's answer, a second spelling or a
//! second right answer, a mistake, and words from the reason for that.

use std::collections::BTreeSet;
use std::fs;

use book_web::practice::{is_drill, markup};

use crate::support::{Problem, between};

fn lines() -> Vec<Vec<&'static str>> {
    include_str!("boxes.txt").lines().map(|line| line.split(" | ").collect()).collect()
}

fn pages() -> Vec<String> {
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../src")).unwrap();
    files.filter_map(|file| fs::read_to_string(file.unwrap().path()).ok()).collect()
}

#[test]
fn every_box_takes_its_answers_and_explains_a_mistake() {
    let mut faults = Vec::new();
    for fields in lines().chunk_by(|first, second| first[0] == second[0]) {
        let problem = Problem::new(fields[0][0], "");
        assert_eq!(problem.labels().len(), fields.len(), "Exercise {}", problem.0);
        for (field, line) in fields.iter().enumerate() {
            let cases = [
                (line[1], "right", ""),
                (line[2], "right", ""),
                (line[3], "wrong", line[4]),
                ("(?", "unread", ""),
            ];
            for (answer, verdict, reason) in cases {
                let found = problem.judge(field, answer);
                if !(found.starts_with(verdict) && found.contains(reason)) {
                    faults.push(format!("{}: {answer}: {found:.300}", problem.0));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_pages_have_these_boxes_and_twelve_drills() {
    let names = Vec::from_iter(pages().iter().flat_map(|page| between(page, "{{#practice ", "}}")));
    assert_eq!(names.iter().filter(|name| is_drill(name)).count(), 12);
    let boxes =
        names.iter().map(String::as_str).filter(|name| !is_drill(name) && !name.ends_with("sheet"));
    assert_eq!(BTreeSet::from_iter(boxes), BTreeSet::from_iter(lines().iter().map(|line| line[0])));
}

#[test]
fn a_hard_exercise_has_a_hint_first() {
    for page in pages() {
        for exercise in page.split("> ### Exercise").skip(1) {
            let title = exercise.lines().next().unwrap();
            assert!(
                !title.contains("★★") || between(exercise, "<summary>", "<")[0] == "Hint",
                "{title}"
            );
        }
    }
}

#[test]
fn no_answer_is_in_the_markup() {
    for line in lines().iter().filter(|line| line[1].len() > 3) {
        assert!(!markup(line[0]).unwrap().contains(line[1]), "{line:?}");
    }
}

#[test]
fn the_task_itself_or_a_rounded_value_is_not_judged() {
    for (exercise, answer, advice) in [
        ("3.1", "sqrt(3)", "as a continued fraction"),
        ("3.2", "[0;2,3,(2)]", "with a square root"),
        ("10.1", "4.414", "give it exactly"),
    ] {
        let found = Problem::new(exercise, "").judge(0, answer);
        assert!(found.starts_with("unread") && found.contains(advice), "{found}");
    }
}

#[test]
fn awkward_answers_get_a_verdict_and_stay_text() {
    let long = "(".repeat(5000);
    let answers = [
        "",
        "<img>",
        "é…",
        "…",
        "-1",
        "0",
        "(0, 0)",
        "{}",
        ")(",
        "1..99999999999",
        "10^10^10",
        "1/0",
        ".",
        "18446744073709551615",
        "(18446744073709551615, 18446744073709551615)",
        "a_<i>^{",
        &long,
    ];
    for name in [
        "0.1",
        "2.1",
        "4.2",
        "6.1",
        "8.1",
        "11.1",
        "11.2",
        "12.1",
        "17.2",
        "exponent",
        "gaps",
        "shades",
        "return-words",
    ] {
        let problem = Problem::new(name, "");
        for field in 0..problem.labels().len() {
            for answer in answers {
                let found = problem.judge(field, answer);
                assert!(!found.starts_with("none") && !found.contains("<i"), "{name}: {found}");
            }
        }
    }
}
