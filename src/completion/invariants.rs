//! The invariants that the ramification polygon gives.

use super::field::LocalField;
use super::handle::Completion;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};

impl LocalField {
    /// `c`: the exponent of p in the discriminant of this field over `Q_p`.
    pub fn disc_valuation(&self) -> u64 {
        self.polygon().different() as u64 * self.residue_degree()
    }

    /// The vertices `(i, r_i)` of the Newton polygon of `E(pi x + pi) / pi^e`, from `i = 1` to `e`, where
    /// the root `pi` of `E` has valuation 1.
    pub fn ramification_polygon(&self) -> Vec<(u64, u64)> {
        self.polygon().vertices.iter().map(|&(i, r)| (i as u64, r as u64)).collect()
    }

    /// The Artin slopes in rising order, each as a numerator and a denominator in lowest terms. There are
    /// `v_p(e)` of them. They are the LMFDB's visible slopes, and the Swan slopes are one less.
    pub fn slopes(&self) -> Vec<(u64, u64)> {
        self.polygon().artin_slopes()
    }

    /// The indices of inseparability `i_0, ..., i_n`, where `n = v_p(e)`. The last is 0.
    pub fn indices_of_inseparability(&self) -> Vec<u64> {
        self.polygon().indices.iter().map(|&index| index as u64).collect()
    }

    /// The corners `(s, phi(s))` of [Herbrand's function](Self::herbrand), from `(0, 0)`, with each number as a
    /// numerator and a denominator. After the last, its slope is `1 / e`.
    pub fn herbrand_vertices(&self) -> Vec<((u64, u64), (u64, u64))> {
        self.polygon().herbrand_vertices()
    }

    /// Herbrand's function `phi(s)`: the least `(r_i + i s) / e` on the
    /// [ramification polygon](Self::ramification_polygon). Both numbers are constant polynomials.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless `s` is a rational number, and -1 or more.
    pub fn herbrand(&self, s: &Poly) -> Result<Poly> {
        let (numerator, denominator) = s.coefficient(0);
        if s.degree() > Some(0) || (&numerator + &denominator).is_negative() {
            let message = "Herbrand's function takes a rational number that is -1 or more";
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let height = |&(i, r): &(i64, i64)| &(&denominator * &Int::from(r)) + &(&numerator * &Int::from(i));
        let least = self.polygon().vertices.iter().map(height).min().unwrap_or_default();
        Ok(Poly::fraction(ZPoly::constant(least), &denominator * &Int::from(self.form().e())))
    }
}

impl Completion {
    /// See [`LocalField::disc_valuation`].
    pub fn disc_valuation(&self) -> u64 {
        self.local_field().disc_valuation()
    }

    /// See [`LocalField::ramification_polygon`].
    pub fn ramification_polygon(&self) -> Vec<(u64, u64)> {
        self.local_field().ramification_polygon()
    }

    /// See [`LocalField::slopes`].
    pub fn slopes(&self) -> Vec<(u64, u64)> {
        self.local_field().slopes()
    }

    /// See [`LocalField::indices_of_inseparability`].
    pub fn indices_of_inseparability(&self) -> Vec<u64> {
        self.local_field().indices_of_inseparability()
    }

    /// See [`LocalField::herbrand_vertices`].
    pub fn herbrand_vertices(&self) -> Vec<((u64, u64), (u64, u64))> {
        self.local_field().herbrand_vertices()
    }

    /// See [`LocalField::herbrand`].
    ///
    /// # Errors
    /// As for that.
    pub fn herbrand(&self, s: &Poly) -> Result<Poly> {
        self.local_field().herbrand(s)
    }
}
