//! A Sturmian sequence coloured by two constant gap sequences.

use std::fmt;

use super::zigzag::{indices, read_from};
use super::{ConstantGap, Counts, Sturmian};
use crate::display::pad;
use crate::error::{Error, Result};
use crate::number::Integer;
use crate::word::{Letter, ToWord, Word};

/// The sequence colour(**u**, **y**, **y′**): a Sturmian sequence whose letters `a` are replaced
/// in turn by the letters of **y**, and whose letters `b` by those of **y′** (Definition 2).
///
/// By Hubert's theorem (Theorem 1), every recurrent aperiodic balanced sequence is a colouring.
///
/// ```
/// use balanced_sequences::BalancedSequence;
///
/// let sequence = BalancedSequence::parse("[1;(1)]", "0102", "34")?;
/// assert_eq!(sequence.sturmian().prefix(8)?, "abaababa");
/// assert_eq!(sequence.prefix(8)?, "03104230");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BalancedSequence {
    sturmian: Sturmian,
    colourings: [ConstantGap; 2],
}

impl BalancedSequence {
    /// Colours the letter `a` of a Sturmian sequence by one sequence, and `b` by another.
    ///
    /// # Errors
    /// [`Error::SharedLetter`] if the two have a letter in common.
    ///
    /// ```
    /// # use balanced_sequences::{BalancedSequence, ConstantGap, named};
    /// let (first, second) = (ConstantGap::new("01")?, ConstantGap::new("23")?);
    /// assert!(BalancedSequence::new(named::fibonacci(), first.clone(), second).is_ok());
    /// assert!(BalancedSequence::new(named::fibonacci(), first.clone(), first).is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn new(sturmian: Sturmian, colour_a: ConstantGap, colour_b: ConstantGap) -> Result<Self> {
        colour_a.check_disjoint(&colour_b)?;
        Ok(Self::of_disjoint(sturmian, [colour_a, colour_b]))
    }

    /// [`Self::new`] for rotas that are known to share no letter.
    pub(crate) fn of_disjoint(sturmian: Sturmian, colourings: [ConstantGap; 2]) -> Self {
        Self { sturmian, colourings }
    }

    /// The Sturmian sequence **u** under the colours.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::g().sturmian(), &named::fibonacci());
    /// ```
    pub fn sturmian(&self) -> &Sturmian {
        &self.sturmian
    }

    /// The sequence **y**, which colours `a`.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::g().colour_a().word(), "0102");
    /// ```
    pub fn colour_a(&self) -> &ConstantGap {
        &self.colourings[0]
    }

    /// The sequence **y′**, which colours `b`.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::g().colour_b().word(), "34");
    /// ```
    pub fn colour_b(&self) -> &ConstantGap {
        &self.colourings[1]
    }

    /// The letters of both rotas, in order.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::g().alphabet(), ["0", "1", "2", "3", "4"]);
    /// ```
    pub fn alphabet(&self) -> Vec<Letter> {
        self.colourings.iter().flat_map(ConstantGap::word).collect::<Word>().alphabet()
    }

    /// The letters, without end and in constant memory.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::g().letters().nth(4).unwrap(), "4");
    /// ```
    pub fn letters(&self) -> impl Iterator<Item = &Letter> {
        self.paint(self.sturmian.indices(), [0, 0])
    }

    /// The letters from a position on, counted from 0. The jump, and each letter, costs about as
    /// much as the position has digits. They are right for 2⁶⁴ places.
    ///
    /// # Errors
    /// A negative position.
    ///
    /// ```
    /// let g = balanced_sequences::named::g();
    /// assert!(g.letters_from(1000)?.take(50).eq(g.letters().skip(1000).take(50)));
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn letters_from<T: Into<Integer>>(
        &self,
        position: T,
    ) -> Result<impl Iterator<Item = &Letter> + use<'_, T>> {
        let position = position.into();
        if position < 0 {
            return Err(Error::NegativePosition { value: position.to_string() });
        }
        let Counts { a, b } = self.sturmian.convergent_beyond(&(&position + u64::MAX + 1));
        let (climbed, width) = ((&position + 1) * &a, &a + &b);
        let letters_a = climbed.div_floor(&width);
        let counts = [letters_a.clone(), position - &letters_a];
        let shifts = [0, 1].map(|i| counts[i].residue(self.colourings[i].period()));
        Ok(self.paint(read_from(climbed - letters_a * width, [a, b]), shifts))
    }

    /// The first letters, as a word.
    ///
    /// # Errors
    /// A length past [`Limit::WordLength`](crate::Limit::WordLength).
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::x(9)?.prefix(12)?, "230451670284");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn prefix(&self, length: usize) -> Result<Word> {
        Word::of_length(length, self.letters())
    }

    /// Colours a factor of the Sturmian sequence, with each rota shifted by so many letters.
    /// Whatever the shifts, the result is a factor of this sequence (Corollary 1).
    ///
    /// # Errors
    /// [`Error::NotAFactor`], or text that is not a word.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::g().colour("abaab", 0, 0)?, "03104");
    /// assert_eq!(named::g().colour("abaab", 3, 1)?, "24013");
    /// assert!(named::g().colour("bb", 0, 0).is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn colour(&self, factor: impl ToWord, shift_a: usize, shift_b: usize) -> Result<Word> {
        let factor = factor.to_word()?;
        self.sturmian.slack(&factor).ok_or_else(|| Sturmian::not_a_factor(&factor))?;
        Ok(self.paint(indices(&factor).into_iter(), [shift_a, shift_b]).collect())
    }

    /// Whether a word with these counts is long: it has more than β(**y**) letters `a` and more
    /// than β(**y′**) letters `b`, so each of its shades fixes both phases (Lemma 2).
    ///
    /// ```
    /// # use balanced_sequences::{Counts, named};
    /// assert!(named::g().is_long(&Counts::new(2, 1)));
    /// assert!(!named::g().is_long(&Counts::new(1, 2)));
    /// ```
    pub fn is_long(&self, counts: &Counts) -> bool {
        counts.a > self.colour_a().beta() && counts.b > self.colour_b().beta()
    }

    /// The rotas of `a` and of `b`.
    pub(crate) fn colours(&self) -> [&ConstantGap; 2] {
        self.colourings.each_ref()
    }

    /// Colours letters that are given as 0 for `a` and 1 for `b`, starting from these shifts.
    pub(crate) fn paint(
        &self,
        indices: impl Iterator<Item = usize>,
        shifts: [usize; 2],
    ) -> impl Iterator<Item = &Letter> {
        let (rotas, periods) = (self.colours(), self.colours().map(ConstantGap::period));
        let mut turns = [0, 1].map(|i| rotas[i].letters().skip(shifts[i] % periods[i]));
        indices.map(move |index| turns[index].next().expect("a rota has no end"))
    }
}

/// The Sturmian sequence itself, as the colouring that leaves `a` and `b` as they are.
impl From<Sturmian> for BalancedSequence {
    fn from(sturmian: Sturmian) -> Self {
        let unchanged = |letter| ConstantGap::new(letter).expect("one letter has constant gap");
        Self { sturmian, colourings: Letter::binary().each_ref().map(unchanged) }
    }
}

/// The slope and the two rotas, such as `colour([0;1,(2)], 01, 2324)`. Each of the three
/// reads back.
impl fmt::Display for BalancedSequence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [colour_a, colour_b] = &self.colourings;
        pad(f, &format!("colour({}, {colour_a}, {colour_b})", self.sturmian.slope()))
    }
}
