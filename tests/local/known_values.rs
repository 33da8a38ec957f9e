//! The cases whose values are known from the paper or from PARI.

use montes::Options;

use crate::common::cases::{self, Case};
use crate::common::{decompose, int, poly, shape};

fn assert_right(case: &Case) {
    let f = poly(&case.poly);
    for local in &case.local {
        let d = decompose(&f, &int(&local.p));
        let found = (d.index(), d.disc_valuation(&Options::default()).unwrap(), shape(&d));
        assert_eq!(
            found,
            (local.index, local.disc_valuation, local.ef.clone()),
            "{} at {}",
            case.id,
            local.p
        );
    }
}

#[test]
fn hard_cases() {
    cases::hard().iter().for_each(assert_right);
}

#[test]
fn everyday_fields() {
    cases::fields().iter().for_each(assert_right);
}
