//! Random types with the planned numbers, and a representative of each.

use std::collections::HashSet;
use std::sync::Arc;

use super::irreducible;
use super::plan::{Plan, Vertex};
use crate::arith::{Padic, Quotient, Random};
use crate::base::{Base, ResidualPoly};
use crate::error::Result;
use crate::flint::ZPoly;
use crate::om::Level;

/// A type with a representative. A level with `e = f = 1` changes only the key, as a refinement does.
struct Extended {
    level: Arc<Level<ZPoly>>,
    key: ZPoly,
}

/// Fails unless there is memory for the lifts, which multiply out powers of the lower keys exactly.
pub(super) fn reserve(plan: &Plan, zp: &Padic) -> Result<()> {
    let (mut digits, mut most) = (vec![0; plan.vertices.len()], 0);
    for (i, vertex) in plan.vertices.iter().enumerate().filter(|(_, it)| !it.children.is_empty()) {
        let exponent = if vertex.parent == 0 { 0 } else { (vertex.spec.e * vertex.spec.f) as i64 - 1 };
        digits[i] = digits[vertex.parent] + exponent * (plan.vertices[vertex.parent].digits() + 2);
        most = most.max((zp.bits(digits[i]) / 8 + 8).saturating_mul(8 * vertex.degree() as u64));
    }
    zp.run.reserve(most)
}

/// A representative of each type. It is irreducible over `Q_p`.
pub(super) fn draw(plan: &Plan, random: &mut Random, zp: &Padic) -> Result<Vec<ZPoly>> {
    let (mut factors, mut done) = (Vec::new(), 0);
    let mut pending: Vec<(&Vertex, Option<Extended>)> = vec![(&plan.vertices[0], None)];
    while let Some((parent, below)) = pending.pop() {
        let mut taken = HashSet::new();
        for vertex in parent.children.iter().map(|&child| &plan.vertices[child]) {
            zp.run.report("constructing", done, plan.vertices.len() as u64 - 1)?;
            done += 1;
            let field = below.as_ref().map_or(Ok(zp.residue_field()), |it| it.level.field(zp))?;
            let psi = loop {
                let psi = field.unflatten(irreducible::draw(
                    field.finite_field(),
                    vertex.spec.f as usize,
                    random,
                    zp,
                )?);
                let is_y = below.is_some() && psi.coefficient(0).is_zero();
                if !is_y && taken.insert((vertex.spec.h, vertex.spec.e, psi.clone())) {
                    break psi;
                }
            };
            let mut extended = match &below {
                Some(below) => below.extend(vertex, psi, zp)?,
                None => Extended { key: zp.lift(&psi), level: Level::first(psi) },
            };
            extended.disguise(vertex, random, zp)?;
            if vertex.children.is_empty() {
                factors.push(extended.key);
            } else {
                pending.push((vertex, Some(extended)));
            }
        }
    }
    Ok(factors)
}

impl Extended {
    /// Unlike [`Level::representative`] this keeps only the digits that matter, since an exact power
    /// of a random key grows with the square of the degree.
    fn extend(&self, vertex: &Vertex, psi: ResidualPoly, zp: &Padic) -> Result<Self> {
        let (e, f) = (vertex.spec.e as usize, vertex.spec.f as usize);
        let modulus = zp.modulus(vertex.digits());
        let (stride, mut key) = (modulus.pow(&self.key, e)?, ZPoly::one());
        for j in (0..f).rev() {
            let lift = self.level.lift(psi.coefficient(j), (f - j) as i64 * vertex.value, zp)?;
            key = modulus.reduce(&modulus.mul(&key, &stride)? + &lift.lowered_to(0, zp));
        }
        let level = match e * f {
            1 => self.level.clone(),
            _ => self.level.extend(self.key.clone(), vertex.value, e as i64, psi),
        };
        Ok(Self { level, key })
    }

    /// Adds random terms of greater value, so that the key is not the one that the algorithm tries first.
    fn disguise(&mut self, vertex: &Vertex, random: &mut Random, zp: &Padic) -> Result<()> {
        let mut noise = |length: i64| (0..length).map(|_| random.below(zp.p)).collect::<ZPoly>();
        // A last level has no other need of its residue field, which is costly.
        if !vertex.children.is_empty() {
            let residue = self.level.field(zp)?.element(noise(vertex.residue_degree))?;
            self.key += &self.level.lift(residue, vertex.cut() + 1, zp)?.lowered_to(0, zp);
        }
        let reduced = zp.modulus(vertex.digits()).canonical(std::mem::take(&mut self.key));
        self.key = &reduced + &zp.multiply(noise(vertex.degree()), vertex.digits());
        Ok(())
    }
}
