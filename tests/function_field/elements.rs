//! Arithmetic of functions, congruences at one place, and factors with multiplicities.

use std::collections::HashSet;

use montes::{ErrorKind, Function, FunctionField, Options, local_factorization};

use crate::common::gp::{self, vector};

fn curve(text: &str, q: i64) -> FunctionField {
    FunctionField::parse(text, &q.into(), None, None, &Options::default()).unwrap()
}

#[test]
fn arithmetic_is_that_of_gp() {
    let (options, mut checks) = (&Options::default(), Vec::new());
    for (f, p) in [
        ("x^3 + t*x + t^4 + 2", 7),
        ("(t + 1)*x^4 + x + t^3", 2),
        ("t*x^5 + 3*x^2 + t + 1", 5),
        ("t*x + 2", 3),
    ] {
        let field = curve(f, p);
        for texts in [["x + t", "(t*x^2 + 1)/(t + 1)"], ["(4*t*x^3 + x + 1)/t^2", "x^6 + t"]] {
            let [u, v] = texts.map(|text| field.parse_function(text, options).unwrap());
            let ours = [
                field.add(&u, &v, options),
                field.subtract(&u, &v, options),
                field.divide(&u, &v, options),
                field.power(&u, -2, options),
                field.norm(&u, options),
                field.norm(&v, options),
                field.trace(&u, options),
                field.trace(&v, options),
            ];
            checks.push(format!(
                "my(o = Mod(1, {p}), f = o*({f}), u = Mod(o*({u}), f / pollead(f)), v = Mod(o*({v}), u.mod)); \
                 liftpol([u + v, u - v, u/v, u^-2, norm(u), norm(v), trace_of(u), trace_of(v)]) == o*{}",
                vector(ours.map(Result::unwrap))
            ));
            let same = field.parse_function(&format!("{u} + x*({f})"), options).unwrap();
            assert_eq!([&same, &v].map(|it| field.elements_equal(&u, it, options)), [Ok(true), Ok(false)]);
        }
    }
    // PARI 2.15's own trace is wrong on some of these, so it is taken from the matrix of the product.
    gp::assert_all(
        "trace_of(u) = sum(i = 0, poldegree(u.mod) - 1, polcoef(liftpol(u * x^i), i, x));",
        &checks,
    );
}

#[test]
#[expect(clippy::mutable_key_type, reason = "a handle's caches are no part of its hash")]
fn congruences_are_solved_at_finite_and_infinite_places() {
    let (options, field) = (&Options::default(), curve("t*x^4 + (x^2 + t^3)*(x + 1) + t^5", 9));
    let mut seen = HashSet::new();
    for place in ["t", "t + a", "1/t", "t"] {
        let above = field.decompose(&field.parse_function(place, options).unwrap(), options).unwrap();
        let values: Vec<i64> = (0..above.count() as i64).map(|i| 3 - 2 * i).collect();
        let element = above.element_with_valuations(&values, options).unwrap();
        assert_eq!(
            above.valuations(&element, options).unwrap(),
            Vec::from_iter(values.iter().copied().map(Some))
        );
        let residues =
            values.iter().map(|v| field.parse_element(&format!("(x + a)^({v})"), options).unwrap());
        let residues: Vec<_> = residues.collect();
        let solution = above.chinese_remainder(&residues, &vec![4; above.count()], options).unwrap();
        for (prime, residue) in above.primes().iter().zip(&residues) {
            let error = prime.valuation(&field.subtract(&solution, residue, options).unwrap(), options);
            assert!(error.unwrap().is_none_or(|v| v >= 4), "{prime:?}");
        }
        seen.insert(above);
    }
    assert_eq!(seen.len(), 3);
}

#[test]
fn multiplicities_are_found_beyond_the_characteristic() {
    let options = &Options::default();
    let factor = |text: &str, q: i64| {
        let f = Function::parse(text, &q.into(), None, Some("w"), None, options)?;
        let place = FunctionField::of_distinct_factors(&f, options)?.parse_function("t", options)?;
        let factors = local_factorization(&f, &place, 9, options)?;
        montes::Result::Ok(
            factors.iter().map(|it| format!("({})^{}", it.poly, it.multiplicity)).collect::<Vec<_>>(),
        )
    };
    let expected = ["(x + t^2)^1", "(x + 1)^2", "(x + w*t)^4", "(x + w)^7", "(x^3 + t)^6"];
    assert_eq!(factor(&format!("(t + 1)*{}", expected.join("*")), 4).unwrap(), expected);
    assert_eq!(factor("(x^2 + t)^3*(t*x + 1)^10", 3).unwrap(), ["(t*x + 1)^10", "(x^2 + t)^3"]);
    assert_eq!(factor("(x^2 + t)^2*x", 2).unwrap_err().kind(), ErrorKind::Inseparable);
    assert_eq!(factor("t^2", 2).unwrap_err().kind(), ErrorKind::ConstantPolynomial);
}

#[test]
fn the_places_of_the_polynomial_are_those_that_ramify_or_divide_the_index() {
    let options = &Options::default();
    let places =
        |text| curve(text, 7).polynomial_primes(options).unwrap().iter().map(Function::to_string).collect();
    let [odd, even]: [Vec<String>; 2] = ["x^2 - t^2*(t^2 + 1)*(t + 3)", "t*x^2 + x + t"].map(places);
    assert_eq!(odd, ["t", "t + 3", "t^2 + 1", "1/t"]);
    assert_eq!(even, ["t + 3", "t + 4"]);
}

#[test]
fn a_curve_takes_any_names() {
    let (options, field) = (&Options::default(), curve("x^2 + x + a*t^3", 4));
    let renamed = field.with_generator("x0").unwrap().with_variables("a", "x").unwrap();
    assert_eq!(renamed.polynomial().to_string(), "a^2 + a + x0*x^3");
    let pole = renamed.decompose(&renamed.infinity(), options).unwrap().prime(0).unwrap();
    let value = |text| renamed.parse_element(text, options).and_then(|it| pole.valuation(&it, options));
    assert_eq!(["x", "a", "x0"].map(value), [Ok(Some(-2)), Ok(Some(-3)), Ok(Some(0))]);
    assert_eq!(value("t").unwrap_err().kind(), ErrorKind::UnknownVariable);
    assert_eq!(field.with_generator("t").unwrap_err().kind(), ErrorKind::InvalidArgument);
}
