//! Discriminants and pseudo-bases where the norm of the polynomial's discriminant resists factoring.

use montes::{Limits, Options, RelativeField};

use crate::common::relative::{ABSOLUTE, extension};
use crate::common::{gp, int};

/// `p` and `q` split in each base below. `mixed(T)` generates one prime above each, times a small ideal.
const PRELUDE: &str = "
    T = [a^2 + 1, a^2 + 5, a^3 - 11, 3*a^2 + a + 2];
    splits(n) = prod(i = 1, #T, #polrootsmod(T[i], n) == poldegree(T[i]));
    large(n) = while(!splits(n = nextprime(n + 1)), ); n;
    p = large(2^70); q = large(2^75); N = p * q; addprimes([p, q]);
    mixed(T) = {
        my(K = nfinit(T), I = idealmul(K, idealprimedec(K, p)[1], idealprimedec(K, q)[1]));
        lift(nfbasistoalg(K, I * qflll(K.t2 * I)[, 1])); }
    spans(T, g, elements) = {
        my([F, A, X] = absolute(T, g), c = denominator(content(F / pollead(F))));
        my(L = nfinit(subst(F / pollead(F), x, x / c) * c^poldegree(F)), K = nfbasis(T));
        my(image = z -> subst(lift(Mod(1, F) * substvec(z, [a, x], [A, X])), x, x / c));
        my(all = concat([[nfalgtobasis(L, image(b * z)) | b <- K] | z <- elements]), M = Mat(all));
        denominator(M) == 1 && mathnf(M) == matid(#M~); }";

fn with_no_effort() -> Options {
    let mut limits = Limits::default();
    limits.factor_effort = 0;
    Options::default().with_limits(limits)
}

fn text(field: &RelativeField) -> String {
    format!("{}, {}", field.base().polynomial().display_in("a"), field.polynomial())
}

#[test]
fn the_pseudo_basis_spans_the_ring_of_integers() {
    let inputs = [
        "[a^2 + 1, x^2 - 3*N^2]",
        "[a^2 + 1, subst(x^3 + a*x + 1, x, (x + 7*a) / (6*N)) * (6*N)^3]",
        "[a^2 + 5, x^2 - (1 + a)*mixed(a^2 + 5)^2]",
        "[a^2 + 5, subst(x^3 - x + a, x, (x - 1) / mixed(a^2 + 5)) * mixed(a^2 + 5)^3]",
        "[a^3 - 11, (x + a)^2 - 12*a*mixed(a^3 - 11)^4]",
        "[a^2 + 5, subst(x^3 - 2*x + a, x, mixed(a^2 + 5) * x + 1)]",
        "[a^2 + N^2, x^2 - a*N]",
        "[3*a^2 + a + 2, 2*x^2 + N*x/3 - a*N^2]",
        "[a^2 + 1, (x^2 - 3) * ((x - N)^2 - 3)]",
    ];
    let prelude = format!("{ABSOLUTE}\n{PRELUDE}");
    let reduced = inputs.map(|it| format!("my([T, g] = {it}); Str(T, \";\", lift(g * Mod(1, T)))"));
    let (options, mut checks) = (with_no_effort(), Vec::new());
    for (i, line) in gp::evaluate(&prelude, &reduced.map(|it| format!("(() -> {it})()"))).iter().enumerate() {
        let (base, g) = line.split_once(';').unwrap();
        let field = extension(base, g);
        let disc = field.discriminant(&options).unwrap();
        assert!(disc.is_proved(), "{line}");
        let mut elements = Vec::new();
        for (element, ideal) in disc.pseudo_basis(&options).unwrap() {
            let (first, second) = ideal.two_elements(&options).unwrap();
            elements.extend([first, second].map(|it| format!("({}) * ({element})", it.display_in("a"))));
        }
        // PARI's fields are irreducible. The last is twice that of x^2 - 3, whose discriminant has the norm 9.
        match i + 1 < inputs.len() {
            true => checks.push(format!("spans({}, {})", text(&field), gp::vector(elements))),
            false => assert_eq!(disc.norm(), &int("81")),
        }
    }
    gp::assert_all(&prelude, &checks);
}

#[test]
fn a_square_that_resists_is_no_part_of_the_discriminant() {
    let field = extension("a^2 + 1", "x^2 - 3*((10^40 + 121)*(10^41 + 109))^2");
    let disc = field.discriminant(&with_no_effort()).unwrap();
    assert_eq!((disc.is_proved(), disc.norm()), (true, &int("9")));
}

/// `bnrdisc` takes the discriminant from the conductors of the characters, and never sees the polynomial.
#[test]
fn ray_class_fields_are_proved() {
    for (base, modulus) in [("a^2 + 23", 3), ("a^2 + 14", 3), ("a^2 + 23", 4), ("a^2 + 1", 9)] {
        let ray = format!("a = varlower(\"a\"); r = bnrinit(bnfinit({base}, 1), {modulus});");
        let answers = gp::evaluate(
            &ray,
            &["liftall(bnrclassfield(r, , 1))", "idealnorm(r, bnrdisc(r, , , 1)[3])"].map(String::from),
        );
        let disc = extension(base, &answers[0]).discriminant(&with_no_effort()).unwrap();
        assert_eq!((disc.is_proved(), disc.norm()), (true, &int(&answers[1])), "{base} modulo {modulus}");
    }
}

#[test]
fn a_base_of_degree_one_has_a_pseudo_basis_above_a_square_that_resists() {
    let (n, options) = (int("(10^40 + 121)*(10^41 + 109)"), &with_no_effort());
    for base in ["a - 1", "3*a - 2"] {
        let field = extension(base, &format!("x^2 - 3*{n}^2"));
        let (element, ideal) = field.discriminant(options).unwrap().pseudo_basis(options).unwrap().remove(1);
        assert!(element.to_string().starts_with(&format!("1/{n}*x")), "{element}");
        assert!(ideal.factors().is_empty() && field.is_integral(&element, options).unwrap());
    }
}
