//! The `montes` command. It reads requests and prints answers; the mathematics is in the library.

mod answer;
mod at;
mod base;
mod batch;
mod commands;
mod decode;
mod documentation;
mod failure;
mod fields;
mod input;
mod monitor;
mod picture;
mod primes;
mod reply;
mod request;
mod settings;

use std::ffi::OsString;
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use commands::{Arguments, Question};
use failure::{Failure, Result};
use monitor::Monitor;
use reply::Output;
use settings::Settings;

/// Prime decomposition, discriminants and integral bases of number fields, by the Montes algorithm.
#[derive(Parser)]
#[command(name = "montes", after_help = "Example: montes decompose 'x^3 - x^2 - 2*x - 8' -p 2 --generators")]
struct Cli {
    #[command(flatten)]
    settings: Settings,
}

// The commands that answer no question of their own.
#[derive(Subcommand)]
enum Task {
    Batch(batch::Batch),
    Man(documentation::ManPages),
    ShellCompletions(documentation::ShellCompletions),
}

fn main() -> ExitCode {
    let matches = command().get_matches_from(arguments());
    let Cli { settings } = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let outcome = failure::guard(|| match matches.subcommand() {
        Some((name, line)) if !Task::has_subcommand(name) => {
            ask(Arguments::Line(line).question(name)?, &settings)
        }
        _ => match Task::from_arg_matches(&matches).unwrap_or_else(|error| error.exit()) {
            Task::Batch(batch) => batch.run(&settings),
            Task::Man(pages) => pages.write(command()),
            Task::ShellCompletions(script) => script.write(command()),
        },
    });
    outcome.map_or_else(|failure| failure.report().into(), |()| ExitCode::SUCCESS)
}

fn command() -> clap::Command {
    let all = Task::augment_subcommands(Cli::command().subcommands(commands::all().cloned()));
    all.subcommand_required(true).arg_required_else_help(true).version(&*version().leak())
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

fn ask(question: Question, settings: &Settings) -> Result<()> {
    let monitor = Monitor::start(settings.timeout, true)?;
    let context = settings.context(monitor.observe(settings.options()), false);
    let mut terminal =
        Terminal { out: BufWriter::with_capacity(1 << 16, io::stdout().lock()), monitor: Some(monitor) };
    question(&context, &mut terminal)?;
    terminal.out.flush().map_err(Failure::output)
}

/// Standard output, and the monitor of the work, which must not write across it.
struct Terminal {
    out: BufWriter<StdoutLock<'static>>,
    monitor: Option<Monitor>,
}

impl Output for Terminal {
    fn begin(&mut self, is_list: bool) -> Result<()> {
        self.monitor.take_if(|_| !is_list);
        // On a terminal the entries of a list are their own progress.
        self.monitor.iter_mut().filter(|_| io::stdout().is_terminal()).try_for_each(Monitor::hide)
    }

    fn writer(&mut self) -> &mut dyn Write {
        &mut self.out
    }
}
