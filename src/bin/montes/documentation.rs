//! The man pages and the shells' completions, which clap makes from the arguments.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::{Args, Command};
use clap_complete::Shell;
use clap_mangen::Man;

use crate::failure::{Failure, Result};

/// Print the man page
#[derive(Args)]
pub struct ManPages {
    /// Write it into this folder, with a page for each command
    #[arg(value_hint = clap::ValueHint::DirPath)]
    folder: Option<PathBuf>,
}

impl ManPages {
    pub fn write(&self, command: Command) -> Result<()> {
        // A page's footer has room for one line.
        let command = command.version(env!("CARGO_PKG_VERSION")).disable_help_subcommand(true);
        match &self.folder {
            Some(folder) => clap_mangen::generate_to(command, folder)
                .map_err(|error| Failure::system(format!("cannot write into {}: {error}", folder.display()))),
            None => Man::new(command).render(&mut io::stdout()).map_err(Failure::output),
        }
    }
}

/// Print the script with which a shell completes commands and flags
#[derive(Args)]
pub struct ShellCompletions {
    /// The shell
    shell: Shell,
}

impl ShellCompletions {
    pub fn write(&self, mut command: Command) -> Result<()> {
        // clap_complete panics on a failed write, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut command, "montes", &mut script);
        io::stdout().write_all(&script).map_err(Failure::output)
    }
}
