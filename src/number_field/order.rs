//! Orders that are given by generators.

use std::cmp::Reverse;
use std::fmt;
use std::sync::Arc;

use super::basis::Basis;
use super::element::{multiply, remainder};
use super::field::Field;
use super::glue::Source;
use super::hermite::{hermite_form, rows_of};
use super::ideal::Ideal;
use super::primes::require_prime;
use crate::arith::integers::coprime_part;
use crate::arith::lattice::{coordinates, insert, right_quotient};
use crate::arith::resultant::discriminant;
use crate::error::{Error, ErrorKind, Result, check};
use crate::flint::{Int, IntMatrix, Poly, ZPoly};
use crate::options::Options;
use crate::run::Run;

/// An order of a field: a subring whose rank over Z is the field's degree.
#[derive(Clone)]
pub struct Order(Arc<Inner>);

struct Inner {
    span: Span,
    basis: Basis,
    discriminant: Int,
    /// That of the field's polynomial.
    polynomial_discriminant: Int,
}

impl Order {
    /// The ring that 1 and some algebraic integers generate. No integer has to be factored for this.
    ///
    /// # Errors
    /// [`ErrorKind::NotIntegral`], which names the generator; [`ErrorKind::InvalidArgument`] if the generators lie in a
    /// smaller field; and those of the limits and of cancelling.
    pub fn from_generators(field: &Field, generators: &[Poly], options: &Options) -> Result<Self> {
        let (f, n) = (field.primitive(), field.degree());
        Run::call(options, "generating an order", |run| {
            let mut reduced = (1..)
                .zip(generators)
                .map(|(i, a)| Ok((i, remainder(f, a, run)?)))
                .collect::<Result<Vec<_>>>()?;
            // A linear generator gives a triangular basis at no cost, and one with a large denominator tends to give the others.
            reduced.sort_by_key(|(_, a)| (a.degree() > Some(1), Reverse(a.denominator().bits())));
            let mut span = Span::new(n, &[Int::ONE.into()], run)?;
            for (position, a) in reduced {
                if span.is_full() && span.contains(&a) {
                    continue;
                }
                if !field.is_integral(&a, options)? {
                    let name = name_of(field, &generators[position - 1], position, options)?;
                    let message = format!("{name} is not an algebraic integer, so it lies in no order");
                    return Err(Error::new(ErrorKind::NotIntegral, message));
                }
                span = span.adjoin(f, a, run)?;
            }
            if !span.is_full() {
                let rank = span.rows.row_count();
                let message = format!(
                    "the generators give a ring of rank {rank}, and an order has the field's degree, {n}"
                );
                return Err(Error::new(ErrorKind::InvalidArgument, message));
            }
            Self::new(field, span, discriminant(f, run)?)
        })
    }

    fn new(field: &Field, span: Span, polynomial_discriminant: Int) -> Result<Self> {
        let elements = span.elements();
        // The equation order has the polynomial's discriminant, and `a_n` leads each element of its basis but the first.
        let (mut above, mut below) = (Int::ONE, field.primitive().leading().pow(field.degree() as u64 - 1));
        for a in &elements {
            let (numerator, denominator) = a.coefficient(a.numerator().degree());
            (above, below) = (&above * &numerator, &below * &denominator);
        }
        let (discriminant, rest) = (&polynomial_discriminant * &above.pow(2)).div_rem(&below.pow(2));
        check(rest.is_zero(), "the discriminant of an order is not an integer")?;
        let basis = Basis::of_order(field, Source::Expanded(elements), &[]);
        Ok(Self(Arc::new(Inner { span, basis, discriminant, polynomial_discriminant })))
    }

    /// The field.
    pub fn field(&self) -> &Field {
        self.0.basis.field()
    }

    /// The basis in [Hermite form](Basis::hermite_form).
    pub fn basis(&self) -> &Basis {
        &self.0.basis
    }

    /// The discriminant, with its sign.
    pub fn discriminant(&self) -> &Int {
        &self.0.discriminant
    }

    /// Whether an element is in the order.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn contains(&self, element: &Poly, options: &Options) -> Result<bool> {
        Run::call(options, "testing membership", |run| {
            Ok(self.0.span.contains(&remainder(self.field().primitive(), element, run)?))
        })
    }

    /// The least order that holds this one and is maximal at `primes`. Nothing is factored.
    ///
    /// # Errors
    /// [`ErrorKind::NotPrime`], and those of the limits and of cancelling.
    pub fn maximal_at(&self, primes: &[Int], options: &Options) -> Result<Self> {
        let (field, n) = (self.field(), self.field().degree());
        Run::call(options, "enlarging an order", |run| {
            primes.iter().try_for_each(|p| require_prime(p, run))?;
            let mut span = self.0.span.clone();
            for p in primes.iter().filter(|p| self.discriminant().remove(p).0 > 1) {
                // An element of an order that is maximal at p has a multiple, prime to p, that is in ours at all other primes.
                let mut elements =
                    field.decompose_prime(p, run)?.local_basis(None, run)?.elements(0..n, run)?;
                for a in &mut elements {
                    *a = &*a * &coprime_part(span.denominator_of(a), p).into();
                }
                span = span.with(elements, run)?;
            }
            Self::new(field, span, self.0.polynomial_discriminant.clone())
        })
    }

    /// The index in the ring of integers. It needs [`Field::discriminant_with_primes`] to be proved.
    ///
    /// # Errors
    /// [`ErrorKind::FactoringFailed`] if it is not; [`ErrorKind::NotPrime`]; and those of the limits and of cancelling.
    pub fn index(&self, known_primes: &[Int], options: &Options) -> Result<Int> {
        let maximal = self.field().discriminant_with_primes(known_primes, options)?;
        if let Some(n) = maximal.unfactored().first() {
            let number =
                if n.bits() <= 1024 { n.to_string() } else { format!("a number of {} bits", n.bits()) };
            let message = format!(
                "the ring of integers is not known, since {number} resists factoring: supply its primes, or raise the factoring effort"
            );
            return Err(Error::new(ErrorKind::FactoringFailed, message));
        }
        Run::call(options, "computing an index", |_| {
            let (square, rest) = self.discriminant().div_rem(maximal.value());
            let (index, is_exact) = square.abs().root(2);
            check(rest.is_zero() && is_exact, "the discriminants of two orders do not differ by a square")?;
            Ok(index)
        })
    }

    /// The conductor: the largest ideal of the ring of integers that lies in the order. The [index](Self::index) has
    /// to be factored.
    ///
    /// # Errors
    /// Those of [`Self::index`].
    pub fn conductor(&self, known_primes: &[Int], options: &Options) -> Result<Ideal> {
        let (field, f, n) = (self.field(), self.field().primitive(), self.field().degree());
        let multiple = Ideal::from_generators(
            field,
            &[self.index(known_primes, options)?.into()],
            known_primes,
            options,
        )?;
        Run::call(options, "computing a conductor", |_| {
            // The conductor's dual for the trace is the ideal that the order's dual generates. By Euler's formula, the
            // dual basis of the powers of the root is that of the `a_n x^(n-1-j) + ... + a_(j+1)`, over `F'`.
            let (inverse, denominator) = self.0.span.inverse();
            let horner = IntMatrix::from_fn(n, n, |j, k| f.coefficient(j + 1 + k).clone());
            let numerators = &inverse.transpose() * &horner;
            let dual: Vec<_> = numerators
                .rows()
                .map(|row| Poly::fraction(ZPoly::new(row.to_vec()), denominator.clone()))
                .collect();
            let mut factors = Vec::new();
            for above in multiple.factors().chunk_by(|a, b| a.0.p() == b.0.p()) {
                let decomposition = above[0].0.decomposition();
                let mut least = vec![i64::MAX; decomposition.count()];
                for a in &dual {
                    let valuations = least.iter_mut().zip(decomposition.valuations(a, options)?);
                    valuations.for_each(|(least, v)| *least = v.map_or(*least, |v| v.min(*least)));
                }
                let derivative = decomposition.valuations(&f.derivative().into(), options)?;
                for ((prime, least), v) in decomposition.primes().into_iter().zip(least).zip(derivative) {
                    let exponent = v.unwrap_or(0) - least - prime.different_exponent(options)? as i64;
                    check(exponent >= 0, "a conductor is not integral")?;
                    factors.extend((exponent > 0).then_some((prime, exponent)));
                }
            }
            Ok(Ideal::from_factors(field, factors))
        })
    }
}

/// Two orders are equal if they are the same subring of one field.
impl PartialEq for Order {
    fn eq(&self, other: &Self) -> bool {
        self.field() == other.field() && self.0.span == other.0.span
    }
}

impl Eq for Order {}

impl fmt::Debug for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Order").field("discriminant", self.discriminant()).finish_non_exhaustive()
    }
}

/// What an error calls a generator: its text if that is short, and else its position from 1.
fn name_of(field: &Field, generator: &Poly, position: usize, options: &Options) -> Result<String> {
    let bits = generator.numerators().iter().chain([generator.denominator()]).map(Int::bits).sum::<u64>();
    Ok(match bits {
        ..600 => format!("the generator {}", field.element_text(generator, options)?),
        _ => format!("generator number {position}"),
    })
}

/// Reserves a matrix of the coefficients of some elements, with entries up to `growth` times as long.
fn reserve(n: usize, elements: &[Poly], growth: u64, run: &Run) -> Result<()> {
    let longest =
        elements.iter().map(|a| a.numerator().max_bits() + a.denominator().bits()).max().unwrap_or(0);
    run.reserve(((elements.len() * n) as u64).saturating_mul(growth * longest / 2 + 64))
}

/// The group that some elements generate, as a fraction in lowest terms whose rows are in Hermite form.
/// If its rank is full, that is the form of [`Basis::hermite_form`].
#[derive(Clone, PartialEq, Eq)]
struct Span {
    rows: IntMatrix,
    denominator: Int,
}

impl Span {
    /// That of some elements of a field of degree `n`.
    fn new(n: usize, elements: &[Poly], run: &Run) -> Result<Self> {
        let is_triangular = [1, n].contains(&elements.len())
            && elements.iter().enumerate().all(|(i, a)| a.degree() == Some(i));
        reserve(n, elements, if is_triangular { 1 } else { n as u64 }, run)?;
        let (mut rows, mut denominator) = rows_of(n, elements);
        if !is_triangular {
            (rows, denominator) = rows.hermite_form(None).in_lowest_terms(denominator);
        }
        let span = Self { rows, denominator };
        if !span.is_full() {
            return Ok(span);
        }
        let positive = |a: Poly| if a.numerator().leading().is_negative() { -&a } else { a };
        let (rows, denominator) =
            rows_of(n, &hermite_form(span.elements().into_iter().map(positive).collect(), run)?);
        Ok(Self { rows, denominator })
    }

    fn is_full(&self) -> bool {
        self.rows.row_count() == self.rows.column_count()
    }

    fn elements(&self) -> Vec<Poly> {
        self.rows
            .rows()
            .map(|row| Poly::fraction(ZPoly::new(row.to_vec()), self.denominator.clone()))
            .collect()
    }

    /// The coordinates of the powers of the root in a full span, and their denominator.
    fn inverse(&self) -> (IntMatrix, Int) {
        right_quotient(
            &IntMatrix::identity(self.rows.column_count()).map(|x| x * &self.denominator),
            &self.rows,
        )
    }

    /// The least positive integer that multiplies `a` into a full span.
    fn denominator_of(&self, a: &Poly) -> Int {
        let (x, multiple) = coordinates(&self.rows, &a.numerator().scale(&self.denominator));
        Poly::fraction(ZPoly::new(x), &multiple * a.denominator()).denominator().clone()
    }

    fn contains(&self, a: &Poly) -> bool {
        self.denominator_of(a).is_one()
    }

    fn with(&self, more: Vec<Poly>, run: &Run) -> Result<Self> {
        let (n, elements) = (self.rows.column_count(), [self.elements(), more].concat());
        if !self.is_full() {
            return Self::new(n, &elements, run);
        }
        reserve(n, &elements, 2, run)?;
        let (all, denominator) = rows_of(n, &elements);
        let (mut rows, modulus) =
            (IntMatrix::from_fn(n, n, |i, j| all[i][j].clone()), &self.inverse().1 * &denominator);
        all.rows().skip(n).for_each(|vector| insert(&mut rows, vector, &modulus));
        Self::new(n, &Self { rows, denominator }.elements(), run)
    }

    /// The ring that this ring and the integer `a` generate. It is the sum of its multiples by the first `n` powers of `a`,
    /// and each step doubles the number of those.
    fn adjoin(mut self, f: &ZPoly, mut a: Poly, run: &Run) -> Result<Self> {
        if self.rows.row_count() == 1 {
            let mut powers = self.elements();
            for k in 1..f.degree() {
                powers.push(multiply(f, &powers[k - 1], &a, run)?);
            }
            return Self::new(f.degree(), &powers, run);
        }
        for _ in 0..f.degree().next_power_of_two().ilog2() {
            let products = self.elements().iter().map(|b| multiply(f, &a, b, run)).collect::<Result<_>>()?;
            let larger = self.with(products, run)?;
            if larger == self {
                break;
            }
            (self, a) = (larger, multiply(f, &a, &a, run)?);
        }
        Ok(self)
    }
}
