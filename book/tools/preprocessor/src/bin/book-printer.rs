//! `cargo book --pdf`.

use std::process::ExitCode;

use book_preprocessor::{conclude, pdf, site};

fn main() -> ExitCode {
    conclude(site::run(pdf::build))
}
