//! Words as people save them: each is read as it was meant, or refused.

use balanced_sequences::{BalancedSequence, Error, Letter, Limit, Reading, SavedWord};
use fastrand::Rng;
use serde_json::{Value, json};

fn letters(text: &str, reading: Option<Reading>) -> Result<Vec<String>, Error> {
    Ok(SavedWord::read(text, reading)?.word.iter().map(Letter::to_string).collect())
}

#[test]
fn no_case_is_read_as_other_letters() {
    for line in include_str!("../cases/words.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let text = case["text"].as_str().unwrap();
        match (letters(text, None), case["refuse"].as_str()) {
            (Ok(found), _) => assert_eq!(json!(found), case["letters"], "{text}"),
            (Err(error), Some(cause)) => assert!(error.to_string().contains(cause), "{error}"),
            (Err(error), None) => {
                assert!(case["needs"].is_string() || case["may_refuse"] == true, "{text}: {error}");
            }
        }
        if let Some(needs) = case["needs"].as_str() {
            let reading = if needs == "names" { Reading::Names } else { Reading::Characters };
            assert_eq!(json!(letters(text, Some(reading)).unwrap()), case["letters"]);
        }
    }
}

fn grid(names: &[String], width: usize, separator: &str, end: &str) -> String {
    names.chunks(width).map(|row| row.join(separator) + end).collect()
}

fn folded(text: &str, width: usize) -> String {
    grid(&Vec::from_iter(text.chars().map(String::from)), width, "", "\n")
}

fn numbered(names: &[String], first: usize, row: impl Fn(usize, &str) -> String) -> String {
    (first..).zip(names).map(|(index, name)| row(index, name) + "\n").collect()
}

/// The forms that must be read, whatever the names.
fn ordinary(names: &[String], width: usize) -> Vec<String> {
    let column = names.join("\n");
    let indices = Vec::from_iter((0..names.len()).map(|index| index.to_string()));
    let mut texts = vec![
        json!(names).to_string(),
        serde_json::to_string_pretty(names).unwrap(),
        format!("[{}]", names.join(" ")),
        format!("({}, ...)", names.join(", ")),
        format!("\"{}\"", names.join(",")),
        format!("word: {},...", names.join(",")),
        format!("letter\n{column}"),
        format!("\"the letters\"\n\"{}\"", names.join("\"\n\"")),
        format!("# A000000\n\n{}# the end", numbered(names, 1, |n, name| format!("{n} {name}"))),
        format!("n;a(n)\n{}", numbered(names, 7, |n, name| format!("{n};{name};"))),
        format!("n,x\n{}", numbered(names, 0, |n, name| format!("{n},{name}"))),
        format!(",0\n{}", numbered(names, 0, |n, name| format!("{n},{name}"))),
        format!("\t0\n{}", numbered(names, 0, |n, name| format!("{n}\t{name}"))),
        format!("\"\",\"x\"\n{}", numbered(names, 1, |n, name| format!("\"{n}\",\"{name}\""))),
        format!("\"x\"\n{}", numbered(names, 1, |n, name| format!("\"{n}\" {name}"))),
        format!("{}\n{}", indices.join(","), names.join(",")),
    ];
    texts.extend([",", ", ", ";", "\t", " | ", " & "].map(|sign| names.join(sign)));
    if names.iter().all(|name| name.chars().count() == 1) {
        let row = names.concat();
        texts.extend([folded(&row, 10 + width), format!("word: {row}..."), row + "…"]);
        texts.extend([names.join(" "), grid(names, width, " ", "\n")]);
    }
    texts
}

/// The forms that some words make doubtful.
fn awkward(names: &[String], width: usize) -> Vec<String> {
    let table = numbered(names, 1, |n, name| format!("{n} {name}"));
    let headings = Vec::from_iter((1..=width).map(|column| format!("V{column}")));
    let mut texts = vec![
        names.join(" "),
        names.join("\n"),
        format!("x\n{}", names.join("\n")),
        format!("The word of 2 teams\n{}", names.join(" ")),
        format!("{}\nEnd of file", names.join(" ")),
        format!("{}\n{}", headings.join(","), grid(names, width, ",", "\n")),
        folded(&names.join(" "), 20 + width),
        folded(&names.join(","), 20 + width),
        numbered(names, 0, |n, name| format!("{} {name}", 2 * n)),
        numbered(names, 0, |n, name| format!("{} {name}", n % 20)),
        numbered(names, 0, |n, name| format!("{name},{n}")),
        numbered(names, 0, |n, name| format!("{n},{name},7")),
        table.replace("\n9 ", "\n8 "),
    ];
    texts.extend([",", ";", "\t", "|", " "].map(|sign| grid(names, width, sign, "\n")));
    texts.push(grid(names, width, ", ", ",\n"));
    if names.iter().all(|name| name.chars().count() == 1) {
        texts.extend([grid(names, width, "", " "), folded(&names.concat(), width)]);
    }
    texts
}

#[test]
fn a_spoilt_letter_never_changes_the_reading() {
    let alphabets = [
        ("0", "1"),
        ("01", "2324"),
        ("a", "b"),
        ("αβ", "pqpr"),
        ("[9,10]", "[1,11,1,0]"),
        ("[10,11]", "[12,13,14]"),
        ("[-1]", "[1]"),
        ("x1 x2", "y1 y10"),
        ("red green", "[blue]"),
    ];
    let (mut random, mut counts) = (Rng::with_seed(24), [0; 2]);
    for _ in 0..200 {
        let (a, b) = random.choice(alphabets).unwrap();
        let slope = format!("[{};{},({})]", random.u8(..2), random.u8(1..4), random.u8(1..4));
        let sequence = BalancedSequence::parse(&slope, a, b).unwrap();
        let letters_from = sequence.letters().skip(random.usize(..50));
        let names = Vec::from_iter(letters_from.take(random.usize(60..200)).map(Letter::to_string));
        let mut spoilt = names.clone();
        spoilt[random.usize(..names.len())] = random.choice(&names).unwrap().clone();

        let (width, end) = (random.usize(2..15), random.choice(["\n", "\r\n", "\r"]).unwrap());
        for word in [names, spoilt] {
            let read = |text: &str| letters(&text.replace('\n', end), None);
            for text in ordinary(&word, width) {
                assert_eq!(read(&text).as_ref(), Ok(&word), "{text}");
            }
            for text in awkward(&word, width) {
                counts[usize::from(read(&text).is_ok())] += 1;
                assert!(read(&text).is_err() || read(&text).as_ref() == Ok(&word), "{text}");
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 2000), "{counts:?}");
}

#[test]
fn each_rule_has_its_reading() {
    for (text, account) in [
        ("ab\u{301}a'", "as characters: a b\u{301} a'"),
        ("red green red blue", "as names: red green red blue"),
        ("b 10 b b 11", "as names: b 10 b b 11"),
        ("x1 x10 x2", "as names: x1 x10 x2"),
        ("| 10 | 11 |\n| 12 | 10 |", "as names: 10 11 12 10"),
        ("10,11,12\n13,14,10\n11,,", "as names: 10 11 12 13 14 10 11"),
        ("```\n0 1 0\n```", "as names: 0 1 0"),
        (r##"["\u03b1", "#", "|", "NA"]"##, "as names: α # | NA"),
        (r"${\tt 0102}$", "as characters: 0 1 0 2"),
        ("word\n01020", "as characters, without the header \"word\": 0 1 0 2 0"),
        ("5 a\n4 b\n3 a\n2 a\n1 b", "as names, without the index: a b a a b"),
        ("01001010010", "as characters: 0 1 0 0 1 0 1 0 0 1 …"),
        ("[]", "as names: ε"),
    ] {
        assert_eq!(SavedWord::read(text, None).unwrap().to_string(), account);
    }
}

#[test]
fn each_refusal_names_its_cause() {
    for (text, cause) in [
        ("12 13 12", "As characters the text begins 1 2 1 3 1 2, and as names 12 13 12"),
        ("ab aab ab", "\"ab\" may be one letter or several"),
        ("0100|1010|01", "\"0100\" may be one letter or several"),
        ("0 a\n1 b\n2 a", "may be an index"),
        ("1 a\n2 b\n3\n4 a\n5 b\n6 a", "line 3: the first column counts"),
        ("1 a\n2 b\n3 a\n5 a\n6 b\n7 a", "line 4: the first column looks like an index"),
        ("1 0\n3 1\n4 0", "a gap in the indices"),
        ("[20312\n40]", "\"20312\" may be one letter or several"),
        ("0,1,2,3\n0,1,0,0\n1,0,1,0", "may be a header"),
        ("A,B,C\n0,1,0\n0,1,0", "may be a header"),
        ("red\ngreen\nblue", "occurs only once"),
        ("letter\n-\n0\n1\n0", "line 2: \"-\" occurs only once"),
        ("0,1,NaN,0,NaN", "NaN may mark a letter that is missing"),
        ("0,1,0\n0,1,\n1,0,0\n1", "line 2: an empty cell"),
        ("0,1,0\n,1,0\n1,0,0", "line 2: an empty cell"),
        ("0\n\"\"\n1\n0", "line 2: an empty cell"),
        ("0\n1\n#N/A\n0", "line 3: # is no letter"),
        ("0 1 0 # so far", "give a comment a line of its own"),
        ("0, 1,\n0.5", "line 2: \"0.5\" cannot name a letter"),
        ("[[0, 0], [1, 1]]", "cannot name a letter"),
        ("9 10 1\n1 9 10", "may have been cut in two"),
    ] {
        let message = SavedWord::read(text, None).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn a_chosen_reading_is_taken_literally() {
    assert_eq!(letters("x\n10 11", Some(Reading::Names)).unwrap(), ["x", "10", "11"]);
    assert_eq!(letters("0|,\n1 &", Some(Reading::Characters)).unwrap(), ["0", "|", "1", "&"]);
    assert!(letters("01,,10", Some(Reading::Characters)).is_err());
}

#[test]
fn an_alphabet_past_the_limit_is_refused() {
    let text = String::from_iter((0..=Limit::Alphabet.maximum()).map(|name| format!("{name},")));
    assert_eq!(letters(&text, None), Err(Error::TooLarge(Limit::Alphabet)));
}

#[test]
fn no_text_makes_it_panic() {
    let pieces = [
        "0", "1", "10", "ab", "é", "'", "\"", ",", ";", "|", "\t", " ", "\n", "\r", "[", "]", "(",
        ")", "#", "…", "word:", "\\u", "$", "\u{feff}", "ε", "-",
    ];
    let (mut random, mut read) = (Rng::with_seed(24), 0);
    for _ in 0..50_000 {
        let text = String::from_iter((0..random.usize(..9)).filter_map(|_| random.choice(pieces)));
        let reading = random.choice([None, Some(Reading::Names), Some(Reading::Characters)]);
        read += usize::from(letters(&text, reading.unwrap()).is_ok());
    }
    assert!(read > 5000, "{read}");
}
