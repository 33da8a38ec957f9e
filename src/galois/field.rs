//! The whole splitting field in an exact standard form, and the roots in it.

use super::group::{GaloisGroup, Whole};
use super::splitting::{Splitting, is_wild, separation};
use super::tame::allow_degree;
use super::tower::table;
use crate::arith::standard::StandardRing;
use crate::arith::{Padic, Quotient};
use crate::base::Scaled;
use crate::cache::get_or_try;
use crate::completion::{Newton, Unramified, frobenius, root_of, with_scalars};
use crate::error::Result;
use crate::flint::{Poly, ZPoly};
use crate::local::checked_precision;
use crate::options::Options;
use crate::{Completion, CompletionPoly, LocalField};

const STAGE: &str = "lifting the roots";

impl GaloisGroup {
    /// The splitting field, in standard form.
    ///
    /// # Errors
    /// [`Limits::splitting_degree`](crate::Limits::splitting_degree), another limit, or cancelling.
    pub fn field(&self, options: &Options) -> Result<LocalField> {
        self.call(options, "building the splitting field", |zp| Ok(self.whole(zp)?.field.clone()))
    }

    /// The roots in the [splitting field](Self::field), modulo `p^precision`, in the order that the permutations use.
    /// They are written as by [`Completion::image`], and every digit is true.
    ///
    /// # Errors
    /// As for the field, and [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for precision 0.
    pub fn roots(&self, precision: u64, options: &Options) -> Result<Vec<CompletionPoly>> {
        let digits = checked_precision(precision, options.limits())?;
        self.call(options, STAGE, |zp| {
            let (whole, mut roots) = (self.whole(zp)?, Vec::with_capacity(self.degree()));
            whole.field.allow_elements(self.degree(), digits, zp)?;
            let mut ramified = self.0.completions.iter();
            for prime in self.decomposition().primes() {
                let known = (prime.ramification_index() > 1).then(|| ramified.next()).flatten();
                let completion = known.cloned().map_or_else(|| prime.completion_in(zp.run), Ok)?;
                let theta = completion.image_in(&Poly::from(ZPoly::x()), digits, zp)?;
                let count = completion.form().e() * completion.form().f();
                for embedding in &whole.embeddings[roots.len()..][..count] {
                    zp.run.report(STAGE, roots.len() as u64, self.degree() as u64)?;
                    let poly =
                        embed(&theta.poly, &completion, embedding, &whole.field, digits - theta.shift, zp)?;
                    roots.push(whole.field.export(Scaled { poly, shift: theta.shift }, digits, zp));
                }
            }
            Ok(roots)
        })
    }

    pub(super) fn whole(&self, zp: &Padic) -> Result<&Whole> {
        get_or_try(&self.0.whole, || {
            allow_degree(self.order() as usize, zp.run)?;
            let Splitting { tame, form, polygon, sharp, uniformizers, embeddings, .. } = &self.0.splitting;
            let unramified = match self.residue_degree() as usize {
                f if f == form.f() => Unramified::new(tame.field().clone(), zp),
                f => Unramified::canonical(f, zp)?,
            };
            // A change of `E` beyond this value moves its root by a multiple of `pi^sharp`.
            let (field, value) = (unramified.field(), sharp + polygon.different());
            let digits = form.digits_for(value);
            let scalars = unramified.embedding(
                form.unramified(),
                &root_of(form.unramified(), field, zp)?,
                digits,
                zp,
            )?;
            let image = |a: &ZPoly, digits: i64| with_scalars(a, &scalars, field, &zp.modulus(digits));
            let whole = unramified.form().with_eisenstein(image(form.eisenstein(), digits));
            let whole = match whole.e() {
                1 => unramified.form().clone(),
                _ => whole.with_tail(&whole.shortest(whole.tail(), value, zp)),
            };

            let (mut starts, mut ramified) = (Vec::with_capacity(self.degree()), embeddings.iter());
            let of_tame = form.leading(&uniformizers[0], (form.e() / tame.form.e()) as i64, zp)?;
            for prime in self.decomposition().primes() {
                let (e, f) = (prime.ramification_index() as usize, prime.residue_degree() as usize);
                if e == 1 {
                    let mut t = root_of(prime.completion_in(zp.run)?.form().unramified(), field, zp)?;
                    for _ in 0..f {
                        starts.push((t.clone(), ZPoly::ZERO));
                        t = frobenius(t, 1, field, zp)?;
                    }
                    continue;
                }
                for embedding in ramified.by_ref().take(e * f) {
                    let t =
                        frobenius(tame.roots[embedding.source].clone(), embedding.twist, tame.field(), zp)?;
                    let mut pi = embedding.pi.clone();
                    if !is_wild(&self.0.completions[embedding.source]) {
                        let leading = tame.field().mul_power(pi, &of_tame, (tame.form.e() / e) as i64, zp)?;
                        pi = form.monomial(leading, (form.e() / e) as i64, zp)?;
                    }
                    starts.push((image(&t, 1), image(&pi, digits)));
                }
            }
            let generators = self.0.generators.iter().map(|it| image(&it.pi, digits)).collect();
            Ok(Whole { field: LocalField::of_form(whole, zp), embeddings: starts, generators })
        })
    }
}

/// The image of an integer of a completion in the splitting field, modulo `p^digits`.
fn embed(
    a: &ZPoly,
    completion: &Completion,
    (t, pi): &(ZPoly, ZPoly),
    field: &LocalField,
    digits: i64,
    zp: &Padic,
) -> Result<ZPoly> {
    let (own, form) = (completion.form(), field.form());
    let different = completion.polygon().different() * (form.e() / own.e()) as i64;
    let wide = digits + form.digits_for(different);
    let scalars =
        Unramified::new(form.residue_field().clone(), zp).embedding(own.unramified(), t, wide, zp)?;
    if own.e() == 1 {
        return Ok(with_scalars(a, &scalars, form.residue_field(), &zp.modulus(digits)));
    }
    zp.allow(form.eisenstein().len() * (1 + own.eisenstein().len().isqrt() / 8), wide)?;
    let ring = &StandardRing::new(form, wide, zp)?;
    let newton = Newton::new(separation(completion, form.e()), different, ring)?;
    let (pi, ring) =
        (newton.lift(own.eisenstein(), &scalars, pi.clone(), digits, ring)?, &ring.lowered(digits));
    Ok(ring.modulus().canonical(table(&pi, &scalars, own.e(), ring)?.evaluate(a, ring)?))
}
