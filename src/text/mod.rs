//! Reading and printing polynomials.
//!
//! [`lexer`] and [`parser`] turn text into steps of a stack [`machine`], which checks the [`size`] of
//! each step before it computes the step's [`value`].

mod frame;
mod lexer;
mod list;
mod machine;
mod parser;
mod print;
mod product;
mod size;
mod source;
mod value;

use std::str::FromStr;

pub use list::CoefficientOrder;
use parser::{Parser, Variable};
use source::{Source, quote};

use crate::error::{Error, Result};
use crate::flint::{Int, Poly};
use crate::options::Options;
use crate::run::Run;

const STAGE: &str = "reading";

impl Poly {
    /// Reads a polynomial in any one variable, as PARI/GP, Sage, Magma, Mathematica, SymPy or LaTeX
    /// write it, perhaps after bindings `name = expression;`.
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

fn read<'t>(text: &'t str, variable: Variable<'t>, run: &Run) -> Result<(Poly, Option<&'t str>)> {
    let frame = frame::inside(text);
    if frame.range.is_empty() {
        return Err(Source(text).error(0, "the text is empty"));
    }
    let variable = match (variable, frame.variable) {
        (Variable::Any, Some(declared)) => Variable::Given(declared),
        (Variable::Given(given), Some(declared)) if given != declared => {
            let cause =
                format!("the text declares {}, but the variable is {}", quote(declared), quote(given));
            return Err(Source(text).error(0, cause));
        }
        _ => variable,
    };
    let mut name = None;
    let poly = machine::evaluate(Source(text), run, |machine| {
        name = Parser::new(Source(text), frame.range.clone(), variable, machine).statements()?;
        Ok(())
    })?;
    Ok((poly, name))
}
