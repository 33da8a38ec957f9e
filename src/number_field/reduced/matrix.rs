//! The handle of a matrix over Q.

use std::sync::Arc;

use crate::error::{Error, Result};
use crate::flint::{Int, IntMatrix};

/// A matrix over Q: integers over one positive denominator, which need not be the least.
#[derive(Clone, Debug)]
pub struct Matrix(pub(super) Arc<(IntMatrix, Int)>);

impl Matrix {
    pub(super) fn new(fraction: (IntMatrix, Int)) -> Self {
        Self(Arc::new(fraction))
    }

    /// The number of rows.
    pub fn row_count(&self) -> usize {
        self.0.0.row_count()
    }

    /// The number of columns.
    pub fn column_count(&self) -> usize {
        self.0.0.column_count()
    }

    /// The entries times the [denominator](Self::denominator), row by row.
    pub fn numerators(&self) -> &[Int] {
        self.0.0.entries()
    }

    /// The entry in row `i` and column `j`, times the [denominator](Self::denominator).
    ///
    /// # Errors
    /// [`OutOfRange`](crate::ErrorKind::OutOfRange).
    pub fn numerator(&self, i: usize, j: usize) -> Result<&Int> {
        let row = self.0.0.rows().nth(i).ok_or_else(|| Error::out_of_range("row", i, self.row_count()))?;
        row.get(j).ok_or_else(|| Error::out_of_range("column", j, row.len()))
    }

    /// The denominator of all the entries.
    pub fn denominator(&self) -> &Int {
        &self.0.1
    }
}

impl From<IntMatrix> for Matrix {
    fn from(integers: IntMatrix) -> Self {
        Self::new((integers, Int::ONE))
    }
}
