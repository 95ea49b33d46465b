//! The language of a colouring, and so of a Sturmian sequence, which colours itself.
//!
//! By Corollary 1, a factor is any factor of **u** with its letters `a` replaced by any factor of
//! **y** and its letters `b` by any factor of **y′**. The three choices are independent.

use std::collections::{HashMap, HashSet};

use super::{LETTER_STEPS, Sealed, Sides, Source, afford};
use crate::budget::Budget;
use crate::error::Result;
use crate::number::Integer;
use crate::sequence::zigzag::{indices, prefix_counts};
use crate::sequence::{BalancedSequence, Sturmian};
use crate::word::{Letter, ToWord, Word};

impl BalancedSequence {
    /// π(w): the word with `a` for each letter of **y** and `b` for each letter of **y′**
    /// (Example 5). The word need not be a factor.
    ///
    /// # Errors
    /// [`Error::ForeignLetter`](crate::Error::ForeignLetter), or text that is not a word.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::g().projection("03104")?, "abaab");
    /// assert!(named::g().projection("039").is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn projection(&self, word: impl ToWord) -> Result<Word> {
        let word = word.among(self.known_letters())?;
        self.subject().check_letters(&word)?;
        Ok(self.parts(&word).0)
    }

    /// π⁻¹(u): the factors whose projection is this Sturmian factor, in dictionary order (Lemma 2).
    ///
    /// # Errors
    /// As for [`Language`](crate::Language), asked of the Sturmian sequence.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::g().colourings("aa")?, ["01", "02", "10", "20"]);
    /// assert!(named::g().colourings("bb").is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn colourings(&self, factor: impl ToWord) -> Result<Vec<Word>> {
        let factor = self.sturmian().subject().factor(factor)?;
        let letters = indices(&factor);
        let count_b = letters.iter().sum();
        let mut colourings = self.paint_all([(&*letters, count_b, [[false; 2]; 2])])?;
        colourings.sort_unstable();
        Ok(colourings)
    }

    /// A word's projection, and the colours that it gives to `a` and to `b`. A foreign letter goes
    /// with those of **y′**, where it matches nothing.
    pub(super) fn parts(&self, word: &Word) -> (Word, [Word; 2]) {
        let first: HashSet<_> = self.colour_a().word().iter().collect();
        let (mut projection, mut colours) = (Vec::new(), [Vec::new(), Vec::new()]);
        for letter in word {
            let index = usize::from(!first.contains(letter));
            projection.push(Letter::binary()[index].clone());
            colours[index].push(letter.clone());
        }
        (projection.into(), colours.map(Word::from))
    }

    /// The shades of Sturmian factors. Each comes with its number of letters `b`, and with the
    /// sides on which the colours of `a`, and those of `b`, must be special in their rota.
    fn paint_all<'a>(
        &self,
        factors: impl IntoIterator<Item = (&'a [usize], usize, [Sides; 2])>,
    ) -> Result<Vec<Word>> {
        let (mut shifts, mut total, mut shaded) = (HashMap::new(), Integer::ZERO, Vec::new());
        for (factor, count_b, special) in factors {
            let counts = [factor.len() - count_b, count_b];
            let [first, second] = shifts.entry((count_b, special)).or_insert_with(|| {
                [0, 1].map(|i| self.colours()[i].special_shifts(counts[i], special[i]))
            });
            if !first.is_empty() && !second.is_empty() {
                total += Integer::from(first.len()) * second.len();
                afford(&total, factor.len())?;
                shaded.push((factor, (count_b, special)));
            }
        }
        let mut words = Vec::new();
        for (factor, key) in shaded {
            let [first, second] = &shifts[&key];
            for &a in first {
                let painted = |&b| self.paint(factor.iter().copied(), [a, b]).collect::<Word>();
                words.extend(second.iter().map(painted));
            }
        }
        Ok(words)
    }
}

impl Source for BalancedSequence {
    fn known_letters(&self) -> Vec<&Letter> {
        self.colours().into_iter().flat_map(|colouring| colouring.word()).collect()
    }

    fn contains(&self, word: &Word) -> bool {
        let (projection, colours) = self.parts(word);
        self.sturmian().slack(&projection).is_some()
            && (0..2).all(|letter| self.colours()[letter].contains(&colours[letter]))
    }

    /// A shade is special on a side if its projection is, or if the one Sturmian letter on that
    /// side can take two colours. For a long factor only the first can happen (Lemma 3).
    fn list(&self, length: usize, special: Sides) -> Result<Vec<Word>> {
        let is_bispecial = self.sturmian().has_bispecial_of_length(&length.into());
        let only_special = special != [false; 2] && self.threshold() <= length;
        if only_special && special == [true; 2] && !is_bispecial {
            return Ok(Vec::new());
        }
        let fewest = if special == [false; 2] { length } else { 1 };
        afford(&fewest.into(), length)?;
        // The windows that have two neighbours. The first is right special, and the last left special.
        let (text, last) = (self.sturmian().universal_indices(length + 2), length + 3);
        let mut count_b: usize = text[..length].iter().sum();
        self.paint_all((1..=last).filter_map(|start| {
            count_b = count_b + text[start + length - 1] - text[start - 1];
            let branches = [if is_bispecial { start == 1 } else { start == last }, start == 1];
            let neighbours = [text[start - 1], text[start + length]];
            let left_to =
                |rota| [0, 1].map(|i| special[i] && !branches[i] && neighbours[i] == rota);
            // The first and the last come again among the others.
            let is_wanted = match special {
                [false, false] => 1 < start && start < last,
                _ => !only_special || branches != [false; 2],
            };
            is_wanted.then(|| (&text[start..][..length], count_b, [0, 1].map(left_to)))
        }))
    }

    /// The n + 1 Sturmian factors have ⌊nρ⌋ letters `a` or one more, where ρ is the frequency of
    /// that letter, and these counts decide how many shades each has.
    fn count(&self, length: usize) -> Result<Integer> {
        if length == 0 {
            return Ok(Integer::ONE);
        }
        let [a, b] = self.sturmian().approximation().map(Integer::from);
        let fewest = (&a * length).div_floor(&(a + b));
        let fewest = fewest.to_usize().expect("a count of letters is at most the length");
        let [light, heavy] = [fewest, fewest + 1].map(|a| {
            Integer::from(self.colour_a().first_shifts(a).len())
                * self.colour_b().first_shifts(length - a).len()
        });
        let all_light = &light * (Integer::from(length) + 1);
        if light == heavy {
            return Ok(all_light);
        }
        Ok(all_light + (heavy - light) * heavy_factors(self.sturmian(), length, fewest)?)
    }

    fn extensions(&self, factor: &Word) -> Result<Vec<(Letter, Letter)>> {
        let (projection, colours) = self.parts(factor);
        let sides =
            [self.colour_a().extensions(&colours[0])?, self.colour_b().extensions(&colours[1])?];
        let mut edges = Vec::new();
        for (before, after) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let [first, last] = [before, after].map(|index| &Letter::binary()[index]);
            let extended = [first].into_iter().chain(&projection).chain([last]).collect();
            if self.sturmian().slack(&extended).is_none() {
                continue;
            }
            if before == after {
                edges.extend(sides[before].iter().cloned());
                continue;
            }
            let left: HashSet<_> = sides[before].iter().map(|(left, _)| left).collect();
            let right: HashSet<_> = sides[after].iter().map(|(_, right)| right).collect();
            afford(&(Integer::from(left.len()) * right.len()), 2)?;
            for left in left {
                edges.extend(right.iter().map(|&right| (left.clone(), right.clone())));
            }
        }
        Ok(edges)
    }

    /// Every factor of length n has more than β letters of frequency ρ exactly when nρ > β + 1.
    /// A longest short factor extends by one Sturmian letter only, so one of its shades has
    /// the graph of a longest bispecial factor of **y** or **y′**, which is no tree.
    fn threshold(&self) -> Integer {
        let frequencies = [self.sturmian().frequency_a(), self.sturmian().frequency_b()];
        let lengths = self.colours().into_iter().zip(frequencies).map(|(colours, frequency)| {
            let spacing = frequency.reciprocal().expect("a frequency is not zero");
            -(spacing * -colours.threshold()).floor()
        });
        lengths.fold(Integer::ZERO, Ord::max)
    }

    fn returns(&self, factor: &Word) -> Result<Vec<Word>> {
        self.all_returns(factor)
    }

    fn derived(&self, factor: &Word, length: usize) -> Result<Vec<usize>> {
        self.first_returns(factor, length)
    }

    /// The projection is a factor while the errors θ·b − a of its prefixes span less than 1 + θ.
    fn longest_power(&self, factor: &Word) -> Result<usize> {
        let projection = indices(&self.parts(factor).0);
        let mut readers = self.colours().map(|colours| colours.reader());
        let [a_weight, b_weight] = self.sturmian().approximation();
        let (mut length, [mut height, mut lowest, mut highest]) = (0, [0_i128; 3]);
        let mut budget = Budget::new();
        for (letter, &index) in factor.iter().zip(&projection).cycle() {
            budget.spend(LETTER_STEPS)?;
            height += [-b_weight, a_weight][index];
            (lowest, highest) = (height.min(lowest), height.max(highest));
            if highest - lowest >= a_weight + b_weight || !readers[index](letter) {
                break;
            }
            length += 1;
        }
        Ok(length)
    }
}

/// How many factors of a positive length have one letter `a` more than the fewest.
///
/// They are windows on a prefix reversed, `ab`, and the prefix. Over all n + 1 windows, the two
/// middle letters are seen n times each, and every prefix shorter than n once on either side.
fn heavy_factors(sturmian: &Sturmian, length: usize, fewest: usize) -> Result<Integer> {
    Budget::new().spend(length.saturating_mul(4))?;
    let prefixes = prefix_counts(sturmian.indices()).take(length);
    let in_prefix: u128 = prefixes.map(|[a, _]| a as u128).sum();
    Ok(Integer::from(2 * in_prefix) + length - Integer::from(fewest) * (length + 1))
}
