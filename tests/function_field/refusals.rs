//! Input that has no answer gets the kind of error that names the cause.

use montes::ErrorKind::{self, *};
use montes::{FunctionField, ModulusOrigin, Options, Result};

use crate::common::curves::{curve, try_curve};
use crate::common::{int, poly};

fn kind<T>(result: Result<T>) -> Option<ErrorKind> {
    result.err().map(|error| error.kind())
}

#[test]
fn the_finite_field_is_checked() {
    for q in ["0", "1", "-7", "6", "36", "2^64 + 1", "(2^61 - 1)^2 * 3"] {
        assert_eq!(kind(try_curve("x^2 + x + t", q)), Some(NotPrimePower), "{q}");
    }
    let with = |q, modulus, text| {
        FunctionField::parse(text, &int(q), Some(&poly(modulus)), None, &Options::default())
    };
    assert_eq!(kind(with("9", "a^2 - 1", "x + t")), Some(Reducible));
    assert_eq!(kind(with("9", "(a + 1)^2", "x + t")), Some(Reducible));
    assert_eq!(kind(with("27", "a^2 + 1", "x + t")), Some(InvalidArgument));
    assert_eq!(kind(with("9", "3*a^2 + 1", "x + t")), Some(InvalidArgument));
    assert_eq!(with("7", "a - 3", "x + a*t").unwrap().polynomial().to_string(), "x + 3*t");
    assert_eq!(with("9", "2*a^2 + 2", "x + a^2*t").unwrap().polynomial().to_string(), "x + 2*t");
    assert_eq!(curve("x + t", "2^6").modulus(), poly("a^6 + a^4 + a^3 + a + 1"));

    // Without Conway's polynomial, `a` would be a guess.
    assert_eq!(curve("x + t", "(2^61 - 1)^3").modulus_origin(), ModulusOrigin::Chosen);
    assert_eq!(kind(try_curve("x + a*t", "(2^61 - 1)^3")), Some(InvalidArgument));
}

#[test]
fn the_curve_is_checked() {
    let refused = [
        ("t^2 + 1", ConstantPolynomial),
        ("5*x^2 + t", ConstantPolynomial),
        ("(x + t)^2*(x + 1)", NotSquarefree),
        ("x^5 + t^5", NotSquarefree),
        ("(x^5 + t)^2", NotSquarefree),
        ("x^2 + a*t", UnknownVariable),
        ("x + y + t", UnknownVariable),
        ("x^2 + t/5", NotInvertible),
        ("x^2 + t/x", Syntax),
        ("x^2 +", Syntax),
    ];
    for (text, expected) in refused {
        assert_eq!(kind(try_curve(text, "5")), Some(expected), "{text}");
    }
    for text in [
        "x^2 - t^2",
        "(x^5 + t)*(x + t^5)",
        "(x^5 + t)*(x + 1)",
        "(x^5 + t)*(x^5 + t + 1)",
        "x^2 - 1",
        "x*y^3 = x^4*y + x*y",
    ] {
        assert_eq!(kind(curve(text, "5").genus(&Options::default())), Some(Reducible), "{text}");
    }
}

#[test]
fn the_place_is_checked() {
    let (options, field) = (Options::default(), curve("x^2 - t", "5"));
    let at = |text| field.decompose(&field.parse_function(text, &options)?, &options);
    for (text, expected) in
        [("t^2 + 1", Reducible), ("t^2", Reducible), ("t^5 + 2", Reducible), ("s", UnknownVariable)]
    {
        assert_eq!(kind(at(text)), Some(expected), "{text}");
    }
    for text in ["0", "3", "5*t + 1", "x", "1/(t + 1)"] {
        assert_eq!(kind(at(text)), Some(InvalidArgument), "{text}");
    }
    assert_eq!(kind(at("1/(x^2 - t)")), Some(NotInvertible));
    assert_eq!(kind(field.decompose(&curve("x - t", "7").infinity(), &options)), Some(FieldMismatch));
    let inseparable = curve("x^3 - t^2 - t", "3");
    assert_eq!(kind(inseparable.decompose(&inseparable.infinity(), &options)), Some(Inseparable));
    assert_eq!(kind(inseparable.integral_basis(&options)), Some(Inseparable));
}

#[test]
fn the_variable_of_the_base_is_never_guessed() {
    let options = Options::default();
    for text in ["y^2 = x^5 + x + 3", "y^2 = x^4 + 1 + 3/x", "x^2 = y^4 + 1 + 3/y", "y = x^5 + x + 3 - y^2"] {
        let open = curve(text, "7");
        assert_eq!((open.genus(&options), open.base_variable()), (Ok(2), None), "{text}");
        assert_eq!(kind(open.decompose(&open.infinity(), &options)), Some(InvalidArgument));
        assert_eq!(kind(open.discriminant(&options)), Some(InvalidArgument));
    }
    let over = |base| FunctionField::parse("y^2 = x^5 + x + 3", &int("7"), None, Some(base), &options);
    assert_eq!([over("x"), over("y")].map(|field| field.unwrap().degree()), [2, 5]);
    assert_eq!(over("x").unwrap().discriminant(&options).unwrap().to_string(), "x^5 + x + 3");
    assert_eq!(kind(over("t")), Some(UnknownVariable));
    assert_eq!(curve("y^2 - t", "7").variable(), "y");
    for text in ["x^2 + 5*y + 2", "y^2 + 5*x + 2"] {
        assert_eq!(curve(text, "5").constant_degree(&options), Ok(2), "{text}");
    }
    for name in ["a", "", "t\"><", "2"] {
        assert_eq!(
            kind(FunctionField::parse("x^2 + 1", &int("7"), None, Some(name), &options)),
            Some(InvalidArgument)
        );
    }
}
