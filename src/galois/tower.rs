//! Towers of cyclic extensions of degree p over the tame field, and that of a completion.

use super::cyclic::Cyclic;
use super::tame::{Tame, tame_part};
use crate::Completion;
use crate::arith::standard::{Powers, StandardForm, StandardRing, powers_of_t};
use crate::arith::{Padic, Quotient};
use crate::completion::{
    Newton, Polygon, frobenius, minimizers, power_root, subfield, wild_part, with_scalars,
};
use crate::error::{Error, Result, check};
use crate::flint::ZPoly;

/// One extension of a tower: the Eisenstein polynomial of a uniformizer, over the standard form below.
pub(super) struct Step {
    /// All coefficients but the leading one.
    pub lower: Vec<ZPoly>,
    /// The ramification index of the field below.
    pub e: usize,
    /// The ramification break.
    pub jump: i64,
}

impl Step {
    /// `p delta` for its images in a field with this ramification index.
    pub fn spread(&self, e: usize) -> i64 {
        (self.jump + 1) * (e / self.e) as i64
    }

    /// Its image under an embedding of the field below, which has these scalars, and takes the uniformizer to an
    /// element that is `known` so far.
    pub fn image(&self, scalars: &[ZPoly], pi: &ZPoly, known: i64, ring: &StandardRing) -> Result<Cyclic> {
        let ring = &ring.lowered(ring.form().digits_for(known));
        let powers =
            table(pi, scalars, self.lower.iter().map(|c| c.len()).sum::<usize>() / scalars.len(), ring)?;
        let lower = self.lower.iter().map(|c| powers.evaluate(c, ring)).collect::<Result<_>>()?;
        Ok(Cyclic { lower, known, spread: self.spread(ring.form().e()) })
    }
}

/// [`Powers::new`], within the memory budget.
pub(super) fn table(a: &ZPoly, scalars: &[ZPoly], rows: usize, ring: &StandardRing) -> Result<Powers> {
    let elements = (rows * scalars.len()).isqrt() + scalars.len();
    ring.zp().allow((1 + elements / 16) * ring.form().eisenstein().len(), ring.digits())?;
    Powers::new(a, scalars, rows, ring)
}

/// The compositum `M` of a wild completion `K` and the tame field, as a tower.
///
/// `M` is `K W` with a root of `x^d = c pi_K`. Its normal closure over `T` is a p-extension, so the steepest side of its
/// ramification polygon gives an automorphism of order p. The fixed field of that is the next one down.
pub(super) struct Stem {
    /// A standard form of `T`, at the bottom.
    pub bottom: StandardForm,
    /// From the bottom up.
    pub steps: Vec<Step>,
    /// `d`, and the inverse of `c`.
    pub degree: usize,
    pub unit: ZPoly,
}

impl Stem {
    /// Every coefficient is right to these digits. `root` is the residue of a root of the completion's `U`.
    pub fn new(completion: &Completion, root: &ZPoly, tame: &Tame, digits: i64, zp: &Padic) -> Result<Self> {
        let (own, field) = (completion.form(), tame.field());
        let (levels, tame_degree) = (wild_part(own.e(), zp).0, tame_part(own.e(), zp));
        let degree = tame.form.e() / tame_degree;
        // No field of the tower has a greater different than `M`, and each step costs that.
        let different = own.digits_for(completion.polygon().different() + 1);
        let mut digits = digits + i64::from(levels) * different;
        zp.allow(own.e() * degree * field.degree() * zp.p.to_u64().unwrap_or(1) as usize, digits)?;

        let scalars = tame.unramified.embedding(own.unramified(), root, digits, zp)?;
        let ring = tame.unramified.ring(digits, zp)?;
        let eisenstein = with_scalars(own.eisenstein(), &scalars, field, ring.modulus());
        let u = tame.form.with_eisenstein(eisenstein.clone()).residue_of_pi_power(zp)?;
        let quotient = field.mul_power(tame.form.residue_of_pi_power(zp)?, &u, -1, zp)?;
        let times = (field.degree() - levels as usize % field.degree()) % field.degree();
        let c = frobenius(power_root(&quotient, tame_degree, field, zp)?, times, field, zp)?;
        let (mut rows, mut power) = (vec![ZPoly::ZERO; own.e() * degree + 1], ZPoly::one());
        for k in (0..=own.e()).rev() {
            rows[k * degree] = ring.mul(tame.form.row(&eisenstein, k), &power)?;
            power = ring.mul(&power, &c)?;
        }

        let (mut form, mut steps) = (tame.form.with_eisenstein(field.flatten(rows)), Vec::new());
        for _ in 0..levels {
            let (below, step) = descend(&form, digits - different, different, zp)?;
            (form, digits) = (below, digits - different);
            steps.insert(0, step);
        }
        Ok(Self { bottom: form, steps, degree, unit: ring.inverse(&c)? })
    }
}

/// The fixed field of an automorphism of order p, to these digits. `form` has `more` of them.
fn descend(form: &StandardForm, digits: i64, more: i64, zp: &Padic) -> Result<(StandardForm, Step)> {
    let (polygon, field, ring) =
        (Polygon::new(form, zp), form.residue_field(), &StandardRing::new(form, digits + more, zp)?);
    let (jump, p) = (polygon.depth(), wild_part(form.e(), zp).1);
    // The conjugates `pi + z pi^(jump + 1)` have the roots `z` of an additive polynomial.
    let residual = polygon.residual_polynomials(form, zp)?.swap_remove(0);
    let term = |a: u32| Some((a as usize, residual.get(p.pow(a) as usize - 1)?.clone()));
    let terms: Vec<_> = (0..).map_while(term).filter(|(_, c)| !c.is_zero()).collect();
    let roots = minimizers(&terms, &ZPoly::ZERO, field, zp)?;
    let z = roots.get(1).filter(|_| roots.len() == residual.len());
    let z = z.ok_or_else(|| Error::internal("a residual polynomial does not split over the tame field"))?;

    let (newton, pi) = (Newton::new(jump + 1, polygon.different(), ring)?, ring.pi_power(1)?);
    check(newton.lost() <= more, "a subfield has a greater different")?;
    let (scalars, short) = (powers_of_t(form.f()), &ring.lowered(digits));
    let start = &pi + &form.monomial(field.element(z.clone(), zp)?, jump + 1, zp)?;
    let mut conjugate =
        short.modulus().reduce(newton.lift(form.eisenstein(), &scalars, start, digits, ring)?);
    // The powers of the automorphism give the other conjugates.
    let powers =
        (p > 2).then(|| table(&conjugate, &scalars, (p as usize - 2) * form.e(), short)).transpose()?;
    let mut product = vec![-&pi, ZPoly::one()];
    for i in 1..p {
        zp.run.checkpoint()?;
        if let Some(powers) = powers.as_ref().filter(|_| i > 1) {
            conjugate = powers.evaluate(&conjugate, short)?;
        }
        product = short.mul_lists(&product, &[-&conjugate, ZPoly::one()], 0..usize::MAX)?;
    }
    // The constant term is the uniformizer of the fixed field.
    let (below, mut lower) = subfield(&product[0], p as usize, &product[1..p as usize], short)?;
    let x = ZPoly::one().times_x(form.f());
    lower.insert(0, if below.e() == 1 { short.modulus().reduce(-&below.tail()) } else { x });
    let e = below.e();
    Ok((below, Step { lower, e, jump }))
}
