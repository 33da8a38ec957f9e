//! Each ring of our own against FLINT's, on seeded polynomials.

use super::binary_extension::BinaryExtension;
use super::choice::OwnRing;
use super::conjugates::Conjugates;
use super::factor::Factorer;
use super::ring::PolyRing;
use crate::arith::{Padic, Random};
use crate::flint::{FqRing, Int, Processor, ZPoly};
use crate::{Options, run::Run};

/// The least and the greatest primes of each ring.
const PRIMES: [u64; 8] = [2, 3, 13, 127, 131, 32_749, 32_771, (1 << 27) - 39];
/// On both sides of the ends of blocks and words.
const LENGTHS: [usize; 16] = [1, 2, 3, 4, 9, 16, 17, 32, 33, 64, 65, 66, 129, 140, 257, 270];

/// Of four kinds: dense, sparse, with the residues that fill a lane soonest, and with any integers.
fn seeded(length: usize, p: &Int, random: &mut Random) -> ZPoly {
    let (kind, large) = (random.word() % 4, Int::from(3).pow(100));
    let lower = (1..length).map(|_| match kind {
        0 => random.below(p),
        1 => &random.below(p) * &Int::from(u32::from(random.word().is_multiple_of(8))),
        2 => Int::from(-1),
        _ => &random.below(&large) - &random.below(&large),
    });
    lower.chain([Int::from(-1)]).collect()
}

/// The results of every operation, in one list.
fn operations<R: PolyRing>(ring: R, inputs: &[ZPoly; 3], p: usize) -> Vec<ZPoly> {
    let [a, b, c] = &inputs.each_ref().map(|flat| ring.import(flat));
    let (zero, (quotient, remainder)) = (ring.sub(a, a), ring.div_rem(a, b));
    let mut results =
        vec![ring.add(a, b), ring.sub(a, b), ring.mul(a, b), ring.mul(&zero, a), quotient, remainder];
    results.extend([ring.gcd(a, b), ring.gcd(&ring.mul(a, c), &ring.mul(b, c)), ring.gcd(a, &zero)]);
    results.extend([ring.gcd(&zero, a), ring.monic(a), ring.derivative(a), ring.pth_root(a, p)]);
    let polys: Vec<_> = [a, b, c, &zero].into_iter().cycle().take(40).cloned().collect();
    results.extend([ring.combine(a, 0, &polys), ring.combine(a, 5, &polys)]);
    if ring.degree(c) > 0 {
        let (a, b, modulus) = (ring.rem(a, c), ring.rem(b, c), ring.prepare(c));
        let product = ring.mul_mod(&a, &b, &modulus);
        results.extend([ring.mul_mod(&product, &product, &modulus), ring.add(&product, c), product]);
        results.extend(ring.inverse_mod(&a, c));
    }
    results.iter().map(|result| ring.export(result)).collect()
}

/// The irreducible factors with their multiplicities, sorted.
fn factors<R: PolyRing>(ring: R, f: &ZPoly, zp: &Padic) -> Vec<(Vec<Int>, usize)> {
    let (factorer, mut factors) = (Factorer { ring, zp, extension: 1 }, Vec::new());
    for (part, multiplicity) in factorer.squarefree(&ring.monic(&ring.import(f))).unwrap() {
        let products = match ring.degree(&part) {
            1 => vec![(part, 1)],
            _ => factorer.distinct_degrees(&part).unwrap(),
        };
        for (product, degree) in products {
            let found = factorer.equal_degree(product, degree).unwrap();
            factors.extend(found.iter().map(|factor| (ring.export(factor).into_vec(), multiplicity)));
        }
    }
    factors.sort();
    factors
}

/// Asserts that `$check` gives the same over FLINT's ring as over ours, in both of its forms.
macro_rules! assert_agree {
    ($p:expr, $length:expr, $check:ident($($argument:expr),*), $input:expr) => {
        let expected = $check(&FqRing::new($p, &ZPoly::x()), $($argument),*);
        for processor in [Processor::detect(), Processor::PORTABLE] {
            let found = match OwnRing::new($p, $length, processor).unwrap() {
                OwnRing::Binary(ring) => $check(ring, $($argument),*),
                OwnRing::Short(ring) => $check(ring, $($argument),*),
                OwnRing::Narrow(ring) => $check(ring, $($argument),*),
                OwnRing::Middle(ring) => $check(ring, $($argument),*),
                OwnRing::Wide(ring) => $check(ring, $($argument),*),
            };
            assert_eq!(found, expected, "{:?} modulo {} on {processor:?}", $input, $p);
        }
    };
}

#[test]
fn every_operation_gives_what_flint_gives() {
    let mut random = Random::new(2);
    for (p, round) in PRIMES.into_iter().flat_map(|p| (0..256).map(move |round| (p, round))) {
        let prime = Int::from(p);
        let inputs = [round % 16, round / 16 % 16, round * 7 / 16 % 16]
            .map(|position| seeded(LENGTHS[position], &prime, &mut random));
        let longest = inputs.iter().map(|input| input.len()).max().unwrap();
        assert_agree!(&prime, longest, operations(&inputs, p as usize), inputs);
    }
}

#[test]
fn so_does_every_operation_on_long_polynomials() {
    let mut random = Random::new(5);
    for p in PRIMES {
        let prime = Int::from(p);
        let inputs = [900, 700, 690].map(|length| seeded(length, &prime, &mut random));
        assert_agree!(&prime, 900, operations(&inputs, p as usize), inputs);
    }
}

#[test]
fn the_factors_are_those_over_flints_ring() {
    let options = Options::default();
    let (run, mut random) = (Run::unwatched(&options), Random::new(3));
    for (p, length) in
        PRIMES.into_iter().flat_map(|p| [2, 3, 6, 12, 24, 40, 90].map(|length| (Int::from(p), length)))
    {
        let [a, b, c] = [length, length / 4 + 2, 3].map(|length| seeded(length, &p, &mut random));
        let f = [&b, &b, &c, &c, &c].into_iter().fold(a, |product, factor| &product * factor);
        assert_agree!(&p, f.len(), factors(&f, &Padic::new(&p, &run)), f);
    }
}

/// The monic polynomial with the terms of these degrees, and this constant.
fn sparse(degrees: &[usize], constant: i32) -> ZPoly {
    degrees.iter().fold(ZPoly::constant(constant.into()), |sum, &i| &sum + &ZPoly::monomial(Int::ONE, i))
}

#[test]
fn binary_fields_in_bits_give_what_flint_gives() {
    let (two, mut random) = (Int::from(2), Random::new(7));
    // The moduli of F_4, of AES, and of the standard binary curves.
    let moduli: [&[usize]; 5] = [&[2, 1], &[8, 4, 3, 1], &[64, 4, 3, 1], &[163, 7, 6, 3], &[233, 74]];
    for (modulus, round) in moduli.into_iter().flat_map(|terms| (0..27).map(move |i| (sparse(terms, 1), i))) {
        let inputs = [round % 3, round / 3 % 3, round / 9]
            .map(|i| seeded([0, 2, 7][i] * modulus.degree() + 1 + round % 2, &two, &mut random));
        let expected = operations(&FqRing::new(&two, &modulus), &inputs, 2);
        for processor in [Processor::detect(), Processor::PORTABLE] {
            let ring = BinaryExtension::new(&two, &modulus, 1, processor).unwrap();
            assert_eq!(operations(&ring, &inputs, 2), expected, "{inputs:?} modulo {modulus:?}");
        }
    }
}

#[test]
fn conjugates_give_what_squaring_gives() {
    let options = Options::default();
    let (run, mut random) = (Run::unwatched(&options), Random::new(11));
    // 37 generates the units modulo 2^61 - 1, so `t^d - 37` is irreducible if each prime of the odd d divides 2^61 - 2.
    let p: Int = "2^61 - 1".parse().unwrap();
    let zp = &Padic::new(&p, &run);
    for (d, n) in [(1, 2), (1, 40), (3, 2), (7, 5), (15, 3), (5, 38)] {
        let modulus = if d == 1 { ZPoly::x() } else { sparse(&[d], -37).map(|c| c.modulo(&p)) };
        let ring = &FqRing::new(&p, &modulus);
        let [f, a] = [n * d + 1, n * d].map(|length| ring.import(&seeded(length, &p, &mut random)));
        let factorer = Factorer { ring, zp, extension: d };
        let residues = &factorer.residues(&f);
        let conjugates = Conjugates { residues, p: &p, extension: d };
        let by_squaring = |a, exponent: &Int| {
            let product = |a: &_, b: &_| Ok(ring.rem(&PolyRing::mul(ring, a, b), &f));
            crate::arith::power_by(a, exponent, product).unwrap().export()
        };
        let x = ring.import(&ZPoly::monomial(Int::ONE, d));
        assert_eq!(conjugates.frobenius_of_x().unwrap().export(), by_squaring(&x, &p.pow(d as u64)));
        let mut half = p.pow(11);
        half.shift_right(1);
        assert_eq!(conjugates.half_power(&a, 11).unwrap().export(), by_squaring(&a, &half), "{d}, {n}");
    }
}
