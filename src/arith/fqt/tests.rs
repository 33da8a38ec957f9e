//! Each fast method against a plain one.

use super::Subresultants;
use super::evaluation::{Plan, by_evaluation};
use super::{Bivariate, Fqt, Monic};
use crate::arith::Sequence;
use crate::arith::finite::FiniteField;
use crate::arith::{Padic, Polynomial, Random};
use crate::flint::ZPoly;
use crate::run::Run;
use crate::{Int, Options};

/// Runs `test` many times over each of several fields.
fn over_fields(rounds: usize, mut test: impl FnMut(Fqt, &mut Random)) {
    let options = Options::default();
    let (run, mut random) = (Run::unwatched(&options), Random::new(1));
    for (p, degree) in [
        ("2", 1),
        ("3", 1),
        ("2", 3),
        ("5", 2),
        ("1009", 1),
        ("2^59 - 55", 1),
        ("2^89 - 1", 1),
        ("2^61 - 1", 2),
    ] {
        let p: Int = p.parse().unwrap();
        let zp = Padic::new(&p, &run);
        let field = FiniteField::new(Fqt::new(&FiniteField::prime(), &zp).some_irreducible(degree).unwrap());
        (0..rounds).for_each(|_| test(Fqt::new(&field, &zp), &mut random));
    }
}

/// A polynomial that is not zero, of at most this length. A third of them are multiples of `t`.
fn draw(length: usize, ring: Fqt, random: &mut Random) -> ZPoly {
    let entries = 1 + random.word() as usize % (length * ring.stride);
    let zeros = if random.word().is_multiple_of(3) { entries / 2 } else { 0 };
    let a: ZPoly =
        (0..entries).map(|i| if i < zeros { Int::ZERO } else { random.below(ring.zp.p) }).collect();
    if a.is_zero() { ZPoly::one() } else { a }
}

fn draw_in_x(count: usize, length: usize, ring: Fqt, random: &mut Random) -> Bivariate {
    let coefficient = |i| {
        if i + 1 < count && random.word().is_multiple_of(3) {
            ZPoly::ZERO
        } else {
            draw(length, ring, random)
        }
    };
    (0..count).map(coefficient).collect()
}

/// The value at a scalar, with the arithmetic of `finite` alone.
fn value(a: &ZPoly, point: &ZPoly, ring: Fqt) -> ZPoly {
    (0..ring.length(a)).rev().fold(ZPoly::ZERO, |sum, j| {
        ring.field.element(&(&sum * point) + &ring.field.coefficient(a, j), ring.zp).unwrap()
    })
}

#[test]
fn products_shifts_and_divisions_agree_with_evaluation() {
    over_fields(30, |ring, random| {
        let [a, b] = [300, 120].map(|length| draw(length, ring, random));
        let [c, point] = [1, 1].map(|length| draw(length, ring, random));
        let product = ring.mul(&a, &b);
        let [at_a, at_b, at_product] = [&a, &b, &product].map(|it| value(it, &point, ring));
        assert_eq!(at_product, ring.field.mul(&at_a, &at_b, ring.zp).unwrap());
        assert_eq!(ring.quotient(product, &b), a);
        let shifted = &ring.shifted(std::slice::from_ref(&a), &c)[0];
        assert_eq!(value(shifted, &ring.sub(point, &c), ring), at_a);
        let divisor = Monic::new(ring.monic(&b), ring);
        let (quotient, remainder) = divisor.div_rem(a.clone(), ring);
        assert!(ring.length(&remainder) <= divisor.degree());
        assert_eq!(ring.add(ring.mul(&quotient, divisor.poly()), &remainder), a);
    });
}

#[test]
fn evaluation_gives_the_subresultants_of_the_remainder_sequence() {
    let mut compared = 0;
    over_fields(40, |ring, random| {
        let count = 3 + random.word() as usize % 5;
        let [a, b] =
            [count + 1 + random.word() as usize % 2, count].map(|count| draw_in_x(count, 5, ring, random));
        assert_eq!(ring.quotient_in_x(&ring.mul_in_x(&a, &b), &b), a);
        let Some(plan) = Plan::new(&a, &b, ring) else { return };
        let mut sequence = Sequence::new(a.clone(), b.clone());
        while sequence.b.degree() > 0 {
            sequence.step(ring.in_x()).unwrap();
        }
        let (plain, evaluated) =
            (Subresultants::at_end(sequence), by_evaluation(&a, &b, &plan, ring).unwrap().unwrap());
        let [expected, found] = [[plain.resultant(ring).unwrap(), plain.first], evaluated]
            .map(|pair| pair.map(|c| ring.gcd(&c, &ZPoly::ZERO)));
        assert_eq!(found, expected, "{a:?} and {b:?} at {}", ring.zp.p);
        compared += 1;
    });
    assert_eq!(compared, 6 * 40);
}

#[test]
fn a_long_polynomial_has_its_remainder_by_a_linear_one_and_its_common_factors() {
    over_fields(4, |ring, random| {
        let [a, b, c] =
            [(90, 3), (2, 3), (3, 2)].map(|(count, length)| draw_in_x(count, length, ring, random));
        let multiple = ring.scale(&a, &ring.pow(b.leading(), a.degree()));
        let exact = ring.combine_in_x::<true>(multiple, &ring.pseudo_remainder(a.clone(), &b));
        assert_eq!(ring.mul_in_x(&ring.quotient_in_x(&exact, &b), &b), exact);
        let next = ring.combine_in_x::<false>(ring.mul_in_x(&a, &b), &Bivariate::one());
        let common = ring.gcd_in_x(ring.mul_in_x(&next, &c), ring.mul_in_x(&b, &c)).unwrap();
        assert_eq!((common, ring.gcd_in_x(next, b).unwrap()), (ring.primitive_part(c), Bivariate::one()));
    });
}
