//! Finite words, and constant gap sequences.

use std::collections::BTreeSet;

use balanced_sequences::{ConstantGap, Error, Letter, SavedWord, Word};
use pyo3::prelude::*;
use pyo3::types::PySlice;

use crate::number::Number;
use crate::task::{call, refusal};

/// A search reads at least so many letters at a time.
const STRETCH: usize = 32;

#[pyclass(frozen, eq, ord)]
#[derive(PartialEq, PartialOrd)]
pub struct Letters(pub Word);

/// An argument that is a word. Text stays text, since what it means depends on the alphabet.
#[derive(FromPyObject)]
pub enum Written {
    Text(String),
    Letters(Py<Letters>),
}

/// Evaluates a call of the library with either kind of [`Written`] word.
macro_rules! with_word {
    ($written:expr, |$word:ident| $call:expr) => {
        match &$written {
            crate::word::Written::Text(text) => {
                let $word = text.as_str();
                $call
            }
            crate::word::Written::Letters(letters) => {
                let $word = &letters.get().0;
                $call
            }
        }
    };
}
pub(crate) use with_word;

pub fn all(words: Vec<Word>) -> Vec<Letters> {
    words.into_iter().map(Letters).collect()
}

impl Letters {
    fn ask<T: Send + 'static>(
        &self,
        py: Python,
        question: impl FnOnce(Word) -> Result<T, Error> + Send + 'static,
    ) -> PyResult<T> {
        let word = self.0.clone();
        call(py, move || question(word))
    }
}

#[pymethods]
impl Letters {
    #[new]
    fn new(names: Vec<String>) -> PyResult<Self> {
        names
            .iter()
            .map(|name| Letter::new(name))
            .collect::<Result<_, _>>()
            .map(Self)
            .map_err(refusal)
    }

    #[staticmethod]
    fn parse(py: Python, text: &str) -> PyResult<Self> {
        py.detach(|| text.parse()).map(Self).map_err(refusal)
    }

    /// Whether the notation of words and the reader of saved words find the same letters.
    #[staticmethod]
    fn is_clear(py: Python, text: &str) -> bool {
        let is_saved = |word| SavedWord::read(text, None).is_ok_and(|saved| saved.word == word);
        py.detach(|| text.parse::<Word>().is_ok_and(is_saved))
    }

    fn __len__(&self) -> usize {
        self.0.len()
    }

    fn name(&self, position: usize) -> &str {
        self.0[position].name()
    }

    fn names(&self) -> Vec<&str> {
        self.0.iter().map(Letter::name).collect()
    }

    fn text(&self) -> String {
        self.0.to_string()
    }

    fn alphabet(&self) -> Vec<String> {
        self.0.alphabet().iter().map(Letter::to_string).collect()
    }

    /// The names of more than one character.
    fn long_names(&self) -> BTreeSet<&str> {
        let mut names = BTreeSet::new();
        names.extend(self.0.iter().map(Letter::name).filter(|name| name.chars().nth(1).is_some()));
        names
    }

    /// With a step of 1, the letters are shared.
    fn cut(&self, slice: &Bound<PySlice>) -> PyResult<Self> {
        let part = slice.indices(self.0.len() as isize)?;
        let position = |count: usize| (part.start + count as isize * part.step) as usize;
        Ok(Self(match part.step {
            1 => self.0.factor(position(0)..position(part.slicelength)).unwrap_or_default(),
            _ => (0..part.slicelength).map(|count| &self.0[position(count)]).collect(),
        }))
    }

    /// Where a factor first starts. It reads little past that place, and starts no thread.
    fn find(&self, py: Python, factor: &Self) -> Option<usize> {
        let (word, factor) = (&self.0, &factor.0);
        let step = factor.len().max(STRETCH);
        py.detach(|| {
            (0..=word.len()).step_by(step).find_map(|start| {
                let stretch = word.factor(start..word.len().min(start + step + factor.len()))?;
                Some(start + stretch.occurrences(factor).ok()?.first()?)
            })
        })
    }

    fn count(&self, py: Python, factor: &Self) -> PyResult<usize> {
        py.detach(|| match &factor.0[..] {
            [letter] => Ok(self.0.count(letter.name())),
            _ => Ok(self.0.occurrences(&factor.0).map_err(refusal)?.len()),
        })
    }

    fn concat(&self, py: Python, other: Written) -> PyResult<Self> {
        py.detach(|| with_word!(other, |other| self.0.concat(other))).map(Self).map_err(refusal)
    }

    fn is_palindrome(&self) -> bool {
        self.0.is_palindrome()
    }

    fn is_balanced(&self, py: Python) -> PyResult<bool> {
        self.ask(py, |word| Ok(word.is_balanced()))
    }

    fn periods(&self, py: Python) -> PyResult<Vec<usize>> {
        self.ask(py, |word| Ok(word.periods()))
    }

    fn minimal_period(&self, py: Python) -> PyResult<usize> {
        self.ask(py, |word| word.minimal_period())
    }

    fn exponent(&self, py: Python) -> PyResult<Number> {
        self.ask(py, |word| Ok(Number(word.exponent()?.into())))
    }

    fn critical_factor(&self, py: Python) -> PyResult<Self> {
        self.ask(py, |word| word.critical_factor().map(Self))
    }

    fn factors(&self, py: Python, length: usize) -> PyResult<Vec<Self>> {
        self.ask(py, move |word| Ok(all(word.factors(length))))
    }

    fn occurrences(&self, py: Python, factor: Written) -> PyResult<Vec<usize>> {
        self.ask(py, move |word| with_word!(factor, |factor| word.occurrences(factor)))
    }
}

#[pyclass(frozen)]
pub struct Rota(pub ConstantGap);

#[pymethods]
impl Rota {
    #[new]
    fn new(py: Python, period: Written) -> PyResult<Self> {
        call(py, move || match period {
            Written::Text(text) => text.parse().map(Self),
            Written::Letters(letters) => ConstantGap::new(&letters.get().0).map(Self),
        })
    }

    fn text(&self) -> String {
        self.0.to_string()
    }

    fn word(&self) -> Letters {
        Letters(self.0.word().clone())
    }

    fn beta(&self) -> isize {
        self.0.beta()
    }

    fn gap(&self, factor: Written) -> PyResult<usize> {
        with_word!(factor, |factor| self.0.gap(factor)).map_err(refusal)
    }

    fn gaps(&self, length: usize) -> Vec<usize> {
        self.0.gaps(length)
    }
}
