//! Which literals a reader may change. `book/README.md` has the rule in words.

use std::ops::Range;

use proc_macro2::TokenStream;

use super::literals::{Kind, Literal, Literals, Role};

/// A text that is given to one of these is a message or a letter, and no word or number.
const NO_WORDS: [&str; 12] = [
    "expect",
    "ok_or",
    "Err",
    "split",
    "join",
    "replace",
    "starts_with",
    "ends_with",
    "contains",
    "push_str",
    "count",
    "fixed_point",
];
/// A number that is given to one of these is a size.
const SIZES: [&str; 20] = [
    "prefix",
    "repeat_to",
    "fixed_point",
    "derived_sequence",
    "take",
    "factors",
    "factor_complexity",
    "bispecial_factors",
    "left_special_factors",
    "right_special_factors",
    "sqrt",
    "bispecial",
    "bispecial_returns",
    "bispecial_exponent",
    "well_distributed_prefixes",
    "lattice_walk",
    "least",
    "least_asymptotic",
    "at_most",
    "asymptotic_from_periods",
];
/// For each rank, a literal is offered while there are fewer inputs than this.
const ROOM: [usize; 4] = [6, 5, 3, 2];

/// One value that a reader may change. It may stand in several places.
pub struct Input {
    pub kind: Kind,
    /// Its bytes in the program, in order.
    pub places: Vec<Range<usize>>,
    /// What a screen reader calls it.
    pub label: String,
}

/// The inputs of a program, by the rule or else by a `choice` such as `"0102" 40 named`.
pub fn choose(source: &str, choice: Option<&str>) -> Result<Vec<Input>, String> {
    let literals = Literals::of(source);
    let text = |literal: &Literal| &source[literal.place.clone()];
    let mut ranked =
        Vec::from_iter(literals.all.iter().filter_map(|own| Some((rank(own, &literals)?, own))));
    ranked.sort_by_key(|&(rank, _)| rank);

    let mut chosen = Vec::<&Literal>::new();
    if let Some(choice) = choice {
        for wanted in
            choice.parse::<TokenStream>().map_err(|_| "a quote in `inputs` is not closed")?
        {
            let wanted = wanted.to_string();
            let fits = |literal: &&Literal| text(literal).split("::").next() == Some(&wanted);
            let found = ranked.iter().map(|&(_, literal)| literal).chain(&literals.all).find(fits);
            chosen
                .push(found.ok_or(format!("the snippet has no {wanted} that could be an input"))?);
        }
    }
    // Equal texts change together. Small numbers are often equal by chance.
    let is_same = |one: &Literal, other: &Literal| {
        one.place == other.place || text(one) == text(other) && text(one).len() > 1
    };
    for &(rank, literal) in ranked.iter().filter(|_| choice.is_none()) {
        if chosen.len() < ROOM[rank] && !chosen.iter().any(|old| is_same(old, literal)) {
            chosen.push(literal);
        }
    }
    let input = |first: &Literal| {
        let twins = ranked.iter().map(|&(_, own)| own).filter(|own| is_same(first, own));
        let mut places = Vec::from_iter(twins.chain([first]).map(|own| own.place.clone()));
        places.sort_by_key(|place| place.start);
        places.dedup();
        Input { kind: first.kind, places, label: label(first) }
    };
    let mut inputs = Vec::from_iter(chosen.into_iter().map(input));
    inputs.sort_by_key(|input| input.places[0].start);
    inputs.dedup_by_key(|input| input.places[0].start);
    Ok(inputs)
}

/// First come sequences and texts, and then sizes. Those within an assertion come after both.
fn rank(literal: &Literal, literals: &Literals) -> Option<usize> {
    let is_input = match (literal.kind, &literal.role) {
        (Kind::Sturmian | Kind::Sequence, _) => return Some(0),
        (_, Role::Value(name)) => literals.used.contains(name),
        (_, Role::Parsed | Role::End(_)) => true,
        (Kind::Text, Role::Argument(function, _)) => !NO_WORDS.contains(&function.as_str()),
        (_, Role::Argument(function, _)) => SIZES.contains(&function.as_str()),
        (_, Role::Other) => false,
    };
    let rank = usize::from(literal.kind == Kind::Number) + 2 * usize::from(literal.is_in_assertion);
    is_input.then_some(rank)
}

fn label(literal: &Literal) -> String {
    match (&literal.role, literal.kind) {
        (_, Kind::Sturmian | Kind::Sequence) => "Sequence".to_owned(),
        (Role::Argument(function, index @ 0..3), _) if function == "parse" => {
            ["Slope", "Rota for a", "Rota for b"][*index].to_owned()
        }
        (Role::Argument(function, _), _) => format!("Argument of {function}"),
        (Role::Value(name), _) => format!("Value of {name}"),
        (Role::End(name), _) => format!("Bound on {name}"),
        (_, Kind::Text) => "Text".to_owned(),
        (_, Kind::Number) => "Number".to_owned(),
    }
}
