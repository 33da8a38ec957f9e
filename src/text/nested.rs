//! Polynomials whose coefficients are polynomials, as PARI/GP prints them.

use std::fmt;

use super::print::{sign, write_power};
use crate::arith::nonzero;
use crate::error::Result;
use crate::flint::{Int, Poly};
use crate::options::Options;
use crate::run::Run;

/// A polynomial to print.
pub(crate) struct Nested<'a> {
    /// The constant first, and the last not zero.
    pub coefficients: &'a [Poly],
    pub variable: &'a str,
    /// The variable of the coefficients.
    pub inner_variable: &'a str,
}

impl Nested<'_> {
    /// The text, in a call that can be cancelled.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        Run::call(options, "printing", |run| {
            let bytes = |c: &Poly| {
                c.printed_bytes(self.inner_variable).saturating_add(self.variable.len() as u64 + 16)
            };
            run.reserve(self.coefficients.iter().map(bytes).fold(0, u64::saturating_add))?;
            Ok(self.to_string())
        })
    }
}

impl fmt::Display for Nested<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(degree) = self.coefficients.len().checked_sub(1) else { return f.write_str("0") };
        for (i, c) in self.coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
            let is_sum = nonzero(c.numerators()).count() > 1;
            let negative = !is_sum && c.numerator().leading().is_negative();
            f.write_str(sign(i == degree, negative))?;
            let (c, times) = (if negative { -c } else { c.clone() }, if i == 0 { "" } else { "*" });
            if is_sum && degree > 0 {
                write!(f, "({}){times}", c.display_in(self.inner_variable))?;
            } else if i == 0 || c != Int::ONE.into() {
                write!(f, "{}{times}", c.display_in(self.inner_variable))?;
            }
            write_power(f, self.variable, i)?;
        }
        Ok(())
    }
}
