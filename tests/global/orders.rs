//! Orders from generators, against gp's linear algebra.

use montes::{ErrorKind, Field, Int, Options, Order, Poly};

use crate::common::random::Random;
use crate::common::{gp, poly};
use crate::tools::{self, element, field, generated};

/// `ring` closes a lattice under products until it stays the same, and `conductor` intersects the `O / w`.
const CHECKS: &str = "
span(B, n) = lattice(matconcat([Colrev(b, n) | b <- B]));
elements(L) = [Polrev(c) | c <- Vec(L)];
ring(f, G) = {
  my(n = poldegree(f), L = span([1], n), old);
  until (L == old, old = L; L = span([(b * g) % f | b <- elements(L); g <- concat(1, G)], n));
  L
};
maximal(f) = my(a = pollead(f)); subst(nfbasis(monic(f)), x, a * x);
disc_of(f, B) = matdet(matrix(#B, #B, i, j, trace(Mod(B[i] * B[j], f))));
generated(f, G, B, disc) = if (ring(f, G) != span(B, #B), \"ring\", disc != disc_of(f, B), \"disc\", 1);
enlarged(f, B, p, C) = {
  my(index = matdet(columns(B)) / matdet(columns(maximal(f))));
  span(C, #B) == span(concat(B, maximal(f) * index / p^valuation(index, p)), #B);
};
conductor(f, B, index, C) = {
  my(n = #B, W = maximal(f), inverse = columns(B)^-1);
  if (abs(matdet(columns(B)) / matdet(columns(W))) != index, return(\"index\"));
  lattice(lattice(matconcat([(inverse * columns((w * powers(x, n - 1)) % f))~ | w <- W]))~^-1) == span(C, n);
};";

fn order(field: &Field, generators: &[&str]) -> montes::Result<Order> {
    let generators: Vec<Poly> = generators.iter().map(|text| poly(text)).collect();
    Order::from_generators(field, &generators, &Options::default())
}

#[test]
fn an_order_in_dedekinds_field() {
    let (field, options) = (field("x^3 - x^2 - 2*x - 8"), &Options::default());
    let small = order(&field, &["2*x"]).unwrap();
    assert_eq!(small.discriminant(), &Int::from(-128_768));
    assert_eq!(small.index(&[], options).unwrap(), 16.into());
    let members = ["0", "2*x", "x", "4*x^2 + 1", "2*x^2", "8*x^3", "1/2"]
        .map(|a| small.contains(&poly(a), options).unwrap());
    assert_eq!(members, [true, true, false, true, false, true, false]);
    assert_eq!(small.maximal_at(&[3.into(), 503.into()], options).unwrap(), small);
    let maximal = small.maximal_at(&[2.into()], options).unwrap();
    assert_eq!(maximal.discriminant(), &Int::from(-503));
    assert_eq!(maximal, order(&field, &["x", "(x^2 + x)/2"]).unwrap());
    assert!(maximal.conductor(&[], options).unwrap().factors().is_empty());
    assert_eq!(small.maximal_at(&[4.into()], options).unwrap_err().kind(), ErrorKind::NotPrime);
}

#[test]
fn what_generates_no_order_is_refused() {
    let error = order(&field("x^3 - x^2 - 2*x - 8"), &["x", "x^2/2"]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NotIntegral);
    assert!(error.message().contains("1/2*x^2"), "{error}");
    assert_eq!(order(&field("2*x^2 - 1"), &["x"]).unwrap_err().kind(), ErrorKind::NotIntegral);
    for generators in [&[][..], &["5", "0"], &["x^2"], &["x^2", "x^6"]] {
        assert_eq!(order(&field("x^4 + 1"), generators).unwrap_err().kind(), ErrorKind::InvalidArgument);
    }
    assert_eq!(order(&field("x^4 + 1"), &["x^2", "x + x^3"]).unwrap().discriminant(), &Int::from(1024));
    assert_eq!(order(&field("2*x - 1"), &[]).unwrap().discriminant(), &Int::ONE);
}

#[test]
fn an_index_is_never_guessed() {
    let (options, [p, q]) = (tools::effort(10), tools::LARGE.map(crate::common::int));
    let order = order(&field(&format!("x^2 - {p}^2 * {q}")), &["x"]).unwrap();
    assert_eq!(order.index(&[], &options).unwrap_err().kind(), ErrorKind::FactoringFailed);
    assert_eq!(order.conductor(&[], &options).unwrap_err().kind(), ErrorKind::FactoringFailed);
    // The other prime is 3 modulo 4.
    assert_eq!(order.index(&[q], &options).unwrap(), p);
}

#[test]
fn seeded_orders() {
    let (mut random, options, mut checks) = (Random::new(4), &Options::default(), Vec::new());
    for i in 0..36 {
        let p = [2, 3, 5][i % 3];
        // gp has to find the ring of integers too.
        let is_easy = |field: &Field| field.discriminant(&tools::effort(20)).unwrap().is_proved();
        let field = std::iter::repeat_with(|| generated(&mut random, p, 2 + i % 5)).find(is_easy).unwrap();
        let (f, maximal) = (field.polynomial(), field.integral_basis(options).unwrap());
        let integers = maximal.reduced(options).unwrap().elements(options).unwrap();
        let mut integer = |_| {
            let term = |w| w * &Int::from(random.pick(&[0, 1, 2, 3, p, p * p, 6])).into();
            integers.iter().map(term).fold(Poly::default(), |sum, a| &sum + &a)
        };
        let generators: Vec<Poly> = (0..1 + i % 3).map(&mut integer).collect();
        let given = gp::vector(&generators);
        let order = match Order::from_generators(&field, &generators, options) {
            Err(error) if error.kind() == ErrorKind::InvalidArgument => {
                checks.push(format!("#ring({f}, {given}) < {}", field.degree()));
                continue;
            }
            order => order.unwrap(),
        };
        let elements = |order: &Order| order.basis().elements(options).unwrap();
        let basis = gp::vector(elements(&order));
        assert_eq!(Order::from_generators(&field, &elements(&order), options).unwrap(), order);
        checks.push(format!("generated({f}, {given}, {basis}, {})", order.discriminant()));
        let larger = gp::vector(elements(&order.maximal_at(&[p.into()], options).unwrap()));
        checks.push(format!("enlarged({f}, {basis}, {p}, {larger})"));
        let index = order.index(&[], options).unwrap();
        // A longer index can be hard to factor.
        if index.bits() <= 100 {
            let conductor =
                order.conductor(&[], options).unwrap().basis(options).unwrap().elements(options).unwrap();
            checks.push(format!("conductor({f}, {basis}, {index}, {})", gp::vector(conductor)));
        }
        for a in [element(&mut random, &field, p), &generators[0] * &elements(&order)[field.degree() - 1]] {
            let is_member = u8::from(order.contains(&a, options).unwrap());
            checks.push(format!(
                "(denominator(columns({basis})^-1 * Colrev(({a}) % ({f}), #{basis})) == 1) == {is_member}"
            ));
        }
    }
    assert!(checks.iter().filter(|check| check.starts_with("conductor")).count() >= 15);
    gp::assert_all(&format!("{}{CHECKS}", tools::PRELUDE), &checks);
}
