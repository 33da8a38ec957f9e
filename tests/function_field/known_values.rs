//! Curves whose invariants are in the literature, or follow from a formula.

use montes::{ModulusOrigin, Options};

use crate::common::cases::{Set, on_both_sets};
use crate::common::curves::{at, curve, known};
use crate::shape;

fn every_tabulated_genus_and_place(set: Set) {
    let options = Options::default();
    for case in known(set.lines("curves.jsonl")) {
        let (id, field) = (&case.id, case.field());
        assert_eq!(field.degree() as u64, case.degree, "{id}");
        let found = [field.genus(&options), field.constant_degree(&options)].map(Result::unwrap);
        assert_eq!(found, [case.genus, case.constant_degree], "{id}");
        for place in &case.places {
            let decomposition = at(&field, place["at"].as_str().unwrap());
            assert_eq!(serde_json::json!(shape(&decomposition)), place["ef"], "{id}: {place}");
            assert_eq!(
                Some(decomposition.disc_valuation(&options).unwrap()),
                place["disc_valuation"].as_u64(),
                "{id}: {place}"
            );
        }
    }
}
on_both_sets!(every_tabulated_genus_and_place);

#[test]
fn hermitian_curves_are_maximal() {
    let options = Options::default();
    for (p, r) in [(2, 2u64), (3, 3), (2, 4), (5, 5), (2, 8), (3, 9)] {
        let text = format!("x^{r} + x = t^{}", r + 1);
        let (over_p, over_square) = (curve(&text, &p.to_string()), curve(&text, &format!("{r}^2")));
        assert_eq!(over_square.modulus_origin(), ModulusOrigin::Conway);
        assert_eq!(over_square.genus(&options), Ok(r * (r - 1) / 2));
        assert_eq!(over_square.count_points(1, &options), Ok(r.pow(3) + 1));
        assert_eq!(over_p.count_points(2 * u64::from(r.ilog(p)), &options), Ok(r.pow(3) + 1));
    }
}

#[test]
fn a_curve_can_have_more_constants_than_its_coefficients() {
    let options = Options::default();
    // Norms of `y^2 = c g(t)` and of `y^3 = c g(t)` from the field of `c`, and a field of constants alone.
    let cases = [
        ("x^4 + t^2*(t + 1)^2*(t + 2)^2", "3", 1, 2),
        ("x^4 + (t^5 + t + 1)^2", "2^127 - 1", 2, 2),
        ("g = t^4 + t + 1; x^9 + x^3*g^2 + g^3", "2", 3, 3),
        ("g = t^4 + t + 1; x^6 + x^3*g + a*g^2", "4", 3, 2),
        ("x^6 + x + 1", "2", 0, 6),
    ];
    for (text, q, genus, degree) in cases {
        let field = curve(text, q);
        assert_eq!(
            (field.genus(&options), field.constant_degree(&options)),
            (Ok(genus), Ok(degree)),
            "{text}"
        );
    }
    assert_eq!(curve(cases[0].0, "3").count_points(3, &options), Ok(0));
}

#[test]
fn the_genus_exchanges_the_variables_of_an_inseparable_polynomial() {
    let options = Options::default();
    let field = curve("x^3 - t^2 - t", "3");
    assert_eq!((field.genus(&options), field.count_points(2, &options)), (Ok(0), Ok(10)));
    assert_eq!(curve("x^6 = t^2 + t + x^10", "2").genus(&options), Ok(2));
}

/// `y^p - y = 1/t^j` has the genus `(p - 1)(j - 1)/2` and the different `(p - 1)(j + 1)`, also after a change of
/// `y` that hides this behind thousands of refinements.
#[test]
fn a_long_wild_refinement_takes_few_steps() {
    let options = Options::default();
    for (p, length, j) in [(2, 3000, 7), (3, 1000, 5), (7, 300, 3)] {
        let shift = format!("s = (t^{length} - t)/(t - 1); y = (x - s)/t^{length}");
        let field = curve(&format!("{shift}; y^{p} - y - 1/t^{j}"), &p.to_string());
        let decomposition = at(&field, "t");
        assert_eq!(shape(&decomposition), [[p, 1]]);
        assert_eq!(decomposition.disc_valuation(&options), Ok((p - 1) * (j + 1)));
        assert_eq!(field.genus(&options), Ok((p - 1) * (j - 1) / 2));
        let tree = decomposition.explain(&options).unwrap().to_json(&options).unwrap();
        assert!(tree.matches("\"key\"").count() < 40, "{p}");
    }
}
