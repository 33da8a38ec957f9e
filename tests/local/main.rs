//! One prime at a time: the engine against known values, against PARI, and against the laws.

#[path = "../common/mod.rs"]
mod common;

mod against_gp;
mod edges;
mod inexact;
mod known_values;
mod large;
mod laws;
mod many_primes;
mod roots;
