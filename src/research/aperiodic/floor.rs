//! A lower bound on E* for a list of quotients, within a fixed amount of work.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::number::Quadratic;
use crate::research::least_asymptotic::fast::Guesser;
use crate::research::least_asymptotic::method::{Bracket, Halt, Member, Settler};
use crate::research::window::Family;

/// So many windows are examined at each of so many bars.
const WINDOWS_PER_BAR: usize = 400_000;
const BARS: usize = 10;

/// A lower bound on E*, which is the least E* if the windows settle.
pub(super) fn least_asymptotic(family: &Family, budget: &Budget) -> Result<Quadratic> {
    let mut bracket = Bracket::at_once(family.periods);
    let Ok(mut best) = Member::new(family.periods, family.beginning, &[family.quotient(0)]) else {
        return Ok(bracket.proved);
    };
    if family.quotients().count() == 1 {
        return Ok(best.asymptotic);
    }
    for _ in 0..BARS {
        let (most_windows, budget) = (WINDOWS_PER_BAR, &budget.another(WINDOWS_PER_BAR as u64));
        let mut settler = Settler { family, best: &mut best, most_windows, budget };
        match bracket.narrow::<Guesser>(&mut settler) {
            Ok(Some(_)) => break,
            Err(Halt::Failed(error @ (Error::Stopped | Error::OutOfMemory))) => return Err(error),
            Ok(None) | Err(_) => {}
        }
    }
    Ok(bracket.proved)
}
