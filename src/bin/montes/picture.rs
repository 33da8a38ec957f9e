//! The flag `--svg`, of the commands that can draw their answer.

use std::path::{Path, PathBuf};

use clap::Args;
use serde::{Deserialize, Deserializer};

use crate::failure::{Failure, Result};
use crate::reply::Reply;

#[derive(Args, Deserialize)]
pub struct SvgArg {
    /// Also draw the answer into this file; with -, print the picture in place of the text
    #[arg(long, value_name = "PATH")]
    #[serde(deserialize_with = "in_batch")]
    svg: Option<PathBuf>,
}

/// A batch writes no files: it gets the picture as a field of the answer.
fn in_batch<'de, D: Deserializer<'de>>(field: D) -> std::result::Result<Option<PathBuf>, D::Error> {
    Ok(bool::deserialize(field)?.then(|| "-".into()))
}

impl SvgArg {
    pub fn is_given(&self) -> bool {
        self.svg.is_some()
    }

    /// Whether the picture is to be the field `svg` of the answer.
    pub fn is_output(&self) -> bool {
        self.svg.as_deref() == Some(Path::new("-"))
    }

    fn file(&self) -> Option<&Path> {
        self.svg.as_deref().filter(|_| !self.is_output())
    }

    pub fn refuse_to_overwrite(&self, input: Option<&Path>) -> Result<()> {
        let [picture, input] = [self.file(), input].map(|path| path?.canonicalize().ok());
        if picture.is_some() && picture == input {
            return Err(Failure::invalid("--svg names the file that holds the polynomial"));
        }
        Ok(())
    }

    /// Draws the picture if it is wanted: into its file, or for the answer.
    pub fn deliver(
        &self,
        reply: &Reply,
        draw: impl FnOnce() -> montes::Result<String>,
    ) -> Result<Option<String>> {
        if reply.listed_prime().is_some() && (self.file().is_some() || self.is_output() && !reply.is_json()) {
            return Err(Failure::invalid("--svg draws the answer at one prime, not at a list"));
        }
        let Some(path) = self.file() else { return Ok(self.is_output().then(draw).transpose()?) };
        let cannot = |error| Failure::system(format!("cannot write {}: {error}", path.display()));
        std::fs::write(path, draw()?).map(|()| None).map_err(cannot)
    }
}
