//! `figurine list`.

use super::terminal::{self, counted};
use super::{Outcome, args, report};
use crate::error::Result;
use crate::export::{Listed, Options};

const EXAMPLES: &str = "\
Examples:
  figurine list game.chd
  figurine list discs --only \"*dragon*\" --json";

/// Show what models the inputs hold
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    inputs: args::Inputs,
    /// Print JSON in the shape of manifest.json, with clips and skipped files
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: &Args) -> Result<Outcome> {
    let catalog = args.inputs.open();
    let chosen = args.inputs.chosen(&catalog);
    let results = terminal::with_progress("Reading", &chosen, |&entry| {
        Ok(Listed::new(entry, entry.load()?.with_weapon(Options::default().weapon), Vec::new()))
    });
    let manifest = report::gather(&catalog, chosen.iter().copied(), results);
    if args.json {
        terminal::print_json(&manifest)?;
    } else if !manifest.models.is_empty() {
        let heading = ["ID", "NAME", "JOINTS", "TRIANGLES", "CLIPS", "SOURCE"];
        terminal::print(terminal::table(heading, manifest.models.iter().map(row)))?;
        terminal::say(counted(manifest.models.len(), "model") + &report::leftovers(&manifest));
    }
    Ok(report::outcome(&manifest))
}

fn row(model: &Listed) -> [String; 6] {
    let source = match model.sources {
        [first, _, others @ ..] => format!("{first} and {} more", others.len() + 1),
        sources => sources.concat(),
    };
    let [joints, triangles, clips] = [model.joints, model.triangles, model.clips.len()].map(|count| count.to_string());
    [model.id.to_owned(), model.name.to_owned(), joints, triangles, clips, source]
}
