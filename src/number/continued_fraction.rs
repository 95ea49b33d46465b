//! Eventually periodic continued fractions, stored as their least preperiod and period.

use std::fmt;

use num_rational::BigRational;

use super::{Integer, Matrix};
use crate::display::{join, pad};
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::slices::primitive_root;

/// An infinite continued fraction \[a₀; a₁, a₂, …\] whose partial quotients eventually repeat.
///
/// These are exactly the quadratic irrationals. The paper writes slopes this way (Section 5 and
/// Equation 6). The period is printed in round brackets.
///
/// ```
/// use balanced_sequences::ContinuedFraction;
///
/// let slope: ContinuedFraction = "[0;2,3,2,(2,2)]".parse()?;
/// assert_eq!(slope.to_string(), "[0;2,3,(2)]");
/// assert_eq!(slope.value().to_string(), "(6 + sqrt(2))/17");
/// assert_eq!(slope.value().continued_fraction()?, slope);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ContinuedFraction {
    /// The integer part, the preperiod and one period.
    quotients: Vec<Integer>,
    period_start: usize,
}

/// A convergent p/q: the value of a continued fraction that is cut short (Equation 1).
///
/// ```
/// # use balanced_sequences::ContinuedFraction;
/// let slope: ContinuedFraction = "[0;3,2,(3,1)]".parse()?;
/// let third = slope.convergents().nth(3).unwrap();
/// assert_eq!(third.to_string(), "7/24");
/// assert_eq!(third.total(), 31);
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Convergent {
    /// The paper's p_N.
    pub numerator: Integer,
    /// The paper's q_N.
    pub denominator: Integer,
}

impl ContinuedFraction {
    /// The continued fraction with these partial quotients, with preperiod and period made least.
    ///
    /// # Errors
    /// An empty period, a quotient below 1 after the integer part, or a size past
    /// [`Limit::Quotients`] or [`Limit::Bits`].
    ///
    /// ```
    /// # use balanced_sequences::ContinuedFraction;
    /// assert_eq!(ContinuedFraction::new(0, [3, 2], [3, 1])?.to_string(), "[0;3,2,(3,1)]");
    /// assert_eq!(ContinuedFraction::new(1, [], [2])?.value().to_string(), "sqrt(2)");
    /// assert!(ContinuedFraction::new(0, [2, 0], [1]).is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn new<T: Into<Integer>>(
        integer_part: impl Into<Integer>,
        preperiod: impl IntoIterator<Item = T>,
        period: impl IntoIterator<Item = T>,
    ) -> Result<Self> {
        let mut quotients = vec![integer_part.into()];
        // An iterator may be endless. No text holds this many quotients, even before reduction.
        let too_many = Limit::InputLength.maximum() / 2;
        quotients.extend(preperiod.into_iter().take(too_many).map(T::into));
        let period_start = quotients.len();
        quotients.extend(period.into_iter().take(too_many).map(T::into));
        if quotients.len() > too_many {
            return Err(Error::TooLarge(Limit::Quotients));
        }

        if let Some(index) = (1..quotients.len()).find(|&index| quotients[index] < 1) {
            return Err(Error::QuotientNotPositive { index, value: quotients[index].to_string() });
        }
        if period_start == quotients.len() {
            return Err(Error::NoPeriod);
        }
        Self::normalised(quotients, period_start).within_limits()
    }

    pub(crate) fn within_limits(self) -> Result<Self> {
        Limit::Quotients.check(self.quotients.len() - 1)?;
        Limit::Bits.check(self.quotients.iter().map(Integer::bits).sum())?;
        Ok(self)
    }

    fn normalised(mut quotients: Vec<Integer>, mut period_start: usize) -> Self {
        quotients.truncate(period_start + primitive_root(&quotients[period_start..]).len());
        while period_start > 1 && quotients.get(period_start - 1) == quotients.last() {
            quotients.pop();
            period_start -= 1;
        }
        Self { quotients, period_start }
    }

    /// The partial quotients between the integer part and the first period.
    ///
    /// ```
    /// # use balanced_sequences::ContinuedFraction;
    /// assert_eq!(ContinuedFraction::new(0, [3, 2, 3], [1, 3])?.preperiod(), [3, 2]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn preperiod(&self) -> &[Integer] {
        &self.quotients[1..self.period_start]
    }

    /// The partial quotients that repeat. The paper calls their number M.
    ///
    /// ```
    /// # use balanced_sequences::ContinuedFraction;
    /// assert_eq!(ContinuedFraction::new(0, [3, 2, 3], [1, 3])?.period(), [3, 1]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn period(&self) -> &[Integer] {
        &self.quotients[self.period_start..]
    }

    /// The partial quotient a_N. Index 0 is the integer part.
    ///
    /// ```
    /// # use balanced_sequences::ContinuedFraction;
    /// assert_eq!(ContinuedFraction::new(0, [3, 2], [3, 1])?.quotient(100), 1);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn quotient(&self, index: usize) -> Integer {
        match index.checked_sub(self.period_start) {
            Some(into_period) => self.period()[into_period % self.period().len()].clone(),
            None => self.quotients[index].clone(),
        }
    }

    /// All the partial quotients, from the integer part on, without end.
    ///
    /// ```
    /// # use balanced_sequences::ContinuedFraction;
    /// let slope = ContinuedFraction::new(0, [2], [3, 1])?;
    /// assert_eq!(slope.quotients().take(5).collect::<Vec<_>>(), [0, 2, 3, 1, 3]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn quotients(&self) -> impl Iterator<Item = Integer> {
        self.quotients.iter().chain(self.period().iter().cycle()).cloned()
    }

    /// The convergents p_N/q_N for N = 0, 1, 2, …, without end (Equation 1).
    ///
    /// ```
    /// # use balanced_sequences::ContinuedFraction;
    /// let root_two = ContinuedFraction::new(1, [], [2])?;
    /// let first: Vec<_> = root_two.convergents().take(4).map(|c| c.to_string()).collect();
    /// assert_eq!(first, ["1/1", "3/2", "7/5", "17/12"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn convergents(&self) -> impl Iterator<Item = Convergent> {
        self.quotients().scan(Matrix::IDENTITY, |matrix, quotient| {
            matrix.push(&quotient);
            let [numerator, denominator] = matrix.0.each_ref().map(|row| row[0].clone());
            Some(Convergent { numerator, denominator })
        })
    }

    /// The continued fraction in LaTeX, with a bar over the period and without dollar signs.
    ///
    /// ```
    /// # use balanced_sequences::ContinuedFraction;
    /// assert_eq!(ContinuedFraction::new(0, [2, 3], [2])?.to_latex(), r"[0; 2, 3, \overline{2}]");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn to_latex(&self) -> String {
        self.written(" ", &format!(r"\overline{{{}}}", join(self.period(), ", ")))
    }

    fn written(&self, space: &str, period: &str) -> String {
        let preperiod: String =
            self.preperiod().iter().map(|quotient| format!("{quotient},{space}")).collect();
        format!("[{};{space}{preperiod}{period}]", self.quotients[0])
    }

    /// One over a positive number.
    pub(crate) fn reciprocal(&self) -> Self {
        if self.quotients[0] == 0 {
            self.spliced([self.quotient(1)], 2)
        } else {
            self.spliced([Integer::ZERO], 0)
        }
    }

    /// 1/(1 + θ) for a positive number θ: the frequency of `b`, if θ is the slope.
    pub(crate) fn frequency(&self) -> Self {
        self.spliced([Integer::ZERO, self.quotient(0) + 1], 1)
    }

    /// The continued fraction that starts with `head`, and goes on as this one does from `index`.
    pub(crate) fn spliced(&self, head: impl IntoIterator<Item = Integer>, index: usize) -> Self {
        let mut quotients = Vec::from_iter(head);
        let periodic_from = index.max(self.period_start);
        let period_start = quotients.len() + periodic_from - index;
        quotients
            .extend((index..periodic_from + self.period().len()).map(|index| self.quotient(index)));
        Self::normalised(quotients, period_start)
    }
}

impl Convergent {
    /// The sum p_N + q_N, which the paper calls Q_N.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// let total = named::fibonacci().working_slope().convergents().nth(4).map(|c| c.total());
    /// assert_eq!(total, Some(8.into()));
    /// ```
    pub fn total(&self) -> Integer {
        &self.numerator + &self.denominator
    }

    /// The fraction p_N/q_N.
    ///
    /// ```
    /// # use balanced_sequences::ContinuedFraction;
    /// let root_two = ContinuedFraction::new(1, [], [2])?;
    /// assert!(root_two.convergents().nth(3).unwrap().value() > root_two.value());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn value(&self) -> BigRational {
        BigRational::new_raw(self.numerator.clone().into(), self.denominator.clone().into())
    }
}

impl fmt::Display for Convergent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &format!("{}/{}", self.numerator, self.denominator))
    }
}

/// Text such as `[0;2,3,(2)]`. With a precision, as in `{:.4}`, it is the correctly rounded decimal.
impl fmt::Display for ContinuedFraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.precision().is_some() {
            return self.value().fmt(f);
        }
        pad(f, &self.written("", &format!("({})", join(self.period(), ","))))
    }
}

printed_as!(ContinuedFraction);
