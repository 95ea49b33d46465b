//! Exercises that answer back, drills, the worksheet and problem sheets.
//!
//! A request names one of these in `practice`, and has the keys of its link as `link.KEY`. It asks for
//! the markup with `form`, for a verdict with `answer.KEY`, and for a working with `working.KEY`.
//! The reply has each under the same key. Nothing is kept from one request to the next.

mod dice;
mod drills;
mod exercises;
mod form;
mod link;
mod question;
mod sheet;
mod skills;
mod stages;
mod value;
mod worksheet;

use book_figures::live::Refusal;

use crate::{Reply, Texts};
use dice::Dice;
use drills::Drill;
use form::Form;
use link::Link;

/// The controls and the first problem of `4.2`, `gaps`, `worksheet` or `sheet`, with no answer in them.
///
/// # Errors
///
/// Nothing has that name.
pub fn markup(name: &str) -> Result<String, Refusal> {
    let problem = problem(name, &Link::read(&Texts::new())?)?.html;
    let clear = r#"<button type="button" class="clear">Clear my answers</button>"#;
    let (above, below) = match name {
        "worksheet" => (worksheet::chooser(), clear.to_owned()),
        "sheet" => (sheet::chooser(), String::new()),
        _ if is_drill(name) => {
            let another = r#"<form class="choose"><input type="hidden" name="seed"><button>Another one</button></form>"#;
            (String::new(), format!("{another}{clear}"))
        }
        _ => (String::new(), clear.to_owned()),
    };
    Ok(format!(
        r#"{above}<p class="fault" aria-live="polite"></p><div class="problem" tabindex="-1">{problem}</div><div class="foot">{below}</div>"#
    ))
}

/// Whether a drill has this name.
pub fn is_drill(name: &str) -> bool {
    Drill::find(name).is_some()
}

fn problem(name: &str, link: &Link) -> Result<Form, Refusal> {
    let mut form = Form::new(&format!("practice-{name}"));
    match (name, Drill::find(name)) {
        ("worksheet", _) => return worksheet::form(link),
        ("sheet", _) => return sheet::form(link),
        (_, Some(drill)) => {
            link.allow(&["seed"])?;
            let instance =
                drill.instance(&mut Dice::new(name, link.seed()?)).map_err(Refusal::at(""))?;
            let (task, working) = (form::prose(drill.task), sheet::working(&instance));
            form.html =
                format!("<p><b>{}.</b> {task}</p>{}", drill.title, form::given(&instance.given));
            form.ask(instance.questions);
            form.add_check_button();
            form.offer("Show the working", working);
        }
        (_, None) => {
            form.ask(exercises::questions(name).map_err(Refusal::at(""))?);
            form.add_check_button();
        }
    }
    Ok(form)
}

pub(crate) fn answer(values: &Texts) -> Result<Reply, Refusal> {
    let form = problem(values.get("practice").map_or("", String::as_str), &Link::read(values)?)?;
    let mut reply = Reply::default();
    for (key, text) in values {
        let index = |prefix| key.strip_prefix(prefix)?.parse::<usize>().ok();
        if let Some(question) = index("answer.").and_then(|index| form.questions.get(index)) {
            let (verdict, html) = form::verdict(question, text);
            reply.text.insert(key.clone(), verdict.to_owned());
            reply.html.insert(key.clone(), html);
        } else if let Some(working) = index("working.").and_then(|index| form.workings.get(index)) {
            reply.html.insert(key.clone(), working.clone());
        } else if key == "form" {
            reply.html.insert(key.clone(), form.html.clone());
        }
    }
    Ok(reply)
}
