//! Generators of the Galois group that fit its ramification filtration, and how they permute the embeddings.
//!
//! Each step of the tower, and the tame field twice, gives an automorphism that fixes the field below. It extends to
//! the top by one root of the conjugate of each later step. Those of the steps generate the wild inertia group, and
//! elimination on the leading terms of their `sigma(pi) - pi` turns them into a basis of each `G_i / G_(i+1)`.

use std::collections::HashMap;

use super::cyclic::{Roots, Solver};
use super::splitting::{Splitting, is_wild, separation};
use super::tower::table;
use crate::Completion;
use crate::arith::standard::{Powers, StandardRing, powers_of_t};
use crate::arith::{Padic, inverse_mod};
use crate::completion::frobenius;
use crate::error::{Error, Result, check};
use crate::flint::ZPoly;

const STAGE: &str = "finding the automorphisms";

/// An automorphism of the splitting field. It is Frobenius on `W` if its level is -1, and else the identity.
#[derive(Clone)]
pub(super) struct Automorphism {
    /// The greatest `i` for which it is in `G_i`.
    pub level: i64,
    /// The image of `pi`, which is [sharp](Splitting::sharp).
    pub pi: ZPoly,
    /// The number of the image of each embedding.
    pub images: Vec<usize>,
}

/// The permutation `a` after `b`.
pub(super) fn compose(a: &[usize], b: &[usize]) -> Vec<usize> {
    b.iter().map(|&i| a[i]).collect()
}

struct Search<'a> {
    field: &'a Splitting,
    completions: &'a [&'a Completion],
    ring: &'a StandardRing<'a>,
    /// Absent for a tame field.
    solver: Option<Solver<'a>>,
    precisions: Vec<i64>,
    numbers: HashMap<(usize, usize, &'a ZPoly), usize>,
}

impl Splitting {
    /// A Frobenius element, then a generator of the tame inertia if that is not trivial, and then one automorphism
    /// for each step, by rising level. Those from level `i` on generate `G_i`.
    pub fn automorphisms(&self, completions: &[&Completion], zp: &Padic) -> Result<Vec<Automorphism>> {
        let ring = &StandardRing::new(&self.form, self.digits, zp)?;
        let solver = (!self.steps.is_empty()).then(|| Solver::new(ring)).transpose()?;
        let numbers =
            self.embeddings.iter().zip(0..).map(|(it, number)| ((it.source, it.twist, &it.pi), number));
        let search = Search {
            field: self,
            completions,
            ring,
            solver,
            precisions: self.precisions(),
            numbers: numbers.collect(),
        };
        check(search.numbers.len() == self.embeddings.len(), "two embeddings are the same")?;

        let levels = [-1, 0].into_iter().take(1 + usize::from(self.tame.form.e() > 1));
        let mut generators = zp.run.map(levels.collect(), |level| search.of_tame_field(level))?;
        let wild = zp.run.map((0..self.steps.len()).rev().collect(), |step| {
            zp.run.report(STAGE, (self.steps.len() - 1 - step) as u64, self.steps.len() as u64)?;
            search.of_step(step)
        })?;
        let wild = search.echelon(wild)?;
        let breaks = self.polygon.lower_breaks();
        check(wild.iter().map(|it| it.level).eq(breaks), "the filtration is not that of the polygon")?;
        generators.extend(wild);
        Ok(generators)
    }
}

impl Search<'_> {
    /// An extension of Frobenius for the level -1, or of a generator of the inertia group of `T` for 0.
    fn of_tame_field(&self, level: i64) -> Result<Automorphism> {
        let (Splitting { tame, steps, form, digits, uniformizers, .. }, zp) = (self.field, self.ring.zp());
        let twist = usize::from(level < 0);
        let leading = match twist {
            0 => tame.zeta.clone(),
            _ => {
                let conjugate = frobenius(tame.form.residue_of_pi_power(zp)?, 1, tame.field(), zp)?;
                tame.leading_coefficients(tame.form.e(), conjugate, 1, zp)?.remove(0)
            }
        };
        if steps.is_empty() {
            let images = self.permutation(twist, &leading, None)?;
            return Ok(Automorphism { level, pi: form.monomial(leading, 1, zp)?, images });
        }
        if form.f() == 1 && twist == 1 {
            return Ok(Automorphism {
                level,
                pi: self.ring.pi_power(1)?,
                images: (0..self.numbers.len()).collect(),
            });
        }
        let scalars = tame.twisted(twist, digits + 1, zp)?;
        // The image is a multiple of the uniformizer of `T` by an element of `W`.
        let root = tame.root(tame.form.eisenstein(), &scalars, leading.clone(), *digits, zp)?;
        let image = match tame.form.e() {
            1 => root,
            _ => self.ring.mul(tame.form.row(&root, 1), &uniformizers[0])?,
        };
        let pi = self.extended(0, &scalars, image)?;
        let images = self.permutation(twist, &leading, Some(&self.table(&pi, &scalars)?))?;
        Ok(Automorphism { level, pi, images })
    }

    /// One that fixes the field below a step and not the field above, with its table. Its level is not set.
    fn of_step(&self, step: usize) -> Result<(Automorphism, Powers)> {
        let (uniformizers, scalars) = (&self.field.uniformizers, powers_of_t(self.field.form.f()));
        // Seen from a root, the first root is that one itself.
        let image = self.root(step, &scalars, &uniformizers[step], uniformizers[step + 1].clone(), 1)?;
        let pi = self.extended(step + 1, &scalars, image)?;
        let powers = self.table(&pi, &scalars)?;
        let images = self.permutation(0, &ZPoly::one(), Some(&powers))?;
        Ok((Automorphism { level: 0, pi, images }, powers))
    }

    /// The image of the top uniformizer, from that of the field below this step.
    fn extended(&self, step: usize, scalars: &[ZPoly], image: ZPoly) -> Result<ZPoly> {
        let mut steps = step..self.field.steps.len();
        let pi = steps.try_fold(image, |image, step| self.root(step, scalars, &image, ZPoly::ZERO, 0))?;
        Ok(self.field.form.truncate(pi, self.field.sharp, self.ring.zp()))
    }

    /// The root with this `number` of the conjugate of a step, when it is looked for from `start`.
    fn root(
        &self,
        step: usize,
        scalars: &[ZPoly],
        below: &ZPoly,
        start: ZPoly,
        number: usize,
    ) -> Result<ZPoly> {
        let poly = self.field.steps[step].image(scalars, below, self.precisions[step], self.ring)?;
        let Some(Roots::Split(mut roots)) =
            self.solver.as_ref().map(|it| it.solve(&poly, start)).transpose()?
        else {
            return Err(Error::internal("a splitting field is not normal"));
        };
        let (root, known) = poly.lift(roots.swap_remove(number), self.ring)?;
        check(known >= self.precisions[step + 1], "an automorphism has too few digits")?;
        Ok(root)
    }

    fn sharp_ring(&self) -> StandardRing<'_> {
        self.ring.lowered(self.field.form.digits_for(self.field.sharp))
    }

    /// The table that applies an automorphism.
    fn table(&self, pi: &ZPoly, scalars: &[ZPoly]) -> Result<Powers> {
        table(pi, scalars, (self.numbers.len() + 1) * self.field.form.e(), &self.sharp_ring())
    }

    /// For the automorphism that multiplies the uniformizer of `T` by an element with the residue `leading`.
    fn permutation(&self, twist: usize, leading: &ZPoly, powers: Option<&Powers>) -> Result<Vec<usize>> {
        let (Splitting { tame, form, embeddings, .. }, zp) = (self.field, self.ring.zp());
        let images = embeddings.iter().map(|embedding| {
            zp.run.checkpoint()?;
            let completion = self.completions[embedding.source];
            let pi = match powers.filter(|_| is_wild(completion)) {
                Some(powers) => {
                    let known = separation(completion, form.e()) + 1;
                    form.truncate(
                        powers.evaluate(&embedding.pi, &self.ring.lowered(form.digits_for(known)))?,
                        known,
                        zp,
                    )
                }
                None => {
                    let conjugate = frobenius(embedding.pi.clone(), twist, tame.field(), zp)?;
                    tame.field().mul_power(
                        conjugate,
                        leading,
                        (tame.form.e() / completion.form().e()) as i64,
                        zp,
                    )?
                }
            };
            let number =
                self.numbers.get(&(embedding.source, (embedding.twist + twist) % completion.form().f(), &pi));
            number.copied().ok_or_else(|| Error::internal("the image of a root is no root"))
        });
        images.collect()
    }

    /// Multiplies each automorphism by earlier ones, until its leading term is independent of theirs. None becomes
    /// the identity, because it moves a field that they fix.
    fn echelon(&self, automorphisms: Vec<(Automorphism, Powers)>) -> Result<Vec<Automorphism>> {
        let (form, zp, ring) = (&self.field.form, self.ring.zp(), &self.sharp_ring());
        let (pi, p) = (ring.pi_power(1)?, zp.p.to_i64().unwrap_or(0));
        let mut basis: Vec<(Automorphism, ZPoly, Option<Powers>)> = Vec::new();
        for (mut sigma, powers) in automorphisms {
            let mut powers = Some(powers);
            loop {
                let difference = &sigma.pi - &pi;
                sigma.level = form.valuation(&difference, self.field.sharp, zp) - 1;
                check((1..self.field.sharp - 1).contains(&sigma.level), "an automorphism has no wild level")?;
                let digit = form.digit(&difference, sigma.level + 1, zp);
                let pivot =
                    basis.iter_mut().find(|(it, own, _)| it.level == sigma.level && own.len() == digit.len());
                let Some((tau, own, table)) = pivot else {
                    basis.push((sigma, digit, powers));
                    break;
                };
                let table = match table {
                    Some(table) => table,
                    None => table.insert(self.table(&tau.pi, &powers_of_t(form.f()))?),
                };
                // At one level the digits of a product are the sums of those of its factors.
                let [a, b] = [&digit, own].map(|it| it.leading().to_i64().unwrap_or(0));
                for _ in 0..(p - a) * inverse_mod(b, p) % p {
                    (sigma.pi, sigma.images) =
                        (table.evaluate(&sigma.pi, ring)?, compose(&tau.images, &sigma.images));
                }
                powers = None;
            }
        }
        basis.sort_by_key(|(sigma, ..)| sigma.level);
        Ok(basis.into_iter().map(|(sigma, ..)| sigma).collect())
    }
}
