//! Polynomials over a standard form, modulo a power of its uniformizer.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::algebra::Powers;
use super::form::StandardForm;
use super::matrices::{Carries, Integers, Multiplier};
use super::narrow::Narrow;
use super::ring::{Divisors, StandardRing};
use super::unramified::UnramifiedRing;
use crate::arith::{Dense, Modulus, Padic, Polynomial, Quotient, next_doubling};
use crate::cache::{Table, get_or_try};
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
/// A matrix pays from one product for so many entries.
const ENTRIES_PER_PRODUCT: usize = 16;
/// From this many entries on, vector instructions pay, so that a low precision costs less than a word's.
const VECTOR: usize = 16;
/// A product that passes `E` by this fraction of its degree, or less, is reduced with nothing prepared.
const SLIGHT_FRACTION: usize = 8;
/// With so many coefficients that are integers, a value by Horner's rule takes too many products.
const LONG_POLYNOMIAL: usize = 16;

/// The exact polynomials over a standard form.
pub(crate) struct StandardPolys {
    form: StandardForm,
    /// They have `e f^2` entries, and a form with many never needs them.
    carries: OnceLock<Carries>,
    /// By their digits. Those for more digits could give other representatives.
    divisors: Table<Arc<Divisors>>,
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
    ($ring:expr, $b:expr, |$multiplier:ident| $body:expr) => {{
        macro_rules! over {
            ($scalars:expr) => {{
                let $multiplier = Multiplier::new($b, $ring.polys.carries(), $scalars);
                $body
            }};
        }
        let word = $ring.modulus.word();
        let short = word.filter(|_| $ring.polys.has_vectors());
        if let Some(scalars) = short.and_then(Narrow::<u16>::new) {
            over!(scalars)
        } else if let Some(scalars) = short.and_then(Narrow::<u32>::new) {
            over!(scalars)
        } else if let Some(word) = word {
            over!(word)
        } else {
            over!(Integers { modulus: Some(&$ring.modulus), limbs: $ring.modulus.bits() / 64 + 2 })
        }
    }};
}

impl StandardPolys {
    pub fn new(form: StandardForm) -> Self {
        Self { carries: OnceLock::new(), divisors: Table::default(), form }
    }

    fn carries(&self) -> &Carries {
        or_unwind(get_or_try(&self.carries, || Ok(Carries::new(&self.form))))
    }

    /// Whether elements are so long that they are multiplied by vector instructions, at a low precision.
    pub fn has_vectors(&self) -> bool {
        self.width() >= VECTOR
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

    /// The coefficients over `W` in the longest of those products, before it is reduced.
    fn rows(&self, a: &[ZPoly], factor: &ZPoly) -> usize {
        let f = self.form.f();
        a.iter().map(|c| c.degree() / f).max().unwrap_or(0) + factor.degree() / f + 1
    }

    /// The products by Kronecker's substitution, modulo any integer.
    fn scale_wide(&self, a: &[ZPoly], factor: &ZPoly, modulus: Modulus) -> Result<Vec<ZPoly>> {
        let (ring, rows) = (UnramifiedRing::over(self.form.unramified(), modulus)?, self.rows(a, factor));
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
        let StandardPolys { form, divisors, .. } = self.polys;
        let digits = form.digits_for(self.precision);
        let divisors = match divisors.get(digits) {
            Some(known) => known,
            None => divisors.put(digits, Arc::new(Divisors::new(form, digits, self.zp)?)),
        };
        Ok(StandardRing::prepared(form, digits, divisors, self.zp))
    }

    /// The product of each coefficient by one element. Where [`Quotient::mul`] fails, it unwinds.
    pub fn scale(&self, a: &[ZPoly], factor: &ZPoly) -> Vec<ZPoly> {
        let (polys, form) = (self.polys, &self.polys.form);
        let is_few = polys.has_vectors() && a.len() * ENTRIES_PER_PRODUCT <= polys.width();
        if polys.width() <= WIDE && !is_few {
            return with_multiplier!(self, std::slice::from_ref(factor), |it| it.product(a, 0..a.len()));
        }
        // A product that hardly passes `E` is not worth preparing that.
        or_unwind(
            match form.e() > form.f() && polys.rows(a, factor) <= form.e() + form.e() / SLIGHT_FRACTION {
                true => polys.scale_wide(a, factor, self.modulus.clone()),
                false => self.elements().and_then(|ring| a.iter().map(|c| ring.mul(c, factor)).collect()),
            },
        )
    }

    /// The value at `x` of a polynomial whose coefficients are integers. It takes few products.
    fn value_over_integers(&self, a: &[ZPoly], x: &ZPoly) -> Result<ZPoly> {
        let (ring, integers) = (self.elements()?, Vec::from_iter(a.iter().map(|c| c.coefficient(0).clone())));
        Powers::new(x, &[ZPoly::one()], a.len(), &ring)?.evaluate(&self.modulus.reduced(&integers), &ring)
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
        if b.len() == 1 && range.len() * ENTRIES_PER_PRODUCT <= self.polys.width() {
            return Ok(StandardPoly::new(self.scale(&a[range], &b[0])));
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
        // Fast division takes two products. A short quotient does not repay the large matrices of a long divisor.
        self.prefers_matrices(divisor, terms.div_ceil(2))
            && (terms >= divisor.degree() || !self.polys.has_vectors())
    }

    fn expand_directly(
        &self,
        a: &StandardPoly,
        divisor: &StandardPoly,
        count: usize,
    ) -> Option<Vec<StandardPoly>> {
        let degree = divisor.degree();
        if (degree, count) == (1, 1)
            && self.polys.has_vectors()
            && a.len() >= LONG_POLYNOMIAL
            && a.iter().all(|c| c.len() <= 1)
        {
            return Some(vec![StandardPoly::constant(or_unwind(self.value_over_integers(a, &-&divisor[0])))]);
        }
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
