//! One way to split the letters of a word into two teams, and whether the word bears it out.
//!
//! Letters are numbered in the order in which they first occur, and the teams are 0 and 1.

use num_integer::lcm;

use super::corridor::Corridor;
use crate::limits::Limit;

/// What the start of a word has shown under one split.
pub(super) struct Split {
    pub(super) members: Vec<Member>,
    /// The path of the projection.
    pub(super) corridor: Corridor,
}

/// A letter. Its times are counted in turns of its team.
pub(super) struct Member {
    pub(super) team: usize,
    latest: i64,
    pub(super) gap: Option<i64>,
}

impl Split {
    /// Reads a word as far as it could be part of a colouring with these teams. Also tells whether
    /// that is all of it.
    pub(super) fn read(word: &[u32], team_of: impl Fn(usize) -> usize) -> (Self, bool) {
        let mut split = Self { members: Vec::new(), corridor: Corridor::EMPTY };
        let is_read = word
            .iter()
            .map(|&letter| letter as usize)
            .all(|letter| split.push(letter, team_of(letter)));
        let is_overdue = |member: &Member| {
            member.gap.is_some_and(|gap| member.latest + gap < split.corridor.end[member.team])
        };
        let fits = is_read && !split.members.iter().any(is_overdue);
        (split, fits)
    }

    /// Adds a letter, and tells whether it keeps its gap and the projection stays balanced.
    fn push(&mut self, letter: usize, team: usize) -> bool {
        let turn = self.corridor.end[team];
        if let Some(Member { latest, gap, .. }) = self.members.get_mut(letter) {
            let wait = turn - *latest;
            // If the first wait is so short, the letter has missed an earlier turn.
            if gap.is_none() && wait <= *latest || wait != *gap.get_or_insert(wait) {
                return false;
            }
            *latest = turn;
        } else {
            self.members.push(Member { team, latest: turn, gap: None });
        }
        self.corridor.push(team)
    }

    /// One period of a team's rota, if the letters that were seen fill it without a clash.
    pub(super) fn rota(&self, team: usize, steps: &mut usize) -> Option<Vec<usize>> {
        let members = || self.members.iter().enumerate().filter(|(_, member)| member.team == team);
        let lap = common_period(members().filter_map(|(_, member)| member.gap))?;
        // Letters that came only once take turns with the others at their place in the lap.
        let laps = |turn| (self.corridor.end[team] - 1 - turn % lap) / lap + 1;
        let gap = |member: &Member| member.gap.unwrap_or_else(|| lap * laps(member.latest));
        let mut rota =
            vec![None; common_period(members().map(|(_, member)| gap(member)))? as usize];
        *steps += rota.len();
        for (letter, member) in members() {
            let (first, gap) = ((member.latest % gap(member)) as usize, gap(member) as usize);
            if rota[first..].iter_mut().step_by(gap).any(|slot| slot.replace(letter).is_some()) {
                return None;
            }
        }
        rota.into_iter().collect()
    }
}

/// The least common multiple of some gaps, unless it is too long for a rota.
fn common_period(mut gaps: impl Iterator<Item = i64>) -> Option<i64> {
    let longest = Limit::ColouringPeriod.maximum() as i64;
    gaps.try_fold(1, |period, gap| Some(lcm(period, gap)).filter(|&period| period <= longest))
}
