//! The paper's sequences. Only their definitions are stored: every exponent is computed.

use crate::error::{Result, check_range};
use crate::sequence::{BalancedSequence, Sturmian};

/// The slope and the two rotas of x₃ to x₁₀.
const TABLE_3: [[&str; 3]; 8] = [
    ["[0;1,(2)]", "0", "12"],
    ["[0;(1)]", "01", "23"],
    ["[0;1,(2)]", "01", "2324"],
    ["[0;2,1,1,(1,1,1,2)]", "0", "123415321435"],
    ["[0;1,3,(1,2,1)]", "01", "234526432546"],
    ["[0;3,1,(2)]", "01", "234526732546237526432576"],
    ["[0;2,3,(2)]", "01", "234567284365274863254768"],
    ["[0;4,2,(3)]", "01", "234567284963254768294365274869"],
];
const FEWEST_LETTERS: usize = 3;

fn defined([slope, colour_a, colour_b]: [&str; 3]) -> BalancedSequence {
    BalancedSequence::parse(slope, colour_a, colour_b).expect("the paper's definitions are valid")
}

/// The sequence x_d of Table 3, over so many letters.
///
/// # Errors
/// [`Error::OutOfRange`](crate::Error::OutOfRange) unless the number of letters is from 3 to 10.
///
/// ```
/// use balanced_sequences::named;
///
/// assert_eq!(named::x(5)?.exponents()?.critical.to_string(), "3/2");
/// assert!(named::x(11).is_err());
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn x(letters: usize) -> Result<BalancedSequence> {
    let most = FEWEST_LETTERS + TABLE_3.len() - 1;
    check_range("the number of letters of a sequence in Table 3", &letters, FEWEST_LETTERS, most)?;
    Ok(defined(TABLE_3[letters - FEWEST_LETTERS]))
}

/// Each row of Table 3: the number of letters d, and the sequence x_d.
///
/// ```
/// for (letters, sequence) in balanced_sequences::named::table_3() {
///     assert_eq!(sequence.alphabet().len(), letters);
/// }
/// ```
pub fn table_3() -> impl Iterator<Item = (usize, BalancedSequence)> {
    (FEWEST_LETTERS..).zip(TABLE_3.into_iter().map(defined))
}

/// The Fibonacci word **f**, in which `a` is the frequent letter (Example 2).
///
/// ```
/// assert_eq!(balanced_sequences::named::fibonacci().prefix(13)?, "abaababaabaab");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[doc(alias = "f")]
pub fn fibonacci() -> Sturmian {
    g().sturmian().clone()
}

/// The sequence **g**: the Fibonacci word coloured by 0102 and 34 (Example 5).
///
/// ```
/// assert_eq!(balanced_sequences::named::g().prefix(13)?, "0310423014023");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn g() -> BalancedSequence {
    defined(["[1;(1)]", "0102", "34"])
}

/// The running example of Sections 5 to 9: slope \[0;3,2,(3,1)\], coloured by 01 and 234235.
///
/// ```
/// assert_eq!(balanced_sequences::named::running_example().prefix(13)?, "2340235123420");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
pub fn running_example() -> BalancedSequence {
    defined(["[0;3,2,(3,1)]", "01", "234235"])
}
