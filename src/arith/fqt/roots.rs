//! The roots of `F(t, x)` in a small extension of `F_q`, fibre by fibre.

use super::evaluation::{Evaluator, export, orbits, with_roots};
use super::small_field::{SmallField, Zech};
use super::{Bivariate, Fqt};
use crate::error::{Error, Result};
use crate::flint::ZPoly;
use crate::run::within;

/// The points of a curve over a finite field, but for those in its special fibres.
pub(crate) struct SimpleRoots {
    /// The pairs `(t, x)` with `F(t, x) = 0`, where `F(t, .)` keeps its degree and has no repeated factor.
    pub count: u64,
    /// The minimal polynomials over `F_q` of the other values of `t`.
    pub exceptions: Vec<ZPoly>,
}

impl SimpleRoots {
    /// The size of the largest field to count in.
    pub const MOST_ELEMENTS: u64 = Zech::MOST_ELEMENTS;

    /// Over the extension of this degree.
    pub fn new(f: &Bivariate, degree: u64, ring: Fqt) -> Result<Self> {
        let order = ring.order().and_then(|q| q.checked_pow(degree.try_into().ok()?)).unwrap_or(u64::MAX);
        within("the size of the field to count points in", order, Zech::MOST_ELEMENTS)?;
        match ring.word.filter(|word| word.n == order) {
            Some(word) => Self::in_field(f, &word, ring),
            None => {
                let field = Zech::new(degree as usize, ring)?;
                Self::in_field(f, &field.ok_or_else(|| Error::internal("a small field has no tables"))?, ring)
            }
        }
    }

    fn in_field(f: &Bivariate, field: &impl SmallField, ring: Fqt) -> Result<Self> {
        let [values, slopes] = [f, &ring.derivative_in_x(f)].map(|it| Evaluator::new(it, field, ring));
        let mut found = Self { count: 0, exceptions: Vec::new() };
        for (done, orbit) in orbits(field).enumerate() {
            if done % 256 == 0 {
                ring.run().report("counting points", orbit[0], field.order())?;
            }
            let fibre = values.at(orbit[0]);
            if fibre.len() == f.len() && common_degree(fibre.clone(), slopes.at(orbit[0]), field) == 0 {
                found.count += (orbit.len() * count_roots(fibre, field)) as u64;
            } else {
                found.exceptions.push(export(&with_roots(&orbit, field), field));
            }
        }
        Ok(found)
    }
}

/// The degree of the gcd of `a != 0` and `b`.
fn common_degree(mut a: Vec<u64>, mut b: Vec<u64>, field: &impl SmallField) -> usize {
    while !b.is_empty() {
        field.reduce(&mut a, &b);
        std::mem::swap(&mut a, &mut b);
    }
    a.len() - 1
}

/// The degree of the gcd with `x^Q - x`, where the field has `Q` elements.
fn count_roots(f: Vec<u64>, field: &impl SmallField) -> usize {
    let mut monic = vec![0; f.len()];
    field.add_multiple(&mut monic, field.inverse(f[f.len() - 1]), &f);
    let (mut power, mut square) = (vec![1], Vec::new());
    for bit in (0..=field.order().ilog2()).rev() {
        let shift = (field.order() >> bit) as usize % 2;
        square.clear();
        square.resize(2 * power.len() + shift, 0);
        power.iter().enumerate().for_each(|(i, &c)| field.add_multiple(&mut square[i + shift..], c, &power));
        field.reduce(&mut square, &monic);
        std::mem::swap(&mut power, &mut square);
    }
    power.resize(power.len().max(2), 0);
    power[1] = field.add(power[1], field.neg(1));
    field.reduce(&mut power, &monic);
    common_degree(monic, power, field)
}
