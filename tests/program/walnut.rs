//! `balanced walnut`, judged by a reader of Walnut's own format.

use balanced_sequences::BalancedSequence;
use fastrand::Rng;
use serde_json::{Value, json};

use crate::support::{assert_contains, json, refusal, run};

const X5: [&str; 7] = ["walnut", "--slope", "[0;1,(2)]", "-a", "01", "-b", "2324"];

fn numbers(text: &str) -> Vec<usize> {
    text.split(|c: char| !c.is_ascii_digit()).filter_map(|piece| piece.parse().ok()).collect()
}

/// Each state's output, and its target for each digit.
fn states(automaton: &str) -> Vec<(usize, Vec<usize>)> {
    let mut states: Vec<(usize, Vec<usize>)> = Vec::new();
    for line in automaton.lines().skip(1).filter(|line| !line.is_empty()) {
        let [first, second] = numbers(line)[..] else { panic!("{line}") };
        if line.contains("->") {
            let targets = &mut states.last_mut().unwrap().1;
            assert_eq!(first, targets.len());
            targets.push(second);
        } else {
            assert_eq!(first, states.len());
            states.push((second, Vec::new()));
        }
    }
    states
}

/// The digits of a position in the numeration of a command `ost`, lowest first, with zeros on top.
fn digits(command: &str, mut position: u128) -> Vec<usize> {
    let [head, period] = [1, 2].map(|list| numbers(command.split('[').nth(list).unwrap()));
    assert!(head[0] == 0 && head[1] >= 2, "{command}");
    let mut values = vec![0, 1];
    for &quotient in head[1..].iter().chain(period.iter().cycle()) {
        let [.., previous, current] = values[..] else { unreachable!() };
        if current > 1000 * position {
            break;
        }
        values.push(quotient as u128 * current + previous);
    }
    let mut digits = Vec::new();
    for value in values[1..].iter().rev() {
        digits.insert(0, (position / value) as usize);
        position %= value;
    }
    digits
}

#[test]
fn the_automaton_gives_the_letter_at_any_position() {
    let mut rng = Rng::with_seed(1289);
    let rotas_a = ["a", "01", "0102", "[red,green,blue]", "[10,007]"];
    let rotas_b = ["b", "34", "345346", "[3,4,3,5,3,4,3,66]"];
    for _ in 0..60 {
        let [preperiod, period] = [rng.usize(0..4), rng.usize(1..4)]
            .map(|length| String::from_iter((0..length).map(|_| format!("{},", rng.u8(1..5)))));
        let slope = format!("[{};{preperiod}({})]", rng.u8(..3), period.trim_end_matches(','));
        let (a, b) = (rng.choice(rotas_a).unwrap(), rng.choice(rotas_b).unwrap());
        let sequence = BalancedSequence::parse(&slope, a, b).unwrap();
        let result = json(&["walnut", "--slope", &slope, "-a", a, "-b", b]);
        let states = states(result["automaton"].as_str().unwrap());

        let far = (0..100).map(|_| rng.u128(..=10_u128.pow(18)) >> rng.u8(..50));
        for position in (0..200).chain(far).chain([10_u128.pow(18)]) {
            let digits = digits(result["commands"][0].as_str().unwrap(), position);
            let state = digits.into_iter().fold(0, |state, digit| states[state].1[digit]);
            let letter = sequence.letters_from(position).unwrap().next().unwrap();
            assert_eq!(result["letters"][letter.name()], states[state].0, "{sequence} {position}");
        }
    }
}

#[test]
fn a_full_digit_must_follow_a_zero() {
    let states = states(json(&X5)["automaton"].as_str().unwrap());
    let [after_zero, after_one] = [0, 1].map(|digit| states[states[0].1[digit]].1.len());
    assert_eq!((states[0].1.len(), after_zero, after_one), (2, 3, 2));
}

#[test]
fn the_commands_go_to_standard_error() {
    let arguments = [&X5[..], &["--name", "Ex5"]].concat();
    let (run, result) = (run(&arguments), json(&arguments));
    assert_eq!((run.status, &result["automaton"]), (0, &json!(run.out)));
    assert!(run.out.starts_with("lsd_Ex5\n"));
    let commands = Vec::from_iter(run.err.lines().filter(|line| !line.starts_with('#')));
    assert_eq!(commands[..2], ["ost Ex5 [0 2] [2];", "reverse Ex5_msd Ex5;"]);
    assert_eq!(result["query"], commands[2]);
    assert_contains(commands[2], "2*m>1*p & Aj (j>=i & j<i+m) => .Ex5_msd[j]=.Ex5_msd[j+p]");
}

#[test]
fn numerals_keep_their_values_and_an_irrational_exponent_has_no_query() {
    let result = json(&["walnut", "--slope", "phi", "-a", "[7,20]", "-b", "3"]);
    assert_eq!(result["letters"], json!({"3": 3, "7": 7, "20": 20}));
    let plain = ["walnut", "--slope", "phi"];
    assert_eq!(json(&plain)["query"], Value::Null);
    assert_contains(&run(&plain).err, "a is @0, b is @1");
}

#[test]
fn what_walnut_cannot_take_is_refused() {
    for name in ["", "5x", "my word", "x;exit", "é", "renege"] {
        assert_contains(&refusal(&[&X5[..], &["--name", name]].concat()), "cannot use the name");
    }
    assert_contains(&refusal(&["walnut", "--slope", "[0;3,(1290)]"]), "a digit is 1290");
    // Modulo 1000 the Fibonacci numbers repeat after 1500 levels.
    let rota = format!("{:?}", Vec::from_iter(0..1000));
    assert_contains(&refusal(&["walnut", "--slope", "phi", "-a", &rota]), "3000003 states");
}
