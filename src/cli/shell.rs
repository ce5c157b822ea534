//! `figurine completions` and `figurine man`. `cargo install` installs only the program, so it prints these itself.

use clap::error::ErrorKind;

use super::{Outcome, terminal};
use crate::error::Result;

/// Print a shell's completion script
#[derive(clap::Args)]
#[command(after_help = "Examples:
  figurine completions bash > ~/.local/share/bash-completion/completions/figurine
  figurine completions powershell >> $PROFILE")]
pub(super) struct Completions {
    /// The shell that will read the script
    shell: clap_complete::Shell,
}

/// Print the manual page
#[derive(clap::Args)]
#[command(after_help = "Examples:
  figurine man > figurine.1
  figurine man export > figurine-export.1")]
pub(super) struct Man {
    /// A command, for its own page
    command: Option<String>,
}

pub(super) fn completions(args: &Completions, mut command: clap::Command) -> Result<Outcome> {
    // The generator panics if a write fails, so it does not get the pipe itself.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "figurine", &mut script);
    terminal::to_stdout(|out| out.write_all(&script))?;
    Ok(Outcome::Done)
}

pub(super) fn man(args: &Man, mut command: clap::Command) -> Result<Outcome> {
    command.build();
    if let Some(name) = &args.command {
        command = match command.find_subcommand(name) {
            Some(page) => page.clone(),
            None => command.error(ErrorKind::InvalidValue, format!("there is no command `{name}`")).exit(),
        };
    }
    terminal::to_stdout(|out| clap_mangen::Man::new(command).render(out))?;
    Ok(Outcome::Done)
}
