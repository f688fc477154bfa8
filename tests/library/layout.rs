//! The source has the shape that docs/architecture.md draws.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::common;

/// The folders of `slha-core`, from the bottom.
const FLOORS: [&[&str]; 10] = [
    &["text", "diagnostic"],
    &["schema"],
    &["syntax", "container"],
    &["store"],
    &["read", "write", "edit"],
    &["blocks", "decays", "cross_sections", "convert"],
    &["typed", "particles"],
    &["conventions"],
    &["query", "check", "diff", "merge", "json", "traits"],
    &["handoff", "bindings"],
];

/// A module's path in its crate; empty for the root.
type Module = Vec<String>;
type Imports = BTreeMap<Module, BTreeSet<Module>>;

fn add_sources(path: &Path, module: &[String], sources: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let is_parent = ["lib", "main", "mod"].contains(&name.as_str());
        let child = [module, &[name][..usize::from(!is_parent)]].concat();
        match path.is_dir() {
            false if path.ends_with("main.rs") && path.with_file_name("lib.rs").exists() => {}
            true => add_sources(&path, &child, sources),
            false => _ = sources.insert(child, fs::read_to_string(path).unwrap()),
        }
    }
}

/// Every path with a `::` in the code, and each that the braces of a `use` list. An indented `super`
/// is in an inline module or in generated code, and does not leave the file.
fn paths(code: &str) -> Vec<Module> {
    let lines = code.lines().map(|line| line.split("//").next().unwrap());
    let code = lines
        .collect::<Vec<_>>()
        .join("\n")
        .replace("$crate", "")
        .replace("\nuse super", "\nuse parent")
        .replace("::", "/");
    let (mut found, mut prefixes) = (Vec::new(), vec![String::new()]);
    for piece in code.split_inclusive(|c: char| !c.is_alphanumeric() && !"_/".contains(c)) {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric() && !"_/".contains(c));
        let path = format!("{}{word}", prefixes.last().unwrap());
        if piece.ends_with("/{") {
            prefixes.push(path);
            continue;
        }
        if !word.is_empty() && path.contains('/') {
            found.push(path.split('/').map(str::to_owned).collect());
        }
        if piece.ends_with('}') && prefixes.len() > 1 {
            prefixes.pop();
        }
    }
    found
}

fn imports(sources: &BTreeMap<Module, String>) -> Imports {
    let of_module = |(module, code): (&Module, &String)| {
        let resolve = |path: Module| {
            let mut full = match path[0].as_str() {
                "crate" => path[1..].to_vec(),
                "parent" => [module.split_last()?.1, &path[1..]].concat(),
                _ => Some([module, &path[..]].concat())
                    .filter(|full| sources.contains_key(&full[..=module.len()]))?,
            };
            while !sources.contains_key(&full) {
                full.pop();
            }
            Some(full).filter(|full| full != module)
        };
        (module.clone(), paths(code).into_iter().filter_map(resolve).collect())
    };
    sources.iter().map(of_module).collect()
}

fn imports_of(package: &str) -> Imports {
    let mut sources = BTreeMap::new();
    add_sources(&common::project(package).join("src"), &[], &mut sources);
    imports(&sources)
}

fn add_python_sources(path: &Path, package: &[String], sources: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let module =
            if name == "__init__" { package.to_vec() } else { [package, &[name]].concat() };
        if path.is_dir() {
            add_python_sources(&path, &module, sources);
        } else if path.extension().is_some_and(|extension| extension == "py") {
            sources.insert(module, fs::read_to_string(path).unwrap());
        }
    }
}

/// Imports inside a function count too, since that is how a circle is hidden from Python.
fn python_imports(sources: &BTreeMap<Module, String>) -> Imports {
    let of_line = |line: &str| -> Vec<Module> {
        let words: Vec<_> =
            line.split([' ', ',', '(', ')']).filter(|word| !word.is_empty()).collect();
        let paths = match words[..] {
            ["from", module, "import"] => vec![module.to_owned()],
            ["from", module, "import", ref names @ ..] => {
                names.iter().map(|name| format!("{module}.{name}")).collect()
            }
            ["import", module, ..] => vec![module.to_owned()],
            _ => Vec::new(),
        };
        assert!(paths.iter().all(|path| !path.starts_with('.')), "a relative import: {line}");
        let paths = paths.iter().filter(|path| *path != "slha._native");
        paths
            .filter_map(|path| {
                let parts: Module = path.split('.').map(str::to_owned).collect();
                (1..=parts.len())
                    .rev()
                    .map(|end| parts[..end].to_vec())
                    .find(|module| sources.contains_key(module))
            })
            .collect()
    };
    sources
        .iter()
        .map(|(module, code)| (module.clone(), code.lines().flat_map(of_line).collect()))
        .collect()
}

/// The modules that are in a circle, or import from one.
fn circular(mut imports: Imports) -> Vec<Module> {
    while let Some(leaf) = imports
        .keys()
        .find(|module| imports[*module].iter().all(|other| !imports.contains_key(other)))
    {
        imports.remove(&leaf.clone());
    }
    imports.into_keys().collect()
}

/// The imports of a folder from its child floor or a higher one.
fn upward(imports: &Imports) -> Vec<(&Module, &Module)> {
    let floor = |module: &Module| match module.first() {
        Some(folder) => {
            FLOORS.iter().position(|floor| floor.contains(&folder.as_str())).expect(folder)
        }
        None => FLOORS.len(),
    };
    let all = imports.iter().flat_map(|(from, targets)| targets.iter().map(move |to| (from, to)));
    all.filter(|(from, to)| from.first() != to.first() && floor(to) >= floor(from)).collect()
}

#[test]
fn a_folder_of_the_core_imports_only_from_lower_floors() {
    assert_eq!(upward(&imports_of("slha-core")), []);
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    for package in [
        "slha-c",
        "slha-cli",
        "slha-core",
        "slha-derive",
        "slha-infer",
        "slha-names",
        "slha-plot",
        "slha-python",
        "slha-scan",
        "slha-schema",
    ] {
        assert_eq!(circular(imports_of(package)), Vec::<Module>::new(), "{package}");
    }
}

#[test]
fn nor_do_those_of_the_python_package() {
    let (mut sources, module) =
        (BTreeMap::new(), |name: &str| vec!["slha".to_owned(), name.to_owned()]);
    add_python_sources(
        &common::project("slha-python/python/slha"),
        &["slha".to_owned()],
        &mut sources,
    );
    assert_eq!(circular(python_imports(&sources)), Vec::<Module>::new());

    *sources.get_mut(&module("_parts")).unwrap() +=
        "def f():\n    from slha._document import Slha\n";
    assert!(circular(python_imports(&sources)).contains(&module("_parts")));
}

#[test]
fn the_map_of_document_lists_each_file_that_adds_to_it() {
    let mut sources = BTreeMap::new();
    add_sources(&common::project("slha-core/src"), &[], &mut sources);
    let here = ["store", "document"].map(str::to_owned).to_vec();
    let table = sources[&here].lines().filter(|line| line.starts_with("//! |"));
    let listed = table.flat_map(|line| line.split('`').skip(1).step_by(2));
    let listed: BTreeSet<_> = listed.map(|file| file.trim_end_matches("/mod").to_owned()).collect();
    let adds = |code: &str| {
        code.lines().any(|line| line.starts_with("impl") && line.ends_with(" Document {"))
    };
    let found = sources.iter().filter(|(module, code)| **module != here && adds(code));
    assert_eq!(listed, found.map(|(module, _)| module.join("/")).collect());
}

#[test]
fn both_faults_would_be_found() {
    let sources = [
        ("", "mod read;"),
        ("text", "// crate::check::X\nuse crate::{read::{a, b}};"),
        ("read", "fn f() { crate::text::g() }"),
    ];
    let module = |name: &str| name.split_terminator('/').map(str::to_owned).collect::<Module>();
    let imports = imports(&sources.map(|(name, code)| (module(name), code.to_owned())).into());
    assert_eq!(upward(&imports), [(&module("text"), &module("read"))]);
    assert_eq!(circular(imports), [module("read"), module("text")]);
}
