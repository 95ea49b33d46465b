//! The whole proof of a least E*, in the format of the book's page on certificates.

use std::io::{self, Write};

use super::LeastAsymptotic;
use super::fast::Guesser;
use super::method::{Bracket, Halt, Member, Settler, golden_floor, leaves};
use crate::budget::{Budget, Effort};
use crate::error::Obstacle;
use crate::number::{JsonNumber, PLACES};
use crate::research::window::{Family, MOST_PHASES, Reason};

const FORMAT: u32 = 1;

impl From<Halt> for io::Error {
    fn from(halt: Halt) -> Self {
        match halt {
            Halt::TooMany => Self::other(Obstacle::TooManyWindows.in_words()),
            Halt::TooLong => Self::other(Obstacle::WindowsTooLong.in_words()),
            Halt::Failed(error) => Self::other(error),
        }
    }
}

impl LeastAsymptotic {
    /// Writes the whole proof as JSON Lines, for the book's `check.py`. `stop` is as for
    /// [`Search::stop_when`](crate::search::Search::stop_when).
    ///
    /// The claim comes first, and no tree is kept, so each pair of periods is settled once more.
    /// That takes about as long as the search did, and no more memory.
    ///
    /// # Errors
    /// Those of `out`. If it is stopped, the error holds [`Error::Stopped`](crate::Error::Stopped).
    /// What was written until then proves nothing.
    ///
    /// ```
    /// let mut certificate = Vec::new();
    /// balanced_sequences::search::least_asymptotic(3)?.write_certificate(&mut certificate, |_| false)?;
    /// assert!(certificate.starts_with(br#"{"format":1,"scope":"letters","letters":3,"#));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write_certificate(
        &self,
        out: impl Write,
        stop: impl Fn(Effort) -> bool + Sync,
    ) -> io::Result<()> {
        let (slope, asymptotic) = (self.sequence.sturmian().clone(), self.proof.bound.clone());
        let periods @ [period_a, period_b] =
            self.sequence.colours().map(|rota| rota.period() as u64);
        let scope = if self.proof.letters.is_some() { "letters" } else { "periods" };
        let mut out = io::BufWriter::new(out);
        writeln!(
            out,
            r#"{{"format":{FORMAT},"scope":"{scope}","letters":{},"asymptotic":{},"slope":"{}","period_a":"{period_a}","period_b":"{period_b}"}}"#,
            self.sequence.alphabet().len(),
            JsonNumber::with_decimal(&asymptotic, asymptotic.to_decimal(PLACES)),
            slope.slope(),
        )?;
        let best = Member { slope, periods, asymptotic };
        for pair @ [first, second] in self.proof.forests.iter().map(|forest| forest.periods) {
            let counts = self.proof.letters.is_none() || second.is_multiple_of(first);
            if counts && golden_floor(pair) < best.asymptotic {
                writeln!(out, r#"{{"periods":[{first},{second}]}}"#)?;
                write_trees(&mut out, pair, best.clone(), &Budget::until(&stop))?;
            }
        }
        out.flush()
    }
}

fn write_trees(
    out: &mut impl Write,
    periods: [u64; 2],
    mut best: Member,
    budget: &Budget,
) -> io::Result<()> {
    let family = Family::new(periods, &[], None, MOST_PHASES, budget).map_err(io::Error::other)?;
    let family = family.ok_or(Halt::TooMany)?;
    // The search settled these periods at a bar no lower, and so with no fewer windows.
    let mut settler =
        Settler { family: &family, best: &mut best, most_windows: usize::MAX, budget };
    let open = Bracket::at_once(periods).close::<Guesser>(&mut settler)?;
    let mut written = 0;
    for (number, phase) in family.phases.all.iter().enumerate() {
        writeln!(out, r#"{{"phase":[{},{},{}]}}"#, phase.row, phase.shift, phase.column)?;
        leaves::<Guesser, _>(&family, number, &open, &best.height(), |leaf| {
            written += 1;
            budget.watch(written).map_err(io::Error::other)?;
            let n = leaf.quotients.len();
            match leaf.reason {
                None => writeln!(out, "[{n}]"),
                Some(Reason::Repetition(level, [l, k])) => writeln!(out, "[{n},1,{level},{l},{k}]"),
                Some(Reason::Minkowski) => writeln!(out, "[{n},2]"),
                Some(Reason::Dirichlet([l, k])) => writeln!(out, "[{n},3,{l},{k}]"),
            }
        })?;
    }
    Ok(())
}
