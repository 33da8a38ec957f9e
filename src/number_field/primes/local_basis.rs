//! A triangular basis at one prime number, kept in product form and expanded on demand.

use std::ops::Range;

use super::conversion::export;
use super::decomposition::Decomposition;
use crate::arith::Padic;
use crate::error::Result;
use crate::flint::Poly;
use crate::local::BasisPlan;
use crate::run::Run;

/// A basis over `Z_(p)` of the maximal order or of a fractional ideal. Its elements are integral away from p.
#[derive(Debug)]
pub(crate) struct LocalBasis {
    decomposition: Decomposition,
    plan: BasisPlan,
}

impl Decomposition {
    /// The basis of the product of the primes to these `exponents`, or of the maximal order.
    pub(crate) fn local_basis(&self, exponents: Option<&[i64]>, run: &Run) -> Result<LocalBasis> {
        let plan = self.local(&Padic::new(self.p(), run)).basis(exponents)?;
        Ok(LocalBasis { decomposition: self.clone(), plan })
    }
}

impl LocalBasis {
    /// About the size in bytes of the elements of these degrees.
    pub fn total_bytes(&self, degrees: Range<usize>, run: &Run) -> u64 {
        self.decomposition.local(&Padic::new(self.decomposition.p(), run)).basis_bytes(&self.plan, degrees)
    }

    pub fn elements(&self, degrees: Range<usize>, run: &Run) -> Result<Vec<Poly>> {
        let zp = Padic::new(self.decomposition.p(), run);
        let local = self.decomposition.local(&zp);
        local.basis_elements(&self.plan, degrees, |element| export(&local, element))
    }
}
