//! One drill for each of Chapters 1 to 12. `dice.rs` says what must never change here.

use balanced_sequences::{
    BalancedSequence, Bispecial, ConstantGap, Counts, Language, Letter, Quadratic, Sturmian, Word,
    exponent,
};
use book_figures::kit::Result;

use super::dice::Dice;
use super::question::{Question, joined, require};
use super::skills;
use super::value::{Value, written};

/// So many letters of a sequence are shown.
const SHOWN: usize = 30;

pub struct Drill {
    pub name: &'static str,
    pub title: &'static str,
    pub task: &'static str,
    /// Gives nothing if the throw is degenerate, or too large for a pencil.
    attempt: fn(&mut Dice) -> Attempt,
}

/// The data of a problem, each with its name.
pub type Given = Vec<(&'static str, String)>;

pub struct Instance {
    pub given: Given,
    pub questions: Vec<Question>,
    /// The lines of the working.
    pub working: Vec<String>,
}

type Attempt = Result<Option<Instance>>;

/// In the order of the chapters.
pub const DRILLS: [Drill; 12] = [
    Drill {
        name: "exponent",
        title: "The exponent of a word",
        task: "Find the least period of the word, and its exponent.",
        attempt: word_exponent,
    },
    Drill {
        name: "return-words",
        title: "Return words",
        task: "The factor has two return words, and both show in this start of a sequence. Find them.",
        attempt: return_words,
    },
    Drill {
        name: "convergents",
        title: "Convergents",
        task: "Find the convergents p_N/q_N of the slope. Round brackets hold its period.",
        attempt: convergents,
    },
    Drill {
        name: "counts",
        title: "The counts of a factor",
        task: "A factor of the Sturmian sequence has k letters b. How many letters a can it have?",
        attempt: counts,
    },
    Drill {
        name: "gaps",
        title: "Gaps and β",
        task: "Find the gap of each letter of the rota, and β.",
        attempt: gaps,
    },
    Drill {
        name: "shades",
        title: "Shades",
        task: "Find every shade of the factor in a colouring with these rotas.",
        attempt: shades,
    },
    Drill {
        name: "repetition",
        title: "From a return to a repetition",
        task: "The shortest return word v to w shows in this start of a sequence. Find it, and the repetition that it gives.",
        attempt: repetition,
    },
    Drill {
        name: "chain",
        title: "The chain of bispecial factors",
        task: "Follow the chain from the empty word b_0 to the bispecial factor b_n.",
        attempt: chain,
    },
    Drill {
        name: "pairs",
        title: "Minimal pairs",
        task: "The bispecial factor b_{N,m} is long. Find its minimal pairs (ℓ, k), and the length of its shortest return.",
        attempt: pairs,
    },
    Drill {
        name: "bounds",
        title: "The floor and the ceiling",
        task: "Bound E* of the colouring from below by its periods, and from above by its slope.",
        attempt: bounds,
    },
    Drill {
        name: "cycle",
        title: "The cycle",
        task: "Find the level h at which the cycle starts, and its length H.",
        attempt: cycle,
    },
    Drill {
        name: "short-list",
        title: "The short list",
        task: "Write down the short list of the colouring.",
        attempt: short_list,
    },
];

impl Drill {
    pub fn find(name: &str) -> Option<&'static Self> {
        DRILLS.iter().find(|drill| drill.name == name)
    }

    pub fn instance(&self, dice: &mut Dice) -> Result<Instance> {
        loop {
            if let Some(instance) = (self.attempt)(dice)? {
                return Ok(instance);
            }
        }
    }
}

pub fn definition(v: &BalancedSequence) -> Given {
    vec![
        ("Slope", v.sturmian().slope().to_string()),
        ("Rota for a", v.colour_a().to_string()),
        ("Rota for b", v.colour_b().to_string()),
    ]
}

fn word_exponent(dice: &mut Dice) -> Attempt {
    let period = dice.throw(4, 7);
    let root = String::from_iter((0..period).map(|_| dice.pick(&['a', 'b', 'a', 'b', 'c'])));
    let word = root.parse::<Word>()?.repeat_to(period + dice.throw(2, 7))?;
    let length = word.len();
    if word.minimal_period()? != period || length % period == 0 {
        return Ok(None);
    }
    let mut working = Vec::from_iter((1..period).filter_map(|shift| mismatch(&word, shift)));
    let exponent = word.exponent()?;
    working.push(format!("A shift by {period} fits. So the exponent is {length}/{period}."));
    let given = vec![("Word", word.to_string())];
    let least = Question::number("The length of the least period", period).because(move |value| {
        let shift = value.natural()?;
        require((1..=length).contains(&shift), "A period lies between 1 and the length.")?;
        Err(mismatch(&word, shift).unwrap_or("That is a period, but not the least.".into()).into())
    });
    let questions = vec![least, skills::exponent("The exponent", exponent.into())];
    Ok(Some(Instance { given, questions, working }))
}

/// Why a shift is no period.
fn mismatch(word: &Word, shift: usize) -> Option<String> {
    let at = word.iter().zip(&word[shift..]).position(|(first, second)| first != second)? + 1;
    Some(format!("A shift by {shift} fails: letters {at} and {} differ.", at + shift))
}

/// The start of a sequence and a sentence on where a factor occurs, if both return words show there.
fn sighting(u: &Sturmian, factor: &Word) -> Result<Option<(Given, String)>> {
    let prefix = u.prefix(SHOWN)?;
    for complete in u.complete_return_words(factor)? {
        if prefix.occurrences(&complete)?.is_empty() {
            return Ok(None);
        }
    }
    let places = joined(&prefix.occurrences(factor)?);
    let line = format!("Counted from 0, the factor {factor} starts at {places}.");
    Ok(Some((vec![("Sequence", format!("{prefix}…"))], line)))
}

fn return_words(dice: &mut Dice) -> Attempt {
    let u = dice.sturmian(3)?;
    let start = dice.throw(0, 8);
    let factor = Word::from_iter(&u.prefix(start + dice.throw(2, 4))?[start..]);
    let words = u.return_words(&factor)?;
    let is_plain = words.iter().any(|word| word.len() < 2);
    let Some((mut given, places)) = sighting(&u, &factor)?.filter(|_| !is_plain) else {
        return Ok(None);
    };
    given.push(("Factor", factor.to_string()));
    let working = vec![
        places,
        format!("Cut just before each. The pieces between cuts are {}.", joined(&words)),
    ];
    let question = Question::words("The return words", words).because(move |value| {
        let word = value.word()?;
        skills::occurs(&u, word)?;
        let is_complete = u.complete_return_words(&factor)?.contains(word);
        require(!is_complete, "Stop just before the next occurrence starts.")?;
        let followed = word.concat(&factor)?;
        require(followed.starts_with(&factor), "A return word starts where the factor starts.")?;
        require(u.is_factor(&followed)?, "The factor never comes straight after it.")?;
        Err("It runs past an occurrence. Occurrences may overlap.".into())
    });
    Ok(Some(Instance { given, questions: vec![question], working }))
}

/// Rows −1 to `last` of the table of convergents.
fn rows(u: &Sturmian, last: usize) -> Result<Vec<String>> {
    let mut lines = vec!["Row −1 is (1, 0), and row 0 is (0, 1).".to_owned()];
    for level in 1..=last {
        let (before, quotient) = (u.bispecial(level - 1, 0)?, u.slope().quotient(level));
        let (r, s) = (before.frequent_return, before.rare_return);
        lines.push(format!(
            "Row {level} is {quotient}·{r} + {s} = {}.",
            u.bispecial(level, 0)?.frequent_return
        ));
    }
    Ok(lines)
}

fn convergents(dice: &mut Dice) -> Attempt {
    let u = dice.sturmian(4)?;
    if !(20..=200).contains(&u.bispecial(5, 0)?.frequent_return.b.to_usize().unwrap_or(0)) {
        return Ok(None);
    }
    let mut working = rows(&u, 5)?;
    working.push("Row N is (p_N, q_N).".into());
    let questions = vec![skills::convergents(u.slope(), 1..6)];
    Ok(Some(Instance { given: vec![("Slope", u.slope().to_string())], questions, working }))
}

fn counts(dice: &mut Dice) -> Attempt {
    let (u, k) = (dice.sturmian(3)?, dice.throw(6, 20));
    let slope = u.slope().value();
    let (lower, upper) = (&slope * (k - 1) - 1, &slope * (k + 1) + 1);
    // Three places of the slope must decide it.
    let is_close =
        |end: &Quadratic| !(3..97).contains(&((end * 100).floor().modulo(100).unwrap_or(0)));
    if is_close(&lower) || is_close(&upper) {
        return Ok(None);
    }
    let given =
        vec![("Slope", format!("{} ≈ {}", u.slope(), slope.to_decimal(3))), ("k", k.to_string())];
    let working = vec![
        "By Lemma 6, the count ℓ occurs exactly when |kθ − ℓ| < 1 + θ.".to_owned(),
        format!(
            "So ℓ lies between {}θ − 1 ≈ {} and {}θ + 1 ≈ {}.",
            k - 1,
            lower.to_decimal(2),
            k + 1,
            upper.to_decimal(2)
        ),
    ];
    Ok(Some(Instance { given, questions: vec![skills::counts_of_a(&u, k)], working }))
}

fn gaps(dice: &mut Dice) -> Attempt {
    // A letter hands its places to two or three letters in turn, and this happens a few times.
    let (mut places, mut letters) = (vec![0; 24], 1);
    for _ in 0..dice.throw(2, 4) {
        let (old, parts) = (dice.throw(0, letters - 1), dice.throw(2, 3));
        let own = Vec::from_iter(places.iter_mut().filter(|letter| **letter == old));
        if own.len() % parts != 0 {
            return Ok(None);
        }
        for (turn, letter) in own.into_iter().enumerate().filter(|(turn, _)| turn % parts > 0) {
            *letter = letters + turn % parts - 1;
        }
        letters += parts - 1;
    }
    places.rotate_left(dice.throw(0, 11));
    let rota = ConstantGap::new(Word::from_iter(places.into_iter().map(Letter::from)))?;
    let (period, beta) = (rota.period(), rota.beta().unsigned_abs());
    if !(6..=12).contains(&period) || beta == 0 {
        return Ok(None);
    }
    let mut gaps = Vec::new();
    for letter in 0..letters {
        gaps.push(Value::of(rota.gap(Word::from_iter([Letter::from(letter)]))?));
    }
    let mut working = vec![format!(
        "Go round from each letter to its next copy. The gaps are {}.",
        joined(&gaps)
    )];
    working.push(format!("A factor's gap is the least common multiple of its letters' gaps, and the period is {period}."));
    for factor in rota.factors(beta)? {
        let gap = rota.gap(&factor)?;
        working.extend((gap < period).then(|| format!("The factor {factor} has the gap {gap}.")));
    }
    working.push(format!("Every factor of length {} has the gap {period}.", beta + 1));
    let label = format!("The gaps of 0 to {}, in that order", letters - 1);
    let questions = vec![Question::list(&label, gaps), skills::beta("β", &rota)];
    Ok(Some(Instance { given: vec![("Rota", rota.to_string())], questions, working }))
}

fn shades(dice: &mut Dice) -> Attempt {
    let v = dice.colouring()?;
    let start = dice.throw(0, 8);
    let factor = Word::from_iter(&v.sturmian().prefix(start + dice.throw(3, 5))?[start..]);
    let (shades, a, b) = (v.colourings(&factor)?, factor.count("a"), factor.count("b"));
    if a == 0 || b == 0 || !(4..=8).contains(&shades.len()) {
        return Ok(None);
    }
    let working = vec![
        format!(
            "The letters a take a factor of length {a} of their rota: {}.",
            joined(&v.colour_a().factors(a)?)
        ),
        format!(
            "The letters b take one of length {b} of theirs: {}.",
            joined(&v.colour_b().factors(b)?)
        ),
        "Any phases will do, so each choice for a goes with each choice for b.".to_owned(),
    ];
    let mut given = definition(&v).split_off(1);
    given.push(("Factor", factor.to_string()));
    let question = Question::words("The shades", shades).because(move |value| {
        let projection = v.projection(value.word()?)?;
        require(projection == factor, &format!("Its projection is {projection}."))?;
        skills::occurs_coloured(&v, value.word()?)
    });
    Ok(Some(Instance { given, questions: vec![question], working }))
}

fn nth_bispecial(u: &Sturmian, n: usize) -> Result<Bispecial> {
    Ok(u.bispecials().nth(n).ok_or("the chain has no end")?)
}

fn repetition(dice: &mut Dice) -> Attempt {
    let u = dice.sturmian(3)?;
    let b = nth_bispecial(&u, dice.throw(2, 4))?;
    let (w, mut words) = (b.word()?, b.return_words()?);
    words.sort_by_key(|word| word.len());
    let [v, longer] = words;
    let Some((mut given, places)) = sighting(&u, &w)?.filter(|_| v.len() > 1 && w.len() > 2) else {
        return Ok(None);
    };
    given.push(("w", w.to_string()));
    let (power, exponent) = (v.concat(&w)?, Quadratic::ratio(w.len(), v.len())? + 1);
    let working = vec![
        places,
        format!("The closest two are {} apart, so v = {v}.", v.len()),
        format!(
            "Then vw = {power} has the period v, and the exponent 1 + {}/{}.",
            w.len(),
            v.len()
        ),
    ];
    let questions = vec![
        skills::factor("v", &u, v)
            .slip(Value::Word(longer), "That is the longer return word. Occurrences may overlap."),
        skills::exponent("The exponent of vw", exponent),
    ];
    Ok(Some(Instance { given, questions, working }))
}

fn chain(dice: &mut Dice) -> Attempt {
    let (u, n) = (dice.sturmian(3)?, dice.throw(3, 5));
    let b = nth_bispecial(&u, n)?;
    if b.level == 0 || b.length() > 20 {
        return Ok(None);
    }
    let mut working = vec![
        "Level N has a_{N+1} steps. Each factor is the one before, with that one's r in front."
            .to_owned(),
    ];
    for (index, b) in u.bispecials().enumerate().take(n + 1) {
        let [r, s] = b.return_words()?;
        let word = if index == 0 { "the empty word".to_owned() } else { b.word()?.to_string() };
        working.push(format!(
            "b_{index} = b_{{{},{}}} is {word}, with r = {r} and s = {s}.",
            b.level, b.step
        ));
    }
    working.push(format!(
        "The derived slope is [0; a_{{N+1}} − m, a_{{N+2}}, …] = {}.",
        b.derived_slope()
    ));
    let mut questions = vec![
        skills::bispecial_word("b_n", &u, &b)?,
        skills::place("Its level and step (N, m)", &b)?,
    ];
    questions.extend(skills::return_counts("", &b)?);
    questions.push(skills::derived_slope("The derived slope θ′", &u, &b)?);
    let given = vec![("Slope", u.slope().to_string()), ("n", n.to_string())];
    Ok(Some(Instance { given, questions, working }))
}

fn pairs(dice: &mut Dice) -> Attempt {
    let v = dice.colouring()?;
    let b = nth_bispecial(v.sturmian(), dice.throw(3, 6))?;
    let returns = exponent::bispecial_returns(&v, b.level, &b.step)?;
    let mut sums = returns.minimal_pairs.iter().map(|pair| pair.rare + pair.frequent);
    if !v.is_long(&b.counts) || b.length() > 40 || !sums.all(|sum| (2..=7).contains(&sum)) {
        return Ok(None);
    }
    let (r, s, slope) = (&b.frequent_return, &b.rare_return, b.derived_slope());
    let mut working = rows(v.sturmian(), b.level)?;
    working.extend([
        format!(
            "So Ψ(r) = {r} and Ψ(s) = {s}, and θ′ = {slope} ≈ {}.",
            slope.value().to_decimal(3)
        ),
        format!(
            "{} must divide {}k + {}ℓ, and {} must divide {}k + {}ℓ.",
            v.colour_a().period(),
            r.a,
            s.a,
            v.colour_b().period(),
            r.b,
            s.b
        ),
        format!(
            "In the strip |kθ′ − ℓ| < 1 + θ′, and up to k + ℓ = PP′, the solutions are {}.",
            joined(&returns.pairs)
        ),
    ]);
    for pair in &returns.minimal_pairs {
        let (k, l) = (pair.frequent, pair.rare);
        let length = r.total() * k + s.total() * l;
        working.push(format!(
            "{pair} is minimal, with the length {k}·{} + {l}·{} = {length}.",
            r.total(),
            s.total()
        ));
    }
    let mut given = definition(&v);
    given.push(("(N, m)", format!("({}, {})", b.level, b.step)));
    let questions = vec![
        skills::minimal_pairs("The minimal pairs", &v, &returns),
        skills::shortest_return("R", &returns),
    ];
    Ok(Some(Instance { given, questions, working }))
}

fn bounds(dice: &mut Dice) -> Attempt {
    let v = dice.colouring()?;
    let (u, h) = (v.sturmian(), exponent::long_preperiod(&v));
    let periods = [v.colour_a().period(), v.colour_b().period()];
    let mut working = vec![format!(
        "The periods are {} and {}, and the floor is 1 + 1/(PP′).",
        periods[0], periods[1]
    )];
    let mut ceiling =
        Question::number("The ceiling E*(u)", exponent::sturmian_asymptotic_exponent(u)?);
    for offset in 0..u.slope().period().len() {
        let (quotient, limit) =
            (u.slope().quotient(h + offset + 1), exponent::ratio_limit(&v, offset)?);
        let sum = &limit + &quotient + 2;
        working.push(format!(
            "Where a_{{N+1}} = {quotient}, the ratio Q_{{N−1}}/Q_N tends to {} = {}. With 2 + {quotient}, that makes about {}.",
            limit.continued_fraction()?,
            written(&limit),
            sum.to_decimal(3),
        ));
        ceiling = ceiling
            .slip(Value::of(&sum - 2), "The formula starts with 2 +.")
            .slip(Value::of(sum), "Another place in the period gives more.");
    }
    working.push("The ceiling is the greatest such sum.".into());
    let floor = Question::number("The floor", exponent::period_bound(&v));
    Ok(Some(Instance { given: definition(&v), questions: vec![floor, ceiling], working }))
}

/// A sentence on β and h.
fn start_of_cycle(v: &BalancedSequence) -> Result<String> {
    let h = exponent::long_preperiod(v);
    Ok(format!(
        "Here β(y) = {} and β(y′) = {}. The quotients repeat from a_{} on, and b_{{{h},0}} counts {}, so it is long. No lower level has both, so h = {h}.",
        written(&v.colour_a().beta().into()),
        v.colour_b().beta(),
        h + 1,
        v.sturmian().bispecial(h, 0)?.counts,
    ))
}

fn cycle(dice: &mut Dice) -> Attempt {
    let v = dice.colouring()?;
    let (u, h, length) = (v.sturmian(), exponent::long_preperiod(&v), exponent::class_period(&v)?);
    if length > 8 || length == u.slope().period().len() {
        return Ok(None);
    }
    let mut working = vec![start_of_cycle(&v)?];
    for level in h - 1..=h + length {
        let (p, q) = skills::residues(&v, &u.bispecial(level, 0)?.frequent_return)?;
        working.push(format!(
            "Row {level}, with a_{{{level}}} = {}, has the residues ({p}, {q}).",
            u.slope().quotient(level)
        ));
    }
    working.push(format!(
        "The last two rows repeat the first two, and their distance is a multiple of M = {}.",
        u.slope().period().len()
    ));
    let questions = vec![skills::long_preperiod(&v), skills::cycle(&v)?];
    Ok(Some(Instance { given: definition(&v), questions, working }))
}

fn short_list(dice: &mut Dice) -> Attempt {
    let v = dice.colouring()?;
    let words =
        Vec::from_iter(exponent::short_factors(&v)?.into_iter().filter_map(|factor| factor.word));
    let is_small = words.len() <= 9 && words.iter().all(|word| word.len() <= 14);
    let (long, short): (Vec<_>, Vec<_>) =
        words.into_iter().partition(|word| v.is_long(&Counts::of(word)));
    if !is_small || long.is_empty() {
        return Ok(None);
    }
    let working = vec![
        start_of_cycle(&v)?,
        format!("The sequence starts {}.", v.sturmian().prefix(SHOWN)?),
        format!(
            "The factors with at most β(y) letters a, or at most β(y′) letters b, are {}.",
            joined(&short)
        ),
        format!("The bispecial factors below level h add {}.", joined(&long)),
    ];
    Ok(Some(Instance { given: definition(&v), questions: vec![skills::short_list(&v)?], working }))
}
