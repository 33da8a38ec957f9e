//! Polynomials with prescribed types. They test the engine as much as the engine tests them.

#[path = "../common/mod.rs"]
mod common;

mod known;
mod refusals;
mod seeded;
mod trees;
