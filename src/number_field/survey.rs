//! Takes `disc F` apart, and finds at each part how much of it belongs to the index.

use super::composite::{self, CompositeOrder, Outcome, Repeated};
use super::field::Field;
use super::local_order::LocalOrder;
use crate::arith::integers::{
    self, Cofactor, Power, allowed_work, is_prime, product_work, remove_small_primes,
};
use crate::arith::resultant::discriminant;
use crate::error::{Result, check};
use crate::flint::{Int, ZPoly};
use crate::global::remove_known;
use crate::run::Run;

/// The work that the polygons modulo a cofactor may take, however low the effort is.
const LEAST_POLYGON_WORK: u64 = 1 << 32;
/// Given `gcd(F, F')`, the polygons take about so many products for each pair of a coefficient of it and one of `F`.
const POLYGON_PRODUCTS: u64 = 8;
/// A gcd of a larger size takes too long to be tried on the mere chance of a divisor.
const GCD_BITS: u64 = 1 << 21;
/// Up to this degree and these bits FLINT factors a polynomial in a fraction of a second.
const FACTORED: (usize, u64) = (48, 4096);
/// A cofactor of no more bits than this is factored sooner than the polynomial.
const WORTH_FACTORING: u64 = 90;
/// A larger cofactor is seldom prime, and tends to have a square from the index, which a gcd finds sooner than a
/// test for primality fails.
const LIKELY_PRIME: u64 = 256;
/// From this degree on, Euclid's algorithm modulo a cofactor costs more than a glance for a small prime.
const WORTH_A_GLANCE: u64 = 10;

/// The parts of `disc F` that are dealt with. Their bases are pairwise coprime.
#[derive(Default)]
pub(super) struct Survey {
    /// The primes of the order's discriminant.
    pub factors: Vec<Power>,
    /// The rest of it. The order is maximal at each prime whose square divides none of these bases.
    pub unfactored: Vec<Power>,
    /// The primes of the index.
    pub local: Vec<LocalOrder>,
    /// The rest of the index.
    pub composite: Vec<CompositeOrder>,
    /// The discriminants of the factors of `F`, once they are needed.
    factor_discriminants: Option<Vec<Int>>,
    repeated: Repeated,
}

impl Survey {
    /// The order that is as near to maximal as the effort allows.
    pub fn of_field(field: &Field, disc: Int, known: &[Int], run: &Run) -> Result<Self> {
        let (mut primes, rest) = remove_known(disc, known, run)?;
        let rest = remove_small_primes(rest, field.degree(), &mut primes, run)?;
        let mut survey = Self::default();
        let mut pending = if rest.is_one() { Vec::new() } else { vec![Cofactor::new(rest)] };
        while let Some(cofactor) = pending.pop() {
            let mut cofactor = cofactor.rooted(run)?;
            match survey.settle(field, &mut cofactor, run)? {
                Verdict::Prime => primes.push((cofactor.base, cofactor.exponent)),
                Verdict::Divisor(divisor) => pending.extend(cofactor.split(divisor)),
                Verdict::Settled => {}
            }
        }
        Self { repeated: Repeated::default(), ..survey }.with_primes(field, primes, run)
    }

    /// The order that is maximal at `primes`, and is the equation order elsewhere.
    pub fn at_primes(field: &Field, disc: Int, primes: &[Int], run: &Run) -> Result<Self> {
        let (mut primes, rest) = remove_known(disc, primes, run)?;
        let mut survey = Self::default();
        if !is_evidently_composite(&rest, run)? && is_prime(&rest, run) {
            primes.push((rest, 1));
        } else if !rest.is_one() {
            survey.unfactored.push((rest, 1));
        }
        survey.with_primes(field, primes, run)
    }

    fn with_primes(mut self, field: &Field, mut primes: Vec<Power>, run: &Run) -> Result<Self> {
        let squares: Vec<_> = primes.iter_mut().filter(|(_, exponent)| *exponent > 1).collect();
        let size = if squares.len() > 1 { field.primitive().max_bits() * field.degree() as u64 } else { 0 };
        let examine = |(p, exponent): &mut Power| {
            let order = LocalOrder::new(field, p, *exponent, run)?;
            check(2 * order.index <= *exponent, "an index does not divide the discriminant")?;
            *exponent -= 2 * order.index;
            Ok(order)
        };
        self.local = run.with_threads(size, || run.map(squares, examine))?;
        self.local.retain(|order| order.index > 0);
        primes.retain(|(_, exponent)| *exponent > 0);
        primes.append(&mut self.factors);
        primes.sort_unstable();
        self.unfactored.sort_unstable();
        Ok(Self { factors: primes, ..self })
    }

    /// Tries on a cofactor whatever is cheap before whatever is costly.
    fn settle(&mut self, field: &Field, cofactor: &mut Cofactor, run: &Run) -> Result<Verdict> {
        let (f, degree, bits) = (field.primitive(), field.degree() as u64, cofactor.base.bits());
        if (65..=GCD_BITS).contains(&bits)
            && let Some(divisor) = self.repeated.find_divisor(f, &cofactor.base, run)?
        {
            return Ok(Verdict::Divisor(divisor));
        }
        // A test for primality takes `bits` products. The polygons take the degree's square, unless the gcd is known.
        let known = self.repeated.modulo(&cofactor.base).map(|gcd| gcd.len() as u64);
        let products = degree * known.map_or(degree, |length| degree.min(POLYGON_PRODUCTS * length));
        let quick = if cofactor.exponent == 1 { LIKELY_PRIME } else { 64 };
        let test_first = bits <= quick.max(products / if known.is_some() { POLYGON_PRODUCTS } else { 1 })
            || cofactor.exponent > 2 * degree;
        if test_first && is_prime(&cofactor.base, run) {
            return Ok(Verdict::Prime);
        }
        if cofactor.exponent == 1
            && degree >= WORTH_A_GLANCE
            && let Some(divisor) = cofactor.glance(run)?
        {
            return Ok(Verdict::Divisor(divisor));
        }
        let affordable =
            products.saturating_mul(product_work(bits)) <= allowed_work(run).max(LEAST_POLYGON_WORK);
        let affordable = affordable && (cofactor.exponent > 1 || bits <= GCD_BITS);
        let mut order = None;
        if affordable && cofactor.exponent > 1 {
            run.report("treating a cofactor as a prime", 0, 0)?;
            match composite::examine(f, &cofactor.base, cofactor.exponent, &mut self.repeated, run)? {
                Outcome::Divisor(divisor) => return Ok(Verdict::Divisor(divisor)),
                Outcome::Order(found) => order = Some(found),
            }
        } else if affordable
            && bits > 64
            && !cofactor.was_searched()
            && known.is_none()
            && let Some(divisor) = composite::zero_divisor(f, &cofactor.base, run)?
        {
            return Ok(Verdict::Divisor(divisor));
        }

        let left = order.as_ref().map_or(cofactor.exponent, |order| order.ramified);
        if left > 0 {
            if !test_first && is_prime(&cofactor.base, run) {
                if order.is_none() {
                    return Ok(Verdict::Prime);
                }
                self.factors.push((cofactor.base.clone(), left));
            } else if let Some(divisor) = self.find_divisor(f, cofactor, affordable, run)? {
                return Ok(Verdict::Divisor(divisor));
            } else if order.is_some() {
                self.unfactored.push((cofactor.base.clone(), left));
            } else {
                // Nothing is known at its primes unless they divide the discriminant only once.
                self.unfactored.push((integers::product(&[(cofactor.base.clone(), left)]), 1));
            }
        }
        self.composite.extend(order.filter(|order| order.index > 0));
        Ok(Verdict::Settled)
    }

    /// Before the search, tries the numbers that tend to hold some primes of `disc F` and not
    /// others: the coefficients, and the discriminants of the factors of a small polynomial.
    fn find_divisor(
        &mut self,
        f: &ZPoly,
        cofactor: &mut Cofactor,
        affordable: bool,
        run: &Run,
    ) -> Result<Option<Int>> {
        let n = &cofactor.base;
        if affordable && n.bits() > 64 {
            let is_small = f.degree() <= FACTORED.0 && f.max_bits() <= FACTORED.1;
            if is_small && n.bits() > WORTH_FACTORING && self.factor_discriminants.is_none() {
                let proper = f.irreducible_factors().into_iter().filter(|factor| factor != f);
                self.factor_discriminants =
                    Some(proper.map(|factor| discriminant(&factor, run)).collect::<Result<_>>()?);
            }
            for hint in f.iter().chain(self.factor_discriminants.iter().flatten()) {
                run.checkpoint()?;
                let common = n.gcd(hint);
                if !common.is_one() && &common != n {
                    return Ok(Some(common));
                }
            }
        }
        cofactor.find_divisor(run)
    }
}

/// Whether a long `n` has a small prime or is a square, as what is left of `disc F` nearly always has or is. A
/// test for primality would take several times as long as `disc F` did.
fn is_evidently_composite(n: &Int, run: &Run) -> Result<bool> {
    let is_long = (LIKELY_PRIME..=run.limits().prime_bits).contains(&n.bits());
    Ok(is_long && (n.root(2).1 || &remove_small_primes(n.clone(), 0, &mut Vec::new(), run)? != n))
}

enum Verdict {
    Prime,
    Divisor(Int),
    Settled,
}
