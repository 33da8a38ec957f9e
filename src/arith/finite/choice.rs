//! Which ring of polynomials does a job. No result depends on the choice.

use super::binary::BinaryRing;
use super::lanes::LaneRing;
use crate::flint::{Int, Processor};

/// The rings of our own, the fastest first. Each takes some prime fields.
pub(super) enum OwnRing {
    Binary(BinaryRing),
    Short(LaneRing<[u16; 48], 8>),
    Narrow(LaneRing<Vec<u16>, 32>),
    Middle(LaneRing<Vec<u32>, 16>),
    Wide(LaneRing<Vec<u64>, 16>),
}

impl OwnRing {
    /// The ring for polynomials of up to `length` coefficients modulo `p`, unless FLINT's is better.
    #[inline]
    pub fn new(p: &Int, length: usize, processor: Processor) -> Option<Self> {
        (BinaryRing::new(p, length, processor).map(Self::Binary))
            .or_else(|| LaneRing::new(p, length, processor).map(Self::Short))
            .or_else(|| LaneRing::new(p, length, processor).map(Self::Narrow))
            .or_else(|| LaneRing::new(p, length, processor).map(Self::Middle))
            .or_else(|| LaneRing::new(p, length, processor).map(Self::Wide))
    }
}

/// Evaluates `$body` with `$factorer` over the fastest ring for lists of up to `$length` entries.
macro_rules! with_factorer {
    ($field:expr, $zp:expr, $length:expr, |$factorer:ident| $body:expr) => {{
        use $crate::arith::finite::{binary_extension::BinaryExtension, choice::OwnRing};
        use $crate::flint::{FqRing, Processor};
        let (zp, extension) = ($zp, $field.degree());
        macro_rules! over {
            ($ring:expr) => {{
                let $factorer = $crate::arith::finite::factor::Factorer { ring: $ring, zp, extension };
                let result = $body;
                result
            }};
        }
        match (extension == 1).then(|| OwnRing::new(zp.p, $length, Processor::detect())).flatten() {
            Some(OwnRing::Binary(ring)) => over!(ring),
            Some(OwnRing::Short(ring)) => over!(ring),
            Some(OwnRing::Narrow(ring)) => over!(ring),
            Some(OwnRing::Middle(ring)) => over!(ring),
            Some(OwnRing::Wide(ring)) => over!(ring),
            None => match BinaryExtension::new(zp.p, $field.modulus(), $length, Processor::detect()) {
                Some(ring) => over!(&ring),
                None => {
                    let ring = FqRing::new(zp.p, $field.modulus());
                    over!(&ring)
                }
            },
        }
    }};
}

pub(super) use with_factorer;
