//! Towers. A field over a field is one more simple extension of the bottom one, which remembers how it was built, so
//! that its elements are read and printed in the caller's generators.

use super::field::GlobalField;
use crate::error::Result;
use crate::flint::Int;
use crate::run::Run;

/// The top step of a tower: the field `below` with a root `theta` of an equation. The root of the whole field over
/// the bottom one is `theta + shift`.
pub(crate) struct Storey<F: GlobalField> {
    pub below: F,
    /// The name of `theta`.
    pub variable: String,
    /// The coefficients of its monic equation, without the leading one.
    pub equation: Vec<F::Element>,
    pub shift: F::Element,
}

impl<F: GlobalField> Storey<F> {
    /// A polynomial in `theta + shift` over the field below, as one in `theta` of a degree below the equation's.
    pub fn expand(&self, coefficients: &[F::Element], run: &Run) -> Result<Vec<F::Element>> {
        let (field, zero) = (&self.below, self.below.integer(Int::ZERO));
        let mut value = Vec::new();
        for c in coefficients.iter().rev() {
            value = times_linear_plus(field, value, &self.shift, c, run)?;
            if value.len() > self.equation.len()
                && let Some(top) = value.pop().filter(|top| *top != zero)
            {
                for (entry, c) in value.iter_mut().zip(&self.equation).filter(|(_, c)| **c != zero) {
                    *entry = field.combine_in(entry, &field.product_in(c, &top, run)?, true, run)?;
                }
            }
        }
        Ok(value)
    }

    /// The text of a quotient, whose numerator is as for [`Self::expand`]. `text` prints an element of the field below.
    pub fn text(
        &self,
        numerator: &[F::Element],
        denominator: &F::Element,
        text: impl Fn(&F::Element) -> Result<String>,
        run: &Run,
    ) -> Result<String> {
        let inverse = self.below.inverse_in(denominator, run)?;
        let coefficient = |c: &F::Element| text(&self.below.product_in(c, &inverse, run)?);
        let coefficients =
            self.expand(numerator, run)?.iter().map(coefficient).collect::<Result<Vec<_>>>()?;
        Ok(polynomial_text(&coefficients, &self.variable))
    }
}

/// One step of Horner's rule: `a (x + shift) + constant`.
pub(crate) fn times_linear_plus<F: GlobalField>(
    field: &F,
    mut a: Vec<F::Element>,
    shift: &F::Element,
    constant: &F::Element,
    run: &Run,
) -> Result<Vec<F::Element>> {
    let zero = field.integer(Int::ZERO);
    a.insert(0, constant.clone());
    for i in (1..a.len()).filter(|_| *shift != zero) {
        if a[i] != zero {
            a[i - 1] = field.combine_in(&a[i - 1], &field.product_in(&a[i], shift, run)?, false, run)?;
        }
    }
    Ok(a)
}

/// The polynomial whose coefficients, the constant first, have these texts.
pub(crate) fn polynomial_text(coefficients: &[String], variable: &str) -> String {
    let mut text = String::new();
    for (i, c) in coefficients.iter().enumerate().rev().filter(|(_, c)| *c != "0") {
        let power = if i > 1 { format!("{variable}^{i}") } else { variable.to_owned() };
        let term = match &c[..] {
            _ if i == 0 => c.clone(),
            "1" => power,
            "-1" => format!("-{power}"),
            _ if is_sum(c) => format!("({c})*{power}"),
            _ => format!("{c}*{power}"),
        };
        match term.strip_prefix('-') {
            _ if text.is_empty() => text = term,
            Some(rest) => text.extend([" - ", rest]),
            None => text.extend([" + ", &term]),
        }
    }
    if text.is_empty() { "0".to_owned() } else { text }
}

/// Whether a text of ours has a space outside all brackets, as only a sum does.
fn is_sum(text: &str) -> bool {
    let mut depth = 0;
    text.chars().any(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ' ' && depth == 0
    })
}

/// A name for the root of a whole tower.
pub(crate) fn root_name(is_taken: impl Fn(&str) -> bool) -> String {
    (0..).map(|i| format!("z{i}")).find(|name| !is_taken(name)).unwrap_or_default()
}
