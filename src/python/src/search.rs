//! The searches, and bounds for slopes that are not periodic.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Instant;

use balanced_sequences::exponent::Beginning;
use balanced_sequences::search::{
    self as library, CertificateFile, Effort, Obstacle, Outcome, Search, SlopeOutcome,
};
use balanced_sequences::{BigInt, ConstantGap, Error};
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;

use crate::number::{Number, integers};
use crate::sequence::Sequence;
use crate::task::{NoneExists, NotSettled, advised, blamed, refusal, run, run_on_all_cores};
use crate::word::Rota;

fn stop(abandoned: &AtomicBool, seconds: f64) -> impl Fn(Effort) -> bool {
    let start = Instant::now();
    move |_| abandoned.load(Relaxed) || start.elapsed().as_secs_f64() >= seconds
}

#[pyfunction]
pub fn least(py: Python, letters: usize, seconds: f64) -> PyResult<(Sequence, Number)> {
    run_on_all_cores(py, move |abandoned| {
        let least = Search::new(letters)
            .and_then(|search| search.stop_when(stop(abandoned, seconds)).least())
            .map_err(refusal)?;
        Ok((Sequence(least.sequence), Number(least.exponents.critical)))
    })
}

/// A size of alphabet, or what stands in its place.
#[derive(FromPyObject)]
pub enum Scope<T> {
    Letters(usize),
    Given(T),
}

/// The rotas of `a` and of `b`, as text.
#[derive(FromPyObject)]
pub struct Colours(Option<String>, Option<String>);

impl Colours {
    fn parse(&self) -> PyResult<[ConstantGap; 2]> {
        ConstantGap::parse_pair(self.0.as_deref(), self.1.as_deref()).map_err(blamed)
    }
}

fn search_within(letters: usize, max_windows: Option<usize>) -> Result<Search<'static>, Error> {
    let search = Search::new(letters)?;
    Ok(match max_windows {
        Some(windows) => search.max_windows(windows),
        None => search,
    })
}

/// A refusal by a search that has the argument `max_windows`.
fn out_of_room(error: Error) -> PyErr {
    match error {
        Error::Unsettled { obstacle: Obstacle::TooManyWindows, .. } => {
            NotSettled::new_err(format!("{error}; max_windows allows more"))
        }
        _ => refusal(error),
    }
}

/// Why a certificate is not in its file.
fn unwritten(error: io::Error, path: &Path) -> PyErr {
    match (error.get_ref().and_then(|inner| inner.downcast_ref::<Error>()), error.raw_os_error()) {
        (Some(Error::Stopped), _) => {
            NotSettled::new_err("the time ran out before the certificate was whole")
        }
        (Some(cause), _) => refusal(cause.clone()),
        (None, Some(number)) if cfg!(unix) => {
            PyOSError::new_err((number, error.to_string(), path.as_os_str().to_owned()))
        }
        (None, _) => error.into(),
    }
}

#[pyfunction]
pub fn least_asymptotic(
    py: Python,
    scope: Scope<(BigInt, BigInt)>,
    seconds: f64,
    max_windows: Option<usize>,
    certificate: Option<PathBuf>,
) -> PyResult<(Sequence, Number)> {
    run_on_all_cores(py, move |abandoned| {
        let unwritten = |error| unwritten(error, &certificate.clone().unwrap_or_default());
        let file =
            certificate.as_deref().map(CertificateFile::create).transpose().map_err(unwritten)?;
        let stop = &stop(abandoned, seconds);
        let least = match scope {
            Scope::Letters(letters) => search_within(letters, max_windows)
                .and_then(|search| search.stop_when(stop).least_asymptotic())
                .map_err(out_of_room)?,
            Scope::Given((first, second)) => {
                library::least_asymptotic_for_periods(first, second, stop).map_err(refusal)?
            }
        };
        if let Some(file) = file {
            file.write(&least, stop).map_err(unwritten)?;
        }
        Ok((Sequence(least.sequence), Number(least.exponents.asymptotic)))
    })
}

/// The value, the slope, the periods, the address of the theorem, and the sequence if it fits.
type Threshold = (Number, Number, Vec<BigInt>, Option<&'static str>, Option<Sequence>);

#[pyfunction]
pub fn asymptotic_threshold(
    py: Python,
    letters: usize,
    seconds: f64,
    max_windows: Option<usize>,
) -> PyResult<Threshold> {
    run_on_all_cores(py, move |abandoned| {
        let found = search_within(letters, max_windows)
            .and_then(|search| search.stop_when(stop(abandoned, seconds)).asymptotic_threshold())
            .map_err(out_of_room)?;
        let (slope, sequence) = (found.slope.slope().value(), found.sequence().ok().map(Sequence));
        Ok((
            Number(found.asymptotic),
            Number(slope),
            integers(&found.periods),
            found.proved_in,
            sequence,
        ))
    })
}

/// The two bounds, the slope, the periods, and the address of something better.
type ThresholdBounds = (Number, Number, Number, Vec<BigInt>, Option<&'static str>);

#[pyfunction]
pub fn asymptotic_bounds(py: Python, letters: usize) -> PyResult<ThresholdBounds> {
    run(py, None, move |_| {
        let found = library::asymptotic_bounds(letters).map_err(refusal)?;
        let (slope, periods) = (found.slope.slope().value(), integers(&found.periods));
        Ok((Number(found.lower), Number(found.upper), Number(slope), periods, found.better_in))
    })
}

#[pyfunction]
pub fn search(
    py: Python,
    scope: Scope<Colours>,
    bound: &Number,
    seconds: f64,
) -> PyResult<Sequence> {
    let bound = bound.0.clone();
    run_on_all_cores(py, move |abandoned| {
        let stop = stop(abandoned, seconds);
        let least = match scope {
            Scope::Letters(letters) => {
                match Search::new(letters)
                    .and_then(|search| search.stop_when(stop).at_most(&bound))
                    .map_err(refusal)?
                {
                    Outcome::Found(found) => return Ok(Sequence(found.sequence)),
                    Outcome::NoneExists(lower_bound) => Some(lower_bound.value()),
                    Outcome::NoneFound(_) => None,
                }
            }
            Scope::Given(colours) => {
                let [colour_a, colour_b] = colours.parse()?;
                match library::slope_at_most(&colour_a, &colour_b, &bound, stop).map_err(refusal)? {
                    SlopeOutcome::Found(found) => return Ok(Sequence(found.sequence)),
                    SlopeOutcome::NoneExists(least) => Some(least),
                    _ => None,
                }
            }
        };
        Err(match least {
            Some(least) => {
                NoneExists::new_err(format!("none exists: every such sequence has E ≥ {least}"))
            }
            None => NotSettled::new_err("none found among those tried"),
        })
    })
}

/// The lower and the upper bound on E, and then on E*.
#[pyfunction]
pub fn bounds(
    py: Python,
    begins: String,
    rule: String,
    is_morphism: bool,
    colours: Colours,
    digits: usize,
    max_steps: Option<u64>,
) -> PyResult<[Number; 4]> {
    run(py, max_steps, move |_| {
        let [colour_a, colour_b] = colours.parse()?;
        let beginning: Beginning = begins.parse().map_err(refusal)?;
        let slopes = if is_morphism {
            beginning.then_morphism(&rule)
        } else {
            beginning.then_quotients(&rule)
        };
        let bounds =
            slopes.map_err(refusal)?.bounds(&colour_a, &colour_b, digits).map_err(advised)?;
        let (critical, asymptotic) = (bounds.critical.into_inner(), bounds.asymptotic.into_inner());
        Ok([critical.0, critical.1, asymptotic.0, asymptotic.1].map(Number))
    })
}

#[pyfunction]
pub fn constant_gap_sequences(py: Python, letters: usize, least_gap: usize) -> PyResult<Vec<Rota>> {
    run(py, None, move |abandoned| {
        let all = library::constant_gap_sequences(letters, least_gap).map_err(refusal)?;
        Ok(all.take_while(|_| !abandoned.load(Relaxed)).map(Rota).collect())
    })
}
