//! The judge of the book's project. It compares each part of yours with the library's.

pub mod solution;

use std::fmt::Debug;
use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;

use balanced_sequences::exponent::{self, Pair, Returns};
use balanced_sequences::{BalancedSequence, ContinuedFraction, Counts, Quadratic, Result, named};

/// How many parts there are.
pub const PARTS: usize = 7;

/// Your function for each part.
pub struct Steps {
    pub return_counts: fn(&ContinuedFraction, usize, usize) -> Result<[Counts; 2]>,
    pub pairs: fn(&BalancedSequence, &Counts, usize, usize) -> Result<Vec<Pair>>,
    pub exponent: fn(&BalancedSequence, &Counts, usize, usize) -> Result<Quadratic>,
    pub uncoloured_exponent: fn(&ContinuedFraction, usize) -> Result<Quadratic>,
    pub cycle: fn(&BalancedSequence) -> Result<[usize; 2]>,
    pub asymptotic_exponent: fn(&BalancedSequence) -> Result<Quadratic>,
    pub critical_exponent: fn(&BalancedSequence) -> Result<Quadratic>,
}

/// A part either agrees with the library, or there is a reason why not.
pub type Verdict = Result<(), Box<dyn std::error::Error>>;

/// In turn: E at an early member, E at a low bispecial factor, a period that h rotates, no colours.
const AWKWARD: [[&str; 3]; 4] = [
    ["[0;1,2,5,(1)]", "0", "12"],
    ["[0;2,2,(1)]", "01", "23"],
    ["[0;(1,2)]", "0102", "345"],
    ["[0;7,(1)]", "a", "b"],
];

/// Prints the verdict on each part, and the grade.
pub fn judge(steps: &Steps) -> ExitCode {
    // A panic is reported as that part's verdict.
    panic::set_hook(Box::new(|_| {}));
    let mut passed = 0;
    for part in 1..=PARTS {
        match verdict(steps, part) {
            Ok(()) => {
                passed += 1;
                println!("Part {part} ... ok");
            }
            Err(reason) => println!("Part {part} ... {reason}"),
        }
    }
    println!("\n{passed} of {PARTS} parts agree with the library.");
    if passed == PARTS { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// Tries one part on the running example, on some awkward sequences and on Table 3.
pub fn verdict(steps: &Steps, part: usize) -> Verdict {
    let mut sequences = vec![named::running_example()];
    for [slope, colour_a, colour_b] in AWKWARD {
        sequences.push(BalancedSequence::parse(slope, colour_a, colour_b)?);
    }
    sequences.extend(named::table_3().map(|(_, sequence)| sequence));
    sequences.iter().try_for_each(|v| {
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| try_on(v, steps, part)));
        let reason = match outcome {
            Ok(Ok(())) => return Ok(()),
            Ok(Err(reason)) => reason.to_string(),
            Err(panic) => match (panic.downcast_ref::<&str>(), panic.downcast_ref::<String>()) {
                (Some(&"not yet implemented"), _) => return Err("not written yet".into()),
                (text, owned) => format!(
                    "it panicked: {}",
                    text.copied().or(owned.map(|text| &**text)).unwrap_or_default()
                ),
            },
        };
        Err(format!("FAILED on {v}: {reason}").into())
    })
}

fn try_on(v: &BalancedSequence, steps: &Steps, part: usize) -> Verdict {
    let (slope, working) = (v.sturmian().slope(), v.working()?);
    let short = working.short_factors.into_iter().map(|factor| factor.returns);
    let mut factors = short.chain(working.classes.into_iter().map(|class| class.first));
    let mut for_each_factor = |test: &dyn Fn(&str, Returns, usize, usize) -> Verdict| {
        factors.try_for_each(|u| {
            let (level, step) = (u.extension.level, usize::try_from(&u.extension.step)?);
            test(
                &format!("the factor that counts {} and extends to b({level}, {step})", u.counts),
                u,
                level,
                step,
            )
        })
    };
    match part {
        1 => for_each_factor(&|_, u, level, step| {
            let right = [u.extension.frequent_return, u.extension.rare_return];
            agree(&format!("b({level}, {step})"), (steps.return_counts)(slope, level, step)?, right)
        }),
        2 => for_each_factor(&|name, mut u, level, step| {
            let mut yours = (steps.pairs)(v, &u.counts, level, step)?;
            yours.sort();
            u.pairs.sort();
            agree(name, yours, u.pairs)
        }),
        3 => for_each_factor(&|name, u, level, step| {
            agree(name, (steps.exponent)(v, &u.counts, level, step)?, u.exponent.into())
        }),
        4 => (0..10).try_for_each(|level| {
            let right = exponent::bispecial_exponent(&v.sturmian().clone().into(), level + 1, 0)?;
            agree(
                &format!("level {level}"),
                (steps.uncoloured_exponent)(slope, level)?,
                right.into(),
            )
        }),
        5 => agree("[h, H]", (steps.cycle)(v)?, [working.long_preperiod, working.class_period]),
        6 => agree("E*", (steps.asymptotic_exponent)(v)?, working.asymptotic),
        _ => agree("E", (steps.critical_exponent)(v)?, working.critical),
    }
}

fn agree<T: PartialEq + Debug>(subject: &str, yours: T, right: T) -> Verdict {
    if yours == right {
        return Ok(());
    }
    Err(format!("for {subject} you have {yours:?}, and the library has {right:?}").into())
}
