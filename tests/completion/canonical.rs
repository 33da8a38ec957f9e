//! The canonical polynomial: one for each field, and the same for good.

use std::collections::{HashMap, HashSet};

use montes::{CANONICAL_RULE, Field, Options};

use crate::common::cases::{Set, on_both_sets};
use crate::common::{gp, int, poly};
use crate::{automorphisms, completion, completion_of, name};

/// The polynomial of a random element of the same field, and the one over Q of a standard form.
const GENERATORS: &str = "
    changed(T) = my(S); until (issquarefree(S), S = charpoly(Mod(random(9 * x^poldegree(T)) / (1 + random(4)), T))); S;
    absolute(U, E) = my(S, k = 0); until (issquarefree(S), S = polresultant(U, subst(E, x, x - k * t), t); k++); S;
    setrand(15);";

fn tabulated_fields_have_names_of_their_own(set: Set) {
    let (lines, mut names) = (set.lines("local_fields.jsonl"), HashSet::new());
    let calls: Vec<String> =
        lines.iter().map(|line| format!("changed({})", line["poly"].as_str().unwrap())).collect();
    for (line, other) in lines.iter().zip(gp::evaluate(GENERATORS, &calls)) {
        let p = line["p"].as_str().unwrap();
        let (local, other) = (completion(line["poly"].as_str().unwrap(), p), completion(&other, p));
        assert_eq!(
            [local.disc_valuation(), automorphisms(&local)],
            ["c", "automorphisms"].map(|key| &line[key]).map(|n| n.as_u64().unwrap()),
            "{line}"
        );
        assert_eq!(name(&local), name(&other), "{line}");
        assert_eq!(automorphisms(&other), line["automorphisms"], "{line}");
        assert!(names.insert((p, name(&local))), "{line}");
    }
}
on_both_sets!(tabulated_fields_have_names_of_their_own);

/// Serre's formula: over the totally ramified extensions of degree `e` of a field with `q` residues, the sum of
/// `q^-(d - e + 1) / automorphisms` is 1, where `d` is the exponent of the different. Counted over `Q_p`, with
/// Frobenius as one more source of isomorphisms, it is `1 / f`.
///
/// Two fields with one name would leave the sum short, and one field with two names would take it past that.
fn assert_mass(p: u64, unramified: &str, e: u64) {
    let f = poly(unramified).degree().unwrap() as u64;
    // By Krasner's lemma, digits from this weight on change no field.
    let wild = (0..).take_while(|&n| e.is_multiple_of(p.pow(n + 1))).count() as u64;
    let limit = if wild == 0 { 1 } else { e * wild + e / (p - 1) + 1 };
    let script = format!(
        "p = {p}; e = {e}; U = {unramified};
        forvec (v = vector({limit}, w, [w == 1, p^{f} - 1]), \
            E = x^e + sum(w = 0, #v - 1, Pol(digits(v[w + 1], p), t) * p^(w \\ e + 1) * x^(w % e)); \
            print(polresultant(U, subst(E, x, x - t), t)));"
    );
    let mut fields = HashMap::new();
    for text in gp::run(&script) {
        let local = completion(&text, &p.to_string());
        fields.insert(name(&local), (local.disc_valuation() - f * (e - 1), automorphisms(&local)));
    }
    let most = fields.values().map(|(excess, _)| *excess).max().unwrap();
    let share = |(excess, count): &(u64, u64)| p.pow((most - excess) as u32) * (e * f / count);
    assert_eq!(fields.values().map(share).sum::<u64>(), p.pow(most as u32) * e, "{p}, {unramified}, {e}");
}

#[test]
fn serres_mass_formula() {
    let over_two =
        [("t", 2), ("t", 4), ("t", 6), ("t^2 + t + 1", 2), ("t^2 + t + 1", 3), ("t^4 + t + 1", 15)];
    over_two.into_iter().for_each(|(unramified, e)| assert_mass(2, unramified, e));
    for (p, unramified, e) in
        [(3, "t", 3), (3, "t^2 + 1", 4), (3, "t^2 + 1", 8), (7, "t^3 + 2", 6), (13, "t", 12)]
    {
        assert_mass(p, unramified, e);
    }
}

#[test]
#[ignore = "slow: 180,000 polynomials"]
fn serres_mass_formula_in_larger_fields() {
    for (p, unramified, e) in [(2, "t^3 + t + 1", 2), (3, "t", 6), (3, "t^2 + 1", 3), (5, "t", 5)] {
        assert_mass(p, unramified, e);
    }
}

/// The least polynomial by the words of the rule, with no search: the least of the polynomials of all the
/// uniformizers modulo `pi^depth`, over each root of `U`, without the digits from the weight `limit` on.
const BY_THE_RULE: &str = "
    heights(p, f) = my(L = [Vecrev(digits(k, p), f) | k <- [0 .. p^f - 1]]); \
        [Polrev(v, t) | v <- vecsort(L, v -> concat([vecmax(v)], Vecrev(v)))];
    first_irreducible(p, f) = foreach (heights(p, f), u, if (polisirreducible(Mod(1, p) * (t^f + u)), return(t^f + u)));
    digit(p, E, w) = my(e = poldegree(E)); Polrev([c \\ p^(w \\ e + 1) % p | c <- Vecrev(polcoef(E, w % e, x))], t);
    least(p, f, E, depth, limit) =
    {
        my(U = first_irreducible(p, f), e = poldegree(E), all = heights(p, f), best = 0, roots = [t]);
        if (f > 1, roots = [liftall(r) | r <- padicappr_all(U, p)]);
        foreach (roots, r,
            my(G = Mod(1, U) * subst(E, t, r));
            forvec (v = vector(depth - 1, i, [if (i == 1, 2, 1), #all]),
                my(C = liftall(charpoly(Mod(sum(i = 1, #v, all[v[i]] * x^i), G))), D = vector(limit, w, digit(p, C, w - 1)));
                my(key = concat([select(u -> u == D[1], all, 1)[1]], [subst(d, t, p) | d <- D]));
                if (best == 0 || lex(key, best[1]) < 0, best = [key, D])));
        [U, x^e + sum(w = 0, limit - 1, best[2][w + 1] * p^(w \\ e + 1) * x^(w % e))];
    }
    padicappr_all(U, p) = vector(poldegree(U), k, my(r = Mod(t, U * Mod(1, p))^p^k); r = Mod(liftall(r), U); \
        for (i = 1, 4, r -= subst(U, t, r) / subst(U', t, r)); liftall(r * Mod(1, p^12)));";

/// A prime, an Eisenstein polynomial over the canonical `U`, and the name of its field under version 1 of the rule.
/// Users store such names, so these must never change.
const PINNED: [(u64, &str, [&str; 2]); 14] = [
    (2, "x^4 - 2", ["t", "x^4 + 4*x^2 + 8*x + 18"]),
    (2, "x^4 + 4*x^3 + 6*x^2 + 12*x + 14", ["t", "x^4 + 2*x^2 + 4*x + 6"]),
    (2, "x^6 + 6*x^5 + 2*x^4 - 10", ["t", "x^6 + 2*x^5 + 4*x^3 + 4*x + 2"]),
    (2, "x^2 + 4*t*x + 6*t + 4", ["t^2 + t + 1", "x^2 + (8*t + 2)"]),
    (2, "x^4 + 2*t*x^3 + 2*x^2 + 4*x + 6*t + 10", ["t^2 + t + 1", "x^4 + 2*t*x^3 + 2*t*x^2 + (4*t + 2)"]),
    (2, "x^6 + 2*t*x^3 + 2*x^2 + 2*t + 6", ["t^2 + t + 1", "x^6 + 2*x^5 + (2*t + 2)*x^3 + 2*t"]),
    (2, "x^2 + 2*t^2*x + 6*t + 2", ["t^3 + t + 1", "x^2 + 2*t*x + 2"]),
    (3, "x^6 + 6*x^4 + 9*x - 12", ["t", "x^6 + 6*x^4 + 6"]),
    (3, "x^3 + 3*t*x^2 + 9*x + 12*t + 3", ["t^2 + 1", "x^3 + (3*t + 3)*x^2 + 3"]),
    (3, "x^3 + 9*t*x + 21*t + 6", ["t^2 + 1", "x^3 + 18*x + 3"]),
    (3, "x^8 + 3*x + 6*t + 3", ["t^2 + 1", "x^8 + (3*t + 3)"]),
    (5, "x^5 + 15*x^4 + 35", ["t", "x^5 + 20*x^4 + 5"]),
    (5, "x^12 + 15*t + 20", ["t^2 + t + 1", "x^12 + (10*t + 5)"]),
    (13, "x^6 + 13*11", ["t", "x^6 + 26"]),
];

#[test]
fn the_pinned_names_follow_the_words_of_the_rule() {
    assert_eq!(CANONICAL_RULE, 1);
    let absolute = PINNED.map(|(_, given, [unramified, _])| format!("absolute({unramified}, {given})"));
    let mut checks = Vec::new();
    for ((p, given, pinned), text) in PINNED.into_iter().zip(gp::evaluate(GENERATORS, &absolute)) {
        let local = completion(&text, &p.to_string());
        assert_eq!(name(&local), pinned, "{given} at {p}");
        let (f, polygon) = (local.prime().residue_degree(), local.ramification_polygon());
        let steepest = (polygon[0].1 - polygon[1].1) / (polygon[1].0 - polygon[0].0);
        let (depth, limit) = (steepest + 2, polygon[0].1 + steepest + 1);
        checks.push(format!("least({p}, {f}, {given}, {depth}, {limit}) == {}", gp::vector(pinned)));
    }
    gp::assert_all(BY_THE_RULE, &checks);
}

/// The texts are from a search by height in gp.
#[test]
fn the_rule_is_pinned_in_large_residue_fields() {
    const HUGE: &str = "10^99 + 289";
    for (p, f, pinned) in [
        ("2", 96, "t^96 + t^6 + t^5 + t^3 + t^2 + t + 1"),
        ("3", 20, "t^20 + t^4 + t^3 + 1"),
        ("1009", 3, "t^3 + 2"),
        (HUGE, 12, "t^12 + t^3 + 1"),
    ] {
        let text = gp::evaluate("", &[format!("liftall(ffinit({p}, {f}))")]).remove(0);
        assert_eq!(name(&completion(&text, p)), [pinned.to_owned(), format!("x + {}", int(p))]);
    }
    let eisenstein = poly(&format!("x^12 + 6 * ({HUGE})")).to_string();
    assert_eq!(name(&completion(&format!("x^12 + 1002 * ({HUGE})"), HUGE)), ["t".to_owned(), eisenstein]);
}

#[test]
fn isomorphism_is_of_the_local_fields() {
    let options = Options::default();
    let isomorphic = |a: &str, p: &str, b: &str, q: &str| {
        completion(a, p).is_isomorphic(&completion(b, q), &options).unwrap()
    };
    // The LMFDB gives this field as `x^4 + 3 t + 3` over `t^2 + 2 t + 2`.
    let tabulated =
        gp::evaluate(GENERATORS, &["absolute(t^2 + 2*t + 2, x^4 + 3*t + 3)".to_owned()]).remove(0);
    assert!(isomorphic("x^8 + 9", "3", &tabulated, "3"));
    assert!(isomorphic("x^2 + 1", "2", "x^2 - 7", "2") && !isomorphic("x^2 + 1", "2", "x^2 - 3", "2"));
    assert!(isomorphic("x^2 + 1", "7", "x^2 - 3", "7") && !isomorphic("x^2 + 1", "7", "x^2 + 1", "3"));
    assert!(!isomorphic("x^2 + 1", "7", "x^3 - 2", "7") && !isomorphic("x^2 - 7", "7", "x^2 + 7", "7"));
}

#[test]
fn a_huge_prime_and_a_large_residue_degree() {
    let options = Options::default();
    // The canonical `U` of degree 3 at 1009 is a binomial, whose roots differ by squares.
    for (p, f, e) in [
        ("1009", 3, 2),
        ("10^99 + 289", 1, 48),
        ("10^99 + 289", 12, 2),
        ("10^99 + 289", 5, 6),
        ("2", 33, 2),
        ("3", 20, 4),
    ] {
        // Kummer's theory: `x^e - p u` and `x^e - p u v^e` define one field.
        let prelude = format!("{GENERATORS} p = {p}; U = subst(liftall(ffinit(p, {f})), x, t); u = t + 3;");
        let calls = ["u", &format!("u * (t^2 + t + 1)^{e} % U")]
            .map(|u| format!("polresultant(U, (x - t)^{e} - p * ({u}), t)"));
        let [a, b] = [0, 1].map(|i| poly(&gp::evaluate(&prelude, &calls[i..=i])[0]));
        assert!(Field::new(&a, &options).unwrap() != Field::new(&b, &options).unwrap() || f == 1);
        let (a, b) = (completion_of(&a, p), completion_of(&b, p));
        assert_eq!((name(&a), automorphisms(&a)), (name(&b), automorphisms(&b)), "{p} {f} {e}");
    }
}
