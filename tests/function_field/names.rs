//! The places of one degree, their names, and series at them.

use montes::{ErrorKind, Options, Place};

use crate::common::curves::{at, curve};
use crate::common::{gp, poly};
use crate::divisors::special_places;
use crate::separable_curves;

#[test]
fn the_places_of_each_degree_add_up_to_the_points() {
    let options = Options::default();
    for field in separable_curves(18, 6) {
        let count = |degree| degree * field.places(degree, &options).unwrap().len() as u64;
        let r = if field.q().bits() == 2 { 3 } else { 2 };
        assert_eq!(Ok(count(1) + count(r)), field.count_points(r, &options), "{field:?}");
    }
    let many = curve("x^2 = t^3 + 1", "101").places(20, &options).unwrap_err();
    assert!(many.kind() == ErrorKind::LimitExceeded && many.message().contains("101^20"), "{many}");
}

#[test]
fn a_name_reads_back_as_its_place() {
    let (options, mut inverses) = (Options::default(), 0);
    for field in separable_curves(56, 7) {
        for place in special_places(&field) {
            let name = place.name(&options).unwrap();
            assert_eq!(field.parse_place(&name, &options), Ok(place), "{name} on {field:?}");
            inverses += u64::from(
                name.rsplit_once('/').is_some_and(|(_, below)| below.contains('x') && !below.contains(',')),
            );
        }
    }
    assert!(inverses > 20, "{inverses}");
}

/// Users store these. Each was worked out from the rule in the manual.
#[test]
fn the_rule_for_names_stays() {
    let cases: [(&str, &str, &str, &[&str]); 13] = [
        ("x^2 = t^5 + t + 3", "7", "t - 3", &["[t + 4, x + 2]", "[t + 4, x + 5]"]),
        ("x^2 = t^5 + t + 3", "7", "t", &["[t, x^2 + 4]"]),
        ("x^2 = t^5 + t + 3", "7", "infinity", &["[1/t, x/t^3]"]),
        ("x^2 = t^6 + 1", "7", "infinity", &["[1/t, (x + 6*t^3)/t^3]", "[1/t, (x + t^3)/t^3]"]),
        ("x^2 = t + 1", "3", "t^2 + 1", &["[t^2 + 1, x^2 + 2*t + 2]"]),
        ("x^2 + x = t^3", "4", "t + 1", &["[t + 1, x + a + 1]", "[t + 1, x + a]"]),
        ("x^4 + x = t^5", "16", "infinity", &["[1/t, t/x]"]),
        ("t*x^2 + x + 1", "5", "t", &["[t, t*x + 1]", "[t, x + 1]"]),
        // A cusp, a node, and two branches that touch.
        ("x^2 = t^3", "5", "t", &["[t, t^2/x]"]),
        ("x^2 = t^3 + t^2", "5", "t", &["[t, t^2/(x + 4*t)]", "[t, t^2/(x + t)]"]),
        ("x^2 = t^5 + t^4", "5", "t", &["[t, t^3/(x + 4*t^2)]", "[t, t^3/(x + t^2)]"]),
        ("(x - t)^2 = t^3", "5", "t", &["[t, t^2/(x + 4*t)]"]),
        (
            "x^3 = t^2*x + t^4",
            "5",
            "t",
            &["[t, t^3/(x^2 + 4*t*x)]", "[t, t^3/(x^2 + 4*t^2)]", "[t, t^3/(x^2 + t*x)]"],
        ),
    ];
    for (f, q, below, expected) in cases {
        let name = |place: Place| place.name(&Options::default()).unwrap();
        let mut names: Vec<String> = at(&curve(f, q), below).primes().into_iter().map(name).collect();
        names.sort();
        assert_eq!(names, expected, "{f} at {below}");
    }
}

#[test]
fn the_series_of_the_variables_solve_the_equations() {
    let (options, mut checks) = (Options::default(), Vec::new());
    for field in
        separable_curves(21, 7).chain([curve("x", "3"), curve("x^3 + t^2*x + t^4 + 5*t^5", "2^64 + 13")])
    {
        for place in special_places(&field).into_iter().filter(|place| place.degree() <= 4) {
            let function = |text: &str| field.parse_function(text, &options).unwrap();
            let own = place.uniformizer(&options).unwrap();
            let u = field.add(&own, &field.power(&own, 2, &options).unwrap(), &options).unwrap();
            let series = |text: &str| {
                let series = place.series(&function(text), Some(&u), 40, &options).unwrap();
                let terms = gp::vector(series.coefficients());
                series
                    .valuation()
                    .map_or("0".to_owned(), |v| format!("'u^{v} * Ser(z^0 * subst({terms}, x, z), 'u)"))
            };
            let a = if field.q() == *field.p() {
                poly("0")
            } else {
                place.reduce(&function("a"), &options).unwrap()
            };
            let f = "(x^2 + t*x + 1)/(t^2 + t)";
            checks.push(format!(
                "solves(z -> [{}, {}, {}], (a, t, x) -> [{}, {u}, {f}], {a}, Mod(1, {}) * ({}))",
                series("t"),
                series("x"),
                series(f),
                field.polynomial(),
                field.p(),
                place.residue_modulus(&options).unwrap(),
            ));
        }
    }
    let prelude = "solves(series, values, a, T) = {
        my(z = ffgen(T, 'z), s = series(z), v = values(z^0 * subst(a, x, z), s[1], s[2]));
        v[1] == 0 && v[2] - 'u == 0 && serprec(v[2], 'u) > 2 && v[3] - s[3] == 0 };";
    assert!(checks.len() > 80, "{}", checks.len());
    gp::assert_all(prelude, &checks);
}

#[test]
fn the_catalan_numbers_and_what_is_no_uniformizer() {
    let (options, field) = (Options::default(), curve("t*x^2 - x + 1", "1000003"));
    let (place, x) =
        (field.parse_place("[t, x - 1]", &options).unwrap(), field.parse_function("x", &options).unwrap());
    let last = place.series(&x, None, 2001, &options).unwrap().coefficients().last().unwrap();
    gp::assert_all("", &[format!("binomial(4000, 2000) / 2001 % 1000003 == {last}")]);
    assert_eq!(place.series(&x, Some(&x), 5, &options).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(place.series(&field.polynomial(), None, 5, &options).unwrap().valuation(), None);
    assert_eq!(place.series(&x, None, u64::MAX, &options).unwrap_err().kind(), ErrorKind::LimitExceeded);
}
