//! Where a factor occurs. One step leads from one occurrence of its projection to the next, however
//! long the return words are.

use std::collections::HashSet;
use std::ops::Range;

use super::{Sealed, afford};
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::number::Integer;
use crate::sequence::Sturmian;
use crate::sequence::zigzag::indices;
use crate::word::{ToWord, Word};

/// The occurrences of a factor in a standard Sturmian sequence.
///
/// The factor starts wherever the height of the zigzag lies in one interval. From the lower part
/// of that interval one return word leads back into it, and from the upper part the other.
pub(super) struct Occurrences {
    starts: Range<i128>,
    /// The prefix before the first occurrence, and the height after it.
    lead: (Vec<usize>, i128),
    pub(super) return_words: [Vec<usize>; 2],
    /// What each return word adds to the height.
    rises: [i128; 2],
}

impl Occurrences {
    pub(super) fn new(sturmian: &Sturmian, factor: &Word) -> Result<Self> {
        let [a_weight, b_weight] = sturmian.approximation();
        let rise = |letter: usize| [-b_weight, a_weight][letter];
        let [low, high] = sturmian.extremes(&indices(factor)).map(|counts| sturmian.error(counts));
        let starts = -low..a_weight + b_weight - high;
        let to_next_start = |mut height: i128, fewest_letters: usize| {
            let mut letters = Vec::new();
            while letters.len() < fewest_letters || !starts.contains(&height) {
                afford(&4.into(), letters.len())?;
                letters.push(usize::from(height < b_weight));
                height += rise(letters[letters.len() - 1]);
            }
            Ok::<_, Error>((letters, height))
        };
        let (lowest, highest) = (starts.start, starts.end - 1);
        let (lower, upper) = (to_next_start(lowest, 1)?, to_next_start(highest, 1)?);
        Ok(Self {
            lead: to_next_start(a_weight, 0)?,
            rises: [lower.1 - lowest, upper.1 - highest],
            return_words: [lower.0, upper.0],
            starts,
        })
    }

    /// For each occurrence, the letters `a` and `b` before it modulo two numbers, and which
    /// return word follows.
    pub(super) fn visits(&self, moduli: [usize; 2]) -> impl Iterator<Item = ([usize; 2], usize)> {
        let counts = |word: &Vec<usize>| {
            [0, 1].map(|letter| word.iter().filter(|&&is| is == letter).count() % moduli[letter])
        };
        let (mut next, steps) = (counts(&self.lead.0), self.return_words.each_ref().map(counts));
        let mut height = self.lead.1;
        std::iter::repeat_with(move || {
            let (here, which) = (next, usize::from(height + self.rises[0] >= self.starts.end));
            height += self.rises[which];
            next = [0, 1].map(|letter| (here[letter] + steps[which][letter]) % moduli[letter]);
            (here, which)
        })
    }
}

impl Sturmian {
    /// Witnesses of well distributed occurrences (Definition 3). For each pair of residues, the
    /// shortest prefix that the factor follows and whose numbers of `a` and `b` have those
    /// residues. There are `modulus`² of them, and the shortest comes first.
    ///
    /// # Errors
    /// As for [`Language`](crate::Language), and [`Error::DivisionByZero`] for the modulus 0.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// let prefixes = named::fibonacci().well_distributed_prefixes("ab", 2)?;
    /// assert_eq!(prefixes, ["", "aba", "abaab", "abaababa"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn well_distributed_prefixes(
        &self,
        factor: impl ToWord,
        modulus: usize,
    ) -> Result<Vec<Word>> {
        let factor = self.subject().factor(factor)?;
        if modulus == 0 {
            return Err(Error::DivisionByZero);
        }
        afford(&(Integer::from(modulus) * modulus), 0)?;
        let occurrences = Occurrences::new(self, &factor)?;
        let (mut met, mut lengths) = (HashSet::new(), Vec::new());
        let mut position = occurrences.lead.0.len();
        for (residues, which) in occurrences.visits([modulus; 2]) {
            Limit::WordLength.check(position)?;
            if met.insert(residues) {
                lengths.push(position);
            }
            if lengths.len() == modulus * modulus {
                break;
            }
            position += occurrences.return_words[which].len();
        }
        let prefix = self.prefix(position)?;
        Ok(lengths.into_iter().map(|length| prefix.window(0, length)).collect())
    }
}
