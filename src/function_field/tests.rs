//! The engine's laws over `F_q[t]`.

use super::constants::Constants;
use super::fibre::{from_coordinates, written_out};
use crate::Options;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::arith::{Domain, Polynomial, Random};
use crate::base::{Irreducible, Tadic};
use crate::flint::ZPoly;
use crate::local::laws::{self, GlobalRing};
use crate::local::{Approximant, Local};
use crate::run::Run;

struct Polynomials<'a> {
    ring: Fqt<'a>,
    place: ZPoly,
}

impl<'a> GlobalRing<Tadic<'a>> for Polynomials<'a> {
    fn uniformizer(&self) -> Bivariate {
        Bivariate::constant(self.place.clone())
    }

    fn draw(&self, length: usize, random: &mut Random) -> Bivariate {
        let entries = self.place.degree() + self.ring.stride;
        (0..length).map(|_| (0..entries).map(|_| random.below(self.ring.zp.p)).collect()).collect()
    }

    fn product(&self, a: &Bivariate, b: &Bivariate) -> Bivariate {
        self.ring.mul_in_x(a, b)
    }

    fn difference(&self, a: &Bivariate, b: &Bivariate) -> Bivariate {
        self.ring.combine_in_x::<true>(a.clone(), b)
    }

    fn derivative(&self, a: &Bivariate) -> Bivariate {
        self.ring.derivative_in_x(a)
    }

    fn complement(&self, f: &Bivariate, a: &Bivariate) -> Option<Bivariate> {
        self.ring.in_x().complement(f, a).unwrap()
    }

    fn export(&self, local: &Local<Tadic<'a>>, a: Approximant<Bivariate>) -> (Bivariate, ZPoly) {
        let element = from_coordinates(written_out(a.coordinates, local.base), local.f, self.ring).unwrap();
        (element.numerator, element.denominator)
    }
}

#[test]
fn the_laws_of_the_engine_hold_at_places_of_any_degree() {
    let options = Options::default();
    let run = Run::unwatched(&options);
    let bases =
        [("2", 1), ("2", 1), ("3", 1), ("2", 2), ("4", 1), ("3", 2), ("9", 2), ("101", 1), ("2^89 - 1", 1)];
    for seed in 0..10 * bases.len() {
        let (q, degree) = bases[seed % bases.len()];
        Constants::new(&q.parse().unwrap(), None, &run).unwrap().with_ring(&run, |ring| {
            let place = if degree == 1 { ring.power_of_t(1) } else { ring.some_irreducible(degree).unwrap() };
            let prime = Irreducible::new(place.clone(), ring).unwrap();
            laws::check(&Tadic::new(&prime, ring), &Polynomials { ring, place }, 12 / degree, seed as u64);
        });
    }
}
