//! Quadratics over a small field, by formula. They are the usual residual polynomials of everyday fields.

use super::small::{Element, ONE, SmallField, ZERO};
use crate::arith::Padic;
use crate::flint::ZPoly;

/// `y^2 + b y + c`.
pub(super) struct Quadratic {
    field: SmallField,
    b: Element,
    c: Element,
}

impl Quadratic {
    /// The monic multiple of the flat list `f`, if that is a quadratic and `F_p[t] / modulus` is small.
    #[inline]
    pub fn new(f: &ZPoly, modulus: &ZPoly, zp: &Padic) -> Option<Self> {
        let degree =
            Some(modulus.degree()).filter(|&degree| (2 * degree..3 * degree).contains(&f.degree()))?;
        let field = SmallField::new(modulus, zp)?;
        let [mut c, mut b, leading] =
            [&f[..degree], &f[degree..2 * degree], &f[2 * degree..]].map(|it| field.load(it));
        if leading == ZERO {
            return None;
        } else if leading != ONE {
            let inverse = field.mul_power(ONE, leading, -1);
            (b, c) = (field.mul(b, inverse), field.mul(c, inverse));
        }
        Some(Self { field, b, c })
    }

    fn discriminant(&self) -> Element {
        let Self { field, b, c } = self;
        field.add(field.mul(*b, *b), field.scale(*c, -4))
    }

    /// The one squarefree part, with its multiplicity.
    pub fn squarefree(&self) -> (ZPoly, usize) {
        let Self { field, b, c } = self;
        if self.discriminant() != ZERO {
            return (field.store(&[*c, *b, ONE]), 1);
        }
        let half = field.order.div_ceil(2) as i64;
        let constant =
            if field.order % 2 == 0 { field.mul_power(ONE, *c, half) } else { field.scale(*b, half) };
        (field.store(&[constant, ONE]), 2)
    }

    /// Whether a squarefree one has roots: by Euler's criterion, or in characteristic 2 by the trace of `c / b^2`.
    pub fn splits(&self) -> bool {
        let Self { field, b, c } = self;
        if field.order % 2 == 1 {
            return field.mul_power(ONE, self.discriminant(), field.order as i64 / 2) == ONE;
        }
        let a = field.mul_power(*c, *b, -2);
        (1..field.degree).fold(a, |sum, _| field.add(field.mul(sum, sum), a)) == ZERO
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::finite::FiniteField;
    use crate::flint::Int;
    use crate::{Options, run::Run};

    #[test]
    fn every_quadratic_has_the_roots_that_a_search_finds() {
        let options = Options::default();
        let run = Run::unwatched(&options);
        let prime_fields = [2, 3, 13].map(|p| (p, &[0, 1][..]));
        let extensions = [(2, &[1, 1, 1][..]), (2, &[1, 1, 0, 1]), (3, &[1, 0, 1]), (5, &[2, 0, 1])];
        for (p, modulus) in prime_fields.into_iter().chain(extensions) {
            let (prime, field) =
                (Int::from(p), FiniteField::new(modulus.iter().map(|&c: &i32| c.into()).collect()));
            let (zp, degree) = (&Padic::new(&prime, &run), field.degree() as u32);
            let element = |n: i32| (0..degree).map(|i| Int::from(n / i32::pow(p, i) % p)).collect::<ZPoly>();
            let all: Vec<ZPoly> = (0..i32::pow(p, degree)).map(element).collect();
            let leading = &all[all.len() - 1];
            for (b, c) in all.iter().flat_map(|b| all.iter().map(move |c| (b, c))) {
                let is_root =
                    |y: &&ZPoly| field.element(&(&(&(leading * *y) + b) * *y) + c, zp).unwrap().is_zero();
                let roots: Vec<_> = all.iter().filter(is_root).collect();
                let parts =
                    field.squarefree(&field.flatten([c.clone(), b.clone(), leading.clone()]), zp).unwrap();
                if let [root] = roots[..] {
                    let linear = field.flatten([field.element(-root, zp).unwrap(), ZPoly::one()]);
                    assert_eq!(parts, [(linear, 2)]);
                } else {
                    let degrees = field.distinct_degrees(parts[0].0.clone(), zp).unwrap();
                    assert_eq!((parts[0].1, degrees[0].1), (1, 2 - roots.len() / 2));
                }
            }
        }
    }
}
