//! The explanation of a prime number.

use super::{Explanation, Expression, Legend, Notation};
use crate::arith::{Padic, Polynomial};
use crate::error::Result;
use crate::flint::ZPoly;
use crate::local::Local;
use crate::number_field::primes::{Decomposition, in_theta};
use crate::options::Options;

impl Decomposition {
    /// Reads this decomposition's own tree of types.
    ///
    /// ```
    /// use montes::{Field, Int, Options};
    ///
    /// let options = Options::default();
    /// let field = Field::new(&"x^2 + 8".parse()?, &options)?;
    /// let explanation = field.decompose(&Int::from(2), &options)?.explain(&options)?;
    /// assert!(explanation.to_text(&options)?.contains("slope -3/2"));
    /// # Ok::<(), montes::Error>(())
    /// ```
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn explain(&self, options: &Options) -> Result<Explanation> {
        self.call(options, "explaining", 1, |local| Explanation::new(local, local))
    }
}

impl<'r> Notation<Padic<'r>> for Local<'_, Padic<'r>> {
    fn legend(&self) -> Legend {
        Legend {
            p: self.base.p.clone(),
            symbol: "p",
            meaning: None,
            noun: "prime",
            variable: "x".into(),
            note: None,
        }
    }

    fn polynomial(&self) -> Expression {
        self.key(self.f)
    }

    fn key(&self, key: &ZPoly) -> Expression {
        Expression::new(key.clone(), "x")
    }

    fn rescaled(&self, exponent: i64) -> Option<Expression> {
        let (f, zp) = (self.f, self.base);
        let reversed = in_theta(f.clone().reversed(f.len()), exponent, zp);
        Some(self.key(&zp.divide(reversed.reversed(f.len()), zp.valuation(f.leading(), i64::MAX))))
    }
}
