//! The choices that a seed makes.
//!
//! A seed must give the same problem in every release. So never change a number or a list here, nor
//! the order in which a drill throws. A throw may be rejected only on a mathematical fact.

use balanced_sequences::{BalancedSequence, Sturmian};
use book_figures::kit::Result;

use super::question::joined;

/// A linear congruential generator, of which only the high bits are used.
pub struct Dice(u64);

impl Dice {
    /// The name is mixed in, so that the drills of one sheet do not share a slope.
    pub fn new(name: &str, seed: u32) -> Self {
        let mut dice = Self(seed.into());
        for byte in name.bytes() {
            dice.0 ^= (dice.next() >> 29) + u64::from(byte);
        }
        dice
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        self.0
    }

    /// A number from `least` to `most`.
    pub fn throw(&mut self, least: usize, most: usize) -> usize {
        least + (self.next() >> 40) as usize % (most - least + 1)
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.throw(0, choices.len() - 1)]
    }

    fn quotients(&mut self, most: usize) -> String {
        let count = self.throw(1, 2);
        joined(&Vec::from_iter((0..count).map(|_| self.throw(1, most))))
    }

    /// A slope below 1, with one or two quotients before its period and as many within.
    pub fn sturmian(&mut self, greatest_quotient: usize) -> Result<Sturmian> {
        let before = self.quotients(greatest_quotient);
        Ok(format!("[0; {before}, ({})]", self.quotients(greatest_quotient)).parse()?)
    }

    /// A colouring with three to seven letters.
    pub fn colouring(&mut self) -> Result<BalancedSequence> {
        let (a, b) = self.pick(&[
            ("0", "123"),
            ("01", "23"),
            ("01", "234"),
            ("012", "34"),
            ("01", "2324"),
            ("0102", "34"),
            ("01", "2345"),
            ("012", "345"),
            ("012", "3435"),
        ]);
        Ok(BalancedSequence::new(self.sturmian(3)?, a.parse()?, b.parse()?)?)
    }
}
