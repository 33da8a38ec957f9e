//! Division by a monic polynomial modulo an integer.

use super::Modulus;
use super::word::{SCHOOLBOOK, Word};
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// Long division is faster than two products up to this many full-size terms in a sum.
const LONG_DIVISION: usize = 12;

/// The bits by which the coefficients of a quotient can be longer than the modulus.
const SLACK: u64 = 128;

/// A monic polynomial, prepared for dividing by it modulo `n` or any divisor of `n`.
pub(crate) struct Divisor<'a> {
    poly: &'a ZPoly,
    /// The first terms of the inverse of the reversed polynomial, and how many they are.
    /// `None` if long division is faster.
    reciprocal: Option<(ZPoly, usize)>,
}

impl<'a> Divisor<'a> {
    /// Prepares for quotients of about `quotient_length` coefficients. Any other length works too.
    pub fn new(poly: &'a ZPoly, quotient_length: usize, modulus: &Modulus) -> Result<Self> {
        assert!(poly.is_monic() && poly.degree() > 0, "the divisor is not monic");
        let terms = poly.degree().min(quotient_length);
        let short = || terms as u64 * poly.max_bits() <= LONG_DIVISION as u64 * modulus.bits();
        if terms <= LONG_DIVISION || (terms <= SCHOOLBOOK && (modulus.word().is_some() || short())) {
            return Ok(Self { poly, reciprocal: None });
        }
        let reversed: Vec<Int> = poly.iter().rev().take(terms).cloned().collect();
        Ok(Self { poly, reciprocal: Some((modulus.inverse_series(&reversed, terms)?, terms)) })
    }

    /// The quotient and the remainder.
    pub fn div_rem(&self, a: ZPoly, modulus: &Modulus) -> Result<(ZPoly, ZPoly)> {
        let mut low = a.into_vec();
        self.divide_in_place(&mut low, modulus)?;
        let high = low.split_off(low.len().min(self.poly.degree()));
        Ok((ZPoly::new(high), ZPoly::new(low)))
    }

    pub fn rem(&self, a: ZPoly, modulus: &Modulus) -> Result<ZPoly> {
        let mut low = a.into_vec();
        self.divide_in_place(&mut low, modulus)?;
        low.truncate(self.poly.degree());
        Ok(ZPoly::new(low))
    }

    /// The quotient of a polynomial that is given without its remainder's coefficients, which do not matter.
    pub fn quotient(&self, top: ZPoly, modulus: &Modulus) -> Result<ZPoly> {
        let (degree, length) = (self.poly.degree(), top.len());
        if let Some((reciprocal, _)) = self.reciprocal.as_ref().filter(|(_, terms)| *terms >= length) {
            let reversed: Vec<Int> = top.into_vec().into_iter().rev().collect();
            return Ok(reverse(modulus.mul_low(&reversed, reciprocal, length)?, length)
                .into_iter()
                .collect());
        }
        let mut a = vec![Int::ZERO; degree];
        a.extend(top.into_vec());
        match self.reciprocal.is_none() && modulus.word().is_none() && length > 0 {
            true => long_division(&mut a, &modulus.operand(&self.poly[..degree]), degree, modulus),
            false => self.divide_in_place(&mut a, modulus)?,
        }
        Ok(ZPoly::new(a.split_off(degree)))
    }

    /// The first `count` digits of `a` in this base, by one division after another.
    pub fn digits(&self, a: ZPoly, count: usize, modulus: &Modulus) -> Result<Vec<ZPoly>> {
        let degree = self.poly.degree();
        let starts = (0..count).map(|s| s * degree);
        if let Some(word) = modulus.word().filter(|_| degree <= SCHOOLBOOK && a.len() < 1 << 12) {
            let (mut words, low) = (word.load(&a).into_owned(), word.load(&self.poly[..degree]));
            let length = words.len();
            let digits = starts.map(|start| {
                let rest = &mut words[start.min(length)..];
                word.divide_in_place(rest, &low);
                Word::store(&rest[..degree.min(rest.len())])
            });
            return Ok(digits.collect());
        }
        let mut a = a.into_vec();
        let length = a.len();
        starts
            .map(|start| {
                let rest = &mut a[start.min(length)..];
                self.divide_in_place(rest, modulus)?;
                Ok(rest.iter_mut().take(degree).map(std::mem::take).collect())
            })
            .collect()
    }

    /// Leaves the remainder followed by the quotient.
    fn divide_in_place(&self, a: &mut [Int], modulus: &Modulus) -> Result<()> {
        let (length, degree) = (a.len(), self.poly.degree());
        let low = &self.poly[..degree];
        if length <= degree {
            a.iter_mut().for_each(|x| modulus.reduce_int(x));
            return Ok(());
        }
        if let Some((reciprocal, terms)) = &self.reciprocal {
            return divide_by_blocks(a, &modulus.operand(low), &modulus.operand(reciprocal), *terms, modulus);
        }
        match modulus.word().filter(|_| degree.min(length - degree) <= SCHOOLBOOK) {
            Some(word) => {
                let mut words = word.load(a).into_owned();
                word.divide_in_place(&mut words, &word.load(low));
                a.iter_mut().zip(words).for_each(|(x, word)| *x = word.into());
            }
            None => long_division(a, &modulus.operand(low), 0, modulus),
        }
        Ok(())
    }
}

/// The `length` lowest coefficients, the highest first.
fn reverse(a: ZPoly, length: usize) -> Vec<Int> {
    let mut coefficients = a.into_vec();
    coefficients.resize(length, Int::ZERO);
    coefficients.reverse();
    coefficients
}

/// Each coefficient from `lowest` on is one sum of products, so it is reduced only once.
fn long_division(a: &mut [Int], low: &[Int], lowest: usize, modulus: &Modulus) {
    let (length, degree) = (a.len(), low.len());
    let limbs = modulus.bits() / 64 + 2;
    // By a short divisor a coefficient grows little, and one reduction serves several steps.
    let tolerated = if modulus.word().is_none() && low.iter().all(|c| c.small().is_some()) {
        modulus.bits() + SLACK
    } else {
        0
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

/// Finds `terms` coefficients of the quotient at a time, from the top, each time with two products.
fn divide_by_blocks(
    a: &mut [Int],
    low: &[Int],
    reciprocal: &[Int],
    terms: usize,
    modulus: &Modulus,
) -> Result<()> {
    let degree = low.len();
    let mut end = a.len();
    while end > degree {
        let count = terms.min(end - degree);
        let (rest, top) = a[..end].split_at_mut(end - count);
        top.reverse();
        let mut quotient = reverse(modulus.mul_low(top, reciprocal, count)?, count);
        let below = &mut rest[end - count - degree..];
        modulus.sub_product(below, &quotient, low)?;
        top.swap_with_slice(&mut quotient);
        end -= count;
    }
    Ok(())
}
