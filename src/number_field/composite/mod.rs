//! The order at a modulus `N` that is treated as if it were prime.
//!
//! Either the attempt reveals a divisor of `N`, or it gives an order that is maximal at each prime
//! that divides `N` once. If `N` then no longer divides the order's discriminant, the order is
//! maximal at all its primes, and `N` never has to be factored.

mod algebra;
mod lattice;
mod level;
mod repeated;
mod tree;

use crate::error::{Error, Result, check};
use crate::flint::{Int, ZPoly};
use crate::run::Run;
use algebra::{Algebra, Attempt, Stop};
pub(super) use repeated::Repeated;
use tree::{Findings, Leaf};

/// The result of treating a modulus as a prime.
pub(super) enum Outcome {
    Order(CompositeOrder),
    /// A proper divisor of the modulus.
    Divisor(Int),
}

/// The order that the polygons modulo `N` give.
pub(super) struct CompositeOrder {
    pub modulus: Int,
    /// The exponent of `N` in its index over the equation order.
    pub index: u64,
    /// The exponent of `N` in its discriminant.
    pub ramified: u64,
    /// The exponent of `N` in its index over `Z[w]`, where `w` is the root times `F`'s leading
    /// coefficient.
    monic_index: u64,
    leaves: Vec<Leaf>,
}

/// Treats `n` as a prime. Its primes are above the degree of `f`, and `disc f` is `n^exponent`
/// times a number coprime to `n`.
pub(super) fn examine(f: &ZPoly, n: &Int, exponent: u64, known: &mut Repeated, run: &Run) -> Result<Outcome> {
    match order(f, n, exponent, known, run) {
        Ok(order) => Ok(Outcome::Order(order)),
        Err(Stop::Divisor(divisor)) => Ok(Outcome::Divisor(divisor)),
        Err(stop) => Err(unexpected(stop)),
    }
}

/// A proper divisor of `n`, if Euclid's algorithm on `f` and its derivative meets one.
pub(super) fn zero_divisor(f: &ZPoly, n: &Int, run: &Run) -> Result<Option<Int>> {
    let ring = Algebra::integers_mod(n, run);
    let gcd = ring.monic(&ring.polynomial(f.to_vec())).and_then(|f| ring.gcd(&f, ring.derivative(&f)));
    match gcd {
        Ok(_) => Ok(None),
        Err(Stop::Divisor(divisor)) => Ok(Some(divisor)),
        Err(stop) => Err(unexpected(stop)),
    }
}

fn unexpected(stop: Stop) -> Error {
    match stop {
        Stop::Failed(error) => error,
        _ => Error::internal("a computation modulo a composite stopped without a cause"),
    }
}

fn order(f: &ZPoly, n: &Int, exponent: u64, known: &mut Repeated, run: &Run) -> Attempt<CompositeOrder> {
    let base = Algebra::integers_mod(n, run);
    let (in_leading, unit) = f.leading().remove(n);
    base.inverse(&[unit.modulo(n)])?;
    let degree = f.degree() as u64;
    let inflation = in_leading * (degree - 1) * degree.saturating_sub(2) / 2;
    let total = exponent + 2 * inflation;

    let monic = monic_form(f, n, run)?.into_vec();
    let gcd = known.gcd(&monic, &base)?;
    let mut repeated = base.parts_from_gcd(monic, gcd)?;
    repeated.retain(|(_, multiplicity)| *multiplicity > 1);
    let roots: usize = repeated.iter().map(|(psi, multiplicity)| base.degree(psi) * multiplicity).sum();
    // The mean valuation of f' at these roots, which the constant coefficients of the expansions have to pass.
    let mut precision = 2 * total / roots.max(1) as u64 + 1;
    let Findings { index, ramified, leaves } = loop {
        run.reserve((4 * degree).saturating_mul(precision).saturating_mul(n.bits()) / 8)?;
        match tree::explore(&monic_form(f, &n.pow(precision), run)?, &base, &repeated, precision) {
            Err(Stop::Precision) if precision <= 4 * total => precision *= 2,
            outcome => break outcome?,
        }
    };
    check(2 * index + ramified == total && index >= inflation, "the polygons miss the discriminant")?;
    Ok(CompositeOrder { modulus: n.clone(), index: index - inflation, ramified, monic_index: index, leaves })
}

/// The monic polynomial of `w`, the root of `f` times its leading coefficient, modulo `modulus`.
fn monic_form(f: &ZPoly, modulus: &Int, run: &Run) -> Result<ZPoly> {
    let (mut coefficients, mut power) = (vec![Int::ONE], Int::ONE);
    for c in f.iter().rev().skip(1) {
        run.checkpoint()?;
        coefficients.push((c * &power).modulo(modulus));
        power = (&power * f.leading()).modulo(modulus);
    }
    Ok(coefficients.into_iter().rev().collect())
}
