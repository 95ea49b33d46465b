//! Where a factor occurs. One step leads from one occurrence of its projection to the next, however
//! long the return words are.

use std::collections::{HashMap, HashSet, hash_map::Entry};
use std::ops::Range;

use super::{LETTER_STEPS, ReturnWords, Sealed, WORD_LETTERS, afford};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::number::Integer;
use crate::sequence::zigzag::indices;
use crate::sequence::{BalancedSequence, Sturmian};
use crate::word::{ToWord, Word};

/// What it costs to pass from one occurrence to the next.
const VISIT_STEPS: usize = 10;
/// What it costs to look one return up among those already met.
const RETURN_STEPS: usize = 200;

/// The occurrences of a factor in a standard Sturmian sequence.
///
/// The factor starts wherever the height of the zigzag lies in one interval. From the lower part
/// of that interval one return word leads back into it, and from the upper part the other.
struct Occurrences {
    starts: Range<i128>,
    /// The prefix before the first occurrence, and the height after it.
    lead: (Vec<usize>, i128),
    return_words: [Vec<usize>; 2],
    /// What each return word adds to the height.
    rises: [i128; 2],
}

impl Occurrences {
    fn new(sturmian: &Sturmian, factor: &Word) -> Result<Self> {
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
    fn visits(&self, moduli: [usize; 2]) -> impl Iterator<Item = ([usize; 2], usize)> {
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

/// So many returns to a factor or, for `None`, enough to meet every return word.
///
/// The stopping rule is exact. Let the factor's colours have the gaps n and n′. It occurs where
/// its projection does and the shifts are right modulo n and n′. That is where a long factor
/// occurs if simple rotas of n and n′ letters are the colours, so by Proposition 5 the returns have
/// nn′ + 1 projections. By Corollary 1 each of them starts at each of the right pairs of shifts.
/// A projection and its shifts fix a return word, so none is missing once all those are met.
pub(super) fn returns(
    sequence: &BalancedSequence,
    projection: &Word,
    colours: &[Word; 2],
    wanted: Option<usize>,
) -> Result<ReturnWords> {
    let occurrences = Occurrences::new(sequence.sturmian(), projection)?;
    let pieces = &occurrences.return_words;
    let periods = sequence.colours().map(|colours| colours.period());
    let shifts =
        [sequence.colour_a().shifts(&colours[0])?, sequence.colour_b().shifts(&colours[1])?];
    let gaps = [0, 1].map(|letter| periods[letter] / shifts[letter].len());
    let kinds = (Integer::from(gaps[0]) * gaps[1] + 1) * shifts[0].len() * shifts[1].len();

    let (mut returns, mut places) = (ReturnWords::default(), HashMap::new());
    let (mut start, mut path) = (None, Vec::<u8>::new());
    let mut budget = Budget::new();
    for (here, which) in occurrences.visits(periods) {
        if wanted.map_or(kinds == places.len(), |wanted| returns.order.len() == wanted) {
            break;
        }
        budget.spend(VISIT_STEPS)?;
        if (0..2).all(|letter| here[letter] % gaps[letter] == shifts[letter][0]) {
            let path = std::mem::take(&mut path);
            if let Some(start) = start.replace(here) {
                budget.spend(RETURN_STEPS)?;
                let place = match places.entry((start, path)) {
                    Entry::Occupied(known) => *known.get(),
                    Entry::Vacant(new) => {
                        let path = new.key().1.iter().map(|&which| &pieces[usize::from(which)]);
                        let letters =
                            path.clone().map(Vec::len).fold(WORD_LETTERS, usize::saturating_add);
                        budget.spend(letters.saturating_mul(LETTER_STEPS))?;
                        let word = sequence.paint(path.flatten().copied(), start).collect();
                        *new.insert(returns.place(word))
                    }
                };
                returns.order.push(place);
            }
        }
        path.push(which as u8);
    }
    Ok(returns)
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
