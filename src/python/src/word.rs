//! Finite words, and constant gap sequences.

use std::collections::BTreeSet;

use balanced_sequences::{ConstantGap, Letter, SavedWord, Word};
use pyo3::prelude::*;
use pyo3::types::PySlice;

use crate::task::{call, refusal};

/// A search reads at least so many letters at a time.
const STRETCH: usize = 32;

#[pyclass(frozen, eq, ord, from_py_object)]
#[derive(Clone, PartialEq, PartialOrd)]
pub struct Letters(pub Word);

pub fn all(words: Vec<Word>) -> Vec<Letters> {
    words.into_iter().map(Letters).collect()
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

    /// Text that spells one of the names at hand may mean two things, and is refused.
    #[staticmethod]
    fn parse(py: Python, text: &str, at_hand: Vec<String>) -> PyResult<Self> {
        let names = Self::new(at_hand)?.0;
        let joined = py.detach(|| names.concat(text)).map_err(refusal)?;
        Ok(Self(joined.factor(names.len()..).unwrap_or_default()))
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

    fn names(&self) -> Vec<&str> {
        self.0.iter().map(Letter::name).collect()
    }

    fn text(&self) -> String {
        self.0.to_string()
    }

    fn alphabet(&self) -> Vec<String> {
        self.0.alphabet().iter().map(Letter::to_string).collect()
    }

    /// The names that text could mean in another way: long ones, and that of the empty word.
    fn long_names(&self) -> BTreeSet<&str> {
        let is_long = |name: &&str| name.chars().nth(1).is_some() || *name == "ε";
        let mut names = BTreeSet::new();
        names.extend(self.0.iter().map(Letter::name).filter(is_long));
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

    fn concat(&self, py: Python, other: &Self) -> PyResult<Self> {
        py.detach(|| self.0.concat(&other.0)).map(Self).map_err(refusal)
    }

    fn is_balanced(&self, py: Python) -> PyResult<bool> {
        let word = self.0.clone();
        call(py, move || Ok(word.is_balanced()))
    }

    fn periods(&self, py: Python) -> Vec<usize> {
        py.detach(|| self.0.periods())
    }

    fn minimal_period(&self, py: Python) -> PyResult<usize> {
        py.detach(|| self.0.minimal_period()).map_err(refusal)
    }

    fn critical_factor(&self, py: Python) -> PyResult<Self> {
        let word = self.0.clone();
        call(py, move || word.critical_factor().map(Self))
    }

    fn factors(&self, py: Python, length: usize) -> PyResult<Vec<Self>> {
        let word = self.0.clone();
        call(py, move || Ok(all(word.factors(length))))
    }

    fn occurrences(&self, py: Python, factor: &Self) -> PyResult<Vec<usize>> {
        py.detach(|| self.0.occurrences(&factor.0)).map_err(refusal)
    }
}

/// A word that has its own rules as text: a period, or the contents of a file.
#[derive(FromPyObject)]
pub enum Written {
    Text(String),
    Letters(Letters),
}

#[pyclass(frozen)]
pub struct Rota(pub ConstantGap);

#[pymethods]
impl Rota {
    #[new]
    fn new(py: Python, period: Written) -> PyResult<Self> {
        call(py, move || match period {
            Written::Text(text) => text.parse().map(Self),
            Written::Letters(letters) => ConstantGap::new(&letters.0).map(Self),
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

    fn gap(&self, factor: &Letters) -> PyResult<usize> {
        self.0.gap(&factor.0).map_err(refusal)
    }

    fn gaps(&self, length: usize) -> Vec<usize> {
        self.0.gaps(length)
    }
}
