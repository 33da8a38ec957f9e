//! `include/montes.h` is what cbindgen makes of `src/capi`.

use std::{collections::HashMap, env, fs, path::Path};

/// The header names no version for the functions of this one.
const FIRST_VERSION: &str = "0.1.0";

#[test]
fn header_is_current_and_documents_every_function() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let mut bindings = cbindgen::Builder::new()
        .with_config(config)
        .with_src(root.join("src/capi/mod.rs"))
        .generate()
        .unwrap();
    let record = fs::read_to_string(root.join("include/montes.since")).unwrap();
    let since: HashMap<&str, &str> = record.lines().map(|line| line.split_once(' ').unwrap()).collect();
    for function in &mut bindings.functions {
        let lines = &mut function.documentation.doc_comment;
        assert!(!lines.is_empty(), "{} has no documentation", function.path);
        let version = since.get(function.path.name()).copied().unwrap_or(env!("CARGO_PKG_VERSION"));
        if version != FIRST_VERSION {
            lines.push(format!(" Since {version}."));
        }
    }

    let path = root.join("include/montes.h");
    if env::var_os("MONTES_WRITE_HEADER").is_some() {
        bindings.write_to_file(&path);
    }

    let mut generated = Vec::new();
    bindings.write(&mut generated);
    assert!(fs::read(path).unwrap() == generated, "include/montes.h is stale: run `make header`");
}
