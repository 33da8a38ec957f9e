//! Exact values, kept so that a long sum of monomials costs time in proportion to its length.

use std::rc::Rc;

use super::size::Size;
use crate::arith::nonzero;
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::run::Run;

/// A monomial. Its denominator is positive and coprime to its numerator, and zero has degree 0.
#[derive(Clone)]
pub(super) struct Term {
    pub numerator: Int,
    pub denominator: Int,
    pub degree: usize,
}

impl Term {
    pub fn monomial(coefficient: Int, degree: usize) -> Self {
        Self { numerator: coefficient, denominator: Int::ONE, degree }
    }

    pub fn size(&self) -> Size {
        Size::of_term(&self.numerator, &self.denominator, self.degree)
    }

    pub fn product(&self, other: &Self) -> Self {
        let (mut numerator, mut denominator) =
            (&self.numerator * &other.numerator, &self.denominator * &other.denominator);
        if !denominator.is_one() {
            let common = numerator.gcd(&denominator);
            (numerator, denominator) = (numerator.div_exact(&common), denominator.div_exact(&common));
        }
        Self {
            degree: if numerator.is_zero() { 0 } else { self.degree + other.degree },
            numerator,
            denominator,
        }
    }

    pub fn power(&self, exponent: u64) -> Self {
        Self {
            numerator: self.numerator.pow(exponent),
            denominator: self.denominator.pow(exponent),
            degree: self.degree * exponent as usize,
        }
    }

    /// The inverse of a constant that is not zero.
    pub fn inverse(&self) -> Self {
        let numerator =
            if self.numerator.is_negative() { -&self.denominator } else { self.denominator.clone() };
        Self { numerator, denominator: self.numerator.abs(), degree: 0 }
    }
}

#[derive(Clone)]
pub(super) enum Value {
    Term(Term),
    /// A polynomial, perhaps shared with a binding, plus monomials that are still to be added.
    Sum(Option<Rc<Poly>>, Vec<Term>),
}

impl From<Poly> for Value {
    fn from(poly: Poly) -> Self {
        Rc::new(poly).into()
    }
}

impl From<Rc<Poly>> for Value {
    fn from(poly: Rc<Poly>) -> Self {
        let degree = poly.degree().unwrap_or(0);
        if poly.numerators()[..degree].iter().all(Int::is_zero) {
            let numerator = poly.numerator().leading().clone();
            return Self::Term(Term { numerator, denominator: poly.denominator().clone(), degree });
        }
        Self::Sum(Some(poly), Vec::new())
    }
}

impl Value {
    /// The number of monomials that are still to be added.
    fn loose_terms(&self) -> usize {
        match self {
            Self::Term(_) => 0,
            Self::Sum(_, terms) => terms.len(),
        }
    }

    pub fn has_poly(&self) -> bool {
        matches!(self, Self::Sum(Some(_), _))
    }

    /// The number of coefficients that it stores.
    pub fn length(&self) -> usize {
        match self {
            Self::Term(_) => 1,
            Self::Sum(poly, terms) => poly.as_ref().map_or(0, |poly| poly.numerators().len()) + terms.len(),
        }
    }

    /// Its monomials, of which some can have the same degree.
    pub fn into_terms(self) -> Vec<Term> {
        match self {
            Self::Term(term) => vec![term],
            Self::Sum(poly, mut terms) => {
                terms.extend(poly.iter().flat_map(|poly| terms_of(poly, 0)));
                terms
            }
        }
    }

    /// The product, term by term.
    pub fn sparse_product(self, other: Self) -> Self {
        let (mine, theirs) = (self.into_terms(), other.into_terms());
        Self::Sum(None, mine.iter().flat_map(|a| theirs.iter().map(|b| a.product(b))).collect())
    }

    pub fn size(&self) -> Size {
        match self {
            Self::Term(term) => term.size(),
            Self::Sum(poly, terms) => {
                let zero = Term::monomial(Int::ZERO, 0).size();
                terms.iter().fold(poly.as_deref().map_or(zero, Size::of), |size, term| size.sum(&term.size()))
            }
        }
    }

    pub fn negate(&mut self) {
        match self {
            Self::Term(term) => term.numerator.negate(),
            Self::Sum(poly, terms) => {
                *poly = poly.as_deref().map(|poly| Rc::new(-poly));
                terms.iter_mut().for_each(|term| term.numerator.negate());
            }
        }
    }

    pub fn sum(self, other: Self) -> Self {
        let (long, short) =
            if self.loose_terms() >= other.loose_terms() { (self, other) } else { (other, self) };
        let (mut poly, mut terms) = match long {
            Self::Term(term) => (None, vec![term]),
            Self::Sum(poly, terms) => (poly, terms),
        };
        match short {
            Self::Term(term) => terms.push(term),
            Self::Sum(more, more_terms) => {
                terms.extend(more_terms);
                poly = match (poly, more) {
                    (Some(a), Some(b)) => Some(Rc::new(&*a + &*b)),
                    (a, b) => a.or(b),
                };
            }
        }
        Self::Sum(poly, terms)
    }

    pub fn into_poly(self, run: &Run) -> Result<Rc<Poly>> {
        match self {
            Self::Term(term) => collect(vec![term], None, run).map(Rc::new),
            Self::Sum(Some(poly), terms) if terms.is_empty() => Ok(poly),
            Self::Sum(poly, terms) => collect(terms, poly, run).map(Rc::new),
        }
    }
}

/// The monomials of `poly * x^shift`.
fn terms_of(poly: &Poly, shift: usize) -> impl Iterator<Item = Term> {
    nonzero(poly.numerators()).map(move |(i, _)| {
        let (numerator, denominator) = poly.coefficient(i);
        Term { numerator, denominator, degree: i + shift }
    })
}

/// The sum of polynomials, each times a power of `x`, in time that grows with their lengths and not with the powers.
pub(crate) fn shifted_sum<'p>(parts: impl Iterator<Item = (&'p Poly, usize)>, run: &Run) -> Result<Poly> {
    collect(parts.flat_map(|(poly, shift)| terms_of(poly, shift)).collect(), None, run)
}

/// Adds monomials to a polynomial, over their least common denominator.
fn collect(terms: Vec<Term>, poly: Option<Rc<Poly>>, run: &Run) -> Result<Poly> {
    let mut denominator = poly.as_ref().map_or(Int::ONE, |poly| poly.denominator().clone());
    for term in terms.iter().filter(|term| !term.denominator.is_one()) {
        run.checkpoint()?;
        denominator *= &term.denominator.div_exact(&denominator.gcd(&term.denominator));
    }
    let mut sum = poly.map_or(Vec::new(), |poly| {
        poly.numerator().scale(&denominator.div_exact(poly.denominator())).into_vec()
    });
    let length = terms.iter().map(|term| term.degree + 1).fold(sum.len(), usize::max);
    sum.resize(length, Int::ZERO);
    for term in terms {
        let slot = &mut sum[term.degree];
        if term.denominator != denominator {
            run.checkpoint()?;
            slot.add_mul(&term.numerator, &denominator.div_exact(&term.denominator));
        } else if slot.is_zero() {
            *slot = term.numerator;
        } else {
            *slot += &term.numerator;
        }
    }
    Ok(Poly::fraction(ZPoly::new(sum), denominator))
}
