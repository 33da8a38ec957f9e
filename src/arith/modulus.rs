//! Polynomials modulo an integer.

use std::borrow::Cow;
use std::ops::{Deref, Range};
use std::sync::{Arc, OnceLock};

use super::inverse_mod;
use super::product::product_low;
use super::quotient::Quotient;
use super::word::{SCHOOLBOOK, Word};
use crate::error::{Error, Result};
use crate::flint::{Int, Reciprocal, ZPoly, max_bits, work};
use crate::run::Run;
use crate::watch::too_long;

/// A list of coefficients with fewer bits than this is reduced on one thread.
const WORTH_SHARING: u64 = 1 << 17;

/// From this many bits on, two products are faster than a division whose quotient is about as long.
const WORTH_RECIPROCAL: u64 = 640;

/// Long division is faster than two products up to this many full-size terms in a sum.
const LONG_DIVISION: usize = 12;

/// The bits by which the coefficients of a quotient can be longer than the modulus.
const QUOTIENT_SLACK: u64 = 128;
/// By a divisor whose coefficients are above a word and have up to this many bits, that is four times as many.
const SHORT_DIVISOR: u64 = 192;

/// A polynomial of words is expanded in place up to this length, where that needs no checkpoint.
const SHORT_EXPANSION: usize = 1 << 12;

/// No integer has this many bits, so arithmetic modulo that power of 2 is exact.
const UNBOUNDED: u64 = 1 << 48;

/// The ring `(Z/n)[x]`.
///
/// Its operations take any representatives, and give ones that are no longer than `n`. They leave
/// a short coefficient as it is, whatever its sign, because short ones multiply faster.
#[derive(Clone)]
pub(crate) struct Modulus<'r> {
    pub(super) kind: Kind,
    pub(super) run: &'r Run<'r>,
}

#[derive(Clone)]
pub(super) enum Kind {
    Word(Word),
    PowerOfTwo(u64),
    General(Arc<Power>),
}

/// A large modulus. It derefs to its value.
pub(crate) struct Power {
    value: Int,
    reciprocal: OnceLock<Reciprocal>,
}

impl Power {
    pub(super) fn new(value: Int) -> Self {
        Self { value, reciprocal: OnceLock::new() }
    }

    #[inline]
    fn reduce(&self, x: &mut Int) {
        let bits = self.value.bits();
        if bits >= WORTH_RECIPROCAL && x.bits() > 2 * bits - bits / 4 {
            *x = self.reciprocal.get_or_init(|| Reciprocal::new(self.value.clone())).residue(x);
        } else {
            x.reduce(&self.value);
        }
    }
}

impl Deref for Power {
    type Target = Int;
    fn deref(&self) -> &Int {
        &self.value
    }
}

impl<'r> Modulus<'r> {
    /// `Z[x]` itself, for products and for divisions by monic polynomials. It has no [value](Self::value).
    pub fn exact(run: &'r Run<'r>) -> Self {
        Self { kind: Kind::PowerOfTwo(UNBOUNDED), run }
    }

    /// The modulus itself.
    pub fn value(&self) -> Cow<'_, Int> {
        match &self.kind {
            Kind::Word(word) => Cow::Owned(word.n.into()),
            Kind::PowerOfTwo(bits) => Cow::Owned(Int::ONE.shift_left(*bits)),
            Kind::General(n) => Cow::Borrowed(n),
        }
    }

    pub fn bits(&self) -> u64 {
        match &self.kind {
            Kind::Word(word) => u64::from(word.n.ilog2()) + 1,
            Kind::PowerOfTwo(bits) => *bits,
            Kind::General(n) => n.bits(),
        }
    }

    #[inline]
    pub(super) fn word(&self) -> Option<Word> {
        if let Kind::Word(word) = self.kind { Some(word) } else { None }
    }

    #[inline]
    pub fn reduce_int(&self, x: &mut Int) {
        match &self.kind {
            Kind::Word(word) => *x = word.residue(x).into(),
            Kind::PowerOfTwo(bits) if x.bits() > *bits => x.keep_low_bits(*bits),
            Kind::General(n) if x.bits() > n.bits() => n.reduce(x),
            _ => {}
        }
    }

    fn unreduced_product(&self, a: &[Int], b: &[Int], length: usize) -> Result<ZPoly> {
        if self.word().is_some() { self.mul_low(a, b, length) } else { product_low(a, b, length, self.run) }
    }
}

impl Quotient for Modulus<'_> {
    type Poly = ZPoly;

    fn run(&self) -> &Run<'_> {
        self.run
    }

    fn reduce_all(&self, a: &mut [Int]) {
        if let Some(word) = self.word() {
            word.reduce_all(a);
        } else if a.len() == 1 || a.len() as u64 * self.bits() < WORTH_SHARING || !self.run.is_parallel() {
            a.iter_mut().for_each(|x| self.reduce_int(x));
        } else {
            let (low, high) = a.split_at_mut(a.len() / 2);
            self.run.join(|| self.reduce_all(low), || self.reduce_all(high));
        }
    }

    fn reduce(&self, a: ZPoly) -> ZPoly {
        a.update_all(|coefficients| self.reduce_all(coefficients))
    }

    #[inline]
    fn reduced(&self, a: &[Int]) -> ZPoly {
        match self.word() {
            Some(word) => word.reduced(a),
            None => self.reduce(ZPoly::new(a.to_vec())),
        }
    }

    fn operand<'a>(&self, a: &'a [Int]) -> Cow<'a, [Int]> {
        let tolerated = self.bits() + self.bits() / 8 + 64;
        let mut a = Cow::Borrowed(a);
        if a.iter().any(|x| x.bits() > tolerated) {
            self.reduce_all(a.to_mut());
        }
        a
    }

    /// The representative with coefficients in `[0, n)`.
    fn canonical(&self, a: ZPoly) -> ZPoly {
        let a = self.reduce(a);
        if self.word().is_some() {
            return a;
        }
        let n = self.value();
        a.update(|x| {
            if x.is_negative() || *x >= *n {
                x.reduce(&n);
            }
        })
    }

    /// The representative with coefficients in `(-n/2, n/2]`.
    fn shortest(&self, a: ZPoly) -> ZPoly {
        let n = self.value();
        let mut half = n.as_ref().clone();
        half.shift_right(1);
        self.canonical(a).update(|x| {
            if *x > half {
                *x -= &n;
            }
        })
    }

    /// Short negative coefficients become short again. Only words lose their sign.
    fn shortened(&self, a: ZPoly) -> ZPoly {
        let Some(Word { n, .. }) = self.word() else { return a };
        a.update(|x| {
            if let Some(word) = x.small().filter(|&word| word > n as i64 / 2) {
                *x = (word - n as i64).into();
            }
        })
    }

    fn mul_range(&self, a: &[Int], b: &[Int], Range { start, end }: Range<usize>) -> Result<ZPoly> {
        let (a, b) = (&a[..a.len().min(end)], &b[..b.len().min(end)]);
        if a.is_empty() || b.is_empty() {
            return Ok(ZPoly::ZERO);
        }
        // A coefficient of a product of words fills up to two limbs.
        if let Some(word) = self.word()
            && !too_long(work::of_product(2 * a.len() as u64, 2 * b.len() as u64))
        {
            if let ([factor], long) | (long, [factor]) = (a, b) {
                return Ok(word.scaled(long.get(start..).unwrap_or_default(), factor));
            }
            let product = word.mul_low(&word.load(a), &word.load(b), end);
            return Ok(product.into_iter().skip(start).map(Int::from).collect());
        }
        let left = self.operand(a);
        let right = if std::ptr::eq(a, b) { Cow::Borrowed(&*left) } else { self.operand(b) };
        let mut product = product_low(&left, &right, end, self.run)?.into_vec();
        product.drain(..start.min(product.len()));
        self.reduce_all(&mut product);
        Ok(ZPoly::new(product))
    }

    fn minus_product(&self, c: &[Int], a: &[Int], b: &[Int]) -> Result<ZPoly> {
        let mut difference = self.reduced(c);
        difference -= &self.unreduced_product(a, b, usize::MAX)?;
        Ok(difference)
    }

    fn sub_product(&self, target: &mut [Int], a: &[Int], b: &[Int]) -> Result<()> {
        let product = self.unreduced_product(a, b, target.len())?;
        target.iter_mut().zip(product.iter()).for_each(|(x, y)| *x -= y);
        self.reduce_all(target);
        Ok(())
    }

    fn div_unit(&self, a: &[Int], unit: &Int) -> Result<ZPoly> {
        if unit.is_one() {
            return Ok(self.reduced(a));
        }
        let (n, no_inverse) = (self.value(), || Error::internal("a unit has no inverse"));
        let Some(small) = unit.small().filter(|unit| (1..1 << 31).contains(unit) && self.word().is_none())
        else {
            return self.mul(a, &[unit.inverse_mod(&n).ok_or_else(no_inverse)?]);
        };
        // Adding the right multiple of the modulus makes the division exact, in linear time.
        let residue = |x: &Int| x.modulo_word(small as u64) as i64;
        let factor = inverse_mod(-residue(&n), small);
        let divide = |x: &mut Int| {
            x.add_mul(&n, &(residue(x) * factor % small).into());
            *x = x.div_exact(unit);
        };
        Ok(self.reduced(a).update(divide))
    }

    fn prefers_long_division(&self, divisor: &ZPoly, terms: usize) -> bool {
        let short = || terms as u64 * divisor.max_bits() <= LONG_DIVISION as u64 * self.bits();
        terms <= LONG_DIVISION || (terms <= SCHOOLBOOK && (self.word().is_some() || short()))
    }

    fn long_division(&self, a: &mut [Int], low: &[Int], lowest: usize) -> Result<()> {
        match self.word().filter(|_| low.len().min(a.len() - low.len()) <= SCHOOLBOOK) {
            Some(word) => {
                word.on_words(a, |words| word.divide_in_place(words, &word.load(low)));
            }
            None => long_division(a, &self.operand(low), lowest, self),
        }
        Ok(())
    }

    fn expand_directly(&self, a: &ZPoly, divisor: &ZPoly, count: usize) -> Option<Vec<ZPoly>> {
        let degree = divisor.degree();
        let word = self.word().filter(|_| degree <= SCHOOLBOOK && a.len() < SHORT_EXPANSION)?;
        let (mut words, low) = (word.copy(a), word.load(&divisor[..degree]));
        let coefficient = |s: usize| {
            let rest = &mut words[(s * degree).min(a.len())..];
            word.divide_in_place(rest, &low);
            Word::store(&rest[..degree.min(rest.len())])
        };
        Some((0..count).map(coefficient).collect())
    }
}

/// Each coefficient from `lowest` on is one sum of products, so it is reduced only once.
fn long_division(a: &mut [Int], low: &[Int], lowest: usize, modulus: &Modulus) {
    let (length, degree) = (a.len(), low.len());
    let bits = if modulus.bits() == UNBOUNDED { max_bits(a).max(max_bits(low)) } else { modulus.bits() };
    let limbs = bits / 64 + 2;
    // By a short divisor a coefficient grows little, and one reduction serves several steps.
    let tolerated = match max_bits(low) {
        _ if modulus.word().is_some() => 0,
        ..64 => modulus.bits() + QUOTIENT_SLACK,
        ..=SHORT_DIVISOR if modulus.bits() >= 4 * SHORT_DIVISOR => modulus.bits() + 4 * SHORT_DIVISOR,
        _ => 0,
    };

    modulus.reduce_int(&mut a[length - 1]);
    for i in (lowest..length - 1).rev() {
        let (first, end) = ((i + 1).max(degree), length.min(i + degree + 1));
        let (below, above) = a.split_at_mut(first);
        below[i].sub_convolution(
            &above[..end - first],
            &low[i + degree + 1 - end..=i + degree - first],
            limbs,
        );
        if i < degree || below[i].bits() > tolerated {
            modulus.reduce_int(&mut below[i]);
        }
    }
}
