//! The algorithm's work, for reading: as text, as JSON and as a picture.
//!
//! Everything here is in the terms of the paper of Guàrdia, Montes and Nart, not the engine's.

mod formula;
mod function_field;
mod json;
mod notation;
mod number_field;
mod outline;
mod picture;
mod plot;
mod points;
mod ramification;
mod record;
mod relative;
mod report;
mod svg;
mod wording;

use std::fmt;
use std::sync::Arc;

use crate::base::Base;
use crate::error::Result;
use crate::local::Local;
use crate::options::Options;
use crate::run::Run;
pub(crate) use notation::{Expression, Legend, Notation};
use record::Record;

/// How a [`Decomposition`](crate::Decomposition) arose: the factors modulo p, and each node of the tree of types with its
/// key, its Newton polygon, its residual polynomials and its share of the index.
#[derive(Clone)]
pub struct Explanation(Arc<Record>);

impl Explanation {
    pub(crate) fn new<B: Base>(local: &Local<B>, notation: &impl Notation<B>) -> Result<Self> {
        Ok(Self(Arc::new(Record::new(local, notation)?)))
    }

    /// Text for people. Long polynomials, long runs of refinements and large trees are shortened.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        self.render(options, 0, |record, run| report::write(record, report::SHORT, run))
    }

    /// The same text with nothing shortened.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn to_full_text(&self, options: &Options) -> Result<String> {
        self.render(options, self.0.printed_bytes(), |record, run| report::write(record, report::FULL, run))
    }

    /// One JSON object with the whole tree. `docs/explain.md` lists its fields.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn to_json(&self, options: &Options) -> Result<String> {
        self.render(options, self.0.printed_bytes(), json::write)
    }

    /// A picture of the tree with its polygons, shortened like the text. It is one `svg` element
    /// with no identifiers or style sheets, so a page can hold several.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn to_svg(&self, options: &Options) -> Result<String> {
        self.render(options, 0, picture::draw)
    }

    fn render(
        &self,
        options: &Options,
        estimate: u64,
        write: impl FnOnce(&Record, &Run) -> Result<String>,
    ) -> Result<String> {
        Run::call(options, "explaining", |run| {
            run.checkpoint()?;
            run.allow_result(estimate)?;
            let text = write(&self.0, run)?;
            run.allow_result(text.len() as u64).map(|()| text)
        })
    }
}

impl fmt::Debug for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut debug = f.debug_struct("Explanation");
        debug
            .field("p", &self.0.legend.p)
            .field("index", &self.0.index)
            .field("nodes", &self.0.nodes.len())
            .finish()
    }
}
