//! Types whose polynomials are in the paper, and the rules for sharing levels.

use montes::{Construction, Options, TypeSpec, construct};

use crate::common::{decompose, int, shape};

fn build(p: &str, types: &str, seed: u64) -> Construction {
    let built =
        construct(&int(p), &TypeSpec::parse_list(types, 1).unwrap(), seed, &Options::default()).unwrap();
    assert_eq!(decompose(built.polynomial(), &int(p)).index(), built.index(), "{types}");
    built
}

/// The slopes are read off the paper's polynomials, and the results are those of its tables.
#[test]
fn the_papers_types_give_the_papers_indices() {
    for (p, types, prime, index) in [
        ("2", "2/1:2", (1, 2), 2),
        ("2", "2/1:2,2/1:2", (1, 4), 16),
        ("2", "2/1:2,2/1:2,1/2:2", (2, 8), 360),
        ("2", "0:3,89/25:2", (25, 6), 13011),
    ] {
        let built = build(p, types, 0);
        assert_eq!((built.primes(), built.index()), (&[prime][..], index), "{types}");
    }
    let worked = build("2", "0:1@1,3/2; 0:1@1,1/2; 1,1/2,4,5; 1,1/2,4,1; 1/2,4,1,3; 1/2,4,1,2", 0);
    assert_eq!((worked.primes(), worked.index()), (&[(2, 1); 6][..], 33));
}

/// The index of each is that of the factors, 0 here, plus the valuation of their resultant.
#[test]
fn equal_levels_are_shared_unless_last_or_variants() {
    assert_eq!(build("5", "0:1,1/2; 0:1@1,1/2", 1).index(), 0);
    assert_eq!(build("5", "1/2; 1/2", 1).index(), 2);
    assert_eq!(build("5", "1/2; 1/2,3/1", 1).index(), 2);
    assert_eq!(build("5", "1/2,3/1; 1/2@1,3/1", 1).index(), 2);
    assert_eq!(build("5", "1/2,3/1; 1/2,3/1", 1).index(), 5);
    assert_eq!(build("5", "0:2; 0:2; 0:1", 1).index(), 0);
}

#[test]
fn the_seed_fixes_the_polynomial_and_threads_do_not_matter() {
    let text = "0:2,7/3:2,400/7:1; 0:2,7/3:2,5/2:3";
    let (types, threaded) = (TypeSpec::parse_list(text, 1).unwrap(), Options::default().with_threads(2));
    let built = build("2^61-1", text, 5);
    assert_eq!(construct(&int("2^61-1"), &types, 5, &threaded).unwrap(), built);
    assert_ne!(build("2^61-1", text, 6).polynomial(), built.polynomial());
}

#[test]
fn extreme_shapes_are_built() {
    assert_eq!(shape(&decompose(build("3", "1/20000", 2).polynomial(), &int("3"))), [[20_000, 1]]);
    assert_eq!(shape(&decompose(build("2", "0:120", 2).polynomial(), &int("2"))), [[1, 120]]);
    assert_eq!(shape(&decompose(build("2", "0:2,1/1:53", 2).polynomial(), &int("2"))), [[1, 106]]);
    assert_eq!(build("2", &format!("{}1/2", "1,".repeat(5000)), 2).index(), 5000);
}

#[test]
fn types_print_as_they_are_read() {
    let types = TypeSpec::parse_list(" 3/2:1 , 5 @2; 0:4@1,1:2", 3).unwrap();
    let first = TypeSpec::new(3).with_level(3, 2, 1).with_level(5, 1, 1).with_variant(2);
    assert_eq!(types, [first, TypeSpec::new(4).with_variant(1).with_level(1, 1, 2)]);
    assert_eq!(TypeSpec::parse_list(&format!("{};{}", types[0], types[1]), 9).unwrap(), types);
}
