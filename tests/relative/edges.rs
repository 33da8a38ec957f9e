//! Text, refusals, limits, and inputs at the edges.

use std::ops::ControlFlow;

use montes::{
    ErrorKind, Ideal, Int, Limits, Options, RelativeField, RelativePoly, Result, relative_padic_factorization,
};

use crate::common::relative::{base, extension, over, summaries};
use crate::common::{decompose, int, poly, shape};

fn kind<T: std::fmt::Debug>(result: Result<T>) -> ErrorKind {
    result.unwrap_err().kind()
}

#[test]
fn text_is_read_and_printed() {
    let (gaussian, options) = (base("a^2 + 1"), Options::default());
    for (text, printed) in [
        ("(x - a)*(x + a)", "x^2 + 1"),
        ("x^3/(1 + a) - a^3 x - 1/2", "(-1/2*a + 1/2)*x^3 + a*x - 1/2"),
        ("Mod(-2*a, a^2 + 1)*x^2 - x + Mod(a + 1, a^2 + 1)", "-2*a*x^2 - x + (a + 1)"),
        ("a^-1 + 1", "-a + 1"),
        ("x*(a^2 + 1)", "0"),
    ] {
        assert_eq!(over(&gaussian, text).to_string(), printed);
        assert_eq!(over(&gaussian, printed), over(&gaussian, text));
    }
    let read = |text| RelativePoly::parse_with_variable(text, &gaussian, "i", &options);
    assert_eq!(read("y^2 - i").unwrap(), (over(&gaussian, "x^2 - a"), Some("y".to_owned())));
    assert!(read("b + x^2").unwrap_err().message().contains("`b`"));
    assert_eq!(kind(read("x^2 - a")), ErrorKind::UnknownVariable);
    assert_eq!(kind(read("x/(i^2 + 1)")), ErrorKind::NotInvertible);
    assert_eq!(kind(read("1/x")), ErrorKind::Syntax);
    assert_eq!(kind(read("x - Mod(i, i^2 + 2)")), ErrorKind::FieldMismatch);
    assert_eq!(kind(read("(x + i)^(10^9)")), ErrorKind::LimitExceeded);
    assert_eq!(kind(read("x + (2 + i)^(10^15)")), ErrorKind::LimitExceeded);
}

#[test]
fn each_refusal_names_its_cause() {
    let options = Options::default();
    let new = |field: &str, text: &str| RelativeField::new(&base(field), &over(&base(field), text), &options);
    assert_eq!(kind(new("a^4 + 4", "x^2 - 3")), ErrorKind::Reducible);
    assert_eq!(kind(new("a^2 + 1", "(a^2 + 1)*x + a")), ErrorKind::ConstantPolynomial);
    let repeated = new("a^2 + 1", "(x^2 + 1)*(2*x - 2*a)").unwrap_err();
    assert!(
        repeated.kind() == ErrorKind::NotSquarefree && repeated.message().ends_with("x - a"),
        "{repeated}"
    );
    let field = extension("a^2 + 1", "x^2 - 3");
    assert_eq!(kind(field.decompose_above(&6.into(), &options)), ErrorKind::NotPrime);
    let other = decompose(&poly("a^2 + 2"), &3.into()).prime(0).unwrap();
    assert_eq!(kind(field.decompose(&other, &options)), ErrorKind::FieldMismatch);
    assert_eq!(
        kind(relative_padic_factorization(field.polynomial(), &other, 0, &options)),
        ErrorKind::InvalidArgument
    );
    assert_eq!(
        kind(relative_padic_factorization(field.polynomial(), &other, u64::MAX, &options)),
        ErrorKind::LimitExceeded
    );
    let prime = field.decompose_above(&3.into(), &options).unwrap()[0].prime(0).unwrap();
    assert_eq!(kind(prime.reduce(&over(field.base(), "x/3"), &options)), ErrorKind::NotIntegral);
    let stop = Options::default().with_callback(|_| ControlFlow::Break(()));
    assert_eq!(kind(field.discriminant(&stop)), ErrorKind::Cancelled);
}

#[test]
fn a_base_of_degree_one_is_q() {
    let (text, options) = ("4*x^6 + 2*x^3 + 12*x + 24", Options::default());
    let (relative, absolute) = (extension("3*a - 2", text), decompose(&poly(text), &2.into()));
    let found = relative.decompose_above(&2.into(), &options).unwrap();
    assert_eq!(summaries(&found), [(1, 1, absolute.disc_valuation(&options).unwrap(), shape(&absolute))]);
    assert_eq!(found[0].index(), absolute.index());
    assert_eq!(
        relative.discriminant(&options).unwrap().norm(),
        &absolute.field().discriminant(&options).unwrap().value().abs()
    );
}

#[test]
fn a_zero_divisor_has_an_infinite_valuation() {
    let (field, options) = (extension("a^2 + 1", "(x - a) * (x^2 - 2^90*a - 1)"), Options::default());
    let two = &field.decompose_above(&2.into(), &options).unwrap()[0];
    let mut valuations = two.valuations(&over(field.base(), "x^2 - 1"), &options).unwrap();
    valuations.sort_unstable();
    assert_eq!(valuations, [Some(2), Some(180), Some(180)]);
    assert_eq!(two.valuations(&over(field.base(), "x^2 + 1"), &options).unwrap().iter().flatten().count(), 2);
}

#[test]
fn repeated_factors_are_counted() {
    let (gaussian, options) = (base("a^2 + 1"), Options::default());
    let two = gaussian.decompose(&2.into(), &options).unwrap().prime(0).unwrap();
    let g = over(&gaussian, "6*a * (x^2 + 1)^2 * (x - a) * (x^2 + x + 1)");
    let factors = relative_padic_factorization(&g, &two, 10, &options).unwrap();
    let found: Vec<_> =
        factors.iter().map(|it| (it.poly.to_string(), it.residue_degree, it.multiplicity)).collect();
    assert_eq!(found, [("x + a".into(), 1, 2), ("x - a".into(), 1, 3), ("x^2 + x + 1".to_owned(), 2, 1)]);
}

/// Long products take Kronecker's substitution, and long divisions an inverse series.
#[test]
fn a_high_degree() {
    // The roots of unity of order 2^10 over those of order 4: the exponents over Q are 9 * 2^9 and 2.
    let found = extension("a^2 + 1", "(x + 1)^256 - a")
        .decompose_above(&2.into(), &Options::default().with_threads(2));
    assert_eq!(summaries(&found.unwrap()), [(2, 1, 9 * 512 - 256 * 2, vec![[256, 1]])]);
}

#[test]
fn what_is_not_factored_is_named() {
    let (p, q) = (int("2^127 - 1"), int("2^521 - 1"));
    let field = extension("a^2 + 1", &format!("x^2 - 9 * {p} * {q} * (3 + 2*a)"));
    let mut limits = Limits::default();
    limits.factor_effort = 0;
    let options = Options::default().with_limits(limits);
    let (assumed, known) = (
        field.discriminant(&options).unwrap(),
        field.discriminant_with_primes(std::slice::from_ref(&p), &options).unwrap(),
    );
    assert_eq!((assumed.is_proved(), assumed.unfactored()), (false, &[&(&p * &q) * &(&p * &q)][..]));
    assert!(known.is_proved() && known.norm() == assumed.norm());
    let (first, second) = assumed.two_elements(&options).unwrap();
    assert_eq!(
        &Ideal::from_generators(field.base(), &[first, second], &[p, q], &options).unwrap(),
        known.factored()
    );
    assert_eq!(
        field.discriminant_at(&[2.into(), 13.into()], &options).unwrap().norm(),
        &(known.norm() * &Int::from(81))
    );
}

/// The multiplicities are those that the polynomial is built with.
#[test]
fn repeated_factors_with_long_coefficients_over_any_base() {
    for field in ["a^2 + 1", "6*a^3 - a - 2", "a^8 - a - 1", "a^70 - 2"] {
        let (field, options) = (base(field), Options::default());
        let g =
            over(&field, "(3*x - a/5 - 2^200)^3 * (x - (a + 1)^9/7^30)^2 * ((x + a)^5 + (x - a^2)^4 + 3)");
        let repeated = RelativeField::new(&field, &g, &options).unwrap_err();
        assert!(repeated.message().ends_with("has degree 3"), "{repeated}");
        if field.degree() < 10 {
            let prime = field.decompose(&11.into(), &options).unwrap().prime(0).unwrap();
            let mut degrees = [0; 3];
            for factor in relative_padic_factorization(&g, &prime, 2, &options).unwrap() {
                degrees[factor.multiplicity as usize - 1] += factor.poly.degree().unwrap();
            }
            assert_eq!(degrees, [5, 1, 1]);
        }
    }
}

/// Each is Eisenstein over a base that is: the different is that of the derivative, `2 x`.
#[test]
fn a_base_of_high_degree() {
    for (field, e) in [("a^3000 - 2", 3000), ("a^200 + 2*a^199 - 4*a^7 + 6", 200)] {
        let found = extension(field, "x^2 - a").decompose_above(&2.into(), &Options::default()).unwrap();
        assert_eq!(summaries(&found), [(e, 1, 2 * e + 1, vec![[2, 1]])]);
    }
    // The field of the roots of unity of order 256 has i, so a root of 3 gives the unramified one of -3.
    let found = extension("a^128 + 1", "x^2 - 3").decompose_above(&2.into(), &Options::default()).unwrap();
    assert_eq!(summaries(&found), [(128, 1, 0, vec![[1, 2]])]);
}
