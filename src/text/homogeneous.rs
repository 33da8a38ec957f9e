//! A projective plane curve: a homogeneous text in three variables, which is read with one of them set to 1.

use std::cell::Cell;

use super::ring::{Extent, Ring};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::Int;
use crate::run::Run;

/// What `read` makes of a plane curve in these sorted `names`, beside which the text can have a `constant`.
///
/// `read` gets the names of the affine variables, and the one that is 1 if the curve is projective. It returns the
/// curve and its total degree. The last name that serves is set to 1, but never that of the `base`.
pub(crate) fn in_affine_chart<T>(
    text: &str,
    names: &[&str],
    [base, constant]: [&str; 2],
    run: &Run,
    read: impl Fn(&[&str], Option<&str>) -> Result<(T, usize)>,
) -> Result<T> {
    let degrees = Degrees { constant, is_homogeneous: Cell::new(true) };
    let degree = match names.len() {
        3 => super::evaluate(text, &[names, &[constant]].concat(), &degrees, run)?,
        _ => None,
    };
    // In a linear text, a third name is more likely a slip than a projective line.
    let Some(degree) = degree.filter(|&degree| degree > 1 && degrees.is_homogeneous.get()) else {
        return Ok(read(names, None)?.0);
    };
    for &unit in names.iter().rev().filter(|&&name| name != base) {
        let others: Vec<&str> = names.iter().copied().filter(|&name| name != unit).collect();
        // A lower degree means that a line is a component, which this chart would lose.
        let (curve, total) = read(&others, Some(unit))?;
        if total as u64 == degree || total == 0 {
            return Ok(curve);
        }
    }
    Err(Error::new(
        ErrorKind::Reducible,
        "the curve is reducible: each affine chart would lose one of its lines",
    ))
}

/// A ring that computes only total degrees. That of 0 is `None`.
struct Degrees<'a> {
    constant: &'a str,
    is_homogeneous: Cell<bool>,
}

impl Degrees<'_> {
    fn require(&self, holds: bool) {
        self.is_homogeneous.set(self.is_homogeneous.get() && holds);
    }
}

impl Ring for Degrees<'_> {
    type Value = Option<u64>;

    fn integer(&self, n: Int) -> Result<Option<u64>> {
        Ok((!n.is_zero()).then_some(0))
    }

    fn variable(&self, name: &str) -> Result<Option<u64>> {
        Ok(Some((name != self.constant).into()))
    }

    fn negate(&self, a: Option<u64>) -> Result<Option<u64>> {
        Ok(a)
    }

    fn add(&self, a: Option<u64>, b: Option<u64>) -> Result<Option<u64>> {
        self.require(a.zip(b).is_none_or(|(a, b)| a == b));
        Ok(a.or(b))
    }

    fn multiply(&self, a: &Option<u64>, b: &Option<u64>) -> Result<Option<u64>> {
        Ok(a.zip(*b).map(|(a, b)| a.saturating_add(b)))
    }

    fn divide(&self, a: &Option<u64>, b: &Option<u64>) -> Result<Option<u64>> {
        self.require(*b == Some(0));
        Ok(*a)
    }

    fn extent(&self, _: &Option<u64>) -> Extent {
        Extent { degrees: [0, 0], words: 0, height: 0.0 }
    }
}
