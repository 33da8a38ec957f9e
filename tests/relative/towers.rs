//! Towers of number fields, against PARI's `rnfequation` and its arithmetic in nested residue classes.

use montes::{ErrorKind, Field, Options, RelativeField};

use crate::common::{gp, int};

/// Each equation is in `a`, `b`, `c` in turn.
const TOWERS: &[&[&str]] = &[
    &["a^2 - 2", "b^2 - 3"],
    &["a^2 + 5", "b^3 - a*b + 1/2"],
    &["3*a^2 + a + 2", "(a + 1)*b^2 - a/5"],
    &["a^3 - 2", "b^2 + a*b + a^2"],
    &["a^2 + 1", "b - a/3 + 1", "c^2 - b"],
    &["2*a - 3", "b^2 - a", "c^2 - b - a"],
    &["a^2 - 2", "b^2 - 3", "c^3 - (a + b)*c - a*b"],
];

fn tower(equations: &[&str]) -> Field {
    let options = Options::default();
    let step = |below: Field, text: &&str| RelativeField::parse(text, &below, &options)?.absolute(&options);
    equations[1..].iter().try_fold(Field::parse(equations[0], &options).unwrap(), step).unwrap()
}

#[test]
fn the_generators_satisfy_their_equations_and_elements_print_in_them() {
    let (options, mut checks) = (Options::default(), Vec::new());
    for equations in TOWERS {
        let field = tower(equations);
        let (names, images): (Vec<_>, Vec<_>) = field.generators().into_iter().unzip();
        assert_eq!(names, ["a", "b", "c"][..equations.len()]);
        let text = format!("(a - 7*{0})^5/(3 + a*{0}) - 1/4", names[names.len() - 1]);
        let element = field.parse_element(&text, None, &options).unwrap();
        let printed = field.element_text(&element, &options).unwrap();
        assert!(!printed.contains('z') && field.parse_element(&printed, None, &options).unwrap() == element);
        checks.push(format!(
            "check({}, {}, {}, {text}, {printed})",
            field.polynomial(),
            gp::vector(images),
            gp::vector(*equations)
        ));
    }
    let prelude = "check(F, images, equations, given, printed) = {
        my(at = z -> substvec(z, [a, b, c][1..#images], Mod(images, F)), degrees = [poldegree(equations[i], [a, b, c][i]) | i <- [1..#images]]);
        poldegree(F) == vecprod(degrees) && polisirreducible(F) && at(equations) == 0 && at(given) == at(printed)
            && prod(i = 1, #images, poldegree(printed, [a, b, c][i]) < degrees[i]); }";
    gp::assert_all(prelude, &checks);
}

/// The field of the square roots of 2, 3 and 5 has the discriminant 2^16 3^4 5^4, by its conductors.
#[test]
fn a_tower_is_a_base() {
    let (options, base) = (Options::default(), tower(TOWERS[0]));
    assert_eq!(base.discriminant(&options).unwrap().value(), &int("2304"));
    let field = RelativeField::parse("y^2 - 5", &base, &options).unwrap();
    assert_eq!(field.discriminant(&options).unwrap().norm(), &int("5^4"));
    let whole = field.absolute(&options).unwrap();
    assert_eq!(whole.discriminant(&options).unwrap().value(), &int("2^16 * 3^4 * 5^4"));
    let three = &field.decompose_above(&3.into(), &options).unwrap()[0];
    assert_eq!(
        three.valuations(&field.parse_element("b^3*y/a", &options).unwrap(), &options).unwrap(),
        [Some(3); 2]
    );
}

#[test]
fn a_name_has_one_meaning() {
    let (options, base) = (Options::default(), tower(TOWERS[0]));
    let kind = |text| RelativeField::parse(text, &base, &options).unwrap_err().kind();
    assert_eq!(kind("b^2 - a"), ErrorKind::ConstantPolynomial);
    assert_eq!(kind("x^2 - z0"), ErrorKind::UnknownVariable);
    assert_eq!(base.parse_element("x", None, &options).unwrap_err().kind(), ErrorKind::UnknownVariable);
    let field = RelativeField::parse("x^2 - b", &base, &options).unwrap();
    assert_eq!(field.with_variable("a").unwrap_err().kind(), ErrorKind::InvalidArgument);
    let reducible = RelativeField::parse("c^2 - 6", &base, &options).unwrap().absolute(&options).unwrap();
    assert_eq!(
        RelativeField::parse("x^2 - c", &reducible, &options).unwrap_err().kind(),
        ErrorKind::Reducible
    );
}
