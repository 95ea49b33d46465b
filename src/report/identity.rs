//! What a finite word gives away.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::display::join;
use crate::notation::SavedWord;
use crate::number::JsonNumber;
use crate::sequence::{BalancedSequence, Identity, Recipe};
use crate::word::{Imbalance, Letter, Word};

/// No more letters of a factor are shown.
const SHOWN: usize = 60;

/// The [`Identity`] of a saved word, ready to be printed in the same ways as a [`Report`](super::Report).
///
/// ```
/// use balanced_sequences::{SavedWord, report::IdentityReport};
///
/// let report = IdentityReport::new(SavedWord::read("0,0,1,1", None)?);
/// assert!(report.to_string().contains("balanced  no"));
/// assert_eq!(serde_json::to_value(&report)?["read"], "names");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct IdentityReport {
    saved: SavedWord,
    letters: usize,
    identity: Identity,
}

impl IdentityReport {
    /// Identifies the word.
    pub fn new(saved: SavedWord) -> Self {
        let positions = saved.word.positions_by_letter();
        Self { letters: positions.len(), identity: saved.word.identify_by(&positions), saved }
    }

    /// The rotas and the slopes, if they were found.
    pub fn recipe(&self) -> Option<&Recipe> {
        if let Identity::Colouring(recipe) = &self.identity { Some(recipe) } else { None }
    }

    /// All but the rotas and the guess, as one paragraph.
    pub fn to_paragraph(&self) -> String {
        let mut sentences = vec![
            format!("The text was read {}.", self.saved).replace("….", "…"),
            format!(
                "The word has length {} and an alphabet of size {}, and is {}balanced.",
                self.saved.word.len(),
                self.letters,
                if self.imbalance().is_some() { "not " } else { "" }
            ),
        ];
        if let Some(recipe) = self.recipe() {
            sentences.push(format!("With the rotas found, its slope lies {}.", interval(recipe)));
            sentences.extend(beginning(recipe).map(|begins| format!("So it begins {begins}.")));
        }
        sentences.extend(self.verdict());
        sentences.join(" ")
    }

    fn imbalance(&self) -> Option<&Imbalance> {
        if let Identity::Unbalanced(evidence) = &self.identity { Some(evidence) } else { None }
    }

    fn guess(&self) -> Option<&BalancedSequence> {
        self.recipe()?.guess.as_ref()
    }

    /// What is proved, and whether more letters could help.
    fn verdict(&self) -> Vec<String> {
        let sentences = match &self.identity {
            Identity::Unbalanced(evidence) => return proof(&self.saved.word, evidence),
            Identity::Colouring(recipe) => [
                if recipe.is_unique {
                    "No other rotas fit these letters."
                } else {
                    "Other rotas may fit too, and more letters could tell them apart."
                },
                if recipe.guess.is_some() {
                    "The slope is only a guess: every irrational slope in the interval fits as well."
                } else {
                    "No period shows twice in a way that fits, so there is no guess. More letters could give one."
                },
            ],
            Identity::NoColouring => [
                "No colouring of a Sturmian sequence has this factor: every split into two teams fails.",
                "More letters cannot help.",
            ],
            Identity::Undecided => {
                ["No colouring was found, and none is ruled out.", "More letters could help."]
            }
        };
        sentences.map(str::to_owned).into()
    }
}

/// The shared quotients as a finite continued fraction, such as `[0;2,3]`, if there are any.
fn beginning(recipe: &Recipe) -> Option<String> {
    let (first, rest) = recipe.begins.split_first()?;
    Some(if rest.is_empty() {
        format!("[{first}]")
    } else {
        format!("[{first};{}]", join(rest, ","))
    })
}

fn interval(Recipe { slope_above, slope_below, .. }: &Recipe) -> String {
    match slope_below {
        Some(below) => format!("between {slope_above} and {below}"),
        None => format!("above {slope_above}"),
    }
}

fn proof(word: &Word, Imbalance { letter, length, positions }: &Imbalance) -> Vec<String> {
    let line = |&start: &usize| {
        let factor = word.window(start, *length);
        let shown = factor.factor(..SHOWN).filter(|_| *length > SHOWN);
        let shown = shown.map_or_else(|| factor.to_string(), |start| format!("{start}…"));
        format!("The factor {shown} at position {start} has {}.", factor.count(letter.name()))
    };
    let claim = format!(
        "Two factors of length {length} differ by two in their numbers of the letter {letter}."
    );
    std::iter::once(claim).chain(positions.iter().map(line)).collect()
}

/// It also finds the word's own critical exponent, in time n log n.
impl fmt::Display for IdentityReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = &self.saved.word;
        writeln!(f, "read      {}", self.saved)?;
        writeln!(f, "length    {}\nletters   {}", word.len(), self.letters)?;
        writeln!(f, "balanced  {}", if self.imbalance().is_some() { "no" } else { "yes" })?;
        if let Some(recipe) = self.recipe() {
            writeln!(f, "colour a  {}\ncolour b  {}", recipe.colour_a, recipe.colour_b)?;
            writeln!(f, "slope     {}", interval(recipe))?;
            if let Some(begins) = beginning(recipe) {
                writeln!(f, "begins    {begins}")?;
            }
        }
        if let Some(slope) = self.guess().map(|guess| guess.sturmian().slope()) {
            writeln!(f, "guess     {slope} = {}", slope.value())?;
        }
        if let Ok(exponent) = word.critical_exponent() {
            writeln!(f, "word's E  {exponent}, the critical exponent of these letters alone")?;
        }
        write!(f, "\n{}", self.verdict().join("\n"))
    }
}

impl Serialize for IdentityReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (recipe, first_letters) = (self.recipe(), self.saved.first_letters());
        let evidence = self.imbalance().map(|found| {
            object! { letter: found.letter.name(), length: found.length, positions: found.positions }
        });
        object! {
            length: self.saved.word.len(),
            letters: self.letters,
            balanced: evidence.is_none(),
            evidence: evidence,
            colour_a: recipe.map(|recipe| recipe.colour_a.to_string()),
            colour_b: recipe.map(|recipe| recipe.colour_b.to_string()),
            slope_above: recipe.map(|recipe| JsonNumber::new(&recipe.slope_above)),
            slope_below: recipe.and_then(|recipe| recipe.slope_below.as_ref()).map(JsonNumber::new),
            begins: recipe.and_then(beginning),
            guess: self.guess().map(|guess| guess.sturmian().slope().to_string()),
            unique: recipe.is_some_and(|recipe| recipe.is_unique),
            ruled_out: matches!(self.identity, Identity::Unbalanced(_) | Identity::NoColouring),
            read: self.saved.reading.to_string(),
            header: &self.saved.header,
            indexed: self.saved.is_indexed,
            first_letters: Vec::from_iter(first_letters.iter().map(Letter::name)),
        }
        .serialize(serializer)
    }
}
