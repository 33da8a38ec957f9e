//! The short cuts to the genus, each against a model of the same curve that does not allow it.

use montes::{ErrorKind, FunctionField, Limits, Options};

use crate::common::curves::{at, curve, try_curve};
use crate::common::random::Random;
use crate::common::{gp, unless};
use crate::separable_curves;

/// The genus from the degree of the different, for which the engine decomposes infinity.
fn hurwitz(field: &FunctionField) -> u64 {
    let options = Options::default();
    let finite = field.discriminant(&options).unwrap().numerator_coefficient(0).degree().unwrap() as u64;
    let degree = finite / field.modulus().degree().unwrap() as u64
        + at(field, "infinity").disc_valuation(&options).unwrap();
    (degree + 2 - 2 * field.degree() as u64) / 2
}

#[test]
fn few_terms_of_high_degree() {
    let (options, mut singular) = (Options::default(), 0);
    for seed in 0..40 {
        let mut random = Random::new(seed);
        let (q, size) = (random.pick(&["2", "3", "5", "7", "101"]), if seed % 5 == 0 { 64 } else { 17 });
        let (n, m) = (size + random.below(4), size + random.below(4));
        let low: String = (0..2 + random.below(2))
            .map(|_| format!(" + {}*u^{}*v^{}", 1 + random.below(100), random.below(4), random.below(4)))
            .collect();
        let model = |u: &str, v: &str| try_curve(&format!("u = {u}; v = {v}; u^{n} + v^{m}{low}"), q);
        let invariants = |it: FunctionField| {
            Ok((it.genus(&options)?, it.constant_degree(&options)?, it.discriminant(&options)?))
        };
        let Ok((genus, 1, _)): montes::Result<_> = model("x", "t").and_then(invariants) else { continue };
        assert_eq!(genus, hurwitz(&model("x", "t + 1").unwrap()), "u^{n} + v^{m}{low} over F_{q}");
        singular += u64::from(
            model("x", "t")
                .unwrap()
                .integral_basis(&options)
                .unwrap()
                .iter()
                .any(|b| b.to_string().contains('/')),
        );
    }
    assert!(singular > 10, "{singular}");
    assert_eq!(curve("x^3000 + t^3000 + 1", "101").genus(&options), Ok(2999 * 2998 / 2));
}

#[test]
fn the_worse_variable_as_the_base() {
    let options = Options::default();
    assert_eq!(curve("t^2 = x^3001 + x + 1", "101").genus(&options), Ok(1500));
    let reducible = curve("(x + 1)*(t^2 - x^31 - x - 1)", "101");
    assert_eq!(reducible.genus(&options).unwrap_err().kind(), ErrorKind::Reducible);
    for text in ["x*(y^2 - x^3 - 1)", "y*(x^2 - y^3 - 1)"] {
        assert_eq!(curve(text, "7").count_points(1, &options), Ok(12 + 8));
        assert_eq!(curve(text, "7").genus(&options).unwrap_err().kind(), ErrorKind::Reducible);
    }
    // The line has 102 points.
    let points = |field: FunctionField| field.count_points(1, &options).unwrap();
    assert_eq!(points(reducible), points(curve("x^2 = t^31 + t + 1", "101")) + 102);
}

/// Scaling `x` by `a` hides that a curve comes from the prime field.
#[test]
fn a_curve_from_the_prime_field() {
    let options = Options::default();
    let answers = |field: FunctionField| {
        let genus = field.genus(&options).and_then(|g| Ok((g, field.constant_degree(&options)?)));
        (
            genus,
            field.discriminant(&options),
            field.integral_basis(&options).map(|basis| basis[basis.len() - 1].denominator()),
        )
    };
    let constants = ["u = x^2 + x + t^3; u^2 + u + 1", "x^3 + x*t^2 + t^3"].map(|text| curve(text, "2"));
    for field in separable_curves(24, 2).chain(constants) {
        for q in [2, 3].map(|k| format!("{}^{k}", field.p())) {
            let f = field.polynomial().to_string();
            assert_eq!(
                answers(curve(&f, &q)),
                answers(curve(&f.replace('x', "(a*x)"), &q)),
                "{f} over F_{q}"
            );
        }
    }
    assert_eq!(curve("x^1024 + x + t^1025", "2^20").genus(&options), Ok(523_776));
}

/// Names of places and other results are written in a root of it.
#[test]
fn the_chosen_modulus_stays() {
    let released = "x^12 + 79*x^11 + 12*x^10 + 471*x^9 + 581*x^8 + 691*x^7 + 481*x^6 + 878*x^5 + 533*x^4 + 818*x^3 \
                    + 404*x^2 + 19*x + 31";
    assert_eq!(curve("x - t", "1009^12").modulus().to_string(), released);
}

/// The index is half of what the discriminant of `F` has beyond that of the field, which the engine finds place by place.
#[test]
fn many_singular_places_at_once() {
    let (options, mut checks) = (Options::default(), Vec::new());
    let shapes = [
        "x^3 - s^2*t",
        "(x^2 - t)^2 - s^3*x",
        "x^4 - s^6*(t + 2)*r",
        "(x^2 - t)^3*(x - 1) + s^2*r^2*(x - t) + s^5",
        "(x^2 - 1)^3 + s^2*(x - 1) + s^4*(x + t)",
        "x^4 + s*t*x^2 + s^2*(t + 1) + s^3",
        "x^4 + 2*s*x^2 + s^2 + s^3*x",
        "(t*x - 1)^3*r + s^2*x^2*(x + s)",
        "(x^3 - s^2)*((x - 1)^3 - s^4) + s^9",
    ];
    for (shape, q) in shapes.iter().flat_map(|shape| ["2", "3", "101"].map(|q| (shape, q))) {
        let field = curve(&format!("s = t^14 + t + 1; r = t^2 - 1; {shape}"), q);
        let Some(disc) = unless(&[ErrorKind::Inseparable], field.discriminant(&options)) else { continue };
        let index = |place| format!("({place})^{}", 2 * field.decompose(place, &options).unwrap().index());
        let places = field.polynomial_primes(&options).unwrap();
        let squares = gp::vector(places[..places.len() - 1].iter().map(index));
        checks.push(format!(
            "poldegree(gcd(d = Mod(1, {q}) * poldisc({}, x), e = Mod(1, {q}) * ({disc}) * vecprod({squares}))) \
             == max(poldegree(d), poldegree(e))",
            field.polynomial()
        ));
    }
    assert!(checks.len() >= 18, "{}", checks.len());
    gp::assert_all("[x, t];", &checks);
}

/// The place is `t = 0`, `x = 1`, where `x - 1` has the valuation 2.
#[test]
fn a_long_element_is_valued_in_little_memory() {
    let (mut limits, field) = (Limits::default(), curve("x^3 = t^2 + 1", "101"));
    limits.memory_bytes = 16 << 20;
    let options = Options::default().with_limits(limits);
    for n in [64, 65, 127, 128, 223, 500] {
        let element = field.parse_function(&format!("(x - 1)^{n}"), &options).unwrap();
        assert_eq!(at(&field, "t").valuations(&element, &options), Ok(vec![Some(2 * n), Some(0)]));
    }
}
