//! The registry of live figures, and how each turns its controls into parameters.

use balanced_sequences::{ContinuedFraction, Integer, Language, Quadratic, Word};

use super::controls::{ANGLES, Control};
use super::prepared::{Prepared, definition, small_quotients};
use super::{Change, LiveFigure, Refusal, Settings, method};
use crate::kit::Parameters;
use crate::pages::{
    bispecials, circle, colouring, convergent_arrows, factors, ladder, lattice_walk, levels,
    overhang, shortest_return, sturmian, tour_picture,
};

/// The most letters in a factor whose returns are shown.
const LONGEST_FACTOR: usize = 20;
/// How far into the sequence the returns of a factor are looked for.
const SEARCHED_LETTERS: usize = 160;
/// The greatest level N of a bispecial factor.
const HIGHEST_LEVEL: usize = 200;

/// The most cuts on the circle, less one, and the most turns round it.
const MOST_CUTS: usize = 20;
const MOST_TURNS: usize = 40;
/// The most moves of the walk, and the most digits in a quotient that can be drawn to scale.
const LONGEST_WALK: usize = 200;
const LONGEST_QUOTIENT: usize = 9;
/// The ladder's greatest period and greatest multiple of it, and the most teeth in a level of the saw.
const GREATEST_PERIOD: usize = 32;
const FURTHEST_SLIDE: usize = 999;
const MOST_TEETH: u8 = 99;

const SLOPE: Control = Control::Text("slope", "Slope");
const COLOUR_A: Control = Control::Text("a", "Rota for a");
const COLOUR_B: Control = Control::Text("b", "Rota for b");
const LEVELS: Control = Control::Number("levels", "Levels");

pub(super) const ALL: &[LiveFigure] = &[
    LiveFigure {
        name: "factors/returns",
        invitation: "Type another factor, or go through them all. Can you find one with three return words?",
        controls: &[Control::Text("factor", "Factor"), Control::Stepper],
        prepare: choose_factor,
        draw: factors::returns,
    },
    LiveFigure {
        name: "sturmian/cutting-line",
        invitation: "Take hold of the line, drag it and watch the word change, or type a slope such as sqrt(3).",
        controls: &[Control::Angle, SLOPE],
        prepare: tilt,
        draw: sturmian::cutting_line,
    },
    LiveFigure {
        name: "colouring/colouring",
        invitation: "Colour it with your own gaps. Try 012 or 010205 for a, and then see what is wrong with 011.",
        controls: &[SLOPE, COLOUR_A, COLOUR_B],
        prepare: |settings, _| Ok(definition(&settings.sequence()?).into_iter().collect()),
        draw: colouring::colouring,
    },
    LiveFigure {
        name: "shortest-return/lattice",
        invitation: "Go through the bispecial factors, and watch for a picture that you have seen before.",
        controls: &[
            SLOPE,
            COLOUR_A,
            COLOUR_B,
            Control::Number("level", "Level N"),
            Control::Number("step", "Step m"),
            Control::Stepper,
        ],
        prepare: choose_bispecial,
        draw: shortest_return::lattice,
    },
    LiveFigure {
        name: "sturmian/circle",
        invitation: "Press Next to move, and count the letters a against the whole turns. Raise the length of w, and see each new cut split one arc.",
        controls: &[
            SLOPE,
            Control::Number("length", "Length"),
            Control::Number("turns", "Moves"),
            Control::Stepper,
        ],
        prepare: turn,
        draw: circle::circle,
    },
    LiveFigure {
        name: "colouring/torus",
        invitation: "Change the 4 to a 5, and the lines cut the box. Change one √5 to √3, and the points fill the square.",
        controls: &[Control::Text("first", "One frequency"), Control::Text("second", "The other")],
        prepare: |settings, _| {
            Ok([frequency(settings, "first")?, frequency(settings, "second")?]
                .into_iter()
                .collect())
        },
        draw: colouring::torus,
    },
    LiveFigure {
        name: "lattice-walk/cell",
        invitation: "Move along the walk until a picture comes back. That is one lap.",
        controls: &[
            SLOPE,
            COLOUR_A,
            COLOUR_B,
            Control::Number("index", "Vector j"),
            Control::Stepper,
        ],
        prepare: |settings, change| {
            let index = settings.stepped("index", change, 1..=LONGEST_WALK)?;
            Ok(walkable(settings)?.into_iter().chain([("index", index.to_string())]).collect())
        },
        draw: lattice_walk::cell,
    },
    LiveFigure {
        name: "lattice-walk/offers",
        invitation: "Make the 5 larger, or smaller. How late can an offer be above its limit?",
        controls: &[SLOPE, COLOUR_A, COLOUR_B],
        prepare: |settings, _| Ok(walkable(settings)?.into_iter().collect()),
        draw: lattice_walk::offers,
    },
    LiveFigure {
        name: "golden-floor/ladder",
        invitation: "Both periods are taken so many times over. Press Next to slide the ladder up the teeth, until it falls off. Then try other slopes and periods. Can you get C below τ²?",
        controls: &[
            SLOPE,
            Control::Number("first", "Period P"),
            Control::Number("second", "Period P′"),
            Control::Number("times", "Times"),
            Control::Stepper,
        ],
        prepare: slide,
        draw: ladder::ladder,
    },
    LiveFigure {
        name: "continued-fractions/approach",
        invitation: "Press Next, and count the new arrows. Then try sqrt(3), or [0;2,9,(1)]. How close to the line is the point before a long run?",
        controls: &[SLOPE, Control::Number("last", "Last index"), Control::Stepper],
        prepare: method::choose_convergent,
        draw: convergent_arrows::approach,
    },
    LiveFigure {
        name: "repetitions/overhang",
        invitation: "Go through the periods. Which of them repeat furthest? Then colour a by 01, and see which repetitions survive.",
        controls: &[
            SLOPE,
            COLOUR_A,
            COLOUR_B,
            Control::Number("period", "Period"),
            Control::Stepper,
        ],
        prepare: method::choose_period,
        draw: overhang::overhang,
    },
    LiveFigure {
        name: "bispecials/returns",
        invitation: "Go through the palindromes. For how many of them does r stay the same, and what does s gain at each? Change a quotient, and count again.",
        controls: &[SLOPE, Control::Number("rank", "Palindrome"), Control::Stepper],
        prepare: method::choose_palindrome,
        draw: bispecials::returns,
    },
    LiveFigure {
        name: "asymptotic-exponent/approach",
        invitation: "Colour a by 34 as well, and watch the limits. Then press Reset, and compare the slopes [0;(2)] and [0;1,(2)], which end alike.",
        controls: &[SLOPE, COLOUR_A, COLOUR_B, LEVELS],
        prepare: method::choose_levels,
        draw: levels::approach,
    },
    LiveFigure {
        name: "critical-exponent/spike",
        invitation: "Let each candidate win. Try the slope [0;1,2,5,(1)] with 0 and 12, and then [0;3,2,(3,1)] with 01 and 234235.",
        controls: &[SLOPE, COLOUR_A, COLOUR_B, LEVELS],
        prepare: method::choose_candidates,
        draw: levels::spike,
    },
    LiveFigure {
        name: "tour/picture",
        invitation: "Peel the layers off with Previous. Then type another sequence: (2) stands for 2, 2, 2 and so on for ever.",
        controls: &[
            SLOPE,
            COLOUR_A,
            COLOUR_B,
            Control::Number("layer", "Layers"),
            Control::Stepper,
        ],
        prepare: method::choose_layer,
        draw: tour_picture::picture,
    },
];

fn turn(settings: &mut Settings, change: Change) -> Prepared {
    let slope = settings.sequence()?.sturmian().slope().to_string();
    let length = settings.stepped("length", Change::default(), 1..=MOST_CUTS)?.to_string();
    let turns = settings.stepped("turns", change, 0..=MOST_TURNS)?.to_string();
    Ok(Parameters::from_iter([("slope", slope), ("length", length), ("turns", turns)]))
}

fn frequency(settings: &Settings, key: &'static str) -> Result<(&'static str, String), Refusal> {
    let text = settings.text(key)?;
    let value: Quadratic = text.parse().map_err(Refusal::at(key))?;
    if value <= 0 || value >= 1 || value.to_rational().is_some() {
        return Err(Refusal::at(key)(
            "enter an irrational number between 0 and 1, such as sqrt(2)/4",
        ));
    }
    let value = value.to_string();
    Refusal::past(key, value.len(), 60, "characters in a frequency")?;
    Ok((key, value))
}

fn walkable(settings: &Settings) -> Result<[(&'static str, String); 3], Refusal> {
    let parameters = definition(&settings.sequence()?);
    let digits = parameters[0].1.split(|c: char| !c.is_ascii_digit()).map(str::len);
    Refusal::past("slope", digits.max().unwrap_or(0), LONGEST_QUOTIENT, "digits in a quotient")?;
    Ok(parameters)
}

fn slide(settings: &mut Settings, change: Change) -> Prepared {
    let sequence = settings.sequence()?;
    small_quotients(&sequence, MOST_TEETH)?;
    let mut period = |key| settings.stepped(key, Change::default(), 1..=GREATEST_PERIOD);
    let (first, second) = (period("first")?, period("second")?);
    let times = settings.stepped("times", change, 1..=FURTHEST_SLIDE)?;
    let numbers = [("first", first), ("second", second), ("times", times)];
    let slope = ("slope", sequence.sturmian().slope().to_string());
    Ok(numbers.map(|(key, number)| (key, number.to_string())).into_iter().chain([slope]).collect())
}

/// Keeps the slope and the angle in step, whichever was changed.
fn tilt(settings: &mut Settings, change: Change) -> Prepared {
    let [least, greatest] = ANGLES;
    if change.edited == "angle" {
        let degrees = settings.number::<u8>("angle")?.clamp(least, greatest);
        settings.set("slope", slope_near(degrees.into()).map_err(Refusal::at("angle"))?);
    }
    let sequence = settings.sequence()?;
    let sturmian = sequence.sturmian();
    let angle = sturmian.frequency_a().to_f64().atan2(sturmian.frequency_b().to_f64());
    settings.set("angle", (angle.to_degrees().round() as u8).clamp(least, greatest));
    Ok(Parameters::from_iter([("slope", sturmian.slope().to_string())]))
}

/// A slope with a short continued fraction whose angle rounds to so many degrees.
fn slope_near(degrees: f64) -> balanced_sequences::Result<ContinuedFraction> {
    // The nudge keeps 45 degrees from being a rational slope.
    let (mut rest, mut quotients) = ((degrees + 0.01).to_radians().tan(), Vec::new());
    loop {
        quotients.push(rest as u32);
        rest = rest.fract().recip();
        for repeated in [1, 2, 3] {
            let slope = ContinuedFraction::new(quotients[0], quotients[1..].to_vec(), [repeated])?;
            if (slope.value().to_f64().atan().to_degrees() - degrees).abs() < 0.4 {
                return Ok(slope);
            }
        }
    }
}

/// Steps through the factors by length and then alphabetically, and shows enough of the sequence
/// for all the return words to appear.
fn choose_factor(settings: &mut Settings, change: Change) -> Prepared {
    let name = settings.text("name")?.to_owned();
    let sequence = Parameters::from_iter([("name", &name)]).sequence().map_err(Refusal::at(""))?;
    let blame = Refusal::at("factor");
    let mut factor: Word = settings.text("factor")?.parse().map_err(&blame)?;
    if factor.is_empty() {
        return Err(Refusal::at("factor")("enter at least one letter"));
    }
    Refusal::past("factor", factor.len(), LONGEST_FACTOR, "letters in a factor")?;
    if change.moves != 0 {
        let mut all = Vec::new();
        let reach = factor.len() + usize::from(change.moves.unsigned_abs());
        for length in 1..=reach.min(LONGEST_FACTOR) {
            all.extend(sequence.factors(length).map_err(&blame)?);
        }
        let place = all.partition_point(|other| (other.len(), other) < (factor.len(), &factor));
        factor =
            all.swap_remove(place.saturating_add_signed(change.moves.into()).min(all.len() - 1));
        settings.set("factor", &factor);
    }

    if !sequence.is_factor(&factor).map_err(&blame)? {
        let message = format!(
            "{factor} never occurs in this sequence, so it has no return words. Try ab or aa, or press Next."
        );
        return Err(Refusal { key: "factor", message });
    }
    let prefix = sequence.prefix(SEARCHED_LETTERS).map_err(&blame)?;
    let mut length = settings.number::<usize>("length")?.min(SEARCHED_LETTERS);
    for word in sequence.complete_return_words(&factor).map_err(&blame)? {
        let first = prefix.occurrences(&word).map_err(&blame)?.first().copied();
        length = length.max(first.map_or(SEARCHED_LETTERS, |start| start + word.len()));
    }
    let (factor, length) = (factor.to_string(), length.to_string());
    Ok(Parameters::from_iter([("name", name), ("factor", factor), ("length", length)]))
}

/// Goes through the bispecial factors in the order of their lengths.
fn choose_bispecial(settings: &mut Settings, change: Change) -> Prepared {
    let sequence = settings.sequence()?;
    let (mut level, mut step): (usize, Integer) =
        (settings.number("level")?, settings.number("step")?);
    Refusal::past("level", level, HIGHEST_LEVEL, "levels after level 0")?;
    let last_step = |level: usize| sequence.sturmian().working_slope().quotient(level + 1) - 1;
    // A new level or slope may have fewer steps than the old one.
    if change.moves != 0 || ["level", "slope"].contains(&change.edited) {
        step = step.clamp(Integer::from(0), last_step(level));
        for _ in 0..change.moves.unsigned_abs() {
            (level, step) = match change.moves > 0 {
                true if step < last_step(level) => (level, &step + 1),
                true if level < HIGHEST_LEVEL => (level + 1, Integer::from(0)),
                false if step > 0 => (level, &step - 1),
                false if level > 0 => (level - 1, last_step(level - 1)),
                _ => break,
            };
        }
        settings.set("level", level);
        settings.set("step", &step);
    }
    let Ok(bispecial) = sequence.sturmian().bispecial(level, &step) else {
        let message = format!("at level {level}, the step is from 0 to {}", last_step(level));
        return Err(Refusal { key: "step", message });
    };
    let place = [("level", level.to_string()), ("step", bispecial.step.to_string())];
    Ok(definition(&sequence).into_iter().chain(place).collect())
}
