//! Writes the snippets of all pages as one file of Rust, for the module.

use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};

use mdbook_driver::book::Book;

use crate::files;
use crate::snippets::on_page;

pub fn write(book: &Book, file: &Path) -> io::Result<()> {
    let mut programs = BTreeMap::new();
    for chapter in book.chapters() {
        let page = chapter.content.replace("\r\n", "\n");
        for (_, snippet) in on_page(&page) {
            programs.insert(snippet.name.clone(), snippet.in_browser());
        }
    }
    let source = module_source(&programs);
    // A file that is not touched is not compiled again.
    if fs::read_to_string(file).is_ok_and(|old| old == source) {
        return Ok(());
    }
    files::write(file, source)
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
