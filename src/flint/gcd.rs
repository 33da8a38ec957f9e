//! The greatest common divisor of polynomials over Z. In pieces, it is made from gcds over finite fields.

use flint3_sys as sys;

use super::number_theory::is_word_prime;
use super::pieces::Digits;
use super::zpoly::pieces::quotient;
use super::{FqRing, Int, ZPoly, work};
use crate::watch::{spend, too_long};

/// A coefficient that is this many bits shorter than its modulus is hardly ever so by chance.
const CONVINCING: u64 = 32;
/// Up to this length, a gcd that so many primes have not shown is found sooner by remainders.
const SHORT: (usize, usize) = (8, 32);
/// The work of finding a prime and setting up its field.
const PRIME_WORK: u64 = 30_000;

impl ZPoly {
    /// The greatest common divisor, with a positive leading coefficient.
    pub fn gcd(&self, other: &Self) -> Self {
        let bits = self.max_bits().max(other.max_bits());
        if too_long(work::of_gcd(self.packed_limbs(bits).max(other.packed_limbs(bits))))
            && !self.is_zero()
            && !other.is_zero()
        {
            return in_pieces(self, other);
        }
        // SAFETY: the views are only read, and the output is distinct from them.
        Self::build(|out| unsafe { sys::fmpz_poly_gcd(out, &self.view(), &other.view()) })
    }
}

/// The greatest common divisor of two polynomials that are not zero, from its images modulo more and
/// more primes. No image has a lower degree than it has, so a candidate that divides both is it.
#[cold]
fn in_pieces(a: &ZPoly, b: &ZPoly) -> ZPoly {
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
