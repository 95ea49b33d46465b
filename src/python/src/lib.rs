//! The native half of the Python package: handles on the library's values. The package's own
//! modules convert the arguments, and name the results.

mod identify;
mod named;
mod number;
mod search;
mod sequence;
mod task;
mod word;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::identify::identify;
    #[pymodule_export]
    use crate::named::{g, running_example, x};
    #[pymodule_export]
    use crate::number::{Number, integer};
    #[pymodule_export]
    use crate::search::{
        asymptotic_bounds, asymptotic_threshold, bounds, constant_gap_sequences, least,
        least_asymptotic, search,
    };
    #[pymodule_export]
    use crate::sequence::{Bispecials, Sequence};
    #[pymodule_export]
    use crate::task::{NoneExists, NotSettled};
    #[pymodule_export]
    use crate::word::{Letters, Rota};
}
