//! The `montes` command.
fn main() {}
