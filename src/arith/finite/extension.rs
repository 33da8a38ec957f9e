//! One storey of a tower of finite fields.

use super::FiniteField;
use crate::arith::{Padic, Random};
use crate::error::Result;
use crate::flint::{Int, ZPoly, invert_matrix};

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
        let size = psi.degree();
        zp.run.reserve((size * size) as u64 * 8 * (zp.p.bits() / 8 + 8))?;
        // Most `y + c` are primitive: those in a maximal subfield lie in one coset of a subfield of F.
        let (mut offset, mut random) = (ZPoly::ZERO, Random::new(0));
        loop {
            let (powers, next) = powers_of(&offset, base, psi, zp)?;
            if let Some(inverse) = invert_matrix(&powers, size, zp.p) {
                let lower_terms = apply(&inverse, &next, zp);
                let minimal = zp.modulus(1).canonical(&ZPoly::monomial(Int::ONE, size) - &lower_terms);
                let root = apply(&inverse, &ZPoly::monomial(Int::ONE, base.degree()), zp);
                return Ok(Self {
                    field: FiniteField::new(minimal),
                    root,
                    matrices: Some((powers, inverse)),
                });
            }
            offset = (0..base.degree()).map(|_| random.below(zp.p)).collect();
        }
    }

    pub fn coordinates(&self, element: ZPoly, zp: &Padic) -> ZPoly {
        self.matrices.as_ref().map(|(to, _)| apply(to, &element, zp)).unwrap_or(element)
    }

    pub fn element(&self, coordinates: ZPoly, zp: &Padic) -> ZPoly {
        self.matrices.as_ref().map(|(_, from)| apply(from, &coordinates, zp)).unwrap_or(coordinates)
    }
}

/// The matrix whose rows are the coordinates of the first powers of `y + offset`, and the next power.
fn powers_of(offset: &ZPoly, base: &FiniteField, psi: &ZPoly, zp: &Padic) -> Result<(Vec<Int>, ZPoly)> {
    let (size, degree) = (psi.degree(), base.poly_degree(psi));
    let (mut rows, mut power) = (Vec::with_capacity(size * size), ZPoly::one());
    for row in 1..=size {
        zp.run.checkpoint()?;
        rows.extend(power.iter().cloned());
        rows.resize(row * size, Int::ZERO);
        let top = base.coefficient(&power, degree - 1);
        let next = (0..degree).map(|j| {
            let mut sum = &(&base.coefficient(&power, j) * offset) - &(&top * &base.coefficient(psi, j));
            if j > 0 {
                sum += &base.coefficient(&power, j - 1);
            }
            base.element(sum, zp)
        });
        power = base.flatten(next.collect::<Result<Vec<_>>>()?);
    }
    Ok((rows, power))
}

/// The row `vector` times a square `matrix`.
fn apply(matrix: &[Int], vector: &[Int], zp: &Padic) -> ZPoly {
    let size = matrix.len().isqrt();
    let mut sums = vec![Int::ZERO; size];
    for (x, row) in vector.iter().zip(matrix.chunks(size)).filter(|(x, _)| !x.is_zero()) {
        sums.iter_mut().zip(row).for_each(|(sum, entry)| sum.add_mul(x, entry));
    }
    zp.modulus(1).canonical(ZPoly::new(sums))
}
