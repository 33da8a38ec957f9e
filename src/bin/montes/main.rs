//! The `montes` command. It reads requests and prints answers; the mathematics is in the library.

mod batch;
mod commands;
mod decode;
mod documentation;
mod failure;
mod input;
mod monitor;
mod padic;
mod picture;
mod primes;
mod request;
mod settings;
mod table;

use std::ffi::OsString;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use commands::Question;
use failure::{Failure, Result};
use monitor::Monitor;
use settings::Settings;

/// Prime decomposition, discriminants and integral bases of number fields, by the Montes algorithm.
#[derive(Parser)]
#[command(name = "montes", after_help = "Example: montes decompose 'x^3 - x^2 - 2*x - 8' -p 2 --generators")]
struct Cli {
    #[command(subcommand)]
    task: Task,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Subcommand)]
enum Task {
    #[command(flatten)]
    Ask(Question),
    Batch(batch::Batch),
    Man(documentation::ManPages),
    ShellCompletions(documentation::ShellCompletions),
}

fn main() -> ExitCode {
    let matches = command().get_matches_from(arguments());
    let Cli { task, settings } = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let outcome = failure::guard(|| match task {
        Task::Ask(question) => ask(&question, &settings),
        Task::Batch(batch) => batch.run(&settings),
        Task::Man(pages) => pages.write(command()),
        Task::ShellCompletions(script) => script.write(command()),
    });
    outcome.map_or_else(|failure| failure.report().into(), |()| ExitCode::SUCCESS)
}

fn command() -> clap::Command {
    Cli::command().version(&*version().leak())
}

fn version() -> String {
    let fft_small = if montes::has_fft_small() { "on" } else { "off" };
    format!("{}\nFLINT {}\nfft_small: {fft_small}", env!("CARGO_PKG_VERSION"), montes::flint_version())
}

/// The arguments, with `-p2` split in two, as it would otherwise pass for a polynomial with a minus.
fn arguments() -> impl Iterator<Item = OsString> {
    std::env::args_os().flat_map(|argument| match argument.to_str().map(|text| (text, text.as_bytes())) {
        Some((text, [b'-', b'p' | b'j', b'0'..=b'9' | b'=', ..])) => {
            vec![text[..2].into(), text[2..].trim_start_matches('=').into()]
        }
        _ => vec![argument],
    })
}

fn ask(question: &Question, settings: &Settings) -> Result<()> {
    let stream = question.stream();
    // On a terminal the pieces of an answer are their own progress.
    let monitor = Monitor::start(settings.timeout, stream.is_none() || !io::stdout().is_terminal())?;
    let context = settings.context(monitor.observe(settings.options()));
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    if let Some(stream) = stream {
        stream(&context, &mut out)?;
        return out.flush().map_err(Failure::output);
    }
    let answer = question.answer(&context)?;
    drop(monitor);
    let written = if settings.json {
        serde_json::to_writer(&mut out, &answer).map_err(io::Error::from).and_then(|()| writeln!(out))
    } else {
        question.show(&answer, &mut out)
    };
    written.and_then(|()| out.flush()).map_err(Failure::output)
}
