//! The laws of the engine, which every base must keep. Each base's tests call [`check`].

use super::{Approximant, Decomposed, Local};
use crate::arith::{Coefficient, Polynomial, Quotient, Random};
use crate::base::{Base, Residue};
use crate::om::Shortcuts;

/// Exact arithmetic in the global ring of a base, which the engine itself never needs.
pub(crate) trait GlobalRing<B: Base>: Sync {
    /// A constant of valuation 1.
    fn uniformizer(&self) -> B::Exact;
    /// A polynomial with at most `length` small integral coefficients.
    fn draw(&self, length: usize, random: &mut Random) -> B::Exact;
    fn product(&self, a: &B::Exact, b: &B::Exact) -> B::Exact;
    fn difference(&self, a: &B::Exact, b: &B::Exact) -> B::Exact;
    fn derivative(&self, a: &B::Exact) -> B::Exact;
    /// `f` over its gcd with `a`, unless that is constant.
    fn complement(&self, f: &B::Exact, a: &B::Exact) -> Option<B::Exact>;
    /// The numerator and the denominator of an element.
    fn export(&self, local: &Local<B>, a: Approximant<B::Poly>) -> (B::Exact, Coefficient<B::Exact>);
}

type Fraction<B> = (<B as Base>::Exact, Coefficient<<B as Base>::Exact>);

fn below(bound: usize, random: &mut Random) -> usize {
    (random.word() % bound as u64) as usize
}

/// A monic polynomial of at most this degree whose types tend to have many levels and refinements.
fn deep<B: Base>(ring: &impl GlobalRing<B>, degree: usize, random: &mut Random) -> B::Exact {
    let power = |a: &B::Exact, k: usize| (0..k).fold(B::Exact::one(), |product, _| ring.product(&product, a));
    let start = 1 + below(2.min(degree), random);
    let mut key = ring.difference(&B::Exact::one().times_x(start), &ring.draw(start, random));
    let mut height = 0;
    while 2 * key.degree() <= degree {
        let k = 2 + below(4.min(degree / key.degree() - 1), random);
        height = k * height + 1 + below(5, random);
        let noise = ring.draw(1 + below(k * key.degree(), random), random);
        key = ring.difference(&power(&key, k), &ring.product(&power(&ring.uniformizer(), height), &noise));
        if below(4, random) == 0 && 2 * key.degree() <= degree {
            let near = ring.difference(&key, &power(&ring.uniformizer(), height + below(40, random)));
            return ring.product(&key, &near);
        }
    }
    key
}

/// A separable primitive polynomial. Half of them have roots that are not integral.
fn draw<B: Base>(ring: &impl GlobalRing<B>, degree: usize, random: &mut Random) -> B::Exact {
    loop {
        let mut f = B::Exact::one();
        let factors = 1 + below(3, random);
        for _ in 0..factors {
            let factor = deep(ring, (degree / factors).max(1), random);
            let length = factor.len();
            f = ring.product(&f, &if below(3, random) == 0 { factor.reversed(length) } else { factor });
        }
        if f.degree() > 0 && ring.complement(&f, &ring.derivative(&f)).is_none() {
            return f;
        }
    }
}

/// Checks every law on a polynomial of at most this degree, which the seed decides.
pub(crate) fn check<B: Base>(base: &B, ring: &impl GlobalRing<B>, degree: usize, seed: u64) {
    let mut random = Random::new(seed);
    let f = draw(ring, degree, &mut random);
    println!("seed {seed}: {f:?}");
    let decomposed = Decomposed::new(base, &f, Shortcuts::ALL).unwrap();
    let mut laws = Laws { local: decomposed.local(base, &f), ring, random };
    laws.no_result_depends_on_a_short_cut();
    laws.the_discriminant_is_the_norm_of_the_derivative();
    laws.factors_multiply_to_the_polynomial();
    laws.roots_are_those_of_the_linear_factors();
    laws.generators_single_out_their_primes();
    laws.valuations_are_met_and_add_up();
    laws.reducing_is_multiplicative_and_undoes_lifting();
    laws.congruences_are_met();
    laws.bases_lie_in_their_ideals();
    laws.the_types_that_are_shown_are_those_of_the_primes();
}

struct Laws<'a, B: Base, R> {
    local: Local<'a, B>,
    ring: &'a R,
    random: Random,
}

impl<B: Base, R: GlobalRing<B>> Laws<'_, B, R> {
    fn count(&self) -> usize {
        self.local.decomposed.count()
    }

    fn exponents(&mut self, bound: usize) -> Vec<i64> {
        (0..self.count()).map(|_| below(2 * bound + 1, &mut self.random) as i64 - bound as i64).collect()
    }

    fn valuations(&self, (numerator, denominator): &Fraction<B>) -> Vec<Option<i64>> {
        let element = self.local.element(numerator, denominator).unwrap();
        self.local.valuations(&element, || Ok(self.ring.complement(self.local.f, numerator))).unwrap()
    }

    fn with_valuations(&self, valuations: &[i64]) -> Fraction<B> {
        self.ring.export(&self.local, self.local.element_with_valuations(valuations).unwrap())
    }

    fn scaled(&self, a: &B::Exact, by: &Coefficient<B::Exact>) -> B::Exact {
        self.ring.product(a, &B::Exact::constant(by.clone()))
    }

    fn denominator(&self, a: &Fraction<B>, b: &Fraction<B>) -> Coefficient<B::Exact> {
        self.scaled(&B::Exact::constant(a.1.clone()), &b.1)[0].clone()
    }

    fn product(&self, a: &Fraction<B>, b: &Fraction<B>) -> Fraction<B> {
        (self.ring.product(&a.0, &b.0), self.denominator(a, b))
    }

    fn reduce(&self, prime: usize, a: &Fraction<B>) -> Residue {
        self.local.reduce(prime, &self.local.element(&a.0, &a.1).unwrap()).unwrap()
    }

    fn no_result_depends_on_a_short_cut(&self) {
        let Local { base, f, decomposed } = self.local;
        let results = |decomposed: &Decomposed<B::Poly>| {
            let local = decomposed.local(base, f);
            let of = |(prime, factor)| {
                format!("{:?}", (decomposed.e(prime), decomposed.f(prime), local.different(prime), factor))
            };
            let mut primes: Vec<String> = local.factors(3).unwrap().into_iter().enumerate().map(of).collect();
            primes.sort();
            (decomposed.index(), primes, local.basis(None).unwrap().exponents)
        };
        let expected = results(decomposed);
        assert_eq!(super::index(base, f).unwrap(), expected.0);
        for shortcuts in Shortcuts::variations() {
            assert_eq!(results(&Decomposed::new(base, f, shortcuts).unwrap()), expected, "{shortcuts:?}");
        }
    }

    fn the_discriminant_is_the_norm_of_the_derivative(&self) {
        let Local { f, decomposed, .. } = self.local;
        let valuations = self.valuations(&(self.ring.derivative(f), B::Exact::unit()));
        let norm: i64 =
            valuations.iter().enumerate().map(|(prime, v)| decomposed.f(prime) as i64 * v.unwrap()).sum();
        let of_f = norm + (f.degree() as i64 - 2) * decomposed.model.leading_valuation;
        assert_eq!(of_f as u64, 2 * decomposed.index() + self.local.disc_valuation().unwrap());
    }

    fn factors_multiply_to_the_polynomial(&mut self) {
        let (Local { base, f, decomposed }, precision) =
            (&self.local, [1, 5, 70][below(3, &mut self.random)]);
        let (ring, factors) = (base.modulo(precision), self.local.factors(precision).unwrap());
        for (prime, factor) in factors.iter().enumerate() {
            assert_eq!(factor.degree() as u64, decomposed.e(prime) * decomposed.f(prime));
            assert_eq!(factor, &self.local.factor(prime, precision).unwrap());
        }
        let unit = base.embed(&f[f.degree()..], decomposed.model.leading_valuation, precision).unwrap();
        let product = ring.mul(&ring.product(&factors).unwrap(), &unit).unwrap();
        assert_eq!(ring.canonical(product), ring.canonical(base.embed(f, 0, precision).unwrap()));
    }

    fn roots_are_those_of_the_linear_factors(&mut self) {
        let (Local { base, f, decomposed }, precision) =
            (&self.local, [1, 5, 70][below(3, &mut self.random)]);
        let linear = (0..self.count()).filter(|&prime| decomposed.e(prime) * decomposed.f(prime) == 1);
        let of_factor = |prime| {
            let pole = base
                .remove_content(
                    self.local.factor(prime, 1).unwrap().term(1),
                    decomposed.model.leading_valuation + 1,
                )
                .unwrap()
                .0;
            let numerator = base.neg(self.local.factor(prime, precision + pole).unwrap().term(0));
            format!("{:?}", (base.modulo(precision + pole).canonical(numerator), pole))
        };
        let mut expected: Vec<_> = linear.map(of_factor).collect();
        let roots = super::roots(*base, f, precision).unwrap().into_iter();
        let mut found: Vec<_> = roots.map(|root| format!("{:?}", (root.poly, -root.shift))).collect();
        expected.sort();
        found.sort();
        assert_eq!(found, expected);
    }

    fn generators_single_out_their_primes(&self) {
        for (prime, generator) in self.local.generators().unwrap().into_iter().enumerate() {
            let expected: Vec<_> = (0..self.count()).map(|other| Some(i64::from(other == prime))).collect();
            assert_eq!(self.valuations(&self.ring.export(&self.local, generator)), expected);
        }
    }

    fn valuations_are_met_and_add_up(&mut self) {
        let (u, v) = (self.exponents(9), self.exponents(3));
        let (a, b) = (self.with_valuations(&u), self.with_valuations(&v));
        assert!(self.valuations(&a).into_iter().eq(u.iter().map(|&u| Some(u))));
        assert!(
            self.valuations(&self.product(&a, &b)).into_iter().eq(u.iter().zip(&v).map(|(u, v)| Some(u + v)))
        );
        let is_integral = self.local.is_integral(&self.local.element(&b.0, &b.1).unwrap()).unwrap();
        assert_eq!(is_integral, v.iter().all(|&v| v >= 0));
    }

    fn reducing_is_multiplicative_and_undoes_lifting(&mut self) {
        let prime = below(self.count(), &mut self.random);
        let (u, field) = (self.exponents(4), self.local.residue_field(prime).unwrap());
        let opposite: Vec<i64> = u.iter().map(|u| -u).collect();
        let a = self.product(&self.with_valuations(&u), &self.with_valuations(&opposite));
        let digits = (0..field.finite_field().degree()).map(|_| (self.random.word() >> 40).into());
        let residue = field.element(digits.collect()).unwrap();
        let b = self.ring.export(&self.local, self.local.lift(prime, residue.clone()).unwrap());
        assert_eq!(self.reduce(prime, &b), residue);
        assert!(self.valuations(&b).into_iter().all(|v| v.is_none_or(|v| v >= 0)));
        assert_eq!(
            self.reduce(prime, &self.product(&a, &b)),
            field.mul_power(residue, &self.reduce(prime, &a), 1).unwrap()
        );
    }

    fn congruences_are_met(&mut self) {
        let exponents = self.exponents(12);
        let mut target = || {
            (
                self.ring.draw(1 + below(5, &mut self.random), &mut self.random),
                self.ring.uniformizer()[0].clone(),
            )
        };
        let targets: Vec<Fraction<B>> = exponents.iter().map(|_| target()).collect();
        let elements: Vec<_> = targets.iter().map(|(a, d)| self.local.element(a, d).unwrap()).collect();
        let solution =
            self.ring.export(&self.local, self.local.chinese_remainder(&elements, &exponents).unwrap());
        for (prime, target) in targets.iter().enumerate() {
            let difference = self
                .ring
                .difference(&self.scaled(&solution.0, &target.1), &self.scaled(&target.0, &solution.1));
            let valuation = self.valuations(&(difference, self.denominator(&solution, target)))[prime];
            assert!(valuation.is_none_or(|v| v >= exponents[prime]), "prime {prime} of {exponents:?}");
        }
    }

    /// The plan has checked that the leading coordinates give the right index, so they are bases.
    fn bases_lie_in_their_ideals(&mut self) {
        let (n, ideal) = (self.local.f.degree(), self.exponents(5));
        for ideal in [None, Some(&ideal[..])] {
            let plan = self.local.basis(ideal).unwrap();
            let finish = |a: Approximant<B::Poly>| {
                let (i, coordinates) = (a.coordinates.poly.degree(), &a.coordinates);
                let leading =
                    self.local.base.remove_content(coordinates.poly.term(i), a.precision - coordinates.shift);
                assert_eq!(leading.unwrap().0 + coordinates.shift, -plan.exponents[i]);
                Ok(self.ring.export(&self.local, a))
            };
            let elements = self.local.basis_elements(&plan, 0..n, finish).unwrap();
            for (i, element) in elements.iter().enumerate() {
                assert_eq!(element.0.degree(), i);
                for (prime, valuation) in self.valuations(element).into_iter().enumerate() {
                    assert!(
                        valuation.is_none_or(|v| v >= ideal.map_or(0, |ideal| ideal[prime])),
                        "element {i}"
                    );
                }
            }
            let i = below(n, &mut self.random);
            assert_eq!(self.local.basis_elements(&plan, i..i + 1, finish).unwrap(), elements[i..=i]);
        }
    }

    fn the_types_that_are_shown_are_those_of_the_primes(&self) {
        let (model, decomposed) = (self.local.monic_model().unwrap(), self.local.decomposed);
        let (n, mut leaves) = (self.local.f.degree() as i64, model.leaves.clone());
        assert_eq!(
            model.excess_index,
            model.exponent * n * (n - 1) / 2 - (n - 1) * decomposed.model.leading_valuation
        );
        for (prime, &leaf) in leaves.iter().enumerate() {
            let level = &model.chart.complete_type(leaf).unwrap().level;
            assert_eq!(
                (level.scale.ramification as u64, level.residue_degree as u64),
                (decomposed.e(prime), decomposed.f(prime))
            );
        }
        leaves.sort_unstable();
        assert!(leaves.into_iter().eq(0..self.count()));
    }
}
