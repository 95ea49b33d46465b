//! What `cargo book` and mdBook start. It compiles the tool that does the work, and hands over.

mod compiler;
mod module;

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::{env, thread};

use book_launcher::{MODULE, USAGE, build_programs, root, sibling, stage};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

const PREPROCESSOR: &str = "book-preprocessor";

fn main() -> ExitCode {
    let arguments = Vec::from_iter(env::args().skip(1));
    launch(&Vec::from_iter(arguments.iter().map(String::as_str))).unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::FAILURE
    })
}

fn launch(arguments: &[&str]) -> Result<ExitCode> {
    let root = root()?;
    let mut tool = match arguments {
        // mdBook may ask `supports RENDERER` first. All are supported.
        ["preprocess", "supports", _] => return Ok(ExitCode::SUCCESS),
        ["preprocess"] => compile_tool(&root, PREPROCESSOR)?,
        ["book", rest @ ..] if rest.contains(&"-h") || rest.contains(&"--help") => {
            println!("{USAGE}");
            return Ok(ExitCode::SUCCESS);
        }
        ["book", "--pdf"] => compile_with_module(&root, "book-printer")?,
        ["book", pages @ ..] if !pages.iter().any(|page| page.starts_with('-')) => {
            let is_calculator =
                |page| Path::new(page).file_stem().is_some_and(|name| name == "calculator");
            let mut builder = match pages.is_empty() || pages.iter().any(is_calculator) {
                true => compile_with_module(&root, "book-builder")?,
                false => compile_tool(&root, "book-builder")?,
            };
            builder.args(pages);
            builder
        }
        _ => return Err(format!("give `--pdf` alone, or pages, or nothing\n\n{USAGE}").into()),
    };
    let status = tool.status()?;
    status.code().ok_or_else(|| format!("{} was ended: {status}", tool.get_program().display()))?;
    Ok(if status.success() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Compiles a tool, the preprocessor and the library, and returns its call.
fn compile_tool(root: &Path, name: &str) -> Result<Command> {
    let file = sibling(name)?;
    if !file.exists() {
        eprintln!("The first run compiles the book's tools, which takes a few minutes at most.");
    }
    let mut cargo = build_programs(root, &[name, PREPROCESSOR]);
    compile("the library and the tools", &mut cargo)?;
    Ok(Command::new(file))
}

/// The module is compiled meanwhile, since neither build keeps every core busy.
fn compile_with_module(root: &Path, name: &str) -> Result<Command> {
    let snippets = module::gather_snippets(root)?;
    thread::scope(|scope| {
        let module = scope.spawn(|| module::build(root, &snippets));
        let mut tool = compile_tool(root, name)?;
        let advice = "if a snippet is at fault, `cargo book PAGE` gives its line";
        let module = module.join().expect("the build does not panic");
        if let Some(file) = module.map_err(|error| format!("{error}; {advice}"))? {
            tool.env(MODULE, file);
        }
        Ok(tool)
    })
}

/// Runs a call of [`book_launcher::cargo`] as a stage.
fn compile(what: &str, cargo: &mut Command) -> Result<()> {
    stage(&format!("Compiling {what}"), |progress| {
        let running = cargo.stdin(Stdio::null()).stdout(Stdio::piped()).spawn();
        let mut running = running.map_err(|error| format!("cannot run cargo: {error}"))?;
        let messages = BufReader::new(running.stdout.take().expect("it is piped")).lines();
        let crates = messages.map_while(|line| line.ok()).filter(|line| line.contains(".rmeta\""));
        for (done, _) in (1..).zip(crates) {
            progress.set(format!("{done} crates done"));
        }
        running.wait()?.success().then_some(()).ok_or(format!("cannot compile {what}").into())
    })
}
