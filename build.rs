//! Records how FLINT was built, for `montes --version` and the C API, and says if it could be faster.

use std::{env, error::Error, fs, path::Path};

/// `make test-slow` runs the tests on this version.
const OLDEST_FLINT: [u32; 2] = [3, 5];

fn main() -> Result<(), Box<dyn Error>> {
    let headers = Path::new(&env::var("DEP_FLINT_INCLUDE_DIR")?).join("flint");
    let defined = |header: &str, name: &str| -> Result<Option<String>, Box<dyn Error>> {
        let path = headers.join(header);
        println!("cargo::rerun-if-changed={}", path.display());
        let prefix = format!("#define {name} ");
        Ok(fs::read_to_string(path)?.lines().find_map(|line| line.strip_prefix(&prefix).map(str::to_owned)))
    };

    let version = defined("flint.h", "FLINT_VERSION")?.ok_or("flint.h names no version")?;
    let version = version.trim().trim_matches('"');
    println!("cargo::rustc-env=MONTES_FLINT_VERSION={version}");
    if version.split('.').map_while(|number| number.parse::<u32>().ok()).lt(OLDEST_FLINT) {
        let [major, minor] = OLDEST_FLINT;
        println!(
            "cargo::error=the system's FLINT is {version}, and libmontes needs {major}.{minor} or later"
        );
    }

    println!("cargo::rustc-check-cfg=cfg(flint_fft_small, flint_could_be_faster)");
    if defined("flint-config.h", "FLINT_HAVE_FFT_SMALL")?.is_some() {
        println!("cargo::rustc-cfg=flint_fft_small");
    } else if could_have_fft_small() {
        // FLINT's build is over before this script starts, and takes no setting from a crate.
        for line in [
            "FLINT was built without fft_small, which this processor could run, so large inputs will be slower.",
            "To get it, build with CFLAGS=\"-O3 -fPIC -march=x86-64-v3\" in the environment.",
            "If the target folder is kept, run `cargo clean --release -p flint3-sys` first.",
        ] {
            println!("cargo::warning={line}");
        }
        println!("cargo::rustc-cfg=flint_could_be_faster");
    }
    Ok(())
}

/// Whether the bundled FLINT was built for this machine alone, whose processor has what `fft_small` needs.
fn could_have_fft_small() -> bool {
    #[cfg(target_arch = "x86_64")]
    let has_avx2 = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma");
    #[cfg(not(target_arch = "x86_64"))]
    let has_avx2 = false;
    println!("cargo::rerun-if-env-changed=MONTES_PORTABLE");
    let is_for_others =
        env::var_os("MONTES_PORTABLE").is_some() || env::var_os("HOST") != env::var_os("TARGET");
    has_avx2 && !is_for_others && env::var_os("DEP_FLINT_SYSTEM_LIB").is_none()
}
