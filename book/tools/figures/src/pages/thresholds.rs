//! The known values of the asymptotic repetition threshold, for the last two chapters.

use std::sync::LazyLock;

use balanced_sequences::exponent::asymptotic_from_periods;
use balanced_sequences::search::least_asymptotic;
use balanced_sequences::{Quadratic, Sturmian, named};

use crate::kit::Result;

/// The sizes that no theorem settles, and that are too slow to search in every build.
const RECORDED: &str = include_str!("least_asymptotic.tsv");
const LARGEST_BY_HAND: usize = 3;
const LARGEST_SEARCHED: usize = 8;
/// The last row of a table.
pub(super) const LARGEST_LISTED: usize = 22;

/// Where a lower bound comes from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Proof {
    Hand,
    Gap,
    /// A search that the library's checker and `check.py` passed.
    BothCheckers,
    /// A search that only the library's checker passed.
    OurChecker,
}

/// A slope under two periods that are powers of 2, with its E*.
pub(super) struct Colouring {
    pub(super) letters: usize,
    pub(super) slope: Sturmian,
    pub(super) periods: [u128; 2],
    pub(super) value: Quadratic,
}

impl Colouring {
    /// The Fibonacci word over an even alphabet. A rota of k + 1 letters has the period 2ᵏ.
    pub(super) fn fibonacci(letters: usize) -> Result<Self> {
        let (slope, period) = (named::fibonacci(), 1 << (letters / 2 - 1));
        let value = asymptotic_from_periods(&slope, period, period)?;
        Ok(Self { letters, slope, periods: [period; 2], value })
    }

    pub(super) fn constant(&self) -> Quadratic {
        (&self.value - 1) * self.periods[0] * self.periods[1]
    }

    /// Whether the constant is at most 3.41, which makes it the least.
    fn is_in_gap(&self) -> bool {
        self.constant() * 100 <= 341
    }
}

/// A colouring with the least E* over its alphabet.
pub(super) struct Row {
    pub(super) best: Colouring,
    pub(super) proof: Proof,
}

impl Row {
    fn searched(letters: usize) -> Result<Self> {
        let least = least_asymptotic(letters)?;
        let rotas = [least.sequence.colour_a(), least.sequence.colour_b()];
        let periods = rotas.map(|rota| rota.period() as u128);
        let slope = least.sequence.sturmian().clone();
        let best = Colouring { letters, slope, periods, value: least.exponents.asymptotic };
        let proof = match letters {
            ..=LARGEST_BY_HAND => Proof::Hand,
            _ if best.is_in_gap() => Proof::Gap,
            _ => Proof::BothCheckers,
        };
        Ok(Self { best, proof })
    }

    /// Reads a line of the file, and confirms its sequence.
    fn recorded(line: &str) -> Result<Self> {
        let [letters, slope, first, second, value, checkers] = Vec::from_iter(line.split('\t'))[..]
        else {
            return Err(format!("`{line}` does not have six columns").into());
        };
        let proof = match checkers {
            "both" => Proof::BothCheckers,
            "ours" => Proof::OurChecker,
            _ => return Err(format!("`{line}` ends in neither `both` nor `ours`").into()),
        };
        let (periods, slope) = ([first.parse()?, second.parse()?], slope.parse()?);
        let best = Colouring { letters: letters.parse()?, slope, periods, value: value.parse()? };
        if periods[0] * periods[1] != 1 << (best.letters - 2)
            || asymptotic_from_periods(&best.slope, periods[0], periods[1])? != best.value
        {
            return Err(format!("the sequence of `{line}` is not confirmed").into());
        }
        if best.is_in_gap() {
            return Err(format!("the theorem on even alphabets already gives `{line}`").into());
        }
        Ok(Self { best, proof })
    }
}

/// The rows by size. The searches run once, however many tables show them.
pub(super) fn rows() -> Result<&'static [Row]> {
    static ROWS: LazyLock<Result<Vec<Row>>> = LazyLock::new(|| {
        let searched = (2..=LARGEST_SEARCHED).map(Row::searched);
        let mut rows: Vec<_> =
            searched.chain(RECORDED.lines().map(Row::recorded)).collect::<Result<_>>()?;
        for letters in (LARGEST_SEARCHED + 1..=LARGEST_LISTED).filter(|letters| letters % 2 == 0) {
            let best = Colouring::fibonacci(letters)?;
            rows.extend(best.is_in_gap().then_some(Row { best, proof: Proof::Gap }));
        }
        rows.sort_by_key(|row| row.best.letters);
        Ok(rows)
    });
    ROWS.as_deref().map_err(|error| error.to_string().into())
}
