//! Words as text, in both directions, and the lexer that the notations of numbers build on.

mod fault;
mod lexer;
mod printer;
mod reader;
mod residues;
mod tex;

pub(crate) use fault::{Fault, Parsed};
pub(crate) use lexer::{BAR, Cursor, DECIMAL, integer, plain_character, split_label, unquoted};
pub(crate) use printer::written;
pub(crate) use reader::{Role, enclosed, is_attached, read, read_among, strip_power};
pub(crate) use residues::Cover;
pub(crate) use tex::Dialect;
