//! The book's snippets, as the pages and the WebAssembly module both need them.

mod inputs;
mod literals;
mod program;

use std::hash::{DefaultHasher, Hash, Hasher};

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

pub use inputs::Input;
pub use literals::Kind;
pub use program::Program;

/// A program with its inputs.
pub struct Snippet {
    /// What the page and the module call it. It changes with the code, so a module that is older
    /// than a page runs nothing in its place.
    pub name: String,
    pub program: Program,
    pub inputs: Vec<Input>,
}

impl Snippet {
    /// The snippet with this code, where `before` is its page up to its opening fence.
    ///
    /// # Errors
    /// The page chooses an input that the snippet does not have.
    pub fn new(code: &str, before: &str) -> Result<Self, String> {
        let program = Program::new(code);
        let (source, choice) = (program.source(), choice(before));
        let mut hasher = DefaultHasher::new();
        (&source, choice).hash(&mut hasher);
        let inputs = inputs::choose(&source, choice)?;
        Ok(Self { name: format!("s{:016x}", hasher.finish()), program, inputs })
    }

    /// The program for the browser, line for line, with a call in the place of each input.
    /// `book/tools/web/src/snippets` has what it calls.
    pub fn in_browser(&self) -> String {
        let mut source = self.program.source();
        let mut places = Vec::new();
        for (number, input) in self.inputs.iter().enumerate() {
            places.extend(input.places.iter().map(|place| (place.clone(), number, input.kind)));
        }
        places.sort_by_key(|(place, ..)| place.start);
        for (place, number, kind) in places.into_iter().rev() {
            let written = &source[place.clone()];
            let call = match kind {
                Kind::Text => format!("crate::given::text({number}, {written})"),
                Kind::Number => format!("crate::given::number({number}, {written})"),
                Kind::Sturmian => format!("crate::given::sturmian({number}, {written})?"),
                Kind::Sequence => format!("crate::given::sequence({number}, {written})?"),
            };
            source.replace_range(place, &call);
        }
        source.replacen(program::OPENING, "fn main() -> Result<(), crate::given::Failure> {", 1)
    }
}

/// The snippets of a page, each with the byte at which its fence opens.
///
/// One with a fault is left out, since the preprocessor reports that with its page and line.
pub fn on_page(page: &str) -> impl Iterator<Item = (usize, Snippet)> {
    let (mut blocks, mut open) = (Vec::<(usize, String)>::new(), false);
    for (event, place) in Parser::new(page).into_offset_iter() {
        match (event, blocks.last_mut()) {
            (Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(tag))), _) if &*tag == "rust" => {
                blocks.push((place.start, String::new()));
                open = true;
            }
            (Event::Text(text), Some((_, code))) if open => *code += &text,
            _ => open = false,
        }
    }
    blocks
        .into_iter()
        .filter_map(|(start, code)| Some((start, Snippet::new(&code, &page[..start]).ok()?)))
}

/// What a comment such as `<!-- inputs: "0102" 40 -->` lists, if one ends a text.
fn choice(before: &str) -> Option<&str> {
    let comment = before.trim_end_matches(['>', ' ']).strip_suffix('\n')?.lines().last()?;
    comment
        .trim_start_matches(['>', ' '])
        .strip_prefix("<!-- inputs:")?
        .trim_end()
        .strip_suffix("-->")
}
