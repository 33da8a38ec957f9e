//! Integers of any size: storage, conversion and comparison.

mod ops;
mod pieces;
mod primality;

use std::cmp::Ordering;
use std::ffi::{CStr, CString};
use std::fmt;
use std::hash::{Hash, Hasher};

use flint3_sys as sys;

use super::{release_caches_at_thread_exit, slong, work};

/// The largest magnitude that an `fmpz` holds in place.
const SMALL_MAX: i64 = (1 << 62) - 1;

/// An integer of any size.
///
/// It converts from the primitive integers, parses from text, prints in decimal, and has `+`, `-`
/// and `*` on references.
// An `fmpz` is the value itself if that is small, and otherwise a tagged pointer that it owns.
// FLINT lets any thread free it and any number of threads read it, so `Send` and `Sync` hold.
#[derive(Default)]
#[repr(transparent)]
pub struct Int(sys::fmpz);

impl Int {
    /// The integer 0.
    pub const ZERO: Self = Self(0);
    /// The integer 1.
    pub const ONE: Self = Self(1);

    #[inline]
    pub(super) fn raw(&self) -> *const sys::fmpz {
        &self.0
    }

    #[inline]
    pub(super) fn raw_mut(&mut self) -> *mut sys::fmpz {
        &mut self.0
    }

    /// The integer that `write` stores in a fresh `fmpz`.
    #[inline]
    pub(super) fn build(write: impl FnOnce(*mut sys::fmpz)) -> Self {
        let mut result = Self::ZERO;
        write(result.raw_mut());
        result
    }

    /// The value, if it is below 2^62 in magnitude.
    #[inline]
    pub(crate) fn small(&self) -> Option<i64> {
        (self.0 <= SMALL_MAX).then_some(self.0)
    }

    /// The limbs of the magnitude and the sign, if the value is not [small](Self::small).
    #[inline]
    pub(crate) fn large(&self) -> Option<(&[u64], bool)> {
        if self.small().is_some() {
            return None;
        }
        // SAFETY: a large `fmpz` is the address of an `mpz`, shifted right by two and tagged. The
        // `mpz` has `|size|` limbs, which live and stay unchanged as long as `self` is borrowed.
        unsafe {
            let mpz = &*((self.0 << 2) as *const sys::zz_struct);
            Some((std::slice::from_raw_parts(mpz.ptr, mpz.size.unsigned_abs() as usize), mpz.size < 0))
        }
    }

    /// The limbs that it holds outside itself.
    #[inline]
    pub(super) fn limb_count(&self) -> u64 {
        self.large().map_or(0, |(limbs, _)| limbs.len() as u64)
    }

    /// The integer with this sign and these 64-bit limbs, the least significant first.
    pub fn from_limbs(negative: bool, limbs: &[u64]) -> Self {
        release_caches_at_thread_exit();
        let used = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
        if used == 0 {
            return Self::ZERO;
        }
        assert!(used <= i32::MAX as usize, "too many limbs for an integer");
        // SAFETY: `limbs` has `used >= 1` limbs, a number that GMP can count.
        let mut result =
            Self::build(|out| unsafe { sys::fmpz_set_ui_array(out, limbs.as_ptr(), slong(used)) });
        if negative {
            result.negate();
        }
        result
    }

    /// The 64-bit limbs of the magnitude, the least significant first. Zero has none.
    pub fn to_limbs(&self) -> Vec<u64> {
        match self.large() {
            Some((limbs, _)) => limbs.to_vec(),
            None if self.is_zero() => Vec::new(),
            None => vec![self.0.unsigned_abs()],
        }
    }

    /// The number written by these decimal digits, or `None` if there are none or other characters.
    pub(crate) fn from_digits(digits: &str) -> Option<Self> {
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        if let Ok(word) = digits.parse::<u64>() {
            return Some(word.into());
        }
        release_caches_at_thread_exit();
        if work::long_repeated_division(digits.len() as u64 / 19) {
            return pieces::from_digits(digits);
        }
        let text = CString::new(digits).ok()?;
        // SAFETY: `text` is terminated and holds only decimal digits.
        Some(Self::build(|out| unsafe {
            sys::fmpz_set_str(out, text.as_ptr(), 10);
        }))
    }

    /// The value, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.large() {
            None => Some(self.0),
            Some((&[limb], true)) => 0i64.checked_sub_unsigned(limb),
            Some((&[limb], false)) => limb.try_into().ok(),
            Some(_) => None,
        }
    }

    /// The value, if it fits.
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        match self.large() {
            None => self.0.try_into().ok(),
            Some((&[limb], false)) => Some(limb),
            Some(_) => None,
        }
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0 == 0
    }

    /// Whether this is 1.
    #[inline]
    pub fn is_one(&self) -> bool {
        self.0 == 1
    }

    /// Whether this is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.large().map_or(self.0 < 0, |(_, negative)| negative)
    }

    /// The number of bits of the magnitude. Zero has none.
    #[inline]
    pub fn bits(&self) -> u64 {
        match self.large() {
            Some((limbs, _)) => 64 * limbs.len() as u64 - u64::from(limbs[limbs.len() - 1].leading_zeros()),
            None => u64::from(64 - self.0.unsigned_abs().leading_zeros()),
        }
    }
}

impl Drop for Int {
    #[inline]
    fn drop(&mut self) {
        if self.small().is_none() {
            // SAFETY: `self` owns its `mpz`, and is not used again.
            unsafe { sys::fmpz_clear(self.raw_mut()) }
        }
    }
}

impl Clone for Int {
    #[inline]
    fn clone(&self) -> Self {
        if self.small().is_some() {
            return Self(self.0);
        }
        release_caches_at_thread_exit();
        work::linear(self.limb_count());
        // SAFETY: both are valid integers.
        Self::build(|out| unsafe { sys::fmpz_set(out, self.raw()) })
    }
}

impl From<i64> for Int {
    #[inline]
    fn from(value: i64) -> Self {
        if (-SMALL_MAX..=SMALL_MAX).contains(&value) {
            Self(value)
        } else {
            Self::from_limbs(value < 0, &[value.unsigned_abs()])
        }
    }
}

impl From<u64> for Int {
    #[inline]
    fn from(value: u64) -> Self {
        if value <= SMALL_MAX as u64 { Self(value as i64) } else { Self::from_limbs(false, &[value]) }
    }
}

impl From<i32> for Int {
    fn from(value: i32) -> Self {
        Self(value.into())
    }
}

impl From<u32> for Int {
    fn from(value: u32) -> Self {
        Self(value.into())
    }
}

impl From<usize> for Int {
    fn from(value: usize) -> Self {
        (value as u64).into()
    }
}

impl PartialEq for Int {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 || (self.small().is_none() && self.large() == other.large())
    }
}

impl Eq for Int {}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.small(), other.small()) {
            (Some(a), Some(b)) => a.cmp(&b),
            // SAFETY: both are valid integers.
            _ => unsafe { sys::fmpz_cmp(self.raw(), other.raw()) }.cmp(&0),
        }
    }
}

impl PartialOrd for Int {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Int {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.small(), self.large()).hash(state);
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(value) = self.small() {
            return value.fmt(f);
        }
        release_caches_at_thread_exit();
        if work::long_repeated_division(self.limb_count()) {
            return f.pad_integral(!self.is_negative(), "", &pieces::to_digits(self));
        }
        // A digit holds more than three bits; the rest is for the sign, the terminator and slack.
        let mut buffer = vec![0u8; (self.bits() / 3) as usize + 4];
        // SAFETY: the buffer is as long as `fmpz_sizeinbase(self, 10) + 2` or longer.
        unsafe { sys::fmpz_get_str(buffer.as_mut_ptr().cast(), 10, self.raw()) };
        let text =
            CStr::from_bytes_until_nul(&buffer).ok().and_then(|text| text.to_str().ok()).ok_or(fmt::Error)?;
        f.pad_integral(!self.is_negative(), "", text.trim_start_matches('-'))
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
