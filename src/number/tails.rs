//! Exact floors of (ax + b)/(cx + d), where x is a tail of a continued fraction.
//!
//! The first few partial quotients confine x to an interval. If the floor is the same at both
//! ends, that is the answer, and otherwise more quotients are read. So the integers stay small
//! however long the period is, where the square root in x itself would be huge.

use std::cell::OnceCell;

use super::entry::{Entry, PLACES};
use super::{Integer, advance};
use crate::budget::Budget;
use crate::error::Result;

/// The steps of a [`Budget`] for a floor that the first places decide.
const QUICK_FLOOR: usize = 3;

/// The matrix with rows (a, b) and (c, d), standing for the map from x to (ax + b)/(cx + d).
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Matrix(pub(crate) [[Integer; 2]; 2]);

impl Matrix {
    pub(crate) const IDENTITY: Self =
        Self([[Integer::ONE, Integer::ZERO], [Integer::ZERO, Integer::ONE]]);

    /// The map that puts these partial quotients in front of x. Its columns are their last two
    /// convergents.
    pub(crate) fn of_quotients(quotients: &[Integer]) -> Self {
        let mut matrix = Self::IDENTITY;
        for quotient in quotients {
            matrix.push(quotient);
        }
        matrix
    }

    /// Adds one more quotient after the others.
    #[inline]
    pub(crate) fn push(&mut self, quotient: &Integer) {
        for [current, previous] in &mut self.0 {
            advance(previous, current, quotient);
        }
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        let ([[a, b], [c, d]], [[e, f], [g, h]]) = (&self.0, &other.0);
        Self([[a * e + b * g, a * f + b * h], [c * e + d * g, c * f + d * h]])
    }
}

/// The numbers \[a_i; a_{i+1}, …\] of an eventually periodic list of quotients, by position i.
#[derive(Debug)]
pub(crate) struct Tails {
    quotients: Vec<Integer>,
    period_start: usize,
    /// For each position, a run of quotients as one matrix, and the position after them.
    runs: Vec<OnceCell<(Matrix, usize)>>,
    /// For each position, the tail to a fixed number of binary places, if a machine word holds that.
    places: Vec<OnceCell<Option<i64>>>,
}

/// A run stops short of this size, so that most products still fit in a machine word.
const RUN_SIZE: i32 = 1 << 20;

impl Tails {
    pub(crate) fn new(preperiod: &[Integer], period: &[Integer]) -> Self {
        let quotients = [preperiod, period].concat();
        Self {
            runs: vec![OnceCell::new(); quotients.len()],
            places: vec![OnceCell::new(); quotients.len()],
            quotients,
            period_start: preperiod.len(),
        }
    }

    pub(crate) fn quotient(&self, position: usize) -> &Integer {
        &self.quotients[position]
    }

    pub(crate) fn next(&self, position: usize) -> usize {
        if position + 1 == self.quotients.len() { self.period_start } else { position + 1 }
    }

    /// The place of a position within the period, or `None` in the preperiod.
    pub(crate) fn place_in_period(&self, position: usize) -> Option<usize> {
        position.checked_sub(self.period_start)
    }

    /// The floor of `map` at the tail that starts at `position`. Its denominator must not vanish.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub(crate) fn floor<T: Entry>(
        &self,
        map: [[T; 2]; 2],
        position: usize,
        budget: &mut Budget,
    ) -> Result<T, T::Failure> {
        let places = || *self.places[position].get_or_init(|| self.first_places(position));
        if let Some(floor) = T::quick_floor(&map, places) {
            budget.spend(QUICK_FLOOR)?;
            return Ok(floor);
        }
        let [[a, b], [c, d]] = map;
        let map = Matrix([[a.into(), b.into()], [c.into(), d.into()]]);
        T::narrowed(&self.exact_floor(map, position, budget)?)
    }

    fn first_places(&self, position: usize) -> Option<i64> {
        let scaled =
            Matrix([[(1_i64 << PLACES).into(), Integer::ZERO], [Integer::ZERO, Integer::ONE]]);
        if *self.quotient(position) >= 1 << (61 - PLACES) {
            return None;
        }
        let floor = self.exact_floor(scaled, position, &mut Budget::usual()).ok()?;
        i64::narrowed(&floor).ok()
    }

    #[inline(never)]
    fn exact_floor(
        &self,
        mut map: Matrix,
        mut position: usize,
        budget: &mut Budget,
    ) -> Result<Integer> {
        loop {
            let (run, next) = self.run(position);
            (map, position) = (map.times(run), *next);
            // The rest of the tail is positive, so the value lies between a/c and b/d, provided
            // that the denominator keeps its sign.
            let [[a, b], [c, d]] = &map.0;
            budget.spend(5 * (a.cost(&run.0[0][0]) + c.cost(&run.0[0][0])))?;
            if c.sign() == d.sign() && *c != 0 {
                let floor = a.div_floor(c);
                budget.spend(floor.cost(c))?;
                if floor == b.div_floor(d) {
                    return Ok(floor);
                }
            }
        }
    }

    fn run(&self, position: usize) -> &(Matrix, usize) {
        self.runs[position].get_or_init(|| {
            let (mut run, mut next) = (Matrix::IDENTITY, position);
            loop {
                run.push(self.quotient(next));
                next = self.next(next);
                if &run.0[0][0] * self.quotient(next) + &run.0[0][1] > RUN_SIZE {
                    return (run, next);
                }
            }
        })
    }
}
