//! Polynomials as PARI/GP prints them.

use std::fmt;

use crate::error::Result;
use crate::flint::{Int, Poly};
use crate::options::Options;
use crate::run::Run;
use crate::watch::spend;

/// The work of a term, beside that of its digits.
const TERM_WORK: u64 = 200;

impl Int {
    /// The text of [`Display`](fmt::Display), in a call that can be cancelled.
    ///
    /// # Errors
    /// The memory budget, or cancelling.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        print(self, self.bits() / 3, options)
    }
}

fn print(value: impl fmt::Display, bytes: u64, options: &Options) -> Result<String> {
    Run::call(options, "printing", |run| run.reserve(bytes).map(|()| value.to_string()))
}

impl Poly {
    /// Prints in `variable`, where [`Display`](fmt::Display) prints in `x`.
    pub fn display_in<'a>(&'a self, variable: &'a str) -> impl fmt::Display + 'a {
        Printed { poly: self, variable }
    }

    /// The text of [`Self::display_in`], in a call that can be cancelled.
    ///
    /// # Errors
    /// The memory budget, or cancelling.
    pub fn to_text(&self, variable: &str, options: &Options) -> Result<String> {
        print(self.display_in(variable), self.printed_bytes(variable), options)
    }

    /// About the size of the text. Each term repeats the denominator and the variable, so that can be far larger
    /// than the polynomial.
    pub(super) fn printed_bytes(&self, variable: &str) -> u64 {
        let repeated = self.denominator().bits() / 3 + variable.len() as u64;
        let terms = self.numerators().iter().filter(|n| !n.is_zero());
        terms.fold(0u64, |bytes, n| bytes.saturating_add(n.bits() / 3 + repeated + 16))
    }
}

struct Printed<'a> {
    poly: &'a Poly,
    variable: &'a str,
}

impl fmt::Display for Printed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(degree) = self.poly.degree() else { return f.write_str("0") };
        for i in (0..=degree).rev().filter(|&i| !self.poly.numerators()[i].is_zero()) {
            spend(TERM_WORK);
            let (mut numerator, denominator) = self.poly.coefficient(i);
            let negative = numerator.is_negative();
            if negative {
                numerator.negate();
            }
            f.write_str(sign(i == degree, negative))?;
            let times = if i == 0 { "" } else { "*" };
            if !denominator.is_one() {
                write!(f, "{numerator}/{denominator}{times}")?;
            } else if i == 0 || !numerator.is_one() {
                write!(f, "{numerator}{times}")?;
            }
            write_power(f, self.variable, i)?;
        }
        Ok(())
    }
}

/// What stands before a term.
pub(super) fn sign(is_first: bool, negative: bool) -> &'static str {
    match (is_first, negative) {
        (true, false) => "",
        (true, true) => "-",
        (false, false) => " + ",
        (false, true) => " - ",
    }
}

pub(super) fn write_power(f: &mut fmt::Formatter<'_>, variable: &str, exponent: usize) -> fmt::Result {
    match exponent {
        0 => Ok(()),
        1 => f.write_str(variable),
        _ => write!(f, "{variable}^{exponent}"),
    }
}

impl fmt::Display for Poly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.display_in("x").fmt(f)
    }
}

impl fmt::Debug for Poly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
