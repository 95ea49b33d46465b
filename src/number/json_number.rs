//! A number as JSON has it.

use std::fmt;

use super::Quadratic;

/// The decimal places of a result.
pub(crate) const PLACES: u16 = 12;
/// A decimal shows at least so many digits of what a number has above 1.
const DIGITS_ABOVE_ONE: usize = 6;

/// The decimal places that are shown of an exponent: twelve, or more if it is very close to 1.
///
/// ```
/// # #[cfg(feature = "json")] {
/// use balanced_sequences::report::decimal_places;
///
/// assert_eq!([decimal_places(&"7/6".parse()?), decimal_places(&"1 + 10^-15".parse()?)], [12, 20]);
/// # }
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn decimal_places(exponent: &Quadratic) -> u16 {
    let Ok(inverse) = (exponent - 1).reciprocal() else { return PLACES };
    let zeros = (-(-inverse.abs()).floor() - 1).to_string().len() - 1;
    u16::try_from(zeros + DIGITS_ABOVE_ONE).unwrap_or(u16::MAX).max(PLACES)
}

/// A number as the object `{"exact": …, "decimal": …}`, which is also how it prints.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "json", derive(serde::Serialize))]
pub struct JsonNumber {
    exact: String,
    decimal: String,
}

impl JsonNumber {
    /// The decimal has twelve places, or enough more to tell the number from 0 and from 1.
    ///
    /// ```
    /// # #[cfg(feature = "json")] {
    /// let number = balanced_sequences::report::JsonNumber::new(&"7/6".parse()?);
    /// assert_eq!(number.to_string(), r#"{"exact":"7/6","decimal":"1.166666666667"}"#);
    /// # }
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    #[cfg_attr(not(feature = "json"), expect(dead_code))]
    pub fn new(value: &Quadratic) -> Self {
        let mut decimal = value.to_decimal(PLACES);
        if ["0.00000", "0.99999", "1.00000"].iter().any(|start| decimal.starts_with(start)) {
            decimal = value.to_decimal(decimal_places(value).max(decimal_places(&(value + 1))));
        }
        Self::with_decimal(value, decimal)
    }

    /// A number with a decimal that was rounded in some other way.
    pub fn with_decimal(value: &Quadratic, decimal: String) -> Self {
        Self { exact: value.to_string(), decimal }
    }
}

impl fmt::Display for JsonNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, r#"{{"exact":"{}","decimal":{:?}}}"#, self.exact, self.decimal)
    }
}
