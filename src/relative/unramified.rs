//! The ring of integers above a number that resists factoring, where the field is known to be unramified over Q.
//!
//! Polygons modulo a composite give a basis over Z of the [absolute](super::absolute) field, and so integers of it
//! that are as good as random. Above the number `M`, all of whose primes are large, the powers of nearly any such
//! integer are a basis over the base, and nearly any element of an ideal generates it. So Gauss's elimination makes
//! the basis triangular with no gcd of ideals. It is checked, and if it fails another integer is taken.

use super::absolute::Absolute;
use super::field::RelativeField;
use super::ring::{Exact, PolyRing};
use crate::arith::integers::{allowed_work, coprime_part, is_prime, lcm, remove_small_primes};
use crate::arith::{Domain, Polynomial, Random};
use crate::error::{Error, ErrorKind, Result, check};
use crate::flint::{Int, IntMatrix, Poly, ZPoly};
use crate::global::Integers;
use crate::number_field::{element, equation_order};
use crate::options::Options;
use crate::run::Run;
use crate::{Discriminant, Field, Ideal};

/// The discriminant over Q may take this many times the work that is allowed for factoring, and that at least.
const WORK: (u64, u64) = (32, 1 << 32);
/// How many integers are tried. Each fails with a chance of about the degree over the least prime of `M`.
const ATTEMPTS: usize = 64;

/// What the field over Q shows of a number that has resisted.
pub(super) struct Unramified {
    absolute: Absolute,
    discriminant: Discriminant,
    /// The part above `M` of the index of the equation order.
    index: Int,
}

/// An element `H_i + ...` of a triangular basis above `M`, by its lower coordinates, and a generator there of its
/// ideal. Their denominators have only the primes of `M`.
pub(super) struct Row {
    pub coordinates: Vec<Poly>,
    pub generator: Poly,
}

/// What the discriminant over Q says of `rest`, the part of the norm of `disc G` that is left without the `known`
/// primes: more primes, which join those, and the part above which nothing ramifies. It says nothing if it costs too much.
pub(super) fn examine(
    field: &RelativeField,
    rest: &Int,
    known: &mut Vec<Int>,
    run: &Run,
    options: &Options,
) -> Result<Option<Unramified>> {
    let (n, d) = (field.degree() as u64, field.base().degree() as u64);
    let words = (d * field.exact().max_bits() + n * field.base().primitive().max_bits() + n * d) / 32 + 1;
    if (n * d).saturating_pow(3).saturating_mul(words) > allowed_work(run).saturating_mul(WORK.0).max(WORK.1)
    {
        return Ok(None);
    }
    let over_q = Absolute::new(field, options)
        .and_then(|absolute| Ok((absolute.field.discriminant_with_primes(known, options)?, absolute)));
    let (discriminant, absolute) = match over_q {
        Err(error) if matches!(error.kind(), ErrorKind::LimitExceeded | ErrorKind::OutOfMemory) => {
            return Ok(None);
        }
        outcome => outcome?,
    };
    let mut primes = discriminant.factors().to_vec();
    let unramified = coprime_part(rest.clone(), &discriminant.value().abs());
    let unramified = remove_small_primes(unramified, (n * d) as usize, &mut primes, run)?;
    let (index, is_square) = unramified.root(2);
    check(is_square, "the discriminant is no square where nothing ramifies")?;
    known.extend(primes.into_iter().map(|(p, _)| p));
    Ok((!index.is_one()).then_some(Unramified { absolute, discriminant, index }))
}

impl Unramified {
    /// The part above `M` of the index of the equation order. Its square is that of the norm of `disc G`.
    pub fn index(&self) -> &Int {
        &self.index
    }

    /// A triangular basis above `M` of the ring of integers of the field of `G`.
    pub fn rows(&self, field: &RelativeField, run: &Run, options: &Options) -> Result<Vec<Row>> {
        let (basis, mut random) = (self.discriminant.basis(options)?.elements(options)?, Random::new(1));
        let above = Above { field, ring: field.ring(run), index: &self.index };
        for _ in 0..ATTEMPTS {
            let term = |element: &Poly| element * &Int::from(random.word() >> 40).into();
            let integer = basis.iter().map(term).fold(Poly::default(), |sum, term| &sum + &term);
            if let Some(rows) = above.triangular(above.powers(self.absolute.preimage(&integer, run)?)?)? {
                return Ok(rows);
            }
        }
        Err(Error::internal("no integer generates the ring of integers above a composite"))
    }

    /// A coordinate that is `own` above `M`, and is `other` modulo a number that is prime to `M`, and integral.
    pub fn glue(&self, own: &Poly, other: &Poly, modulus: &Int, ring: PolyRing) -> Result<Poly> {
        let inverse =
            modulus.inverse_mod(&self.index.pow(2)).ok_or_else(|| Error::internal("moduli share a prime"))?;
        let sum = other + &(&(own - other) * &(modulus * &inverse).into());
        equation_order::reduce(ring.base, &sum, ring.base.degree(), &(modulus * &self.index), ring.run)
    }

    /// An element of the base, and the ideal whose product with it is the ideal of `generator` above `M`, and is 1
    /// elsewhere. It is a short vector, so that the ideal is small and can be factored.
    pub fn split(
        &self,
        generator: &Poly,
        base: &Field,
        run: &Run,
        options: &Options,
    ) -> Result<(Poly, Ideal)> {
        let (ring, d) = (PolyRing::new(base, run), base.degree());
        let norm = element::norm(ring.base, generator, run)?.denominator().clone();
        if let (root, true) = norm.root(d as u64)
            && is_integral_above(&(generator * &root.clone().into()), &self.index, base, run)?
        {
            return Ok((Poly::fraction(ZPoly::one(), root), Ideal::one(base)));
        }
        let mut vectors = base.integral_basis(options)?.elements(options)?;
        vectors.extend(ring.scale(&vectors, generator)?.into_vec());
        let denominator = vectors.iter().fold(Int::ONE, |common, it| lcm(&common, it.denominator()));
        let entry = |i: usize, j: usize| {
            vectors[i].numerator().coefficient(j) * &denominator.div_exact(vectors[i].denominator())
        };
        // The lattice holds the base's equation order, and so the multiples of the powers of its root by this.
        let modulus = &denominator * &ring.base.leading().pow(d as u64 - 1);
        let lattice = IntMatrix::from_fn(vectors.len(), d, entry).hermite_form(Some(&modulus));
        let reduced = &lattice.clone().lll_transformation(0.99, 0.51) * &lattice;
        let mut random = Random::new(1);
        for attempt in 0.. {
            run.checkpoint()?;
            let spread = 3 + attempt as u64 / 16;
            let weight = |i| {
                if attempt < d {
                    Int::from(u32::from(i == attempt))
                } else {
                    Int::from((random.word() % spread) as i64 - spread as i64 / 2)
                }
            };
            let vector = &IntMatrix::new(d, (0..d).map(weight)) * &reduced;
            let element = Poly::fraction(ZPoly::new(vector.entries().to_vec()), denominator.clone());
            let cofactor = &element::norm(ring.base, &element, run)? * &norm.clone().into();
            let (cofactor, mut primes) = (cofactor.numerator().leading().abs(), Vec::new());
            if !cofactor.gcd(&self.index).is_one() {
                continue;
            }
            let large = remove_small_primes(cofactor, 1, &mut primes, run)?;
            if large.is_one() || is_prime(&large, run) {
                let mut factors = Vec::new();
                for p in primes.into_iter().map(|(p, _)| p).chain((!large.is_one()).then_some(large)) {
                    let below = base.decompose_prime(&p, run)?;
                    let exponents = below.valuations_in(&element, run)?.into_iter().map(|v| -v.unwrap_or(0));
                    factors.extend(below.primes().into_iter().zip(exponents).filter(|(_, k)| *k != 0));
                }
                return Ok((element, Ideal::from_factors(base, factors)));
            }
        }
        Err(Error::internal("no vector is left"))
    }
}

/// Elements by their coordinates on the equation order, modulo that order times its index above `M`. By Nakayama's
/// lemma a basis stays one under such changes.
#[derive(Clone, Copy)]
struct Above<'a> {
    field: &'a RelativeField,
    ring: PolyRing<'a>,
    index: &'a Int,
}

impl Above<'_> {
    /// A short element that is congruent to `c` modulo the index, and is integral away from `M`.
    fn short(self, c: &Poly) -> Result<Poly> {
        let (t, run) = (self.ring.base, self.ring.run);
        let denominator = equation_order::denominator(t, c, run)?;
        let outside = coprime_part(denominator.clone(), self.index);
        let inverse = outside.inverse_mod(&(self.index * &denominator.div_exact(&outside)));
        let one = &outside * &inverse.ok_or_else(|| Error::internal("a unit has no inverse"))?;
        equation_order::reduce(t, &(c * &one.into()), t.degree(), self.index, run)
    }

    /// The coordinates of a polynomial of a degree below the field's, divided by an integer.
    fn coordinates(self, a: Exact, divisor: &Int) -> Result<Vec<Poly>> {
        let (g, mut entries) = (self.field.exact(), a.into_vec());
        entries.resize(g.degree(), Poly::default());
        if !g.is_monic() {
            let inverse = self.ring.inverse(&g[g.degree()])?;
            for i in (1..entries.len()).rev() {
                let top = self.ring.times(&entries[i], &inverse)?;
                self.ring.cancel(&mut entries[..i], &g[..g.degree()], &top)?;
                entries[i] = top;
            }
        }
        entries
            .iter()
            .map(|c| self.short(&Poly::fraction(c.numerator().clone(), c.denominator() * divisor)))
            .collect()
    }

    /// The first `n` powers of an integer.
    fn powers(self, integer: Exact) -> Result<Vec<Vec<Poly>>> {
        let (ring, g) = (self.ring, self.field.exact());
        // Products are of multiples by the index, which spares each step of a division a long gcd.
        let (index, square) = (Poly::from(self.index.clone()), self.index.pow(2));
        let multiple = |row: &[Poly]| ring.on_equation_order(row.iter().map(|c| c * &index).collect(), g);
        let integer = multiple(&self.coordinates(integer, &Int::ONE)?)?;
        let mut rows = vec![self.coordinates(Exact::one(), &Int::ONE)?];
        while rows.len() < g.degree() {
            let product = ring.mul(&multiple(&rows[rows.len() - 1])?, &integer)?;
            rows.push(self.coordinates(ring.div_rem(product, self.field.monic(ring.run)?)?.1, &square)?);
        }
        Ok(rows)
    }

    /// The triangular basis from these integers, unless they are no basis or a pivot fails to generate its ideal.
    fn triangular(self, mut rows: Vec<Vec<Poly>>) -> Result<Option<Vec<Row>>> {
        let (ring, count) = (self.ring, rows.len() as u64);
        let (mut basis, mut index) = (Vec::new(), Int::ONE);
        while let Some(mut pivot) = rows.pop() {
            ring.run.report("computing a basis", basis.len() as u64, count)?;
            let Some(generator) = pivot.pop().filter(|top| !top.is_zero()) else { return Ok(None) };
            let norm = element::norm(ring.base, &generator, ring.run)?;
            if !norm.numerator().leading().gcd(self.index).is_one() {
                return Ok(None);
            }
            index *= norm.denominator();
            let inverse = ring.inverse(&generator)?;
            for row in &mut rows {
                let factor = ring.times(&row.pop().unwrap_or_default(), &inverse)?;
                if !is_integral_above(&factor, self.index, self.field.base(), ring.run)? {
                    return Ok(None);
                }
                for (entry, above) in row.iter_mut().zip(&pivot) {
                    *entry = self.short(&(&*entry - &ring.times(&factor, above)?))?;
                }
            }
            let coordinates =
                pivot.iter().map(|c| self.short(&ring.times(c, &inverse)?)).collect::<Result<_>>()?;
            basis.push(Row { coordinates, generator });
        }
        basis.reverse();
        Ok((&index == self.index).then_some(basis))
    }
}

/// Whether an element of the base is integral above the primes of `number`, which are large.
fn is_integral_above(c: &Poly, number: &Int, base: &Field, run: &Run) -> Result<bool> {
    Ok(base.poles(c, &number.gcd(&base.denominator_of(c, run)?), true, run)?.is_one())
}
