//! Balanced sequences: their letters, their language and their exponents.

use balanced_sequences::exponent::asymptotic_from_periods;
use balanced_sequences::report::Report;
use balanced_sequences::{BalancedSequence, BigInt, Error, Field, Language, Limit, SequenceText};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::number::Number;
use crate::task::{advised, blamed, call, refusal, run};
use crate::word::{Letters, Rota, Written, all, with_word};

#[pyclass(frozen)]
pub struct Sequence(pub BalancedSequence);

/// The period, the length, the position and the letters of a repetition.
type Witness = (BigInt, BigInt, BigInt, Option<Letters>);

impl Sequence {
    fn ask<T: Send + 'static>(
        &self,
        py: Python,
        question: impl FnOnce(BalancedSequence) -> Result<T, Error> + Send + 'static,
    ) -> PyResult<T> {
        let sequence = self.0.clone();
        call(py, move || question(sequence))
    }

    /// [`Self::ask`] for a question whose work is counted.
    fn work_out<T: Send + 'static>(
        &self,
        py: Python,
        max_steps: Option<u64>,
        question: impl FnOnce(BalancedSequence) -> Result<T, Error> + Send + 'static,
    ) -> PyResult<T> {
        let sequence = self.0.clone();
        run(py, max_steps, move |_| question(sequence).map_err(advised))
    }
}

#[pymethods]
impl Sequence {
    /// `kind` is the key of the number: `slope`, `frequency_a` or `frequency_b`.
    #[new]
    fn new(
        py: Python,
        kind: String,
        number: String,
        colour_a: Option<String>,
        colour_b: Option<String>,
    ) -> PyResult<Self> {
        run(py, None, move |_| {
            let text = SequenceText::from_fields(|field| match field {
                Field::ColourA => colour_a.as_deref(),
                Field::ColourB => colour_b.as_deref(),
                _ => (field.key() == kind).then_some(&*number),
            });
            let text = text.ok_or_else(|| PyValueError::new_err("give a slope or a frequency"))?;
            text.parse().map(Self).map_err(blamed)
        })
    }

    fn continued_fraction(&self) -> String {
        self.0.sturmian().slope().to_string()
    }

    fn slope(&self, py: Python) -> PyResult<Number> {
        self.ask(py, |sequence| Ok(Number(sequence.sturmian().slope().value())))
    }

    fn colourings(&self) -> (Rota, Rota) {
        (Rota(self.0.colour_a().clone()), Rota(self.0.colour_b().clone()))
    }

    fn letters(&self, py: Python, length: usize, start: BigInt) -> PyResult<Letters> {
        if length > Limit::WordLength.maximum() {
            return Err(refusal(Error::TooLarge(Limit::WordLength)));
        }
        self.ask(py, move |sequence| {
            Ok(Letters(sequence.letters_from(start)?.take(length).collect()))
        })
    }

    fn exponents(
        &self,
        py: Python,
        max_steps: Option<u64>,
    ) -> PyResult<(Number, Number, Option<Witness>)> {
        let exponents = self.work_out(py, max_steps, |sequence| sequence.exponents())?;
        let witness = exponents.witness.map(|witness| {
            (
                witness.period.into(),
                witness.length.into(),
                witness.position.into(),
                witness.word.map(Letters),
            )
        });
        Ok((Number(exponents.critical), Number(exponents.asymptotic), witness))
    }

    fn latex(&self, py: Python, max_steps: Option<u64>) -> PyResult<String> {
        self.work_out(py, max_steps, |sequence| Ok(Report::new(&sequence)?.to_latex()))
    }

    /// The report with the paper's working, as text, LaTeX and JSON.
    fn working(&self, py: Python, max_steps: Option<u64>) -> PyResult<(String, String, String)> {
        self.work_out(py, max_steps, |sequence| {
            let report = Report::new(&sequence)?.with_working()?;
            Ok((
                report.to_string(),
                report.to_latex(),
                serde_json::to_string(&report).expect("a report is JSON"),
            ))
        })
    }

    fn asymptotic_from_periods(
        &self,
        py: Python,
        first: BigInt,
        second: BigInt,
        max_steps: Option<u64>,
    ) -> PyResult<Number> {
        self.work_out(py, max_steps, move |sequence| {
            asymptotic_from_periods(sequence.sturmian(), first, second).map(Number)
        })
    }

    fn is_factor(&self, py: Python, word: Written) -> PyResult<bool> {
        self.ask(py, move |sequence| with_word!(word, |word| sequence.is_factor(word)))
    }

    fn factor_complexity(
        &self,
        py: Python,
        length: usize,
        max_steps: Option<u64>,
    ) -> PyResult<BigInt> {
        self.work_out(py, max_steps, move |sequence| Ok(sequence.factor_complexity(length)?.into()))
    }

    /// The factors of a length that are special on these sides.
    fn factors(
        &self,
        py: Python,
        length: usize,
        left: bool,
        right: bool,
        max_steps: Option<u64>,
    ) -> PyResult<Vec<Letters>> {
        let words = self.work_out(py, max_steps, move |sequence| match (left, right) {
            (false, false) => sequence.factors(length),
            (true, false) => sequence.left_special_factors(length),
            (false, true) => sequence.right_special_factors(length),
            (true, true) => sequence.bispecial_factors(length),
        });
        words.map(all)
    }

    fn return_words(
        &self,
        py: Python,
        factor: Written,
        complete: bool,
        max_steps: Option<u64>,
    ) -> PyResult<Vec<Letters>> {
        let words = self.work_out(py, max_steps, move |sequence| match complete {
            true => with_word!(factor, |factor| sequence.complete_return_words(factor)),
            false => with_word!(factor, |factor| sequence.return_words(factor)),
        });
        words.map(all)
    }

    fn index(&self, py: Python, factor: Written, max_steps: Option<u64>) -> PyResult<Number> {
        self.work_out(py, max_steps, move |sequence| {
            Ok(Number(with_word!(factor, |factor| sequence.index(factor))?.into()))
        })
    }
}
