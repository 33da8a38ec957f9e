//! The completion at a prime of a relative extension.

use crate::completion::local_field;
use crate::error::Result;
use crate::options::Options;
use crate::{LocalField, RelativePrime};

impl RelativePrime {
    /// The completion of the field at this prime, in a standard form over `Q_p`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn local_field(&self, options: &Options) -> Result<LocalField> {
        self.decomposition()
            .call(options, "finding the standard form", 1, |local| local_field(local, self.position()))
    }
}
