//! From a finite word to its colourings and slopes.

use std::collections::HashSet;

use balanced_sequences::{BigInt, Error, Identity, Limit, Reading, SavedWord, Word};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::number::{Number, integers};
use crate::sequence::Sequence;
use crate::task::{refusal, run};
use crate::word::{Letters, Rota, Written};

/// A letter, a length and two positions.
type Evidence = (String, usize, usize, usize);
/// The colourings, whether they are the only ones, the bounds, the shared quotients and the guess.
type Recipe = (Rota, Rota, bool, Number, Option<Number>, Vec<BigInt>, Option<Sequence>);
/// Whether every colouring is ruled out, and what was found.
type Verdict = (bool, Option<Evidence>, Option<Recipe>);
/// How a text was read: the reading, the header, whether it had an index, and the first letters.
type Account = (String, Option<String>, bool, Letters);

#[pyfunction]
pub fn identify(
    py: Python,
    word: Written,
    by_names: Option<bool>,
) -> PyResult<(Verdict, Option<Account>)> {
    let reading = by_names.map(|names| if names { Reading::Names } else { Reading::Characters });
    run(py, None, move |_| match word {
        Written::Text(text) => {
            let saved = SavedWord::read(&text, reading).map_err(unread)?;
            let first = Letters(saved.first_letters().iter().collect());
            let account = (saved.reading.to_string(), saved.header, saved.is_indexed, first);
            Ok((verdict(&saved.word), Some(account)))
        }
        Written::Letters(letters) => {
            let (word, most) = (&letters.get().0, Limit::Alphabet.maximum());
            let mut alphabet = HashSet::new();
            if word.iter().filter(|&letter| alphabet.insert(letter)).nth(most).is_some() {
                return Err(refusal(Error::TooLarge(Limit::Alphabet)));
            }
            Ok((verdict(word), None))
        }
    })
}

fn unread(error: Error) -> PyErr {
    match error {
        Error::Ambiguous { .. } => PyValueError::new_err(format!(
            r#"{error}; choose by read="characters" or read="names""#
        )),
        _ => refusal(error),
    }
}

fn verdict(word: &Word) -> Verdict {
    match word.identify() {
        Identity::Unbalanced(found) => {
            let [more, fewer] = found.positions;
            (true, Some((found.letter.to_string(), found.length, more, fewer)), None)
        }
        Identity::Colouring(found) => {
            let recipe = (
                Rota(found.colour_a),
                Rota(found.colour_b),
                found.is_unique,
                Number(found.slope_above),
                found.slope_below.map(Number),
                integers(&found.begins),
                found.guess.map(Sequence),
            );
            (false, None, Some(recipe))
        }
        other => (other == Identity::NoColouring, None, None),
    }
}
