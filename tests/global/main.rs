//! The whole field: discriminants, bases and ideals, against known values, PARI and the laws.

#[path = "../common/mod.rs"]
mod common;

mod bases;
mod composite;
mod crowds;
mod discriminants;
mod elements;
mod factoring;
mod ideals;
mod irreducibility;
mod large_index;
mod limits;
mod long_operands;
mod orders;
mod quotients;
mod ramified;
mod reduced;
mod tools;
