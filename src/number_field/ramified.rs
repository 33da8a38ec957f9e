//! The discriminant of a field from the primes that ramify, without the discriminant of its polynomial.

use crate::Field;
use crate::arith::integers::{product, product_bytes};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::number_theory::{is_word_prime, word_power, word_product};
use crate::flint::{Int, ZPoly, word_resultant};
use crate::options::Options;
use crate::run::Run;

/// The primes that each give the sign. A list that misses a factor which is no square passes each after the
/// first with a chance of one half. Only refusals depend on this.
const WITNESSES: usize = 20;
/// The first number that is tried as a witness. It is 3 modulo 4.
const FIRST_WITNESS: u64 = (1 << 30) + 3;
/// Up to this degree times bits of `F`, its discriminant takes microseconds, and the list is checked against
/// it. Only refusals depend on this.
const SMALL: u64 = 1 << 10;

/// The discriminant of a field **if no prime outside the caller's list ramifies**.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RamifiedDiscriminant {
    value: Int,
    factors: Vec<(Int, u64)>,
}

impl RamifiedDiscriminant {
    /// The discriminant, with its sign.
    pub fn value(&self) -> &Int {
        &self.value
    }

    /// The primes of the list that do ramify, in increasing order, with their exponents in the value. Those
    /// are right whether or not the list is complete.
    pub fn factors(&self) -> &[(Int, u64)] {
        &self.factors
    }
}

impl Field {
    /// The discriminant of the field, on the caller's word that every prime which ramifies is among `primes`.
    /// It costs the decompositions of these primes, and not the discriminant of the polynomial.
    ///
    /// An incomplete list is nearly always refused, unless the factor that it misses is a square.
    ///
    /// ```
    /// use montes::{Field, Options};
    ///
    /// let options = Options::default();
    /// let field = Field::new(&"(x^101 - 1)/(x - 1)".parse()?, &options)?;
    /// let disc = field.discriminant_ramified(&[101.into()], &options)?;
    /// assert_eq!(disc.value(), &"101^99".parse()?);
    /// assert!(field.discriminant_ramified(&[2.into()], &options).is_err());
    /// # Ok::<(), montes::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] if another prime is found to ramify, [`ErrorKind::NotPrime`], and those
    /// of the limits and of cancelling.
    pub fn discriminant_ramified(&self, primes: &[Int], options: &Options) -> Result<RamifiedDiscriminant> {
        Run::call(options, "computing the discriminant", |run| {
            let mut primes = primes.to_vec();
            primes.sort_unstable();
            primes.dedup();
            let mut factors = Vec::new();
            for p in &primes {
                if let exponent @ 1.. = self.decompose(p, options)?.disc_valuation(options)? {
                    factors.push((p.clone(), exponent));
                }
            }
            if let Some(p) =
                self.evidently_ramified(options)?.iter().find(|p| primes.binary_search(p).is_err())
            {
                return Err(incomplete(&format!("{p} ramifies too")));
            }
            run.allow_result(product_bytes(&factors))?;
            let magnitude = product(&factors);
            let value = signed(self.primitive(), magnitude, run)?;
            // Stickelberger's congruence shows some of the lists that miss 2.
            match value.filter(|value| value.modulo_word(4) <= 1) {
                Some(value) => Ok(RamifiedDiscriminant { value, factors }),
                None => Err(incomplete("another prime ramifies")),
            }
        })
    }

    /// Some primes that ramify, if the polynomial is so small that finding them costs next to nothing.
    fn evidently_ramified(&self, options: &Options) -> Result<Vec<Int>> {
        let degree = self.degree() as u64;
        if degree * (self.primitive().max_bits() + degree) > SMALL {
            return Ok(Vec::new());
        }
        let mut limits = options.limits().clone();
        limits.factor_effort = 0;
        let disc = self.discriminant(&options.clone().with_limits(limits))?;
        Ok(disc.factors().iter().map(|(p, _)| p.clone()).collect())
    }
}

fn incomplete(cause: &str) -> Error {
    Error::new(ErrorKind::InvalidArgument, format!("the list of ramified primes is incomplete: {cause}"))
}

/// The `magnitude` with the sign for which `disc F` is that times a square, or `None` if there is no such sign.
///
/// Modulo a prime that is 3 modulo 4 and does not divide `disc F`, just one of the two signs gives a square,
/// since -1 is none.
fn signed(f: &ZPoly, magnitude: Int, run: &Run) -> Result<Option<Int>> {
    let derivative = f.derivative();
    let mut negative = Vec::with_capacity(WITNESSES);
    for q in (FIRST_WITNESS..).step_by(4).filter(|&q| is_word_prime(q)) {
        run.report("finding the sign", negative.len() as u64, WITNESSES as u64)?;
        if derivative.leading().modulo_word(q) == 0 {
            continue;
        }
        let [a, b] = [f, &derivative].map(|poly| poly.iter().map(|c| c.modulo_word(q)).collect::<Vec<_>>());
        // The resultant of F and F' is disc F times the leading coefficient and (-1)^(n (n - 1) / 2).
        let unsigned = word_product(word_resultant(&a, &b, q), a[f.degree()], q);
        let quotient = word_product(unsigned, magnitude.modulo_word(q), q);
        if quotient != 0 {
            negative.push((word_power(quotient, q / 2, q) != 1) != (f.degree() % 4 >= 2));
        }
        if negative.len() == WITNESSES || negative.first() != negative.last() {
            break;
        }
    }
    Ok((negative.first() == negative.last()).then(|| if negative[0] { -&magnitude } else { magnitude }))
}
