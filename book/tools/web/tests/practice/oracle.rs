//! Brute force on plain strings, with nothing from the library.

use std::collections::BTreeSet;

/// The first 60 quotients a₁, a₂, … of a slope such as `[0;2,(1,3)]`, the length of its preperiod
/// and that of its period.
pub fn quotients(slope: &str) -> (Vec<usize>, usize, usize) {
    let list = |text: &str| {
        Vec::from_iter(text.split(',').filter_map(|entry| entry.parse::<usize>().ok()))
    };
    let (before, rest) = slope[3..].split_once('(').unwrap();
    let (before, period) = (list(before), list(rest.split_once(')').unwrap().0));
    let all = before.iter().chain(period.iter().cycle()).take(60).copied().collect();
    (all, before.len(), period.len())
}

/// A continued fraction `[0; …]` as a float.
pub fn value(quotients: &[usize]) -> f64 {
    quotients.iter().rev().fold(0.0, |tail, &quotient| 1.0 / (quotient as f64 + tail))
}

/// The standard words of the levels 0, 1, 2, …, up to the first of this length.
pub fn standard_words(slope: &str, length: usize) -> Vec<String> {
    let mut words = vec!["a".to_owned(), "b".to_owned()];
    for quotient in quotients(slope).0 {
        let [.., before, last] = &words[..] else { unreachable!() };
        if last.len() >= length {
            break;
        }
        words.push(last.repeat(quotient) + before);
    }
    words.split_off(1)
}

pub fn prefix(slope: &str, length: usize) -> String {
    standard_words(slope, length).pop().unwrap()[..length].to_owned()
}

pub fn counts(word: &str) -> (usize, usize) {
    let a = word.bytes().filter(|&letter| letter == b'a').count();
    (a, word.len() - a)
}

pub fn places(text: &str, factor: &str) -> Vec<usize> {
    (0..=text.len() - factor.len()).filter(|&at| text[at..].starts_with(factor)).collect()
}

pub fn factors(text: &str, length: usize) -> BTreeSet<&str> {
    (0..=text.len() - length).map(|at| &text[at..at + length]).collect()
}

/// In the order in which they first come.
pub fn return_words<'a>(text: &'a str, factor: &str) -> Vec<&'a str> {
    let mut words = Vec::new();
    for pair in places(text, factor).windows(2) {
        if !words.contains(&&text[pair[0]..pair[1]]) {
            words.push(&text[pair[0]..pair[1]]);
        }
    }
    words
}

/// The bispecial factors of a standard sequence, shortest first.
pub fn palindromic_prefixes(text: &str) -> impl Iterator<Item = &str> {
    (0..text.len()).map(|length| &text[..length]).filter(|word| word.bytes().eq(word.bytes().rev()))
}

pub fn colour(text: &str, rotas: [&str; 2], mut phases: [usize; 2]) -> String {
    let paint = |letter: u8| {
        let team = usize::from(letter - b'a');
        phases[team] += 1;
        char::from(rotas[team].as_bytes()[phases[team] % rotas[team].len()])
    };
    text.bytes().map(paint).collect()
}

pub fn gap(rota: &str, factor: &str) -> usize {
    let places = places(&rota.repeat(4), factor);
    places[1] - places[0]
}

/// β + 1: the least count from which the gap is the period.
pub fn long_from(rota: &str) -> usize {
    let text = rota.repeat(2);
    (0..).find(|&n| factors(&text, n).iter().all(|factor| gap(rota, factor) == rota.len())).unwrap()
}

pub fn is_long(word: &str, rotas: [&str; 2]) -> bool {
    let (a, b) = counts(word);
    a >= long_from(rotas[0]) && b >= long_from(rotas[1])
}

/// The bispecial factor of a level and a step.
pub fn bispecial(slope: &str, level: usize, step: usize) -> String {
    let index = quotients(slope).0[..level].iter().sum::<usize>() + step;
    palindromic_prefixes(&prefix(slope, 600)).nth(index).unwrap().to_owned()
}

/// h.
pub fn first_high_level(slope: &str, rotas: [&str; 2]) -> usize {
    (quotients(slope).1..).find(|&level| is_long(&bispecial(slope, level, 0), rotas)).unwrap()
}
