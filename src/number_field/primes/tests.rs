//! The laws of the engine, on Z at p.

use super::conversion::export;
use crate::Options;
use crate::arith::{Padic, Random};
use crate::flint::{Int, ZPoly};
use crate::local::laws::{GlobalRing, check};
use crate::local::{Approximant, Local};
use crate::run::Run;

struct Integers(Int);

impl<'r> GlobalRing<Padic<'r>> for Integers {
    fn uniformizer(&self) -> ZPoly {
        ZPoly::constant(self.0.clone())
    }

    fn draw(&self, length: usize, random: &mut Random) -> ZPoly {
        (0..length).map(|_| Int::from((random.word() % 19) as i64 - 9)).collect()
    }

    fn product(&self, a: &ZPoly, b: &ZPoly) -> ZPoly {
        a * b
    }

    fn difference(&self, a: &ZPoly, b: &ZPoly) -> ZPoly {
        a - b
    }

    fn derivative(&self, a: &ZPoly) -> ZPoly {
        a.derivative()
    }

    fn complement(&self, f: &ZPoly, a: &ZPoly) -> Option<ZPoly> {
        Some(f.gcd(a)).filter(|gcd| gcd.degree() > 0).map(|gcd| f.checked_div(&gcd).unwrap())
    }

    fn export(&self, local: &Local<Padic<'r>>, a: Approximant<ZPoly>) -> (ZPoly, Int) {
        let a = export(local, a).unwrap();
        (a.numerator().clone(), a.denominator().clone())
    }
}

fn check_seeds(seeds: std::ops::Range<u64>, degree: usize) {
    let options = Options::default();
    let run = Run::unwatched(&options);
    for seed in seeds {
        let p: Int = ["2", "2", "3", "3", "5", "101", "2^61 - 1"][seed as usize % 7].parse().unwrap();
        check(&Padic::new(&p, &run), &Integers(p.clone()), degree, seed);
    }
}

#[test]
fn the_laws_hold_in_low_degree() {
    check_seeds(0..600, 12);
}

/// Approximate roots and separate branches need this degree.
#[test]
fn the_laws_hold_in_high_degree() {
    check_seeds(1000..1012, 72);
}
