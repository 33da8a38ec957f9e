//! Common and repeated factors over Z. A polynomial is nearly always squarefree, and a small prime then proves it.

use std::borrow::Cow;

use crate::arith::finite::FiniteField;
use crate::arith::{Domain, Padic, Polynomial, product_top};
use crate::base::Base;
use crate::error::{Error, Result};
use crate::flint::{Int, ZPoly};
use crate::om::split_by_criterion;
use crate::run::Run;

// No result depends on these constants.

/// Almost every squarefree polynomial stays so modulo one of these primes. A smaller one is faster.
const TEST_PRIMES: [u64; 4] = [127, 32_749, (1 << 27) - 39, (1 << 60) - 93];
/// From this degree on, the prime 2 takes the place of the first: it often fails, but costs much less.
/// A discriminant in high degree tends to have every small prime.
const WORTH_TRYING_TWO: usize = 32;
/// Dedekind's criterion is tried on repeated factors up to this degree, where it takes linear time.
const SHORT_FACTOR: usize = 8;

/// The ring `Z[x]`, for the length of one call.
#[derive(Clone, Copy)]
pub(super) struct OverZ<'a>(pub &'a Run<'a>);

impl Domain for OverZ<'_> {
    type Poly = ZPoly;

    fn sum(self, mut a: ZPoly, b: &ZPoly) -> ZPoly {
        a += b;
        a
    }

    fn difference(self, mut a: ZPoly, b: &ZPoly) -> ZPoly {
        a -= b;
        a
    }

    fn derivative(self, a: &ZPoly) -> ZPoly {
        a.derivative()
    }

    fn product_top(self, a: &[Int], b: &[Int]) -> Result<ZPoly> {
        product_top(a, b, self.0)
    }

    /// For a primitive `a`.
    fn gcd(self, a: &ZPoly, b: &ZPoly) -> Result<ZPoly> {
        self.0.checkpoint()?;
        self.0.reserve((a.len() + b.len()) as u64 * (a.max_bits().max(b.max_bits()) + 64))?;
        Ok(a.gcd(b))
    }

    fn div_exact(self, a: &ZPoly, divisor: &ZPoly) -> Result<ZPoly> {
        a.checked_div(divisor).ok_or_else(|| Error::internal("a gcd does not divide"))
    }

    fn repeated_part(self, f: &ZPoly) -> Result<Option<ZPoly>> {
        repeated_part(f, self.0)
    }
}

/// `gcd(f, f')`, unless that is constant.
pub(super) fn repeated_part(f: &ZPoly, run: &Run) -> Result<Option<ZPoly>> {
    let is_long = f.degree() >= WORTH_TRYING_TWO;
    if is_long && is_maximal_at_two(f, run)? {
        return Ok(None);
    }
    let deflated = if is_long { f.deflated() } else { Cow::Borrowed(f) };
    for p in TEST_PRIMES.into_iter().skip(is_long.into()).map(Int::from) {
        run.checkpoint()?;
        let zp = Padic::new(&p, run);
        zp.allow(f.len(), 1)?;
        if FiniteField::prime().is_separable(&deflated, &zp) {
            return Ok(None);
        }
    }
    run.reserve(f.len() as u64 * (f.max_bits() + 64) * 2)?;
    Ok(Some(f.gcd(&f.derivative())).filter(|gcd| gcd.degree() > 0))
}

/// Whether Dedekind's criterion shows at little cost that `Z_2[x] / f` is a maximal order. It fails at the
/// factors modulo 2 of any repeated factor of `f`.
fn is_maximal_at_two(f: &ZPoly, run: &Run) -> Result<bool> {
    if !f.leading().bit(0) {
        return Ok(false);
    }
    let two = Int::from(2);
    let zp = &Padic::new(&two, run);
    zp.allow(f.len(), 2)?;
    for (product, multiplicity) in FiniteField::prime().squarefree(f, zp)? {
        let product = zp.residue_field().unflatten(product);
        if multiplicity > 1
            && (product.degree() > SHORT_FACTOR || split_by_criterion(f, &product, zp)?.0.degree() > 0)
        {
            return Ok(false);
        }
    }
    Ok(true)
}
