//! `figurine export`.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::terminal::{self, counted};
use super::{Outcome, args, report};
use crate::error::{Error, Result};
use crate::export::{self, Manifest, Options};
use crate::model::Weapon;
use crate::output::{self, Existing};

const EXAMPLES: &str = "\
Examples:
  figurine export --demo -o out
  figurine export \"Final Fantasy VII (Disc 1).chd\" -o cast
  figurine export game.cue -o cloud --only cloud --weapon all
  figurine export disc1.cue disc2.cue -o bosses --only \"ff7/enemy1*\" --split-clips";

const MANIFEST: &str = "manifest.json";

/// Write each model as a self-contained .glb file, with a manifest.json that lists them
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    inputs: args::Inputs,
    /// The folder to write to
    #[arg(long, short, value_name = "DIR")]
    output: PathBuf,
    /// Which of a character's weapons to keep
    #[arg(long, value_name = "N|all|none", default_value = "0", value_parser = args::weapon)]
    weapon: Weapon,
    /// Write a file for each clip
    #[arg(long)]
    split_clips: bool,
    /// Play clips at this many game frames a second [default: the game's own rate]
    #[arg(long, value_name = "N", value_parser = args::fps)]
    fps: Option<f32>,
    /// Replace files that exist with other content
    #[arg(long)]
    force: bool,
}

/// What really reached the drive.
#[derive(Default)]
struct Tally {
    written: AtomicUsize,
    bytes: AtomicUsize,
    unchanged: AtomicUsize,
}

pub(super) fn run(args: &Args) -> Result<Outcome> {
    let catalog = args.inputs.open();
    // A mistyped path must not leave a manifest in the way of the next try.
    if catalog.volumes.is_empty() {
        return Ok(Outcome::Failed);
    }
    let chosen = args.inputs.chosen_with_stems(&catalog);
    if chosen.is_empty() && !catalog.entries().is_empty() {
        return Ok(Outcome::Failed);
    }
    fs::create_dir_all(&args.output).map_err(|error| Error::io(&args.output, &error))?;
    let options = Options { weapon: args.weapon, fps: args.fps, split_clips: args.split_clips };
    let tally = Tally::default();
    let results = terminal::with_progress("Exporting", &chosen, |(entry, stem)| {
        export::export(entry, stem, options, |path, glb| {
            output::write(&args.output.join(path), &glb, Existing::forced(args.force))
                .map(|written| tally.count(written, glb.len()))
        })
    });
    let mut manifest = report::gather(&catalog, chosen.iter().map(|(entry, _)| *entry), results);
    if !manifest.skipped.is_empty() {
        forget_own_files(&mut manifest, &catalog.paths, &args.output);
    }
    let saved = save(&manifest, args).inspect_err(|error| terminal::error(error));
    terminal::print([summary(&manifest, tally, args)])?;
    Ok(if saved.is_ok() { report::outcome(&manifest) } else { Outcome::Failed })
}

/// If the output is inside an input, a second run meets the first one's files. Listing them would change the manifest.
fn forget_own_files(manifest: &mut Manifest, inputs: &[PathBuf], output: &Path) {
    let Ok(output) = output.canonicalize() else { return };
    let files = manifest.models.iter().flat_map(|model| &model.files).map(String::as_str);
    let own: HashSet<PathBuf> = files.chain([MANIFEST]).map(|file| output.join(file)).collect();
    let root = |input: PathBuf| if input.is_dir() { Some(input) } else { input.parent().map(Path::to_owned) };
    let roots: HashSet<PathBuf> = inputs.iter().filter_map(|input| root(input.canonicalize().ok()?)).collect();
    manifest.skipped.retain(|skipped| !roots.iter().any(|root| own.contains(&root.join(skipped.source))));
}

fn save(manifest: &Manifest, args: &Args) -> Result<bool> {
    let path = args.output.join(MANIFEST);
    // What a wrong input left must not be in the way of the right one.
    let is_spent = args.force || fs::read(&path).is_ok_and(|old| Manifest::lists_no_model(&old));
    output::write(&path, &manifest.to_json()?, Existing::forced(is_spent))
}

impl Tally {
    fn count(&self, written: bool, bytes: usize) {
        if written {
            self.written.fetch_add(1, Relaxed);
            self.bytes.fetch_add(bytes, Relaxed);
        } else {
            self.unchanged.fetch_add(1, Relaxed);
        }
    }
}

fn summary(manifest: &Manifest, tally: Tally, args: &Args) -> String {
    let unchanged = tally.unchanged.into_inner();
    format!(
        "Exported {} to {}: {} written ({:.1} MB){}{}",
        counted(manifest.models.len(), "model"),
        args.output.display(),
        counted(tally.written.into_inner(), "file"),
        tally.bytes.into_inner() as f64 / 1e6,
        if unchanged > 0 { format!("; {unchanged} already up to date") } else { String::new() },
        report::leftovers(manifest),
    )
}
