//! A polynomial over a number field, which `--over` gives.

use std::cell::OnceCell;
use std::io::{self, Write};

use montes::{
    ErrorKind, Field, Int, Poly, Prime, RelativeDecomposition, RelativeDiscriminant, RelativeField,
    RelativePoly,
};
use serde::Serialize;

use super::{mentions, once};
use crate::answer::{Answer, Shape, shape};
use crate::failure::{Blame, Failure, Result, note};
use crate::settings::Context;

pub struct Relative<'a> {
    pub(super) context: &'a Context,
    pub base: Field,
    pub polynomial: RelativePoly,
    variable: String,
    /// The variable of a pasted field whose generator has another name.
    other_name: Option<String>,
    field: OnceCell<RelativeField>,
    /// An extension of degree 1 with the same names, which prints even if the polynomial has no field.
    names: OnceCell<RelativeField>,
}

/// A prime of the base, which a prime number and the `generator` generate.
#[derive(Serialize)]
pub struct BasePrime<A> {
    #[serde(flatten)]
    shape: Shape,
    pub generator: String,
    #[serde(flatten)]
    pub answer: A,
}

/// An answer for each prime of the base above `p`.
#[derive(Serialize)]
pub struct Above<A> {
    pub p: String,
    degree: Option<usize>,
    base_primes: Vec<BasePrime<A>>,
}

impl<A: Answer> Answer for Above<A> {
    const NAMES_PRIME: bool = true;

    fn stands_alone(&self) -> bool {
        self.base_primes.iter().any(|prime| prime.answer.stands_alone())
    }

    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        for (i, BasePrime { shape: Shape { e, f }, generator, answer }) in self.base_primes.iter().enumerate()
        {
            if !A::NAMES_PRIME {
                let gap = if i == 0 { "" } else { "\n" };
                writeln!(out, "{gap}P = ({}, {generator}), with e = {e} and f = {f}", self.p)?;
            }
            answer.show(out)?;
        }
        Ok(())
    }
}

impl<'a> Relative<'a> {
    pub(super) fn new(text: &str, bottom: &str, above: &[String], context: &'a Context) -> Result<Self> {
        if context.coefficients.is_some() {
            return Err(Failure::invalid("a polynomial over a base is text, and not a list of coefficients"));
        }
        let options = &context.options;
        let mut base = Field::parse(bottom, options).blame("over")?;
        for (number, text) in (2..).zip(above) {
            base = match RelativeField::parse(text, &base, options) {
                Err(error) if error.kind() == ErrorKind::ConstantPolynomial => {
                    return Err(
                        Failure::from(error).within(format!("over {number} needs a variable of its own"))
                    );
                }
                field => {
                    field.and_then(|field| field.absolute(options)).blame(format_args!("over {number}"))?
                }
            };
        }
        let (polynomial, variable) = RelativePoly::parse_over(text, &base, options).blame("polynomial")?;
        let root = base.variable();
        let variable = match variable {
            None if root == "x" => {
                return Err(Failure::invalid(
                    "the base needs a variable of its own: write it in a, as in --over 'a^2 + 1'",
                ));
            }
            variable => variable.unwrap_or("x".to_owned()),
        };
        let generator = Poly::generator_name(text, options)?.filter(|&name| name != root && name != variable);
        // These look like a polynomial in the base's letter, over a generator with another name.
        let degree = polynomial.degree().unwrap_or(0);
        if mentions(text, root) && (degree == 1 && variable != "x" || (root, &*variable) == ("x", "a")) {
            let shape = if degree == 1 { "linear".to_owned() } else { format!("of degree {degree}") };
            note(format!(
                "`{root}` is the generator of the base, so the polynomial is read as {shape} in `{variable}`"
            ));
        }
        let (variable, other_name) =
            generator.map_or((variable.clone(), None), |name| (name.to_owned(), Some(variable)));
        Ok(Self {
            context,
            base,
            polynomial,
            variable,
            other_name,
            field: OnceCell::new(),
            names: OnceCell::new(),
        })
    }

    pub fn field(&self) -> Result<&RelativeField> {
        once(&self.field, || {
            Ok(RelativeField::new(&self.base, &self.polynomial, &self.context.options)?
                .with_variable(&self.variable)?)
        })
    }

    /// The discriminant of the order that is maximal above these primes, or everywhere.
    pub fn discriminant(&self, primes: Option<&[Int]>) -> Result<RelativeDiscriminant> {
        let (field, options) = (self.field()?, &self.context.options);
        Ok(primes
            .map_or_else(|| field.discriminant(options), |primes| field.discriminant_at(primes, options))?)
    }

    /// Reads an element of the field. `flag` is its argument.
    pub fn element(&self, text: &str, flag: &str) -> Result<RelativePoly> {
        self.reader(text)?.parse_element(text, &self.context.options).blame(flag)
    }

    /// The same as a numerator and a denominator, which spares an inversion.
    pub fn quotient(&self, text: &str, flag: &str) -> Result<(RelativePoly, RelativePoly)> {
        self.reader(text)?.parse_quotient(text, &self.context.options).blame(flag)
    }

    /// The field, with the name that the text of an element has for its root.
    fn reader(&self, element: &str) -> Result<RelativeField> {
        match self
            .other_name
            .as_ref()
            .filter(|name| mentions(element, name) && !mentions(element, &self.variable))
        {
            Some(name) => Ok(self.field()?.with_variable(name)?),
            None => self.field().cloned(),
        }
    }

    /// An element of the field, or a polynomial over the base, as an answer has it.
    pub fn print(&self, poly: &RelativePoly) -> Result<String> {
        let options = &self.context.options;
        let linear = || Ok(RelativeField::parse(&self.variable, &self.base, options)?);
        Ok(self.field.get().map_or_else(|| once(&self.names, linear), Ok)?.element_text(poly, options)?)
    }

    /// The same for an element of the base.
    pub fn print_in_base(&self, element: &Poly) -> Result<String> {
        Ok(self.base.element_text(element, &self.context.options)?)
    }

    /// The same for two elements that generate an ideal of the base.
    pub fn print_ideal(&self, (a, b): (Poly, Poly)) -> Result<[String; 2]> {
        Ok([self.print_in_base(&a)?, self.print_in_base(&b)?])
    }

    pub fn base_prime<A>(&self, prime: &Prime, answer: A) -> Result<BasePrime<A>> {
        let generator = self.print_in_base(&prime.generator(&self.context.options)?)?;
        Ok(BasePrime { shape: shape!(prime), generator, answer })
    }

    /// What `answer` gives at each prime of the base above `p`.
    pub fn above<A>(&self, p: &Int, answer: impl Fn(&Prime) -> Result<A>) -> Result<Above<A>> {
        self.at_primes(p, &self.base.decompose(p, &self.context.options)?.primes(), answer)
    }

    /// The same at some of those primes.
    pub fn at_primes<A>(
        &self,
        p: &Int,
        primes: &[Prime],
        answer: impl Fn(&Prime) -> Result<A>,
    ) -> Result<Above<A>> {
        let rows = primes.iter().map(|prime| self.base_prime(prime, answer(prime)?));
        Ok(Above {
            p: p.to_string(),
            degree: self.polynomial.degree(),
            base_primes: rows.collect::<Result<_>>()?,
        })
    }

    /// The same, from the decomposition of each.
    pub fn decomposed<A>(
        &self,
        p: &Int,
        answer: impl Fn(&RelativeDecomposition) -> Result<A>,
    ) -> Result<Above<A>> {
        let field = self.field()?;
        self.above(p, |prime| answer(&field.decompose(prime, &self.context.options)?))
    }
}
