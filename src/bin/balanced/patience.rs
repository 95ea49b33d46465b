//! The time limit of a search, and its progress on a terminal.

use std::time::{Duration, Instant};

use balanced_sequences::search::Effort;
use clap::Args;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

#[derive(Args)]
pub struct Patience {
    /// Give up after this long; "inf" sets no limit [default: 60, or 600 with --asymptotic]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_hyphen_values = true)]
    time_limit: Option<Duration>,
}

#[derive(Clone, Copy)]
pub struct Clock {
    start: Instant,
    limit: Duration,
}

impl Patience {
    pub fn start(&self, default_seconds: u64) -> Clock {
        Clock {
            start: Instant::now(),
            limit: self.time_limit.unwrap_or(Duration::from_secs(default_seconds)),
        }
    }
}

impl Clock {
    /// A test for stopping, which shows how many `things` were tried until it is dropped.
    pub fn stop(self, things: &str) -> impl Fn(Effort) -> bool + use<> {
        let progress = progress(&format!("{things} tried"));
        move |effort| {
            progress.set_position(effort.prefixes);
            self.has_run_out()
        }
    }

    pub fn has_run_out(self) -> bool {
        self.start.elapsed() >= self.limit
    }

    pub fn cause(self, timed_out: bool) -> String {
        if timed_out {
            format!("the time limit of {} s ran out", self.limit.as_secs_f64())
        } else {
            "the search ran out of things to try".to_owned()
        }
    }
}

/// A count that shows on a terminal, and nowhere else.
pub fn progress(things: &str) -> ProgressBar {
    let style =
        ProgressStyle::with_template(&format!("{{spinner}} {{elapsed}}, {{human_pos}} {things}"));
    ProgressBar::no_length()
        .with_style(style.expect("the template is valid"))
        .with_finish(ProgressFinish::AndClear)
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    match text.trim().parse::<f64>() {
        Ok(seconds) if seconds >= 0.0 => {
            Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        }
        _ => Err("the time limit must be a number of seconds, and not negative"),
    }
}
