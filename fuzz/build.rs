//! Compiles the laws that the `capi` target checks. They are in C, so that they use the real header.

fn main() {
    println!("cargo::rerun-if-changed=../tests/c");
    println!("cargo::rerun-if-changed=../include");
    cc::Build::new().file("../tests/c/laws.c").include("../include").compile("laws");
}
