use crate::support::{Problem, between};

fn case_by_hand() -> Problem {
    Problem::new("worksheet", "v=1&slope=[0;2,3,(2,1)]&a=01&b=234")
}

fn judge(problem: &Problem, label: &str, answer: &str) -> String {
    let field = problem.labels().iter().position(|known| known == label).expect(label);
    problem.judge(field, answer)
}

#[test]
fn it_takes_the_values_of_chapter_12() {
    for (label, answer) in [
        ("P′", "3"),
        ("β(y)", "0"),
        ("Q 2", "10"),
        ("h", "2"),
        ("q 4 mod 3", "2"),
        ("H", "4"),
        ("L 0", "sqrt(3) - 1"),
        ("θ 2,0", "[0;(2,1)]"),
        ("r of C(2, 0)", "(0, 2)"),
        ("s of C(0, 1)", "(0, 0)"),
        ("Ŝ(2, 0)", "(0, 3), (2, 2)"),
        ("E*(2, 0)", "1 + sqrt(3)/3"),
        ("E*", "2 + sqrt(3)/3"),
        ("The first settled level", "4"),
        ("I(3, 0)", "130/99"),
        ("The short list", "a, b, bb, bbb, bbabb, bbabbabb"),
        ("(N, m) of bbb", "(2, 1)"),
    ] {
        let found = judge(&case_by_hand(), label, answer);
        assert!(found.starts_with("right"), "{label}: {found}");
    }
    assert!(judge(&case_by_hand(), "E", "34/13").contains("A factor of length"));
}

#[test]
fn common_slips_are_named() {
    for (label, answer, reason) in [
        ("β(y)", "-1", "period 1"),
        ("h", "1", "do not yet repeat"),
        ("H", "3", "multiple of M"),
        ("L 0", "[0;(2,1)]", "backwards"),
        ("E*", "1 + sqrt(3)/3", "not the greatest"),
        ("I(2, 1)", "36/13", "two letters fewer"),
    ] {
        let found = judge(&case_by_hand(), label, answer);
        assert!(found.starts_with("wrong") && found.contains(reason), "{label}: {found}");
    }
}

#[test]
fn a_wrong_pair_has_its_reason_and_its_picture() {
    for (pair, reason) in [
        ("(0, 6)", "outside the strip"),
        ("(1, 2)", "colours do not match"),
        ("(2, 5)", "not minimal"),
    ] {
        let found = judge(&case_by_hand(), "Ŝ(2, 0)", pair);
        assert!(found.contains(reason) && found.contains(&format!("your {pair}")), "{found}");
    }
}

/// Each cell of a stage's revealed tables is the right answer to the blank in its place.
#[test]
fn the_blanks_match_the_revealed_tables() {
    let own = ["slope=[3;(2)]&a=0102&b=34", "slope=[0;(1)]", "slope=[0;3,2,(3,1)]&a=01&b=234235"];
    for link in own.into_iter().chain(["size=small&seed=1", "size=large&seed=2"]) {
        let problem = Problem::new("worksheet", &format!("v=1&{link}"));
        let form = problem.html("form");
        let mut answers = Vec::new();
        let stages = Vec::from_iter(form.split("class=\"stage\"").skip(1));
        assert_eq!(stages.len(), 8);
        for (index, stage) in stages.iter().enumerate() {
            let shown = problem.html(&format!("working.{index}"));
            assert_eq!(between(stage, "<th>", "</th>"), between(&shown, "<th>", "</th>"));
            let (blanks, cells) =
                (between(stage, "<td>", "</td>"), between(&shown, "<td>", "</td>"));
            assert_eq!(blanks.len(), cells.len());
            for (blank, cell) in blanks.iter().zip(cells) {
                let text = String::from_iter(
                    cell.split('<').map(|piece| piece.rsplit('>').next().unwrap()),
                );
                let exact = text.split(['≈', '=']).next().unwrap().replace("b_", "");
                answers.extend(
                    between(blank, "data-key=\"", "\"")
                        .pop()
                        .map(|key| (format!("answer.{key}"), exact)),
                );
            }
        }
        let reply = problem.ask(&answers);
        assert!(answers.len() > 10);
        for (key, answer) in answers {
            assert_eq!(reply["text"][&key], "right", "{link}: {answer}: {}", reply["html"][&key]);
        }
    }
}

#[test]
fn a_fresh_case_has_its_size_and_a_step_above_0() {
    for (size, classes) in [("small", 3..=6), ("medium", 6..=10), ("large", 11..=18)] {
        for seed in 0..30 {
            let labels =
                Problem::new("worksheet", &format!("v=1&size={size}&seed={seed}")).labels();
            let limits = Vec::from_iter(labels.iter().filter(|label| label.starts_with("E*(")));
            assert!(
                classes.contains(&limits.len()) && limits.iter().any(|label| label.ends_with("1)"))
            );
        }
    }
}
