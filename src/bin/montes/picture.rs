//! The flag `--svg`, of the commands that can draw their answer.

use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::Value;

use crate::failure::{Failure, Result};
use crate::input::PolyArg;
use crate::request::Request;

#[derive(Args)]
pub struct SvgArg {
    /// Also draw the answer into this file; with -, print the picture in place of the text
    #[arg(long, value_name = "PATH")]
    svg: Option<PathBuf>,
}

impl SvgArg {
    /// A batch writes no files: it gets the picture as a field of the answer.
    pub fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self { svg: request.flag("svg")?.then(|| "-".into()) })
    }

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

    pub fn refuse_to_overwrite(&self, poly: &PolyArg) -> Result<()> {
        if self.file().is_some_and(|path| poly.is_read_from(path)) {
            return Err(Failure::invalid("--svg names the file that holds the polynomial"));
        }
        Ok(())
    }

    /// Draws the picture if it is wanted, into its file or into the answer.
    pub fn deliver(&self, answer: &mut Value, draw: impl FnOnce() -> montes::Result<String>) -> Result<()> {
        if let Some(path) = self.file() {
            let cannot = |error| Failure::system(format!("cannot write {}: {error}", path.display()));
            std::fs::write(path, draw()?).map_err(cannot)?;
        } else if self.is_output() {
            answer["svg"] = draw()?.into();
        }
        Ok(())
    }
}
