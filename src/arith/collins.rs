//! Collins's and Brown's sequence of pseudo-remainders. Its divisions keep the coefficients as small as
//! determinants, and it gives gcds, resultants and inverses.

use super::domain::{Domain, Scalar};
use super::polynomial::Polynomial;
use crate::error::Result;

/// What the sequence asks of a ring.
pub(crate) trait PseudoDivision: Domain {
    /// The remainder by `b` of `a` times the leading coefficient of `b` to the power `deg a - deg b + 1`. The
    /// limits are checked here.
    fn pseudo_remainder(self, a: Self::Poly, b: &Self::Poly) -> Result<Self::Poly>;

    /// `a / (g h^exponent)`, which is known to be a polynomial.
    fn divided(
        self,
        a: Self::Poly,
        g: &Scalar<Self>,
        h: &Scalar<Self>,
        exponent: usize,
    ) -> Result<Self::Poly>;

    /// `g^exponent / h^(exponent - 1)` for `exponent >= 1`, which is known to be in the ring.
    fn power_over_power(self, g: &Scalar<Self>, h: &Scalar<Self>, exponent: usize) -> Result<Scalar<Self>>;

    /// The last member of the sequence of `a != 0` and `b` that is not zero: a multiple of their gcd.
    fn last_remainder(self, a: Self::Poly, b: Self::Poly) -> Result<Self::Poly> {
        let sequence = if a.len() >= b.len() { Sequence::new(a, b) } else { Sequence::new(b, a) };
        let Sequence { a, b, .. } = sequence.down_to(0, self)?;
        Ok(if b.is_zero() { a } else { b })
    }

    /// The resultant, for `deg a > deg b`.
    fn resultant(self, a: Self::Poly, b: Self::Poly) -> Result<Scalar<Self>> {
        let Sequence { a, b, h, is_negated, .. } = Sequence::new(a, b).down_to(0, self)?;
        let Some(last) = b.first() else { return Ok(Default::default()) };
        let mut value = Self::Poly::constant(self.power_over_power(last, &h, a.degree())?);
        if is_negated {
            value = self.difference(Self::Poly::default(), &value);
        }
        Ok(value.into_vec().pop().unwrap_or_default())
    }

    /// A polynomial `u` and a constant `c != 0` with `u a = c` modulo `f`, for `deg a < deg f`. `None` if they have
    /// a common factor.
    ///
    /// Each remainder `r = u a` modulo `f` is kept as `r x^n + u`. Its `u` is too short to change a quotient, so
    /// the sequence carries it along.
    fn cofactor(self, a: Self::Poly, f: &Self::Poly) -> Result<Option<(Self::Poly, Scalar<Self>)>> {
        let n = f.degree();
        let sequence = Sequence::new(f.clone().times_x(n), self.sum(a.times_x(n), &Self::Poly::one()));
        let mut last = sequence.down_to(n, self)?.b.into_vec();
        let constant = (last.len() > n).then(|| last.remove(n));
        Ok(constant.map(|constant| (Self::Poly::new(last), constant)))
    }
}

/// Two consecutive members of the sequence.
pub(crate) struct Sequence<P: Polynomial> {
    pub a: P,
    pub b: P,
    /// The leading coefficient of `a`, and the principal subresultant coefficient in its degree.
    /// Both are 1 at the start.
    g: P::Coefficient,
    pub h: P::Coefficient,
    /// Whether the exchanges of two polynomials so far have changed the sign of the resultant.
    is_negated: bool,
}

impl<P: Polynomial> Sequence<P> {
    /// For `deg a >= deg b`.
    pub fn new(a: P, b: P) -> Self {
        Self { a, b, g: P::unit(), h: P::unit(), is_negated: false }
    }

    pub fn step(&mut self, ring: impl PseudoDivision<Poly = P>) -> Result<()> {
        let gap = self.a.degree() - self.b.degree();
        self.is_negated ^= self.a.degree() % 2 == 1 && self.b.degree() % 2 == 1;
        let remainder = ring.pseudo_remainder(std::mem::take(&mut self.a), &self.b)?;
        self.a = std::mem::replace(&mut self.b, ring.divided(remainder, &self.g, &self.h, gap)?);
        self.g = self.a[self.a.degree()].clone();
        if gap > 0 {
            self.h = ring.power_over_power(&self.g, &self.h, gap)?;
        }
        Ok(())
    }

    /// Goes on until `b` has at most this degree.
    fn down_to(mut self, degree: usize, ring: impl PseudoDivision<Poly = P>) -> Result<Self> {
        while self.b.degree() > degree {
            self.step(ring)?;
        }
        Ok(self)
    }
}
