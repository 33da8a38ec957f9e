//! Operands that are too long for one call of FLINT: a call with a callback works in pieces.

use std::fmt::Debug;

use montes::{ErrorKind, Field, Int, Options, Poly, Result, TypeSpec, construct, padic_factorization};

use crate::common::cancelling::cancelling_at;
use crate::common::random::Random;
use crate::common::{int, poly};

/// With FLINT's own calls, each of these would pass far fewer.
const MANY: u64 = 12;

/// The result with a callback, of a call that is still at work after many checkpoints.
#[track_caller]
fn in_pieces<T>(call: impl Fn(&Options) -> Result<T>) -> Result<T> {
    assert_eq!(call(&cancelling_at(MANY).0).err().map(|error| error.kind()), Some(ErrorKind::Cancelled));
    call(&cancelling_at(u64::MAX).0)
}

/// `assert_eq!` would print megabytes.
#[track_caller]
fn assert_same<T: PartialEq + Debug>(found: T, expected: T) {
    assert!(found == expected, "the results differ");
}

#[test]
fn digits_and_fractions() {
    let nines = "9".repeat(4_000_000);
    let n = &int("10^4000000") - &Int::ONE;
    assert_same(&in_pieces(|o| n.to_text(o)).unwrap(), &nines);
    assert_same(in_pieces(|o| Int::parse(&nines, o)).unwrap(), n);
    let fraction = in_pieces(|o| Poly::parse("(3^9000000*7^100000)/(5^700000*7^100001)", o)).unwrap();
    assert_same((&fraction.numerators()[0], fraction.denominator()), (&int("3^9000000"), &int("5^700000*7")));
}

#[test]
fn repeated_factors() {
    let g = Random::new(1).poly(20_001, 1000);
    let error = in_pieces(|o| Field::new(&(&(&g * &g) * &poly("x^3 + 5")), o)).unwrap_err();
    assert!(error.to_string().ends_with("has degree 20000"), "{error}");

    let f = poly("(x - 1 - 5*3^1000000)^2 * (x - 2)");
    let factors = in_pieces(|o| padic_factorization(&f, &5.into(), 1, o)).unwrap();
    let found: Vec<_> = factors.into_iter().map(|factor| (factor.poly, factor.multiplicity)).collect();
    assert_eq!(found, [(poly("x + 3"), 1), (poly("x + 4"), 2)]);
}

#[test]
fn the_largest_primes() {
    let field = Field::new(&poly("x - 1"), &Options::default()).unwrap();
    assert_eq!(in_pieces(|o| field.decompose(&int("2^8192 - 2439"), o)).unwrap().count(), 1);
    // A composite Fermat number passes the strong test to base 2.
    let error = in_pieces(|o| field.decompose(&int("2^4096 + 1"), o)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NotPrime);
}

#[test]
fn residues_in_a_large_tower_of_fields_multiply() {
    let (p, o) = (Int::from(3), &Options::default());
    let built = construct(&p, &[TypeSpec::new(14).with_level(1, 1, 13).with_level(1, 2, 1)], 1, o).unwrap();
    let field = Field::new(built.polynomial(), o).unwrap();
    let prime = field.decompose(&p, o).unwrap().prime(0).unwrap();
    assert_eq!((prime.ramification_index(), prime.residue_degree()), (2, 182));
    let mut random = Random::new(2);
    let residues = [(); 2].map(|()| random.poly(182, 1));
    let [a, b] = residues.each_ref().map(|residue| prime.lift(residue, o).unwrap());
    let product = prime.reduce(&field.multiply(&a, &b, o).unwrap(), o).unwrap();
    let (modulus, [r, s]) = (prime.residue_modulus(o).unwrap(), residues);
    let laws = [
        format!("polisirreducible(Mod({modulus}, 3))"),
        format!("Mod(({r}) * ({s}) - ({product}), 3) % ({modulus}) == 0"),
    ];
    crate::common::gp::assert_all("", &laws);
}
