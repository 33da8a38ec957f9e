//! Reading and printing polynomials.
//!
//! The [`frame`] of another system is taken off a text, and [`lexer`] and [`parser`] turn the rest into
//! steps of a stack [`machine`]. There are two: [`rational`] for polynomials over Q, and one for any
//! other [`ring`]. Both check the [`size`] of a step before they compute it.

mod frame;
mod homogeneous;
mod lexer;
mod list;
mod machine;
mod named;
mod names;
mod nested;
mod order;
mod parser;
mod print;
mod product;
mod rational;
mod reader;
mod ring;
mod size;
mod source;
mod survey;
#[cfg(test)]
mod tests;
mod tower;
mod value;

use std::str::FromStr;

pub(crate) use homogeneous::in_affine_chart;
pub(crate) use machine::Function;
use names::Variable;
pub(crate) use nested::Nested;
pub use order::CoefficientOrder;
pub(crate) use product::quotient;
use reader::{parse, read};
use ring::InRing;
pub(crate) use ring::{Extent, Ring};
pub(crate) use size::height;
use source::Source;
pub(crate) use source::quote;
use survey::Survey;
pub(crate) use tower::storeys;
pub(crate) use value::shifted_sum;

use crate::error::{Error, Result};
use crate::flint::{Int, Poly};
use crate::options::Options;
use crate::run::Run;

const STAGE: &str = "reading";

impl Poly {
    /// Reads a polynomial in any one variable, as PARI/GP, Sage, Magma, Oscar, Mathematica, SymPy or LaTeX
    /// write it, perhaps after bindings `name = expression;`, or in a call such as `NumberField(x^3 - 2)`. The text can
    /// also be a pasted session that makes the field, FLINT's text of a polynomial, or a file of CADO-NFS or msieve.
    ///
    /// ```
    /// use montes::{Options, Poly};
    /// let f = Poly::parse("g = t² + 1; g**2 - 2t/3", &Options::default())?;
    /// assert_eq!(f.to_string(), "x^4 + 2*x^2 - 2/3*x + 1");
    /// # Ok::<(), montes::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Syntax`](crate::ErrorKind::Syntax), with the position and the cause, for text that is no
    /// polynomial or can be read in two ways. [`LimitExceeded`](crate::ErrorKind::LimitExceeded) or
    /// [`OutOfMemory`](crate::ErrorKind::OutOfMemory), before anything large is expanded.
    pub fn parse(text: &str, options: &Options) -> Result<Self> {
        Ok(Self::parse_with_variable(text, options)?.0)
    }

    /// Reads like [`Poly::parse`], and also gives the name of the variable, if the text has one.
    ///
    /// # Errors
    /// Those of [`Poly::parse`].
    pub fn parse_with_variable<'t>(text: &'t str, options: &Options) -> Result<(Self, Option<&'t str>)> {
        Run::call(options, STAGE, |run| read(text, Variable::Any, run))
    }

    /// The name that a text gives to the polynomial's root: `a` in `K.<a> = NumberField(x^3 - 2)`. Its author will
    /// write elements in that. It is `a` for a field that is given by a number alone, as `QuadraticField(5)` is. The
    /// polynomial itself is not read.
    ///
    /// # Errors
    /// Cancelling.
    pub fn generator_name<'t>(text: &'t str, options: &Options) -> Result<Option<&'t str>> {
        Run::call(options, STAGE, |_| Ok(frame::all(text, true)?.pop().and_then(|frame| frame.root_name())))
    }

    /// Reads a constant or a polynomial in `variable`, such as an element of a field.
    ///
    /// # Errors
    /// Those of [`Poly::parse`]. Any other variable is a [`Syntax`](crate::ErrorKind::Syntax) error.
    pub fn parse_in(text: &str, variable: &str, options: &Options) -> Result<Self> {
        Run::call(options, STAGE, |run| Ok(read(text, Variable::Given(variable), run)?.0))
    }

    /// Reads a list of rational coefficients, such as `[1, 0, -2/3]` or `1 0 -2/3`.
    ///
    /// # Errors
    /// Those of [`Poly::parse`].
    pub fn parse_coefficients(text: &str, order: CoefficientOrder, options: &Options) -> Result<Self> {
        Run::call(options, STAGE, |run| list::read(text, order, run))
    }
}

impl Int {
    /// Reads an integer, which may be an expression such as `10^69+9`.
    ///
    /// # Errors
    /// Those of [`Poly::parse`]. A variable or a fraction is a [`Syntax`](crate::ErrorKind::Syntax) error.
    pub fn parse(text: &str, options: &Options) -> Result<Self> {
        if text.len() < 20
            && let Some(value) = Self::from_digits(text)
        {
            return Ok(value);
        }
        Run::call(options, STAGE, |run| {
            let (value, _) = read(text, Variable::None, run)?;
            if !value.denominator().is_one() {
                return Err(Source(text).error(0, "expected an integer, but the value is a fraction"));
            }
            Ok(value.numerator().coefficient(0).clone())
        })
    }
}

impl FromStr for Poly {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, &Options::default())
    }
}

impl FromStr for Int {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, &Options::default())
    }
}

/// The variables of a text, in the order in which it shows them. No polynomial is expanded.
///
/// A last statement `y = ...` is an equation in `y` if that is a `likely` variable. Otherwise `y` is only a
/// label, as `f` is in `f = ...`.
pub(crate) fn variables(text: &str, likely: &[&str], run: &Run) -> Result<Vec<String>> {
    let survey = Survey::default();
    read_in(text, Variable::Likely(likely), &survey, run)?;
    Ok(survey.0.into_inner())
}

/// The value in `ring` of a text in these `variables`. An equation stands for its left side minus its right.
pub(crate) fn evaluate<R: Ring>(text: &str, variables: &[&str], ring: &R, run: &Run) -> Result<R::Value> {
    read_in(text, Variable::Among(variables), ring, run)
}

/// The same for a text that can have one more variable, the `unit`, which stands for 1.
pub(crate) fn evaluate_in_chart<R: Ring>(
    text: &str,
    variables: &[&str],
    unit: Option<&str>,
    ring: &R,
    run: &Run,
) -> Result<R::Value> {
    let variables = [variables, unit.as_slice()].concat();
    read_with(text, Variable::Among(&variables), InRing::new(ring, unit, run), run)
}

/// The value in `ring` of a text in one variable, which is any one if none is given.
pub(crate) fn evaluate_univariate<R: Ring>(
    text: &str,
    variable: Option<&str>,
    ring: &R,
    run: &Run,
) -> Result<R::Value> {
    read_in(text, variable.map_or(Variable::Any, Variable::Given), ring, run)
}

fn read_in<R: Ring>(text: &str, variable: Variable<'_>, ring: &R, run: &Run) -> Result<R::Value> {
    read_with(text, variable, InRing::new(ring, None, run), run)
}

fn read_with<R: Ring>(
    text: &str,
    variable: Variable<'_>,
    mut machine: InRing<R>,
    run: &Run,
) -> Result<R::Value> {
    parse(Source(text), &frame::inside(text, variable.is_several())?, variable, &mut machine, run)?;
    machine.finish()
}
