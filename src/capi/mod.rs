//! The C API. It holds no mathematics, and `include/montes.h` is generated from it.
//!
//! A handle is a boxed value of the Rust API, which `cbindgen.toml` names and declares. Pointers to
//! one value cross as `Option<&T>`, `Option<Box<T>>` and `Option<&mut MaybeUninit<T>>`, which have the
//! ABI of a pointer that may be NULL, so most entry points need no unsafe code. Text and arrays go
//! through [`pointers`]. Every body runs inside [`boundary`].
#![allow(unsafe_code)]

#[macro_use]
mod boundary;
#[macro_use]
mod bases;
mod pointers;

// The header lists the functions in this order. The blank lines keep rustfmt from sorting them.
mod status;

mod version;

mod options;

mod int;

mod poly;

mod field;

mod decomposition;

mod prime;

mod splittings;

mod levels;

mod padic;

mod inexact;

mod completion_poly;

mod completion;

mod order;

mod local_field;

mod galois;

mod element;

mod quotient;

mod ideal;

mod matrix;

mod reduced;

mod subring;

mod partial_ideal;

mod prime_list;

mod explanation;

mod construction;

mod relative;

mod function_field;

mod tower;
