//! Elements of the field, on their way in.

use std::borrow::Cow;

use super::chart::Chart;
use super::decomposed::Local;
use crate::arith::{Coefficient, Division, Divisor, Polynomial, Quotient};
use crate::base::Base;
use crate::error::{Error, Result};
use crate::om::{InitialForm, Source};

/// A long element is divided in blocks of at least so many coefficients. No result depends on it.
const SHORTEST_BLOCK: usize = 32;

/// An exact element, written in the variable of each chart.
pub(crate) struct Element<'a, X: Polynomial> {
    in_theta: Fraction<'a, X>,
    in_inverse: Option<Fraction<'a, X>>,
}

/// `numerator(y) / (denominator y^pole)`, in the variable `y` of a chart.
pub(super) struct Fraction<'a, X: Polynomial> {
    numerator: Cow<'a, X>,
    denominator: Cow<'a, X::Coefficient>,
    pub pole: usize,
    /// The valuations of the numerator's content, which is `None` for zero, and of the denominator.
    content: Option<i64>,
    denominator_valuation: i64,
}

impl<'a, P: Polynomial, B: Base<Poly = P>> Local<'_, B> {
    /// The element `numerator(theta) / denominator`.
    pub fn element(
        &self,
        numerator: &'a B::Exact,
        denominator: &'a Coefficient<B::Exact>,
    ) -> Result<Element<'a, B::Exact>> {
        self.element_of(Cow::Borrowed(numerator), Cow::Borrowed(denominator))
    }

    /// The same for polynomials that it may have to keep.
    pub fn element_of(
        &self,
        numerator: Cow<'a, B::Exact>,
        denominator: Cow<'a, Coefficient<B::Exact>>,
    ) -> Result<Element<'a, B::Exact>> {
        let in_theta = Fraction::new(numerator, denominator, self.base)?;
        let in_inverse = self.has_poles().then(|| Fraction {
            numerator: Cow::Owned(B::Exact::clone(&in_theta.numerator).reversed(in_theta.numerator.len())),
            denominator: in_theta.denominator.clone(),
            pole: in_theta.numerator.degree(),
            ..in_theta
        });
        Ok(Element { in_theta, in_inverse })
    }

    /// Whether `theta` has a pole at some prime.
    pub fn has_poles(&self) -> bool {
        self.decomposed.model.leading_valuation > 0
    }
}

impl<X: Polynomial> Element<'_, X> {
    pub fn numerator(&self) -> &X {
        &self.in_theta.numerator
    }

    /// Says that the element is also `numerator(1 / theta) / denominator`. That changes no result. It saves
    /// the precision that the powers of `theta` lose where they cancel at a pole.
    pub fn rewrite_at_infinity(
        &mut self,
        numerator: X,
        denominator: X::Coefficient,
        base: &impl Base<Exact = X>,
    ) -> Result<()> {
        self.in_inverse = Some(Fraction::new(Cow::Owned(numerator), Cow::Owned(denominator), base)?);
        Ok(())
    }
}

impl<'a, X: Polynomial> Fraction<'a, X> {
    fn new(
        numerator: Cow<'a, X>,
        denominator: Cow<'a, X::Coefficient>,
        base: &impl Base<Exact = X>,
    ) -> Result<Self> {
        let (content, valuation) =
            (base.content(&numerator)?, base.content(std::slice::from_ref(&*denominator))?);
        let denominator_valuation = valuation.ok_or_else(|| Error::internal("a denominator is zero"))?;
        Ok(Self { numerator, denominator, pole: 0, content, denominator_valuation })
    }

    /// The `k` for which this is `pi^k` times a primitive polynomial over `y^pole`. `None` if it is zero.
    pub fn shift(&self) -> Option<i64> {
        Some(self.content? - self.denominator_valuation)
    }

    /// A unit times that primitive polynomial.
    pub fn associate<B: Base<Exact = X>>(&self, precision: i64, base: &B) -> Result<B::Poly> {
        base.allow(self.numerator.len(), precision)?;
        base.embed(&self.numerator, self.content.unwrap_or(0), precision)
    }

    /// The primitive polynomial itself.
    pub fn primitive<B: Base<Exact = X>>(&self, precision: i64, base: &B) -> Result<B::Poly> {
        let unit =
            base.embed(std::slice::from_ref(&*self.denominator), self.denominator_valuation, precision)?;
        base.modulo(precision).div_unit(&self.associate(precision, base)?, &unit[0])
    }
}

impl<P: Polynomial, B: Base<Poly = P>> Chart<'_, B> {
    pub(super) fn fraction<'e, 'x>(&self, element: &'e Element<'x, B::Exact>) -> &'e Fraction<'x, B::Exact> {
        element.in_inverse.as_ref().filter(|_| self.is_inverted()).unwrap_or(&element.in_theta)
    }

    /// The valuation of a fraction at a leaf, less that of its primitive polynomial. `None` if it is zero.
    pub(super) fn offset(&self, leaf: usize, a: &Fraction<B::Exact>) -> Option<i64> {
        Some(a.shift()? * self.leaf(leaf).e as i64 - a.pole as i64 * self.data.pole(leaf))
    }

    /// The [associate](Fraction::associate) of `a`, or its remainder by f if it is long. That is found by halves,
    /// since the short coefficients of `a` grow to the whole precision as they are divided.
    pub(super) fn associate(&self, a: &Fraction<B::Exact>, precision: i64) -> Result<P> {
        let (base, block) = (self.base, SHORTEST_BLOCK.max(4 * self.monic.degree()));
        if a.numerator.len() <= 2 * block || precision <= base.cheap_precision().max(4) {
            return a.associate(precision, base);
        }
        base.allow(2 * block, precision)?;
        let (ring, f) = (base.modulo(precision), self.monic.at(precision)?);
        let divisor = Divisor::new(&f, f.degree(), &ring)?;
        let times = |a: &P, b: &P| divisor.rem(ring.mul(a, b)?, &ring);
        // Entry `j` of `powers` is `x^(block 2^j)`. Each of the `sums` has `2^j` blocks and its `j`, the highest last.
        let (mut powers, mut sums) =
            (vec![divisor.rem(P::one().times_x(block), &ring)?], Vec::<(usize, P)>::new());
        let count = a.numerator.len().div_ceil(block);
        for (i, low) in a.numerator.chunks(block).enumerate() {
            let (mut size, mut sum) =
                (0, divisor.rem(base.embed(low, a.content.unwrap_or(0), precision)?, &ring)?);
            while let Some((j, low)) = sums.pop_if(|(j, _)| *j == size || i + 1 == count) {
                while powers.len() <= j {
                    powers.push(times(&powers[powers.len() - 1], &powers[powers.len() - 1])?);
                }
                (size, sum) = (j + 1, base.add(times(&sum, &powers[j])?, &low));
            }
            sums.push((size, sum));
        }
        Ok(sums.pop().map(|(_, sum)| sum).unwrap_or_default())
    }

    /// The initial form at a leaf of a polynomial that is known to this precision, if that shows it.
    pub fn initial_form(&self, leaf: usize, mut a: P, precision: i64) -> Result<Option<InitialForm<P>>> {
        self.base.run().checkpoint()?;
        if a.degree() >= self.leaf(leaf).degree() {
            a = self.base.modulo(precision).rem(a, &*self.factor(leaf, precision)?)?;
        }
        self.complete_type(leaf)?.level.initial_form(a.into(), precision, self.base)
    }
}
