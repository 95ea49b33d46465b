//! `Word::identify`, against the sequences that words were cut from and against brute force.

use std::collections::BTreeSet;

use balanced_sequences::{
    BalancedSequence, ConstantGap, Identity, Imbalance, Integer, Language, Letter, Quadratic,
    Recipe, Sturmian, Word,
};
use fastrand::Rng;

use crate::support::sequence;

#[track_caller]
fn recipe(word: &Word) -> Recipe {
    match word.identify() {
        Identity::Colouring(recipe) => *recipe,
        other => panic!("{other:?} for {} letters", word.len()),
    }
}

fn word(text: &str) -> Word {
    text.parse().unwrap()
}

fn cut(sequence: &BalancedSequence, start: u64, length: usize) -> Word {
    sequence.letters_from(start).unwrap().take(length).collect()
}

fn cycle(names: std::ops::Range<usize>) -> String {
    format!("{:?}", Vec::from_iter(names))
}

fn is_shift(first: &ConstantGap, second: &ConstantGap) -> bool {
    first.period() == second.period() && first.gap(second.word()).is_ok()
}

/// Each word of a length whose letters first occur in the order 0, 1, 2, …, up to so many.
fn all_words(length: usize, letters: usize) -> Vec<Vec<usize>> {
    (0..length).fold(vec![vec![]], |words, _| {
        let longer = |word: &Vec<usize>| {
            let choices = word.iter().max().map_or(1, |greatest| letters.min(greatest + 2));
            Vec::from_iter((0..choices).map(|letter| [&word[..], &[letter]].concat()))
        };
        words.iter().flat_map(longer).collect()
    })
}

/// Whether the counts of a letter differ by two in windows of this width.
fn is_uneven<T: PartialEq>(word: &[T], letter: &T, width: usize) -> bool {
    let count = |window: &[T]| window.iter().filter(|own| *own == letter).count();
    BTreeSet::from_iter(word.windows(width).map(count)).len() > 2
}

fn shortest_imbalance<T: PartialEq>(word: &[T]) -> Option<usize> {
    (1..word.len()).find(|&width| word.iter().any(|letter| is_uneven(word, letter, width)))
}

#[track_caller]
fn check_evidence(word: &Word, evidence: &Imbalance) {
    let [more, fewer] = evidence.positions.map(|start| {
        word.factor(start..start + evidence.length).unwrap().count(evidence.letter.name())
    });
    assert_eq!(more, fewer + 2, "{word}");
}

/// Checks a recipe against the word alone: the rotas letter by letter, and the slopes against the
/// bounds that Lemma 6 takes from every factor.
#[track_caller]
fn check_recipe(word: &Word, recipe: &Recipe) {
    let is_a = |letter: &Letter| recipe.colour_a.word().contains(letter);
    let (a, b): (Vec<_>, Vec<_>) = word.iter().partition(|letter| is_a(letter));
    assert!(a.len() <= b.len(), "{word}");
    for (team, rota) in [(a, &recipe.colour_a), (b, &recipe.colour_b)] {
        assert!(rota.letters().take(team.len()).eq(team), "{word}");
    }
    let (mut above, mut below, teams) = ((0, 1), (1, 0), Vec::from_iter(word.iter().map(is_a)));
    for start in 0..word.len() {
        let (mut l, mut k) = (0_i64, 0_i64);
        for &is_a in &teams[start..] {
            *(if is_a { &mut l } else { &mut k }) += 1;
            if (l - 1) * above.1 > above.0 * (k + 1) {
                above = (l - 1, k + 1);
            }
            if (l + 1) * below.1 < below.0 * (k - 1) {
                below = (l + 1, k - 1);
            }
        }
    }
    assert_eq!(Ok(&recipe.slope_above), Quadratic::ratio(above.0, above.1).as_ref(), "{word}");
    assert_eq!(recipe.slope_below, Quadratic::ratio(below.0, below.1).ok(), "{word}");
    assert!(recipe.guess.iter().all(|guess| guess.is_factor(word).unwrap()), "{word}");
}

/// Whether the recipe has the sequence's rotas and allows its slope, under either naming of teams.
fn recovers(recipe: &Recipe, sequence: &BalancedSequence) -> bool {
    let (a, b) = (sequence.colour_a(), sequence.colour_b());
    let slope = sequence.sturmian().slope().value();
    [(a, b, slope.clone()), (b, a, slope.reciprocal().unwrap())].iter().any(|(a, b, slope)| {
        is_shift(a, &recipe.colour_a)
            && is_shift(b, &recipe.colour_b)
            && recipe.slope_above < *slope
            && recipe.slope_below.as_ref().is_none_or(|below| slope < below)
            && slope
                .continued_fraction()
                .unwrap()
                .quotients()
                .zip(&recipe.begins)
                .all(|(p, q)| p == *q)
    })
}

#[test]
fn stretches_of_random_sequences_give_their_recipes_away() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..150 {
        let sequence = sequence(&mut rng, 5, 40);
        let found = recipe(&cut(&sequence, rng.u64(..1 << 50), 1500));
        assert!(found.is_unique && recovers(&found, &sequence), "{sequence}: {found:?}");
    }
}

#[test]
fn short_stretches_get_exact_intervals_and_no_false_claim() {
    let (mut rng, mut seen) = (Rng::with_seed(6), [0; 3]);
    for _ in 0..600 {
        let sequence = sequence(&mut rng, 6, 24);
        let word = cut(&sequence, rng.u64(..1 << 50), rng.usize(..120));
        match word.identify() {
            Identity::Colouring(found) => {
                check_recipe(&word, &found);
                assert!(!found.is_unique || recovers(&found, &sequence), "{sequence}: {word}");
                seen[usize::from(found.is_unique)] += 1;
            }
            Identity::Undecided => {
                // A whole period of each rota is always enough to find some recipe.
                let is_whole = |rota: &ConstantGap| {
                    word.iter().filter(|own| rota.word().contains(own)).count() >= rota.period()
                };
                assert!(!is_whole(sequence.colour_a()) || !is_whole(sequence.colour_b()), "{word}");
                seen[2] += 1;
            }
            wrong => panic!("{wrong:?} for {word}, a factor of {sequence}"),
        }
    }
    assert!(seen.iter().all(|&count| count > 10), "{seen:?}");
}

/// Whether some split has a balanced projection, and gaps that are constant as far as they are seen.
fn has_a_split(word: &[usize]) -> bool {
    (0..16).any(|split: usize| {
        let team = |letter: usize| split >> letter & 1;
        let keeps_its_gap = |letter: usize| {
            let turns = Vec::from_iter(word.iter().filter(|&&own| team(own) == team(letter)));
            let fills = |gap: usize, first: usize| {
                turns.iter().enumerate().all(|(at, &&own)| (own == letter) == (at % gap == first))
            };
            (1..=word.len()).any(|gap| (0..gap).any(|first| fills(gap, first)))
        };
        let projection = Vec::from_iter(word.iter().map(|&letter| team(letter)));
        word.iter().all(|&letter| keeps_its_gap(letter))
            && shortest_imbalance(&projection).is_none()
    })
}

#[test]
fn every_small_word_gets_the_verdict_of_brute_force() {
    let words = (1..=13).flat_map(|length| all_words(length, if length <= 9 { 4 } else { 2 }));
    for numbers in words {
        let word = Word::from_iter(numbers.iter().map(|&number| Letter::from(number)));
        let shortest = shortest_imbalance(&numbers);
        assert_eq!(word.is_balanced(), shortest.is_none(), "{word}");
        match word.identify() {
            Identity::Unbalanced(evidence) => check_evidence(&word, &evidence),
            Identity::Colouring(found) => check_recipe(&word, &found),
            Identity::NoColouring => {
                assert!(shortest.is_none() && !has_a_split(&numbers), "{word}")
            }
            _ => assert!(shortest.is_none() && has_a_split(&numbers), "{word}"),
        }
    }
}

#[test]
fn a_late_slip_between_two_slopes_has_long_evidence() {
    let mut rng = Rng::with_seed(7);
    let mut longest = 0;
    for _ in 0..200 {
        let sequence = sequence(&mut rng, 3, 6);
        let mut letters = cut(&sequence, rng.u64(..1 << 50), 3000).to_vec();
        let slip = rng.usize(..2999);
        letters.swap(slip, slip + 1);
        let word = Word::from(letters);
        match word.identify() {
            Identity::Unbalanced(evidence) => {
                check_evidence(&word, &evidence);
                longest = longest.max(evidence.length);
            }
            _ => assert!(word.is_balanced()),
        }
    }
    assert!(longest > 100, "{longest}");
}

#[test]
fn the_shortest_words_claim_no_more_than_they_show() {
    for text in ["", "0", "00000"] {
        assert_eq!(word(text).identify(), Identity::Undecided);
    }
    let found = recipe(&word("ba"));
    assert_eq!((found.colour_a.word(), found.colour_b.word()), (&word("a"), &word("b")));
    assert_eq!((found.slope_above, found.slope_below), (0.into(), None));
    assert!(found.begins.is_empty() && found.guess.is_none() && !found.is_unique);
    // The counts are equal, but only the more frequent letter can come twice in a row.
    assert_eq!(recipe(&word("baab")).colour_b.word(), "a");
    // Any of the three letters could be a team by itself.
    assert!(!recipe(&word("012").repeat_to(3000).unwrap()).is_unique);
}

#[test]
fn a_guess_that_the_word_refutes_is_not_made() {
    let sequence = BalancedSequence::from("[0;1,1,1,1,50,(1)]".parse::<Sturmian>().unwrap());
    let found = recipe(&sequence.prefix(600).unwrap());
    assert_eq!(found.begins, [0, 1, 1, 1, 1].map(Integer::from));
    assert_eq!(found.guess, None);
}

#[test]
fn large_quotients_rare_letters_and_many_letters_are_recovered() {
    let ruler = Vec::from_iter((1..=1024_u32).map(u32::trailing_zeros));
    for (slope, a, b, length) in [
        ("[0;3000,(1)]", "abc".to_owned(), "0102".to_owned(), 30_000),
        ("[0;1,2000,(2)]", cycle(0..7), cycle(7..14), 20_000),
        ("[0;2,1,700,(1)]", "abacad".to_owned(), "234567284365274863254768".to_owned(), 9000),
        ("[0;2,(1)]", format!("{ruler:?}"), "xy".to_owned(), 9000),
        ("[0;(1)]", cycle(0..300), cycle(300..701), 30_000),
    ] {
        let sequence = BalancedSequence::parse(slope, &a, &b).unwrap();
        assert!(recovers(&recipe(&cut(&sequence, 1234, length)), &sequence), "{slope}");
    }
}

#[test]
fn the_fraenkel_words_are_no_colourings() {
    let mut period = word("010");
    for letter in ["2", "3", "4", "5", "6"] {
        period = period.concat(letter).unwrap().concat(&period).unwrap();
        assert_eq!(period.repeat_to(3 * period.len()).unwrap().identify(), Identity::NoColouring);
    }
}
