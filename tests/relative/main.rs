//! Extensions of a number field: against known values, against PARI, and against the engine over Q.

#[path = "../common/mod.rs"]
mod common;

mod edges;
mod ideals;
mod known_values;
mod resisting;
mod seeded;
mod towers;
