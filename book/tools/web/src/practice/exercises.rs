//! The questions in the box under each exercise. The library works out every answer.

use balanced_sequences::{
    BalancedSequence, ConstantGap, ContinuedFraction, Counts, Language, Letter, Quadratic,
    Sturmian, Word, exponent, named,
};
use book_figures::kit::Result;

use super::question::{Question, require};
use super::skills;
use super::value::{Kind, Value, written};

type Questions = Result<Vec<Question>>;

const GOLDEN: &str = "[0;(1)]";

/// The questions of an exercise, by its number as in `4.2`. That of the tour is `tour`.
pub fn questions(number: &str) -> Questions {
    match number {
        "tour" => Ok(skills::exponents(&colouring("[0;3,(1)]", "01", "23")?)?.into()),
        "0.1" => Ok(vec![Question::any("The mended rota", Kind::Word, is_mended)]),
        "0.2" => change_sides(),
        "0.3" => slope_below("01234", "56789", named::x(10)?.exponents()?.critical),
        "1.1" => river(),
        "1.2" => Ok(vec![Question::any(
            "The bar, with a for a beat and b for a rest",
            Kind::Word,
            is_bar,
        )]),
        "2.1" => forced_letters(),
        "3.1" => another_sheet(),
        "3.2" => {
            let slope = Value::of(named::x(9)?.sturmian().slope().value());
            Ok(vec![Question::one("The slope, with a square root", Kind::ClosedForm, slope)])
        }
        "4.1" => Ok(vec![Question::word("The 16 letters", sturmian("[0;(2)]")?.prefix(16)?)]),
        "4.2" => Ok(vec![skills::counts_of_a(&named::fibonacci(), 100)]),
        "5.1" => spot_the_gaps(),
        "5.2" => shares(),
        "6.1" => three_tests(),
        "6.2" => {
            let label = "Try your formula: the number of factors of g of length 4";
            Ok(vec![Question::number(label, named::g().factor_complexity(4)?)])
        }
        "6.3" => Ok(vec![Question::any("The prefix", Kind::Word, is_full_circle)]),
        "7.1" => period_of_five(),
        "7.2" => {
            let least = (named::x(5)?.exponents()?.critical - 1).reciprocal()?;
            Ok(vec![Question::number("The least |v|/|w| that E ≤ 3/2 allows", least)])
        }
        "7.3" => without_recurrence(),
        "8.1" => run_the_chain(),
        "8.2" => {
            let f = named::fibonacci();
            Ok(vec![skills::derived_slope("The derived slope θ′", &f, &f.bispecial(3, 0)?)?])
        }
        "9.1" => next_bispecial(),
        "9.2" => {
            let u = named::fibonacci().into();
            Ok(vec![skills::minimal_pairs("The pairs of S(u)", &u, &exponent::returns(&u, "aba")?)])
        }
        "9.3" => {
            Ok(vec![skills::shortest_return("R(aba)", &exponent::returns(&named::g(), "aba")?)])
        }
        "10.1" => Ok(vec![Question::number("E*(u)", uncoloured(&sturmian("[0;(2)]")?)?)]),
        "10.2" => slope_below("01", "23", 2.into()),
        "11.1" => opening_example(),
        "11.2" => example_29(),
        "11.3" => Ok(vec![Question::any(
            "A rational value below 4/3 of that form",
            Kind::Number,
            is_rational_limit,
        )]),
        "12.1" => a_short_list(),
        "12.2" => one_colour_fewer(),
        "12.4" => without_a_net(),
        "13.1" => Ok(vec![skills::shortest_return(
            "The least distance",
            &exponent::returns(&named::x(9)?, "b")?,
        )]),
        "13.2" => borrow_a_slope(),
        "14.2" => short_overhang(),
        "15.1" => {
            let longest = longest_below(&Word::from(Vec::new()), &Quadratic::ratio(3, 2)?)?;
            Ok(vec![Question::number("The greatest length", longest)])
        }
        "15.2" => a_leaf(),
        "15.3" => {
            let sum = (Quadratic::ratio(7, 6)? - 1).reciprocal()? + 1;
            Ok(vec![Question::number("The least g + g′ that the lemma allows", sum)])
        }
        "15.5" => {
            let exponents = colouring(GOLDEN, "01020103", "45464547")?.exponents()?;
            Ok(vec![skills::exponent("E, for k = 4", exponents.critical)])
        }
        "16.2" => Ok(vec![
            ones_and_twos("A slope with the greatest E*", "[0;(1,2)]")?,
            ones_and_twos("A slope with the least E*", GOLDEN)?,
        ]),
        "17.1" => two_letters(),
        "17.2" => Ok(vec![
            Question::any("The vector", Kind::Pair, is_tied_vector),
            Question::any("A slope with this E*", Kind::Number, is_tied_slope),
        ]),
        "18.1" => {
            let period = 1u64 << 50;
            let least = exponent::asymptotic_from_periods(&sturmian(GOLDEN)?, period, period)?;
            Ok(vec![skills::exponent("RTB*(102), with tau for τ", least)])
        }
        "18.3" => five_is_allowed(),
        _ => Err(format!("Exercise {number} has no questions").into()),
    }
}

fn sturmian(slope: &str) -> Result<Sturmian> {
    Ok(slope.parse()?)
}

fn colouring(slope: &str, a: &str, b: &str) -> Result<BalancedSequence> {
    Ok(BalancedSequence::parse(slope, a, b)?)
}

fn word(text: &str) -> Result<Word> {
    Ok(text.parse()?)
}

fn uncoloured(u: &Sturmian) -> Result<Quadratic> {
    Ok(exponent::asymptotic_from_periods(u, 1, 1)?)
}

fn is_mended(value: &Value) -> Result<()> {
    let given = value.word()?;
    let has_same_letters = given.parikh_vector() == word("3445")?.parikh_vector();
    require(has_same_letters, "Use the letters of 3445, each as often as it stands there.")?;
    Ok(ConstantGap::new(given).map(drop)?)
}

fn change_sides() -> Questions {
    let slope = sturmian("[0;3,(2)]")?.slope().value();
    let reason = "That is the old slope. The rota for a now goes to the letter that was b.";
    Ok(vec![Question::number("The slope", slope.reciprocal()?).slip(Value::of(slope), reason)])
}

fn slope_below(a: &'static str, b: &'static str, bound: Quadratic) -> Questions {
    Ok(vec![Question::any("A slope that does it", Kind::Number, move |slope| {
        let v = BalancedSequence::new(slope.sturmian()?, a.parse()?, b.parse()?)?;
        let critical = v.exponents()?.critical;
        let reason = format!("It gives E = {}, which is not below {bound}.", written(&critical));
        require(critical < bound, &reason)
    })])
}

fn river() -> Questions {
    let river = word("mississippi")?;
    let (whole, best) = (river.exponent()?, river.critical_exponent()?);
    Ok(vec![
        Question::number("The exponent of the word", &whole).slip(
            Value::of(&best),
            "A factor has that. A period of the word must hold from its first letter.",
        ),
        skills::exponent("The greatest exponent of a factor", best.into()).slip(
            Value::of(word("ss")?.exponent()?),
            "There are squares, but a longer factor beats them.",
        ),
    ])
}

fn is_bar(value: &Value) -> Result<()> {
    let bar = value.word()?;
    let counts = (bar.len(), bar.count("a"), bar.count("b"));
    require(counts == (13, 5, 8), "A bar has five letters a and eight letters b.")?;
    require(bar.is_balanced(), "Two windows of one width differ by two beats.")?;
    require(bar.concat(bar)?.is_balanced(), "One bar is balanced, but two in a row are not.")
}

fn forced_letters() -> Questions {
    let f = named::fibonacci();
    let lengths = f.return_words("bab")?.iter().map(|word| Value::of(word.len())).collect();
    let mut returns = Question::set("The lengths of the return words", Kind::Number, lengths);
    for complete in f.complete_return_words("bab")? {
        let reason = "A return word stops just before the next occurrence starts.";
        returns = returns.slip(Value::of(complete.len()), reason);
    }
    let b = f.bispecial_extension("bab")?;
    Ok(vec![skills::bispecial_word("The bispecial factor", &f, &b)?, returns])
}

fn another_sheet() -> Questions {
    let root = Quadratic::sqrt(3)?;
    let convergents = skills::convergents(&root.continued_fraction()?, 0..5);
    Ok(vec![Question::one("The continued fraction", Kind::Expansion, Value::of(root)), convergents])
}

fn spot_the_gaps() -> Questions {
    let words = [word("010203")?, word("01021")?, word("01020103")?];
    let rotas = Vec::from_iter(words.iter().filter_map(|word| ConstantGap::new(word).ok()));
    let periods = rotas.iter().map(|rota| rota.word().clone()).collect();
    let betas = rotas.iter().map(|rota| Value::of(rota.beta())).collect();
    Ok(vec![
        Question::words("Those with constant gaps, without the ω", periods)
            .because(|value| Ok(ConstantGap::new(value.word()?).map(drop)?)),
        Question::set("Their values of β", Kind::Number, betas),
    ])
}

fn shares() -> Questions {
    let g = named::g();
    let (frequency, gap) = (g.sturmian().frequency_a(), g.colour_a().gap("1")?);
    Ok(vec![
        Question::number("The frequency of 1", (&frequency / gap)?)
            .slip(Value::of(frequency), "That is the frequency of a, which all its colours share.")
            .slip(
                Value::of(Quadratic::ratio(1, gap)?),
                "That is its share of the letters a alone.",
            ),
    ])
}

fn three_tests() -> Questions {
    let g = named::g();
    let mut words = vec![word("1302403")?, word("1301402")?, word("3041302")?];
    words.retain(|word| skills::occurs_coloured(&g, word).is_ok());
    let question = Question::words("The factors among them", words);
    Ok(vec![question.because(move |value| skills::occurs_coloured(&g, value.word()?))])
}

fn is_full_circle(value: &Value) -> Result<()> {
    let (g, whole, prefix) = (named::g(), word("23041032401302403104")?, value.word()?);
    let is_proper = whole.starts_with(prefix) && (1..whole.len()).contains(&prefix.len());
    require(is_proper, "It is no proper prefix of the return word.")?;
    let counts = Counts::of(&g.projection(prefix)?);
    let reason = format!("Its projection counts {counts}, so a rota is part of the way round.");
    require(skills::residues(&g, &counts)? == (0, 0), &reason)
}

fn period_of_five() -> Questions {
    let f = named::fibonacci();
    let shortest =
        |b: &balanced_sequences::Bispecial| b.frequent_return.total().min(b.rare_return.total());
    let b = f.bispecials().take_while(|b| shortest(b) <= 5).last().ok_or("nothing returns")?;
    let overhang = b.word()?;
    let repetition = f.prefix(5)?.concat(&overhang)?;
    Ok(vec![
        skills::factor("The repetition", &f, repetition)
            .slip(Value::Word(overhang), "That is only its overhang."),
        skills::bispecial_word("Its overhang", &f, &b)?,
    ])
}

fn without_recurrence() -> Questions {
    let formula = BalancedSequence::from(named::fibonacci()).exponents()?.critical;
    let critical = formula.clone().max(word("cccc")?.exponent()?.into());
    Ok(vec![
        Question::number("The critical exponent", critical.clone())
            .slip(Value::of(formula.clone()), "That is E(f). The new letters repeat too."),
        Question::number("What the formula gives", formula).slip(
            Value::of(critical),
            "The formula sees only bispecial factors. Is a power of c one?",
        ),
    ])
}

fn run_the_chain() -> Questions {
    let u = sturmian("[0;2,(1,4)]")?;
    let b = u.bispecials().nth(4).ok_or("the chain has no end")?;
    let [r, s] = b.return_words()?;
    Ok(vec![
        skills::bispecial_word("b_4", &u, &b)?,
        skills::place("Its level and step (N, m)", &b)?,
        skills::factor("r", &u, r.clone())
            .slip(Value::Word(s.clone()), "That is s. The sequence starts with r."),
        skills::factor("s", &u, s)
            .slip(Value::Word(r), "That is r, with which the sequence starts."),
        skills::derived_slope("The derived slope θ′", &u, &b)?,
    ])
}

fn next_bispecial() -> Questions {
    let v = named::running_example();
    let returns = exponent::returns(&v, "bbbabbb")?;
    let pairs = skills::minimal_pairs("The minimal pairs", &v, &returns);
    Ok(vec![pairs, skills::exponent("I(1, 1)", returns.exponent.into())])
}

fn opening_example() -> Questions {
    let v = colouring(GOLDEN, "0", "12")?;
    let mut questions =
        vec![skills::long_preperiod(&v), skills::cycle(&v)?, skills::ratio_limit(&v, 0)?];
    for class in exponent::classes(&v)? {
        questions.push(skills::class_limit(&class)?);
    }
    Ok(questions)
}

fn example_29() -> Questions {
    let v = colouring("[0;1,(2)]", "0", "12")?;
    let mut questions = Vec::new();
    for class in exponent::classes(&v)? {
        let label = format!("The minimal pairs of C({}, {})", class.offset, class.step);
        questions.extend([
            skills::minimal_pairs(&label, &v, &class.first),
            skills::class_limit(&class)?,
        ]);
    }
    Ok(questions)
}

fn is_rational_limit(value: &Value) -> Result<()> {
    let value = value.number()?;
    require(*value > 1 && *value < Quadratic::ratio(4, 3)?, "It does not lie between 1 and 4/3.")?;
    let k = (value - 1).reciprocal()?;
    require(k == k.floor(), "No pair with ℓ = k gives that in Equation 13.")
}

fn a_short_list() -> Questions {
    let v = colouring("[0;3,(1)]", "01", "23")?;
    let list = skills::short_list(&v)?;
    let square = Question::any("A square, in colours", Kind::Word, move |value| {
        let word = value.word()?;
        let (first, second) = word.split_at(word.len() / 2);
        require(first == second && !first.is_empty(), "Its two halves are not the same word.")?;
        skills::occurs_coloured(&v, word)
    });
    Ok(vec![list, square])
}

fn one_colour_fewer() -> Questions {
    let v = colouring("[0;2,3,(2,1)]", "01", "23")?;
    let working = v.working()?;
    let stage = match working.short_exponent.map(Quadratic::from) {
        _ if !working.attained => 5,
        Some(short) if short == working.critical => 7,
        _ => 6,
    };
    let stage = Question::number("The stage that produces E", stage).because(|value| {
        require((5..=7).contains(&value.natural()?), "Only stages 5, 6 and 7 produce exponents.")?;
        Err("All the fractions of that stage are below E.".into())
    });
    Ok(skills::exponents(&v)?.into_iter().chain([stage]).collect())
}

fn without_a_net() -> Questions {
    let v = colouring("[0;3,(2)]", "01", "2324")?;
    let first = [skills::long_preperiod(&v), skills::cycle(&v)?, skills::short_list(&v)?];
    Ok(first.into_iter().chain(skills::exponents(&v)?).collect())
}

fn borrow_a_slope() -> Questions {
    let (x8, x9) = (named::x(8)?, named::x(9)?);
    let v =
        BalancedSequence::new(x9.sturmian().clone(), x8.colour_a().clone(), x8.colour_b().clone())?;
    let old = Value::of(x8.exponents()?.asymptotic);
    let question = Question::number("E* of the new sequence", v.exponents()?.asymptotic);
    Ok(vec![
        question.slip(old, "That belongs to x_8. The slope has changed, and the periods have not."),
    ])
}

fn short_overhang() -> Questions {
    let v = named::running_example();
    let longest = |rota: &ConstantGap, gap| {
        (1..=rota.period()).filter(|&n| rota.gaps(n).contains(&gap)).count()
    };
    let (a, b) = (longest(v.colour_a(), 1), longest(v.colour_b(), 3));
    let reach = |most: usize, frequency: Quadratic| -> Result<_> {
        Ok((frequency.reciprocal()? * (most + 1)).floor())
    };
    let u = v.sturmian();
    let reach = reach(a, u.frequency_a())?.min(reach(b, u.frequency_b())?);
    // In this colouring, a run of letters b returns on the vectors of the lattice.
    let lattice = BalancedSequence::new(u.clone(), "0".parse()?, "123".parse()?)?;
    let mut best = Quadratic::from(1);
    for length in 1..=b {
        best = best.max(exponent::returns(&lattice, "b".repeat(length).as_str())?.exponent.into());
    }
    Ok(vec![
        Question::number("A", a),
        Question::number("B", b),
        Question::number("K", reach),
        skills::exponent("The best offer", best),
    ])
}

/// The length of the longest balanced word over four letters that starts so, and stays below a bound.
fn longest_below(start: &Word, bound: &Quadratic) -> Result<usize> {
    let mut longest = start.len();
    for letter in 0..(start.alphabet().len() + 1).min(4) {
        let longer = Word::from_iter(start.iter().cloned().chain([Letter::from(letter)]));
        let exponent = Quadratic::from(longer.critical_exponent()?);
        if longer.is_balanced() && exponent < *bound {
            longest = longest.max(longest_below(&longer, bound)?);
        }
    }
    Ok(longest)
}

fn a_leaf() -> Questions {
    let (a, b) = (3, 1);
    // Below a/b, the room θ − |bθ − a| is (b + 1)θ − a.
    let end = Question::number("The lower end of the larger interval", Quadratic::ratio(a, b + 1)?);
    Ok(vec![end, skills::exponent("The exponent", Quadratic::ratio(1, a + b)? + 1)])
}

fn ones_and_twos(label: &str, best: &str) -> Result<Question> {
    let best = uncoloured(&sturmian(best)?)?;
    Ok(Question::any(label, Kind::Number, move |slope| {
        let u = slope.sturmian()?;
        let mut quotients = u.working_slope().preperiod().iter().chain(u.working_slope().period());
        require(quotients.all(|quotient| *quotient <= 2), "It has a quotient above 2.")?;
        let found = uncoloured(&u)?;
        let side = if found < best { "more" } else { "less" };
        require(
            found == best,
            &format!("It gives E* = {}, and another gives {side}.", written(&found)),
        )
    }))
}

fn two_letters() -> Questions {
    let bar = uncoloured(&named::fibonacci())?;
    let mut open = Vec::new();
    for quotient in 1..=3 {
        if uncoloured(&sturmian(&format!("[0;({quotient})]"))?)? <= bar {
            open.push(Value::of(quotient));
        }
    }
    let question = Question::set("The quotients that stay open", Kind::Number, open);
    Ok(vec![question.because(|value| {
        require(value.natural()? > 0, "A quotient is at least 1.")?;
        Err("With that quotient, the vector (0, 1) already beats the bar.".into())
    })])
}

fn is_tied_vector(value: &Value) -> Result<()> {
    let (l, k) = value.pair()?;
    require(l == k, "With unequal entries, the fraction (1 + L)/(k + ℓL) depends on L.")?;
    let fraction = Quadratic::ratio(1, k)?;
    require(fraction == Quadratic::ratio(1, 4)?, &format!("Its fraction is {fraction}."))
}

fn is_tied_slope(slope: &Value) -> Result<()> {
    let found = exponent::asymptotic_from_periods(&slope.sturmian()?, 4, 4)?;
    require(found == Quadratic::ratio(5, 4)?, &format!("It gives E* = {}.", written(&found)))
}

fn five_is_allowed() -> Questions {
    let is_golden = |slope: ContinuedFraction| slope.period() == [1];
    let slope = Question::any("θ", Kind::Number, move |value| {
        require(is_golden(value.sturmian()?.slope().clone()), "Its quotients do not end in ones.")?;
        let multiple = (value.number()? * 5).continued_fraction()?;
        require(is_golden(multiple.clone()), &format!("It is golden, but 5θ = {multiple} is not."))
    });
    let asymptotic = exponent::asymptotic_from_periods(&sturmian("[0;3,(1)]")?, 1, 5)?;
    let constant = Question::number("Its constant", (&asymptotic - 1) * 5)
        .slip(Value::of(asymptotic), "That is E*. The constant is PP′(E* − 1).");
    Ok(vec![slope, constant])
}
