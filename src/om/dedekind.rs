//! Level 0: the factors modulo p, and Dedekind's criterion.

use super::part::Part;
use crate::arith::Padic;
use crate::arith::finite::FiniteField;
use crate::error::Result;
use crate::flint::ZPoly;

/// The parts of `f` modulo p, and the positions among them of the factors that add to the index.
///
/// `f` is known modulo `p^2`. Every other factor is a prime ideal, with its multiplicity as `e`.
pub(super) fn factor_modulo_p(f: &ZPoly, zp: &Padic) -> Result<(Vec<Part>, Vec<usize>)> {
    let (field, mut parts, mut singular) = (FiniteField::prime(), Vec::with_capacity(4), Vec::new());
    for (squarefree, multiplicity) in field.squarefree(f, zp)? {
        if multiplicity == 1 {
            Part::collect(&mut parts, (squarefree, 1), false, &field, zp)?;
            continue;
        }
        // The quotient lies in `(p, psi)` for each factor psi, so f is in the square of that ideal
        // exactly if the remainder over p is in the ideal.
        let remainder = zp.divide(zp.modulus(2).rem(f.clone(), &squarefree)?, 1);
        let (bad, good) = field.split_by(&squarefree, &remainder, zp);
        Part::collect(&mut parts, (good, multiplicity), false, &field, zp)?;
        let first = parts.len();
        Part::collect(&mut parts, (bad, multiplicity), true, &field, zp)?;
        singular.extend(first..parts.len());
    }
    Ok((parts, singular))
}
