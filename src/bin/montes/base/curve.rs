//! A curve over a finite field, which `-q` gives.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::io::{self, Write};

use montes::{Function, FunctionField, Int, ModulusOrigin, PlaceDecomposition, Poly};
use serde::Serialize;

use super::once;
use crate::answer::Answer;
use crate::failure::{Blame, Failure, Result};
use crate::input::Input;
use crate::settings::Context;

/// The words for the infinite place.
const INFINITY: [&str; 5] = ["infinity", "inf", "oo", "+oo", "∞"];

pub struct Curve<'a> {
    pub(super) context: &'a Context,
    text: Cow<'a, str>,
    q: Int,
    modulus: Option<Poly>,
    pub input: &'a Input,
    field: OnceCell<FunctionField>,
}

/// What the finite field is.
#[derive(Serialize)]
pub struct Constants {
    q: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    modulus: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    modulus_origin: Option<&'static str>,
}

impl Answer for Constants {
    /// Says what the generator is, unless the user has.
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        let (modulus, reason) = match (&self.modulus, self.modulus_origin) {
            (Some(modulus), Some("conway")) => (modulus, "Conway's polynomial"),
            (Some(modulus), Some("chosen")) => (modulus, "Conway's polynomial is not known"),
            _ => return Ok(()),
        };
        writeln!(out, "over F_{}, where {modulus} = 0 ({reason})", self.q)
    }
}

impl<'a> Curve<'a> {
    pub(super) fn new(text: Cow<'a, str>, q: &str, input: &'a Input, context: &'a Context) -> Result<Self> {
        let options = &context.options;
        let q = Int::parse(q, options).blame("q")?;
        let modulus = input.modulus.as_deref().map(|text| Poly::parse_in(text, "a", options));
        let modulus = modulus.transpose().blame("modulus")?;
        if context.coefficients.is_some() {
            return Err(Failure::invalid("a curve is text in two variables, and not a list of coefficients"));
        }
        Ok(Self { context, text, q, modulus, input, field: OnceCell::new() })
    }

    /// The field, for a question about the curve alone.
    pub fn field(&self) -> Result<&FunctionField> {
        let (modulus, base) = (self.modulus.as_ref(), self.input.base_variable.as_deref());
        once(&self.field, || {
            Ok(FunctionField::parse(&self.text, &self.q, modulus, base, &self.context.options)?)
        })
    }

    /// The field, for a question whose answer depends on the variable of the base.
    pub fn extension(&self) -> Result<&FunctionField> {
        let message = "the answer depends on which variable is that of the base: name it with --base-variable, or call it t";
        Some(self.field()?)
            .filter(|field| field.base_variable().is_some())
            .ok_or_else(|| Failure::invalid(message))
    }

    /// Reads a function. `flag` is its argument.
    pub fn element(&self, text: &str, flag: &str) -> Result<Function> {
        self.field()?.parse_function(text, &self.context.options).blame(flag)
    }

    /// A function as an answer has it.
    pub fn print(&self, function: &Function) -> Result<String> {
        Ok(function.to_string())
    }

    /// Reads a place of the base.
    pub fn place(&self, text: &str) -> Result<Function> {
        let field = self.extension()?;
        if INFINITY.contains(&text.trim().to_lowercase().as_str()) {
            Ok(field.infinity())
        } else {
            self.element(text, "at")
        }
    }

    pub fn decompose(&self, place: &Function) -> Result<PlaceDecomposition> {
        Ok(self.extension()?.decompose(place, &self.context.options)?)
    }

    pub(super) fn constants(&self) -> Result<Constants> {
        let field = self.field()?;
        let modulus_origin = match field.modulus_origin() {
            ModulusOrigin::PrimeField => None,
            ModulusOrigin::Given => Some("given"),
            ModulusOrigin::Conway => Some("conway"),
            _ => Some("chosen"),
        };
        let modulus = modulus_origin.map(|_| field.modulus().display_in("a").to_string());
        Ok(Constants { q: self.q.to_string(), modulus, modulus_origin })
    }
}
