//! The library's tests, as one program so that they link once.

mod cases;
mod costs;
mod identify;
mod language;
mod letter_names;
mod limits;
mod notation;
mod numbers;
mod oracle;
mod paper;
mod positions;
mod proofs;
mod saved_words;
mod sequences;
mod support;
mod windows;
