//! Whole numbers in flags and cells. The library reads them.

use balanced_sequences::{Error, Integer};

pub fn whole(text: &str) -> Result<Integer, String> {
    text.parse().map_err(|error| match error {
        Error::TooLarge(_) => error.to_string(),
        _ => "expected a whole number, such as 500, 1e6 or 10^100".to_owned(),
    })
}

/// A count past 2⁶⁴ is cut down to it, since even that many letters or steps take centuries.
pub fn count(text: &str) -> Result<u64, String> {
    let count = whole(text)?;
    if count < 0 {
        return Err("expected a whole number, 0 or more".to_owned());
    }
    Ok(u64::try_from(&count).unwrap_or(u64::MAX))
}

pub fn letters(text: &str) -> Result<usize, &'static str> {
    match whole(text) {
        Ok(letters) if letters >= 0 => letters.to_usize().ok_or("that is far too many letters"),
        _ => Err("the number of letters must be a whole number, 2 or more"),
    }
}
