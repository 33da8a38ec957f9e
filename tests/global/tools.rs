//! Fields to test on, and what gp checks about an order.

use montes::{Discriminant, Field, Int, Limits, Options, Poly};

use crate::common::random::Random;
use crate::common::{gp, poly};

/// Two primes of 100 digits.
pub const LARGE: [&str; 2] = ["(10^99+289)", "(10^100-797)"];

/// `order` is 1 if the basis spans an order of this discriminant that is maximal at the primes.
pub const PRELUDE: &str = "
monic(f) = subst(f, x, x / pollead(f)) * pollead(f)^(poldegree(f) - 1);
columns(B) = matconcat([Colrev(b, #B) | b <- B]);
lattice(M) = my(d = denominator(M)); mathnf(M * d) / d;
disc_valuation(f, p) = vecsum([valuation(nfdisc([monic(g), [p]]), p) | g <- factor(f)[, 1]~]);
order(f, B, disc, index, P) = {
  my(n = poldegree(f));
  if (poldisc(f) != index^2 * disc, return(\"index\"));
  if (apply(poldegree, B) != [0 .. n - 1], return(\"degrees\"));
  if (poldisc(f) * (vecprod(apply(pollead, B)) / pollead(f)^(n - 1))^2 != disc, return(\"determinant\"));
  foreach (B, b, if (denominator(content(charpoly(Mod(b, f)))) != 1, return(\"not integral\")));
  foreach (P, p, if (!ispseudoprime(p) || disc_valuation(f, p) != valuation(disc, p), return([\"not maximal\", p])));
  1
};";

pub fn field_of(f: &Poly) -> Field {
    Field::new(f, &Options::default()).unwrap()
}

pub fn field(text: &str) -> Field {
    field_of(&poly(text))
}

pub fn limited(change: impl FnOnce(&mut Limits)) -> Options {
    let mut limits = Limits::default();
    change(&mut limits);
    Options::default().with_limits(limits)
}

pub fn effort(bits: u64) -> Options {
    limited(|limits| limits.factor_effort = bits)
}

/// Asserts that the factors and the unfactored numbers multiply to the value.
pub fn assert_accounted(disc: &Discriminant) {
    let unfactored = disc.unfactored().iter().zip(disc.unfactored_exponents());
    let mut product = Int::ONE;
    for (base, &exponent) in disc.factors().iter().map(|(p, k)| (p, k)).chain(unfactored) {
        assert!(exponent > 0 && base > &Int::ONE, "{disc:?}");
        (0..exponent).for_each(|_| product *= base);
    }
    assert_eq!(product, disc.value().abs(), "{disc:?}");
    assert!(disc.factors().is_sorted_by(|a, b| a.0 < b.0) && disc.unfactored().is_sorted(), "{disc:?}");
    assert_eq!(disc.is_proved(), disc.unfactored().is_empty());
}

/// The check of a discriminant and its basis, at its known primes and at `more`.
pub fn order_check(disc: &Discriminant, more: &[Int]) -> String {
    assert_accounted(disc);
    let options = Options::default();
    let basis = gp::vector(disc.basis(&options).unwrap().elements(&options).unwrap());
    let primes = gp::vector(disc.factors().iter().filter(|(_, k)| *k > 1).map(|(p, _)| p).chain(more));
    format!("order({}, {basis}, {}, {}, {primes})", disc.field().polynomial(), disc.value(), disc.index())
}

/// A field, or a product of fields, with a deep index at `p`. Half are not monic.
pub fn generated(random: &mut Random, p: u64, degree: usize) -> Field {
    loop {
        let mut f =
            if random.below(3) == 0 { many_primes(random, p, degree) } else { random.deep(p, degree) };
        if random.below(2) == 0 {
            f = random.non_monic(&f, p);
        }
        if let Some(field) = crate::common::try_field(&f) {
            return field;
        }
    }
}

/// Close roots at `p` and at 6. Without the constant at the end, which is often 0, they are rational.
fn many_primes(random: &mut Random, p: u64, degree: usize) -> Poly {
    let mut root =
        || format!("(x + {} + {} * {p}^{} * 6)", random.below(2), random.below(40), random.below(3));
    let roots: Vec<_> = (0..degree).map(|_| root()).collect();
    poly(&format!(
        "{} + {} * (6 * {p})^{}",
        roots.join("*"),
        random.below(3),
        degree as u64 + random.below(5)
    ))
}

/// An element with small coefficients and denominators.
pub fn element(random: &mut Random, field: &Field, p: u64) -> Poly {
    let length = 1 + random.below(field.degree() as u64 + 1) as usize;
    let numerators = random.poly(length, 4).numerators().to_vec();
    Poly::from_fraction(numerators, random.pick(&[1, 1, 1, p, p * p, 6, 35]).into()).unwrap()
}
