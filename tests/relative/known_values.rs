//! Values from tables and from public reports.

use montes::{Options, Poly, relative_padic_factorization, relative_padic_roots};

use crate::common::cases::{Set, on_both_sets};
use crate::common::gp::{self, vector};
use crate::common::int;
use crate::common::relative::{self, base, extension, over, summaries};

fn tabulated_extensions(set: Set) {
    for case in relative::cases(set.lines("relative.jsonl")) {
        let found =
            extension(&case.base, &case.poly).decompose_above(&int(&case.p), &Options::default()).unwrap();
        assert_eq!(summaries(&found), case.expected, "{}", case.id);
    }
}
on_both_sets!(tabulated_extensions);

fn a_local_field_has_as_many_roots_in_itself_as_automorphisms(set: Set) {
    let options = Options::default();
    for line in set.lines("local_fields.jsonl") {
        let text = line["poly"].as_str().unwrap();
        let field = base(text);
        let prime = field.decompose(&int(line["p"].as_str().unwrap()), &options).unwrap().prime(0).unwrap();
        let roots = relative_padic_roots(&over(&field, text), &prime, 1, &options).unwrap();
        assert_eq!(Some(roots.len() as u64), line["automorphisms"].as_u64(), "{line}");
    }
}
on_both_sets!(a_local_field_has_as_many_roots_in_itself_as_automorphisms);

#[test]
fn a_quadratic_extension_of_an_inert_cubic_field() {
    let found = extension("a^3 - 5", "x^2 + 26").decompose_above(&7.into(), &Options::default()).unwrap();
    assert_eq!(summaries(&found), [(1, 3, 0, vec![[1, 1], [1, 1]])]);
}

#[test]
fn the_roots_of_a_cyclotomic_polynomial_are_powers_of_one() {
    let options = Options::default();
    for (p, order, text) in
        [(2, 128, "x^64 + 1"), (3, 81, "x^54 + x^27 + 1"), (5, 25, "x^20 + x^15 + x^10 + x^5 + 1")]
    {
        let field = base(&text.replace('x', "a"));
        let prime = field.decompose(&p.into(), &options).unwrap().prime(0).unwrap();
        for precision in [2, 20, 45] {
            let roots = relative_padic_roots(&over(&field, text), &prime, precision, &options).unwrap();
            let q = int(&format!("{p}^{precision}"));
            let digits = |a: &Poly| format!("Mod({a}, {q})");
            let powers = format!("[Mod(x^k % ({text}), {q}) | k <- [1..{order}], k % {p}]");
            let found = vector(roots.iter().map(|(root, _)| digits(root)));
            let sorted = |list: String| format!("vecsort([Vecrev(lift(r), {order}) | r <- {list}])");
            assert_eq!(gp::evaluate("", &[format!("{} == {}", sorted(found), sorted(powers))]), ["1"]);
        }
    }
}

#[test]
fn a_polynomial_over_its_own_root_field() {
    let text = "x^12-4*x^11+2*x^10+13*x^8-16*x^7-36*x^6+168*x^5-209*x^4+52*x^3+26*x^2+8*x-13";
    let (field, options) = (base(text), Options::default());
    let prime = field.decompose(&2.into(), &options).unwrap().prime(0).unwrap();
    let factors = relative_padic_factorization(&over(&field, text), &prime, 30, &options).unwrap();
    let mut degrees: Vec<_> = factors.iter().map(|factor| factor.poly.degree().unwrap()).collect();
    degrees.sort_unstable();
    assert_eq!(degrees, [1, 1, 2, 8]);
}
