//! Integral bases: against `nfbasis`, and the laws of an order.

use montes::{Basis, ErrorKind, Field, Int, Options, Poly};

use crate::common::cases::{Set, on_both_sets};
use crate::common::random::Random;
use crate::common::{cases, gp, int, poly};
use crate::tools::{PRELUDE, effort, field, generated, order_check};

fn elements(basis: &Basis) -> Vec<Poly> {
    basis.elements(&Options::default()).unwrap()
}

fn hermite(basis: &Basis) -> Vec<Poly> {
    elements(&basis.hermite_form(&Options::default()).unwrap())
}

fn everyday_fields_have_the_basis_of_gp(set: Set) {
    let (options, mut checks) = (Options::default(), Vec::new());
    for case in set.fields().into_iter().filter(|case| case.disc.is_some()) {
        let disc = field(&case.poly).discriminant(&options).unwrap();
        let (f, basis) = (disc.field().polynomial(), disc.basis(&options).unwrap());
        if !disc.field().is_irreducible(&options).unwrap() {
            checks.push(order_check(&disc, &[]));
        } else if f.numerators()[case.degree as usize].is_one() {
            checks.push(format!("nfbasis({f}) == {}", gp::vector(hermite(&basis))));
        } else {
            let theirs = format!("subst(nfbasis(monic({f})), x, x * pollead({f}))");
            checks.push(format!(
                "lattice(columns({theirs})) == lattice(columns({}))",
                gp::vector(elements(&basis))
            ));
        }
    }
    gp::assert_all(PRELUDE, &checks);
}
on_both_sets!(everyday_fields_have_the_basis_of_gp);

/// Whether `a` is an integer combination of the triangular `basis`.
fn is_in_span(mut a: Poly, basis: &[Poly]) -> bool {
    while let Some(degree) = a.degree() {
        let ((top, bottom), (pivot_top, pivot_bottom)) =
            (a.coefficient(degree), basis[degree].coefficient(degree));
        let quotient = Poly::from_fraction(vec![&top * &pivot_bottom], &bottom * &pivot_top).unwrap();
        if !quotient.denominator().is_one() {
            return false;
        }
        a = &a - &(&quotient * &basis[degree]);
    }
    true
}

fn assert_order(field: &Field, basis: &Basis) {
    let (options, all, reduced) = (Options::default(), elements(basis), hermite(basis));
    assert_eq!((all.len(), basis.count()), (field.degree(), field.degree()));
    for (i, a) in all.iter().enumerate() {
        assert_eq!(&basis.element(i, &options).unwrap(), a, "{field:?}");
        assert!(field.is_integral(a, &options).unwrap(), "{a} in {field:?}");
        assert!(is_in_span(a.clone(), &reduced) && is_in_span(reduced[i].clone(), &all), "{field:?}");
        for b in &all[..=i] {
            assert!(is_in_span(field.multiply(a, b, &options).unwrap(), &all), "{a} times {b} in {field:?}");
        }
    }
}

#[test]
fn bases_are_integral_and_closed_under_multiplication() {
    let (mut random, options) = (Random::new(44), effort(20));
    for round in 0..120 {
        let p = random.prime();
        let (field, primes) = (generated(&mut random, p, 1 + round % 12), [Int::from(p), Int::from(3)]);
        assert_order(&field, &field.integral_basis(&options).unwrap());
        assert_order(&field, &field.integral_basis_at(&primes, &options).unwrap());
        assert_order(&field, &field.decompose(&primes[0], &options).unwrap().basis(&options).unwrap());
    }
}

#[test]
fn the_hermite_form_depends_only_on_the_lattice() {
    let (mut random, options) = (Random::new(45), Options::default());
    for _ in 0..40 {
        let p = random.prime();
        let field = Field::new(&random.deep(p, 12), &options).unwrap();
        let local = field.decompose(&p.into(), &options).unwrap().basis(&options).unwrap();
        assert!(local.is_proved());
        assert_eq!(hermite(&local), hermite(&field.integral_basis_at(&[p.into()], &options).unwrap()));
    }
}

#[test]
fn known_bases_come_out() {
    for (f, expected) in [
        ("x^2 - 5", &["1", "(x - 1)/2"][..]),
        ("x^3 - 17", &["1", "x", "(x^2 - x + 1)/3"]),
        ("4*x^2 + 1", &["1", "2*x"]),
        ("x^2/9 + 1/4", &["1", "2*x/3"]),
        ("x^2 - x", &["1", "x"]),
    ] {
        let basis = field(f).integral_basis(&Options::default()).unwrap();
        assert_eq!(hermite(&basis), expected.iter().map(|text| poly(text)).collect::<Vec<_>>(), "{f}");
        assert_eq!(
            basis.element(expected.len(), &Options::default()).unwrap_err().kind(),
            ErrorKind::OutOfRange
        );
    }
}

#[test]
fn large_bases_expand_in_full() {
    let options = Options::default();
    for id in ["worked-150", "branches-3", "tower-6"] {
        let case = cases::hard_case(id);
        let (p, field) = (int(&case.local[0].p), field(&case.poly));
        let decomposition = field.decompose(&p, &options).unwrap();
        let all = elements(&decomposition.basis(&options).unwrap());
        let (mut power, mut exponent, mut index) = (Int::ONE, 0, 0);
        for a in &all {
            while &power < a.denominator() {
                (power, exponent) = (&power * &p, exponent + 1);
            }
            assert_eq!(a.coefficient(a.degree().unwrap()), (Int::ONE, power.clone()), "{id}");
            index += exponent;
        }
        assert_eq!(index, case.local[0].index, "{id}");
        for a in [&all[all.len() / 3], &all[all.len() - 1]] {
            assert!(decomposition.is_integral(a, &options).unwrap(), "{id}");
        }
    }
}
