//! Arithmetic modulo an odd number that is being factored.

use super::trial::inverse_of_odd;
use crate::flint::Int;

/// The integers modulo an odd `n > 1`.
pub(super) trait Residues: Sync {
    type Element: Clone;

    fn modulus(&self) -> &Int;
    fn element(&self, value: &Int) -> Self::Element;
    fn value(&self, a: &Self::Element) -> Int;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// The greatest common divisor with the modulus.
    fn gcd(&self, a: &Self::Element) -> Int {
        self.value(a).gcd(self.modulus())
    }
}

/// Residues of any size, as integers in `[0, n)`.
pub(super) struct Plain<'a>(pub &'a Int);

impl Residues for Plain<'_> {
    type Element = Int;

    fn modulus(&self) -> &Int {
        self.0
    }

    fn element(&self, value: &Int) -> Int {
        value.modulo(self.0)
    }

    fn value(&self, a: &Int) -> Int {
        a.clone()
    }

    fn add(&self, a: &Int, b: &Int) -> Int {
        let mut sum = a + b;
        if &sum >= self.0 {
            sum -= self.0;
        }
        sum
    }

    fn sub(&self, a: &Int, b: &Int) -> Int {
        let mut difference = a - b;
        if difference.is_negative() {
            difference += self.0;
        }
        difference
    }

    fn mul(&self, a: &Int, b: &Int) -> Int {
        (a * b).modulo(self.0)
    }
}

/// Residues of `L` limbs in Montgomery's form: `a` is kept as `a 2^(64 L) mod n`.
pub(super) struct Montgomery<'a, const L: usize> {
    modulus: &'a Int,
    limbs: [u64; L],
    /// `-1 / n` modulo 2^64.
    inverse: u64,
}

impl<'a, const L: usize> Montgomery<'a, L> {
    pub fn new(modulus: &'a Int) -> Self {
        let limbs = padded(modulus);
        Self { modulus, limbs, inverse: inverse_of_odd(limbs[0]).wrapping_neg() }
    }

    /// The residue of `a + carry 2^(64 L)`, which is below twice the modulus.
    #[inline(always)]
    fn normalize(&self, a: [u64; L], carry: bool) -> [u64; L] {
        let (reduced, borrow) = subtract(&a, &self.limbs);
        self.restore(&reduced, borrow && !carry)
    }

    /// Adds the modulus if `negative`, without a branch, which could not be predicted.
    #[inline(always)]
    fn restore(&self, a: &[u64; L], negative: bool) -> [u64; L] {
        let mask = u64::from(negative).wrapping_neg();
        add(a, &std::array::from_fn(|i| self.limbs[i] & mask)).0
    }
}

impl<const L: usize> Residues for Montgomery<'_, L> {
    type Element = [u64; L];

    fn modulus(&self) -> &Int {
        self.modulus
    }

    fn element(&self, value: &Int) -> [u64; L] {
        padded(&value.shift_left(64 * L as u64).modulo(self.modulus))
    }

    fn value(&self, a: &[u64; L]) -> Int {
        Int::from_limbs(false, &self.mul(a, &std::array::from_fn(|i| u64::from(i == 0))))
    }

    #[inline(always)]
    fn add(&self, a: &[u64; L], b: &[u64; L]) -> [u64; L] {
        let (sum, carry) = add(a, b);
        self.normalize(sum, carry)
    }

    #[inline(always)]
    fn sub(&self, a: &[u64; L], b: &[u64; L]) -> [u64; L] {
        let (difference, borrow) = subtract(a, b);
        self.restore(&difference, borrow)
    }

    #[inline]
    fn mul(&self, a: &[u64; L], b: &[u64; L]) -> [u64; L] {
        let (mut sum, mut top) = ([0; L], 0);
        for &digit in b {
            let (low, mut carry) = multiply_add(a[0], digit, sum[0], 0);
            let multiple = low.wrapping_mul(self.inverse);
            let (_, mut shifted_carry) = multiply_add(self.limbs[0], multiple, low, 0);
            for i in 1..L {
                let limb;
                (limb, carry) = multiply_add(a[i], digit, sum[i], carry);
                (sum[i - 1], shifted_carry) = multiply_add(self.limbs[i], multiple, limb, shifted_carry);
            }
            (sum[L - 1], top) = multiply_add(1, top, carry, shifted_carry);
        }
        self.normalize(sum, top != 0)
    }
}

fn padded<const L: usize>(value: &Int) -> [u64; L] {
    let (limbs, mut result) = (value.to_limbs(), [0; L]);
    result[..limbs.len()].copy_from_slice(&limbs);
    result
}

/// The low and the high word of `a b + c + d`.
#[inline(always)]
fn multiply_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let wide = u128::from(a) * u128::from(b) + u128::from(c) + u128::from(d);
    (wide as u64, (wide >> 64) as u64)
}

#[inline(always)]
fn add<const L: usize>(a: &[u64; L], b: &[u64; L]) -> ([u64; L], bool) {
    ripple(a, b, u64::overflowing_add)
}

#[inline(always)]
fn subtract<const L: usize>(a: &[u64; L], b: &[u64; L]) -> ([u64; L], bool) {
    ripple(a, b, u64::overflowing_sub)
}

#[inline(always)]
fn ripple<const L: usize>(
    a: &[u64; L],
    b: &[u64; L],
    op: impl Fn(u64, u64) -> (u64, bool),
) -> ([u64; L], bool) {
    let (mut result, mut carry) = ([0; L], false);
    for i in 0..L {
        let (limb, first) = op(a[i], b[i]);
        let (limb, second) = op(limb, u64::from(carry));
        (result[i], carry) = (limb, first | second);
    }
    (result, carry)
}
