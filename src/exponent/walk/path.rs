//! The best approximations to the slope in one lattice.
//!
//! A vector is kept as \[ℓ, κ\], for ℓ times the convergent N − 1 plus κ times the convergent N.
//! Its error is then κ − ℓx times that of the convergent N, where x = \[a_{N+1}; a_{N+2}, …\].
//! The level N rises as the vectors grow, so their entries stay small.
//!
//! This copy of Euclid's walk divides by the exact tails of one slope, which the searches do not have.

use crate::budget::Budget;
use crate::error::Result;
use crate::number::{Entry, Integer, Tails};

/// All that decides the moves to come.
#[derive(Clone, PartialEq)]
pub(super) struct State<T> {
    /// Where a_{N+1} stands among the tails.
    position: usize,
    pub(super) last: [T; 2],
    pub(super) vector: [T; 2],
}

pub(super) struct Path<'a, T> {
    tails: &'a Tails,
    pub(super) state: State<T>,
    /// Whether κ − ℓx is positive for the vector. For the last vector it has the other sign.
    above: bool,
    /// N and m of the longest bispecial factor that can recur at the distance of the vector.
    pub(super) level: usize,
    pub(super) step: T,
}

impl<'a, T: Entry> Path<'a, T> {
    /// Starts from the two vectors that span the lattice of these gaps.
    pub(super) fn new(
        tails: &'a Tails,
        [rare_gap, frequent_gap]: &[Integer; 2],
    ) -> Result<Self, T::Failure> {
        let state = State {
            position: 0,
            last: [0.into(), T::narrowed(frequent_gap)?],
            vector: [T::narrowed(rare_gap)?, 0.into()],
        };
        Ok(Self { tails, state, above: false, level: 0, step: 0.into() })
    }

    /// The same path, with the coordinates of level 0 that `counts` gives its vectors.
    pub(super) fn at_level_zero(self, counts: impl Fn([T; 2]) -> [T; 2]) -> Self {
        let State { last, vector, .. } = self.state;
        let state = State { position: 0, last: counts(last), vector: counts(vector) };
        Self { state, above: self.above ^ (self.level % 2 == 1), level: 0, ..self }
    }

    pub(super) fn place_in_period(&self) -> Option<usize> {
        self.tails.place_in_period(self.state.position)
    }

    /// Moves to the next best approximation that is the counts of a factor.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub(super) fn step(&mut self, budget: &mut Budget) -> Result<(), T::Failure> {
        loop {
            self.euclid(budget)?;
            loop {
                self.step = self.longest_step(budget)?;
                let quotient = T::narrowed(self.tails.quotient(self.state.position))?;
                if self.step < quotient {
                    break;
                }
                self.next_level(quotient)?;
            }
            if self.step >= 0.into() {
                return Ok(());
            }
        }
    }

    /// Adds the vector to the last one for as long as that brings the error closer to zero.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn euclid(&mut self, budget: &mut Budget) -> Result<(), T::Failure> {
        let State { position, last, vector } = &mut self.state;
        let ([last_l, last_kappa], [l, kappa]) = (last.clone(), vector.clone());
        let times = self.tails.floor([[last_l, -last_kappa], [-l, kappa]], *position, budget)?;
        let sum =
            [vector[0].times_plus(&times, &last[0])?, vector[1].times_plus(&times, &last[1])?];
        *last = std::mem::replace(vector, sum);
        self.above = !self.above;
        Ok(())
    }

    /// The greatest m for which |κ − ℓx| < 1 + x − m, which is −⌊|κ − ℓx| − x⌋.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn longest_step(&self, budget: &mut Budget) -> Result<T, T::Failure> {
        let [l, kappa] = self.state.vector.clone();
        let excess = if self.above { [-l - 1.into(), kappa] } else { [l - 1.into(), -kappa] };
        Ok(-self.tails.floor([excess, [0.into(), 1.into()]], self.state.position, budget)?)
    }

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn next_level(&mut self, quotient: T) -> Result<(), T::Failure> {
        let (State { position, last, vector }, minus_quotient) = (&mut self.state, -quotient);
        for [l, kappa] in [last, vector] {
            let next_l = l.times_plus(&minus_quotient, kappa)?;
            *kappa = std::mem::replace(l, next_l);
        }
        *position = self.tails.next(*position);
        self.above = !self.above;
        self.level += 1;
        Ok(())
    }
}
