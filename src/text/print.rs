//! Polynomials as PARI/GP prints them.

use std::fmt;

use crate::flint::Poly;

impl Poly {
    /// Prints in `variable`, where [`Display`](fmt::Display) prints in `x`.
    pub fn display_in<'a>(&'a self, variable: &'a str) -> impl fmt::Display + 'a {
        Printed { poly: self, variable }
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
