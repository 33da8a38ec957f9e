//! Fractional ideals against PARI, and their laws.

use montes::{ErrorKind, Field, Ideal, Options, Poly};

use crate::common::cases::{Set, on_both_sets};
use crate::common::random::Random;
use crate::common::{gp, int, poly};
use crate::tools::{LARGE, PRELUDE, effort, element, field, generated};

/// `ideal` is 1 if all that is claimed of the ideal of the `generators` is so.
const IDEALS: &str = "
ideal(f, generators, factors, size, two, B, tests) = {
  my(nf = nfinit(monic(f)), E = (a -> Mod(subst(a, x, x / pollead(f)), nf.pol)));
  my(span = (L -> fold((I, J) -> idealadd(nf, I, J), [idealhnf(nf, E(a)) | a <- L])));
  my(I = span(generators), F = idealfactor(nf, I));
  if (vecsort([[F[i, 1].p, F[i, 1].e, F[i, 1].f, F[i, 2]] | i <- [1 .. #F~]]) != vecsort(factors), return(\"factors\"));
  if (idealnorm(nf, I) != size, return(\"norm\"));
  if (span(two) != I || two[1] != I[1, 1], return(\"two elements\"));
  if (lattice(matconcat([nfalgtobasis(nf, E(b)) | b <- B])) != I, return(\"basis\"));
  foreach (tests, t, if ((denominator(I^-1 * nfalgtobasis(nf, E(t[1]))) == 1) != t[2], return(\"membership\")));
  1
};";

fn generate(field: &Field, generators: &[Poly]) -> Ideal {
    Ideal::from_generators(field, generators, &[], &Options::default()).unwrap()
}

/// An element that is invertible in the field, and whose norm is easy to factor.
fn invertible(random: &mut Random, field: &Field, p: u64) -> Poly {
    loop {
        let a = element(random, field, p);
        let norm = field.norm(&a, &Options::default()).unwrap();
        if norm.numerators().first().is_some_and(|n| n.bits() < 110) {
            return a;
        }
    }
}

fn check(random: &mut Random, field: &Field, p: u64) -> String {
    let options = Options::default();
    let shared = invertible(random, field, p);
    let mut generators = vec![shared.clone()];
    if random.below(3) > 0 {
        generators = vec![&shared * &invertible(random, field, p), &shared * &poly(&format!("{p}^3 * 10"))];
    }
    let ideal = generate(field, &generators);
    let factors = ideal.factors().iter().map(|(prime, k)| {
        format!("[{}, {}, {}, {k}]", prime.p(), prime.ramification_index(), prime.residue_degree())
    });
    let (first, second) = ideal.two_elements(&options).unwrap();
    let basis = ideal.basis(&options).unwrap().elements(&options).unwrap();
    let candidates =
        [shared, element(random, field, p), &basis[basis.len() - 1] * &poly("1/2"), &second * &poly("x")];
    let tests = candidates.map(|a| format!("[{a}, {}]", u8::from(ideal.contains(&a, &options).unwrap())));
    let lists =
        [gp::vector(generators), gp::vector(factors), ideal.norm(&options).unwrap().to_string()].join(", ");
    format!(
        "ideal({}, {lists}, [{first}, {second}], {}, {})",
        field.polynomial(),
        gp::vector(basis),
        gp::vector(tests)
    )
}

fn everyday_fields_agree_with_gp(set: Set) {
    let (mut random, mut checks) = (Random::new(48), Vec::new());
    for case in set.fields().into_iter().filter(|case| case.disc.is_some() && case.degree <= 15) {
        let field = field(&case.poly);
        if field.is_irreducible(&Options::default()).unwrap() {
            let p = case.local.first().and_then(|at| at.p.parse::<u16>().ok()).unwrap_or(2);
            checks.push(check(&mut random, &field, p.into()));
        }
    }
    gp::assert_all(&format!("{PRELUDE}{IDEALS}"), &checks);
}
on_both_sets!(everyday_fields_agree_with_gp);

#[test]
fn generated_fields_agree_with_gp() {
    let (mut random, mut checks) = (Random::new(49), Vec::new());
    while checks.len() < 80 {
        let p = random.prime();
        let field = generated(&mut random, p, 3 + checks.len() % 5);
        if field.is_irreducible(&Options::default()).unwrap()
            && field.discriminant(&effort(40)).unwrap().is_proved()
        {
            checks.push(check(&mut random, &field, p));
        }
    }
    gp::assert_all(&format!("{PRELUDE}{IDEALS}"), &checks);
}

#[test]
fn operations_obey_their_laws() {
    let (mut random, options) = (Random::new(50), Options::default());
    for round in 0..60 {
        let p = random.prime();
        let field = generated(&mut random, p, 1 + round % 6);
        let [a, b] = [(); 2].map(|()| invertible(&mut random, &field, p));
        let [i, j] = [&a, &b].map(|a| generate(&field, std::slice::from_ref(a)));
        let (product, sum) = (i.product(&j).unwrap(), i.sum(&j).unwrap());
        let primes: Vec<_> =
            [&i, &j].iter().flat_map(|i| i.factors()).map(|(prime, _)| prime.p().clone()).collect();
        let of = |generators: &[Poly]| Ideal::from_generators(&field, generators, &primes, &options).unwrap();
        assert_eq!(product, of(&[&a * &b]), "{field:?}");
        assert_eq!(sum, of(&[a.clone(), b.clone()]));
        assert_eq!(sum.product(&i.intersection(&j).unwrap()).unwrap(), product);
        assert_eq!(product.quotient(&j).unwrap(), i);
        assert_eq!(i.power(-2).unwrap().product(&of(&[&a * &a])).unwrap(), Ideal::one(&field));
        let (ideal_norm, norm) = (i.norm(&options).unwrap(), field.norm(&a, &options).unwrap());
        assert!(ideal_norm == norm || ideal_norm == -&norm, "{a} in {field:?}");
        assert!(sum.contains(&(&a - &b), &options).unwrap());
        let (first, second) = sum.two_elements(&options).unwrap();
        assert_eq!(of(&[first, second]), sum);
        for (prime, exponent) in i.factors() {
            assert_eq!(
                (i.valuation(prime), prime.valuation(&a, &options)),
                (Ok(*exponent), Ok(Some(*exponent)))
            );
            assert!(!i.product(&Ideal::from_prime(prime)).unwrap().contains(&a, &options).unwrap());
        }
    }
}

#[test]
fn zero_divisors_can_generate_an_ideal_together() {
    let (field, options) = (field("x^3 - x"), Options::default());
    let ideal = generate(&field, &[poly("3*x"), poly("5*x^2 - 5"), poly("x^3 - x")]);
    assert_eq!(ideal.norm(&options).unwrap(), poly("45"));
    for generators in [&[][..], &[poly("0")], &[poly("x"), poly("x^2 + x")]] {
        let error = Ideal::from_generators(&field, generators, &[], &options).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidArgument);
    }
}

#[test]
fn only_what_matters_is_factored_and_failure_is_a_status() {
    let (n, options) = (LARGE.join(" * "), effort(20));
    let of = |f: &str, generators: &[&str], known: &[&str]| {
        let generators: Vec<_> = generators.iter().map(|a| poly(&format!("N = {n}; {a}"))).collect();
        let known: Vec<_> = known.iter().map(|p| int(p)).collect();
        let ideal = Ideal::from_generators(&field(&format!("N = {n}; {f}")), &generators, &known, &options);
        ideal.map(|ideal| ideal.norm(&options).unwrap()).map_err(|error| error.kind())
    };
    assert_eq!(of("x^2 - 2*N^2", &["x/N"], &[]), Ok(poly("2")));
    assert_eq!(of("N*x^2 + x + 2", &["2", "N*x"], &[]), Ok(poly("2")));
    assert_eq!(of("x^2 + N", &["x - 1", "N"], &[]), Ok(poly("1")));
    assert_eq!(of("x^2 - x + N", &["x", "x - 1 + N"], &[]), Ok(poly("1")));
    assert_eq!(of("x^2 + 1", &["N"], &[]), Err(ErrorKind::FactoringFailed));
    assert_eq!(of("x^2 + 1", &["1/N"], &LARGE[..1]), Ok(poly(&format!("1/({n})^2"))));
    assert_eq!(of("x^2 + 1", &["2"], &["15"]), Err(ErrorKind::NotPrime));
}

#[test]
fn mismatches_and_overflows_are_errors() {
    let (ideal, other) = (generate(&field("x^2 + 1"), &[poly("2")]), Ideal::one(&field("x^2 + 2")));
    assert_eq!(ideal.sum(&other).unwrap_err().kind(), ErrorKind::FieldMismatch);
    assert_eq!(other.valuation(&ideal.factors()[0].0).unwrap_err().kind(), ErrorKind::FieldMismatch);
    assert_eq!(ideal.power(i64::MAX).unwrap_err().kind(), ErrorKind::LimitExceeded);
    let options = Options::default();
    for huge in [i64::MAX / 2, i64::MIN / 2].map(|exponent| ideal.power(exponent).unwrap()) {
        assert_eq!(huge.norm(&options).unwrap_err().kind(), ErrorKind::LimitExceeded);
        assert_eq!(huge.two_elements(&options).unwrap_err().kind(), ErrorKind::LimitExceeded);
        assert_eq!(huge.basis(&options).unwrap_err().kind(), ErrorKind::LimitExceeded);
    }
}

#[test]
fn a_field_remembers_the_primes_that_it_was_told() {
    let (options, [p, q]) = (effort(20), LARGE.map(int));
    let f = format!("x^2 - ({p})^2*{q}");
    let three =
        |field: &Field, known: &[_]| Ideal::from_generators(field, &[poly("3")], known, &options).unwrap();
    let (told, asked) = (field(&f), field(&f));
    assert!(!three(&told, &[]).basis(&options).unwrap().is_proved());
    assert!(three(&told, std::slice::from_ref(&p)).basis(&options).unwrap().is_proved());
    assert!(!told.discriminant(&options).unwrap().is_proved());

    let discriminant = asked.discriminant_with_primes(std::slice::from_ref(&p), &options).unwrap();
    assert!(three(&asked, &[]).basis(&options).unwrap().is_proved());
    assert_eq!(
        asked.different(&[], &options).unwrap().norm(&options),
        Ok(discriminant.value().clone().into())
    );
    assert_eq!(field(&f).different(&[], &options).unwrap_err().kind(), ErrorKind::FactoringFailed);
}
