//! Discriminants of abelian fields, whose polynomials have a huge index or very few remainders.

use montes::{Field, Options};

use crate::common::{gp, poly};

#[test]
fn abelian_fields_have_the_discriminants_of_their_characters() {
    // A subfield of degree `n` of the p-th cyclotomic field has `n - 1` characters of conductor p. A multiquadratic
    // field has a character for each product of its numbers, which are 1 modulo 4 here.
    let multiquadratic =
        "fold((S, T) -> polcompositum(S, T, 2), [x^2 - p | p <- [1009, 5021, 7001, 20021, 90001]])";
    let fields = [
        ("polsubcyclo(1009, 28)", "1009^27"),
        ("polsubcyclo(7681, 24)", "7681^23"),
        ("polsubcyclo(401, 40)", "401^39"),
        ("polsubcyclo(181, 90)", "181^89"),
        ("polcyclo(101)", "101^99"),
        ("polcyclo(105)", "nfdisc(polcyclo(105))"),
        ("polrecip(polsubcyclo(7681, 16))", "7681^15"),
        ("polrecip(polsubcyclo(4129, 24))", "4129^23"),
        (multiquadratic, "(1009 * 5021 * 7001 * 20021 * 90001)^16"),
    ];
    let check = |(text, expected): (&str, &str)| {
        let (f, options) = (poly(&gp::evaluate("", &[text.to_owned()])[0]), Options::default());
        let disc = Field::new(&f, &options).unwrap().discriminant(&options).unwrap();
        assert!(disc.is_proved(), "{text}");
        format!("{0} == {expected} && {0} * {1}^2 == poldisc({f})", disc.value(), disc.index())
    };
    gp::assert_all("", &fields.map(check));
}

#[test]
fn the_basis_at_a_huge_index_is_that_of_gp() {
    let (f, options) =
        (poly(&gp::evaluate("", &["polsubcyclo(7681, 20)".to_owned()])[0]), Options::default());
    let basis = Field::new(&f, &options).unwrap().integral_basis(&options).unwrap();
    let hermite = gp::vector(basis.hermite_form(&options).unwrap().elements(&options).unwrap());
    gp::assert_all("", &[format!("nfbasis({f}) == {hermite}")]);
}

#[test]
fn discriminants_from_short_remainders_agree_with_gp() {
    let polys = [
        "x^300 - 12",
        "7*x^201 + 3*x + 5",
        "x^120 + 3*x^61 - 2",
        "-6*x^90 + 10*x^45 + 15",
        "polchebyshev(75)",
        "polchebyshev(64, 2) + 2",
        "polhermite(40)",
        "polcyclo(303)",
    ];
    let check = |text: &str| {
        let (f, options) = (poly(&gp::evaluate("", &[text.to_owned()])[0]), Options::default());
        let field = Field::new(&f, &options).unwrap();
        format!(
            "poldisc({}) == {}",
            field.polynomial(),
            field.discriminant_at(&[], &options).unwrap().value()
        )
    };
    gp::assert_all("", &polys.map(check));
}
