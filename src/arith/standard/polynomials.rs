//! Polynomials over a standard form, modulo a power of its uniformizer.

use std::ops::Range;
use std::sync::OnceLock;

use super::form::StandardForm;
use super::matrices::{Carries, Integers, Multiplier};
use super::ring::StandardRing;
use super::unramified::UnramifiedRing;
use crate::arith::{Dense, Modulus, Padic, Polynomial, Quotient, next_doubling};
use crate::error::Result;
use crate::flint::ZPoly;
use crate::run::Run;
use crate::watch::or_unwind;

/// A polynomial over `Z[t, pi] / (U, E)`.
pub(crate) type StandardPoly = Dense<ZPoly>;

/// The longest sums of products of words for which matrices beat Kronecker's substitution. No result depends
/// on this, or on the next.
const WORD_TERMS: usize = 256;
/// The same for integers that are as long as a larger modulus.
const LONG_TERMS: u64 = 32;
/// With more entries than this in an element, one product is not worth a matrix.
const WIDE: usize = 48;
/// Its matrix then pays from one product for so many entries.
const ENTRIES_PER_PRODUCT: usize = 16;

/// The exact polynomials over a standard form.
#[derive(Debug)]
pub(crate) struct StandardPolys {
    form: StandardForm,
    /// They have `e f^2` entries, and a form with many never needs them.
    carries: OnceLock<Carries>,
}

/// The polynomials modulo `pi^precision`. They are computed modulo the least power of p that is enough.
pub(crate) struct StandardQuotient<'a> {
    polys: &'a StandardPolys,
    zp: &'a Padic<'a>,
    precision: i64,
    modulus: Modulus<'a>,
}

/// Evaluates `$body` with the [`Multiplier`] of `$b` over the fastest scalars.
macro_rules! with_multiplier {
    ($ring:expr, $b:expr, |$multiplier:ident| $body:expr) => {
        match $ring.modulus.word() {
            Some(word) => {
                let $multiplier = Multiplier::new($b, $ring.polys.carries(), word);
                $body
            }
            None => {
                let scalars =
                    Integers { modulus: Some(&$ring.modulus), limbs: $ring.modulus.bits() / 64 + 2 };
                let $multiplier = Multiplier::new($b, $ring.polys.carries(), scalars);
                $body
            }
        }
    };
}

impl StandardPolys {
    pub fn new(form: StandardForm) -> Self {
        Self { carries: OnceLock::new(), form }
    }

    fn carries(&self) -> &Carries {
        self.carries.get().unwrap_or_else(|| {
            // They are made outside the lock, since the work can be cancelled.
            let carries = Carries::new(&self.form);
            self.carries.get_or_init(|| carries)
        })
    }

    /// The entries of an element.
    fn width(&self) -> usize {
        self.form.eisenstein().degree()
    }

    pub fn form(&self) -> &StandardForm {
        &self.form
    }

    /// The inverse of a unit modulo `pi`.
    pub fn inverse_of_residue(&self, unit: &ZPoly, zp: &Padic) -> Result<ZPoly> {
        self.form.residue_field().inverse(&self.form.residue(unit, zp), zp)
    }

    /// The exact product of each coefficient by one element.
    pub fn scale(&self, a: &[ZPoly], factor: &ZPoly, zp: &Padic) -> Vec<ZPoly> {
        if self.width() > WIDE {
            return or_unwind(self.scale_wide(a, factor, Modulus::exact(zp.run)));
        }
        let limbs = a.iter().chain([factor]).map(ZPoly::max_bits).max().unwrap_or(0) / 64 + 1;
        let exact = Integers { modulus: None, limbs };
        Multiplier::new(std::slice::from_ref(factor), self.carries(), exact).product(a, 0..a.len())
    }

    /// The same by Kronecker's substitution, modulo any integer.
    fn scale_wide(&self, a: &[ZPoly], factor: &ZPoly, modulus: Modulus) -> Result<Vec<ZPoly>> {
        let (ring, f) = (UnramifiedRing::over(self.form.unramified(), modulus)?, self.form.f());
        let rows = a.iter().map(|c| c.degree() / f).max().unwrap_or(0) + factor.degree() / f + 1;
        if rows <= self.form.e() {
            return a.iter().map(|c| ring.mul(c, factor)).collect();
        }
        let divisor = ring.divisor(self.form.eisenstein(), rows - self.form.e())?;
        a.iter().map(|c| ring.rem(ring.mul(c, factor)?, &divisor)).collect()
    }

    pub fn modulo<'a>(&'a self, precision: i64, zp: &'a Padic<'a>) -> StandardQuotient<'a> {
        StandardQuotient { polys: self, zp, precision, modulus: zp.modulus(self.form.digits_for(precision)) }
    }
}

impl<'a> StandardQuotient<'a> {
    /// The ring of the coefficients.
    fn elements(&self) -> Result<StandardRing<'a>> {
        StandardRing::new(&self.polys.form, self.polys.form.digits_for(self.precision), self.zp)
    }

    /// The product of each coefficient by one element. Where [`Quotient::mul`] fails, it unwinds.
    pub fn scale(&self, a: &[ZPoly], factor: &ZPoly) -> Vec<ZPoly> {
        if self.polys.width() > WIDE {
            return or_unwind(self.polys.scale_wide(a, factor, self.modulus.clone()));
        }
        with_multiplier!(self, std::slice::from_ref(factor), |multiplier| multiplier.product(a, 0..a.len()))
    }

    /// The product of two elements.
    pub fn times(&self, a: &ZPoly, b: &ZPoly) -> ZPoly {
        self.scale(std::slice::from_ref(a), b).remove(0)
    }

    /// The inverse of a unit, by Newton's iteration from its `inverse` modulo `pi`.
    pub fn lift_inverse(&self, unit: &ZPoly, mut inverse: ZPoly) -> ZPoly {
        let mut known = 1;
        while known < self.precision {
            known = next_doubling(known, self.precision);
            let ring = self.polys.modulo(known, self.zp);
            inverse -= &ring.times(&(&ring.times(unit, &inverse) - &ZPoly::one()), &inverse);
        }
        inverse
    }

    /// Whether the matrices of `b` are the faster way, when each coefficient is a sum of so many `terms`.
    fn prefers_matrices(&self, b: &[ZPoly], terms: usize) -> bool {
        let terms = terms * self.polys.width();
        let bits = || b.iter().map(ZPoly::max_bits).max().unwrap_or(0).min(self.modulus.bits());
        terms <= WORD_TERMS
            && (self.modulus.word().is_some() || terms as u64 * bits() <= LONG_TERMS * self.modulus.bits())
    }
}

/// Both operands without what lies beyond `end`, the longer first.
fn by_length<'a>(a: &'a [ZPoly], b: &'a [ZPoly], end: usize) -> (&'a [ZPoly], &'a [ZPoly]) {
    let (a, b) = (&a[..a.len().min(end)], &b[..b.len().min(end)]);
    if a.len() >= b.len() { (a, b) } else { (b, a) }
}

impl Quotient for StandardQuotient<'_> {
    type Poly = StandardPoly;

    fn run(&self) -> &Run<'_> {
        self.zp.run
    }

    fn reduce_all(&self, a: &mut [ZPoly]) {
        a.iter_mut().for_each(|c| *c = self.modulus.reduce(std::mem::take(c)));
    }

    fn canonical(&self, a: StandardPoly) -> StandardPoly {
        a.map(|c| self.polys.form.truncate(c, self.precision, self.zp))
    }

    fn shortest(&self, a: StandardPoly) -> StandardPoly {
        a.map(|c| self.polys.form.shortest(c, self.precision, self.zp))
    }

    fn shortened(&self, a: StandardPoly) -> StandardPoly {
        a.map(|c| self.modulus.shortened(c))
    }

    fn mul_range(
        &self,
        a: &[ZPoly],
        b: &[ZPoly],
        Range { start, end }: Range<usize>,
    ) -> Result<StandardPoly> {
        let (a, b) = by_length(a, b, end);
        let range = start..end.min((a.len() + b.len()).saturating_sub(1));
        if b.is_empty() || range.is_empty() {
            return Ok(StandardPoly::default());
        }
        let width = self.polys.width();
        if b.len() == 1 && width > WIDE && range.len() * ENTRIES_PER_PRODUCT <= width {
            return self.polys.scale_wide(&a[range], &b[0], self.modulus.clone()).map(StandardPoly::new);
        }
        Ok(StandardPoly::new(match self.prefers_matrices(b, b.len()) {
            true => with_multiplier!(self, b, |multiplier| multiplier.product(a, range)),
            false => self.elements()?.mul_lists(a, b, range)?,
        }))
    }

    fn sub_product(&self, target: &mut [ZPoly], a: &[ZPoly], b: &[ZPoly]) -> Result<()> {
        let (a, b) = by_length(a, b, target.len());
        if !b.is_empty() && self.prefers_matrices(b, b.len()) {
            with_multiplier!(self, b, |multiplier| multiplier.sub_product(target, a));
        } else {
            let product = self.mul_low(a, b, target.len())?;
            target.iter_mut().zip(product.iter()).for_each(|(x, y)| *x -= y);
            self.reduce_all(target);
        }
        Ok(())
    }

    fn div_unit(&self, a: &[ZPoly], unit: &ZPoly) -> Result<StandardPoly> {
        if let [integer] = &unit[..] {
            return a.iter().map(|c| self.modulus.div_unit(c, integer)).collect();
        }
        self.mul(a, &[self.lift_inverse(unit, self.polys.inverse_of_residue(unit, self.zp)?)])
    }

    fn long_division(&self, a: &mut [ZPoly], low: &[ZPoly], lowest: usize) -> Result<()> {
        with_multiplier!(self, low, |multiplier| {
            let mut list = multiplier.load(a);
            multiplier.divide(&mut list, lowest);
            multiplier.store(&mut list, a);
        });
        Ok(())
    }

    fn prefers_long_division(&self, divisor: &StandardPoly, terms: usize) -> bool {
        // Fast division takes two products.
        self.prefers_matrices(divisor, terms.div_ceil(2))
    }

    fn expand_directly(
        &self,
        a: &StandardPoly,
        divisor: &StandardPoly,
        count: usize,
    ) -> Option<Vec<StandardPoly>> {
        let degree = divisor.degree();
        let step = degree * self.polys.width();
        self.prefers_long_division(divisor, degree).then(|| {
            with_multiplier!(self, &divisor[..degree], |multiplier| {
                let mut list = multiplier.load(a);
                let digit = |s: usize| {
                    let start = list.len().min(s * step);
                    multiplier.divide(&mut list[start..], 0);
                    let mut digit = vec![ZPoly::ZERO; degree];
                    multiplier.store(&mut list[start..], &mut digit);
                    StandardPoly::new(digit)
                };
                (0..count).map(digit).collect()
            })
        })
    }
}
