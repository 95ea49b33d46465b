//! The book's live figures, driven as a reader drives them.

use std::fs;

use book_figures::kit::Figure;
use book_figures::live::{Change, LiveFigure, Refusal, Settings};

/// The words of every `figure` directive in the book, from the figure's name on.
pub fn directives() -> Vec<Vec<String>> {
    let mut directives = Vec::new();
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../src")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|ending| ending == "md") {
            for line in fs::read_to_string(path).unwrap().lines() {
                let words =
                    line.strip_prefix("{{#figure ").and_then(|rest| rest.strip_suffix("}}"));
                directives.extend(words.map(|words| words.split(' ').map(str::to_owned).collect()));
            }
        }
    }
    directives.sort();
    directives
}

/// The settings with which a live figure starts in the book.
pub fn start(name: &str) -> Settings {
    let is_it = |words: &Vec<String>| words[0] == name && words.last().unwrap() == "live";
    let words = directives().into_iter().find(is_it).expect("the figure is live in the book");
    let pairs = words.iter().filter_map(|word| word.split_once('='));
    Settings(pairs.map(|(key, value)| (key.to_owned(), value.to_owned())).collect())
}

/// A live figure after some fields are filled in, of which the last counts as edited.
pub fn after(name: &str, entries: &[(&str, &str)]) -> Result<Figure, Refusal> {
    let mut settings = start(name);
    settings.0.extend(entries.iter().map(|&(key, value)| (key.to_owned(), value.to_owned())));
    let edited = entries.last().map_or("", |&(key, _)| key);
    LiveFigure::find(name).unwrap().redraw(&mut settings, Change { edited, moves: 0 })
}
