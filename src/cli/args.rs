//! The arguments that several commands share.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use glob::{MatchOptions, Pattern};

use super::terminal;
use crate::catalog::{Catalog, Entry};
use crate::export;
use crate::model::Weapon;

/// How many reasons or ids a message lists before it counts the rest.
const LISTED: usize = 12;

#[derive(clap::Args)]
pub(super) struct Inputs {
    /// Game files, folders, zips or disc images, read as one collection
    #[arg(value_name = "INPUT", required_unless_present = "demo")]
    paths: Vec<PathBuf>,
    /// Read the built-in figure, which needs no disc
    #[arg(long, conflicts_with = "paths")]
    demo: bool,
    /// Only the models whose id or name matches, in any letter case; may be repeated
    #[arg(long, value_name = "GLOB")]
    only: Vec<Pattern>,
    /// How many models to work on at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl Inputs {
    /// Opens the inputs, and says what was wrong with them.
    pub fn open(&self) -> Catalog {
        if let Some(jobs) = self.jobs {
            // If the threads cannot be started, the default pool does the same work.
            rayon::ThreadPoolBuilder::new().num_threads(jobs.get().min(256)).build_global().ok();
        }
        open(&self.paths, self.demo)
    }

    pub fn is_filtered(&self) -> bool {
        !self.only.is_empty()
    }

    /// The entries that `--only` lets through. If there are none, says why.
    pub fn chosen<'a>(&self, catalog: &'a Catalog) -> Vec<&'a Entry> {
        let chosen: Vec<&Entry> = catalog.entries().iter().filter(|entry| self.wants(entry)).collect();
        if catalog.entries().is_empty() {
            explain_empty(catalog);
        } else if chosen.is_empty() {
            let patterns: Vec<&str> = self.only.iter().map(Pattern::as_str).collect();
            terminal::error(format_args!("no id or name matches {}. The inputs hold:", patterns.join(" or ")));
            list_some(catalog.entries().iter().map(|entry| format!("{} ({})", entry.id(), entry.name())).collect());
        }
        chosen
    }

    /// [`Self::chosen`], each with its path in an output folder, less the extension. `--only` does not affect the paths.
    pub fn chosen_with_stems<'a>(&self, catalog: &'a Catalog) -> Vec<(&'a Entry, String)> {
        if self.chosen(catalog).is_empty() {
            return Vec::new();
        }
        export::stems(catalog).filter(|(entry, _)| self.wants(entry)).collect()
    }

    fn wants(&self, entry: &Entry) -> bool {
        let any_case = MatchOptions { case_sensitive: false, ..MatchOptions::new() };
        let matches = |pattern: &Pattern| {
            let texts = [entry.id(), entry.key(), entry.name()];
            texts.iter().any(|text| pattern.matches_with(text, any_case) || pattern.as_str() == *text)
        };
        self.only.is_empty() || self.only.iter().any(matches)
    }
}

/// Opens `paths`, or the demo in their place, and says what was wrong with them.
pub(super) fn open(paths: &[PathBuf], demo: bool) -> Catalog {
    let catalog = if demo { Catalog::demo() } else { Catalog::open(paths) };
    catalog.warnings().iter().for_each(terminal::warning);
    catalog.failed().for_each(|(_, error)| terminal::error(error));
    catalog
}

/// Says what was opened, and why nothing in it matched.
pub(super) fn explain_empty(catalog: &Catalog) {
    if catalog.volumes.is_empty() {
        return;
    }
    let opened = catalog.volumes.iter().map(|volume| format!("{} ({})", volume.name, volume.description()));
    terminal::error(format_args!("no models were found in {}", opened.collect::<Vec<_>>().join(", ")));
    list_some(catalog.skipped().map(|(source, reason)| format!("{source}: {reason}")).collect());
    // A failure has given its own advice.
    if catalog.failed().next().is_none() {
        terminal::say(
            "Give a disc image of a supported game, or files copied from one; `figurine --help` names the games.",
        );
    }
}

fn list_some(lines: Vec<String>) {
    lines.iter().take(LISTED).for_each(|line| terminal::say(format_args!("  {line}")));
    if lines.len() > LISTED {
        terminal::say(format_args!("  and {} more", lines.len() - LISTED));
    }
}

pub(super) fn weapon(text: &str) -> Result<Weapon, &'static str> {
    match text {
        "all" => Ok(Weapon::All),
        "none" => Ok(Weapon::None),
        _ => text.parse().map(Weapon::Number).map_err(|_| "expected a number from 0, `all` or `none`"),
    }
}

pub(super) fn fps(text: &str) -> Result<f32, &'static str> {
    text.parse().ok().filter(|fps| (0.1..=1000.0).contains(fps)).ok_or("expected a number from 0.1 to 1000")
}
