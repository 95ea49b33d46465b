//! A snippet as a whole program: the one that is tested, and the one that a reader copies.

pub(crate) const OPENING: &str = "fn main() -> Result<(), Box<dyn std::error::Error>> {";

/// The lines of a snippet, and the frame of a `main` around its body unless it has its own.
pub struct Program {
    lines: Vec<String>,
    /// Where the body starts, after the imports.
    body: Option<usize>,
}

impl Program {
    pub fn new(code: &str) -> Self {
        let lines: Vec<String> = code.lines().map(str::to_owned).collect();
        let imports = lines
            .iter()
            .take_while(|line| line.is_empty() || line.starts_with("use ") && line.ends_with(';'));
        let has_main = lines.iter().any(|line| line.starts_with("fn main("));
        Self { body: (!has_main).then(|| imports.count()), lines }
    }

    /// The file `main.rs` that the copy button gives.
    pub fn source(&self) -> String {
        self.framed("\n")[1..].to_owned() + "\n"
    }

    /// The same, with the marks that make mdBook fold the frame away.
    pub fn with_frame_hidden(&self) -> String {
        self.framed("\n# ")[1..].to_owned() + "\n"
    }

    /// The same from the opening fence on, with the frame at the ends of the snippet's lines, so
    /// that each keeps its number.
    pub fn line_for_line(&self) -> String {
        self.framed(" ")
    }

    /// Each line after a line end, and each piece of the frame after `before`.
    fn framed(&self, before: &str) -> String {
        let mut lines: Vec<_> = self.lines.iter().map(|line| format!("\n{line}")).collect();
        if let Some(body) = self.body {
            lines.insert(body, format!("{before}{OPENING}"));
            // The last line may end in a comment, so the frame closes on a new one.
            let start = if before == " " { "\n" } else { before };
            lines.push(format!("{start}Ok(()){before}}}"));
        }
        lines.concat()
    }
}
