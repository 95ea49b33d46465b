//! The warnings about records that were answered.

use super::keys::shortened;
use super::record::Record;

/// No more ignored keys are named, since each line could have new ones.
const MOST_NAMED: usize = 100;

const LOST_ZERO: &str = "pandas and spreadsheets drop a leading 0, as from 01 or 0102. Keep \
    rotas as text (in pandas, with dtype=str), or write them as lists, such as [0,1]";

#[derive(Default)]
pub struct Notes {
    /// The keys that were ignored, each once.
    ignored: Vec<String>,
    /// One for each line with a rota that may have lost a 0.
    numbers: Vec<String>,
    has_advised: bool,
}

impl Notes {
    pub fn add(&mut self, line: u64, record: &Record) {
        for key in record.unknown_keys() {
            self.ignore(key);
        }
        if let Some((key, number)) = record.number_as_colouring() {
            self.numbers.push(format!("line {line}: {key} is the number {}", shortened(number)));
        }
    }

    /// Tells whether a key is new.
    fn ignore(&mut self, key: &str) -> bool {
        let is_new = self.ignored.len() < MOST_NAMED && !self.ignored.iter().any(|old| old == key);
        if is_new {
            self.ignored.push(key.to_owned());
        }
        is_new
    }

    /// The warnings that later notes add to these.
    pub fn news(&mut self, later: Self) -> Vec<String> {
        let keys = later.ignored.iter().filter(|key| self.ignore(key));
        let keys = Vec::from_iter(keys.map(|key| format!("'{}'", shortened(key))));
        let mut warnings = later.numbers;
        if let Some(first) = warnings.first_mut().filter(|_| !self.has_advised) {
            *first += &format!(", and {LOST_ZERO}");
            self.has_advised = true;
        }
        if !keys.is_empty() {
            warnings.insert(
                0,
                format!("these keys are not known, and are ignored: {}", keys.join(", ")),
            );
        }
        warnings
    }
}
