//! Puts the bundled FLINT into `libmontes.a`, and gives `libmontes.so` its SONAME.

use std::{env, error::Error, fs, path::Path};

/// Names and signatures never change, so neither does this number.
const SONAME: &str = "libmontes.so.0";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    // flint3-sys asks for a plain -lflint, which rustc leaves to whoever links the archive.
    if env::var_os("DEP_FLINT_SYSTEM_LIB").is_none() {
        println!("cargo::rustc-link-search=native={}", env::var("DEP_FLINT_LIB_DIR")?);
        println!("cargo::rustc-link-lib=static=flint");
    }

    if env::var("CARGO_CFG_TARGET_VENDOR")? == "apple" {
        println!("cargo::rustc-link-arg-cdylib=-Wl,-install_name,@rpath/libmontes.0.dylib");
        return Ok(());
    }
    println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,{SONAME}");
    // Threads run the library's destructors when they end, which can be after a dlclose.
    println!("cargo::rustc-link-arg-cdylib=-Wl,-z,nodelete");

    // A program linked against the target folder asks the loader for the SONAME.
    let out_dir = env::var("OUT_DIR")?;
    let link = Path::new(&out_dir).ancestors().nth(3).ok_or("OUT_DIR is in no target folder")?.join(SONAME);
    if fs::symlink_metadata(&link).is_err() {
        std::os::unix::fs::symlink("libmontes.so", link)?;
    }
    Ok(())
}
