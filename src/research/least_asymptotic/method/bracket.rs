//! Choosing the bars. A loose bar is costly, and one that other values crowd may never be settled.

use super::guide::Guide;
use super::halt::Halt;
use super::packed::Packed;
use super::settle::Settler;
use crate::number::{Fraction, Quadratic};

/// Until a bar fails, each is higher than the last by one part in so many.
const RISE: u32 = 16;
/// After that, so many more are tried.
const HALVINGS: usize = 24;

/// 1 + τ²/(PP'), below which no slope goes.
pub(crate) fn golden_floor([first, second]: [u64; 2]) -> Quadratic {
    1 + Quadratic::new(3, 1, 5, 2 * first * second).expect("a period is positive")
}

/// What is known of the least E* of a family.
pub(crate) struct Bracket {
    /// No slope has a lower E*.
    pub(crate) proved: Quadratic,
    /// The height of the next bar, unless the best member is lower.
    next: Fraction,
    /// The lowest height that was not settled.
    failed: Option<Fraction>,
}

impl Bracket {
    /// Its first bar is the best member.
    pub(crate) fn at_once(periods: [u64; 2]) -> Self {
        Self { proved: golden_floor(periods), next: Fraction::INFINITY, failed: None }
    }

    /// Its bars rise from the floor.
    pub(crate) fn rising(periods: [u64; 2]) -> Self {
        Self { next: Fraction::at_least(&(golden_floor(periods) - 1)), ..Self::at_once(periods) }
    }

    /// Narrows until the best member is shown to be the least. Running out of room is so slow that
    /// only the first failure may be of that kind.
    pub(crate) fn close<G: Guide>(&mut self, settler: &mut Settler) -> Result<Vec<Packed>, Halt> {
        let mut halvings = 0;
        while halvings <= HALVINGS {
            match self.narrow::<G>(settler) {
                Ok(Some(open)) => return Ok(open),
                Ok(None) | Err(Halt::TooLong) => {}
                Err(Halt::TooMany) if halvings == 0 => {}
                Err(halt) => return Err(halt),
            }
            if self.failed.is_some() {
                halvings += 1;
            }
        }
        Err(Halt::TooLong)
    }

    /// Tries one bar. If that shows the best member to be the least, it returns the open windows.
    /// After a failure, each bar halves the distance that is left.
    pub(crate) fn narrow<G: Guide>(
        &mut self,
        settler: &mut Settler,
    ) -> Result<Option<Vec<Packed>>, Halt> {
        let height = settler.best.height().min(self.next.clone());
        let outcome = settler.settle::<G>(&height);
        match outcome {
            Ok(_) if settler.best.height() <= height => {
                self.proved = settler.best.asymptotic.clone();
                return outcome.map(Some);
            }
            Ok(_) => self.proved = 1 + height.value(),
            Err(_) => self.failed = Some(height),
        }
        let Fraction(p, q) = Fraction::at_least(&(&self.proved - 1));
        let next = match &self.failed {
            Some(Fraction(r, s)) => Fraction(p * s + r * &q, q * s * 2),
            None => Fraction(p * (RISE + 1), q * RISE),
        };
        self.next = next.rounded_up();
        outcome.map(|_| None)
    }
}
