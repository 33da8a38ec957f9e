//! Polynomials over any finite field.

mod modulus;
mod pieces;

use std::mem::MaybeUninit;

use flint3_sys as sys;

pub(crate) use self::modulus::FqModulus;
use super::mod_ctx::ModCtx;
use super::{Int, ZPoly, slong, work};
use crate::watch::{spend, too_long};

/// FLINT's numbers for its implementations of `fq_default`. Left to itself it would choose Zech
/// logarithms for small fields, whose tables cost more than the work that is done here.
const BY_DEGREE_AND_SIZE: i32 = 0;
const FQ_NMOD: i32 = 2;

/// The ring of polynomials over `F_p[t] / modulus`.
///
/// Polynomials come and go as flat lists: a coefficient takes as many entries as the field's degree.
pub(crate) struct FqRing {
    ctx: Box<sys::fq_default_ctx_struct>,
    degree: usize,
    p: Int,
    modulus: ZPoly,
    /// The limbs that a coefficient fills in a product, or as many as cost the same.
    width: u64,
}

pub(crate) struct FqPoly<'r> {
    raw: sys::fq_default_poly_struct,
    ring: &'r FqRing,
}

struct Element<'r> {
    raw: sys::fq_default_struct,
    ring: &'r FqRing,
}

impl FqRing {
    /// `p` is prime, and `modulus` is irreducible modulo `p`, with coefficients in `[0, p)`.
    pub fn new(p: &Int, modulus: &ZPoly) -> Self {
        assert!(
            modulus.is_monic() && modulus.degree() > 0 && modulus.iter().all(|c| !c.is_negative() && c < p)
        );
        let degree = modulus.degree();
        let kind = if degree > 1 && p.bits() <= 64 { FQ_NMOD } else { BY_DEGREE_AND_SIZE };
        let limbs = if p.bits() <= 64 { p.bits() / 32 + 1 } else { p.bits() / 32 + 8 };
        let width = if degree == 1 { limbs } else { 2 * degree as u64 * limbs + 8 };
        // A copy can be cancelled, so none is made while the context has no owner.
        let (p, modulus) = (p.clone(), modulus.clone());
        let mut integers = ModCtx::new(&p);
        let mut ctx = Box::new(MaybeUninit::<sys::fq_default_ctx_struct>::zeroed());
        let length = slong(modulus.len());
        let view =
            sys::fmpz_mod_poly_struct { coeffs: modulus.as_ptr().cast_mut().cast(), alloc: length, length };
        // SAFETY: the view is reduced, monic and only read. The context copies what it needs.
        unsafe {
            sys::fq_default_ctx_init_modulus_type(
                ctx.as_mut_ptr(),
                &view,
                integers.raw_mut(),
                c"t".as_ptr(),
                kind,
            );
            Self { ctx: ctx.assume_init(), degree, p, modulus, width }
        }
    }

    pub(super) fn p(&self) -> &Int {
        &self.p
    }

    pub(super) fn modulus(&self) -> &ZPoly {
        &self.modulus
    }

    /// Declares one pass over so many coefficients.
    fn pass(&self, length: usize) {
        spend((4 * self.width).saturating_mul(length as u64));
    }

    fn product_work(&self, length: usize) -> u64 {
        let limbs = self.width.saturating_mul(length as u64);
        work::of_product(limbs, limbs)
    }

    /// The work of a gcd, with one inverse for each degree.
    fn gcd_work(&self, length: usize) -> u64 {
        let inverses = work::of_gcd(self.width).saturating_mul(length as u64);
        work::of_gcd(self.width.saturating_mul(length as u64)).saturating_add(inverses)
    }

    fn ctx(&self) -> *const sys::fq_default_ctx_struct {
        &*self.ctx
    }

    /// The polynomial that `write` stores in a fresh one.
    fn build(&self, write: impl FnOnce(*mut sys::fq_default_poly_struct)) -> FqPoly<'_> {
        let mut raw = MaybeUninit::zeroed();
        // SAFETY: all zeros is a value of this union of plain data, and FLINT then initialises it.
        let mut result = unsafe {
            sys::fq_default_poly_init(raw.as_mut_ptr(), self.ctx());
            FqPoly { raw: raw.assume_init(), ring: self }
        };
        write(&mut result.raw);
        result
    }

    fn element(&self) -> Element<'_> {
        let mut raw = MaybeUninit::zeroed();
        // SAFETY: all zeros is a value of this union of plain data, and FLINT then initialises it.
        unsafe {
            sys::fq_default_init(raw.as_mut_ptr(), self.ctx());
            Element { raw: raw.assume_init(), ring: self }
        }
    }

    /// The polynomial with this flat list of any integers.
    pub fn import(&self, flat: &ZPoly) -> FqPoly<'_> {
        let reduced = too_long(work::of_gcd(flat.iter().map(Int::limb_count).sum()))
            .then(|| flat.map(|c| c.modulo(&self.p)));
        let flat = reduced.as_ref().unwrap_or(flat);
        self.pass(flat.len() / self.degree);
        if self.degree == 1 {
            // SAFETY: the view is only read.
            return self
                .build(|out| unsafe { sys::fq_default_poly_set_fmpz_poly(out, &flat.view(), self.ctx()) });
        }
        let mut element = self.element();
        self.build(|out| {
            for (i, chunk) in flat.chunks(self.degree).enumerate().rev() {
                let chunk = ZPoly::new(chunk.to_vec());
                // SAFETY: all belong to this context, the view is only read, and `i >= 0`.
                unsafe {
                    sys::fq_default_set_fmpz_poly(&mut element.raw, &chunk.view(), self.ctx());
                    sys::fq_default_poly_set_coeff(out, slong(i), &element.raw, self.ctx());
                }
            }
        })
    }
}

macro_rules! counted {
    ($name:ident, $flint:ident) => {
        pub(super) fn $name(&self, count: usize) -> Self {
            self.ring.pass(self.length());
            let input = (&raw const self.raw).cast_mut();
            // SAFETY: both belong to this context, and the count is not negative. The output is distinct, so the
            // input is only read.
            self.ring.build(|out| unsafe { sys::$flint(out, input, slong(count), self.ring.ctx()) })
        }
    };
}

macro_rules! binary {
    ($visibility:vis $name:ident, $flint:ident) => {
        $visibility fn $name(&self, other: &Self) -> Self {
            let ring = self.ring_with(other);
            ring.pass(self.length().max(other.length()));
            // SAFETY: all three belong to one context, and the output is distinct.
            ring.build(|out| unsafe { sys::$flint(out, &self.raw, &other.raw, ring.ctx()) })
        }
    };
}

impl<'r> FqPoly<'r> {
    fn ring_with(&self, other: &Self) -> &'r FqRing {
        assert!(std::ptr::eq(self.ring, other.ring), "polynomials over different fields");
        self.ring
    }

    pub(super) fn ring(&self) -> &'r FqRing {
        self.ring
    }

    /// One more than the degree, and 0 for zero.
    pub fn length(&self) -> usize {
        // SAFETY: a valid polynomial of this context.
        unsafe { sys::fq_default_poly_length(&self.raw, self.ring.ctx()) as usize }
    }

    /// The flat list, with entries in `[0, p)`.
    pub fn export(&self) -> ZPoly {
        let (ring, mut element) = (self.ring, self.ring.element());
        let mut flat = Vec::with_capacity(self.length() * ring.degree);
        for i in 0..self.length() {
            ring.pass(1);
            // SAFETY: all belong to this context, and `i` is in range.
            let chunk = ZPoly::build(|out| unsafe {
                sys::fq_default_poly_get_coeff(&mut element.raw, &self.raw, slong(i), ring.ctx());
                sys::fq_default_get_fmpz_poly(out, &element.raw, ring.ctx());
            });
            // For a word-size p, FLINT gives the representatives that are nearest to zero.
            flat.extend(chunk.into_vec().into_iter().map(|c| if c.is_negative() { &c + &ring.p } else { c }));
            flat.resize((i + 1) * ring.degree, Int::ZERO);
        }
        ZPoly::new(flat)
    }

    binary!(pub add, fq_default_poly_add);
    binary!(pub sub, fq_default_poly_sub);
    binary!(mul_at_once, fq_default_poly_mul);
    binary!(gcd_at_once, fq_default_poly_gcd);
    counted!(shift_left, fq_default_poly_shift_left);
    counted!(shift_right, fq_default_poly_shift_right);
    counted!(truncated, fq_default_poly_set_trunc);

    pub fn mul(&self, other: &Self) -> Self {
        let (longer, shorter) = (self.length().max(other.length()), self.length().min(other.length()));
        let long = shorter > 0 && too_long(self.ring.product_work((longer + shorter) / 2)) && longer > 1;
        if long { pieces::product(self, other) } else { self.mul_at_once(other) }
    }

    /// The monic greatest common divisor.
    pub fn gcd(&self, other: &Self) -> Self {
        if self.has_long_gcd(other) { pieces::gcd(self, other) } else { self.gcd_at_once(other) }
    }

    fn has_long_gcd(&self, other: &Self) -> bool {
        too_long(self.ring.gcd_work(self.length().max(other.length())))
    }

    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        assert!(divisor.length() > 0, "division by zero");
        let ring = self.ring_with(divisor);
        let work = ring.product_work(self.length()).saturating_mul(3).saturating_add(ring.gcd_work(1));
        if self.length() >= divisor.length() && too_long(work) {
            return pieces::div_rem(self, divisor);
        }
        let mut remainder = ring.build(|_| ());
        // SAFETY: the divisor is not zero, and the outputs are distinct from all else.
        let quotient = ring.build(|out| unsafe {
            sys::fq_default_poly_divrem(out, &mut remainder.raw, &self.raw, &divisor.raw, ring.ctx());
        });
        (quotient, remainder)
    }

    /// The monic gcd, and the weights of least degree with which the two add up to it.
    pub(super) fn bezout(&self, other: &Self) -> (Self, [Self; 2]) {
        let ring = self.ring_with(other);
        if self.has_long_gcd(other) {
            return pieces::bezout(self, other);
        }
        let (mut s, mut t) = (ring.build(|_| ()), ring.build(|_| ()));
        // SAFETY: the coefficients are in a field, and the outputs are distinct from all else.
        let gcd = ring.build(|out| unsafe {
            sys::fq_default_poly_xgcd(out, &mut s.raw, &mut t.raw, &self.raw, &other.raw, ring.ctx());
        });
        (gcd, [s, t])
    }

    /// The inverse modulo `modulus`, if the two are coprime.
    pub fn inverse_mod(&self, modulus: &Self) -> Option<Self> {
        let (gcd, [inverse, _]) = self.bezout(modulus);
        (gcd.length() == 1).then_some(inverse)
    }

    /// The sum of `polys[i]` times the coefficient of degree `start + i`.
    pub fn combine(&self, start: usize, polys: &[Self]) -> Self {
        let (ring, mut element) = (self.ring, self.ring.element());
        let terms = (start..self.length()).zip(polys);
        let work = ring.product_work(polys.iter().map(Self::length).max().unwrap_or(0));
        if too_long(work) {
            return terms.fold(ring.build(|_| ()), |sum, (i, poly)| {
                sum.add(&poly.mul(&self.shift_right(i).truncated(1)))
            });
        }
        ring.build(|out| {
            for (i, poly) in terms {
                self.ring_with(poly);
                spend(work / 4);
                // SAFETY: all belong to this context, `i` is in range, and the output is distinct.
                unsafe {
                    sys::fq_default_poly_get_coeff(&mut element.raw, &self.raw, slong(i), ring.ctx());
                    sys::fq_default_poly_scalar_addmul_fq_default(out, &poly.raw, &element.raw, ring.ctx());
                }
            }
        })
    }

    pub fn derivative(&self) -> Self {
        self.ring.pass(self.length());
        // SAFETY: both belong to this context.
        self.ring.build(|out| unsafe { sys::fq_default_poly_derivative(out, &self.raw, self.ring.ctx()) })
    }

    pub fn monic(&self) -> Self {
        assert!(self.length() > 0, "zero has no monic multiple");
        if too_long(self.ring.product_work(self.length()).saturating_add(self.ring.gcd_work(1))) {
            return pieces::monic(self);
        }
        // SAFETY: the polynomial is not zero.
        self.ring.build(|out| unsafe { sys::fq_default_poly_make_monic(out, &self.raw, self.ring.ctx()) })
    }

    /// The `p`-th root of a `p`-th power, where `p` is the characteristic.
    pub fn pth_root(&self, p: usize) -> Self {
        let (ring, mut element, mut power) = (self.ring, self.ring.element(), self.ring.element());
        ring.build(|out| {
            for i in (0..self.length().div_ceil(p)).rev() {
                // SAFETY: all belong to this context, and `i p` is in range.
                unsafe {
                    sys::fq_default_poly_get_coeff(&mut element.raw, &self.raw, slong(i * p), ring.ctx())
                };
                // Frobenius has the field's degree as its order.
                for _ in 1..ring.degree {
                    spend(ring.product_work(4 * p.ilog2() as usize));
                    // SAFETY: both belong to this context, and the output is distinct.
                    unsafe { sys::fq_default_pow_ui(&mut power.raw, &element.raw, p as u64, ring.ctx()) };
                    std::mem::swap(&mut element, &mut power);
                }
                // SAFETY: all belong to this context, and `i >= 0`.
                unsafe { sys::fq_default_poly_set_coeff(out, slong(i), &element.raw, ring.ctx()) };
            }
        })
    }
}

impl Clone for FqPoly<'_> {
    fn clone(&self) -> Self {
        self.ring.pass(self.length());
        // SAFETY: both belong to this context.
        self.ring.build(|out| unsafe { sys::fq_default_poly_set(out, &self.raw, self.ring.ctx()) })
    }
}

impl Drop for FqPoly<'_> {
    fn drop(&mut self) {
        // SAFETY: it was initialised in this context, which the borrow keeps alive.
        unsafe { sys::fq_default_poly_clear(&mut self.raw, self.ring.ctx()) }
    }
}

impl Drop for Element<'_> {
    fn drop(&mut self) {
        // SAFETY: it was initialised in this context, which the borrow keeps alive.
        unsafe { sys::fq_default_clear(&mut self.raw, self.ring.ctx()) }
    }
}

impl Drop for FqRing {
    fn drop(&mut self) {
        // SAFETY: it was initialised, and nothing borrows it any more.
        unsafe { sys::fq_default_ctx_clear(&mut *self.ctx) }
    }
}
