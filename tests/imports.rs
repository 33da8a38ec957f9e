//! Imports run one way: in no folder of `src/` do files or subfolders import each other in a circle.
//!
//! A folder's `mod.rs` and what it holds count as one module, so those may use each other. Unit tests may
//! use anything.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// A path from the crate's root, such as `["flint", "int", "Int"]`.
type Name = Vec<String>;
/// For each file or subfolder, those beside it that it imports.
type Graph = BTreeMap<Name, BTreeSet<Name>>;

/// The code of each module of a crate, without comments and unit tests.
fn read_modules(folder: &Path, name: &[String], modules: &mut BTreeMap<Name, String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let name = match stem {
            "bin" | "tests" => continue,
            "lib" | "main" | "mod" => name.to_vec(),
            _ => [name, &[stem.to_owned()]].concat(),
        };
        if path.is_dir() {
            read_modules(&path, &name, modules);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(path).unwrap();
            let lines = text.lines().take_while(|line| !line.ends_with("mod tests {"));
            modules
                .insert(name, lines.flat_map(|line| line.split("//").next()).collect::<Vec<_>>().join(" "));
        }
    }
}

/// Adds the names in the tree of paths, such as `super::{a, b::C}`, at the start of `text`. Returns the rest.
fn read_paths<'a>(mut text: &'a str, mut name: Name, found: &mut Vec<Name>) -> &'a str {
    loop {
        text = text.trim_start();
        if let Some(mut list) = text.strip_prefix('{') {
            loop {
                let rest = read_paths(list, name.clone(), found);
                let (separator, rest) = rest[rest.find([',', '}']).unwrap()..].split_at(1);
                if separator == "}" {
                    return rest;
                }
                list = rest;
            }
        }
        let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap());
        match word {
            "crate" => name.clear(),
            "super" => drop(name.pop()),
            "self" | "" => {}
            _ => name.push(word.to_owned()),
        }
        let Some(rest) = rest.strip_prefix("::") else {
            found.push(name);
            return rest;
        };
        text = rest;
    }
}

/// The paths in a module's code that start with `start`, of which the first `skipped` bytes are no part.
fn paths(module: &Name, code: &str, start: &str, skipped: usize) -> Vec<Name> {
    let (mut found, mut rest) = (Vec::new(), code);
    while let Some(at) = rest.find(start) {
        rest = read_paths(&rest[at + skipped..], module.clone(), &mut found);
    }
    found
}

fn import_graph(modules: &BTreeMap<Name, String>) -> Graph {
    // What each module names with `use` can be imported from there, and is followed to its source.
    let mut sources = BTreeMap::new();
    for (module, code) in modules {
        for source in paths(module, code, "use ", 4).into_iter().filter(|source| !module.starts_with(source))
        {
            sources.insert([module, &source[source.len() - 1..]].concat(), source);
        }
    }
    let mut graph = Graph::new();
    for (module, code) in modules {
        for mut name in ["crate::", "super::"].into_iter().flat_map(|start| paths(module, code, start, 0)) {
            while let Some(source) = (1..=name.len())
                .find(|&length| !modules.contains_key(&name[..length]))
                .and_then(|length| sources.get(&name[..length]).filter(|source| **source != name))
            {
                name = source.clone();
            }
            if let Some(fork) = module.iter().zip(&name).position(|(a, b)| a != b) {
                graph.entry(module[..=fork].to_vec()).or_default().insert(name[..=fork].to_vec());
            }
        }
    }
    graph
}

/// The imports that are left when those that can be in no circle are taken away.
fn circles(mut graph: Graph) -> Vec<String> {
    loop {
        let before = graph.clone();
        graph.values_mut().for_each(|imports| imports.retain(|import| before.contains_key(import)));
        graph
            .retain(|name, imports| !imports.is_empty() && before.values().any(|other| other.contains(name)));
        if graph == before {
            let arrow = |from: &Name, to: &Name| format!("{} -> {}", from.join("::"), to.join("::"));
            return graph.iter().flat_map(|(from, all)| all.iter().map(|to| arrow(from, to))).collect();
        }
    }
}

#[test]
fn imports_run_one_way() {
    let [command, mut modules] = ["src/bin/montes", "src"].map(|folder| {
        let mut modules = BTreeMap::new();
        read_modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), &[], &mut modules);
        assert_eq!(circles(import_graph(&modules)), [""; 0]);
        modules
    });
    assert!(import_graph(&command)[&["batch".to_owned()][..]].contains(&["commands".to_owned()][..]));

    // The same check finds a circle through a name that the root exports.
    modules.get_mut(&["error".to_owned()][..]).unwrap().push_str(" use crate::{Int};");
    assert!(circles(import_graph(&modules)).contains(&"error -> flint".to_owned()));
}
