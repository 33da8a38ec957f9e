//! A base that is in standard form already: its polynomial `T` is Eisenstein at p after a shift of the root.
//!
//! Then `pi = a - c` for an integer `c`, and `E(x) = T(x + c)`. Elements go to the completion and back by that shift,
//! exactly, with no Newton's iteration. Pure fields and those of the roots of unity are of this kind.

use crate::Prime;
use crate::arith::finite::FiniteField;
use crate::arith::standard::StandardForm;
use crate::arith::{Padic, Quotient};
use crate::base::Scaled;
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};

/// Exact powers of `pi` grow with the coefficients of `E`, so a `T` of more bits than this takes the short `E` of the
/// [completion](crate::Completion). That changes only which of several right elements is given.
const MOST_BITS: u64 = 32;

/// The integer `c`.
pub(super) struct Shift(Int);

impl Shift {
    /// The shift and the standard form, if the prime is totally ramified and `T` is monic with no index there. By
    /// Dedekind's criterion, `T(x + c)` is then Eisenstein for the root `c` of `T` modulo p.
    pub fn find(prime: &Prime, zp: &Padic) -> Result<Option<(Self, StandardForm)>> {
        let (t, e) = (prime.decomposition().field().primitive(), prime.ramification_index() as usize);
        if e == 1
            || e < t.degree()
            || !t.is_monic()
            || prime.decomposition().index() > 0
            || t.max_bits() > MOST_BITS
        {
            return Ok(None);
        }
        let (field, fp) = (FiniteField::prime(), zp.modulus(1));
        let (linear, _) = field.squarefree(&fp.canonical(t.clone()), zp)?.remove(0);
        let c = fp.shortest(-&linear).coefficient(0).clone();
        let form = StandardForm::new(field, t.clone().shifted(&c));
        Ok(Some((Self(c), form)))
    }

    /// As [`Embedding::image`](crate::base::Embedding::image), for an element of a degree below that of `T`.
    pub fn image(&self, element: &Poly, digits: i64, zp: &Padic) -> Result<Scaled<ZPoly>> {
        // The shift keeps the numerator's content, which is prime to the denominator.
        let (exponent, unit) = element.denominator().remove(zp.p);
        let known = digits + exponent as i64;
        zp.allow(element.numerators().len(), known)?;
        let modulus = zp.modulus(known);
        let poly = modulus.reduce(modulus.div_unit(element.numerator(), &unit)?.shifted(&self.0));
        Ok(Scaled { poly, shift: -(exponent as i64) })
    }

    /// A short element that is `p^shift poly` modulo `p^digits`, where the shift is less than that.
    pub fn preimage(&self, Scaled { poly, shift }: Scaled<ZPoly>, digits: i64, zp: &Padic) -> Poly {
        let numerator = zp.modulus(digits - shift).shortest(poly.shifted(&-&self.0));
        Poly::fraction(zp.multiply(numerator, shift.max(0)), Int::clone(&zp.power((-shift).max(0))))
    }
}
