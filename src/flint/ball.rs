//! Complex numbers with proved bounds on their errors, and the roots of a polynomial.

use flint3_sys as sys;

use super::{Int, ZPoly, slong, work};
use crate::watch::spend;

/// What stands for an infinite exponent. Sums of a few do not overflow.
const INFINITE: i64 = 1 << 56;

/// A rectangle that holds a complex number. Each operation takes the `bits` that its midpoint keeps.
// An `acb` owns its limbs and does not point into itself, and one of zero bytes is the exact 0.
#[derive(Default)]
#[repr(transparent)]
pub(crate) struct Ball(sys::acb_struct);

// SAFETY: FLINT lets any thread free a ball and any number of threads read it.
unsafe impl Send for Ball {}
// SAFETY: as above.
unsafe impl Sync for Ball {}

type Operation =
    unsafe extern "C" fn(*mut sys::acb_struct, *const sys::acb_struct, *const sys::acb_struct, sys::slong);

/// Declares `count` products, and gives the precision as FLINT takes it.
fn declared(count: usize, bits: u64) -> sys::slong {
    assert!((2..1 << 40).contains(&bits), "not a precision");
    let limbs = bits / 64 + 1;
    spend((count as u64).saturating_mul(100 + 2 * work::of_product(limbs, limbs)));
    bits as sys::slong
}

impl Ball {
    fn build(write: impl FnOnce(*mut sys::acb_struct)) -> Self {
        let mut result = Self::default();
        write(&mut result.0);
        result
    }

    pub fn exact(value: &Int) -> Self {
        // SAFETY: both are valid.
        Self::build(|out| unsafe { sys::acb_set_fmpz(out, value.raw()) })
    }

    fn combine(&self, operation: Operation, other: &Self, bits: u64) -> Self {
        let bits = declared(1, bits);
        // SAFETY: the three are valid balls, and these operations are defined on all of those.
        Self::build(|out| unsafe { operation(out, &self.0, &other.0, bits) })
    }

    pub fn plus(&self, other: &Self, bits: u64) -> Self {
        self.combine(sys::acb_add, other, bits)
    }

    pub fn minus(&self, other: &Self, bits: u64) -> Self {
        self.combine(sys::acb_sub, other, bits)
    }

    pub fn times(&self, other: &Self, bits: u64) -> Self {
        self.combine(sys::acb_mul, other, bits)
    }

    /// The whole plane, if `other` holds 0.
    pub fn over(&self, other: &Self, bits: u64) -> Self {
        self.combine(sys::acb_div, other, bits)
    }

    pub fn conjugate(&self) -> Self {
        // SAFETY: both are valid.
        Self::build(|out| unsafe { sys::acb_conj(out, &self.0) })
    }

    pub fn midpoint(&self) -> Self {
        // SAFETY: both are valid.
        Self::build(|out| unsafe { sys::acb_get_mid(out, &self.0) })
    }

    pub fn real_part(&self) -> Self {
        // SAFETY: both are valid.
        Self::build(|out| unsafe { sys::acb_set_arb(out, &self.0.real) })
    }

    pub fn is_real(&self) -> bool {
        // SAFETY: the ball is valid.
        unsafe { sys::acb_is_real(&self.0) != 0 }
    }

    /// The sum of the products of `balls` with as many `integers`.
    pub fn dot(balls: &[Self], integers: &[Int], bits: u64) -> Self {
        assert_eq!(balls.len(), integers.len());
        let (length, bits) = (slong(balls.len()), declared(balls.len(), bits));
        let (balls, integers) = (balls.as_ptr().cast(), integers.as_ptr().cast());
        // SAFETY: both lists have this length, and there is no initial term.
        Self::build(|out| unsafe {
            sys::acb_dot_fmpz(out, std::ptr::null(), 0, balls, 1, integers, 1, length, bits)
        })
    }

    /// The value of `f` here.
    pub fn value_of(&self, f: &ZPoly, bits: u64) -> Self {
        let bits = declared(f.len(), bits);
        // SAFETY: all are valid, and the polynomial is only read.
        Self::build(|out| unsafe { sys::arb_fmpz_poly_evaluate_acb(out, &f.view(), &self.0, bits) })
    }

    /// An exponent of 2 above the number that `bound` writes.
    fn exponent(
        &self,
        bound: unsafe extern "C" fn(*mut sys::arf_struct, *const sys::acb_struct, sys::slong),
    ) -> i64 {
        let mut holder = Self::default();
        // SAFETY: all are valid, and `holder` owns the number.
        unsafe {
            if sys::acb_is_finite(&self.0) == 0 {
                return INFINITE;
            }
            bound(&mut holder.0.real.mid, &self.0, 30);
            sys::arf_abs_bound_lt_2exp_si(&holder.0.real.mid).clamp(-INFINITE, INFINITE)
        }
    }

    /// An exponent of 2 above the absolute value.
    pub fn log_size(&self) -> i64 {
        self.exponent(sys::acb_get_abs_ubound_arf)
    }

    /// An exponent of 2 above the error.
    pub fn log_error(&self) -> i64 {
        self.exponent(sys::acb_get_rad_ubound_arf)
    }

    /// About the number of leading bits that are right.
    pub fn accuracy(&self) -> i64 {
        // SAFETY: the ball is valid.
        unsafe { sys::acb_rel_accuracy_bits(&self.0).clamp(-INFINITE, INFINITE) }
    }

    /// The integers nearest to `2^bits` times the real and the imaginary part of the midpoint, which is finite.
    pub fn fixed_point(&self, bits: u64) -> [Int; 2] {
        assert!(self.log_size() < 1 << 36, "the number is too large");
        let bits = declared(1, bits.max(2)).min(bits as sys::slong);
        // SAFETY: both are valid.
        let scaled = Self::build(|out| unsafe { sys::acb_mul_2exp_si(out, &self.0, bits) });
        [&scaled.0.real.mid, &scaled.0.imag.mid].map(|part| {
            // SAFETY: the number is finite, and fits an integer.
            Int::build(|out| unsafe {
                sys::arf_get_fmpz(out, part, sys::arf_rnd_t_ARF_RND_NEAR);
            })
        })
    }

    /// Sorts by the absolute value of the imaginary part, and by the real part where that cannot be told apart.
    pub fn sort(balls: &mut [Self]) {
        // SAFETY: the list has this length, and FLINT only moves its entries.
        unsafe { sys::_acb_vec_sort_pretty(balls.as_mut_ptr().cast(), slong(balls.len())) }
    }
}

impl Clone for Ball {
    fn clone(&self) -> Self {
        // SAFETY: both are valid.
        Self::build(|out| unsafe { sys::acb_set(out, &self.0) })
    }
}

impl Drop for Ball {
    fn drop(&mut self) {
        // SAFETY: the ball is valid, and is not used again.
        unsafe { sys::acb_clear(&mut self.0) }
    }
}

impl ZPoly {
    /// The roots of a squarefree polynomial in disjoint balls, each right to `bits` bits. The real ones come first
    /// and are exactly real. Of the others, only those above the real axis are given.
    pub fn isolated_roots(&self, bits: u64) -> Vec<Ball> {
        let bits = declared(self.len() * self.len(), bits);
        let mut roots = vec![Ball::default(); self.degree()];
        // SAFETY: there is room for as many roots as the degree, and the polynomial is only read.
        unsafe { sys::arb_fmpz_poly_complex_roots(roots.as_mut_ptr().cast(), &self.view(), 0, bits) };
        let pairs = roots.split_off(roots.iter().take_while(|root| root.is_real()).count());
        roots.extend(pairs.into_iter().step_by(2));
        roots
    }
}
