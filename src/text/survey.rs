//! A ring that computes nothing, and only notes which variables a text has.

use std::cell::RefCell;

use super::machine::Function;
use super::ring::{Extent, Ring};
use crate::error::Result;
use crate::flint::Int;
use crate::run::within;

/// No ring of ours has nearly this many variables. The bound keeps the search among them short.
const MOST_VARIABLES: u64 = 64;

/// The variables, in the order in which they were met.
#[derive(Default)]
pub(super) struct Survey(pub RefCell<Vec<String>>);

impl Ring for Survey {
    type Value = ();

    const FUNCTIONS: &[Function] = &[Function::Mod, Function::BigO];

    fn integer(&self, _: Int) -> Result<()> {
        Ok(())
    }

    fn variable(&self, name: &str) -> Result<()> {
        let mut names = self.0.borrow_mut();
        if !names.iter().any(|known| known == name) {
            names.push(name.to_owned());
        }
        within("the number of variables", names.len() as u64, MOST_VARIABLES)
    }

    fn negate(&self, (): ()) -> Result<()> {
        Ok(())
    }

    fn add(&self, (): (), (): ()) -> Result<()> {
        Ok(())
    }

    fn multiply(&self, (): &(), (): &()) -> Result<()> {
        Ok(())
    }

    fn divide(&self, (): &(), (): &()) -> Result<()> {
        Ok(())
    }

    fn extent(&self, (): &()) -> Extent {
        Extent { degrees: [0, 0], words: 0, height: 0.0 }
    }

    fn call(&self, _: Function, _: Vec<()>) -> Result<()> {
        Ok(())
    }
}
