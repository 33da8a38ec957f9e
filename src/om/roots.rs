//! The roots of f in the base's completion: the linear branches of the tree, and Newton's method.
//!
//! A leaf of degree 1 is a disc `v(x - c) > cut` that holds one root of f and no other, even over the algebraic
//! closure. On it `v(f')` is constant, and each step of Newton's method doubles the digits beyond the cut.

use super::hensel::HenselLifting;
use super::residual::Goal;
use super::shortcuts::Shortcuts;
use super::source::Source;
use super::tree::Tree;
use crate::arith::{Division, Polynomial, Quotient, next_doubling};
use crate::base::Base;
use crate::error::Result;

// No result depends on these constants.

/// A product of two constants costs as much as this many steps of Horner's rule.
const PRODUCT_IN_STEPS: usize = 4;
/// Simple roots modulo `pi` are lifted by halves if they are more than this, and each value of f takes as many steps.
const WORTH_HALVING: usize = 96;

/// An integral root of f, as far as it is known.
#[derive(Clone)]
pub(crate) struct Root<P> {
    /// A constant.
    pub value: P,
    pub precision: i64,
    cut: i64,
    /// The valuation of `f'` at the root.
    cofactor: i64,
}

/// The roots of the source that lie in the completion, in the order of the whole tree. Each is simple, but the
/// source's other factors may be repeated if they have no root modulo `pi`.
pub(crate) fn isolate_roots<P: Polynomial>(
    source: &dyn Source<P>,
    shortcuts: Shortcuts,
    base: &impl Base<Poly = P>,
) -> Result<Vec<Root<P>>> {
    let mut tree = Tree::grow_towards(Goal::Roots, source, shortcuts, base)?;
    tree.list_leaves();
    let root = |leaf| {
        let at =
            |key: P, cut, cofactor| Root { value: base.neg(key.term(0)), precision: cut + 1, cut, cofactor };
        if tree.path(leaf).next().is_none() {
            return Ok(at(base.lift(tree.factor_modulo_pi(leaf, base)?), 0, 0));
        }
        let complete_type = tree.complete_type(leaf, source, base)?;
        Ok(at(complete_type.level.representative(base)?, complete_type.level.cut(), complete_type.cofactor))
    };
    tree.leaves.iter().filter(|leaf| leaf.degree() == 1).map(root).collect()
}

/// Brings these roots of the source to this precision or more.
pub(crate) fn lift_roots<P: Polynomial>(
    source: &dyn Source<P>,
    roots: &mut [Root<P>],
    precision: i64,
    base: &impl Base<Poly = P>,
) -> Result<()> {
    let mut roots: Vec<&mut Root<P>> = roots.iter_mut().filter(|root| root.precision < precision).collect();
    let Some(cofactor) = roots.iter().map(|root| root.cofactor).max() else { return Ok(()) };
    let f = Evaluator::new(source.multiple(precision + cofactor)?);

    let is_simple = |root: &Root<P>| root.cofactor == 0 && root.cut == 0;
    if f.steps.min(roots.iter().filter(|root| is_simple(root)).count()) > WORTH_HALVING {
        let simple: Vec<_> = roots.extract_if(.., |root| is_simple(root)).collect();
        let factors =
            simple.iter().map(|root| base.modulo(1).reduce(base.sub(P::x(), &root.value))).collect();
        let factors = HenselLifting::lift_all(&source.at(precision)?, factors, precision, base)?;
        for (root, factor) in simple.into_iter().zip(factors) {
            (root.value, root.precision) = (base.neg(factor.term(0)), precision);
        }
    }
    let derivative = Evaluator::new(base.derivative(&f.poly));
    base.run().map(roots, |root| root.newton(&f, &derivative, precision, base)).map(drop)
}

impl<P: Polynomial> Root<P> {
    fn newton(
        &mut self,
        f: &Evaluator<P>,
        derivative: &Evaluator<P>,
        target: i64,
        base: &impl Base<Poly = P>,
    ) -> Result<()> {
        // The inverse of the unit in `f'`, and its precision.
        let (mut inverse, mut accuracy) = (P::default(), 0);
        while self.precision < target {
            base.run().checkpoint()?;
            let next = self.cut + next_doubling(self.precision - self.cut, target - self.cut);
            let (gain, ring) = (next - self.precision, base.modulo(next - self.precision));
            if accuracy < gain {
                let slope = derivative.at(&self.value, self.cofactor + gain, base)?;
                let unit = base.over_pi(slope, self.cofactor, gain);
                if accuracy == 0 {
                    (inverse, accuracy) = (ring.div_unit(&P::one(), &unit[0])?, gain);
                }
                while accuracy < gain {
                    let defect = base.sub(P::one(), &ring.mul(&unit, &inverse)?);
                    inverse = base.add(ring.mul(&defect, &inverse)?, &inverse);
                    accuracy = gain.min(2 * accuracy);
                }
            }
            let error = f.at(&self.value, self.cofactor + next, base)?;
            let step = ring.mul(&base.over_pi(error, self.cofactor + self.precision, gain), &inverse)?;
            self.value =
                base.sub(std::mem::take(&mut self.value), &base.times_pi_to(step, self.precision, next));
            self.precision = next;
        }
        Ok(())
    }
}

/// A polynomial that is ready to give its values.
struct Evaluator<P> {
    poly: P,
    /// The exponents of its terms from the top, and then 0, if they are so few that powers beat Horner's rule.
    exponents: Option<Vec<usize>>,
    /// The cost of a value, in steps of that rule.
    steps: usize,
}

impl<P: Polynomial> Evaluator<P> {
    fn new(poly: P) -> Self {
        let zero = P::Coefficient::default();
        let exponents = || (0..poly.len()).rev().filter(|&i| i == 0 || poly[i] != zero);
        let products = |(high, low): (usize, usize)| (high - low).ilog2() + (high - low).count_ones();
        let steps =
            PRODUCT_IN_STEPS * exponents().zip(exponents().skip(1)).map(products).sum::<u32>() as usize;
        let exponents = (steps < poly.len()).then(|| exponents().collect());
        Self { exponents, steps: steps.min(poly.len()), poly }
    }

    /// The value at a constant, to this precision.
    fn at(&self, x: &P, precision: i64, base: &impl Base<Poly = P>) -> Result<P> {
        let ring = base.modulo(precision);
        let Some(exponents) = &self.exponents else { return ring.rem_of(&self.poly, &base.sub(P::x(), x)) };
        let value = exponents.windows(2).try_fold(self.poly.term(exponents[0]), |value, pair| {
            Ok(base.add(ring.mul(&value, &ring.pow(x, pair[0] - pair[1])?)?, &self.poly.term(pair[1])))
        });
        value.map(|value| ring.reduce(value))
    }
}
