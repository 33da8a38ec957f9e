//! What each singular branch works on: f itself, or the branch's own factor of it.
//!
//! The cofactor is a unit at the branch's roots. It changes no value, and a residual polynomial only
//! by a constant, so a branch can change over between any two steps.

use std::borrow::Cow;

use super::precision::first_precision;
use super::switches::Shortcuts;
use crate::arith::{Polynomial, Quotient};
use crate::base::Base;
use crate::error::Result;
use crate::om::dedekind::DEDEKIND_PRECISION;
use crate::om::hensel::HenselLifting;
use crate::om::residual::Part;
use crate::om::source::{Source, Truncated};

/// Below this degree, every branch works on all of f.
const WORTH_SEPARATING: usize = 24;
/// So many branches are worth separating even while the first precision is enough.
const CROWD: usize = 256;
/// A step of Hensel lifting costs almost as much for a small gain as for a large one. So it adds at least the
/// first of these fractions to the precision that it had, and the second to the one that is needed.
const LEAST_GAIN_FRACTION: i64 = 4;
const SPARE_FRACTION: i64 = 64;

pub(in crate::om) struct Branches<'a, B: Base> {
    f: &'a dyn Source<B::Poly>,
    base: &'a B,
    may_separate: bool,
    /// The precision that was last prepared.
    precision: i64,
    /// f to that precision, until the branches are separated.
    whole: B::Poly,
    separated: Option<Separated<'a, B>>,
}

struct Separated<'a, B: Base> {
    lifting: HenselLifting<B::Poly>,
    factors: Vec<Truncated<'a, B>>,
}

impl<'a, P: Polynomial, B: Base<Poly = P>> Branches<'a, B> {
    pub fn new(f: &'a dyn Source<P>, shortcuts: Shortcuts, base: &'a B) -> Result<Self> {
        let precision = if f.is_costly() { DEDEKIND_PRECISION } else { first_precision(base) };
        let may_separate = shortcuts.separate_branches && f.degree() >= WORTH_SEPARATING;
        Ok(Self { f, base, may_separate, precision, whole: f.at(precision)?, separated: None })
    }

    /// A branch's polynomial, to the precision that was last prepared.
    pub fn polynomial(&self, branch: usize) -> &P {
        self.separated.as_ref().map_or(&self.whole, |it| &it.factors[branch].poly)
    }

    pub fn source(&self, branch: usize) -> &dyn Source<P> {
        self.separated.as_ref().map_or(self.f, |it| &it.factors[branch])
    }

    /// Meets `needs`, which are pairs of a branch and a precision. Other branches are finished.
    /// The branches are the `singular` ones among the parts of f modulo `pi`.
    pub fn prepare(&mut self, needs: &[(usize, i64)], modulo_pi: &[Part], singular: &[usize]) -> Result<()> {
        let needed = needs.iter().map(|&(_, precision)| precision).max().unwrap_or(0);
        let must_separate = self.may_separate && self.separated.is_none() && singular.len() >= CROWD;
        if needed <= self.precision && !must_separate {
            return Ok(());
        }
        let is_dear = needed > first_precision(self.base) || self.separated.is_some();
        if !(must_separate || (self.may_separate && is_dear && modulo_pi.len() > 1)) {
            (self.whole, self.precision) = (self.f.at(needed)?, needed);
            return Ok(());
        }
        if needed > self.precision {
            let least = self.precision + self.precision / LEAST_GAIN_FRACTION;
            self.precision = least.max(needed + needed / SPARE_FRACTION);
        }
        let separated = match self.separated.take() {
            Some(separated) => separated,
            None => self.separate(singular.iter().map(|&i| &modulo_pi[i]))?,
        };
        let Separated { lifting, factors } = self.separated.insert(separated);
        let mut wanted = vec![false; singular.len()];
        needs.iter().for_each(|&(branch, _)| wanted[branch] = true);
        for (branch, factor) in
            lifting.lift(&self.f.at(self.precision)?, self.precision, &wanted, self.base)?
        {
            (factors[branch].poly, factors[branch].precision) = (Cow::Owned(factor), self.precision);
        }
        Ok(())
    }

    fn separate<'p>(&self, parts: impl Iterator<Item = &'p Part>) -> Result<Separated<'a, B>> {
        let (base, size) = (self.base, self.f.size());
        let power = |part: &Part| {
            base.modulo(1).pow(&base.lift(&part.factors(base.residue_field())?[0]), part.multiplicity)
        };
        let powers: Vec<P> = parts.map(power).collect::<Result<_>>()?;
        let factors =
            powers.iter().map(|poly| Truncated { poly: Cow::Owned(poly.clone()), precision: 1, size, base });
        Ok(Separated { factors: factors.collect(), lifting: HenselLifting::new(&self.whole, powers, base)? })
    }
}
