//! `figurine import`.

use std::path::PathBuf;

use super::terminal::{self, counted};
use super::{Outcome, args};
use crate::error::Result;
use crate::import::Import;

const EXAMPLES: &str = "\
Examples:
  figurine import cloud.glb --into game.cue --dry-run
  figurine import cloud.glb --into game.cue -o patched
  figurine import cloud.glb --into disc1.cue --into disc2.cue --into disc3.cue -o patched
  figurine import grunt.glb --into ENEMY016.LZS -o new/ENEMY016.LZS --model ff7/enemy016
  figurine import out/ff7/demo.glb --demo -o patched

No edited file has been tried in a running game. Keep your original.";

/// Write a copy of a disc or game file with an edited model in it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// An exported model that has been edited, as .glb or .gltf
    #[arg(value_name = "EDITED")]
    edited: PathBuf,
    /// The game file, folder, zip or disc image that it came from; may be repeated. It is never changed
    #[arg(long, value_name = "INPUT", required_unless_present = "demo")]
    into: Vec<PathBuf>,
    /// Put it into the built-in figure's files
    #[arg(long, conflicts_with = "into")]
    demo: bool,
    /// The folder to write the copy to, or its name if INPUT is one file
    #[arg(long, short, value_name = "PATH", required_unless_present = "dry_run")]
    output: Option<PathBuf>,
    /// The id of the model to change [default: the one that the file names]
    #[arg(long, value_name = "ID")]
    model: Option<String>,
    /// Say what would change and how much room is left, and write nothing
    #[arg(long)]
    dry_run: bool,
    /// Replace files that exist with other content
    #[arg(long)]
    force: bool,
}

pub(super) fn run(args: &Args) -> Result<Outcome> {
    let catalog = args::open(&args.into, args.demo);
    if catalog.entries().is_empty() {
        args::explain_empty(&catalog);
        return Ok(Outcome::Failed);
    }
    let import = catalog.import(&args.edited, args.model.as_deref())?;
    terminal::print(changes(&import))?;
    if args.dry_run {
        terminal::print(room(&import))?;
    }
    import.warnings().iter().for_each(terminal::warning);
    if !import.problems().is_empty() {
        import.problems().iter().for_each(terminal::error);
        terminal::say(format_args!("Nothing was written: {} to solve.", counted(import.problems().len(), "problem")));
        return Ok(Outcome::Failed);
    }
    match args.output.as_ref().filter(|_| !args.dry_run) {
        Some(output) => terminal::print(written(&import.write(output, args.force)?, output))?,
        None => terminal::print(["The edit fits. Nothing was written."])?,
    }
    // An input that could not be read may hold a copy of the model that is still the old one.
    Ok(Outcome::done_if(catalog.failed().next().is_none()))
}

fn changes(import: &Import) -> Vec<String> {
    let entry = import.entry();
    let places = if entry.copies.len() > 1 { format!(", stored {} times", entry.copies.len()) } else { String::new() };
    let mut lines = vec![format!("{} ({}){places}:", entry.id(), entry.name())];
    lines.extend(import.changes().iter().map(|change| format!("  {change}")));
    if import.changes().is_empty() && import.problems().is_empty() {
        lines.push("  nothing has changed".into());
    }
    lines
}

fn room(import: &Import) -> Vec<String> {
    let row = |(what, used, limit): (&str, usize, usize)| {
        [used.to_string(), limit.to_string(), (limit as i128 - used as i128).to_string(), what.to_owned()]
    };
    let rows: Vec<_> = import.room().map(row).collect();
    if rows.is_empty() { Vec::new() } else { terminal::table(["USED", "LIMIT", "LEFT", "OF"], rows) }
}

fn written(paths: &[PathBuf], output: &std::path::Path) -> Vec<String> {
    const LISTED: usize = 8;
    if paths.len() > LISTED {
        return vec![format!("Wrote {} to {}", counted(paths.len(), "file"), output.display())];
    }
    paths.iter().map(|path| format!("Wrote {}", path.display())).collect()
}
