//! Each layer of the library uses only those below it.
//!
//! The compiler is the judge: it gets a layer and those below, and none of the re-exports of
//! `lib.rs` or `exponent/mod.rs`. So a reach through a trait or a method fails as an import does.

use std::collections::BTreeSet;
use std::fs;

use book_checks::root;
use book_preprocessor::Workspace;

/// The modules of each layer, lowest first. The first eight layers are Chapters 1 to 14.
const LAYERS: [&[&str]; 18] = [
    &["limits"],
    &["error", "budget", "display", "parallel", "slices"],
    &["number"],
    &["word"],
    &["sequence"],
    &["paper"],
    &["exponent/walk"],
    &[
        "exponent/answer",
        "exponent/bispecial",
        "exponent/estimate",
        "exponent/factor_steps",
        "exponent/position",
        "exponent/sequence_steps",
        "exponent/working",
    ],
    &["research/rotas", "research/search"],
    &["research/least_critical"],
    &["research/window"],
    &["research/least_asymptotic/method"],
    &["research/least_asymptotic"],
    &["research/aperiodic"],
    &["exponent", "research", "search"],
    &["notation"],
    &["named"],
    &["report"],
];
const CRATES: [&str; 6] =
    ["num_bigint", "num_integer", "num_rational", "num_traits", "serde", "thiserror"];

/// Declares those of the modules that lie in a folder of `src`. A subfolder that is not among them
/// as a whole gets only its parts that are.
fn declarations(folder: &str, modules: &[&str]) -> String {
    let within = modules.iter().filter_map(|module| module.strip_prefix(folder));
    let mut source = String::new();
    for name in BTreeSet::from_iter(within.filter_map(|rest| rest.split('/').next())) {
        let module = format!("{folder}{name}");
        if modules.contains(&module.as_str()) {
            let path = root().join("src").join(module);
            let file = if path.is_dir() { path.join("mod.rs") } else { path.with_extension("rs") };
            source += &format!("#[macro_use] #[path = {file:?}] pub(crate) mod {name};\n");
        } else {
            let parts = declarations(&format!("{module}/"), modules);
            source += &format!("pub(crate) mod {name} {{ {parts} }}\n");
        }
    }
    source
}

/// Compiles these modules as a crate, and returns the compiler's errors.
fn errors(workspace: &Workspace, modules: &[&str]) -> String {
    let scratch = tempfile::tempdir().unwrap();
    let file = scratch.path().join("layers.rs");
    fs::write(&file, declarations("", modules)).unwrap();
    let mut rustc = workspace.rustc(&CRATES);
    rustc.args(["--cfg", r#"feature="json""#]);
    rustc.args(["--crate-type=lib", "--emit=metadata", "--cap-lints=allow", "--out-dir"]);
    String::from_utf8(rustc.arg(scratch.path()).arg(file).output().unwrap().stderr).unwrap()
}

#[test]
fn each_layer_compiles_without_those_above() {
    let workspace = Workspace::build(&root()).unwrap();
    for top in 0..LAYERS.len() {
        let errors = errors(&workspace, &LAYERS[..=top].concat());
        assert!(errors.is_empty(), "{:?} reaches upwards:\n{errors}", LAYERS[top]);
    }
    // `named` imports nothing of `notation`, but calls a method that is defined there.
    let skipping = [&LAYERS[..5].concat()[..], &["named"]].concat();
    assert!(errors(&workspace, &skipping).contains("named `parse`"));
}

#[test]
fn every_module_has_a_layer() {
    let known = [&LAYERS.concat()[..], &["lib", "bin", "python"]].concat();
    for folder in ["", "exponent/", "research/"] {
        for entry in fs::read_dir(root().join("src").join(folder)).unwrap().flatten() {
            let name = format!("{folder}{}", entry.path().file_stem().unwrap().display());
            assert!(name.ends_with("/mod") || known.contains(&&*name), "{name} has no layer");
        }
    }
}
