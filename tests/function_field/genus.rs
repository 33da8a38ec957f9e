//! The laws of the genus and of the numbers of points.

use montes::{ErrorKind, FunctionField, Options};

use crate::common::curves::{at, curve, try_curve};
use crate::common::gp;
use crate::common::random::Random;
use crate::{SIZES, gp_constants, seeded_curves, separable_curves};

/// The genus, the degree of the constants, and the points over a small field and its quadratic extension.
fn invariants(field: &FunctionField) -> (u64, u64, Vec<u64>) {
    let (options, degrees) = (Options::default(), if field.q().bits() < 5 { 1..3 } else { 1..1 });
    let points = degrees.map(|r| field.count_points(r, &options).unwrap()).collect();
    (field.genus(&options).unwrap(), field.constant_degree(&options).unwrap(), points)
}

#[test]
fn the_invariants_survive_birational_changes() {
    let changes = [
        ("t", "x"),
        ("x + t^3 + t", "t"),
        ("x", "t + x^2"),
        ("(x + 1)/(t^2 + t)", "t"),
        ("x*t^2", "(t + 1)/t"),
    ];
    for field in seeded_curves(80, SIZES.len()) {
        let (f, expected) = (field.polynomial().to_string(), invariants(&field));
        for (x, t) in &changes[usize::from(!f.contains('t'))..] {
            let text = format!("u = {x}; v = {t}; {}", f.replace('x', "u").replace('t', "v"));
            assert_eq!(invariants(&curve(&text, &field.q().to_string())), expected, "{text} from {field:?}");
        }
    }
}

#[test]
fn the_different_gives_the_genus_of_riemann_and_hurwitz() {
    let options = Options::default();
    for field in separable_curves(80, SIZES.len()) {
        let factors = field.discriminant_factors(&options).unwrap();
        let mut degree = 0;
        for (place, exponent) in factors {
            let decomposition = field.decompose(place, &options).unwrap();
            assert_eq!(decomposition.disc_valuation(&options), Ok(*exponent), "{field:?} at {place}");
            degree += decomposition
                .primes()
                .iter()
                .map(|it| it.degree() * it.different_exponent(&options).unwrap())
                .sum::<u64>();
        }
        degree += at(&field, "infinity").disc_valuation(&options).unwrap();
        let (genus, constants, _) = invariants(&field);
        assert_eq!(2 * constants * genus + 2 * field.degree() as u64, degree + 2 * constants, "{field:?}");
    }
}

#[test]
fn point_counts_keep_the_bound_of_weil() {
    let options = Options::default();
    for field in seeded_curves(70, 7).filter(|it| it.constant_degree(&options) == Ok(1)) {
        let (q, genus) = (field.q().to_i64().unwrap(), field.genus(&options).unwrap() as i64);
        for r in 1..=11_000i64.ilog(q) {
            let defect = field.count_points(r.into(), &options).unwrap() as i64 - q.pow(r) - 1;
            assert!(defect.pow(2) <= 4 * genus.pow(2) * q.pow(r), "{field:?} in degree {r}");
        }
    }
}

#[test]
fn point_counts_agree_with_brute_force_on_smooth_plane_curves() {
    let prelude = "
        elements(g) = my(u = ffprimroot(g)); concat([0 * g], vector(g.p^g.f - 1, i, u^i));
        count(f, d, a, r) = {
            my(g = ffgen([a.p, a.f * r], 'g), F = ffmap(ffembed(a, g), f), all = elements(g));
            my(top = sum(i = 0, d, polcoef(polcoef(F, i, x), d - i, t) * x^i));
            sum(i = 1, #all, my(G = subst(F, t, all[i])); (subst(top, x, all[i]) == 0) + #[1 | c <- all, subst(G, x, c) == 0]);
        }";
    let (options, mut checks) = (Options::default(), Vec::new());
    for seed in 0..150 {
        let (mut random, (q, extension), degree) =
            (Random::new(seed), SIZES[seed as usize % 6], 3 + seed % 7 % 3);
        let Some(field) = crate::common::curves::seeded_curve(&random.plane_curve(degree, 1, extension), q)
        else {
            continue;
        };
        if crate::common::unless(&[montes::ErrorKind::Reducible], field.genus(&options))
            == Some((degree - 1) * (degree - 2) / 2)
        {
            let (constants, f) = (gp_constants(&field), field.polynomial());
            for r in 1..=100u64.ilog(q.parse().unwrap()).min(4) {
                let count = field.count_points(r.into(), &options).unwrap();
                checks.push(format!("my({constants}); count(one * ({f}), {degree}, a, {r}) == {count}"));
            }
        }
    }
    assert!(checks.len() > 150, "{}", checks.len());
    gp::assert_all(prelude, &checks.iter().map(|check| format!("(() -> {check})()")).collect::<Vec<_>>());
}

#[test]
fn a_product_is_refused_even_if_its_factors_split_alike() {
    let options = Options::default();
    for field in seeded_curves(60, SIZES.len()) {
        let f = field.polynomial().to_string();
        let text = format!("u = x + t^2 + t + 1; ({f}) * ({})", f.replace('x', "u"));
        let kind =
            try_curve(&text, &field.q().to_string()).and_then(|it| it.genus(&options)).unwrap_err().kind();
        assert!(matches!(kind, ErrorKind::Reducible | ErrorKind::NotSquarefree), "{text}: {kind:?}");
    }
}

/// No place is inert in a compositum of three quadratic fields, and these ramify at different places.
#[test]
fn a_curve_that_splits_at_every_place_is_still_irreducible() {
    let script = "my(f = x); foreach([t^2 - 1, t^2 - 4, t^2 - 9], d, f = subst(polresultant(subst(f, x, z - x), x^2 - d), z, x)); f";
    let f =
        &gp::evaluate(&format!("[x, z, t]; build() = {{{script}}};"), &["build()".to_owned()]).pop().unwrap();
    for q in ["11", "121", "2^89 - 1"] {
        // Six places have `e = 2`, so `2 g - 2 = -16 + 6 * 4`.
        assert_eq!(invariants(&curve(f, q)).0, 5, "{q}");
    }
}
