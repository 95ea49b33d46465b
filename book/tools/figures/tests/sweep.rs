//! Every live figure, over awkward inputs: it draws something sound, or refuses by a field.

mod support;

use book_figures::kit::{Figure, NARROW, WIDE};
use book_figures::live::{Change, LiveFigure};
use fastrand::Rng;

const ROUNDS: usize = 80;
/// These say when a mark is out of reach. Every other figure makes room for all of its marks.
const MAY_OVERFLOW: [&str; 3] =
    ["continued-fractions/approach", "lattice-walk/cell", "shortest-return/lattice"];
const NONSENSE: [&str; 6] = ["", "-1", "1/2", "<x>", "011", "99999999999999999999999"];

fn slope(rng: &mut Rng) -> String {
    let large = ["3", "7", "30", "99", "999999999", "10^40"][rng.usize(..6)];
    let lengths = [[0, 1, 2, 3, 33][rng.usize(..5)], rng.usize(1..4)];
    let [before, period] = lengths.map(|length| {
        Vec::from_iter((0..length).map(|_| ["1", "1", "2", large][rng.usize(..4)])).join(",")
    });
    let whole = ["0", "0", "1", large][rng.usize(..4)];
    format!("[{whole};{before}{}({period})]", if before.is_empty() { "" } else { "," })
}

fn colouring(rng: &mut Rng, letter: &str) -> String {
    let pattern: Vec<u32> = match rng.u8(..8) {
        0 => Vec::new(),
        1 => vec![0, 1, 0, 2],
        2 => (1..=16_u32).map(u32::trailing_zeros).collect(),
        3 => (0..rng.u32(5..=64)).collect(),
        _ => (0..rng.u32(1..=3)).collect(),
    };
    let stem = if rng.bool() { "<x>long" } else { "" };
    pattern.iter().map(|index| format!("{stem}{letter}{index} ")).collect()
}

fn entry(rng: &mut Rng, key: &str) -> String {
    match key {
        _ if rng.u8(..20) == 0 => NONSENSE[rng.usize(..NONSENSE.len())].to_owned(),
        "slope" => slope(rng),
        "a" | "b" => colouring(rng, key),
        "factor" => (0..rng.u8(1..5)).map(|_| if rng.bool() { 'a' } else { 'b' }).collect(),
        "step" => rng.u8(..2).to_string(),
        _ => [1, 2, 3, 4, 7, 20, 80][rng.usize(..7)].to_string(),
    }
}

/// The keys of the fields that a form shows.
fn fields(form: &str) -> Vec<&str> {
    let inputs = form.split("<input id=").skip(1);
    inputs.filter_map(|input| input.split('"').nth(3)).collect()
}

fn check(name: &str, figure: &Figure) -> Result<(), String> {
    let (alt, html) = (figure.alt(), figure.to_html());
    for bad in ["NaN", "inf", "<x>", "no finite place"] {
        if html.contains(bad) {
            return Err(format!("it has {bad}"));
        }
    }
    if alt.contains("beyond the frame") && !MAY_OVERFLOW.contains(&name) {
        return Err(alt.to_owned());
    }
    for panel in html.split("<svg class=\"").skip(1) {
        let width = panel.split(" width=\"").nth(1).and_then(|rest| rest.split('"').next());
        let width: f64 = width.unwrap().parse().unwrap();
        // The theme shrinks a drawing by up to 15% before it scrolls.
        if 0.85 * width > if panel.starts_with("wide") { WIDE } else { NARROW } {
            return Err(format!("a panel is {width} pixels wide: {alt}"));
        }
    }
    if html.len() > 600_000 { Err(format!("it has {} bytes", html.len())) } else { Ok(()) }
}

#[test]
fn a_live_figure_draws_soundly_or_blames_a_field() {
    let directives = support::directives();
    let live: Vec<_> = directives.iter().filter(|words| words.last().unwrap() == "live").collect();
    assert!(live.len() >= 14);
    let mut faults = Vec::new();
    for name in live.iter().map(|words| words[0].as_str()) {
        let (figure, start) = (LiveFigure::find(name).unwrap(), support::start(name));
        assert_eq!(check(name, &support::after(name, &[]).unwrap()), Ok(()));
        let form = figure.form(&Vec::from_iter(start.0.clone())).unwrap();
        let (keys, mut rng, mut drawn) = (fields(&form), Rng::with_seed(1), 0);
        for _ in 0..ROUNDS {
            let (mut settings, mut edited) = (start.clone(), "");
            for &key in &keys {
                if rng.u8(..3) > 0 {
                    let value = match name {
                        "colouring/torus" => format!("sqrt(2)/{}", entry(&mut rng, key)),
                        _ => entry(&mut rng, key),
                    };
                    settings.0.insert(key.to_owned(), value);
                    edited = key;
                }
            }
            let change = Change { edited, moves: [0, 0, 1, -1, 100][rng.usize(..5)] };
            let verdict = match figure.redraw(&mut settings, change) {
                Ok(figure) => check(name, &figure).map(|()| drawn += 1),
                Err(refusal) if keys.contains(&refusal.key) => Ok(()),
                Err(refusal) => Err(format!("no field is blamed: {}", refusal.message)),
            };
            faults.extend(verdict.err().map(|fault| format!("{name}, {settings:?}: {fault}")));
        }
        assert!(drawn >= ROUNDS / 4, "{name} drew only {drawn} times: {faults:#?}");
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
