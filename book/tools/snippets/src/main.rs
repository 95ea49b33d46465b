//! `book-snippets FOLDER FILE` writes the snippets of all pages as one file of Rust, for the module.

use std::collections::BTreeMap;
use std::path::Path;
use std::{env, fs, io};

use book_snippets::on_page;

fn main() -> io::Result<()> {
    let [_, folder, file] = &Vec::from_iter(env::args())[..] else {
        return Err(io::Error::other("give the folder of the pages, and the file to write"));
    };
    let mut programs = BTreeMap::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "md") {
            let page = fs::read_to_string(path)?.replace("\r\n", "\n");
            programs.extend(
                on_page(&page).map(|(_, snippet)| (snippet.name.clone(), snippet.in_browser())),
            );
        }
    }
    let source = module_source(&programs);
    // A file that is not touched is not compiled again.
    if fs::read_to_string(file).is_ok_and(|old| old == source) {
        return Ok(());
    }
    Path::new(file).parent().map_or(Ok(()), fs::create_dir_all)?;
    fs::write(file, source)
}

/// A module for each program, and the list of them with the line above each.
fn module_source(programs: &BTreeMap<String, String>) -> String {
    let (mut modules, mut list, mut line) = (String::new(), String::new(), 1);
    for (name, program) in programs {
        let module =
            format!("mod {name} {{\n{program}pub fn run() {{ crate::given::end(main()) }} }}\n");
        list += &format!("(\"{name}\", {line}, {name}::run),\n");
        line += module.lines().count();
        modules += &module;
    }
    format!("{modules}pub const ALL: &[book_web::snippets::Compiled] = &[\n{list}];\n")
}
