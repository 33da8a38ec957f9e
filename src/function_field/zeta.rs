//! The L-polynomial and the class number, by counting points.

use super::field::FunctionField;
use crate::arith::fqt::SimpleRoots;
use crate::cache::get_or_try;
use crate::error::{Error, ErrorKind, Result, check};
use crate::flint::{Int, Poly, ZPoly};
use crate::options::Options;
use crate::run::Run;

impl FunctionField {
    /// The numerator `L(T)` of the zeta function, over the full field of constants. Its degree is twice the genus.
    ///
    /// With `Q` constants, it [counts the points](Self::count_points) over the fields with up to `Q^g` elements.
    ///
    /// ```
    /// use montes::{FunctionField, Options};
    ///
    /// let options = Options::default();
    /// let curve = FunctionField::parse("y^2 = t^5 + t + 3", &7.into(), None, None, &options)?;
    /// assert_eq!(curve.l_polynomial(&options)?, "1 + 3*T + 7*T^2 + 21*T^3 + 49*T^4".parse()?);
    /// # Ok::<(), montes::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::LimitExceeded`], before any counting, if `Q^g` is above `2^24`; [`ErrorKind::Reducible`]; a limit,
    /// or cancelling.
    pub fn l_polynomial(&self, options: &Options) -> Result<Poly> {
        get_or_try(&self.0.curve.l_polynomial, || {
            let (genus, k) = (self.genus(options)?, self.constant_degree(options)?);
            let (p, exponent) = (self.p(), self.0.ambient.constants.field.degree() as u64 * k * genus);
            let size = p.to_u64().and_then(|p| p.checked_pow(exponent.try_into().ok()?));
            if genus > 0 && size.is_none_or(|size| size > SimpleRoots::MOST_ELEMENTS) {
                let message = format!(
                    "the L-polynomial of a curve of genus {genus} needs its points over a field with {p}^{exponent} \
                     elements, and counting reaches 2^{}",
                    SimpleRoots::MOST_ELEMENTS.ilog2()
                );
                return Err(Error::new(ErrorKind::LimitExceeded, message));
            }
            // Over an extension of its constants, the curve is `k` conjugate ones.
            let counts = (1..=genus).map(|r| Ok(self.count_points(k * r, options)? / k));
            let counts = counts.collect::<Result<Vec<u64>>>()?;
            Run::call(options, "counting points", |_| Ok(from_counts(&counts, &self.q().pow(k))?.into()))
        })
        .cloned()
    }

    /// `L(1)`: the number of classes of divisors of degree 0.
    ///
    /// # Errors
    /// As for [`Self::l_polynomial`].
    pub fn class_number(&self, options: &Options) -> Result<Int> {
        Ok(self.l_polynomial(options)?.numerators().iter().fold(Int::ZERO, |sum, c| &sum + c))
    }
}

/// `L` from the numbers of points over the first `g` extensions of the field with `q` elements. Newton's
/// identities give its lower half, and the functional equation the rest.
fn from_counts(counts: &[u64], q: &Int) -> Result<ZPoly> {
    let sums: Vec<Int> = (1..).zip(counts).map(|(r, &n)| &(&Int::from(n) - &q.pow(r)) - &Int::ONE).collect();
    let (genus, mut coefficients) = (counts.len(), vec![Int::ONE]);
    for i in 1..=genus {
        let mut total = Int::ZERO;
        sums.iter().zip(coefficients.iter().rev()).for_each(|(sum, c)| total.add_mul(sum, c));
        let (coefficient, remainder) = total.div_rem(&i.into());
        check(remainder.is_zero(), "the numbers of points are those of no curve")?;
        coefficients.push(coefficient);
    }
    for i in (0..genus).rev() {
        coefficients.push(&coefficients[i] * &q.pow((genus - i) as u64));
    }
    Ok(ZPoly::new(coefficients))
}
