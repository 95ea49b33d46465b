//! E* for a slope and two periods.

use std::fmt;

use super::blocks::{exponent, paragraph};
use super::{latex, summary};
use crate::display::join;
use crate::error::Result;
use crate::exponent::asymptotic_from_periods;
use crate::number::{ContinuedFraction, Integer, Quadratic};
use crate::sequence::Sturmian;

/// E* from the periods alone, ready to be printed in the same ways as a [`Report`](super::Report).
///
/// ```
/// use balanced_sequences::report::PeriodsReport;
///
/// let report = PeriodsReport::new(&"[0;(1)]".parse()?, 4, 4)?;
/// assert!(report.to_string().ends_with("5/4 = 1.25") && report.to_latex().contains("P = 4"));
/// assert_eq!(serde_json::to_value(&report)?["period_a"], "4");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PeriodsReport {
    /// The slope.
    pub slope: ContinuedFraction,
    /// The periods of the rotas of `a` and of `b`.
    pub periods: [Integer; 2],
    /// E*.
    pub asymptotic: Quadratic,
}

impl PeriodsReport {
    /// Computes E*.
    ///
    /// # Errors
    /// As for [`asymptotic_from_periods`].
    pub fn new(
        sturmian: &Sturmian,
        period_a: impl Into<Integer>,
        period_b: impl Into<Integer>,
    ) -> Result<Self> {
        let periods = [period_a.into(), period_b.into()];
        let asymptotic = asymptotic_from_periods(sturmian, &periods[0], &periods[1])?;
        Ok(Self { slope: sturmian.slope().clone(), periods, asymptotic })
    }

    /// The report as a paragraph of LaTeX, for a document that loads `amsmath`.
    pub fn to_latex(&self) -> String {
        latex::block(paragraph(
            "The Sturmian sequence of slope $θ = #$, coloured with the periods $P = #$ and $P′ = #$, \
             has asymptotic critical exponent $E* = #$.",
            &[&self.slope, &self.periods[0], &self.periods[1], &exponent(&self.asymptotic)],
        ))
    }
}

impl fmt::Display for PeriodsReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (slope, [first, second]) = (summary::slope(&self.slope), &self.periods);
        let asymptotic = join(exponent(&self.asymptotic), "");
        write!(f, "{slope}\nperiod a  {first}\nperiod b  {second}\nE*        {asymptotic}")
    }
}
