//! Each exact answer about a language, against a search of a long prefix.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use balanced_sequences::{
    BalancedSequence, ConstantGap, Error, Integer, Language, Letter, Limit, Sturmian, Word, Work,
    named,
};
use fastrand::Rng;

use crate::support;

/// Enough letters to hold the short factors of the small random sequences below.
const PREFIX: usize = 3000;

fn window(word: &Word, start: usize, length: usize) -> Word {
    word.factor(start..start + length).unwrap()
}

fn random_factor(rng: &mut Rng, prefix: &Word, longest: usize) -> Word {
    window(prefix, rng.usize(..prefix.len() / 2), rng.usize(..=longest))
}

fn check_lists(sequence: &impl Language, prefix: &Word, length: usize) {
    let factors = prefix.factors(length);
    assert_eq!(sequence.factors(length).unwrap(), factors);
    assert_eq!(sequence.factor_complexity(length).unwrap(), factors.len());

    let longer = prefix.factors(length + 1);
    let [right, left] = [0, 1].map(|start| {
        let extensions = |factor: &Word| {
            longer.iter().filter(|word| word[start..][..length] == **factor).count()
        };
        factors.iter().filter(|factor| extensions(factor) > 1).cloned().collect::<Vec<_>>()
    });
    assert_eq!(sequence.left_special_factors(length).unwrap(), left);
    assert_eq!(sequence.right_special_factors(length).unwrap(), right);
    let both: Vec<_> = left.into_iter().filter(|factor| right.contains(factor)).collect();
    assert_eq!(sequence.bispecial_factors(length).unwrap(), both);
}

fn is_tree(edges: &BTreeSet<(Letter, Letter)>) -> bool {
    let (left, right): (BTreeSet<_>, BTreeSet<_>) = edges.iter().cloned().unzip();
    let mut reached = vec![edges.first().unwrap()];
    while let Some(next) = edges.iter().find(|edge| {
        !reached.contains(edge) && reached.iter().any(|old| old.0 == edge.0 || old.1 == edge.1)
    }) {
        reached.push(next);
    }
    reached.len() == edges.len() && edges.len() + 1 == left.len() + right.len()
}

/// Checks every graph of a length, and tells whether all are trees.
fn check_graphs(sequence: &impl Language, prefix: &Word, length: usize) -> bool {
    let mut graphs = BTreeMap::<_, BTreeSet<_>>::new();
    for word in prefix.factors(length + 2) {
        let edge = (word[0].clone(), word[length + 1].clone());
        graphs.entry(window(&word, 1, length)).or_default().insert(edge);
    }
    for (factor, edges) in &graphs {
        let graph = sequence.extension_graph(factor).unwrap();
        assert_eq!(graph.edges(), Vec::from_iter(edges.iter().cloned()), "{factor}");
        assert_eq!(graph.is_tree(), is_tree(edges), "{factor}");
    }
    graphs.values().all(is_tree)
}

/// A rare return word may come late, so the prefix grows while the search has too few.
fn check_returns(
    sequence: &impl Language,
    read: impl Fn(usize) -> Word,
    factor: &Word,
    length: usize,
) {
    let (prefix, claimed) = (&read(length), sequence.return_words(factor).unwrap());
    let (mut words, mut derived) = (Vec::new(), Vec::new());
    for pair in prefix.occurrences(factor).unwrap().windows(2) {
        let word = window(prefix, pair[0], pair[1] - pair[0]);
        if !words.contains(&word) {
            words.push(word.clone());
        }
        derived.push(Letter::from(words.iter().position(|known| *known == word).unwrap()));
    }
    if words.len() < claimed.len() && length < 100 * PREFIX {
        return check_returns(sequence, read, factor, 4 * length);
    }
    assert_eq!(claimed, words, "{factor}");
    let complete: Vec<_> = words.iter().map(|word| word.concat(factor).unwrap()).collect();
    assert_eq!(sequence.complete_return_words(factor).unwrap(), complete);
    assert_eq!(*sequence.derived_sequence(factor, derived.len()).unwrap(), derived[..]);
}

fn check_index(sequence: &impl Language, prefix: &Word, factor: &Word) {
    let run = |start: usize| {
        prefix[start..].iter().zip(factor.iter().cycle()).take_while(|(x, y)| x == y).count()
    };
    let index = sequence.index(factor);
    if factor.is_empty() {
        assert!(matches!(index, Err(Error::EmptyWord { .. })));
    } else if (0..100).any(|start| start + run(start) == prefix.len()) {
        assert!(matches!(index, Err(Error::InfiniteIndex { .. })));
    } else {
        let (index, longest) = (index.unwrap(), (0..prefix.len()).map(run).max().unwrap());
        assert_eq!(index.numer() * factor.len(), index.denom() * longest, "{factor}");
    }
}

fn check_language(
    rng: &mut Rng,
    sequence: &impl Language,
    read: impl Fn(usize) -> Word,
    enough: usize,
) {
    let prefix = &read(enough);
    for length in [0, 1, rng.usize(2..6), rng.usize(6..14)] {
        check_lists(sequence, prefix, length);
    }
    let threshold = sequence.dendric_threshold().unwrap().to_usize().unwrap();
    assert!(threshold == 0 || !check_graphs(sequence, prefix, threshold - 1));
    assert!(check_graphs(sequence, prefix, threshold));
    let length = rng.usize(..8);
    assert!(check_graphs(sequence, prefix, length) || length < threshold);

    let alphabet = prefix.alphabet();
    for longest in [1, 2, 4, 8] {
        let factor = random_factor(rng, prefix, longest);
        check_returns(sequence, &read, &factor, enough);
        check_index(sequence, prefix, &factor);
        for word in alphabet.iter().map(|letter| factor.concat(letter).unwrap()) {
            let occurs = !prefix.occurrences(&word).unwrap().is_empty();
            assert_eq!(sequence.is_factor(&word).unwrap(), occurs, "{word}");
        }
    }
}

#[test]
fn sturmian_languages_match_a_prefix() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..15 {
        let sequence = Sturmian::new(support::slope(&mut rng, 5)).unwrap();
        check_language(&mut rng, &sequence, |length| sequence.prefix(length).unwrap(), PREFIX / 2);
    }
}

#[test]
fn constant_gap_languages_match_a_prefix() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..25 {
        let sequence = support::colouring(&mut rng, 60, 0);
        check_language(&mut rng, &sequence, |length| sequence.prefix(length).unwrap(), PREFIX / 10);
    }
}

#[test]
fn coloured_languages_match_a_prefix() {
    let mut rng = Rng::with_seed(3);
    let sequences: Vec<_> = (0..14).map(|_| support::sequence(&mut rng, 3, 6)).collect();
    assert!(sequences.iter().any(|sequence| sequence.sturmian().is_a_frequent()));
    assert!(sequences.iter().any(|sequence| sequence.colour_a().period() == 1));
    assert!(sequences.iter().any(|sequence| sequence.colour_b().beta() > 0));
    for sequence in sequences {
        check_language(&mut rng, &sequence, |length| sequence.prefix(length).unwrap(), 5 * PREFIX);
    }
}

#[test]
fn colourings_and_projections_match_a_prefix() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..30 {
        let sequence = support::sequence(&mut rng, 3, 6);
        let coloured = sequence.prefix(PREFIX).unwrap();
        let plain = sequence.sturmian().prefix(PREFIX).unwrap();
        assert_eq!(sequence.projection(&coloured).unwrap(), plain);
        let factor = random_factor(&mut rng, &plain, 7);
        let starts = plain.occurrences(&factor).unwrap().into_iter();
        let seen: BTreeSet<_> = starts.map(|at| window(&coloured, at, factor.len())).collect();
        assert_eq!(sequence.colourings(&factor).unwrap(), Vec::from_iter(seen));
    }
}

#[test]
fn well_distributed_prefixes_are_the_first_of_each_residue() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..40 {
        let sequence = Sturmian::new(support::slope(&mut rng, 3)).unwrap();
        let (prefix, modulus) = (sequence.prefix(PREFIX).unwrap(), rng.usize(1..=4));
        let (factor, mut met) = (random_factor(&mut rng, &prefix, 6), HashSet::new());
        let starts = prefix.occurrences(&factor).unwrap().into_iter();
        let first: Vec<_> = starts
            .map(|start| window(&prefix, 0, start))
            .filter(|word| met.insert((word.count("a") % modulus, word.len() % modulus)))
            .take(modulus * modulus)
            .collect();
        assert_eq!(sequence.well_distributed_prefixes(&factor, modulus).unwrap(), first);
    }
}

#[test]
fn wrong_questions_name_their_fault() {
    let (f, g, y) = (named::fibonacci(), named::g(), ConstantGap::new("0102").unwrap());
    for (error, message) in [
        (f.return_words("bb").err(), "bb is not a factor of the Sturmian sequence"),
        (g.extension_graph("12").err(), "12 is not a factor of the coloured sequence"),
        (y.derived_sequence("00", 3).err(), "00 is not a factor of the constant gap sequence"),
        (g.index("aba").err(), "the letter a does not occur in the coloured sequence"),
        (g.projection("039").err(), "the letter 9 does not occur in the coloured sequence"),
        (g.colourings("031").err(), "the letter 0 does not occur in the Sturmian sequence"),
        (f.index("").err(), "the empty word has no index"),
        (y.index("1020").err(), "the index of 1020 is infinite: the sequence repeats it for ever"),
        (f.well_distributed_prefixes("a", 0).err(), "division by zero"),
    ] {
        assert_eq!(error.unwrap().to_string(), message);
    }
    assert_eq!(g.is_factor("039"), Ok(false));
}

#[test]
fn absurd_questions_are_answered_or_refused() {
    let (g, y) = (named::g(), ConstantGap::new("0102").unwrap());
    let huge = Integer::from(10_u128.pow(30));
    let steep = BalancedSequence::parse(&format!("[0;{huge},(1)]"), "01", "23").unwrap();
    assert_eq!(g.factor_complexity(usize::MAX).unwrap(), (Integer::from(usize::MAX) + 1) * 8);
    assert_eq!(y.factor_complexity(usize::MAX).unwrap(), 4);
    assert_eq!(y.bispecial_factors(usize::MAX), Ok(vec![]));
    assert_eq!(steep.dendric_threshold().unwrap(), huge + 2);
    assert_eq!(steep.factors(2).unwrap().len(), 10);
    assert_eq!(steep.extension_graph("0").unwrap().to_string(), "2-3, 3-2");
    assert_eq!(steep.return_words("2").unwrap(), ["23", "230", "213", "203", "231"]);
    assert_eq!(steep.derived_sequence("2", 3).unwrap(), "000");
    for error in [
        g.factors(usize::MAX).err(),
        y.factors(usize::MAX).err(),
        g.left_special_factors(usize::MAX).err(),
        g.derived_sequence("0", usize::MAX).err(),
        g.sturmian().well_distributed_prefixes("a", usize::MAX).err(),
        steep.factor_complexity(usize::MAX).err(),
        steep.return_words("0").err(),
        steep.index("23").err(),
    ] {
        assert!(matches!(error, Some(Error::TooLarge(_))), "{error:?}");
    }
}

#[test]
fn the_callers_limit_on_work_holds_but_a_list_must_still_fit_in_memory() {
    let g = named::g();
    for error in Work::new().max_steps(1).run(|| [g.factors(3).err(), g.factor_complexity(1).err()])
    {
        assert!(matches!(error, Some(Error::OutOfSteps { limit: 1, .. })), "{error:?}");
    }
    let too_long = Work::new().max_steps(u64::MAX).run(|| g.factors(100_000));
    assert_eq!(too_long, Err(Error::TooLarge(Limit::WordLength)));
}
