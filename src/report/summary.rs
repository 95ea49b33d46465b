//! The sequence, its exponents and the witness, for a person to read.

use super::Report;
use super::blocks::{Block, Term, Typeset, exponent, paragraph};
use crate::display::join;
use crate::exponent::answer::Repetition;
use crate::number::ContinuedFraction;
use crate::sequence::ConstantGap;
use crate::word::{Letter, Word};

/// A continued fraction with more characters than this is shown without its closed form.
const LONGEST_EVALUATED: usize = 40;
/// A rota is shown as residue classes if its period is longer than this, and they are shorter.
const LONGEST_SPELLED: usize = 64;
/// A residue class takes about as much room as so many letters.
const CLASS_WIDTH: usize = 6;

/// The lines for a slope, and for the frequencies of its two letters.
pub(super) fn slope(slope: &ContinuedFraction) -> String {
    let [slope, a, b] = [slope, &slope.reciprocal().frequency(), &slope.frequency()].map(evaluated);
    format!("slope     {slope}\nfrequency {a} for a\n          {b} for b")
}

fn evaluated(fraction: &ContinuedFraction) -> String {
    let written = fraction.to_string();
    if written.len() > LONGEST_EVALUATED {
        written
    } else {
        format!("{written} = {}", fraction.value())
    }
}

/// The letters of a long rota, each with its residue class.
fn classes(colouring: &ConstantGap) -> Option<Vec<(&Letter, String)>> {
    let (word, period) = (colouring.word(), colouring.period());
    let places = (period > LONGEST_SPELLED).then(|| word.positions_by_letter())?;
    let class = |at: &Vec<usize>| (&word[at[0]], format!("{} mod {}", at[0], period / at.len()));
    (places.len() * CLASS_WIDTH < period).then(|| places.iter().map(class).collect())
}

fn colouring(colouring: &ConstantGap) -> String {
    let Some(classes) = classes(colouring) else { return colouring.to_string() };
    let (letters, classes): (Vec<_>, Vec<_>) = classes.into_iter().unzip();
    format!("{}\n          (the letters {})", join(classes, "; "), join(letters, " "))
}

pub(super) fn plain(report: &Report) -> String {
    let Report { sequence, exponents, .. } = report;
    let witness = match &exponents.witness {
        None => "none: factors come arbitrarily close to E, but never reach it".to_owned(),
        Some(Repetition { period, length, word, position }) => {
            let word = word.as_ref().map(|word| letters(report, word).to_string());
            let word = word.as_deref().unwrap_or("too long to print");
            format!("{word} (length {length}, period {period}, position {position})")
        }
    };
    let [critical, asymptotic] =
        [&exponents.critical, &exponents.asymptotic].map(|value| join(exponent(value), ""));
    let [letters_a, letters_b] = sequence.colours().map(|rota| rota.word().alphabet().len());
    format!(
        "{}\n\
         colour a  {}\n\
         colour b  {}\n\
         letters   {} ({letters_a} for a, {letters_b} for b)\n\
         E         {critical}\n\
         E*        {asymptotic}\n\
         witness   {witness}",
        slope(sequence.sturmian().slope()),
        colouring(sequence.colour_a()),
        colouring(sequence.colour_b()),
        letters_a + letters_b,
    )
}

pub(super) fn sentences(report: &Report) -> Vec<Block<'static>> {
    let Report { sequence, exponents, .. } = report;
    let [colour_a, colour_b] = sequence.colours();
    let (rota_a, classes_a) = rota(report, "y", colour_a);
    let (rota_b, classes_b) = rota(report, "y′", colour_b);
    let definition = paragraph(
        "The Sturmian sequence of slope $θ = #$, coloured by $#$ and $#$, has $#$ letters, \
         critical exponent $E = #$ and asymptotic critical exponent $E* = #$.",
        &[
            sequence.sturmian().slope(),
            &rota_a,
            &rota_b,
            &sequence.alphabet().len(),
            &exponent(&exponents.critical),
            &exponent(&exponents.asymptotic),
        ],
    );
    let witness = match &exponents.witness {
        None => paragraph("No factor has exponent $E$.", &[]),
        Some(Repetition { period, length, word: None, position }) => paragraph(
            "A factor of length $#$ and period $#$ has exponent $E$. It starts at position $#$.",
            &[length, period, position],
        ),
        Some(Repetition { period, length, word: Some(word), position }) => paragraph(
            "The factor $#$, of length $#$ and period $#$, has exponent $E$. It starts at position $#$.",
            &[&letters(report, word), length, period, position],
        ),
    };
    [Some(definition), classes_a, classes_b, Some(witness)].into_iter().flatten().collect()
}

/// A rota as a formula, and for a long one the paragraph that spells it out.
fn rota(report: &Report, name: &str, rota: &ConstantGap) -> (Vec<Term>, Option<Block<'static>>) {
    let Some(classes) = classes(rota) else {
        let period = letters(report, rota.word()).terms();
        return ([format!("{name} = (").terms(), period, ")^ω".terms()].concat(), None);
    };
    let places = join(classes.iter().map(|(_, class)| format!("$#$ at ${class}$")), ", ");
    let template = format!("Each letter of ${name}$ fills one residue class: {places}.");
    let alone = |letter: &Letter| Term::Letters(Word::from_iter([letter]), false);
    let names = Vec::from_iter(classes.iter().map(|(letter, _)| alone(letter)));
    let names = Vec::from_iter(names.iter().map(|name| name as &dyn Typeset));
    (name.terms(), Some(paragraph(&template, &names)))
}

/// All the words of one sequence are spaced alike.
fn letters(report: &Report, word: &Word) -> Term {
    let colourings = report.sequence.colours();
    Term::Letters(word.clone(), !colourings.iter().all(|colouring| colouring.word().is_compact()))
}
