//! Valuations of elements: those of the remainder by a prime's factor, at a precision that shows them.

use super::decomposed::Local;
use super::element::Element;
use crate::arith::{Polynomial, div_ceil};
use crate::base::Base;
use crate::error::Result;

/// The first attempt has this much more precision than an integral element needs. No result depends on it.
const SPARE_PRECISION: i64 = 2;

impl<P: Polynomial, B: Base<Poly = P>> Local<'_, B> {
    /// The valuation of an element at a prime, where that of `pi` is `e`. `None` stands for infinity.
    ///
    /// No precision shows that an element vanishes. So if the valuation is slow to show, `complement` is
    /// asked for `F` over its gcd with the element, unless that gcd is constant. At each prime exactly one of the
    /// element and its complement vanishes, and the precision rises until the other one's valuation shows.
    pub fn valuation(
        &self,
        prime: usize,
        element: &Element<B::Exact>,
        complement: impl Fn() -> Result<Option<B::Exact>>,
    ) -> Result<Option<i64>> {
        let (base, (chart, leaf)) = (self.base, self.chart_of(prime));
        let (a, scale) = (chart.fraction(element), chart.complete_type(leaf)?.level.scale);
        let (Some(shift), Some(offset)) = (a.shift(), chart.offset(leaf, a)) else { return Ok(None) };
        // Elements with a denominator tend to be integral, or almost.
        let mut precision = scale.precision_for(scale.slack).max(-shift) + SPARE_PRECISION;
        let mut rest = None;
        for attempt in 0.. {
            if let Some(form) = chart.initial_form(leaf, a.associate(precision, base)?, precision)? {
                return Ok(Some(form.value + offset));
            }
            if attempt == 1 {
                rest = complement()?;
            }
            if let Some(rest) = &rest {
                let one = B::Exact::unit();
                let rest = chart.fraction(&self.element(rest, &one)?).associate(precision, base)?;
                if chart.initial_form(leaf, rest, precision)?.is_some() {
                    break;
                }
            }
            precision = (2 * precision).max(base.cheap_precision() / 2);
        }
        Ok(None)
    }

    /// The [valuation](Self::valuation) at each prime.
    pub fn valuations(
        &self,
        element: &Element<B::Exact>,
        complement: impl Fn() -> Result<Option<B::Exact>> + Sync,
    ) -> Result<Vec<Option<i64>>> {
        self.for_each_prime(|prime| self.valuation(prime, element, &complement))
    }

    /// Whether an element is integral at every prime.
    pub fn is_integral(&self, element: &Element<B::Exact>) -> Result<bool> {
        let is_integral = |prime| {
            let (chart, leaf) = self.chart_of(prime);
            let a = chart.fraction(element);
            let Some(offset @ ..0) = chart.offset(leaf, a) else { return Ok(true) };
            let precision = div_ceil(-offset, chart.leaf(leaf).e as i64);
            let form = chart.initial_form(leaf, a.associate(precision, self.base)?, precision)?;
            Ok(form.is_none_or(|form| form.value + offset >= 0))
        };
        Ok(!self.for_each_prime(is_integral)?.contains(&false))
    }
}
