//! The search for the teams.
//!
//! A split is settled by the projection of the word up to its last new letter, and only about m³/π²
//! words of length m are balanced. So all splits can be tried, unless the letters are very many.

use std::collections::BTreeSet;

use super::corridor::Point;
use super::split::Split;
use crate::slices::borders;

/// The steps that the search may take, and so many more for each letter of the word: until it has
/// found rotas, and from then on.
const ALLOWANCES: [(usize, usize); 2] = [(200_000_000, 64), (10_000_000, 8)];

#[derive(Default)]
pub(super) struct Search {
    /// The shortest rotas that were found, and the bounds on the slope that go with them.
    pub(super) best: Option<([Vec<usize>; 2], [Point; 2])>,
    /// Whether every split was tried.
    pub(super) is_complete: bool,
    /// How many splits fit the word. One that leaves a gap open counts twice.
    pub(super) fits: usize,
    steps: usize,
}

impl Search {
    /// Takes the numbered letters of a word, and the positions of each.
    pub(super) fn new(word: &[u32], positions: &[Vec<usize>]) -> Self {
        let (mut search, periods) = (Self::default(), periods_against_commonest(word, positions));
        for bound in BTreeSet::from_iter(&periods) {
            if search.best.is_none() && search.may_go_on(word) {
                search.attempt(word, |letter| usize::from(periods[letter] > *bound));
            }
        }
        search.fits = 0;
        search.try_all(word);
        search
    }

    /// Counts through the splits in binary, and skips those that differ only after a misfit.
    fn try_all(&mut self, word: &[u32]) {
        let mut teams = Vec::new();
        while !self.is_complete && self.may_go_on(word) {
            let split = self.attempt(word, |letter| teams.get(letter).copied().unwrap_or(0));
            teams = split.members.iter().map(|member| member.team).collect();
            teams.truncate(teams.iter().rposition(|&team| team == 0).unwrap_or(0));
            // The first letter stays in team 0, since the names of the teams do not matter.
            self.is_complete = teams.is_empty();
            teams.push(1);
        }
    }

    fn attempt(&mut self, word: &[u32], team_of: impl Fn(usize) -> usize) -> Split {
        let (split, fits) = Split::read(word, team_of);
        self.steps += split.corridor.end.iter().sum::<i64>() as usize;
        if fits {
            self.fits += 1 + usize::from(split.members.iter().any(|member| member.gap.is_none()));
            let size = |[a, b]: &[Vec<usize>; 2]| a.len() + b.len();
            if let [Some(a), Some(b)] = [0, 1].map(|team| split.rota(team, &mut self.steps))
                && self.best.as_ref().is_none_or(|best| a.len() + b.len() < size(&best.0))
            {
                self.best = Some(([a, b], split.corridor.slopes()));
            }
        }
        split
    }

    fn may_go_on(&self, word: &[u32]) -> bool {
        let (steps, per_letter) = ALLOWANCES[usize::from(self.best.is_some())];
        self.steps < steps + per_letter * word.len()
    }
}

/// For each letter, count the commonest letter between its occurrences, and take the least period of
/// these counts. It stays short for a teammate, and grows with the word for an opponent.
fn periods_against_commonest(word: &[u32], positions: &[Vec<usize>]) -> Vec<usize> {
    let commonest = (0..positions.len()).max_by_key(|&letter| positions[letter].len());
    let mut before = vec![0_u32; word.len() + 1];
    for (at, &letter) in word.iter().enumerate() {
        before[at + 1] = before[at] + u32::from(Some(letter as usize) == commonest);
    }
    let period = |own: &Vec<usize>| {
        let counts = Vec::from_iter(own.windows(2).map(|pair| before[pair[1]] - before[pair[0]]));
        counts.len() - borders(&counts)[counts.len()]
    };
    positions.iter().map(period).collect()
}
