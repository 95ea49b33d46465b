//! Questions as HTML, which `book/theme/live/practice.js` brings to life.

use book_figures::kit::escape;

use super::drills::Given;
use super::question::{Question, Verdict};
use crate::calculator::working::with_indices;

/// What a field needs so that a phone does not correct its text.
pub const VERBATIM: &str =
    r#"type="text" spellcheck="false" autocapitalize="off" autocorrect="off" autocomplete="off""#;

/// A problem's markup, which holds no answer, and what stands behind it.
#[derive(Default)]
pub struct Form {
    /// It is unique on the page.
    name: String,
    pub html: String,
    /// By the key of their field.
    pub questions: Vec<Question>,
    /// The markup for each fold that gives answers away, by its key.
    pub workings: Vec<String>,
}

/// Text as HTML, with what follows `_` lowered.
pub fn prose(text: &str) -> String {
    with_indices(&escape(text))
}

pub fn given(given: &Given) -> String {
    let entry = |(name, value): &(_, String)| {
        format!("<div><dt>{name}</dt><dd>{}</dd></div>", escape(value))
    };
    format!(r#"<dl class="given">{}</dl>"#, String::from_iter(given.iter().map(entry)))
}

pub fn paragraphs(lines: &[String]) -> String {
    lines.iter().map(|line| format!("<p>{}</p>", prose(line))).collect()
}

impl Form {
    pub fn new(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    /// Takes in a question. The caller places its field and the room for its verdict.
    pub fn field(&mut self, question: Question) -> [String; 2] {
        let (key, prompt) = (self.questions.len(), question.prompt());
        let (id, label) = (format!("{}-verdict-{key}", self.name), &question.label);
        let spoken = escape(&label.replace('_', " ").replace(['{', '}'], ""));
        self.questions.push(question);
        [
            format!(
                r#"<input {VERBATIM} data-key="{key}" placeholder="{prompt}" aria-label="{spoken}" aria-describedby="{id}">"#
            ),
            format!(
                r#"<div class="verdict" id="{id}" data-verdict-of="{key}" aria-live="polite"></div>"#
            ),
        ]
    }

    /// Adds questions, each on a line of its own.
    pub fn ask(&mut self, questions: Vec<Question>) {
        for question in questions {
            let label = prose(&question.label);
            let [field, verdict] = self.field(question);
            self.html += &format!(
                r#"<div class="question"><label><span>{label}</span>{field}</label>{verdict}</div>"#
            );
        }
    }

    pub fn add_check_button(&mut self) {
        self.html += r#"<p class="actions"><button type="button" class="check">Check</button></p>"#;
    }

    /// Adds a fold that is filled only when the reader opens it.
    pub fn offer(&mut self, summary: &str, working: String) {
        let key = self.workings.len();
        self.html += &format!(
            r#"<details class="answer" data-working="{key}"><summary>{summary}</summary><div class="shown"></div></details>"#
        );
        self.workings.push(working);
    }
}

/// The name of the verdict on an answer, and its markup.
pub fn verdict(question: &Question, answer: &str) -> (&'static str, String) {
    let (name, lead, reason, more) = match question.judge(answer) {
        Verdict::Right => ("right", "Right.", String::new(), question.reward.clone()),
        Verdict::Wrong(reason, picture) => {
            ("wrong", "Not yet.", prose(&reason), picture.unwrap_or_default())
        }
        Verdict::Unread(cause) => ("unread", "Not judged.", escape(&cause), String::new()),
    };
    let label = prose(&question.label);
    (name, format!(r#"<p><span class="subject">{label}: </span><b>{lead}</b> {reason}</p>{more}"#))
}
