//! Balanced sequences: their letters, their language and their exponents.

use std::collections::HashMap;

use balanced_sequences::exponent::asymptotic_from_periods;
use balanced_sequences::report::{Report, Walnut};
use balanced_sequences::{
    BalancedSequence, BigInt, Bispecial, Error, Language, Limit, Quadratic, SequenceText,
};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::number::Number;
use crate::task::{advised, blamed, call, refusal, run};
use crate::word::{Letters, Rota, all};

#[pyclass(frozen)]
pub struct Sequence(pub BalancedSequence);

/// The period, the length, the position and the letters of a repetition.
type Witness = (BigInt, BigInt, BigInt, Option<Letters>);

impl Sequence {
    /// Answers a question whose work is counted.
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
    /// The keys are those of the program's JSON, such as `slope` and `colour_a`.
    #[new]
    fn new(py: Python, fields: HashMap<String, Option<String>>) -> PyResult<Self> {
        run(py, None, move |_| {
            let text = SequenceText::from_fields(|field| fields.get(field.key())?.as_deref());
            let text = text.ok_or_else(|| PyValueError::new_err("give a slope or a frequency"))?;
            text.parse().map(Self).map_err(blamed)
        })
    }

    fn continued_fraction(&self) -> String {
        self.0.sturmian().slope().to_string()
    }

    fn slope(&self, py: Python) -> PyResult<Number> {
        let sequence = self.0.clone();
        call(py, move || Ok(Number(sequence.sturmian().slope().value())))
    }

    fn frequency_a(&self, py: Python) -> PyResult<Number> {
        let sequence = self.0.clone();
        call(py, move || Ok(Number(sequence.sturmian().frequency_a())))
    }

    /// The automaton and its commands as JSON, and the instructions.
    fn walnut(&self, py: Python, name: String) -> PyResult<(String, String)> {
        let sequence = self.0.clone();
        let walnut = call(py, move || Walnut::new(&sequence, &name))?;
        Ok((serde_json::to_string(&walnut).expect("these fields are JSON"), walnut.instructions()))
    }

    fn colourings(&self) -> (Rota, Rota) {
        (Rota(self.0.colour_a().clone()), Rota(self.0.colour_b().clone()))
    }

    fn letters(&self, py: Python, length: usize, start: BigInt) -> PyResult<Letters> {
        if length > Limit::WordLength.maximum() {
            return Err(refusal(Error::TooLarge(Limit::WordLength)));
        }
        let sequence = self.0.clone();
        call(py, move || Ok(Letters(sequence.letters_from(start)?.take(length).collect())))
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

    fn is_factor(&self, py: Python, word: Letters) -> PyResult<bool> {
        let sequence = self.0.clone();
        call(py, move || sequence.is_factor(word.0))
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
        factor: Letters,
        complete: bool,
        max_steps: Option<u64>,
    ) -> PyResult<Vec<Letters>> {
        let words = self.work_out(py, max_steps, move |sequence| match complete {
            true => sequence.complete_return_words(factor.0),
            false => sequence.return_words(factor.0),
        });
        words.map(all)
    }

    fn index(&self, py: Python, factor: Letters, max_steps: Option<u64>) -> PyResult<Number> {
        self.work_out(py, max_steps, move |sequence| Ok(Number(sequence.index(factor.0)?.into())))
    }
}

/// The bispecial factors that are still to come.
#[pyclass]
pub struct Bispecials(BalancedSequence, Box<dyn Iterator<Item = Bispecial> + Send + Sync>);

#[pymethods]
impl Bispecials {
    #[new]
    fn new(sequence: &Sequence) -> Self {
        Self(sequence.0.clone(), Box::new(sequence.0.sturmian().bispecials()))
    }

    /// The level, the step, the length, the shortest return and the exponent.
    fn next_row(&mut self, py: Python) -> PyResult<(usize, BigInt, BigInt, BigInt, Number)> {
        let (sequence, factor) = (self.0.clone(), self.1.next().expect("they have no end"));
        call(py, move || {
            let (length, shortest) = (factor.length(), sequence.shortest_return(&factor)?);
            let exponent = Number(Quadratic::ratio(&length + &shortest, shortest.clone())?);
            Ok((factor.level, factor.step.into(), length.into(), shortest.into(), exponent))
        })
    }
}
