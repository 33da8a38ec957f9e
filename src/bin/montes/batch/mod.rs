//! `montes batch`: one answer for each request, or each polynomial of a list or table.

mod array;
mod download;
mod flags;
mod line;
mod lines;
mod list;
mod pipeline;
mod resume;
mod rows;
mod sheet;
mod template;

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use clap::Args;

use self::template::Template;
use crate::decode::Text;
use crate::failure::{Result, warn};
use crate::monitor::Monitor;
use crate::settings::Settings;

/// Answer one JSON request a line, or run a command on a list or table of polynomials
///
/// A line is an object such as {"id": 1, "command": "decompose", "poly": "x^2+4", "p": 2}, whose fields
/// are named as the command's flags. Its answer is the command's JSON with the id, or {"id", "error", "kind"}.
///
/// With --command, the input is one polynomial a line, a CSV or TSV table whose header names a column `poly`
/// or `coeffs`, a JSON array, or a download from the LMFDB. A column `id` or `label` is echoed. For example:
///
/// montes batch fields.csv --command decompose -p 2..100
#[derive(Args)]
pub struct Batch {
    /// The requests or polynomials, or - for standard input
    #[arg(default_value = "-")]
    input: PathBuf,
    /// The same as INPUT
    #[arg(long, value_name = "PATH", conflicts_with = "input")]
    file: Option<PathBuf>,
    /// Write to this new file, in a form that --resume can continue
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// Keep the answers that the output file already has, and go on after them
    #[arg(long, requires = "output")]
    resume: bool,
    #[command(flatten)]
    flags: flags::Flags,
}

impl Batch {
    pub fn run(&self, settings: &Settings) -> Result<()> {
        let text = Text::open(self.file.as_ref().unwrap_or(&self.input), settings.most_text())?;
        let (flags, has_order) = (&self.flags, settings.coefficients.is_some());
        let template = flags.command.as_deref().map(|command| Template { command, flags, has_order });
        let mut input = rows::Rows::new(text, template);
        let answerer = line::Answerer { settings, stamps: self.output.is_some(), failures: 0.into() };
        let (out, done): (Box<dyn Write + Send>, u64) = match &self.output {
            Some(path) => {
                let (file, done) = resume::open(path, self.resume, &mut input, &answerer)?;
                (Box::new(file), done)
            }
            None => (Box::new(io::stdout()), 0),
        };
        // On a terminal the answers are their own progress.
        let monitor = Monitor::start(None, self.output.is_some() || !io::stdout().is_terminal())?;
        let count = |written| monitor.count("lines answered:", done + written);
        pipeline::run(input, out, settings.threads, &|line, threads| answerer.answer(line, threads), &count)?;
        drop(monitor);
        match answerer.failures.into_inner() {
            0 => {}
            1 => warn("1 line has an error"),
            count => warn(format!("{count} lines have an error")),
        }
        Ok(())
    }
}
