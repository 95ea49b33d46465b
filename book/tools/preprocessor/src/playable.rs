//! What `book/theme/live/snippets.js` must know of a page's snippets.

use crate::snippets::{Input, Snippet};
use balanced_sequences::{BalancedSequence, named};
use serde_json::{Value, json};

/// A snippet's name and inputs. A place is counted in the units of a JavaScript string.
pub fn describe(snippet: &Snippet) -> Value {
    let source = snippet.program.source();
    let units = |bytes: usize| source[..bytes].encode_utf16().count();
    let input = |Input { kind, places, label }: &Input| {
        let places =
            Vec::from_iter(places.iter().map(|place| [units(place.start), units(place.end)]));
        json!({"kind": format!("{kind:?}"), "label": label, "places": places})
    };
    json!({"name": snippet.name, "inputs": Vec::from_iter(snippet.inputs.iter().map(input))})
}

/// The end of a page that has these snippets, with the sequences that a reader can choose among.
pub fn script(snippets: Vec<Value>) -> String {
    if snippets.is_empty() {
        return String::new();
    }
    let sequence = |name: &str, call: &str, sequence: BalancedSequence| {
        let slope = sequence.sturmian().slope().to_string();
        let texts = [slope, sequence.colour_a().to_string(), sequence.colour_b().to_string()];
        json!({"name": name, "call": call, "texts": texts})
    };
    let mut sequences = vec![
        sequence("Fibonacci", "named::fibonacci()", named::fibonacci().into()),
        sequence("g", "named::g()", named::g()),
        sequence("The running example", "named::running_example()", named::running_example()),
    ];
    let rows = named::table_3();
    sequences.extend(rows.map(|(d, x)| sequence(&format!("x{d}"), &format!("named::x({d})?"), x)));
    let data = json!({"snippets": snippets, "sequences": sequences});
    format!("\n<script type=\"application/json\" class=\"snippets\">{data}</script>\n")
}
