//! The factors and the roots of a polynomial over `Q_p`, exact or not.

use super::poly::{PadicPoly, least_valuations, valuation};
use super::stability::Lifts;
use crate::arith::{Domain, Padic};
use crate::base::{Base, Scaled};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::local::{self, checked_precision};
use crate::number_field::field::{Field, primitive_multiple};
use crate::number_field::primes::{Decomposition, PadicFactor, Prime, exact_factors};
use crate::number_field::squarefree::{OverZ, repeated_part};
use crate::options::Options;
use crate::run::Run;

const STAGE: &str = "lifting factors";
/// From this degree on, the roots modulo a small prime are looked at first. No result depends on it.
const WORTH_SEARCHING: usize = 128;

/// A root in `Q_p`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PadicRoot {
    /// The root's digits below `p^precision`, as a constant polynomial. It is not negative, and its denominator is
    /// a power of p.
    pub value: Poly,
    /// The root is `value + O(p^precision)`. For a root that is not integral, this can be 0 or negative.
    pub precision: i64,
    /// How often it is a root.
    pub multiplicity: u64,
}

impl PadicPoly {
    /// The irreducible factors, as by [`padic_factorization`](crate::padic_factorization). Each has its own precision, from 1 to the one that
    /// is asked for, to which it is a factor of every polynomial that this could be.
    ///
    /// # Errors
    /// [`ErrorKind::Undetermined`] if the precision does not determine the tree of types, and those of
    /// [`padic_factorization`](crate::padic_factorization).
    pub fn factorization(&self, precision: u64, options: &Options) -> Result<Vec<PadicFactor>> {
        Run::call(options, STAGE, |run| {
            let (asked, zp) = (checked_precision(precision, run.limits())?, Padic::new(self.p(), run));
            let Some(center) = Center::of(self, "factors", &zp)? else {
                return exact_factors(primitive_multiple(self.center(), run)?, self.p(), precision, run);
            };
            let lift = Lift::of(center, &zp, options)?;
            let digits = lift.compare(run, |lifts| {
                require((0..lift.decomposition.count()).all(|prime| lifts.keep_factor(prime)), "factors")?;
                lifts.factor_digits()
            })?;
            let digits: Vec<i64> = digits.into_iter().map(|digits| digits.min(asked)).collect();
            let polys =
                lift.decomposition.factors_to(digits.iter().copied().fold(1, i64::max) as u64, run)?;
            let mut factors = Vec::new();
            if lift.zeros > 0 {
                let (poly, multiplicity) = (ZPoly::x().into(), lift.zeros);
                factors.push(PadicFactor {
                    poly,
                    ramification_index: 1,
                    residue_degree: 1,
                    multiplicity,
                    precision,
                });
            }
            for ((prime, poly), digits) in lift.decomposition.primes().iter().zip(polys).zip(digits) {
                let (mut coefficients, modulus) = (poly.numerators().to_vec(), zp.power(digits));
                coefficients.iter_mut().rev().skip(1).for_each(|c| c.reduce(&modulus));
                factors.push(PadicFactor::of(prime, ZPoly::new(coefficients).into(), 1, digits as u64));
            }
            Ok(factors)
        })
    }

    /// The roots in `Q_p`. Each has its own absolute precision, at most the one that is asked for, to which it is
    /// a root of every polynomial that this could be. None of those has another root.
    ///
    /// They are in the order of the linear [factors](Self::factorization), but the others need not be determined.
    ///
    /// # Errors
    /// As for [`Self::factorization`].
    pub fn roots(&self, precision: u64, options: &Options) -> Result<Vec<PadicRoot>> {
        Run::call(options, STAGE, |run| {
            let (asked, zp) = (checked_precision(precision, run.limits())?, Padic::new(self.p(), run));
            let Some(center) = Center::of(self, "roots", &zp)? else {
                return exact_roots(primitive_multiple(self.center(), run)?, asked, &zp);
            };
            let mut roots = Vec::new();
            if center.zeros > 0 {
                roots.push(PadicRoot {
                    value: Int::ZERO.into(),
                    precision: asked,
                    multiplicity: center.zeros,
                });
            }
            if has_only_simple_roots(&center.f, &zp)? {
                roots.extend(center.simple_roots(asked, &zp)?);
                return Ok(roots);
            }
            let lift = Lift::of(center, &zp, options)?;
            let (linear, others): (Vec<_>, Vec<_>) =
                lift.decomposition.primes().into_iter().partition(is_linear);
            let digits = lift.compare(run, |lifts| {
                require(linear.iter().all(|prime| lifts.keep_factor(prime.position())), "roots")?;
                require(others.iter().all(|prime| lifts.gain_no_root(prime.position())), "roots")?;
                linear.iter().map(|prime| lifts.root_digits(prime.position())).collect::<Result<Vec<_>>>()
            })?;
            for (prime, digits) in linear.iter().zip(digits) {
                roots.push(root(prime, digits.min(asked), 1, &zp, options)?);
            }
            Ok(roots)
        })
    }
}

/// The roots of a primitive polynomial with a positive leading coefficient.
fn exact_roots(f: ZPoly, precision: i64, zp: &Padic) -> Result<Vec<PadicRoot>> {
    // Modulo a prime below the degree, the roots cost less than the gcd that shows a polynomial to be squarefree.
    let is_plain =
        f.degree() >= WORTH_SEARCHING && *zp.p < f.degree().into() && has_only_simple_roots(&f, zp)?;
    let mut roots = Vec::new();
    for (part, multiplicity) in if is_plain { vec![(f, 1)] } else { OverZ(zp.run).squarefree_parts(f)? } {
        roots.extend(local::roots(zp, &part, precision)?.into_iter().map(|Scaled { poly, shift }| {
            PadicRoot { value: Poly::fraction(poly, zp.p.pow(shift.unsigned_abs())), precision, multiplicity }
        }));
    }
    Ok(roots)
}

/// Whether `f` keeps its degree modulo p, and has no repeated root there.
fn has_only_simple_roots(f: &ZPoly, zp: &Padic) -> Result<bool> {
    zp.allow(f.len(), 1)?;
    let residue = zp.reduce(f);
    Ok(residue.degree() == f.degree()
        && zp.residue_field().linear_parts(&residue)?.iter().all(|(_, k)| *k == 1))
}

fn is_linear(prime: &Prime) -> bool {
    prime.ramification_index() * prime.residue_degree() == 1
}

/// The root `-c / p^k` of a prime's linear factor, to an absolute precision above `-k`.
fn root(
    prime: &Prime,
    precision: i64,
    multiplicity: u64,
    zp: &Padic,
    options: &Options,
) -> Result<PadicRoot> {
    let digits = precision + valuation(prime.padic_factor(1, options)?.numerator().leading(), zp);
    let factor = prime.padic_factor(digits as u64, options)?;
    let numerator = (-factor.numerator().coefficient(0)).modulo(&zp.power(digits));
    let value = Poly::fraction(ZPoly::constant(numerator), factor.numerator().leading().clone());
    Ok(PadicRoot { value, precision, multiplicity })
}

fn require(is_determined: bool, what: &str) -> Result<()> {
    if is_determined {
        return Ok(());
    }
    let message =
        format!("the precision of the coefficients does not determine the {what}: give more digits");
    Err(Error::new(ErrorKind::Undetermined, message))
}

/// One primitive lift of an inexact polynomial, without the power of `x` that divides every lift.
struct Center {
    zeros: u64,
    f: ZPoly,
    /// Each inexact coefficient's degree, and its precision, which is positive. There is at least one.
    errors: Vec<(usize, i64)>,
}

impl Center {
    /// `None` if all lifts are multiples of each other. `what` names the answer, for an error.
    fn of(poly: &PadicPoly, what: &str, zp: &Padic) -> Result<Option<Self>> {
        if poly.is_exact() {
            return Ok(None);
        }
        let (run, center, precisions) = (zp.run, poly.center(), poly.precisions());
        let (valuations, n) = (least_valuations(center, precisions, zp), precisions.len() - 1);
        if n > 0 && valuations[n] == precisions[n] {
            let message =
                "the leading coefficient could be 0, so its precision does not determine the degree";
            return Err(Error::new(ErrorKind::Undetermined, message));
        }
        let zeros = valuations.iter().take_while(|v| v.is_none()).count();
        if zeros == n {
            return Ok(None);
        }
        // If the next coefficient could be 0, the lifts differ in how often 0 is a root.
        require(zeros == 0 || valuations[zeros] != precisions[zeros], what)?;
        let f = ZPoly::new(primitive_multiple(center, run)?[zeros..].to_vec());
        let content = valuation(&center.numerator().content(), zp) - valuation(center.denominator(), zp);
        let errors: Vec<(usize, i64)> = (0..)
            .zip(&precisions[zeros..])
            .filter_map(|(j, precision)| Some((j, (*precision)? - content)))
            .collect();
        require(errors.iter().all(|&(_, precision)| precision > 0), what)?;
        Ok(Some(Self { zeros: zeros as u64, f, errors }))
    }

    /// The roots, if all are simple modulo p. By Hensel's lemma each is then as precise as the value of f there.
    fn simple_roots(&self, asked: i64, zp: &Padic) -> Result<Vec<PadicRoot>> {
        // Only one root can be a multiple of p, and it has the valuation of the constant term.
        let digits_at = |value: i64| {
            let terms =
                self.errors.iter().map(|&(j, known)| known.saturating_add(value.saturating_mul(j as i64)));
            terms.fold(asked, i64::min)
        };
        let (of_unit, of_other) = (digits_at(0), digits_at(zp.valuation(&self.f[0], i64::MAX)));
        let root = |root: Scaled<ZPoly>| {
            let value = root.poly.coefficient(0);
            let precision = if value.modulo(zp.p).is_zero() { of_other } else { of_unit };
            PadicRoot { value: value.modulo(&zp.power(precision)).into(), precision, multiplicity: 1 }
        };
        Ok(local::roots(zp, &self.f, of_other)?.into_iter().map(root).collect())
    }
}

/// A squarefree lift, decomposed.
struct Lift {
    zeros: u64,
    decomposition: Decomposition,
    errors: Vec<(usize, i64)>,
    root_values: Vec<Option<i64>>,
}

impl Lift {
    fn of(Center { zeros, mut f, errors }: Center, zp: &Padic, options: &Options) -> Result<Self> {
        let run = zp.run;
        // `f + t x^j` is squarefree for almost all `t`, since `j = 0` or `x` does not divide f.
        let (j, precision) = errors[0];
        while repeated_part(&f, run)?.is_some() {
            zp.allow(f.len(), precision)?;
            f = &f + &ZPoly::monomial(Int::clone(&zp.power(precision)), j);
        }
        let decomposition = Field::of_squarefree(f.primitive_part()).decompose_prime(zp.p, run)?;
        let root_values = decomposition.valuations(&ZPoly::x().into(), options)?;
        Ok(Self { zeros, decomposition, errors, root_values })
    }

    /// Asks what the other lifts share with this one.
    fn compare<T: Send>(&self, run: &Run, ask: impl FnOnce(&Lifts) -> Result<T> + Send) -> Result<T> {
        let (errors, root_values) = (&self.errors[..], &self.root_values[..]);
        self.decomposition.with_local(run, 1, |local| ask(&Lifts { local, errors, root_values }))
    }
}
