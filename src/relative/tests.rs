//! The laws of the engine, over completions of every kind.

use super::completed::Completed;
use super::ring::{Exact, PolyRing};
use crate::arith::Domain;
use crate::arith::standard::StandardPoly;
use crate::arith::{Polynomial, Random};
use crate::base::StandardBase;
use crate::local::laws::{self, GlobalRing};
use crate::local::{Approximant, Local};
use crate::run::Run;
use crate::{Field, Int, Options, Poly};

/// Bases and prime numbers: wildly and tamely ramified, inert, split, with p in the index or in the leading
/// coefficient, with both `e` and `f`, and with a p that fills no word.
const BASES: [(&str, &str); 12] = [
    ("a^2 + 1", "2"),
    ("a^2 + 4", "2"),
    ("a^4 + a^3 + a^2 + a + 1", "5"),
    ("a^2 + 1", "3"),
    ("a^3 - 3", "3"),
    ("a^2 - 5", "5"),
    ("a^3 - a^2 - 2*a - 8", "2"),
    ("a^3 - 10", "3"),
    ("a^4 - a^2 + 1", "2"),
    ("(a^2 + a + 1)^3 + 2*a", "2"),
    ("4*a^3 + a^2 + 3", "2"),
    ("a^2 - 2^64 - 13", "2^64 + 13"),
];

/// Completions whose elements are long enough for vectors, at small and large p, with `f = 1` and without.
const WIDE_BASES: [(&str, &str); 5] = [
    ("a^16 + 1", "2"),
    ("a^18 + a^9 + 1", "3"),
    ("(a^2 + a + 1)^8 + 2*a", "2"),
    ("a^17 + 101*a + 202", "101"),
    ("a^49 + 7*a + 7", "7"),
];

struct Integers<'a> {
    ring: PolyRing<'a>,
    completed: &'a Completed,
    uniformizer: Poly,
}

impl<'b> GlobalRing<StandardBase<'b>> for Integers<'_> {
    fn uniformizer(&self) -> Exact {
        Exact::constant(self.uniformizer.clone())
    }

    fn draw(&self, length: usize, random: &mut Random) -> Exact {
        // The root times the leading coefficient is an algebraic integer.
        let power = |i: usize| self.ring.base.leading().pow(i as u64);
        let mut entry = |i: usize| &Int::from((random.word() % 7) as i64 - 3) * &power(i);
        (0..length).map(|_| Poly::from_coefficients((0..self.ring.base.degree()).map(&mut entry))).collect()
    }

    fn product(&self, a: &Exact, b: &Exact) -> Exact {
        self.ring.mul(a, b).unwrap()
    }

    fn difference(&self, a: &Exact, b: &Exact) -> Exact {
        self.ring.difference(a.clone(), b)
    }

    fn derivative(&self, a: &Exact) -> Exact {
        self.ring.derivative(a)
    }

    fn complement(&self, f: &Exact, a: &Exact) -> Option<Exact> {
        self.ring.complement(f, a).unwrap()
    }

    fn export(&self, local: &Local<StandardBase<'b>>, a: Approximant<StandardPoly>) -> (Exact, Poly) {
        (self.completed.export(local, a, &Int::ONE).unwrap(), Exact::unit())
    }
}

fn check(bases: &[(&str, &str)], degree: usize, seeds: u64) {
    let options = Options::default();
    let run = Run::unwatched(&options);
    for (polynomial, p) in bases {
        let field = Field::new(&polynomial.parse().unwrap(), &options).unwrap();
        for prime in field.decompose(&p.parse().unwrap(), &options).unwrap().primes() {
            println!("{polynomial} at {prime:?}");
            let (completed, uniformizer) =
                (&Completed::new(&prime, &run).unwrap(), prime.uniformizer(&options).unwrap());
            let ring = Integers { ring: PolyRing::new(&field, &run), completed, uniformizer };
            for seed in 0..seeds {
                let work = |base: &StandardBase| {
                    laws::check(base, &ring, degree, seed);
                    Ok(())
                };
                completed.with_base(&run, work).unwrap();
            }
        }
    }
}

#[test]
fn the_laws_hold() {
    check(&BASES, 12, 8);
}

#[test]
fn the_laws_hold_over_wide_bases() {
    check(&WIDE_BASES, 5, 2);
}

#[test]
#[ignore = "slow"]
fn the_laws_hold_in_high_degree() {
    check(&BASES, 48, 12);
    check(&WIDE_BASES, 10, 6);
}
