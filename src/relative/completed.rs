//! A prime of the base with its completion: exact coefficients go in, and approximate ones come back.

use super::eisenstein::Shift;
use super::ring::{Exact, PolyRing};
use crate::arith::standard::StandardPoly;
use crate::arith::{Domain, Padic, Polynomial, Quotient};
use crate::base::{Embedding, Scaled, StandardBase, StandardTables};
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::local::{Approximant, Local};
use crate::run::Run;
use crate::{Completion, Prime};

/// The base `K` at a prime `P`.
pub(super) struct Completed {
    prime: Prime,
    map: Map,
    tables: StandardTables,
    /// Whether p is prime to the leading coefficient of the polynomial of `K`.
    has_integral_root: bool,
}

/// How elements go to the standard form and back.
enum Map {
    Shift(Shift),
    General(Completion),
}

impl Completed {
    pub fn new(prime: &Prime, run: &Run) -> Result<Self> {
        let zp = &Padic::new(prime.p(), run);
        let (map, form) = match Shift::find(prime, zp)? {
            Some((shift, form)) => (Map::Shift(shift), form),
            None => {
                let completion = prime.completion_in(run)?;
                let form = completion.form().clone();
                (Map::General(completion), form)
            }
        };
        let tables = StandardTables::new(form, zp)?;
        let leading = prime.decomposition().field().primitive().leading();
        Ok(Self {
            prime: prime.clone(),
            map,
            tables,
            has_integral_root: !leading.modulo(prime.p()).is_zero(),
        })
    }

    pub fn prime(&self) -> &Prime {
        &self.prime
    }

    /// Does some work over the base, inside a call that has begun.
    pub fn with_base<T>(&self, run: &Run, work: impl FnOnce(&StandardBase) -> Result<T>) -> Result<T> {
        run.checkpoint()?;
        work(&self.tables.base(self, &Padic::new(self.prime().p(), run)))
    }

    /// An element of `K` that is congruent to the constant `a` modulo `P^precision`. At every other prime it is a
    /// multiple of the positive integer `multiple`.
    pub fn preimage(
        &self,
        a: Scaled<StandardPoly>,
        precision: i64,
        multiple: &Int,
        base: &StandardBase,
    ) -> Result<Poly> {
        let (zp, Scaled { poly, shift }) = (base.zp, base.with_power_of_p(a, precision));
        let digits = base.form().digits_for(precision) - shift;
        let Some(element) = poly.into_vec().pop().filter(|_| digits > 0) else { return Ok(Poly::default()) };
        let (exponent, unit) = multiple.remove(zp.p);
        let poly = if unit.is_one() { element } else { zp.modulus(digits).div_unit(&element, &unit)? };
        let (shift, precision) = (shift - exponent as i64, precision - exponent as i64 * base.e);
        let quotient = match &self.map {
            _ if poly.degree() == 0 && shift >= 0 => zp.multiply(poly, shift).into(),
            Map::Shift(map) => map.preimage(Scaled { poly, shift }, digits + shift, zp),
            Map::General(completion) => completion.preimage_in(Scaled { poly, shift }, precision, zp)?,
        };
        Ok(&quotient * &multiple.clone().into())
    }

    /// An element with these coordinates that is integral at every prime that is not above `P`. The polynomial's
    /// coefficients need not be integral there, so each coordinate makes up for their `denominator`.
    pub fn export(
        &self,
        local: &Local<StandardBase>,
        a: Approximant<StandardPoly>,
        denominator: &Int,
    ) -> Result<Exact> {
        let is_monic = local.f.is_monic();
        let coordinate = |i: usize| {
            if a.coordinates.poly[i].is_zero() {
                return Ok(Poly::default());
            }
            let multiple = denominator.pow(if is_monic { i } else { i.min(1) } as u64);
            self.preimage(term(&a.coordinates, i), a.precision, &multiple, local.base)
        };
        let coordinates = (0..a.coordinates.poly.len()).map(coordinate).collect::<Result<_>>()?;
        PolyRing::new(self.prime().decomposition().field(), local.base.zp.run)
            .on_equation_order(coordinates, local.f)
    }
}

impl Embedding for Completed {
    fn image(&self, element: &Poly, digits: i64, zp: &Padic) -> Result<Scaled<ZPoly>> {
        match &self.map {
            Map::Shift(map) => map.image(element, digits, zp),
            Map::General(completion) => completion.image_in(element, digits, zp),
        }
    }

    fn is_plainly_integral(&self, element: &Poly) -> bool {
        self.has_integral_root && !element.denominator().modulo(self.prime().p()).is_zero()
    }

    fn is_lifted(&self) -> bool {
        matches!(self.map, Map::General(_))
    }
}

/// One coefficient of a polynomial, as a constant.
pub(super) fn term(a: &Scaled<StandardPoly>, i: usize) -> Scaled<StandardPoly> {
    Scaled { poly: a.poly.term(i), shift: a.shift }
}

/// The valuation of the leading coefficient, which is exact and is not zero.
pub(super) fn leading_valuation(a: &StandardPoly, base: &StandardBase) -> i64 {
    let leading = &a[a.degree()];
    base.form().valuation(leading, (leading.max_bits() as i64 + 1) * base.e, base.zp)
}
