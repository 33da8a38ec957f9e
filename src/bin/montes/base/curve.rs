//! A curve over a finite field, which `-q` gives.

use montes::{ErrorKind, Function, FunctionField, Int, PlaceDecomposition, Poly};

use super::mentions;
use crate::failure::{Blame, Failure, Result, note};
use crate::input::Input;
use crate::settings::Context;

/// The words for the infinite place.
const INFINITY: [&str; 5] = ["infinity", "inf", "oo", "+oo", "∞"];

pub struct Curve<'a> {
    pub(super) context: &'a Context,
    pub input: &'a Input,
    pub polynomial: Function,
    /// The field of its distinct factors. Only `factor` takes one that has repeated factors.
    pub reduced: FunctionField,
    /// Why it has no field of its own.
    repeated: Option<montes::Error>,
}

impl<'a> Curve<'a> {
    /// The `equations` are those of a tower from the bottom, and there is at least one.
    pub(super) fn new(equations: &[&str], q: &str, input: &'a Input, context: &'a Context) -> Result<Self> {
        let (text, options, base) = (equations[0], &context.options, input.base_variable.as_deref());
        let q = Int::parse(q, options).blame("q")?;
        let modulus = input
            .modulus
            .as_deref()
            .map(|text| Poly::parse_with_variable(text, options))
            .transpose()
            .blame("modulus")?;
        if context.coefficients.is_some() {
            return Err(Failure::invalid("a curve is text in two variables, and not a list of coefficients"));
        }
        let generator = modulus.as_ref().and_then(|(_, name)| *name);
        let mut polynomial =
            Function::parse(text, &q, modulus.as_ref().map(|(it, _)| it), generator, base, options)?;
        let (mut reduced, repeated) = match FunctionField::new(&polynomial, options) {
            Err(error) if error.kind() == ErrorKind::NotSquarefree && equations.len() == 1 => (
                FunctionField::of_distinct_factors(&polynomial, options).map_err(|_| error.clone())?,
                Some(error),
            ),
            field => (field?, None),
        };
        if let Some(name @ ("x" | "y" | "t")) = generator.filter(|name| mentions(text, name))
            && (mentions(text, "a") || reduced.base_variable().is_some_and(|base| !mentions(text, base)))
        {
            note(format!("`{name}` is the variable of the modulus, so it is read as the generator of F_q"));
        }
        for (number, equation) in (1..).zip(equations).skip(1) {
            reduced = reduced.extend(equation, options).blame(format_args!("equation {number}"))?;
            polynomial = reduced.polynomial();
        }
        Ok(Self { context, input, polynomial, reduced, repeated })
    }

    /// The field, for a question about the curve alone.
    pub fn field(&self) -> Result<&FunctionField> {
        self.repeated.clone().map_or(Ok(&self.reduced), |error| Err(error.into()))
    }

    /// The field, for a question whose answer depends on the variable of the base.
    pub fn extension(&self) -> Result<&FunctionField> {
        self.field().and_then(with_base)
    }

    /// Reads a function. `flag` is its argument.
    pub fn element(&self, text: &str, flag: &str) -> Result<Function> {
        self.field()?.parse_function(text, &self.context.options).blame(flag)
    }

    /// A function as an answer has it.
    pub fn print(&self, function: &Function) -> Result<String> {
        Ok(self.reduced.element_text(function, &self.context.options)?)
    }

    /// Reads a place of the base.
    pub fn place(&self, text: &str) -> Result<Function> {
        let (field, is_infinite) =
            (with_base(&self.reduced)?, INFINITY.contains(&text.trim().to_lowercase().as_str()));
        if is_infinite {
            Ok(field.infinity())
        } else {
            field.parse_function(text, &self.context.options).blame("at")
        }
    }

    pub fn decompose(&self, place: &Function) -> Result<PlaceDecomposition> {
        Ok(self.extension()?.decompose(place, &self.context.options)?)
    }
}

fn with_base(field: &FunctionField) -> Result<&FunctionField> {
    let message = "the answer depends on which variable is that of the base: name it with --base-variable, or call it t";
    field.base_variable().map(|_| field).ok_or_else(|| Failure::invalid(message))
}
