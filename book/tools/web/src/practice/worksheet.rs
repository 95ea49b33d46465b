//! The worksheet: the library's own working, stage by stage, with blanks in its tables.

use balanced_sequences::exponent::Working;
use balanced_sequences::report::{Block, Report, Term};
use balanced_sequences::{BalancedSequence, Exponents, SequenceText};
use book_figures::kit::{Result, escape};
use book_figures::live::Refusal;

use super::dice::Dice;
use super::drills::definition;
use super::form::{self, Form, VERBATIM, prose};
use super::link::Link;
use super::question::require;
use super::stages::{self, Blanks, Layout, Stage};
use super::value::written;
use crate::calculator::strips;
use crate::calculator::working::{PLACES, formula, to_html};

/// The most classes, words on the short list, and letters in such a word, for a reader's own sequence.
const MOST: usize = 60;
const TOO_LARGE: &str = "This is too much for a pencil. The worksheet takes up to 60 classes, and a short list of up to 60 words of up to 60 letters. The calculator shows the working of larger cases.";

pub fn chooser() -> String {
    let button = |size| format!(r#"<button name="size" value="{size}">A {size} one</button>"#);
    let field = |(name, label, example)| {
        format!(
            r#"<div class="field"><label>{label} <input {VERBATIM} name="{name}" placeholder="{example}" aria-describedby="own-{name}"></label><p class="fault" id="own-{name}" aria-live="polite"></p></div>"#
        )
    };
    let fields = [
        ("slope", "Slope", "[0;2,3,(2,1)]"),
        ("a", "Rota for a", "01"),
        ("b", "Rota for b", "234"),
    ];
    format!(
        r#"<form class="choose"><input type="hidden" name="seed">{}</form><form class="choose">{}<button>Use my own</button></form>"#,
        ["small", "medium", "large"].map(button).concat(),
        fields.map(field).concat(),
    )
}

pub fn form(link: &Link) -> std::result::Result<Form, Refusal> {
    let v = match link.get("slope") {
        Some(slope) => {
            link.allow(&["slope", "a", "b"])?;
            let rotas = ["a", "b"].map(|key| link.get(key).filter(|text| !text.trim().is_empty()));
            let text = SequenceText::slope(slope).colour_a(rotas[0]).colour_b(rotas[1]);
            text.parse().map_err(|error| Refusal::advised(&error, slope, rotas))?
        }
        None => {
            link.allow(&["size", "seed"])?;
            fresh(link.get("size").unwrap_or("small"), link.seed()?).map_err(Refusal::at(""))?
        }
    };
    lay_out(&v).map_err(Refusal::at(""))
}

fn longest_word(working: &Working) -> usize {
    let lengths = working.short_factors.iter().map(|factor| factor.returns.counts.total());
    lengths.max().map_or(0, |length| length.to_usize().unwrap_or(usize::MAX))
}

/// A sequence with a step above 0. `dice.rs` says what must never change here.
fn fresh(size: &str, seed: u32) -> Result<BalancedSequence> {
    let (classes, least_period, most_words) = match size {
        "small" => (3..=6, 1, 5),
        "medium" => (6..=10, 2, 8),
        "large" => (11..=18, 2, 12),
        _ => return Err("A size is small, medium or large.".into()),
    };
    let mut dice = Dice::new(size, seed);
    loop {
        let v = dice.colouring()?;
        let working = v.working()?;
        if classes.contains(&working.classes.len())
            && working.classes.len() > working.class_period
            && working.period.len() >= least_period
            && working.short_factors.len() <= most_words
            && longest_word(&working) <= 2 * most_words
        {
            return Ok(v);
        }
    }
}

/// The blocks of the working under each heading.
fn by_stage(report: &Report) -> Vec<(&'static str, Vec<Block<'_>>)> {
    let mut stages: Vec<(_, Vec<_>)> = Vec::new();
    for block in report.working_blocks() {
        match (block, stages.last_mut()) {
            (Block::Heading(title), _) => stages.push((title, Vec::new())),
            (block, Some((_, blocks))) => blocks.push(block),
            (_, None) => {}
        }
    }
    stages
}

fn lay_out(v: &BalancedSequence) -> Result<Form> {
    let working = v.working().map_err(|_| TOO_LARGE)?;
    let sizes = [working.classes.len(), working.short_factors.len(), longest_word(&working)];
    require(sizes.iter().all(|&size| size <= MOST), TOO_LARGE)?;
    let report = Report::new(v)?.with_working()?;
    let ending = ending(report.exponents());
    let mut stages = stages::all(v, &working)?;
    stages[7].questions[0].reward = ending.clone();
    let mut shown =
        Vec::from_iter(by_stage(&report).into_iter().map(|(_, blocks)| to_html(blocks)));
    shown[7] += &ending;

    let mut form = Form::new("worksheet");
    form.html = form::given(&definition(v));
    if v.sturmian().is_a_frequent() {
        form.html += &form::paragraphs(&[format!(
            "The slope is above 1, so work with 1/θ = {}. Then p_N counts b, and q_N counts a. Words, Parikh vectors and the residues of r and s keep the letters as you gave them.",
            v.sturmian().working_slope(),
        )]);
    }
    let parts = stages.into_iter().zip(by_stage(&report)).zip(shown).zip(PLACES);
    for (index, (((stage, (title, blocks)), shown), place)) in parts.enumerate() {
        let (title, open) =
            (title.split(" (").next().unwrap_or(title), if index == 0 { " open" } else { "" });
        form.html += &format!(
            r#"<details class="stage"{open}><summary>{}</summary><p>{} <a href="{place}">See the book.</a></p>"#,
            escape(title),
            prose(stage.task),
        );
        add_stage(&mut form, stage, blocks);
        form.add_check_button();
        form.offer(&format!("Reveal stage {}", index + 1), shown);
        form.html += "</details>";
    }
    Ok(form)
}

fn ending(exponents: &Exponents) -> String {
    format!(
        r#"<div class="ending"><p><b>E = {}</b> ≈ {}, and <b>E* = {}</b> ≈ {}.</p><p><b>Which factor has the exponent E?</b></p>{}</div>"#,
        written(&exponents.critical),
        exponents.critical.to_decimal(4),
        written(&exponents.asymptotic),
        exponents.asymptotic.to_decimal(4),
        strips::witness(exponents.witness.as_ref()),
    )
}

fn add_stage(
    form: &mut Form,
    Stage { mut questions, tables, layout, .. }: Stage,
    blocks: Vec<Block>,
) {
    if layout == Layout::Folded {
        form.ask(std::mem::take(&mut questions));
        form.html += "<details><summary>Go on to the tables, which give that answer away</summary>";
    }
    let mut blanks = tables.into_iter();
    for block in blocks {
        if let Block::Table(headings, rows) = block
            && let Some(blanks) = blanks.next()
        {
            let class = if layout == Layout::Growing { "blanks growing" } else { "blanks" };
            let headings = Vec::from_iter(headings.iter().map(|heading| formula(heading)));
            let head =
                String::from_iter(headings.iter().map(|heading| format!("<th>{heading}</th>")));
            form.html += &format!(r#"<table class="{class}"><thead><tr>{head}</tr></thead>"#);
            add_rows(form, &headings, rows, blanks);
            form.html += "</table>";
        }
    }
    if layout == Layout::Folded {
        form.html += "</details>";
    }
    form.ask(questions);
}

/// Each row has a second one below it, for its verdicts. On a phone, a cell bears its own heading.
fn add_rows(
    form: &mut Form,
    headings: &[String],
    rows: impl Iterator<Item = Vec<Vec<Term>>>,
    blanks: Blanks,
) {
    for (cells, questions) in rows.zip(blanks.rows) {
        let (mut questions, mut row, mut verdicts) =
            (questions.into_iter(), String::new(), String::new());
        for (column, (cell, heading)) in cells.iter().zip(headings).enumerate() {
            let question = if column < blanks.first_column { None } else { questions.next() };
            let [content, verdict] = match question {
                Some(question) => form.field(question),
                None => [formula(cell), String::new()],
            };
            row += &format!(
                r#"<td><span class="column" aria-hidden="true">{heading}</span>{content}</td>"#
            );
            verdicts += &verdict;
        }
        let width = headings.len();
        form.html += &format!(
            r#"<tbody><tr>{row}</tr><tr class="verdicts"><td colspan="{width}">{verdicts}</td></tr></tbody>"#
        );
    }
}
