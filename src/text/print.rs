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
        // Each term repeats the denominator and the variable, so the text can be far larger than the polynomial.
        let repeated = self.denominator().bits() / 3 + variable.len() as u64;
        let terms = self.numerators().iter().filter(|n| !n.is_zero());
        let bytes = terms.fold(0u64, |bytes, n| bytes.saturating_add(n.bits() / 3 + repeated + 16));
        print(self.display_in(variable), bytes, options)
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
            f.write_str(match (i == degree, negative) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            })?;
            let times = if i == 0 { "" } else { "*" };
            if !denominator.is_one() {
                write!(f, "{numerator}/{denominator}{times}")?;
            } else if i == 0 || !numerator.is_one() {
                write!(f, "{numerator}{times}")?;
            }
            match i {
                0 => {}
                1 => f.write_str(self.variable)?,
                _ => write!(f, "{}^{i}", self.variable)?,
            }
        }
        Ok(())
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
