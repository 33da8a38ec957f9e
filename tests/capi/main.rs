//! What only Rust can test of the C API. The rest is in `tests/c`.

mod header;
