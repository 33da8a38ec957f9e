//! L-polynomials and class numbers.

use montes::{ErrorKind, Options};

use crate::common::curves::{curve, try_curve};
use crate::common::random::Random;
use crate::common::{gp, poly};

#[test]
fn l_polynomials_agree_with_hyperellcharpoly_after_a_birational_change() {
    let changes = [
        ("x + t^3 + t", "t"),
        ("t", "x"),
        ("(x + 1)/(t^2 + t)", "t"),
        ("x*t^2", "(t + 1)/t"),
        ("x", "t + x"),
    ];
    let (options, mut checks) = (Options::default(), Vec::new());
    for seed in 0..60 {
        let mut random = Random::new(seed);
        let (p, genus) = (random.pick(&[3, 5, 7, 11]), 1 + seed % 3);
        let degree = 2 * genus + 1 + random.below(2);
        let low: String = (0..degree).map(|j| format!(" + {}*v^{j}", random.below(p))).collect();
        let f = format!("{}*v^{degree}{low}", 1 + random.below(p - 1));
        let (u, v) = changes[seed as usize % changes.len()];
        let found = try_curve(&format!("u = {u}; v = {v}; u^2 - ({f})"), &p.to_string())
            .and_then(|field| Ok((field.l_polynomial(&options)?, field.class_number(&options)?)));
        let f = format!("Mod(1, {p}) * ({})", f.replace('v', "x"));
        checks.push(match found {
            Ok((l, h)) => {
                format!("if (issquarefree({f}), agrees({f}, {l}, {h}), poldegree({l}) < {})", 2 * genus)
            }
            Err(_) => format!("!issquarefree({f})"),
        });
    }
    gp::assert_all(
        "agrees(f, L, h) = my(P = hyperellcharpoly(f)); polrecip(P) == L && subst(P, x, 1) == h;",
        &checks,
    );
}

#[test]
fn maximal_curves_and_larger_constants() {
    let options = Options::default();
    // The Hermitian curve over the field with `r^2` elements has `(1 + r T)^(2 g)`.
    assert_eq!(curve("x^3 + x = t^4", "9").l_polynomial(&options), Ok(poly("(1 + 3*T)^6")));
    assert_eq!(curve("x^2 + x = t^3", "4").class_number(&options), Ok(9.into()));
    assert_eq!(curve("x^2 = t", "2^127 - 1").l_polynomial(&options), Ok(poly("1")));
    // This is `x^2 + x = t^3 + a` over F_4, the twist of the last but one.
    let twist = curve("u = x^2 + x + t^3; u^2 + u + 1", "2");
    assert_eq!(
        (twist.constant_degree(&options), twist.l_polynomial(&options)),
        (Ok(2), Ok(poly("(1 - 2*T)^2")))
    );
}

#[test]
fn too_long_a_count_is_refused_with_its_size() {
    let error = curve("x^2 = t^41 + t + 1", "101").l_polynomial(&Options::default()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::LimitExceeded);
    assert!(error.message().contains("101^20"), "{error}");
}
