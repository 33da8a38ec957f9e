//! The Riemann-Roch space `L(D)` of the functions `f` with `div(f) + D >= 0`.
//!
//! The cost of a [reduced basis](crate::function_field::lattice) grows with the square of the multiplicities. So `D`
//! is first moved within its class, by `L(D) = h L(D + div(h))`, with `h` kept as a product. Whole fibres are the
//! divisors of polynomials in `t`. What is left is effective, and if it is large it is built up bit by bit, and each
//! step is replaced with an equivalent divisor of about the degree `g`.

use super::Divisor;
use super::support::Support;
use crate::arith::Polynomial;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::cache::get_or_try;
use crate::error::{Error, ErrorKind, Result, check};
use crate::flint::{Int, ZPoly};
use crate::function_field::Function;
use crate::function_field::fraction::Fraction;
use crate::function_field::gluing::triangular_basis;
use crate::function_field::lattice::ReducedBasis;
use crate::options::Options;

pub(super) const STAGE: &str = "computing a Riemann-Roch space";
/// Up to about this degree, or a few times the genus, a divisor is taken as it is. Spaces do not depend on it.
const SMALL_DEGREE: i64 = 2048;
/// A step of a reduction lowers the degree by at least so much. Spaces do not depend on it either.
const LEAST_STEP: i64 = 8;

/// Functions with their exponents.
pub(super) type Product = Vec<(Fraction, Int)>;

/// `L(D)`, where `D + div(multiplier) = small + poles [1/t]`.
pub(super) struct Space {
    pub multiplier: Product,
    /// It is effective, and has no whole fibre.
    pub small: Divisor,
    pub poles: Int,
    /// That of `small`.
    basis: ReducedBasis,
}

impl Divisor {
    /// The dimension of `L(D)`. The multiplicities can be of any size.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn dimension(&self, options: &Options) -> Result<Int> {
        self.field().call(options, STAGE, |ring| self.dimension_in(ring))
    }

    /// A basis of `L(D)`: for each function `b` of the [compact basis](Self::compact_basis) in turn, with the degree
    /// `d`, the `t^j b` from `j = 0` to `-d`.
    ///
    /// # Errors
    /// [`ErrorKind::LimitExceeded`] if the result would be too large, another limit, or cancelling.
    pub fn basis(&self, options: &Options) -> Result<Vec<Function>> {
        self.field().call(options, STAGE, |ring| {
            let (dimension, n) = (self.dimension_in(ring)?, self.field().degree() as u64);
            if dimension.is_zero() {
                return Ok(Vec::new());
            }
            let with_dimension = |error: Error| match error.kind() {
                ErrorKind::Cancelled => error,
                kind => Error::new(kind, format!("the space has dimension {dimension}, but {error}")),
            };
            // The powers of `t` alone take so much.
            let count = dimension.to_u64().unwrap_or(u64::MAX);
            ring.run()
                .allow_result(ring.bytes(count / n / 4).saturating_mul(count))
                .map_err(with_dimension)?;
            let space = self.space(ring)?;
            let counts: Vec<u64> = space.counts().map_while(|it| it.to_u64().filter(|&it| it > 0)).collect();
            let functions = space.functions(0..counts.len(), ring).map_err(with_dimension)?;
            let bytes = |(b, &count): (&Fraction, &u64)| {
                let nonzero = b.numerator.iter().chain([&b.denominator]).filter(|c| !c.is_zero());
                let each: u64 = nonzero.map(|c| ring.bytes(ring.length(c) as u64 + count / 2)).sum();
                (each + ring.bytes(0) * b.numerator.len() as u64).saturating_mul(count)
            };
            let total = functions.iter().zip(&counts).map(bytes).fold(0, u64::saturating_add);
            ring.run().allow_result(total).map_err(with_dimension)?;
            let multiples =
                functions.iter().zip(counts).flat_map(|(b, count)| (0..count).map(move |j| (b, j)));
            Ok(multiples.map(|(b, j)| self.field().wrap(times_t(b, j as usize, ring))).collect())
        })
    }

    /// The function of the [basis](Self::basis) at `position`, from 0, without the others.
    ///
    /// # Errors
    /// [`ErrorKind::OutOfRange`], a limit, or cancelling.
    pub fn basis_element(&self, position: u64, options: &Options) -> Result<Function> {
        self.field().call(options, STAGE, |ring| {
            let (space, mut j) = (self.space(ring)?, position);
            for (i, count) in space.counts().enumerate() {
                match count.to_u64().filter(|&count| count <= j) {
                    Some(count) => j -= count,
                    None => {
                        let b = space.functions(i..i + 1, ring)?.remove(0);
                        ring.run().allow_result(ring.bytes(j).saturating_mul(b.numerator.len() as u64))?;
                        return Ok(self.field().wrap(times_t(&b, j as usize, ring)));
                    }
                }
            }
            Err(Error::out_of_range("function", position as usize, (position - j) as usize))
        })
    }

    /// `n` functions `b`, each with a degree `d`, by rising degree. For every `r`, the `t^j b` with `0 <= j <= r - d`
    /// are a basis of `L(D + r [1/t])`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn compact_basis(&self, options: &Options) -> Result<Vec<(Function, i64)>> {
        self.field().call(options, STAGE, |ring| {
            let space = self.space(ring)?;
            let functions = space.functions(0..self.field().degree(), ring)?;
            let entry = |(b, &degree): (Fraction, &i64)| match (&Int::from(degree) - &space.poles).to_i64() {
                Some(degree) => Ok((self.field().wrap(b), degree)),
                None => {
                    Err(Error::new(ErrorKind::LimitExceeded, "a degree of the basis would not fit 64 bits"))
                }
            };
            functions.into_iter().zip(&space.basis.degrees).map(entry).collect()
        })
    }

    pub(super) fn dimension_in(&self, ring: Fqt) -> Result<Int> {
        let (degree, excess) = (self.degree(), Int::from(self.field().invariants_in(ring)?.excess()));
        if degree.is_negative() {
            return Ok(Int::ZERO);
        }
        if degree > excess.shift_left(1) {
            return Ok(&degree - &excess);
        }
        Ok(self.space(ring)?.counts().fold(Int::ZERO, |sum, count| &sum + &count))
    }

    pub(super) fn space(&self, ring: Fqt) -> Result<&Space> {
        get_or_try(&self.space, || Space::new(self, ring))
    }

    /// `(h, E, r)` with `D + div(h) = E + r [1/t]`, where `h` is a function of `t`, and `E` is effective and has no
    /// whole fibre.
    fn without_fibres(&self) -> (Product, Self, Int) {
        let (mut multiplier, mut terms, mut poles) = (Vec::new(), Vec::new(), Int::ZERO);
        for (fibre, multiplicities) in self.sum.by_base_prime() {
            let places = fibre.primes();
            let e = |i: usize| Int::from(places[i].ramification_index());
            let times =
                (0..places.len()).map(|i| multiplicities[i].div_rem(&e(i)).0).min().unwrap_or_default();
            terms.extend(
                (0..places.len()).map(|i| (places[i].clone(), &multiplicities[i] - &(&times * &e(i)))),
            );
            poles.add_mul(&times, &fibre.fibre().degree.into());
            if !fibre.is_infinite() && !times.is_zero() {
                multiplier.push((fibre.place().numerator_coefficient(0).numerator().clone().into(), -&times));
            }
        }
        (multiplier, Self::from_terms(self.field(), terms), poles)
    }
}

impl Space {
    fn new(divisor: &Divisor, ring: Fqt) -> Result<Self> {
        let field = divisor.field();
        let (mut multiplier, rest, poles) = divisor.without_fibres();
        multiplier.extend(divisor.multiplier.iter().cloned());
        // Every class has an effective divisor of at most this degree, but for a multiple of `[1/t]`.
        let reduced = field.invariants_in(ring)?.excess() + field.degree() as i64;
        let bits = rest.places().iter().map(|(_, n)| n.bits()).max().unwrap_or(0);
        // Halving does not help a divisor of many places, each with a small multiplicity.
        if bits <= 2 || rest.degree() <= SMALL_DEGREE.max(8 * reduced).into() {
            return Self::of_small(multiplier, rest, poles, ring);
        }
        // The class of the top bits of `rest` is that of `current + times [1/t]`.
        let (mut support, mut current) = (Support::new(field, ring), Divisor::from_terms(field, Vec::new()));
        let mut times = Int::ZERO;
        for bit in (0..bits).rev() {
            ring.run().report("reducing a divisor", bits - bit, bits)?;
            let mut next = current.scale(&2.into()).add(&rest.map(|n| u32::from(n.bit(bit)).into()))?;
            if next.degree() > (2 * reduced + LEAST_STEP).into() {
                let h = Self::of_small(Vec::new(), next.without_fibres().1, Int::ZERO, ring)?
                    .small_function(0, ring)?;
                next = next.add(&support.principal(&[h.clone(), ZPoly::one().into()])?)?;
                multiplier.push((h, Int::ONE.shift_left(bit)));
            }
            let (factors, effective, more) = next.without_fibres();
            multiplier
                .extend(factors.into_iter().map(|(factor, exponent)| (factor, exponent.shift_left(bit))));
            (current, times) = (effective, &times.shift_left(1) + &more);
        }
        Self::of_small(multiplier, current, &poles + &times, ring)
    }

    fn of_small(multiplier: Product, small: Divisor, poles: Int, ring: Fqt) -> Result<Self> {
        let (field, mut finite, mut infinite) = (small.field(), Vec::new(), None);
        for (fibre, multiplicities) in small.sum.by_base_prime() {
            let exponents =
                multiplicities.iter().map(|n| n.to_i64().map(|n| -n)).collect::<Option<Vec<i64>>>();
            let exponents = exponents.ok_or_else(|| Error::internal("a small divisor is large"))?;
            if fibre.is_infinite() {
                infinite = Some((fibre.fibre(), exponents));
            } else {
                finite.push((fibre.fibre(), exponents));
            }
        }
        let curve = &field.0.curve;
        let basis = ReducedBasis::new(curve, triangular_basis(curve, &finite, ring)?, infinite, ring)?;
        let expected =
            field.degree() as i64 + field.invariants_in(ring)?.excess() - basis.degrees.iter().sum::<i64>();
        check(small.degree() == expected.into(), "the degrees of a reduced basis do not add up")?;
        Ok(Self { multiplier, small, poles, basis })
    }

    /// How many multiples of each function of the compact basis are in the space.
    pub fn counts(&self) -> impl Iterator<Item = Int> {
        self.basis.degrees.iter().map(|&degree| (&self.poles + &(1 - degree).into()).max(Int::ZERO))
    }

    /// Function `i` of the compact basis, without the multiplier. Its leading coefficient is monic.
    pub fn small_function(&self, i: usize, ring: Fqt) -> Result<Fraction> {
        Ok(made_monic(self.basis.function(i, &self.small.field().0.curve.f, ring)?, ring))
    }

    /// Some functions of the compact basis.
    pub fn functions(&self, range: std::ops::Range<usize>, ring: Fqt) -> Result<Vec<Fraction>> {
        if self.multiplier.is_empty() {
            return ring.run().map(range.collect(), |i| self.small_function(i, ring));
        }
        let f = &self.small.field().0.curve.f;
        let multiplier = multiplied_out(&self.multiplier, range.len() as u64, f, ring)?;
        ring.run().map(range.collect(), |i| {
            Ok(made_monic(self.small_function(i, ring)?.times(&multiplier, ring).modulo(f, ring)?, ring))
        })
    }
}

/// A product as one function, if the limits allow so many `copies` of it. It goes through the bits of all the
/// exponents at once, so what cancels between the steps of a reduction is never large.
fn multiplied_out(product: &[(Fraction, Int)], copies: u64, f: &Bivariate, ring: Fqt) -> Result<Fraction> {
    let positive = |(factor, exponent): &(Fraction, Int)| {
        let base = match &factor.numerator[..] {
            _ if !exponent.is_negative() => factor.clone(),
            [poly] => Fraction::new(Bivariate::constant(factor.denominator.clone()), poly.clone(), ring),
            _ => factor.inverse_modulo(f, ring)?,
        };
        Ok((base, exponent.abs()))
    };
    let product: Product = product.iter().map(positive).collect::<Result<_>>()?;
    let bits = product.iter().map(|(_, exponent)| exponent.bits()).max().unwrap_or(0);
    let steady = 64 * product.iter().map(|(factor, _)| factor.degree_in_t(ring) + 1).max().unwrap_or(0);
    let mut value = Fraction::from(Bivariate::one());
    for bit in (0..bits).rev() {
        // A power that has outgrown its factors keeps growing in proportion to its exponent.
        let in_t = value.degree_in_t(ring);
        let growth = if in_t > steady { 2u64.saturating_pow(bit.min(64) as u32) } else { 1 };
        ring.run().allow_result(
            ring.bivariate_bytes(value.numerator.len(), in_t).saturating_mul(growth).saturating_mul(copies),
        )?;
        value = value.times(&value, ring);
        for (factor, _) in product.iter().filter(|(_, exponent)| exponent.bit(bit)) {
            value = value.times(factor, ring);
        }
        value = value.modulo(f, ring)?;
    }
    Ok(value)
}

fn made_monic(b: Fraction, ring: Fqt) -> Fraction {
    Fraction { numerator: ring.scale(&b.numerator, &ring.normalizer(b.numerator.leading())), ..b }
}

/// `t^exponent b`, for a `b` in lowest terms.
fn times_t(b: &Fraction, exponent: usize, ring: Fqt) -> Fraction {
    let cancelled = ring.lowest_degree(&b.denominator).min(exponent);
    Fraction {
        numerator: b.numerator.iter().map(|c| ring.times_t(c.clone(), exponent - cancelled)).collect(),
        denominator: ZPoly::new(ring.high(&b.denominator, cancelled).to_vec()),
    }
}
