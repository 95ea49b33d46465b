use serde_json::Value;

/// A problem, by its name and the keys of its link.
pub struct Problem(pub String, pub String);

impl Problem {
    pub fn new(name: &str, link: &str) -> Self {
        Self(name.to_owned(), link.to_owned())
    }

    pub fn seeded(name: &str, seed: u32) -> Self {
        Self::new(name, &format!("v=1&seed={seed}"))
    }

    pub fn ask(&self, wanted: &[(String, String)]) -> Value {
        let mut request = format!("task\0practice\0practice\0{}", self.0);
        for (key, value) in self.1.split('&').filter_map(|pair| pair.split_once('=')) {
            request += &format!("\0link.{key}\0{value}");
        }
        for (key, value) in wanted {
            request += &format!("\0{key}\0{value}");
        }
        serde_json::from_str(&book_web::respond(request.as_bytes(), &[])).unwrap()
    }

    /// The markup under a key such as `form`.
    pub fn html(&self, key: &str) -> String {
        let reply = self.ask(&[(key.to_owned(), String::new())]);
        reply["html"][key].as_str().unwrap_or_else(|| panic!("{}: {reply}", self.0)).to_owned()
    }

    /// The verdict on one answer, and then its markup.
    pub fn judge(&self, field: usize, answer: &str) -> String {
        let key = format!("answer.{field}");
        let reply = self.ask(&[(key.clone(), answer.to_owned())]);
        format!("{} {}", reply["text"][&key].as_str().unwrap_or("none"), reply["html"][&key])
    }

    /// The verdicts on answers to the first fields.
    pub fn verdicts(&self, answers: &[String]) -> Vec<String> {
        let keys = Vec::from_iter((0..answers.len()).map(|field| format!("answer.{field}")));
        let reply = self.ask(&Vec::from_iter(keys.iter().cloned().zip(answers.to_vec())));
        keys.iter().map(|key| reply["text"][key].as_str().unwrap_or("none").to_owned()).collect()
    }

    pub fn given(&self) -> Vec<String> {
        between(&self.html("form"), "<dd>", "</dd>")
    }

    /// The names of the fields.
    pub fn labels(&self) -> Vec<String> {
        between(&self.html("form"), "\" aria-label=\"", "\" aria-describedby")
    }
}

/// Each piece of a text that stands between two marks.
pub fn between(text: &str, start: &str, end: &str) -> Vec<String> {
    text.split(start).skip(1).filter_map(|rest| Some(rest.split_once(end)?.0.to_owned())).collect()
}
