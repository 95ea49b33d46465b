//! What the book's pages ask of the library. `book/theme/live/engine.js` is the other end.
//!
//! A request is keys and values in turn, parted by NUL, since a JSON parser would add much to the
//! download. The key `task` says what is wanted, and the rest are mostly the page's controls. The
//! reply is JSON. Its `html` is markup with the reader's text escaped, and all else is plain text.

mod calculator;
pub mod practice;
pub mod snippets;

use std::collections::BTreeMap;

use book_figures::live::{Change, LiveFigure, Refusal, Settings};
use serde::Serialize;

use calculator::Input;

/// Pieces of text, each under the name of its place on the page.
type Texts = BTreeMap<String, String>;

#[derive(Default, Serialize)]
struct Reply {
    html: Texts,
    text: Texts,
    /// Why there is no result, under the key of the control at fault or else under the empty key.
    faults: Texts,
}

/// Answers a request. Bad input gives a reply with `faults`.
pub fn respond(request: &[u8], snippets: &[snippets::Compiled]) -> String {
    let request = String::from_utf8_lossy(request);
    let (mut pieces, mut values) = (request.split('\0'), Texts::new());
    while let (Some(key), Some(value)) = (pieces.next(), pieces.next()) {
        values.insert(key.to_owned(), value.to_owned());
    }
    let reply = perform(values, snippets).unwrap_or_else(|Refusal { key, message }| Reply {
        faults: texts([(key, message)]),
        ..Reply::default()
    });
    to_json(&reply)
}

/// The reply to a request that ended in a trap. What did not panic has run out of memory.
pub fn last_words() -> String {
    let mut reply = snippets::transcript::reply();
    if reply.faults.is_empty() {
        let message = "This needs more memory than a page may have. Try something smaller.";
        reply.faults = texts([("", message.to_owned())]);
    }
    to_json(&reply)
}

fn to_json(reply: &Reply) -> String {
    serde_json::to_string(reply).expect("maps of strings are JSON")
}

fn perform(values: Texts, snippets: &[snippets::Compiled]) -> Result<Reply, Refusal> {
    match values.get("task").map_or("", String::as_str) {
        "snippet" => snippets::run(snippets, values),
        "exponents" if values.contains_key("periods") => {
            calculator::periods::asymptotic(&Input::read(&values)?, &values)
        }
        "practice" => practice::answer(&values),
        "periods" => calculator::periods::of_colourings(&values),
        "recipe" => calculator::recipe::of_letters(&values),
        "exponents" => calculator::exponents(&Input::read(&values)?),
        "ratios" => calculator::ratios(&Input::read(&values)?),
        "walnut" => calculator::walnut(&Input::read(&values)?),
        "working" => calculator::working(&Input::read(&values)?),
        task => {
            redraw(LiveFigure::find(task).ok_or("no such task").map_err(Refusal::at(""))?, values)
        }
    }
}

fn redraw(live: &LiveFigure, values: Texts) -> Result<Reply, Refusal> {
    let edited = values.get("edited").cloned().unwrap_or_default();
    let change = Change {
        edited: &edited,
        moves: values.get("moves").and_then(|moves| moves.parse().ok()).unwrap_or(0),
    };
    let mut settings = Settings(values);
    let figure = live.redraw(&mut settings, change)?;
    let html = texts([("panels", figure.to_html())]);
    Ok(Reply { html, text: settings.0, ..Reply::default() })
}

fn texts<const N: usize>(pieces: [(&str, String); N]) -> Texts {
    let mut texts = Texts::new();
    for (place, text) in pieces {
        texts.insert(place.to_owned(), text);
    }
    texts
}
