//! Fuzzes the reader with the laws that `cargo test` also runs on seeded input.
#![no_main]

#[path = "../../tests/text/laws/mod.rs"]
mod laws;

libfuzzer_sys::fuzz_target!(|data: &[u8]| laws::check(data));
