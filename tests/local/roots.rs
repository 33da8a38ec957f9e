//! Roots where most of the polynomial plays no part, and clusters of many close roots.

use montes::{Int, Options, PadicPoly, Poly};

use crate::common::{decompose, gp, poly};

const DIGITS: u64 = 30;

fn made_by_gp(expression: &str) -> Poly {
    poly(&gp::evaluate("", &[expression.to_owned()])[0])
}

#[test]
fn roots_of_long_polynomials_agree_with_gp() {
    let inputs = [
        ("x^3000 + x + 1", 3),
        ("x^3000 + x - 2", 65_537),
        ("x^200 - 1", 401),
        ("x^243 - 1", 3),
        ("(x - 1)^2 * (x^200 + x + 3)", 5),
        ("(x^2 - 2)^2 * (x^200 + 2*x + 2)", 5),
        ("prod(i = 1, 120, x - i) + 131", 131),
        ("prod(i = 1, 40, x - i)", 2),
        ("(25*x - 1) * (5*x - 2) * (25*x - 126) * (x^150 - 6)", 5),
        ("polcyclo(64) * (x - 3)", (1 << 61) - 1),
    ];
    let check = |(text, p): (&str, u64)| {
        let (f, options) = (made_by_gp(text), Options::default());
        let roots = PadicPoly::new(&f, &p.into(), &[], &options).unwrap().roots(DIGITS, &options).unwrap();
        let roots = gp::vector(roots.iter().map(|root| &root.value));
        format!(
            "vecsort([truncate(r + O({p}^{DIGITS})) | r <- polrootspadic({f}, {p}, 90)]) == vecsort({roots})"
        )
    };
    gp::assert_all("", &inputs.map(check));
}

#[test]
fn a_simple_root_is_as_precise_as_the_value_there() {
    // At the root of valuation 2 the error in the linear term is `O(5^6)`, and at the unit root it is `O(5^4)`.
    let options = Options::default();
    let f = PadicPoly::parse("x^1001 + x^2 + (-2 + O(5^4))*x + 25 + O(5^9)", &5.into(), &options).unwrap();
    let roots = f.roots(DIGITS, &options).unwrap();
    assert!(roots.iter().map(|root| root.precision).eq([6, 4]));
    let check = |root: &montes::PadicRoot| {
        format!("valuation(subst({}, x, {}), 5) >= {}", f.center(), root.value, root.precision)
    };
    gp::assert_all("", &roots.iter().map(check).collect::<Vec<_>>());
}

#[test]
fn the_index_of_close_roots_is_the_sum_of_their_distances() {
    let clusters = [
        ("[1 + 3*i | i <- [0..59]]", 3),
        ("[(3^i - 1) / 2 | i <- [1..40]]", 3),
        ("[7 + 2^70 * i^3 | i <- [0..39]]", 2),
        ("concat([5^i + j * 5^45 | i <- [1..12]; j <- [0..2]], [1, 2, 26])", 5),
    ];
    for (roots, p) in clusters {
        let index =
            format!("my(r = {roots}); sum(i = 1, #r, sum(j = 1, i - 1, valuation(r[i] - r[j], {p})))");
        let index = gp::evaluate("", &[format!("(() -> {index})()")])[0].parse::<u64>().unwrap();
        // The second is too near the first to have other distances.
        for nudge in ["0".to_owned(), format!("{p}^{}", 2 * index + 1)] {
            let f = made_by_gp(&format!("vecprod([x - r | r <- {roots}]) + {nudge}"));
            let decomposition = decompose(&f, &Int::from(p));
            assert_eq!((decomposition.index(), Some(decomposition.count())), (index, f.degree()), "{roots}");
        }
    }
}
