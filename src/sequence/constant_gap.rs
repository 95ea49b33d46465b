//! Constant gap sequences, stored as one least period with the gap at each position.
//!
//! The gap of a factor is the least common multiple of the gaps of its letters. As a factor grows
//! that number at least doubles whenever it changes, so one pass with a short list finds them all.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use num_integer::lcm;

use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::slices::primitive_root;
use crate::word::text::{self, Cover, Role};
use crate::word::{Letter, ToWord, Word};

/// A periodic sequence in which each letter recurs at one fixed distance, its gap (Definition 1).
///
/// It prints as one period, in a form that reads back, such as `0102` or `[0,1,10]`.
///
/// ```
/// use balanced_sequences::ConstantGap;
///
/// let colours = ConstantGap::new("01020102")?;
/// assert_eq!(colours.to_string(), "0102");
/// assert_eq!((colours.period(), colours.gap("0")?, colours.beta()), (4, 2, 1));
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ConstantGap(Arc<Period>);

#[derive(PartialEq, Eq, Hash)]
struct Period {
    word: Word,
    /// For each gap, the lengths of the factors that have it.
    lengths: BTreeMap<usize, Vec<GapRun>>,
    /// The run with the longest factor, for each gap below the period.
    short_gaps: Vec<GapRun>,
}

/// A run of lengths, each of which some factor with this gap has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct GapRun {
    pub(crate) gap: usize,
    shortest: usize,
    pub(crate) longest: usize,
    /// Where in the period a longest one starts.
    pub(crate) shift: usize,
}

impl ConstantGap {
    /// The sequence that repeats a word for ever, reduced to its least period. Text may be in any
    /// notation of a rota, such as `(01)^ω` or `0 mod 2; 1 mod 2`.
    ///
    /// # Errors
    /// [`Error::EmptyColouring`], [`Error::NotConstantGap`], text that is not a word, or a period
    /// past [`Limit::ColouringPeriod`].
    ///
    /// ```
    /// # use balanced_sequences::ConstantGap;
    /// assert_eq!(ConstantGap::new("[0,1,10]")?.period(), 3);
    /// let error = ConstantGap::new("011").unwrap_err();
    /// assert_eq!(error.to_string(), "not constant gap: the letter 1 recurs after 1 and after 2");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn new(period: impl ToWord) -> Result<Self> {
        let word = period.word_or_text().or_else(read_period)?;
        if word.is_empty() {
            return Err(Error::EmptyColouring);
        }
        let word = word.window(0, primitive_root(&word).len());
        Limit::ColouringPeriod.check(word.len())?;
        let lengths = lengths_by_gap(&word.cyclic_gaps()?);
        let below_period = lengths.range(..word.len()).map(|(_, runs)| runs.iter().copied());
        let longest_first = |run: &GapRun| (Reverse(run.longest), run.shift);
        let short_gaps = below_period.flat_map(|runs| runs.min_by_key(longest_first)).collect();
        Ok(Self(Arc::new(Period { word, lengths, short_gaps })))
    }

    /// One least period.
    ///
    /// ```
    /// # use balanced_sequences::ConstantGap;
    /// assert_eq!(ConstantGap::new("3434")?.word(), "34");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn word(&self) -> &Word {
        &self.0.word
    }

    /// The length of the least period, Per(y) in the paper.
    ///
    /// ```
    /// # use balanced_sequences::ConstantGap;
    /// assert_eq!(ConstantGap::new("234235")?.period(), 6);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn period(&self) -> usize {
        self.0.word.len()
    }

    /// The letters, without end.
    ///
    /// ```
    /// # use balanced_sequences::ConstantGap;
    /// assert_eq!(ConstantGap::new("0102")?.letters().nth(7).unwrap(), "2");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn letters(&self) -> impl Iterator<Item = &Letter> {
        self.word().iter().cycle()
    }

    /// The first letters, as a word.
    ///
    /// # Errors
    /// A length past [`Limit::WordLength`].
    ///
    /// ```
    /// # use balanced_sequences::ConstantGap;
    /// assert_eq!(ConstantGap::new("0102")?.prefix(6)?, "010201");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn prefix(&self, length: usize) -> Result<Word> {
        self.word().repeat_to(length)
    }

    /// The sequence without its first letters: the shift σ applied so many times (Example 7).
    ///
    /// ```
    /// # use balanced_sequences::ConstantGap;
    /// assert_eq!(ConstantGap::new("0102")?.shifted(3).word(), "2010");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn shifted(&self, letters: usize) -> Self {
        let word: Word = self.letters().skip(letters % self.period()).take(self.period()).collect();
        Self::new(word).expect("a shift keeps every gap")
    }

    /// The distance between consecutive occurrences of a factor, gap_y(w) (Observation 1).
    ///
    /// # Errors
    /// [`Error::NotAFactor`], or text that is not a word.
    ///
    /// ```
    /// # use balanced_sequences::ConstantGap;
    /// let colours = ConstantGap::new("234235")?;
    /// assert_eq!((colours.gap("23")?, colours.gap("52")?), (3, 6));
    /// assert!(colours.gap("32").is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn gap(&self, factor: impl ToWord) -> Result<usize> {
        let factor = factor.among(self.word())?;
        match self.shifts(&factor)?.len() {
            0 => Err(Error::NotAFactor {
                word: factor.to_string(),
                sequence: "the constant gap sequence",
            }),
            occurrences => Ok(self.period() / occurrences),
        }
    }

    /// The gaps of all the factors of a length, in increasing order: gap(y, n) (Example 4).
    ///
    /// ```
    /// # use balanced_sequences::ConstantGap;
    /// let colours = ConstantGap::new("0102")?;
    /// assert_eq!([colours.gaps(0), colours.gaps(1), colours.gaps(2)], [vec![1], vec![2, 4], vec![4]]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn gaps(&self, length: usize) -> Vec<usize> {
        let holds = |run: &GapRun| (run.shortest..=run.longest).contains(&length);
        let found = self.0.lengths.iter().filter(|(_, runs)| runs.iter().any(holds));
        found.map(|(&gap, _)| gap).collect()
    }

    /// β(y), the length of the longest bispecial factor (Section 3). Every longer factor has the
    /// period as its gap. A sequence of period 1 has no bispecial factor, and its β is −1.
    ///
    /// ```
    /// # use balanced_sequences::ConstantGap;
    /// assert_eq!(ConstantGap::new("234235")?.beta(), 2);
    /// assert_eq!(ConstantGap::new("0")?.beta(), -1);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn beta(&self) -> isize {
        self.short_gaps().iter().map(|short| short.longest as isize).fold(-1, isize::max)
    }

    /// Refuses a second rota that has one of this one's letters.
    pub(crate) fn check_disjoint(&self, other: &Self) -> Result<()> {
        let own: HashSet<_> = self.word().iter().collect();
        match other.word().iter().find(|letter| own.contains(letter)) {
            Some(letter) => Err(Error::SharedLetter { letter: letter.to_string() }),
            None => Ok(()),
        }
    }

    /// Each gap below the period, in increasing order, with the longest factor that has it.
    pub(crate) fn short_gaps(&self) -> &[GapRun] {
        &self.0.short_gaps
    }

    /// Where each factor of a length first occurs, which is below its gap, and that gap.
    pub(super) fn first_shifts(&self, length: usize) -> Vec<(usize, usize)> {
        let mut own_gaps = vec![self.period(); self.period()];
        if self.short_gaps().iter().any(|run| length <= run.longest) {
            let gaps = self.word().cyclic_gaps().expect("the gaps are constant");
            for_each_shift(&gaps, |shift, prefixes| {
                let own = prefixes.iter().rfind(|&&(_, longest)| length <= longest);
                own_gaps[shift] = own.map_or(self.period(), |&(gap, _)| gap);
            });
        }
        own_gaps.into_iter().enumerate().filter(|(shift, gap)| shift < gap).collect()
    }

    /// The positions within one period at which a word starts.
    pub(crate) fn shifts(&self, word: &Word) -> Result<Vec<usize>> {
        self.prefix(self.period() + word.len() - 1)?.occurrences(word)
    }
}

/// Where a rota's notation finds a text ambiguous, a word's may not.
fn read_period(text: &str) -> Result<Word> {
    Ok(match Cover::read(text)? {
        Some(classes) => classes.named((0..).map(Letter::from)),
        None => text::read(text, Role::Period).or_else(|fault| text.parse().map_err(|_| fault))?,
    })
}

/// For each gap, the lengths of the factors that have it. The period has all from some length on.
fn lengths_by_gap(letter_gaps: &[usize]) -> BTreeMap<usize, Vec<GapRun>> {
    let mut lengths = BTreeMap::<_, Vec<GapRun>>::new();
    for_each_shift(letter_gaps, |shift, prefixes| {
        let mut shortest = 0;
        for &(gap, longest) in prefixes.iter().rev().chain(&[(letter_gaps.len(), usize::MAX)]) {
            let (runs, after) = (lengths.entry(gap).or_default(), longest.saturating_add(1));
            let touches =
                |run: &&mut GapRun| run.shortest <= after && shortest.max(1) - 1 <= run.longest;
            if let Some(run) = runs.iter_mut().find(touches) {
                run.shortest = run.shortest.min(shortest);
                if longest >= run.longest {
                    (run.longest, run.shift) = (longest, shift);
                }
            } else {
                runs.push(GapRun { gap, shortest, longest, shift });
            }
            shortest = after;
        }
    });
    lengths
}

/// Visits each position of the period, last first, with the factors that start there: every gap
/// below the period that one of them has, in decreasing order, and the greatest length that has it.
fn for_each_shift(gaps: &[usize], mut visit: impl FnMut(usize, &[(usize, usize)])) {
    let period = gaps.len();
    let mut prefixes = Vec::new();
    // Those factors are shorter than the period, so one lap ahead of the visits is enough.
    for (position, &letter_gap) in gaps.iter().chain(gaps).rev().enumerate() {
        for (gap, longest) in &mut prefixes {
            (*gap, *longest) = (lcm(*gap, letter_gap), *longest + 1);
        }
        prefixes.push((1, 0));
        prefixes.retain(|&(gap, _)| gap < period);
        prefixes.dedup_by_key(|&mut (gap, _)| gap);
        if position >= period {
            visit(2 * period - 1 - position, &prefixes);
        }
    }
}

printed_as!(ConstantGap, |colouring| text::written(colouring.word(), Role::Period));
