//! What holds for every group: its orbits, its roots and its fixed fields.

use std::collections::BTreeSet;

use montes::{GaloisGroup, Options};

use crate::common::random::Random;
use crate::common::{gp, try_field};
use crate::{REFERENCE, elements, group_of, in_gp};

fn check_orbits(group: &GaloisGroup) {
    let (n, primes) = (group.degree(), group.decomposition().primes());
    let [whole, inertia, wild] = [-1, 0, 1].map(|i| elements(&group.ramification_group(i), n));
    let orders =
        [group.order(), group.ramification_index(), group.ramification_index() / group.tame_degree()];
    assert_eq!([&whole, &inertia, &wild].map(|it| it.len() as u64), orders, "{group:?}");
    assert!(whole.contains(group.frobenius()));
    for (root, &position) in group.root_primes().iter().enumerate() {
        let orbit = |of: &BTreeSet<Vec<usize>>| of.iter().map(|images| images[root]).collect::<BTreeSet<_>>();
        let (e, f) = (primes[position].ramification_index(), primes[position].residue_degree());
        assert_eq!([orbit(&whole).len() as u64, orbit(&inertia).len() as u64], [e * f, e], "{group:?}");
        assert!(orbit(&whole).into_iter().all(|other| group.root_primes()[other] == position));
    }
    // Frobenius acts on the tame inertia as the p-th power.
    let p = residue(group.decomposition().p(), group.tame_degree());
    for tau in group.inertia() {
        let power: Vec<usize> = (0..n).map(|i| (0..p).fold(i, |i, _| tau[i])).collect();
        let phi = group.frobenius();
        assert!(wild.iter().any(|w| (0..n).all(|i| phi[tau[i]] == w[power[phi[i]]])), "{group:?}");
    }
}

fn residue(p: &montes::Int, modulus: u64) -> u64 {
    p.to_limbs()
        .iter()
        .rev()
        .fold(0, |rest, &limb| (((u128::from(rest) << 64) + u128::from(limb)) % u128::from(modulus)) as u64)
}

/// The stabiliser of a root fixes the completion of that root, and the wild inertia group fixes a tame field.
fn check_fixed_fields(group: &GaloisGroup) {
    let options = Options::default();
    let whole = elements(&group.generators(), group.degree());
    for (position, completion) in group.decomposition().completions(&options).unwrap().iter().enumerate() {
        let root = group.root_primes().iter().rposition(|&it| it == position).unwrap();
        let stabiliser: Vec<_> = whole.iter().filter(|images| images[root] == root).collect();
        let fixed = group.fixed_field(&stabiliser, &options).unwrap();
        assert!(fixed.is_isomorphic(completion.local_field(), &options).unwrap(), "{group:?}: {fixed:?}");
    }
    let tame = group.fixed_field(&group.ramification_group(1), &options).unwrap();
    assert_eq!(
        (tame.ramification_index(), tame.residue_degree()),
        (group.tame_degree(), group.residue_degree())
    );
    assert_eq!(group.field(&options).unwrap().automorphisms(&options).unwrap(), group.order(), "{group:?}");
}

const SAMPLES: [(&str, &str); 12] = [
    ("x^4 - 2", "2"),
    ("x^4 + 2*x + 2", "2"),
    ("x^4 - 2*x^3 + 2*x^2 + 2", "2"),
    ("x^6 + 2*x^2 + 2", "2"),
    ("(x^2 + x + 1)^2 + 2*x", "2"),
    ("(x^3 - 3) * (x^2 + 1) * (x - 4)", "3"),
    ("(x^3 + 3*x + 3) * (x^2 - 3)", "3"),
    ("(x^3 - 2) * (x^2 + 2) * (x^3 + x + 1)", "2"),
    ("x^5 + 5*x + 5", "5"),
    ("(x^4 - 7) * (x^3 - 21)", "7"),
    ("(x^2 + 1)^4 - 3*x", "3"),
    ("(x^3 - 2^89 + 1) * (x^4 - 3*(2^89 - 1))", "2^89 - 1"),
];

#[test]
fn orbits_and_fixed_fields_are_those_of_the_primes() {
    for (text, p) in SAMPLES {
        let group = group_of(text, p);
        check_orbits(&group);
        check_fixed_fields(&group);
    }
}

#[test]
fn the_permutations_act_on_the_roots_that_are_given() {
    let (options, mut random, mut checks) = (Options::default(), Random::new(1), Vec::new());
    for (text, p) in SAMPLES {
        let group = group_of(text, p);
        let (field, roots) =
            (in_gp(&group.field(&options).unwrap()), gp::vector(group.roots(12, &options).unwrap()));
        checks.push(format!("splits({field}, {text}, {roots}, 12)"));
        let all = gp::vector(elements(&group.generators(), group.degree()).iter().map(gp::vector));
        let exponents = gp::vector((0..group.degree()).map(|_| random.below(4)));
        checks.push(format!("is_rational({field}, {roots}, {all}, {exponents}, 12)"));
    }
    // Roots with poles, which cost the product some digits.
    let (text, group) = ("(4*x^2 + 2*x + 3) * (2*x^4 - 1)", group_of("(4*x^2 + 2*x + 3) * (2*x^4 - 1)", "2"));
    let (field, roots) =
        (in_gp(&group.field(&options).unwrap()), gp::vector(group.roots(70, &options).unwrap()));
    checks.push(format!("splits({field}, {text}, {roots}, 69)"));
    gp::assert_all(REFERENCE, &checks);
}

#[test]
fn an_unramified_splitting_field_has_x_minus_p() {
    for text in ["x", "x^2 + x + 1"] {
        let field = group_of(text, "2").field(&Options::default()).unwrap();
        assert_eq!(field.eisenstein_polynomial().to_string(), "x - 2");
    }
}

fn seeded(rounds: usize, degree: usize, limit: u64) {
    let (mut random, mut checked, mut limits) = (Random::new(26), 0, montes::Limits::default());
    limits.splitting_degree = limit;
    let options = Options::default().with_limits(limits);
    for _ in 0..rounds {
        let p = random.pick(&[2, 2, 2, 3, 3, 5, 7]);
        let degree = 2 + random.below(degree as u64 - 1) as usize;
        let Some(field) = try_field(&random.deep(p, degree)) else { continue };
        let group = field.decompose(&p.into(), &options).unwrap().galois_group(&options);
        if let Some(group) = crate::common::unless(&[montes::ErrorKind::LimitExceeded], group) {
            check_orbits(&group);
            if group.order() <= limit {
                check_fixed_fields(&group);
            }
            checked += 1;
        }
    }
    assert!(2 * checked > rounds, "{checked}");
}

#[test]
fn seeded_polynomials_keep_the_laws() {
    seeded(60, 8, 64);
}

#[test]
#[ignore = "slow"]
fn many_seeded_polynomials_keep_the_laws() {
    seeded(600, 14, 400);
}
