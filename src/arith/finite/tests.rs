//! Each ring of our own against FLINT's, on seeded polynomials.

use super::choice::OwnRing;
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
