//! Quadratic numbers.

use balanced_sequences::{BigInt, Integer, Quadratic};
use pyo3::prelude::*;

use crate::task::{call, refusal};

#[pyclass(frozen)]
pub struct Number(pub Quadratic);

pub fn integers(values: &[Integer]) -> Vec<BigInt> {
    values.iter().map(BigInt::from).collect()
}

#[pyfunction]
pub fn integer(py: Python, text: String) -> PyResult<BigInt> {
    call(py, move || text.parse::<Integer>().map(BigInt::from))
}

#[pymethods]
impl Number {
    /// Only the radicand has a limit, so that every number that the library gives can come back.
    #[new]
    fn new(
        rational: BigInt,
        coefficient: BigInt,
        radicand: BigInt,
        denominator: BigInt,
    ) -> PyResult<Self> {
        let root = Quadratic::sqrt(radicand).map_err(refusal)?;
        ((root * coefficient + rational) / denominator).map(Self).map_err(refusal)
    }

    #[staticmethod]
    fn parse(py: Python, text: String) -> PyResult<Self> {
        call(py, move || text.parse().map(Self))
    }

    fn parts(&self) -> Vec<BigInt> {
        integers(&self.0.parts())
    }

    fn text(&self) -> String {
        self.0.to_string()
    }

    fn latex(&self) -> String {
        self.0.to_latex()
    }

    fn decimal(&self, places: u16) -> String {
        self.0.to_decimal(places)
    }

    fn approximation(&self) -> f64 {
        self.0.to_f64()
    }

    fn compare(&self, other: &Self) -> i8 {
        self.0.cmp(&other.0) as i8
    }

    fn combine(&self, sign: char, other: &Self) -> PyResult<Self> {
        let (left, right) = (&self.0, &other.0);
        let result = match sign {
            '+' => left + right,
            '-' => left - right,
            '*' => left * right,
            _ => left / right,
        };
        result.map(Self).map_err(refusal)
    }

    fn quotients_as_latex(&self, py: Python) -> PyResult<String> {
        let value = self.0.clone();
        call(py, move || Ok(value.continued_fraction()?.to_latex()))
    }

    /// The preperiod, with the integer part, and the period.
    fn quotients(&self, py: Python) -> PyResult<(Vec<BigInt>, Vec<BigInt>)> {
        let value = self.0.clone();
        let fraction = call(py, move || value.continued_fraction())?;
        let preperiod = [&[fraction.quotient(0)], fraction.preperiod()].concat();
        Ok((integers(&preperiod), integers(fraction.period())))
    }
}
