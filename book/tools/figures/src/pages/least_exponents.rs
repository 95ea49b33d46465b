//! Figures, tables and values of `least-exponents.md`.

use std::sync::OnceLock;

use balanced_sequences::search::{self, Leaf, Least, LowerBound, Tree};
use balanced_sequences::{ConstantGap, Counts, Quadratic, Sturmian, Word, named};

use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Table("values", values),
    Item::Table("sequences", sequences),
    Item::Table("proofs", proofs),
    Item::Figure("plot", plot),
    Item::Figure("band", band),
    Item::Figure("tree", tree),
];

/// The most letters that a figure shows.
const LARGEST: usize = 16;

/// Each search runs once, however many tables show it.
pub(super) fn least(letters: usize) -> Result<Least> {
    type Found = OnceLock<balanced_sequences::Result<Least>>;
    static FOUND: [Found; LARGEST + 1] = [const { Found::new() }; _];
    let found = FOUND.get(letters).ok_or("that is too many letters for a figure")?;
    Ok(found.get_or_init(|| search::least(letters)).clone()?)
}

/// The exponent in the paper's Table 3, where it has a row for this many letters.
fn in_table_3(letters: usize) -> Option<Quadratic> {
    Some(named::x(letters).ok()?.exponents().ok()?.critical)
}

fn values(_: &Parameters) -> Result<Table> {
    let mut table = Table::new(["$d$", "Table 3", r"$E_{\min}(d)$", "Lower bound"]);
    for letters in 2..=14 {
        let least = least(letters)?;
        let (exponent, printed) = (least.exponents.critical, in_table_3(letters));
        let mark = if printed.as_ref().is_some_and(|printed| *printed != exponent) {
            " **lower**"
        } else {
            ""
        };
        table.row([
            letters.to_string(),
            printed.map_or(String::new(), |printed| math(printed.to_latex())),
            math(exponent.to_latex()) + mark,
            match letters {
                ..=4 => "[windows](least-asymptotic.md#small-alphabets)",
                _ if exponent == Quadratic::ratio(letters - 1, letters - 2)? => {
                    "[theorem](#general-bound)"
                }
                _ => "[trees](#finite-trees)",
            }
            .to_owned(),
        ]);
    }
    Ok(table)
}

fn sequences(_: &Parameters) -> Result<Table> {
    let mut table = Table::new(["$d$", r"$\theta$", r"$\yy$", r"$\yy'$"]).align("clll");
    // Letters from 10 on are written A, B, …, so that a period stays one word.
    let written = |colouring: &ConstantGap| -> Result<String> {
        let digit = |name: &str| char::from_digit(name.parse().ok()?, 36);
        let word: Option<String> =
            colouring.word().iter().map(|letter| digit(letter.name())).collect();
        Ok(breakable(&word.ok_or("a letter has no digit")?.to_uppercase().parse()?, 12))
    };
    for letters in 2..=14 {
        let sequence = least(letters)?.sequence;
        let slope = math(sequence.sturmian().slope().to_latex());
        table.row([
            letters.to_string(),
            slope,
            written(sequence.colour_a())?,
            written(sequence.colour_b())?,
        ]);
    }
    Ok(table)
}

fn trees(letters: usize) -> Result<Vec<Tree>> {
    match least(letters)?.lower_bound {
        LowerBound::Computed(proof) => Ok(proof.trees),
        _ => Err(format!("the bound for {letters} letters is not computed").into()),
    }
}

fn proofs(_: &Parameters) -> Result<Table> {
    let mut table = Table::new(["$d$", "Trees", "Leaves", "Longest repetition"]);
    for letters in 5..=12 {
        let trees = trees(letters)?;
        let leaves: Vec<&Leaf> = trees.iter().flat_map(|tree| &tree.leaves).collect();
        let longest = leaves.iter().map(|leaf| leaf.distance.total() + leaf.factor.len()).max();
        let longest = longest.ok_or("a proof has no leaf")?;
        table.row([
            letters.to_string(),
            trees.len().to_string(),
            leaves.len().to_string(),
            longest.to_string(),
        ]);
    }
    Ok(table)
}

fn plot(_: &Parameters) -> Result<Figure> {
    let (mut lowest, mut beaten) = (Vec::new(), Vec::new());
    for letters in 2..=LARGEST {
        let least = least(letters)?;
        let point = |exponent: &Quadratic| (letters as f64, exponent.to_f64());
        lowest.push(point(&least.exponents.critical));
        if let Some(printed) =
            in_table_3(letters).filter(|printed| *printed != least.exponents.critical)
        {
            beaten.push(point(&printed));
        }
    }
    let ticks = || (2..=16).step_by(2).map(|letters| (f64::from(letters), letters));
    let exponents = Plot::new(1.0..=17.0, 1.0..=4.0)
        .axes("d", "least E")
        .height(200.0)
        .x_ticks(ticks())
        .points(lowest.clone(), Marker::Dot, Ink::BLUE);
    let as_t = |points: Vec<Point>| {
        points.into_iter().map(|(letters, exponent)| (letters, 1.0 / (exponent - 1.0)))
    };
    let magnified = Plot::new(1.0..=17.0, 0.0..=15.0)
        .axes("d", "t, where E = 1 + 1/t")
        .height(300.0)
        .x_ticks(ticks())
        .straight(1.0, -2.0, Ink::MUTED)
        .straight(1.0, -3.0, Ink::MUTED.dashed())
        .points(as_t(lowest), Marker::Dot, Ink::BLUE)
        .points(as_t(beaten), Marker::Cross, Ink::RED)
        .key(Marker::Dot, Ink::BLUE, "least")
        .key(Marker::Cross, Ink::RED, "Table 3, not least")
        .line_key(Ink::MUTED, "t = d − 2")
        .line_key(Ink::MUTED.dashed(), "t = d − 3");
    let alt = "Two plots of the least critical exponent for 2 to 16 letters. In the first it falls \
        steeply and then levels off towards 1. The second writes it as 1 + 1/t. There t is d − 3 \
        for 5, 6 and 8 letters, and d − 2 for 7 letters and from 9 on. Crosses one step lower mark \
        the values of Table 3 for 7, 9 and 10 letters.";
    Ok(Figure::new(alt).panel(exponents).panel(magnified))
}

/// The path of a Sturmian sequence, up to the first time that a factor recurs at a distance.
fn band(parameters: &Parameters) -> Result<Figure> {
    let (sturmian, factor): (Sturmian, Word) =
        (parameters.get("slope")?, parameters.get("factor")?);
    let (a, b): (usize, usize) = (parameters.get("p")?, parameters.get("q")?);
    let word = sturmian.prefix(200)?;
    let places = word.occurrences(&factor)?;
    let recurs = |&&place: &&usize| {
        let between = word.factor(place..place + a + b).map(|stretch| Counts::of(&stretch));
        places.contains(&(place + a + b)) && between == Some(Counts::new(a, b))
    };
    let first = *places.iter().find(recurs).ok_or("the factor does not recur")?;
    let (second, length) = (first + a + b, first + a + b + factor.len() + 2);

    // The standard sequence starts at the height θ.
    let slope = sturmian.slope().value().to_f64();
    let mut path = vec![(0.0, slope)];
    for (place, letter) in word[..length].iter().enumerate() {
        path.push((place as f64 + 1.0, path[place].1 + if *letter == "a" { -1.0 } else { slope }));
    }
    let end = length as f64;
    let mut plot = Plot::new(0.0..=end, -0.2..=slope + 1.2)
        .height(200.0)
        .x_ticks((0..length).map(|place| (place as f64 + 0.5, &word[place])))
        .y_ticks([(0.0, "0"), (1.0 + slope, "1 + θ")])
        .region(
            [(0.0, 0.0), (end, 0.0), (end, 1.0 + slope), (0.0, 1.0 + slope)],
            Ink::MUTED.dotted(),
        )
        .line(path.clone(), Ink::TEXT)
        .arrow(path[first], path[second], Ink::BLUE.dashed())
        .line_key(Ink::ORANGE.thick(), format!("the factor {factor}"))
        .line_key(Ink::BLUE.dashed(), format!("the stretch ({a}, {b})"));
    for start in [first, second] {
        plot = plot.line(path[start..=start + factor.len()].to_vec(), Ink::ORANGE.thick());
    }
    let alt = format!(
        "A zigzag path stays inside a horizontal band. The shape of the factor {factor} is marked twice, {} moves apart and at slightly different heights.",
        a + b
    );
    Ok(Figure::new(alt).panel(plot))
}

/// The conditions on the way from the root to a leaf, such as `a₀ = 0` and `a₁ ≥ 2`.
fn path(leaf: &Leaf) -> Vec<String> {
    let fixed = leaf.prefix.iter().map(|quotient| format!("= {quotient}"));
    let tail =
        (leaf.at_least > 1 || leaf.prefix.is_empty()).then(|| format!("≥ {}", leaf.at_least));
    fixed
        .chain(tail)
        .enumerate()
        .map(|(index, condition)| format!("a{} {condition}", subscript(index)))
        .collect()
}

/// The ends of a leaf's interval as fractions, the lower first.
fn ends(leaf: &Leaf) -> [(u32, u32); 2] {
    let quotients = leaf.prefix.iter().chain([&leaf.at_least]);
    let next = |[before, last]: [(u32, u32); 2], times: &u32| {
        [last, (before.0 + times * last.0, before.1 + times * last.1)]
    };
    let [one, other] = quotients.fold([(0, 1), (1, 0)], next);
    if one.0 * other.1 < other.0 * one.1 { [one, other] } else { [other, one] }
}

fn leaf_name(index: usize) -> char {
    ('A'..='Z').nth(index).unwrap_or('?')
}

/// One row for each node, with its children indented below it.
fn outline(leaves: &[Leaf]) -> Result<Svg> {
    const ROW: f64 = 30.0;
    const INDENT: f64 = 18.0;
    let mut nodes: Vec<(Vec<String>, Option<usize>)> = Vec::new();
    for (index, path) in leaves.iter().map(path).enumerate() {
        for depth in 1..=path.len() {
            if nodes.iter().all(|(known, _)| *known != path[..depth]) {
                nodes.push((path[..depth].to_vec(), (depth == path.len()).then_some(index)));
            }
        }
    }
    let height = |row: usize| ROW * (row as f64 + 0.5);
    let mut svg = Svg::new(NARROW, ROW * (nodes.len() + 1) as f64);
    svg.text((0.0, height(0)), "any θ", Anchor::Start, Ink::TEXT);
    for (x, heading) in [(200.0, "factor"), (262.0, "after"), (318.0, "E ≥")] {
        svg.small_text((x, height(0)), heading, Anchor::Middle, Ink::MUTED);
    }
    for (row, (path, leaf)) in (1..).zip(&nodes) {
        let parent = nodes
            .iter()
            .position(|(other, _)| *other == path[..path.len() - 1])
            .map_or(0, |row| row + 1);
        let (x, y) = (INDENT * path.len() as f64, height(row));
        svg.polyline([(x - 13.0, height(parent) + 11.0), (x - 13.0, y), (x - 3.0, y)], Ink::MUTED);
        let condition = &path[path.len() - 1];
        svg.text((x, y), condition, Anchor::Start, Ink::TEXT);
        let Some(index) = *leaf else { continue };
        let leaf = &leaves[index];
        svg.line((x + text_width(condition) + 6.0, y), (140.0, y), Ink::MUTED.dotted());
        svg.text((152.0, y), leaf_name(index), Anchor::Middle, Ink::TEXT.thick());
        for (place, letter) in leaf.factor.iter().enumerate() {
            svg.letter((188.0 + 24.0 * place as f64, y), letter);
        }
        svg.text((262.0, y), &leaf.distance, Anchor::Middle, Ink::TEXT);
        svg.text((318.0, y), leaf.exponent()?, Anchor::Middle, Ink::TEXT);
    }
    Ok(svg)
}

/// The leaves side by side in the order of their slopes, all equally wide.
fn tiling(leaves: &[Leaf], width: f64) -> Svg {
    let mut svg = Svg::new(width, 60.0);
    let tile = (width - 24.0) / leaves.len() as f64;
    let mut reached = (0, 1);
    for place in 0..=leaves.len() {
        let x = 12.0 + tile * place as f64;
        let label = match reached {
            (_, 0) => "∞".to_owned(),
            (whole, 1) => whole.to_string(),
            (numerator, denominator) => format!("{numerator}/{denominator}"),
        };
        svg.small_text((x, 48.0), label, Anchor::Middle, Ink::TEXT);
        if let Some(index) = leaves.iter().position(|leaf| ends(leaf)[0] == reached) {
            svg.rectangle((x, 4.0), (tile, 30.0), Ink::BLUE.tinted());
            svg.text((x + tile / 2.0, 19.0), leaf_name(index), Anchor::Middle, Ink::TEXT.thick());
            reached = ends(&leaves[index])[1];
        }
    }
    svg
}

fn tree(parameters: &Parameters) -> Result<Figure> {
    let colour_a = ConstantGap::new(parameters.get::<String>("a")?)?;
    let tree =
        trees(parameters.get("letters")?)?.into_iter().find(|tree| tree.colour_a == colour_a);
    let leaves = tree.ok_or("no tree has that rota for a")?.leaves;
    let described =
        leaves.iter().enumerate().map(|(index, leaf)| format!("{}, {leaf}.", leaf_name(index)));
    let alt = format!(
        "A tree that branches on the partial quotients of the slope. Its leaves are {} A bar shows \
         that their intervals fill the slopes from 0 to infinity.",
        described.collect::<Vec<_>>().join(" ")
    );
    Ok(Figure::new(alt).panel(outline(&leaves)?).panel(|width| tiling(&leaves, width)))
}
