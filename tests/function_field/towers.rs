//! Curves with more than one equation. Each genus is from Hurwitz's formula, or from the source that is named.

use montes::{ErrorKind, FunctionField, Options, Result};

fn tower(q: u32, equations: &[&str]) -> Result<FunctionField> {
    let options = Options::default();
    let first = FunctionField::parse(equations[0], &q.into(), None, None, &options)?;
    equations[1..].iter().try_fold(first, |below, text| below.extend(text, &options))
}

#[test]
fn the_genus_is_right_and_the_generators_satisfy_their_equations() {
    let towers: &[(u32, &[&str], u64)] = &[
        // The three quadratic subfields have the genera 2, 1 and 3.
        (31, &["y^2 - t^5 - t - 3", "z^2 - t^3 - 2*t - 5"], 6),
        // Over F_2 the primitive element needs a polynomial in t. The subfields have the genera 1, 2 and 2.
        (2, &["y^2 + y + t^3", "z^2 + z + t^5"], 5),
        // Garcia and Stichtenoth's second tower over F_4 has the genera 1, 3 and 9 from its second field on.
        (4, &["y^2 + y - t^2/(t + 1)", "z^2 + z - y^2/(y + 1)"], 3),
        (4, &["y^2 + y - t^2/(t + 1)", "z^2 + z - y^2/(y + 1)", "u^2 + u - z^2/(z + 1)"], 9),
        // Each step is rational.
        (7, &["t*y - t^2 - 1", "y*z^3 - t*y^2 + y*t^2 - y*t"], 0),
        (9, &["y^3 - y - t", "a*z^2 - y"], 0),
    ];
    let options = Options::default();
    for &(q, equations, genus) in towers {
        let field = tower(q, equations).unwrap();
        assert_eq!(field.genus(&options).unwrap(), genus, "{equations:?}");
        for text in equations {
            assert_eq!(field.parse_element(text, &options).unwrap().degree(), None, "{text}");
        }
        for (name, value) in field.generators().iter().skip(1) {
            assert!(field.degree() < 4 || &field.element_text(value, &options).unwrap() == name);
        }
        let element = field.parse_element("(z + t)^3/(y + t^2) + 1/t", &options).unwrap();
        let printed = field.element_text(&element, &options).unwrap();
        assert!(!printed.contains("z0") && field.parse_element(&printed, &options).unwrap() == element);
    }
}

#[test]
fn each_refusal_names_its_cause() {
    let kind = |q, second| tower(q, &["y^3 = t^2 + t", second]).unwrap_err().kind();
    assert_eq!(kind(5, "y^2 - t"), ErrorKind::ConstantPolynomial);
    assert_eq!(kind(5, "(y^3 - t^2 - t)*z + 1"), ErrorKind::ConstantPolynomial);
    assert_eq!(kind(5, "z^2 - u"), ErrorKind::UnknownVariable);
    assert_eq!(kind(5, "(z - y)^2*(z - t)"), ErrorKind::NotSquarefree);
    assert_eq!(kind(5, "z^2 - 1/z"), ErrorKind::Syntax);
    assert_eq!(kind(2, "z^2 - t^2*y^2"), ErrorKind::Inseparable);
}
