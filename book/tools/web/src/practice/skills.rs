//! The questions that exercises, drills and the worksheet share, each with its reasons.

use balanced_sequences::exponent::{self, Pair, Returns};
use balanced_sequences::{
    BalancedSequence, Bispecial, ConstantGap, ContinuedFraction, Counts, Language, Quadratic,
    Sturmian, Word,
};
use book_figures::kit::Result;

use super::question::{Question, joined, require};
use super::value::{Kind, Value};
use crate::calculator::strips::panels;

/// A reason looks no further than this level or length.
const FURTHEST: usize = 1000;

pub fn occurs(u: &Sturmian, word: &Word) -> Result<()> {
    require(u.is_factor(word)?, "That factor does not occur.")
}

/// Says which of the three tests a coloured word fails.
pub fn occurs_coloured(v: &BalancedSequence, word: &Word) -> Result<()> {
    let projection = v.projection(word)?;
    let reason = format!("It does not occur, because its projection {projection} does not.");
    require(v.sturmian().is_factor(&projection)?, &reason)?;
    for (letter, rota) in [("a", v.colour_a()), ("b", v.colour_b())] {
        let colours = Word::from_iter(word.iter().filter(|colour| rota.word().contains(colour)));
        let reason = format!("Its colours of {letter} spell {colours}, and the rota never does.");
        require(rota.is_factor(&colours)?, &reason)?;
    }
    Ok(())
}

pub fn factor(label: &str, u: &Sturmian, right: Word) -> Question {
    let u = u.clone();
    Question::word(label, right).because(move |value| occurs(&u, value.word()?))
}

pub fn bispecial_word(label: &str, u: &Sturmian, b: &Bispecial) -> Result<Question> {
    let copy = u.clone();
    Ok(factor(label, u, b.word()?).because(move |value| {
        let word = value.word()?;
        let is_bispecial = copy.bispecial_extension(word)?.length() == word.len();
        require(is_bispecial, "It occurs, but is not bispecial: a letter beside it is forced.")?;
        Err("It is bispecial, but stands at another place in the chain.".into())
    }))
}

pub fn place(label: &str, b: &Bispecial) -> Result<Question> {
    Ok(Question::one(label, Kind::Pair, Value::of_integers(&b.level.into(), &b.step)?))
}

/// Ψ(r) and Ψ(s), with a suffix to each label.
pub fn return_counts(suffix: &str, b: &Bispecial) -> Result<[Question; 2]> {
    let (r, s) = (Value::of_counts(&b.frequent_return)?, Value::of_counts(&b.rare_return)?);
    Ok([
        Question::one(&format!("Ψ(r){suffix}"), Kind::Pair, r.clone())
            .slip(s.clone(), "That counts s. The counts of r are a convergent, whatever the step."),
        Question::one(&format!("Ψ(s){suffix}"), Kind::Pair, s)
            .slip(r, "That counts r. For s, take m times row N, and add row N − 1."),
    ])
}

pub fn derived_slope(label: &str, u: &Sturmian, b: &Bispecial) -> Result<Question> {
    let at_step_0 = Value::of(u.bispecial(b.level, 0)?.derived_slope().value());
    let right = b.derived_slope().value();
    Ok(Question::number(label, right.clone())
        .slip(at_step_0, "That holds at step 0. Take m off the first quotient.")
        .slip(Value::of(right.reciprocal()?), "This is the reciprocal.")
        .because(|_| Err("Start with 0 and a_{N+1} − m, and go on as θ does from a_{N+2}.".into())))
}

pub fn convergents(slope: &ContinuedFraction, levels: std::ops::Range<usize>) -> Question {
    let label = format!("The convergents for N = {} to {}", levels.start, levels.end - 1);
    let values = slope.convergents().take(levels.end).skip(levels.start);
    Question::list(&label, values.map(|convergent| Value::of(convergent.value())).collect())
        .because(|_| {
            Err("Write p_N/q_N, where each is a_N times the one before, plus the one before that."
                .into())
        })
}

/// How many letters a can go with so many letters b.
pub fn counts_of_a(u: &Sturmian, b: usize) -> Question {
    let most = (u.slope().value() * (b + 1) + 1).floor().to_usize().unwrap_or(0);
    let possible = (0..=most).filter(|&a| u.has_factor_with(&Counts::new(a, b)));
    let middle = u.slope().value() * b;
    let members = possible.map(Value::of).collect();
    Question::set("Every possible number of letters a", Kind::Number, members).because(move |a| {
        let side = if middle < Quadratic::from(a.natural()?) { "above" } else { "below" };
        Err(format!("It is more than 1 + θ {side} kθ, so it lies outside the strip.").into())
    })
}

pub fn beta(label: &str, rota: &ConstantGap) -> Question {
    let (beta, period) = (rota.beta(), rota.period());
    Question::number(label, beta).because(move |value| {
        require(period > 1, "With the period 1, not even the empty factor has a smaller gap.")?;
        require(*value.number()? >= 0, "Only a rota of period 1 has a negative β.")?;
        let length = value.natural()?;
        let reason = format!("Every factor of length {length} has the period as its gap.");
        require(*value.number()? < Quadratic::from(beta), &reason)?;
        Err("A longer factor still has a gap below the period.".into())
    })
}

pub fn minimal_pairs(label: &str, v: &BalancedSequence, returns: &Returns) -> Question {
    let right = returns.minimal_pairs.iter().map(Value::of_pair).collect();
    let (v, judged, drawn) = (v.clone(), returns.clone(), returns.clone());
    Question::set(label, Kind::Pair, right)
        .because(move |value| {
            let (l, k) = value.pair()?;
            let is_exchanged = judged.minimal_pairs.iter().any(|pair| *pair == (k, l));
            let advice =
                if is_exchanged { " Mind the order: ℓ, which counts s, is first." } else { "" };
            Err((pair_fault(&judged, l, k)? + advice).into())
        })
        .pictured(move |value| {
            let (rare, frequent) = value.pair().ok()?;
            let figure = book_figures::tried_pair(&v, drawn.clone(), Pair { rare, frequent });
            Some(panels(&figure.ok()?))
        })
}

/// Why a pair that is not among the minimal ones is not.
fn pair_fault(returns: &Returns, l: usize, k: usize) -> Result<String> {
    let b = &returns.extension;
    if (l, k) == (0, 0) {
        return Ok("A return takes at least one return word.".into());
    }
    if !Sturmian::new(b.derived_slope())?.has_factor_with(&Counts::new(l, k)) {
        return Ok(
            "It lies outside the strip |kθ′ − ℓ| < 1 + θ′, so no such stretch occurs.".into()
        );
    }
    let (r, s) = (&b.frequent_return, &b.rare_return);
    let letters =
        [("a", &r.a * k + &s.a * l, &returns.gaps_a), ("b", &r.b * k + &s.b * l, &returns.gaps_b)];
    for (letter, count, gaps) in letters {
        if !gaps.iter().any(|&gap| count.modulo(gap).is_ok_and(|residue| residue == 0)) {
            let gaps = joined(gaps).replace(", ", " or ");
            return Ok(format!(
                "Its colours do not match: kΨ(r) + ℓΨ(s) counts {count} for {letter}, which is no multiple of {gaps}."
            ));
        }
    }
    Ok("It is not minimal. It is in the strip and its colours match, but the same holds for a pair \
        that is no greater in either place."
        .into())
}

pub fn shortest_return(label: &str, returns: &Returns) -> Question {
    let b = &returns.extension;
    let (r, s) = (b.frequent_return.total(), b.rare_return.total());
    let mut question = Question::number(label, &returns.shortest);
    for pair in &returns.minimal_pairs {
        let length = |k: usize, l: usize| Value::of(&r * k + &s * l);
        question = question
            .slip(length(pair.frequent, pair.rare), "Another minimal pair gives less.")
            .slip(length(pair.rare, pair.frequent), "Mind the order: the length is k|r| + ℓ|s|.");
    }
    question
}

/// 1 + overhang/period.
pub fn exponent(label: &str, right: Quadratic) -> Question {
    let fraction = Value::of(&right - 1);
    Question::number(label, right).slip(fraction, "The period itself counts too: add 1.")
}

/// h.
pub fn long_preperiod(v: &BalancedSequence) -> Question {
    let v = v.clone();
    Question::number("h", exponent::long_preperiod(&v)).because(move |value| {
        let h = value.natural()?;
        let repeats = h >= v.sturmian().working_slope().preperiod().len();
        require(
            repeats,
            &format!("The quotients do not yet repeat from a_{{{}}} on.", h.min(FURTHEST) + 1),
        )?;
        let counts = v.sturmian().bispecial(h.min(FURTHEST), 0)?.counts;
        let reason = format!("The factor b_{{{h},0}} counts {counts}, so it is not yet long.");
        require(v.is_long(&counts), &reason)?;
        Err("That level meets both conditions, but it is not the first to do so.".into())
    })
}

/// Counts modulo the two periods.
pub fn residues(v: &BalancedSequence, counts: &Counts) -> Result<(usize, usize)> {
    Ok((counts.a.modulo(v.colour_a().period())?, counts.b.modulo(v.colour_b().period())?))
}

/// H.
pub fn cycle(v: &BalancedSequence) -> Result<Question> {
    let (v, right) = (v.clone(), exponent::class_period(v)?);
    Ok(Question::number("H", right).because(move |value| {
        let (distance, h) = (value.natural()?, exponent::long_preperiod(&v));
        require(distance > 0, "A cycle has at least one level.")?;
        require(distance <= FURTHEST, "It is far too large.")?;
        require(distance % right != 0, "The residues do come again then, but also sooner.")?;
        let period = v.sturmian().working_slope().period().len();
        let reason =
            format!("The quotients must come again too, so H is a multiple of M = {period}.");
        require(distance % period == 0, &reason)?;
        let row = |level| residues(&v, &v.sturmian().bispecial(level, 0)?.frequent_return);
        let reason = format!("Row {} has other residues than row {h}.", h + distance);
        require(row(h)? == row(h + distance)?, &reason)?;
        Err(format!("Row {h} comes again there, but the row before it must come again too.").into())
    }))
}

/// L_i.
pub fn ratio_limit(v: &BalancedSequence, offset: usize) -> Result<Question> {
    let right = exponent::ratio_limit(v, offset)?;
    let level = exponent::long_preperiod(v) + offset;
    let forwards = v.sturmian().bispecial(level, 0)?.derived_slope().value();
    Ok(Question::number(&format!("L_{offset}"), right).slip(
        Value::of(forwards),
        "That reads the period forwards from z_i. Read it backwards from z_{i−1}.",
    ))
}

pub fn short_list(v: &BalancedSequence) -> Result<Question> {
    let words = exponent::short_factors(v)?.into_iter().filter_map(|factor| factor.word).collect();
    let v = v.clone();
    Ok(Question::words("The short list", words).because(move |value| {
        let word = value.word()?;
        occurs(v.sturmian(), word)?;
        require(!word.is_empty(), "The list leaves out the empty word.")?;
        let b = v.sturmian().bispecial_extension(word)?;
        require(b.length() == word.len(), "It is long, and it is not bispecial.")?;
        Err(format!("It is long, and its level {} is not below h.", b.level).into())
    }))
}

/// E* and E.
pub fn exponents(v: &BalancedSequence) -> Result<[Question; 2]> {
    let working = v.working()?;
    let mut asymptotic = Question::number("E*", working.asymptotic.clone());
    let mut critical = Question::number("E", working.critical.clone()).slip(
        Value::of(working.asymptotic),
        "That is E*. A short factor or an early member beats it.",
    );
    for class in working.classes {
        let limit = Value::of(class.asymptotic);
        asymptotic = asymptotic.slip(limit, "That is one of the limits, but not the greatest.");
        for early in class.early_exponents {
            critical = critical
                .slip(Value::of(early), "An early member has that, but it is not the greatest.");
        }
    }
    for factor in working.short_factors {
        let fraction = Value::of(factor.returns.exponent);
        critical = critical
            .slip(fraction, "A word of the short list has that, but it is not the greatest.");
    }
    Ok([asymptotic, critical])
}

/// E*(i, m).
pub fn class_limit(class: &exponent::Class) -> Result<Question> {
    let label = format!("E*({}, {})", class.offset, class.step);
    let mut question = exponent(&label, class.asymptotic.clone());
    let s = &class.ratio_limit + &class.step;
    let limit =
        |k: usize, l: usize| -> Result<Value> { Ok(Value::of(((&s + 1) / (&s * l + k))? + 1)) };
    for pair in &class.first.minimal_pairs {
        question = question
            .slip(limit(pair.frequent, pair.rare)?, "Another minimal pair gives more.")
            .slip(
                limit(pair.rare, pair.frequent)?,
                "Mind the order: the denominator is k + ℓm + ℓL_i.",
            );
    }
    Ok(question)
}
