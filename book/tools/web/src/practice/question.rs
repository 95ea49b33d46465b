//! A question, and the verdict on an answer to it.

use balanced_sequences::{Quadratic, Word};
use book_figures::kit::Result;

use super::value::{Kind, Value, decimal_places};

/// Its error is a sentence that says what is wrong with a value.
type Check = Box<dyn Fn(&Value) -> Result<()>>;
/// Markup that shows a value.
type Picture = Box<dyn Fn(&Value) -> Option<String>>;

enum Expected {
    One(Value),
    List(Vec<Value>),
    Set(Vec<Value>),
    /// Whatever passes the checks.
    Any,
}

pub struct Question {
    /// What is asked for. `_` and `^` lower and raise what follows.
    pub label: String,
    /// Markup that follows a right answer.
    pub reward: String,
    kind: Kind,
    expected: Expected,
    checks: Vec<Check>,
    picture: Option<Picture>,
}

pub enum Verdict {
    Right,
    /// The reason, and the markup of a picture if there is one.
    Wrong(String, Option<String>),
    /// Why the text is not judged.
    Unread(String),
}

/// Fails with a reason, unless a condition holds.
pub fn require(condition: bool, reason: &str) -> Result<()> {
    if condition { Ok(()) } else { Err(reason.into()) }
}

impl Question {
    fn new(label: &str, kind: Kind, expected: Expected) -> Self {
        let (label, reward) = (label.to_owned(), String::new());
        Self { label, reward, kind, expected, checks: Vec::new(), picture: None }
    }

    pub fn one(label: &str, kind: Kind, value: Value) -> Self {
        Self::new(label, kind, Expected::One(value))
    }

    pub fn number(label: &str, number: impl Into<Quadratic>) -> Self {
        Self::one(label, Kind::Number, Value::of(number))
    }

    pub fn word(label: &str, word: Word) -> Self {
        Self::one(label, Kind::Word, Value::Word(word))
    }

    /// Numbers in a fixed order.
    pub fn list(label: &str, numbers: Vec<Value>) -> Self {
        Self::new(label, Kind::Number, Expected::List(numbers))
    }

    pub fn set(label: &str, kind: Kind, members: Vec<Value>) -> Self {
        Self::new(label, kind, Expected::Set(members))
    }

    pub fn words(label: &str, words: Vec<Word>) -> Self {
        Self::set(label, Kind::Word, words.into_iter().map(Value::Word).collect())
    }

    /// A question with many right answers.
    pub fn any(label: &str, kind: Kind, check: impl Fn(&Value) -> Result<()> + 'static) -> Self {
        Self::new(label, kind, Expected::Any).because(check)
    }

    /// Adds a way to explain a wrong value. The first that fails gives the reason.
    pub fn because(mut self, check: impl Fn(&Value) -> Result<()> + 'static) -> Self {
        self.checks.push(Box::new(check));
        self
    }

    /// Explains one likely mistake.
    pub fn slip(self, mistake: Value, reason: &'static str) -> Self {
        self.because(move |value| require(*value != mistake, reason))
    }

    /// Shows the first wrong member of a set.
    pub fn pictured(self, picture: impl Fn(&Value) -> Option<String> + 'static) -> Self {
        Self { picture: Some(Box::new(picture)), ..self }
    }

    /// What kind of thing to type.
    pub fn prompt(&self) -> &'static str {
        let is_several = matches!(self.expected, Expected::List(_) | Expected::Set(_));
        match (self.kind, is_several) {
            (Kind::Word, false) => "a word",
            (Kind::Word, true) => "word, word, …",
            (Kind::Pair, false) => "(_, _)",
            (Kind::Pair, true) => "(ℓ, k), …",
            (Kind::Expansion, _) => "[_; _, (period)]",
            (_, false) => "number",
            (_, true) => "_, _, …",
        }
    }

    /// The right answer, unless there are many.
    pub fn solution(&self) -> Option<String> {
        match &self.expected {
            Expected::One(value) => Some(value.to_string()),
            Expected::List(values) | Expected::Set(values) => Some(joined(values)),
            Expected::Any => None,
        }
    }

    pub fn judge(&self, text: &str) -> Verdict {
        let verdict = match &self.expected {
            Expected::One(right) => self.kind.read(text).map(|one| self.of_one(&one, right, text)),
            Expected::List(right) => self.kind.read_all(text).map(|all| self.of_list(&all, right)),
            Expected::Set(right) => self.kind.read_all(text).map(|all| self.of_set(all, right)),
            Expected::Any => self.kind.read(text).map(|value| match self.reason(&value) {
                Some(reason) => Verdict::Wrong(reason, None),
                None => Verdict::Right,
            }),
        };
        verdict.unwrap_or_else(|error| Verdict::Unread(sentence(&error.to_string())))
    }

    fn reason(&self, value: &Value) -> Option<String> {
        let error = self.checks.iter().find_map(|check| check(value).err())?;
        Some(sentence(&error.to_string()))
    }

    fn explain(&self, given: &Value, right: &Value) -> String {
        self.reason(given).unwrap_or_else(|| difference(given, right))
    }

    fn of_one(&self, given: &Value, right: &Value, text: &str) -> Verdict {
        if given == right {
            return Verdict::Right;
        }
        if let (Some(places), Value::Number(given), Value::Number(right)) =
            (decimal_places(text), given, right)
            && given.to_decimal(places) == right.to_decimal(places)
        {
            return Verdict::Unread("It is right as far as it goes. Now give it exactly.".into());
        }
        Verdict::Wrong(self.explain(given, right), None)
    }

    fn of_list(&self, given: &[Value], right: &[Value]) -> Verdict {
        if given.len() != right.len() {
            return Verdict::Unread(format!("Give {} numbers, with commas between.", right.len()));
        }
        let wrong = Vec::from_iter((0..right.len()).filter(|&at| given[at] != right[at]));
        let Some(&first) = wrong.first() else { return Verdict::Right };
        let count = |values: &[Value], value| values.iter().filter(|other| *other == value).count();
        if right.iter().all(|value| count(given, value) == count(right, value)) {
            return Verdict::Wrong("The values are right, but their order is not.".into(), None);
        }
        let score = score(given.len() - wrong.len(), given.len());
        let reason = self.explain(&given[first], &right[first]);
        Verdict::Wrong(
            format!("{score}Look at entry {}, {}. {reason}", first + 1, given[first]),
            None,
        )
    }

    fn of_set(&self, typed: Vec<Value>, right: &[Value]) -> Verdict {
        let mut given = Vec::new();
        for value in typed {
            if !given.contains(&value) {
                given.push(value);
            }
        }
        let wrong = Vec::from_iter(given.iter().filter(|value| !right.contains(value)));
        if let Some(first) = wrong.first() {
            let score = score(given.len() - wrong.len(), given.len());
            let reason = self.reason(first).unwrap_or_else(|| "It does not belong.".into());
            let picture = self.picture.as_ref().and_then(|draw| draw(first));
            return Verdict::Wrong(format!("{score}Look at {first}. {reason}"), picture);
        }
        let missing = Vec::from_iter(right.iter().filter(|value| !given.contains(value)));
        let mut reason = match missing.len() {
            0 => return Verdict::Right,
            1 => "Nothing here is wrong, but one is missing.".to_owned(),
            count => format!("Nothing here is wrong, but {count} are missing."),
        };
        let lengths = missing.iter().filter_map(|value| Some(value.word().ok()?.len()));
        reason.extend(
            lengths.min().map(|length| format!(" Look among the words of length {length}.")),
        );
        Verdict::Wrong(reason, None)
    }
}

pub fn joined(values: &[impl ToString]) -> String {
    Vec::from_iter(values.iter().map(ToString::to_string)).join(", ")
}

fn score(right: usize, given: usize) -> String {
    match (right, given) {
        (_, 1) => String::new(),
        (0, _) => format!("None of your {given} is right. "),
        (1, _) => format!("1 of your {given} is right. "),
        _ => format!("{right} of your {given} are right. "),
    }
}

/// The library's messages have no capital and no full stop.
fn sentence(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    if text.ends_with(['.', '?', '…']) { text } else { text + "." }
}

/// What can be said of any wrong value.
fn difference(given: &Value, right: &Value) -> String {
    match (given, right) {
        (Value::Number(given), Value::Number(right)) => number_difference(given, right).to_owned(),
        (Value::Word(given), Value::Word(right)) => {
            match given.iter().zip(right).take_while(|(given, right)| given == right).count() {
                0 => "It starts with the wrong letter.".to_owned(),
                same if same == given.len() => "It starts well, but stops too soon.".to_owned(),
                same if same == right.len() => "It starts well, but goes on too long.".to_owned(),
                same => format!("It goes wrong at letter {}.", same + 1),
            }
        }
        (Value::Pair(a, b), Value::Pair(c, d)) => match (a == c, b == d) {
            _ if (a, b) == (d, c) => "The two entries are exchanged.",
            (true, _) => "The first entry is right, but the second is not.",
            (_, true) => "The second entry is right, but the first is not.",
            _ => "Neither entry is right.",
        }
        .to_owned(),
        _ => "It is of another kind.".to_owned(),
    }
}

fn number_difference(given: &Quadratic, right: &Quadratic) -> &'static str {
    if right.reciprocal().is_ok_and(|reciprocal| reciprocal == *given) {
        "This is the reciprocal."
    } else if right.conjugate() == *given {
        "This is the other root of the equation."
    } else if *right != right.floor() && *right > 1 && given + 1 == *right {
        "Only the whole part is wrong. Did you forget to add 1?"
    } else if given > right {
        "It is too large."
    } else {
        "It is too small."
    }
}
