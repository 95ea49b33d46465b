use std::collections::BTreeSet;

use crate::oracle::*;
use crate::support::{Problem, between};

fn list(members: impl IntoIterator<Item: ToString>) -> String {
    Vec::from_iter(members.into_iter().map(|member| member.to_string())).join(", ")
}

/// Gives a thousand instances the answers of brute force. A decimal is right if it is not judged.
fn check(name: &str, solve: fn(&[String]) -> Vec<String>) {
    let mut seen = BTreeSet::new();
    for seed in 0..1000 {
        let problem = Problem::seeded(name, seed);
        let given = problem.given();
        let answers = solve(&given);
        let expected =
            answers.iter().map(|answer| if answer.contains('.') { "unread" } else { "right" });
        assert_eq!(
            problem.verdicts(&answers),
            Vec::from_iter(expected),
            "{seed}: {given:?} {answers:?}"
        );
        assert!(given.iter().chain(&answers).all(|text| text.len() <= 60), "{given:?} {answers:?}");
        seen.insert(given);
    }
    assert!(seen.len() >= 40, "only {} instances", seen.len());
}

#[test]
fn exponent() {
    check("exponent", |given| {
        let word = &given[0];
        let period = (1..).find(|&shift| word.starts_with(&word[shift..])).unwrap();
        assert!(word.len() <= 14 && period >= 4 && word.len() % period != 0);
        vec![period.to_string(), format!("{}/{period}", word.len())]
    });
}

#[test]
fn return_words_show_in_the_prefix() {
    check("return-words", |given| {
        let words = return_words(given[0].trim_end_matches('…'), &given[1]);
        assert!(words.len() == 2 && words.iter().all(|word| word.len() > 1));
        vec![list(words)]
    });
}

#[test]
fn convergents() {
    check("convergents", |given| {
        let words = standard_words(&given[0], 400);
        assert!(counts(&words[5]).1 <= 200);
        vec![list(words[1..6].iter().map(|word| counts(word)).map(|(p, q)| format!("{p}/{q}")))]
    });
}

#[test]
fn counts_of_a_factor() {
    check("counts", |given| {
        let (text, k) = (prefix(&given[0], 2000), given[1].parse::<usize>().unwrap());
        let marks = places(&text, "b");
        let mut found = BTreeSet::new();
        for run in marks.windows(k + 2) {
            // From the k letters b alone, to all that lies between their neighbours.
            found.extend(run[k] - run[1] + 1 - k..=run[k + 1] - run[0] - 1 - k);
        }
        vec![list(found)]
    });
}

#[test]
fn gaps() {
    check("gaps", |given| {
        let rota = &given[0];
        assert!(rota.len() <= 12 && long_from(rota) > 1);
        let gaps = factors(rota, 1).into_iter().map(|letter| gap(rota, letter));
        vec![list(gaps), (long_from(rota) - 1).to_string()]
    });
}

#[test]
fn shades() {
    check("shades", |given| {
        let shade =
            |phase: usize| colour(&given[2], [&given[0], &given[1]], [phase / 4, phase % 4]);
        let shades = BTreeSet::from_iter((0..16).map(shade));
        assert!((4..=8).contains(&shades.len()));
        vec![list(shades)]
    });
}

#[test]
fn repetition() {
    check("repetition", |given| {
        let words = return_words(given[0].trim_end_matches('…'), &given[1]);
        let shortest = words.iter().min_by_key(|word| word.len()).unwrap();
        vec![shortest.to_string(), format!("1 + {}/{}", given[1].len(), shortest.len())]
    });
}

#[test]
fn chain() {
    check("chain", |given| {
        let (text, n) = (prefix(&given[0], 300), given[1].parse::<usize>().unwrap());
        let b = palindromic_prefixes(&text).nth(n).unwrap();
        let (mut quotients, mut level, mut step) = (quotients(&given[0]).0, 0, n);
        while step >= quotients[level] {
            (step, level) = (step - quotients[level], level + 1);
        }
        quotients[level] -= step;
        assert!(b.len() <= 20 && level > 0);
        let mut answers = vec![b.to_owned(), format!("({level}, {step})")];
        answers.extend(return_words(&text, b).iter().map(|word| format!("{:?}", counts(word))));
        answers.push(format!("{:.6}", value(&quotients[level..])));
        answers
    });
}

#[test]
fn pairs() {
    check("pairs", |given| {
        let (level, step) = given[3].trim_matches(['(', ')']).split_once(", ").unwrap();
        let b = bispecial(&given[0], level.parse().unwrap(), step.parse().unwrap());
        let text = prefix(&given[0], 100 * (b.len() + 2));
        let (coloured, starts) = (colour(&text, [&given[1], &given[2]], [0, 0]), places(&text, &b));
        let (mut pairs, mut shortest) = (BTreeSet::new(), usize::MAX);
        for run in starts.windows(13) {
            let shade = |at: usize| &coloured[run[at]..][..b.len()];
            let Some(end) = (1..run.len()).find(|&at| shade(at) == shade(0)) else { continue };
            let k = (0..end).filter(|&at| run[at + 1] - run[at] == starts[1]).count();
            pairs.insert((end - k, k));
            shortest = shortest.min(run[end] - run[0]);
        }
        let is_minimal = |&&(l, k): &&(usize, usize)| {
            pairs.iter().filter(|other| other.0 <= l && other.1 <= k).count() == 1
        };
        let minimal = Vec::from_iter(pairs.iter().filter(is_minimal));
        assert!(b.len() <= 40 && minimal.iter().all(|(l, k)| (2..=7).contains(&(l + k))));
        vec![format!("{minimal:?}"), shortest.to_string()]
    });
}

#[test]
fn bounds() {
    check("bounds", |given| {
        let (mut before, mut last, mut exponents) = (1.0, 1.0, Vec::new());
        for quotient in quotients(&given[0]).0 {
            let next = quotient as f64 * last + before;
            exponents.push(1.0 + (next + last - 2.0) / last);
            (before, last) = (last, next);
        }
        let ceiling = exponents[55..].iter().copied().fold(0.0, f64::max);
        vec![format!("1 + 1/{}", given[1].len() * given[2].len()), format!("{ceiling:.6}")]
    });
}

#[test]
fn cycle() {
    check("cycle", |given| {
        let h = first_high_level(&given[0], [&given[1], &given[2]]);
        let (quotients, _, period) = quotients(&given[0]);
        let mut rows = vec![(1, 0), (0, 1)];
        for (at, quotient) in quotients.iter().enumerate() {
            let (before, last) = (rows[at], rows[at + 1]);
            rows.push((
                (quotient * last.0 + before.0) % given[1].len(),
                (quotient * last.1 + before.1) % given[2].len(),
            ));
        }
        let length =
            (period..).step_by(period).find(|at| rows[h..][..2] == rows[h + at..][..2]).unwrap();
        assert!(length <= 8 && length > period);
        vec![h.to_string(), length.to_string()]
    });
}

#[test]
fn short_list() {
    check("short-list", |given| {
        let (text, rotas) = (prefix(&given[0], 200), [given[1].as_str(), &given[2]]);
        let high = bispecial(&given[0], first_high_level(&given[0], rotas), 0);
        let mut words = BTreeSet::from_iter(palindromic_prefixes(&high).skip(1));
        words.extend((1..10).flat_map(|n| factors(&text, n)).filter(|word| !is_long(word, rotas)));
        assert!(words.len() <= 9);
        vec![list(words)]
    });
}

/// Links are stored, so no line of `seeds.txt` may ever change.
#[test]
fn a_seed_keeps_its_problem() {
    for line in include_str!("seeds.txt").lines() {
        let [name, link, fields, given] = line.split(" | ").collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let problem = Problem::new(name, link);
        assert_eq!(
            (problem.labels().len().to_string(), problem.given().join(" ")),
            (fields.into(), given.into())
        );
    }
}

#[test]
fn a_sheet_has_different_problems_and_answers_only_on_request() {
    let link = "v=1&drills=gaps,cycle&seed=987&each=5";
    let bare = Problem::new("sheet", link).html("form");
    assert_eq!(BTreeSet::from_iter(between(&bare, "<dl", "</dl>")).len(), 10);
    assert!(!bare.contains("987") && !bare.contains("Answers"));
    let with_answers = Problem::new("sheet", &format!("{link}&answers=yes")).html("form");
    assert!(with_answers.contains(&Problem::seeded("cycle", 987).html("working.0")));
}

#[test]
fn a_damaged_link_is_refused() {
    for (name, link, cause) in [
        ("gaps", "v=2&seed=1", "v=1"),
        ("gaps", "v=1&seed=-1", "whole number"),
        ("gaps", "v=1&seed=1&size=small", "“size”"),
        ("sheet", "v=1&seed=1", "at least one"),
        ("sheet", "v=1&seed=1&drills=gap", "does not have"),
        ("sheet", "v=1&seed=1&drills=gaps&each=6", "1 to 5"),
        ("worksheet", "v=1&seed=1&size=huge", "small, medium or large"),
        ("worksheet", "v=1&slope=[0;(1000)]&a=01&b=23", "too much for a pencil"),
        ("worksheet", "v=1&slope=[0;(1)]&a=011", "fixed distance"),
    ] {
        let faults = Problem::new(name, link).ask(&[])["faults"].to_string();
        assert!(faults.contains(cause), "{link}: {faults}");
    }
}
