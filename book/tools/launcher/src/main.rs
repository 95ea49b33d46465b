//! What `cargo book` and mdBook start. It compiles the tool that does the work, and hands over.

use std::path::Path;
use std::process::{Command, ExitCode};
use std::{env, thread};

use book_launcher::{USAGE, build_program, compile, root, web};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// A program of `book/tools/preprocessor`, and the feature that it needs.
type Tool = (&'static str, Option<&'static str>);

const TESTER: Tool = ("book-tester", None);
const BUILDER: Tool = ("book-builder", Some("site"));
const PRINTER: Tool = ("book-printer", Some("pdf"));

fn main() -> ExitCode {
    let arguments = Vec::from_iter(env::args().skip(1));
    launch(&Vec::from_iter(arguments.iter().map(String::as_str))).unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::FAILURE
    })
}

fn launch(arguments: &[&str]) -> Result<ExitCode> {
    let root = root()?;
    match arguments {
        ["test"] => run(&root, TESTER, &[]),
        ["preprocess"] => run_for_whole_site(&root, BUILDER, &["--preprocess"]),
        ["refuse"] => Err(format!("run mdBook in the folder above, {}", root.display()).into()),
        ["book", rest @ ..] if rest.contains(&"-h") || rest.contains(&"--help") => {
            println!("{USAGE}");
            Ok(ExitCode::SUCCESS)
        }
        ["book"] => run_for_whole_site(&root, BUILDER, &[]),
        ["book", "--pdf"] => run_for_whole_site(&root, PRINTER, &[]),
        ["book", pages @ ..] if !pages.iter().any(|page| page.starts_with('-')) => {
            run(&root, BUILDER, pages)
        }
        _ => Err(format!("give `--pdf` alone, or pages, or nothing\n\n{USAGE}").into()),
    }
}

/// Compiles a tool, and runs it.
fn run(root: &Path, (name, feature): Tool, arguments: &[&str]) -> Result<ExitCode> {
    let file = env::current_exe()?.with_file_name(name).with_extension(env::consts::EXE_EXTENSION);
    if !file.exists() {
        eprintln!("The first run compiles the book's tools, which takes a few minutes at most.");
    }
    // The pages run the program, and it fills the time in which the tool leaves a core idle.
    let mut cargo = build_program(root, name, feature);
    compile("the library and the tools", cargo.args(["--bin", "balanced"]))?;
    let status = Command::new(file).args(arguments).status()?;
    status.code().ok_or_else(|| format!("{name} was ended: {status}"))?;
    Ok(if status.success() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Meanwhile makes a start on the module and the API, since no one build keeps every core busy.
/// The tool asks cargo for them again, and reports any fault then.
fn run_for_whole_site(root: &Path, tool: Tool, arguments: &[&str]) -> Result<ExitCode> {
    thread::scope(|scope| {
        scope.spawn(|| {
            if web::try_target(root).is_ok() {
                web::build(root).arg("--lib").output().ok();
            }
            web::document(root).output().ok();
        });
        run(root, tool, arguments)
    })
}
