//! The paper's working in the paper's notation, in the eight stages of the book's Chapter 12.

use std::cmp::Ordering;

use super::blocks::{Block, STEP_PLACES, Term, bispecial, paragraph, row, set, table};
use crate::display::join;
use crate::exponent::{ShortFactor, Working};
use crate::number::{Convergent, Quadratic};
use crate::sequence::{BalancedSequence, Counts};

/// A bispecial factor with more letters than this is named b(N, m).
const LONGEST_SPELLED: usize = 24;

pub(super) fn blocks<'a>(sequence: &'a BalancedSequence, working: &'a Working) -> Vec<Block<'a>> {
    let mut page = Vec::new();
    colourings(&mut page, sequence);
    convergents(&mut page, sequence, working);
    cycle(&mut page, sequence, working);
    limits(&mut page, working);
    classes(&mut page, sequence, working);
    for section in [settling, early_members, short_factors, conclusion] {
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

fn convergents(page: &mut Vec<Block>, sequence: &BalancedSequence, working: &Working) {
    page.push(Block::Heading("2. The convergents (Remark 8)"));
    page.push(paragraph(
        "From level $h = #$ on, every bispecial factor is long and the quotients repeat with \
         period $z = (#)$, of length $M = #$. Here $Q_N = p_N + q_N$, and row $−1$ is \
         $(p_{−1}, q_{−1}) = (1, 0)$.",
        &[&working.long_preperiod, &join(&working.period, ", "), &working.period.len()],
    ));
    let levels = 0..=working.long_preperiod;
    let rows = Vec::from_iter(levels.map(|level| convergent(sequence, working, level)));
    page.push(table(["N", "a_N", "p_N", "q_N", "Q_N"], rows.into_iter()));
}

fn convergent(sequence: &BalancedSequence, working: &Working, level: usize) -> [Vec<Term>; 5] {
    let quotient = sequence.sturmian().working_slope().quotient(level);
    let convergent = &working.convergents[level];
    row([&level, &quotient, &convergent.numerator, &convergent.denominator, &convergent.total()])
}

fn cycle<'a>(page: &mut Vec<Block<'a>>, sequence: &'a BalancedSequence, working: &'a Working) {
    page.push(Block::Heading("3. The cycle (Definition 5, Lemma 8)"));
    page.push(paragraph(
        "The cycle has length $H = #$. That is the least multiple of $M$ after which the \
         residues of the rows $h − 1$ and $h$ come again.",
        &[&working.class_period],
    ));
    let levels = working.long_preperiod.saturating_sub(1)..working.convergents.len();
    let rows = levels.map(|level| {
        let [first, second] = residues(sequence, &working.convergents[level]);
        let [level, quotient, p, q, total] = convergent(sequence, working, level);
        row([&level, &quotient, &p, &q, &total, &first, &second])
    });
    let [rare, frequent] = sequence.sturmian().oriented(sequence.colours().map(|y| y.period()));
    let [first, second] = [format!("p_N mod {rare}"), format!("q_N mod {frequent}")];
    page.push(table(["N", "a_N", "p_N", "q_N", "Q_N", &first, &second], rows));
}

fn limits<'a>(page: &mut Vec<Block<'a>>, working: &'a Working) {
    page.push(Block::Heading("4. The limits (Corollary 7, Equations 7, 8 and 11)"));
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

fn classes<'a>(page: &mut Vec<Block<'a>>, sequence: &BalancedSequence, working: &'a Working) {
    let periods = sequence.colours().map(|rota| rota.period());
    page.push(Block::Heading("5. The classes (Definition 6, Corollary 8, Equations 12 to 14)"));
    page.push(paragraph(
        "The class $C(i,m)$ holds the shades (the coloured forms) of the bispecial factors $#$. \
         They share the derived slope $θ_{i,m}$ and the residues of the return words $r$ and $s$, \
         which count $a$ modulo $#$ and $b$ modulo $#$. \
         These decide the minimal pairs $(ℓ, k)$ in $Ŝ(i,m)$. \
         The limit $E*(i,m)$ is the greatest $1 + (1 + m + L_i)/(k + ℓm + ℓL_i)$ on those pairs.",
        &[&bispecial("h + i + tH", "m"), &periods[0], &periods[1]],
    ));
    let residues = move |counts: &Counts| {
        Counts::new(counts.a.residue(periods[0]), counts.b.residue(periods[1]))
    };
    let rows = working.classes.iter().map(move |class| {
        let first = &class.first.extension;
        row([
            &class.offset,
            &class.step,
            &first.derived_slope(),
            &residues(&first.frequent_return),
            &residues(&first.rare_return),
            &set(&class.first.minimal_pairs),
            &class.asymptotic,
        ])
    });
    page.push(table(["i", "m", "θ_{i,m}", "r", "s", "Ŝ(i,m)", "E*(i,m)"], rows));
    page.push(paragraph("The greatest is $E* = #$.", &[&working.asymptotic]));
}

fn settling<'a>(page: &mut Vec<Block<'a>>, working: &'a Working) {
    page.push(Block::Heading("6. The early members (Proposition 9)"));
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
    page.push(Block::Heading("7. The short list (Section 9, Proposition 8, Theorem 4)"));
    let Some(greatest) = &working.short_exponent else {
        return page.push(paragraph("There are none.", &[]));
    };
    page.push(paragraph(
        "These are the nonempty factors $u$ that are not long, and the bispecial factors below \
         level $h$. Each extends to a bispecial factor $#$ with return words $r$ and $s$ \
         and derived slope $θ′$. A Parikh vector $Ψ$ counts $a$ and then $b$.",
        &[&bispecial("N", "m")],
    ));
    let rows = working.short_factors.iter().map(|factor| {
        let extension = &factor.returns.extension;
        row([
            &name(factor),
            &bispecial(extension.level, &extension.step),
            &extension.frequent_return,
            &extension.rare_return,
            &extension.derived_slope(),
        ])
    });
    page.push(table(row([&"u", &bispecial("N", "m"), &"Ψ(r)", &"Ψ(s)", &"θ′"]), rows));

    page.push(paragraph(
        "The shortest return $R(u)$ to any shade of $u$ is the least $k|r| + ℓ|s|$ on the minimal \
         pairs $(ℓ, k)$ in $Ŝ(u)$ (Definition 4, Remark 6), and $I(u) = 1 + |u|/R(u)$.",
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
    page.push(table(["u", "gap(y,|u|_a)", "gap(y′,|u|_b)", "Ŝ(u)", "R(u)", "I(u)"], rows));
    page.push(paragraph("The greatest is $E^short = #$.", &[&Quadratic::from(greatest)]));
}

fn conclusion<'a>(page: &mut Vec<Block<'a>>, working: &'a Working) {
    page.push(Block::Heading("8. The critical exponent (Theorem 3, Section 9)"));
    let attained = if working.attained {
        "One of the ratios of stages 6 and 7 reaches it, so some factor has exponent $E$."
    } else {
        "No ratio of stages 6 and 7 reaches it, so no factor has exponent $E$."
    };
    page.push(paragraph(
        &format!("The greatest of $E*$ and the ratios of stages 6 and 7 is $E = #$. {attained}"),
        &[&working.critical],
    ));
}

fn name(ShortFactor { word, returns }: &ShortFactor) -> Term {
    let extension = &returns.extension;
    match word {
        Some(word) if word.len() <= LONGEST_SPELLED || extension.length() != word.len() => {
            Term::Letters(word.clone(), false)
        }
        _ => bispecial(extension.level, &extension.step),
    }
}
