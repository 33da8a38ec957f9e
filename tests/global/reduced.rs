//! Reduced bases, what is computed in them, and small polynomials, against gp's arithmetic.

use montes::{Basis, ErrorKind, Field, Ideal, Matrix, Options, Order};

use crate::common::cancelling::cancelling_at;
use crate::common::random::Random;
use crate::common::{gp, poly};
use crate::tools::{self, field, generated, limited};

/// Each check gives 1, or says what is wrong.
const CHECKS: &str = "
rows(B, n) = matconcat([Colrev(b, n) | b <- B])~;
close(f, B) = localbitprec(600 + 4 * exponent(concat([f, denominator(rows(B, #B)), B])) + #B * exponent(f)); polroots(f);
reduced(f, B, W) = {
  my(n = #B, r = close(f, W), E = matrix(n, n, i, j, subst(W[j], x, r[i])), Q = real(conj(E~) * E));
  for (k = 1, n, my(row = Q[k, ] / Q[k, k]); for (i = k + 1, n, Q[i, ] -= Q[i, k] * row); row[k] = Q[k, k]; Q[k, ] = row);
  if (lattice(columns(B)) != lattice(columns(W)), return(\"lattice\"));
  for (j = 2, n,
    if (normlp(Q[1 .. j - 1, j]) > 0.51, return(\"size\"));
    if (Q[j, j] < (0.99 - Q[j - 1, j]^2) * Q[j - 1, j - 1], return(\"Lovasz\")));
  1
};
ring(f, W, table, T, dual, G, D, P) = {
  my(n = #W, w = Mod(W~, f), d = denominator(dual));
  if (table * w != concat([a * w | a <- w]), return(\"table\"));
  if (T != matrix(n, n, i, j, trace(w[i] * w[j])) || dual != T^-1, return(\"trace form\"));
  if (P * w != powers(Mod(x, f), n - 1)~, return(\"powers\"));
  if (G * w != (G[1, ] * w) * w && W[1] == 1, return(\"multiples of the generator\"));
  if (lattice(concat(G~, matid(n))) != lattice(dual), return(\"generator\"));
  if (mathnf(D~) != D~ || matdet(D) != abs(matdet(T)) || denominator(D * G) != 1, return(\"different\"));
  1
};
places(f, W, signature, R, E, bits) = {
  my(r = close(f, W), r1 = polsturm(f), z = R * [1, I]~);
  if (signature != [r1, (#W - r1) / 2] || #z != vecsum(signature), return(\"signature\"));
  r = [a | a <- r, imag(a) >= 0];
  for (k = 1, #z, if (abs(z[k] - r[k]) > abs(r[k]) >> bits, return([\"root\", k])));
  for (i = 1, #W,
    my(v = concat([if (k <= r1, [real(a)], [real(a), imag(a)]) | k <- [1 .. #r]; a <- [subst(W[i], x, r[k])]]));
    if (normlp(v - E[i, ]) >= 2^-bits, return([\"embedding\", i])));
  1
};
small(f, g, root) = {
  if (pollead(g) != 1 || content(g) != 1 || poldegree(g) != poldegree(f) || !issquarefree(g), return(\"form\"));
  if (charpoly(Mod(root, g)) != f / pollead(f), return(\"root\"));
  if (poldegree(f) > 1 && polisirreducible(f) && norml2(polroots(g)) > 3 * norml2(polroots(polredbest(f))), return(\"size\"));
  1
};";

fn assert_all(checks: &[String]) {
    gp::assert_all(&format!("{}{CHECKS}", tools::PRELUDE), checks);
}

fn text(matrix: montes::Result<Matrix>) -> String {
    let matrix = matrix.unwrap();
    let rows = gp::vector(matrix.numerators().chunks(matrix.column_count()).map(gp::vector));
    format!("matconcat({rows}~) / {}", matrix.denominator())
}

/// The checks of the reduced basis of an order. Those of its ring take gp `n^4` steps.
fn checks(basis: &Basis) -> Vec<String> {
    let (field, options) = (basis.field(), &Options::default());
    let (f, reduced) = (field.polynomial(), basis.reduced(options).unwrap());
    let (elements, (g, root)) = (reduced.elements(options).unwrap(), reduced.polynomial(options).unwrap());
    assert!(elements[0] == poly("1") || !field.is_irreducible(options).unwrap(), "{f}");
    let (w, (r1, r2)) = (gp::vector(elements), field.signature(options).unwrap());
    let ring = [
        reduced.multiplication_table(options),
        reduced.trace_form(options),
        reduced.codifferent(options),
        reduced.codifferent_generator(options),
        reduced.different(options),
        reduced.powers(options),
    ];
    assert_eq!(text(basis.reduced(options).unwrap().powers(options)), text(reduced.powers(options)));
    let places = [reduced.roots(500, options), reduced.embeddings(500, options)];
    vec![
        format!("reduced({f}, {}, {w})", gp::vector(basis.elements(options).unwrap())),
        format!("ring({f}, {w}, {})", ring.map(text).join(", ")),
        format!("places({f}, {w}, [{r1}, {r2}], {}, 500)", places.map(text).join(", ")),
        format!("small({f}, {g}, {root})"),
    ]
}

fn maximal(field: &Field) -> Basis {
    field.integral_basis(&tools::effort(20)).unwrap()
}

fn from_gp(expressions: &[&str]) -> Vec<Field> {
    let prelude = "compositum(L) = fold((f, g) -> polcompositum(f, g, 2), L);";
    let expressions: Vec<_> = expressions.iter().map(|&text| text.to_owned()).collect();
    gp::evaluate(prelude, &expressions).iter().map(|text| field(text)).collect()
}

#[test]
fn fields_of_every_shape() {
    let fields = from_gp(&[
        "x - 3",
        "3*x + 2",
        "x",
        "x^2 + 1",
        "x^4 + 1",
        "x^6 + 108",
        "x^3 - x^2 - 2*x - 8",
        "polcyclo(21)",
        "polsubcyclo(61, 12)",
        "polclass(-191)",
        "compositum([x^2 - 2, x^2 - 3, x^2 + 5])",
        "compositum([x^2 - 1000003, x^3 - 10007, x^2 + 99991])",
        // Roots in a cluster, two that nearly meet, and a tiny one.
        "subst(x^7 - x - 1, x, x - 10^40)",
        "x^7 - 2 * (10^20 * x - 1)^2",
        "x^5 - 10^60 * x + 1",
        // Bases whose lengths differ by more than a double holds, or than its exponent does.
        "x^5 - 3^50 * nextprime(2^150)",
        "x^3 - 25 * nextprime(2^900)^2",
        "x^2 - 49 * (2^2203 - 1)",
        // Products of fields, and one in which 2 has many ramified primes of degree 1.
        "prod(i = 1, 8, x - i^2)",
        "prod(i = 1, 7, x^2 - 2 * (2 * i + 1))",
        "prod(i = 1, 6, (x - 8 * i)^2 - 2) + 2^60",
    ]);
    assert_all(&fields.iter().flat_map(|field| checks(&maximal(field))).collect::<Vec<_>>());
}

#[test]
fn seeded_fields_with_a_deep_index() {
    let mut random = Random::new(24);
    let fields = (0..30).map(|i| generated(&mut random, [2, 3, 5][i % 3], 2 + i % 7));
    assert_all(&fields.flat_map(|field| checks(&maximal(&field))).collect::<Vec<_>>());
}

#[test]
#[ignore = "gp takes minutes"]
fn fields_of_higher_degree() {
    let fields = from_gp(&[
        "polclass(-1031)",
        "polsubcyclo(281, 40)",
        "polcyclo(105)",
        "compositum([x^3 - 2, x^4 - x - 1, x^3 - x - 1])",
        "compositum([x^2 - 1000003, x^3 - 10007, x^5 - 3001])",
    ]);
    assert_all(&fields.iter().flat_map(|field| checks(&maximal(field))).collect::<Vec<_>>());
}

#[test]
fn the_splitting_field_of_a_pure_cubic() {
    let options = Options::default();
    let reduced = maximal(&field("x^6 + 108")).reduced(&options).unwrap();
    let (g, _) = reduced.polynomial(&options).unwrap();
    let t2 = |f: &str| format!("norml2(polroots({f}))");
    assert_all(&[format!("{} < {} + 1e-9", t2(&g.to_string()), t2("x^6 - 3*x^5 + 5*x^3 - 3*x + 1"))]);
}

#[test]
fn an_order_that_is_maximal_at_some_primes_needs_no_factoring() {
    let field = field(&format!("x^4 - 2^9 * 3^4 * {} * {}", tools::LARGE[0], tools::LARGE[1]));
    let basis = field.integral_basis_at(&[2.into()], &Options::default()).unwrap();
    assert_all(&checks(&basis)[..3]);
}

#[test]
fn an_ideal_has_a_reduced_basis_and_no_table() {
    let (field, options) = (field("x^4 - 10*x^2 + 1"), &Options::default());
    let mut checks = Vec::new();
    for exponent in [1, 300, -300] {
        let ideal = Ideal::from_prime(&field.decompose(&23.into(), options).unwrap().prime(0).unwrap());
        let basis = ideal.power(exponent).unwrap().basis(options).unwrap().hermite_form(options).unwrap();
        let reduced = basis.reduced(options).unwrap();
        assert_eq!(reduced.multiplication_table(options).unwrap_err().kind(), ErrorKind::InvalidArgument);
        assert_eq!(reduced.polynomial(options).unwrap_err().kind(), ErrorKind::InvalidArgument);
        let [before, after] =
            [basis.elements(options), reduced.elements(options)].map(|w| gp::vector(w.unwrap()));
        checks.push(format!("reduced({}, {before}, {after})", field.polynomial()));
    }
    assert_all(&checks);
}

/// `Z + 2 O` is not Gorenstein in degree 3 or more, and neither is `Z + p O` for a large `p`.
#[test]
fn a_codifferent_without_an_inverse_is_refused() {
    let (field, options) = (field("x^3 - 2"), &Options::default());
    for p in [2, 1009] {
        let generators = [poly(&format!("{p}*x")), poly(&format!("{p}*x^2"))];
        let order = Order::from_generators(&field, &generators, options).unwrap();
        let reduced = order.basis().reduced(options).unwrap();
        assert_eq!(reduced.different(options).unwrap_err().kind(), ErrorKind::NotInvertible);
        assert_all(&[format!("matdet({}) == -108 * {p}^4", text(reduced.trace_form(options)))]);
    }
}

#[test]
fn the_work_is_cancelled_and_bounded() {
    let basis = maximal(&from_gp(&["polclass(-191)"])[0]);
    let all = |options: &Options| basis.reduced(options)?.different(options);
    let (counting, count) = cancelling_at(u64::MAX);
    let expected = all(&Options::default()).unwrap();
    all(&counting).unwrap();
    let count = count.load(std::sync::atomic::Ordering::Relaxed);
    for last in [0, count / 3, count / 2] {
        assert_eq!(all(&cancelling_at(last).0).unwrap_err().kind(), ErrorKind::Cancelled);
    }
    let reduced = basis.reduced(&Options::default()).unwrap();
    let small = limited(|limits| limits.result_bytes = 4000);
    assert_eq!(reduced.multiplication_table(&small).unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(
        reduced.embeddings(u64::MAX, &Options::default()).unwrap_err().kind(),
        ErrorKind::LimitExceeded
    );
    assert_eq!(reduced.roots(u64::MAX, &Options::default()).unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(reduced.different(&Options::default()).unwrap().numerators(), expected.numerators());
}

#[test]
fn roots_in_one_far_cluster_are_found_at_once() {
    let (field, options) = (field("(x - 10^50)^24 - 2"), &Options::default());
    assert_eq!(field.signature(options).unwrap(), (2, 11));
    let reduced = maximal(&field).reduced(options).unwrap();
    assert_eq!(reduced.polynomial(options).unwrap().0, poly("x^24 - 2"));
}
