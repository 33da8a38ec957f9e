//! The explanation of a prime of a number field in an extension.

use super::{Explanation, Expression, Legend, Notation};
use crate::arith::standard::StandardPoly;
use crate::base::StandardBase;
use crate::error::Result;
use crate::flint::{Poly, ZPoly};
use crate::local::Local;
use crate::options::Options;
use crate::{CompletionPoly, RelativeDecomposition};

impl RelativeDecomposition {
    /// Reads this decomposition's own tree of types. Its keys are over a standard form of the completion of the
    /// base: their coefficients are polynomials in a uniformizer `pi` and an unramified `t`, which the heading defines.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn explain(&self, options: &Options) -> Result<Explanation> {
        let generator = &self.base_prime().generator(options)?;
        self.call(options, "explaining", 1, |local| {
            Explanation::new(local, &OverCompletion { of: self, generator, local })
        })
    }
}

struct OverCompletion<'a, 'b> {
    of: &'a RelativeDecomposition,
    /// It generates the prime of the base together with p.
    generator: &'a Poly,
    local: &'a Local<'a, StandardBase<'b>>,
}

impl OverCompletion<'_, '_> {
    /// An element of the standard form.
    fn element(&self, flat: &ZPoly) -> Expression {
        let rows = flat.chunks(self.local.base.form().f());
        Expression::nested(rows.map(|row| Expression::new(ZPoly::new(row.to_vec()), "t")), "pi")
    }
}

impl<'b> Notation<StandardBase<'b>> for OverCompletion<'_, 'b> {
    fn legend(&self) -> Legend {
        let (form, p, base) = (self.local.base.form(), self.of.p(), self.of.field().base().polynomial());
        let mut note = format!(
            "Over the field of {}, at P = ({p}, {})",
            base.display_in("a"),
            self.generator.display_in("a")
        );
        if form.f() > 1 {
            note += &format!(", with {} = 0", Poly::from(form.unramified().clone()).display_in("t"));
        }
        let rows = form.eisenstein().chunks(form.f()).map(|row| Poly::from_coefficients(row.iter().cloned()));
        let eisenstein = CompletionPoly::from_coefficients(rows);
        let meaning = match form.e() {
            1 => p.to_string(),
            _ => format!("a root of {}", eisenstein),
        };
        Legend {
            p: p.clone(),
            symbol: "pi",
            meaning: Some(meaning),
            noun: "prime",
            variable: "x".to_owned(),
            note: Some(note),
        }
    }

    fn polynomial(&self) -> Expression {
        Expression::nested(self.local.f.iter().map(|c| Expression::new(c.clone(), "a")), "x")
    }

    fn key(&self, key: &StandardPoly) -> Expression {
        Expression::nested(key.iter().map(|c| self.element(c)), "x")
    }

    fn rescaled(&self, _: i64) -> Option<Expression> {
        None
    }
}
