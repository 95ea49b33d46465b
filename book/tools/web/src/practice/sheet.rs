//! A problem sheet for paper, from chosen drills and a seed.

use book_figures::live::Refusal;

use super::dice::Dice;
use super::drills::{DRILLS, Drill, Instance};
use super::form::{self, Form, VERBATIM, prose};
use super::link::Link;

/// The most problems from one drill.
const MOST: usize = 5;

pub fn chooser() -> String {
    let choice = |(index, Drill { name, title, .. }): (usize, &Drill)| {
        format!(
            r#"<label><input type="checkbox" name="drills" value="{name}"> {}. {title}</label>"#,
            index + 1
        )
    };
    format!(
        r#"<form class="choose"><fieldset><legend>The drills, by chapter</legend>{}</fieldset><label>Seed <input {VERBATIM} name="seed" value="1" inputmode="numeric"></label><label>Problems from each <input {VERBATIM} name="each" value="1" inputmode="numeric"></label><label><input type="checkbox" name="answers" value="yes"> With the answers</label><button>Make the sheet</button></form>"#,
        String::from_iter(DRILLS.iter().enumerate().map(choice)),
    )
}

pub fn form(link: &Link) -> Result<Form, Refusal> {
    let mut form = Form::new("sheet");
    if link.get("v").is_none() {
        return Ok(form);
    }
    link.allow(&["drills", "seed", "each", "answers"])?;
    let refuse = Refusal::at("");
    let names = link.get("drills").ok_or_else(|| refuse("Choose at least one drill."))?;
    let names = Vec::from_iter(names.split(','));
    if !names.iter().all(|name| Drill::find(name).is_some()) {
        return Err(refuse("This link names a drill that the book does not have."));
    }
    let each = link
        .get("each")
        .unwrap_or("1")
        .trim()
        .parse()
        .ok()
        .filter(|each| (1..=MOST).contains(each));
    let each = each.ok_or_else(|| refuse("Take 1 to 5 problems from each drill."))?;
    let (seed, has_answers) = (link.seed()?, link.get("answers") == Some("yes"));

    let (mut problems, mut answers) = (String::new(), String::new());
    for drill in DRILLS.iter().filter(|drill| names.contains(&drill.name)) {
        let (mut dice, mut seen) = (Dice::new(drill.name, seed), Vec::new());
        while seen.len() < each {
            let instance = drill.instance(&mut dice).map_err(Refusal::at(""))?;
            if !seen.contains(&instance.given) {
                problems += &problem(drill, &instance);
                answers += &format!("<li>{}</li>", working(&instance));
                seen.push(instance.given);
            }
        }
    }
    form.html = format!(
        r#"<p class="actions"><button type="button" class="print">Print the sheet</button></p><div class="sheet"><h3>Balanced sequences: problems</h3><ol>{problems}</ol>"#
    );
    if has_answers {
        form.html +=
            &format!(r#"<h3 class="key">Answers for the seed {seed}</h3><ol>{answers}</ol>"#);
    }
    form.html += "</div>";
    Ok(form)
}

fn problem(drill: &Drill, instance: &Instance) -> String {
    let blanks = instance
        .questions
        .iter()
        .map(|question| format!(r#"<p class="blank">{}</p>"#, prose(&question.label)));
    let (task, given) = (prose(drill.task), form::given(&instance.given));
    format!("<li><p><b>{}.</b> {task}</p>{given}{}</li>", drill.title, String::from_iter(blanks))
}

/// The working of an instance, and then its answers.
pub fn working(instance: &Instance) -> String {
    let mut html = form::paragraphs(&instance.working);
    for question in &instance.questions {
        let solution = prose(&question.solution().unwrap_or_default());
        html += &format!("<p>{}: <b>{solution}</b></p>", prose(&question.label));
    }
    html
}
