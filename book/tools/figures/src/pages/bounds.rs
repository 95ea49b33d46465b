//! Figures of `bounds.md`.

use balanced_sequences::{BalancedSequence, Quadratic, exponent};

use crate::kit::*;

pub(crate) const ITEMS: &[Item] =
    &[Item::Figure("power", power), Item::Figure("sandwich", sandwich)];

/// The greatest power of the return word r of a `level`, before and after colouring.
fn power(parameters: &Parameters) -> Result<Figure> {
    let sequence = parameters.sequence()?;
    let overhang = sequence.sturmian().bispecial(parameters.get::<usize>("level")? + 1, 0)?;
    let [_, root] = overhang.return_words()?;
    let plain = root.concat(overhang.word()?)?;
    let coloured = sequence.colour(&plain, 0, 0)?;
    let (period, length) = (coloured.minimal_period()?, coloured.len());
    let strip = Strip::new(&plain)
        .name("u")
        .row(&coloured)
        .name("v")
        .colour_like(&plain)
        .wrap_at_multiples_of(period)
        .bracket_above(0..root.len(), format!("period {}", root.len()))
        .bracket_below(0..period, format!("period {period}"))
        .bracket_below(period..length, format!("overhang {}", length - period));
    let alt = format!(
        "A word of {length} letters with period {root}, above its shade, whose period has \
         {period} letters."
    );
    Ok(Figure::new(alt).panel(strip))
}

/// E* for the slopes [0; z, z, z, …] up to z = `last`, coloured by `a` and `b`, with its bounds.
fn sandwich(parameters: &Parameters) -> Result<Figure> {
    let (a, b): (String, String) = (parameters.get("a")?, parameters.get("b")?);
    let last: usize = parameters.get("last")?;
    let [mut upper, mut exact, mut lower, mut floor] = [const { Vec::new() }; 4];
    for quotient in 1..=last {
        let sequence = BalancedSequence::parse(&format!("[0;({quotient})]"), &a, &b)?;
        let (first, second) = (sequence.colour_a().period(), sequence.colour_b().period());
        let common = (1..).map(|times| times * first).find(|multiple| multiple % second == 0);
        let uncoloured = exponent::sturmian_asymptotic_exponent(sequence.sturmian())?;
        let at = |value: &Quadratic| (quotient as f64, value.to_f64());
        upper.push(at(&uncoloured));
        exact.push(at(&sequence.exponents()?.asymptotic));
        lower.push(at(&(uncoloured / common.expect("the product is a common multiple"))?));
        floor.push(at(&Quadratic::from(&exponent::period_bound(&sequence))));
    }
    let plot = Plot::new(0.5..=last as f64 + 0.5, 0.0..=last as f64 + 3.0)
        .axes("quotient z", "exponent")
        .line(upper, Ink::TEXT)
        .line(lower, Ink::ORANGE.dashed())
        .line(floor, Ink::GREEN.dotted())
        .points(exact, Marker::Dot, Ink::BLUE)
        .key(Marker::Dot, Ink::BLUE, "E*(v)")
        .line_key(Ink::TEXT, "E*(u)")
        .line_key(Ink::ORANGE.dashed(), "E*(u)/Λ")
        .line_key(Ink::GREEN.dotted(), "1 + 1/(PP′)");
    let alt = format!(
        "For the quotients 1 to {last}, the asymptotic exponent of the colouring is a dot between \
         two rising lines, E*(u) above and E*(u)/Λ below. A flat line just above 1 is below every dot."
    );
    Ok(Figure::new(alt).panel(plot))
}
