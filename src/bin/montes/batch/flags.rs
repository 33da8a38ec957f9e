//! `--command NAME` and the flags of that command, which a batch takes from the commands themselves.

use clap::builder::PossibleValuesParser;
use clap::error::ErrorKind;
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use serde_json::Value;

use crate::commands;

const HEADING: &str = "Options for a list or table";

/// The command for every row, and the fields that its flags stand for.
pub struct Flags {
    pub command: Option<String>,
    pub fields: Vec<(String, Value)>,
    /// The names of all the flags of that command.
    pub own: Vec<String>,
}

/// The flags of a command, but for those that give the polynomial.
fn flags_of(command: &Command) -> impl Iterator<Item = &Arg> {
    command
        .get_arguments()
        .filter(|flag| !flag.is_positional() && !flag.is_hide_set() && flag.get_id() != "file")
}

/// Each flag once, with the commands that take it.
fn all_flags() -> Vec<(&'static Arg, Vec<&'static str>)> {
    let mut all: Vec<(&Arg, Vec<&str>)> = Vec::new();
    for command in commands::all() {
        for flag in flags_of(command) {
            match all.iter_mut().find(|(other, _)| other.get_id() == flag.get_id()) {
                Some((_, commands)) => commands.push(command.get_name()),
                None => all.push((flag, vec![command.get_name()])),
            }
        }
    }
    all
}

impl Args for Flags {
    fn augment_args(batch: Command) -> Command {
        let names = commands::all().map(Command::get_name);
        let command = Arg::new("command")
            .long("command")
            .value_name("NAME")
            .value_parser(PossibleValuesParser::new(names))
            .help("Run this command on each polynomial of a list, a CSV or TSV table, or a JSON array");
        // A row can give what a flag does not, so none is required, and none has a default.
        let flags = all_flags().into_iter().map(|(flag, commands)| {
            let copy = Arg::new(flag.get_id())
                .short(flag.get_short())
                .long(flag.get_long())
                .action(flag.get_action().clone())
                .allow_hyphen_values(flag.is_allow_hyphen_values_set())
                .requires("command")
                .help(format!("As for {}", commands.join(", ")));
            match flag.get_value_names() {
                Some(names) if flag.get_action().takes_values() => copy.value_names(names),
                _ => copy,
            }
        });
        batch.args(std::iter::once(command).chain(flags).map(|flag| flag.help_heading(HEADING)))
    }

    fn augment_args_for_update(batch: Command) -> Command {
        Self::augment_args(batch)
    }
}

impl FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let command = matches.get_one::<String>("command").cloned();
        let (mut fields, mut own) = (Vec::new(), Vec::new());
        for (flag, commands) in all_flags() {
            let name = flag.get_id().as_str();
            own.extend(command.iter().filter(|it| commands.contains(&it.as_str())).map(|_| name.to_owned()));
            if matches.value_source(name) != Some(ValueSource::CommandLine) {
                continue;
            }
            if let Some(command) = command.as_deref().filter(|command| !commands.contains(command)) {
                let message = format!("{command} has no flag --{}\n", flag.get_long().unwrap_or(name));
                return Err(clap::Error::raw(ErrorKind::UnknownArgument, message));
            }
            let value = match flag.get_action() {
                ArgAction::SetTrue => true.into(),
                // Stamps have a single base as a string.
                ArgAction::Append
                    if name != "over" || matches.get_raw(name).is_some_and(|all| all.len() > 1) =>
                {
                    matches.get_many::<String>(name).into_iter().flatten().cloned().collect()
                }
                _ => matches.get_one::<String>(name).cloned().into(),
            };
            fields.push((name.to_owned(), value));
        }
        // Stamps depend on the order, which must not change with that of the commands.
        fields.sort_by(|a, b| a.0.cmp(&b.0));
        Ok(Self { command, fields, own })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
