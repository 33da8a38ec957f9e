//! The map into a completion is a homomorphism that keeps valuations, and the way back inverts it.

use montes::{Completion, CompletionPoly, ErrorKind, Int, Options, Poly};

use crate::common::cases::{Set, on_both_sets};
use crate::common::random::Random;
use crate::common::{decompose, gp, int, poly, power};
use crate::completion;

/// PARI does the arithmetic of the standard form. `v` is the valuation there, with `v(x) = 1`.
const LAWS: &str = "
    reduced(a) = liftall(Mod(Mod(1, U) * a, E));
    v(a) = a = reduced(a); my(e = poldegree(E)); vecmin(vector(e, j, my(c = polcoef(a, j - 1, x)); if (c, e * valuation(c, p) + j - 1, oo)));
    is_standard() = polisirreducible(Mod(1, p) * U) && valuation(polcoef(E, 0, x), p) == 1 && valuation(E - x^poldegree(E), p) == 1;
    laws(q, unramified, eisenstein, digits, images, value) =
    {
        [p, U, E] = [q, unramified, eisenstein];
        my([a, b, total, product, zero, one] = images, e = poldegree(E), known = e * digits);
        if (!is_standard(), \"form\",
            v(a + b - total) < known, \"sum\",
            v(a * b - product) < known + vecmin([0, v(a), v(b)]), \"product\",
            zero != 0 || one != 1, \"constants\",
            min(v(a), known) != min(value, known), \"valuation\",
            1);
    }";

/// An element that often has a denominator, or a high valuation.
fn element(local: &Completion, random: &mut Random) -> Poly {
    let (prime, options) = (local.prime(), Options::default());
    let length = 1 + random.below(prime.decomposition().field().degree() as u64 + 2) as usize;
    let numerator = &random.poly(length, 20) * &power(&prime.generator(&options).unwrap(), random.below(3));
    let denominator =
        random.pick(&["1", "1", "7", "p", "10 * p^2"]).replace('p', &format!("({})", prime.p()));
    &numerator * &poly(&format!("1 / ({denominator})"))
}

/// Checks the way back, and gives the laws of the way there for gp to check.
fn laws(local: &Completion, random: &mut Random) -> String {
    let (prime, options, digits) = (local.prime(), Options::default(), random.pick(&[1, 2, 7, 30, 70]));
    let (f, a, b) =
        (prime.decomposition().field().polynomial(), element(local, random), element(local, random));
    let elements = [a.clone(), b.clone(), &a + &b, &a * &b, f.clone(), Int::ONE.into()];
    let images = elements.map(|element| local.image(&element, digits, &options).unwrap());
    assert_eq!(images[0].to_string().parse::<CompletionPoly>().unwrap(), images[0]);

    let back = local.preimage(&images[0], digits, &options).unwrap();
    let error = prime.valuation(&(&back - &a), &options).unwrap();
    assert!(error.is_none_or(|v| v >= (digits * prime.ramification_index()) as i64), "{f}: {a} in {local:?}");
    let mut elsewhere = prime.decomposition().valuations(&back, &options).unwrap();
    elsewhere.remove(prime.position());
    assert!(elsewhere.iter().flatten().all(|&v| v >= 0), "{f}: {a} in {local:?}");

    let value = prime.valuation(&a, &options).unwrap().map_or("oo".to_owned(), |v| v.to_string());
    let (unramified, eisenstein) = (local.unramified_polynomial(), local.eisenstein_polynomial());
    format!(
        "laws({}, {}, {eisenstein}, {digits}, {}, {value})",
        prime.p(),
        unramified.display_in("t"),
        gp::vector(images)
    )
}

fn check_all(fields: impl IntoIterator<Item = (Poly, Int)>, random: &mut Random) {
    let (options, mut checks) = (Options::default(), Vec::new());
    for (f, p) in fields {
        for local in decompose(&f, &p).completions(&options).unwrap() {
            checks.extend([laws(&local, random), laws(&local.canonical(&options).unwrap(), random)]);
        }
    }
    gp::assert_all(LAWS, &checks);
}

#[test]
fn seeded_fields() {
    let mut random = Random::new(3);
    let fields: Vec<(Poly, Int)> = (0..160)
        .map(|round| {
            let p = random.prime();
            let f = random.deep(p, [6, 12, 18, 24][round / 2 % 4]);
            (if round % 2 == 0 { f } else { random.non_monic(&f, p) }, p.into())
        })
        .collect();
    check_all(fields, &mut random);
}

#[test]
fn special_fields() {
    let fields = [
        ("x", "2"),
        ("4*x - 3", "2"),
        ("x * (3*x^3 - 1) * (x^9 - 3)", "3"),
        ("x^8 + 9", "3"),
        ("(x^3 + x + 1)^4 + 2*x", "2"),
        ("(x^2 + 1)^9 - 3*x - 9", "3"),
        ("x^32 + 1", "2"),
        ("(x^2 + x + 1)^30 - 2*x", "2"),
        ("(x^3 - 5)^6 - (10^99 + 289) * x", "10^99 + 289"),
        ("(2^61 - 1) * x^6 + 5", "2^61 - 1"),
    ];
    check_all(fields.map(|(f, p)| (poly(f), int(p))), &mut Random::new(4));
}

fn tabulated_fields(set: Set) {
    let lines = set.lines("local_fields.jsonl");
    let fields = lines
        .iter()
        .step_by(11)
        .map(|line| (poly(line["poly"].as_str().unwrap()), int(line["p"].as_str().unwrap())));
    check_all(fields, &mut Random::new(5));
}
on_both_sets!(tabulated_fields);

#[test]
fn no_result_depends_on_earlier_calls() {
    let (options, theta) = (Options::default(), poly("x"));
    let [fresh, used] = [0, 1].map(|_| completion("(x^2 + x + 1)^4 - 2^7 * x", "2"));
    let image = used.image(&theta, 200, &options).unwrap();
    used.preimage(&image, 200, &options).unwrap();
    assert_eq!(fresh.image(&theta, 9, &options), used.image(&theta, 9, &options));
    assert_eq!(fresh.preimage(&image, 9, &options), used.preimage(&image, 9, &options));
}

#[test]
fn the_way_back_takes_any_polynomial_in_x_and_t() {
    let (options, local) = (Options::default(), completion("x^8 + 9", "3"));
    let (unramified, eisenstein) = (local.unramified_polynomial(), local.eisenstein_polynomial());
    let text = format!("x/9 + ({}) * x^20 / 27 + ({eisenstein}) * t^7 / 5", unramified.display_in("t"));
    let back = local.preimage(&text.parse().unwrap(), 4, &options).unwrap();
    assert_eq!(local.image(&back, 4, &options).unwrap().to_string(), "1/9*x");
    for (text, kind) in [
        ("x + y", ErrorKind::UnknownVariable),
        ("1 / x", ErrorKind::Syntax),
        ("x / 0", ErrorKind::NotInvertible),
    ] {
        assert_eq!(text.parse::<CompletionPoly>().unwrap_err().kind(), kind);
    }
}
