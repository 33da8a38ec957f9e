//! From the frame of a text to the steps of a machine.

use super::frame::{self, Form, Frame};
use super::lexer::{Kind, Token};
use super::machine::Machine;
use super::names::Variable;
use super::parser::Parser;
use super::source::{Source, quote};
use super::{list, named, rational};
use crate::arith::nonzero;
use crate::error::Result;
use crate::flint::Poly;
use crate::run::Run;

/// The polynomial over Q in a text, and the name of its variable.
pub(super) fn read<'t>(text: &'t str, variable: Variable<'t>, run: &Run) -> Result<(Poly, Option<&'t str>)> {
    let source = Source(text);
    let listed = || {
        frame::sieve::coefficients(source)
            .transpose()
            .or_else(|| frame::flint::coefficients(source, None).transpose())
    };
    if matches!(variable, Variable::Any)
        && let Some(coefficients) = listed().transpose()?
    {
        return Ok((list::polynomial(source, coefficients.iter().cloned(), run)?, Some("x")));
    }
    read_frame(source, &frame::inside(text, false)?, variable, run)
}

fn read_frame<'t>(
    source: Source<'t>,
    frame: &Frame<'t>,
    variable: Variable<'t>,
    run: &Run,
) -> Result<(Poly, Option<&'t str>)> {
    let mut name = None;
    let poly = rational::evaluate(source, run, |machine| {
        name = parse(source, frame, variable, machine, run)?;
        Ok(())
    })?;
    Ok((poly, name))
}

/// Leaves the value of the frame's polynomial on the machine, and returns the name of its only variable.
pub(super) fn parse<'t>(
    source: Source<'t>,
    frame: &Frame<'t>,
    variable: Variable<'t>,
    machine: &mut impl Machine,
    run: &Run,
) -> Result<Option<&'t str>> {
    let variable = match (variable, frame.variable) {
        (Variable::Any, Some(declared)) => Variable::Given(declared),
        (Variable::Given(given), Some(declared)) if given != declared => {
            let cause =
                format!("the text declares {}, but the variable is {}", quote(declared), quote(given));
            return Err(source.error(0, cause));
        }
        _ => variable,
    };
    let Some(last) = frame.pieces.last().filter(|_| frame.form != Form::Formula) else {
        return Parser::new(source, variable, machine).statements(frame.pieces.clone());
    };
    // The other forms do not show their variable.
    let name = frame.variable.or(variable.name()).unwrap_or("x");
    let locate = |error| source.locate(last.start, error);
    { variable }
        .admit(Token { kind: Kind::Name, text: name, at: last.start, starts_line: false })
        .map_err(locate)?;
    machine.number("0")?;
    if let Form::Coefficients(order) = frame.form {
        if frame.pieces.len() > 1 {
            return Err(source.error(frame.pieces[0].start, "a list of coefficients is read only by itself"));
        }
        let entries = list::entries(source, last.clone(), run.limits().degree)?;
        for (i, entry) in entries.iter().enumerate() {
            Parser::new(source, if variable.is_several() { variable } else { Variable::None }, machine)
                .entry(entry.clone())?;
            add_term(machine, name, order.degree(i, entries.len())).map_err(locate)?;
        }
        return Ok(Some(name));
    }
    let formula =
        Frame { pieces: frame.pieces.clone(), form: Form::Formula, variable: None, generator: None };
    let (number, _) = read_frame(source, &formula, Variable::None, run)?;
    let poly = match frame.form {
        Form::Quadratic { is_reduced } => named::quadratic(&number, is_reduced, run),
        _ => named::cyclotomic(&number, run),
    };
    add_polynomial(machine, name, &poly.map_err(locate)?).map_err(locate).map(|()| Some(name))
}

/// Multiplies the top operand by a power of the variable, and adds it to the one below.
fn add_term(machine: &mut impl Machine, variable: &str, degree: usize) -> Result<()> {
    machine.variable(variable)?;
    machine.number(&degree.to_string())?;
    machine.power()?;
    machine.multiply()?;
    machine.add()
}

fn add_polynomial(machine: &mut impl Machine, variable: &str, poly: &Poly) -> Result<()> {
    for (degree, c) in nonzero(poly.numerators()) {
        machine.number(&c.abs().to_string())?;
        if c.is_negative() {
            machine.negate()?;
        }
        add_term(machine, variable, degree)?;
    }
    machine.number(&poly.denominator().to_string())?;
    machine.divide()
}
