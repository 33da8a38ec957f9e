//! Roots of a polynomial of degree p whose Galois group is cyclic or trivial.
//!
//! All differences of its roots have one valuation `delta`, and their leading coefficients are the multiples of one
//! residue. So the value `c` at any element `a` tells how far the roots are. While `v(c) < p delta`, all are at the
//! distance `v(c) / p`, and the p-th root of `-c` modulo p is a correction that divides `p delta - v(c)` by p. That
//! ends at a `v(c)` that p does not divide, which proves that the root is ramified, or within `delta` of the roots,
//! where an Artin-Schreier equation over the residue field tells them apart.

use crate::arith::standard::{StandardRing, add_combination};
use crate::arith::{Padic, Quotient, inverse_mod};
use crate::completion::{Newton, frobenius, minimizers};
use crate::error::{Result, check};
use crate::flint::{Int, ZPoly};

/// A monic polynomial of degree p over a standard form, whose roots generate at most a cyclic extension.
#[derive(Clone)]
pub(super) struct Cyclic {
    /// All coefficients but the leading one.
    pub lower: Vec<ZPoly>,
    /// They are right modulo `pi` to this power.
    pub known: i64,
    /// `p delta`.
    pub spread: i64,
}

/// What the roots of a [`Cyclic`] generate.
pub(super) enum Roots {
    /// Nothing. These are the roots modulo `pi^(delta + 1)`.
    Split(Vec<ZPoly>),
    /// The unramified extension of degree p.
    Unramified,
    /// A ramified extension with this break. No element of the field is nearer to the roots than this one.
    Ramified { nearest: ZPoly, jump: i64 },
    /// The coefficients have too few digits to tell.
    Unknown,
}

/// A field, prepared for finding such roots.
pub(super) struct Solver<'a> {
    pub ring: &'a StandardRing<'a>,
    p: i64,
    /// The first powers of `p / pi^e` modulo p. Three are enough, because `p delta <= 3 e`.
    units: [ZPoly; 3],
    /// The p-th roots of the powers of `t` in the residue field.
    roots_of_t: Vec<ZPoly>,
}

impl Cyclic {
    pub fn delta(&self) -> i64 {
        self.spread / self.lower.len() as i64
    }

    /// The valuation of the derivative at a root, which is what a root loses of the precision.
    pub fn lost(&self) -> i64 {
        self.spread - self.delta()
    }

    fn value(&self, a: &ZPoly, ring: &StandardRing) -> Result<ZPoly> {
        self.lower.iter().rev().try_fold(ZPoly::one(), |sum, c| Ok(&ring.mul(&sum, a)? + c))
    }

    fn derivative(&self, a: &ZPoly, ring: &StandardRing) -> Result<ZPoly> {
        let mut terms = self.lower.iter().enumerate().skip(1).rev();
        terms.try_fold(ZPoly::constant(self.lower.len().into()), |sum, (i, c)| {
            Ok(&ring.mul(&sum, a)? + &c.scale(&i.into()))
        })
    }

    /// One of the [roots](Roots::Split) to as many digits as it has, and its precision.
    pub fn lift(&self, start: ZPoly, ring: &StandardRing) -> Result<(ZPoly, i64)> {
        let newton = Newton::new(self.delta(), self.lost(), ring)?;
        let value = (self.known - self.lost()).min((ring.digits() - newton.lost()) * ring.form().e() as i64);
        Ok((newton.lift_monic(&self.lower, start, value, ring)?, value.max(self.delta() + 1)))
    }
}

impl<'a> Solver<'a> {
    pub fn new(ring: &'a StandardRing<'a>) -> Result<Self> {
        let (form, zp, residues) = (ring.form(), ring.zp(), ring.lowered(1));
        let (field, unit) = (form.residue_field(), residues.inverse(&zp.divide(-&form.tail(), 1))?);
        let root = frobenius(field.element(ZPoly::x(), zp)?, form.f() - 1, field, zp)?;
        let mut roots_of_t = vec![ZPoly::one()];
        for i in 1..form.f() {
            roots_of_t.push(field.mul(&roots_of_t[i - 1], &root, zp)?);
        }
        let units = [ZPoly::one(), unit.clone(), residues.mul(&unit, &unit)?];
        Ok(Self { ring, p: zp.p.to_i64().unwrap_or(i64::MAX), units, roots_of_t })
    }

    /// Looks for the roots from any integral element `a`.
    pub fn solve(&self, poly: &Cyclic, mut a: ZPoly) -> Result<Roots> {
        let (form, zp) = (self.ring.form(), self.ring.zp());
        if poly.known <= poly.spread {
            return Ok(Roots::Unknown);
        }
        let (ring, mut previous) = (&self.ring.lowered(form.digits_for(poly.spread + 1)), -1);
        loop {
            zp.run.checkpoint()?;
            let c = poly.value(&a, ring)?;
            let value = form.valuation(&c, poly.spread, zp);
            check(value > previous, "an approximation of a root got no better")?;
            if value == poly.spread {
                return self.separate(poly, &a, &c, ring);
            }
            if value % self.p != 0 {
                return Ok(Roots::Ramified { nearest: a, jump: poly.spread - value });
            }
            a -= &self.pth_root(c, value, ring)?;
            previous = value;
        }
    }

    /// An element whose p-th power has the first digits of `c`, as far as there is one. `c` has this valuation.
    fn pth_root(&self, c: ZPoly, value: i64, ring: &StandardRing) -> Result<ZPoly> {
        let (form, zp, residues) = (ring.form(), ring.zp(), ring.lowered(1));
        let (e, f, p, j) = (form.e(), form.f(), self.p as usize, value as usize / form.e());
        let series = residues.polynomials().mul_low(&zp.divide(c, j as i64), &self.units[j], e)?;
        let (mut root, mut row) = (Vec::with_capacity((j + 1) * e * f / p + f), Vec::with_capacity(f));
        for power in (value as usize..(j + 1) * e).step_by(p) {
            root.resize(power / p * f, Int::ZERO);
            add_combination(&mut row, form.row(&series, power - j * e), &self.roots_of_t);
            root.append(&mut row);
        }
        ring.reduce(residues.modulus().reduce(ZPoly::new(root)))
    }

    /// The roots are `a + z pi^delta + ...`, where `z` is a root of `z^p + B z + C` over the residue field.
    fn separate(&self, poly: &Cyclic, a: &ZPoly, c: &ZPoly, ring: &StandardRing) -> Result<Roots> {
        let (form, zp, field) = (ring.form(), ring.zp(), ring.form().residue_field());
        let derivative = poly.derivative(a, ring)?;
        let is_simple =
            poly.spread % self.p == 0 && form.valuation(&derivative, poly.spread + 1, zp) == poly.lost();
        check(is_simple, "the roots of a cyclic polynomial are at another distance")?;
        let (linear, constant) =
            (form.leading(&derivative, poly.lost(), zp)?, form.leading(c, poly.spread, zp)?);
        let solutions = minimizers(&[(0, linear.clone()), (1, ZPoly::one())], &constant, field, zp)?;
        check(solutions.len() == poly.lower.len(), "a polynomial is not cyclic")?;
        let image =
            &frobenius(solutions[0].clone(), 1, field, zp)? + &field.mul(&linear, &solutions[0], zp)?;
        if !field.element(&image + &constant, zp)?.is_zero() {
            return Ok(Roots::Unramified);
        }
        let roots = solutions.into_iter().map(|z| Ok(a + &form.monomial(z, poly.delta(), zp)?));
        Ok(Roots::Split(roots.collect::<Result<_>>()?))
    }

    /// The lower coefficients of a polynomial that is close to that of a uniformizer of a
    /// [ramified](Roots::Ramified) extension. Nothing relies on how close: the caller looks for the roots again.
    ///
    /// The difference `y` of a root and the nearest element has a valuation `w / p`, so some `y^u / pi^v` has `1 / p`.
    pub fn eisenstein(&self, poly: &Cyclic, nearest: &ZPoly, jump: i64) -> Result<Vec<ZPoly>> {
        let (form, zp, p, w) = (self.ring.form(), self.ring.zp(), poly.lower.len(), poly.spread - jump);
        let u = inverse_mod(w, self.p);
        let v = (u * w - 1) / self.p;
        let digits = self.ring.digits() + form.digits_for(v) * self.p;
        zp.allow(form.eisenstein().len() * (1 + p * u as usize / 8), digits)?;
        let ring = &StandardRing::new(form, digits, zp)?;
        let mut shifted: Vec<ZPoly> = poly.lower.iter().cloned().chain([ZPoly::one()]).collect();
        for i in (0..p).flat_map(|start| (start..p).rev()) {
            shifted[i] = &shifted[i] + &ring.mul(&shifted[i + 1], nearest)?;
        }
        let mut lower = of_powers_of_roots(&shifted[..p], u as usize, ring)?;
        let ((factor, j), mut power) = (ring.complement(v)?, ZPoly::one());
        for (i, c) in (1..).zip(lower.iter_mut().rev()) {
            power = ring.mul(&power, &factor)?;
            *c = self.ring.modulus().canonical(floor_divide(ring.mul(c, &power)?, i * j, zp));
        }
        Ok(lower)
    }
}

/// `a / p^digits`, without the remainder that digits which are not known can leave.
fn floor_divide(a: ZPoly, digits: i64, zp: &Padic) -> ZPoly {
    let power = zp.power(digits);
    a.map(|c| c.div_rem(&power).0)
}

/// The lower coefficients of the polynomial of degree p whose roots are the `u`-th powers of those of another.
/// Newton's identities give all but the constant, which would take a division by p.
fn of_powers_of_roots(lower: &[ZPoly], u: usize, ring: &StandardRing) -> Result<Vec<ZPoly>> {
    if u == 1 {
        return Ok(lower.to_vec());
    }
    let p = lower.len();
    // The sum of the `top[i] sums[k - 1 - i]`, where `top` starts below the leading coefficient.
    let convolution = |top: &[ZPoly], sums: &[ZPoly]| {
        ring.zp().run.checkpoint()?;
        top.iter().zip(sums.iter().rev()).try_fold(ZPoly::ZERO, |sum, (c, s)| Ok(&sum + &ring.mul(c, s)?))
    };
    let (top, mut sums): (Vec<ZPoly>, Vec<ZPoly>) = (lower.iter().rev().cloned().collect(), Vec::new());
    for k in 1..=u * (p - 1) {
        let own = top.get(k - 1).map_or(ZPoly::ZERO, |c| c.scale(&k.into()));
        sums.push(-&(&convolution(&top, &sums)? + &own));
    }
    let (sums, mut top): (Vec<ZPoly>, Vec<ZPoly>) =
        (sums.into_iter().skip(u - 1).step_by(u).collect(), Vec::new());
    for k in 1..p {
        let sum: Result<ZPoly> = convolution(&top, &sums[..k - 1]);
        top.push(ring.modulus().div_unit(&-&(&sum? + &sums[k - 1]), &k.into())?);
    }
    // Here p is odd, so a constant term is minus the norm.
    top.push(-&ring.pow(&-&lower[0], u as u64)?);
    Ok(top.into_iter().rev().collect())
}
