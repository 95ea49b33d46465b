//! The preprocessor of `mdbook test`.

use std::process::ExitCode;

use book_preprocessor::{book, conclude, mdbook};

fn main() -> ExitCode {
    conclude(mdbook::answer(book::test))
}
