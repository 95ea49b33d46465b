//! The keys of a link, which `book/src/teaching.md` describes.

use book_figures::live::Refusal;

use crate::Texts;

/// The version of the format, and of the problem that each seed gives.
const VERSION: &str = "1";

pub struct Link(Texts);

impl Link {
    /// Takes the values whose keys start with `link.`. With none, a problem is the page's own.
    pub fn read(values: &Texts) -> Result<Self, Refusal> {
        let own = |(key, value): (&String, &String)| {
            Some((key.strip_prefix("link.")?.to_owned(), value.clone()))
        };
        let mut link = Self(Texts::new());
        for (key, value) in values.iter().filter_map(own) {
            link.0.insert(key, value);
        }
        if !link.0.is_empty() && link.get("v") != Some(VERSION) {
            return Err(Refusal::at("")("This edition of the book reads only links with v=1."));
        }
        Ok(link)
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(String::as_str)
    }

    /// Refuses a link with any other key, since it would not show what its sender saw.
    pub fn allow(&self, keys: &[&str]) -> Result<(), Refusal> {
        let is_known = |key: &str| keys.contains(&key) || ["v", "practice"].contains(&key);
        match self.0.keys().find(|key| !is_known(key)) {
            Some(key) => Err(Refusal::at("")(format!(
                "This link is damaged: the key “{key}” does not belong."
            ))),
            None => Ok(()),
        }
    }

    pub fn seed(&self) -> Result<u32, Refusal> {
        let seed = if self.0.is_empty() { Some("1") } else { self.get("seed") };
        let seed = seed.and_then(|seed| seed.trim().parse().ok());
        seed.ok_or("A seed is a whole number from 0 to 4294967295.").map_err(Refusal::at(""))
    }
}
