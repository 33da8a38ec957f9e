//! Polynomials with prescribed types.

mod irreducible;
mod plan;
mod representatives;
mod spec;

use crate::arith::{Padic, Quotient, Random, inverse_mod};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::number_field::primes::require_prime;
use crate::options::Options;
use crate::run::{Run, within};
use plan::Plan;
pub use spec::TypeSpec;

/// A polynomial with prescribed types, and what those types say about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Construction {
    polynomial: Poly,
    primes: Vec<(u64, u64)>,
    index: u64,
    precision: u64,
    eisenstein_prime: u64,
}

/// Builds a monic polynomial over Z, irreducible over Q, in whose field `p` has one prime ideal of
/// each of the `types`. The `seed` fixes the random choices.
///
/// ```
/// use montes::{Field, Int, Options, TypeSpec, construct};
///
/// let (p, options) = (Int::from(2), Options::default());
/// let types = [TypeSpec::new(1).with_level(2, 1, 2).with_level(3, 2, 1)];
/// let built = construct(&p, &types, 0, &options)?;
/// assert_eq!(built.primes(), [(2, 2)]);
/// let field = Field::new(built.polynomial(), &options)?;
/// assert_eq!(field.decompose(&p, &options)?.index(), built.index());
/// # Ok::<(), montes::Error>(())
/// ```
///
/// # Errors
/// [`ErrorKind::NotPrime`], [`ErrorKind::InvalidArgument`] if no polynomial has these types, a
/// limit, or cancelling.
pub fn construct(p: &Int, types: &[TypeSpec], seed: u64, options: &Options) -> Result<Construction> {
    Run::call(options, "constructing", |run| {
        require_prime(p, run)?;
        if types.is_empty() {
            return Err(Error::new(ErrorKind::InvalidArgument, "no type is given"));
        }
        let (plan, zp) = (Plan::new(types, run)?, &Padic::new(p, run));
        irreducible::require_enough(&plan, p)?;
        let (index, digits) = plan.index_and_precision(run)?;

        let bytes = (zp.bits(digits) / 8 + 8).saturating_mul(plan.degree as u64 + 1);
        within("the size of the polynomial in bytes", bytes, run.limits().poly_bytes)?;
        run.allow_result(bytes)?;
        zp.allow(plan.degree + 1, digits)?;
        representatives::reserve(&plan, zp)?;

        let product = run.with_threads(bytes.saturating_mul(8), || {
            zp.modulus(digits).product(&representatives::draw(&plan, &mut Random::new(seed), zp)?)
        })?;
        let eisenstein_prime = if p.small() == Some(2) { 3 } else { 2 };
        let leaves = plan.leaves.iter().map(|&leaf| &plan.vertices[leaf]);
        Ok(Construction {
            polynomial: eisenstein(product, digits, eisenstein_prime, zp).into(),
            primes: leaves.map(|leaf| (leaf.ramification as u64, leaf.residue_degree as u64)).collect(),
            index,
            precision: digits as u64,
            eisenstein_prime,
        })
    })
}

/// A monic polynomial that is `g` modulo `p^digits`, and is Eisenstein at the prime `q != p`.
fn eisenstein(g: ZPoly, digits: i64, q: u64, zp: &Padic) -> ZPoly {
    let (power, degree) = (zp.power(digits), g.degree());
    let mut coefficients = zp.modulus(digits).shortest(g).into_vec();
    for (i, c) in coefficients[..degree].iter_mut().enumerate() {
        let (target, n) = if i == 0 { (q, q * q) } else { (0, q) };
        let inverse = inverse_mod(power.modulo_word(n) as i64, n as i64) as u64;
        let steps = (c.modulo_word(n) + n - target) * inverse % n;
        let nearest = steps as i64 - if 2 * steps + u64::from(c.is_negative()) > n { n as i64 } else { 0 };
        c.sub_mul(&power, &nearest.into());
    }
    ZPoly::new(coefficients)
}

impl Construction {
    /// The polynomial.
    pub fn polynomial(&self) -> &Poly {
        &self.polynomial
    }

    /// The `(e, f)` of each type's prime ideal, in the order of the types.
    pub fn primes(&self) -> &[(u64, u64)] {
        &self.primes
    }

    /// The exponent of p in the index, worked out from the types alone.
    pub fn index(&self) -> u64 {
        self.index
    }

    /// An `N` such that every monic polynomial congruent to this one modulo `p^N` has the same types.
    pub fn precision(&self) -> u64 {
        self.precision
    }

    /// The prime at which Eisenstein's criterion proves the polynomial irreducible.
    pub fn eisenstein_prime(&self) -> u64 {
        self.eisenstein_prime
    }
}
