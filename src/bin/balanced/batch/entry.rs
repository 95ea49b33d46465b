//! What the reader hands to the workers.

use std::sync::Arc;

use serde_json::value::RawValue;

use super::header::Header;
use super::lines::Line;

/// One record, or why some lines hold none.
pub struct Entry {
    /// The number of its first line.
    pub line: u64,
    /// How many bytes of text there are up to the end of that line.
    pub end: u64,
    pub content: Result<Content, String>,
}

pub enum Content {
    /// An object, or a slope alone.
    Json(Box<RawValue>),
    /// A line of a plain list.
    Slope(String),
    /// The cells of a row of a table.
    Row(Arc<Header>, Vec<String>),
}

/// Where the entries go.
pub type Sink<'a> = &'a mut dyn FnMut(Entry);

impl Entry {
    /// What was read from one or more lines.
    pub fn new(lines: &[Line], mut content: Result<Content, String>) -> Self {
        if lines.iter().any(|line| line.is_damaged) {
            content = Err("the line is not valid UTF-8; save the file as UTF-8".to_owned());
        }
        Self { line: lines[0].number, end: lines[0].end, content }
    }
}
