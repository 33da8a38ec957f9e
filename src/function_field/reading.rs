//! Reading a curve, and telling which of its variables is which.

use std::sync::Arc;

use super::constants::{Constants, ModulusOrigin};
use super::expression::evaluate_in_chart;
use super::fraction::Fraction;
use super::function::Ambient;
use crate::arith::fqt::Bivariate;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::ZPoly;
use crate::run::Run;
use crate::text;

/// The names of the variables, unless the caller's text has others.
pub(super) const BASE: &str = "t";
pub(super) const VARIABLE: &str = "x";

/// A curve as it was read.
pub(super) struct Reading {
    pub ambient: Arc<Ambient>,
    pub numerator: Bivariate,
    /// Whether the caller has said which variable is that of the base, by name or by calling it `t`.
    pub knows_base: bool,
}

/// Reads a polynomial or an equation in two variables, of which `base` may name one, or a homogeneous one in three.
pub(super) fn read_curve(
    text: &str,
    constants: &Constants,
    base: Option<&str>,
    run: &Run,
) -> Result<Reading> {
    let likely: Vec<&str> = base.into_iter().chain([VARIABLE, "y", BASE]).collect();
    let mut names = text::variables(text, &likely, run)?;
    // Over a prime field, one of just two names is a variable whatever it is.
    let is_variable = constants.origin == ModulusOrigin::PrimeField && names.len() == 2;
    if !is_variable && names.contains(&constants.generator) {
        require_generator(constants)?;
        names.retain(|name| *name != constants.generator);
    }
    if !is_variable && base == Some(&constants.generator) {
        let message =
            format!("`{}` is the generator of F_q, and cannot be the base's variable", constants.generator);
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    names.sort();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    text::in_affine_chart(text, &names, [base.unwrap_or(BASE), &constants.generator], run, |names, unit| {
        let reading = read_affine(text, names, unit, constants, base, run)?;
        let total =
            constants.with_ring(run, |ring| ring.terms(&reading.numerator).map(|(i, j, _)| i + j).max());
        // A line such as `t = unit` looks like a factor in `t` alone, and would be dropped.
        let mut lost = 0;
        if unit.is_some() && reading.knows_base && reading.numerator.len() > 1 {
            lost = constants.with_ring(run, |ring| {
                let content = ring.content(&reading.numerator, &ZPoly::ZERO);
                ring.degree(&content) - ring.lowest_degree(&content)
            });
        }
        Ok((reading, total.unwrap_or(0) - lost))
    })
}

/// Reads a curve in these `names`, in which the variable `unit` stands for 1.
fn read_affine(
    text: &str,
    names: &[&str],
    unit: Option<&str>,
    constants: &Constants,
    base: Option<&str>,
    run: &Run,
) -> Result<Reading> {
    let read = |base: &str, knows_base| {
        let others: Vec<&str> = names.iter().copied().filter(|&name| name != base).collect();
        let variable = match others[..] {
            [] if base == VARIABLE => "y",
            [] => VARIABLE,
            [only] => only,
            _ => return Err(too_many(names, base, &constants.generator)),
        };
        let ambient = Arc::new(Ambient::new(constants.clone(), base, variable)?);
        let Fraction { numerator, .. } =
            constants.with_ring(run, |ring| evaluate_in_chart(text, &ambient, None, unit, ring))?;
        Ok(Reading { ambient, numerator, knows_base })
    };
    match (base, names) {
        // Only the base's variable can be in a denominator, or can vanish modulo p.
        (None, &[first, second]) if first != BASE && second != BASE => match read(first, false) {
            Err(error) if error.kind() == ErrorKind::Syntax => read(second, false).map_err(|_| error),
            Ok(reading) if reading.numerator.len() == 1 => read(second, false).or(Ok(reading)),
            result => result,
        },
        _ => read(base.unwrap_or(BASE), true),
    }
}

/// Fails unless the caller knows what the generator of `F_q` is.
pub(super) fn require_generator(constants: &Constants) -> Result<()> {
    let (kind, reason) = match constants.origin {
        ModulusOrigin::PrimeField => (ErrorKind::UnknownVariable, "q is prime"),
        ModulusOrigin::Chosen => {
            (ErrorKind::InvalidArgument, "Conway's polynomial is not known for q: give a modulus")
        }
        ModulusOrigin::Given | ModulusOrigin::Conway => return Ok(()),
    };
    Err(Error::new(
        kind,
        format!("the polynomial has `{}`, the generator of F_q over F_p, but {reason}", constants.generator),
    ))
}

fn too_many(names: &[&str], base: &str, generator: &str) -> Error {
    let message = format!(
        "the polynomial has the variables {}: it can have one beside `{base}`, that of the base, and `{generator}`, \
         the generator of F_q; or three, if it is homogeneous",
        names.join(", ")
    );
    Error::new(ErrorKind::UnknownVariable, message)
}
