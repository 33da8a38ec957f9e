//! Local fields by themselves: their elements, factoring over them, and their extensions.

use montes::{CompletionPoly, ErrorKind, LocalField, Options, RelativeField, RelativePoly};

use crate::common::{decompose, gp, int, poly};
use crate::{REFERENCE, group_of, in_gp};

fn element(text: &str) -> CompletionPoly {
    text.parse().unwrap()
}

fn field(p: &str, unramified: &str, eisenstein: &str) -> montes::Result<LocalField> {
    LocalField::new(&int(p), &poly(unramified), &element(eisenstein), &Options::default())
}

#[test]
fn factors_multiply_to_the_polynomial_and_have_their_roots_in_the_extensions() {
    let cases = [
        ("2", "t", "x - 2", "(y^4 - 2) * (y^2 + y + 1) * (y - 3)", 0),
        ("2", "t", "x^2 - 2", "y^8 - 2", 0),
        ("2", "t - 1", "x^2 + 2*t*x + 2", "(y^2 + y + 1)^2 + x^3*y", 0),
        ("2", "t^2 - t + 3", "x^3 - 2*t", "((y^2 + t*y + 1)^2 + x^5) * (y^2 - 4*x^2) * (y^2 - 5)", 0),
        ("3", "t^2 + 1", "x + 6*t", "(y^3 - x) * (y^2 - t - 1) * (y^2 + 1)", 0),
        ("3", "t", "x^3 + 3*x + 3", "(y^2 - x^5)^2 + x^13*y", 0),
        ("5", "t", "x^2 - 10", "(x*y^3 - 1) * (x^3*y - 2) * (y^2 - 2) / 5", 6),
        ("2^89 - 1", "t^2 + 1", "x^2 - (2^89 - 1)*t", "(y^3 - x*t) * (y^2 - x^2)", 0),
    ];
    let (options, mut checks) = (Options::default(), Vec::new());
    for (p, unramified, eisenstein, text, lost) in cases {
        let base = field(p, unramified, eisenstein).unwrap();
        let (g, mut factors, known) = (base.parse_poly(text, &options).unwrap(), Vec::new(), 30 - lost);
        for extension in base.extensions(&g, &options).unwrap() {
            let (above, factor) =
                (extension.field(&options).unwrap(), gp::vector(extension.factor(30, &options).unwrap()));
            assert_eq!(
                above.ramification_index(),
                base.ramification_index() * extension.ramification_index()
            );
            assert_eq!(above.residue_degree(), base.residue_degree() * extension.residue_degree());
            let [x, t] = ["x", "t"].map(|name| extension.image(&element(name), 30, &options).unwrap());
            let (above, root) = (in_gp(&above), extension.root(30, &options).unwrap());
            checks.push(format!("is_root({above}, {factor}, {x}, {t}, {root}, {known})"));
            checks.push(format!("is_root({above}, [{eisenstein}], {x}, {t}, 1, 30) && is_root({above}, [{unramified}], {x}, {t}, 1, 30)"));
            factors.push(format!("exact(K, 1) * Polrev([exact(K, c) | c <- {factor}], z)"));
        }
        let linear = base.extensions(&g, &options).unwrap().into_iter();
        let linear = linear.filter(|it| it.ramification_index() * it.residue_degree() == 1);
        let mut roots = [
            linear.map(|it| it.root(30, &options).unwrap()).collect(),
            base.roots(&g, 30, &options).unwrap(),
        ];
        roots.iter_mut().for_each(|roots| roots.sort_by_key(ToString::to_string));
        assert_eq!(roots[0], roots[1], "{text}");
        checks.push(format!(
            "my(K = {}, g = Polrev([exact(K, c) | c <- {}], z), h = {}); vanishes(K, h * pollead(g) - g * pollead(h), {known})",
            in_gp(&base),
            gp::vector(&g),
            factors.join(" * ")
        ));
    }
    gp::assert_all(REFERENCE, &checks);
}

#[test]
fn adjoining_roots_one_by_one_gives_the_splitting_field() {
    let options = Options::default();
    for (text, p) in [("y^4 - 2", "2"), ("y^4 + 2*y + 2", "2"), ("y^6 - 6", "3"), ("y^4 - 7", "7")] {
        let mut field = LocalField::padic(&int(p), &options).unwrap();
        loop {
            let g = field.parse_poly(text, &options).unwrap();
            if field.roots(&g, 5, &options).unwrap().len() + 1 == g.len() {
                break;
            }
            field = field.extensions(&g, &options).unwrap().pop().unwrap().field(&options).unwrap();
        }
        assert!(
            field.is_isomorphic(&group_of(text, p).field(&options).unwrap(), &options).unwrap(),
            "{text}"
        );
    }
}

#[test]
fn a_relative_completion_is_that_of_the_absolute_field() {
    let options = Options::default();
    for (base, text, p) in [
        ("a^2 + 1", "x^4 - a - 1", "2"),
        ("a^3 - a - 1", "(x^2 + a)^2 + 8*x", "2"),
        ("a^2 + 3", "x^3 - a - 10", "3"),
    ] {
        let absolute = gp::evaluate("", &[format!("polresultant({base}, {text}, a)")]).remove(0);
        let name = |field: &LocalField| in_gp(&field.canonical(&options).unwrap());
        let completions = decompose(&poly(&absolute), &int(p)).completions(&options).unwrap();
        let mut expected: Vec<String> =
            completions.iter().map(|it| name(it.canonical(&options).unwrap().local_field())).collect();
        let (below, mut found) = (decompose(&poly(base), &int(p)), Vec::new());
        let g = RelativePoly::parse(text, below.field(), "x", "a", &options).unwrap();
        let relative = RelativeField::new(below.field(), &g, &options).unwrap();
        for prime in below.primes() {
            let primes = relative.decompose(&prime, &options).unwrap().primes();
            found.extend(primes.iter().map(|prime| name(&prime.local_field(&options).unwrap())));
        }
        expected.sort();
        found.sort();
        assert_eq!(found, expected, "{text}");
    }
}

#[test]
fn the_canonical_form_does_not_depend_on_the_pair() {
    let options = Options::default();
    let (ours, theirs) =
        (field("3", "t^2 + 1", "x^4 + 3*t").unwrap(), field("3", "t^2 - t - 1", "x^4 + 3*t^2").unwrap());
    assert_eq!(in_gp(&theirs.canonical(&options).unwrap()), in_gp(&ours));
    assert_eq!(in_gp(&theirs), "[3, t^2 - t - 1, x^4 + 3*t^2]".replace("3*t^2", "(3*t + 3)"));
    // The square root of 5 is `2 t - 1` here and `2 t + 1` there.
    let [a, b] = [("t^2 - t - 1", "x^2 - 4*t + 2"), ("t^2 + t - 1", "x^2 - 4*t - 2")]
        .map(|(u, e)| field("2", u, e).unwrap());
    assert!(a.is_isomorphic(&b, &options).unwrap());
    assert_eq!(
        a.automorphisms(&options).unwrap(),
        a.canonical(&options).unwrap().automorphisms(&options).unwrap()
    );
}

#[test]
fn quotients_and_valuations_are_exact() {
    let (options, local) = (Options::default(), field("2", "t^2 + t + 1", "x^3 + 2*t*x + 6").unwrap());
    let check = |(a, b): (&str, &str)| {
        let quotient = local.quotient(&element(a), &element(b), 70, &options).unwrap();
        format!(
            "my(K = {}); vanishes(K, exact(K, {a}) / exact(K, {b}) - exact(K, {quotient}), 70)",
            in_gp(&local)
        )
    };
    gp::assert_all(
        REFERENCE,
        &[("1", "x"), ("x^9/12 + t^5", "x^7*t + 8/3"), ("0", "t"), ("t", "x/16")].map(check),
    );
    let valuations = ["x^5/12", "x^3 + 6", "x^3 + 2*t*x + 6", "t^3 - 1"]
        .map(|a| local.valuation(&element(a), &options).unwrap());
    assert_eq!(valuations, [Some(-1), Some(4), None, None]);
    let error = local.quotient(&element("1"), &element("t^2 + t + 1"), 5, &options).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NotInvertible);
}

#[test]
fn bad_pairs_and_polynomials_are_refused() {
    let kind = |(p, u, e)| field(p, u, e).unwrap_err().kind();
    assert_eq!(kind(("4", "t", "x - 2")), ErrorKind::NotPrime);
    assert_eq!([("2", "t^2 + 1", "x - 2"), ("5", "t^2 + 1", "x - 5")].map(kind), [ErrorKind::Reducible; 2]);
    for pair in [
        ("2*t", "x - 2"),
        ("1", "x - 2"),
        ("t", "2"),
        ("t", "x^2 - 4"),
        ("t", "x^2 + x + 2"),
        ("t", "t*x^2 + x - 2"),
        ("t", "x - 2/3"),
    ] {
        assert_eq!(kind(("2", pair.0, pair.1)), ErrorKind::InvalidArgument, "{pair:?}");
    }
    let (options, local) = (Options::default(), field("2", "t^2 + t + 1", "x^2 - 2").unwrap());
    let kind = |text| {
        local.parse_poly(text, &options).and_then(|g| local.extensions(&g, &options)).unwrap_err().kind()
    };
    assert_eq!(["(y^2 - 2) * (y - x)", "(y^3 - 1) * (y - t)"].map(kind), [ErrorKind::NotSquarefree; 2]);
    assert_eq!(["x^2 + 1", "(x^2 - 2)*y"].map(kind), [ErrorKind::ConstantPolynomial; 2]);
    assert_eq!(kind("y^2 - w"), ErrorKind::UnknownVariable);
}
