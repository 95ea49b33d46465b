//! Figures, tables and values of `repetitions.md`.

use balanced_sequences::Language;

use super::overhang::{ends, overhang};
use crate::kit::*;

pub(crate) const ITEMS: &[Item] = &[
    Item::Figure("overhang", overhang),
    Item::Figure("ends", ends),
    Item::Figure("ratios", ratios),
];

fn ratios(parameters: &Parameters) -> Result<Figure> {
    let (sequence, longest) = (parameters.sequence()?, parameters.get::<usize>("longest")?);
    // From the threshold on, only the lengths of the Sturmian bispecial factors can occur (Lemma 3).
    let threshold = sequence.dendric_threshold()?.to_usize().unwrap_or(longest);
    let sturmian = sequence.sturmian().bispecials().map_while(|factor| factor.length().to_usize());
    let lengths = (1..threshold).chain(sturmian.skip_while(|&length| length < threshold.max(1)));
    let mut points = Vec::new();
    for length in lengths.take_while(|&length| length <= longest) {
        for factor in sequence.bispecial_factors(length)? {
            let shortest = sequence.return_words(&factor)?.iter().map(|word| word.len()).min();
            let ratio = length as f64 / shortest.ok_or("a factor never returns")? as f64;
            let point = ((length as f64).log10(), 1.0 + ratio);
            if !points.contains(&point) {
                points.push(point);
            }
        }
    }
    let exponents = sequence.exponents()?;
    let (critical, asymptotic) = (exponents.critical.to_f64(), exponents.asymptotic.to_f64());
    let ticks =
        [1_u32, 3, 10, 30, 100, 300, 1000].map(|length| (f64::from(length).log10(), length));
    let plot = Plot::new(-0.1..=(longest as f64).log10() + 0.1, 1.0..=critical + 0.1)
        .axes("|w|, on a logarithmic scale", "1 + |w|/|v|")
        .x_ticks(ticks)
        .level(critical, "E", Ink::ORANGE)
        .level(asymptotic, "E*", Ink::GREEN.dashed())
        .points(points, Marker::Dot, Ink::BLUE);
    let alt = format!(
        "The exponent of each bispecial factor against its length. No point lies above E = {}, and the later peaks lie near E*, about {}.",
        exponents.critical,
        exponents.asymptotic.to_decimal(2),
    );
    Ok(Figure::new(alt).panel(plot))
}
