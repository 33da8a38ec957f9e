//! The tame field `T`, over which the splitting field is a p-extension. It takes no factoring.
//!
//! An automorphism that fixes the leading terms of all conjugates of a uniformizer, and those of their differences,
//! has an order that is a power of p. The ramification polygon and its residual polynomials give those terms, as
//! Greve and Pauli show. Each is a root of a binomial `x^n - u p`, up to a power whose exponent is a power of p.

use crate::Completion;
use crate::arith::finite::FiniteField;
use crate::arith::standard::{StandardForm, StandardRing};
use crate::arith::{Padic, gcd, inverse_mod};
use crate::completion::{
    Newton, Unramified, frobenius, order, order_of_root, power, power_root, primitive_root_of_unity, root_of,
    wild_part, with_scalars,
};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, ZPoly};
use crate::run::Run;

/// The Galois extension `W[x] / (x^e - c p)` of `Q_p`, with the ramified completions that it is made for.
pub(super) struct Tame {
    pub unramified: Unramified,
    pub form: StandardForm,
    /// A primitive `e`-th root of unity in the residue field.
    pub zeta: ZPoly,
    /// For each completion, the residue of a root of its `U`.
    pub roots: Vec<ZPoly>,
}

/// The least common multiple, or `usize::MAX` if it is no less.
pub(super) fn lcm(a: usize, b: usize) -> usize {
    if a.max(b) > i64::MAX as usize {
        usize::MAX
    } else {
        (a / gcd(a as i64, b as i64) as usize).saturating_mul(b)
    }
}

/// The greatest divisor of `n` that is prime to p.
pub(super) fn tame_part(n: usize, zp: &Padic) -> usize {
    let (exponent, p) = wild_part(n, zp);
    n / p.pow(exponent) as usize
}

/// Fails if the limits do not allow a field whose degree is this or more.
pub(super) fn allow_degree(least: usize, run: &Run) -> Result<()> {
    let limit = run.limits().splitting_degree;
    if least as u64 <= limit.min(1 << 31) {
        return Ok(());
    }
    let message = format!(
        "the Galois group has an order of at least {least}, and the limit on the degree of a splitting field is {limit}"
    );
    Err(Error::new(ErrorKind::LimitExceeded, message))
}

/// The numerator and the denominator of the slope of each side that is not level, from the left.
fn wild_slopes(completion: &Completion) -> impl Iterator<Item = (i64, i64)> {
    completion.polygon().sides().filter(|((_, r), _)| *r > 0).map(|((i, r), (j, s))| {
        let common = gcd(r - s, j - i);
        ((r - s) / common, (j - i) / common)
    })
}

impl Tame {
    /// The least such field whose residue degree is a multiple of `f`.
    pub fn new(completions: &[&Completion], mut f: usize, zp: &Padic) -> Result<Self> {
        let (mut e, mut wild) = (1, 1);
        for completion in completions {
            let own = completion.form().e();
            let denominators = wild_slopes(completion).map(|(_, d)| d as usize).chain([1]);
            e = denominators.map(|d| tame_part(d * own, zp)).fold(e, lcm);
            (f, wild) = (lcm(f, completion.form().f()), wild.max(own / tame_part(own, zp)));
        }
        let allow = |f: usize| allow_degree(f.saturating_mul(e).saturating_mul(wild), zp.run);
        allow(f)?;
        let p = zp.p.modulo_word(e as u64) as usize;
        let powers = std::iter::successors(Some(p), |power| Some(power * p % e));
        f = lcm(f, 1 + powers.take_while(|&power| power != 1 % e).count());
        loop {
            allow(f)?;
            match Self::over(Unramified::canonical(f, zp)?, completions, e, zp)? {
                Ok(tame) => return Ok(tame),
                Err(degree) => f = f.saturating_mul(degree),
            }
        }
    }

    /// The field over `W`, or the degree of an extension of `W` that it needs.
    fn over(
        unramified: Unramified,
        completions: &[&Completion],
        e: usize,
        zp: &Padic,
    ) -> Result<std::result::Result<Self, usize>> {
        let (field, mut roots, mut binomials, mut degree) = (unramified.field(), Vec::new(), Vec::new(), 1);
        for completion in completions {
            let (form, root) = (completion.form(), root_of(completion.form().unramified(), field, zp)?);
            let scalars = unramified.embedding(form.unramified(), &root, 1, zp)?;
            let image = |flat: &[Int]| with_scalars(flat, &scalars, field, &zp.modulus(1));
            let u = image(&form.residue_of_pi_power(zp)?);
            binomials.push((tame_part(form.e(), zp), u.clone()));
            roots.push(root);
            if wild_slopes(completion).next().is_none() {
                continue;
            }
            // A difference `X` with `X^d = z pi^h` gives a uniformizer `Y` with `Y^d = z^a pi`, where `a h = 1` modulo `d`.
            for ((h, d), residual) in
                wild_slopes(completion).zip(completion.polygon().residual_polynomials(form, zp)?)
            {
                let residual = image(&form.residue_field().flatten(residual));
                for z in roots_or_degree(&residual, &mut degree, field, zp)? {
                    let exponent = inverse_mod(h, d) * form.e() as i64;
                    binomials.push((
                        tame_part(d as usize * form.e(), zp),
                        field.mul_power(u.clone(), &z, exponent, zp)?,
                    ));
                }
            }
        }
        if degree > 1 {
            return Ok(Err(degree));
        }
        // For each prime power in `e`, some binomial fixes the class of `c`. The others then ask for residues, and so
        // does the conjugate `c^p`.
        let (mut c, mut rest) = (ZPoly::one(), e);
        while let Some(prime) = (2..=rest).find(|&divisor| rest.is_multiple_of(divisor)) {
            let part = std::iter::successors(Some(prime), |part| Some(part * prime));
            let part = part.take_while(|&part| rest.is_multiple_of(part)).last().unwrap_or(prime);
            let found = binomials.iter().find(|(n, _)| n.is_multiple_of(part));
            let (_, u) = found.ok_or_else(|| Error::internal("no binomial has the tame degree"))?;
            let cofactor = (e / part) as i64;
            (c, rest) =
                (field.mul_power(c, u, cofactor * inverse_mod(cofactor, part as i64), zp)?, rest / part);
        }
        binomials.push((e, frobenius(c.clone(), 1, field, zp)?));
        let units = &order(field, zp) - &Int::ONE;
        for (n, u) in binomials.into_iter().filter(|(n, _)| *n > 1) {
            let character = power(&field.mul_power(u, &c, -1, zp)?, &units.div_exact(&n.into()), field, zp)?;
            degree = lcm(degree, order_of_root(&character, n, field, zp)?);
        }
        if degree > 1 {
            return Ok(Err(degree));
        }
        let eisenstein = &ZPoly::one().times_x(e * field.degree()) - &c.scale(zp.p);
        let (form, zeta) =
            (StandardForm::new(field.clone(), eisenstein), primitive_root_of_unity(e, field, zp)?);
        Ok(Ok(Self { unramified, form, zeta, roots }))
    }

    pub fn field(&self) -> &FiniteField {
        self.form.residue_field()
    }

    /// The scalars of this power of Frobenius on `W`.
    pub fn twisted(&self, twist: usize, digits: i64, zp: &Padic) -> Result<Vec<ZPoly>> {
        let field = self.field();
        self.unramified.embedding(
            field.modulus(),
            &frobenius(field.element(ZPoly::x(), zp)?, twist, field, zp)?,
            digits,
            zp,
        )
    }

    /// The leading coefficients of the first `count` roots of `x^n - u p`, each a fixed root of unity times the last.
    pub fn leading_coefficients(&self, n: usize, u: ZPoly, count: usize, zp: &Padic) -> Result<Vec<ZPoly>> {
        let field = self.field();
        let quotient = field.mul_power(u, &self.form.residue_of_pi_power(zp)?, -1, zp)?;
        let zeta = power(&self.zeta, &(self.form.e() / n).into(), field, zp)?;
        let mut roots = vec![if n == 1 { quotient } else { power_root(&quotient, n, field, zp)? }];
        for j in 1..count {
            zp.run.checkpoint()?;
            roots.push(field.mul(&roots[j - 1], &zeta, zp)?);
        }
        Ok(roots)
    }

    /// The root with this leading coefficient of an Eisenstein polynomial of degree `e`, over some scalars. Those
    /// have one digit more than the root.
    pub fn root(
        &self,
        eisenstein: &ZPoly,
        scalars: &[ZPoly],
        leading: ZPoly,
        digits: i64,
        zp: &Padic,
    ) -> Result<ZPoly> {
        let ring = &StandardRing::new(&self.form, digits + 1, zp)?;
        let start = self.form.monomial(leading, 1, zp)?;
        Newton::new(1, self.form.e() as i64 - 1, ring)?.lift(eisenstein, scalars, start, digits, ring)
    }
}

/// The distinct roots of a polynomial. `degree` becomes a multiple of that of each other factor.
fn roots_or_degree(poly: &ZPoly, degree: &mut usize, field: &FiniteField, zp: &Padic) -> Result<Vec<ZPoly>> {
    let mut roots = Vec::new();
    for (part, _) in field.squarefree(poly, zp)? {
        for (product, own) in field.distinct_degrees(part, zp)? {
            *degree = lcm(*degree, own);
            if own == 1 {
                for factor in field.equal_degree(&product, 1, zp)? {
                    roots.push(field.element(-&field.coefficient(&factor, 0), zp)?);
                }
            }
        }
    }
    Ok(roots)
}
