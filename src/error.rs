//! The one error type. Each variant carries the evidence for its refusal.

use crate::limits::Limit;

/// A result whose error is this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an input was refused.
///
/// ```
/// use balanced_sequences::{ConstantGap, Error};
///
/// let error = ConstantGap::new("011").unwrap_err();
/// assert!(matches!(error, Error::NotConstantGap { gaps: [1, 2], .. }));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A text is not in any notation, or could mean two things.
    #[error("{problem} {}", pointer(*.position, .context))]
    #[non_exhaustive]
    Syntax {
        /// What is wrong, and what would be accepted.
        problem: String,
        /// How many characters (Unicode scalar values) of the text come before the fault.
        position: usize,
        /// The text around the fault, with `▸` at its place and invisible characters spelled out.
        context: String,
    },

    /// The shape of a [saved word](crate::SavedWord) allows two readings.
    #[error("{problem}. As characters the text begins {as_characters}, and as names {as_names}")]
    #[non_exhaustive]
    Ambiguous {
        /// What is in doubt, and on which line.
        problem: String,
        /// The first letters, if each character is one.
        as_characters: String,
        /// The first letters, if each piece is one.
        as_names: String,
    },

    /// A [saved word](crate::SavedWord) has an empty cell, or one that is no letter.
    #[error("line {line}: {problem}")]
    #[non_exhaustive]
    Layout {
        /// The line, counted from 1.
        line: usize,
        /// What is wrong there.
        problem: String,
    },

    /// A divisor or modulus is zero.
    #[error("division by zero")]
    DivisionByZero,

    /// A square root of a negative number was asked for.
    #[error("the square root of the negative number {} is not real", excerpt(.radicand))]
    #[non_exhaustive]
    NegativeRadicand {
        /// The number under the root.
        radicand: String,
    },

    /// Arithmetic mixed two quadratic fields, so its result is not quadratic.
    #[error(
        "an intermediate value is not quadratic: sqrt({}) and sqrt({}) lie in different fields",
        excerpt(&.radicands[0]),
        excerpt(&.radicands[1])
    )]
    #[non_exhaustive]
    DifferentFields {
        /// The numbers under the two roots.
        radicands: [String; 2],
    },

    /// The square root of an irrational number has degree four.
    #[error("an intermediate value is not quadratic: the square root of {} has degree 4", excerpt(.radicand))]
    #[non_exhaustive]
    NestedRoot {
        /// The number under the root.
        radicand: String,
    },

    /// A number that must be irrational is rational.
    #[error(
        "{} is rational: the sequence is periodic unless its slope is irrational",
        excerpt(.value)
    )]
    #[non_exhaustive]
    Rational {
        /// The number.
        value: String,
    },

    /// A continued fraction has no period, so it is finite and its value rational.
    #[error(
        "the continued fraction is rational: no period is marked; \
         put the quotients that repeat in round brackets, as in [0;2,3,(2)]"
    )]
    NoPeriod,

    /// A partial quotient after the integer part is zero or negative.
    #[error(
        "a {} partial quotient: number {index} after the integer part is {}, but must be at least 1",
        if .value == "0" { "zero" } else { "negative" },
        excerpt(.value)
    )]
    #[non_exhaustive]
    QuotientNotPositive {
        /// Its place, counting from 1 after the integer part.
        index: usize,
        /// The quotient.
        value: String,
    },

    /// A slope is negative.
    #[error("the slope {} is negative, but a ratio of two frequencies is positive", excerpt(.value))]
    #[non_exhaustive]
    NegativeSlope {
        /// The slope.
        value: String,
    },

    /// A letter's frequency is not strictly between 0 and 1.
    #[error("the frequency {} does not lie strictly between 0 and 1", excerpt(.value))]
    #[non_exhaustive]
    FrequencyOutOfRange {
        /// The frequency.
        value: String,
    },

    /// A letter's name is empty, or has a character that names may not have.
    #[error(
        "\"{}\" cannot name a letter: {}",
        excerpt(.name),
        .character.map_or("it is empty".to_owned(), |found| format!("it contains {found:?}"))
    )]
    #[non_exhaustive]
    LetterName {
        /// The name.
        name: String,
        /// The first character that is not allowed, or `None` for the empty name.
        character: Option<char>,
    },

    /// The empty word was given where the question needs a letter.
    #[error("the empty word has no {property}")]
    #[non_exhaustive]
    EmptyWord {
        /// What was asked for.
        property: &'static str,
    },

    /// A morphism has no image for a letter, or more than one.
    #[error(
        "a morphism needs exactly one image of the letter {}, not {images}{}",
        excerpt(.letter),
        if *images == 0 && letter.len() > 1 { "; put commas between letters" } else { "" }
    )]
    #[non_exhaustive]
    ImageCount {
        /// The letter.
        letter: String,
        /// How many images it has.
        images: usize,
    },

    /// Iterating a morphism on a letter does not grow an infinite sequence.
    #[error(
        "no infinite fixed point grows from {}: its image must start with it, and keep growing",
        excerpt(.letter)
    )]
    #[non_exhaustive]
    NoFixedPoint {
        /// The letter.
        letter: String,
    },

    /// No power of a morphism has every letter in every image.
    #[error("the morphism is not primitive: no iterated image of {} contains {}", excerpt(.letter), excerpt(.missing))]
    #[non_exhaustive]
    NotPrimitive {
        /// A letter whose images are never complete.
        letter: String,
        /// A letter that they lack.
        missing: String,
    },

    /// The period of a rota was given as zero or less.
    #[error("the period {} is not positive: a rota has at least one letter", excerpt(.value))]
    #[non_exhaustive]
    PeriodNotPositive {
        /// The period.
        value: String,
    },

    /// A position in a sequence is negative.
    #[error("the position {} is negative: positions count from 0", excerpt(.value))]
    #[non_exhaustive]
    NegativePosition {
        /// The position.
        value: String,
    },

    /// A rota has no letters.
    #[error("empty colouring: a rota needs at least one letter")]
    EmptyColouring,

    /// A letter of a rota recurs at two different distances.
    #[error(
        "not constant gap: the letter {} recurs after {} and after {}",
        excerpt(.letter),
        .gaps[0],
        .gaps[1]
    )]
    #[non_exhaustive]
    NotConstantGap {
        /// The letter.
        letter: String,
        /// Two of its gaps, the smaller first.
        gaps: [usize; 2],
    },

    /// Two residue classes of a rota have a position in common.
    #[error(
        "the classes {} mod {} and {} mod {} overlap: both contain {position}",
        .classes[0].0, .classes[0].1, .classes[1].0, .classes[1].1
    )]
    #[non_exhaustive]
    ClassesOverlap {
        /// The residue and the modulus of each.
        classes: [(usize, usize); 2],
        /// The least position in both.
        position: usize,
    },

    /// The residue classes of a rota leave some positions without a letter.
    #[error("the classes do not cover {residue} mod {modulus}")]
    #[non_exhaustive]
    ClassesLeaveGap {
        /// The least such position.
        residue: usize,
        /// The least common multiple of the moduli.
        modulus: usize,
    },

    /// The two rotas have a letter in common.
    #[error("the letter {} is in both colourings, but the two rotas must share no letter", excerpt(.letter))]
    #[non_exhaustive]
    SharedLetter {
        /// The letter.
        letter: String,
    },

    /// A word does not occur in the sequence that was asked about it.
    #[error("{} is not a factor of {sequence}", excerpt(.word))]
    #[non_exhaustive]
    NotAFactor {
        /// The word.
        word: String,
        /// Which kind of sequence was asked.
        sequence: &'static str,
    },

    /// A word has a letter that the sequence, which was asked about it, does not have.
    #[error("the letter {} does not occur in {sequence}", excerpt(.letter))]
    #[non_exhaustive]
    ForeignLetter {
        /// The letter.
        letter: String,
        /// Which kind of sequence was asked.
        sequence: &'static str,
    },

    /// Every power of a factor occurs, so none is the greatest.
    #[error("the index of {} is infinite: the sequence repeats it for ever", excerpt(.word))]
    #[non_exhaustive]
    InfiniteIndex {
        /// The factor.
        word: String,
    },

    /// An index, such as the m of a bispecial factor b(N, m), is out of range.
    #[error("{name} is {}, but must lie between {least} and {}", excerpt(.value), excerpt(.greatest))]
    #[non_exhaustive]
    OutOfRange {
        /// What the index counts.
        name: &'static str,
        /// The index.
        value: String,
        /// The least value allowed.
        least: usize,
        /// The greatest value allowed.
        greatest: String,
    },

    /// A bound on critical exponents is 1 or less.
    #[error("the bound {} is too small: every critical exponent is greater than 1", excerpt(.value))]
    #[non_exhaustive]
    ExponentTooSmall {
        /// The bound.
        value: String,
    },

    /// The search ended without a sequence that meets a lower bound.
    #[error(
        "no sequence over {letters} letters that meets a lower bound was found among those tried"
    )]
    #[non_exhaustive]
    LeastNotFound {
        /// The size of the alphabet.
        letters: usize,
    },

    /// The search for the least E* ended before its two halves met.
    #[error(
        "not settled: {cause}. It is proved that E* ≥ {lower_bound}, and the best so far is {best}"
    )]
    #[non_exhaustive]
    Unsettled {
        /// Why it ended.
        obstacle: Obstacle,
        /// The same in words.
        cause: &'static str,
        /// What is proved of every sequence.
        lower_bound: String,
        /// The best sequence that was found, with its E*.
        best: String,
    },

    /// A proof of a lower bound does not hold, or the sequence that meets it is not confirmed.
    #[error(
        "invalid proof for {} and {}: {flaw}",
        excerpt(&.colourings[0]),
        excerpt(&.colourings[1])
    )]
    #[non_exhaustive]
    InvalidProof {
        /// The pair of rotas that it does not dispose of.
        colourings: [String; 2],
        /// What is wrong.
        flaw: String,
    },

    /// A computation needs more steps than the caller's [`Work`](crate::Work) allows.
    #[error("the computation is too much work: the limit is {limit} steps")]
    #[non_exhaustive]
    OutOfSteps {
        /// The steps that were allowed.
        limit: u64,
    },

    /// The caller's [`Work`](crate::Work) asked to stop.
    #[error("the computation was stopped")]
    Stopped,

    /// A name that Walnut would not read, or would misread.
    #[error(
        "Walnut cannot use the name \"{}\": give a letter and then letters, digits or _, without \"neg\"",
        excerpt(.name)
    )]
    #[non_exhaustive]
    WalnutName {
        /// The name.
        name: String,
    },

    /// An automaton with more arrows than [`Limit::Arrows`].
    #[error("{}, and it needs at least {states} states with {arrows} arrows", Limit::Arrows)]
    #[non_exhaustive]
    AutomatonTooLarge {
        /// The states, as far as they were counted.
        states: u64,
        /// The arrows that leave those states.
        arrows: u64,
    },

    /// The system has no more memory to give.
    #[error("the memory ran out")]
    OutOfMemory,

    /// The input is valid but too large.
    #[error("{0}")]
    TooLarge(Limit),
}

/// Why a search for the least E* ended as [`Error::Unsettled`].
///
/// ```
/// use balanced_sequences::Error;
/// use balanced_sequences::search::{Obstacle, Search};
///
/// let outcome = Search::new(9)?.max_windows(10).least_asymptotic();
/// assert!(matches!(outcome, Err(Error::Unsettled { obstacle: Obstacle::TooManyWindows, .. })));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    /// It needs more windows than [`max_windows`](crate::search::Search::max_windows) allows.
    TooManyWindows,
    /// The windows grew too long, as they do where the values of many circuits crowd together.
    WindowsTooLong,
    /// The caller stopped it.
    Stopped,
    /// The system has no more memory to give.
    OutOfMemory,
}

impl Obstacle {
    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::TooManyWindows => "it needs more windows than it may hold",
            Self::WindowsTooLong => "the windows grew too long",
            Self::Stopped => "the search was stopped",
            Self::OutOfMemory => "the memory ran out",
        }
    }
}

/// Refuses an index outside `least..=greatest`.
pub(crate) fn check_range<T: From<usize> + Ord + ToString>(
    name: &'static str,
    value: &T,
    least: usize,
    greatest: T,
) -> Result<()> {
    if T::from(least) <= *value && *value <= greatest {
        return Ok(());
    }
    Err(Error::OutOfRange { name, value: value.to_string(), least, greatest: greatest.to_string() })
}

/// A place in a text, as a message shows it.
pub(crate) fn pointer(position: usize, context: &str) -> String {
    format!("(at character {}: {context})", position + 1)
}

/// Evidence as it may stand in a message: cut short, with invisible characters spelled out.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut shown = String::new();
    for character in text.chars().take(LONGEST) {
        if is_invisible(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    if text.chars().nth(LONGEST).is_some() {
        shown.push('…');
    }
    shown
}

/// Whether a character steers a terminal or the direction of text, or takes no room.
pub(crate) fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character,
            '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}'
            | '\u{2060}'..='\u{206f}' | '\u{feff}' | '\u{e0000}'..='\u{e007f}')
}
