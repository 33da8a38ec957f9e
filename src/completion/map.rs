//! The map from a number field into its completion, and the way back.
//!
//! The [coordinates](super::coordinates) lead from the prime's factor to the ring `W[x] / E_0`, where `E_0` is the
//! true polynomial of the type's uniformizer. The completion's own `E` has few digits, and defines the same
//! field. So Newton's iteration finds a root of either in the ring of the other, to any precision.

use std::sync::Arc;

use super::canonical::{Change, power_root, root_of};
use super::coordinates::Coordinates;
use super::factor_ring::{FactorRing, denominator, element_near, factor, is_inverted, residue_field};
use super::handle::Completion;
use super::newton::Newton;
use super::poly::CompletionPoly;
use crate::arith::standard::{Algebra, Powers, StandardForm, StandardRing, powers_of_t};
use crate::arith::{Padic, Polynomial, Quotient};
use crate::base::Scaled;
use crate::cache::get_or_try;
use crate::error::Result;
use crate::flint::{Poly, ZPoly};
use crate::local::checked_precision;
use crate::options::Options;

const STAGE: &str = "mapping elements";

/// For how many elements a table of powers is made. No result depends on it.
const EXPECTED_ELEMENTS: usize = 4;

impl Completion {
    /// The image of an element of the number field, modulo `p^precision`.
    ///
    /// Its degree is below `e` in `x` and below `f` in `t`. Its coefficients are in `[0, p^precision)`, with a
    /// power of p as their denominator if the valuation is negative. Every digit is true.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`](crate::ErrorKind::InvalidArgument) for precision 0, a limit, or cancelling.
    pub fn image(&self, element: &Poly, precision: u64, options: &Options) -> Result<CompletionPoly> {
        let digits = checked_precision(precision, options.limits())?;
        self.call(options, STAGE, digits, |zp| {
            self.allow_result(zp.bits(digits) + element.denominator().bits(), zp)?;
            let Scaled { poly, shift } = self.image_in(element, digits, zp)?;
            Ok(CompletionPoly::from_flat(&poly, self.form().f(), &zp.power(-shift)))
        })
    }

    /// An element of the number field whose [image](Self::image) is `element` modulo `p^precision`, and which is
    /// integral at all other primes. `element` can have any degrees and denominators.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`](crate::ErrorKind::InvalidArgument) for precision 0, a limit, or cancelling.
    pub fn preimage(&self, element: &CompletionPoly, precision: u64, options: &Options) -> Result<Poly> {
        let digits = checked_precision(precision, options.limits())?;
        self.call(options, STAGE, digits, |zp| {
            self.allow_result(zp.bits(digits), zp)?;
            let (form, rows) = (self.form(), element.coefficients());
            let denominators: Vec<_> = rows.iter().map(|row| row.denominator().remove(zp.p)).collect();
            let pole = denominators.iter().map(|(exponent, _)| *exponent as i64).max().unwrap_or(0);
            let length = rows.iter().map(|row| row.numerators().len().max(form.f())).sum::<usize>();
            zp.allow(length.max(self.degree()), digits + pole)?;
            let ring = StandardRing::new(form, digits + pole, zp)?;
            let numerators = rows.iter().zip(&denominators).map(|(row, (exponent, unit))| {
                let numerator = ring.modulus().div_unit(row.numerator(), unit)?;
                ring.polynomials().element(zp.multiply(numerator, pole - *exponent as i64))
            });
            let poly = ring.reduce(form.residue_field().flatten(numerators.collect::<Result<Vec<_>>>()?))?;
            self.preimage_in(Scaled { poly, shift: -pole }, digits * form.e() as i64, zp)
        })
    }

    /// The image modulo `p^digits`, with entries that are not negative. Its shift is a power of p: the greatest
    /// there is, but not above 0.
    pub(crate) fn image_in(&self, element: &Poly, digits: i64, zp: &Padic) -> Result<Scaled<ZPoly>> {
        let (form, numerator, (exponent, unit)) =
            (self.form(), element.numerator(), element.denominator().remove(zp.p));
        // Where theta has a pole, the factor's variable is `y = 1 / theta`, and `g(theta)` is `reverse(y) / y^degree`.
        let degree = if is_inverted(self.prime(), zp) { numerator.degree() } else { 0 };
        let pole =
            if degree == 0 { 0 } else { self.valuation_of_variable(zp)?.saturating_mul(degree as i64) };
        let lost = form.digits_for(pole);
        let (shift, known) = (-(exponent as i64) - lost, digits + exponent as i64 + lost);
        zp.allow(self.degree() + numerator.len(), known + lost)?;
        let ring = StandardRing::new(form, known + lost, zp)?;
        let mut poly = ring.modulus().div_unit(numerator, &unit)?;
        if numerator.degree() > 0 {
            let powers = self.forward(known + lost, zp)?;
            poly = if degree == 0 {
                powers.evaluate(&poly, &ring)?
            } else {
                let denominator = ring.pow(&powers.evaluate(&ZPoly::x(), &ring)?, degree as u64)?;
                ring.scaled_quotient(
                    &powers.evaluate(&poly.reversed(degree + 1), &ring)?,
                    &denominator,
                    pole,
                )?
            };
        }
        let poly = zp.modulus(known).canonical(poly);
        let content = form.valuation(&poly, -shift * form.e() as i64, zp) / form.e() as i64;
        Ok(Scaled { poly: zp.divide(poly, content), shift: shift + content })
    }

    /// An element that is `p^shift poly` modulo `pi^value`, and is integral at all other primes.
    pub(crate) fn preimage_in(&self, a: Scaled<ZPoly>, value: i64, zp: &Padic) -> Result<Poly> {
        let digits = self.form().digits_for(value) - a.shift;
        if digits <= 0 || a.poly.is_zero() {
            return Ok(ZPoly::ZERO.into());
        }
        if a.poly.len() == 1 {
            return element_near(self.prime(), &a, value, zp);
        }
        // With `s` more digits the error is a polynomial times `p^digits`, so no earlier call shows in the result.
        let denominator = denominator(self.prime(), zp)?;
        let known = digits + denominator;
        let poly = FactorRing::with(self.prime(), known, zp, |ring| {
            self.0.caches.backward.get_or_try(known, || self.backward(known, ring))?.evaluate(&a.poly, ring)
        })?;
        let local = Scaled { poly: zp.modulus(known).canonical(poly), shift: a.shift - denominator };
        element_near(self.prime(), &local, value, zp)
    }

    fn degree(&self) -> usize {
        self.form().e() * self.form().f()
    }

    fn allow_result(&self, bits_of_entry: u64, zp: &Padic) -> Result<()> {
        zp.run.allow_result((bits_of_entry / 8 + 8).saturating_mul(self.degree() as u64))
    }

    /// The valuation of the factor's variable, which is not zero. The factor's constant is its norm.
    fn valuation_of_variable(&self, zp: &Padic) -> Result<i64> {
        let mut digits = zp.word_digits.max(2);
        loop {
            let valuation = zp.valuation(factor(self.prime(), digits, zp)?.coefficient(0), digits);
            if valuation < digits {
                return Ok(valuation / self.form().f() as i64);
            }
            digits *= 2;
        }
    }

    fn root(&self, zp: &Padic) -> Result<&ZPoly> {
        get_or_try(&self.0.root, || root_of(self.form().unramified(), &residue_field(self.prime(), zp)?, zp))
    }

    fn coordinates(&self, digits: i64, zp: &Padic) -> Result<Coordinates> {
        Coordinates::new(self.prime(), self.form().residue_field(), self.root(zp)?, digits.max(2), zp)
    }

    /// The digits that a division by `E'(pi)` costs.
    fn lost(&self) -> i64 {
        self.form().digits_for(self.polygon().different())
    }

    /// The powers of the image of the factor's variable, modulo `p^digits`.
    fn forward(&self, digits: i64, zp: &Padic) -> Result<Arc<Powers>> {
        self.0.caches.forward.get_or_try(digits, || {
            let (form, lost) = (self.form(), self.lost());
            // In a small completion a product costs no more than an entry of a table, which every prime would keep.
            let rows = EXPECTED_ELEMENTS
                * self.prime().decomposition().field().degree().min(16 * self.degree().pow(2));
            zp.allow(self.degree() * (rows.isqrt() / 8 + 1), digits + 2 * lost)?;
            let ring = StandardRing::new(form, digits + 2 * lost, zp)?;
            let image = if self.degree() == 1 {
                ZPoly::constant(-factor(self.prime(), digits, zp)?.coefficient(0))
            } else {
                let coordinates = self.coordinates(digits + 2 * lost, zp)?;
                let start = if form.e() == 1 {
                    ZPoly::ZERO
                } else {
                    self.uniformizer(&coordinates.form, zp)?.clone()
                };
                coordinates.values(start, self.polygon(), digits, &ring)?.remove(0)
            };
            Powers::new(&image, &[ZPoly::one()], rows, &ring.lowered(digits))
        })
    }

    /// The monomials in `t` and `x` in the ring of the prime's factor, modulo `p^digits`.
    fn backward(&self, digits: i64, ring: &FactorRing) -> Result<Powers> {
        let (form, zp) = (self.form(), ring.zp());
        let (scalars, mut pi) =
            (ring.powers_of_root(form.residue_field(), self.root(zp)?)?, ring.uniformizer()?);
        if form.e() > 1 {
            let true_form = self.coordinates(digits + self.lost(), zp)?.form;
            let start = self.reversion(self.uniformizer(&true_form, zp)?, zp)?;
            let true_ring = StandardRing::new(&true_form, digits + self.lost(), zp)?;
            let root = self.newton(form, true_ring.reduce(start)?, digits, &true_ring)?;
            pi = Powers::new(&pi, &scalars, form.e(), ring)?.evaluate(&root, ring)?;
        }
        Powers::new(&pi, &scalars, form.e() * EXPECTED_ELEMENTS.min(form.e()), ring)
    }

    /// The root of the `E` of `form` that is next to `start`, in a ring of the same field.
    fn newton(&self, form: &StandardForm, start: ZPoly, digits: i64, ring: &StandardRing) -> Result<ZPoly> {
        let newton = Newton::new(self.radius(), self.polygon().different(), ring)?;
        newton.lift(form.eisenstein(), &powers_of_t(form.f()), start, digits, ring)
    }

    /// No two conjugates of a uniformizer are congruent modulo `pi` to more than this power.
    fn radius(&self) -> i64 {
        self.polygon().depth() + 1
    }

    /// The uniformizer of the type modulo `pi^(radius + 1)`. `true_form` has its polynomial.
    fn uniformizer(&self, true_form: &StandardForm, zp: &Padic) -> Result<&ZPoly> {
        get_or_try(&self.0.caches.uniformizer, || {
            let (form, field) = (self.form(), self.form().residue_field());
            let ring = StandardRing::new(form, form.digits_for(self.radius() + 1), zp)?;
            let Some(changes) = &self.0.changes else {
                let [theirs, ours] = [true_form, form].map(|it| it.digit(it.eisenstein(), it.e() as i64, zp));
                let root = power_root(&field.mul_power(theirs, &ours, -1, zp)?, form.e(), field, zp)?;
                return ring.mul(&ring.pi_power(1)?, &root);
            };
            changes.iter().rev().try_fold(ring.pi_power(1)?, |rho, change| {
                zp.run.checkpoint()?;
                match change {
                    Change::Scale(u) => ring.mul(&rho, &ring.inverse(u)?),
                    Change::Shift { m, g } => Ok(&rho + &ring.mul(g, &ring.pow(&rho, *m as u64 + 1)?)?),
                }
            })
        })
    }

    /// The polynomial over `W` whose value at another uniformizer `rho` is `x` modulo `pi^(radius + 1)`.
    fn reversion(&self, rho: &ZPoly, zp: &Padic) -> Result<ZPoly> {
        let (form, field, end) = (self.form(), self.form().residue_field(), self.radius() + 1);
        let ring = StandardRing::new(form, form.digits_for(end), zp)?;
        let (mut rest, mut power, mut rows) = (ring.pi_power(1)?, ZPoly::one(), vec![ZPoly::ZERO]);
        for value in 1..end {
            zp.run.checkpoint()?;
            power = ring.mul(&power, rho)?;
            let digit =
                field.mul_power(form.digit(&rest, value, zp), &form.digit(&power, value, zp), -1, zp)?;
            rest -= &ring.mul(&digit, &power)?;
            rows.push(digit);
        }
        Ok(field.flatten(rows))
    }
}
