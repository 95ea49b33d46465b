//! From a finite word to its rotas and slopes.

use std::collections::HashSet;

use balanced_sequences::report::IdentityReport;
use balanced_sequences::{Error, Limit, Reading, SavedWord};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::sequence::Sequence;
use crate::task::{refusal, run};
use crate::word::{Rota, Written};

/// The rotas and the guess, which may be too long to read back from text.
type Found = (Rota, Rota, Option<Sequence>);

/// The program's JSON, and what was found.
#[pyfunction]
pub fn identify(
    py: Python,
    word: Written,
    by_names: Option<bool>,
) -> PyResult<(String, Option<Found>)> {
    let reading = by_names.map(|names| if names { Reading::Names } else { Reading::Characters });
    run(py, None, move |_| {
        let report = IdentityReport::new(saved(word, reading).map_err(unread)?);
        let found = report
            .recipe()
            .cloned()
            .map(|found| (Rota(found.colour_a), Rota(found.colour_b), found.guess.map(Sequence)));
        Ok((serde_json::to_string(&report).expect("a report is JSON"), found))
    })
}

/// Letters that need no reading are held to the reader's limit all the same.
fn saved(word: Written, reading: Option<Reading>) -> Result<SavedWord, Error> {
    let word = match word {
        Written::Text(text) => return SavedWord::read(&text, reading),
        Written::Letters(letters) => letters.0,
    };
    let mut alphabet = HashSet::new();
    if word
        .iter()
        .filter(|&letter| alphabet.insert(letter))
        .nth(Limit::Alphabet.maximum())
        .is_some()
    {
        return Err(Error::TooLarge(Limit::Alphabet));
    }
    Ok(word.into())
}

fn unread(error: Error) -> PyErr {
    match error {
        Error::Ambiguous { .. } => PyValueError::new_err(format!(
            r#"{error}; choose by read="characters" or read="names""#
        )),
        _ => refusal(error),
    }
}
