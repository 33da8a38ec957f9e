//! Differential tests against a real gp.

use montes::{Decomposition, Int, Options, Poly, padic_factorization};

use crate::common::cases::{Set, on_both_sets};
use crate::common::gp::{self, vector};
use crate::common::random::Random;
use crate::common::{decompose, int, poly, power, shape, try_field};

const REFERENCE: &str = include_str!("reference.gp");

/// Seeded fields of up to this degree, a third of them not monic.
fn generated(seeds: std::ops::Range<u64>, degree: usize) -> Vec<(Poly, Int)> {
    let field = |seed| {
        let mut random = Random::new(seed);
        let p = random.prime();
        let f = random.deep(p, degree);
        (if seed % 3 == 0 && f.degree() <= Some(12) { random.non_monic(&f, p) } else { f }, p.into())
    };
    seeds.map(field).collect()
}

/// The everyday fields of up to this degree, each at its primes.
fn everyday(set: Set, degree: u64) -> Vec<(Poly, Int)> {
    let cases = set.fields().into_iter().filter(|case| case.degree <= degree);
    cases
        .flat_map(|case| case.local.iter().map(|local| (poly(&case.poly), int(&local.p))).collect::<Vec<_>>())
        .collect()
}

/// The most levels of a prime's type after level 0.
fn order(d: &Decomposition) -> usize {
    d.primes().iter().map(|prime| prime.levels(&Options::default()).unwrap().len() - 1).max().unwrap()
}

/// Seeded fields, until so many have a type of order 3 or more.
fn assert_splittings_agree(wanted: usize) {
    let (mut checks, mut deep) = (Vec::new(), 0);
    for seed in 0.. {
        let (f, p) =
            generated(seed..seed + 1, [8, 16, 8, 12, 8, 16, 8, 18, 8, 12, 8, 16, 8][seed as usize % 13])
                .remove(0);
        let d = decompose(&f, &p);
        deep += usize::from(order(&d) >= 3);
        let (index, disc) = (d.index(), d.disc_valuation(&Options::default()).unwrap());
        checks.push(format!("splitting({f}, {p}) == [{index}, {disc}, {:?}]", shape(&d)));
        if deep == wanted {
            break;
        }
    }
    gp::assert_all(REFERENCE, &checks);
}

#[test]
fn splitting_of_deep_polynomials() {
    assert_splittings_agree(400);
}

#[test]
#[ignore = "slow"]
fn splitting_of_many_deep_polynomials() {
    assert_splittings_agree(2000);
}

/// Long polynomials, large primes and large residue fields, where factoring takes its general path.
#[test]
fn splitting_over_large_finite_fields() {
    let mut random = Random::new(3);
    let mut monic = |degree: usize| &random.poly(degree, 1 << 20) + &poly(&format!("x^{degree}"));
    let mut checks = Vec::new();
    for p in [
        "2",
        "3",
        "1009",
        "2^28 - 57",
        "2^28 + 3",
        "2^60 - 93",
        "2^61 - 1",
        "2^62 + 135",
        "2^64 - 59",
        "10^30 + 57",
    ] {
        let (p, long) = (int(p), monic(150));
        let noise = |g: Poly, depth| &g * &power(&p.clone().into(), depth);
        let g = monic(3);
        let over_extensions = &(&power(&g, 4) + &noise(&g * &monic(2), 3)) + &noise(monic(2), 4);
        for f in [monic(33), monic(34), monic(70), long, over_extensions] {
            checks.push(format!("pairs({f}, {p}) == {:?}", shape(&decompose(&f, &p))));
        }
        // Over the field of `h`, the residual polynomial is `y^40 + x`.
        let (h, psi) = (gp::evaluate("", &[format!("lift(ffinit({p}, 2))")]).remove(0), "x^40 + t");
        let degrees = shape(&decompose(&poly(&format!("({h})^41 + {p}^40*x*({h}) + {p}^50")), &p));
        let factors = format!("factor(subst({psi}, t, ffgen(Mod({h}, {p}), 't)))");
        if p != Int::from(2) {
            checks.push(format!(
                "vecsort(concat([[1, 2]], [[1, 2 * poldegree(g)] | g <- {factors}[, 1]])) == {degrees:?}"
            ));
        }
    }
    gp::assert_all(REFERENCE, &checks);
}

/// Elements of high and of negative value, and zero divisors where there are any.
fn samples(d: &Decomposition, generators: &[Poly], random: &mut Random) -> Vec<Poly> {
    let (options, n) = (Options::default(), d.field().degree());
    let prime = d.prime(random.below(d.count() as u64) as usize).unwrap();
    let denominator =
        Poly::from_fraction(vec![1.into()], d.p() * &Int::from(random.pick(&[1, 6, 35]))).unwrap();
    vec![
        &random.poly(n + 3, 50) * &denominator,
        prime.padic_factor(1 + random.below(40), &options).unwrap(),
        prime.levels(&options).unwrap().last().unwrap().key().clone(),
        &power(&generators[prime.position()], 3) * &random.poly(2, 4),
        d.field().polynomial(),
    ]
}

fn assert_primes_agree(fields: Vec<(Poly, Int)>) {
    let (options, mut random) = (Options::default(), Random::new(1));
    let check = |(f, p): (Poly, Int)| {
        let d = decompose(&f, &p);
        let generators = d.generators(&options).unwrap();
        let shapes = d.primes().into_iter().map(|prime| {
            vector([
                prime.ramification_index(),
                prime.residue_degree(),
                prime.different_exponent(&options).unwrap(),
            ])
        });
        let samples = samples(&d, &generators, &mut random).into_iter().map(|a| {
            let values = d.valuations(&a, &options).unwrap();
            format!("[{a}, {}]", vector(values.iter().map(|v| v.map_or("oo".to_owned(), |v| v.to_string()))))
        });
        format!("check_primes({f}, {p}, {}, {}, {})", vector(&generators), vector(shapes), vector(samples))
    };
    gp::assert_all(REFERENCE, &fields.into_iter().map(check).collect::<Vec<_>>());
}

#[test]
fn primes_of_generated_fields() {
    assert_primes_agree(
        [generated(10_000..10_300, 8), generated(11_000..11_100, 12), generated(12_000..12_020, 16)].concat(),
    );
}

fn primes_of_everyday_fields(set: Set) {
    assert_primes_agree(everyday(set, 16));
}
on_both_sets!(primes_of_everyday_fields);

#[test]
fn primes_of_reducible_polynomials() {
    let product = |seed| {
        let mut random = Random::new(seed);
        let p = random.prime();
        let g = random.deep(p, 4);
        let close = &g + &power(&Int::from(p).into(), 1 + random.below(90));
        let third = &close + &power(&Int::from(p).into(), 95);
        (&(&g * &close) * &if seed % 2 == 0 { random.non_monic(&third, p) } else { third }, p.into())
    };
    let products = (0..150).map(product).filter(|(f, _)| try_field(f).is_some());
    assert_primes_agree(products.collect());
}

fn assert_factors_agree(fields: Vec<(Poly, Int)>) {
    let mut random = Random::new(2);
    let check = |(f, p): (Poly, Int)| {
        let precision = random.pick(&[1, 1, 2, 3, 7, 20, 61, 100]);
        let factors = padic_factorization(&f, &p, precision, &Options::default()).unwrap();
        let factors =
            vector(factors.iter().map(|factor| format!("[{}, {}]", factor.poly, factor.multiplicity)));
        format!("check_factors({f}, {p}, {precision}, {factors})")
    };
    gp::assert_all(REFERENCE, &fields.into_iter().map(check).collect::<Vec<_>>());
}

#[test]
fn factors_of_generated_fields() {
    assert_factors_agree(generated(20_000..20_500, 16));
}

fn factors_of_everyday_fields(set: Set) {
    assert_factors_agree(everyday(set, 24));
}
on_both_sets!(factors_of_everyday_fields);

#[test]
fn factors_with_content_and_repeats() {
    let fields = generated(30_000..30_120, 6);
    let repeated = fields.chunks(2).map(|pair| {
        let [(f, p), (g, _)] = pair else { unreachable!() };
        (&(&power(f, 3) * g) * &(&poly("12/5") * &power(&poly("2*x - 1"), 2)), p.clone())
    });
    assert_factors_agree(repeated.collect());
}
