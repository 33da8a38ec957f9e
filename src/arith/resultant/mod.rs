//! Resultants and discriminants of polynomials, from their values modulo many primes.

mod remainders;
mod word;

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::integers::product;
use crate::error::Result;
use crate::flint::number_theory::{is_word_prime, word_inverse, word_product};
use crate::flint::{Int, ZPoly, subresultant};
use crate::run::Run;

/// The moduli are the primes just below `2^PRIME_BITS`.
const PRIME_BITS: u64 = 62;
/// Up to this degree FLINT's subresultants are faster. No result depends on it.
const LOW_DEGREE: usize = 7;
/// From this degree on, Euclid's algorithm over Q is tried first.
const WORTH_REMAINDERS: usize = 20;
/// The work that each prime costs beside its Euclid's algorithm.
const PRIME_WORK: u64 = 2000;
/// Lists of primes no longer than this are not halved.
const LEAF: usize = 16;
/// A discriminant of about so many bits is worth a change of variable.
const WORTH_CENTRING: u64 = 1 << 13;
/// The copies of the result's size that Chinese remaindering holds at once, at most.
const WORKSPACE: u64 = 48;

/// The discriminant of `f`, whose degree is 1 or more.
pub(crate) fn discriminant(f: &ZPoly, run: &Run) -> Result<Int> {
    let n = f.degree();
    if n > 4 {
        let centred = centred(f, run)?;
        let f = centred.as_ref().unwrap_or(f);
        let mut value = resultant(f, &f.derivative(), run)?.div_exact(f.leading());
        if n % 4 >= 2 {
            value.negate();
        }
        return Ok(value);
    }
    allow(2 * (n as u64 - 1) * f.max_bits(), run)?;
    let sum = |terms: &[(i32, &[&Int])]| {
        terms.iter().try_fold(Int::ZERO, |mut sum, (scalar, factors)| {
            sum +=
                &factors.iter().try_fold(Int::from(*scalar), |all, c| run.checkpoint().map(|()| &all * c))?;
            Ok(sum)
        })
    };
    match &f[..] {
        [c, b, a] => sum(&[(1, &[b, b]), (-4, &[a, c])]),
        [d, c, b, a] => {
            let (bc, ad) = (&(b * c), &(a * d));
            sum(&[
                (1, &[bc, bc]),
                (-4, &[a, c, c, c]),
                (-4, &[b, b, b, d]),
                (-27, &[ad, ad]),
                (18, &[ad, bc]),
            ])
        }
        [e, d, c, b, a] => {
            let i = &sum(&[(12, &[a, e]), (-3, &[b, d]), (1, &[c, c])])?;
            let j = &sum(&[
                (72, &[a, c, e]),
                (9, &[b, c, d]),
                (-27, &[a, d, d]),
                (-27, &[e, b, b]),
                (-2, &[c, c, c]),
            ])?;
            Ok(sum(&[(4, &[i, i, i]), (-1, &[j, j])])?.div_exact(&Int::from(27)))
        }
        _ => Ok(Int::ONE),
    }
}

/// `f` with the mean of its roots moved to about 0, if that lowers the bound on a large discriminant.
fn centred(f: &ZPoly, run: &Run) -> Result<Option<ZPoly>> {
    let n = f.degree();
    if (n as u64).saturating_mul(f.max_bits()) < WORTH_CENTRING {
        return Ok(None);
    }
    let divisor = f.leading() * &n.into();
    let mean = (&divisor - &f[n - 1].shift_left(1)).div_rem(&divisor.shift_left(1)).0;
    if mean.is_zero() || n as u64 * (mean.bits() - 1) > f.max_bits() {
        return Ok(None);
    }
    run.reserve(f.len() as u64 * (f.max_bits() + n as u64) / 2)?;
    let bound = |f: &ZPoly| size_bound(f, &f.derivative());
    Ok(Some(f.clone().shifted(&mean)).filter(|moved| bound(moved) < bound(f)))
}

/// The resultant of `f` and a polynomial `g != 0` of lower degree.
pub(crate) fn resultant(f: &ZPoly, g: &ZPoly, run: &Run) -> Result<Int> {
    let bits = size_bound(f, g);
    allow(bits, run)?;
    if g.degree() == 0 {
        return Ok(g.leading().pow(f.degree() as u64));
    }
    if f.degree() <= LOW_DEGREE
        && let Some(value) = subresultant(f, g, bits)
    {
        return Ok(value);
    }
    let count = count_for(bits);
    if f.degree() >= WORTH_REMAINDERS
        && let Some(value) = remainders::resultant(f, g, modular_work(f, g, count), run)?
    {
        return Ok(value);
    }
    let primes = moduli(count as usize, &(f.leading() * g.leading()), run)?;
    run.with_threads(count.saturating_mul((f.len() * g.len()) as u64), || {
        let residues = Images::new(word::resultant, count, run).compute(f, g, &primes)?;
        Tree::new(&primes, run)?.least(&residues, run)
    })
}

/// Plus or minus the subresultant of degree 1 of `f` and a `g` of one degree less. Modulo a prime that divides their
/// resultant and not its leading coefficient, it is their gcd.
///
/// It is `None` if that would take more than this `work`, or if the degrees of Euclid's remainders skip. The primes
/// are counted for the resultant, which is nearly always the longer, so a caller tests what it concludes.
pub(crate) fn first_subresultant(f: &ZPoly, g: &ZPoly, work: u64, run: &Run) -> Result<Option<ZPoly>> {
    let count = count_for(size_bound(f, g)) + 1;
    if modular_work(f, g, count) > work {
        return Ok(None);
    }
    let primes = moduli(count as usize, &(f.leading() * g.leading()), run)?;
    let images = Images::new(word::first_subresultant, count, run);
    if images.modulo(f, g, primes[0])?.is_none() {
        return Ok(None);
    }
    run.with_threads(count.saturating_mul((f.len() * g.len()) as u64), || {
        let pairs: Option<Vec<_>> = images.compute(f, g, &primes)?.into_iter().collect();
        let Some(pairs) = pairs else { return Ok(None) };
        let tree = Tree::new(&primes, run)?;
        let coefficient = |i: usize| tree.least(&pairs.iter().map(|pair| pair[i]).collect::<Vec<_>>(), run);
        let linear = ZPoly::new(vec![coefficient(0)?, coefficient(1)?]);
        Ok(Some(linear).filter(|linear| linear.max_bits() + PRIME_BITS - 2 < tree.product.bits()))
    })
}

/// The primes that a number of so many bits needs. One bit is for the sign, and each prime has more than 61.9.
fn count_for(bits: u64) -> u64 {
    (bits + 1) * 10 / (10 * PRIME_BITS - 1) + 1
}

fn modular_work(f: &ZPoly, g: &ZPoly, primes: u64) -> u64 {
    primes.saturating_mul(((f.len() * g.len()) as u64).saturating_add(PRIME_WORK))
}

fn allow(bits: u64, run: &Run) -> Result<()> {
    run.allow_result(bits / 8)?;
    run.reserve((bits / 8).saturating_mul(WORKSPACE))
}

/// Hadamard's bound on the bits of the resultant. Scaling `x` so that the roots of `f` are near
/// the unit circle changes the resultant by a known power, and can halve the bound.
fn size_bound(f: &ZPoly, g: &ZPoly) -> u64 {
    let (n, m) = (f.degree() as f64, g.degree() as f64);
    let bound = |scale: f64| m * log_norm(f, scale) + n * log_norm(g, scale) - n * m * scale;
    let mut bits = bound(0.0);
    if bits > 4.0 * PRIME_BITS as f64 {
        bits = bits.min(bound((f[0].bits() as f64 - f.leading().bits() as f64) / n));
    }
    // The margin covers the rounding of the logarithms.
    (bits.max(0.0) * (1.0 + 1e-6)) as u64 + 2
}

/// An upper bound on `log2` of the Euclidean norm of `a(2^scale x)`.
fn log_norm(a: &ZPoly, scale: f64) -> f64 {
    if scale == 0.0
        && let Some(squares) = a.iter().map(|c| c.small().map(|c| (c as f64).powi(2))).sum::<Option<f64>>()
    {
        return squares.log2() / 2.0;
    }
    let logs = (0..)
        .zip(a.iter())
        .filter(|(_, c)| !c.is_zero())
        .map(|(i, c)| c.bits() as f64 + f64::from(i) * scale);
    let largest = logs.clone().fold(f64::MIN, f64::max);
    largest + logs.map(|log| (2.0 * (log - largest)).exp2()).sum::<f64>().log2() / 2.0
}

/// The first `count` of the moduli that do not divide `avoid`.
fn moduli(count: usize, avoid: &Int, run: &Run) -> Result<Vec<u64>> {
    // Finding a prime costs more than a small resultant, so the first ones are kept once found.
    static KNOWN: [AtomicU64; 1024] = [const { AtomicU64::new(0) }; 1024];
    let (mut primes, mut prime) = (Vec::with_capacity(count), (1 << PRIME_BITS) + 1);
    let mut slots = KNOWN.iter();
    while primes.len() < count {
        let slot = slots.next();
        if let Some(known @ 1..) = slot.map(|slot| slot.load(Relaxed)) {
            prime = known;
        } else {
            run.checkpoint()?;
            prime -= 2;
            while !is_word_prime(prime) {
                prime -= 2;
            }
            slot.inspect(|slot| slot.store(prime, Relaxed));
        }
        if avoid.bits() < PRIME_BITS || avoid.modulo_word(prime) != 0 {
            primes.push(prime);
        }
    }
    Ok(primes)
}

/// A small integer is below twice the prime in size.
#[inline]
fn small_residue(c: i64, prime: u64) -> u64 {
    let residue = if c < 0 { (2 * prime).wrapping_add_signed(c) } else { c as u64 };
    residue.min(residue.wrapping_sub(prime))
}

fn product_of(primes: &[u64]) -> Int {
    product(&primes.iter().map(|&p| (p.into(), 1)).collect::<Vec<_>>())
}

/// A function of two lists of coefficients modulo a prime.
type Image<T> = fn(&mut [u64], &mut [u64], u64) -> T;

/// The images modulo each prime, with the count of those that are done.
struct Images<'a, T> {
    image: Image<T>,
    done: AtomicU64,
    total: u64,
    run: &'a Run<'a>,
}

impl<'a, T: Clone + Send> Images<'a, T> {
    fn new(image: Image<T>, total: u64, run: &'a Run<'a>) -> Self {
        Self { image, done: AtomicU64::new(0), total, run }
    }

    fn compute(&self, f: &ZPoly, g: &ZPoly, primes: &[u64]) -> Result<Vec<T>> {
        if primes.len() <= LEAF {
            return primes.iter().map(|&prime| self.modulo(f, g, prime)).collect();
        }
        let half = |primes: &[u64]| {
            if f.max_bits().max(g.max_bits()) < 2 * PRIME_BITS * primes.len().max(LEAF * 4) as u64 {
                return self.compute(f, g, primes);
            }
            let modulus = product_of(primes);
            let reduce = |a: &ZPoly| -> Result<ZPoly> {
                a.iter().map(|c| self.run.checkpoint().map(|()| c.modulo(&modulus))).collect()
            };
            self.compute(&reduce(f)?, &reduce(g)?, primes)
        };
        let (left, right) = primes.split_at(primes.len() / 2);
        let (left, right) = self.run.join(|| half(left), || half(right));
        Ok([left?, right?].concat())
    }

    fn modulo(&self, f: &ZPoly, g: &ZPoly, prime: u64) -> Result<T> {
        self.run.report(
            "computing a resultant",
            self.done.fetch_add(1, Relaxed).min(self.total),
            self.total,
        )?;
        let residue = |c: &Int| c.small().map_or_else(|| c.modulo_word(prime), |c| small_residue(c, prime));
        let mut words: Vec<u64> = f.iter().chain(g.iter()).map(residue).collect();
        let (a, b) = words.split_at_mut(f.len());
        Ok((self.image)(a, b, prime))
    }
}

/// The products of a list of primes, of its halves, and so on.
struct Tree<'a> {
    primes: &'a [u64],
    product: Int,
    halves: Option<Box<[Tree<'a>; 2]>>,
}

impl<'a> Tree<'a> {
    fn new(primes: &'a [u64], run: &Run) -> Result<Self> {
        if primes.len() <= LEAF {
            return Ok(Self { primes, product: product_of(primes), halves: None });
        }
        let (left, right) = primes.split_at(primes.len() / 2);
        let (left, right) = run.join(|| Self::new(left, run), || Self::new(right, run));
        let halves = [left?, right?];
        run.checkpoint()?;
        Ok(Self { primes, product: &halves[0].product * &halves[1].product, halves: Some(Box::new(halves)) })
    }

    /// The number of least size that has these residues.
    fn least(&self, residues: &[u64], run: &Run) -> Result<Int> {
        let value = self.combine(residues, &Int::ONE, run)?.modulo(&self.product);
        Ok(if value.shift_left(1) > self.product { &value - &self.product } else { value })
    }

    /// A number that has the `residues` once it is multiplied by `cofactor`.
    fn combine(&self, residues: &[u64], cofactor: &Int, run: &Run) -> Result<Int> {
        run.checkpoint()?;
        let Some([left, right]) = self.halves.as_deref() else {
            let mut sum = Int::ZERO;
            for (&prime, &residue) in self.primes.iter().zip(residues) {
                let others = self.product.div_exact(&prime.into());
                let times = |a: u64, b: u64| word_product(a, b, prime);
                let weight =
                    word_inverse(times(others.modulo_word(prime), cofactor.modulo_word(prime)), prime);
                sum.add_mul(&others, &times(residue, weight).into());
            }
            return Ok(sum);
        };
        let term = |half: &Self, other: &Self, residues: &[u64]| -> Result<Int> {
            let mut cofactor = cofactor.modulo(&half.product);
            run.checkpoint()?;
            cofactor = (&cofactor * &other.product).modulo(&half.product);
            Ok(&half.combine(residues, &cofactor, run)? * &other.product)
        };
        let (low, high) = residues.split_at(left.primes.len());
        let (low, high) = run.join(|| term(left, right, low), || term(right, left, high));
        Ok(&low? + &high?)
    }
}
