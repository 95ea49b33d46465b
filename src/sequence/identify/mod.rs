//! From a finite word back to the rotas and the slopes that have it as a factor.

mod corridor;
mod split;
mod teams;

use corridor::Point;
use teams::Search;

use super::{BalancedSequence, ConstantGap, Sturmian};
use crate::number::{ContinuedFraction, Integer, Quadratic};
use crate::word::{Imbalance, Word};

/// What [`Word::identify`] finds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Identity {
    /// The word is a factor of these sequences.
    Colouring(Box<Recipe>),
    /// The word is not balanced, so no balanced sequence has it.
    Unbalanced(Imbalance),
    /// The word is balanced, and it is proved that no colouring of a Sturmian sequence has it.
    NoColouring,
    /// The word is balanced, and a colouring was neither found nor ruled out. More letters may help.
    Undecided,
}

/// Two rotas, and all the slopes with which they give a sequence that has a word as a factor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recipe {
    /// The rota of the rarer team, in the phase in which the word starts.
    pub colour_a: ConstantGap,
    /// The same for the more frequent team.
    pub colour_b: ConstantGap,
    /// Whether it is proved that no other rotas fit the word, not even with further letters.
    /// If several fit, these are the shortest that were found.
    pub is_unique: bool,
    /// The slopes are exactly the irrational numbers above this fraction and below the next.
    pub slope_above: Quadratic,
    /// `None` stands for infinity.
    pub slope_below: Option<Quadratic>,
    /// The partial quotients that all those slopes share, from the integer part on.
    pub begins: Vec<Integer>,
    /// A guess, since no finite word settles a slope. Of those slopes whose period `begins` shows
    /// twice, this sequence has the one with the fewest quotients.
    pub guess: Option<BalancedSequence>,
}

impl Word {
    /// The rotas and the slopes that have this word as a factor (Theorem 1), or why there are none.
    ///
    /// The time is at most proportional to the length, plus a constant.
    ///
    /// ```
    /// use balanced_sequences::{Identity, Word, named};
    ///
    /// let x5 = named::x(5)?;
    /// let Identity::Colouring(recipe) = x5.prefix(120)?.identify() else { panic!() };
    /// assert_eq!(recipe.colour_b.word(), "2324");
    /// assert_eq!(recipe.slope_above, "12/17");
    /// assert_eq!(recipe.guess, Some(x5));
    ///
    /// assert!(matches!("0011".parse::<Word>()?.identify(), Identity::Unbalanced(_)));
    /// assert_eq!("0102010".parse::<Word>()?.repeat_to(42)?.identify(), Identity::NoColouring);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn identify(&self) -> Identity {
        self.identify_by(&self.positions_by_letter())
    }

    /// [`Self::identify`], given the positions of each letter.
    pub(crate) fn identify_by(&self, positions: &[Vec<usize>]) -> Identity {
        if let Some(imbalance) = self.imbalance(positions) {
            return Identity::Unbalanced(imbalance);
        }
        let mut numbers = vec![0; self.len()];
        for (number, own) in (0..).zip(positions) {
            for &position in own {
                numbers[position] = number;
            }
        }
        let Search { best, is_complete, fits, .. } = Search::new(&numbers, positions);
        let (rotas, slopes) = match best {
            Some(best) => best,
            None if is_complete && fits == 0 => return Identity::NoColouring,
            None => return Identity::Undecided,
        };
        let colourings = rotas.map(|rota| {
            let period = Word::from_iter(rota.iter().map(|&number| &self[positions[number][0]]));
            ConstantGap::new(period).expect("each letter fills a residue class")
        });
        Identity::Colouring(Box::new(Recipe::new(colourings, slopes, is_complete && fits == 1)))
    }
}

impl Recipe {
    fn new([a, b]: [ConstantGap; 2], [above, below]: [Point; 2], is_unique: bool) -> Self {
        // The team `b` is the more frequent if the product of the bounds is below 1.
        if (above[0] * below[0], a.word()) > (above[1] * below[1], b.word()) {
            return Self::new([b, a], [below, above].map(|[p, q]| [q, p]), is_unique);
        }
        let begins = shared_quotients(above, below);
        let slope_above = Quadratic::fraction(above[0].into(), above[1].into());
        let slope_below = Quadratic::ratio(below[0], below[1]).ok();
        // The next quotient may be known to be large, which rules out a guess that `begins` allows.
        let guess = periodic_slopes(&begins)
            .find(|slope| slope_above < slope.value() && Some(slope.value()) < slope_below)
            .and_then(|slope| Sturmian::new(slope).ok())
            .and_then(|plain| BalancedSequence::new(plain, a.clone(), b.clone()).ok());
        Self { colour_a: a, colour_b: b, is_unique, slope_above, slope_below, begins, guess }
    }
}

/// Euclid's algorithm on two fractions, for as long as no integer lies strictly between them.
fn shared_quotients([mut p, mut q]: Point, [mut r, mut s]: Point) -> Vec<Integer> {
    let mut quotients = Vec::new();
    while r <= (p / q + 1) * s {
        let quotient = p / q;
        quotients.push(quotient.into());
        [p, q, r, s] = [s, r - quotient * s, q, p - quotient * q];
    }
    quotients
}

/// The slopes that begin so and have shown their period twice, by rising number of quotients.
fn periodic_slopes(begins: &[Integer]) -> impl Iterator<Item = ContinuedFraction> {
    let periods = (2..begins.len()).flat_map(|end| (1..end).map(move |start| start..end));
    periods.filter_map(|period| {
        let (head, rest) = (&begins[1..period.start], &begins[period.end..]);
        let repeats = rest.len() >= period.len() && begins[period.start..].starts_with(rest);
        repeats.then(|| ContinuedFraction::new(&begins[0], head, &begins[period]).ok())?
    })
}
