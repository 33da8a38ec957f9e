//! The remainders of one polynomial by many.

use super::divisor::Division;
use super::polynomial::Polynomial;
use super::quotient::Quotient;
use crate::error::Result;

/// A tree pays from this many divisors on, and for a dividend of this many coefficients. No result depends on these.
const MANY: usize = 4;
const LONG: usize = 32;

/// The remainders of `a` by some monic polynomials, in quasi-linear time: first by the products of pairs of them.
pub(crate) fn remainders<P: Polynomial>(
    a: &P,
    divisors: &[&P],
    ring: &impl Quotient<Poly = P>,
) -> Result<Vec<P>> {
    let (run, total) = (ring.run(), divisors.iter().map(|divisor| divisor.degree()).sum::<usize>());
    if divisors.len() < MANY || a.len() < LONG.max(2 * total / divisors.len()) {
        return run.map(divisors.to_vec(), |divisor| ring.rem(a.clone(), divisor));
    }
    let product = |pair: &[&P]| if let [a, b] = pair { ring.mul(a, b) } else { Ok(pair[0].clone()) };
    let products = run.map(divisors.chunks(2).collect(), product)?;
    let above = remainders(a, &products.iter().collect::<Vec<_>>(), ring)?;
    run.map(divisors.iter().enumerate().collect(), |(i, divisor)| ring.rem(above[i / 2].clone(), divisor))
}
