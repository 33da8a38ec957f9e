//! The fixed field of a subgroup.
//!
//! The generators of the Galois group refine a subnormal series, so each element is one product of their powers, and a
//! subgroup `H` has a series of the same kind. The norm of `pi` along it is a uniformizer of the fixed field of the inertia
//! group of `H`. A trace down to the fixed field of `H` then keeps that valuation, for some factor in `W`.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::automorphisms::compose;
use super::group::{GaloisGroup, Whole};
use super::tower::table;
use crate::LocalField;
use crate::arith::standard::{Powers, StandardForm, StandardRing};
use crate::arith::{Padic, Quotient};
use crate::cache::get_or_try;
use crate::completion::{Newton, Unramified, frobenius, root_of, subfield};
use crate::error::{Error, ErrorKind, Result, check};
use crate::flint::{Int, ZPoly};
use crate::options::Options;

/// The digits beyond the different that reach the last one that can change a subfield.
const KRASNER_DIGITS: i64 = 3;

/// The group at work on the splitting field. An element's *number* has its exponents as digits, that of Frobenius first.
struct Action<'a> {
    whole: &'a Whole,
    /// For each generator: its order modulo the later ones, the order of the group of those, and its table.
    generators: Vec<(usize, usize, OnceLock<Powers>)>,
    ring: &'a StandardRing<'a>,
}

impl GaloisGroup {
    /// The subfield of the splitting field that some elements of the group fix, in a standard form of its own.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] if a list is not in the group, and as for the [field](Self::field).
    pub fn fixed_field(&self, generators: &[impl AsRef<[usize]>], options: &Options) -> Result<LocalField> {
        self.call(options, "finding the fixed field", |zp| {
            let whole = self.whole(zp)?;
            let (form, mut below, mut series) = (whole.field.form(), self.order() as usize, Vec::new());
            for generator in &self.0.generators {
                let order = match generator.level {
                    ..0 => self.residue_degree(),
                    0 => self.tame_degree(),
                    1.. => zp.p.to_u64().unwrap_or(1),
                } as usize;
                below /= order;
                series.push((order, below, OnceLock::new()));
            }
            let members = self.subgroup(generators, &series, zp)?;
            let (e, f) = (form.e(), form.f());
            let index = members.iter().filter(|&&number| number < e).count();
            let smaller = Unramified::canonical(f * index / members.len(), zp)?;
            if members.len() == 1 {
                return Ok(whole.field.clone());
            } else if index == e {
                return Ok(LocalField::of_form(smaller.form().clone(), zp));
            }
            let digits = form.digits_for(whole.field.polygon().different()) + KRASNER_DIGITS;
            zp.allow(form.eisenstein().len(), 2 * digits)?;
            let ring = &StandardRing::new(form, digits, zp)?;
            let pi = Action { whole, generators: series, ring }.uniformizer(&members, index)?;
            let over_all_residues = subfield(&pi, index, &[], ring)?.0;
            Ok(LocalField::shortened(descend(&over_all_residues, &smaller, digits, zp)?, zp))
        })
    }

    /// The numbers of the elements of the subgroup with these generators, rising.
    fn subgroup<T>(
        &self,
        generators: &[impl AsRef<[usize]>],
        series: &[(usize, usize, T)],
        zp: &Padic,
    ) -> Result<Vec<usize>> {
        zp.run.reserve(self.order().saturating_mul(8 * self.degree() as u64 + 64))?;
        let mut elements: Vec<Vec<usize>> = vec![(0..self.degree()).collect()];
        for (generator, (order, below, _)) in self.0.generators.iter().zip(series).rev() {
            for i in 0..(order - 1) * below {
                zp.run.checkpoint()?;
                elements.push(compose(&generator.images, &elements[i]));
            }
        }
        let numbers: HashMap<&[usize], usize> = elements.iter().map(Vec::as_slice).zip(0..).collect();
        check(numbers.len() == elements.len(), "a group has another order")?;
        if let Some(i) = generators.iter().position(|generator| !numbers.contains_key(generator.as_ref())) {
            let message = format!("permutation number {} of the list is not in the Galois group", i + 1);
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let (mut is_member, mut open) = (vec![false; elements.len()], vec![0]);
        while let Some(number) = open.pop() {
            zp.run.checkpoint()?;
            if !std::mem::replace(&mut is_member[number], true) {
                let products =
                    generators.iter().map(|generator| compose(generator.as_ref(), &elements[number]));
                open.extend(products.filter_map(|product| numbers.get(&product[..])));
            }
        }
        Ok((0..elements.len()).filter(|&number| is_member[number]).collect())
    }
}

impl Action<'_> {
    /// A uniformizer of the fixed field of a subgroup, whose inertia group has the order `index`.
    fn uniformizer(&self, members: &[usize], index: usize) -> Result<ZPoly> {
        let (ring, form) = (self.ring, self.ring.form());
        // The least member that has a generator in it has the least power of that.
        let step = |&(order, below, _): &(usize, usize, _)| {
            let least = members.iter().find(|number| (below..below * order).contains(number));
            least.map_or((0, 1), |&number| (number, order / (number / below)))
        };
        let mut norm = ring.pi_power(1)?;
        for (number, order) in self.generators[1..].iter().rev().map(step) {
            let mut conjugate = norm.clone();
            for _ in 1..order {
                conjugate = self.apply(number, conjugate)?;
                norm = ring.mul(&norm, &conjugate)?;
            }
        }
        let (number, order) = step(&self.generators[0]);
        for k in 0..form.f() {
            let mut conjugate = ring.mul(&norm, &ZPoly::one().times_x(k))?;
            let mut trace = conjugate.clone();
            for _ in 1..order {
                conjugate = self.apply(number, conjugate)?;
                trace += &conjugate;
            }
            if form.valuation(&trace, index as i64 + 1, ring.zp()) == index as i64 {
                return Ok(trace);
            }
        }
        Err(Error::internal("a fixed field has no uniformizer"))
    }

    /// The image of `a` under the element with this number.
    fn apply(&self, number: usize, mut a: ZPoly) -> Result<ZPoly> {
        for (i, (order, below, powers)) in self.generators.iter().enumerate().rev() {
            for _ in 0..number / below % order {
                self.ring.zp().run.checkpoint()?;
                a = get_or_try(powers, || self.table(i))?.evaluate(&a, self.ring)?;
            }
        }
        Ok(a)
    }

    fn table(&self, generator: usize) -> Result<Powers> {
        let (form, zp, polygon) = (self.ring.form(), self.ring.zp(), self.whole.field.polygon());
        let (field, wide) = (form.residue_field(), self.ring.digits() + form.digits_for(polygon.different()));
        let t = frobenius(field.element(ZPoly::x(), zp)?, usize::from(generator == 0), field, zp)?;
        let scalars = Unramified::new(field.clone(), zp).embedding(form.unramified(), &t, wide, zp)?;
        let (ring, start) = (&StandardRing::new(form, wide, zp)?, self.whole.generators[generator].clone());
        let newton = Newton::new(polygon.separation(1), polygon.different(), ring)?;
        let pi = newton.lift(form.eisenstein(), &scalars, start, self.ring.digits(), ring)?;
        table(&pi, &scalars, 4 * form.e(), self.ring)
    }
}

/// The same `E` over a smaller unramified ring, which has its coefficients.
fn descend(form: &StandardForm, smaller: &Unramified, digits: i64, zp: &Padic) -> Result<StandardForm> {
    let (field, poly, modulus) = (form.residue_field(), smaller.field().modulus(), zp.modulus(digits));
    let scalars =
        Unramified::new(field.clone(), zp).embedding(poly, &root_of(poly, field, zp)?, digits, zp)?;
    // Elimination on the scalars: a row is the place of its entry 1, an element, and its coordinates.
    let mut rows: Vec<(usize, ZPoly, ZPoly)> = Vec::new();
    let eliminate = |rows: &[(usize, ZPoly, ZPoly)], a: ZPoly, coordinates: ZPoly| {
        rows.iter().fold((a, coordinates), |(a, coordinates), (place, row, own)| {
            let factor = a.coefficient(*place);
            (modulus.canonical(&a - &row.scale(factor)), modulus.canonical(&coordinates - &own.scale(factor)))
        })
    };
    for (i, scalar) in scalars.into_iter().enumerate() {
        zp.run.checkpoint()?;
        let (row, own) = eliminate(&rows, scalar, ZPoly::monomial(-&Int::ONE, i));
        let place = row.iter().position(|c| zp.valuation(c, 1) == 0);
        let place = place.ok_or_else(|| Error::internal("the scalars are dependent"))?;
        rows.push((place, modulus.div_unit(&row, &row[place])?, modulus.div_unit(&own, &row[place])?));
    }
    let coefficients = (0..=form.e()).map(|j| {
        zp.run.checkpoint()?;
        let (rest, coordinates) = eliminate(&rows, field.coefficient(form.eisenstein(), j), ZPoly::ZERO);
        check(rest.is_zero(), "a coefficient is not fixed").map(|()| coordinates)
    });
    Ok(smaller.form().with_eisenstein(smaller.field().flatten(coefficients.collect::<Result<Vec<_>>>()?)))
}
