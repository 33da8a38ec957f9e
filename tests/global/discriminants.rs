//! Discriminants against known values and against PARI.

use montes::{ErrorKind, Int, Options};

use crate::common::cases::{Set, on_both_sets};
use crate::common::random::Random;
use crate::common::{gp, int};
use crate::tools::{LARGE, PRELUDE, assert_accounted, effort, field, generated, order_check};

#[test]
fn small_fields_have_their_known_values() {
    for (f, disc, index) in [
        ("3*x - 7", 1, 1),
        ("x^2 + 4", -4, 2),
        ("x^2/4 - 5/9", 5, 12),
        ("x^2 - 1", 1, 2),
        ("x^3 - x^2 - 2*x - 8", -503, 2),
        ("2*x^3 - 1", -108, 1),
        ("(x^2 + 1)*(x^2 + 3)", 12, 8),
        ("x^4 - 10*x^2 + 1", 2304, 8),
        ("x^5 - x - 1", 2869, 1),
        ("x^6 + x^3 + 1", -19683, 1),
    ] {
        let found = field(f).discriminant(&Options::default()).unwrap();
        assert_eq!(
            (found.value(), found.index(), found.is_proved()),
            (&disc.into(), &index.into(), true),
            "{f}"
        );
        assert_accounted(&found);
    }
}

fn everyday_fields_are_right_and_proved(set: Set) {
    for case in set.fields() {
        let Some(expected) = &case.disc else { continue };
        let disc = field(&case.poly).discriminant(&Options::default()).unwrap();
        assert_eq!((&disc.value().to_string(), disc.is_proved()), (expected, true), "{}", case.id);
        assert_accounted(&disc);
    }
}
on_both_sets!(everyday_fields_are_right_and_proved);

fn fields_of_unknown_discriminant_get_an_honest_answer(set: Set) {
    let mut checks = Vec::new();
    for case in set.fields().into_iter().filter(|case| case.disc.is_none()) {
        let disc = field(&case.poly).discriminant(&effort(56)).unwrap();
        assert_accounted(&disc);
        let (f, value) = (disc.field().polynomial(), disc.value());
        checks.push(format!("poldisc({f}) == {value} * {}^2", disc.index()));
        checks.extend(disc.factors().iter().map(|(p, _)| format!("ispseudoprime({p})")));
        checks.extend(disc.unfactored().iter().map(|n| format!("!ispseudoprime({n}) && !ispower({n})")));
        checks.extend(
            case.local.iter().map(|at| format!("valuation({value}, {}) == {}", at.p, at.disc_valuation)),
        );
    }
    gp::assert_all("", &checks);
}
on_both_sets!(fields_of_unknown_discriminant_get_an_honest_answer);

#[test]
fn generated_fields_agree_with_gp() {
    let (mut random, mut checks) = (Random::new(41), Vec::new());
    for round in 0..240 {
        let p = random.prime();
        let field = generated(&mut random, p, 2 + round % 9);
        checks.push(order_check(&field.discriminant(&effort(30)).unwrap(), &[p.into()]));
    }
    gp::assert_all(PRELUDE, &checks);
}

#[test]
fn polynomial_discriminants_agree_with_gp() {
    let (mut random, mut checks) = (Random::new(42), Vec::new());
    let mut polys: Vec<_> =
        (2..60).map(|length| random.poly(length, 1 << (length % 7 * 9)).to_string()).collect();
    // The first modulus divides a leading coefficient; roots far from 1; coefficients far above the moduli.
    polys.extend(["(2^62-57)*x^5 + x + 1", "x^7 + 3^100*x^3 + 5^600", "7^900*x^6 + x + 1"].map(String::from));
    polys.extend(
        ["x^5 + 3^30000*x + 1", "x^150 + 3*x^77 - 2^70", "5*(x - 7^40)^21 + x^4 + 1"].map(String::from),
    );
    // Euclid's algorithm skips a degree only after several steps.
    polys.push("(x^2 + x)^4 + 3*(x^2 + x)^3 + 5".to_owned());
    for text in polys {
        let Some(field) = crate::common::try_field(&crate::common::poly(&text)) else {
            continue;
        };
        let disc =
            field.discriminant_at(&[], &crate::tools::limited(|limits| limits.prime_bits = 0)).unwrap();
        checks.push(format!("poldisc({}) == {}", field.polynomial(), disc.value()));
    }
    assert!(checks.len() > 55);
    gp::assert_all("", &checks);
}

#[test]
fn given_primes_are_the_only_ones_looked_at() {
    let (field, options) = (field("x^2 - 5 * (2 * 3 * 7)^2"), Options::default());
    let at = |primes: &[i32]| {
        field.discriminant_at(&primes.iter().map(|&p| p.into()).collect::<Vec<_>>(), &options)
    };
    let partial = at(&[3, 11, 3]).unwrap();
    assert_eq!((partial.value(), partial.index()), (&int("16 * 5 * 49"), &int("3")));
    assert_eq!((partial.is_proved(), partial.unfactored()), (false, &[int("16 * 5 * 49")][..]));
    let whole = at(&[7, 2, 3]).unwrap();
    assert_eq!((whole.value(), whole.is_proved(), whole.factors()), (&int("5"), true, &[(int("5"), 1)][..]));
    assert!(!field.integral_basis_at(&[int("3")], &options).unwrap().is_proved());
    for bad in [6, 1, 0, -3] {
        assert_eq!(at(&[bad]).unwrap_err().kind(), ErrorKind::NotPrime);
    }
    gp::assert_all(
        PRELUDE,
        &[format!("{} == [\"not maximal\", 7]", order_check(&partial, &[int("3"), int("7")]))],
    );
}

#[test]
fn a_hidden_square_is_not_passed_off_and_a_known_prime_reveals_it() {
    let [p, q] = LARGE;
    let field = field(&format!("x^2 + 35 * {p}^2 * {q}"));
    let guess = field.discriminant(&effort(40)).unwrap();
    assert_eq!((guess.is_proved(), guess.unfactored()), (false, &[int(&format!("{p}^2 * {q}"))][..]));
    assert_eq!(guess.basis(&effort(0)).unwrap().unfactored(), guess.unfactored());
    for hint in [p, q] {
        let disc = field.discriminant_with_primes(&[int(hint), Int::from(101)], &effort(0)).unwrap();
        assert_eq!((disc.value(), disc.is_proved()), (&int(&format!("-140 * {q}")), true));
    }
}
