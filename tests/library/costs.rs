//! Inputs whose answers are far smaller than a careless way to them.

use std::collections::BTreeSet;

use balanced_sequences::search::Search;
use balanced_sequences::{
    BalancedSequence, ConstantGap, Error, Language, Letter, Limit, Morphism, Quadratic, Word, Work,
    exponent, named,
};
use fastrand::Rng;

use crate::support;

#[test]
fn long_laps_are_within_the_usual_limit() {
    let cycle = |from: usize, n: usize| format!("{:?}", Vec::from_iter(from..from + n));
    for (slope, first, second, expected) in [
        ("[0;(3,1,2)]", 997, 991, "(10 + sqrt(37))/3"),
        ("[0;(531627,1,2)]", 997, 991, "(797446 + sqrt(635913743365))/3"),
        (
            "[0;(9990000000000001)]",
            1000,
            999,
            "(9990000000000005 + sqrt(99800100000000019980000000000005))/16",
        ),
    ] {
        let sequence =
            BalancedSequence::parse(slope, &cycle(0, first), &cycle(1000, second)).unwrap();
        assert_eq!(sequence.exponents().unwrap().asymptotic, expected);
    }
}

#[test]
fn factors_and_the_critical_factor_agree_with_brute_force() {
    let mut rng = Rng::with_seed(61);
    for _ in 0..2000 {
        let letters = rng.usize(1..30);
        let word: Word =
            (0..rng.usize(1..40)).map(|_| Letter::from(rng.usize(..letters))).collect();
        let length = rng.usize(..=word.len() + 1);
        let windows = (0..=word.len()).filter_map(|start| word.factor(start..start + length));
        assert_eq!(word.factors(length), Vec::from_iter(BTreeSet::from_iter(windows)));

        let all =
            (0..word.len()).flat_map(|start| (start + 1..=word.len()).map(move |end| start..end));
        let rank = |factor: &Word| (-factor.exponent().unwrap(), factor.minimal_period().unwrap());
        let best = all.filter_map(|places| word.factor(places)).min_by_key(rank);
        assert_eq!(word.critical_factor().ok(), best, "{word}");
    }
}

#[test]
fn long_words_with_simple_answers() {
    let word = "01".parse::<Word>().unwrap().repeat_to(400_000).unwrap();
    assert_eq!(word.factors(200_000).len(), 2);
    let distinct: Word = (0..300_000).map(|place| Letter::from(place % 299_990)).collect();
    assert_eq!(distinct.critical_exponent().unwrap().to_string(), "30000/29999");
    assert_eq!(ConstantGap::new(&*"01".repeat(3_999_999)).unwrap().word(), "01");
    assert!(ConstantGap::new(&*("01".repeat(5000) + "0")).is_err());
}

#[test]
fn growth_without_end_is_refused() {
    let golden = Quadratic::new(1, 1, 5, 2).unwrap();
    assert_eq!((0..30).try_fold(golden, |x, _| &x * &x), Err(Error::TooLarge(Limit::Bits)));
    for image in ["a", "b"] {
        let morphism = Morphism::new([("a", "ab"), ("b", image)]).unwrap();
        assert_eq!(morphism.power(usize::MAX), Err(Error::TooLarge(Limit::WordLength)));
    }
    let exchange = Morphism::new([("a", "b"), ("b", "a")]).unwrap();
    assert_eq!(exchange.power(usize::MAX).unwrap(), exchange);
}

#[test]
fn special_factors_and_return_words_cost_what_their_answers_do() -> Result<(), Error> {
    let (x10, threshold) = (named::x(10)?, Search::new(22)?.asymptotic_threshold()?.sequence()?);
    Work::new().max_steps(1_000_000).run(|| {
        assert!(x10.bispecial_factors(100_000)?.is_empty());
        let words = threshold.return_words(&threshold.colour_a().word()[0])?;
        assert_eq!(words.iter().map(|word| word.len()).sum::<usize>(), 4960);
        Ok::<_, Error>(())
    })?;
    let short = threshold.bispecial_factors(100)?;
    assert!(!short.is_empty());
    for factor in short.iter().step_by(short.len() / 5 + 1) {
        let graph = threshold.extension_graph(factor)?;
        assert!(graph.left().len() > 1 && graph.right().len() > 1);
    }
    Ok(())
}

#[test]
fn the_walk_finds_the_shortest_returns_of_the_paper() -> Result<(), Error> {
    let mut rng = Rng::with_seed(29);
    for _ in 0..300 {
        let sequence = support::sequence(&mut rng, 6, 24);
        for factor in sequence.sturmian().bispecials().take(25) {
            let scanned = exponent::bispecial_returns(&sequence, factor.level, &factor.step)?;
            assert_eq!(sequence.shortest_return(&factor)?, scanned.shortest, "{sequence}");
        }
    }
    assert!(named::x(5)?.shortest_return(&named::fibonacci().bispecial(2, 0)?).is_err());
    Ok(())
}
