//! The explanation of a place of `F_q(t)`.

use super::{Explanation, Expression, Legend, Notation};
use crate::arith::Polynomial;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::base::{Base, Tadic};
use crate::error::Result;
use crate::flint::ZPoly;
use crate::function_field::{ModulusOrigin, PlaceDecomposition};
use crate::local::Local;
use crate::options::Options;

/// Names for `1/t`, of which the first that is free is taken.
const RECIPROCALS: [&str; 3] = ["u", "v", "w"];

impl PlaceDecomposition {
    /// Reads this decomposition's own tree of types. At infinity its polynomials are in `u = 1/t`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn explain(&self, options: &Options) -> Result<Explanation> {
        self.call(options, "explaining", 1, |local| {
            Explanation::new(local, &AtPlace { decomposition: self, local })
        })
    }
}

struct AtPlace<'a, 'r> {
    decomposition: &'a PlaceDecomposition,
    local: &'a Local<'a, Tadic<'r>>,
}

impl AtPlace<'_, '_> {
    /// The variable of the coefficients, and that of the base. They differ at infinity.
    fn names(&self) -> [&str; 2] {
        let field = self.decomposition.field();
        let base = field.base_variable().unwrap_or_default();
        let mut free = RECIPROCALS
            .into_iter()
            .filter(|name| ![base, field.variable(), field.generator()].contains(name));
        [free.next().filter(|_| self.decomposition.is_infinite()).unwrap_or(base), base]
    }
}

impl<'r> Notation<Tadic<'r>> for AtPlace<'_, 'r> {
    fn legend(&self) -> Legend {
        let (field, [shown, base]) = (self.decomposition.field(), self.names());
        let mut note = format!("Over F_{}", field.q());
        if self.local.base.ring.stride > 1 {
            note += &format!(", where {} = 0", field.modulus().display_in(field.generator()));
        }
        if field.modulus_origin() == ModulusOrigin::Conway {
            note += " (Conway's polynomial)";
        }
        if shown != base {
            note += &format!(", with {shown} = 1/{base}");
        }
        Legend {
            p: field.p().clone(),
            symbol: "P",
            meaning: Some(self.decomposition.place().to_string()),
            noun: "place",
            variable: field.variable().to_owned(),
            note: Some(note),
        }
    }

    fn polynomial(&self) -> Expression {
        self.key(self.local.f)
    }

    fn key(&self, key: &Bivariate) -> Expression {
        let (ring, [shown, _]) = (self.local.base.ring, self.names());
        let coefficients = self.decomposition.fibre().readable(key, ring).into_vec();
        Expression::nested(
            coefficients.into_iter().map(|c| in_t(c, shown, self.decomposition.field().generator(), ring)),
            self.decomposition.field().variable(),
        )
    }

    fn rescaled(&self, exponent: i64) -> Option<Expression> {
        let Local { f, base, .. } = self.local;
        let scaled = |i| {
            base.times_pi(f.term(i), exponent * (f.degree() - i) as i64).into_vec().pop().unwrap_or_default()
        };
        let leading = base.valuation(f.leading(), i64::MAX);
        Some(self.key(&base.over_pi((0..f.len()).map(scaled).collect(), leading, i64::MAX)))
    }
}

fn in_t(flat: ZPoly, variable: &str, generator: &str, ring: Fqt) -> Expression {
    if ring.stride == 1 {
        return Expression::new(flat, variable);
    }
    Expression::nested(
        flat.chunks(ring.stride).map(|c| Expression::new(ZPoly::new(c.to_vec()), generator)),
        variable,
    )
}
