//! The paper's working in the paper's notation, one section to a step.

use std::cmp::Ordering;

use super::blocks::{Block, STEP_PLACES, Term, paragraph, row, set, table};
use crate::display::join;
use crate::exponent::{ShortFactor, Working};
use crate::number::{Convergent, Quadratic};
use crate::sequence::BalancedSequence;

/// A bispecial factor with more letters than this is named by its pair (N, m).
const LONGEST_SPELLED: usize = 24;

pub(super) fn blocks<'a>(sequence: &'a BalancedSequence, working: &'a Working) -> Vec<Block<'a>> {
    let mut page = Vec::new();
    colourings(&mut page, sequence);
    convergents(&mut page, sequence, working);
    for section in [limits, classes, settling, early_members, short_factors, conclusion] {
        section(&mut page, working);
    }
    page
}

/// p_N and q_N, each modulo the period that colours the letter which it counts.
pub(super) fn residues(sequence: &BalancedSequence, convergent: &Convergent) -> [usize; 2] {
    let [rare, frequent] = sequence.sturmian().oriented(sequence.colours());
    [convergent.numerator.residue(rare.period()), convergent.denominator.residue(frequent.period())]
}

fn colourings(page: &mut Vec<Block>, sequence: &BalancedSequence) {
    let [first, second] = sequence.colours();
    page.push(Block::Heading("1. The rotas (Section 3)"));
    page.push(paragraph(
        "The rota $y$ for $a$ has $Per(y) = #$ and $β(y) = #$, and the rota $y′$ for $b$ \
         has $Per(y′) = #$ and $β(y′) = #$. A factor $u$ of the Sturmian sequence is long when \
         $|u|_a > β(y)$ and $|u|_b > β(y′)$.",
        &[&first.period(), &first.beta(), &second.period(), &second.beta()],
    ));
    if sequence.sturmian().is_a_frequent() {
        page.push(paragraph(
            "The slope is above 1, so the letters are exchanged: the quotients and convergents \
             below are those of $1/θ = #$, in which $p_N$ counts $b$ and $q_N$ counts $a$. Words, \
             Parikh vectors and gaps keep the letters as they were given.",
            &[sequence.sturmian().working_slope()],
        ));
    }
}

fn convergents<'a>(
    page: &mut Vec<Block<'a>>,
    sequence: &'a BalancedSequence,
    working: &'a Working,
) {
    page.push(Block::Heading("2. The convergents (Remark 8, Definition 5, Lemma 8)"));
    page.push(paragraph(
        "From level $h = #$ on, every bispecial factor is long and the quotients repeat with \
         period $z = (#)$, of length $M = #$. The residues of the convergents repeat with them \
         after $H = #$ levels. Here $Q_N = p_N + q_N$, and $Q_{−1} = 1$.",
        &[
            &working.long_preperiod,
            &join(&working.period, ", "),
            &working.period.len(),
            &working.class_period,
        ],
    ));
    let quotients = sequence.sturmian().working_slope().quotients();
    let rows = working.convergents.iter().zip(quotients).enumerate();
    let rows = rows.map(|(level, (convergent, quotient))| {
        let Convergent { numerator, denominator } = convergent;
        let [first, second] = residues(sequence, convergent);
        row([&level, &quotient, numerator, denominator, &convergent.total(), &first, &second])
    });
    let [rare, frequent] = sequence.sturmian().oriented(sequence.colours().map(|y| y.period()));
    let [first, second] = [format!("p_N mod {rare}"), format!("q_N mod {frequent}")];
    page.push(table(["N", "a_N", "p_N", "q_N", "Q_N", &first, &second], rows));
}

fn limits<'a>(page: &mut Vec<Block<'a>>, working: &'a Working) {
    page.push(Block::Heading("3. The limits (Corollary 7, Equations 7, 8 and 11)"));
    page.push(paragraph(
        "The matrices $A^(i)$ share the small eigenvalue $λ = #$. Along the levels \
         $N = h + i + jM$, the ratio $Q_{N−1}/Q_N$ tends to $L_i$, which depends only on $i mod M$.",
        &[&working.eigenvalue],
    ));
    let rows = working.period_matrices.iter().zip(&working.ratio_limits).enumerate();
    let rows = rows.map(|(offset, (matrix, limit))| {
        row([&offset, &Term::Matrix(matrix.clone().into()), limit])
    });
    page.push(table(["i", "A^(i)", "L_i"], rows));
}

fn classes<'a>(page: &mut Vec<Block<'a>>, working: &'a Working) {
    page.push(Block::Heading("4. The classes (Definition 6, Corollary 8, Equations 12 to 14)"));
    page.push(paragraph(
        "The class $C(i,m)$ holds the shades of the bispecial factors $(h + i + tH, m)$. \
         They share the derived slope $θ_{i,m}$ and the minimal pairs $(ℓ, k)$ in $Ŝ(i,m)$. \
         Their limit $E*(i,m)$ is the greatest $1 + (1 + m + L_i)/(k + ℓm + ℓL_i)$ on these pairs.",
        &[],
    ));
    let rows = working.classes.iter().map(|class| {
        row([
            &class.offset,
            &class.step,
            &class.first.extension.derived_slope(),
            &set(&class.first.minimal_pairs),
            &class.asymptotic,
        ])
    });
    page.push(table(["i", "m", "θ_{i,m}", "Ŝ(i,m)", "E*(i,m)"], rows));
    page.push(paragraph("The greatest is $E* = #$.", &[&working.asymptotic]));
}

fn settling<'a>(page: &mut Vec<Block<'a>>, working: &'a Working) {
    page.push(Block::Heading("5. The early members of each class (Proposition 9)"));
    page.push(paragraph(
        "Let $D_i = |Q_{h+i−1} − L_i Q_{h+i}|$, and let $N_0$ be least with \
         $|λ|^{N_0 H/M} D_i ≤ 2L_i$. Then $I(h + i + tH, m) ≤ E*(i,m)$ from $t = N_0$ on. \
         The test is exact, and the table shows it rounded.",
        &[],
    ));
    let rows = working.classes.iter().filter(|class| class.step == 0).map(|class| {
        // At step 0, the return words r and s have lengths Q_N and Q_{N−1}.
        let (limit, first) = (&class.ratio_limit, &class.first.extension);
        let error = (limit * first.frequent_return.total() - first.rare_return.total()).abs();
        let [error, bound] = [error, limit * 2].map(|value| value.to_decimal(STEP_PLACES));
        row([&class.offset, &error, &bound, &class.early_exponents.len()])
    });
    page.push(table(["i", "D_i", "2L_i", "N_0"], rows));
}

fn early_members<'a>(page: &mut Vec<Block<'a>>, working: &'a Working) {
    let mut rows = Vec::new();
    for class in &working.classes {
        for (round, exponent) in class.early_exponents.iter().enumerate() {
            let level = working.long_preperiod + class.offset + round * working.class_period;
            let exponent = Quadratic::from(exponent);
            let sign = match exponent.cmp(&class.asymptotic) {
                Ordering::Less => "<",
                Ordering::Equal => "=",
                Ordering::Greater => ">",
            };
            rows.push(row([
                &class.offset,
                &class.step,
                &level,
                &exponent,
                &format!("{sign} {}", class.asymptotic.to_decimal(STEP_PLACES)),
            ]));
        }
    }
    if rows.is_empty() {
        page.push(paragraph("Every $N_0$ is 0, so no member exceeds the limit of its class.", &[]));
    } else {
        page.push(paragraph("That leaves these levels $N$ to be examined (Equation 5).", &[]));
        page.push(table(["i", "m", "N", "I(N,m)", "E*(i,m)"], rows.into_iter()));
    }
}

fn short_factors<'a>(page: &mut Vec<Block<'a>>, working: &'a Working) {
    page.push(Block::Heading("6. The short factors (Section 9, Proposition 8, Theorem 4)"));
    let Some(greatest) = &working.short_exponent else {
        return page.push(paragraph("There are none.", &[]));
    };
    page.push(paragraph(
        "These are the nonempty factors $u$ that are not long, and the bispecial factors below \
         level $h$. Each extends to a bispecial factor $b_{N,m}$ with return words $r$ and $s$ \
         and derived slope $θ′$. A Parikh vector $Ψ$ counts $a$ and then $b$.",
        &[],
    ));
    let rows = working.short_factors.iter().map(|factor| {
        let extension = &factor.returns.extension;
        row([
            &name(factor),
            &format!("({}, {})", extension.level, extension.step),
            &extension.frequent_return,
            &extension.rare_return,
            &extension.derived_slope(),
        ])
    });
    page.push(table(["u", "(N, m)", "Ψ(r)", "Ψ(s)", "θ′"], rows));

    page.push(paragraph(
        "The shortest return $v$ to any shade of $u$ has the least length $k|r| + ℓ|s|$ on \
         the minimal pairs $(ℓ, k)$ in $Ŝ(u)$ (Definition 4, Remark 6).",
        &[],
    ));
    let rows = working.short_factors.iter().map(|factor| {
        let returns = &factor.returns;
        row([
            &name(factor),
            &set(&returns.gaps_a),
            &set(&returns.gaps_b),
            &set(&returns.minimal_pairs),
            &returns.shortest,
            &returns.exponent,
        ])
    });
    page.push(table(["u", "gap(y,|u|_a)", "gap(y′,|u|_b)", "Ŝ(u)", "|v|", "1 + |u|/|v|"], rows));
    page.push(paragraph("The greatest is $E^short = #$.", &[&Quadratic::from(greatest)]));
}

fn conclusion<'a>(page: &mut Vec<Block<'a>>, working: &'a Working) {
    page.push(Block::Heading("7. The critical exponent (Theorem 3, Section 9)"));
    let attained = if working.attained {
        "One of the ratios of steps 5 and 6 reaches it, so some factor has exponent $E$."
    } else {
        "No ratio of steps 5 and 6 reaches it, so no factor has exponent $E$."
    };
    page.push(paragraph(
        &format!("The greatest of $E*$ and the ratios of steps 5 and 6 is $E = #$. {attained}"),
        &[&working.critical],
    ));
}

fn name(ShortFactor { word, returns }: &ShortFactor) -> Term {
    let extension = &returns.extension;
    match word {
        Some(word) if word.len() <= LONGEST_SPELLED || extension.length() != word.len() => {
            Term::Letters(word.clone(), false)
        }
        _ => Term::Symbols(format!("b_{{{},{}}}", extension.level, extension.step)),
    }
}
