//! What this build is.

use std::ffi::c_char;

/// The major version of this header.
pub const MONTES_VERSION_MAJOR: u32 = 1;
/// The minor version of this header.
pub const MONTES_VERSION_MINOR: u32 = 0;
/// The patch version of this header.
pub const MONTES_VERSION_PATCH: u32 = 0;

const _: () = {
    const fn is(text: &str, number: u32) -> bool {
        matches!(u32::from_str_radix(text, 10), Ok(value) if value == number)
    }
    assert!(
        is(env!("CARGO_PKG_VERSION_MAJOR"), MONTES_VERSION_MAJOR)
            && is(env!("CARGO_PKG_VERSION_MINOR"), MONTES_VERSION_MINOR)
            && is(env!("CARGO_PKG_VERSION_PATCH"), MONTES_VERSION_PATCH),
        "the header's version is not that of Cargo.toml"
    );
};

/// The version of the library that is running, such as "1.0.0". The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn montes_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The version of the FLINT inside the library. The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn montes_flint_version() -> *const c_char {
    concat!(env!("MONTES_FLINT_VERSION"), "\0").as_ptr().cast()
}

/// Whether FLINT was built with `fft_small`, its fast multiplication for large operands.
#[unsafe(no_mangle)]
pub extern "C" fn montes_has_fft_small() -> bool {
    crate::has_fft_small()
}
