//! A polynomial over Q.

use std::borrow::Cow;
use std::cell::OnceCell;

use montes::{ErrorKind, Field, Int, PadicPoly, Poly};

use super::{mentions, once};
use crate::failure::{Blame, Failure, Result};
use crate::settings::Context;

pub struct Rational<'a> {
    pub(super) context: &'a Context,
    pub text: Cow<'a, str>,
    /// The polynomial and the name of its variable.
    read: OnceCell<(Poly, String)>,
    field: OnceCell<Field>,
}

impl<'a> Rational<'a> {
    pub(super) fn new(text: Cow<'a, str>, context: &'a Context) -> Self {
        Self { context, text, read: OnceCell::new(), field: OnceCell::new() }
    }

    fn read(&self) -> Result<&(Poly, String)> {
        once(&self.read, || {
            let (text, options) = (&*self.text, &self.context.options);
            let (poly, variable) = match self.context.coefficients {
                Some(order) => (Poly::parse_coefficients(text, order, options).blame("polynomial")?, None),
                None => match Poly::parse_with_variable(text, options) {
                    // A tower has a polynomial only once its field is made.
                    Err(error) if error.kind() == ErrorKind::Syntax => {
                        let field = once(&self.field, || Field::parse(text, options).blame("polynomial"))?;
                        (field.polynomial(), Some(field.variable()))
                    }
                    read => read.blame("polynomial")?,
                },
            };
            if let Some(word) = variable.filter(|&name| name == text.trim() && name.chars().count() > 1) {
                let message = format!("`{word:.40}` is a word, not a polynomial: a file needs --file");
                return Err(Failure::invalid(message));
            }
            Ok((poly, variable.unwrap_or("x").to_owned()))
        })
    }

    pub fn polynomial(&self) -> Result<&Poly> {
        Ok(&self.read()?.0)
    }

    fn variable(&self) -> Result<&str> {
        Ok(&self.read()?.1)
    }

    pub fn field(&self) -> Result<&Field> {
        let polynomial = self.polynomial()?;
        once(&self.field, || Ok(Field::new(polynomial, &self.context.options)?))
    }

    /// The field, if the text has been read and is a tower.
    pub fn tower(&self) -> Option<&Field> {
        self.field.get().filter(|field| field.generators().len() > 1)
    }

    /// The polynomial over `Q_p`, with the precision that its text and `known_to` give it.
    pub fn padic(&self, p: &Int, known_to: Option<i64>) -> Result<PadicPoly> {
        let options = &self.context.options;
        let is_inexact = self.text.contains("O(") || self.text.contains("Mod(");
        let f = if self.context.coefficients.is_none() && is_inexact {
            PadicPoly::parse(&self.text, p, options).map_err(|error| match error.kind() {
                ErrorKind::NotPrime => Failure::from(error),
                _ => Failure::from(error).within("polynomial"),
            })?
        } else {
            PadicPoly::new(self.polynomial()?, p, &[], options)?
        };
        Ok(if let Some(precision) = known_to { f.known_to(precision)? } else { f })
    }

    /// Reads an element as a numerator and a denominator, which spares an inversion. `flag` is its argument.
    pub fn quotient(&self, text: &str, flag: &str) -> Result<(Poly, Poly)> {
        let (field, options) = (self.field()?, &self.context.options);
        match self.context.coefficients {
            Some(order) if !text.contains(char::is_alphabetic) => {
                Poly::parse_coefficients(text, order, options).map(|element| (element, Int::ONE.into()))
            }
            _ => field.parse_quotient(text, Some(self.root_in(text)?), options),
        }
        .blame(flag)
    }

    /// Reads an element. `flag` is its argument.
    pub fn element(&self, text: &str, flag: &str) -> Result<Poly> {
        self.field()?.parse_element(text, Some(self.root_in(text)?), &self.context.options).blame(flag)
    }

    /// What the text of an element calls the root: the generator that a pasted field names, or the variable.
    fn root_in(&self, element: &str) -> Result<&str> {
        // A tower knows its generators itself.
        let generator =
            Poly::generator_name(&self.text, &self.context.options)?.filter(|_| self.tower().is_none());
        Ok(generator.filter(|name| mentions(element, name)).unwrap_or(self.variable()?))
    }

    /// An element as an answer has it: in `x`, or in the generators of a tower.
    pub fn print(&self, element: &Poly) -> Result<String> {
        if self.tower().is_some() { self.print_as_read(element) } else { Ok(element.to_string()) }
    }

    /// An element in the names of the text.
    pub fn print_as_read(&self, element: &Poly) -> Result<String> {
        let options = &self.context.options;
        Ok(match self.tower() {
            Some(tower) => tower.element_text(element, options)?,
            None => element.to_text(self.variable()?, options)?,
        })
    }
}
