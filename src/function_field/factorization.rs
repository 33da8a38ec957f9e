//! Factors over the completion of `F_q(t)`, of a polynomial that need not be squarefree.

use super::{Function, FunctionField};
use crate::arith::fqt::{Bivariate, Fqt};
use crate::arith::{Domain, Polynomial};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::ZPoly;
use crate::global::{LocalFactor, factors_of_parts};
use crate::local::checked_precision;
use crate::options::Options;
use crate::run::Run;

/// Factors `f` over the completion of `F_q(t)` at `place`, modulo `P^precision`. Content and repeated factors are
/// allowed. The place is an irreducible polynomial in `t`, or [`FunctionField::infinity`].
///
/// The product of the factors is a multiple of `f` that is primitive at the place, to that precision. They are
/// sorted by residue degree, ramification index and multiplicity, and for a squarefree `f` they are in the order of
/// [`FunctionField::decompose`].
///
/// ```
/// use montes::{Function, FunctionField, Options, local_factorization};
///
/// let options = Options::default();
/// let f = Function::parse("(x^2 - t)^3 * (x + 1)", &3.into(), None, None, None, &options)?;
/// let place = FunctionField::of_distinct_factors(&f, &options)?.parse_function("t", &options)?;
/// let factors = local_factorization(&f, &place, 5, &options)?;
/// assert_eq!((factors[1].poly.to_string(), factors[1].multiplicity), ("x^2 + 2*t".to_owned(), 3));
/// # Ok::<(), montes::Error>(())
/// ```
///
/// # Errors
/// Those of [`FunctionField::of_distinct_factors`] and of [`FunctionField::decompose`], and
/// [`ErrorKind::InvalidArgument`] for precision 0.
pub fn local_factorization(
    f: &Function,
    place: &Function,
    precision: u64,
    options: &Options,
) -> Result<Vec<LocalFactor<Function>>> {
    checked_precision(precision, options.limits())?;
    Run::call(options, "lifting factors", |run| {
        f.ambient().constants.with_ring(run, |ring| {
            let decompose = |(part, multiplicity)| {
                let field = FunctionField::of_polynomial(f.ambient(), part, run)?;
                Ok((field.decompose_at(field.base_place(place, ring)?, ring)?, multiplicity))
            };
            factors_of_parts(f.squarefree_parts(ring)?.into_iter().map(decompose), precision, run)
        })
    })
}

impl FunctionField {
    /// The field of the product of the distinct irreducible factors of `f`.
    ///
    /// # Errors
    /// [`ErrorKind::ConstantPolynomial`]; [`ErrorKind::Inseparable`] if one of those is; a limit, or cancelling.
    pub fn of_distinct_factors(f: &Function, options: &Options) -> Result<Self> {
        Run::call(options, "checking the curve", |run| {
            f.ambient().constants.with_ring(run, |ring| {
                let parts = f.squarefree_parts(ring)?;
                let product =
                    parts.iter().fold(Bivariate::one(), |product, (part, _)| ring.mul_in_x(&product, part));
                Self::of_polynomial(f.ambient(), product, run)
            })
        })
    }
}

impl Function {
    /// The squarefree parts of the numerator, by rising multiplicity. A constant is left for the field to refuse.
    fn squarefree_parts(&self, ring: Fqt) -> Result<Vec<(Bivariate, u64)>> {
        let f = self.value_in(self.ambient())?.numerator.clone();
        if f.degree() == 0 {
            return Ok(vec![(f, 1)]);
        }
        let Some(mut parts) = separable_parts(f, ring)? else {
            let name = &self.ambient().variable;
            let message =
                format!("the polynomial is inseparable in {name}; try {name} as the base's variable");
            return Err(Error::new(ErrorKind::Inseparable, message));
        };
        parts.sort_by_key(|(_, multiplicity)| *multiplicity);
        Ok(parts)
    }
}

/// The squarefree parts of a polynomial that is not constant, unless it has an inseparable factor.
///
/// Yun's algorithm gives the multiplicities modulo p. What it leaves is a p-th power if all factors are separable,
/// and the parts of its root give the rest of each multiplicity.
fn separable_parts(f: Bivariate, ring: Fqt) -> Result<Option<Vec<(Bivariate, u64)>>> {
    let (in_x, mut rest) = (ring.in_x(), ring.primitive_part(f));
    let mut parts = in_x.squarefree_parts(rest.clone())?;
    if parts.iter().map(|(part, k)| part.degree() * *k as usize).sum::<usize>() == rest.degree() {
        return Ok(Some(parts));
    }
    for (part, multiplicity) in &parts {
        for _ in 0..*multiplicity {
            rest = in_x.div_exact(&rest, part)?;
        }
    }
    let p = ring.zp.p.to_u64().ok_or_else(|| Error::internal("a p-th power has a degree below p"))?;
    let root =
        ring.derivative_in_t(&rest).is_zero().then(|| separable_parts(root(&rest, p as usize, ring), ring));
    let Some(deeper) = root.transpose()?.flatten() else { return Ok(None) };
    let mut more = Vec::new();
    for (mut own, quotient) in deeper {
        for (part, remainder) in &mut parts {
            let common = in_x.gcd(part, &own)?;
            (*part, own) = (in_x.div_exact(part, &common)?, in_x.div_exact(&own, &common)?);
            more.push((common, *remainder + p * quotient));
        }
        more.push((own, p * quotient));
    }
    Ok(Some(parts.into_iter().chain(more).filter(|(part, _)| part.degree() > 0).collect()))
}

/// The p-th root of a polynomial in `x^p` and `t^p`.
fn root(a: &Bivariate, p: usize, ring: Fqt) -> Bivariate {
    let scalar = |entries: &[_]| {
        let mut root = (1..ring.stride).fold(ZPoly::new(entries.to_vec()), |c, _| ring.pow(&c, p)).into_vec();
        root.resize(ring.stride, Default::default());
        root
    };
    a.iter().step_by(p).map(|c| c.chunks(ring.stride).step_by(p).flat_map(scalar).collect()).collect()
}
