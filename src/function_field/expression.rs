//! The ring `F_q(t)[x]` as the reader of text sees it.

use std::borrow::Cow;

use super::constants::ModulusOrigin;
use super::fraction::Fraction;
use super::function::Ambient;
use crate::arith::Polynomial;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, ZPoly};
use crate::text::{self, Extent, Ring};

/// The value of a text, in lowest terms. With a `curve`, it can divide by polynomials in `x`, modulo that.
pub(super) fn evaluate(
    text: &str,
    ambient: &Ambient,
    curve: Option<&Bivariate>,
    ring: Fqt,
) -> Result<Fraction> {
    evaluate_in_chart(text, ambient, curve, None, ring)
}

/// The same for a text that can have one more variable, the `unit`, which stands for 1.
pub(super) fn evaluate_in_chart(
    text: &str,
    ambient: &Ambient,
    curve: Option<&Bivariate>,
    unit: Option<&str>,
    ring: Fqt,
) -> Result<Fraction> {
    let mut names = Vec::from_iter(ambient.generators.iter().map(|(name, _)| &name[..]));
    names.extend(names.is_empty().then_some(&ambient.variable[..]));
    names.push(&ambient.base);
    names.extend(
        (ambient.constants.origin != ModulusOrigin::PrimeField).then_some(&ambient.constants.generator[..]),
    );
    let fractions = Fractions { ambient, curve, ring };
    let value = text::evaluate_in_chart(text, &names, unit, &fractions, ring.run())?;
    let Fraction { numerator, denominator } = value.into_fraction(ring);
    Ok(Fraction::new(numerator, denominator, ring))
}

/// A single term is kept apart, so that a long sum of them takes linear time.
#[derive(Clone)]
enum Value {
    /// A scalar times powers of `x` and of `t`.
    Term(ZPoly, [usize; 2]),
    /// It need not be in lowest terms.
    Other(Fraction),
}

impl Value {
    fn into_fraction(self, ring: Fqt) -> Fraction {
        match self {
            Self::Term(scalar, [i, j]) => Bivariate::constant(ring.times_t(scalar, j)).times_x(i).into(),
            Self::Other(fraction) => fraction,
        }
    }

    fn fraction(&self, ring: Fqt) -> Cow<'_, Fraction> {
        match self {
            Self::Term(..) => Cow::Owned(self.clone().into_fraction(ring)),
            Self::Other(fraction) => Cow::Borrowed(fraction),
        }
    }
}

struct Fractions<'a> {
    ambient: &'a Ambient,
    curve: Option<&'a Bivariate>,
    ring: Fqt<'a>,
}

impl Ring for Fractions<'_> {
    type Value = Value;

    const HAS_QUOTIENTS: bool = true;

    fn integer(&self, n: Int) -> Result<Value> {
        Ok(Value::Term(self.ring.integer(&n), [0, 0]))
    }

    fn variable(&self, name: &str) -> Result<Value> {
        if let Some((_, value)) = self.ambient.generators.iter().find(|(known, _)| known == name) {
            return Ok(Value::Other(value.clone()));
        }
        let (ring, modulus) = (self.ring, &self.ambient.constants.modulus);
        Ok(match name == self.ambient.constants.generator {
            true if ring.stride == 1 => Value::Term(ring.neg(&modulus[..1]), [0, 0]),
            true => Value::Term(ZPoly::x(), [0, 0]),
            false => Value::Term(ZPoly::one(), if name == self.ambient.base { [0, 1] } else { [1, 0] }),
        })
    }

    fn negate(&self, a: Value) -> Result<Value> {
        Ok(match a {
            Value::Term(scalar, exponents) => Value::Term(self.ring.neg(&scalar), exponents),
            Value::Other(a) => {
                Value::Other(Fraction { numerator: a.numerator.map(|c| self.ring.neg(&c)), ..a })
            }
        })
    }

    fn add(&self, a: Value, b: Value) -> Result<Value> {
        let ring = self.ring;
        match (a, b) {
            (Value::Term(a, exponents), Value::Term(b, others)) if exponents == others => {
                Ok(Value::Term(ring.add(a, &b), exponents))
            }
            (sum, Value::Term(scalar, [i, j])) | (Value::Term(scalar, [i, j]), sum) => {
                let Fraction { numerator, denominator } = sum.into_fraction(ring);
                let mut coefficients = numerator.into_vec();
                coefficients.resize(coefficients.len().max(i + 1), ZPoly::ZERO);
                coefficients[i] = ring.add_shifted(
                    std::mem::take(&mut coefficients[i]),
                    &ring.mul(&scalar, &denominator),
                    j,
                );
                Ok(Value::Other(Fraction { numerator: Bivariate::new(coefficients), denominator }))
            }
            (Value::Other(a), Value::Other(b)) => a.plus(b, ring).map(Value::Other),
        }
    }

    fn multiply(&self, a: &Value, b: &Value) -> Result<Value> {
        let ring = self.ring;
        Ok(match (a, b) {
            (Value::Term(a, [i, j]), Value::Term(b, [k, l])) => Value::Term(ring.mul(a, b), [i + k, j + l]),
            _ => {
                let product = a.fraction(ring).times(&b.fraction(ring), ring);
                // A generator of a tower has a denominator and nearly the field's degree, and its powers far more.
                let curve = self.curve.filter(|_| !self.ambient.generators.is_empty());
                Value::Other(if let Some(curve) = curve { product.modulo(curve, ring)? } else { product })
            }
        })
    }

    fn divide(&self, a: &Value, b: &Value) -> Result<Value> {
        let (ring, variable, b) = (self.ring, &self.ambient.variable, b.fraction(self.ring));
        match (&b.numerator[..], self.curve) {
            ([], _) => Err(Error::new(ErrorKind::NotInvertible, "division by what is zero over F_q")),
            ([below], _) if ring.degree(below) == 0 && b.denominator.is_one() => {
                self.multiply(a, &Value::Term(ring.normalizer(below), [0, 0]))
            }
            ([below], _) => {
                let inverse = Fraction::new(Bivariate::constant(b.denominator.clone()), below.clone(), ring);
                self.multiply(a, &Value::Other(inverse))
            }
            (_, Some(curve)) => a
                .fraction(ring)
                .times(&b.inverse_modulo(curve, ring)?, ring)
                .modulo(curve, ring)
                .map(Value::Other),
            (_, None) => {
                let message =
                    format!("a curve cannot have `{variable}` in a denominator, only the base's variable");
                Err(Error::new(ErrorKind::Syntax, message))
            }
        }
    }

    fn extent(&self, a: &Value) -> Extent {
        let degrees = match a {
            Value::Term(_, exponents) => *exponents,
            Value::Other(a) => [a.numerator.degree(), a.degree_in_t(self.ring)],
        };
        let words = (self.ring.bytes(1) - self.ring.bytes(0)).div_ceil(8);
        Extent { degrees: degrees.map(|degree| degree as u64), words, height: 0.0 }
    }

    fn quick_power(&self, a: &Value, exponent: u64) -> Option<Value> {
        let Value::Term(scalar, exponents) = a else { return None };
        let power = if scalar.is_one() { ZPoly::one() } else { self.ring.pow(scalar, exponent as usize) };
        Some(Value::Term(power, exponents.map(|it| it * exponent as usize)))
    }
}
