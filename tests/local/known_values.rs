//! The cases whose values are known from the paper or from PARI.

use montes::Options;

use crate::common::cases::{Case, Set, on_both_sets};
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

fn hard_cases(set: Set) {
    set.hard().iter().for_each(assert_right);
}
on_both_sets!(hard_cases);

fn everyday_fields(set: Set) {
    set.fields().iter().for_each(assert_right);
}
on_both_sets!(everyday_fields);
