//! Level 0: the factors modulo `pi`, and Dedekind's criterion.

use super::residual::{Goal, Part};
use super::source::Source;
use crate::arith::Division;
use crate::base::{Base, ResidualPoly};
use crate::error::Result;

/// The precision that Dedekind's criterion reads.
pub(super) const DEDEKIND_PRECISION: i64 = 2;

/// The parts of the source modulo `pi`, and the positions among them of the **singular** factors, which need a step.
///
/// A simple factor is a prime ideal. With `criterion`, so is a repeated one that adds nothing to the index:
/// its multiplicity is then its `e`. `f` is the source's [multiple](Source::multiple).
pub(super) fn factor_modulo_pi<B: Base>(
    source: &dyn Source<B::Poly>,
    f: &B::Poly,
    goal: Goal,
    criterion: bool,
    base: &B,
) -> Result<(Vec<Part>, Vec<usize>)> {
    let (field, mut parts, mut singular) = (base.residue_field(), Vec::with_capacity(4), Vec::new());
    let residue = if source.is_costly() { base.reduce(&source.at(1)?) } else { base.reduce(f) };
    for (mut product, multiplicity) in goal.products(&residue, field)? {
        if multiplicity == 1 {
            Part::by_degree(&mut parts, product, 1, goal, field)?;
            continue;
        }
        if criterion {
            let regular;
            (product, regular) = split_by_criterion(f, &product, base)?;
            Part::by_degree(&mut parts, regular, multiplicity, goal, field)?;
        }
        let first = parts.len();
        Part::by_factor(&mut parts, product, multiplicity, goal, field)?;
        singular.extend(first..parts.len());
    }
    Ok((parts, singular))
}

/// Dedekind's criterion for a squarefree `product` of repeated factors of `f` modulo `pi`: the product of
/// those that add to the index, and that of the others.
pub(crate) fn split_by_criterion<B: Base>(
    f: &B::Poly,
    product: &ResidualPoly,
    base: &B,
) -> Result<(ResidualPoly, ResidualPoly)> {
    // The quotient of f by the product lies in `(pi, psi)` for each of its factors `psi`. So f is in the
    // square of that ideal exactly if `psi` divides the remainder over `pi`.
    let remainder = base.modulo(DEDEKIND_PRECISION).rem_of(f, &base.lift(product))?;
    Ok(base.residue_field().split_by(product, &base.reduce(&base.over_pi(remainder, 1, 1))))
}
