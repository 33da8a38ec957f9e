//! Elements at the places above one place, wherever that lies. The laws of the engine are in the unit tests.

use montes::{Function, FunctionField, Options, PlaceDecomposition, Poly};

use crate::common::curves::{at, curve};
use crate::common::{gp, int, poly};
use crate::{SIZES, gp_constants, gp_function, separable_curves};

/// At `t + 1`, at infinity, and at the last place that ramifies if its degree is low.
fn decompositions(field: &FunctionField) -> Vec<PlaceDecomposition> {
    let options = Options::default();
    let mut ramified = field.discriminant_factors(&options).unwrap().to_vec();
    ramified.retain(|(place, _)| place.numerator_coefficient(0).degree() < Some(7));
    let other = ramified.pop().map(|(place, _)| field.decompose(&place, &options).unwrap());
    [at(field, "t + 1"), at(field, "infinity")].into_iter().chain(other).collect()
}

#[test]
fn generators_valuations_and_residues_are_in_the_callers_variables() {
    let options = Options::default();
    for field in separable_curves(40, SIZES.len()) {
        let read = |text: &str| field.parse_function(text, &options).unwrap();
        for d in decompositions(&field) {
            let (generators, context) =
                (d.generators(&options).unwrap(), format!("{field:?} at {}", d.place()));
            for (place, generator) in d.primes().iter().zip(&generators) {
                let e = place.ramification_index() as i64;
                let expected: Vec<_> =
                    (0..d.count()).map(|i| Some(i64::from(i == place.position()))).collect();
                assert_eq!(d.valuations(generator, &options), Ok(expected), "{context}");
                assert_eq!(&read(&generator.to_string()), generator, "{context}");
                assert_eq!(place.valuation(d.place(), &options), Ok(Some(e)), "{context}");
                assert_eq!(
                    place.valuation(&read(&format!("({})/({generator})^2", d.place())), &options),
                    Ok(Some(e - 2))
                );
                assert_eq!(place.valuation(&field.polynomial(), &options), Ok(None), "{context}");

                let degree = place.residue_modulus(&options).unwrap().degree().unwrap();
                assert_eq!(degree as u64, place.degree() * field.modulus().degree().unwrap() as u64);
                let residue = Poly::from_coefficients(vec![1; degree]);
                let lifted = format!("{} + {generator}", place.lift(&residue, &options).unwrap());
                assert_eq!(place.reduce(&read(&lifted), &options), Ok(residue), "{context}");
            }
        }
    }
}

#[test]
fn local_factors_multiply_to_the_polynomial() {
    let (options, mut checks) = (Options::default(), Vec::new());
    let prelude = "
        v(c, P) = if (c == 0, oo, type(P) == \"t_POL\", valuation(c + 0 * t, P), -poldegree(c, t));
        content_at(f, P) = vecmin([v(c, P) | c <- Vec(f)]);
        agree(f, g, P, N) = f /= P^content_at(f, P); my(d = f * pollead(g) - g * pollead(f)); \
            d == 0 || content_at(d, P) >= N + v(pollead(f), P);";
    for field in separable_curves(40, SIZES.len()) {
        for d in decompositions(&field) {
            let factors: Vec<Function> = d.local_factors(9, &options).unwrap();
            assert_eq!(d.prime(0).unwrap().local_factor(9, &options).as_ref(), Ok(&factors[0]));
            let (product, f) =
                (gp::vector(factors.iter().map(gp_function)), gp_function(&field.polynomial()));
            let (constants, place) = (gp_constants(&field), gp_function(d.place()));
            checks.push(format!("(() -> my({constants}); agree({f}, vecprod({product}), {place}, 9))()"));
        }
    }
    gp::assert_all(prelude, &checks);
}

#[test]
fn the_value_of_a_function_at_a_point() {
    let options = Options::default();
    // The points above `t = 2` are `(2, 3)` and `(2, -3)`.
    let field = curve("x^2 = t^3 + 1", "101");
    let slope = field.parse_function("(x - 3)/(t - 2)", &options).unwrap();
    let values: Vec<_> = at(&field, "2*t - 4")
        .primes()
        .iter()
        .map(|it| crate::common::unless(&[montes::ErrorKind::NotIntegral], it.reduce(&slope, &options)))
        .collect();
    assert!(values.contains(&Some(poly("2"))) && values.contains(&None), "{values:?}");
}

#[test]
fn a_zero_divisor_vanishes_on_its_own_component() {
    let field = curve("(x^2 - t)*(t*x - 1)", "5");
    let (options, d) = (Options::default(), at(&field, "t"));
    let valuations = |text| d.valuations(&field.parse_function(text, &options).unwrap(), &options).unwrap();
    assert_eq!([valuations("x^2 - t"), valuations("t*x - 1")], [[Some(-2), None], [None, Some(0)]]);
}

#[test]
fn coefficients_give_what_text_gives() {
    let options = Options::default();
    // Over `F_9`, entries 0 to 3 are the coefficients of 1, a, t and a t.
    let lists = [vec![1, 0, 0, 2], vec![], vec![0, 4]].map(Poly::from_coefficients);
    let field = FunctionField::from_coefficients(&lists, &int("9"), None, None, &options).unwrap();
    assert_eq!(field, curve("a*x^2 + 2*a*t + 1", "9"));
    let element = field.function(&lists[..1], &lists[2], &options).unwrap();
    assert_eq!(element, field.parse_function("2*t + 1/a", &options).unwrap());
    // Conway's polynomial is `a^2 - a - 1`.
    assert_eq!(element.numerator_coefficient(0), Poly::from_coefficients([2, 1, 2]));
    let x = field.parse_function("x", &options).unwrap();
    assert_eq!(field.multiply(&x, &x, &options), field.parse_function("-2*t - 1/a", &options));
}
