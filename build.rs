//! Records how the bundled FLINT was built, for `montes --version` and the C API.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    let headers = Path::new(&env::var("DEP_FLINT_INCLUDE_DIR")?).join("flint");
    let defined = |header: &str, name: &str| -> Result<Option<String>, Box<dyn Error>> {
        let path = headers.join(header);
        println!("cargo::rerun-if-changed={}", path.display());
        let prefix = format!("#define {name} ");
        Ok(fs::read_to_string(path)?.lines().find_map(|line| line.strip_prefix(&prefix).map(str::to_owned)))
    };

    let version = defined("flint.h", "FLINT_VERSION")?.ok_or("flint.h names no version")?;
    println!("cargo::rustc-env=MONTES_FLINT_VERSION={}", version.trim().trim_matches('"'));

    println!("cargo::rustc-check-cfg=cfg(flint_fft_small)");
    if defined("flint-config.h", "FLINT_HAVE_FFT_SMALL")?.is_some() {
        println!("cargo::rustc-cfg=flint_fft_small");
    }
    Ok(())
}
