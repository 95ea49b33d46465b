//! What the worksheet asks in each of the eight stages of Chapter 12.

use balanced_sequences::exponent::{Class, Working};
use balanced_sequences::{BalancedSequence, Counts, Integer, Quadratic};
use book_figures::kit::Result;

use super::question::{Question, require};
use super::skills;
use super::value::{Kind, Value};

pub struct Stage {
    pub task: &'static str,
    pub questions: Vec<Question>,
    /// One for each table of this stage in the library's working.
    pub tables: Vec<Blanks>,
    pub layout: Layout,
}

/// The cells of a table that the reader fills in: a run in each row, from one column on.
pub struct Blanks {
    pub first_column: usize,
    pub rows: Vec<Vec<Question>>,
}

/// How a stage keeps its tables from answering its questions.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// They answer nothing, and come first.
    Open,
    /// Their length would tell, so they grow as they are filled in.
    Growing,
    /// Their rows would tell, so they come last, in a fold.
    Folded,
}

pub fn all(v: &BalancedSequence, working: &Working) -> Result<[Stage; 8]> {
    let [asymptotic, critical] = skills::exponents(v)?;
    let comparison = Stage {
        task: "Compare E* with the fractions of stages 6 and 7.",
        questions: vec![critical],
        tables: Vec::new(),
        layout: Layout::Open,
    };
    Ok([
        rotas(v),
        convergents(v, working),
        cycle(v, working)?,
        limits(v, working)?,
        classes(v, working, asymptotic)?,
        early_members(v, working)?,
        short_list(v, working)?,
        comparison,
    ])
}

fn rotas(v: &BalancedSequence) -> Stage {
    let (a, b) = (v.colour_a(), v.colour_b());
    Stage {
        task: "Find the least period of each rota, and the length β of its longest factor whose gap is below the period. The rota for a is y, and that for b is y′.",
        questions: vec![
            Question::number("P", a.period()),
            skills::beta("β(y)", a),
            Question::number("P′", b.period()),
            skills::beta("β(y′)", b),
        ],
        tables: Vec::new(),
        layout: Layout::Open,
    }
}

/// p_N, q_N and Q_N.
fn convergent(working: &Working, level: usize) -> Vec<Question> {
    let row = &working.convergents[level];
    let entries =
        [("p", row.numerator.clone()), ("q", row.denominator.clone()), ("Q", row.total())];
    let question = |(name, entry): (&str, Integer)| {
        let rule = match name {
            _ if level == 0 => "Row 0 is the same for every slope: stage 2 starts from it.",
            "Q" => "Q_N is p_N + q_N.",
            _ => "Take a_N times the entry of row N − 1, and add that of row N − 2.",
        };
        Question::number(&format!("{name}_{level}"), entry).because(move |_| Err(rule.into()))
    };
    entries.into_iter().map(question).collect()
}

fn convergents(v: &BalancedSequence, working: &Working) -> Stage {
    let rows = (0..=working.long_preperiod).map(|level| convergent(working, level)).collect();
    Stage {
        task: "Row −1 is (1, 0), and row 0 is (0, 1). Go on to the first level h for which the quotients repeat from a_{h+1} on, and b_{h,0} is long. The table grows as you fill it in.",
        questions: vec![skills::long_preperiod(v)],
        tables: vec![Blanks { first_column: 2, rows }],
        layout: Layout::Growing,
    }
}

fn cycle(v: &BalancedSequence, working: &Working) -> Result<Stage> {
    let mut periods = [v.colour_a().period(), v.colour_b().period()];
    if v.sturmian().is_a_frequent() {
        periods.reverse();
    }
    let mut rows = Vec::new();
    for level in working.long_preperiod.saturating_sub(1)..working.convergents.len() {
        let (mut row, entries) = (convergent(working, level), &working.convergents[level]);
        for (name, entry, period) in
            [("p", &entries.numerator, periods[0]), ("q", &entries.denominator, periods[1])]
        {
            let question =
                Question::number(&format!("{name}_{level} mod {period}"), entry.modulo(period)?);
            row.push(question.because(move |value| {
                require(value.natural()? < period, &format!("Reduce it modulo {period}."))?;
                Err("Take a_N times the residue of row N − 1, add that of row N − 2, and reduce."
                    .into())
            }));
        }
        rows.push(row);
    }
    Ok(Stage {
        task: "Extend the residues until those of the rows h − 1 and h come again, a multiple of M rows later. The table grows with the last two columns, and you may skip the others.",
        questions: vec![skills::cycle(v)?],
        tables: vec![Blanks { first_column: 2, rows }],
        layout: Layout::Growing,
    })
}

fn limits(v: &BalancedSequence, working: &Working) -> Result<Stage> {
    let mut rows = Vec::new();
    for offset in 0..working.period.len() {
        let mut question = skills::ratio_limit(v, offset)?;
        for other in &working.ratio_limits {
            let reason =
                "That is the limit for another i. The period z_0, z_1, … starts at a_{h+1}.";
            question = question.slip(Value::of(other.clone()), reason);
        }
        rows.push(vec![question]);
    }
    Ok(Stage {
        task: "Read the period backwards from z_{i−1}, or solve L_{i+1} = 1/(z_i + L_i). You do not need the matrices.",
        questions: Vec::new(),
        tables: vec![Blanks { first_column: 2, rows }],
        layout: Layout::Open,
    })
}

fn classes(v: &BalancedSequence, working: &Working, asymptotic: Question) -> Result<Stage> {
    let periods = (v.colour_a().period(), v.colour_b().period());
    let mut rows = Vec::new();
    for class in &working.classes {
        let (b, name) = (&class.first.extension, format!("({}, {})", class.offset, class.step));
        let residue = |word: &str, counts: &Counts, rule: &'static str| -> Result<Question> {
            let (first, second) = skills::residues(v, counts)?;
            let question = Question::one(
                &format!("{word} of C{name}"),
                Kind::Pair,
                Value::Pair(first, second),
            );
            Ok(question.because(move |value| {
                let (a, b) = value.pair()?;
                let reason = format!(
                    "Reduce the count of a modulo {}, and that of b modulo {}.",
                    periods.0, periods.1
                );
                require(a < periods.0 && b < periods.1, &reason)?;
                Err(rule.into())
            }))
        };
        rows.push(vec![
            skills::derived_slope(
                &format!("θ_{{{},{}}}", class.offset, class.step),
                v.sturmian(),
                b,
            )?,
            residue(
                "r",
                &b.frequent_return,
                "Take the residues of row h + i, with the count of a first.",
            )?,
            residue(
                "s",
                &b.rare_return,
                "Take m times row h + i, and add the row before. The count of a is first.",
            )?,
            skills::minimal_pairs(&format!("Ŝ{name}"), v, &class.first),
            skills::class_limit(class)?,
        ]);
    }
    Ok(Stage {
        task: "For b_{h+i,m}, give the derived slope, the residues of r and s, and the minimal pairs (ℓ, k). The limit is the greatest 1 + (1 + m + L_i)/(k + ℓm + ℓL_i).",
        questions: vec![asymptotic],
        tables: vec![Blanks { first_column: 2, rows }],
        layout: Layout::Open,
    })
}

fn early_members(v: &BalancedSequence, working: &Working) -> Result<Stage> {
    let h = working.long_preperiod;
    let firsts = Vec::from_iter(working.classes.iter().filter(|class| class.step == 0));
    let settled = h + firsts.iter().map(|class| class.early_exponents.len()).sum::<usize>();
    let level = Question::number("The first settled level", settled).because(move |value| {
        require(value.natural()? >= h, "The test starts at level h.")?;
        require(value.natural()? > settled, "At that level, |Q_{N−1} − LQ_N| is still above 2L.")?;
        Err("That level is settled, but so is the one before.".into())
    });
    let round = |class: &&Class| {
        let question =
            Question::number(&format!("N_0 for i = {}", class.offset), class.early_exponents.len());
        vec![
            question.because(|_| {
                Err("Count the levels h + i, h + i + H, … that are not settled.".into())
            }),
        ]
    };
    let mut members = Vec::new();
    for class in &working.classes {
        for (round, exponent) in class.early_exponents.iter().enumerate() {
            let level = h + class.offset + round * working.class_period;
            let (exponent, length) =
                (Quadratic::from(exponent), v.sturmian().bispecial(level, &class.step)?.length());
            let mut question =
                skills::exponent(&format!("I({level}, {})", class.step), exponent.clone()).slip(
                    Value::of(class.asymptotic.clone()),
                    "That is the limit. This member has 1 + (|r| + |s| − 2)/(k|r| + ℓ|s|).",
                );
            if let Ok(too_long) = (exponent - 1) * (&length + 2) / length {
                question = question.slip(
                    Value::of(too_long + 1),
                    "A bispecial factor has two letters fewer than |r| + |s|.",
                );
            }
            members.push(vec![question]);
        }
    }
    Ok(Stage {
        task: "Find the first level N ≥ h with |Q_{N−1} − LQ_N| ≤ 2L, where L = L_{N−h}. Then find I(N, m) at the levels from h that come before it, with the pairs of stage 5.",
        questions: vec![level],
        tables: vec![
            Blanks { first_column: 3, rows: firsts.iter().map(round).collect() },
            Blanks { first_column: 3, rows: members },
        ],
        layout: Layout::Folded,
    })
}

fn short_list(v: &BalancedSequence, working: &Working) -> Result<Stage> {
    let (mut extensions, mut searches) = (Vec::new(), Vec::new());
    for factor in &working.short_factors {
        let (returns, b) = (&factor.returns, &factor.returns.extension);
        let word = factor.word.as_ref().ok_or("a word is too long")?;
        let of = format!(" of {word}");
        let [r, s] = skills::return_counts(&of, b)?;
        let place = skills::place(&format!("(N, m){of}"), b)?.because(|_| {
            Err("Take the first bispecial factor of the chain that contains the word.".into())
        });
        extensions.push(vec![
            place,
            r,
            s,
            skills::derived_slope(&format!("θ′{of}"), v.sturmian(), b)?,
        ]);
        let gaps = |letter: &str, gaps: &[usize], count: &Integer| {
            let reason =
                format!("No factor of length {count} of the rota for {letter} has that gap.");
            let members = gaps.iter().map(|&gap| Value::of(gap)).collect();
            Question::set(&format!("Gaps for {letter}{of}"), Kind::Number, members)
                .because(move |_| Err(reason.as_str().into()))
        };
        searches.push(vec![
            gaps("a", &returns.gaps_a, &returns.counts.a),
            gaps("b", &returns.gaps_b, &returns.counts.b),
            skills::minimal_pairs(&format!("Ŝ({word})"), v, returns),
            skills::shortest_return(&format!("R({word})"), returns),
            skills::exponent(&format!("I({word})"), (&returns.exponent).into()),
        ]);
    }
    Ok(Stage {
        task: "List the non-empty factors that are short, or bispecial of a level below h, or write “none”. Then search for the minimal pairs of each.",
        questions: vec![skills::short_list(v)?],
        tables: vec![
            Blanks { first_column: 1, rows: extensions },
            Blanks { first_column: 1, rows: searches },
        ],
        layout: Layout::Folded,
    })
}
