//! Irreducible polynomials over a finite field: whether there are enough, and random ones.

use std::collections::HashMap;

use super::plan::Plan;
use crate::arith::finite::FiniteField;
use crate::arith::{Padic, Random, power_by};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{FqRing, Int, ZPoly};

/// Factors up to this degree are looked for one degree at a time, which soon rejects most candidates.
const SIEVED_DEGREES: usize = 24;

/// Fails if some side is asked for more residual polynomials of one degree than exist.
pub(super) fn require_enough(plan: &Plan, p: &Int) -> Result<()> {
    let mut counts = HashMap::new();
    for vertex in &plan.vertices[1..] {
        let (spec, (number, order)) = (vertex.spec, vertex.origin);
        let needed = counts.entry((vertex.parent, spec.h, spec.e, spec.f)).or_insert(0);
        *needed += 1;
        let extension = plan.vertices[vertex.parent].residue_degree as u32;
        let Some(size) = p.to_u64().and_then(|p| p.checked_pow(extension)) else { continue };
        let without_y = order > 0 && spec.f == 1;
        let available = count(size, spec.f as u32).map_or(u64::MAX, |all| all - u64::from(without_y));
        if *needed > available {
            let message = format!(
                "type {number}, level {order} ({spec}): this needs {needed} different monic irreducible \
                 polynomials of degree {}{} over the field of {size} elements, which has only {available}",
                spec.f,
                if without_y { " other than y" } else { "" },
            );
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
    }
    Ok(())
}

/// The number of monic irreducible polynomials, or `None` if there are more than anybody can ask for.
fn count(field_size: u64, degree: u32) -> Option<u64> {
    let mut elements = field_size.checked_pow(degree)?;
    for divisor in (1..degree).filter(|&d| degree.is_multiple_of(d)) {
        elements -= u64::from(divisor) * count(field_size, divisor)?;
    }
    Some(elements / u64::from(degree))
}

/// A random monic irreducible polynomial, as a flat list.
pub(super) fn draw(field: &FiniteField, degree: usize, random: &mut Random, zp: &Padic) -> Result<ZPoly> {
    loop {
        zp.run.checkpoint()?;
        let candidate = (0..degree * field.degree()).map(|_| random.below(zp.p)).chain([Int::ONE]).collect();
        if degree == 1 || is_irreducible(&candidate, field, zp)? {
            return Ok(candidate);
        }
    }
}

/// Ben-Or's test for the small degrees, and a distinct-degree factorization for the rest.
fn is_irreducible(candidate: &ZPoly, field: &FiniteField, zp: &Padic) -> Result<bool> {
    let (ring, degree) = (FqRing::new(zp.p, field.modulus()), field.poly_degree(candidate));
    let (modulus, size) = (ring.import(candidate), zp.p.pow(field.degree() as u64));
    let y = ring.import(&ZPoly::monomial(Int::ONE, field.degree()));
    let mut power = y.clone();
    for _ in 0..SIEVED_DEGREES.min(degree / 2) {
        power = power_by(&power, &size, |a, b| zp.run.checkpoint().map(|()| a.mul(b).div_rem(&modulus).1))?;
        if modulus.gcd(&power.sub(&y)).length() > 1 {
            return Ok(false);
        }
    }
    Ok(degree / 2 <= SIEVED_DEGREES
        || field.is_separable(candidate, zp) && field.distinct_degrees(candidate.clone(), zp)?[0].1 == degree)
}
