//! Running the library from Python: its errors, the GIL, Ctrl-C and forks.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use balanced_sequences::{Error, FieldError, Limit, Work};
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use rayon::ThreadPoolBuilder;

/// How long Ctrl-C may wait.
const POLL: Duration = Duration::from_millis(50);

pyo3::create_exception!(
    balanced_sequences,
    NoneExists,
    PyValueError,
    "It is proved that no sequence meets the bound."
);
pyo3::create_exception!(
    balanced_sequences,
    NotSettled,
    PyValueError,
    "A search ended without an answer, and without a proof that there is none."
);

pub fn refusal(error: Error) -> PyErr {
    match error {
        Error::Unsettled { .. } | Error::LeastNotFound { .. } => {
            NotSettled::new_err(error.to_string())
        }
        _ => PyValueError::new_err(error.to_string()),
    }
}

/// A refusal that names the argument at fault.
pub fn blamed(error: FieldError) -> PyErr {
    PyValueError::new_err(format!("{}: {error}", error.field()))
}

/// A refusal by a function that has the argument `max_steps`.
pub fn advised(error: Error) -> PyErr {
    match error {
        Error::TooLarge(Limit::Work) | Error::OutOfSteps { .. } => {
            PyValueError::new_err(format!("{error}; max_steps raises it"))
        }
        _ => refusal(error),
    }
}

/// Runs a task on a thread of its own, and waits for it without the GIL.
///
/// A signal ends the wait at once. The task sees that in its argument, and through the library's
/// [`Work`]. One that looks at neither is bounded, and finishes unheard.
pub fn run<T: Send + 'static>(
    py: Python,
    max_steps: Option<u64>,
    task: impl FnOnce(&AtomicBool) -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    run_in(ThreadPoolBuilder::new().num_threads(1), py, max_steps, task)
}

/// [`run`] for a search, which uses all cores.
pub fn run_on_all_cores<T: Send + 'static>(
    py: Python,
    task: impl FnOnce(&AtomicBool) -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    run_in(ThreadPoolBuilder::new(), py, None, task)
}

/// Each task has its own pool, which ends with it. A fork copies a pool without its threads, so
/// work that a child gave to a lasting one, such as rayon's global pool, would wait for ever.
fn run_in<T: Send + 'static>(
    pool: ThreadPoolBuilder,
    py: Python,
    max_steps: Option<u64>,
    task: impl FnOnce(&AtomicBool) -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    let (abandoned, (sender, mut receiver)) = (Arc::new(AtomicBool::new(false)), mpsc::channel());
    let (for_task, for_work) = (abandoned.clone(), abandoned.clone());
    // A panic drops the sender, which is reported below. With no handler it would end the process.
    let pool = pool.panic_handler(drop).build();
    let pool = pool.map_err(|error| PyRuntimeError::new_err(error.to_string()))?;
    pool.spawn(move || {
        let work = max_steps.map_or(Work::new(), |steps| Work::new().max_steps(steps));
        sender.send(work.stop_when(move |_| for_work.load(Relaxed)).run(|| task(&for_task))).ok();
    });
    loop {
        let outcome;
        (outcome, receiver) = py.detach(move || (receiver.recv_timeout(POLL), receiver));
        match outcome {
            Ok(outcome) => return outcome,
            Err(mpsc::RecvTimeoutError::Timeout) => {
                py.check_signals().inspect_err(|_| abandoned.store(true, Relaxed))?;
            }
            Err(_) => return Err(PyRuntimeError::new_err("the library failed; please report it")),
        }
    }
}

/// [`run`] for a call of the library within its usual limits.
pub fn call<T: Send + 'static>(
    py: Python,
    task: impl FnOnce() -> Result<T, Error> + Send + 'static,
) -> PyResult<T> {
    run(py, None, |_| task().map_err(refusal))
}
