//! Irreducibility over Q.

use montes::{Field, Options};

use crate::common::cases::{Set, on_both_sets};
use crate::common::random::Random;
use crate::common::{cases, compose, gp, poly, swinnerton_dyer};
use crate::tools::{field, generated};

fn verdicts_agree_with_gp(set: Set) {
    let mut random = Random::new(51);
    let mut fields: Vec<_> =
        (0..200).map(|round| generated(&mut random, 2 + round % 2, 1 + round as usize % 12)).collect();
    // The first two split modulo every prime.
    fields.extend(
        ["x^4 - 10*x^2 + 1", "x^4 + 72*x^2 + 36", "x^4 + 4", "x^2 + x", "6*x^2 + 5*x + 1"].map(field),
    );
    fields.extend(set.fields().iter().map(|case| field(&case.poly)));
    let verdicts: Vec<_> =
        fields.iter().map(|field| field.is_irreducible(&Options::default()).unwrap()).collect();
    assert!(verdicts.iter().filter(|verdict| !**verdict).count() > 20);
    let checks = fields
        .iter()
        .zip(verdicts)
        .map(|(field, verdict)| format!("polisirreducible({}) == {}", field.polynomial(), u8::from(verdict)));
    gp::assert_all("", &checks.collect::<Vec<_>>());
}
on_both_sets!(verdicts_agree_with_gp);

#[test]
fn one_prime_above_p_settles_a_tower() {
    for case in ["tower-7", "ramified-5-8", "shifted-1009-1000-57"].map(cases::hard_case) {
        assert_eq!(case.local[0].ef.len(), 1);
        assert!(field(&case.poly).is_irreducible(&Options::default()).unwrap(), "{}", case.id);
    }
}

/// Composita of small fields, and products of them: every prime leaves the degree of some factor possible.
const MANY_LOCAL_FACTORS: &str = "
small() = my(a = random(60) + 2); [x^2 + a, x^2 - x - a, polsubcyclo([7, 13, 19, 31][random(4) + 1], 3), x^3 - a, polcyclo(a % 16 + 3)][random(5) + 1];
compositum(most) = my(f = small(), g); while (poldegree(f) * poldegree(g = small()) <= most, f = polresultant(subst(f, x, y), subst(g, x, x - y), y)); f;
disguise(f) = [f, f, polrecip(f), subst(f, x, (3 * x + 1) / 7), subst(f, x, 2^40 * x + 3^30), subst(f, x, 30030 * x)][random(6) + 1];
draw(i) = my(f); until (issquarefree(f), f = disguise(prod(j = 1, [1, 1, 2, 3][i % 4 + 1], compositum([80, 80, 40, 20][i % 4 + 1])))); f;
setrand(7);";

#[test]
fn many_local_factors_are_combined_as_gp_combines_them() {
    let draws: Vec<_> = (0..300).map(|i| format!("f = draw({i}); Str(polisirreducible(f), f)")).collect();
    let lines = gp::evaluate(
        MANY_LOCAL_FACTORS,
        &draws.iter().map(|draw| format!("eval(\"{draw}\")")).collect::<Vec<_>>(),
    );
    for line in &lines {
        let (verdict, f) = line.split_at(1);
        assert_eq!(field(f).is_irreducible(&Options::default()).unwrap(), verdict == "1", "{f}");
    }
    assert!((100..200).contains(&lines.iter().filter(|line| line.starts_with('1')).count()));
}

#[test]
fn sums_of_square_roots_and_their_products() {
    let (f, g) = (swinnerton_dyer(8, 0), swinnerton_dyer(6, 3));
    let moved = compose(&g, &poly("x + 1"));
    for (f, irreducible) in [(&f * &g, false), (&g * &moved, false), (f, true), (g, true)] {
        let field = Field::new(&f, &Options::default()).unwrap();
        assert_eq!(
            field.is_irreducible(&Options::default()).unwrap(),
            irreducible,
            "degree {}",
            field.degree()
        );
    }
}
