//! The splitting field of some ramified completions, one cyclic step at a time.
//!
//! The roots are the embeddings of the completions. An embedding of the bottom of a [`Stem`] extends step by step, each
//! time by a root of a polynomial of degree p. Where the field has no such root, it grows by one.
//!
//! Every field here is a true subfield of the splitting field, whose ring is known modulo a power of p. Every element
//! carries the precision to which it is right. If that runs out, the work starts again with more digits.

use super::bound::{allow_slopes, allow_steps};
use super::cyclic::{Cyclic, Roots, Solver};
use super::tame::{Tame, allow_degree, tame_part};
use super::tower::{Stem, Step, table};
use crate::Completion;
use crate::arith::standard::{StandardForm, StandardRing, powers_of_t};
use crate::arith::{Padic, Quotient};
use crate::completion::{Polygon, absolute_form, frobenius, with_scalars};
use crate::error::{Result, check};
use crate::flint::ZPoly;

const STAGE: &str = "building the splitting field";

/// The digits of the first attempt, beyond twice those of the greatest different. No result depends on it.
const SPARE_DIGITS: i64 = 2;

/// An embedding of a completion.
#[derive(Clone)]
pub(super) struct Embedding {
    /// The completion's number among the ramified ones.
    pub source: usize,
    /// On the completion's own `W` it is the first embedding, followed by this power of Frobenius.
    pub twist: usize,
    /// The image of the uniformizer, with just the digits that tell it from its conjugates. For a tame completion it is
    /// only the leading coefficient, as a multiple of a power of the uniformizer of `T`.
    pub pi: ZPoly,
}

/// The splitting field `L`, with the tower that leads to it from `T`.
pub(super) struct Splitting {
    pub tame: Tame,
    pub form: StandardForm,
    pub polygon: Polygon,
    /// Those of the form, the steps and the uniformizers.
    pub digits: i64,
    pub steps: Vec<Step>,
    /// That of the field below each step, and then that of `L`, all as elements of `L`.
    pub uniformizers: Vec<ZPoly>,
    pub embeddings: Vec<Embedding>,
    /// An automorphism is known well enough modulo `pi` to this power: for its action on the embeddings, for its
    /// place in the filtration, and as a start for Newton's iteration.
    pub sharp: i64,
}

/// Why an attempt ended without the field.
enum Again {
    MoreDigits,
    /// The splitting field has the unramified extension of degree p of this `T`.
    Unramified,
}

/// An embedding of a field of a stem, whose next step has not been solved.
struct Partial {
    source: usize,
    twist: usize,
    level: usize,
    next: Cyclic,
}

/// The state of one attempt.
struct Climb<'a> {
    completions: &'a [&'a Completion],
    /// For each wild completion, its stem and the scalars of each twist.
    stems: Vec<Option<(Stem, Vec<Vec<ZPoly>>)>>,
    partial: Vec<Partial>,
    embeddings: Vec<Embedding>,
    steps: Vec<Step>,
    uniformizers: Vec<ZPoly>,
}

pub(super) fn is_wild(completion: &Completion) -> bool {
    completion.polygon().different() >= completion.form().e() as i64
}

/// The valuation in a field with this ramification index at which the conjugates of a uniformizer have all parted.
pub(super) fn separation(completion: &Completion, e: usize) -> i64 {
    completion.polygon().separation((e / completion.form().e()) as i64)
}

impl Splitting {
    pub fn new(completions: &[&Completion], zp: &Padic) -> Result<Self> {
        let differents = completions.iter().map(|it| it.form().digits_for(it.polygon().different() + 1));
        let (mut digits, mut tame) =
            (2 * differents.max().unwrap_or(0) + SPARE_DIGITS, Tame::new(completions, 1, zp)?);
        loop {
            let mut climb = Climb::new(completions, &tame, digits, zp)?;
            match climb.finish(&tame, digits, zp)? {
                Ok(form) => {
                    let polygon = Polygon::new(&form, zp);
                    let separations = completions.iter().map(|completion| separation(completion, form.e()));
                    let sharp = separations.fold(polygon.separation(1), i64::max) + 1;
                    let Climb { steps, uniformizers, mut embeddings, .. } = climb;
                    embeddings.sort_by_key(|embedding| (embedding.source, embedding.twist));
                    let field = Self { tame, form, polygon, digits, steps, uniformizers, embeddings, sharp };
                    if field.steps.is_empty() || field.digits_needed() <= digits {
                        return Ok(field);
                    }
                    (digits, tame) = (field.digits_needed(), field.tame);
                }
                Err(Again::MoreDigits) => digits += digits / 2,
                Err(Again::Unramified) => {
                    let f = tame.form.f().saturating_mul(zp.p.to_u64().unwrap_or(1) as usize);
                    allow_degree(
                        f.saturating_mul(climb.steps.last().map_or(1, |step| step.e * step.lower.len())),
                        zp.run,
                    )?;
                    tame = Tame::new(completions, f, zp)?;
                }
            }
        }
    }

    /// For the field below each step, and then for `L`: the precision that the image of its uniformizer must have, for
    /// the automorphism to come out [sharp](Self::sharp).
    pub fn precisions(&self) -> Vec<i64> {
        let mut precisions = vec![self.sharp];
        for step in self.steps.iter().rev() {
            let spread = step.spread(self.form.e());
            let delta = spread / step.lower.len() as i64;
            precisions.insert(0, precisions[0].max(delta + 1) + spread - delta);
        }
        precisions
    }

    /// The first precision is at least the wild part of the different plus `sharp`. So with these digits the polygon
    /// is the true one, and any polynomial that has them has a root that is `pi` modulo `pi^sharp`.
    fn digits_needed(&self) -> i64 {
        self.form.digits_for(self.precisions()[0]) + 1
    }
}

impl<'a> Climb<'a> {
    /// Finds the embeddings of the tame completions, and those of the bottom of each stem.
    fn new(completions: &'a [&'a Completion], tame: &Tame, digits: i64, zp: &Padic) -> Result<Self> {
        let (field, e) = (tame.field(), tame.form.e());
        let (mut stems, mut partial, mut embeddings) = (Vec::new(), Vec::new(), Vec::new());
        for (source, (completion, root)) in completions.iter().zip(&tame.roots).enumerate() {
            let form = completion.form();
            if !is_wild(completion) {
                let scalars = tame.unramified.embedding(form.unramified(), root, 1, zp)?;
                let u = with_scalars(&form.residue_of_pi_power(zp)?, &scalars, field, &zp.modulus(1));
                for twist in 0..form.f() {
                    let roots = tame.leading_coefficients(
                        form.e(),
                        frobenius(u.clone(), twist, field, zp)?,
                        form.e(),
                        zp,
                    )?;
                    embeddings.extend(roots.into_iter().map(|pi| Embedding { source, twist, pi }));
                }
                stems.push(None);
                continue;
            }
            let (stem, ring) = (
                Stem::new(completion, root, tame, digits + 1, zp)?,
                StandardRing::new(&tame.form, digits, zp)?,
            );
            let twists =
                (0..form.f()).map(|twist| tame.twisted(twist, digits + 1, zp)).collect::<Result<Vec<_>>>()?;
            for (twist, scalars) in twists.iter().enumerate() {
                // Embeddings of `M` that differ by a `d`-th root of unity are the same on the completion.
                let u = frobenius(stem.bottom.residue_of_pi_power(zp)?, twist, field, zp)?;
                for leading in tame.leading_coefficients(e, u, tame_part(form.e(), zp), zp)? {
                    let pi = tame.root(stem.bottom.eisenstein(), scalars, leading, digits, zp)?;
                    let next = stem.steps[0].image(scalars, &pi, digits * e as i64, &ring)?;
                    partial.push(Partial { source, twist, level: 0, next });
                }
            }
            stems.push(Some((stem, twists)));
        }
        let uniformizers = vec![tame.form.monomial(ZPoly::one(), 1, zp)?];
        Ok(Self { completions, stems, partial, embeddings, steps: Vec::new(), uniformizers })
    }

    /// Extends the field until every embedding is whole.
    fn finish(
        &mut self,
        tame: &Tame,
        digits: i64,
        zp: &Padic,
    ) -> Result<std::result::Result<StandardForm, Again>> {
        let mut form = tame.form.clone();
        let degree: usize = self.completions.iter().map(|it| it.form().e() * it.form().f()).sum();
        while !self.partial.is_empty() {
            let ring = StandardRing::new(&form, digits, zp)?;
            let (solver, mut ramified) = (Solver::new(&ring)?, Vec::new());
            // The last one is that for which the field has just grown, and its roots prove that it has grown rightly.
            let mut is_proved = self.steps.is_empty();
            while let Some(partial) = self.partial.pop() {
                zp.run.report(STAGE, self.embeddings.len() as u64, degree as u64)?;
                match solver.solve(&partial.next, ZPoly::ZERO)? {
                    Roots::Split(roots) => self.extend(&partial, roots, &ring)?,
                    Roots::Unramified if is_proved => return Ok(Err(Again::Unramified)),
                    Roots::Ramified { nearest, jump } if is_proved => ramified.push((jump, nearest, partial)),
                    _ => return Ok(Err(Again::MoreDigits)),
                }
                is_proved = true;
            }
            ramified.sort_by_key(|(jump, ..)| -jump);
            let Some((jump, nearest, partial)) = ramified.last() else { break };
            let steps: Vec<_> = ramified.iter().map(|(jump, _, partial)| (*jump, &partial.next)).collect();
            // No slope is above twice the mean slope of a completion, so the digits give the true polygon.
            allow_slopes(self.completions, &form, zp)?;
            allow_steps(&steps, &solver)?;

            let step =
                Step { lower: solver.eisenstein(&partial.next, nearest, *jump)?, e: form.e(), jump: *jump };
            let values: Vec<i64> = step.lower.iter().map(|c| form.valuation(c, 2, zp)).collect();
            if values[0] != 1 || values.contains(&0) {
                return Ok(Err(Again::MoreDigits));
            }
            let (above, pi) = absolute_form(&step.lower, &ring)?;
            self.partial = ramified.into_iter().map(|(.., partial)| partial).collect();
            self.rise(step, &pi, &StandardRing::new(&above, digits, zp)?)?;
            drop(ring);
            form = above;
        }
        check(self.embeddings.len() == degree, "a polynomial has another number of roots")?;
        Ok(Ok(form))
    }

    /// Extends an embedding by each root of its next step.
    fn extend(&mut self, partial: &Partial, roots: Vec<ZPoly>, ring: &StandardRing) -> Result<()> {
        let (&Partial { source, twist, level, ref next }, form, zp) = (partial, ring.form(), ring.zp());
        let Some((stem, twists)) = &self.stems[source] else { return Ok(()) };
        let Some(step) = stem.steps.get(level + 1) else {
            let unit = with_scalars(&stem.unit, &twists[twist], form.residue_field(), ring.modulus());
            for root in roots {
                let pi = ring.mul(&ring.pow(&root, stem.degree as u64)?, &unit)?;
                let pi = form.truncate(pi, separation(self.completions[source], form.e()) + 1, zp);
                self.embeddings.push(Embedding { source, twist, pi });
            }
            return Ok(());
        };
        // The trace gives the last root.
        let lifted = roots.into_iter().skip(1).map(|root| next.lift(root, ring));
        let mut lifted = lifted.collect::<Result<Vec<_>>>()?;
        let last = lifted.iter().fold(-&next.lower[lifted.len()], |rest, (root, _)| &rest - root);
        lifted.push((last, lifted[0].1));
        for (root, known) in lifted {
            let next = step.image(&twists[twist], &root, known, ring)?;
            self.partial.push(Partial { source, twist, level: level + 1, next });
        }
        Ok(())
    }

    /// Takes every element along a step, into a ring in which `pi` is the old uniformizer.
    fn rise(&mut self, step: Step, pi: &ZPoly, ring: &StandardRing) -> Result<()> {
        let (form, zp, p) = (ring.form(), ring.zp(), step.lower.len() as i64);
        let wild = self.embeddings.iter_mut().filter(|embedding| self.stems[embedding.source].is_some());
        let wild: Vec<&mut Embedding> = wild.collect();
        let count = wild.len() + self.uniformizers.len() + self.partial.len() * p as usize;
        zp.allow((1 + count / 16) * form.eisenstein().len(), ring.digits())?;
        let powers = table(pi, &powers_of_t(form.f()), count * step.e, ring)?;
        for embedding in wild {
            let known = separation(self.completions[embedding.source], form.e()) + 1;
            let image = powers.evaluate(&embedding.pi, &ring.lowered(form.digits_for(known)))?;
            embedding.pi = form.truncate(image, known, zp);
        }
        for Partial { next, .. } in &mut self.partial {
            (next.known, next.spread) = (next.known * p, next.spread * p);
            let ring = &ring.lowered(form.digits_for(next.known));
            next.lower = next.lower.iter().map(|c| powers.evaluate(c, ring)).collect::<Result<_>>()?;
        }
        self.uniformizers =
            self.uniformizers.iter().map(|a| powers.evaluate(a, ring)).collect::<Result<_>>()?;
        self.uniformizers.push(ring.modulus().reduce(ring.pi_power(1)?));
        self.steps.push(step);
        Ok(())
    }
}
