//! The limit on the steps of a computation, and their count on a terminal.

use balanced_sequences::{Error, Limit, Work};
use clap::Args;

use crate::numbers::count;
use crate::patience::progress;

/// Shorter work is over before a bar could be read.
const SHOWN_FROM: u64 = 20_000_000;

#[derive(Args, Clone, Copy, Default)]
pub struct Steps {
    /// The limit on work, such as 1e10; "inf" sets none [default: 2e8]
    #[arg(long, value_name = "N", value_parser = steps, allow_negative_numbers = true)]
    max_steps: Option<u64>,
}

impl Steps {
    pub fn work(self) -> Work {
        self.max_steps.map_or(Work::new(), |steps| Work::new().max_steps(steps))
    }

    /// Runs a task within the limit, and shows its progress.
    pub fn watch<T>(self, task: impl FnOnce() -> T) -> T {
        let bar = std::cell::LazyCell::new(|| progress("steps"));
        let show = move |steps| {
            if steps >= SHOWN_FROM {
                bar.set_position(steps);
            }
            false
        };
        self.work().stop_when(show).run(task)
    }
}

/// An error's message, with the way to insist if there is one.
pub fn advised(error: &Error) -> String {
    match error {
        Error::TooLarge(Limit::Work) | Error::OutOfSteps { .. } => {
            format!("{error}; --max-steps raises it")
        }
        _ => error.to_string(),
    }
}

fn steps(text: &str) -> Result<u64, String> {
    if text.trim().eq_ignore_ascii_case("inf") { Ok(u64::MAX) } else { count(text) }
}
