//! `{{#run balanced ...}}`: a command with its real output.

use std::process::Command;

use anyhow::{Context, Result, bail, ensure};
use book_figures::kit::escape;

use crate::process;
use crate::workspace::Workspace;

/// Runs `[status=N] [printf '%s\n' LINE... |] balanced ARGUMENT... [| head -n N]`, without a shell.
pub fn render(arguments: &str, workspace: &Workspace) -> Result<String> {
    let (status, line) =
        match arguments.strip_prefix("status=").and_then(|rest| rest.split_once(' ')) {
            Some((status, line)) => {
                (status.parse().context("the status must be a number")?, line.trim())
            }
            None => (0, arguments),
        };
    let stages = pipeline(line)?;
    let mut stages: Vec<Vec<&str>> =
        stages.iter().map(|words| words.iter().map(String::as_str).collect()).collect();
    let input: String = match stages[0][..] {
        ["printf", r"%s\n", ref lines @ ..] => {
            lines.iter().map(|line| format!("{line}\n")).collect()
        }
        ["echo", ref words @ ..] => words.join(" ") + "\n",
        _ => String::new(),
    };
    if !input.is_empty() {
        stages.remove(0);
    }
    let stages: Vec<&[&str]> = stages.iter().map(Vec::as_slice).collect();
    let (arguments, shown) = match stages[..] {
        [["balanced", arguments @ ..]] => (arguments, usize::MAX),
        [["balanced", arguments @ ..], ["head", "-n", count]] => (arguments, count.parse()?),
        _ => bail!(
            "`run` takes `balanced ...`, perhaps after `printf '%s\\n' ... |` or before `| head -n N`"
        ),
    };

    let finished = process::run(
        Command::new(&workspace.program).args(arguments).current_dir(&workspace.root),
        &input,
    )?;
    ensure!(
        finished.status == Some(status),
        "`{line}` should exit with status {status}, not {}\n{}",
        finished.status.map_or("by a signal".to_owned(), |code| code.to_string()),
        finished.stderr.trim_end()
    );
    let mut output: String = finished.stdout.split_inclusive('\n').take(shown).collect();
    // After a success, standard error holds only progress.
    if status != 0 {
        output += &finished.stderr;
    }
    let command =
        format!(r#"<pre class="command"><code class="language-sh">{}</code></pre>"#, escape(line));
    Ok(command + &output_html(&output))
}

/// What a snippet or a command printed, as one line of HTML.
pub fn output_html(output: &str) -> String {
    // Columns must keep their lines, so they scroll. Messages and JSON read better wrapped.
    let class = if output.contains("  ") { "output" } else { "output wrapped" };
    match output.trim_end() {
        "" => String::new(),
        text => format!(r#"<pre class="{class}"><samp>{}</samp></pre>"#, escape(text)),
    }
}

/// Splits a command into stages of words. It refuses what a reader's shell would read otherwise.
fn pipeline(line: &str) -> Result<Vec<Vec<String>>> {
    let (mut stages, mut start) = (Vec::new(), 0);
    let (mut quote, mut characters) = (None, line.char_indices());
    while let Some((index, c)) = characters.next() {
        match (quote, c) {
            (None | Some('"'), '\\') => drop(characters.next()),
            (None, '"' | '\'') => quote = Some(c),
            (Some(open), _) if open == c => quote = None,
            (None, '|') => {
                stages.push(&line[start..index]);
                start = index + 1;
            }
            (None, '(' | ')' | '[' | ']' | '{' | '}' | ';' | '&' | '<' | '>' | '*' | '?' | '#')
            | (None | Some('"'), '$' | '`') => {
                bail!("a shell would interpret the `{c}` in `{line}`: quote it")
            }
            _ => {}
        }
    }
    stages.push(&line[start..]);
    stages.into_iter().map(words).collect()
}

/// Splits text into words, as a shell does.
pub fn words(text: &str) -> Result<Vec<String>> {
    shlex::split(text).with_context(|| format!("a quote in `{text}` is not closed"))
}
