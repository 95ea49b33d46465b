//! Figures, tables and values of `shortest-return.md`.

use balanced_sequences::exponent::{self, Pair, Returns};
use balanced_sequences::{BalancedSequence, Counts, Integer, Quadratic, Sturmian, Word};

use super::bispecials::name_returns;
use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("colours", colours),
    Item::Figure("conditions", conditions),
    Item::Figure("lattice", lattice),
    Item::Table("exponents", exponents),
];

/// The most columns that fit on square paper. A wider picture lays the strip flat.
const SQUARE_COLUMNS: usize = 45;
/// The most columns in which lattice points outside S are looked for.
const SEARCHED_COLUMNS: usize = 100_000;
/// The most points of the lattice that are drawn.
const DRAWN_POINTS: usize = 600;

fn colours(parameters: &Parameters) -> Result<Figure> {
    let (sequence, factor) = (parameters.sequence()?, parameters.get::<Word>("factor")?);
    let (length, size) = (parameters.get::<usize>("length")?, factor.len());
    let (plain, coloured) =
        (sequence.sturmian().prefix(length + size)?, sequence.prefix(length + size)?);
    let starts = plain.occurrences(&factor)?;
    let (first, second) = (starts.iter())
        .flat_map(|&first| starts.iter().map(move |&second| (first, second)))
        .filter(|&(first, second)| first < second && second + size <= length)
        .filter(|&(first, second)| coloured[first..][..size] == coloured[second..][..size])
        .min_by_key(|(first, second)| second - first)
        .ok_or("no shade of the factor returns in this prefix")?;
    let strip = Strip::new(&plain[..length]).name("u").row(&coloured[..length]).name("v");
    let strip = name_returns(strip, &plain, &starts)
        .highlight(first..first + size)
        .highlight(second..second + size)
        .bracket_below(first..second, format!("{} letters", second - first));
    let alt = format!(
        "A Sturmian sequence above its colouring. The factor {factor} has the same colours at positions {first} and {second}."
    );
    Ok(Figure::new(alt).panel(strip.continues()))
}

/// The plane of the pairs (ℓ, k) of one factor, with k across and ℓ up.
pub(super) struct Plane {
    returns: Returns,
    /// θ′, for placing marks.
    slope: f64,
    /// Per(y)·Per(y′).
    greatest_sum: usize,
    /// The greatest k in view.
    columns: usize,
}

impl Plane {
    pub(super) fn new(sequence: &BalancedSequence, returns: Returns) -> Result<Self> {
        let slope = returns.extension.derived_slope().value().to_f64();
        let greatest_sum = sequence.colour_a().period() * sequence.colour_b().period();
        let furthest = returns.minimal_pairs.iter().map(|pair| pair.frequent).max().unwrap_or(0);
        let columns = (furthest + furthest / 3 + 2).max(greatest_sum.clamp(6, 12));
        Ok(Self { returns, slope, greatest_sum, columns })
    }

    fn is_flat(&self) -> bool {
        self.columns > SQUARE_COLUMNS
    }

    /// The greatest ℓ in view.
    fn rows(&self) -> usize {
        let strip = (self.slope * self.columns as f64) as usize + 2;
        if self.is_flat() { strip } else { strip.max(self.columns / 2) }
    }

    /// How far the view reaches on either side of the line ℓ = kθ′ when the strip lies flat.
    fn reach(&self) -> f64 {
        3.0 * (1.0 + self.slope)
    }

    pub(super) fn place(&self, rare: f64, frequent: f64) -> Point {
        (frequent, if self.is_flat() { rare - self.slope * frequent } else { rare })
    }

    pub(super) fn places<'a>(&self, pairs: impl IntoIterator<Item = &'a Pair>) -> Vec<Point> {
        let place = |pair: &Pair| self.place(pair.rare as f64, pair.frequent as f64);
        pairs.into_iter().map(place).collect()
    }

    /// The pairs in view, column by column.
    fn pairs(&self) -> impl Iterator<Item = Pair> {
        let columns = if self.columns <= SEARCHED_COLUMNS { self.columns } else { 0 };
        (0..=columns).flat_map(|frequent| {
            let middle = self.slope * frequent as f64;
            let rows = if self.is_flat() {
                (middle - self.reach()) as usize..=(middle + self.reach()) as usize
            } else {
                0..=self.rows()
            };
            rows.map(move |rare| Pair { rare, frequent })
        })
    }

    /// The pairs of S₂ in view.
    pub(super) fn matching(&self) -> Result<Vec<Pair>> {
        let Returns { extension, gaps_a, gaps_b, .. } = &self.returns;
        let (frequent, rare) = (&extension.frequent_return, &extension.rare_return);
        let residues = |gaps: &[usize], frequent: &Integer, rare: &Integer| {
            let residues = |&gap: &usize| Ok([gap, frequent.modulo(gap)?, rare.modulo(gap)?]);
            gaps.iter().map(residues).collect::<Result<Vec<_>>>()
        };
        let letters =
            [residues(gaps_a, &frequent.a, &rare.a)?, residues(gaps_b, &frequent.b, &rare.b)?];
        let matches = |pair: &Pair| {
            letters.iter().all(|choices| {
                choices.iter().any(|choice| {
                    let [gap, frequent, rare] = choice.map(|number| number as u64);
                    (pair.frequent as u64 * frequent + pair.rare as u64 * rare).is_multiple_of(gap)
                })
            })
        };
        Ok(self.pairs().filter(matches).collect())
    }

    pub(super) fn paper(&self) -> Plot {
        if self.is_flat() {
            let across = -0.02 * self.columns as f64..=self.columns as f64;
            Plot::new(across, -self.reach()..=self.reach())
                .axes("k", "ℓ − kθ′ (a long strip is laid flat, to fit)")
                .height(300.0)
        } else {
            Plot::lattice(0..=self.columns as i32, 0..=self.rows() as i32).axes("k", "ℓ")
        }
    }

    /// Draws the strip of Lemma 6.
    pub(super) fn strip(&self, plot: Plot) -> Plot {
        let edge = |side: f64| {
            let at = |k: f64| self.place(self.slope * k + side * (1.0 + self.slope), k);
            [-2.0, self.columns as f64 + 2.0].map(at)
        };
        let (upper, lower) = (edge(1.0), edge(-1.0));
        plot.region([lower[0], lower[1], upper[1], upper[0]], Ink::BLUE.dashed()).endless()
    }

    /// The line through a pair on which k·weight + ℓ·(1 − weight) is constant.
    fn contour(&self, pair: Pair, weight: f64) -> [Point; 2] {
        let far = 4.0 * (self.columns + pair.frequent + pair.rare) as f64;
        [-far, far].map(|along| {
            self.place(
                pair.rare as f64 + along * weight,
                pair.frequent as f64 - along * (1.0 - weight),
            )
        })
    }
}

/// A pair that gives the shortest return.
pub(super) fn best_pair(returns: &Returns) -> Result<Pair> {
    let Returns { extension, minimal_pairs, shortest, .. } = returns;
    let (frequent, rare) = (extension.frequent_return.total(), extension.rare_return.total());
    let is_shortest = |pair: &&Pair| &frequent * pair.frequent + &rare * pair.rare == *shortest;
    Ok(*minimal_pairs.iter().find(is_shortest).ok_or("no pair has the least length")?)
}

fn conditions(parameters: &Parameters) -> Result<Figure> {
    let (sequence, factor) = (parameters.sequence()?, parameters.get::<Word>("factor")?);
    let plane = Plane::new(&sequence, exponent::returns(&sequence, &factor)?)?;
    let derived = Sturmian::new(plane.returns.extension.derived_slope())?;
    let occurs = |pair: &Pair| derived.has_factor_with(&Counts::new(pair.rare, pair.frequent));
    let occurring: Vec<_> = plane.pairs().filter(occurs).collect();
    let paper = || plane.paper().height(170.0);
    let strip = plane.strip(paper()).points(plane.places(&occurring), Marker::Diamond, Ink::BLUE);
    let lattice = paper().points(plane.places(&plane.matching()?), Marker::Circle, Ink::TEXT);
    let alt = format!(
        "Two grids of pairs for the factor {factor}. In the first, the pairs that occur fill a thin rising strip. In the second, the pairs whose colours match form a regular pattern."
    );
    Ok(Figure::new(alt).titled("The pair occurs", strip).titled("The colours match", lattice))
}

/// S with its minimal pairs and its shortest, for the bispecial factor given by `level` and `step`.
pub(crate) fn lattice(parameters: &Parameters) -> Result<Figure> {
    let sequence = parameters.sequence()?;
    let step: Integer = parameters.get("step")?;
    let returns = exponent::bispecial_returns(&sequence, parameters.get("level")?, step)?;
    let plane = Plane::new(&sequence, returns)?;
    let Returns { extension, pairs, minimal_pairs, shortest, .. } = &plane.returns;

    let (frequent, rare) = (extension.frequent_return.total(), extension.rare_return.total());
    let best = best_pair(&plane.returns)?;
    let weight = (Quadratic::from(&frequent) / (&frequent + &rare))?.to_f64();
    let bound = Pair { rare: 0, frequent: plane.greatest_sum };
    let tip = plane.place(best.rare as f64, best.frequent as f64);

    let mut plot = plane.strip(plane.paper()).line_key(Ink::BLUE.dashed(), "the strip S₁");
    let matching = plane.matching()?;
    if (2..=DRAWN_POINTS).contains(&matching.len()) {
        plot = plot.points(plane.places(&matching), Marker::Circle, Ink::MUTED).endless();
        plot = plot.key(Marker::Circle, Ink::MUTED, "the lattice S₂");
    } else {
        plot = plot.note("The rest of the lattice S₂ is left out.");
    }
    if plane.greatest_sum <= plane.columns + plane.rows() {
        plot = plot.line(plane.contour(bound, 0.5), Ink::TEXT.dotted()).endless();
        plot = plot.line_key(Ink::TEXT.dotted(), format!("k + ℓ = {}", plane.greatest_sum));
    }
    let plot = plot
        .line(plane.contour(best, weight), Ink::ORANGE)
        .endless()
        .points(plane.places(pairs), Marker::Square, Ink::BLUE)
        .points(plane.places(minimal_pairs), Marker::Ring, Ink::TEXT)
        .arrow_to_ring((0.0, 0.0), tip, Ink::ORANGE.thick())
        .key(Marker::Square, Ink::BLUE, "S")
        .key(Marker::Ring, Ink::TEXT, "minimal")
        .line_key(Ink::ORANGE, format!("length {}", abridged(shortest)));

    let (level, step) = (extension.level, abridged(&extension.step));
    let minimal: Vec<_> = minimal_pairs.iter().map(Pair::to_string).collect();
    let alt = format!(
        "The strip and the lattice of the bispecial factor b({level}, {step}). The size of S is {}. Minimal pairs: {}. The shortest is {best}, of length {}.",
        pairs.len(),
        minimal.join(" and "),
        abridged(shortest),
    );
    let name = bispecial_label(level, step);
    Ok(Figure::new(alt).titled(format!("Factor {name}; shortest pair {best}"), plot))
}

/// A reader's pair on the strip and the lattice of a factor, with no mark on the minimal pairs.
///
/// # Errors
///
/// The lattice cannot be computed.
pub fn tried_pair(sequence: &BalancedSequence, returns: Returns, pair: Pair) -> Result<Figure> {
    let mut plane = Plane::new(sequence, returns)?;
    let room = pair.frequent.saturating_add(1).max(pair.rare.saturating_mul(2));
    plane.columns = plane.columns.max(room.min(SQUARE_COLUMNS));
    let mut matching = plane.matching()?;
    matching.truncate(DRAWN_POINTS);
    let plot = (plane.strip(plane.paper().height(220.0)))
        .points(plane.places(&matching), Marker::Circle, Ink::MUTED)
        .endless()
        .points(plane.places([&pair]), Marker::Diamond, Ink::RED)
        .line_key(Ink::BLUE.dashed(), "the strip")
        .key(Marker::Circle, Ink::MUTED, "the colours match")
        .key(Marker::Diamond, Ink::RED, format!("your {pair}"));
    let alt =
        format!("The pair {pair}, with the strip and the lattice of pairs whose colours match.");
    Ok(Figure::new(alt).panel(plot))
}

fn exponents(parameters: &Parameters) -> Result<Table> {
    let sequence = parameters.sequence()?;
    let mut table =
        Table::new(["$b$", "$|b|$", r"$\hat\Pairs(b)$", "$R(b)$", "$I(N, m)$"]).align("crcrl");
    for bispecial in sequence.sturmian().bispecials().take(parameters.get("rows")?) {
        let returns = exponent::bispecial_returns(&sequence, bispecial.level, &bispecial.step)?;
        let minimal: Vec<_> = returns.minimal_pairs.iter().map(math).collect();
        table.row([
            math(bispecial_tex(bispecial.level, &bispecial.step)),
            math(bispecial.length()),
            minimal.join(", "),
            math(returns.shortest),
            math(returns.exponent),
        ]);
    }
    Ok(table)
}
