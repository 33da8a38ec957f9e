//! Polynomials in `x` over `F_q[t]`, with exact arithmetic.

use std::ops::Deref;

use super::Fqt;
use super::ring::spread;
use crate::arith::Polynomial;
use crate::flint::{Int, ZPoly};
use crate::watch::spend;

/// A longer polynomial is divided by a linear one by halves. No result depends on it.
const HORNER_TERMS: usize = 64;
/// What a product of two coefficients costs whatever their size, in entries. No result depends on it.
const CALL_COST: usize = 24;

/// A polynomial in `x` over `F_q[t]`. It derefs to its coefficients, the constant first and the last not zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Bivariate(Vec<ZPoly>);

impl Bivariate {
    /// An entry of a coefficient costs about as much as this many bits of an integer.
    pub const ENTRY_BITS: u64 = 8;

    pub fn leading(&self) -> &ZPoly {
        self.last().expect("zero has no leading coefficient")
    }

    /// Applies `f` to each coefficient.
    pub fn map(self, f: impl FnMut(ZPoly) -> ZPoly) -> Self {
        self.0.into_iter().map(f).collect()
    }
}

impl Deref for Bivariate {
    type Target = [ZPoly];
    fn deref(&self) -> &[ZPoly] {
        &self.0
    }
}

impl FromIterator<ZPoly> for Bivariate {
    fn from_iter<I: IntoIterator<Item = ZPoly>>(coefficients: I) -> Self {
        Self::new(coefficients.into_iter().collect())
    }
}

impl Polynomial for Bivariate {
    type Coefficient = ZPoly;

    fn unit() -> ZPoly {
        ZPoly::one()
    }

    fn new(mut coefficients: Vec<ZPoly>) -> Self {
        while coefficients.last().is_some_and(ZPoly::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    fn into_vec(self) -> Vec<ZPoly> {
        self.0
    }

    fn max_bits(&self) -> u64 {
        self.iter().map(|c| c.len() as u64 * Self::ENTRY_BITS).max().unwrap_or(0)
    }
}

impl Fqt<'_> {
    /// The degree in `t`, taken as 0 for zero.
    pub fn degree_in_t(self, a: &[ZPoly]) -> usize {
        a.iter().map(|c| self.degree(c)).max().unwrap_or(0)
    }

    /// About the bytes of a polynomial with these degrees in `x` and in `t`.
    pub fn bivariate_bytes(self, in_x: usize, in_t: usize) -> u64 {
        self.bytes(in_t as u64 + 1).saturating_mul(in_x as u64 + 1)
    }

    /// `a + b`, or `a - b`.
    pub fn combine_in_x<const MINUS: bool>(self, a: Bivariate, b: &[ZPoly]) -> Bivariate {
        let mut sum = a.0;
        sum.resize(sum.len().max(b.len()), ZPoly::ZERO);
        spend(b.len() as u64);
        sum.iter_mut().zip(b).for_each(|(x, y)| *x = self.combine::<MINUS>(std::mem::take(x), y, 0));
        Bivariate::new(sum)
    }

    /// The product by a polynomial in `t`.
    pub fn scale(self, a: &[ZPoly], factor: &[Int]) -> Bivariate {
        a.iter().map(|c| self.mul(c, factor)).collect()
    }

    pub fn mul_in_x(self, a: &[ZPoly], b: &[ZPoly]) -> Bivariate {
        Bivariate::new(self.truncated_product(a, b, usize::MAX, usize::MAX))
    }

    /// `a b` modulo `x^count` and `t^length`.
    pub(super) fn truncated_product(
        self,
        a: &[ZPoly],
        b: &[ZPoly],
        count: usize,
        length: usize,
    ) -> Vec<ZPoly> {
        let (a, b) = (&a[..a.len().min(count)], &b[..b.len().min(count)]);
        let [left, right] = [a, b].map(|factor| Shape::of(factor, length, self));
        if left.terms == 0 || right.terms == 0 {
            return Vec::new();
        }
        let (count, room) = (count.min(a.len() + b.len() - 1), left.longest + right.longest - 1);
        let by_terms = left.terms * (right.total + CALL_COST * right.terms) + right.terms * left.total;
        if by_terms > 2 * (a.len() + b.len()) * room {
            let [a, b] = [a, b].map(|it| spread(it.iter().map(|c| self.low(c, length)), room * self.stride));
            let product = self.mul_low(&a, &b, count * room);
            return product
                .chunks(room * self.stride)
                .map(|c| ZPoly::new(self.low(c, length).to_vec()))
                .collect();
        }
        let mut product = vec![ZPoly::ZERO; count];
        let right: Vec<_> = b.iter().enumerate().filter(|(_, c)| !c.is_zero()).collect();
        for (i, x) in a.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            for (j, y) in right.iter().take_while(|(j, _)| i + j < count) {
                self.accumulate::<false>(&mut product[i + j], x, y, length);
            }
        }
        product
    }

    /// `a / b`, which is known to be a polynomial, by Kronecker's substitution.
    pub fn quotient_in_x(self, a: &[ZPoly], b: &[ZPoly]) -> Bivariate {
        let room = (self.degree_in_t(a) + 1) * self.stride;
        let [a, b] = [a, b].map(|it| ZPoly::new(spread(it.iter().map(|c| &c[..]), room)));
        self.quotient(a, &b).chunks(room).map(|c| ZPoly::new(c.to_vec())).collect()
    }

    pub fn derivative_in_x(self, a: &[ZPoly]) -> Bivariate {
        a.iter().enumerate().skip(1).map(|(i, c)| self.mul(c, &self.integer(&i.into()))).collect()
    }

    pub fn derivative_in_t(self, a: &[ZPoly]) -> Bivariate {
        a.iter().map(|c| self.derivative(c)).collect()
    }

    /// The polynomial with `t` and `x` exchanged.
    pub fn transposed(self, a: &[ZPoly]) -> Bivariate {
        let mut rows = vec![Vec::new(); self.degree_in_t(a) + 1];
        for (i, j, scalar) in self.terms(a) {
            spend((i * self.stride - rows[j].len()) as u64);
            rows[j].resize(i * self.stride, Int::ZERO);
            rows[j].extend_from_slice(scalar);
        }
        rows.into_iter().map(ZPoly::new).collect()
    }

    /// The terms that are not zero, each with its exponents of `x` and of `t`, by which they rise.
    pub fn terms(self, a: &[ZPoly]) -> impl Iterator<Item = (usize, usize, &[Int])> {
        let stride = self.stride;
        a.iter().enumerate().flat_map(move |(i, c)| {
            spend(c.len() as u64 + 1);
            let scalars = c.chunks(stride).enumerate().filter(|(_, scalar)| !scalar.iter().all(Int::is_zero));
            scalars.map(move |(j, scalar)| (i, j, scalar))
        })
    }

    /// The monic gcd of `start` and the coefficients.
    pub fn content(self, a: &[ZPoly], start: &ZPoly) -> ZPoly {
        let terms = || a.iter().filter(|c| !c.is_zero());
        let shortest = terms().min_by_key(|c| c.len());
        shortest.into_iter().chain(terms()).fold(start.clone(), |common, c| self.gcd(&common, c))
    }

    /// `a` divided by a polynomial in `t` that divides it.
    pub fn divided(self, mut a: Bivariate, divisor: &ZPoly) -> Bivariate {
        self.divide_all(&mut a.0, divisor);
        a
    }

    /// The multiple of `a != 0` that has no content, and whose leading coefficient is monic.
    pub fn primitive_part(self, a: Bivariate) -> Bivariate {
        let content = self.mul(&self.content(&a, &ZPoly::ZERO), &self.leading(a.leading()));
        self.divided(a, &content)
    }

    /// The remainder of `c^(deg a - deg b + 1) a` by `b != 0`, whose leading coefficient is `c`. It is `a`
    /// itself if that has the lower degree.
    pub fn pseudo_remainder(self, a: Bivariate, b: &Bivariate) -> Bivariate {
        let (mut rest, leading, low) = (a.0, b.leading(), &b[..b.degree()]);
        if low.len() == 1 && rest.len() > HORNER_TERMS {
            return Bivariate::constant(self.homogeneous_value(&rest, &self.neg(&low[0]), leading));
        }
        // A coefficient is brought to the power of `c` of the others only when the divisor reaches it.
        let mut power = ZPoly::one();
        while rest.len() >= b.len() && !low.is_empty() {
            let start = rest.len() - b.len();
            let top = rest.pop().unwrap_or_default();
            if !leading.is_one() {
                power = self.mul(&power, leading);
                rest[start] = self.mul(&rest[start], &power);
                rest[start + 1..].iter_mut().for_each(|c| *c = self.mul(c, leading));
            }
            spend(low.len() as u64);
            for (c, factor) in rest[start..].iter_mut().zip(low).filter(|_| !top.is_zero()) {
                self.accumulate::<true>(c, &top, factor, usize::MAX);
            }
        }
        rest.truncate(low.len());
        Bivariate::new(rest)
    }

    /// The sum of the `a[i] u^i v^(n - i)`, where `n` is the last index, by halves.
    fn homogeneous_value(self, a: &[ZPoly], u: &ZPoly, v: &ZPoly) -> ZPoly {
        if let [c] = a {
            return c.clone();
        }
        let (low, high) = a.split_at(a.len() / 2);
        let [first, second] = [(low, v, high.len()), (high, u, low.len())].map(|(half, base, exponent)| {
            let value = self.homogeneous_value(half, u, v);
            if value.is_zero() { value } else { self.mul(&value, &self.pow(base, exponent)) }
        });
        self.add(first, &second)
    }
}

/// The lengths of a factor's coefficients, which decide how to multiply.
#[derive(Default)]
struct Shape {
    /// How many are not zero.
    terms: usize,
    total: usize,
    longest: usize,
}

impl Shape {
    fn of(a: &[ZPoly], cap: usize, ring: Fqt) -> Self {
        spend(a.len() as u64);
        a.iter().map(|c| ring.length(c).min(cap)).fold(Self::default(), |shape, length| Self {
            terms: shape.terms + usize::from(length > 0),
            total: shape.total + length,
            longest: shape.longest.max(length),
        })
    }
}
