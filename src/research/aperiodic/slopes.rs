//! Slopes that are known by a rule for their quotients.

use super::morphic::Substitution;
use crate::error::{Error, Result, check_range};
use crate::limits::Limit;
use crate::number::Integer;

/// The first partial quotients of a slope, such as `[0;2,3]`, or just `[0]`. It is read from text.
///
/// ```
/// use balanced_sequences::exponent::Beginning;
///
/// assert!("[0;2,3]".parse::<Beginning>().is_ok() && "[0;2,(3)]".parse::<Beginning>().is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Beginning {
    /// Those after the integer part of the working slope, which is below 1.
    pub(crate) quotients: Vec<u64>,
    pub(crate) is_a_frequent: bool,
}

/// The slopes that go on from a [`Beginning`] by a morphism, or with any quotients from a list.
///
/// ```
/// use balanced_sequences::exponent::Beginning;
///
/// let thue_morse = "[0]".parse::<Beginning>()?.then_morphism("1->1,2; 2->2,1")?;
/// let bounds = thue_morse.bounds(&"a".parse()?, &"b".parse()?, 9)?;
/// assert_eq!(bounds.asymptotic.start().to_decimal(6), "4.721182");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slopes {
    pub(crate) beginning: Beginning,
    /// The quotients that may follow, in rising order.
    pub(crate) list: Vec<u64>,
    /// If there is one, it acts on the ranks in the list.
    pub(crate) substitution: Option<Substitution>,
}

/// No quotient of these slopes is greater.
const GREATEST_QUOTIENT: u64 = 1_000_000_000_000_000_000;
/// No list, and no morphism, has more quotients.
const MOST_LISTED: usize = 1000;

impl Beginning {
    /// From the integer part and the quotients after it, which are positive.
    pub(crate) fn new(quotients: &[Integer]) -> Result<Self> {
        Limit::Quotients.check(quotients.len())?;
        if quotients[0] < 0 {
            return Err(Error::NegativeSlope { value: format!("[{};…]", quotients[0]) });
        }
        let is_a_frequent = quotients[0] > 0;
        let working = quotients[usize::from(!is_a_frequent)..].iter().map(quotient);
        Ok(Self { quotients: working.collect::<Result<_>>()?, is_a_frequent })
    }

    pub(crate) fn with_list(&self, mut list: Vec<u64>) -> Result<Slopes> {
        list.sort_unstable();
        list.dedup();
        check_range("the number of different quotients", &list.len(), 1, MOST_LISTED)?;
        Ok(Slopes { beginning: self.clone(), list, substitution: None })
    }

    /// The fixed point starts with the letter of the first rule.
    pub(crate) fn with_rules(&self, rules: &[(u64, Vec<u64>)]) -> Result<Slopes> {
        let letters = rules.iter().flat_map(|(letter, image)| image.iter().chain([letter]));
        let slopes = self.with_list(letters.copied().collect())?;
        let rank = |letter: &u64| slopes.list.partition_point(|other| other < letter);
        let image = |letter: &u64| {
            let own = Vec::from_iter(rules.iter().filter(|rule| rule.0 == *letter));
            let wrong = Error::ImageCount { letter: letter.to_string(), images: own.len() };
            (own.len() == 1).then(|| own[0].1.iter().map(rank).collect()).ok_or(wrong)
        };
        let images = slopes.list.iter().map(image).collect::<Result<_>>()?;
        let (first, first_image) = &rules[0];
        if first_image.len() < 2 || first_image[0] != *first {
            return Err(Error::NoFixedPoint { letter: first.to_string() });
        }
        let substitution = Substitution { images, first: rank(first) };
        if let Some(ranks) = substitution.missing_letter() {
            let [missing, letter] = ranks.map(|rank| slopes.list[rank].to_string());
            return Err(Error::NotPrimitive { letter, missing });
        }
        Ok(Slopes { substitution: Some(substitution), ..slopes })
    }
}

pub(crate) fn quotient(value: &Integer) -> Result<u64> {
    check_range("a quotient", value, 1, GREATEST_QUOTIENT.into())?;
    Ok(u64::try_from(value).expect("it is in range"))
}
