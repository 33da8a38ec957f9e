//! The types that a caller asks for, and their text.

use std::fmt;

use crate::arith::gcd;
use crate::error::{Error, ErrorKind, Result};

/// The numbers of a type, for [`construct`](crate::construct()). Keys and residual polynomials are
/// left to chance.
///
/// Types share their levels from 0 up for as long as these are equal, variants included. The last
/// level of a type is its own, since that is what singles out its prime.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TypeSpec {
    /// Level 0 first.
    pub(super) levels: Vec<LevelSpec>,
}

/// The slope `-h / e` and the degree `f` of the residual polynomial. Level 0 has slope 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct LevelSpec {
    pub h: u64,
    pub e: u64,
    pub f: u64,
    pub variant: u64,
}

impl TypeSpec {
    /// A type of order 0: an irreducible factor modulo p of this degree.
    pub fn new(base_degree: u64) -> Self {
        Self { levels: vec![LevelSpec { h: 0, e: 1, f: base_degree, variant: 0 }] }
    }

    /// Adds a level whose side has the slope `-h / e`, in the sense of
    /// [`TypeLevel::slope`](crate::TypeLevel::slope), and whose residual polynomial has degree `f`.
    #[must_use]
    pub fn with_level(mut self, h: u64, e: u64, f: u64) -> Self {
        self.levels.push(LevelSpec { h, e, f, variant: 0 });
        self
    }

    /// Sets the variant of the top level, which is 0 at first. Levels that differ only in their
    /// variants get different residual polynomials.
    #[must_use]
    pub fn with_variant(mut self, variant: u64) -> Self {
        if let Some(top) = self.levels.last_mut() {
            top.variant = variant;
        }
        self
    }

    /// Reads types such as `1/2:1,3/1:2; 1/2:1@1`, with a semicolon between two of them.
    ///
    /// A level is `H/E:F@VARIANT`, in which all but `H` may be left out. A first entry `0:F` is
    /// level 0, which otherwise has `base_degree`.
    ///
    /// # Errors
    /// [`ErrorKind::Syntax`].
    pub fn parse_list(text: &str, base_degree: u64) -> Result<Vec<Self>> {
        let parse = |text: &str| {
            let mut levels = text.split(',').map(LevelSpec::parse).collect::<Result<Vec<_>>>()?;
            if levels[0].h != 0 {
                levels.splice(..0, Self::new(base_degree).levels);
            }
            Ok(Self { levels })
        };
        text.split(';').map(parse).collect()
    }

    /// Fails unless a type can have these numbers. `number` names it, from 1.
    pub(super) fn validate(&self, number: usize) -> Result<()> {
        for (order, level) in self.levels.iter().enumerate() {
            let LevelSpec { h, e, f, .. } = *level;
            let fault = if f == 0 {
                "the degree F must be 1 or more"
            } else if e == 0 {
                "E must be 1 or more"
            } else if h == 0 && order > 0 {
                "H must be 1 or more above level 0"
            } else if h.max(e) > i64::MAX as u64 {
                "H and E must be below 2^63"
            } else if gcd(h as i64, e as i64) != 1 {
                "H and E must be coprime"
            } else {
                continue;
            };
            let message = format!("type {number}, level {order} ({level}): {fault}");
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        Ok(())
    }
}

impl LevelSpec {
    fn parse(text: &str) -> Result<Self> {
        let (rest, variant) = text.split_once('@').unwrap_or((text, "0"));
        let (rest, f) = rest.split_once(':').unwrap_or((rest, "1"));
        let (h, e) = rest.split_once('/').unwrap_or((rest, "1"));
        if let [Ok(h), Ok(e), Ok(f), Ok(variant)] = [h, e, f, variant].map(|number| number.trim().parse()) {
            return Ok(Self { h, e, f, variant });
        }
        let advice = match text.trim() {
            negative if negative.starts_with('-') => "write the slope -H/E without its sign",
            _ => "expected H/E:F with whole numbers below 2^64, such as 3/2:1",
        };
        Err(Error::new(ErrorKind::Syntax, format!("`{:.40}` is not a level: {advice}", text.trim())))
    }
}

impl fmt::Display for LevelSpec {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self { h: 0, e: 1, f, .. } => write!(out, "0:{f}")?,
            Self { h, e, f, .. } => write!(out, "{h}/{e}:{f}")?,
        }
        if self.variant == 0 { Ok(()) } else { write!(out, "@{}", self.variant) }
    }
}

/// Prints as [`TypeSpec::parse_list`] reads, with level 0.
impl fmt::Display for TypeSpec {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.levels
            .iter()
            .enumerate()
            .try_for_each(|(i, level)| write!(out, "{}{level}", if i == 0 { "" } else { "," }))
    }
}
