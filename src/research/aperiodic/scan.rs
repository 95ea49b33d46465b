//! Bounds from both sides on the best repetition of one level.

use crate::budget::Budget;
use crate::error::Result;
use crate::number::{Fraction, Integer};
use crate::research::window::{Coordinates, Ends, Pane, Phase, floors};

/// Bounds on the greatest overhang over period among the repetitions of a level.
pub(super) struct LevelBounds {
    pub(super) lower: Fraction,
    pub(super) upper: Fraction,
    /// Whether the repetition behind the upper bound occurs for every x.
    pub(super) is_certain: bool,
}

/// The steps of a [`Budget`] that one vector costs, in products.
const PRODUCTS_PER_VECTOR: usize = 60;

/// Tries the vectors of the lattice from the shortest on, until none can exceed `floor` or the upper
/// bound. `ratio` bounds the overhang over the period, for a vector and a step.
pub(super) fn scan(
    pane: &Pane,
    phase: Phase,
    floor: &Fraction,
    ratio: impl Fn(&Coordinates, &Integer) -> Ends,
    budget: &mut Budget,
) -> Result<LevelBounds> {
    let mut best = LevelBounds { lower: Fraction::ZERO, upper: floor.clone(), is_certain: true };
    let [_, last_step] = floors(&pane.tail, &Integer::ONE);
    let cost = PRODUCTS_PER_VECTOR
        * pane.ratio[0].1.cost(&pane.ratio[0].1).max(pane.tail[0].0.cost(&last_step));
    for rows in (0_u64..).map(Integer::from) {
        let l = &rows * phase.row;
        // Outside these limits κ is too far from ℓx for any step.
        let least = if l == 0 { Integer::ONE } else { floors(&pane.tail, &(&l - 1))[0].clone() };
        let [_, greatest] = floors(&pane.tail, &(&l + 1));
        let mut vector = [l, least];
        budget.spend(cost)?;
        if rows > 0 && ratio(&vector, &last_step)[1] <= best.upper {
            break;
        }
        let short_by = rows * phase.shift - &vector[1];
        vector[1] += &short_by - short_by.div_floor(&phase.column.into()) * phase.column;
        while vector[1] <= &greatest + 1 && ratio(&vector, &last_step)[1] > best.upper {
            budget.spend(cost)?;
            let [certain, possible] = pane.steps(&vector);
            if certain >= 0 {
                best.lower = best.lower.max(ratio(&vector, &certain)[0].clone());
            }
            if let Some([_, upper]) = (possible >= 0).then(|| ratio(&vector, &possible))
                && upper > best.upper
            {
                (best.upper, best.is_certain) = (upper, certain == possible);
            }
            vector[1] += phase.column;
        }
    }
    Ok(best)
}
