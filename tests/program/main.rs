//! The program `balanced`, run from end to end.

mod batch;
mod batch_files;
mod batch_keys;
mod batch_tables;
mod bounds;
mod certificate;
mod exponent;
mod identify;
mod prefix;
mod questions;
mod search;
mod support;
mod table;
mod terminal;
mod walnut;
