//! The residual polynomial of a side, and its factors.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

use super::level::{InitialForm, Level};
use super::polygon::Segment;
use crate::arith::Polynomial;
use crate::base::{Base, Products, ResidualPoly, Residue, ResidueField};
use crate::cache::get_or_try;
use crate::error::Result;

/// An abscissa `s`, and the initial form of `a_s`, whose value is the ordinate.
pub(super) type Point<P> = (i64, InitialForm<P>);

/// `R(y) = sum c_j y^j`, where `c_j` is the residue of the point after `j` moves along the side, or 0 if the
/// point at that abscissa lies above it.
pub(super) fn residual_polynomial<P: Polynomial>(
    segment: Segment,
    points: &[Point<P>],
    level: &Level<P>,
    base: &impl Base<Poly = P>,
) -> Result<ResidualPoly> {
    let mut coefficients = vec![Residue::default(); segment.degree as usize + 1];
    for (s, form) in points {
        if let Some(j) = segment.moves_to((*s, form.value)) {
            coefficients[j] = level.residue(form, base)?;
        }
    }
    Ok(level.field(base)?.polynomial(coefficients))
}

/// Which factors of f are sought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Goal {
    Primes,
    /// None: only the repeated factors of residual polynomials add to the index.
    Index,
    /// The linear ones. They come only from linear factors on sides of integral slope, so the rest is left out.
    Roots,
}

impl Goal {
    /// For each multiplicity in `f`, from the least, the monic product of the factors that are followed.
    pub fn products(self, f: &ResidualPoly, field: ResidueField) -> Result<Products> {
        if self == Self::Roots { field.linear_parts(f) } else { field.squarefree(f) }
    }

    /// One of those products, split by the degree of its factors.
    #[inline]
    fn distinct_degrees(self, product: ResidualPoly, field: ResidueField) -> Result<Products> {
        match product.degree() {
            0 => Ok(Products::new()),
            degree if degree == 1 || self == Self::Roots => Ok(Products::from_iter([(product, 1)])),
            _ => field.distinct_degrees(product),
        }
    }
}

/// A side of a Newton polygon, with the factors of its residual polynomial.
#[derive(Debug)]
pub(crate) struct Side<P> {
    pub segment: Segment,
    pub parts: Vec<Part>,
    /// The two ends of a side of degree 1. It is a prime ideal whatever their residues are, so those wait here.
    ends: Option<[InitialForm<P>; 2]>,
}

/// Irreducible factors of one degree and multiplicity, split only when somebody asks. Either each is a prime
/// ideal, or there is one, and a step of its own goes on from it.
#[derive(Debug)]
pub(crate) struct Part {
    pub degree: usize,
    pub count: usize,
    pub multiplicity: usize,
    /// The step that goes on from here.
    pub child: Option<usize>,
    /// The leaves at or below this part.
    pub leaves: Range<usize>,
    /// The product of the factors. The part of a side of degree 1 has none.
    product: Option<ResidualPoly>,
    factors: OnceLock<Vec<ResidualPoly>>,
}

impl<P: Polynomial> Side<P> {
    /// The side from the first of `points` to the last.
    pub(super) fn new(
        points: &[Point<P>],
        level: &Level<P>,
        goal: Goal,
        base: &impl Base<Poly = P>,
    ) -> Result<Self> {
        let (first, last) = (&points[0], &points[points.len() - 1]);
        let segment = Segment::between((first.0, first.1.value), (last.0, last.1.value));
        if (goal == Goal::Roots && segment.e > 1) || (goal == Goal::Index && segment.degree == 1) {
            return Ok(Self { segment, parts: Vec::new(), ends: None });
        }
        if segment.degree == 1 {
            let (parts, ends) = (vec![Part::new(None, 1, 1)], Some([first.1.clone(), last.1.clone()]));
            return Ok(Self { segment, parts, ends });
        }
        let (field, mut parts) = (level.field(base)?, Vec::with_capacity(1));
        for (product, multiplicity) in
            goal.products(&residual_polynomial(segment, points, level, base)?, field)?
        {
            match multiplicity {
                1 => Part::by_degree(&mut parts, product, 1, goal, field)?,
                _ => Part::by_factor(&mut parts, product, multiplicity, goal, field)?,
            }
        }
        Ok(Self { segment, parts, ends: None })
    }

    /// The monic irreducible factors in one of this side's parts.
    pub fn factors(
        &self,
        part: usize,
        level: &Level<P>,
        base: &impl Base<Poly = P>,
    ) -> Result<Cow<'_, [ResidualPoly]>> {
        let field = level.field(base)?;
        let Some([first, last]) = &self.ends else { return Ok(self.parts[part].factors(field)?.into()) };
        let constant = field.mul_power(level.residue(first, base)?, &level.residue(last, base)?, -1)?;
        Ok(vec![field.polynomial([constant, Residue::one()])].into())
    }
}

impl Part {
    fn new(product: Option<ResidualPoly>, degree: usize, multiplicity: usize) -> Self {
        let count = product.as_ref().map_or(1, |product| product.degree() / degree);
        Self { degree, count, multiplicity, child: None, leaves: 0..0, product, factors: OnceLock::new() }
    }

    /// Appends a part for each degree of the factors of the monic `squarefree`, each of which is a prime ideal.
    pub(super) fn by_degree(
        parts: &mut Vec<Self>,
        squarefree: ResidualPoly,
        multiplicity: usize,
        goal: Goal,
        field: ResidueField,
    ) -> Result<()> {
        if goal == Goal::Index {
            return Ok(());
        }
        for (product, degree) in goal.distinct_degrees(squarefree, field)? {
            parts.push(Self::new(Some(product), degree, multiplicity));
        }
        Ok(())
    }

    /// Appends a part for each irreducible factor of the monic `squarefree`.
    pub(super) fn by_factor(
        parts: &mut Vec<Self>,
        squarefree: ResidualPoly,
        multiplicity: usize,
        goal: Goal,
        field: ResidueField,
    ) -> Result<()> {
        for (product, degree) in goal.distinct_degrees(squarefree, field)? {
            let part = |factor| Self::new(Some(factor), degree, multiplicity);
            if product.degree() == degree {
                parts.push(part(product));
            } else {
                parts.extend(field.equal_degree(&product, degree)?.into_iter().map(part));
            }
        }
        Ok(())
    }

    /// The monic irreducible factors, for a part that is not that of a side of degree 1.
    pub fn factors(&self, field: ResidueField) -> Result<&[ResidualPoly]> {
        match &self.product {
            Some(product) if self.count > 1 => {
                Ok(get_or_try(&self.factors, || field.equal_degree(product, self.degree))?)
            }
            product => Ok(product.as_slice()),
        }
    }
}
