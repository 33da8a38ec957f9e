//! Integer factoring, seen through the discriminants of quadratic fields.

use montes::{Discriminant, Int, Options};

use crate::common::{gp, int};
use crate::tools::{LARGE, assert_accounted, effort, field, limited};

fn quadratic(n: &str, options: &Options) -> Discriminant {
    field(&format!("x^2 - {n}")).discriminant(options).unwrap()
}

fn odd_primes(disc: &Discriminant) -> String {
    gp::vector(disc.factors().iter().map(|(p, _)| p).filter(|&p| *p != Int::from(2)))
}

/// Seeded primes of these sizes in bits, in increasing order.
fn primes(sizes: &[Vec<u64>]) -> Vec<String> {
    let lists =
        sizes.iter().map(|bits| format!("Set([randomprime([2^(b-1), 2^b]) | b <- {}])", gp::vector(bits)));
    gp::evaluate("setrand(1);", &lists.collect::<Vec<_>>())
}

fn product(primes: &str) -> String {
    primes.trim_matches(['[', ']']).replace(',', " *")
}

#[test]
fn products_of_every_size_are_split() {
    let mut sizes: Vec<_> = (13..=72).map(|bits| vec![bits, bits + 1]).collect();
    sizes.extend((13..=40).map(|bits| vec![bits; 3]));
    sizes.extend((13..=24).map(|bits| vec![bits; 12]));
    // One for each width of the arithmetic, with the top bit of its limbs in use.
    sizes.extend([128, 192, 256, 320, 384, 512, 700].map(|bits| vec![36, bits - 36]));
    for primes in primes(&sizes) {
        let disc = quadratic(&product(&primes), &Options::default());
        assert_eq!((odd_primes(&disc), disc.is_proved()), (primes, true));
    }
}

#[test]
fn words_are_factored_with_no_effort() {
    for primes in
        primes(&(13..=32).flat_map(|bits| [vec![bits; 2], vec![bits, 64 - bits]]).collect::<Vec<_>>())
    {
        assert_eq!(odd_primes(&quadratic(&product(&primes), &effort(0))), primes);
    }
}

#[test]
fn squares_and_powers_are_taken_out() {
    let (p, q, r) = ("1099511627791", "35184372088891", "(2^127-1)");
    for (n, expected) in [
        (format!("{p}^2 * {r}"), r.to_owned()),
        (format!("{r}^2 * {p}^3"), p.to_owned()),
        (format!("({p} * {q}^2)^15"), p.to_owned()),
        (format!("{r}^101"), r.to_owned()),
        ("4099^97 * 4111^2".to_owned(), "4099".to_owned()),
    ] {
        let disc = quadratic(&n, &Options::default());
        assert_eq!((disc.value(), disc.is_proved()), (&int(&format!("4 * {expected}")), true), "{n}");
    }
}

#[test]
fn more_effort_finds_more_and_threads_change_nothing() {
    let small = product(&primes(&[vec![56]])[0]);
    let n = format!("{small} * {} * {}", LARGE[0], LARGE[1]);
    assert_eq!(quadratic(&n, &effort(20)).unfactored(), [int(&n)]);
    let sieved = product(&primes(&[vec![76, 77]])[0]);
    assert!(!quadratic(&sieved, &effort(40)).is_proved());
    for n in [format!("{small} * {}", LARGE[0]), sieved] {
        let [one, three] = [1, 3].map(|threads| quadratic(&n, &effort(80).with_threads(threads)));
        assert_accounted(&one);
        assert!(one.is_proved());
        assert_eq!(one.factors(), three.factors());
    }
}

#[test]
fn a_prime_above_the_limit_is_left_untested() {
    let n = "(2^4423 - 1)";
    assert!(quadratic(n, &effort(0)).is_proved());
    assert!(!quadratic("(2^4421 - 1)", &effort(0)).is_proved());
    let options = limited(|limits| (limits.prime_bits, limits.factor_effort) = (4000, 0));
    assert_eq!(quadratic(n, &options).unfactored(), [int(n)]);
}
