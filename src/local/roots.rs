//! The roots of `F` in the completion, with no work on its other factors.

use super::model::{Model, Monic, Variable};
use crate::arith::{Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::error::Result;
use crate::om::{Root, Shortcuts, Source, isolate_roots, lift_roots};

/// The roots of `f` as constants, canonical at this precision, with a shift that is minus the order of the pole.
/// The integral ones come first. `f` has content 0, and no repeated factor that has a root modulo `pi`.
pub(crate) fn roots<B: Base>(base: &B, f: &B::Exact, precision: i64) -> Result<Vec<Scaled<B::Poly>>> {
    let (model, mut found) = (Model::new(f, base)?, Vec::new());
    let bits = model.size.max(64).max(base.bits(precision));
    base.run().with_threads(bits.saturating_mul(f.len() as u64), || {
        for variable in model.variables() {
            let source = &Monic { base, f, model: &model, variable };
            let mut roots = isolate_roots(source, Shortcuts::ALL, base)?;
            let count = (found.len() + roots.len()) as u64;
            base.run().allow_result((base.bits(precision) / 8 + 8).saturating_mul(count))?;
            if variable == Variable::Inverse {
                found.extend(base.run().map(roots, |root| inverse(root, source, precision, base))?);
            } else {
                lift_roots(source, &mut roots, precision, base)?;
                found.extend(
                    roots.into_iter().map(|root| base.modulo(precision).canonical(root.value).into()),
                );
            }
        }
        Ok(found)
    })
}

/// The inverse of a root that is not zero.
fn inverse<P: Polynomial>(
    root: Root<P>,
    source: &dyn Source<P>,
    precision: i64,
    base: &impl Base<Poly = P>,
) -> Result<Scaled<P>> {
    let mut root = [root];
    let pole = loop {
        let known = root[0].precision;
        match base.remove_content(root[0].value.clone(), known) {
            Some((pole, _)) => break pole,
            None => lift_roots(source, &mut root, 2 * known, base)?,
        }
    };
    lift_roots(source, &mut root, precision + 2 * pole, base)?;
    let ([root], ring) = (root, base.modulo(precision + pole));
    let unit = base.over_pi(root.value, pole, precision + pole);
    Ok(Scaled { poly: ring.canonical(ring.div_unit(&P::one(), &unit[0])?), shift: -pole })
}
