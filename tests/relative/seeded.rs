//! Seeded polynomials with deep types, against gp and against the engine on a polynomial over Q.

use montes::{
    Field, Int, Options, Poly, RelativeDecomposition, RelativeField, RelativePoly, relative_padic_roots,
};

use crate::common::gp::{self, vector};
use crate::common::random::Random;
use crate::common::relative::{ABSOLUTE, base, over};
use crate::common::{decompose, poly};

/// Ramified, inert, split, with p in the index, with both `e` and `f`, and with p in the leading coefficient.
const BASES: [(&str, u64); 10] = [
    ("a^2 + 1", 2),
    ("a^3 - 2", 3),
    ("a^2 - a - 1", 2),
    ("a^2 + 1", 3),
    ("a^2 + 1", 5),
    ("a^2 + 23", 2),
    ("a^3 - a^2 - 2*a - 8", 2),
    ("a^3 - 10", 3),
    ("a^4 - a^2 + 1", 2),
    ("2*a^2 + a + 3", 2),
];
const PRECISION: u64 = 9;

struct Sample {
    field: RelativeField,
    p: Int,
    decompositions: Vec<RelativeDecomposition>,
}

/// An algebraic integer of the base, as text.
fn integer(base: &Field, random: &mut Random) -> String {
    let root = format!("({}*a)", base.polynomial().numerators()[base.degree()]);
    format!("({})", random.poly(base.degree(), 2).display_in(&root))
}

/// The third or fourth key of a tower in which each key is the square of the last plus a monomial of the least odd
/// value that is allowed, or a little more. So it has a type of that order at the prime of `pi`, with `e` its degree.
fn tower(order: u32, pi: &str, start: &str, random: &mut Random) -> String {
    let (mut text, mut values) = (format!("k0 = x + {start};"), Vec::new());
    // Values are in units of `1 / 2^order`.
    for level in 1..=order {
        let (last, unit) = (values.last().copied().unwrap_or(0), 1 << order);
        let (cut, below) = (4 * last, if level == 1 { String::new() } else { format!("*k{}", level - 2) });
        let height = (cut - last) / unit + 1 + if level == 1 { 2 * random.below(2) } else { random.below(3) };
        values.push((height * unit + last) / 2);
        text += &format!("k{level} = k{}^2 + {pi}^{height}{below};", level - 1);
    }
    text + &format!("k{order}")
}

/// A key that is refined and raised to powers at random, times a neighbour or not.
fn tangle(base: &Field, pi: &str, degree: u64, random: &mut Random) -> String {
    let (mut key, mut size, mut height) = (format!("(x + {})", integer(base, random)), 1, 0);
    while 2 * size <= degree {
        let k = 2 + random.below(2.min(degree / size - 1));
        (size, height) = (size * k, height * k + random.below(4));
        let noise = format!("({}*x + {})", integer(base, random), integer(base, random));
        let next = format!("({key}^{k} + {pi}^{height}*{noise})");
        key = match random.below(4) {
            0 if 2 * size <= degree => {
                return format!("{next} * ({next} + {pi}^{})", height + random.below(30));
            }
            _ => next,
        };
    }
    key
}

/// For each base, so many polynomials of at most this degree. Unless they are to be `monic` and integral, some have
/// roots with poles, a content, or denominators.
fn samples(count: u64, degree: u64, monic: bool) -> Vec<Sample> {
    let (options, mut samples) = (Options::default(), Vec::new());
    for (position, (text, p)) in BASES.into_iter().enumerate() {
        let (base, p, mut random) = (base(text), Int::from(p), Random::new(position as u64 + degree));
        let below = base.decompose(&p, &options).unwrap().primes();
        while samples.len() < (position + 1) * count as usize {
            let chosen = random.below(below.len() as u64) as usize;
            let pi = format!("({})", below[chosen].generator(&options).unwrap().display_in("a"));
            let order = (degree >= 8 && random.below(3) == 0)
                .then(|| 3 + u32::from(degree >= 16 && random.below(2) == 0));
            let mut text = match order {
                Some(order) => tower(order, &pi, &integer(&base, &mut random), &mut random),
                None => tangle(&base, &pi, degree, &mut random),
            };
            if !monic && order.is_none() {
                let variable = random.pick(&["x", "(PI*x)", "(x/PI)", "(35*PI^2*x + 1)", "(x + a/6)"]);
                text =
                    format!("{}*{}", random.pick(&["1", "1", "PI^3", "a/10"]), text.replace('x', variable))
                        .replace("PI", &pi);
            }
            let made = RelativeField::new(&base, &over(&base, &text), &options);
            let Some(field) = crate::common::unless(&crate::common::NO_FIELD, made) else { continue };
            let decompositions = field.decompose_above(&p, &options).unwrap();
            if let Some(order) = order {
                assert_eq!(
                    decompositions[chosen].prime(0).unwrap().ramification_index(),
                    1 << order,
                    "{field:?}"
                );
            }
            samples.push(Sample { field, p: p.clone(), decompositions });
        }
    }
    samples
}

fn in_a(element: &Poly) -> String {
    element.display_in("a").to_string()
}

/// For each field, the polynomial over Q followed by the images there of some elements, which are given as text.
fn over_q(inputs: &[(&RelativeField, Vec<String>)]) -> Vec<Vec<Poly>> {
    let prelude = format!(
        "{ABSOLUTE}\nimages(T, g, B) = my([F, r, s] = absolute(T, g)); \
         strjoin(concat([F], [lift(substvec(b, [a, x], [r, s])) | b <- B]), \";\");"
    );
    let call = |(field, elements): &(&RelativeField, Vec<String>)| {
        format!("images({}, {}, {})", in_a(&field.base().polynomial()), field.polynomial(), vector(elements))
    };
    let lines = gp::evaluate(&prelude, &inputs.iter().map(call).collect::<Vec<_>>());
    lines.iter().map(|line| line.split(';').map(poly).collect()).collect()
}

#[test]
fn the_exponent_of_the_discriminant_is_that_of_gp() {
    let options = Options::default();
    let check = |Sample { field, p, decompositions }: &Sample| {
        let exponent = |d: &RelativeDecomposition| {
            let generator = in_a(&d.base_prime().generator(&options).unwrap());
            format!("[{generator}, {}]", d.disc_valuation(&options).unwrap())
        };
        let base = in_a(&field.base().polynomial());
        format!(
            "agrees({base}, {}, {p}, {})",
            field.polynomial(),
            vector(decompositions.iter().map(exponent))
        )
    };
    let prelude = "a = varlower(\"a\"); agrees(T, g, p, V) = my(nf = nfinit(T), D = rnfdisc(nf, [g, [p]])[1]); \
        idealhnf(nf, D) == idealhnf(nf, idealfactorback(nf, [idealhnf(nf, p, v[1]) | v <- V], [v[2] | v <- V]));";
    let monic_base = |it: &&Sample| it.field.base().polynomial().numerators().last() == Some(&Int::ONE);
    gp::assert_all(prelude, &samples(6, 8, true).iter().filter(monic_base).map(check).collect::<Vec<_>>());
}

fn check_primes_over_q(samples: &[Sample]) {
    let options = Options::default();
    let element = |field: &RelativeField| over(field.base(), "(x^2 + a*x - 2*a)^2 * (x - a + 1) / 6");
    let elements = |Sample { field, decompositions, .. }: &Sample| {
        let mut texts = vec![element(field).to_string()];
        for d in decompositions {
            texts.push(in_a(&d.base_prime().generator(&options).unwrap()));
            texts.extend(d.generators(&options).unwrap().iter().map(RelativePoly::to_string));
        }
        texts
    };
    let inputs: Vec<_> = samples.iter().map(|sample| (&sample.field, elements(sample))).collect();
    for (Sample { field, p, decompositions }, images) in samples.iter().zip(over_q(&inputs)) {
        let (absolute, mut rest, mut count) = (decompose(&images[0], p), images[2..].iter(), 0);
        let valuations = |image: &Poly| absolute.valuations(image, &options).unwrap();
        for d in decompositions {
            let (below, of_below) = (d.base_prime(), valuations(rest.next().unwrap()));
            for prime in d.primes() {
                let generator = rest.next().unwrap();
                assert!(absolute.field().is_integral(generator, &options).unwrap(), "{field:?}");
                let own = valuations(generator);
                let above: Vec<_> =
                    (0..absolute.count()).filter(|&i| of_below[i] != Some(0) && own[i] != Some(0)).collect();
                let same = absolute.prime(above[0]).unwrap();
                assert_eq!((above.len(), own[above[0]]), (1, Some(1)), "{field:?}");
                let e = prime.ramification_index();
                assert_eq!(
                    (
                        same.ramification_index(),
                        same.residue_degree(),
                        same.different_exponent(&options).unwrap()
                    ),
                    (
                        e * below.ramification_index(),
                        prime.residue_degree() * below.residue_degree(),
                        prime.different_exponent(&options).unwrap()
                            + e * below.different_exponent(&options).unwrap()
                    ),
                    "{field:?}"
                );
                assert_eq!(
                    prime.valuation(&element(field), &options),
                    same.valuation(&images[1], &options),
                    "{field:?}"
                );
                count += 1;
            }
        }
        assert_eq!(count, absolute.count(), "{field:?}");
    }
}

#[test]
fn primes_generators_and_valuations_are_those_over_q() {
    check_primes_over_q(&samples(5, 8, false));
}

#[test]
#[ignore = "slow"]
fn primes_generators_and_valuations_are_those_over_q_in_high_degree() {
    check_primes_over_q(&samples(6, 16, true));
}

/// Each factor has true digits if those of a far higher precision agree with them, and multiply to the polynomial.
#[test]
fn factors_and_roots_have_true_digits() {
    let options = Options::default();
    for Sample { field, decompositions, .. } in samples(6, 9, false) {
        for d in decompositions {
            let (below, high) = (d.base_prime(), 40 * PRECISION);
            // The least valuation of a coefficient.
            let value = |text: String| {
                let coefficients = over(field.base(), &text).coefficients().to_vec();
                coefficients
                    .iter()
                    .filter_map(|c| below.valuation(c, &options).unwrap())
                    .min()
                    .unwrap_or(i64::MAX)
            };
            let of_power = |digits: u64| (digits * below.ramification_index()) as i64;
            let (rough, fine) =
                (d.padic_factors(PRECISION, &options).unwrap(), d.padic_factors(high, &options).unwrap());
            for (rough, fine) in rough.iter().zip(&fine) {
                assert!(value(format!("{rough} - ({fine})")) >= of_power(PRECISION), "{field:?}");
            }
            let product =
                over(field.base(), &fine.iter().map(|it| format!("({it})")).collect::<Vec<_>>().join("*"));
            let [ours, theirs] =
                [&product, field.polynomial()].map(|it| in_a(&it.coefficients()[field.degree()]));
            let error = value(format!("{product} - ({ours}) / ({theirs}) * ({})", field.polynomial()));
            assert!(value(product.to_string()) == 0 && error >= of_power(high), "{field:?}");

            let roots = relative_padic_roots(field.polynomial(), below, PRECISION, &options).unwrap();
            let linear: Vec<_> = fine.iter().filter(|factor| factor.degree() == Some(1)).collect();
            assert_eq!(roots.len(), linear.len());
            for ((root, _), factor) in roots.iter().zip(linear) {
                let [constant, leading] = [0, 1].map(|i| in_a(&factor.coefficients()[i]));
                assert!(
                    value(format!("{} + ({constant}) / ({leading})", in_a(root))) >= of_power(PRECISION),
                    "{field:?}"
                );
            }
        }
    }
}

/// A module of algebraic integers is the ring of integers if it has that ring's discriminant.
#[test]
fn bases_and_discriminants_are_those_over_q() {
    let (options, mut samples) = (Options::default(), samples(8, 4, false));
    let mut discriminants = Vec::new();
    samples.retain(|sample| {
        let disc = sample.field.discriminant(&Options::default().with_limits(easy())).unwrap();
        disc.is_proved() && {
            discriminants.push(disc);
            true
        }
    });
    assert!(samples.len() > 5 * BASES.len());
    let mut inputs = Vec::new();
    for (Sample { field, decompositions, .. }, disc) in samples.iter().zip(&discriminants) {
        let (base, n, mut elements) = (field.base(), field.degree() as i64, Vec::new());
        let ideal = |a: &Poly| {
            montes::Ideal::from_generators(base, std::slice::from_ref(a), disc.primes(), &options).unwrap()
        };
        let leading = |it: &RelativePoly| ideal(it.coefficients().last().unwrap());
        // The discriminant of the powers of the root.
        let of_powers = ideal(disc.of_polynomial())
            .quotient(&leading(field.polynomial()).power(2 * n - 2).unwrap())
            .unwrap();
        let mut whole = of_powers.clone();
        for (i, (element, coefficient)) in disc.pseudo_basis(&options).unwrap().iter().enumerate() {
            assert_eq!(element.degree(), Some(i));
            whole =
                whole.product(&coefficient.product(&leading(element)).unwrap().power(2).unwrap()).unwrap();
            let (first, second) = coefficient.two_elements(&options).unwrap();
            elements.extend([first, second].map(|it| format!("({}) * ({element})", in_a(&it))));
        }
        assert_eq!(&whole, disc.factored(), "{field:?}");
        for d in decompositions {
            let (basis, below) = (d.basis(&options).unwrap(), d.base_prime());
            let leading = basis
                .iter()
                .map(|it| below.valuation(it.coefficients().last().unwrap(), &options).unwrap().unwrap());
            assert_eq!(
                of_powers.valuation(below).unwrap() + 2 * leading.sum::<i64>(),
                whole.valuation(below).unwrap()
            );
            elements.extend(basis.iter().map(RelativePoly::to_string));
        }
        inputs.push((field, elements));
    }
    for (disc, images) in discriminants.iter().zip(over_q(&inputs)) {
        let (field, absolute) = (disc.field(), Field::new(&images[0], &options).unwrap());
        assert!(images[1..].iter().all(|image| absolute.is_integral(image, &options).unwrap()), "{field:?}");
        let of_base = Poly::from(field.base().discriminant(&options).unwrap().value().abs());
        let expected = &crate::common::power(&of_base, field.degree() as u64) * &disc.norm().clone().into();
        let found = absolute.discriminant_with_primes(disc.primes(), &options).unwrap();
        assert_eq!(Poly::from(found.value().abs()), expected, "{field:?}");
    }
}

/// Limits under which factoring gives up soon.
fn easy() -> montes::Limits {
    let mut limits = montes::Limits::default();
    limits.factor_effort = 32;
    limits
}
