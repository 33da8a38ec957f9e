//! Divisors, their Riemann-Roch spaces, and their classes.

use montes::{Divisor, ErrorKind, FunctionField, Int, Limits, Options, Place};

use crate::common::cases::Set;
use crate::common::curves::{at, curve};
use crate::common::random::Random;
use crate::common::{gp, int};
use crate::{gp_constants, separable_curves};

fn divisor(field: &FunctionField, text: &str) -> Divisor {
    field
        .parse_divisor(text, &Options::default())
        .unwrap_or_else(|error| panic!("{text} on {field:?}: {error}"))
}

fn dimension(divisor: &Divisor) -> i64 {
    divisor.dimension(&Options::default()).unwrap().to_i64().unwrap()
}

/// The places above infinity and above those where the seeded curves are singular.
pub fn special_places(field: &FunctionField) -> Vec<Place> {
    divisor(field, "[1/t] + [t*(t + 1)*(t^2 + t + 1)]")
        .places()
        .iter()
        .map(|(place, _)| place.clone())
        .collect()
}

fn seeded_divisor(field: &FunctionField, random: &mut Random, bound: u64) -> Divisor {
    let places = special_places(field);
    let mut term =
        |_| (places[random.below(places.len() as u64) as usize].clone(), (1 + random.signed(bound)).into());
    Divisor::new(field, &[0; 3].map(&mut term), &Options::default()).unwrap()
}

/// Asserts that the basis has the dimension's length, and that the ends of each of its runs leave the divisor effective.
fn assert_basis(d: &Divisor) {
    let (options, field) = (Options::default(), d.field());
    let (basis, compact) = (d.basis(&options).unwrap(), d.compact_basis(&options).unwrap());
    assert_eq!(basis.len() as i64, dimension(d), "{d:?} on {field:?}");
    assert_eq!(compact.iter().map(|(_, degree)| (1 - degree).max(0)).sum::<i64>(), dimension(d));
    let mut start = 0;
    for (b, degree) in compact.iter().filter(|(_, degree)| *degree <= 0) {
        let end = start + -degree as usize;
        assert_eq!((&basis[start], &basis[end]), (b, &d.basis_element(end as u64, &options).unwrap()));
        // A pole is above infinity, the leading coefficient of the curve, or the denominator.
        let leading = field.function(
            &[field.polynomial().numerator_coefficient(field.degree())],
            &Int::ONE.into(),
            &options,
        );
        let denominator = field.function(&[b.denominator()], &Int::ONE.into(), &options);
        let poles = divisor(field, &format!("[1/t] + [{}] + [{}]", leading.unwrap(), denominator.unwrap()));
        for (place, _) in poles.places().iter().chain(d.places()) {
            for f in [b, &basis[end]] {
                let valuation = Int::from(place.valuation(f, &options).unwrap().unwrap());
                assert!(
                    !(&valuation + &d.multiplicity(place).unwrap()).is_negative(),
                    "{f} in {d:?} on {field:?}"
                );
            }
        }
        start = end + 1;
    }
}

#[test]
#[ignore = "needs other projects' data in ../shared/cases"]
fn the_known_spaces() {
    for line in Set::Outside.lines("riemann_roch.jsonl") {
        let field = curve(line["poly"].as_str().unwrap(), &line["q"].to_string());
        for space in line["spaces"].as_array().unwrap() {
            let d = divisor(&field, space["divisor"].as_str().unwrap());
            let expected = (space["degree"].as_i64(), space["dimension"].as_i64());
            assert_eq!((d.degree().to_i64(), Some(dimension(&d))), expected, "{space} on {}", line["id"]);
            assert_basis(&d);
        }
    }
}

#[test]
fn the_theorem_of_riemann_and_roch_holds_on_special_divisors() {
    let (options, mut special) = (Options::default(), 0);
    let constants = [("u = x^2 + x + t^5; u^2 + u + 1", "2"), ("u = x^2 - t^5 - t; u^2 + 1", "3")];
    let others = [
        ("x^3 + t*x + t^5 + a", "2^30"),
        ("t^4*x^3 + x + t^2 + 1", "2^61 - 1"),
        ("t*x - 1", "5"),
        ("x", "3"),
    ];
    let fields = separable_curves(42, 7).chain(constants.into_iter().chain(others).map(|(f, q)| curve(f, q)));
    for (seed, field) in (0..).zip(fields) {
        let (mut random, canonical) = (Random::new(seed), field.canonical_divisor(&options).unwrap());
        let (genus, k) =
            (field.genus(&options).unwrap() as i64, field.constant_degree(&options).unwrap() as i64);
        assert_eq!((canonical.degree(), dimension(&canonical)), ((2 * k * (genus - 1)).into(), k * genus));
        assert_basis(&canonical);
        for bound in [1, 2, 6] {
            let d = seeded_divisor(&field, &mut random, bound);
            let (own, dual) = (dimension(&d), dimension(&canonical.subtract(&d).unwrap()));
            assert_eq!(own - dual, d.degree().to_i64().unwrap() - k * (genus - 1), "{d:?} on {field:?}");
            special += u64::from(own > 0 && dual > 0);
            assert_basis(&d);
        }
    }
    assert!(special >= 10, "{special}");
}

/// The two bases may differ, so the degrees are compared, and each function is valued at the places of the divisor.
#[test]
fn a_space_is_the_same_without_a_list_of_its_places() {
    let options = Options::default();
    for (f, q) in [
        ("x^5 + t*x^2 + t^3*(t + 1)^2*(t^3 + 2)", "7"),
        ("t^2*x^4 + (t + 1)^3*x + t^11 + t^4", "2"),
        ("x^3 - t^2*x = t^14 + a*t^4", "9"),
        // These are small, but their field is not.
        ("t*x^3 + (t + 1)^2*x + t^4 + 2", "1048583"),
        ("t*x - t^3 - 2", "1048583"),
    ] {
        let field = curve(f, q);
        for text in
            ["canonical", "different - 2*[x] + [t, x]", "3*[(x^2 + 1)/(t + 1)] - 2*div(t/(x + t)) - [1/t]"]
        {
            let (space, d) = (field.riemann_roch_space(text, &options).unwrap(), divisor(&field, text));
            assert_eq!((space.degree(), space.dimension(&options)), (d.degree(), d.dimension(&options)));
            let (found, expected) =
                (space.compact_basis(&options).unwrap(), d.compact_basis(&options).unwrap());
            for ((b, degree), (_, expected)) in found.iter().zip(&expected) {
                assert_eq!(degree, expected, "{text} on {f}");
                let widened = d.add(&divisor(&field, &format!("({degree})*[1/t]"))).unwrap();
                for (place, _) in d.places().iter().chain(divisor(&field, "[1/t] + [t^2 + t]").places()) {
                    let valuation = Int::from(place.valuation(b, &options).unwrap().unwrap());
                    assert!(
                        !(&valuation + &widened.multiplicity(place).unwrap()).is_negative(),
                        "{text} on {f}"
                    );
                }
            }
        }
        assert_eq!(
            Ok(field.holomorphic_differentials(&options).unwrap().len() as u64),
            field.genus(&options)
        );
    }
}

#[test]
fn the_divisor_of_a_function_is_principal_and_gives_it_back() {
    let options = Options::default();
    for field in separable_curves(21, 7).filter(|it| it.constant_degree(&options) == Ok(1)) {
        let f = field.parse_function("(x + t + 1)/(t*x + 1)", &options).unwrap();
        let d = field.divisor_of(&f, &options).unwrap();
        assert_eq!(d, divisor(&field, "div(x + t + 1) - ([t*x + 1] - [1/(t*x + 1)])"), "{field:?}");
        assert_eq!(d, divisor(&field, "div((x + t + 1)/(t*x + 1))"));
        assert_eq!(d.is_principal(&options), Ok(true));
        let ratio = field.divide(&d.generator(&options).unwrap().unwrap(), &f, &options).unwrap();
        assert!(!ratio.to_string().contains(['x', 't']), "{ratio} on {field:?}");
    }
}

#[test]
fn a_reduction_keeps_its_equation_and_cannot_go_further() {
    let options = Options::default();
    for (seed, field) in (0..).zip(separable_curves(12, 6)) {
        let mut random = Random::new(seed);
        let [d, other] = [0; 2].map(|_| seeded_divisor(&field, &mut random, 5));
        let d = d.scale(&int(["1", "1", "1009"][seed as usize % 3]));
        let place = Divisor::new(&field, &[(special_places(&field).remove(0), Int::ONE)], &options).unwrap();
        let along = if seed % 2 == 1 && other.degree() > Int::ZERO { other } else { place };
        let reduction = d.reduce(&along, &options).unwrap();
        let (e, r) = (reduction.effective(), reduction.multiple());
        let mut sum = e.add(&along.scale(r)).unwrap();
        for (f, exponent) in reduction.factors() {
            sum = sum.add(&field.divisor_of(f, &options).unwrap().scale(exponent)).unwrap();
        }
        assert!(e.is_effective() && sum == d, "{d:?} along {along:?} on {field:?}");
        (1..4).for_each(|more| assert_eq!(dimension(&e.subtract(&along.scale(&more.into())).unwrap()), 0));
    }
}

#[test]
fn large_multiples_agree_with_ellmul_and_with_the_class_number() {
    let options = Options::default();
    let elliptic = curve("x^2 = t^3 + 2*t + 6", "1000003");
    let reduction = divisor(&elliptic, "10^18*[t - 1, x - 3]")
        .reduce(&divisor(&elliptic, "[1/t, t/x]"), &options)
        .unwrap();
    let point = "P = lift(ellmul(ellinit([2, 6], 1000003), [1, 3], 10^18));";
    let expected =
        gp::evaluate(point, &["Str(\"[t - \", P[1], \", x - \", P[2], \"]\")".to_owned()]).remove(0);
    assert_eq!(
        (reduction.effective(), reduction.multiple()),
        (&divisor(&elliptic, &expected), &int("10^18 - 1"))
    );

    // The class number is 81.
    let field = curve("y^2 = t^5 + t + 3", "7");
    let class = field.places(2, &options).unwrap().remove(0).name(&options).unwrap();
    let multiple = |n: &str| divisor(&field, &format!("({n})*({class} - [1/t])"));
    assert_eq!(multiple("81*10^18").is_principal(&options), Ok(true));
    assert_eq!(multiple("81*10^18 + 1").is_principal(&options), multiple("1").is_principal(&options));
    assert_eq!(multiple("81*10^18").generator(&options).unwrap_err().kind(), ErrorKind::LimitExceeded);

    // A basis that comes from a reduction.
    let far = divisor(&elliptic, "2100*[t - 1, x - 3] - 2098*[1/t, t/x] - [t]")
        .add(&divisor(&elliptic, "[t + 5]"))
        .unwrap();
    assert_basis(&far);
}

#[test]
fn a_space_too_large_to_write_has_its_dimension_and_its_compact_basis() {
    let (options, field) = (Options::default(), curve("x^4 + x = t^5", "16"));
    let d = divisor(&field, "10^18*[1/t, t/x]");
    let error = d.basis(&options).unwrap_err();
    assert!(
        error.kind() == ErrorKind::LimitExceeded && error.message().contains("999999999999999995"),
        "{error}"
    );
    assert_eq!(d.dimension(&options), Ok(int("10^18 - 5")));
    assert_eq!(
        d.compact_basis(&options).unwrap()[1],
        (field.parse_function("x", &options).unwrap(), 2 - 250_000_000_000_000_000)
    );
    assert_eq!(d.basis_element(3, &options).unwrap().to_string(), "t^3");
    assert_eq!(divisor(&field, "[t]").basis_element(2, &options).unwrap_err().kind(), ErrorKind::OutOfRange);
    let mut limits = Limits::default();
    limits.result_bytes = 1 << 16;
    let error = divisor(&field, "1000*[t, x]").basis(&options.with_limits(limits)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::LimitExceeded);
}

#[test]
fn the_hermitian_code_has_its_dimension_and_its_dual() {
    let (options, field) = (Options::default(), curve("x^4 + x = t^5", "16"));
    let mut points = field.places(1, &options).unwrap();
    assert_eq!(points.pop(), Some(at(&field, "infinity").prime(0).unwrap()));
    let matrix = |m: u64| {
        let basis = divisor(&field, &format!("{m}*[1/t, t/x]")).basis(&options).unwrap();
        let row = |f| gp::vector(points.iter().map(|place| place.reduce(f, &options).unwrap()));
        format!("matconcat({}~)", gp::vector(basis.iter().map(row)))
    };
    // The dual of the code of `m` is that of `74 - m`.
    let check = format!(
        "(() -> my({}); my(G = one * subst({}, x, a), H = one * subst({}, x, a)); \
         matsize(G) == [25, 64] && matrank(G) == 25 && matrank(H) == 39 && G * H~ == 0)()",
        gp_constants(&field),
        matrix(30),
        matrix(44)
    );
    gp::assert_all("", &[check]);
}

#[test]
fn gaps() {
    let options = Options::default();
    let gaps = |f, q, place| curve(f, q).parse_place(place, &options).unwrap().gaps(&options).unwrap();
    assert_eq!(gaps("x^4 + x = t^5", "16", "[t, x + 1]"), [1, 2, 3, 6, 7, 11]);
    assert_eq!(gaps("x^2 = t^7 + t", "11", "[t, x]"), [1, 3, 5]);
    assert_eq!(gaps("x^2 = t^7 + 1", "11", "[t, x - 1]"), [1, 2, 3]);
    assert_eq!(gaps("x^3*t + t^3 + x", "5", "[t, x]"), [1, 2, 4]);
    for field in separable_curves(14, 7) {
        for place in special_places(&field).into_iter().filter(|place| place.degree() == 1).take(2) {
            assert_eq!(
                Ok(place.gaps(&options).unwrap().len() as u64),
                field.genus(&options),
                "{place:?} on {field:?}"
            );
        }
    }
}

#[test]
fn the_text_of_a_divisor() {
    let (options, field) = (Options::default(), curve("y^2 = t^5 + t + 3", "7"));
    for (text, same) in [
        ("-2*[t] + -1*[t]-[t]", "(-4)[t]"),
        ("2^3 * ( [t] - (3*[t + 1]) )", "[t^8] - 24*[t + 1]"),
        ("canonical", "different - 2*[1/t]"),
        ("canonical", "div(y) + [1/t]"),
        ("div (t/(t + 1))", "[t] - [t + 1] + 0"),
        ("[t, t + 1] + 0*[y]", "0"),
        ("[y^2 - t^5 - t - 3, t]", "[t]"),
        ("[t^2/y, 1/t]", "[1/t, y/t^3]"),
        ("[1/y - 1/t]", "[(t - y)/(t*y)]"),
        ("div(t − 1/y)", "div(t - 1/y)"),
        ("[t ＋ 1/y]", "[t + 1/y]"),
    ] {
        let d = divisor(&field, text);
        assert_eq!(d, divisor(&field, same), "{text}");
        assert_eq!(d, divisor(&field, &d.to_text(&options).unwrap()));
    }
    for text in [
        "", "3", "t", "[t", "[t)]", "[]", "[t,]", "[t] +", "[t]*2", "1/2*[t]", "t*[t]", "[t][t]", "div[t]",
        "[s]",
    ] {
        let kind = field.parse_divisor(text, &options).unwrap_err().kind();
        assert!(matches!(kind, ErrorKind::Syntax | ErrorKind::UnknownVariable), "{text}: {kind:?}");
    }
    let kind = |field: &FunctionField, text: &str| field.parse_divisor(text, &options).unwrap_err().kind();
    for text in ["[0]", "div(y^2 - t^5 - t - 3)", "[1/(y^2 - t^5 - t - 3)]"] {
        assert_eq!(kind(&field, text), ErrorKind::NotInvertible, "{text}");
    }
    assert_eq!(
        kind(&field, &format!("{}[t]{}", "(".repeat(1100), ")".repeat(1100))),
        ErrorKind::LimitExceeded
    );
    assert_eq!(kind(&curve("x^2 = t^2", "7"), "[t]"), ErrorKind::Reducible);
    assert_eq!(kind(&curve("x^7 = t", "7"), "[t]"), ErrorKind::Inseparable);
    assert_eq!(field.parse_place("[1/t]", &options).unwrap_err().kind(), ErrorKind::InvalidArgument);
    let other = divisor(&curve("y^2 = t^3 + 1", "7"), "[t]");
    assert_eq!(divisor(&field, "[t]").add(&other).unwrap_err().kind(), ErrorKind::FieldMismatch);
}
