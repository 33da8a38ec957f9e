//! `montes batch`: one answer for each line of JSON.

mod line;
mod pipeline;
mod resume;

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use clap::Args;

use crate::decode::Text;
use crate::failure::{Result, warn};
use crate::monitor::Monitor;
use crate::settings::Settings;

/// Answer one JSON request a line, in order
///
/// A line is an object such as {"id": 1, "command": "decompose", "poly": "x^2+4", "p": 2}, whose fields
/// are named as the command's flags. Its answer is the command's JSON with the id, or {"id", "error", "kind"}.
#[derive(Args)]
pub struct Batch {
    /// The requests, or - for standard input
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
}

impl Batch {
    pub fn run(&self, settings: &Settings) -> Result<()> {
        let mut input = Text::open(self.file.as_ref().unwrap_or(&self.input), settings.most_text())?;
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
