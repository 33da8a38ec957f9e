//! The ramification polygon and what follows from it, against tables, PARI and laws.

use montes::{ErrorKind, Options, Poly};
use serde_json::json;

use crate::common::cases::{Set, on_both_sets};
use crate::common::random::Random;
use crate::common::{decompose, gp, poly};
use crate::{automorphisms, completion, name};

fn tabulated_wild_extensions(set: Set) {
    for line in set.lines("ramification.jsonl") {
        let [ours, eisenstein] = ["poly", "eisenstein"]
            .map(|key| completion(line[key].as_str().unwrap(), line["p"].as_str().unwrap()));
        let found = json!({
            "e": ours.prime().ramification_index(),
            "f": ours.prime().residue_degree(),
            "c": ours.disc_valuation(),
            "ramification_polygon": ours.ramification_polygon(),
            "indices_of_inseparability": ours.indices_of_inseparability(),
            "automorphisms": automorphisms(&ours),
        });
        for (key, value) in found.as_object().unwrap() {
            assert_eq!(value, &line[key], "{key} of {line}");
        }
        assert_eq!(name(&ours), name(&eisenstein), "{line}");
    }
}
on_both_sets!(tabulated_wild_extensions);

/// In `Q_p(zeta_(p^n))` the Artin slopes are the conductor exponents `2, ..., n`, and the lower breaks are the
/// `p^k - 1`, which Herbrand's function takes to `k` (Serre, Local Fields, IV.4).
#[test]
fn cyclotomic_fields() {
    for (p, n) in [(2u64, 2), (2, 7), (3, 4), (5, 3), (31, 2)] {
        let local = completion(&format!("(x^{p}^{n} - 1) / (x^{p}^{} - 1)", n - 1), &p.to_string());
        assert_eq!(local.slopes(), (2..=n).map(|k| (k, 1)).collect::<Vec<_>>());
        let corners: Vec<_> = (0..n).map(|k| ((p.pow(k as u32) - 1, 1), (k, 1))).collect();
        assert_eq!(local.herbrand_vertices(), corners);
        assert_eq!(local.herbrand(&poly(&format!("{p}^{n} - 1"))).unwrap(), poly(&n.to_string()));
        assert_eq!(automorphisms(&local), local.prime().ramification_index());
    }
}

#[test]
fn herbrands_function() {
    // The polygon is (1, 8), (2, 4), (4, 0).
    let local = completion("x^4 - 2", "2");
    for (s, phi) in [("-1", "-1"), ("0", "0"), ("3/2", "3/2"), ("3", "5/2"), ("10^30", "10^30/4 + 2")] {
        assert_eq!(local.herbrand(&poly(s)).unwrap(), poly(phi));
    }
    for s in ["-3/2", "x"] {
        assert_eq!(local.herbrand(&poly(s)).unwrap_err().kind(), ErrorKind::InvalidArgument);
    }
}

/// From the definition: the coefficients of `E(pi z + pi) / pi^e`, each over the power of `pi` on the polygon.
const RESIDUALS: &str = "
    residuals(p, U, E, polygon) =
    {
        my(e = poldegree(E), pi = Mod(x, Mod(1, U) * E), v = varhigher(\"v\"), R = subst(E, x, pi * v + pi) / pi^e);
        vector(#polygon - 1, k,
            my([i, r] = polygon[k], [j, s] = polygon[k + 1], d = gcd(j - i, r - s));
            sum(n = 0, d,
                my(c = liftall(polcoef(R, i + n * (j - i) / d, v) / pi^(r - n * (r - s) / d)));
                x^n * lift(Mod(1, p) * polcoef(c, 0, x))));
    }";

#[test]
fn seeded_fields_agree_with_the_different_and_the_definitions() {
    let (options, mut random, mut checks) = (Options::default(), Random::new(15), Vec::new());
    for _ in 0..150 {
        let p = random.prime();
        let f: Poly = random.deep(p, 18);
        for local in decompose(&f, &p.into()).completions(&options).unwrap() {
            let (prime, canonical) = (local.prime(), local.canonical(&options).unwrap());
            let different = prime.different_exponent(&options).unwrap();
            assert_eq!(local.disc_valuation(), prime.residue_degree() * different, "{f} at {p}");
            assert_eq!(local.indices_of_inseparability()[0], different + 1 - prime.ramification_index());
            if prime.ramification_index() > 1 {
                let polygon = json!(local.ramification_polygon());
                let [unramified, eisenstein] = name(&canonical);
                let ours = gp::vector(local.residual_polynomials(&options).unwrap());
                checks.push(format!("residuals({p}, {unramified}, {eisenstein}, {polygon}) == {ours}"));
            }
        }
    }
    assert!(checks.len() > 100);
    gp::assert_all(RESIDUALS, &checks);
}

#[test]
fn the_picture_has_each_vertex_and_slope() {
    let svg = completion("x^4 - 2", "2").to_svg();
    let document = roxmltree::Document::parse(&svg).unwrap();
    assert_eq!(document.descendants().filter(|node| node.has_tag_name("circle")).count(), 3);
    let texts: Vec<&str> = document.descendants().filter_map(|node| node.text()).collect();
    assert!(["8", "−4", "−2"].iter().all(|label| texts.contains(label)), "{texts:?}");
}
