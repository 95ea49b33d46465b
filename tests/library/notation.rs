//! Each kind of spelling, each refusal, the limits, and reading back what is printed.

use balanced_sequences::{
    BalancedSequence, ConstantGap, ContinuedFraction, Error, Field, FieldError, Integer, Letter,
    Limit, Quadratic, SequenceText, Sturmian, Word,
};
use fastrand::Rng;

use crate::support;

/// The spellings in a table, which are parted by new lines and by ` | `.
fn spellings(table: &str) -> impl Iterator<Item = &str> {
    table.lines().flat_map(|line| line.split(" | ")).map(str::trim).filter(|text| !text.is_empty())
}

fn slope_refusal(text: &str) -> FieldError {
    SequenceText::slope(text).parse().expect_err(text)
}

fn colouring_refusal(text: &str) -> FieldError {
    SequenceText::slope("[0;(1)]").colour_a(text).colour_b("Z").parse().expect_err(text)
}

fn names(colouring: &ConstantGap) -> Vec<&str> {
    colouring.word().iter().map(Letter::name).collect()
}

#[test]
fn every_sample_gives_its_value_or_its_refusal() {
    for case in support::cases("spellings") {
        let field = |key: &str| case[key].as_str();
        let text = (field("slope").map(SequenceText::slope))
            .or(field("frequency_a").map(SequenceText::frequency_a))
            .or(field("frequency_b").map(SequenceText::frequency_b));
        let read = text.unwrap().colour_a(field("colour_a")).colour_b(field("colour_b")).parse();
        if let Some(cause) = field("refuse") {
            let message = read.unwrap_err().to_string().replace("gap: the letter", "gap:");
            assert!(message.contains(cause), "{case}: {message}");
        } else {
            let exponents = read.unwrap().exponents().unwrap();
            assert_eq!(Some(&*exponents.critical.to_string()), field("critical"), "{case}");
            assert_eq!(Some(&*exponents.asymptotic.to_string()), field("asymptotic"), "{case}");
        }
    }
}

/// Each table with the a, b, d and c of its value (a + b√d)/c.
const NUMBERS: &[([i32; 4], &str)] = &[
    (
        [6, 1, 2, 17],
        r"[0;2,3,(2)] | [0; 2, 3, (2)*] | [0, 2, 3, [2]] | {0, 2, 3, {2}} | [0;2,3,(2,)] | '[0;2,3,(2)]'
        \left[0; 2, 3, \overline{2}\right] | \([0,2,3,\bar2]\) | $$\lbrack 0;2,3,\bar{2}\rbrack$$
        \{0,2,3,\{2\}\} | $\theta = \bigl[0;\,2,~3,\;\overline 2\bigr]$ | [0;2,3,(2)^\omega]
        \langle 0,2,3,\overline{2,2}\rangle | [0;2,3,\bar2,\bar2] | [0; 2, 3, 2̅] | [0, 2, 3, ¯2]
        ［０；２，３，（２）］ | [0;2,3,(2)^{\omega}] | [0;2,3,2̄] | [0,2,3,\\overline{2}]
        1/17*sqrt2 + 6/17 | \frac{1}{17} \, \sqrt{2} + \frac{6}{17} | sqrt(2)/17 + 6/17
        1/17 (6 + Sqrt[2]) | 1/17(6+Sqrt[2]) | (6 + 2^(1/2))/17 | (6 + 2**Rational(1, 2))/17
        \dfrac{6+\sqrt2}{17} | \cfrac{2}{6-\sqrt 2} | {6+\sqrt2 \over 17} | 2·(6−√2)⁻¹ | [6+√2]÷17
        \tfrac1{17}\cdot\left(6\!+\!\sqrt[2]{2}\right) | （６＋√２）／１７ | (6+√2̅)⁄17 | S(6)/17+√2∕17
        \frac{\displaystyle 1}{\displaystyle 2+\frac{1}{2+\sqrt{2}}} | (6+2¹ᐟ²)×17^-1
        $6+\sqrt2 \over 17$ | [0, 2, 3, \overline{2}]\,, | \frac{6+\sqrt{2}}{17}.
        $\theta_9 =  [0, 2, 3, \overline{2}]$ | ${\theta}' = [0,2,3,\bar2]$. | \theta_{0,1}=2/(6-√2);
        θ9 = [0,2,3,(2)] | α′ = 2/(6-√2) | [0;\mathbf{2},3,{\bar 2}] | [0;2,3,\overline{\mathtt{2},{2}}]
        ([0, 2, 3], [2]) | ((0, 2, 3), (2,)) | [(0,2,3),(2,)] | [[0,2,3,2],[2,2]] | x = ([0,2,3],[2])
        \begin{equation}\frac{6+\sqrt2}{17}\end{equation} | \begin{math}[0,2,3,\bar2]\end{math}
        \begin{equation} \label{eq:x_9} \theta = [0, 2, 3, \overline{2}]\,, \tag{7} \end{equation}
        \begin{align*} \theta &= \frac{2}{6-\sqrt2}. \nonumber \end{align*}",
    ),
    (
        [1, 1, 5, 2],
        r"[(1)] | [(1)*] | [[1]] | {{1}} | {1,{1}} | [\overline{1}] | [1̅] | [1;(1)] | [\overline{1;1}]
        golden_ratio | GoldenRatio | \phi | \varphi | phi | ϕ | \tau | φ² − 1 | 1 + 1/φ | \frac12+\frac{\sqrt5}2
        ½(1+√5) | 1/2 (1 + sqrt(5)) | 1/2*sqrt5 + 1/2 | sqrt((3 + sqrt(5))/2) | --(1+5^½)/2
        \frac{1}{2} \left(1+\sqrt{5}\right) | ([], [1]) | [(), (1,)] | 1/2 + 1/2 Sqrt[5] | φ^-2*φ^3",
    ),
    (
        [0, 1, 6, 1],
        "sqrt(2)*sqrt(3) | √2√3 | √12/√2 | 3 Sqrt[2/3] | 2(3/2)^(1/2) | 36^(1/4) | √√36",
    ),
    ([0, -1, 6, 1], r"√2*-√3 | -6^(3/2)/6 | -6/√6 | -\sqrt[4]{36} | (-√2)^3*√3/2"),
    (
        [0, 2, 3, 1],
        r"√12 | sqrt12 | 2 Sqrt[3] | 2\sqrt3 | 2 √ 3 | √1̅2̅ | 4\frac{\sqrt3}{2} | [3;2̅,̅6̅]",
    ),
    ([0, 1, 2, 3], "√2/3 | sqrt(2/9) | 1/3*√2 | (1/3)√2 | 2/(3√2) | 2/3/√2"),
    ([-1, 1, 2, 1], "sqrt(3 - 2*sqrt(2)) | (1+√2)^(-1) | [0;(2)] | -1^2+√2"),
    ([0, -1, 2, 1], "[-2;1,1,(2)] | [−2, 1, 1, [2]]"),
    (
        [7, 0, 0, 6],
        "7/6 | [1;6] | [1,5,1] | {1,6} | Rational[7,6] | 1+2^-1/3 | sqrt(49/36) | 7/6+0√5",
    ),
    ([512, 0, 0, 1], "2^3^2 | 2**9 | [512] | 2⁹ | 2^{9}"),
];

#[test]
fn numbers_are_read_in_every_notation() {
    for &([a, b, d, c], table) in NUMBERS {
        for text in spellings(table) {
            assert_eq!(text.parse(), Quadratic::new(a, b, d, c), "{text}");
        }
    }
    let odd_spaces = "\u{feff}(6\u{a0}+\u{2009}√2)\u{200b}/1\u{2060}7\u{3000}\r\n";
    assert_eq!(odd_spaces.parse(), Quadratic::new(6, 1, 2, 17));
    assert_eq!("[(1,2)*]".parse(), ContinuedFraction::new(1, [], [2, 1]));
    assert_eq!("[0;1,1̅2̅]".parse(), ContinuedFraction::new(0, [1], [12]));
    assert_eq!("[0;10^30,(1)]".parse(), ContinuedFraction::new(0, [10_i128.pow(30)], [1]));
    assert_eq!("-10^30".parse(), Ok(Integer::from(-10_i128.pow(30))));
    assert!("1/2".parse::<Integer>().is_err());
}

#[test]
fn values_equal_their_spellings_and_nothing_else() {
    let root = Quadratic::sqrt(2).unwrap();
    assert!(root == "2/√2" && root != "√3" && root != "√");
    let fraction = root.continued_fraction().unwrap();
    assert!(fraction == "[1;2,(2,2)]" && fraction == "√2" && fraction != "[1;2]");
    let word = Word::from_iter([Letter::from(1), Letter::from(0)]);
    assert!(word == "10" && word == "[1, 0]" && word != "[10]" && word != "(10)^ω");
    assert_eq!(["", "ε", "[ε]"].map(|text| Word::default() == text), [true, true, false]);
}

const BAD_SLOPES: &[(&str, &str)] = &[
    (
        "ambiguous",
        r"1/2√3 | 1/2 √3 | 1/2(1+√5) | 1/√2√3 | 1/2\sqrt3 | 2 3 | √2 3 | (1+√5) 2 | 1 1/2",
    ),
    ("ambiguous", r"\sqrt12 | \frac123 | √2+1\frac12 | √2+1½ | \sqrt{2}{3} | 1\,000+√2 | √1̅2"),
    ("ambiguous", r"[0;1,12̅] | [0;1,1̅2] | [0;1,\bar12] | [0;1,005,(1)]"),
    ("ambiguous", "[0;1^3,(2)] | [0;2³,(1)] | [0;(1^{2000},2)]"),
    (
        "a decimal is not exact",
        "0.436 | .5 | 0,436 | 2. | 1e-3 | 2**0.5 | √2+1.0 | [0;1.5,(2)] | ０．５",
    ),
    (
        "dots do not say",
        r"[0;1,2,2,...] | [0;1,2,…] | [0;1,2,\ldots] | 1+\frac{1}{2+\dots} | [0;2...]",
    ),
    ("no period is marked", "[0;2,3,2] | {0,2} | [3] | [0;1,{2}] | ([0,2],[]) | ((),())"),
    ("is rational", "1/2 | √4 | √2√8 | 0"),
    ("negative", "1-√2 | [-1;(2)] | sqrt(-2) | [0;-1,(2)] | -sqrt(10^40+7)"),
    ("a zero partial quotient", "[0;0,(1)] | [0;(1,0)] | [(0,1)] | ([0],[1,0]) | ([],[0])"),
    (
        "not quadratic",
        r"√2+√3 | (1+√2)√3 | √√2 | sqrt(2+√3) | sqrt(1+√2) | 2^(1/3) | \sqrt[3]2 | 2^√2",
    ),
    ("an intermediate value is not quadratic", "(√2+√6)/√2 | sqrt(2+√3)/√2"),
    ("expected", "θ^2 = √2 | θ² = √2 | 2θ = √2 | 1/θ = √2 | θ_1+1 = √2 | -θ = √2"),
    ("division by zero", r"√2/0 | 1/(√2-√2) | 0^-1 | \frac10 | Rational(1,0) | \sqrt[0]2 | 2¹ᐟ⁰"),
    ("nothing may follow the period", r"[0;(1),2] | [0;(1),(2)] | [0;\bar1,2] | [(1),(2)]"),
    ("expected", r"([0],[1],[2]) | ([0],[1]] | ([0,[1]],[2]) | \begin{pmatrix}√2\end{pmatrix}"),
    ("expected", r"\begin{equation √2 | \label{\sqrt2} | √2 & √3"),
    ("ambiguous", r"√2 \label{a} 3"),
    ("needs its brackets", "0,1,(2) | 0;1,(2)"),
    (
        "expected",
        r"pi | √ | (1+√5 | 1+√5) | (1+√5] | [0;1,(2) | [0;1,(2)]] | [0;1,()] | [0;1;(2)] | []",
    ),
    (
        "expected",
        r"[0;1(2)] | [0;{1,(2)] | [0;,(2)] | \frac{1} | \sin2 | 1±√5 | √2! | [0 1 (2)] | '√2",
    ),
];

#[test]
fn a_bad_slope_is_refused_with_its_cause() {
    for &(cause, table) in BAD_SLOPES {
        for text in spellings(table) {
            let message = slope_refusal(text).to_string();
            assert!(message.contains(cause), "{text}: {message}");
        }
    }
}

const COLOURINGS: &[(&[&str], &str)] = &[
    (
        &["0", "1", "0", "2"],
        r#"0102 | 01020102 | 0 1 0 2 | 0,1,0,2 | [0, 1, 0, 2] | {0,1,0,2} | (0, 1, 0, 2) | [0 1 0 2]
        ['0', '1', '0', '2'] | ["0","1","0","2"] | [“0”, “1”, ‘0’, ‘2’] | '0102' | word: 0102 | ０１０２
        (0102)^ω | (0102)ω | ( 0102 ) ω | (0102)^w | (0102)^omega | (0102)^∞ | (0102)* | [0,1,0,2]^ω
        ({\tt 0102})^{\omega} | $(\texttt{0102})^\omega $ | \(\left(\mathtt{0102}\right)^{\omega}\)
        {\tt (0102)^\omega} | \mathtt{0}\mathtt{1}\mathtt{02} | ({\tt 0}\,{\tt 1}~0\ 2)^\omega | 𝟶𝟷𝟶𝟸
        \overline{0102} | \{{\tt 0},{\tt 1},{\tt 0},{\tt 2}\} | (0102)𝜔 | $$0102$$ | {\tt 0102}^\omega
        ⟨0,1,0,2⟩ | ({\tt 0102})^{\omega}\,. | $({\tt 0102})^\omega$. | "0102", | (0102).
        $\yy' = ({\tt 0102})^\omega$, | y′ = (0102)ω | \mathbf{y}_1=0102 | 0 mod 2; 1 mod 4; 3 mod 4.
        0 mod 2; 1 mod 4; 3 mod 4 | 0 mod 2, 1 mod 4, −1 mod 4 | 0mod2;1mod4;7mod4; | 0 MOD 2 1 modulo 4 3 mod 4
        \begin{align} \yy &= ({\tt 0102})^\omega \label{eq:y} \end{align}
        0 (mod 2), 1 (mod 4), 3 (mod 4) | $0 \bmod 2$; $1 \pmod{4}$; $n \equiv 3 \pmod 4$
        {0 mod 2, 1 mod 4, 3 mod 4} | ["0 mod 2", "1 mod 4", "3 mod 4"] | n≡0 mod 2; 1\ \mathrm{mod}\ 4; 3\mod4"#,
    ),
    (&["0"], r"0 | 0^ω | 0ω | 0 ω | y = 0ω | {\tt 0}^{\omega} | (0) | [0] | {0} | 0 mod 1"),
    (&["12", "13"], "12,13 | 12 13 | [12,13] | (12 13)^ω | 12, 13,"),
    (&["1", "2", "1", "3"], "1213 | (1213)"),
    (&["10"], r#"[10] | (10,) | ["10"] | \{10\}"#),
    (&["α", "ω"], r"αω | \alpha\omega | [α,ω] | (αω)^ω"),
    (&["a", "a'", "e\u{301}", "x₁"], "aa'e\u{301}x₁ | a a’ e\u{301} x₁"),
    (&["4n+1"], r#"["4n+1"] | ('4n+1',)"#),
    (&["234", "235"], "234,235 | [234 235]"),
    (&["100", "101"], "100 101"),
    (&["0", "-", "2"], "[0,-,2]"),
    (&["+", "-", "*"], "+-*"),
    (&["0", "mod", "2"], "[0,mod,2] | 0, mod, 2"),
    (&["<b>", "&amp", "<script>"], "<b> &amp <script>"),
    (&["a_1", "a_2"], r"a_1,a_2 | (a_{1}\,a_{2})^\omega"),
];

#[test]
fn colourings_are_read_in_every_notation() {
    for &(letters, table) in COLOURINGS {
        for text in spellings(table) {
            let colouring = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
            assert_eq!(names(&colouring), letters, "{text}");
        }
    }
    assert_eq!("0\u{200b}1\n".parse(), ConstantGap::new("01"));
}

const BAD_COLOURINGS: &[(&str, &str)] = &[
    ("ambiguous", "01^ω | 0 1^ω | aω | 01 ω | {10} | [0102] | 0102 0103 | 23456728 4365 | a_1b_2"),
    ("ambiguous", "2n,4n+1,4n+3 | 0%2 1%2 | 2n, 2n−1 | [0-9] | 0-9 | a–z | 0|1 | 0/1 | 01* | 0∞"),
    ("ambiguous", "2324, | <0,1,0,2> | 234 235 | 234567 284365 274863 254768 | 1234153 21435"),
    ("dots", r"0101... | 01… | 0,1,\dots,9 | 01· · · | 0.5"),
    ("one row of letters", "0(10)^ω | (01)^2 | (01 | (0)(1)"),
    ("by commas, or all by spaces", "0 1, 2 3"),
    (
        "cannot be part of a letter",
        "a$b | a\\b | a\"b | 0;1 | x=01 | [y=1] | a\u{1b}b | a\u{202e}b | 👩\u{200d}🔬",
    ),
    ("expected a letter", "0,,1 | [,] | ['0','']"),
    ("empty colouring", "ε | [] | ()^ω | ''"),
    ("the classes 0 mod 2 and 2 mod 4 overlap: both contain 2", "0 mod 2; 1 mod 4; 2 mod 4"),
    ("the classes 1 mod 2 and 0 mod 3 overlap: both contain 3", "1 mod 2; 0 mod 3"),
    ("the classes do not cover 5 mod 6", "0 mod 2; 1 mod 6; 3 mod 6"),
    ("a modulus must be at least 1", "0 mod 0"),
    ("expected", "0 mod 2; 1 | 0 mod 2; 1, 3 mod 4 | 0 mod | 0 mod -2 | 0 mod n"),
];

#[test]
fn a_bad_colouring_is_refused_with_its_cause() {
    for &(cause, table) in BAD_COLOURINGS {
        for text in spellings(table) {
            let refusal = colouring_refusal(text);
            assert!(refusal.to_string().contains(cause), "{text}: {refusal}");
            assert_eq!(refusal.field(), Field::ColourA);
        }
    }
}

#[test]
fn table_3_is_read_as_the_paper_typesets_it() {
    let rows = r"
        3 & $[0, 1, \overline{2}]$ & ${\tt 0}^{\omega}$ & $({\tt 12})^{\omega}$
        3 & [0, 1, (2)] & 0ω & (12)ω
        6 & $[0, 2, 1, 1, \overline{1, 1, 1, 2}]$& ${\tt 0}^{\omega}$ & $({\tt 123415321435})^{\omega}$
        7 & $[0, 1, 3,\overline{1, 2, 1}]$ & $({\tt 01})^{\omega} $ & $({\tt 234526432546})^{\omega}$";
    for row in spellings(rows) {
        let [letters, slope, a, b] = row.split('&').collect::<Vec<_>>().try_into().unwrap();
        let expected = balanced_sequences::named::x(letters.trim().parse().unwrap()).unwrap();
        assert_eq!(BalancedSequence::parse(slope, a, b), Ok(expected), "{row}");
    }
}

#[test]
fn an_error_points_at_its_place() {
    let shown =
        |refusal: FieldError| refusal.to_string().rsplit_once(" (at ").unwrap().1.to_owned();
    assert_eq!(shown(slope_refusal("[0;1,x]")), "character 6: [0;1,▸x])");
    assert_eq!(shown(slope_refusal("[0;2,0,(1)]")), "character 6: [0;2,▸0,(1)])");
    assert_eq!(shown(slope_refusal(r"\left(√２−?")), r"character 10: \left(√２−▸?)");
    assert_eq!(shown(slope_refusal("√2 +")), "character 5: √2 +▸)");
    assert_eq!(shown(colouring_refusal("{\\tt 0\u{1b}1}")), r"character 7: {\tt 0▸\u{1b}1})");

    let refusal = slope_refusal(&format!("{0}?{0}", "1+".repeat(5000)));
    assert_eq!(refusal.position(), Some(10_000));
    assert_eq!(shown(refusal), format!("character 10001: …{0}▸?{0:.19}…)", "1+".repeat(10)));
}

#[test]
fn the_builder_names_classes_and_blames_the_right_field() {
    let slope = SequenceText::slope("[0;(1)]");
    let printed = |a, b| {
        let sequence: BalancedSequence = slope.colour_a(a).colour_b(b).parse().unwrap();
        format!("{} {}", sequence.colour_a(), sequence.colour_b())
    };
    let halves = Some("1 mod 2; 0 mod 2");
    assert_eq!(printed(None, None), "a b");
    assert_eq!(printed(None, halves), "a 10");
    assert_eq!(printed(halves, halves), "10 32");
    assert_eq!(printed(halves, Some("02")), "31 02");
    assert_eq!(printed(Some("[1,00]"), halves), "[1,00] 20");

    let blamed = |text: SequenceText| text.parse().unwrap_err().field();
    assert_eq!(blamed(slope.colour_a("ab")), Field::ColourA);
    assert_eq!(blamed(slope.colour_b("ab")), Field::ColourB);
    assert_eq!(blamed(slope.colour_a("01").colour_b("")), Field::ColourB);
    assert_eq!(blamed(SequenceText::slope("").colour_a("011")), Field::Slope);
    assert_eq!(blamed(SequenceText::frequency_a("√2")), Field::FrequencyA);
    assert_eq!(blamed(SequenceText::frequency_b("[0;2]")), Field::FrequencyB);
}

#[test]
fn what_is_too_large_is_refused_by_name() {
    let many = |piece: &str| piece.repeat(50_000);
    let long_period: Vec<_> =
        (1..=60_000).map(|index| (index % 7 + index / 60_000 + 1).to_string()).collect();
    let slopes = [
        (Limit::InputLength, " ".repeat(Limit::InputLength.maximum() + 1)),
        (Limit::Nesting, format!("{}√2{}", many("("), many(")"))),
        (Limit::Nesting, many("√") + "2"),
        (Limit::Nesting, many(r"\sqrt[")),
        (Limit::Nesting, many(r"\frac1")),
        (Limit::Nesting, many("2^")),
        (Limit::Nesting, many("S(")),
        (Limit::Nesting, format!("[0;{}", many("2^"))),
        (Limit::Bits, "10^10^10".to_owned()),
        (Limit::Bits, "9".repeat(1_000_000)),
        (Limit::Bits, "9^9999*9^9999*9^9999".to_owned()),
        (Limit::Work, many("3^9999/3^9999+") + "√2"),
        (Limit::Quotients, format!("sqrt({})", "1234567891".repeat(6))),
        (Limit::Quotients, format!("[0;({})]", long_period.join(","))),
    ];
    for (limit, text) in slopes {
        assert_eq!(text.parse::<Sturmian>(), Err(Error::TooLarge(limit)), "{text:.40}");
    }
    let colourings = [
        (Limit::Nesting, format!("{}01{}", many("("), many(")"))),
        (Limit::ColouringPeriod, "0 mod 999983; 1 mod 999979".to_owned()),
        (Limit::ColouringPeriod, format!("0 mod {}", "9".repeat(60))),
    ];
    for (limit, text) in colourings {
        assert_eq!(text.parse::<ConstantGap>(), Err(Error::TooLarge(limit)), "{text:.40}");
    }
}

#[test]
fn what_is_large_but_within_the_limits_is_read() {
    let depth = Limit::Nesting.maximum();
    assert_eq!(
        format!("{}2{}", "(".repeat(depth), ")".repeat(depth)).parse(),
        Ok(Integer::from(2))
    );
    assert_eq!(("-".repeat(50_000) + "√2").parse(), Quadratic::sqrt(2));
    assert_eq!(
        format!("[0;({}1)]", "1,".repeat(60_000)).parse(),
        ContinuedFraction::new(0, [], [1])
    );
    let size = 10_i128.pow(30);
    assert_eq!("sqrt(10^60 + 1)".parse(), ContinuedFraction::new(size, [], [2 * size]));
}

/// Pieces of names that mean something in some notation.
const AWKWARD: &str = "mod 0mod2 0mod1 ω 𝜔 ε - − * ∞ w <b> <script> &amp 0 1 2 00 0102 123456789 m o d \
    a' ′ _ ~ % # \u{301} e\u{305} ₁ ½ ¯ + 4n+1 √ ≡ α word 👩 \u{fe0f}";

#[test]
fn what_is_printed_reads_back() {
    let pieces: Vec<_> = AWKWARD.split(' ').collect();
    let mut rng = Rng::with_seed(4);
    for round in 0..20_000 {
        let (shape, mut alphabet) = (support::colouring(&mut rng, 6, 0), Vec::new());
        while alphabet.len() < 20 {
            let length = if round % 2 == 0 { 1 } else { rng.usize(1..=3) };
            let name: String = (0..length).map(|_| pieces[rng.usize(..pieces.len())]).collect();
            let letter = Letter::new(&name).unwrap();
            if !alphabet.contains(&letter) {
                alphabet.push(letter);
            }
        }
        let renamed =
            names(&shape).into_iter().map(|name| &alphabet[name.parse::<usize>().unwrap()]);
        let colouring = ConstantGap::new(renamed.collect::<Word>()).unwrap();
        assert_eq!(colouring.to_string().parse().as_ref(), Ok(&colouring));
    }
    for text in ["[0,m,o,d,1]", "[0,ω]", "[ε]", r#"["0mod2","1mod2"]"#, r#"["0102"]"#, "mod"] {
        assert_eq!(text.parse::<ConstantGap>().unwrap().to_string(), text);
    }
    for _ in 0..300 {
        let largest = 10_u64.pow(rng.u32(..10));
        let slope = support::slope(&mut rng, largest);
        let value = slope.value();
        for text in [slope.to_string(), slope.to_latex(), value.to_string(), value.to_latex()] {
            assert_eq!(text.parse().as_ref(), Ok(&slope), "{text}");
        }
    }
}

/// Splices the spellings above into one another. Set `FUZZ_ROUNDS` for a longer run.
#[test]
fn mutated_spellings_are_read_or_refused() {
    let tables = (NUMBERS.iter().map(|entry| entry.1))
        .chain(COLOURINGS.iter().map(|entry| entry.1))
        .chain(BAD_SLOPES.iter().chain(BAD_COLOURINGS).map(|entry| entry.1));
    let seeds: Vec<Vec<char>> = tables
        .flat_map(spellings)
        .chain(AWKWARD.split(' '))
        .map(|text| text.chars().collect())
        .collect();
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(20_000, |rounds| rounds.parse().unwrap());
    let mut rng = Rng::with_seed(rounds);
    for _ in 0..rounds {
        let mut text = seeds[rng.usize(..seeds.len())].clone();
        for _ in 0..rng.usize(1..=3) {
            let donor = &seeds[rng.usize(..seeds.len())];
            let [cut, graft] = [text.len(), donor.len()].map(|length| {
                let (start, longest) = (rng.usize(..=length), [0, 1, 3, 30][rng.usize(..4)]);
                start..length.min(start + longest)
            });
            text.splice(cut, donor[graft].iter().copied());
        }
        let text = String::from_iter(text);
        let as_colouring = SequenceText::slope("[0;(1)]").colour_a(&*text);
        for reading in [SequenceText::slope(&text), SequenceText::frequency_b(&text), as_colouring]
        {
            match reading.parse() {
                Ok(sequence) => {
                    let [a, b] =
                        [sequence.colour_a(), sequence.colour_b()].map(ToString::to_string);
                    let again =
                        BalancedSequence::parse(&sequence.sturmian().slope().to_string(), &a, &b);
                    assert_eq!(again.as_ref(), Ok(&sequence), "{text}");
                    match sequence.exponents() {
                        Ok(found) => assert!(found.asymptotic <= found.critical, "{text}"),
                        Err(error) => assert!(matches!(error, Error::TooLarge(_)), "{text}"),
                    }
                }
                Err(refusal) => {
                    let message = refusal.to_string();
                    assert!(message.len() < 800 && !message.contains(char::is_control), "{text}");
                    assert!(refusal.position() <= Some(text.chars().count()), "{text}");
                }
            }
        }
    }
}

#[test]
fn each_kind_of_pasted_slope_is_read_or_refused() {
    for (text, plain) in [
        ("1 + \u{2060}√5/2\u{2060}", "1 + √5/2"),
        ("\u{2060}(1 + √5)/2\u{2060}", "φ"),
        ("1⁄2 + √5⁄2", "φ"),
        ("(1+√5)⁄2", "φ"),
        (r"{\textstyle {\sqrt {2}}=[1;{\overline {2}}]}", "√2"),
        (r"{\displaystyle \varphi ={\frac {1+{\sqrt {5}}}{2}}=1.618033\ldots }", "φ"),
        (r"\theta = \alpha = \sqrt2 - 1 = [0;(2)] \approx 0.414.", "[0;(2)]"),
        (r"\[\theta = \sqrt2.\]", "√2"),
        (r"$(1+\sqrt{5})/2.$", "φ"),
        (r"\Phi = \frac{\sqrt5-1}{2}", "1/φ"),
        (r"1 + {\displaystyle\sqrt2}", "1 + √2"),
        ("slope = 1/√2 = θ", "[0;1,(2)]"),
        ("[0;(1)] = 1/φ", "[0;(1)]"),
        ("(2,), (1, 1, 1, 4)", "√7"),
        ("[], [1]", "φ"),
        ("[0 2 3 [2]]", "[0;2,3,(2)]"),
        ("FromContinuedFraction[{2, {1, 1, 1, 4}}]", "√7"),
        ("continued_fraction(([0, 2, 3], [2]))", "[0;2,3,(2)]"),
        ("(1 + np.sqrt(5))/2", "φ"),
        ("sympy.S.GoldenRatio - sp.Rational(1, 2)", "√5/2"),
        ("scipy.constants.golden", "φ"),
        ("SQRT(2)", "√2"),
    ] {
        assert_eq!(text.parse::<Sturmian>(), plain.parse::<Sturmian>(), "{text}");
    }
    for (text, cause) in [
        ("φ = \u{2060}1 + √5/2\u{2060} ≈ 1.618", "flattened"),
        ("\u{2060}2/1 + √5", "flattened"),
        ("√5−1⁄2", "flattened"),
        ("1 + √5\n/\n2", "flattened"),
        ("√2 = [1;(2)] = √3", "differ"),
        ("1 + √5/2 = 1.618...", "differ"),
        ("θ = 0.618", "decimal"),
        ("1.5 = 1.5", "decimal"),
        ("[0;1 234,(2)]", "expected"),
        (r"1 + 2 {\displaystyle 1+{\sqrt {2}}}", "twice"),
        ("math.tau", "expected"),
        ("√2 =", "expected"),
    ] {
        let message = text.parse::<Sturmian>().unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn a_sign_after_a_list_only_ends_it() {
    for text in ["[0 3 1] [1 2];", "[0 3 1], [1 2]", "[0 3 1] [1 2] ,"] {
        assert_eq!(text.parse(), ContinuedFraction::new(0, [3, 1], [1, 2]), "{text}");
    }
}
