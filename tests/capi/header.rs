//! `include/montes.h` is what cbindgen makes of `src/capi`.

use std::{env, fs, path::Path};

#[test]
fn header_is_current_and_documents_every_function() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let bindings = cbindgen::Builder::new()
        .with_config(config)
        .with_src(root.join("src/capi/mod.rs"))
        .generate()
        .unwrap();
    let path = root.join("include/montes.h");
    if env::var_os("MONTES_WRITE_HEADER").is_some() {
        bindings.write_to_file(&path);
    }

    let mut generated = Vec::new();
    bindings.write(&mut generated);
    assert!(fs::read(path).unwrap() == generated, "include/montes.h is stale: run `make header`");
    for function in &bindings.functions {
        assert!(!function.documentation.doc_comment.is_empty(), "{} has no documentation", function.path);
    }
}
