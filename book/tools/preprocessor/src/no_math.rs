//! Takes the place of `math.rs` under `mdbook test`, which shows no page and so sets no formula.

use anyhow::Result;

pub struct Typesetter;

impl Typesetter {
    pub fn new() -> Self {
        Self
    }

    /// Leaves the formula out.
    pub fn render(&self, _tex: &str, _display: bool, _punctuation: &str) -> Result<String> {
        Ok(String::new())
    }
}
