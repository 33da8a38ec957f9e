//! The C API of the `montes` package, as a shared and a static library.

pub use engine::*;
