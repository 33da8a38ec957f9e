//! Reduced bases, and what is short in them: products, the trace form, the different, embeddings, and a generator.

mod different;
mod frame;
mod lattice;
mod matrix;
mod polynomial;
mod products;
mod roots;

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::basis::Basis;
use super::element::remainder;
use super::field::Field;
use crate::cache::get_or_try;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Ball, Int, IntMatrix, Poly, ZPoly};
use crate::options::Options;
use crate::run::{Run, within};
use different::Different;
use lattice::{Fraction, Lattice};
pub use matrix::Matrix;

/// A basis `w_0, ..., w_(n-1)` of an order or an ideal that is LLL-reduced for the sum of the squares of the absolute
/// values of the conjugates. In an order of a field, `w_0` is 1.
///
/// A [`Matrix`] of elements has one in each row, by its coordinates in this basis. The methods that multiply need an
/// order, and give [`ErrorKind::InvalidArgument`] for the basis of an ideal.
#[derive(Clone)]
pub struct ReducedBasis(Arc<Inner>);

struct Inner {
    field: Field,
    is_order: bool,
    lattice: Lattice,
    table: OnceLock<Matrix>,
    trace_form: OnceLock<Matrix>,
    codifferent: OnceLock<Matrix>,
    /// The codifferent's generator, and the different.
    different: OnceLock<[Matrix; 2]>,
}

impl Field {
    /// The number of real roots of the polynomial, and that of its pairs of other roots.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn signature(&self, options: &Options) -> Result<(usize, usize)> {
        let f = self.primitive();
        Run::call(options, "counting the real roots", |run| {
            let real = roots::Roots::new(f, 0, run)?.real_count();
            Ok((real, (f.degree() - real) / 2))
        })
    }
}

impl Basis {
    /// A reduced basis of the same lattice. It rests on what this one does.
    ///
    /// # Errors
    /// Those of [`Self::elements`].
    pub fn reduced(&self, options: &Options) -> Result<ReducedBasis> {
        let (field, is_order) = (self.field().clone(), self.is_order());
        let lattice = Run::call(options, "reducing a basis", |run| {
            Lattice::new(field.primitive(), &self.expand(0..self.count(), run)?, is_order, run)
        })?;
        let (table, trace_form, codifferent, different) = Default::default();
        Ok(ReducedBasis(Arc::new(Inner {
            field,
            is_order,
            lattice,
            table,
            trace_form,
            codifferent,
            different,
        })))
    }
}

impl ReducedBasis {
    /// The field.
    pub fn field(&self) -> &Field {
        &self.0.field
    }

    /// The number of elements, which is the field's degree.
    pub fn count(&self) -> usize {
        self.field().degree()
    }

    /// The elements, as polynomials in the field's root.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn elements(&self, options: &Options) -> Result<Vec<Poly>> {
        let (rows, denominator) = &self.0.lattice.in_powers;
        Run::call(options, "expanding a basis", |run| {
            run.allow_result(rows.entries().iter().map(|x| x.bits() / 8 + 8).sum())?;
            Ok(rows.rows().map(|row| Poly::fraction(ZPoly::new(row.to_vec()), denominator.clone())).collect())
        })
    }

    /// A small monic polynomial over Z of the same field, and the field's root as a polynomial in a root of it.
    ///
    /// It is the minimal polynomial of a short element of the order, which is not always the shortest that would do.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn polynomial(&self, options: &Options) -> Result<(Poly, Poly)> {
        self.in_order(options, "finding a small polynomial", |f, order, run| {
            polynomial::small_polynomial(f, order, &self.root(run)?, run)
        })
    }

    /// The `n^2` products: row `i n + j` is `w_i w_j`.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn multiplication_table(&self, options: &Options) -> Result<Matrix> {
        self.in_order(options, "multiplying in an order", |_, _, run| self.table(run).cloned())
    }

    /// The traces of the `w_i w_j`. The determinant is the order's discriminant.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn trace_form(&self, options: &Options) -> Result<Matrix> {
        self.in_order(options, "computing the trace form", |_, _, run| self.traces(run).cloned())
    }

    /// The inverse of the trace form, with its least denominator. Its rows are the dual basis, and span the codifferent.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn codifferent(&self, options: &Options) -> Result<Matrix> {
        self.in_order(options, "inverting the trace form", |_, _, run| self.dual(run).cloned())
    }

    /// The products `g w_i`, for an element `g` that generates the codifferent together with 1. The denominator is that
    /// of [`Self::codifferent`].
    ///
    /// # Errors
    /// Those of [`Self::different`].
    pub fn codifferent_generator(&self, options: &Options) -> Result<Matrix> {
        self.in_order(options, "computing the different", |_, _, run| Ok(self.differents(run)?[0].clone()))
    }

    /// The inverse of the codifferent, in Hermite form: it is lower triangular, and each entry under the diagonal is
    /// below the diagonal one of its column and is not negative.
    ///
    /// # Errors
    /// [`ErrorKind::NotInvertible`] if the codifferent has no inverse, which it has in an order that is at each prime
    /// either maximal or the equation order; and those of the limits and of cancelling.
    pub fn different(&self, options: &Options) -> Result<Matrix> {
        self.in_order(options, "computing the different", |_, _, run| Ok(self.differents(run)?[1].clone()))
    }

    /// The first `n` powers of the field's root, from 1 on. This is the inverse of the matrix of the basis.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn powers(&self, options: &Options) -> Result<Matrix> {
        self.in_order(options, "inverting a basis", |f, order, run| {
            let (n, (multiple, d)) = (self.count(), self.root(run)?);
            let table = self.0.table.get().map(|table| &table.0.0);
            let powers =
                products::powers(order, &products::multiples(f, order, &multiple, table, run)?, n, run)?;
            if d.is_one() {
                return Ok(powers.into());
            }
            run.allow_result((n * n) as u64 * (n as u64 * d.bits() + powers.max_bits()) / 8)?;
            let scales: Vec<Int> = (0..n as u64).rev().map(|k| d.pow(k)).collect();
            let scaled = IntMatrix::from_fn(n, n, |i, j| &powers[i][j] * &scales[i]);
            Ok(Matrix::new(scaled.in_lowest_terms(scales[0].clone())))
        })
    }

    /// One root of the field's polynomial for each infinite place, as a row with its real and its imaginary part.
    ///
    /// The real roots come first, and rise. The others have a positive imaginary part, and are sorted by it, and by the
    /// real part where some 200 bits of it agree. The denominator is a power of 2, and each error is below
    /// `2^-precision` times the root's absolute value.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] for the precision 0, and those of the limits and of cancelling.
    pub fn roots(&self, precision: u64, options: &Options) -> Result<Matrix> {
        Run::call(options, "finding the complex roots", |run| {
            allow_precision(precision, 2 * self.count(), run)?;
            let roots = self.0.lattice.frame.roots(precision + 4, run)?.balls;
            // The bits are counted from the smallest root or imaginary part that is not 0.
            let least =
                roots.iter().flat_map(|root| [root.log_size(), root.minus(&root.conjugate(), 32).log_size()]);
            let bits = precision
                + 4
                + least
                    .filter(|&size| size > Ball::default().log_size())
                    .min()
                    .map_or(0, |size| (-size).max(0) as u64);
            let parts = roots.iter().flat_map(|root| root.fixed_point(bits));
            Ok(Matrix::new((IntMatrix::new(2, parts), Int::ONE.shift_left(bits))))
        })
    }

    /// Row `i` has the values of `w_i` at the [roots](Self::roots): one entry for a real root, and the real and the
    /// imaginary part for another. The denominator is `2^precision`, and each error is below its inverse.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] for the precision 0, and those of the limits and of cancelling.
    pub fn embeddings(&self, precision: u64, options: &Options) -> Result<Matrix> {
        Run::call(options, "computing embeddings", |run| {
            allow_precision(precision, self.count().pow(2), run)?;
            Ok(Matrix::new((self.0.lattice.embeddings(precision, run)?.0, Int::ONE.shift_left(precision))))
        })
    }

    fn in_order<T>(
        &self,
        options: &Options,
        stage: &'static str,
        work: impl FnOnce(&ZPoly, &Lattice, &Run) -> Result<T>,
    ) -> Result<T> {
        if !self.0.is_order {
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                "this needs the basis of an order, and not of an ideal",
            ));
        }
        Run::call(options, stage, |run| work(self.field().primitive(), &self.0.lattice, run))
    }

    /// The coordinates of the field's root.
    fn root(&self, run: &Run) -> Result<Fraction> {
        self.0.lattice.coordinates(&remainder(self.field().primitive(), &ZPoly::x().into(), run)?)
    }

    fn table(&self, run: &Run) -> Result<&Matrix> {
        get_or_try(&self.0.table, || {
            Ok(products::table(self.field().primitive(), &self.0.lattice, run)?.into())
        })
    }

    fn traces(&self, run: &Run) -> Result<&Matrix> {
        get_or_try(&self.0.trace_form, || Ok(different::trace_form(&self.table(run)?.0.0).into()))
    }

    fn dual(&self, run: &Run) -> Result<&Matrix> {
        get_or_try(&self.0.codifferent, || {
            let (n, form) = (self.count(), &self.traces(run)?.0.0);
            run.reserve((n * n * n) as u64 * (form.max_bits() + 8) / 2)?;
            let inverse = form.solve(&IntMatrix::identity(n));
            inverse.map(Matrix::new).ok_or_else(|| Error::internal("a trace form is singular"))
        })
    }

    fn differents(&self, run: &Run) -> Result<&[Matrix; 2]> {
        get_or_try(&self.0.different, || {
            let dual = &self.dual(run)?.0;
            let Different { generator, basis } =
                Different::new(&self.table(run)?.0.0, &self.traces(run)?.0.0, dual, run)?;
            Ok([Matrix::new((generator, dual.1.clone())), basis.into()])
        })
    }
}

/// Fails unless `count` real numbers can have this precision.
fn allow_precision(precision: u64, count: usize, run: &Run) -> Result<()> {
    if precision == 0 {
        return Err(Error::new(ErrorKind::InvalidArgument, "the precision must be 1 or more"));
    }
    within("the precision", precision, u32::MAX.into())?;
    run.allow_result(precision.saturating_mul(count as u64) / 8)
}

impl fmt::Debug for ReducedBasis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ReducedBasis").field("count", &self.count()).finish_non_exhaustive()
    }
}
