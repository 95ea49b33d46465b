//! Where a factor first occurs. The book's chapter on the walk has the method.
//!
//! A convergent p/q stands in for the slope, so `b` raises the height by p and `a` lowers it by q.
//! Its heights are integers below p + q, and its letters are the slope's for p + q − 2 places. If
//! the answer lies beyond that, a later convergent takes over.

use std::ops::Range;

use super::{Counts, Sturmian};
use crate::number::Integer;

/// A vector, by its length and by how far it moves the height.
#[derive(Clone)]
struct Move {
    length: Integer,
    rise: Integer,
}

impl Move {
    fn add(&mut self, times: &Integer, other: &Self) {
        self.length += times * &other.length;
        self.rise += times * &other.rise;
    }
}

impl Sturmian {
    /// The first place at which a word starts, after so many letters `a` and `b` modulo the periods.
    pub(crate) fn first_place(
        &self,
        letters: &[usize],
        periods: [usize; 2],
        shifts: [usize; 2],
    ) -> Integer {
        let extremes = self.extremes(letters);
        self.first_place_at(&letters.len().into(), periods, shifts, |slope| {
            let [lowest, highest] = extremes.map(|[a, b]| slope.cross(&Counts::new(a, b)));
            Some(-lowest..slope.total() - highest)
        })
    }

    /// The same for a word of this length, given by the heights from which it is read.
    pub(crate) fn first_place_at(
        &self,
        length: &Integer,
        periods: [usize; 2],
        shifts: [usize; 2],
        heights: impl Fn(&Counts) -> Option<Range<Integer>>,
    ) -> Integer {
        let mut enough = length * periods[0] * periods[1] * 64;
        loop {
            let slope = self.convergent_beyond(&enough);
            let position = heights(&slope).and_then(|at| first_visit(&slope, at, periods, shifts));
            match position.filter(|position| position + length + 2 <= slope.total()) {
                Some(position) => return position,
                None => enough = slope.total() * slope.total(),
            }
        }
    }
}

/// The first position with one of these heights, at which the rotas have these shifts.
///
/// It climbs from below, always by the shortest vector of the lattice that does not overshoot.
pub(crate) fn first_visit(
    slope: &Counts,
    heights: Range<Integer>,
    periods: [usize; 2],
    shifts: [usize; 2],
) -> Option<Integer> {
    let [mut up, mut down, mut here] = [[0, periods[1]], [periods[0], 0], shifts]
        .map(|[a, b]| Move { length: (a + b).into(), rise: slope.cross(&Counts::new(a, b)) });
    here.rise += &slope.a;
    let top = heights.end - 1;
    let falls = |from: &Integer, to: &Integer, down: &Move| -(from - to).div_floor(&down.rise);
    here.add(&falls(&here.rise, &top, &down), &down);
    while here.rise < heights.start {
        let room = &top - &here.rise;
        while up.rise > room {
            down.add(&(-&down.rise - 1).div_floor(&up.rise), &up);
            let times = falls(&up.rise, &room, &down).min((&up.rise - 1).div_floor(&-&down.rise));
            if times == 0 {
                return None;
            }
            up.add(&times, &down);
        }
        let needed = -(&here.rise - &heights.start).div_floor(&up.rise);
        here.add(&needed.min(room.div_floor(&up.rise)), &up);
    }
    Some(here.length)
}
