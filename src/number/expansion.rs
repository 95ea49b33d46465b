//! From a quadratic number to its continued fraction, and back.
//!
//! All the complete quotients of a number can be written over one square root, and each follows
//! from its neighbour by small multiples and sums. So either direction costs the number of
//! quotients times the size of the integers.

use std::cmp::Ordering;
use std::rc::Rc;

use super::quadratic::sign_of_sum;
use super::{ContinuedFraction, Integer, Matrix, Quadratic};
use crate::error::{Error, Result};
use crate::limits::Limit;

/// An irrational (P + √D)/Q, kept with the integer R for which D = P² + QR.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Surd {
    offset: Integer,
    denominator: Integer,
    cofactor: Integer,
    /// D, which all the complete quotients of a number share.
    pub(crate) radicand: Rc<Integer>,
}

impl Surd {
    fn new(offset: Integer, denominator: Integer, cofactor: Integer) -> Self {
        let radicand = Rc::new(&offset * &offset + &denominator * &cofactor);
        Self { offset, denominator, cofactor, radicand }
    }

    /// The number whose partial quotients are `period`, repeated from the integer part on.
    pub(crate) fn periodic(period: &[Integer]) -> Self {
        // It is the greater solution of x = (ax + b)/(cx + d).
        let Matrix([[a, b], [c, d]]) = Matrix::of_quotients(period);
        let difference = a - d;
        let common = c.gcd(&b).gcd(&difference);
        Self::new(difference.div_floor(&common), c.div_floor(&common) * 2, b.div_floor(&common) * 2)
    }

    /// x − `amount`.
    fn minus(self, amount: &Integer) -> Self {
        let offset = &self.offset - amount * &self.denominator;
        let cofactor = &self.cofactor + amount * (&self.offset + &offset);
        Self { offset, cofactor, ..self }
    }

    /// 1/x.
    fn reciprocal(self) -> Self {
        let Self { offset, denominator, cofactor, radicand } = self;
        Self { offset: -offset, denominator: cofactor, cofactor: denominator, radicand }
    }

    /// `quotient` + 1/x: one more partial quotient in front.
    pub(crate) fn behind(self, quotient: &Integer) -> Self {
        self.reciprocal().minus(&-quotient)
    }

    /// The sign of `constant` + `factor`·x.
    pub(crate) fn sign_of(&self, constant: &Integer, factor: &Integer) -> Ordering {
        let rational = constant * &self.denominator + factor * &self.offset;
        let sign = sign_of_sum(&rational, factor, &self.radicand);
        if self.denominator < 0 { sign.reverse() } else { sign }
    }

    /// (ax + b)/(cx + d), where cx + d is not zero. The result is not in lowest terms: it may be
    /// compared, but must be [simplified](Quadratic::simplified) before a caller sees it.
    pub(crate) fn image(&self, Matrix([[a, b], [c, d]]): &Matrix) -> Quadratic {
        // Multiply above and below by the conjugate of cx + d. The sum of x and its conjugate is
        // 2P/Q, and their product is −R/Q.
        let Self { offset, denominator, cofactor, radicand } = self;
        let norm = d * d * denominator + c * d * 2 * offset - c * c * cofactor;
        let sign = if norm < 0 { -1 } else { 1 };
        Quadratic {
            rational: (b * d * denominator + (a * d + b * c) * offset - a * c * cofactor) * sign,
            coefficient: (a * d - b * c) * sign,
            radicand: Integer::clone(radicand),
            denominator: norm * sign,
        }
    }
}

impl ContinuedFraction {
    /// The quadratic irrational that the continued fraction converges to.
    ///
    /// ```
    /// # use balanced_sequences::ContinuedFraction;
    /// let slope = ContinuedFraction::new(0, [3, 2], [3, 1])?;
    /// assert_eq!(slope.value().to_string(), "(39 + sqrt(21))/150");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn value(&self) -> Quadratic {
        let head = [&[self.quotient(0)], self.preperiod()].concat();
        Surd::periodic(self.period()).image(&Matrix::of_quotients(&head)).simplified()
    }
}

impl Quadratic {
    /// The continued fraction of an irrational number. By Lagrange's theorem it has a period.
    ///
    /// # Errors
    /// [`Error::Rational`], or an expansion past [`Limit::Quotients`] or [`Limit::Bits`].
    ///
    /// ```
    /// # use balanced_sequences::Quadratic;
    /// assert_eq!(Quadratic::sqrt(7)?.continued_fraction()?.to_string(), "[2;(1,1,1,4)]");
    /// assert!(Quadratic::sqrt(9)?.continued_fraction().is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn continued_fraction(&self) -> Result<ContinuedFraction> {
        let Self { rational, coefficient, radicand, denominator } = self;
        if *coefficient == 0 {
            return Err(Error::Rational { value: self.to_string() });
        }
        // Scaling by the denominator makes Q divide D − P².
        let sign = if *coefficient < 0 { -1 } else { 1 };
        let cofactor = (coefficient * coefficient * radicand - rational * rational) * sign;
        let mut rest =
            Surd::new(rational * denominator * sign, denominator * denominator * sign, cofactor);
        let root = rest.radicand.sqrt();
        let (mut quotients, mut bits, mut period_start) = (Vec::new(), 0, None);
        loop {
            // The root is irrational, so a negative denominator needs it rounded up.
            let rounding = if rest.denominator < 0 { 1 } else { 0 };
            let quotient = (&rest.offset + &root + rounding).div_floor(&rest.denominator);
            rest = rest.minus(&quotient).reciprocal();
            // The limits leave out the integer part.
            if !quotients.is_empty() {
                bits += quotient.bits();
            }
            Limit::Quotients.check(quotients.len())?;
            Limit::Bits.check(bits)?;
            quotients.push(quotient);
            // Galois: the period starts at the first tail whose conjugate lies in (−1, 0).
            let is_reduced = || rest.offset <= root && &rest.offset + &rest.denominator > root;
            match &period_start {
                None if is_reduced() => {
                    period_start = Some((quotients.len(), rest.clone()));
                }
                Some((start, first)) if *first == rest => {
                    let (preperiod, period) = (&quotients[1..*start], &quotients[*start..]);
                    return ContinuedFraction::new(&quotients[0], preperiod, period);
                }
                _ => {}
            }
        }
    }
}
