//! Runs one of the book's snippets on the reader's values.
//!
//! The keys of a request are the numbers of the inputs that have changed. The reply has the text
//! `output`, and for the assertion on line 7 the text `holds 7` or `fails 7`.

pub mod given;
pub mod transcript;

use book_figures::live::Refusal;

use crate::{Reply, Texts};

/// A snippet's name, the line of the module's source above its first, and its program.
pub type Compiled = (&'static str, u32, fn());

pub(crate) fn run(all: &[Compiled], mut values: Texts) -> Result<Reply, Refusal> {
    let name = values.remove("snippet").unwrap_or_default();
    let Some(&(_, line_above, program)) = all.iter().find(|snippet| snippet.0 == name) else {
        return Err(Refusal::at("")(
            "This snippet is newer than the book's module. Run “cargo book”.",
        ));
    };
    given::begin(values);
    transcript::begin(line_above);
    program();
    Ok(transcript::reply())
}
