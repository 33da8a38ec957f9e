//! The integers of a number field `K` at a prime `P`, whose completion is in standard form.

use std::sync::Arc;

use super::residue::{ResidualPoly, ResidueField};
use super::ring::Base;
use super::scaled::Scaled;
use crate::arith::standard::{StandardForm, StandardPoly, StandardPolys, StandardQuotient};
use crate::arith::{Dense, Padic, Polynomial, Quotient};
use crate::cache::Table;
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::run::Run;

/// An inverse power of more digits than this is made to a precision that serves other callers too.
const FEW_DIGITS: i64 = 2;
/// Where a word of digits is dearer than fewer, the work starts with so many bits, or so many digits if that is more.
/// Newton's iteration needs some to spare, and all should fit half a word. Keys depend on these constants, and no prime does.
const CHEAP_BITS: u64 = 16;
const CHEAP_DIGITS: i64 = 5;

/// The map from `K` to its completion.
pub(crate) trait Embedding: Sync {
    /// The image modulo `p^digits`. Its shift is that of a power of p, and is 0 if the image is integral.
    fn image(&self, element: &Poly, digits: i64, zp: &Padic) -> Result<Scaled<ZPoly>>;

    /// Whether the element is plainly integral at `P`, with no image needed to see it.
    fn is_plainly_integral(&self, element: &Poly) -> bool;

    /// Whether an image takes a root that must be lifted, so that each further digit has its cost.
    fn is_lifted(&self) -> bool {
        false
    }
}

/// What all the calls at one prime share.
pub(crate) struct StandardTables {
    polys: StandardPolys,
    /// The unit `pi^e / p`, and its inverse modulo `pi`.
    unit: (ZPoly, ZPoly),
    /// For an exponent `k`, some digits of `p^j / pi^k`, where `j` is the least that makes it integral.
    inverse_powers: Table<(i64, Arc<ZPoly>)>,
}

/// `O_K` at `P`. An exact coefficient is a polynomial in the root of `K`, of degree below that of `K`.
pub(crate) struct StandardBase<'a> {
    tables: &'a StandardTables,
    embedding: &'a dyn Embedding,
    pub zp: &'a Padic<'a>,
    /// The ramification index of `P`.
    pub e: i64,
}

impl StandardTables {
    pub fn new(form: StandardForm, zp: &Padic) -> Result<Self> {
        let (unit, polys) = (zp.divide(-&form.tail(), 1), StandardPolys::new(form));
        let inverse = polys.inverse_of_residue(&unit, zp)?;
        Ok(Self { polys, unit: (unit, inverse), inverse_powers: Table::default() })
    }

    pub fn base<'a>(&'a self, embedding: &'a dyn Embedding, zp: &'a Padic<'a>) -> StandardBase<'a> {
        StandardBase { tables: self, embedding, zp, e: self.polys.form().e() as i64 }
    }
}

impl StandardBase<'_> {
    pub fn form(&self) -> &StandardForm {
        self.tables.polys.form()
    }

    /// The digits up to which images and products cost little more than at the first.
    fn cheap_digits(&self) -> i64 {
        let (zp, is_dear) = (self.zp, self.embedding.is_lifted() || self.tables.polys.has_vectors());
        if is_dear { zp.digits_in(CHEAP_BITS).max(CHEAP_DIGITS).min(zp.word_digits) } else { zp.word_digits }
    }

    /// `pi^exponent`, exactly, for `e > 1`.
    fn pi_power(&self, exponent: i64) -> ZPoly {
        if exponent < self.e {
            return ZPoly::monomial(Int::ONE, exponent as usize * self.form().f());
        }
        let multiply = |a: ZPoly, b: &ZPoly| self.tables.polys.scale(&[a], b, self.zp).remove(0);
        let half = self.pi_power(exponent / 2);
        let square = multiply(half.clone(), &half);
        if exponent % 2 == 0 { square } else { multiply(square, &self.pi_power(1)) }
    }

    /// `p^j / pi^exponent` to these digits or more, where `j` is the least that makes it integral. The exponent can
    /// be negative, but is not 0.
    fn inverse_power(&self, exponent: i64, digits: i64) -> Arc<ZPoly> {
        let cache = &self.tables.inverse_powers;
        if let Some((_, power)) = cache.get(exponent).filter(|(known, _)| *known >= digits) {
            return power;
        }
        // Dedekind's criterion is often all that asks. Any other caller soon wants more.
        let rounded = [FEW_DIGITS, self.cheap_digits(), self.zp.word_digits];
        let digits = rounded.into_iter().find(|&most| digits <= most).unwrap_or(digits);
        let j = self.form().digits_for(exponent);
        let (ring, part) = (self.modulo(digits * self.e), |j: i64| self.inverse_power(j * self.e, digits));
        let power = Arc::new(match (j, j * self.e - exponent) {
            (1, 0) => ring.lift_inverse(&self.tables.unit.0, self.tables.unit.1.clone()),
            (-1, 0) => self.tables.unit.0.clone(),
            (0, excess) => self.pi_power(excess),
            (_, 0) => ring.times(&part(j / 2), &part(j - j / 2)),
            (_, excess) => ring.times(&part(j), &self.pi_power(excess)),
        });
        cache.put(exponent, (digits, power)).1
    }

    /// The same polynomial to this precision, with a shift that is a power of p.
    pub fn with_power_of_p(&self, a: Scaled<StandardPoly>, precision: i64) -> Scaled<StandardPoly> {
        if self.e == 1 {
            return a;
        }
        let j = self.form().digits_for((-a.shift).max(0));
        let digits = (self.form().digits_for(precision) + j).max(1);
        if j == 0 {
            return self.times_pi(a.poly, a.shift).into();
        }
        let ring = self.modulo(digits * self.e);
        let poly = StandardPoly::new(ring.scale(&a.poly, &self.inverse_power(-a.shift, digits)));
        Scaled { poly, shift: -j }
    }
}

impl Base for StandardBase<'_> {
    type Exact = Dense<Poly>;
    type Poly = StandardPoly;
    type Quotient<'a>
        = StandardQuotient<'a>
    where
        Self: 'a;

    fn run(&self) -> &Run<'_> {
        self.zp.run
    }

    fn content(&self, a: &[Poly]) -> Result<Option<i64>> {
        if a.iter().all(Poly::is_zero) {
            return Ok(None);
        }
        let mut digits = 1;
        loop {
            let mut least = digits * self.e;
            for c in a.iter().rev().filter(|c| !c.is_zero()) {
                if least > 0 || !self.embedding.is_plainly_integral(c) {
                    let Scaled { poly, shift } = self.embedding.image(c, digits, self.zp)?;
                    least = shift * self.e + self.form().valuation(&poly, least - shift * self.e, self.zp);
                }
            }
            if least < digits * self.e {
                return Ok(Some(least));
            }
            digits = (2 * digits).max(self.cheap_digits() / 2);
            self.allow(1, digits * self.e)?;
        }
    }

    fn embed(&self, a: &[Poly], content: i64, precision: i64) -> Result<StandardPoly> {
        // `p^j a` is integral.
        let j = self.form().digits_for((-content).max(0));
        let digits = self.form().digits_for(precision + content.max(0));
        let images = a.iter().map(|c| {
            if c.is_zero() {
                return Ok(ZPoly::ZERO);
            }
            let Scaled { poly, shift } = self.embedding.image(c, digits, self.zp)?;
            Ok(if shift + j >= 0 {
                self.zp.multiply(poly, shift + j)
            } else {
                self.zp.divide(poly, -shift - j)
            })
        });
        let images = images.collect::<Result<StandardPoly>>()?;
        match content {
            0 => Ok(images),
            1.. => Ok(self.over_pi(images, content, precision)),
            _ => Ok(self
                .modulo(precision)
                .reduce(self.times_pi(images, -content).map(|c| self.zp.divide(c, j)))),
        }
    }

    fn modulo(&self, precision: i64) -> StandardQuotient<'_> {
        self.tables.polys.modulo(precision, self.zp)
    }

    fn add(&self, a: StandardPoly, b: &StandardPoly) -> StandardPoly {
        a.combine(b, |a, b| *a += b)
    }

    fn sub(&self, a: StandardPoly, b: &StandardPoly) -> StandardPoly {
        a.combine(b, |a, b| *a -= b)
    }

    fn neg(&self, a: StandardPoly) -> StandardPoly {
        a.map(|c| c.update(Int::negate))
    }

    fn derivative(&self, a: &StandardPoly) -> StandardPoly {
        a.iter().enumerate().skip(1).map(|(i, c)| c.scale(&i.into())).collect()
    }

    fn times_pi(&self, a: StandardPoly, exponent: i64) -> StandardPoly {
        match (exponent, self.e) {
            (0, _) => a,
            (_, 1) => a.map(|c| self.zp.multiply(c, exponent)),
            _ => StandardPoly::new(self.tables.polys.scale(&a, &self.pi_power(exponent), self.zp)),
        }
    }

    fn times_pi_to(&self, a: StandardPoly, exponent: i64, precision: i64) -> StandardPoly {
        // The entries of an exact power grow with its exponent.
        if self.e == 1 || exponent == 0 || exponent >= precision {
            return if exponent < precision { self.times_pi(a, exponent) } else { StandardPoly::default() };
        }
        let (whole, digits) = (exponent / self.e, self.form().digits_for(precision) - exponent / self.e);
        let ring = self.modulo(digits * self.e);
        let product =
            ring.canonical(StandardPoly::new(ring.scale(&a, &self.inverse_power(-exponent, digits))));
        product.map(|c| self.zp.multiply(c, whole))
    }

    fn over_pi(&self, a: StandardPoly, exponent: i64, precision: i64) -> StandardPoly {
        if precision <= 0 {
            return StandardPoly::default();
        }
        let (whole, j) = (exponent / self.e, self.form().digits_for(exponent));
        let a = a.map(|c| self.zp.divide(c, whole));
        if self.e == 1 || exponent == 0 {
            return a;
        }
        // What is left of the exponent is below `e`, and costs one more digit on the way.
        let digits = self.form().digits_for(precision) + j - whole;
        let ring = self.modulo(digits * self.e);
        // The cached factor can have further digits, which must not show.
        let product =
            ring.canonical(StandardPoly::new(ring.scale(&a, &self.inverse_power(exponent, digits))));
        product.map(|c| self.zp.divide(c, j - whole))
    }

    fn remove_content(&self, a: StandardPoly, precision: i64) -> Option<(i64, StandardPoly)> {
        let least =
            |least: i64, c: &ZPoly| if least <= 0 { least } else { self.form().valuation(c, least, self.zp) };
        let content = a.iter().rev().fold(precision, least);
        (content < precision).then(|| (content, self.over_pi(a, content, precision - content)))
    }

    fn integer_valuation(&self, n: usize) -> Option<i64> {
        Some(self.e * self.zp.valuation(&n.into(), i64::MAX))
    }

    fn integer_unit(&self, n: usize, precision: i64) -> ZPoly {
        let (exponent, unit) = Int::from(n).remove(self.zp.p);
        if self.e == 1 || exponent == 0 {
            return ZPoly::constant(unit);
        }
        let power = self.inverse_power(exponent as i64 * self.e, self.form().digits_for(precision));
        self.form().truncate(power.scale(&unit), precision, self.zp)
    }

    fn residue_field(&self) -> ResidueField<'_> {
        ResidueField::new(self.form().residue_field(), self.zp)
    }

    fn reduce(&self, a: &StandardPoly) -> ResidualPoly {
        let (f, p) = (self.form().f(), self.zp.p);
        let flat = a.iter().flat_map(|c| (0..f).map(|i| c.coefficient(i).modulo(p)));
        self.residue_field().unflatten(flat.collect())
    }

    fn lift(&self, a: &ResidualPoly) -> StandardPoly {
        a.flat().chunks(self.form().f()).map(|entries| ZPoly::new(entries.to_vec())).collect()
    }

    fn cheap_precision(&self) -> i64 {
        // Dividing by a uniformizer other than p takes one more digit.
        (self.cheap_digits() - i64::from(self.e > 1)).max(0) * self.e
    }

    fn bits(&self, precision: i64) -> u64 {
        self.zp.bits(self.form().digits_for(precision))
    }

    fn precision_in(&self, bits: u64) -> i64 {
        self.zp.digits_in(bits) * self.e
    }

    fn allow(&self, length: usize, precision: i64) -> Result<()> {
        self.zp.allow(length * self.form().e() * self.form().f(), self.form().digits_for(precision))
    }
}
