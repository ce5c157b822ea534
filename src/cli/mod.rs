//! The command line: arguments, messages and exit codes. It is not part of the library's interface.

mod args;
mod check;
mod export;
mod import;
mod inspect;
mod list;
mod render;
mod report;
mod shell;
mod terminal;
mod view;

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::error::Result;
use crate::games::GAMES;
use crate::{demo, output};

const EXAMPLES: &str = "\
Examples:
  figurine export --demo -o out             try it with the built-in figure
  figurine game.chd                         see the cast in the browser
  figurine export game.cue -o cast          every model as a .glb file
  figurine import cloud.glb --into game.cue -o patched

INPUT is any game file, folder, zip or disc image; it is recognised by its content.
Exit codes: 0 all done, 1 something failed or nothing was found, 2 wrong usage.";

/// What shells report for a program that Ctrl-C ended.
const INTERRUPTED: i32 = 130;

/// Characters from your own discs as rigged, animated glTF, and back again.
///
/// Reads Final Fantasy VII, Final Fantasy VIII, Chrono Cross, Crash Bandicoot 2 and 3, and SoulCalibur.
#[derive(Parser)]
#[command(name = "figurine", version, after_help = EXAMPLES)]
enum Command {
    Export(export::Args),
    List(list::Args),
    View(view::Args),
    Render(render::Args),
    Inspect(inspect::Args),
    Check(check::Args),
    Import(import::Args),
    Completions(shell::Completions),
    Man(shell::Man),
}

/// How a command ended, when it could run to its end.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Done,
    /// It has said what failed.
    Failed,
}

impl Outcome {
    fn done_if(all_is_well: bool) -> Self {
        if all_is_well { Self::Done } else { Self::Failed }
    }
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let command = Command::parse_from(with_default_command(std::env::args_os().collect()));
    // Without the handler Ctrl-C still works, though it may leave a hidden partial file.
    ctrlc::set_handler(|| output::abandon(INTERRUPTED)).ok();
    keep_freed_memory();
    match run(command) {
        Ok(Outcome::Done) => ExitCode::SUCCESS,
        Ok(Outcome::Failed) => ExitCode::FAILURE,
        Err(error) => {
            terminal::error(error);
            ExitCode::FAILURE
        }
    }
}

/// The demo figure as the files of one game (`ff7`, `crash2`...), for tests and for seeding the fuzzer.
pub fn demo_files(game: &str) -> Result<Vec<(String, Vec<u8>)>> {
    let game = GAMES.iter().find(|known| known.titles.iter().any(|(id, _)| *id == game));
    game.map_or(Ok(Vec::new()), |game| (game.demo)(&demo::figure()))
}

/// glibc hands freed memory back to the system at once, until it has seen a block this large come and go. Faulting it in
/// again for each model would be a fifth of an export's time. The block is never touched, so elsewhere this is harmless.
fn keep_freed_memory() {
    std::hint::black_box(Vec::<u8>::with_capacity(16 << 20));
}

fn run(command: Command) -> Result<Outcome> {
    match command {
        Command::Export(args) => export::run(&args),
        Command::List(args) => list::run(&args),
        Command::View(args) => view::run(&args),
        Command::Render(args) => render::run(&args),
        Command::Inspect(args) => inspect::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Import(args) => import::run(&args),
        Command::Completions(args) => shell::completions(&args, Command::command()),
        Command::Man(args) => shell::man(&args, Command::command()),
    }
}

/// A path in place of a command means `view`, so that dropping a file on the program works. A bare word that names no
/// file is left alone: it is more likely a mistyped command.
fn with_default_command(mut args: Vec<OsString>) -> Vec<OsString> {
    let is_input = |first: &OsString| {
        let word = first.to_string_lossy();
        let is_command = word == "help" || <Command as clap::Subcommand>::has_subcommand(&word);
        let is_option = ["--demo", "--no-open", "--port"].iter().any(|option| word.starts_with(option));
        !is_command && (is_option || word.contains(['.', '/', '\\']) || Path::new(first).exists())
    };
    if args.get(1).is_some_and(is_input) {
        args.insert(1, "view".into());
    }
    args
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_arguments_are_consistent() {
        Command::command().debug_assert();
    }

    #[test]
    fn only_a_path_stands_for_view() {
        let second = |first: &str| with_default_command(vec!["figurine".into(), first.into()]).swap_remove(1);
        assert_eq!(["game.chd", "export", "exprot", "--help"].map(second), ["view", "export", "exprot", "--help"]);
    }
}
