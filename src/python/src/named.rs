//! The paper's sequences.

use balanced_sequences::named;
use pyo3::prelude::*;

use crate::sequence::Sequence;
use crate::task::refusal;

#[pyfunction]
pub fn x(letters: usize) -> PyResult<Sequence> {
    named::x(letters).map(Sequence).map_err(refusal)
}

#[pyfunction]
pub fn g() -> Sequence {
    Sequence(named::g())
}

#[pyfunction]
pub fn running_example() -> Sequence {
    Sequence(named::running_example())
}
