//! One storey of a tower of finite fields.

use super::FiniteField;
use crate::arith::{Padic, Quotient, Random};
use crate::error::Result;
use crate::flint::{Int, ZPoly, invert_matrix, minimal_polynomial, work};
use crate::watch::{charge_for, spend};

/// The most work for which a matrix is inverted as such.
const ELIMINATION_WORK: u64 = 1 << 24;

/// The field `F[y] / psi` as one extension of `F_p`.
///
/// The coordinates of an element are the flat list of a polynomial in `y` over `F`.
#[derive(Debug)]
pub(crate) struct Extension {
    pub field: FiniteField,
    /// The class of `y`.
    pub root: ZPoly,
    /// The matrices to and from coordinates. `None` if an element is its own list of coordinates,
    /// as when `F` is `F_p` or `psi` is linear.
    matrices: Option<(Vec<Int>, Vec<Int>)>,
}

impl Extension {
    pub fn new(base: &FiniteField, psi: &ZPoly, zp: &Padic) -> Result<Self> {
        if base.poly_degree(psi) == 1 {
            let root = base.element(-&base.coefficient(psi, 0), zp)?;
            return Ok(Self { field: base.clone(), root, matrices: None });
        }
        if base.degree() == 1 {
            return Ok(Self { field: FiniteField::new(psi.clone()), root: ZPoly::x(), matrices: None });
        }
        let (size, limbs) = (psi.degree(), zp.p.bits().div_ceil(64));
        zp.run.reserve((size * size) as u64 * 8 * (zp.p.bits() / 8 + 8))?;
        let small = (size as u64).saturating_pow(3).saturating_mul(work::of_product(limbs, limbs))
            <= ELIMINATION_WORK;
        // Most `y + c` are primitive: those in a maximal subfield lie in one coset of a subfield of F.
        let (mut theta, mut random) = (Generator { offset: ZPoly::ZERO, base, psi, zp }, Random::new(0));
        loop {
            let (powers, next) = theta.powers()?;
            let found = if small {
                theta.by_elimination(&powers, &next)
            } else {
                theta.by_recurrence(&powers, next)?
            };
            if let Some((field, inverse)) = found {
                let root = apply(&inverse, &ZPoly::monomial(Int::ONE, base.degree()), zp);
                return Ok(Self { field, root, matrices: Some((powers, inverse)) });
            }
            theta.offset = (0..base.degree()).map(|_| random.below(zp.p)).collect();
        }
    }

    pub fn coordinates(&self, element: ZPoly, zp: &Padic) -> ZPoly {
        self.matrices.as_ref().map(|(to, _)| apply(to, &element, zp)).unwrap_or(element)
    }

    pub fn element(&self, coordinates: ZPoly, zp: &Padic) -> ZPoly {
        self.matrices.as_ref().map(|(_, from)| apply(from, &coordinates, zp)).unwrap_or(coordinates)
    }
}

/// `theta = y + offset`, which may generate the extension over `F_p`.
struct Generator<'a> {
    offset: ZPoly,
    base: &'a FiniteField,
    psi: &'a ZPoly,
    zp: &'a Padic<'a>,
}

impl Generator<'_> {
    /// The coordinates of `first theta^i`, for `i < count`.
    fn progression(&self, first: &ZPoly, count: usize) -> Result<Vec<ZPoly>> {
        let theta = &ZPoly::monomial(Int::ONE, self.base.degree()) + &self.offset;
        self.base.progression([first, &theta], self.psi, count, self.zp)
    }

    /// The matrix whose rows are the coordinates of the first powers, and the next power.
    fn powers(&self) -> Result<(Vec<Int>, ZPoly)> {
        let mut rows = self.progression(&ZPoly::one(), self.psi.degree() + 1)?;
        let next = rows.pop().unwrap_or_default();
        Ok((square_matrix(rows), next))
    }

    /// The field of the minimal polynomial and the inverse of the matrix, if it does generate.
    fn by_elimination(&self, powers: &[Int], next: &ZPoly) -> Option<(FiniteField, Vec<Int>)> {
        let (size, zp) = (self.psi.degree(), self.zp);
        let inverse = invert_matrix(powers, size, zp.p)?;
        let minimal = zp.modulus(1).canonical(&ZPoly::monomial(Int::ONE, size) - &apply(&inverse, next, zp));
        Some((FiniteField::new(minimal), inverse))
    }

    /// The same in quadratic time, after Shoup. For any `a`, the first coordinates of the `a theta^i` have
    /// the minimal polynomial as their recurrence, and a numerator whose value at `theta` is proportional to `a`.
    fn by_recurrence(&self, powers: &[Int], next: ZPoly) -> Result<Option<(FiniteField, Vec<Int>)>> {
        let (size, base, zp) = (self.psi.degree(), self.base, self.zp);
        let mut of_one: Vec<Int> = powers.iter().step_by(size).cloned().collect();
        of_one.extend(self.progression(&next, size)?.iter().map(|power| power.coefficient(0).clone()));
        let field = FiniteField::new(minimal_polynomial(&of_one, zp.p));
        if field.degree() < size {
            return Ok(None);
        }
        // Here `t` generates F. Only the top coordinate of an element of F reaches the first of its product by `t`.
        let of_t: Vec<Int> =
            powers.chunks(size).map(|row| -&(&row[base.degree() - 1] * &base.modulus()[0])).collect();
        let [one, t] = [of_one, of_t].map(|terms| field.element(numerator(&terms, field.modulus(), zp)?, zp));
        let t = field.mul_power(t?, &one?, -1, zp)?;
        let offset =
            self.offset.iter().rev().try_fold(ZPoly::ZERO, |sum, c| {
                Ok(&field.mul(&sum, &t, zp)? + &ZPoly::constant(c.clone()))
            })?;
        let y = field.element(&ZPoly::x() - &offset, zp)?;
        let (prime, mut rows) = (FiniteField::prime(), Vec::with_capacity(size));
        for first in &prime.progression([&ZPoly::one(), &y], field.modulus(), size / base.degree(), zp)? {
            rows.extend(prime.progression([first, &t], field.modulus(), base.degree(), zp)?);
        }
        Ok(Some((field, square_matrix(rows))))
    }
}

fn square_matrix(rows: Vec<ZPoly>) -> Vec<Int> {
    let size = rows.len();
    charge_for::<Int>(size * size);
    let mut matrix = Vec::with_capacity(size * size);
    for (i, row) in rows.into_iter().enumerate() {
        matrix.extend(row.into_vec());
        matrix.resize((i + 1) * size, Int::ZERO);
    }
    matrix
}

/// The row `vector` times a square `matrix`.
fn apply(matrix: &[Int], vector: &[Int], zp: &Padic) -> ZPoly {
    let size = matrix.len().isqrt();
    let mut sums = vec![Int::ZERO; size];
    for (x, row) in vector.iter().zip(matrix.chunks(size)).filter(|(x, _)| !x.is_zero()) {
        spend(16 * size as u64);
        sums.iter_mut().zip(row).for_each(|(sum, entry)| sum.add_mul(x, entry));
    }
    zp.modulus(1).canonical(ZPoly::new(sums))
}

/// The `N` for which the sum of `terms[i] / x^(i + 1)` is `N / minimal`.
fn numerator(terms: &[Int], minimal: &ZPoly, zp: &Padic) -> Result<ZPoly> {
    let reversed: Vec<Int> = terms[..minimal.degree()].iter().rev().cloned().collect();
    zp.modulus(1).mul_range(minimal, &reversed, minimal.degree()..usize::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, run::Run};

    fn irreducible(base: &FiniteField, degree: usize, random: &mut Random, zp: &Padic) -> ZPoly {
        loop {
            let f: ZPoly =
                (0..degree * base.degree()).map(|_| random.below(zp.p)).chain([Int::ONE]).collect();
            if base.is_separable(&f, zp) && base.distinct_degrees(f.clone(), zp).unwrap()[0].1 == degree {
                return f;
            }
        }
    }

    #[test]
    fn the_recurrence_gives_the_inverse_that_flint_gives() {
        let options = Options::default();
        let (run, mut random, mut outcomes) = (Run::unwatched(&options), Random::new(1), [0; 2]);
        for round in 0..400 {
            let p: Int = ["2", "2", "3", "5", "1009", "2^89 - 1"][round % 6].parse().unwrap();
            let zp = &Padic::new(&p, &run);
            let base =
                &FiniteField::new(irreducible(&FiniteField::prime(), 2 + round / 6 % 3, &mut random, zp));
            let psi = &irreducible(base, 2 + round / 18 % 4, &mut random, zp);
            let offset = (0..base.degree()).map(|_| random.below(&p)).collect();
            let theta = Generator { offset, base, psi, zp };
            let (powers, next) = theta.powers().unwrap();
            let [expected, found] =
                [theta.by_elimination(&powers, &next), theta.by_recurrence(&powers, next).unwrap()]
                    .map(|outcome| outcome.map(|(field, inverse)| (field.modulus().clone(), inverse)));
            assert_eq!(found, expected, "{psi:?} over {base:?} at {p}");
            outcomes[usize::from(found.is_some())] += 1;
        }
        assert!(outcomes[0] > 0 && outcomes[1] > 300, "{outcomes:?}");
    }
}
