//! The points of a Newton polygon, of which the engine keeps only the vertices.

use crate::arith::Polynomial;
use crate::base::Base;
use crate::error::Result;

use crate::om::{Expansion, Level, Source};

/// How far above its first vertex a polygon's points are looked for.
const HEADROOM: i64 = 16;
/// The largest polynomial that is expanded again, and the most that all of them add up to, in bits.
/// These are sizes and not times, so that every run lists the same points.
const MOST_BITS: u64 = 1 << 24;
const MOST_BITS_IN_ALL: u64 = 1 << 27;

/// An abscissa `s` and an ordinate `v_r(a_s phi^s)`.
pub(super) type Point = (i64, i64);

pub(super) struct Points {
    /// From left to right.
    pub known: Vec<Point>,
    /// Every point below this ordinate is known. `None` if only the vertices are.
    pub ceiling: Option<i64>,
}

/// Finds points for as long as that is cheap.
pub(super) struct Surveyor<'a, P> {
    f: &'a dyn Source<P>,
    allowance: u64,
}

impl<'a, P: Polynomial> Surveyor<'a, P> {
    pub fn new(f: &'a dyn Source<P>) -> Self {
        Self { f, allowance: MOST_BITS_IN_ALL }
    }

    /// The points of the polygon with these vertices, in the base `key` over the type `level`.
    pub fn points(
        &mut self,
        key: &P,
        level: &Level<P>,
        vertices: &[Point],
        base: &impl Base<Poly = P>,
    ) -> Result<Points> {
        let (ceiling, length) = (vertices[0].1 + HEADROOM, vertices[vertices.len() - 1].0 as usize);
        let needed = |s: usize| level.scale.precision_for(ceiling - s as i64 * level.cut());
        let bits = base.bits(needed(0)).max(64).saturating_mul(self.f.degree() as u64 + 1);
        if bits > self.allowance.min(MOST_BITS) {
            return Ok(Points { known: vertices.to_vec(), ceiling: None });
        }
        self.allowance -= bits;
        let f = self.f.at(needed(0))?.into();
        let coefficients = Expansion::start(f, needed(0), key, length + 1, base)?.finish(needed)?;
        let mut known = Vec::new();
        for (s, a_s) in coefficients.into_iter().enumerate() {
            let ordinate =
                level.initial_form(a_s, needed(s), base)?.map(|form| form.value + s as i64 * level.cut());
            known.extend(ordinate.filter(|&u| u < ceiling).map(|u| (s as i64, u)));
        }
        Ok(Points { known, ceiling: Some(ceiling) })
    }
}
