//! The largest cases, where PARI cannot follow, checked by laws.

use montes::{Decomposition, Int, Options, Poly};

use crate::common::cases::{Set, hard_case, on_both_sets};
use crate::common::{decompose, int, poly, shape};

fn decomposed(id: &str) -> Decomposition {
    let case = hard_case(id);
    decompose(&poly(&case.poly), &int(&case.local[0].p))
}

fn generators_have_the_right_valuations(set: Set) {
    let options = Options::default().with_threads(2);
    for case in set.hard() {
        let d = decompose(&poly(&case.poly), &int(&case.local[0].p));
        for (i, generator) in d.generators(&options).unwrap().iter().enumerate().take(3) {
            let expected: Vec<_> = (0..d.count()).map(|j| Some(i64::from(i == j))).collect();
            assert_eq!(d.valuations(generator, &options).unwrap(), expected, "{}", case.id);
        }
    }
}
on_both_sets!(generators_have_the_right_valuations);

#[test]
fn bases_expand_in_full() {
    let options = Options::default();
    for id in ["worked-150", "branches-3", "tower-6"] {
        let d = decomposed(id);
        let elements = d.basis(&options).unwrap().elements(&options).unwrap();
        let denominators: Vec<Poly> =
            elements.iter().map(|element| element.denominator().clone().into()).collect();
        let first = d.prime(0).unwrap();
        let exponents = denominators.iter().map(|q| first.valuation(q, &options).unwrap().unwrap() as u64);
        assert_eq!(exponents.sum::<u64>(), hard_case(id).local[0].index * first.ramification_index());
        for (i, element) in elements.iter().enumerate() {
            assert_eq!((element.degree(), element.coefficient(i).0), (Some(i), Int::ONE));
            assert!(
                !(elements.len() - 1 - i).is_multiple_of(23) || d.is_integral(element, &options).unwrap(),
                "{id}: {i}"
            );
        }
    }
}

#[test]
fn one_element_of_a_basis_too_large_to_expand() {
    let (d, options) = (decomposed("tower-8"), Options::default().with_threads(2));
    let basis = d.basis(&options).unwrap();
    assert_eq!(basis.elements(&options).unwrap_err().kind(), montes::ErrorKind::LimitExceeded);
    let value = d.prime(0).unwrap().valuation(&basis.element(5000, &options).unwrap(), &options).unwrap();
    assert!(value.is_some_and(|value| (0..d.prime(0).unwrap().ramification_index() as i64).contains(&value)));
}

/// A substitution whose derivative is a unit at the roots keeps the splitting, once for each of its own roots.
#[test]
fn towers_in_other_clothes() {
    for id in ["tower-5", "tower-6", "ramified-5-6", "ramified-5-7", "branches-1", "tower-5-as-printed"] {
        for (inner, copies) in [("(x + 77)", 1), ("(x^2 + x)", 2)] {
            let case = hard_case(id);
            let (local, f) = (&case.local[0], poly(&case.poly.replace('x', inner)));
            let d = decompose(&f, &int(&local.p));
            let mut pairs = local.ef.repeat(copies as usize);
            pairs.sort_unstable();
            let found = (d.index(), d.disc_valuation(&Options::default()).unwrap(), shape(&d));
            assert_eq!(
                found,
                (copies * local.index, copies * local.disc_valuation, pairs),
                "{id} at {inner}"
            );
        }
    }
}
