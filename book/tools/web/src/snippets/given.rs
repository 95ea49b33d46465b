//! The calls that stand for a snippet's inputs. Each gives the reader's value, or else the page's.

use std::cell::{Cell, RefCell};
use std::panic::Location;
use std::str::FromStr;

use balanced_sequences::{
    BalancedSequence, ConstantGap, ContinuedFraction, Error, Quadratic, Sturmian, Word,
};

use super::transcript;
use crate::Texts;

thread_local! {
    /// A literal lives for ever, so the texts that stand for one are leaked. They are small.
    static VALUES: Cell<&'static Texts> = const { Cell::new(const { &Texts::new() }) };
    /// The changed inputs that the program has reached, in order.
    static REACHED: RefCell<Vec<(String, &'static str)>> = const { RefCell::new(Vec::new()) };
}

pub(super) fn begin(values: Texts) {
    VALUES.set(Box::leak(Box::new(values)));
    REACHED.take();
}

fn changed(key: String) -> Option<&'static str> {
    let text = VALUES.get().get(&key)?;
    REACHED.with_borrow_mut(|reached| {
        reached.retain(|(old, _)| *old != key);
        reached.push((key, text));
    });
    Some(text)
}

#[inline(never)]
pub fn text(input: usize, usual: &'static str) -> &'static str {
    changed(input.to_string()).unwrap_or(usual)
}

/// # Panics
/// The number does not fit its type, so that the changed program would not compile.
pub fn number<T: FromStr>(input: usize, usual: T) -> T {
    let Some(digits) = changed(input.to_string()) else { return usual };
    digits.replace('_', "").parse().unwrap_or_else(|_| panic!("{digits} is too large for its type"))
}

/// # Errors
/// The reader's slope is refused.
pub fn sturmian(input: usize, usual: Sturmian) -> Result<Sturmian, Error> {
    changed(format!("{input}.0")).map_or(Ok(usual), |slope| Sturmian::new(slope.parse()?))
}

/// # Errors
/// The reader's slope or rotas are refused.
pub fn sequence(input: usize, usual: BalancedSequence) -> Result<BalancedSequence, Error> {
    match [0, 1, 2].map(|part| changed(format!("{input}.{part}"))) {
        [Some(slope), Some(a), Some(b)] => BalancedSequence::parse(slope, a, b),
        _ => Ok(usual),
    }
}

/// The error with which a snippet's `main` ends. Its line is in the transcript.
#[derive(Debug)]
pub struct Failure(Box<dyn std::error::Error>);

impl<E: Into<Box<dyn std::error::Error>>> From<E> for Failure {
    #[track_caller]
    #[inline(never)]
    fn from(error: E) -> Self {
        transcript::note_line(Location::caller());
        Self(error.into())
    }
}

/// What a snippet's `main` may return.
pub trait Outcome {
    fn failure(self) -> Option<Failure>;
}

impl Outcome for () {
    fn failure(self) -> Option<Failure> {
        None
    }
}

impl<E: Into<Failure>> Outcome for Result<(), E> {
    fn failure(self) -> Option<Failure> {
        self.err().map(Into::into)
    }
}

#[inline(never)]
pub fn end(outcome: impl Outcome) {
    if let Some(Failure(error)) = outcome.failure() {
        let key = error.downcast_ref().and_then(at_fault);
        transcript::note_fault(key.unwrap_or_default(), error.to_string());
    }
}

/// The changed input that gives this very error when it is read alone.
fn at_fault(error: &Error) -> Option<String> {
    fn refusal<T: FromStr<Err = Error>>(text: &str) -> Option<Error> {
        text.parse::<T>().err()
    }
    let readers = [
        refusal::<Sturmian>,
        refusal::<ConstantGap>,
        refusal::<Word>,
        refusal::<Quadratic>,
        refusal::<ContinuedFraction>,
    ];
    let gives_it = |text: &str| match error {
        Error::NotAFactor { word, .. } => word == text,
        _ => readers.iter().any(|read| read(text).as_ref() == Some(error)),
    };
    REACHED.take().into_iter().rfind(|(_, text)| gives_it(text)).map(|(key, _)| key)
}
