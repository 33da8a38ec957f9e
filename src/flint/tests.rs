//! Every operation in pieces against FLINT's own. The unit tests' limits on work send short operands this way.

use std::fmt::Debug;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::arith::Random;
use crate::flint::{FqRing, Int, Reciprocal, ZPoly, minimal_polynomial, word_resultant};
use crate::options::Options;
use crate::run::Run;

/// Compares results with and without a callback. It fails if none of them passed several checkpoints.
#[derive(Default)]
struct Judge {
    most_checkpoints: u64,
}

impl Judge {
    #[track_caller]
    fn same<T: PartialEq + Debug>(&mut self, input: impl Debug, work: impl Fn() -> T) {
        let count = Arc::new(AtomicU64::new(0));
        let counter = count.clone();
        let options = Options::default().with_callback(move |_| {
            counter.fetch_add(1, Relaxed);
            ControlFlow::Continue(())
        });
        assert_eq!(Run::call(&options, "testing", |_| Ok(work())).unwrap(), work(), "{input:?}");
        self.most_checkpoints = self.most_checkpoints.max(count.load(Relaxed));
    }
}

/// Runs `rounds` comparisons of one operation, which one call of FLINT would not pass with so many checkpoints.
#[track_caller]
fn compare(rounds: u64, mut round: impl FnMut(&mut Judge, &mut Random, u64)) {
    let (mut judge, mut random) = (Judge::default(), Random::new(rounds));
    (0..rounds).for_each(|number| round(&mut judge, &mut random, number));
    assert!(judge.most_checkpoints > 20, "only {} checkpoints", judge.most_checkpoints);
}

/// An integer that is not zero. Long runs of equal bits make the carries that random bits never do.
fn integer(random: &mut Random, most_limbs: u64) -> Int {
    let (count, runs) = (1 + random.word() % most_limbs, random.word().is_multiple_of(2));
    let mut fill = 0;
    let mut limb = || match random.word() % 16 {
        0 if runs => {
            fill = !fill;
            fill << (random.word() % 64)
        }
        _ if runs => fill,
        _ => random.word(),
    };
    let mut limbs: Vec<u64> = (0..count).map(|_| limb()).collect();
    limbs[count as usize - 1] = (limbs[count as usize - 1] >> (random.word() % 64)) | 1;
    Int::from_limbs(random.word().is_multiple_of(2), &limbs)
}

fn nudged(n: &Int, random: &mut Random) -> Int {
    n + &Int::from((random.word() % 3) as i64 - 1)
}

fn polynomial(random: &mut Random, most_length: u64, most_limbs: u64) -> ZPoly {
    let (length, gaps) = (1 + random.word() % most_length, [1, 1, 2, 9][random.word() as usize % 4]);
    (1..=length)
        .map(|i| {
            if i == length || random.word().is_multiple_of(gaps) {
                integer(random, most_limbs)
            } else {
                Int::ZERO
            }
        })
        .collect()
}

#[test]
fn products_of_integers() {
    compare(500, |judge, random, _| {
        let [a, b, c] = [(); 3].map(|()| integer(random, 400));
        judge.same((&a, &b), || [&a * &b, &a * &a]);
        judge.same((&a, &b, &c), || {
            let mut sum = c.clone();
            sum.add_mul(&a, &b);
            sum.sub_mul(&b, &c);
            sum *= &a;
            sum.sub_convolution(&[a.clone(), b.clone()], &[b.clone(), c.clone()], 400);
            sum
        });
    });
}

#[test]
fn quotients_of_integers() {
    compare(2000, |judge, random, round| {
        let (b, q) = (integer(random, 200), integer(random, 200));
        let a = if round % 2 == 0 { nudged(&(&b * &q), random) } else { integer(random, 400) };
        judge.same((&a, &b), || (a.div_rem(&b), a.modulo(&b), (&b * &q).div_exact(&b)));
        judge.same((&a, &b), || Reciprocal::new(b.abs()).residue(&a));
        assert_eq!(Reciprocal::new(b.abs()).residue(&a), a.modulo(&b));
    });
}

#[test]
fn gcds_of_integers() {
    compare(1500, |judge, random, round| {
        let common = if round % 3 == 0 { Int::ONE } else { integer(random, 60) };
        let [mut a, mut b] = [(); 2].map(|()| integer(random, if round % 7 == 0 { 1 } else { 150 }));
        match round % 10 {
            0 => (a, b) = (1.into(), &b * &2.into()),
            1 => b = 2.into(),
            2 => b = nudged(&a.shift_left(1), random),
            3 => b = -&a,
            // Quotients of every size.
            4 | 5 => (0..60).for_each(|_| {
                let quotient = Int::ONE.shift_left(random.word() % (1 << (random.word() % 10)));
                (a, b) = (&(&a.abs() * &quotient) + &b.abs(), a.abs());
            }),
            _ => {}
        }
        let (a, b) = (&a * &common, &b * &common);
        judge.same((&a, &b), || (a.gcd(&b), a.bezout(&b), b.bezout(&a), a.inverse_mod(&b.abs())));
    });
}

#[test]
fn powers_roots_and_exponents() {
    compare(400, |judge, random, round| {
        let base = &integer(random, 1 + round % 30).abs() + &Int::ONE;
        let k = 2 + random.word() % (20_000 / base.bits());
        let (power, unit) = (base.pow(k), integer(random, 50));
        let (near, multiple) = (nudged(&power, random), &power * &unit);
        judge.same((&base, k), || (-&base).shift_left(round % 3).pow(k));
        judge.same((&near, k), || [k, 2, 3, near.bits() - round % 2].map(|k| near.root(k)));
        judge.same((&multiple, &base), || (multiple.remove(&base), near.remove(&base), power.remove(&power)));
    });
}

#[test]
fn decimal_digits() {
    compare(400, |judge, random, round| {
        let n = if round % 2 == 0 {
            integer(random, 400)
        } else {
            nudged(&Int::from(10).pow(20 * round), random)
        };
        let digits = format!("{}{}", "0".repeat(round as usize % 3 * 900), n.abs());
        judge.same(&n, || (format!("{n:>7000}"), Int::from_digits(&digits)));
    });
}

#[test]
fn primes_and_composites() {
    // Mersenne's and Fermat's composites are strong pseudoprimes to base 2.
    let cases = [
        ("2^521 - 1", true),
        ("2^523 - 1", false),
        ("2^512 + 1", false),
        ("10^100 + 267", true),
        ("(2^127 - 1)^2", false),
        ("2^300", false),
    ];
    compare(cases.len() as u64, |judge, _, round| {
        let (text, prime) = cases[round as usize];
        let n = Int::parse(text, &Options::default()).unwrap();
        assert_eq!(n.is_probable_prime(), prime, "{text}");
        judge.same(text, || n.is_probable_prime());
    });
}

#[test]
fn polynomials_over_z() {
    compare(300, |judge, random, round| {
        let [a, b, common] = [(); 3].map(|()| polynomial(random, 2 + round % 40, 1 + round % 11));
        let (left, right) = (&a * &common, &b * &common);
        judge.same((&a, &b), || [&a * &b, &a * &a]);
        judge.same((&left, &right), || {
            [left.gcd(&right), a.gcd(&b), left.gcd(&common), left.gcd(&ZPoly::ZERO)]
        });
        let near = &left + &ZPoly::one();
        judge.same((&left, &common), || [&left, &near, &b, &ZPoly::ZERO].map(|a| a.checked_div(&common)));
    });
}

#[test]
fn gcds_of_short_polynomials_with_long_coefficients() {
    compare(200, |judge, random, _| {
        let [a, b] = [(); 2].map(|()| polynomial(random, 6, 20));
        let common = polynomial(random, 3, 90);
        let (left, right) = (&a * &common, &b * &common);
        judge.same((&left, &right), || left.gcd(&right));
    });
}

#[test]
fn a_gcd_passes_over_unlucky_primes() {
    let primes = (1u64 << 61..).map(Int::from).filter(Int::is_probable_prime);
    let products: Vec<Int> = primes
        .take(9)
        .scan(Int::ONE, |all, p| {
            *all *= &p;
            Some(all.clone())
        })
        .collect();
    compare(products.len() as u64, |judge, random, round| {
        let (unlucky, common) = (&products[round as usize], polynomial(random, 9, 9));
        let line = |constant: &Int, slope: &Int| &ZPoly::new(vec![constant.clone(), slope.clone()]) * &common;
        let [three, shifted] = [3.into(), unlucky + &3.into()];
        for (a, b) in [
            (line(&three, &Int::ONE), line(&shifted, &Int::ONE)),
            (line(&Int::ONE, unlucky), line(&three, unlucky)),
        ] {
            judge.same((&a, &b), || a.gcd(&b));
        }
    });
}

#[test]
fn polynomials_over_finite_fields() {
    let fields = [
        ("2", &[0, 1][..]),
        ("3", &[0, 1]),
        ("2^61 - 1", &[0, 1]),
        ("2^127 - 1", &[0, 1]),
        ("2", &[1, 1, 0, 1]),
        ("2^89 - 1", &[1, 0, 1]),
    ];
    compare(360, |judge, random, round| {
        let (p, modulus) = fields[round as usize % fields.len()];
        let ring = FqRing::new(&p.parse().unwrap(), &modulus.iter().map(|&c: &i32| c.into()).collect());
        let flat = [200, 200, 1 + round % 50].map(|length| polynomial(random, length, 3));
        let [a, b, common] = flat.each_ref().map(|flat| ring.import(flat));
        let (left, right) = (a.mul(&common), b.mul(&common));
        judge.same((p, &flat), || {
            [ring.import(&flat[0]), a.mul(&b), a.mul(&a), left.gcd(&right)].map(|a| a.export())
        });
        judge.same((p, &flat), || common.combine(1, &[a.clone(), b.clone()]).export());
        if b.length() > 1 {
            judge.same((p, &flat), || {
                let (quotient, remainder) = left.div_rem(&b);
                (
                    [quotient, remainder.clone(), b.monic()].map(|a| a.export()),
                    remainder.inverse_mod(&b).map(|a| a.export()),
                )
            });
        }
    });
}

#[test]
fn resultants_modulo_a_prime() {
    compare(600, |judge, random, round| {
        let prime = [2, 3, 7, 1009, (1 << 61) - 1][round as usize % 5];
        let mut pair = [(); 2].map(|()| {
            let mut words: Vec<u64> =
                polynomial(random, 150, 1).iter().map(|c| c.modulo_word(prime)).collect();
            words.push(1 + random.word() % (prime - 1));
            words
        });
        pair.sort_by_key(|words| std::cmp::Reverse(words.len()));
        judge.same((prime, &pair), || word_resultant(&pair[0], &pair[1], prime));
    });
}

#[test]
fn recurrences_modulo_a_prime() {
    compare(60, |judge, random, round| {
        let p: Int = ["2", "3", "1009", "2^127 - 1"][round as usize % 4].parse().unwrap();
        // The sequence that starts 1, 0, ..., 0 has the whole of its recurrence, if that has a constant term.
        let (degree, spare) = (1 + 5 * round as usize, round as usize % 3);
        let low: Vec<Int> = std::iter::once(Int::ONE).chain((1..degree).map(|_| random.below(&p))).collect();
        let mut terms = vec![Int::ZERO; degree];
        terms[0] = Int::ONE;
        for start in 0..degree + spare {
            let mut next = Int::ZERO;
            low.iter().zip(&terms[start..]).for_each(|(c, term)| next.sub_mul(c, term));
            terms.push(next.modulo(&p));
        }
        assert_eq!(minimal_polynomial(&terms, &p), low.into_iter().chain([Int::ONE]).collect());
        judge.same((&p, &terms), || minimal_polynomial(&terms, &p));
    });
}
