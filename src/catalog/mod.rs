//! What is in the user's inputs: each game is asked, and copies of a model are merged.

mod entry;
#[cfg(feature = "cli")]
mod picture;
mod unclaimed;

use std::path::{Path, PathBuf};

pub use entry::Entry;

use crate::error::Error;
use crate::games::{Examine, Findings, GAMES};
use crate::media::{self, Inputs, Volume};
use crate::{batch, demo};

/// The models in some files, folders, archives and disc images, read as one collection.
#[non_exhaustive]
pub struct Catalog {
    /// As they were given, whether or not they opened.
    pub(crate) paths: Vec<PathBuf>,
    pub(crate) volumes: Vec<Volume>,
    pub(crate) archives: Vec<(String, Box<dyn Examine>)>,
    entries: Vec<Entry>,
    skipped: Vec<(String, String)>,
    failed: Vec<(String, Error)>,
    warnings: Vec<String>,
}

impl Catalog {
    /// Opens `inputs` and finds their models, without loading any. An input that cannot be opened does not stop the
    /// others: it is listed by [`Self::failed`].
    pub fn open(inputs: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let paths: Vec<PathBuf> = inputs.into_iter().map(|path| path.as_ref().to_owned()).collect();
        let opened = Self::of(media::open(&paths));
        Self { paths, ..opened }
    }

    /// The same for files in memory, given as names and contents.
    pub fn from_files(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Self {
        Self::of(media::open_memory(files))
    }

    /// The built-in figure, in each game's format. It needs no disc.
    pub fn demo() -> Self {
        let figure = demo::figure();
        let mut inputs = Inputs::default();
        for (game, files) in GAMES.iter().zip(batch::run(GAMES, |game| (game.demo)(&figure))) {
            match files {
                Ok(files) => inputs.volumes.push(Volume::in_memory("demo", files)),
                Err(error) => inputs.failed.push((game.titles[0].1.to_owned(), error)),
            }
        }
        Self::of(inputs)
    }

    /// The models, by game and then by key.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The model with this id.
    pub fn entry(&self, id: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.id() == id)
    }

    /// Each file that is no model, and why.
    pub fn skipped(&self) -> impl Iterator<Item = (&str, &str)> {
        self.skipped.iter().map(|(source, reason)| (source.as_str(), reason.as_str()))
    }

    /// Each input, archive or table that could not be read. A model's own faults show when it is loaded.
    pub fn failed(&self) -> impl Iterator<Item = (&str, &Error)> {
        self.failed.iter().map(|(source, error)| (source.as_str(), error))
    }

    /// What was odd about inputs that could be read all the same.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub(crate) fn of(Inputs { volumes, mut failed, mut warnings }: Inputs) -> Self {
        let mut findings = Findings::default();
        for game in GAMES {
            let search = batch::isolated(|| {
                (game.find)(&volumes, &mut findings);
                Ok(())
            });
            failed.extend(search.err().map(|error| (game.titles[0].1.to_owned(), error)));
        }
        let mut skipped = unclaimed::describe(&volumes, &findings);
        skipped.append(&mut findings.skipped);
        skipped.sort();
        skipped.dedup();
        failed.append(&mut findings.failed);
        warnings.append(&mut findings.warnings);
        Self {
            paths: Vec::new(),
            volumes,
            archives: findings.archives,
            entries: entry::merge(findings.models),
            skipped,
            failed,
            warnings,
        }
    }
}

impl std::fmt::Debug for Catalog {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Catalog").field("entries", &self.entries).finish_non_exhaustive()
    }
}
