//! A result as JSON, as plain text and as LaTeX, exactly as the program `balanced` prints it.
//!
//! This module needs the feature `json`.

#![expect(
    non_camel_case_types,
    reason = "each key of an `object!` doubles as the name of its type"
)]

/// An object of JSON with these keys, in this order.
macro_rules! object {
    ($($(#[$attribute:meta])* $key:ident: $value:expr),* $(,)?) => {{
        #[derive(Serialize)]
        struct Object<$($key: Serialize),*> { $($(#[$attribute])* $key: $key),* }
        Object { $($key: $value),* }
    }};
}

mod automaton;
mod blocks;
mod explanation;
mod identity;
mod json;
mod latex;
mod latex_letters;
mod periods;
mod plain;
mod summary;
mod walnut;

use std::fmt;

pub use blocks::{Block, Span, Term};
pub use identity::IdentityReport;
pub use latex_letters::latex_text;
pub use periods::PeriodsReport;
pub use walnut::Walnut;

pub use crate::number::{JsonNumber, decimal_places};

use crate::display::join;
use crate::error::Result;
use crate::exponent::Working;
use crate::exponent::answer::Exponents;
use crate::search::LeastAsymptotic;
use crate::sequence::BalancedSequence;

/// A sequence with its two exponents (Section 4 of the paper), and perhaps the paper's working
/// (Sections 8 and 9), ready to be printed.
///
/// `Display` gives plain text. [`serde::Serialize`] gives the object that the book's page on the
/// program describes key by key. The keys are stable; the wording of text and LaTeX is not.
///
/// ```
/// use balanced_sequences::{named, report::Report};
///
/// let report = Report::new(&named::x(9)?)?;
/// assert!(report.to_string().contains("7/6 ≈ 1.166666666667"));
/// assert_eq!(serde_json::to_value(&report)?["critical"]["exact"], "7/6");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Report {
    sequence: BalancedSequence,
    exponents: Exponents,
    working: Option<Working>,
}

/// The report on a sequence whose exponents the search has computed already.
impl From<&LeastAsymptotic> for Report {
    fn from(least: &LeastAsymptotic) -> Self {
        Self { sequence: least.sequence.clone(), exponents: least.exponents.clone(), working: None }
    }
}

impl Report {
    /// Computes the exponents of a sequence.
    ///
    /// # Errors
    /// As for [`BalancedSequence::exponents`].
    ///
    /// ```
    /// # use balanced_sequences::{named, report::Report};
    /// assert_eq!(Report::new(&named::g())?.working_text(), None);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn new(sequence: &BalancedSequence) -> Result<Self> {
        Ok(Self { exponents: sequence.exponents()?, sequence: sequence.clone(), working: None })
    }

    /// Adds the paper's working: to the text, to the LaTeX, and to the JSON as the key `working`.
    ///
    /// # Errors
    /// As for [`BalancedSequence::working`].
    ///
    /// ```
    /// # use balanced_sequences::{named, report::Report};
    /// let report = Report::new(&named::running_example())?.with_working()?;
    /// assert_eq!(serde_json::to_value(&report)?["working"]["class_period"], 6);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_working(self) -> Result<Self> {
        Ok(Self { working: Some(self.sequence.working()?), ..self })
    }

    /// E, E* and the witness.
    ///
    /// ```
    /// # use balanced_sequences::{named, report::Report};
    /// assert!(Report::new(&named::x(5)?)?.exponents().is_attained());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn exponents(&self) -> &Exponents {
        &self.exponents
    }

    /// The report as paragraphs of LaTeX, for a document that loads `amsmath`.
    ///
    /// ```
    /// # use balanced_sequences::{named, report::Report};
    /// assert!(Report::new(&named::x(9)?)?.to_latex().contains(r"\frac{13 + 2\sqrt{2}}{14}"));
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn to_latex(&self) -> String {
        let blocks = summary::sentences(self).into_iter().chain(self.working_blocks());
        join(blocks.map(latex::block), "\n\n")
    }

    /// The working alone as plain text, or `None` unless [`Self::with_working`] added it.
    ///
    /// ```
    /// # use balanced_sequences::{named, report::Report};
    /// let report = Report::new(&named::running_example())?.with_working()?;
    /// assert!(report.working_text().unwrap().contains("H = 6"));
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn working_text(&self) -> Option<String> {
        self.working.as_ref().map(|_| join(self.working_blocks().map(plain::block), "\n\n"))
    }

    /// The working, for a format of your own. It is empty unless [`Self::with_working`] added it.
    ///
    /// ```
    /// # use balanced_sequences::{named, report::{Block, Report}};
    /// let report = Report::new(&named::running_example())?.with_working()?;
    /// let headings = report.working_blocks().filter(|block| matches!(block, Block::Heading(_)));
    /// assert_eq!(headings.count(), 8);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn working_blocks(&self) -> impl Iterator<Item = Block<'_>> {
        self.working.iter().flat_map(|working| explanation::blocks(&self.sequence, working))
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&summary::plain(self))?;
        self.working_blocks().try_for_each(|block| write!(f, "\n\n{}", plain::block(block)))
    }
}
