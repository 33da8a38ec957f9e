//! Polynomials over Z in pieces.

use super::Digits;
use crate::flint::number_theory::is_word_prime;
use crate::flint::{FqRing, Int, ZPoly};
use crate::watch::spend;

/// A coefficient that is this many bits shorter than its modulus is hardly ever so by chance.
const CONVINCING: u64 = 32;
/// Up to this length, a gcd that so many primes have not shown is found sooner by remainders.
const SHORT: (usize, usize) = (8, 32);
/// The work of finding a prime and setting up its field.
const PRIME_WORK: u64 = 30_000;

impl Digits for ZPoly {
    fn size(&self) -> u64 {
        self.len() as u64
    }

    fn high(&self, count: u64) -> Self {
        self.iter().skip(count as usize).cloned().collect()
    }

    fn low(&self, count: u64) -> Self {
        self.iter().take(count as usize).cloned().collect()
    }

    fn add_shifted(&mut self, other: &Self, count: u64) {
        let mut sum = std::mem::take(self).into_vec();
        sum.resize(sum.len().max(other.len() + count as usize), Int::ZERO);
        sum[count as usize..].iter_mut().zip(other.iter()).for_each(|(a, b)| *a += b);
        *self = Self::new(sum);
    }

    fn subtract(&mut self, other: &Self) {
        *self -= other;
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }
}

/// `a / b` for `b != 0`, if that is a polynomial over Z with coefficients of at most `most_bits`.
///
/// The quotient by a polynomial that does not divide can grow exponentially, and the bound stops that.
#[cold]
pub(in crate::flint) fn quotient(a: &ZPoly, b: &ZPoly, most_bits: u64) -> Option<ZPoly> {
    let mut series: Vec<Int> = a.iter().skip(b.degree()).rev().cloned().collect();
    if !series.is_empty() {
        divide_series(&mut series, &b.iter().rev().cloned().collect::<Vec<_>>(), most_bits)?;
    }
    Some(series.into_iter().rev().collect()).filter(|quotient| &(quotient * b) == a)
}

/// Divides a power series in place: its first half, and then what that leaves of the second.
fn divide_series(series: &mut [Int], divisor: &[Int], most_bits: u64) -> Option<()> {
    if let [term] = series {
        let remainder;
        (*term, remainder) = term.div_rem(&divisor[0]);
        return (remainder.is_zero() && term.bits() <= most_bits).then_some(());
    }
    let divisor = &divisor[..divisor.len().min(series.len())];
    let (first, second) = series.split_at_mut(series.len() / 2);
    divide_series(first, divisor, most_bits)?;
    let near = &first[first.len().saturating_sub(divisor.len())..];
    let product = &ZPoly::new(near.to_vec()) * &ZPoly::new(divisor.to_vec());
    second.iter_mut().zip(product.iter().skip(near.len())).for_each(|(term, carried)| *term -= carried);
    divide_series(second, divisor, most_bits)
}

/// The greatest common divisor of two polynomials that are not zero, from its images modulo more and
/// more primes. No image has a lower degree than it has, so a candidate that divides both is it.
#[cold]
pub(in crate::flint) fn gcd(a: &ZPoly, b: &ZPoly) -> ZPoly {
    let content = a.content().gcd(&b.content());
    let pair = [a, b].map(ZPoly::primitive_part);
    let leading = pair[0].leading().gcd(pair[1].leading());
    let mut primes = (1u64 << 61..).filter(|&n| is_word_prime(n)).inspect(|_| spend(PRIME_WORK));
    let (mut known, mut count) = (None, 0);
    loop {
        if count > SHORT.1 && pair.iter().all(|a| a.len() <= SHORT.0) {
            return last_subresultant(pair).primitive_part().scale(&content);
        }
        let batch: Vec<u64> = primes.by_ref().take(count / 2 + 1).collect();
        count += batch.len();
        known = Image::join(known, Image::new(&pair, &leading, &batch));
        let Some(Image { poly, modulus }) = &known else { continue };
        if poly.degree() == 0 {
            return ZPoly::constant(content);
        }
        let nearest = poly.map(|c| if &c.shift_left(1) > modulus { c - modulus } else { c.clone() });
        if nearest.max_bits() + CONVINCING < modulus.bits() {
            let candidate = nearest.primitive_part();
            if pair.iter().all(|a| quotient(a, &candidate, a.max_bits() + modulus.bits()).is_some()) {
                return candidate.scale(&content);
            }
        }
    }
}

/// A multiple of the gcd, by Collins' remainder sequence, in which every division is exact.
fn last_subresultant(mut pair: [ZPoly; 2]) -> ZPoly {
    pair.sort_by_key(|a| a.len());
    let ([mut b, mut a], mut leading, mut scale) = (pair, Int::ONE, Int::ONE);
    while b.degree() > 0 {
        let drop = (a.len() - b.len()) as u64;
        for shift in (0..=drop).rev() {
            let multiple = b.scale(&-a.coefficient(b.degree() + shift as usize));
            a = a.scale(b.leading());
            a.add_shifted(&multiple, shift);
        }
        if a.is_zero() {
            break;
        }
        (a, b) = (b, a.div_exact(&(&leading * &scale.pow(drop))));
        leading = a.leading().clone();
        if drop > 0 {
            scale = leading.pow(drop).div_exact(&scale.pow(drop - 1));
        }
    }
    b
}

/// The gcd with a given leading coefficient, modulo those of some primes that give it the least degree.
struct Image {
    poly: ZPoly,
    modulus: Int,
}

impl Image {
    /// `None` if all the primes divide `leading`.
    fn new(pair: &[ZPoly; 2], leading: &Int, primes: &[u64]) -> Option<Self> {
        if let &[prime] = primes {
            let modulus = Int::from(prime);
            let leading = Some(leading.modulo(&modulus)).filter(|leading| !leading.is_zero())?;
            let ring = FqRing::new(&modulus, &ZPoly::x());
            let monic = ring.import(&pair[0]).gcd(&ring.import(&pair[1])).export();
            return Some(Self { poly: monic.map(|c| (c * &leading).modulo(&modulus)), modulus });
        }
        let half = |primes: &[u64]| {
            let modulus = product(primes);
            let reduce = |c: &Int| if c.bits() > modulus.bits() { c.modulo(&modulus) } else { c.clone() };
            Self::new(&pair.each_ref().map(|a| a.map(reduce)), &reduce(leading), primes)
        };
        let (first, second) = primes.split_at(primes.len() / 2);
        Self::join(half(first), half(second))
    }

    fn join(a: Option<Self>, b: Option<Self>) -> Option<Self> {
        match (a, b) {
            (Some(a), Some(b)) if a.poly.len() == b.poly.len() => {
                let inverse = a.modulus.inverse_mod(&b.modulus).expect("the primes are distinct");
                let lift =
                    |(x, y): (&Int, &Int)| x + &(&(&(y - x) * &inverse).modulo(&b.modulus) * &a.modulus);
                Some(Self {
                    poly: a.poly.iter().zip(b.poly.iter()).map(lift).collect(),
                    modulus: &a.modulus * &b.modulus,
                })
            }
            (a, b) => a.into_iter().chain(b).min_by_key(|image| image.poly.len()),
        }
    }
}

fn product(primes: &[u64]) -> Int {
    let (first, second) = primes.split_at(primes.len() / 2);
    if first.is_empty() { second[0].into() } else { &product(first) * &product(second) }
}
