//! Fuzzes the C API with the sequences of calls that `make test` also runs on seeded input.
#![no_main]

// Only the C code calls the library.
extern crate montes;

unsafe extern "C" {
    fn run_sequence(data: *const u8, size: usize) -> usize;
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    // SAFETY: it reads `size` bytes, and libFuzzer calls it on one thread.
    unsafe { run_sequence(data.as_ptr(), data.len()) };
});
