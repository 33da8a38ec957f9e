//! Many remainders by one polynomial. FLINT's division inverts its divisor again in each call.
#![deny(unsafe_code)]

use std::cell::OnceCell;

use crate::flint::{FqPoly, ZPoly};

/// From these degrees over `F_p`, two products beat a division. No result depends on them.
const OVER_A_PRIME_FIELD: usize = 128;
const OVER_AN_EXTENSION: usize = 32;

pub(crate) struct FqModulus<'r> {
    poly: FqPoly<'r>,
    /// The quotient of `x^(2 n)` by the polynomial of degree `n`, once Barrett's reduction has needed it.
    reciprocal: OnceCell<FqPoly<'r>>,
}

impl<'r> FqModulus<'r> {
    /// For a polynomial that is not constant.
    pub fn new(poly: &FqPoly<'r>) -> Self {
        Self { poly: poly.clone(), reciprocal: OnceCell::new() }
    }

    /// The remainder of a product of two remainders.
    pub fn reduce(&self, product: FqPoly<'r>) -> FqPoly<'r> {
        let (ring, n, d) = (self.poly.ring(), self.poly.length() - 1, self.poly.ring().modulus().degree());
        if product.length() <= n {
            return product;
        } else if n * d < if d == 1 { OVER_A_PRIME_FIELD } else { OVER_AN_EXTENSION } {
            return product.div_rem(&self.poly).1;
        }
        let reciprocal = self
            .reciprocal
            .get_or_init(|| ring.import(&ZPoly::one()).shift_left(2 * n).div_rem(&self.poly).0);
        let (high, terms) = (product.shift_right(n), product.length() - n);
        let quotient = high.mul(&reciprocal.shift_right(n + 1 - terms)).shift_right(terms - 1);
        product.sub(&quotient.mul(&self.poly))
    }
}
