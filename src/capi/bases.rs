//! The handles that serve every base: a decomposition, a prime and an ideal.
//!
//! What means the same over each base, such as `e` and `f`, goes through [`any`]. A call that takes or gives
//! elements asks for its own base, and refuses the others.

use super::status::{Failure, Outcome, Status};
use crate::{
    Decomposition, Ideal, PartialIdeal, PartialRelativeIdeal, Place, PlaceDecomposition, Prime,
    RelativeDecomposition, RelativeIdeal, RelativePrime,
};

/// The prime ideals of a field above one prime of its base.
#[derive(PartialEq)]
pub enum AnyDecomposition {
    Absolute(Decomposition),
    Relative(RelativeDecomposition),
    Function(PlaceDecomposition),
}

/// A prime ideal of a field over any base.
#[derive(Clone, PartialEq)]
pub enum AnyPrime {
    Absolute(Prime),
    Relative(RelativePrime),
    Function(Place),
}

/// A nonzero fractional ideal in factored form, of a field over Q or over a number field.
#[derive(PartialEq)]
pub enum AnyIdeal {
    Absolute(Ideal),
    Relative(RelativeIdeal),
}

/// A nonzero fractional ideal that is factored as far as the effort went, and keeps the rest.
pub enum AnyPartialIdeal {
    Absolute(PartialIdeal),
    Relative(PartialRelativeIdeal),
}

/// As [`any`], for an ideal. A second handle gives `$other` what it holds, and must have the same base.
macro_rules! either {
    ($kind:ident, $handle:expr, |$inner:ident $(, $other:ident)?| $body:expr) => {
        match $handle {
            $kind::Absolute($inner) => {
                $(let $other = given!($other).absolute()?;)?
                $body
            }
            $kind::Relative($inner) => {
                $(let $other = given!($other).relative()?;)?
                $body
            }
        }
    };
}

/// Evaluates `$body` with what a handle of the type `$kind` holds, whatever its base.
macro_rules! any {
    ($kind:ident, $handle:expr, |$inner:ident| $body:expr) => {
        match $handle {
            $kind::Absolute($inner) => $body,
            $kind::Relative($inner) => $body,
            $kind::Function($inner) => $body,
        }
    };
}

/// Makes the conversions between a variant of a handle and its type. `$field` says what kind of field it is of.
macro_rules! variant {
    ($kind:ident::$variant:ident($inner:ty), $method:ident, $field:literal) => {
        impl From<$inner> for Box<$kind> {
            fn from(inner: $inner) -> Self {
                Box::new($kind::$variant(inner))
            }
        }

        impl $kind {
            pub(super) fn $method(&self) -> Outcome<&$inner> {
                match self {
                    Self::$variant(inner) => Ok(inner),
                    _ => Err(other_base($field)),
                }
            }
        }
    };
}

variant!(AnyDecomposition::Absolute(Decomposition), absolute, "a number field over Q");
variant!(AnyPrime::Absolute(Prime), absolute, "a number field over Q");
variant!(AnyDecomposition::Relative(RelativeDecomposition), relative, "an extension of a number field");
variant!(AnyPrime::Relative(RelativePrime), relative, "an extension of a number field");
variant!(AnyDecomposition::Function(PlaceDecomposition), function, "a function field");
variant!(AnyPrime::Function(Place), function, "a function field");
variant!(AnyIdeal::Absolute(Ideal), absolute, "a number field over Q");
variant!(AnyIdeal::Relative(RelativeIdeal), relative, "an extension of a number field");
variant!(AnyPartialIdeal::Absolute(PartialIdeal), absolute, "a number field over Q");
variant!(AnyPartialIdeal::Relative(PartialRelativeIdeal), relative, "an extension of a number field");

fn other_base(field: &str) -> Failure {
    let message =
        format!("this function is for the primes and ideals of {field}, and the handle has another base");
    Failure::new(Status::MONTES_ERROR_FIELD_MISMATCH, message)
}

/// The primes of a number field over Q that these handles hold.
pub(super) fn absolute_primes(primes: &[AnyPrime]) -> Outcome<Vec<Prime>> {
    primes.iter().map(|prime| prime.absolute().cloned()).collect()
}

/// The same for an extension of a number field.
pub(super) fn relative_primes_of(primes: &[AnyPrime]) -> Outcome<Vec<RelativePrime>> {
    primes.iter().map(|prime| prime.relative().cloned()).collect()
}
