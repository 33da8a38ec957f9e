//! Identities that hold whatever the right answers are, on seeded polynomials.

use montes::{Decomposition, Field, Int, Options, Poly, Prime};

use crate::common::random::Random;
use crate::common::{compose, decompose, power, shape};

/// Runs `check` on seeded fields of up to this degree, a third of them not monic.
fn for_fields(count: u64, degree: usize, check: impl Fn(&Decomposition, &mut Random, &Options)) {
    for seed in 0..count {
        let mut random = Random::new(seed + 50_000 * degree as u64);
        let p = random.prime();
        let f = random.deep(p, degree);
        let f = if seed % 3 == 0 && f.degree() <= Some(16) { random.non_monic(&f, p) } else { f };
        println!("seed {seed}: {f} at {p}");
        check(&decompose(&f, &p.into()), &mut random, &Options::default());
    }
}

fn any_prime(d: &Decomposition, random: &mut Random) -> Prime {
    d.prime(random.below(d.count() as u64) as usize).unwrap()
}

/// An element that is near the keys of a prime, so that every level has a part in its value.
fn element(prime: &Prime, random: &mut Random, options: &Options) -> Poly {
    let mut a = random.poly(2, 4);
    for level in prime.levels(options).unwrap() {
        let shift = power(
            &prime.p().clone().into(),
            random.below(1 + level.key_valuation().0 / level.key_valuation().1),
        );
        a = &(&a * level.key()) + &(&shift * &random.poly(2, 2));
    }
    a
}

/// An element of valuation 0 with p in its denominator, or zero.
fn unit(prime: &Prime, random: &mut Random, options: &Options) -> Poly {
    let a = element(prime, random, options);
    let Some(value) = prime.valuation(&a, options).unwrap() else { return a };
    &a * &prime
        .decomposition()
        .element_with_valuations(&vec![-value; prime.decomposition().count()], options)
        .unwrap()
}

/// The remainder of an integral polynomial by a monic one, modulo p.
fn remainder(a: &Poly, modulus: &Poly, p: i64) -> Poly {
    let residues =
        |a: &Poly| a.numerators().iter().map(|c| c.to_i64().unwrap().rem_euclid(p)).collect::<Vec<_>>();
    let (mut a, modulus) = (residues(a), residues(modulus));
    while a.len() >= modulus.len() {
        let (top, start) = (a[a.len() - 1], a.len() - modulus.len());
        a[start..].iter_mut().zip(&modulus).for_each(|(x, m)| *x = (*x - top * m).rem_euclid(p));
        a.pop();
    }
    Poly::from_coefficients(a)
}

/// The exponent of p in a rational number, or in the content of a polynomial.
fn content_valuation(a: &Poly, p: &Int) -> Option<i64> {
    let rationals = decompose(&Poly::from_coefficients([0, 1]), p).prime(0).unwrap();
    let of = |c: &Int| Poly::from_fraction(vec![c.clone()], a.denominator().clone()).unwrap();
    a.numerators().iter().filter_map(|c| rationals.valuation(&of(c), &Options::default()).unwrap()).min()
}

#[test]
fn local_degrees_add_up_and_levels_multiply_up() {
    for_fields(300, 64, |d, _, options| {
        assert_eq!(shape(d).iter().map(|[e, f]| e * f).sum::<u64>(), d.field().degree() as u64);
        assert!(d.primes().is_sorted_by_key(|prime| (prime.residue_degree(), prime.ramification_index())));
        for prime in d.primes() {
            let levels = prime.levels(options).unwrap();
            let e: u64 = levels.iter().map(|level| level.ramification_index()).product();
            let f: u64 = levels.iter().map(|level| level.residue_degree()).product();
            assert_eq!((e, f), (prime.ramification_index(), prime.residue_degree()));
            for level in levels.iter().skip(1) {
                let mut entries = level.residual_polynomial().iter().flat_map(Poly::numerators);
                assert!(entries.all(|c| !c.is_negative() && c < d.p()));
                let (numerator, denominator) = level.key_valuation();
                assert_eq!(
                    prime.valuation(level.key(), options).unwrap(),
                    Some((e * numerator / denominator) as i64)
                );
            }
        }
    });
}

#[test]
fn valuation_is_additive() {
    for_fields(200, 32, |d, random, options| {
        let prime = any_prime(d, random);
        let (a, b) = (element(&prime, random, options), element(&any_prime(d, random), random, options));
        let [of_a, of_b, of_product] = [&a, &b, &(&a * &b)].map(|c| d.valuations(c, options).unwrap());
        let sums: Vec<_> = of_a.iter().zip(of_b).map(|(a, b)| Some((*a)? + b?)).collect();
        assert_eq!(of_product, sums, "{a} and {b}");
    });
}

#[test]
fn valuations_add_up_to_that_of_the_norm() {
    for_fields(100, 16, |d, random, options| {
        let a = element(&any_prime(d, random), random, options);
        let values = d.valuations(&a, options).unwrap();
        let sum =
            d.primes().iter().zip(values).map(|(prime, v)| Some(prime.residue_degree() as i64 * v?)).sum();
        assert_eq!(content_valuation(&d.field().norm(&a, options).unwrap(), d.p()), sum, "{a}");
    });
}

#[test]
fn reduction_is_a_ring_homomorphism() {
    for_fields(200, 24, |d, random, options| {
        let prime = any_prime(d, random);
        let (a, b) = (unit(&prime, random, options), unit(&prime, random, options));
        let reduce = |c: &Poly| prime.reduce(c, options).unwrap();
        let (modulus, p) = (prime.residue_modulus(options).unwrap(), d.p().to_i64().unwrap());
        assert_eq!(modulus.degree(), Some(prime.residue_degree() as usize));
        assert_eq!(reduce(&(&a * &b)), remainder(&(&reduce(&a) * &reduce(&b)), &modulus, p), "{a} times {b}");
        assert_eq!(reduce(&(&a + &b)), remainder(&(&reduce(&a) + &reduce(&b)), &modulus, p), "{a} plus {b}");
        assert_eq!(reduce(&a).is_zero(), prime.valuation(&a, options).unwrap() != Some(0));
        assert_eq!(reduce(&Int::ONE.into()), Int::ONE.into());
    });
}

#[test]
fn lift_then_reduce_is_the_identity() {
    for_fields(200, 24, |d, random, options| {
        let prime = any_prime(d, random);
        let residue = random.poly(prime.residue_degree() as usize + 1, 2000);
        let lift = prime.lift(&residue, options).unwrap();
        let expected = remainder(&residue, &prime.residue_modulus(options).unwrap(), d.p().to_i64().unwrap());
        assert_eq!(prime.reduce(&lift, options).unwrap(), expected);
        assert!(d.is_integral(&lift, options).unwrap());
    });
}

#[test]
fn congruences_and_valuations_are_met() {
    for_fields(150, 24, |d, random, options| {
        let wanted: Vec<i64> = (0..d.count()).map(|_| random.signed(40)).collect();
        let a = d.element_with_valuations(&wanted, options).unwrap();
        assert_eq!(d.valuations(&a, options).unwrap(), wanted.iter().map(|&v| Some(v)).collect::<Vec<_>>());
        assert_eq!(d.is_integral(&a, options).unwrap(), wanted.iter().all(|&v| v >= 0));

        let residues: Vec<Poly> = d.primes().iter().map(|prime| &unit(prime, random, options) + &a).collect();
        let exponents: Vec<i64> = (0..d.count()).map(|_| 20 + random.signed(30)).collect();
        let solution = d.chinese_remainder(&residues, &exponents, options).unwrap();
        for ((prime, residue), exponent) in d.primes().iter().zip(&residues).zip(exponents) {
            assert!(prime.valuation(&(&solution - residue), options).unwrap().is_none_or(|v| v >= exponent));
        }
    });
}

#[test]
fn factors_multiply_to_the_polynomial() {
    for_fields(150, 64, |d, random, options| {
        let precision = random.pick(&[1, 5, 70, 300]);
        let factors = d.padic_factors(precision, options).unwrap();
        let product = factors.iter().fold(Poly::from(Int::ONE), |product, factor| &product * factor);
        // The two differ by a unit, which is the ratio of their leading coefficients.
        let (f, top) = (d.field().polynomial(), |a: &Poly| a.numerators().last().unwrap().clone());
        let unit = Poly::from_fraction(vec![top(&f)], top(&product)).unwrap();
        assert_eq!(content_valuation(&unit, d.p()), Some(0));
        assert!(content_valuation(&(&(&product * &unit) - &f), d.p()).is_none_or(|v| v >= precision as i64));
    });
}

#[test]
fn splitting_survives_a_change_of_generator() {
    for_fields(200, 48, |d, random, options| {
        let p = d.p().to_i64().unwrap();
        let f = d.field().polynomial();
        let line = Poly::from_fraction(
            vec![random.signed(30).into(), random.pick(&[1, -1, p]).into()],
            random.pick(&[1, p]).into(),
        );
        let mut moved = compose(&f, &line.unwrap()).numerators().to_vec();
        if !moved[0].is_zero() && moved.len() <= 25 && random.below(2) == 0 {
            moved.reverse();
        }
        let other = decompose(&Poly::from_coefficients(moved), d.p());
        assert_eq!((shape(&other), other.disc_valuation(options)), (shape(d), d.disc_valuation(options)));
    });
}

#[test]
fn no_result_depends_on_earlier_calls_or_on_threads() {
    let results = |d: &Decomposition, options: &Options| {
        let each = |prime: &Prime| {
            let lift = prime.lift(&Poly::from_coefficients([1, 1]), options);
            (prime.generator(options), prime.padic_factor(9, options), prime.levels(options), lift)
        };
        let residues = vec![Poly::from_coefficients([1, 2, 3]); d.count()];
        let solution = d.chinese_remainder(&residues, &vec![5; d.count()], options);
        (
            d.primes().iter().map(each).collect::<Vec<_>>(),
            solution,
            d.basis(options).unwrap().elements(options),
        )
    };
    for_fields(40, 96, |d, _, options| {
        let threads = options.clone().with_threads(3);
        let used = Field::new(&d.field().polynomial(), &threads).unwrap().decompose(d.p(), &threads).unwrap();
        used.padic_factors(2000, &threads).unwrap();
        let generators = used.generators(&threads).unwrap();
        let fresh = results(d, options);
        assert!(results(&used, &threads) == fresh);
        assert!(fresh.0.into_iter().map(|each| each.0.unwrap()).eq(generators));
    });
}

#[test]
fn basis_elements_are_the_same_one_by_one_and_integral() {
    for_fields(100, 32, |d, _, options| {
        let elements = d.basis(options).unwrap().elements(options).unwrap();
        let fresh = decompose(&d.field().polynomial(), d.p()).basis(options).unwrap();
        for (i, element) in elements.iter().enumerate() {
            assert_eq!(&fresh.element(i, options).unwrap(), element);
            assert!(d.is_integral(element, options).unwrap());
        }
    });
}
