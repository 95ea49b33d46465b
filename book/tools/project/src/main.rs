//! Your own version of the algorithm. Replace each `todo!()`, and run `cargo project`.
//!
//! Chapters 8 to 12 of the book set the parts. Every slope that the judge tries is below 1.

#![allow(unused_variables)]

use std::process::ExitCode;

use balanced_sequences::exponent::Pair;
use balanced_sequences::{BalancedSequence, ContinuedFraction, Counts, Quadratic, Result};
use book_project::{Steps, judge};

/// Part 1: Ψ(r) and Ψ(s) of the bispecial factor b(N, m).
fn return_counts(slope: &ContinuedFraction, level: usize, step: usize) -> Result<[Counts; 2]> {
    todo!()
}

/// Part 2: S(u) in any order, for a factor with the counts `u` that extends to b(N, m).
fn pairs(v: &BalancedSequence, u: &Counts, level: usize, step: usize) -> Result<Vec<Pair>> {
    todo!()
}

/// Part 3: 1 + |u|/R(u), for the same factor.
fn exponent(v: &BalancedSequence, u: &Counts, level: usize, step: usize) -> Result<Quadratic> {
    todo!()
}

/// Part 4: T_N.
fn uncoloured_exponent(slope: &ContinuedFraction, level: usize) -> Result<Quadratic> {
    todo!()
}

/// Part 5: h and H.
fn cycle(v: &BalancedSequence) -> Result<[usize; 2]> {
    todo!()
}

/// Part 6: E*.
fn asymptotic_exponent(v: &BalancedSequence) -> Result<Quadratic> {
    todo!()
}

/// Part 7: E.
fn critical_exponent(v: &BalancedSequence) -> Result<Quadratic> {
    todo!()
}

fn main() -> ExitCode {
    judge(&Steps {
        return_counts,
        pairs,
        exponent,
        uncoloured_exponent,
        cycle,
        asymptotic_exponent,
        critical_exponent,
    })
}
