//! The genus of a plane curve over Q, from one prime of good reduction.
//!
//! Let `R` be the resultant of `F` and its derivative in `x`. If `p > n`, and modulo p the degrees of `F` and `R` stay,
//! and so does the number of distinct roots of `R`, then no branch points meet and none is wild. So the cover of the
//! line has the same components and the same ramification as in characteristic 0 (Fulton; Dwork and Robba).
//!
//! `R` is not always needed. Reduction can only lower the genus, so one that attains Baker's bound is proved.

mod text;

use super::components::irreducible_factors;
use super::curve::Curve;
use super::genus::Genus;
use super::newton_polygon::interior_points;
use crate::arith::finite::FiniteField;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::arith::resultant::resultant;
use crate::arith::{Padic, Polynomial};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::number_theory::is_word_prime;
use crate::flint::{Int, ZPoly, count_bivariate_factors, pack, unpack};
use crate::options::Options;
use crate::run::Run;

/// The primes are taken from here on, or from above the degree. No result depends on it.
const FIRST_PRIME: u64 = 1 << 30;

/// The genus of an irreducible plane curve over Q, and the degree over Q of its field of constants, which is 1 if
/// the curve is absolutely irreducible. Both are proved.
///
/// The text is a polynomial or an equation in two variables. As for
/// [`FunctionField::parse`](crate::FunctionField::parse), a factor in the base's variable alone is dropped.
///
/// ```
/// let rose = "(x^2 + y^2)^3 = 4*x^2*y^2";
/// assert_eq!(montes::genus_over_q(rose, None, &montes::Options::default())?, (0, 1));
/// # Ok::<(), montes::Error>(())
/// ```
///
/// # Errors
/// [`ErrorKind::Syntax`], [`ErrorKind::UnknownVariable`], [`ErrorKind::ConstantPolynomial`],
/// [`ErrorKind::NotSquarefree`], [`ErrorKind::Reducible`], a limit, or cancelling.
pub fn genus_over_q(text: &str, base_variable: Option<&str>, options: &Options) -> Result<(u64, u64)> {
    Run::call(options, "computing the genus", |run| {
        let f = with_lower_degree(text::read_curve(text, base_variable, run)?, run)?;
        let Genus { genus, constant_degree } =
            run.with_threads((f.len() as u64).pow(2).saturating_mul(f.max_bits()), || genus(&f, run))?;
        Ok((genus, constant_degree))
    })
}

/// The curve with its variables exchanged, if that lowers its degree in `x` and loses no factor.
fn with_lower_degree(f: Bivariate, run: &Run) -> Result<Bivariate> {
    let (field, p) = (FiniteField::prime(), Int::from(2));
    let zp = Padic::new(&p, run);
    // Exchanging moves entries about, and reduces none.
    let ring = Fqt::new(&field, &zp);
    if !(1..f.degree()).contains(&ring.degree_in_t(&f)) {
        return Ok(f);
    }
    run.reserve(ring.bivariate_bytes(f.degree(), ring.degree_in_t(&f)))?;
    let exchanged = ring.transposed(&f);
    let content = exchanged.iter().fold(ZPoly::ZERO, |common, c| common.gcd(c));
    Ok(if content.degree() == 0 { exchanged } else { f })
}

fn genus(f: &Bivariate, run: &Run) -> Result<Genus> {
    let (field, mut branching) = (FiniteField::prime(), None);
    for p in (FIRST_PRIME.max(f.len() as u64)..).filter(|&p| is_word_prime(p)).map(Int::from) {
        run.checkpoint()?;
        let zp = Padic::new(&p, run);
        let ring = Fqt::new(&field, &zp);
        let reduce = |a: &ZPoly| a.map(|c| c.modulo(&p));
        let image: Bivariate = f.iter().map(reduce).collect();
        if image.len() < f.len() {
            continue;
        }
        let curve = Curve::new(ring.primitive_part(image));
        if ring.degree_in_t(&curve.f) < ring.degree_in_t(f) {
            continue;
        }
        let found = match curve.is_separable(ring)?.then(|| Genus::new(&curve, ring)) {
            Some(Err(error)) if error.kind() == ErrorKind::Reducible => None,
            found => found.transpose()?,
        };
        if let Some(found @ Genus { genus, constant_degree: 1 }) = found
            && genus == interior_points(f, ring)
        {
            return Ok(found);
        }
        let (r, repeated) = match &branching {
            Some(known) => known,
            None => branching.insert(branch_polynomial(f, run)?),
        };
        let r_image = reduce(r);
        if r_image.len() == r.len()
            && (r.len() == 1 || field.repeated_degree(&r_image, &zp) == Some(*repeated))
        {
            return found.map_or_else(|| from_a_factor(f, &curve.f, ring), Ok);
        }
    }
    Err(Error::internal("no prime has good reduction"))
}

/// `R`, and the degree of its gcd with its derivative. It is read off its value at a large power of 2.
fn branch_polynomial(f: &Bivariate, run: &Run) -> Result<(ZPoly, usize)> {
    run.report("proving good reduction", 0, 0)?;
    let (n, mut norm) = (f.degree() as u64, Int::ZERO);
    f.iter().flat_map(|c| c.iter()).for_each(|entry| norm += &entry.abs());
    // The product of the sums of the rows of Sylvester's matrix bounds the coefficients.
    let width = (2 * n - 1) * norm.bits() + n * u64::from(n.ilog2() + 1) + 2;
    let length = f.iter().map(|c| c.len() as u64).max().unwrap_or(0);
    run.allow_result((width / 8 + 1).saturating_mul(2 * n * length))?;
    let packed: ZPoly = f.iter().map(|c| pack(c.iter(), width)).collect();
    let r = unpack(&resultant(&packed, &packed.derivative(), run)?, width);
    if r.is_zero() {
        let message = "the polynomial is not squarefree over Q: it has a repeated factor";
        return Err(Error::new(ErrorKind::NotSquarefree, message));
    }
    let repeated = r.gcd(&r.derivative()).degree();
    Ok((r, repeated))
}

/// The genus of `f`, whose good reduction `image` is reducible. If `f` is irreducible, that is because its field
/// of constants splits. Its components are conjugate, so each has the same genus and the same degree.
fn from_a_factor(f: &Bivariate, image: &Bivariate, ring: Fqt) -> Result<Genus> {
    if count_bivariate_factors(f).ok_or_else(|| Error::internal("FLINT did not factor a curve"))? > 1 {
        let message = "the curve is reducible over Q, so it has no one function field";
        return Err(Error::new(ErrorKind::Reducible, message));
    }
    let factor = irreducible_factors(image, ring)?.into_iter().min_by_key(Bivariate::degree);
    let curve = Curve::new(factor.ok_or_else(|| Error::internal("a curve has no factor"))?);
    let Genus { genus, constant_degree } = Genus::new(&curve, ring)?;
    Ok(Genus { genus, constant_degree: constant_degree * f.degree() as u64 / curve.f.degree() as u64 })
}
