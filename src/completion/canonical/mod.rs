//! The canonical polynomial of a p-adic field, after Krasner and Monge, and the number of its automorphisms.
//!
//! **The rule is a stored format.** `docs/completions.md` states it, and no result of this module may change.
//!
//! The digit of `p^j` in the coefficient `a_k` of `E` has the *weight* `e j + k - e`. Of all the Eisenstein
//! polynomials that define the field, the canonical one has the least digits, compared from weight 0 up.
//! A search fixes the uniformizer one digit at a time:
//!
//! - At level 0 it chooses a root of `U`, and the residue of the uniformizer. That moves the digit of weight 0
//!   by Frobenius and by an `e`-th power: see [`residues`].
//! - At level `m > 0` it adds a multiple of `pi^(m + 1)`. That moves the digit of weight `e phi(m)` by an
//!   additive polynomial, and leaves the lighter ones alone: see [`search`].
//!
//! The choices that end in the least polynomial correspond to the automorphisms.

mod additive;
mod residues;
mod search;
mod substitution;
mod unramified;

pub(crate) use additive::minimizers;
pub(crate) use residues::{frobenius, order, order_of_root, power, power_root, primitive_root_of_unity};
pub(super) use search::Change;
pub(crate) use unramified::{root_of, unramified_polynomial};

use super::newton::Newton;
use super::polygon::Polygon;
use crate::arith::standard::{Powers, StandardForm, StandardRing};
use crate::arith::{Padic, gcd};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use search::{Candidate, Search};

/// The version of the rule by which [`Completion::canonical`](crate::Completion::canonical) chooses its
/// polynomials. Under one version they are the same in every release, so they can be stored as names.
pub const CANONICAL_RULE: u32 = 1;

/// The least polynomial of a field, and how it arises from the given one.
pub(super) struct Least {
    pub form: StandardForm,
    pub automorphisms: u64,
    /// How often Frobenius was applied to the coefficients.
    pub twist: usize,
    /// The changes of the uniformizer after that. `None` for a tame field, which needs none to find its
    /// polynomial.
    pub changes: Option<Vec<Change>>,
}

/// The least polynomial over the same `U` that defines the field of this form, which has this polygon.
pub(super) fn least(form: &StandardForm, polygon: &Polygon, zp: &Padic) -> Result<Least> {
    let (e, field) = (form.e(), form.residue_field());
    let roots_of_unity =
        gcd(e as i64, (&residues::order(field, zp) - &Int::ONE).modulo_word(e as u64) as i64);
    let leading = form.digit(form.eisenstein(), e as i64, zp);
    let (digit, twists) = residues::least_in_class(&leading, roots_of_unity, field, zp)?;
    if polygon.different() < e as i64 {
        let automorphisms = roots_of_unity as u64 * twists.len() as u64;
        let form = form.with_tail(&digit.scale(zp.p));
        return Ok(Least { form, automorphisms, twist: twists[0], changes: None });
    }
    let search = Search::new(form, polygon, zp)?;
    zp.allow(twists.len() * roots_of_unity as usize * form.eisenstein().len(), search.digits())?;
    let unity = residues::roots_of_unity(roots_of_unity as usize, field, zp)?;
    let mut candidates = Vec::new();
    for (twist, conjugate) in twists.iter().zip(conjugates(form, &twists, search.digits(), zp)?) {
        let ratio = field.mul_power(digit.clone(), &form.digit(&conjugate, e as i64, zp), -1, zp)?;
        let root = power_root(&ratio, e, field, zp)?;
        for zeta in &unity {
            candidates.push(search.scaled(&conjugate, *twist, field.mul(&root, zeta, zp)?)?);
        }
    }
    let Candidate { form, count, twist, changes, .. } = search.least(candidates)?;
    Ok(Least { form, automorphisms: count, twist, changes: Some(changes) })
}

/// `E` with these powers of Frobenius applied to its coefficients. The exponents rise.
fn conjugates(form: &StandardForm, twists: &[usize], digits: i64, zp: &Padic) -> Result<Vec<ZPoly>> {
    let (field, mut conjugate) = (form.residue_field(), form.eisenstein().clone());
    if twists == [0] {
        return Ok(vec![conjugate]);
    }
    let (unramified, one) =
        (StandardForm::of_unramified(field.clone(), zp.p).with_unramified(form.unramified()), [ZPoly::one()]);
    let ring = StandardRing::new(&unramified, digits, zp)?;
    let start = frobenius(ZPoly::x(), 1, field, zp)?;
    let image = Newton::simple(1).lift(form.unramified(), &one, start, digits, &ring)?;
    let powers = Powers::new(&image, &one, form.f().pow(2), &ring)?;
    let (mut conjugates, mut applied) = (Vec::new(), 0);
    for &twist in twists {
        for _ in applied..twist {
            let rows = conjugate.chunks(form.f()).map(|row| powers.evaluate(row, &ring));
            conjugate = field.flatten(rows.collect::<Result<Vec<_>>>()?);
        }
        applied = twist;
        conjugates.push(conjugate.clone());
    }
    Ok(conjugates)
}
