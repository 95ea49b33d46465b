//! The JSON form of a report.
//!
//! Each object borrows from the report and is built as it is written, so a long working is never
//! held twice. An integer that has no bound is a string.

use serde::{Serialize, Serializer};

use num_rational::BigRational;

use super::explanation::residues;
use super::{PeriodsReport, Report};
use crate::exponent::answer::Repetition;
use crate::exponent::working::Working;
use crate::number::{ContinuedFraction, Integer, JsonNumber, Quadratic};
use crate::paper::{Class, Pair, Returns, ShortFactor};
use crate::sequence::{BalancedSequence, Counts};
use crate::word::{Letter, Word};

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { sequence, exponents, .. } = self;
        object! {
            slope: sequence.sturmian().slope().to_string(),
            colour_a: sequence.colour_a().to_string(),
            colour_b: sequence.colour_b().to_string(),
            critical: JsonNumber::new(&exponents.critical),
            asymptotic: JsonNumber::new(&exponents.asymptotic),
            attained: exponents.is_attained(),
            witness: exponents.witness.as_ref().map(repetition),
            slope_value: JsonNumber::new(&sequence.sturmian().slope().value()),
            letters: sequence.alphabet().len(),
            frequencies: frequencies(sequence.sturmian().slope()),
            #[serde(flatten)]
            rest: self.working.as_ref().map(|steps| object! { working: working(sequence, steps) }),
        }
        .serialize(serializer)
    }
}

impl Serialize for PeriodsReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        object! {
            slope: self.slope.to_string(),
            period_a: self.periods[0].to_string(),
            period_b: self.periods[1].to_string(),
            asymptotic: JsonNumber::new(&self.asymptotic),
            slope_value: JsonNumber::new(&self.slope.value()),
            frequencies: frequencies(&self.slope),
        }
        .serialize(serializer)
    }
}

fn frequencies(slope: &ContinuedFraction) -> impl Serialize {
    let of_b = slope.frequency().value();
    object! { a: JsonNumber::new(&(1 - &of_b)), b: JsonNumber::new(&of_b) }
}

fn repetition(repetition: &Repetition) -> impl Serialize {
    object! {
        period: repetition.period.to_string(),
        length: repetition.length.to_string(),
        word: repetition.word.as_ref().map(letters),
        position: repetition.position.to_string(),
    }
}

fn working(sequence: &BalancedSequence, working: &Working) -> impl Serialize {
    let convergents = working.convergents.iter().enumerate().map(|(level, convergent)| {
        let [numerator_residue, denominator_residue] = residues(sequence, convergent);
        object! {
            level: level,
            numerator: convergent.numerator.to_string(),
            denominator: convergent.denominator.to_string(),
            numerator_residue: numerator_residue,
            denominator_residue: denominator_residue,
        }
    });
    let row = |row: &[Integer; 2]| row.each_ref().map(Integer::to_string);
    object! {
        letters_exchanged: sequence.sturmian().is_a_frequent(),
        working_slope: sequence.sturmian().working_slope().to_string(),
        period_a: sequence.colour_a().period(),
        period_b: sequence.colour_b().period(),
        beta_a: sequence.colour_a().beta(),
        beta_b: sequence.colour_b().beta(),
        long_preperiod: working.long_preperiod,
        slope_period: List(working.period.iter().map(Integer::to_string)),
        class_period: working.class_period,
        convergents: List(convergents),
        period_matrices: List(working.period_matrices.iter().map(move |rows| rows.each_ref().map(row))),
        eigenvalue: JsonNumber::new(&working.eigenvalue),
        ratio_limits: List(working.ratio_limits.iter().map(JsonNumber::new)),
        classes: List(working.classes.iter().map(class)),
        short_factors: List(working.short_factors.iter().map(short_factor)),
        short_exponent: working.short_exponent.as_ref().map(fraction),
    }
}

fn class(class: &Class) -> impl Serialize {
    object! {
        offset: class.offset,
        step: class.step.to_string(),
        returns: returns(&class.first),
        asymptotic: JsonNumber::new(&class.asymptotic),
        settling_round: class.early_exponents.len(),
        early_exponents: List(class.early_exponents.iter().map(fraction)),
        critical: JsonNumber::new(&class.critical),
    }
}

fn short_factor(factor: &ShortFactor) -> impl Serialize {
    object! { word: factor.word.as_ref().map(letters), returns: returns(&factor.returns) }
}

fn returns(returns: &Returns) -> impl Serialize {
    let extension = &returns.extension;
    let pair = |pair: &Pair| object! { rare: pair.rare, frequent: pair.frequent };
    object! {
        counts: counts(&returns.counts),
        extension: object! { level: extension.level, step: extension.step.to_string() },
        frequent_return: counts(&extension.frequent_return),
        rare_return: counts(&extension.rare_return),
        derived_slope: extension.derived_slope().to_string(),
        gaps_a: &returns.gaps_a,
        gaps_b: &returns.gaps_b,
        minimal_pairs: List(returns.minimal_pairs.iter().map(pair)),
        shortest_return: returns.shortest.to_string(),
        exponent: fraction(&returns.exponent),
    }
}

fn counts(counts: &Counts) -> impl Serialize {
    object! { a: counts.a.to_string(), b: counts.b.to_string() }
}

fn letters(word: &Word) -> impl Serialize {
    List(word.iter().map(Letter::name))
}

fn fraction(value: &BigRational) -> impl Serialize {
    JsonNumber::new(&Quadratic::from(value))
}

/// An array.
struct List<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for List<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}
