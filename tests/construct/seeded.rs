//! Seeded trees against the engine, against its laws, and against PARI.

use std::ops::{Range, RangeInclusive};
use std::time::Instant;

use montes::{Decomposition, Field, Int, Options, Poly};

use crate::common::random::Random;
use crate::common::{gp, power};
use crate::trees::Tree;

fn trees(seeds: Range<u64>, degrees: RangeInclusive<u64>, bits: u64) -> impl Iterator<Item = Tree> {
    seeds.map(move |seed| Tree::draw(seed, degrees.clone(), bits))
}

#[test]
fn small_trees_come_back() {
    let (mut orders, mut shared, mut refined) = ([0; 7], 0, 0);
    for tree in trees(0..3000, 1..=40, 400) {
        tree.check(tree.built.polynomial());
        tree.types.iter().for_each(|levels| orders[levels.len() - 1] += 1);
        let shares = |it: &Vec<_>| it.len() > 3 && tree.types[0].len() > 3 && tree.types[0][..3] == it[..3];
        shared += usize::from(tree.types[1..].iter().any(shares));
        refined += usize::from(tree.types[0][1..].iter().any(|[_, e, f, _]| e * f == 1));
    }
    assert!(orders.into_iter().chain([shared, refined]).all(|n| n > 100), "{orders:?} {shared} {refined}");
}

/// From degree 48 on the engine guesses levels from approximate roots.
#[test]
fn large_trees_come_back() {
    let mut deepest = 0;
    for tree in trees(10_000..10_500, 48..=160, 700) {
        let decomposition = tree.check(tree.built.polynomial());
        let levels = decomposition.prime(0).unwrap().levels(&Options::default()).unwrap();
        deepest = deepest.max(levels.len() - 1);
    }
    assert_eq!(deepest, 6);
}

#[test]
fn the_stated_precision_keeps_the_types() {
    for tree in trees(20_000..20_400, 1..=40, 300) {
        let (f, mut random) = (tree.built.polynomial(), Random::new(tree.seed));
        let modulus = power(&tree.p.clone().into(), tree.built.precision());
        tree.check(&(f + &(&modulus * &random.poly(f.degree().unwrap(), 1000))));
    }
}

#[test]
fn pari_finds_the_same() {
    let claim = |tree: Tree| {
        let mut pairs = tree.built.primes().to_vec();
        pairs.sort_unstable();
        let pairs = gp::vector(pairs.iter().map(|(e, f)| gp::vector([e, f])));
        let (f, index, q) = (tree.built.polynomial(), tree.built.index(), tree.built.eisenstein_prime());
        format!(
            "my(T = {f}, s = splitting(T, {})); s[1] == {index} && s[3] == {pairs} \
             && lift(T * Mod(1, {q})) == x^poldegree(T) && polcoef(T, 0) % {q}^2 != 0",
            tree.p
        )
    };
    let claims: Vec<_> =
        trees(30_000..30_200, 1..=16, 100).chain(trees(31_000..31_010, 17..=32, 100)).map(claim).collect();
    gp::assert_all(include_str!("../local/reference.gp"), &claims);
}

fn check_generators(decomposition: &Decomposition, tree: &Tree) {
    let options = Options::default();
    for (i, generator) in decomposition.generators(&options).unwrap().iter().enumerate() {
        let expected: Vec<_> = (0..decomposition.count()).map(|j| Some(i64::from(i == j))).collect();
        assert_eq!(decomposition.valuations(generator, &options).unwrap(), expected, "{tree}");
    }
}

fn check_factors(decomposition: &Decomposition, tree: &Tree) {
    let precision = tree.built.precision() + 3;
    let factors = decomposition.padic_factors(precision, &Options::default()).unwrap();
    let product = factors.iter().fold(Poly::from(Int::ONE), |product, factor| &product * factor);
    let modulus = power(&tree.p.clone().into(), precision).numerators()[0].clone();
    let error = (&product - tree.built.polynomial()).numerators().to_vec();
    assert!(Poly::from_fraction(error, modulus).unwrap().denominator().is_one(), "{tree}");
}

/// The library checks that the exponents of a basis add up to the index.
fn check_basis(decomposition: &Decomposition, tree: &Tree) {
    let options = Options::default();
    let basis = decomposition.basis(&options).unwrap_or_else(|error| panic!("{tree}: {error}"));
    for i in [basis.count() / 2, basis.count() - 1] {
        let element = basis.element(i, &options).unwrap();
        let over_p =
            Poly::from_fraction(element.numerators().to_vec(), element.denominator() * &tree.p).unwrap();
        let integral = [element, over_p].map(|it| decomposition.is_integral(&it, &options).unwrap());
        assert_eq!(integral, [true, false], "{tree}");
    }
}

fn check_threads(decomposition: &Decomposition, tree: &Tree) {
    let threaded = Options::default().with_threads(3);
    let again =
        Field::new(tree.built.polynomial(), &threaded).unwrap().decompose(&tree.p, &threaded).unwrap();
    let results = |it: &Decomposition, options: &Options| {
        (it.explain(options).unwrap().to_json(options).unwrap(), it.generators(options).unwrap())
    };
    assert!(results(&again, &threaded) == results(decomposition, &Options::default()), "{tree}");
}

const LAWS: [fn(&Decomposition, &Tree); 4] = [check_generators, check_factors, check_basis, check_threads];

#[test]
fn the_engine_keeps_its_laws() {
    for tree in trees(40_000..40_200, 1..=32, 200).chain(trees(41_000..41_040, 48..=100, 300)) {
        let decomposition = tree.check(tree.built.polynomial());
        LAWS.iter().for_each(|law| law(&decomposition, &tree));
    }
}

#[test]
#[ignore = "takes minutes"]
fn degrees_in_the_thousands() {
    for tree in trees(50_000..50_020, 1000..=4000, 4000) {
        let (f, start) = (tree.built.polynomial(), Instant::now());
        tree.check(f);
        println!("degree {}, {:.2?}: {tree}", f.degree().unwrap(), start.elapsed());
    }
}
