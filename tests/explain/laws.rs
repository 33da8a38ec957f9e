//! Every number in the JSON, worked out again from its definition.

use montes::{Decomposition, Int, Options, Poly, Prime, TypeSpec, construct};
use serde_json::{Value, json};

use crate::common::random::Random;
use crate::common::{decompose, int, poly};
use crate::{explain, json, list, marked_points, number, svg};

fn pair(value: &Value) -> (i64, i64) {
    (number(&value[0]), number(&value[1]))
}

fn fraction(value: &Value) -> (i64, i64) {
    let text = value.as_str().unwrap();
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    (numerator.parse().unwrap(), denominator.parse().unwrap())
}

fn factors(node: &Value) -> impl Iterator<Item = &Value> {
    list(&node["sides"]).iter().flat_map(|side| list(&side["factors"]))
}

/// The next digit of `f` in the base of the monic `key`, by long division.
fn take_digit(f: &mut Vec<Int>, key: &[Int]) -> Poly {
    let m = key.len() - 1;
    for i in (m..f.len()).rev() {
        for j in 0..m {
            f[i - m + j] = &f[i - m + j] - &(&f[i] * &key[j]);
        }
    }
    Poly::from_coefficients(f.drain(..m.min(f.len())))
}

struct Check<'a> {
    tree: &'a Value,
    decomposition: &'a Decomposition,
}

impl Check<'_> {
    fn prime_below(&self, factor: &Value) -> Prime {
        match factor["node"].as_u64() {
            Some(node) => self.prime_below(factors(&self.tree["nodes"][node as usize]).next().unwrap()),
            None => self.decomposition.prime(number(&factor["prime"]) as usize).unwrap(),
        }
    }

    /// `a(theta)` at a prime below `factor`, where p has the value `unit`.
    fn value(&self, a: &Poly, factor: &Value, unit: i64) -> Option<i64> {
        let prime = self.prime_below(factor);
        let scaled = prime.valuation(a, &Options::default()).unwrap()? * unit;
        assert_eq!(scaled % prime.ramification_index() as i64, 0);
        Some(scaled / prime.ramification_index() as i64)
    }

    /// The factor leads to a prime, or to a node, that has this `e` and `f`.
    fn target(&self, factor: &Value, parent: Option<usize>, e: i64, f: i64) {
        assert!(!factor["poly"].as_str().unwrap().contains('-'), "{factor}");
        let (multiplicity, f) = (number(&factor["multiplicity"]), f * number(&factor["degree"]));
        let Some(node) = factor["node"].as_u64().map(|node| &self.tree["nodes"][node as usize]) else {
            let prime = self.prime_below(factor);
            return assert_eq!(
                [prime.ramification_index() as i64, prime.residue_degree() as i64],
                [e * multiplicity, f]
            );
        };
        let numbers = ["length", "ramification_index", "residue_degree"].map(|name| number(&node[name]));
        assert_eq!((numbers, &node["parent"]), ([multiplicity, e, f], &json!(parent)));
    }

    fn node(&self, position: usize, node: &Value) {
        let (key, unit) = (poly(node["key"].as_str().unwrap()), number(&node["ramification_index"]));
        let (end, cut) =
            (pair(&list(&node["sides"]).last().unwrap()["end"]), fraction(&node["cutting_slope"]).0);
        let (mut lattice, mut key_value) = (0, 0);
        for side in list(&node["sides"]) {
            let (h, e, (s0, u0), (s1, u1)) =
                (number(&side["h"]), number(&side["e"]), pair(&side["start"]), pair(&side["end"]));
            assert!(fraction(&side["slope"]) == (-h, e) && (u0 - u1) * e == (s1 - s0) * h);
            let under =
                |s: i64| (end.1 - (end.0 - s) * cut + 1..).take_while(move |u| (u0 - u) * e >= (s - s0) * h);
            lattice += (s0 + 1..=s1).flat_map(under).count() as i64;
            let (value, mut width) = (fraction(&side["key_valuation"]), 0);
            for factor in list(&side["factors"]) {
                assert_eq!(self.value(&key, factor, value.1), Some(value.0));
                self.target(factor, Some(position), unit * e, number(&node["residue_degree"]));
                width += e * number(&factor["degree"]) * number(&factor["multiplicity"]);
            }
            assert_eq!(width, s1 - s0);
            // The paper's v_r of the key is its value at the roots, less the slope.
            key_value = (value.0 * unit * e / value.1 - h) / e;
        }
        assert!(
            node["lattice_points"] == lattice && node["index"] == lattice * number(&node["residue_degree"])
        );

        let (mut f, ceiling) =
            (self.decomposition.field().polynomial().numerators().to_vec(), number(&node["points_below"]));
        let points = (0..=end.0).filter_map(|s| {
            let digit = take_digit(&mut f, key.numerators());
            let u = self.value(&digit, factors(node).next().unwrap(), unit)? + s * key_value;
            (u < ceiling).then(|| json!([s, u]))
        });
        assert_eq!(node["points"], points.collect::<Value>());
    }
}

/// Gives the tree, for a look at what was covered.
fn check(f: &Poly, p: &Int) -> Value {
    let mut decomposition = decompose(f, p);
    let explanation = explain(&decomposition);
    let (tree, picture) = (json(&explanation), svg(&explanation));
    let shares: i64 = list(&tree["nodes"]).iter().map(|node| number(&node["index"])).sum();
    assert_eq!(
        shares - tree["rescaling"]["excess_index"].as_i64().unwrap_or(0),
        decomposition.index() as i64
    );
    let shape = |it: &Prime| json!({"e": it.ramification_index(), "f": it.residue_degree()});
    assert_eq!(tree["primes"], decomposition.primes().iter().map(shape).collect::<Value>());
    assert!(marked_points(&picture) as i64 <= shares && !picture.contains("NaN") && !picture.contains("inf"));

    if let Some(rescaled) = tree["rescaling"]["poly"].as_str() {
        decomposition = decompose(&poly(rescaled), p);
    }
    let check = Check { tree: &tree, decomposition: &decomposition };
    list(&tree["factors"]).iter().for_each(|factor| check.target(factor, None, 1, 1));
    list(&tree["nodes"]).iter().enumerate().for_each(|(i, node)| check.node(i, node));
    let all = list(&tree["factors"]).iter().chain(list(&tree["nodes"]).iter().flat_map(factors));
    let mut primes: Vec<_> = all.filter_map(|factor| factor["prime"].as_u64()).collect();
    primes.sort_unstable();
    assert!(primes.into_iter().eq(0..decomposition.count() as u64));
    tree
}

#[test]
fn seeded_trees_agree_with_the_definitions() {
    let (mut refinements, mut deep, mut rescaled) = (0, 0, 0);
    for seed in 0..400 {
        let mut random = Random::new(seed);
        let (p, degree) = (random.prime(), 2 + random.below(15) as usize);
        let mut f = random.deep(p, degree);
        if seed % 4 == 0 {
            f = random.non_monic(&f, p);
        }
        if crate::common::try_field(&f).is_some() {
            println!("{f} at {p}");
            let tree = check(&f, &p.into());
            refinements += list(&tree["nodes"]).iter().filter(|node| node["refinement"] == true).count();
            deep += list(&tree["nodes"]).iter().filter(|node| number(&node["level"]) > 1).count();
            rescaled += usize::from(!tree["rescaling"].is_null());
        }
    }
    assert!(refinements > 50 && deep > 50 && rescaled > 20, "{refinements} {deep} {rescaled}");
}

/// From degree 48 on, the engine takes some steps on an approximate root in place of the polynomial.
#[test]
fn guessed_steps_are_those_of_the_polynomial_itself() {
    for (p, types) in
        [("3", "1/2,3/2,1:2,2,5/2,1/2:2"), ("2", "1/3,2:2,4/3,1/3"), ("5", "0:2,1/2,1/2,3/2,7/3")]
    {
        let built =
            construct(&int(p), &TypeSpec::parse_list(types, 1).unwrap(), 1, &Options::default()).unwrap();
        check(built.polynomial(), &int(p));
    }
}

/// Over `F_9 = F_3[z]/(z^2 + 1)` and with `phi = x^2 + 1`, this is `(phi - 3 (x + 1)) (phi - 3 x) + 3^5`.
#[test]
fn residual_coefficients_are_polynomials_in_z() {
    let tree = check(&poly("(x^2 + 1 - 3*(x + 1))*(x^2 + 1 - 3*x) + 3^5"), &int("3"));
    let mut found: Vec<_> =
        factors(&tree["nodes"][0]).map(|factor| factor["poly"].as_str().unwrap()).collect();
    found.sort_unstable();
    assert_eq!(found, ["y + (2*z + 2)", "y + 2*z"]);
}

#[test]
fn keys_that_are_not_plain_lifts_say_so() {
    let choices = |f: &str, p: &str| {
        list(&check(&poly(f), &int(p))["nodes"])
            .iter()
            .map(|node| node["key_choice"].clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(choices("x^2 + 8", "2"), ["representative"]);
    assert_eq!(choices("x*(x + 5)", "5"), ["adjusted"]);
    assert!(choices("(x^2 + x + 1)^2 - 7^101", "7").contains(&json!("newton_jump")));
}
