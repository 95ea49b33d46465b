//! `cargo book [PAGE...]`, and the two steps that `mdbook build` and `mdbook serve` leave to us.

use std::env;
use std::process::ExitCode;

use book_preprocessor::conclude;
use book_preprocessor::site::{backend, build_all, build_pages, run};

fn main() -> ExitCode {
    conclude(match &Vec::from_iter(env::args().skip(1))[..] {
        [step] if step == "--preprocess" => backend::preprocess(),
        [step] if step == "--finish" => backend::finish(),
        [] => run(|book| Ok(build_all(book, false)?.output.join("index.html"))),
        names => run(|book| build_pages(book, names)),
    })
}
